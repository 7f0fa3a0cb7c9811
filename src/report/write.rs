//! One outcome or one page, in the report's format.

use std::io::{self, Write};

use serde::Serialize;

use crate::base::error::error;
use crate::report::document::{Document, one_line};
use crate::report::formats::{csv, html, markdown, text};
use crate::report::options::{Format, Report};
use crate::report::pages::outcome as page;
use crate::request::outcome::Outcome;

impl Report {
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
            Format::Text | Format::Markdown => self.page(&page::of(outcome), out),
        }
    }

    pub(super) fn json(&self, value: &impl Serialize, out: &mut dyn Write) -> io::Result<()> {
        match self.format {
            Format::Jsonl => serde_json::to_writer(&mut *out, value)?,
            _ => serde_json::to_writer_pretty(&mut *out, value)?,
        }
        out.write_all(b"\n")
    }

    /// A whole report of one page. As CSV, it is its first table.
    pub(super) fn page(&self, page: &Document, out: &mut dyn Write) -> io::Result<()> {
        self.heading(out)?;
        self.part(page, out)
    }

    /// The title block of Markdown and of text, where one was given.
    pub(super) fn heading(&self, out: &mut dyn Write) -> io::Result<()> {
        let given = self.title_block.given().into_iter().filter(|(_, text)| !text.is_empty());
        let given: Vec<_> = given.map(|(name, text)| format!("{name}: {text}")).collect();
        if given.is_empty() || !matches!(self.format, Format::Text | Format::Markdown) {
            return Ok(());
        }
        self.part(&Document::of(|page| page.text(given.join("; "))), out)?;
        out.write_all(b"\n")
    }

    pub(super) fn part(&self, page: &Document, out: &mut dyn Write) -> io::Result<()> {
        match self.format {
            Format::Html => {
                out.write_all(html::file(&html::page(&self.title_block, "", &[], page), page).as_bytes())
            }
            Format::Csv => out.write_all(&csv::render(page)?),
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
    if folded { text::wrap(message, "", "  ") } else { one_line(message) }
}
