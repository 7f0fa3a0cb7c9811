//! CSV and its kin. Records are found here, so that each has the row number that a spreadsheet shows
//! and a stray quote costs one row; their cells are read by `csv_core`.

use super::record::{Raw, Record};
use super::source::Lines;
use super::splitter::{Cells, quoting};
use super::top::{HEADER_WITHIN, header_row};
use crate::base::error::{Result, error};

const DELIMITERS: [u8; 4] = *b",;\t|";
/// The most lines in one record, whose cells may hold line breaks.
const TALLEST: usize = 200;

pub(super) struct Records<'a> {
    pub lines: Lines<'a>,
    pub delimiter: u8,
    /// The number of cells in the header, once it is known.
    pub width: usize,
    number: u64,
}

impl<'a> Records<'a> {
    /// The delimiter is the one that a `sep=` line names, or else the one that gives the best header.
    pub fn new(mut lines: Lines<'a>, is_input: &dyn Fn(&str) -> bool) -> Result<Self> {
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
                    let rows: Vec<Vec<String>> =
                        top.clone().map(|line| cells.of(line).map(str::to_owned).collect()).collect();
                    header_row(&rows, is_input).map(|(at, known)| (known, rows[at].len()))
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
                "a cell opens with a quotation mark that does not close. Close it, or take it out"
            )),
        };
        Ok(Some(Record { number: self.number, raw }))
    }

    /// Adds the lines that a quoted cell runs on to, unless they look like rows of their own.
    fn complete(&mut self, text: &mut String) -> Result<bool> {
        let (delimiter, width) = (self.delimiter, self.width);
        let is_row = |line: &str| line.bytes().filter(|&byte| byte == delimiter).count() + 1 >= width.max(2);
        let mut taken = None;
        for (index, line) in self.lines.peek(TALLEST)?.enumerate() {
            let quoting = quoting(line, delimiter, true);
            if quoting.stray || (is_row(text) && is_row(line)) {
                break;
            } else if !quoting.open {
                taken = Some(index + 1);
                break;
            }
        }
        for _ in 0..taken.unwrap_or(0) {
            text.extend(["\n", &self.lines.next()?.unwrap_or_default()]);
        }
        Ok(taken.is_some())
    }
}
