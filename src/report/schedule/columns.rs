//! The columns of one schedule's results: `id` and the row, the user's own columns, then the answer.

use std::collections::HashSet;
use std::sync::Arc;

use crate::report::formats::cell::Cell;
use crate::report::schedule::catalog::{self, Column};
use crate::report::schedule::row::Row;
use crate::request::Command;
use crate::request::outcome::Outcome;

pub(crate) struct Columns {
    pub command: Command,
    /// The headings of the user's own columns, as they were typed.
    pub own: Vec<Arc<str>>,
    all: Vec<Column>,
}

impl Columns {
    pub fn new(command: Command, numbered: bool, own: Vec<Arc<str>>) -> Self {
        let (labels, results) = (catalog::labels(numbered), catalog::results(command));
        let taken: HashSet<_> =
            labels.iter().chain(&results).map(|column| column.name.to_ascii_lowercase()).collect();
        let passed_through = own.iter().cloned().map(|heading| {
            let suffix = if taken.contains(&heading.to_ascii_lowercase()) { " (input)" } else { "" };
            Column::new(format!("{heading}{suffix}"), move |row| Some(row.own.under(&heading).into()))
        });
        let all = labels.into_iter().chain(passed_through).chain(results).collect();
        Self { command, own, all }
    }

    /// With each of the user's own columns that any of the outcomes has.
    pub fn of(outcomes: &[Outcome]) -> Self {
        let mut seen = HashSet::new();
        let headings = outcomes.iter().flat_map(|outcome| &outcome.origin.own).map(|(heading, _)| heading);
        let own = headings.filter(|&heading| seen.insert(heading)).cloned().collect();
        let first = outcomes.first();
        let command = first.map_or(Command::Lookup, |first| first.command);
        Self::new(command, first.and_then(Outcome::row).is_some(), own)
    }

    pub fn header(&self) -> impl ExactSizeIterator<Item = &str> {
        self.all.iter().map(|column| column.name.as_str())
    }

    pub fn cells<'a>(&self, row: &'a Row<'a>) -> impl Iterator<Item = Cell<'a>> {
        self.all.iter().map(move |column| column.cell(row))
    }
}
