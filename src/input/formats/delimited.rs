//! CSV and its kin. Records are found here, so that each has the row number that a spreadsheet shows
//! and a stray quote costs one row; their cells are read by `csv_core`.

use super::record::{Raw, Record};
use super::source::{LONGEST_LINE, Lines};
use super::splitter::{Cells, quoting};
use super::top::{HEADER_WITHIN, Names, TextRow, header_row};
use crate::base::error::{Result, error};

const DELIMITERS: [u8; 4] = *b",;\t|";

pub(super) struct Records<'a> {
    pub lines: Lines<'a>,
    pub delimiter: u8,
    /// The number of cells in the header, once it is known.
    pub width: usize,
    number: u64,
}

impl<'a> Records<'a> {
    /// The delimiter is the one that a `sep=` line names, or else the one that gives the best header.
    pub fn new(mut lines: Lines<'a>, names: &Names<'_>) -> Result<Self> {
        let first = lines.peek(1)?.next().unwrap_or_default().trim_matches(['"', ' ']).to_ascii_lowercase();
        let delimiter = match first.strip_prefix("sep=").map(str::as_bytes) {
            Some(&[named, ..]) if named.is_ascii() => {
                // A spreadsheet does not show this line, so it is no row.
                lines.next()?;
                named
            }
            _ => {
                let top = lines.peek(HEADER_WITHIN)?;
                let score = |delimiter: &u8| {
                    let mut cells = Cells::new(*delimiter);
                    let row = |line| TextRow {
                        cells: cells.of(line).map(str::to_owned).collect(),
                        merges: Vec::new(),
                    };
                    let rows: Vec<_> = top.clone().map(row).collect();
                    let widest = || (0, rows.iter().map(|row| row.cells.len()).max().unwrap_or(0));
                    header_row(&rows, names)
                        .map_or_else(widest, |(at, score)| (score.names, rows[at].cells.len()))
                };
                DELIMITERS.into_iter().rev().max_by_key(score).unwrap_or(b',')
            }
        };
        Ok(Self { lines, delimiter, width: usize::MAX, number: 0 })
    }

    pub fn next(&mut self) -> Result<Option<Record>> {
        let Some(mut text) = self.lines.next()? else { return Ok(None) };
        self.number += 1;
        let mut closed = true;
        if text.contains('"') && quoting(&text, self.delimiter, false).open {
            closed = self.complete(&mut text)?;
        }
        let raw = match closed {
            true => Raw::Line(text),
            false => Raw::Bad(error!(
                InvalidFile,
                "a cell opens with a quotation mark that does not close within its row, or within 1 MB. Close the quotation, or remove the mark"
            )),
        };
        Ok(Some(Record { number: self.number, raw }))
    }

    /// Adds the lines that a quoted cell runs on to, unless they look like rows of their own.
    fn complete(&mut self, text: &mut String) -> Result<bool> {
        let (delimiter, width) = (self.delimiter, self.width.max(2));
        let is_full = |line: &str| line.bytes().filter(|&byte| byte == delimiter).count() + 1 >= width;
        let (opens_full, padded) = (is_full(text), is_spaced(text, delimiter));
        let is_row = |line: &str| {
            is_full(line)
                && line.contains(|c: char| c.is_ascii_digit())
                && (padded || !is_spaced(line, delimiter))
        };
        let (mut taken, mut length) = (0, text.len());
        loop {
            let Some(line) = self.lines.look_ahead(taken)? else { return Ok(false) };
            let quoting = quoting(line, delimiter, true);
            (taken, length) = (taken + 1, length + line.len() + 1);
            if quoting.stray || (opens_full && is_row(line)) || length > LONGEST_LINE {
                return Ok(false);
            } else if !quoting.open {
                break;
            }
        }
        for _ in 0..taken {
            text.extend(["\n", &self.lines.next()?.unwrap_or_default()]);
        }
        Ok(true)
    }
}

/// Whether a space follows the first delimiter, as one does a comma in prose.
fn is_spaced(line: &str, delimiter: u8) -> bool {
    line.bytes().skip_while(|&byte| byte != delimiter).nth(1) == Some(b' ')
}
