//! The statistics that people put among their specimens.

use super::rows::Row;
use crate::base::names::normalize;
use crate::input::formats::sheet::passed_over_notice;
use crate::input::heading::parts;

/// No specimen has one of these for its label.
#[rustfmt::skip]
const STATISTICS: &[&str] = &[
    "mean", "average", "avg", "median", "stddev", "stdev", "stdevs", "stddeviation", "standarddeviation",
    "deviation", "variance", "cov", "coefficientofvariation", "count", "samplesize", "total", "sum",
    "minimum", "maximum", "range", "percentile", "5thpercentile",
];
/// A specimen, a mill or a technician might have one of these.
const SHORT_FORMS: &[&str] = &["min", "max", "sd", "std", "cv", "n", "n=", "5th", "p5"];

#[derive(Clone, Copy, PartialEq)]
enum Sign {
    None,
    Weak,
    Sure,
}

fn sign<T>(row: &Row<T>) -> Sign {
    let Some(label) = &row.label else { return Sign::None };
    let words = parts(label).0;
    // `No.2 mean` and `Mean MOR` are statistics, but `AVG-12` is a specimen.
    let first = words.split('_').next().filter(|_| !label.contains(|c: char| c.is_ascii_digit()));
    let names = [Some(words.as_str()), words.rsplit('_').next(), first].map(|name| name.map(normalize));
    let is_among =
        |list: &[&str], name: &Option<String>| name.as_deref().is_some_and(|name| list.contains(&name));
    if names.iter().any(|name| is_among(STATISTICS, name)) {
        Sign::Sure
    } else if is_among(SHORT_FORMS, &names[0]) {
        Sign::Weak
    } else {
        Sign::None
    }
}

/// Takes out the rows of statistics, and says which they were. A short form counts only next to another
/// statistic.
pub(super) fn pass_over<T>(rows: &mut Vec<Row<T>>) -> Option<String> {
    let signs: Vec<_> = rows.iter().map(sign).collect();
    let is_summary = |at: usize| {
        let differs = |other: usize| {
            signs.get(other).is_some_and(|&sign| sign != Sign::None) && rows[other].label != rows[at].label
        };
        signs[at] == Sign::Sure
            || (signs[at] == Sign::Weak && (differs(at + 1) || at.checked_sub(1).is_some_and(differs)))
    };
    let mut summaries = (0..rows.len()).map(is_summary).collect::<Vec<_>>().into_iter();
    let passed = rows.extract_if(.., |_| summaries.next() == Some(true));
    let passed: Vec<_> = passed.map(|row| (row.number, row.label.unwrap_or_default())).collect();
    passed_over_notice(&passed, "statistics")
}
