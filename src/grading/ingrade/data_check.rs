//! The size model, and the data checks of D1990 sections 9.3 and 12.6 (steps D.9 and D.11).

use serde::Serialize;

use crate::base::error::{Result, error};
use crate::base::notes::Notes;
use crate::base::number::within;
use crate::base::units::{Length, Stress};
use crate::member::grade::Grade;
use crate::member::size::Size;

/// MOR or UTS at this width and length, over that at the characteristic 7.25 by 144 in.
pub(super) fn size_effect(width: f64, length: f64) -> f64 {
    (7.25 / width).powf(0.29) * (144.0 / length).powf(0.14)
}

/// The MOR of one grade in one size, at 15 percent moisture.
#[derive(Clone, Debug)]
pub struct Cell {
    grade: Grade,
    size: Size,
    span: f64,
    fifth: f64,
    upper: f64,
}

impl Cell {
    /// From its fifth percentile, and the upper 75 percent confidence limit on that.
    ///
    /// # Errors
    /// If a value is not plausible, or the size is not dimension lumber.
    pub fn new(
        grade: Grade,
        size: Size,
        span: Length,
        fifth_percentile: Stress,
        upper_limit: Stress,
    ) -> Result<Self> {
        let (depth, fifth) = (
            dimension(size)?.dressed().1,
            within("fifth_percentile", fifth_percentile.to_psi(), 100.0, 60_000.0, " psi")?,
        );
        let span = within("span", span.to_inches(), 5.0 * depth, 60.0 * depth, " in")?;
        Ok(Self {
            grade,
            size,
            span,
            fifth,
            upper: within("upper_limit", upper_limit.to_psi(), fifth, 60_000.0, " psi")?,
        })
    }

    fn effect(&self) -> f64 {
        size_effect(self.size.dressed().1, self.span)
    }

    fn limit(&self) -> f64 {
        (self.fifth + 100.0).min(self.fifth * 1.05)
    }
}

pub(super) fn dimension(size: Size) -> Result<Size> {
    if size.is_timber() {
        Err(error!(
            OutOfRange,
            "{size} is a timber, and D1990 is for lumber 2 to 4 in thick. Remove those specimens"
        )
        .at("size"))
    } else {
        Ok(size)
    }
}

/// One cell against the size model, in psi.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct CellCheck {
    /// Its size.
    pub size: Size,
    /// The limit of 9.3: the upper 75 percent confidence limit on the fifth percentile.
    pub limit_9_3: f64,
    /// The limit of 12.6: the fifth percentile plus 100 psi or 5 percent, whichever is less.
    pub limit_12_6: f64,
    /// The characteristic value at this size: at first, after 9.3 and after 12.6.
    pub modelled: [f64; 3],
}

/// The characteristic MOR of one grade through both checks, in psi.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct GradeCheck {
    /// Before the checks.
    pub initial: f64,
    /// After that of 9.3.
    pub after_9_3: f64,
    /// After that of 12.6 too.
    pub after_12_6: f64,
    /// Each size that was tested.
    pub cells: Vec<CellCheck>,
}

impl GradeCheck {
    /// A value that is reduced is rounded down to a whole psi.
    pub(super) fn new(grade: &Grade, initial: f64, cells: &[Cell]) -> Self {
        let cells = || cells.iter().filter(|cell| cell.grade == *grade);
        let reduced = |value: f64, limit: fn(&Cell) -> f64| {
            let most = cells().map(|cell| limit(cell) / cell.effect()).fold(f64::MAX, f64::min);
            if crate::base::number::exceeds(value, most) { most.floor() } else { value }
        };
        let after_9_3 = reduced(initial, |cell| cell.upper);
        let after_12_6 = reduced(after_9_3, Cell::limit);
        let check = |cell: &Cell| CellCheck {
            size: cell.size,
            limit_9_3: cell.upper,
            limit_12_6: cell.limit(),
            modelled: [initial, after_9_3, after_12_6].map(|value| value * cell.effect()),
        };
        Self { initial, after_9_3, after_12_6, cells: cells().map(check).collect() }
    }
}

/// Serializes pairs as an object, in their order.
pub(super) fn by_grade<S: serde::Serializer>(
    pairs: &[(Grade, impl Serialize)],
    serializer: S,
) -> Result<S::Ok, S::Error> {
    serializer.collect_map(pairs.iter().map(|(grade, value)| (grade, value)))
}

/// Select Structural and No.2, where each has a value. Zero stands for none, as in the report.
pub(super) fn anchors(values: [Option<Stress>; 2], (low, high): (f64, f64)) -> Result<Vec<(Grade, f64)>> {
    let given = [("ss", Grade::SELECT_STRUCTURAL), ("no2", Grade::NO_2)].into_iter().zip(values);
    let given = given
        .filter_map(|((key, grade), value)| Some((key, grade, value?.to_psi())).filter(|each| each.2 != 0.0));
    let anchors = given
        .map(|(key, grade, psi)| Ok((grade, within(key, psi, low, high, " psi")?)))
        .collect::<Result<Vec<_>>>()?;
    if anchors.is_empty() {
        Err(error!(MissingInput, "there is no characteristic value. Specify ss, no2 or both"))
    } else {
        Ok(anchors)
    }
}

pub(super) const MOR_RANGE: (f64, f64) = (200.0, 20_000.0);

/// Both data checks, for each grade.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct DataCheck {
    /// Each grade that has a characteristic value.
    #[serde(serialize_with = "by_grade")]
    pub grades: Vec<(Grade, GradeCheck)>,
    /// Assumptions and warnings.
    #[serde(flatten)]
    pub notes: Notes,
}

impl DataCheck {
    /// Lowers the characteristic MOR of Select Structural and of No.2 until every cell passes.
    ///
    /// # Errors
    /// If a grade has a value and no cell, or a cell and no value.
    pub fn new(select_structural: Option<Stress>, no_2: Option<Stress>, cells: &[Cell]) -> Result<Self> {
        let anchors = anchors([select_structural, no_2], MOR_RANGE)?;
        let mut notes = Notes::default();
        for cell in cells.iter().filter(|cell| anchors.iter().all(|(grade, _)| *grade != cell.grade)) {
            notes.warn(format!("{} has no characteristic value, so its cells are not checked.", cell.grade));
        }
        let grades: Vec<_> = anchors
            .into_iter()
            .map(|(grade, psi)| (grade.clone(), GradeCheck::new(&grade, psi, cells)))
            .collect();
        if let Some((grade, _)) = grades.iter().find(|(_, check)| check.cells.is_empty()) {
            return Err(error!(
                MissingInput,
                "{grade} has no cell to be checked against. Specify a row for each size tested"
            ));
        }
        notes.assume(
            "The cells are at 15 percent moisture, and of dressed width. A reduced value is rounded down.",
        );
        Ok(Self { grades, notes })
    }
}
