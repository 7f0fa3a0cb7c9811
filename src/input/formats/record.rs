//! A row of a file, and its cells.

use std::borrow::Cow;

use super::decimal::{DecimalMark, settle};
use super::splitter::Cells;
use crate::base::error::{Error, Result, error};
use crate::request::entries::Given;

pub(crate) const MOST_COLUMNS: usize = 2000;

/// A row of a file, not yet understood.
pub(crate) struct Record {
    pub number: u64,
    pub raw: Raw,
}

pub(crate) enum Raw {
    /// Delimited text, or a line of JSON.
    Line(String),
    /// The cells of a workbook's row that hold something, and those that are merged, each with its column.
    Cells(Vec<(usize, Stored)>, Vec<(usize, Merge)>),
    Given(Given),
    Bad(Error),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Merge {
    /// One value stands for this row and others.
    Down,
    /// The value of a column to the left covers this cell.
    Across { from: usize },
}

/// A cell of a workbook.
#[derive(Clone)]
pub(crate) enum Stored {
    Text(String),
    /// Stored as a number, so its decimal mark is not in doubt.
    Number(String),
    /// A number, and the other text that its format shows: 7 as `J-007`.
    Styled(Box<Styled>),
    /// What it shows, and why that can be no input.
    Faulty(String, &'static str),
}

#[derive(Clone)]
pub(crate) struct Styled {
    number: String,
    shown: String,
}

impl Stored {
    pub(super) fn styled(number: String, shown: String) -> Self {
        if shown == number || shown.trim().is_empty() {
            Self::Number(number)
        } else {
            Self::Styled(Box::new(Styled { number, shown }))
        }
    }

    pub(super) fn date(shown: String) -> Self {
        Self::Faulty(
            shown,
            "the spreadsheet stored the cell as a date or a time. Format the cell as text, and type it again",
        )
    }

    pub(super) fn formula_error(shown: String) -> Self {
        Self::Faulty(
            if shown.is_empty() { "#ERROR".into() } else { shown },
            "the cell's formula gives an error. Correct the formula",
        )
    }

    pub(super) fn no_result() -> Self {
        Self::Faulty(
            "=…".to_owned(),
            "the cell's formula has no saved result. Open the workbook, recalculate it, and save it again",
        )
    }

    pub fn text(&self) -> &str {
        match self {
            Self::Text(text) | Self::Number(text) | Self::Faulty(text, _) => text,
            Self::Styled(styled) => &styled.number,
        }
    }
}

/// A cell that is not empty.
#[derive(Clone, Copy)]
pub(crate) struct Cell<'a> {
    pub column: usize,
    pub text: &'a str,
    pub stored: Option<&'a Stored>,
}

impl<'a> Cell<'a> {
    /// Its text as a label, for which whatever the cell shows will do.
    pub fn shown(self) -> &'a str {
        if let Some(Stored::Styled(styled)) = self.stored { styled.shown.trim() } else { self.text }
    }

    /// Its text as an input.
    pub fn input(self, numeric: bool, mark: Option<DecimalMark>) -> Result<Cow<'a, str>> {
        match self.stored {
            Some(Stored::Faulty(_, why)) => Err(error!(InvalidValue, "{why}")),
            Some(Stored::Text(_)) | None if numeric => settle(self.text, mark),
            _ => Ok(self.text.into()),
        }
    }
}

impl Raw {
    /// Visits the cells that hold something, and gives the number of cells that a line has.
    pub fn each(&self, splitter: &mut Cells, mut visit: impl FnMut(Cell<'_>)) -> usize {
        let mut put = |column, text: &str, stored| {
            let text = text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}'));
            if !text.is_empty() {
                visit(Cell { column, text, stored });
            }
        };
        match self {
            Self::Line(line) => {
                return splitter.of(line).enumerate().map(|(column, text)| put(column, text, None)).count();
            }
            Self::Cells(cells, _) => {
                for (column, stored) in cells {
                    put(*column, stored.text(), Some(stored));
                }
            }
            Self::Given(_) | Self::Bad(_) => {}
        }
        0
    }

    pub fn texts(&self, splitter: &mut Cells) -> Vec<String> {
        let mut texts = Vec::new();
        let width = self.each(splitter, |cell| {
            texts.resize(cell.column, String::new());
            texts.push(cell.text.to_owned());
        });
        texts.resize(width.max(texts.len()), String::new());
        texts
    }

    pub fn merges(&self) -> &[(usize, Merge)] {
        if let Self::Cells(_, merges) = self { merges } else { &[] }
    }

    /// Whether it has a number of its own, unlike the 2 of `kN/m2`.
    pub(super) fn has_figures(&self) -> bool {
        let in_text = |text: &str| {
            let mut before = b' ';
            text.bytes().any(|byte| {
                let before = std::mem::replace(&mut before, byte);
                byte.is_ascii_digit() && !before.is_ascii_alphanumeric() && before != b'^'
            })
        };
        match self {
            Self::Line(line) => in_text(line),
            Self::Cells(cells, _) => cells.iter().any(|(_, cell)| in_text(cell.text())),
            Self::Given(_) | Self::Bad(_) => true,
        }
    }

    /// About how many bytes it holds.
    pub fn weight(&self) -> usize {
        if let Self::Line(line) = self { line.len() } else { 100 }
    }
}
