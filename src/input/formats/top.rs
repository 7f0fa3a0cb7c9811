//! The top of a table: which rows are its header, and the heading that they give each column.

use std::ops::Range;
use std::rc::Rc;

use super::record::{MOST_COLUMNS, Merge};
use crate::base::error::{Error, error, quoted};
use crate::base::names::{is_dash, join, normalize};
use crate::base::units::Unit;
use crate::input::heading::before_unit;

/// The header is among so many rows from the top.
pub(crate) const HEADER_WITHIN: usize = 50;

/// The names that a header may have.
#[derive(Clone)]
pub(crate) struct Names<'a> {
    pub is_input: Rc<dyn Fn(&str) -> bool + 'a>,
    /// From a group's heading and a name under it, the heading for both if the group changes the meaning.
    pub changed_heading: fn(&str, &str) -> Option<String>,
    /// Some of them, for a file that has none.
    pub examples: &'static str,
}

/// The text of each cell of a row.
#[derive(Clone, Default)]
pub(crate) struct TextRow {
    pub cells: Vec<String>,
    pub merges: Vec<(usize, Merge)>,
}

/// How many of a row's cells name an input, out of how many.
#[derive(Clone, Copy)]
pub(super) struct Score {
    pub names: usize,
    pub filled: usize,
}

impl Score {
    pub fn is_plainly_a_header(self) -> bool {
        self.names >= 3 && self.names * 2 > self.filled
    }
}

fn unbracketed(cell: &str) -> &str {
    cell.trim_matches(['(', ')', '[', ']', ' '])
}

/// What a row of units has under a column with none.
fn is_no_unit(cell: &str) -> bool {
    unbracketed(cell).chars().all(is_dash) || ["text", "unitless"].contains(&normalize(cell).as_str())
}

fn is_unit(cell: &str) -> bool {
    Unit::find(unbracketed(cell)).is_some()
        || ["%", "y/n", "yes/no", "t/f", "ftin", "nominal", "millionpsi"].contains(&normalize(cell).as_str())
}

fn is_label(cell: &str) -> bool {
    cell.ends_with([':', '='])
}

impl TextRow {
    fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().take(MOST_COLUMNS).map(|cell| cell.trim()).filter(|cell| !cell.is_empty())
    }

    pub(super) fn score(&self, names: &Names<'_>) -> Score {
        Score {
            names: self.filled().filter(|cell| (names.is_input)(cell)).count(),
            filled: self.filled().count(),
        }
    }

    /// Whether it holds units and nothing else, as a row under a header may.
    pub(super) fn is_of_units(&self) -> bool {
        let mut cells = self.filled().filter(|cell| !is_no_unit(cell));
        // One letter alone could be a label or a flag.
        cells.clone().any(|cell| unbracketed(cell).len() > 1) && cells.all(is_unit)
    }

    /// Whether it is labels and their values, as in `Species: | DF-L | Grade: | No.2`.
    fn is_of_criteria(&self) -> bool {
        let pairs = self.filled().zip(self.filled().skip(1));
        pairs.filter(|(label, value)| is_label(label) && !is_label(value)).count() >= 2
    }

    /// The column whose cell is merged over this one.
    fn covered_from(&self, column: usize) -> Option<usize> {
        self.merges.iter().find_map(|&(at, merge)| match merge {
            Merge::Across { from } if at == column => Some(from),
            _ => None,
        })
    }
}

/// The place of the row that is the header, or the main row of it. It is the first that is mostly names of
/// inputs, or else the one with the most.
pub(super) fn header_row(rows: &[TextRow], names: &Names<'_>) -> Option<(usize, Score)> {
    let scores: Vec<Score> = rows.iter().map(|row| row.score(names)).collect();
    let best = |from: usize, criteria_too: bool| {
        let places = (from..rows.len()).filter(|&at| criteria_too || !rows[at].is_of_criteria());
        let most = places.clone().map(|at| scores[at].names).max().filter(|&most| most > 0)?;
        places.into_iter().find(|&at| scores[at].names == most || scores[at].is_plainly_a_header())
    };
    let mut at = best(0, false).filter(|&at| scores[at].names > 1).or_else(|| best(0, true))?;
    // Criteria with no colons pass for a header, but a better one follows before any member does.
    let is_no_member = |row: &TextRow| {
        row.filled().count() < 2
            || row.filled().next().is_some_and(|cell| cell.len() > 1 && (names.is_input)(cell))
    };
    while let Some(later) = best(at + 1, false).filter(|&later| {
        scores[later].names > scores[at].names
            && rows[at + 1..later].iter().all(is_no_member)
            && !Pair { upper: &rows[at], lower: &rows[at + 1], names }.is_one_header()
    }) {
        at = later;
    }
    Some((at, scores[at]))
}

/// Two rows that may make one header.
struct Pair<'a> {
    upper: &'a TextRow,
    lower: &'a TextRow,
    names: &'a Names<'a>,
}

impl Pair<'_> {
    fn width(&self) -> usize {
        self.upper.cells.len().max(self.lower.cells.len()).min(MOST_COLUMNS + 1)
    }

    /// The upper text over each column. One that heads a group runs on to the right, over empty cells.
    fn groups(&self) -> Vec<&str> {
        let mut group = "";
        let over = |column| {
            let (upper, lower) = (self.upper.cell(column), self.lower.cell(column));
            if !upper.is_empty() || lower.is_empty() {
                group = if lower.is_empty() || lower == upper { "" } else { upper };
                return upper;
            }
            group
        };
        (0..self.width()).map(over).collect()
    }

    fn is_input(&self, heading: &str) -> bool {
        (self.names.is_input)(heading)
    }

    /// Whether the lower row goes on with the upper's headings, and so is no member.
    fn is_one_header(&self) -> bool {
        let (mut named, mut others) = (0, 0);
        for (column, group) in self.groups().into_iter().enumerate() {
            let lower = self.lower.cell(column);
            if is_no_unit(lower) || lower == group {
                continue;
            }
            let ends_a_name = !group.contains(['(', '[', ',']) && self.is_input(&format!("{group} {lower}"));
            if is_unit(lower) || ends_a_name || (self.is_input(lower) && !self.is_input(group)) {
                named += 1;
            } else if self.is_input(self.upper.cell(column))
                || lower.starts_with(|c: char| c.is_ascii_digit())
            {
                return false;
            } else {
                others += 1;
            }
        }
        self.lower.is_of_units() || (named >= 2 && named > others)
    }

    /// `Dead` under `Loads (psf)` is `Dead (psf)`, but `Span` under `Cantilever` is `Cantilever Span`.
    fn in_group(&self, heading: &str, group: &str) -> String {
        if let Some(changed) = (self.names.changed_heading)(group, heading) {
            return changed;
        }
        let unit = group.find(['(', '[']).map(|at| &group[at..]).filter(|unit| is_unit(unit));
        match unit.filter(|_| !heading.contains(['(', '[', ','])) {
            Some(unit) if self.is_input(heading) => format!("{heading} {unit}"),
            _ => heading.to_owned(),
        }
    }

    /// The headings, where the upper row is the main one.
    fn downward(&self) -> Vec<String> {
        let heading = |(column, group): (usize, &str)| {
            let (upper, lower) = (self.upper.cell(column), self.lower.cell(column));
            let joined = format!("{} {lower}", before_unit(group));
            if is_no_unit(lower) || lower == upper || (is_unit(lower) && group.is_empty()) {
                upper.to_owned()
            } else if is_unit(lower) {
                format!("{group} ({})", unbracketed(lower))
            } else if self.is_input(lower) && !self.is_input(&joined) && !self.is_input(group) {
                self.in_group(lower, group)
            } else {
                self.in_group(joined.trim(), group)
            }
        };
        self.groups().into_iter().enumerate().map(heading).collect()
    }

    /// The headings, where the lower row is the main one. The upper may be a title, so it only supplies what
    /// is missing: a whole heading, the start of one, or its unit.
    fn upward(&self) -> Vec<String> {
        let first = self.lower.cells.iter().position(|cell| !cell.is_empty()).unwrap_or_default();
        let title = self.upper.cell(first);
        let may_be_title = (0..first).all(|column| !self.is_input(self.upper.cell(column)));
        let heading = |(column, group): (usize, &str)| {
            let (upper, lower) = (self.upper.cell(column), self.lower.cell(column));
            let joined = format!("{upper} {lower}");
            if !self.is_input(lower) && !is_label(upper) && self.is_input(&joined) {
                joined.trim().to_owned()
            } else if !may_be_title || (group != title && self.upper.covered_from(column) != Some(first)) {
                self.in_group(lower, group)
            } else {
                lower.to_owned()
            }
        };
        self.groups().into_iter().take(self.lower.cells.len()).enumerate().map(heading).collect()
    }
}

/// The header of a table.
#[derive(Default)]
pub(crate) struct Header {
    pub headings: Vec<String>,
    /// Each column with no heading of its own, and the column whose heading is merged over it.
    pub covered: Vec<(usize, usize)>,
    /// It may be only a label on a cover, or the first of a list of criteria.
    pub doubtful: bool,
}

impl Header {
    /// The header among `rows`, and the places of the rows that make it.
    pub(super) fn find(rows: &[TextRow], names: &Names<'_>) -> Result<(Self, Range<usize>), Error> {
        let (at, score) = header_row(rows, names).ok_or_else(|| missing(rows, names))?;
        let (mut header, mut places) = (rows[at].clone(), at..at + 1);
        if let Some(upper) = at.checked_sub(1).map(|above| &rows[above]).filter(|row| !row.is_of_criteria()) {
            let cells = Pair { upper, lower: &header, names }.upward();
            if cells != header.cells[..cells.len()] {
                (header.cells, places.start) = (cells, at - 1);
            }
        }
        // Names may follow their groups, and then their units.
        for lower in rows[at + 1..].iter().take(2) {
            let pair = Pair { upper: &header, lower, names };
            if !pair.is_one_header() {
                break;
            }
            header.cells = pair.downward();
            header.merges.extend(&lower.merges);
            places.end += 1;
        }
        let unnamed =
            (0..header.cells.len().min(MOST_COLUMNS)).chain(header.merges.iter().map(|merge| merge.0));
        let unnamed: std::collections::BTreeSet<_> =
            unnamed.filter(|&at| header.cell(at).is_empty()).collect();
        let covered = unnamed.into_iter().filter_map(|at| Some((at, header.covered_from(at)?))).collect();
        let doubtful = rows[at].is_of_criteria() || (score.names < 3 && is_list(&rows[at..], names));
        Ok((Self { headings: header.cells, covered, doubtful }, places))
    }
}

/// Whether these rows are labels down a column, each with its value beside it.
fn is_list(rows: &[TextRow], names: &Names<'_>) -> bool {
    let starts_with_a_name =
        |row: &TextRow| row.filled().next().is_some_and(|cell| cell.len() > 1 && (names.is_input)(cell));
    let mut top = rows[0].filled();
    let (first, is_value) =
        (top.next().unwrap_or_default(), |cell: &str| cell.starts_with(|c: char| c.is_ascii_digit()));
    rows[1..].iter().all(|row| row.filled().next().is_none())
        || is_label(first)
        || (normalize(first) == "name" && !top.clone().any(|cell| (names.is_input)(cell)))
        || top.any(is_value)
        || rows[1..].iter().any(starts_with_a_name)
}

fn missing(rows: &[TextRow], names: &Names<'_>) -> Error {
    const LISTED: usize = 20;
    let fullest = rows.iter().rev().max_by_key(|row| row.filled().count());
    let seen: Vec<_> = fullest.into_iter().flat_map(TextRow::filled).take(LISTED).map(quoted).collect();
    if seen.is_empty() {
        return error!(InvalidFile, "the file is empty. Add a header and a row under it");
    }
    error!(
        InvalidFile,
        "none of the first {HEADER_WITHIN} rows is a header. The fullest has {}. Rename the columns to keys, such as {}",
        join(seen, "and"),
        names.examples
    )
}
