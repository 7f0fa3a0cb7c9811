//! Reference values given directly, with no table.

use super::materials::Materials;
use super::member::Member;
use super::row::{DesignValue, Row, Rules, Sizes, StandardGrade, Status, Terms, check_name, gravity};
use crate::base::error::{Result, error};
use crate::base::setters::setters;
use crate::base::units::Stress;
use crate::member::grade::Grade;
use crate::member::size::Size;
use crate::member::stamp::Surfaced;

/// Reference design values of the user's own, such as those on an old drawing.
///
/// They pass the same checks as a row of the embedded tables. Each is rounded down to a whole psi, and
/// Emin follows from E where it is left out.
///
/// ```
/// use latewood::{Conditions, Grade, OwnValues, Rules, Size, Stress};
///
/// let values = OwnValues::new(Rules::Dimension, 0.5)
///     .like(Grade::NO_2)
///     .fb(Stress::psi(1000.0))
///     .ft(Stress::psi(600.0))
///     .fv(Stress::psi(95.0))
///     .fc_perp(Stress::psi(385.0))
///     .fc(Stress::psi(1050.0))
///     .e(Stress::psi(1_700_000.0));
/// let joist = values.member("Old-growth fir", "As drawn", Size::new(2, 10)?)?;
/// assert_eq!(joist.adjust(&Conditions::new())?.fb(), 1100.into()); // CF is 1.1
/// # Ok::<(), latewood::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct OwnValues {
    rules: Rules,
    specific_gravity: f64,
    like: Option<Grade>,
    surfaced: Option<Surfaced>,
    fb: Option<Stress>,
    ft: Option<Stress>,
    fv: Option<Stress>,
    fc_perp: Option<Stress>,
    fc: Option<Stress>,
    e: Option<Stress>,
    emin: Option<Stress>,
}

impl OwnValues {
    /// Values that follow one family of size and wet-service rules. None is set yet.
    pub fn new(rules: Rules, specific_gravity: f64) -> Self {
        let [fb, ft, fv, fc_perp, fc, e, emin] = [None; 7];
        Self { rules, specific_gravity, like: None, surfaced: None, fb, ft, fv, fc_perp, fc, e, emin }
    }

    setters! {
        /// Fb, in bending.
        fb: Stress,
        /// Ft, in tension.
        ft: Stress,
        /// Fv, in shear.
        fv: Stress,
        /// Fc⊥, in compression perpendicular to grain.
        fc_perp: Stress,
        /// Fc, in compression parallel to grain.
        fc: Stress,
        /// E, for deflection.
        e: Stress,
        /// Emin, for stability.
        emin: Stress,
        /// The standard grade whose size and flat use factors apply, where the grade is not one itself.
        like: Grade,
        /// Whether the values are for dry or for green lumber, which the Dense Structural rules ask.
        surfaced: Surfaced,
    }

    /// A member of this size that has these values. The names are the user's own.
    ///
    /// # Errors
    /// If a value other than Emin is missing, a value is not plausible, or the rules do not cover the size.
    pub fn member(&self, species: &str, grade: &str, size: Size) -> Result<Member> {
        check_name(species, true).and(check_name(grade, false))?;
        let mut psi = [0; 7];
        let given = [self.fb, self.ft, self.fv, self.fc_perp, self.fc, self.e, self.emin];
        for (&value, given) in DesignValue::ALL.iter().zip(given) {
            psi[value as usize] = match given {
                Some(stress) => (stress.positive(value.name())? + 1e-6) as u32,
                None if value == DesignValue::Emin => 0,
                None => return Err(error!(MissingInput, "required. Set a value").at(value.name())),
            };
        }
        let like = self.like.clone().or_else(|| grade.parse().ok());
        let mut row = Row {
            psi,
            g: gravity(self.specific_gravity).map_err(|error| error.at("specific_gravity"))?,
            sizes: Sizes::only(size),
            rules: self.rules,
            like: like.map_or(StandardGrade::Unknown, |grade| StandardGrade::of(grade.name())),
            editions: u8::MAX,
            agencies: 0,
            surfaced: self.surfaced,
            status: Status::Checked,
            derived_emin: self.emin.is_none(),
            table: 0,
        };
        row.validate(DesignValue::ALL)?;
        let table = ["direct input", "The user's own values", "the user"].map(str::to_owned);
        let materials =
            Materials::new().with_rows(table, Terms::default(), [(Some(species), Some(grade), row)])?;
        Ok(Member::new(materials.species(species)?, materials.grade(grade)?, size).materials(&materials))
    }
}
