//! Every key, in every command: it changes the answer, is refused, or is named in the result.

use latewood::{Command, Key, Materials};
use serde_json::{Value, json};

use crate::support::request;

/// A value that is not the key's default, and that is far enough from it to matter.
fn unusual(key: &str) -> &'static str {
    match key {
        "id" => "J1",
        "species" | "grade" | "size" | "units" | "explain" => "",
        "plies" => "3",
        "preset" => "deck-joist",
        "fastening" => "bolted",
        "edition" => "2018",
        "breadth" => "1.75in",
        "depth" => "5.75in",
        "agency" => "WWPA",
        "specific_gravity" => "0.5",
        "surfaced" => "dry",
        "method" => "lrfd",
        "duration" => "snow",
        "time_effect" => "0.6",
        "moisture_content" => "25",
        "temperature" => "140F",
        "spacing" | "tributary" => "30in",
        "fire_retardant" => "0.8",
        "override" => "CM=0.5",
        "unbraced_length"
        | "unbraced_length_bottom"
        | "column_length"
        | "column_length_strong"
        | "column_length_weak" => "280in",
        "effective_length" => "900in",
        "load_case" => "end-moments",
        "bracing" => "both-edges",
        "ke" | "ke_strong" | "ke_weak" => "1.3",
        "truss_chord" => "seasoned",
        "bearing_length" | "notch_depth" => "1in",
        "bearing_end_distance" => "4in",
        "moment" | "moment_weak" => "90lb-ft",
        "shear" | "compression" | "tension" | "reaction" => "700lb",
        "dead" | "live" | "roof_live" | "snow" | "wind" | "wind_uplift" | "seismic" => "170plf",
        "live_kind" => "storage",
        "asce7" => "7-22",
        "self_weight" => "",
        "span" => "5ft",
        "overhang_left" | "overhang_right" => "2ft",
        "support" => "cantilever",
        "deflection_live" | "deflection_total" => "L/9000",
        "creep" => "2",
        "net_area" => "2in2",
        "roof_slope" => "6:12",
        "notch_face" => "top",
        "notch_length" | "eccentricity_strong" | "eccentricity_weak" => "1in",
        "plate_species" => "SPF",
        "plate_end_distance" => "4in",
        "wind_deflection" => "0.42",
        "fire_rating" => "30min",
        "fire_exposure" => "3",
        "candidates" => "4x8",
        "max_depth" => "6in",
        _ => "true",
    }
}

const MEMBERS: &[(&str, &str)] = &[
    ("2x6", ""),
    ("4x4", "method=lrfd"),
    ("2-2x6", "dead=10psf; live=40psf; spacing=16in; span=6ft; unbraced_length=0"),
    ("2x6", "dead=50plf; snow=90plf; span=6ft"),
    ("2x6", "dead=50plf; span=4ft; support=cantilever"),
    ("2x6", "dead=900lb axial; wind=30plf; span=6ft; vertical; column_length_weak=0"),
    ("6x6", "dead=2kip axial; column_length=8ft"),
    ("6x6", "dead=2kip axial; span=8ft; vertical"),
    ("2x6", "dead=2kip tension"),
    ("2x6", "duration=live; moment=300lb-ft; unbraced_length=0"),
    ("2x6", "duration=live; shear=300lb"),
    ("4x6", "duration=live; compression=2kip; column_length=0"),
];

/// The result without its notes, and the notes in lower case.
fn run(command: Command, size: &str, inputs: &str) -> Option<(Value, String)> {
    let outcome = request(&format!("DFL No.2 {size}"), &format!("explain; {inputs}"))
        .ok()?
        .run(command, &Materials::new());
    outcome.answer().ok()?;
    let mut answer = json!(outcome);
    let fields = answer.as_object_mut()?;
    let notes = ["assumptions", "warnings", "not_checked"].map(|list| fields.remove(list));
    Some((answer, json!(notes).to_string().to_lowercase()))
}

#[test]
fn no_key_is_ignored_in_silence() {
    let (mut silent, mut tried) = (Vec::new(), 0);
    for (&command, (size, inputs)) in
        Command::ALL.iter().flat_map(|command| MEMBERS.iter().map(move |member| (command, member)))
    {
        let inputs =
            format!("{inputs}{}", if command == Command::Size { "; candidates=2x6, 6x6, 6x8" } else { "" });
        let Some((plain, _)) = run(command, size, &inputs) else { continue };
        for key in Key::all().iter().map(Key::name).filter(|key| !inputs.contains(&format!("{key}="))) {
            let value = match key {
                "self_weight" => {
                    if command == Command::Span {
                        "true"
                    } else {
                        "false"
                    }
                }
                _ => unusual(key),
            };
            if value.is_empty() || inputs.split("; ").any(|given| given == key) {
                continue;
            }
            let Some((answer, notes)) = run(command, size, &format!("{inputs}; {key}={value}")) else {
                continue;
            };
            tried += 1;
            if answer == plain && !notes.contains(key) && !notes.contains(&key.replace('_', " ")) {
                silent.push(format!("{key} in {command} {size} {inputs}"));
            }
        }
    }
    assert!(silent.is_empty() && tried > 2000, "{tried} tried; silent:\n{}", silent.join("\n"));
}

#[test]
fn a_key_with_no_effect_is_named_and_one_with_an_effect_is_not() {
    for (command, inputs, key, unused) in [
        (Command::Check, "dead=2kip axial; column_length=4ft; bearing_length=2in", "bearing_length", true),
        (Command::Check, "dead=9plf; span=9ft; bearing_length=2in", "bearing_length", false),
        (Command::Check, "dead=9plf; span=9ft; tributary=4ft", "tributary", true),
        (Command::Check, "dead=9psf; span=9ft; tributary=4ft", "tributary", false),
        (
            Command::Check,
            "dead=9plf; span=4ft; support=cantilever; unbraced_length=0",
            "unbraced_length",
            true,
        ),
        (Command::Check, "dead=9plf; span=4ft; unbraced_length=0", "unbraced_length", false),
        (Command::Span, "dead=90plf; load_case=uniform", "load_case", true),
        (Command::Span, "dead=90plf; load_case=uniform; unbraced_length=4ft", "load_case", false),
    ] {
        let (_, notes) = run(command, "2x6", inputs).unwrap();
        assert_eq!(notes.contains(&format!("makes no use of {key}")), unused, "{inputs}");
    }
}
