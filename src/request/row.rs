//! One member of many, from a script.

use serde::{Deserialize, Deserializer};

use super::command::Command;
use super::entries::Given;
use super::keys::Request;
use super::outcome::Outcome;
use crate::base::error::Error;
use crate::reference::materials::Materials;

/// A request that keeps its first fault in place of returning it, so that a bad member still has an
/// [`Outcome`], with its `id`. It deserializes from an object of keys.
///
/// ```
/// use latewood::{Command, Materials, Row};
///
/// let mut row = Row::new();
/// row.set("wett", "yes").set("id", "J1");
/// let outcome = row.run(Command::Adjust, &Materials::new());
/// assert_eq!((outcome.id(), outcome.answer().is_err()), (Some("J1"), true));
/// ```
#[derive(Clone, Debug, Default)]
pub struct Row {
    pub(crate) request: Request,
    pub(crate) fault: Option<Error>,
    origin: super::outcome::Origin,
}

impl Row {
    /// A row with nothing set.
    pub fn new() -> Self {
        Self::default()
    }

    /// As [`Request::set`].
    pub fn set(&mut self, name: &str, text: &str) -> &mut Self {
        if let Err(fault) = self.request.set(name, text) {
            self.fault.get_or_insert(fault);
        }
        self
    }

    /// Adds a cell of the user's own, which passes through to the outcome.
    pub fn keep(&mut self, name: &str, text: &str) -> &mut Self {
        self.origin.own.push((name.into(), text.to_owned()));
        self
    }

    /// Makes it member `number` of a schedule, from 1, which takes what it lacks from `defaults`.
    pub fn in_schedule(&mut self, number: u64, command: Command, defaults: &Self) -> &mut Self {
        self.origin.row = Some(number);
        self.request.fill_for(command, &defaults.request);
        self.fault = self.fault.take().or_else(|| Some(defaults.fault.clone()?.within("defaults")));
        self
    }

    /// As [`Request::run`].
    pub fn run(self, command: Command, materials: &Materials) -> Outcome {
        let mut outcome = match self.fault {
            Some(fault) => self.request.refused(command, fault),
            None => self.request.run(command, materials),
        };
        if let (Err(error), Some(number)) = (&mut outcome.result, self.origin.row) {
            *error = error.clone().within(format!("member {number}"));
        }
        outcome.origin = self.origin;
        outcome
    }
}

impl<'de> Deserialize<'de> for Row {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut row = Self::new();
        row.fault = row.request.set_all(&Given::deserialize(deserializer)?, |_, _| false).err();
        Ok(row)
    }
}
