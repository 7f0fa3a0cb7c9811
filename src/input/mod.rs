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

pub(crate) mod formats;
mod heading;
mod options;
pub(crate) mod schedule;
#[cfg(feature = "grading")]
mod specimens;

use std::io::Read;

pub use formats::decimal::DecimalMark;
use formats::source;
pub use options::{InputFormat, Options};
pub use schedule::Schedule;
#[cfg(feature = "grading")]
pub use specimens::TestData;

use crate::base::error::Result;
use crate::reference::materials::Materials;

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
