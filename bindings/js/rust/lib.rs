//! The JavaScript package's engine. JSON goes in and comes out, and it holds no engineering.

use latewood::input::{self, Batch, Cells};
use latewood::report::{Format, Listing, Report};
use latewood::{Command, Error, ErrorCode, Key, Materials, Outcome, Row};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

/// An error is thrown as its JSON.
type Answer<T = String> = Result<T, String>;

fn json(value: &(impl serde::Serialize + ?Sized)) -> String {
    serde_json::to_string(value).unwrap_or_default()
}

fn parse<T: DeserializeOwned>(text: &str) -> latewood::Result<T> {
    serde_json::from_str(text).map_err(|fault| {
        Error::new(ErrorCode::InvalidValue, format!("{fault}. Give plain values, nested less deeply"))
    })
}

/// A member's inputs, by how their names are read.
#[derive(Deserialize)]
enum Inputs {
    Keys(Box<Row>),
    Headings(Cells),
}

/// One member: its command, its inputs, its own cells, and any number and defaults in a schedule.
type Job = (String, Inputs, Vec<(String, String)>, Option<(u64, Row)>);

/// The engine, with any tables of the user's own.
#[wasm_bindgen]
pub struct Engine(Materials);

#[wasm_bindgen]
impl Engine {
    /// `tables` is a list of names, each with its TOML.
    #[wasm_bindgen(constructor)]
    pub fn new(tables: &str) -> Answer<Self> {
        let add = |materials: Materials, (name, text): &(String, String)| materials.with_toml(name, text);
        let read = parse::<Vec<_>>(tables).and_then(|tables| tables.iter().try_fold(Materials::new(), add));
        read.map(Self).map_err(|error| json(&error))
    }

    /// With the outcome come any notices of columns that were not read.
    fn outcome(&self, (command, inputs, own, place): Job) -> latewood::Result<(Outcome, Vec<String>)> {
        let command: Command = command.parse()?;
        match inputs {
            Inputs::Keys(mut row) => {
                for (name, text) in own {
                    row.keep(&name, &text);
                }
                if let Some((number, defaults)) = place {
                    row.in_schedule(number, command, &defaults);
                }
                Ok((row.run(command, &self.0), Vec::new()))
            }
            Inputs::Headings(mut cells) => {
                for (name, text) in own {
                    cells.keep(&name, &text);
                }
                let (number, defaults) = place.unwrap_or_default();
                let mut batch = Batch::new(command, defaults, &self.0);
                Ok((batch.run(number, &cells), batch.notices().to_vec()))
            }
        }
    }

    pub fn run(&self, job: &str) -> Answer {
        parse(job)
            .and_then(|job| self.outcome(job))
            .map(|outcome| json(&outcome))
            .map_err(|error| json(&error))
    }

    pub fn sheet(&self, jobs: &str, project: &str, engineer: &str, date: &str) -> Answer {
        let outcomes = parse::<Vec<Job>>(jobs).and_then(|jobs| {
            jobs.into_iter().map(|job| Ok(self.outcome(job)?.0)).collect::<Result<Vec<_>, _>>()
        });
        let report = Report::new(Format::Html).project(project).engineer(engineer).date(date);
        outcomes.map(|outcomes| report.sheet(&outcomes)).map_err(|error| json(&error))
    }

    pub fn listing(&self, what: &str, species: &str) -> Answer {
        Listing::named(what, species, &self.0)
            .map(|listing| listing.to_json(&self.0))
            .map_err(|error| json(&error))
    }
}

#[wasm_bindgen]
pub fn keys() -> String {
    json(Key::all())
}

#[wasm_bindgen]
pub fn key_names(headings: &str) -> Answer {
    parse::<Vec<String>>(headings)
        .and_then(|headings| input::key_names(&headings))
        .map(|names| json(&names))
        .map_err(|error| json(&error))
}
