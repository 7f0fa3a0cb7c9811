//! Properties at another moisture content (step D.6).

use super::specimen::{MISSING, Noted, Property, Specimen, SpecimenResults};
use crate::base::error::{Result, error};
use crate::base::names::choices;
use crate::base::notes::Notes;
use crate::base::number::{Figure, within};
use crate::base::setters::setters;
use crate::base::units::Stress;

choices! {
    /// A model of moisture.
    #[derive(Default)]
    MoistureModel {
        /// That of D1990, Annex A1.
        #[default]
        D1990 = "d1990",
        /// Two percent of MOE for each percent of moisture, compounded. The report's example E.4.2 follows it.
        Compound = "compound" | "compound-interest",
    }
}

/// Takes a property from each specimen's moisture content to 15 percent, or to another.
#[derive(Clone, Debug)]
#[must_use]
pub struct MoistureAdjustment {
    property: Property,
    model: MoistureModel,
    to: f64,
    normalize: Option<Stress>,
}

/// The mean MOR of Select Structural 2x4 in the species that the model was made from.
const MODEL_MEAN: f64 = 10_120.45;

impl MoistureAdjustment {
    /// By the model of D1990, to 15 percent.
    pub fn new(property: Property) -> Self {
        Self { property, model: MoistureModel::default(), to: 15.0, normalize: None }
    }

    setters! {
        /// The model.
        model: MoistureModel,
        /// The moisture content to adjust to, from 8 to 23 percent.
        to: f64,
        /// Normalises MOR, given the mean of this species' Select Structural 2x4 at 15 percent.
        normalize: Stress,
    }

    pub(super) fn one(&self, psi: f64, moisture: f64) -> Noted {
        let (from, to) = (moisture.clamp(8.0, 23.0), self.to);
        let strength = |b1: f64, b2: f64| {
            let scale = self.normalize.map_or(1.0, |mean| MODEL_MEAN / mean.to_psi());
            let fitted = (psi - 1000.0) * scale + 1000.0;
            psi + (fitted - b1).max(0.0) / (b2 - from) * (from - to) / scale
        };
        let adjusted = match (self.property, self.model) {
            (Property::Moe, MoistureModel::Compound) => psi * 1.02_f64.powf(from - to),
            (Property::Moe, _) => psi * (1.857 - 0.0237 * to) / (1.857 - 0.0237 * from),
            (Property::Mor, _) => strength(2415.0, 40.0),
            (Property::Uts, _) => strength(3150.0, 80.0),
            (Property::Ucs, _) => strength(1400.0, 34.0),
        };
        let note = if moisture > from {
            "moisture over 23 percent counts as 23"
        } else {
            "moisture under 8 percent counts as 8"
        };
        (Some(adjusted), (moisture != from).then_some(note))
    }

    /// Adjusts each specimen.
    ///
    /// # Errors
    /// If the model or normalisation is not for this property, or the target is out of range.
    pub fn apply(&self, specimens: &[Specimen]) -> Result<SpecimenResults> {
        if self.model == MoistureModel::Compound && self.property != Property::Moe {
            return Err(error!(NotApplicable, "the compound model is for MOE alone. Use d1990").at("model"));
        } else if self.normalize.is_some() && self.property != Property::Mor {
            return Err(error!(
                NotApplicable,
                "the report gives its constants for MOR alone. Remove this input"
            )
            .at("normalize"));
        }
        within("normalize", self.normalize.map_or(MODEL_MEAN, Stress::to_psi), 1500.0, 30_000.0, " psi")?;
        let title = format!(
            "{} at {}%",
            self.property.name().to_uppercase(),
            Figure(within("to", self.to, 8.0, 23.0, "%")?)
        );
        Ok(SpecimenResults::of(title, specimens, Notes::default(), |specimen| {
            let Some(((psi, unit), moisture)) = specimen.value(self.property)?.zip(specimen.moisture()?)
            else {
                return Ok(MISSING);
            };
            if self.property != Property::Moe {
                plausible_strength(self.property, psi)?;
            }
            let (adjusted, note) = self.one(psi, moisture);
            Ok((adjusted.map(|psi| psi / unit), note))
        }))
    }
}

/// The model for strength is not proportional, so the unit matters.
pub(super) fn plausible_strength(property: Property, psi: f64) -> Result<f64> {
    if (200.0..=30_000.0).contains(&psi) {
        return Ok(psi);
    }
    let fault = error!(
        OutOfRange,
        "{} psi is not plausible. If it is in another unit, name that in the heading or with --unit",
        Figure(psi)
    );
    Err(fault.at(property.name()))
}
