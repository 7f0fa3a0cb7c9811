//! Machine grades, shrinkage and load duration, as the Wood Handbook has them.

use std::time::Duration;

use serde::Serialize;

use crate::base::error::{Result, error};
use crate::base::names::choices;
use crate::base::notes::Notes;
use crate::base::number::within;
use crate::base::units::{Length, Stress};
use crate::reference::row::Rules;

choices! {
    /// How lumber is graded, which sets how much its E varies.
    Grading {
        /// Machine stress rated: a coefficient of variation of 0.11.
        Msr = "msr",
        /// Machine evaluated: 0.15.
        Mel = "mel",
        /// By eye: 0.25.
        Visual = "visual",
    }
}

/// The values of a machine grade, in psi and not rounded.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct MachineValues {
    /// How it is graded.
    pub grading: Grading,
    /// The fifth-percentile modulus of rupture over 2.1.
    pub fb: Option<f64>,
    /// (0.338·2.1·Fb + 2,060.7)/1.9.
    pub fc: Option<f64>,
    /// The fifth percentile of E.
    pub minimum_e: Option<f64>,
    /// That times 1.03/1.66.
    pub emin: Option<f64>,
    /// Assumptions and warnings.
    #[serde(flatten)]
    pub notes: Notes,
}

impl MachineValues {
    /// From the fifth-percentile modulus of rupture, the mean E, or both.
    ///
    /// # Errors
    /// If neither is given, or one is not plausible.
    pub fn new(grading: Grading, mor: Option<Stress>, e: Option<Stress>) -> Result<Self> {
        let fb = mor
            .map(|mor| within("mor", mor.to_psi(), 500.0, 15_000.0, " psi"))
            .transpose()?
            .map(|mor| mor / 2.1);
        let e = e.map(|e| within("e", e.to_psi(), 2e5, 4e6, " psi")).transpose()?;
        fb.or(e).ok_or_else(|| {
            error!(MissingInput, "there is nothing to calculate from. Specify mor, e or both")
        })?;
        let rules = [Rules::Msr, Rules::Mel, Rules::Dimension][grading as usize];
        let mut notes = Notes::default();
        notes
            .assume("The values are not rounded. Ft, Fv and Fc⊥ come from tests or from the species' table.");
        let fc = fb.map(|fb| (0.338 * 2.1 * fb + 2060.7) / 1.9);
        Ok(Self {
            grading,
            fb,
            fc,
            minimum_e: e.map(|e| e * rules.fifth_percentile()),
            emin: e.map(|e| rules.emin(e)),
            notes,
        })
    }
}

choices! {
    /// The two groups of Wood Handbook Table 6-5.
    #[derive(Default)]
    ShrinkageGroup {
        /// Most species, which are green from 28 percent.
        #[default]
        Most = "most" | "other",
        /// Redwood, western redcedar and northern white cedar, which are green from 22 percent.
        Cedar = "cedar" | "redwood",
    }
}

impl ShrinkageGroup {
    fn green(self) -> f64 {
        if self == Self::Cedar { 22.0 } else { 28.0 }
    }

    /// What the width, and the thickness, is multiplied by.
    pub(super) fn ratios(self, from: f64, to: f64) -> [f64; 2] {
        let rows = if self == Self::Cedar {
            [(3.454, 0.157), (2.816, 0.128)]
        } else {
            [(6.031, 0.215), (5.062, 0.181)]
        };
        rows.map(|(a, b)| {
            let share = |moisture: f64| 1.0 - (a - b * moisture.min(self.green())) / 100.0;
            share(to) / share(from)
        })
    }
}

/// The size of dimension lumber at another moisture content.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Shrinkage {
    /// The new thickness.
    pub thickness_in: Option<f64>,
    /// The new width.
    pub width_in: Option<f64>,
    /// Assumptions and warnings.
    #[serde(flatten)]
    pub notes: Notes,
}

impl Shrinkage {
    /// Takes a thickness, a width or both `from` one moisture content `to` another, in percent.
    ///
    /// # Errors
    /// If neither side is given, or an input is out of range.
    pub fn new(
        group: ShrinkageGroup,
        thickness: Option<Length>,
        width: Option<Length>,
        from: f64,
        to: f64,
    ) -> Result<Self> {
        thickness
            .or(width)
            .ok_or_else(|| error!(MissingInput, "there is no size. Specify thickness, width or both"))?;
        let moisture =
            |key, percent| if percent == 0.0 { Ok(0.0) } else { within(key, percent, 1.0, 300.0, "%") };
        let [across, through] = group.ratios(moisture("from", from)?, moisture("to", to)?);
        let side = |key, side: Option<Length>, ratio| {
            side.map(|side| side.positive(key).map(|inches| inches * ratio)).transpose()
        };
        let mut notes = Notes::default();
        notes.assume_if(
            group == ShrinkageGroup::Most,
            "The species is not redwood, western redcedar or northern white cedar.",
        );
        if from.max(to) > group.green() {
            notes.assume(format!(
                "Wood does not swell past {} percent, so more counts as that.",
                group.green()
            ));
        }
        Ok(Self {
            thickness_in: side("thickness", thickness, through)?,
            width_in: side("width", width, across)?,
            notes,
        })
    }
}

/// Strength under a load that lasts so long, against that under one of ten years.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct DurationFactor {
    /// The time under load, in all.
    pub seconds: f64,
    /// What multiplies the strength.
    pub strength_factor: f64,
    /// Its reciprocal, which multiplies the load instead.
    pub load_adjustment: f64,
    /// Assumptions and warnings.
    #[serde(flatten)]
    pub notes: Notes,
}

impl DurationFactor {
    const YEAR: f64 = 365.25 * 86_400.0;

    /// From the curve 18.3 + 108.4·t^(−0.04635).
    ///
    /// # Errors
    /// If the time is under a second or over 1,000 years.
    pub fn new(time: Duration) -> Result<Self> {
        let seconds = within("time", time.as_secs_f64(), 1.0, 1000.0 * Self::YEAR, " s")?;
        let strength = |seconds: f64| 18.3 + 108.4 * seconds.powf(-0.04635);
        let (strength_factor, mut notes) =
            (strength(seconds) / strength(10.0 * Self::YEAR), Notes::default());
        notes.assume("Adjust the strength or the load, never both. Neither applies to E or to Fc⊥.");
        notes.warn_if(
            seconds > 10.0 * Self::YEAR,
            "For design, the NDS takes 0.9 for any load of over ten years.",
        );
        notes.warn_if(strength_factor > 1.6, "Treated wood gets no more than 1.6.");
        Ok(Self { seconds, strength_factor, load_adjustment: strength_factor.recip(), notes })
    }

    /// The same, for a time such as `10min`, `7 days`, `2 months` or `50yr`.
    ///
    /// # Errors
    /// As [`new`](Self::new); and if the text is no time.
    pub fn parse(text: &str) -> Result<Self> {
        let (amount, unit) = text.split_at(text.trim_end_matches(|c: char| c.is_alphabetic()).len());
        let seconds = match unit.to_lowercase().as_str() {
            "s" | "sec" | "second" | "seconds" => 1.0,
            "min" | "minute" | "minutes" => 60.0,
            "h" | "hr" | "hour" | "hours" => 3600.0,
            "d" | "day" | "days" => 86_400.0,
            "week" | "weeks" => 604_800.0,
            "mo" | "month" | "months" => Self::YEAR / 12.0,
            "y" | "yr" | "year" | "years" => Self::YEAR,
            _ => {
                return Err(error!(
                    MissingUnit,
                    "the duration needs a unit of time. Write it like 10min, 7days, 2months or 50yr"
                )
                .at("time"));
            }
        };
        let seconds = crate::base::units::number(amount).map_err(|error| error.at("time"))? * seconds;
        Self::new(Duration::from_secs_f64(within("time", seconds, 1.0, 1000.0 * Self::YEAR, " s")?))
    }
}
