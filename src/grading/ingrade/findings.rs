//! What a study found, and its values as a table.

use serde::Serialize;

use super::data_check::{GradeCheck, by_grade};
use super::grade_model::{GRADES, GradeValues};
use super::specimen::Outliers;
use super::statistics::Statistics;
use crate::base::error::{Result, error};
use crate::base::notes::Notes;
use crate::base::units::Stress;
use crate::grading::table::{self, Label};
use crate::member::grade::Grade;
use crate::member::size::Size;
use crate::reference::row::{Rules, Terms};

/// Counts in classes of one width, in psi.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Histogram {
    /// Where the first class starts.
    pub from: f64,
    /// The width of each class.
    pub width: f64,
    /// From the first class to the last.
    pub counts: Vec<usize>,
}

impl Histogram {
    pub(super) fn of(values: impl Iterator<Item = f64> + Clone, width: f64) -> Self {
        let classes = values.map(move |value| (value / width) as usize);
        let first = classes.clone().min().unwrap_or(0);
        let mut counts = vec![0; classes.clone().max().map_or(0, |last| last + 1 - first)];
        classes.for_each(|class| counts[class - first] += 1);
        Self { from: first as f64 * width, width, counts }
    }
}

/// One grade in one size, at 73 °F and 15 percent moisture (steps D.2 and D.7).
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct CellSummary {
    /// Its grade.
    pub grade: Grade,
    /// Its nominal size.
    pub size: Size,
    /// The specimens in it, with or without values.
    pub specimens: usize,
    /// The mean span of the tests.
    pub span_in: Option<f64>,
    /// The grade's strength ratio, in percent.
    pub assumed_gqi: f64,
    /// The fifth percentile of the strength ratios under 100, rounded up. None where there are too few.
    pub gqi: Option<f64>,
    /// What MOR and MOE were multiplied by for it.
    pub gqi_factor: f64,
    /// In psi.
    pub mor: Option<Statistics>,
    /// In psi.
    pub moe: Option<Statistics>,
    /// Of MOR, then of MOE.
    pub histograms: [Histogram; 2],
}

/// One grade at the characteristic size (steps D.10 and D.11).
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct GradeSummary {
    /// Its 75 percent tolerance limit is the characteristic value.
    pub mor: Option<Statistics>,
    /// Its mean is the characteristic value.
    pub moe: Option<Statistics>,
    /// None where a sample is too small.
    pub data_check: Option<GradeCheck>,
}

/// What a [`Study`](super::Study) found.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Run {
    /// The design values. There are none where the samples do not support them.
    #[serde(serialize_with = "by_grade")]
    pub grades: Vec<(Grade, GradeValues)>,
    /// For a partial matrix, the only sizes that they hold for.
    pub only_sizes: Option<Vec<Size>>,
    /// What was done in each step.
    pub steps: Vec<String>,
    /// Each cell of the sampling matrix.
    pub cells: Vec<CellSummary>,
    /// Each grade that was tested.
    #[serde(serialize_with = "by_grade")]
    pub tested: Vec<(Grade, GradeSummary)>,
    /// Missing values, and readings outside a model's range.
    pub outliers: Vec<Outliers>,
    /// Assumptions and warnings.
    #[serde(flatten)]
    pub notes: Notes,
    /// For each specimen that has both: its MOE, its MOR and its place in `cells`.
    #[serde(skip)]
    pub(crate) points: Vec<(f64, f64, usize)>,
}

impl Run {
    /// The design values as a table that [`Materials::with_toml`](crate::Materials::with_toml) reads, under
    /// the rules of Table 4A. Bending tests do not give Fv or Fc⊥, so the user does.
    ///
    /// # Errors
    /// If there are no design values, or the table would not pass its checks.
    pub fn to_toml(&self, label: &Label, fv: Stress, fc_perp: Stress) -> Result<String> {
        let (fv, fc_perp) = (fv.positive("fv")? as u32, fc_perp.positive("fc_perp")? as u32);
        let mut rows = Vec::new();
        for (grade, values) in &self.grades {
            let (Some(fb), Some(ft), Some(fc), Some(e)) = (values.fb, values.ft, values.fc, values.e) else {
                continue;
            };
            let light = GRADES[5..].iter().any(|each| each.0 == *grade);
            let sizes = match &self.only_sizes {
                Some(sizes) => {
                    sizes.iter().filter(|size| !light || size.width() <= 4).map(Size::to_string).collect()
                }
                None => vec![if light { "2-4 wide" } else { "2 & wider" }.to_owned()],
            };
            rows.extend(sizes.into_iter().map(|size| (grade.name(), size, [fb, ft, fv, fc_perp, fc, e])));
        }
        if rows.is_empty() {
            return Err(error!(
                MissingInput,
                "no grade has all of its design values, so there is no table. Test more specimens"
            ));
        }
        let count: usize = self.cells.iter().map(|cell| cell.specimens).sum();
        let mut notes = self.notes.clone();
        notes
            .warnings
            .retain(|warning| !self.outliers.iter().any(|outliers| outliers.to_string() == *warning));
        table::write(
            label,
            &format!("derived by ASTM D1990 from {count} specimens in bending"),
            Rules::Dimension,
            &Terms { warnings: notes.warnings.iter().map(ToString::to_string).collect(), ..Terms::default() },
            rows,
        )
    }
}
