//! What the user says about a file.

use super::formats::decimal::DecimalMark;
use crate::base::names::choices;
use crate::base::setters::setters;
use crate::request::keys::Request;

choices! {
    /// The format of a schedule. It parses from its name or a file's extension.
    InputFormat {
        /// Text with commas, semicolons, tabs or bars between its cells.
        Csv = "csv" | "tsv" | "tab",
        /// An Excel or OpenDocument workbook.
        Workbook = "workbook" | "xlsx" | "xlsm" | "xlsb" | "xls" | "ods",
        /// `[defaults]`, and a `[[member]]` for each member.
        Toml = "toml",
        /// An array of objects, or the shape that TOML has.
        Json = "json",
        /// An object on each line.
        Jsonl = "jsonl" | "ndjson",
    }
}

/// How to read a file, where it cannot speak for itself.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Options {
    pub(super) format: Option<InputFormat>,
    pub(super) sheet: Option<String>,
    pub(super) decimal: Option<DecimalMark>,
    pub(super) keep: Vec<String>,
    pub(super) defaults: Request,
}

impl Options {
    /// Everything is told from the file.
    pub fn new() -> Self {
        Self::default()
    }

    setters! {
        /// The format. The default is that of the name's extension, or else of the contents.
        format: InputFormat,
        /// The sheet of a workbook, by name or by number from 1. The default is the first with a header.
        sheet: String,
        /// The decimal mark, for a file whose numbers do not settle it.
        decimal: DecimalMark,
        /// Inputs for every row that does not give its own. They win over a file's `[defaults]`.
        defaults: Request,
    }

    /// Lets a column that looks like an input pass through as the user's own.
    pub fn keep(mut self, column: &str) -> Self {
        self.keep.push(column.to_owned());
        self
    }
}
