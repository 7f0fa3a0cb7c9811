//! From the cells of a row to its outcome.

use std::sync::Arc;

use super::added::{self, Offered};
use super::column::{Callout, Column, LUMBER, Own};
use super::lookalike::unread_warning;
use crate::base::error::{Error, ErrorCode, Result, error, quoted};
use crate::base::names::join;
use crate::base::units::Unit;
use crate::input::heading::{has_size, is_none};
use crate::loads::load::Load;
use crate::member::size::Size;
use crate::reference::materials::Materials;
use crate::request::Command;
use crate::request::field::Field;
use crate::request::key::Key;
use crate::request::keys::Request;
use crate::request::outcome::{Origin, Outcome};
use crate::request::value::Kind;

/// What is wrong with a row, and the column at fault.
#[derive(Clone)]
pub(in crate::input) struct Fault {
    pub column: Option<usize>,
    pub error: Error,
}

/// A cell that may name the lumber.
#[derive(Clone)]
struct CalloutCell {
    column: usize,
    kind: Callout,
    text: String,
}

/// A member, as far as its cells have been read.
#[derive(Clone, Default)]
pub(in crate::input) struct Draft {
    pub request: Request,
    pub origin: Origin,
    /// The first, of any that were found.
    pub fault: Option<Fault>,
    /// The columns with forces that are not read.
    forces: Vec<usize>,
    callouts: Vec<CalloutCell>,
    offered: Vec<Offered>,
}

pub(in crate::input) fn is_load(text: &str) -> bool {
    let has_unit = text.starts_with(|c: char| c.is_ascii_digit()) && text.contains(char::is_alphabetic);
    has_unit && Load::read_all(text, None).is_ok_and(|loads| loads.iter().any(|load| load.amount != 0.0))
}

/// Whether a cell starts with a number other than 0.
fn is_amount(text: &str) -> bool {
    let unsigned = text.trim_start_matches(['-', '−', '+', '(', ' ']);
    unsigned.chars().take_while(|c| matches!(c, '0'..='9' | '.' | ',')).any(|c| matches!(c, '1'..='9'))
}

/// The word for a check mark or an empty box.
pub(in crate::input) fn ticked(text: &str) -> &str {
    match text.trim_end_matches('\u{fe0f}') {
        "✓" | "✔" | "√" | "☑" | "☒" | "✅" => "yes",
        "☐" => "no",
        _ => text,
    }
}

/// Revit puts the family first: `Dimension Lumber: 2x10`. Any other than sawn lumber stays, to be refused.
fn without_family(text: &str) -> &str {
    let is_sawn = |family: &str| {
        let says = |word: &&str| family.to_lowercase().contains(word);
        ["lumber", "timber", "wood"].iter().any(says)
            && !["lam", "strand", "composite", "lvl", "psl", "lsl", "truss", "i-joist"].iter().any(says)
    };
    text.split_once(':').filter(|(family, _)| is_sawn(family)).map_or(text, |(_, rest)| rest.trim())
}

impl Draft {
    pub fn refuse(&mut self, column: Option<usize>, error: Error) {
        self.fault.get_or_insert(Fault { column, error });
    }

    /// Takes a cell that is not empty, with its numbers written plainly.
    pub fn take(&mut self, index: usize, column: &Column, text: &str) {
        if let Some(kind) = column.callout.filter(|&kind| kind != Callout::WithSize || has_size(text)) {
            self.callouts.push(CalloutCell { column: index, kind, text: text.to_owned() });
        }
        let taken = match column.field {
            Some(field) => self.set(field, column.by_key, text),
            None => self.pass_through(index, column, text),
        };
        if let Err(error) = taken {
            self.refuse(Some(index), error);
        }
    }

    /// Takes a cell under a key that was added since the first release, which has also passed through.
    pub fn offer(&mut self, column: usize, field: Field, text: Result<&str>) {
        if !text.as_ref().is_ok_and(|text| is_none(text)) {
            self.offered.push(Offered { column, field, text: text.map(|text| ticked(text).to_owned()) });
        }
    }

    fn set(&mut self, field: Field, by_key: bool, text: &str) -> Result<()> {
        match field.key.kind() {
            _ if is_none(text) && field.key.name() != "id" => Ok(()),
            Kind::Loads if !by_key && self.request.holds(field.key) => Err(error!(
                Ambiguous,
                "another column gives the same input. Fill in one, and join loads that add with +"
            )
            .at(field.key.name())),
            Kind::Flag => self.request.set_field(field, ticked(text)),
            _ => self.request.set_field(field, text),
        }
    }

    fn pass_through(&mut self, index: usize, column: &Column, text: &str) -> Result<()> {
        self.origin.own.push((column.name.clone(), text.to_owned()));
        if !matches!(column.own, Own::Free) && is_load(text) {
            let (text, keep) = (quoted(text), &column.keep);
            return Err(error!(
                Ambiguous,
                "{text} is a load, in a column that is not read. Name the column for the type of load, or specify {keep}"
            ));
        }
        match &column.own {
            Own::Label => return self.request.set("id", text).map(drop),
            Own::Force if is_amount(text) => self.forces.push(index),
            Own::Bearing(warning) if !is_none(text) => self.origin.warnings.push(warning.clone()),
            Own::Beside(warning) if is_amount(text) => self.origin.warnings.push(warning.clone()),
            Own::Covered(field) if !adds_nothing(text, *field) => {
                let fault = error!(
                    Ambiguous,
                    "the heading is merged over two columns, and {} in the second would be lost. Put the whole value in one cell",
                    quoted(text)
                );
                return Err(fault.at(field.key.name()));
            }
            _ => {}
        }
        Ok(())
    }

    /// Runs the member. With an error comes any column at fault.
    pub fn run(
        mut self,
        columns: &[Column],
        command: Command,
        defaults: &Request,
        materials: &Materials,
    ) -> (Outcome, Option<usize>) {
        if !self.offered.is_empty() {
            let offered = std::mem::take(&mut self.offered);
            let run = |request| Self { request, ..self.clone() }.run(columns, command, defaults, materials);
            return added::run(&self.request, offered, columns, run);
        }
        self.finish(columns, command, defaults, materials);
        let (mut outcome, column) = match self.fault {
            Some(Fault { column, error }) => (self.request.refused(command, error), column),
            None => (self.request.run(command, materials), None),
        };
        outcome.origin = self.origin;
        (outcome, column)
    }

    /// Does what needs the whole row, and fills in the defaults.
    fn finish(&mut self, columns: &[Column], command: Command, defaults: &Request, materials: &Materials) {
        if !self.forces.is_empty() && !matches!(command, Command::Lookup | Command::Adjust) {
            let keep = &columns[self.forces[0]].keep;
            let names = join(self.forces.iter().map(|&index| quoted(&columns[index].name)), "and");
            let fault = error!(
                Ambiguous,
                "the force or load under {names} would not be checked. Rename each column to its key, such as moment_weak, shear or dead, or specify {keep}"
            );
            self.refuse(Some(self.forces[0]), fault);
        }
        self.take_callouts(columns, command, defaults, materials);
        self.request.fill_for(command, defaults);
    }

    /// A callout is read only for a row that could not run without it, so it changes no answer.
    fn take_callouts(
        &mut self,
        columns: &[Column],
        command: Command,
        defaults: &Request,
        materials: &Materials,
    ) {
        let mut cells = std::mem::take(&mut self.callouts);
        cells.sort_by_key(|cell| cell.kind);
        for cell in cells.iter().filter(|cell| !is_none(&cell.text)) {
            let column = &columns[cell.column];
            let text = if cell.kind == Callout::Revit { without_family(&cell.text) } else { &cell.text };
            if let Some(key) = self.key_for(text, command, defaults, materials) {
                if let Err(error) = self.request.set_field(Field { key, unit: None }, text) {
                    self.refuse(Some(cell.column), error);
                }
                if let Own::Bearing(unread) = &column.own {
                    self.origin.warnings.retain(|warning| !Arc::ptr_eq(warning, unread));
                }
            } else if matches!(column.own, Own::Plain)
                && !(self.request.has("size") && text.parse::<Size>().is_ok())
                && lacking(&self.request, materials).is_some()
            {
                // The defaults name the lumber, and this cell may say otherwise.
                self.origin
                    .warnings
                    .push(unread_warning(&column.name, "species and grade", &column.keep).into());
            }
        }
    }

    /// The key to give a callout to, if the command needs a species, grade or size that nothing names.
    fn key_for(
        &self,
        text: &str,
        command: Command,
        defaults: &Request,
        materials: &Materials,
    ) -> Option<&'static Key> {
        let mut free = LUMBER.into_iter().filter(|name| !self.request.has(name));
        let first_free = free.next()?;
        let mut whole = self.request.clone();
        whole.fill_from(defaults);
        let lacking = lacking(&whole, materials).filter(|&name| match name {
            "size" => has_size(text) && !matches!(command, Command::Size | Command::Span),
            "grade" => command != Command::Span,
            _ => true,
        })?;
        Key::named(free.find(|&name| name == lacking).unwrap_or(first_free))
    }
}

/// The first of species, grade and size that a request does not name, in its keys or in a callout.
pub(in crate::input) fn lacking(request: &Request, materials: &Materials) -> Option<&'static str> {
    let fault = request.clone().run(Command::Lookup, materials).result.err()?;
    fault.key().filter(|key| fault.code() == ErrorCode::MissingInput && LUMBER.contains(key))
}

/// Whether a cell beside an input is only 0, or its unit over again.
fn adds_nothing(text: &str, field: Field) -> bool {
    is_none(text) || text == "0" || (field.unit.is_some() && Unit::find(text) == field.unit)
}
