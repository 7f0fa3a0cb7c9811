//! Many members at once. A [`Batch`] takes rows from a program. With the `files` feature, a `Schedule` takes
//! them from CSV, TSV, workbooks, TOML, JSON and JSON Lines.

mod batch;
mod columns;
#[cfg(feature = "files")]
pub(crate) mod formats;
mod heading;
#[cfg(feature = "files")]
mod materials;
#[cfg(feature = "files")]
mod options;
#[cfg(feature = "files")]
pub(crate) mod schedule;
#[cfg(all(feature = "files", feature = "grading"))]
mod specimens;

pub use batch::{Batch, Cells, key_names};
#[cfg(feature = "files")]
pub use formats::decimal::DecimalMark;
#[cfg(feature = "files")]
pub use options::{InputFormat, Options};
#[cfg(feature = "files")]
pub use schedule::Schedule;
#[cfg(all(feature = "files", feature = "grading"))]
pub use specimens::TestData;
