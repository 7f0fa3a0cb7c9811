//! Results as text, JSON, CSV, Markdown and HTML. A report renders what the engine worked out, and computes
//! nothing itself.
//!
//! ```
//! use latewood::report::{Format, Report};
//! use latewood::{Command, Materials, Request};
//!
//! let mut request = Request::new();
//! request.set("species", "SPF")?.set("grade", "Stud")?.set("size", "2x4")?;
//! let mut text = Vec::new();
//! Report::new(Format::Markdown).write(&request.run(Command::Adjust, &Materials::new()), &mut text)?;
//! assert!(text.starts_with(b"## Spruce-Pine-Fir Stud 2x4"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod document;
mod drawings;
mod formats;
mod pages;
mod schedule;

use std::io::{self, Write};

use document::{Block, Document};
pub use formats::schema::request_schema;
#[cfg(feature = "grading")]
pub use pages::grading::Graded;
pub use pages::list::Listing;
pub use schedule::many::Tally;
use serde::Serialize;

use crate::base::error::error;
use crate::base::names::choices;
use crate::request::outcome::Outcome;
use formats::csv::CsvRows;
use formats::{html, markdown, text};

choices! {
    /// A format for results. It parses from its name or a file's extension.
    Format {
        /// For a terminal of 100 columns.
        Text = "text" | "txt",
        /// An object for one member, and an array for many.
        Json = "json",
        /// A line of JSON for each member.
        Jsonl = "jsonl" | "ndjson",
        /// A row for each member.
        Csv = "csv",
        /// Markdown, with tables.
        Markdown = "markdown" | "md",
        /// A calculation sheet: one file, with no script and nothing to fetch, that prints on US Letter.
        Html = "html" | "htm",
        /// An Excel workbook with a row for each member. It needs the `files` feature.
        Xlsx = "xlsx",
    }
}

/// Writes results in one format.
#[derive(Clone, Debug)]
#[must_use]
pub struct Report {
    format: Format,
    color: bool,
    title_block: html::TitleBlock,
}

impl Report {
    /// A report with no color.
    pub fn new(format: Format) -> Self {
        Self { format, color: false, title_block: html::TitleBlock::default() }
    }

    /// Whether text may use a terminal's colors.
    pub fn color(self, color: bool) -> Self {
        Self { color, ..self }
    }

    /// The project, for the title block of a sheet or of Markdown.
    pub fn project(mut self, project: &str) -> Self {
        self.title_block.project = project.to_owned();
        self
    }

    /// The engineer, for the title block.
    pub fn engineer(mut self, engineer: &str) -> Self {
        self.title_block.engineer = engineer.to_owned();
        self
    }

    /// The date, for the title block, as it is to be shown. No clock is read.
    pub fn date(mut self, date: &str) -> Self {
        self.title_block.date = date.to_owned();
        self
    }

    /// Writes the outcome for one member.
    ///
    /// # Errors
    /// If `out` cannot be written.
    pub fn write(&self, outcome: &Outcome, out: &mut dyn Write) -> io::Result<()> {
        match self.format {
            Format::Json => self.json(outcome, out),
            Format::Jsonl => outcome.parts().try_for_each(|part| self.json(&part, out)),
            Format::Csv | Format::Xlsx => self.write_all(std::slice::from_ref(outcome), out).map(drop),
            Format::Html => out.write_all(self.sheet(std::slice::from_ref(outcome)).as_bytes()),
            Format::Text | Format::Markdown => self.page(&pages::outcome::of(outcome), out),
        }
    }

    fn json(&self, value: &impl Serialize, out: &mut dyn Write) -> io::Result<()> {
        match self.format {
            Format::Jsonl => serde_json::to_writer(&mut *out, value)?,
            _ => serde_json::to_writer_pretty(&mut *out, value)?,
        }
        out.write_all(b"\n")
    }

    /// A whole report of one page. As CSV, it is its first table.
    fn page(&self, page: &Document, out: &mut dyn Write) -> io::Result<()> {
        self.heading(out)?;
        self.part(page, out)
    }

    /// The title block of Markdown and of text, where one was given.
    fn heading(&self, out: &mut dyn Write) -> io::Result<()> {
        let given = self.title_block.given().into_iter().filter(|(_, text)| !text.is_empty());
        let given: Vec<_> = given.map(|(name, text)| format!("{name}: {text}")).collect();
        if given.is_empty() || !matches!(self.format, Format::Text | Format::Markdown) {
            return Ok(());
        }
        self.part(&Document::of(|page| page.text(given.join("; "))), out)?;
        out.write_all(b"\n")
    }

    fn part(&self, page: &Document, out: &mut dyn Write) -> io::Result<()> {
        match self.format {
            Format::Html => {
                out.write_all(html::file(&html::page(&self.title_block, &[], page), page).as_bytes())
            }
            Format::Csv => {
                let mut rows = CsvRows::default();
                if let Some(Block::Table(table)) =
                    page.blocks.iter().find(|block| matches!(block, Block::Table(_)))
                {
                    rows.text_row(&table.header)?;
                    for row in &table.rows {
                        let plain = |(cell, &numeric): (&String, _)| {
                            if numeric { cell.replace(',', "") } else { cell.clone() }
                        };
                        let mut cells: Vec<_> = row.iter().zip(&table.numeric).map(plain).collect();
                        cells.resize(table.header.len(), String::new());
                        rows.text_row(&cells)?;
                    }
                }
                out.write_all(&rows.bytes)
            }
            Format::Xlsx => {
                Err(io::Error::other(error!(NotApplicable, "only members go in a workbook. Use csv")))
            }
            Format::Markdown => out.write_all(markdown::render(page).as_bytes()),
            _ => out.write_all(text::render(page, self.color).as_bytes()),
        }
    }
}

/// A message with nothing in it that a terminal obeys: on one line, or `folded` to 100 columns.
pub fn message_text(message: &str, folded: bool) -> String {
    if folded { text::wrap(message, "", "  ") } else { document::one_line(message) }
}
