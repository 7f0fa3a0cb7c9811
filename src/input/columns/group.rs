//! A group's heading that makes another input of the name under it, as `Cantilever` does of `Span`.

use super::lookalike::{is_among, suspicion};
use super::names::{LONGEST_NAME, key_of};
use crate::input::heading::{before_unit, parts};

/// The words of a group, and the keys whose meaning they change.
const CHANGES: [(&str, &str); 6] = [
    ("cantilever cantilevers cantilevered cant overhang overhangs", "span"),
    ("uplift upward up suction", "wind"),
    ("weak minor flatwise y yy", "moment column_length ke"),
    ("strong major x xx", "column_length ke"),
    ("bottom bot", "unbraced_length"),
    (AXIAL, "dead live roof_live snow wind seismic"),
];
const AXIAL: &str = "axial";
/// A group has no other words than those and these. A title does.
const FILLERS: &str =
    "left right net load loads force forces pressure about axis bending buckling edge face bracing beam";

/// The heading to refuse in place of `heading`, if `group` changes what it means.
pub(in crate::input) fn changed_heading(group: &str, heading: &str) -> Option<String> {
    let key = key_of(heading).filter(|_| group.len() < LONGEST_NAME)?;
    let (words, unit) = parts(group);
    let words: Vec<_> = words.split('_').filter(|word| !is_among(word, FILLERS)).collect();
    let changes = |(changing, keys): (&str, &str)| {
        !words.is_empty() && words.iter().all(|word| is_among(word, changing)) && is_among(key.name(), keys)
    };
    // With no unit above them, the cells are whole loads, and say for themselves which are axial.
    let cells_decide = words == [AXIAL] && unit.is_empty() && parts(heading).1.is_empty();
    if cells_decide || !CHANGES.into_iter().any(changes) {
        return None;
    }
    let group = before_unit(group);
    let as_typed = Some(format!("{group} {heading}")).filter(|joined| suspicion(joined).is_some());
    Some(as_typed.unwrap_or_else(|| format!("{group} {}", key.in_words())))
}
