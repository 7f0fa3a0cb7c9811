//! Running a request.

use super::command::Command;
use super::keys::Request;
use super::outcome::{Answer, Origin, Outcome};
use crate::base::error::{Error, Result};
use crate::reference::materials::Materials;

impl Request {
    /// Runs a command. Bad input is an error inside the outcome, beside the member's `id`.
    pub fn run(mut self, command: Command, materials: &Materials) -> Outcome {
        let read = self.read_names(command, materials).and_then(|()| self.apply_preset(command));
        let result = read
            .and_then(|()| self.answer(command, materials))
            .map_err(|fault| self.in_terms_of_preset(command, fault));
        Outcome { command, result, request: self, origin: Origin::default() }
    }

    /// The outcome of a request that could not be read whole.
    pub(crate) fn refused(self, command: Command, error: Error) -> Outcome {
        Outcome { command, result: Err(error), request: self, origin: Origin::default() }
    }

    fn read_names(&mut self, command: Command, materials: &Materials) -> Result<()> {
        self.resolve(command, materials)?;
        match command {
            Command::Size => self.resolve_candidates(materials)?,
            _ => self.settle_plies(self.plies, materials)?,
        }
        self.refuse_bare_spacing()
    }

    fn answer(&self, command: Command, materials: &Materials) -> Result<Answer> {
        match command {
            Command::Lookup => self.member(materials)?.lookup().map(Answer::Lookup),
            Command::Adjust => {
                let conditions = self.unbraced_as_preset(self.conditions_of_one_duration());
                self.member(materials)?.adjust(&conditions).map(Answer::Adjust)
            }
            Command::Check => self.check(materials),
            Command::Size => self.select_size(materials),
            Command::Span => self.longest_span(materials),
        }
    }
}
