//! Whole requests, through a command and a report. Three bytes choose the command, the format and a member
//! to start from. Each three after them set a key, or remove it.
#![no_main]

#[path = "shared/equilibrium.rs"]
mod equilibrium;
#[path = "shared/invariants.rs"]
mod invariants;

use std::collections::BTreeMap;

use latewood::report::{Format, Report};
use latewood::{Command, Dimension, Key, Kind, Materials, Row};

const MEMBERS: &str = include_str!("shared/members.txt");

const NUMBERS: [f64; 24] = [
    0.0, 1e-300, 1e-9, 0.001, 0.0011, 0.25, 0.5, 1.0, 1.5, 2.0, 3.0, 3.5, 7.0, 16.0, 24.0, 48.0, 72.0, 120.0,
    144.0, 900.0, 12e3, 12e4, 1e12, -50.0,
];

fn load(n: f64, at: f64, form: usize) -> String {
    match form % 10 {
        0 => format!("{n}psf"),
        1 => format!("{n}lb axial"),
        2 => format!("{n}lb tension"),
        3 => format!("{n}lb@{at}in"),
        4 => format!("{n}plf@{at}in..144in"),
        5 => format!("{n}psf@0in..{at}in"),
        6 => format!("0..{n}plf"),
        7 => format!("{n}lb-in@{at}in"),
        8 => format!("20plf + {n}lb@{at}in + {at}lb axial"),
        _ => format!("{n}plf"),
    }
}

fn value(key: &Key, a: usize, b: usize) -> String {
    let (n, at) = (NUMBERS[a % NUMBERS.len()], NUMBERS[b / 10 % NUMBERS.len()]);
    let among = |words: &str| words.split(',').cycle().nth(a).unwrap().to_owned();
    match (key.name(), key.kind()) {
        ("species" | "plate_species", _) => among("DFL,SYP,SPF + HF,Spruce Pine,Western Cedars,Glulam,LVL"),
        ("grade", _) => among("2,SS,Stud,Utility,2400f-2.0E,Dense Structural 86,24F-V8 DF/DF,Combination 2"),
        ("size" | "candidates", _) => {
            among("2x2,2x4,2x16,3-2x10,50-2x6,4x10,6x24,24x24,3.125x6,10.75x60,(4) 1.75x24")
        }
        ("override", _) => {
            let symbol = among("CD,CM,Ct,CL,CF,Cfu,Ci,Cr,CP,CT,Cb,CV,Cvr,KF,phi,lambda");
            format!("{symbol}={}", ["0.01", "0.999999", "4.999999"][b % 3])
        }
        ("span" | "bearing_length", _) if b % 2 == 1 => {
            format!("{n}in + {at}in{}", " + 120in".repeat(b % 10 / 3))
        }
        ("deflection_live" | "deflection_total", _) => {
            [format!("L/{n}"), format!("{n}in"), format!("L/{n}, {at}in"), "none".to_owned()][b % 4].clone()
        }
        ("roof_slope", _) => format!("{n}:12"),
        ("fire_rating", _) => format!("{n}min"),
        ("span" | "bearing_length", _) => format!("{n}in"),
        (_, Kind::Loads) => load(n, at, b),
        (_, Kind::Choice(words)) => among(&words().concat().join(",")),
        (_, Kind::Flag) => among("yes,no"),
        (_, Kind::Quantity(Dimension::Force)) => format!("{n}lb"),
        (_, Kind::Quantity(Dimension::Moment)) => format!("{n}lb-in"),
        (_, Kind::Quantity(Dimension::Area)) => format!("{n}in2"),
        (_, Kind::Quantity(Dimension::Temperature)) => format!("{n}F"),
        (_, Kind::Quantity(_)) => format!("{n}in"),
        _ => n.to_string(),
    }
}

fn inputs(member: u8, changes: &[u8]) -> BTreeMap<&'static str, String> {
    let member = MEMBERS.lines().cycle().nth(member.into()).unwrap();
    let pairs = member.split("; ").map(|pair| pair.split_once('=').unwrap());
    let mut inputs: BTreeMap<_, _> = pairs.map(|(name, text)| (name, text.to_owned())).collect();
    for change in changes.chunks_exact(3).take(20) {
        let key = &Key::all()[usize::from(change[0]) % Key::all().len()];
        match change[1] {
            240.. => inputs.remove(key.name()),
            a => inputs.insert(key.name(), value(key, a.into(), change[2].into())),
        };
    }
    inputs
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [command, format, member, changes @ ..] = data else { return };
    let (inputs, mut row) = (inputs(*member, changes), Row::new());
    if std::env::var_os("SHOW_INPUTS").is_some() {
        eprintln!("{inputs:?}");
    }
    for (name, text) in &inputs {
        row.set(name, text);
    }
    // A search takes as long as hundreds of checks, so it is the rarer.
    let command = match command {
        0..8 => Command::ALL[usize::from(*command) % Command::ALL.len()],
        8..32 => Command::Adjust,
        _ => Command::Check,
    };
    let outcome = row.run(command, &Materials::new());
    let json = invariants::checked_json(&outcome);
    equilibrium::reactions_sum_to_the_loads(&inputs, &json);
    let formats = [Format::Text, Format::Csv, Format::Html, Format::Markdown];
    if let Some(&format) = formats.get(usize::from(format % 16)) {
        let mut text = Vec::new();
        Report::new(format).write(&outcome, &mut text).unwrap();
        let text = String::from_utf8(text).unwrap();
        let mut words = text.split(|c: char| !c.is_alphabetic());
        assert!(!words.any(|word| word == "NaN" || word == "inf"), "{inputs:?}\n{text}");
    }
});
