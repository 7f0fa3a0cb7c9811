//! The results for a run of members, encoded on any thread.

use std::borrow::Borrow;
use std::io;

use crate::base::units::Units;
use crate::report::formats::csv::CsvRows;
#[cfg(feature = "files")]
use crate::report::formats::xlsx::{self, Mark};
use crate::report::options::{Format, Report};
use crate::report::pages::outcome as page;
use crate::report::pages::summary::{self, Line};
use crate::report::schedule::columns::Columns;
use crate::report::schedule::row::Row;
use crate::report::schedule::tally::Tally;
use crate::request::outcome::Outcome;

#[derive(Default)]
pub(crate) struct Chunk {
    pub tally: Tally,
    pub bytes: Vec<u8>,
    /// For the summary table of text, Markdown and HTML.
    pub lines: Vec<Line>,
    #[cfg(feature = "files")]
    pub workbook_rows: Vec<xlsx::Row>,
}

/// What every chunk is encoded with.
pub(crate) struct Encoder {
    pub report: Report,
    pub columns: Columns,
    pub units: Units,
}

impl Encoder {
    pub fn encode(&self, outcomes: impl Iterator<Item = impl Borrow<Outcome>>) -> io::Result<Chunk> {
        let (mut chunk, mut csv) = (Chunk::default(), CsvRows::new());
        for outcome in outcomes {
            self.add(outcome.borrow(), &mut chunk, &mut csv)?;
        }
        if self.report.format == Format::Csv {
            chunk.bytes = csv.into_bytes()?;
        }
        Ok(chunk)
    }

    fn add(&self, outcome: &Outcome, chunk: &mut Chunk, csv: &mut CsvRows) -> io::Result<()> {
        chunk.tally.count(outcome);
        let lines = || summary::lines(&self.columns, outcome, self.units).into_iter();
        match self.report.format {
            Format::Csv => Row::all(outcome).try_for_each(|row| csv.row(self.columns.cells(&row)))?,
            Format::Jsonl => self.report.write(outcome, &mut chunk.bytes)?,
            Format::Json => {
                for part in outcome.parts() {
                    chunk.bytes.extend(b",\n");
                    serde_json::to_writer(&mut chunk.bytes, &part)?;
                }
            }
            #[cfg(feature = "files")]
            Format::Xlsx => {
                let failed = (outcome.passes() == Some(false)).then_some(Mark::Failed);
                let mark = if outcome.answer().is_err() { Some(Mark::Refused) } else { failed };
                let rows = Row::all(outcome).map(|row| xlsx::Row::new(self.columns.cells(&row), mark));
                chunk.workbook_rows.extend(rows);
            }
            Format::Html => {
                chunk.bytes.extend(self.report.member_page(outcome).bytes());
                chunk.lines.extend(lines().map(Line::bare));
            }
            _ if outcome.explains() => {
                self.report.part(&page::of(outcome), &mut chunk.bytes)?;
                chunk.bytes.push(b'\n');
                chunk.lines.extend(lines().map(Line::bare));
            }
            _ => chunk.lines.extend(lines()),
        }
        Ok(())
    }
}
