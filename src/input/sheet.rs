//! A table with a header, from text or from a workbook. Schedules and specimens are both read through it.

use std::borrow::Cow;
use std::collections::VecDeque;
use std::rc::Rc;

use super::decimal::{DecimalMark, settle};
pub(crate) use super::delimited::Cells;
use super::delimited::Records;
use super::source::{Lines, MEGABYTE, Source};
use super::{Options, workbook};
use crate::base::error::{Error, Result, error, quoted};
use crate::base::names::{is_dash, normalize};
use crate::base::units::Unit;
use crate::request::entries::Given;

/// The header is among so many rows from the top.
pub(super) const HEADER_WITHIN: usize = 50;
/// So many rows are read ahead to settle the decimal mark.
const SAMPLE: usize = 2000;
pub(super) const MOST_COLUMNS: usize = 2000;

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
    stored: Option<&'a Stored>,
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

    fn texts(&self, splitter: &mut Cells) -> Vec<String> {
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

/// How many of these cells name an input, and whether that is most of them.
fn known(cells: &[String], is_input: &dyn Fn(&str) -> bool) -> (usize, bool) {
    let filled = || cells.iter().take(MOST_COLUMNS).filter(|cell| !cell.trim().is_empty());
    let count = filled().filter(|cell| is_input(cell)).count();
    (count, count >= 2 && count * 2 > filled().count())
}

/// The header's place among `rows`, and how many inputs it names. It is the first row that is mostly
/// such names, or else the one with the most.
pub(super) fn header_row(rows: &[Vec<String>], is_input: &dyn Fn(&str) -> bool) -> Option<(usize, usize)> {
    let scores: Vec<_> = rows.iter().map(|row| known(row, is_input)).collect();
    let most = scores.iter().map(|score| score.0).max().filter(|&most| most > 0)?;
    let at = scores.iter().position(|&(count, mostly)| count == most || (mostly && count >= 3))?;
    Some((at, scores[at].0))
}

fn unbracketed(cell: &str) -> &str {
    cell.trim_matches(['(', ')', '[', ']', ' '])
}

/// Whether a row holds units and nothing else, as one under a header may.
fn is_of_units(row: &[String]) -> bool {
    let cells = || row.iter().map(|cell| unbracketed(cell)).filter(|cell| !cell.chars().all(is_dash));
    // One letter alone could be a label or a flag.
    cells().any(|cell| cell.len() > 1)
        && cells().all(|cell| {
            Unit::find(cell).is_some() || ["%", "y/n", "ftin"].contains(&normalize(cell).as_str())
        })
}

/// `A` for the first column, and `AA` for the 27th.
pub(crate) fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.to_string() } else { format!("{}{last}", letters(column / 26 - 1)) }
}

/// Knows the names that a header may have.
pub(super) type Names<'a> = Rc<dyn Fn(&str) -> bool + 'a>;

pub(crate) struct Sheet<'a> {
    pub header: Vec<String>,
    pub header_row: u64,
    /// None for a workbook.
    pub delimiter: Option<u8>,
    pub notices: Vec<String>,
    is_input: Names<'a>,
    splitter: Cells,
    ahead: VecDeque<Record>,
    rest: Option<Records<'a>>,
    second_header: Option<u64>,
}

impl<'a> Sheet<'a> {
    pub(super) fn from_text(lines: Lines<'a>, is_input: Names<'a>) -> Result<Self> {
        let mut records = Records::new(lines, &*is_input)?;
        let mut sheet = Self::empty(Some(records.delimiter), is_input);
        // Rows are taken one by one, so that those under the header are read knowing its width.
        while sheet.ahead.len() < HEADER_WITHIN {
            let Some(record) = records.next()? else { break };
            let cells = record.raw.texts(&mut sheet.splitter);
            if known(&cells, &*sheet.is_input).0 > 0 && records.width == usize::MAX {
                records.width = cells.len();
            }
            sheet.ahead.push_back(record);
        }
        sheet.find_header()?;
        records.width = sheet.header.len();
        records.lines.peek(SAMPLE).map(drop)?;
        if records.lines.legacy {
            sheet.notices.push("it is not UTF-8, so its accents are read as Windows-1252".to_owned());
        }
        sheet.rest = Some(records);
        Ok(sheet)
    }

    pub(super) fn from_workbook(source: Source<'_>, options: &Options, is_input: Names<'a>) -> Result<Self> {
        let mut notices = Vec::new();
        let mut sheet = workbook::read(source.bytes()?, options.sheet.as_deref(), &mut notices, |records| {
            let mut sheet = Self { ahead: records.into(), ..Self::empty(None, is_input.clone()) };
            sheet.find_header().map(|()| sheet)
        })?;
        sheet.notices.splice(..0, notices);
        Ok(sheet)
    }

    fn empty(delimiter: Option<u8>, is_input: Names<'a>) -> Self {
        let (header, notices, splitter) = (Vec::new(), Vec::new(), Cells::new(delimiter.unwrap_or(b',')));
        let (ahead, rest, second_header) = (VecDeque::new(), None, None);
        Self { header, header_row: 0, delimiter, notices, is_input, splitter, ahead, rest, second_header }
    }

    fn find_header(&mut self) -> Result<()> {
        let mut top: Vec<_> = self
            .ahead
            .iter()
            .take(HEADER_WITHIN)
            .map(|record| record.raw.texts(&mut self.splitter))
            .collect();
        let first = top.iter().flatten().find(|cell| !cell.is_empty()).map(|cell| quoted(cell));
        let Some((at, _)) = header_row(&top, &*self.is_input) else {
            return Err(match first {
                None => error!(InvalidFile, "it is empty. Give a header and a row under it"),
                Some(first) => error!(
                    InvalidFile,
                    "none of its first {HEADER_WITHIN} rows is a header; it starts with {first}. Name each column after its input"
                ),
            });
        };
        self.header_row = self.ahead.drain(..=at).next_back().map_or(0, |record| record.number);
        if top[..at].iter().flatten().any(|cell| !cell.is_empty()) {
            self.notices
                .push(format!("the header is row {}; the rows above it are not read", self.header_row));
        }
        self.header = std::mem::take(&mut top[at]);
        if let Some(units) = top.get(at + 1).filter(|row| is_of_units(row)) {
            self.take_units(units);
        }
        if self.header.iter().skip(MOST_COLUMNS).any(|heading| !heading.is_empty()) {
            return Err(error!(
                TooLarge,
                "it has over the limit of {MOST_COLUMNS} columns. Take out those that are not needed"
            ));
        }
        self.header.truncate(MOST_COLUMNS);
        Ok(())
    }

    /// Puts the row under the header into its headings.
    fn take_units(&mut self, units: &[String]) {
        self.ahead.pop_front();
        for (heading, unit) in self.header.iter_mut().zip(units.iter().map(|unit| unbracketed(unit))) {
            if !heading.is_empty() && !unit.is_empty() && !unit.chars().all(is_dash) {
                *heading += &format!(" ({unit})");
            }
        }
    }

    /// The decimal mark that the options or the first rows of the `numeric` columns settle.
    pub fn decimal_mark(
        &mut self,
        options: &Options,
        numeric: impl Fn(usize) -> bool,
    ) -> Result<Option<DecimalMark>> {
        if options.decimal.is_some() {
            return Ok(options.decimal);
        }
        let mut held = 0;
        while let Some(rest) = self.rest.as_mut().filter(|_| self.ahead.len() < SAMPLE && held < 4 * MEGABYTE)
        {
            let Some(record) = rest.next()? else { break };
            held += record.raw.weight();
            self.ahead.push_back(record);
        }
        let mut cells = Vec::new();
        for record in self.ahead.iter().take(SAMPLE) {
            record.raw.each(&mut self.splitter, |cell| {
                if numeric(cell.column) && matches!(cell.stored, None | Some(Stored::Text(_))) {
                    cells.push(cell.text.to_owned());
                }
            });
        }
        Ok(DecimalMark::of(cells.iter().map(String::as_str), self.delimiter == Some(b',')))
    }

    /// Among the rows read ahead: how many columns hold something, and the fewest cells in a line.
    pub fn extent(&mut self) -> (usize, usize) {
        let (mut filled, mut fewest) = (0, usize::MAX);
        for record in &self.ahead {
            let mut last = 0;
            let count = record.raw.each(&mut self.splitter, |cell| last = cell.column + 1);
            (filled, fewest) = (filled.max(last), if last > 0 { fewest.min(count) } else { fewest });
        }
        (filled, fewest)
    }

    /// The next row under the header. A header that is repeated is passed over.
    pub fn next(&mut self) -> Result<Option<Record>> {
        loop {
            let record = match (self.ahead.pop_front(), &mut self.rest) {
                (None, Some(rest)) => rest.next()?,
                (record, _) => record,
            };
            let Some(mut record) = record else { return Ok(None) };
            // Names have next to no digits, and this spares most rows a closer look.
            let figures = match &record.raw {
                Raw::Line(line) => line.bytes().filter(u8::is_ascii_digit).nth(1).is_some(),
                Raw::Cells(cells, _) => cells.iter().any(|(_, cell)| matches!(cell, Stored::Number(_))),
                _ => true,
            };
            if !figures {
                let cells = record.raw.texts(&mut self.splitter);
                let names = |cells: &[String]| {
                    cells.iter().map(|cell| normalize(cell)).collect::<Vec<_>>().join("\n")
                };
                let (count, mostly) = known(&cells, &*self.is_input);
                if cells.iter().all(String::is_empty) {
                    continue;
                } else if names(&cells).trim_end() == names(&self.header).trim_end() {
                    self.second_header = None;
                    continue;
                } else if mostly && count >= 3 {
                    self.second_header = Some(record.number);
                }
            }
            if let Some(row) = self.second_header {
                let fault = error!(
                    Ambiguous,
                    "row {row} is a second header with other columns. Put that table in a file of its own"
                );
                record.raw = Raw::Bad(fault);
            }
            return Ok(Some(record));
        }
    }
}
