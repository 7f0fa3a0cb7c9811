//! A report's format and title block.

use crate::base::names::choices;
use crate::report::formats::html::TitleBlock;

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
    pub(super) format: Format,
    pub(super) color: bool,
    pub(super) title_block: TitleBlock,
}

impl Report {
    /// A report with no color.
    pub fn new(format: Format) -> Self {
        Self { format, color: false, title_block: TitleBlock::default() }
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
}
