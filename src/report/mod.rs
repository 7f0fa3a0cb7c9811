//! Results as text, JSON, CSV, Markdown and HTML. A report renders what the engine calculated, and computes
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
mod options;
mod pages;
mod records;
mod schedule;
mod write;

pub use formats::schema::request_schema;
pub use options::{Format, Report};
#[cfg(feature = "grading")]
pub use pages::grading::Graded;
pub use pages::list::Listing;
pub use records::records;
pub use schedule::tally::Tally;
pub use write::message_text;
