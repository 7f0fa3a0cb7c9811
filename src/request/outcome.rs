//! Running a request, and what comes of it.

use std::sync::Arc;

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::Command;
use super::keys::{Key, Request};
use crate::error::{Error, Result};
use crate::names::join;
use crate::number::Pairs;
use crate::working::{Fields, Notes};
use crate::{Adjusted, Materials, Reference};

/// The typed result of a [`Command`].
#[derive(Clone, Debug)]
#[non_exhaustive]
// A schedule makes one for each row and drops it at once; a box would cost an allocation each time.
#[allow(clippy::large_enum_variant)]
pub enum Answer {
    /// From [`Command::Lookup`].
    Lookup(Reference),
    /// From [`Command::Adjust`].
    Adjust(Adjusted),
}

/// A request with its answer or its error. It serializes as the command line's JSON.
#[derive(Clone, Debug)]
pub struct Outcome {
    pub(crate) command: Command,
    pub(crate) request: Request,
    pub(crate) result: Result<Answer>,
    pub(crate) origin: Origin,
}

/// Where in a file a request stood, and the user's own cells beside it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Origin {
    pub row: Option<u64>,
    /// The column at fault.
    pub column: Option<Arc<str>>,
    pub own: Vec<(Arc<str>, String)>,
}

impl Request {
    /// Runs a command. Bad input is an error inside the outcome, beside the member's `id`.
    pub fn run(self, command: Command, materials: &Materials) -> Outcome {
        Outcome { command, result: self.answer(command, materials), request: self, origin: Origin::default() }
    }

    /// The outcome of a request that could not be read whole.
    pub(crate) fn refused(self, command: Command, error: Error) -> Outcome {
        Outcome { command, result: Err(error), request: self, origin: Origin::default() }
    }

    fn answer(&self, command: Command, materials: &Materials) -> Result<Answer> {
        match command {
            Command::Lookup => self.member(materials)?.lookup().map(Answer::Lookup),
            Command::Adjust => self.member(materials)?.adjust(&self.conditions()).map(Answer::Adjust),
        }
    }
}

impl Outcome {
    /// The answer.
    ///
    /// # Errors
    /// If the request was refused.
    pub fn answer(&self) -> Result<&Answer, &Error> {
        self.result.as_ref()
    }

    /// The user's label for the member.
    pub fn id(&self) -> Option<&str> {
        self.request.id.as_deref()
    }

    /// Its row in a schedule: as a spreadsheet shows it, or the member's place in a list, from 1.
    pub fn row(&self) -> Option<u64> {
        self.origin.row
    }

    /// Whether the member passes, for an answer that passes or fails.
    pub fn passes(&self) -> Option<bool> {
        None
    }

    /// The answer's assumptions and warnings, and which inputs had no bearing on it.
    pub fn notes(&self) -> Notes {
        let mut notes = match &self.result {
            Ok(Answer::Lookup(reference)) => reference.notes(),
            Ok(Answer::Adjust(adjusted)) => adjusted.notes(),
            Err(_) => return Notes::default(),
        };
        let mut unused =
            self.request.keys().filter(|key| !key.is_used_by(self.command)).map(Key::name).peekable();
        if unused.peek().is_some() {
            notes.assume(format!("{} makes no use of {}.", self.command, join(unused, "or")));
        }
        notes
    }

    pub(crate) fn explains(&self) -> bool {
        self.request.explain == Some(true)
    }
}

impl Serialize for Outcome {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        if let Some(id) = self.id() {
            map.serialize_entry("id", id)?;
        }
        let Origin { row, column, own } = &self.origin;
        if let Some(row) = row {
            map.serialize_entry("row", row)?;
        }
        if let Some(column) = column {
            map.serialize_entry("column", &**column)?;
        }
        if !own.is_empty() {
            map.serialize_entry("columns", &Pairs(|| own.iter().map(|(name, text)| (&**name, text))))?;
        }
        match &self.result {
            Ok(Answer::Lookup(reference)) => reference.fields(&mut map, self.explains())?,
            Ok(Answer::Adjust(adjusted)) => adjusted.fields(&mut map, self.explains())?,
            Err(error) => map.serialize_entry("error", error)?,
        }
        if self.result.is_ok() {
            self.notes().fields(&mut map, false)?;
        }
        map.end()
    }
}
