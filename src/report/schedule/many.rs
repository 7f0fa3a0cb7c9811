//! The results for many members. They are encoded in chunks, on any thread, and joined in order.

use std::borrow::Borrow;
use std::fmt;
use std::io::{self, Write};

use crate::base::error::{Error, error};
use crate::base::number::Figure;
use crate::base::units::Units;
use crate::report::document::Document;
use crate::report::formats::csv::CsvRows;
use crate::report::pages::summary::{self, Line};
use crate::report::schedule::columns::Columns;
use crate::report::{Format, Report};
use crate::request::outcome::Outcome;

/// So many members stand in one table of text, under which their notes are gathered.
const PAGE: usize = 1000;
const MOST_SHEETS: u64 = 2000;

/// How the members of a schedule fared. It displays as a closing count.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Tally {
    /// Every row that is not empty.
    pub members: u64,
    /// Those that pass a check, or for which a size passes.
    pub passed: u64,
    /// Those that fail a check, or for which no size passes.
    pub failed: u64,
    /// Those with bad input.
    pub refused: u64,
    /// The errors of the first twenty of those.
    pub errors: Vec<Error>,
}

impl Tally {
    const ERRORS: usize = 20;

    pub(crate) fn count(&mut self, outcome: &Outcome) {
        self.members += 1;
        self.passed += u64::from(outcome.passes() == Some(true));
        self.failed += u64::from(outcome.passes() == Some(false));
        if let Err(error) = outcome.answer() {
            self.refused += 1;
            self.errors.extend((self.errors.len() < Self::ERRORS).then(|| error.clone()));
        }
    }

    fn add(&mut self, other: Self) {
        self.members += other.members;
        self.passed += other.passed;
        self.failed += other.failed;
        self.refused += other.refused;
        self.errors.extend(other.errors.into_iter().take(Self::ERRORS - self.errors.len()));
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} member{}", Figure(self.members as f64), if self.members == 1 { "" } else { "s" })?;
        let done = self.members - self.passed - self.failed - self.refused;
        let counts =
            [(done, "done"), (self.passed, "passed"), (self.failed, "failed"), (self.refused, "not run")];
        for (index, (count, what)) in counts.into_iter().filter(|count| count.0 > 0).enumerate() {
            write!(f, "{} {} {what}", if index == 0 { ":" } else { "," }, Figure(count as f64))?;
        }
        Ok(())
    }
}

#[derive(Default)]
pub(crate) struct Chunk {
    tally: Tally,
    bytes: Vec<u8>,
    lines: Vec<Line>,
    #[cfg(feature = "files")]
    cells: crate::report::formats::xlsx::Rows,
}

/// What every chunk is encoded with.
pub(crate) struct Encoder {
    pub report: Report,
    pub columns: Columns,
    pub units: Units,
}

impl Encoder {
    pub fn encode(&self, mut outcomes: impl Iterator<Item = impl Borrow<Outcome>>) -> io::Result<Chunk> {
        let mut chunk = Chunk::default();
        let mut rows = CsvRows::default();
        // Each is borrowed where it stands, as it is too large to move cheaply.
        while let Some(outcome) = &outcomes.next() {
            let outcome = outcome.borrow();
            chunk.tally.count(outcome);
            match self.report.format {
                Format::Csv => self.columns.write(outcome, &mut rows)?,
                Format::Jsonl => self.report.write(outcome, &mut chunk.bytes)?,
                Format::Json => {
                    for part in outcome.parts() {
                        chunk.bytes.extend(b",\n");
                        serde_json::to_writer(&mut chunk.bytes, &part)?;
                    }
                }
                #[cfg(feature = "files")]
                Format::Xlsx => chunk.cells.add(&self.columns, outcome)?,
                Format::Html => {
                    chunk.bytes.extend(self.report.member_page(outcome).bytes());
                    chunk.lines.extend(
                        summary::lines(&self.columns, outcome, self.units).into_iter().map(Line::bare),
                    );
                }
                _ if outcome.explains() => {
                    self.report.part(&crate::report::pages::outcome::of(outcome), &mut chunk.bytes)?;
                    chunk.bytes.push(b'\n');
                    chunk.lines.extend(
                        summary::lines(&self.columns, outcome, self.units).into_iter().map(Line::bare),
                    );
                }
                _ => chunk.lines.extend(summary::lines(&self.columns, outcome, self.units)),
            }
        }
        if self.report.format == Format::Csv {
            chunk.bytes = rows.bytes;
        }
        Ok(chunk)
    }
}

/// Joins chunks into one report.
pub(crate) struct Joiner<'a> {
    encoder: &'a Encoder,
    out: &'a mut dyn Write,
    tally: Tally,
    lines: Vec<Line>,
    /// The members' pages of a sheet, which wait for its summary.
    held: Vec<u8>,
    #[cfg(feature = "files")]
    workbook: Option<crate::report::formats::xlsx::Workbook>,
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
                .then(|| crate::report::formats::xlsx::Workbook::new(&encoder.columns.header()))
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
                    let mut header = CsvRows::default();
                    header.text_row(&self.encoder.columns.header())?;
                    self.out.write_all(&header.bytes)?;
                }
                _ => self.encoder.report.heading(self.out)?,
            }
        }
        self.tally.add(chunk.tally);
        if self.encoder.report.format == Format::Html {
            if self.tally.members > MOST_SHEETS {
                return Err(io::Error::other(error!(
                    TooLarge,
                    "a sheet holds at most {MOST_SHEETS} members. Split the schedule, or write CSV"
                )));
            }
            self.held.append(&mut chunk.bytes);
            self.lines.append(&mut chunk.lines);
        }
        self.out.write_all(&chunk.bytes)?;
        #[cfg(feature = "files")]
        if let Some(workbook) = &mut self.workbook {
            workbook.add(chunk.cells)?;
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
