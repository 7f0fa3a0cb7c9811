//! Results as flat records, for a data frame.

use serde::{Serialize, Serializer};

use crate::base::number::Number;
use crate::report::formats::cell::Cell;
use crate::report::schedule::columns::Columns;
use crate::report::schedule::row::Row;
use crate::request::outcome::Outcome;

/// Serializes as a list with an object for each row of the CSV, under the same headings. An empty cell is null.
///
/// ```
/// use latewood::{Command, Materials, Request};
///
/// let mut request = Request::new();
/// request.set("species", "2x10 SYP No.2")?;
/// let outcomes = [request.run(Command::Lookup, &Materials::new())];
/// let records = serde_json::to_value(latewood::report::records(&outcomes)).unwrap();
/// assert_eq!(records[0]["fb_reference_psi"], 800);
/// # Ok::<(), latewood::Error>(())
/// ```
pub fn records(outcomes: &[Outcome]) -> impl Serialize {
    Records(outcomes.chunk_by(|a, b| a.command == b.command).map(|run| (Columns::of(run), run)).collect())
}

/// Each run of outcomes from one command, with its columns.
struct Records<'a>(Vec<(Columns, &'a [Outcome])>);

impl Serialize for Records<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.iter().flat_map(|(columns, outcomes)| {
            outcomes.iter().flat_map(Row::all).map(move |row| Record { columns, row })
        }))
    }
}

struct Record<'a> {
    columns: &'a Columns,
    row: Row<'a>,
}

impl Serialize for Record<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.columns.header().zip(self.columns.cells(&self.row)))
    }
}

impl Serialize for Cell<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Text(text) if !text.is_empty() => serializer.serialize_str(text),
            Self::Sentences(notes) if !notes.is_empty() => serializer.serialize_str(&notes.join(" ")),
            Self::Flag(flag) => serializer.serialize_bool(*flag),
            Self::Exact(value) => Number::from(*value).serialize(serializer),
            Self::Number(value) => Number(*value).serialize(serializer),
            Self::Text(_) | Self::Sentences(_) | Self::Empty => serializer.serialize_none(),
        }
    }
}
