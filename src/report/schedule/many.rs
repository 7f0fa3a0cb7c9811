//! The results for many members: chunks joined in order into one report.

use std::io::{self, Write};

use crate::base::error::error;
use crate::report::document::Document;
use crate::report::formats::cell::Cell;
use crate::report::formats::csv::CsvRows;
#[cfg(feature = "files")]
use crate::report::formats::xlsx::Workbook;
use crate::report::options::{Format, Report};
use crate::report::pages::summary::{self, Line};
use crate::report::schedule::chunk::{Chunk, Encoder};
use crate::report::schedule::columns::Columns;
use crate::report::schedule::tally::Tally;
use crate::request::outcome::Outcome;

/// So many members stand in one table of text, under which their notes are gathered.
const PAGE: usize = 1000;
const MOST_SHEETS: u64 = 2000;

/// Joins chunks into one report.
pub(crate) struct Joiner<'a> {
    encoder: &'a Encoder,
    out: &'a mut dyn Write,
    tally: Tally,
    lines: Vec<Line>,
    /// The members' pages of a sheet, which wait for its summary.
    held: Vec<u8>,
    #[cfg(feature = "files")]
    workbook: Option<Workbook>,
}

impl<'a> Joiner<'a> {
    pub fn new(encoder: &'a Encoder, out: &'a mut dyn Write) -> io::Result<Self> {
        let format = encoder.report.format;
        if format == Format::Xlsx && !cfg!(feature = "files") {
            return Err(io::Error::other("a workbook needs the files feature"));
        }
        Ok(Self {
            encoder,
            out,
            tally: Tally::default(),
            lines: Vec::new(),
            held: Vec::new(),
            #[cfg(feature = "files")]
            workbook: (format == Format::Xlsx)
                .then(|| Workbook::new(encoder.columns.header()))
                .transpose()?,
        })
    }

    pub fn members(&self) -> u64 {
        self.tally.members
    }

    pub fn add(&mut self, mut chunk: Chunk) -> io::Result<()> {
        if self.tally.members == 0 && chunk.tally.members > 0 {
            match self.encoder.report.format {
                Format::Json => chunk.bytes[0] = b'[',
                Format::Csv => {
                    let mut header = CsvRows::new();
                    header.row(self.encoder.columns.header().map(Cell::from))?;
                    self.out.write_all(&header.into_bytes()?)?;
                }
                _ => self.encoder.report.heading(self.out)?,
            }
        }
        self.tally.add(chunk.tally);
        if self.encoder.report.format == Format::Html {
            if self.tally.members > MOST_SHEETS {
                return Err(io::Error::other(error!(
                    TooLarge,
                    "a sheet takes at most {MOST_SHEETS} members. Split the schedule, or write CSV"
                )));
            }
            self.held.append(&mut chunk.bytes);
            self.lines.append(&mut chunk.lines);
        }
        self.out.write_all(&chunk.bytes)?;
        #[cfg(feature = "files")]
        if let Some(workbook) = &mut self.workbook {
            workbook.add(chunk.workbook_rows)?;
        }
        for line in chunk.lines {
            if self.lines.len() == PAGE {
                let page = self.table();
                self.encoder.report.part(&page, self.out)?;
                self.out.write_all(b"\n")?;
            }
            self.lines.push(line);
        }
        Ok(())
    }

    fn table(&mut self) -> Document {
        summary::page(&self.encoder.columns, std::mem::take(&mut self.lines), self.encoder.units)
    }

    pub fn finish(mut self) -> io::Result<Tally> {
        #[cfg(feature = "files")]
        if let Some(workbook) = self.workbook.take() {
            workbook.save(self.out)?;
        }
        match self.encoder.report.format {
            Format::Json => self.out.write_all(if self.members() == 0 { b"[]\n" } else { b"\n]\n" })?,
            Format::Csv | Format::Jsonl | Format::Xlsx => {}
            Format::Html => {
                let Encoder { report, columns, units } = self.encoder;
                let sheet = report.schedule_sheet(
                    columns,
                    self.lines,
                    *units,
                    &self.tally,
                    &String::from_utf8_lossy(&self.held),
                );
                self.out.write_all(sheet.as_bytes())?;
            }
            _ => {
                let mut page = self.table();
                page.text(format!("{}.", self.tally));
                self.encoder.report.part(&page, self.out)?;
            }
        }
        Ok(self.tally)
    }
}

impl Report {
    /// Writes the outcomes of one command for many members: an array of JSON, rows of CSV, or a compact
    /// table with a closing count.
    ///
    /// # Errors
    /// If `out` cannot be written, or the outcomes are of different commands.
    pub fn write_all(&self, outcomes: &[Outcome], out: &mut dyn Write) -> io::Result<Tally> {
        if outcomes.iter().any(|outcome| outcome.command != outcomes[0].command) {
            return Err(io::Error::new(io::ErrorKind::InvalidInput, "a report is of one command"));
        }
        let (columns, units) = (
            Columns::of(outcomes),
            outcomes.first().map(|outcome| outcome.request.units()).unwrap_or_default(),
        );
        let encoder = Encoder { report: self.clone(), columns, units };
        let mut joiner = Joiner::new(&encoder, out)?;
        joiner.add(encoder.encode(outcomes.iter())?)?;
        joiner.finish()
    }
}
