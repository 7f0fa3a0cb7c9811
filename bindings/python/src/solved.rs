//! An outcome, with all that it came from, so that a pickle can run it again.

use std::sync::Arc;

use latewood::input::Batch;
use latewood::{Command, Outcome, Row};
use pyo3::prelude::*;

use crate::inputs::Entries;
use crate::{Materials, read};

pub struct Solved {
    pub outcome: Outcome,
    pub command: Command,
    pub entries: Entries,
    /// Its number in a schedule, and that schedule's defaults.
    pub place: Option<(u64, Arc<Entries>)>,
    pub materials: Option<Py<Materials>>,
}

impl Solved {
    pub fn alone(command: Command, entries: Entries, materials: Option<Py<Materials>>) -> Arc<Self> {
        let outcome = entries.row().run(command, read(&materials));
        Arc::new(Self { outcome, command, entries, place: None, materials })
    }
}

pub struct Schedule {
    pub batch: Batch,
    command: Command,
    defaults: Arc<Entries>,
}

impl Schedule {
    pub fn new(command: Command, defaults: Entries, materials: &Option<Py<Materials>>) -> Self {
        Self {
            batch: Batch::new(command, defaults.row(), read(materials)),
            command,
            defaults: Arc::new(defaults),
        }
    }

    pub fn solve(&mut self, number: u64, entries: Entries, materials: Option<Py<Materials>>) -> Arc<Solved> {
        let command = self.command;
        let outcome = match entries.stray_type() {
            None => self.batch.run(number, &entries.cells()),
            Some(name) => {
                // No key has this name, so the row is refused in its place.
                let mut row = Row::new();
                row.set(&format!("a {name} in place of a dict"), "").in_schedule(
                    number,
                    command,
                    &Row::new(),
                );
                row.run(command, read(&materials))
            }
        };
        Arc::new(Solved {
            outcome,
            command,
            entries,
            place: Some((number, self.defaults.clone())),
            materials,
        })
    }
}
