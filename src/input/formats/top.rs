//! The top of a table: which row is its header.

use super::record::MOST_COLUMNS;
use crate::base::names::{is_dash, normalize};
use crate::base::units::Unit;

/// The header is among so many rows from the top.
pub(crate) const HEADER_WITHIN: usize = 50;

/// How many of these cells name an input, and whether that is most of them.
pub(crate) fn known(cells: &[String], is_input: &dyn Fn(&str) -> bool) -> (usize, bool) {
    let filled = || cells.iter().take(MOST_COLUMNS).filter(|cell| !cell.trim().is_empty());
    let count = filled().filter(|cell| is_input(cell)).count();
    (count, count >= 2 && count * 2 > filled().count())
}

/// The header's place among `rows`, and how many inputs it names. It is the first row that is mostly
/// such names, or else the one with the most.
pub(crate) fn header_row(rows: &[Vec<String>], is_input: &dyn Fn(&str) -> bool) -> Option<(usize, usize)> {
    let scores: Vec<_> = rows.iter().map(|row| known(row, is_input)).collect();
    let most = scores.iter().map(|score| score.0).max().filter(|&most| most > 0)?;
    let at = scores.iter().position(|&(count, mostly)| count == most || (mostly && count >= 3))?;
    Some((at, scores[at].0))
}

pub(crate) fn unbracketed(cell: &str) -> &str {
    cell.trim_matches(['(', ')', '[', ']', ' '])
}

/// Whether a row holds units and nothing else, as one under a header may.
pub(crate) fn is_of_units(row: &[String]) -> bool {
    let cells = || row.iter().map(|cell| unbracketed(cell)).filter(|cell| !cell.chars().all(is_dash));
    // One letter alone could be a label or a flag.
    cells().any(|cell| cell.len() > 1)
        && cells().all(|cell| {
            Unit::find(cell).is_some() || ["%", "y/n", "ftin"].contains(&normalize(cell).as_str())
        })
}
