//! Rows that a program holds, such as those of a data frame, under a spreadsheet's headings.

use serde::{Deserialize, Deserializer};

use super::columns::column::{self, Column, Own};
use super::columns::draft::Draft;
use super::columns::{header, names};
use crate::base::error::Result;
use crate::reference::materials::Materials;
use crate::request::Command;
use crate::request::entries::Given;
use crate::request::field::Field;
use crate::request::outcome::Outcome;
use crate::request::row::Row;

/// The cells of one row, each under its heading. It deserializes from an object.
#[derive(Clone, Debug, Default)]
pub struct Cells {
    /// Each heading, and whether its column is kept.
    headings: Vec<(String, bool)>,
    values: Vec<Given>,
    /// What was given in place of an object.
    stray: Option<Given>,
}

impl Cells {
    /// A row with no cells.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a cell. The same heading again, at once, makes the cell a list, as of loads.
    pub fn push(&mut self, heading: &str, text: &str) -> &mut Self {
        self.add(heading, false, Given::Text(text.to_owned()))
    }

    /// Adds a cell of the user's own, which passes through whatever its heading looks like.
    pub fn keep(&mut self, heading: &str, text: &str) -> &mut Self {
        self.add(heading, true, Given::Text(text.to_owned()))
    }

    fn add(&mut self, heading: &str, kept: bool, value: Given) -> &mut Self {
        let repeats = self.headings.last().is_some_and(|(last, _)| last == heading);
        match self.values.last_mut().filter(|_| repeats) {
            Some(Given::List(items)) => items.push(value),
            Some(first) => *first = Given::List(vec![first.clone(), value]),
            None => {
                self.headings.push((heading.to_owned(), kept));
                self.values.push(value);
            }
        }
        self
    }
}

impl<'de> Deserialize<'de> for Cells {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(match Given::deserialize(deserializer)? {
            Given::Entries(entries) => {
                let (headings, values) =
                    entries.into_iter().map(|(name, value)| ((name, false), value)).unzip();
                Self { headings, values, stray: None }
            }
            stray => Self { stray: Some(stray), ..Self::new() },
        })
    }
}

/// Runs rows whose headings are read as a file's are: `Mark`, `Span (ft)`, and columns of the user's own.
///
/// ```
/// use latewood::input::{Batch, Cells};
/// use latewood::{Command, Materials, Row};
///
/// let mut batch = Batch::new(Command::Adjust, Row::new(), &Materials::new());
/// let mut cells = Cells::new();
/// cells.push("Mark", "J1").push("Lumber", "2x10 SPF #2").push("Lu (ft)", "4").push("Level", "Roof");
/// let outcome = batch.run(1, &cells);
/// assert_eq!((outcome.id(), outcome.answer().is_ok()), (Some("J1"), true));
/// assert!(batch.run(2, cells.push("wett", "yes")).answer().is_err());
/// ```
pub struct Batch {
    command: Command,
    defaults: Row,
    materials: Materials,
    /// Those of the last row, since the next is likely to have the same.
    headings: Vec<(String, bool)>,
    columns: Result<Vec<Column>>,
    notices: Vec<String>,
}

impl Batch {
    /// Each row takes what it lacks from `defaults`.
    pub fn new(command: Command, defaults: Row, materials: &Materials) -> Self {
        let materials = materials.clone();
        Self {
            command,
            defaults,
            materials,
            headings: Vec::new(),
            columns: Ok(Vec::new()),
            notices: Vec::new(),
        }
    }

    /// Runs member `number`, from 1. A heading that would refuse a file is an error in the outcome.
    pub fn run(&mut self, number: u64, cells: &Cells) -> Outcome {
        if self.headings != cells.headings {
            self.read_headings(&cells.headings);
        }
        let mut draft = draft(self.columns.as_deref().map_err(Clone::clone), cells);
        if let Some(fault) = &self.defaults.fault {
            draft.refuse(None, fault.clone().within("defaults"));
        }
        draft.origin.row = Some(number);
        let columns = self.columns.as_deref().unwrap_or_default();
        let (mut outcome, at_fault) =
            draft.run(columns, self.command, &self.defaults.request, &self.materials);
        if outcome.result.is_err() {
            column::locate(&mut outcome, &format!("member {number}"), columns, at_fault);
        }
        outcome
    }

    /// What the user should be told once: the columns so far that are neither read nor kept.
    pub fn notices(&self) -> &[String] {
        &self.notices
    }

    fn read_headings(&mut self, headings: &[(String, bool)]) {
        /// Rows that each have headings of their own must not fill the screen.
        const MOST_NOTICES: usize = 10;
        (self.headings, self.columns) = (headings.to_vec(), header::of_program(headings));
        let columns = self.columns.as_deref().unwrap_or_default();
        let shown = |index: usize| !columns[index].unnamed && !matches!(columns[index].own, Own::Free);
        for notice in column::notices(columns, shown) {
            if self.notices.len() < MOST_NOTICES && !self.notices.contains(&notice) {
                self.notices.push(notice);
            }
        }
    }
}

fn draft(columns: Result<&[Column]>, cells: &Cells) -> Draft {
    let mut draft = Draft::default();
    if let Some(Err(fault)) = cells.stray.as_ref().map(|stray| draft.request.set_all(stray, |_, _| false)) {
        draft.refuse(None, fault);
    }
    match columns {
        Ok(columns) => {
            for (index, (column, value)) in columns.iter().zip(&cells.values).enumerate() {
                take(&mut draft, index, column, value);
            }
        }
        Err(fault) => {
            let is_label = |heading: &str| names::key_of(heading).is_some_and(|key| key.name() == "id");
            let label = cells.headings.iter().position(|(heading, kept)| !kept && is_label(heading));
            draft.request.id = label.map(|index| cells.values[index].text()).filter(|id| !id.is_empty());
            draft.refuse(None, fault);
        }
    }
    draft
}

fn take(draft: &mut Draft, index: usize, column: &Column, value: &Given) {
    if let (Some(field), Given::List(_) | Given::Entries(_)) = (column.field, value) {
        if let Err(fault) = draft.request.set_given(field, value) {
            draft.refuse(Some(index), fault);
        }
        return;
    }
    let text = value.text();
    if !text.trim().is_empty() {
        draft.take(index, column, &text);
        if let Some(field) = column.added {
            draft.offer(index, field, Ok(&text));
        }
    }
}

/// The key that each heading is read as, with any unit that it carries: `span_ft` for `Span (ft)`, and `id`
/// for `Mark`. None stands for a column of the user's own, which may yet hold a callout.
///
/// # Errors
/// If a heading may be a misspelled input, has a wrong unit, or names the same key as another.
pub fn key_names(headings: &[String]) -> Result<Vec<Option<String>>> {
    let with_unit = |Field { key, unit }| {
        unit.map_or(key.name().to_owned(), |unit| format!("{}_{}", key.name(), unit.suffix()))
    };
    let name = |column: &Column| match column.own {
        Own::Label => Some("id".to_owned()),
        _ => column.field.or(column.added).map(with_unit),
    };
    let headings: Vec<_> = headings.iter().map(|heading| (heading.clone(), false)).collect();
    Ok(header::of_program(&headings)?.iter().map(name).collect())
}
