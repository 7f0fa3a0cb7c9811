//! From specimens to design values, step by step.

use std::collections::BTreeMap;

use super::data_check::{Cell, GradeCheck};
use super::findings::{CellSummary, GradeSummary, Histogram, Run};
use super::grade_model::GRADES;
use super::loading::Loading;
use super::matrix::design_values;
use super::meter::Meter;
use super::specimen::{Outliers, Specimen};
use super::statistics::Statistics;
use super::study::{Study, Tested};
use crate::base::error::{Error, Result, error};
use crate::base::notes::Notes;
use crate::base::number::{Figure, exceeds, within};
use crate::base::units::{Length, Stress};
use crate::grading::formulas::ShrinkageGroup;
use crate::member::grade::Grade;

/// The strength ratio that each of [`GRADES`] is assumed to have.
const ASSUMED: [f64; 8] = [65.0, 55.0, 45.0, 26.0, 26.0, 34.0, 19.0, 9.0];

fn summary<'a>(
    tested: impl Iterator<Item = &'a Tested<'a>>,
    value: impl Fn(&Tested<'_>) -> Option<f64>,
) -> Option<Statistics> {
    Statistics::of(tested.filter_map(value).map(Some), 5.0).ok()
}

/// Step D.2, by the report's method 1.
fn grade_quality(cell: &[Tested<'_>], name: &str, notes: &mut Notes) -> (Option<f64>, f64) {
    let assumed = ASSUMED[cell[0].cell.0];
    let ratios = summary(cell.iter(), |each| each.ratio.filter(|&ratio| ratio < 100.0));
    let gqi = ratios.and_then(|ratios| ratios.estimate).map(|gqi| (gqi - 1e-9).ceil());
    match gqi {
        None => {
            notes.warn(format!("{name} has under 19 strength ratios, so its grade quality is not checked."))
        }
        Some(gqi) if exceeds(gqi, assumed + 5.0) => {
            notes.warn(format!("{name} fails the grade quality test, at {gqi} against {assumed}. Its values are lowered in that ratio."));
            return (Some(gqi), assumed / gqi);
        }
        Some(gqi) if gqi < assumed - 5.0 => notes
            .warn(format!("{name} is poorer than its grade, at {gqi} against {assumed}. It is not raised.")),
        Some(_) => {}
    }
    (gqi, 1.0)
}

impl Study {
    /// Takes bending specimens through steps D.1 to D.14.
    ///
    /// # Errors
    /// If any specimen has bad input, since values from the rest could be too high; or if none has a
    /// span, a temperature, a moisture content or a MOR. A sample that is too small is no error.
    pub fn run(&self, specimens: &[Specimen]) -> Result<Run> {
        let (mut outliers, mut notes) = (Vec::new(), Notes::default());
        let mut cells = self.cells(specimens, &mut outliers)?;
        let quality: Vec<_> = cells
            .iter()
            .map(|cell| {
                grade_quality(cell, &format!("{} {}", GRADES[cell[0].cell.0].0, cell[0].cell.1), &mut notes)
            })
            .collect();
        for (cell, (_, factor)) in cells.iter_mut().zip(&quality) {
            cell.iter_mut()
                .for_each(|each| each.at_73_degrees(*factor, self.temperature_model, &mut outliers));
        }
        let mean = self.normalize.then(|| reference_mean(&cells)).transpose()?;
        for each in cells.iter_mut().flatten() {
            let adjusted = [each.at_15_percent(0, mean), each.at_15_percent(1, None)];
            each.values = adjusted.map(|(value, _)| value);
            Outliers::add(&mut outliers, adjusted[0].1.or(adjusted[1].1), each.specimen);
        }
        let summarise = |(cell, (gqi, gqi_factor)): (&Vec<Tested<'_>>, _)| CellSummary {
            grade: GRADES[cell[0].cell.0].0.clone(),
            size: cell[0].cell.1,
            specimens: cell.len(),
            span_in: summary(cell.iter(), |each| each.values[0].and(each.span)).map(|spans| spans.mean),
            assumed_gqi: ASSUMED[cell[0].cell.0],
            gqi,
            gqi_factor,
            mor: summary(cell.iter(), |each| each.values[0]),
            moe: summary(cell.iter(), |each| each.values[1]),
            histograms: [(0, 500.0), (1, 1e5)].map(|(index, width)| {
                Histogram::of(cell.iter().filter_map(move |each| each.values[index]), width)
            }),
        };
        let summaries: Vec<_> = cells.iter().zip(quality).map(summarise).collect();
        let mut tested = Vec::new();
        for grade in cells.chunk_by(|a, b| a[0].cell.0 == b[0].cell.0) {
            let name = GRADES[grade[0][0].cell.0].0.clone();
            let mor = summary(grade.iter().flatten(), |each| each.characteristic_mor(self.shrinkage));
            let data_check = data_check(&name, mor.as_ref(), &summaries, &mut notes)?;
            tested.push((
                name,
                GradeSummary { mor, moe: summary(grade.iter().flatten(), |each| each.values[1]), data_check },
            ));
        }
        let (values, only_sizes) = design_values(&tested, &mut notes);
        notes.merge(values.notes);
        notes.warn_if(
            summaries.iter().any(|cell| cell.specimens < 360),
            "A cell has fewer than the 360 specimens of the In-Grade Program.",
        );
        outliers.iter().for_each(|outliers| notes.warn(outliers.to_string()));
        self.note(&mut notes);
        let both = |(index, cell): (usize, &Vec<Tested<'_>>)| {
            cell.iter().filter_map(|each| Some((each.values[1]?, each.values[0]?, index))).collect::<Vec<_>>()
        };
        let points = cells.iter().enumerate().flat_map(both).collect();
        Ok(Run {
            grades: values.grades,
            only_sizes,
            steps: self.steps(mean),
            cells: summaries,
            tested,
            outliers,
            notes,
            points,
        })
    }

    /// The specimens of each grade and size, in order.
    fn cells<'a>(
        &self,
        specimens: &'a [Specimen],
        outliers: &mut Vec<Outliers>,
    ) -> Result<Vec<Vec<Tested<'a>>>> {
        within("thermometer_correction", self.thermometer_correction, -20.0, 20.0, " °F")?;
        within("span_to_depth", self.span_to_depth.unwrap_or(17.0), 5.0, 60.0, "")?;
        let (mut cells, mut faults) = (BTreeMap::<_, Vec<_>>::new(), Vec::new());
        for specimen in specimens {
            match specimen
                .fault
                .clone()
                .map_or_else(|| self.read(specimen, outliers).map_err(|error| specimen.place(error)), Err)
            {
                Ok(tested) => cells.entry(tested.cell).or_default().push(tested),
                Err(fault) => faults.push(fault),
            }
        }
        if let [first, rest @ ..] = faults.as_slice() {
            let shown: String = rest.iter().take(9).map(|fault| format!("; {fault}")).collect();
            let message = format!(
                "{first}{shown}. No design value is given while a specimen is in error, and {} are",
                faults.len()
            );
            return Err(if rest.is_empty() { first.clone() } else { Error::new(first.code(), message) });
        }
        let any = |has: fn(&Specimen) -> bool| specimens.iter().any(has);
        for (key, known, fix) in [
            ("mor", any(|each| each.values[0].is_some()), ""),
            (
                "span",
                self.span_to_depth.is_some() || any(|each| each.span.is_some()),
                ", or specify span_to_depth",
            ),
            (
                "temperature",
                self.temperature.is_some() || any(|each| each.temperature.is_some()),
                ", or specify one for all",
            ),
            (
                "moisture_content",
                self.moisture_content.is_some() || any(|each| each.moisture_content.is_some()),
                ", or specify one for all",
            ),
        ] {
            if !known {
                return Err(error!(MissingInput, "no specimen has one. Add the column{fix}").at(key));
            }
        }
        Ok(cells.into_values().collect())
    }

    fn note(&self, notes: &mut Notes) {
        notes.assume("The specimens are a representative sample of the species and its grades.");
        notes.assume_if(
            self.loading.is_none(),
            "Loads were at the third points, with deflection measured there.",
        );
        notes.assume_if(self.meter.is_none(), "Moisture contents are true ones, not a meter's readings.");
        notes.assume_if(
            self.shrinkage == ShrinkageGroup::Most,
            "The species is not redwood, western redcedar or northern white cedar.",
        );
        notes.warn_if(
            self.loading.is_some_and(|loading| loading > Loading::ThirdPointsMidspan),
            "MOR is not adjusted for the loading, and the models were made from tests at the third points.",
        );
    }

    fn steps(&self, mean: Option<f64>) -> Vec<String> {
        let meter = |meter: Meter| {
            format!(
                "Meter readings are corrected for temperature and species, with a = {} and b = {}.",
                Figure(meter.a),
                Figure(meter.b)
            )
        };
        let normalised = mean
            .map_or(String::new(), |mean| format!(", with MOR normalised on a mean of {} psi", Figure(mean)));
        vec![
            format!(
                "D.1 MOE is taken from {} loading to a span of 17 depths, loaded and measured at the third points.",
                self.loading.unwrap_or_default()
            ),
            "D.2 A cell whose grade quality index is more than 5 over its grade's is lowered in their ratio."
                .to_owned(),
            format!("D.3 Each temperature is corrected by {} °F.", Figure(self.thermometer_correction)),
            format!("D.4 {}", self.meter.map_or("Moisture contents are used as given.".to_owned(), meter)),
            format!("D.5 MOR and MOE are taken to 73 °F, MOE by the {} model.", self.temperature_model),
            format!("D.6 Both are taken to 15 percent moisture{normalised}."),
            "D.7 Each cell is summarised, with nonparametric limits.".to_owned(),
            "D.8 Each width is taken to 15 percent moisture.".to_owned(),
            "D.9 MOR is taken to a width of 7.25 in and a span of 144 in.".to_owned(),
            "D.10 The characteristic values are the 75 percent tolerance limit of MOR, and the mean MOE."
                .to_owned(),
            "D.11 MOR is lowered until each cell passes the checks of 9.3 and 12.6.".to_owned(),
            "D.12 UTS and UCS are estimated from MOR.".to_owned(),
            "D.13 The grade model gives each grade. Stresses are sized, divided by 2.1 or 1.9, and rounded."
                .to_owned(),
            "D.14 The size factors of Table 4A apply. A partial matrix applies only to what was tested."
                .to_owned(),
        ]
    }
}

fn reference_mean(cells: &[Vec<Tested<'_>>]) -> Result<f64> {
    let reference = cells
        .iter()
        .flatten()
        .filter(|each| each.cell.0 == 0 && (each.cell.1.thickness(), each.cell.1.width()) == (2, 4));
    let missing = || {
        error!(MissingInput, "requires Select Structural 2x4 specimens. Remove this input").at("normalize")
    };
    Ok(summary(reference, |each| each.at_15_percent(0, None).0).ok_or_else(missing)?.mean)
}

/// None, with a warning, where the grade or any of its cells is too small for a tolerance limit.
fn data_check(
    grade: &Grade,
    mor: Option<&Statistics>,
    cells: &[CellSummary],
    notes: &mut Notes,
) -> Result<Option<GradeCheck>> {
    let mut checked = Vec::new();
    for cell in cells.iter().filter(|cell| cell.grade == *grade) {
        let enough = cell.mor.as_ref().filter(|mor| mor.tolerance_limit_75.is_some());
        let Some(((mor, fifth), span)) = enough.and_then(|mor| Some((mor, mor.estimate?))).zip(cell.span_in)
        else {
            let (size, n) = (cell.size, cell.mor.as_ref().map_or(0, |mor| mor.n));
            notes.warn(format!("{grade} {size} has {n} values of MOR, too few for a tolerance limit, which needs 28. {grade} gets no design value."));
            return Ok(None);
        };
        checked.push(Cell::new(
            grade.clone(),
            cell.size,
            Length::inches(span),
            Stress::psi(fifth),
            Stress::psi(mor.confidence_interval_75[1]),
        )?);
    }
    Ok(mor.and_then(|mor| mor.tolerance_limit_75).map(|initial| GradeCheck::new(grade, initial, &checked)))
}
