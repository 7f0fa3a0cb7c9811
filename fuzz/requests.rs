//! Whole requests, through a command and a report. Each three bytes are a key and its value.
#![no_main]

use latewood::report::{Format, Report};
use latewood::{Command, Dimension, Key, Kind, Materials, Request};

const NUMBERS: [f64; 20] = [
    0.0, 1e-300, 1e-9, 0.001, 0.0011, 0.5, 1.0, 1.5, 3.5, 7.0, 16.0, 24.0, 48.0, 120.0, 144.0, 900.0, 12e3,
    12e4, 1e12, -50.0,
];

fn value(key: &Key, a: usize, b: usize) -> String {
    let (n, at) = (NUMBERS[a % NUMBERS.len()], NUMBERS[b / 8 % NUMBERS.len()]);
    let among = |words: &[&str]| words[a % words.len()].to_owned();
    match (key.name(), key.kind()) {
        ("species", _) => among(&["DFL", "SYP", "SPF + HF", "Spruce Pine", "Western Cedars"]),
        ("grade", _) => among(&["2", "SS", "Stud", "Utility", "2400f-2.0E", "Dense Structural 86"]),
        ("size" | "candidates", _) => {
            among(&["2x2", "2x4", "2x16", "3-2x10", "50-2x6", "4x10", "6x24", "24x24"])
        }
        ("override", _) => format!(
            "{}={}",
            among(&[
                "CD", "CM", "Ct", "CL", "CF", "Cfu", "Ci", "Cr", "CP", "CT", "Cb", "KF", "phi", "lambda"
            ]),
            ["0.01", "0.999999", "4.999999"][b % 3]
        ),
        (_, Kind::Loads) => format!(
            "{n}{}",
            [
                "psf",
                "plf",
                "lb axial",
                "lb tension",
                &format!("lb@{at}in"),
                &format!("plf@{at}in..144in"),
                &format!("psf@0..{at}in"),
                "plf"
            ][b % 8]
        ),
        (_, Kind::Choice(words)) => among(&words().concat()),
        (_, Kind::Flag) => among(&["yes", "no"]),
        (_, Kind::Quantity(dimension)) => {
            let units = [
                (Dimension::Force, "lb"),
                (Dimension::Moment, "lb-in"),
                (Dimension::Area, "in2"),
                (Dimension::Temperature, "F"),
            ];
            format!("{n}{}", units.iter().find(|unit| unit.0 == dimension).map_or("in", |unit| unit.1))
        }
        _ => n.to_string(),
    }
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [command, format, entries @ ..] = data else { return };
    let (mut request, mut defaults) = (Request::new(), Request::new());
    for entry in entries.chunks_exact(3).take(30) {
        let key = &Key::all()[usize::from(entry[0]) % Key::all().len()];
        let _ = request.set(key.name(), &value(key, entry[1].into(), entry[2].into()));
    }
    let usual = [("species", "DFL"), ("grade", "2"), ("size", "4x10"), ("span", "12ft"), ("spacing", "16in")];
    usual.iter().take(3 + usize::from(command / 8 % 3)).for_each(|(key, text)| drop(defaults.set(key, text)));
    request.fill_from(&defaults);
    let outcome = request.run(Command::ALL[usize::from(*command) % Command::ALL.len()], &Materials::new());
    let json = serde_json::to_value(&outcome).unwrap();
    for check in json["checks"].as_array().into_iter().flatten() {
        let ratio = check["ratio"].as_f64();
        assert_eq!(ratio.is_none(), check["reason"].is_string(), "{json}");
        assert_eq!(check["pass"], ratio.is_some_and(|ratio| ratio <= 1.0 + 1e-12), "{json}");
        assert!(ratio.is_none_or(|ratio| ratio >= 0.0), "{json}");
    }
    let mut text = Vec::new();
    Report::new([Format::Text, Format::Csv, Format::Html, Format::Markdown][usize::from(format % 4)])
        .write(&outcome, &mut text)
        .unwrap();
    assert!(!String::from_utf8(text).unwrap().contains("NaN"), "{json}");
});
