//! Which grades and sizes a sampling matrix supports.

use super::findings::GradeSummary;
use super::grade_model::{DesignValues, GRADES};
use super::loading::Loading;
use crate::base::names::join;
use crate::base::notes::Notes;
use crate::member::grade::Grade;
use crate::member::size::Size;

/// Three or more widths, with no gap over 4 in, stand for all sizes.
fn covers_all_sizes(sizes: &[Size]) -> bool {
    let mut widths: Vec<_> = sizes.iter().map(|size| size.width()).collect();
    widths.sort_unstable();
    widths.dedup();
    widths.windows(3).any(|three| three[1] - three[0] <= 4 && three[2] - three[1] <= 4)
}

/// Steps D.12 to D.14, for what the sampling matrix supports (the report's section C.2).
pub(super) fn design_values(
    tested: &[(Grade, GradeSummary)],
    notes: &mut Notes,
) -> (DesignValues, Option<Vec<Size>>) {
    let check = |grade: &Grade| tested.iter().find(|each| each.0 == *grade)?.1.data_check.as_ref();
    let sizes = |grade: &Grade| {
        check(grade).map_or(Vec::new(), |check| check.cells.iter().map(|cell| cell.size).collect())
    };
    let shared: Vec<_> = sizes(&Grade::SELECT_STRUCTURAL)
        .into_iter()
        .filter(|size| sizes(&Grade::NO_2).contains(size))
        .collect();
    let modelled = !shared.is_empty();
    let only_sizes = Some(shared).filter(|shared| modelled && !covers_all_sizes(shared));
    let usable = || tested.iter().filter(|(grade, _)| modelled || covers_all_sizes(&sizes(grade)));
    let mor: Vec<_> =
        usable().filter_map(|(grade, _)| Some((grade.clone(), check(grade)?.after_12_6))).collect();
    let enough = |summary: &GradeSummary| {
        summary.data_check.as_ref().and(summary.moe.as_ref()).filter(|moe| moe.n >= 28).map(|moe| moe.mean)
    };
    let moe: Vec<_> =
        usable().filter_map(|(grade, summary)| Some((grade.clone(), enough(summary)?))).collect();
    let mut values = DesignValues::new(&mor, &moe, Loading::ThirdPoints);
    let is_light = |grade: &Grade| GRADES[5..].iter().any(|each| each.0 == *grade);
    values.grades.retain(|(grade, _)| {
        let too_few = tested.iter().any(|each| each.0 == *grade) && check(grade).is_none();
        let made =
            !is_light(grade) || only_sizes.iter().all(|sizes| sizes.iter().any(|size| size.width() <= 4));
        !too_few && made && (modelled || mor.iter().any(|each| each.0 == *grade))
    });
    match &only_sizes {
        Some(sizes) => notes.warn(format!("The matrix is partial: the values apply to {} alone.", join(sizes, "and"))),
        None if values.grades.is_empty() => notes.warn("There are no design values. D1990 needs Select Structural and No.2 in one size, or one grade in three widths at most 4 in apart."),
        None => notes.warn_if(!modelled, "The matrix is partial: the values apply to the tested grades alone."),
    }
    notes.warn_if(
        values.grades.iter().any(|(_, values)| values.e.is_none()),
        "There is no E where a grade has under 28 values of MOE.",
    );
    (values, only_sizes)
}
