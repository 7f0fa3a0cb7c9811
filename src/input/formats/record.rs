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
    /// A value to the left covers this cell.
    Across,
}

/// A cell of a workbook.
#[derive(Clone)]
pub(crate) enum Stored {
    Text(String),
    /// Stored as a number, so its decimal mark is not in doubt.
    Number(String),
    /// What it shows, and why that can be no input.
    Faulty(String, &'static str),
}

/// A cell that is not empty.
#[derive(Clone, Copy)]
pub(crate) struct Cell<'a> {
    pub column: usize,
    pub text: &'a str,
    pub stored: Option<&'a Stored>,
}

impl<'a> Cell<'a> {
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
                    let (Stored::Text(text) | Stored::Number(text) | Stored::Faulty(text, _)) = stored;
                    put(*column, text, Some(stored));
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

    /// About how many bytes it holds.
    pub fn weight(&self) -> usize {
        if let Self::Line(line) = self { line.len() } else { 100 }
    }
}
