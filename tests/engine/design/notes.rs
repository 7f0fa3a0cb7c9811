//! Each note of a check is there when its cause is, and not otherwise.

use latewood::Command;

use crate::support::{run, says};

const JOIST: &str = "DFL No.2 2x10";
const POST: &str = "DFL No.2 4x4";
const TIMBER: &str = "DFL No.1 8x12";
const GLULAM: &str = "Glulam|24F-V4 DF/DF|6.75x18";

/// A row is a word or two of a note, the inputs that its cases share, and the cases: `+` before each that has the
/// note, and `-` before each that does not.
#[track_caller]
pub fn come_and_go(command: Command, member: &str, shared: &str, rows: &[(&str, &str, &str)]) {
    let mut wrong = Vec::new();
    for (words, inputs, cases) in rows {
        for case in cases.split(" | ") {
            let (mark, own) = case.split_at(1);
            let outcome = run(command, member, &format!("{shared}; {inputs}; {own}"));
            let notes = outcome.notes();
            let is_said =
                [notes.assumptions, notes.warnings, notes.not_checked].iter().any(|list| says(list, words));
            if outcome.answer().is_err() || is_said != (mark == "+") {
                wrong.push(format!("{words}: {member}; {inputs}; {case} {:?}", outcome.answer().err()));
            }
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn on_forces() {
    let rows = [
        ("factored", "shear=9lb", "+method=lrfd | -"),
        ("unbraced over the span", "moment=9lb-ft; span=9ft", "+ | -unbraced_length=4ft"),
        ("any loading", "unbraced_length=4ft", "+moment=9lb-ft | -moment=0 | -shear=9lb"),
        ("no moment was", "", "+shear=9lb | -moment_weak=9lb-ft | -moment=0 | -tension=9lb"),
        ("shear: none", "", "+moment_weak=9lb-ft | -shear=9lb | -tension=9lb"),
        ("shear: none", "reaction=9lb; bearing_length=2in", "+ | -notch_depth=1in"),
        ("no reaction", "", "+shear=9lb | -shear=9lb; reaction=9lb | -tension=9lb"),
        ("no bearing length", "shear=9lb", "+reaction=9lb | -reaction=9lb; bearing_length=2in | -"),
        ("requires loads", "", "+shear=9lb | -tension=9lb"),
        (
            "Cb is 1",
            "shear=9lb; bearing_length=2in",
            "+reaction=9lb | -reaction=9lb; bearing_end_distance=0 | -",
        ),
        // 1.5 in × 1.5 in × 625 psi is 1,406.25 lb.
        ("over 1.5 in", "shear=9lb", "+reaction=1407lb | -reaction=1406.25lb"),
        (
            "over 2 ft long",
            "shear=9lb",
            "+reaction=9lb; bearing_length=25in | -reaction=9lb; bearing_length=24in | -bearing_length=25in",
        ),
        (
            "Tension is on the whole",
            "",
            "+tension=9lb | -tension=9lb; net_area=9in2 | -tension=9lb; notch_depth=1in | -shear=9lb",
        ),
        (
            "left by the notch",
            "notch_depth=1in",
            "+tension=9lb | +compression=9lb; column_length=0 | -shear=9lb",
        ),
        ("left by the notch", "tension=9lb", "-"),
        (
            "Bending is on the whole",
            "tension=9lb; unbraced_length=0",
            "+moment=9lb-ft; net_area=9in2 | +moment_weak=9lb-ft; net_area=9in2 | -moment=9lb-ft | -net_area=9in2",
        ),
        ("both equations", "", "+tension=9lb; moment_weak=9lb-ft | -tension=9lb | -moment_weak=9lb-ft"),
        (
            "plies are joined so",
            "",
            "+plies=2; moment_weak=9lb-ft | -plies=2; shear=9lb | -moment_weak=9lb-ft",
        ),
        (
            "remaining depth",
            "shear=9lb",
            "+notch_depth=1in; notch_face=top | -notch_depth=1in; notch_face=top; notch_length=1in | -notch_depth=1in | -notch_face=top",
        ),
        ("moment is positive", "moment=9lb-ft; unbraced_length=0", "-"),
    ];
    come_and_go(Command::Check, JOIST, "duration=live", &rows);
}

#[test]
fn on_a_column() {
    let rows = [
        ("no column length", "span=4ft", "+ | -column_length=4ft"),
        ("taken as the span", "span=9ft; column_length=4ft", "+moment=9lb-ft | +moment_weak=9lb-ft | -"),
        ("under 0.65", "column_length=4ft", "+ke_weak=0.64 | +ke_strong=0.64 | -ke=0.65"),
        (
            "length is 0 in the plane",
            "column_length_strong=0; column_length_weak=4ft",
            "+moment=9lb-ft | -moment_weak=9lb-ft",
        ),
        (
            "length is 0 in the plane",
            "column_length_strong=4ft; column_length_weak=0",
            "-moment=9lb-ft | +moment_weak=9lb-ft",
        ),
        (
            "Ke is 2.1",
            "column_length=4ft",
            "+support=cantilever | -support=cantilever; ke_strong=1; ke_weak=1 | -",
        ),
        ("on the member's axis", "column_length=4ft", "+ | -eccentricity_weak=1in"),
        ("whole axial force is eccentric", "column_length=4ft", "- | +eccentricity_weak=1in"),
        (
            "side loads alone",
            "column_length=4ft; eccentricity_weak=1in",
            "+moment=9lb-ft | +moment_weak=9lb-ft | -",
        ),
        (
            "solid stack",
            "column_length=4ft",
            "-moment_weak=9lb-ft | -plies=2; unbraced_length=0 | +plies=2; unbraced_length=0; eccentricity_weak=1in",
        ),
        ("crushing of the plate", "column_length=4ft", "+ | -plate_species=SPF"),
        ("end of the plate", "column_length=4ft; plate_species=SPF", "+ | -plate_end_distance=0"),
    ];
    come_and_go(Command::Check, POST, "duration=live; compression=9lb", &rows);
    let rows = [
        (
            "over its column length",
            "compression=9lb; column_length=4ft; eccentricity_strong=1in",
            "+ | -unbraced_length=0 | -span=4ft",
        ),
        (
            "unbraced over the span",
            "compression=9lb; column_length=4ft; eccentricity_strong=1in",
            "- | +span=4ft",
        ),
        ("over its column length", "compression=9lb; column_length=4ft", "-"),
        ("whole axial force is eccentric", "eccentricity_weak=1in", "+tension=9lb | -shear=9lb"),
        ("on the member's axis", "tension=9lb", "-"),
        ("crushing of the plate", "tension=9lb", "-"),
    ];
    come_and_go(Command::Check, JOIST, "duration=live", &rows);
}

#[test]
fn on_fire() {
    let rows = [
        ("three sides, with", "dead=9plf", "+fire_exposure=3 | -"),
        (
            "off center",
            "",
            "+fire_exposure=3; dead=9lb axial | +fire_exposure=3; dead=9lb tension | -fire_exposure=3; dead=9plf | -dead=9lb axial",
        ),
        ("16.2.2 has none", "dead=9plf", "+wet | +incised | +fire_retardant=0.8 | +temperature=110F | -"),
        ("no gravity load", "self_weight=false", "+wind=9plf | -dead=9plf"),
        ("core lamination", "dead=9plf", "-"),
    ];
    come_and_go(Command::Check, TIMBER, "span=9ft; fire_rating=1h", &rows);
    let rows = [
        ("one core lamination", "", "+fire_rating=1h; dead=9plf | -fire_rating=1h; vertical; dead=9lb axial"),
        ("two core laminations", "dead=9plf", "+fire_rating=90min | -fire_rating=1h | -fire_rating=30min"),
    ];
    come_and_go(Command::Check, GLULAM, "span=9ft", &rows);
}

#[test]
fn on_glulam_and_composite_lumber() {
    let rows = [
        ("moment is positive", "duration=live", "+moment=9lb-ft | -moment=-9lb-ft | -shear=9lb"),
        ("Camber is not", "", "+dead=9plf | -dead=9plf; flat | -duration=live; moment=9lb-ft"),
        ("usual camber", "self_weight=false", "+dead=9plf | -live=9plf | -dead=9plf; flat"),
        (
            "fastening of the plies",
            "",
            "+dead=9plf; plies=2 | -dead=9plf | -vertical; dead=9lb axial; plies=2",
        ),
        ("unbalanced", "dead=9plf", "+ | -flat"),
        ("no repetitive", "dead=9plf", "+repetitive | -"),
        ("incising", "dead=9plf", "+incised | -"),
    ];
    come_and_go(Command::Check, GLULAM, "span=9ft", &rows);
    let rows =
        [("true E", "", "+dead=9plf | -duration=live; moment=9lb-ft"), ("depth exponent", "dead=9plf", "-")];
    come_and_go(Command::Check, "LVL|Microllam 2.0E|1.75x14", "span=9ft", &rows);
}

#[test]
fn on_a_longest_span() {
    // At L/240, a 2x12 with I of 177.98 and E of 1,900,000 spans 312.5 in under 42.55 plf.
    let rows = [
        (
            "over 26 ft",
            "deflection_live=L/240",
            "+live=42plf | -live=42.7plf | +live=60plf; roof_slope=12:12",
        ),
        ("No span passes", "live=50plf", "- | +dead=90kip axial"),
    ];
    come_and_go(Command::Span, "DFL SS 2x12", "", &rows);
}

#[test]
fn on_notches_tips_and_the_other_edge_or_face() {
    let rows = [
        (
            "longer than the member is deep",
            "shear=9lb",
            "+notch_depth=1in; notch_length=10in | -notch_depth=1in; notch_length=9.25in | -notch_length=10in",
        ),
        (
            "that the notch leaves",
            "unbraced_length=0",
            "+notch_depth=1in; moment=9lb-ft | -notch_depth=1in; shear=9lb | -moment=9lb-ft",
        ),
        (
            "compress the top edge",
            "unbraced_length=4ft",
            "+moment=9lb-ft; unbraced_length_bottom=5ft | -moment=9lb-ft; unbraced_length_bottom=4ft | -shear=9lb; unbraced_length_bottom=5ft",
        ),
        ("lesser of the edgewise", "moment_weak=9lb-ft; shear=9lb", "-"),
    ];
    come_and_go(Command::Check, JOIST, "duration=live", &rows);
    let rows =
        [("lesser of the edgewise", "", "+moment_weak=9lb-ft; shear=9lb | -moment_weak=9lb-ft | -shear=9lb")];
    come_and_go(Command::Check, GLULAM, "duration=live", &rows);
    let rows = [(
        "free tip",
        "",
        "+overhang_left=1ft; column_length=10ft | -overhang_left=1ft; column_length=11ft | -column_length=9ft; ke=0.8",
    )];
    come_and_go(Command::Check, POST, "span=9ft; dead=9lb axial", &rows);
}
