//! A column of a schedule: an input, or the user's own.

use std::sync::Arc;

use crate::base::error::{Error, quoted};
use crate::base::names::{join, normalize};
use crate::base::notes::Note;
use crate::input::heading::letters;
use crate::request::field::Field;
use crate::request::outcome::Outcome;
use crate::request::value::Kind;

/// The keys that a callout may hold.
pub(in crate::input) const LUMBER: [&str; 3] = ["species", "grade", "size"];

pub(in crate::input) struct Column {
    /// As the header has it, or else its letter.
    pub name: Arc<str>,
    pub unnamed: bool,
    /// None for a column of the user's own.
    pub field: Option<Field>,
    /// What is made of its cells, if it is the user's own.
    pub own: Own,
    /// It may name the lumber, for a row that does not.
    pub callout: Option<Callout>,
    /// The key that it names, if that came after the first release, in which the column passed through.
    pub added: Option<Field>,
    /// A program named it by its key, so it is read as that key is in JSON.
    pub by_key: bool,
    /// How the user would say that it is their own, as in `--keep "Level"`.
    pub keep: String,
}

/// What is made of a cell that passes through.
pub(in crate::input) enum Own {
    /// The user has said that it is no input, so it may look like one.
    Free,
    /// It must not be a load.
    Plain,
    /// It is the member's label too.
    Label,
    /// It must not be a number.
    Force,
    /// It draws this warning.
    Bearing(Arc<Note>),
    /// A number draws this warning, since it may be the rest of the input to its left.
    Beside(Arc<Note>),
    /// It must be empty, since the heading of this input is merged over it.
    Covered(Field),
}

/// How surely a heading says that its cells name the lumber.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::input) enum Callout {
    /// Only a cell with a size in it does, as under `Member`.
    WithSize,
    /// Revit's `Family and Type`.
    Revit,
    /// Any cell does, as under `Species/Grade`.
    Always,
}

impl Column {
    pub fn key(&self) -> Option<&'static str> {
        self.field.map(|field| field.key.name())
    }

    pub fn is_label(&self) -> bool {
        self.key() == Some("id") || matches!(self.own, Own::Label)
    }

    /// Whether its cells have numbers, and so a decimal mark.
    pub fn is_numeric(&self) -> bool {
        self.field.is_some_and(takes_numbers)
    }
}

pub(in crate::input) fn takes_numbers(field: Field) -> bool {
    !matches!(field.key.kind(), Kind::Text | Kind::Choice(_)) && field.key.name() != "candidates"
}

/// Names those of the user's own columns that are `shown`, by their places.
pub(in crate::input) fn notices(columns: &[Column], shown: impl Fn(usize) -> bool) -> Vec<String> {
    let lacks_lumber = LUMBER.iter().any(|&key| columns.iter().all(|column| column.key() != Some(key)));
    let (mut unread, mut callouts) = (Vec::new(), Vec::new());
    let own = columns.iter().enumerate().filter(|(index, column)| column.field.is_none() && shown(*index));
    for (_, column) in own {
        if column.callout.is_some() && lacks_lumber {
            callouts.push(quoted(&column.name));
        } else if !column.is_label() && column.added.is_none() {
            unread.push(quoted(&column.name));
        }
    }
    let notice = |(names, how): (Vec<String>, &str)| {
        (!names.is_empty()).then(|| format!("passed through, and {how}: {}", join(names, "and")))
    };
    let lists = [
        (unread, "not read as input"),
        (callouts, "read only where no column or default names the species, grade or size"),
    ];
    lists.into_iter().filter_map(notice).collect()
}

/// Says where an outcome's error stands: in the row called `row`, and in the column at fault, if one is.
pub(in crate::input) fn locate(
    outcome: &mut Outcome,
    row: &str,
    columns: &[Column],
    at_fault: Option<usize>,
) {
    let Err(error) = &mut outcome.result else { return };
    let names = |error: &Error, column: &Column| {
        column.field.or(column.added).is_some_and(|field| Some(field.key.name()) == error.key())
    };
    let index = at_fault.or_else(|| columns.iter().position(|column| names(error, column)));
    let column = index.and_then(|index| columns.get(index));
    let mut place = row.to_owned();
    // A key is named by the message itself.
    if !column.is_some_and(|column| column.by_key) {
        place.extend(index.map(|index| format!(", column {}", letters(index))));
        let is_telling =
            |column: &&Column| !column.unnamed && error.key().map(normalize) != Some(normalize(&column.name));
        place.extend(column.filter(is_telling).map(|column| format!(" {}", quoted(&column.name))));
        outcome.origin.column = column.map(|column| column.name.clone());
    }
    *error = error.clone().within(place);
}
