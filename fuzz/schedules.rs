//! Encodings, delimiters, headers and rows.
#![no_main]

#[path = "shared/invariants.rs"]
mod invariants;

use latewood::input::{Batch, Cells, Options, Schedule};
use latewood::report::{Format, Report};
use latewood::{Command, Materials, Row};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let materials = Materials::new();
    if let Ok(cells) = serde_json::from_slice::<Cells>(data) {
        invariants::checked_json(&Batch::new(Command::Check, Row::new(), &materials).run(1, &cells));
    }
    let Ok(schedule) = Schedule::read(data, "file", &Options::new()) else { return };
    let outcomes: Vec<_> = schedule.run(Command::Check, &materials).flatten().collect();
    outcomes.iter().for_each(|outcome| drop(invariants::checked_json(outcome)));
    let format = [Format::Text, Format::Csv, Format::Json][data.len() % 3];
    Report::new(format).write_all(&outcomes, &mut std::io::sink()).unwrap();
});
