//! A table with a header, from text or from a workbook. Schedules and specimens are both read through it.

use std::collections::VecDeque;
use std::rc::Rc;

use super::decimal::DecimalMark;
use super::delimited::Records;
use super::record::{MOST_COLUMNS, Raw, Record, Stored};
use super::source::{Lines, MEGABYTE, Source};
use super::splitter::Cells;
use super::top::{HEADER_WITHIN, header_row, is_of_units, known, unbracketed};
use super::workbook;
use crate::base::error::{Result, error, quoted};
use crate::base::names::{is_dash, normalize};
use crate::input::options::Options;

/// So many rows are read ahead to settle the decimal mark.
const SAMPLE: usize = 2000;

/// Knows the names that a header may have.
pub(crate) type Names<'a> = Rc<dyn Fn(&str) -> bool + 'a>;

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
    pub(crate) fn from_text(lines: Lines<'a>, is_input: Names<'a>) -> Result<Self> {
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

    pub(crate) fn from_workbook(source: Source<'_>, options: &Options, is_input: Names<'a>) -> Result<Self> {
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
