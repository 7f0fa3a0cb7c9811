//! Properties at another temperature (step D.5 and Appendix 1).

use super::specimen::{MISSING, Noted, Property, Specimen, SpecimenResults};
use crate::base::error::{Result, error};
use crate::base::names::choices;
use crate::base::notes::Notes;
use crate::base::number::within;
use crate::base::setters::setters;
use crate::base::units::Temperature;
use crate::member::grade::Grade;

choices! {
    /// A model of temperature.
    #[derive(Default)]
    TemperatureModel {
        /// That of step D.5, from −10 to 90 °F.
        #[default]
        D1990 = "d1990",
        /// That of Appendix 1, for MOE from 0 to 150 °F.
        Newer = "newer" | "new",
    }
}

/// Takes a property from each specimen's temperature to 73 °F, or to another.
#[derive(Clone, Debug)]
#[must_use]
pub struct TemperatureAdjustment {
    property: Property,
    model: TemperatureModel,
    to: Temperature,
    grade: Option<Grade>,
}

/// `value` at the nearer end, or in a line between the two points.
fn between((from, low): (f64, f64), (to, high): (f64, f64), at: f64) -> f64 {
    low + (high - low) * ((at - from) / (to - from)).clamp(0.0, 1.0)
}

impl TemperatureAdjustment {
    /// By the model of D1990, to 73 °F.
    pub fn new(property: Property) -> Self {
        Self { property, model: TemperatureModel::default(), to: Temperature::fahrenheit(73.0), grade: None }
    }

    setters! {
        /// The model.
        model: TemperatureModel,
        /// The temperature to adjust to.
        to: Temperature,
        /// The grade of specimens that have none. The MOR of Select Structural changes less.
        grade: Grade,
    }

    /// The percent by which the property is higher at `t` °F, where the model has it.
    fn change(&self, t: f64, moisture: f64, select: bool) -> Option<f64> {
        let below = |limit: f64, change: f64| if t < limit { change.max(0.0) } else { 0.0 };
        let (dry, green) = match (self.model, self.property) {
            (TemperatureModel::Newer, _) => {
                let green = if t < 32.0 { 22.0326 - 0.4589 * t } else { 13.0819 - 0.1792 * t };
                let (driest, dry) = ((4.0, 3.7921 - 0.05195 * t), (12.0, 8.0075 - 0.1097 * t));
                let change = if moisture < 12.0 {
                    between(driest, dry, moisture)
                } else {
                    between(dry, (23.0, green), moisture)
                };
                return (0.0..=150.0).contains(&t).then_some(change);
            }
            _ if !(-10.0..=150.0).contains(&t) => return None,
            (_, Property::Moe) => {
                (below(42.0, 4.843212 - 0.113988 * t), below(45.0, 27.91398 - 0.613821 * t))
            }
            (_, Property::Mor) => (
                0.0,
                below(46.0, 56.8904 - 1.56207 * t + 0.007_154_281_2 * t * t) * if select { 0.6 } else { 1.0 },
            ),
            // The report has no formula for these, and no property changes from 46 °F up.
            _ => return (t >= 46.0).then_some(0.0),
        };
        Some(between((12.0, dry), (23.0, green), moisture))
    }

    pub(super) fn one(&self, value: f64, t: f64, moisture: f64, grade: Option<&Grade>) -> Noted {
        let select = grade.or(self.grade.as_ref()) == Some(&Grade::SELECT_STRUCTURAL);
        let to = self.to.to_fahrenheit();
        // The newer model's lines pass within 0.001 percent of zero at 73 °F, and are meant to meet it.
        let target = if to == 73.0 { Some(0.0) } else { self.change(to, moisture, select) };
        let Some((from, to)) = self.change(t, moisture, select).zip(target) else {
            return (None, Some("the temperature is outside the model's range, so there is no result"));
        };
        let hot = self.model == TemperatureModel::D1990 && t > 90.0;
        (
            Some(value * (100.0 + to) / (100.0 + from)),
            hot.then_some("over 90 °F is past the model's range, and is left unadjusted, which is safe"),
        )
    }

    /// Adjusts each specimen.
    ///
    /// # Errors
    /// If the model is not for this property, or the target is outside its range.
    pub fn apply(&self, specimens: &[Specimen]) -> Result<SpecimenResults> {
        let newer = self.model == TemperatureModel::Newer;
        if newer && self.property != Property::Moe {
            return Err(error!(NotApplicable, "the newer model is for MOE alone. Use d1990").at("model"));
        }
        let (low, high) = if newer { (0.0, 150.0) } else { (-10.0, 90.0) };
        let (to, mut notes) = (within("to", self.to.to_fahrenheit(), low, high, " °F")?, Notes::default());
        let ungraded = self.grade.is_none() && specimens.iter().any(|specimen| specimen.grade.is_none());
        notes.assume_if(
            self.property == Property::Mor && ungraded,
            "A specimen with no grade is No.1 or lower.",
        );
        notes.assume_if(
            matches!(self.property, Property::Uts | Property::Ucs),
            "The report has no model for this property under 46 °F.",
        );
        let title =
            format!("{} at {} °F", self.property.name().to_uppercase(), crate::base::number::Figure(to));
        Ok(SpecimenResults::of(title, specimens, notes, |specimen| {
            let (Some((value, unit)), Some(t), Some(moisture)) =
                (specimen.value(self.property)?, specimen.fahrenheit()?, specimen.moisture()?)
            else {
                return Ok(MISSING);
            };
            Ok(self.one(value / unit, t, moisture, specimen.grade.as_ref()))
        }))
    }
}
