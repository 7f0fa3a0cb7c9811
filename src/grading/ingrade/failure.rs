//! Strength ratios from the failure codes of ASTM D4761 (the report's Appendix 2).

use super::specimen::{MISSING, Noted, Specimen, SpecimenResults};
use crate::base::error::Result;
use crate::base::notes::Notes;
use crate::base::number::within;
use crate::base::units::Length;
use crate::grading::knots::{Place, knot};

/// The strength ratio of each specimen, in percent, from its failure code and its width.
pub fn strength_ratios(specimens: &[Specimen]) -> SpecimenResults {
    let step = |specimen: &Specimen| ratio(specimen, specimen.width.map(Length::to_inches));
    SpecimenResults::of("Strength ratio (%)".to_owned(), specimens, Notes::default(), step)
}

pub(super) fn ratio(specimen: &Specimen, width: Option<f64>) -> Result<Noted> {
    let width = width.map(|width| within("width", width, 1.0, 24.0, " in")).transpose()?;
    let extent = specimen
        .failure_extent
        .map(|extent| within("failure_extent", extent.into(), 0.0, 99.0, ""))
        .transpose()?;
    let (place, k, h) = match (specimen.failure_code, extent, width) {
        (Some(0 | 10), ..) => return Ok((Some(100.0), None)),
        (Some(51), Some(run), _) => return Ok(slope(run)),
        (Some(11..=13 | 34), Some(percent), Some(h)) => (Place::Edge, h * percent / 100.0, h),
        (Some(20), Some(percent), Some(h)) => (Place::Centerline, h * percent / 100.0, h),
        (Some(14..=16), Some(sixteenths), Some(h)) => (Place::Centerline, sixteenths / 16.0, h),
        (Some(17..=19), Some(sixteenths), Some(h)) => (Place::Edge, sixteenths / 16.0, h),
        (None | Some(11..=20 | 34 | 51), ..) => return Ok(MISSING),
        _ => return Ok((None, Some("the failure code has no strength ratio"))),
    };
    Ok(if k > h {
        (None, Some("the knot is wider than the face, so there is no result"))
    } else {
        (knot(place, k, h), None)
    })
}

/// The report's lines through Table 1 of D245, for a slope of 1 in `run`.
fn slope(run: f64) -> Noted {
    let (a, b, note) = match run {
        20.5.. => (100.0, 0.0, Some("a slope straighter than 1 in 20 counts as that")),
        18.0.. => (-50.0, 7.5, None),
        12.0.. => (36.3, 2.7, None),
        8.0.. => (21.0, 4.0, None),
        _ => (
            1.0,
            6.5,
            (run < 6.0).then_some(
                "a slope steeper than 1 in 6 is past the end of Table 1, whose line is carried on",
            ),
        ),
    };
    (Some(a + b * run), note)
}
