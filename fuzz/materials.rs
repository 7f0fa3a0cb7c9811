//! The user's own tables, and the members that they allow.
#![no_main]

#[path = "shared/invariants.rs"]
mod invariants;

use latewood::{Command, Materials, Row};

/// Those of the seeds.
const MEMBERS: [&str; 7] = [
    "Old Fir 1200f 2x10",
    "Old Fir No.2 4x10",
    "Barn Fir Derived 8x16",
    "Lab Pine No.2 2x6",
    "SPF 900f-1.0E 2x6",
    "Glulam Shop 5.125x12",
    "LVL Shop 1.75x14",
];

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Ok(materials) = Materials::new().with_file("file", data) else { return };
    for member in MEMBERS {
        let mut row = Row::new();
        row.set("species", member).set("span", "9ft").set("live", "90plf + 1kip tension");
        row.set(["wet", "flat", "repetitive"][data.len() % 3], "yes");
        invariants::checked_json(&row.run(Command::Check, &materials));
    }
});
