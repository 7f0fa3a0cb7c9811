//! Allowable properties from clear-wood values and strength ratios (ASTM D245).

use serde::Serialize;

use super::piece::StrengthRatios;
use super::rounding::{nearest, round_stress};
use super::table::{self, Label};
use crate::base::error::{Result, error};
use crate::base::names::{choices, join};
use crate::base::notes::Notes;
use crate::base::number::{Figure, within};
use crate::base::setters::setters;
use crate::base::units::Stress;
use crate::reference::row::DesignValue::{self, E, Fb, Fc, FcPerp, Ft, Fv};
use crate::reference::row::{Rules, Terms, Use};

choices! {
    /// Softwood or hardwood, which sets the divisors.
    Wood {
        /// A conifer.
        Softwood = "softwood",
        /// A broadleaf.
        Hardwood = "hardwood",
    }
}

choices! {
    /// The most moisture that lumber up to 4 in thick has, when made and in use.
    #[derive(Default)]
    Seasoning {
        /// Any: there is no increase.
        #[default]
        Green = "green",
        /// 19 percent.
        To19 = "19" | "19%",
        /// 15 percent.
        To15 = "15" | "15%",
    }
}

/// The strength of small clear green specimens of a species: the 5 percent exclusion limit, but the mean
/// for E and perpendicular to grain.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct ClearWood {
    bending: Option<Stress>,
    tension: Option<Stress>,
    shear: Option<Stress>,
    perpendicular: Option<Stress>,
    compression: Option<Stress>,
    modulus: Option<Stress>,
    wood: Option<Wood>,
    seasoning: Seasoning,
    rounding: Option<u32>,
    /// In the order of [`DesignValue`].
    divisors: [Option<f64>; 7],
    seasonings: [Option<f64>; 7],
}

/// One allowable property, with each step to it. Factors are fractions, and stresses are psi.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Allowable {
    /// Which it is.
    pub value: DesignValue,
    /// The clear-wood value.
    pub clear: f64,
    /// The strength ratio, or the quality factor for E.
    pub ratio: f64,
    /// For the density class.
    pub density: f64,
    /// For seasoning.
    pub seasoning: f64,
    /// (2/d)^(1/9), on bending.
    pub depth: f64,
    /// For load duration and safety.
    pub divisor: f64,
    /// The product of the factors, over the divisor.
    pub unrounded: f64,
    /// The design value.
    pub allowable: u32,
}

/// The allowable properties of a piece. They hold for its size alone.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Allowables {
    /// Those whose clear-wood value was given.
    pub values: Vec<Allowable>,
    /// The piece's ratios.
    pub ratios: StrengthRatios,
    /// The figures used that no source at hand confirms, and that the user did not replace.
    pub unconfirmed: Vec<String>,
    /// Assumptions and warnings.
    #[serde(flatten)]
    pub notes: Notes,
}

impl ClearWood {
    /// No value yet.
    pub fn new() -> Self {
        Self::default()
    }

    setters! {
        /// The modulus of rupture.
        bending: Stress,
        /// The tensile strength. The default is the modulus of rupture.
        tension: Stress,
        /// The shear strength.
        shear: Stress,
        /// The mean stress perpendicular to grain.
        perpendicular: Stress,
        /// The crushing strength parallel to grain.
        compression: Stress,
        /// The mean modulus of elasticity.
        modulus: Stress,
        /// The default is softwood.
        wood: Wood,
        /// The default is green.
        seasoning: Seasoning,
        /// The step in psi that Fv and Fc⊥ are rounded to, in place of the unconfirmed 5.
        rounding: u32,
    }

    /// Replaces the divisor for one value.
    pub fn divisor(mut self, value: DesignValue, divisor: f64) -> Self {
        self.divisors[value as usize] = Some(divisor);
        self
    }

    /// Replaces the seasoning factor for one value.
    pub fn seasoning_factor(mut self, value: DesignValue, factor: f64) -> Self {
        self.seasonings[value as usize] = Some(factor);
        self
    }

    /// The allowable properties of a piece of this wood.
    ///
    /// # Errors
    /// If no value is given or one is not plausible; or if a piece over 4 in thick is to gain from seasoning.
    pub fn allowables(&self, ratios: &StrengthRatios) -> Result<Allowables> {
        if ratios.thick
            && (self.seasoning != Seasoning::Green
                || self.seasonings.iter().flatten().any(|&factor| factor > 1.0))
        {
            return Err(error!(
                NotApplicable,
                "the increase is for lumber up to 4 in thick. Remove this input"
            )
            .at("seasoning"));
        } else if self.divisors[6].or(self.seasonings[6]).is_some() {
            return Err(error!(
                NotApplicable,
                "Emin follows from E, and has no factor of its own. Remove Emin"
            ));
        }
        let (hardwood, step) = (self.wood == Some(Wood::Hardwood), self.rounding.unwrap_or(5));
        within("rounding", step.into(), 1.0, 25.0, " psi")?;
        let (mut values, mut unconfirmed, mut notes) = (Vec::new(), Vec::new(), ratios.notes.clone());
        // Each with its key, its plausible range, its ratio, its two divisors and its two seasoning factors.
        for (value, key, clear, (low, high), ratio, divisors, seasonings) in [
            (Fb, "bending", self.bending, (500.0, 3e4), Some(ratios.bending), [2.1, 2.3], [1.25, 1.35]),
            (
                Ft,
                "tension",
                self.tension.or(self.bending),
                (500.0, 3e4),
                Some(ratios.tension),
                [2.1, 2.3],
                [1.25, 1.35],
            ),
            (Fv, "shear", self.shear, (100.0, 4e3), Some(ratios.shear), [2.1, 2.3], [1.08, 1.13]),
            (
                FcPerp,
                "perpendicular",
                self.perpendicular,
                (50.0, 5e3),
                Some(ratios.perpendicular),
                [1.67, 1.67],
                [1.5, 1.5],
            ),
            (Fc, "compression", self.compression, (250.0, 15e3), ratios.compression, [1.9, 2.1], [1.5, 1.75]),
            (E, "modulus", self.modulus, (2e5, 4e6), Some(ratios.quality_factor), [0.94, 0.94], [1.14, 1.2]),
        ] {
            let Some(clear) = clear else { continue };
            let (clear, index) = (within(key, clear.to_psi(), low, high, " psi")?, value as usize);
            let no_ratio = || {
                error!(
                    MissingInput,
                    "a stated ratio in bending says nothing of compression. Specify a ratio in compression too"
                )
            };
            let ratio = ratio.ok_or_else(|| no_ratio().at("compression_ratio"))? / 100.0;
            let divisor = within(
                "divisor",
                self.divisors[index].unwrap_or(divisors[usize::from(hardwood)]),
                0.9,
                10.0,
                "",
            )?;
            let dried = (self.seasoning as usize).checked_sub(1).map(|row| seasonings[row]);
            let seasoning =
                within("seasoning_factor", self.seasonings[index].or(dried).unwrap_or(1.0), 0.5, 2.0, "")?;
            if self.divisors[index].is_none() && (hardwood || matches!(value, Fv | FcPerp | E)) {
                unconfirmed.push(format!("the divisor of {divisor} on {}", value.symbol()));
            }
            if self.seasonings[index].is_none() && dried.is_some() {
                unconfirmed.push(format!("the seasoning factor of {seasoning} on {}", value.symbol()));
            }
            let density = match value {
                Fv => 1.0,
                E => ratios.density_e / 100.0,
                _ => ratios.density_strength / 100.0,
            };
            let depth = if value == Fb { (2.0 / ratios.depth_in).powf(1.0 / 9.0) } else { 1.0 };
            let unrounded = clear * ratio * density * seasoning * depth / divisor;
            let allowable = match value {
                Fv | FcPerp => nearest(unrounded, step),
                E => nearest(unrounded, 100_000),
                _ => round_stress(unrounded),
            };
            values.push(Allowable {
                value,
                clear,
                ratio,
                density,
                seasoning,
                depth,
                divisor,
                unrounded,
                allowable,
            });
        }
        if values.is_empty() {
            return Err(error!(MissingInput, "no clear-wood value was given. Specify one such as bending"));
        }
        if self.rounding.is_none() && self.shear.or(self.perpendicular).is_some() {
            unconfirmed.push("the rounding of Fv and Fc⊥ to 5 psi".to_owned());
        }
        if !unconfirmed.is_empty() {
            let figures = join(&unconfirmed, "and");
            notes.warn(format!(
                "Unconfirmed, from model recall: {figures}. Check each against D245, or specify your own."
            ));
        }
        notes.assume_if(self.wood.is_none(), "The species is a softwood. A hardwood has larger divisors.");
        notes.assume_if(
            self.tension.is_none() && self.bending.is_some(),
            "Clear wood is as strong in tension as in bending.",
        );
        if self.seasoning != Seasoning::Green {
            let most = self.seasoning;
            notes.warn(format!("The values hold only where the wood stays at or under {most} percent moisture. For wet service, derive them green."));
        }
        notes.assume(format!(
            "Fb includes the depth of {} in, so it applies to this size alone, with CF at 1.",
            Figure(ratios.depth_in)
        ));
        Ok(Allowables { values, ratios: ratios.clone(), unconfirmed, notes })
    }
}

impl Allowables {
    /// One design value, in psi.
    pub fn get(&self, value: DesignValue) -> Option<u32> {
        self.values.iter().find(|each| each.value == value).map(|each| each.allowable)
    }

    /// The values as a table that [`Materials::with_toml`](crate::Materials::with_toml) reads, under `grade`.
    ///
    /// # Errors
    /// If a value is missing, the size is not a standard one, or the table would not pass its checks.
    pub fn to_toml(&self, label: &Label, grade: &str) -> Result<String> {
        let size = self.ratios.size.ok_or_else(|| {
            error!(InvalidSize, "a table needs a standard nominal size. Specify one").at("size")
        })?;
        let mut psi = [0; 6];
        for (slot, &value) in psi.iter_mut().zip(DesignValue::ALL) {
            let missing = || {
                error!(
                    MissingInput,
                    "a table needs all six values, and there is none for {}. Specify its clear-wood value",
                    value.symbol()
                )
            };
            *slot = self.get(value).ok_or_else(missing)?;
        }
        let (b, d) = (Figure(self.ratios.breadth_in), Figure(self.ratios.depth_in));
        let source = format!("derived by ASTM D245 for a piece {b} by {d} in, on edge");
        let (ratios, (dressed_b, dressed_d)) = (&self.ratios, size.dressed());
        let seasoned = self.values.iter().any(|each| each.seasoning > 1.0);
        let uses = [(Use::Flat, true), (Use::Wet, seasoned), (Use::Overhangs, ratios.single_span)];
        let terms = Terms {
            warnings: self.notes.warnings.iter().map(ToString::to_string).collect(),
            not_for: uses.into_iter().filter_map(|(used, barred)| barred.then_some(used)).collect(),
            actual: [(ratios.breadth_in, dressed_b), (ratios.depth_in, dressed_d)]
                .map(|(side, dressed)| (side != dressed).then_some(side)),
        };
        table::write(label, &source, Rules::OneSize, &terms, [(grade, size.to_string(), psi)])
    }
}
