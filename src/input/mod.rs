//! Schedules from the files that engineers have: CSV, TSV, workbooks, TOML, JSON and JSON Lines.
//!
//! ```
//! use latewood::input::{Options, Schedule};
//! use latewood::{Command, Materials};
//!
//! let csv = "Mark;Species;Grade;Size;Lu (ft)\nJ1;SPF;2;2x10;4,5\nJ2;SPF;No.9;2x10;0\n";
//! let schedule = Schedule::read(csv.as_bytes(), "floor.csv", &Options::new())?;
//! let outcomes: Vec<_> = schedule.run(Command::Adjust, &Materials::new()).collect::<Result<_, _>>()?;
//! assert!(outcomes[0].answer().is_ok());
//! assert!(outcomes[1].answer().unwrap_err().to_string().starts_with("row 3, column C"));
//! # Ok::<(), latewood::Error>(())
//! ```

mod decimal;
mod delimited;
#[cfg(feature = "grading")]
mod fixed;
mod grid;
mod header;
mod layout;
#[cfg(feature = "grading")]
mod measured;
mod ods;
pub(crate) mod schedule;
pub(crate) mod sheet;
pub(crate) mod source;
#[cfg(feature = "grading")]
mod specimens;
mod structured;
mod workbook;

use std::io::Read;

pub use decimal::DecimalMark;
pub use schedule::Schedule;
#[cfg(feature = "grading")]
pub use specimens::TestData;

use crate::base::error::Result;
use crate::base::names::choices;
use crate::base::setters::setters;
use crate::reference::materials::Materials;
use crate::request::keys::Request;

choices! {
    /// The format of a schedule. It parses from its name or a file's extension.
    InputFormat {
        /// Text with commas, semicolons, tabs or bars between its cells.
        Csv = "csv" | "tsv" | "tab",
        /// An Excel or OpenDocument workbook.
        Workbook = "workbook" | "xlsx" | "xlsm" | "xls" | "ods",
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
    format: Option<InputFormat>,
    sheet: Option<String>,
    decimal: Option<DecimalMark>,
    keep: Vec<String>,
    defaults: Request,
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

impl Materials {
    /// As [`with_toml`](Self::with_toml), from a file in any of the encodings that a schedule may have.
    ///
    /// # Errors
    /// As `with_toml`; and if the file cannot be read or is over 16 MB.
    pub fn with_file(self, name: &str, file: impl Read) -> Result<Self> {
        let text = source::Source::new(file).and_then(|source| source.lines()?.whole(source::LARGEST_TOML));
        self.with_toml(name, &text.map_err(|error| error.within(name))?)
    }
}
