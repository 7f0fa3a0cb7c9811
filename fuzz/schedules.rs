//! Encodings, delimiters, headers and rows.
#![no_main]

use latewood::input::{Options, Schedule};
use latewood::report::{Format, Report};
use latewood::{Command, Materials};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Ok(schedule) = Schedule::read(data, "file", &Options::new()) else { return };
    let outcomes: Vec<_> = schedule.run(Command::Check, &Materials::new()).flatten().collect();
    let format = [Format::Text, Format::Csv, Format::Json][data.len() % 3];
    Report::new(format).write_all(&outcomes, &mut std::io::sink()).unwrap();
});
