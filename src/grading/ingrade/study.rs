//! How the specimens were tested, and each one taken to standard conditions (steps D.1 to D.9).

use super::data_check::{dimension, size_effect};
use super::failure;
use super::grade_model::GRADES;
use super::loading::Loading;
use super::meter::Meter;
use super::moisture::{MoistureAdjustment, plausible_strength};
use super::specimen::{Outliers, Property, Specimen};
use super::temperature::{TemperatureAdjustment, TemperatureModel};
use crate::base::error::{Result, error};
use crate::base::number::within;
use crate::base::setters::setters;
use crate::base::units::{Length, Stress, Temperature};
use crate::grading::formulas::ShrinkageGroup;
use crate::member::size::Size;

/// The conditions of a program of bending tests. [`run`](Self::run) takes its specimens to design values.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Study {
    pub(super) loading: Option<Loading>,
    pub(super) span_to_depth: Option<f64>,
    pub(super) temperature: Option<Temperature>,
    pub(super) moisture_content: Option<f64>,
    pub(super) thermometer_correction: f64,
    pub(super) meter: Option<Meter>,
    pub(super) temperature_model: TemperatureModel,
    pub(super) normalize: bool,
    pub(super) shrinkage: ShrinkageGroup,
}

/// A specimen on its way through the steps.
pub(super) struct Tested<'a> {
    pub specimen: &'a Specimen,
    /// Its place in [`GRADES`], and its nominal size.
    pub cell: (usize, Size),
    pub ratio: Option<f64>,
    pub moisture: Option<f64>,
    fahrenheit: Option<f64>,
    width: Option<f64>,
    pub span: Option<f64>,
    /// MOR and MOE, in psi.
    pub values: [Option<f64>; 2],
}

/// The nominal size that a measured one is nearest to.
fn nominal(specimen: &Specimen) -> Result<Size> {
    let near = |size: &Size| {
        let (b, d) = size.dressed();
        specimen.thickness.is_none_or(|side| (side.to_inches() - b).abs() < 0.5)
            && specimen
                .width
                .is_none_or(|side| (side.to_inches() - d).abs() < if d < 6.0 { 0.5 } else { 0.8 })
    };
    match (specimen.size, specimen.thickness.and(specimen.width)) {
        (Some(size), _) if near(&size) => dimension(size),
        (Some(size), _) => Err(error!(
            Conflict,
            "the thickness or width is not that of a {size}. Check the dimension and its unit"
        )
        .at("size")),
        (None, measured) => {
            let found = measured.and_then(|_| Size::all().filter(|size| !size.is_timber()).find(near));
            found.ok_or_else(|| {
                error!(MissingInput, "required, because the thickness and width match no standard size. Specify one, such as 2x6")
                    .at("size")
            })
        }
    }
}

impl Study {
    /// Tests at the third points with deflection measured there, and moisture found by oven.
    pub fn new() -> Self {
        Self::default()
    }

    setters! {
        /// How the specimens were loaded.
        loading: Loading,
        /// The span over the dressed width, for specimens with no span of their own.
        span_to_depth: f64,
        /// The temperature of specimens that have none of their own.
        temperature: Temperature,
        /// The moisture content of specimens that have none of their own.
        moisture_content: f64,
        /// The °F that calibration adds to each temperature.
        thermometer_correction: f64,
        /// The meter that moisture contents were read from.
        meter: Meter,
        /// The model of temperature for MOE.
        temperature_model: TemperatureModel,
        /// Whether MOR is normalised for the moisture step, which needs Select Structural 2x4.
        normalize: bool,
        /// How much the species shrinks.
        shrinkage: ShrinkageGroup,
    }

    /// Validates a specimen, and takes it through steps D.1, D.3 and D.4.
    pub(super) fn read<'a>(
        &self,
        specimen: &'a Specimen,
        outliers: &mut Vec<Outliers>,
    ) -> Result<Tested<'a>> {
        let mut note = |holds: bool, note| Outliers::add(outliers, holds.then_some(note), specimen);
        let grade = GRADES.iter().position(|each| Some(&each.0) == specimen.grade.as_ref());
        let no_grade = || {
            error!(
                MissingInput,
                "each specimen needs one of the National Grading Rule. Specify one, such as No.2"
            )
            .at("grade")
        };
        let (grade, size) = (grade.ok_or_else(no_grade)?, nominal(specimen)?);
        let (dressed, width) = (size.dressed().1, specimen.width.map(Length::to_inches));
        note(width.is_none(), "the width is missing, so the dressed width is used");
        note(
            !(3.5..=9.25).contains(&dressed),
            "the size model is not verified outside widths of 3.5 to 9.25 in",
        );
        let span = specimen.span.map(Length::to_inches).or(self.span_to_depth.map(|ratio| ratio * dressed));
        let span = span.map(|span| within("span", span, 5.0 * dressed, 60.0 * dressed, " in")).transpose()?;
        note(
            span.is_some_and(|span| !(16.5..=21.5).contains(&(span / dressed))),
            "the span is outside 17 to 21 depths",
        );
        let filled = Specimen {
            temperature: specimen.temperature.or(self.temperature),
            moisture_content: specimen.moisture_content.or(self.moisture_content),
            ..Specimen::default()
        };
        let fahrenheit = filled.fahrenheit()?.map(|read| read + self.thermometer_correction);
        let moisture = match &self.meter {
            Some(meter) => filled
                .moisture()?
                .zip(fahrenheit)
                .map(|(read, t)| meter.moisture_content(read, Temperature::fahrenheit(t))),
            None => filled.moisture()?,
        };
        let mor = specimen
            .value(Property::Mor)?
            .map(|(psi, _)| plausible_strength(Property::Mor, psi))
            .transpose()?;
        let moe = specimen
            .value(Property::Moe)?
            .map(|(psi, _)| within("moe", psi, 1e5, 5e6, " psi"))
            .transpose()?;
        note(mor.is_none(), "MOR is missing");
        note(moe.is_none(), "MOE is missing");
        let complete = span.and(moisture).and(fahrenheit).is_some();
        note(!complete, "the span, moisture content or temperature is missing, so the specimen is left out");
        let as_standard = |span: f64| {
            self.loading.unwrap_or_default().shear_share(span / width.unwrap_or(dressed))
                / Loading::ThirdPoints.shear_share(17.0)
        };
        let values = [mor, moe.zip(span).map(|(moe, span)| moe * as_standard(span))]
            .map(|value| value.filter(|_| complete));
        let ratio = match specimen.strength_ratio {
            Some(ratio) => Some(within("strength_ratio", ratio, 1.0, 100.0, "%")?),
            None => failure::ratio(specimen, width.or(Some(dressed)))?.0,
        };
        Ok(Tested { specimen, cell: (grade, size), ratio, moisture, fahrenheit, width, span, values })
    }
}

impl Tested<'_> {
    /// Steps D.2 and D.5.
    pub fn at_73_degrees(&mut self, quality: f64, model: TemperatureModel, outliers: &mut Vec<Outliers>) {
        let steps = [
            TemperatureAdjustment::new(Property::Mor),
            TemperatureAdjustment::new(Property::Moe).model(model),
        ];
        for (value, step) in self.values.iter_mut().zip(steps) {
            let Some((psi, (t, moisture))) = value.zip(self.fahrenheit.zip(self.moisture)) else { continue };
            let note;
            (*value, note) = step.one(psi * quality, t, moisture, self.specimen.grade.as_ref());
            Outliers::add(outliers, note, self.specimen);
        }
    }

    /// Step D.6, for MOR or MOE.
    pub fn at_15_percent(&self, index: usize, normalize: Option<f64>) -> super::specimen::Noted {
        let step = MoistureAdjustment::new([Property::Mor, Property::Moe][index]);
        let step = normalize.into_iter().fold(step, |step, mean| step.normalize(Stress::psi(mean)));
        self.values[index].zip(self.moisture).map_or((None, None), |(psi, moisture)| step.one(psi, moisture))
    }

    /// Steps D.8 and D.9: MOR at the characteristic size.
    pub fn characteristic_mor(&self, group: ShrinkageGroup) -> Option<f64> {
        let width = self.width.map_or(Some(self.cell.1.dressed().1), |width| {
            Some(width * group.ratios(self.moisture?, 15.0)[0])
        })?;
        Some(self.values[0]? / size_effect(width, self.span?))
    }
}
