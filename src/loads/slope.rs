//! A sloped member, as the level beam under its plan loads.

use std::fmt;
use std::str::FromStr;

use super::load::{Form, LoadType};
use crate::base::error::{Error, Result, error, quoted};
use crate::base::names::{normalize, strip_word};
use crate::base::number::{Figure, exceeds};
use crate::base::units::number;

/// Past this the axial force, which is neglected, is over twice the shear.
const STEEPEST: f64 = 24.0;

/// The slope of a member along its own length, up to 24:12. It parses from `6:12`, `6/12` or `26.6deg`.
///
/// ```
/// use latewood::RoofSlope;
///
/// assert_eq!("6:12".parse::<RoofSlope>()?, RoofSlope::in_twelve(6.0));
/// assert!("6".parse::<RoofSlope>().is_err()); // a rise, or degrees?
/// # Ok::<(), latewood::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct RoofSlope {
    rise: f64,
}

impl RoofSlope {
    /// So many inches of rise in 12 of run.
    pub const fn in_twelve(rise: f64) -> Self {
        Self { rise }
    }

    /// An angle from the horizontal.
    pub fn degrees(angle: f64) -> Self {
        Self { rise: if angle.abs() >= 90.0 { f64::INFINITY } else { 12.0 * angle.to_radians().tan() } }
    }

    pub(crate) fn is_level(self) -> bool {
        self.rise == 0.0
    }

    pub(crate) fn tan(self) -> f64 {
        self.rise / 12.0
    }

    pub(crate) fn cos(self) -> f64 {
        if self.is_level() { 1.0 } else { 1.0 / (1.0 + self.tan() * self.tan()).sqrt() }
    }

    pub(crate) fn sin(self) -> f64 {
        self.tan() * self.cos()
    }

    pub(super) fn validate(self) -> Result<()> {
        if self.rise >= 0.0 && !exceeds(self.rise, STEEPEST) {
            return Ok(());
        }
        Err(error!(OutOfRange, "{self} is not covered. Specify from 0:12 to {STEEPEST}:12 (63.4deg)")
            .at("roof_slope"))
    }

    /// What turns a load into the plan load that causes the same moment.
    pub(super) fn to_plan(self, load: LoadType, form: Form) -> f64 {
        let cos = self.cos();
        match form {
            Form::Area(_) | Form::Line(_) if load == LoadType::Dead => 1.0 / cos,
            Form::Area(_) | Form::Line(_) if load.is_wind() => 1.0 / (cos * cos),
            Form::Point(_) if load.is_wind() => 1.0 / cos,
            _ => 1.0,
        }
    }

    /// The vertical part of a reaction, as a share of the level beam's. Wind's is normal to the member.
    pub(crate) fn vertical_share(self, load: LoadType) -> f64 {
        if load.is_wind() { self.cos() * self.cos() } else { 1.0 }
    }
}

impl FromStr for RoofSlope {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let text = text.trim();
        let inches = |part: &str| number(part.trim().trim_end_matches('"')).ok();
        let angle = ["deg", "deg.", "degrees", "°"].iter().find_map(|word| strip_word(text, word));
        let ratio = [":", " in ", " on ", "/"].iter().find_map(|mark| text.rsplit_once(mark));
        let slope = match (angle, ratio) {
            (Some(angle), _) => number(angle).ok().map(Self::degrees),
            (_, Some((rise, run))) => inches(rise).filter(|_| inches(run) == Some(12.0)).map(Self::in_twelve),
            _ => ["0", "level", "flat", "none"].contains(&&*normalize(text)).then(Self::default),
        };
        let fix = "Write the rise in 12 as 6:12, or the angle as 26.6deg. In a spreadsheet, format the cell as text";
        slope.ok_or_else(|| error!(InvalidValue, "{} is not a slope. {fix}", quoted(text)))
    }
}

impl fmt::Display for RoofSlope {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:12", Figure(self.rise))
    }
}
