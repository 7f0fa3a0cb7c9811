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
fn on_the_levels_and_places_of_loads() {
    let rows = [
        ("seismic loads are at strength", "dead=9plf", "+wind=9plf | +seismic=9plf | -"),
        (
            "from occupancy",
            "live=9plf",
            "+method=lrfd | +creep=1.1 | -creep=1 | -method=lrfd; live_kind=occupancy",
        ),
        ("from occupancy", "snow=9plf; method=lrfd", "-"),
        ("No dead load", "live=9plf", "+ | -dead=9plf"),
        (
            "is transverse",
            "vertical; column_length=0",
            "+live=9lb@5in | -live=9lb@6in | -live=9plf | +snow=9plf | -wind=9plf | -snow=9lb axial",
        ),
        ("on a support", "dead=9plf", "+live=9lb@9ft | -live=9lb@1in | -live=0lb@9ft"),
        (
            "acts upward",
            "",
            "+snow=-9plf | +snow=-9..90plf | +snow=90..-9plf | -snow=0..9plf | -wind=-9plf | -snow=-9lb-ft@4ft | -vertical; live=-9plf",
        ),
        (
            "tip of the left",
            "dead=9plf",
            "+overhang_left=1ft; live=9lb@4ft | -overhang_left=1ft; live=9lb@midspan | -overhang_left=1ft | -live=9lb@4ft",
        ),
        ("start of a span", "live=9lb@4ft", "-"),
        (
            "varying load",
            "",
            "+overhang_left=1ft; live=0..9plf | -live=0..9plf | -overhang_left=1ft; live=0..9plf@0..4ft | -overhang_left=1ft; live=9plf",
        ),
        ("clockwise", "dead=9plf", "+live=9lb-ft@4ft | -"),
        ("one way only", "dead=9plf", "+wind=9plf | -wind=9plf; wind_uplift=9plf | -wind=9plf; vertical | -"),
        (
            "birdsmouth",
            "dead=9plf",
            "+notch_depth=1in; overhang_left=1ft | -notch_depth=1in | -overhang_left=1ft",
        ),
        ("each set of spans", "live=9plf", "+overhang_left=1ft | -"),
        ("each set of spans", "dead=9plf; overhang_left=1ft", "- | -live=9lb tension"),
        (
            "both ways",
            "",
            "+vertical; wind=9plf | +vertical; wind_uplift=9plf | -wind=9plf | -vertical; wind=9lb axial",
        ),
        (
            "pulls upward",
            "",
            "+vertical; wind_uplift=9lb axial | -vertical; wind_uplift=9lb tension | -vertical; wind=9lb axial",
        ),
        ("within d", "dead=9plf", "+shear_at_d | -"),
        ("vertical seismic", "dead=9plf", "+seismic=9plf | -"),
        ("side loads alone", "dead=9plf + 9lb axial; eccentricity_weak=1in", "-"),
        ("crushing of the plate", "dead=9lb axial", "+vertical | -"),
        (
            "cladding",
            "",
            "+wind=9plf; wind_deflection=0.59 | -wind=9plf; wind_deflection=0.6 | -snow=9plf; wind_deflection=0.42",
        ),
        ("slopes at", "dead=9plf", "+roof_slope=6:12 | -"),
        ("horizontal part", "dead=9plf; roof_slope=6:12", "+wind=9plf | -"),
        (
            "free end sways",
            "vertical; dead=9lb axial; wind=9plf",
            "+support=cantilever; ke_strong=1.9 | -support=cantilever; ke_strong=2; ke_weak=1 | +support=cantilever; flat; ke_weak=1.9 | -ke=1",
        ),
    ];
    come_and_go(Command::Check, JOIST, "span=9ft", &rows);
    let rows =
        [("wall-stud factor", "", "+sheathed_stud; wind=9psf | -sheathed_stud; live=5psf | -wind=9psf")];
    come_and_go(Command::Check, JOIST, "span=9ft; vertical; spacing=16in", &rows);
}

#[test]
fn on_deflection() {
    let rows = [
        ("L/360", "dead=9plf", "+live=9plf | -live=9plf; deflection_live=L/480 | -"),
        ("L/240", "", "+dead=9plf | -dead=9plf; deflection_total=L/480 | -wind=9plf; self_weight=false"),
        ("no allowance for creep", "dead=9plf", "+ | -creep=1 | -deflection_total=none"),
        ("only that share", "dead=9plf", "+creep=0.9 | -creep=1 | -creep=0.9; deflection_total=none"),
        ("as the IBC allows", "dead=9plf", "+creep=0.5 | -creep=0.49 | -creep=0.5; wet"),
        (
            "2L/n",
            "dead=9plf",
            "+overhang_left=1ft | -overhang_left=1ft; deflection_live=none; deflection_total=1in | -",
        ),
        ("live deflection: no limit", "dead=9plf", "+deflection_live=none | -"),
        (
            "total deflection: no limit",
            "deflection_total=none",
            "+dead=9plf | -vertical; dead=9lb axial; eccentricity_strong=1in",
        ),
        ("total deflection: no limit", "dead=9plf", "-"),
    ];
    come_and_go(Command::Check, JOIST, "span=9ft", &rows);
    // The tip of a 4 ft overhang rises w·L³·a/(24·E·I): 0.4 in at 220.3 plf, where I is 98.93.
    let rows = [
        ("overhang rises", "", "+dead=222plf@0..10ft | -dead=219plf@0..10ft"),
        ("(20 mm)", "", "+dead=440plf@0..10ft | +dead=440plf@0..10ft; live=9lb@14ft"),
    ];
    come_and_go(Command::Check, JOIST, "span=10ft; overhang_right=4ft; self_weight=false", &rows);
}

#[test]
fn on_edges_and_supports() {
    let rows = [
        (
            "top edge is unbraced",
            "",
            "+dead=9plf | -dead=-90plf | -dead=9plf; unbraced_length=0 | -dead=9plf; flat",
        ),
        ("Where the bottom edge", "", "+dead=-90plf | -dead=9plf | -dead=-90plf; unbraced_length_bottom=0"),
        ("against rotation", "dead=9plf", "+ | -flat"),
        ("any loading", "dead=-90plf; unbraced_length=0", "+ | -unbraced_length_bottom=0"),
        ("hold-down", "", "+dead=-90plf | -dead=9plf | -vertical; wind=9plf | -dead=9lb tension"),
        // 0.6 × 100 plf × 9 ft/2.
        ("Uplift of 270 lb", "self_weight=false", "+wind_uplift=100plf"),
        ("at the left support", "self_weight=false", "+wind_uplift=100plf"),
        (
            "no bearing length",
            "",
            "+dead=9plf | -dead=9plf; bearing_length=2in | -vertical; wind=9plf | -dead=9lb tension; self_weight=false",
        ),
        ("transverse reactions", "", "+vertical; wind=9plf | -wind=9plf | -vertical; dead=9lb axial"),
        ("fixes the end", "dead=9plf", "+support=cantilever | -"),
        (
            "centered on its support",
            "dead=9plf",
            "+overhang_left=1ft; bearing_length=2in | -overhang_left=1ft | -bearing_length=2in",
        ),
        // S is 21.39 and Fb* is 990. Over 9 ft, CL is 0.57: 100 plf gives 568 psi, and 175 plf gives 994.
        (
            "fails by lateral",
            "self_weight=false",
            "+live=150plf | -live=50plf | -live=180plf | -live=180plf; unbraced_length=0",
        ),
        ("fails by lateral", "self_weight=false; live=9plf", "+unbraced_length=60ft"),
        ("fails by lateral", "self_weight=false; live=150plf + 9kip tension", "+ | -unbraced_length=0"),
    ];
    come_and_go(Command::Check, JOIST, "span=9ft", &rows);
    let rows = [
        ("over 3 supports", "", "+span=9ft + 9ft | -span=9ft + 9ft + 9ft"),
        ("start of a span", "span=9ft + 9ft", "+live=9lb@4ft | -"),
        (
            "short end span",
            "",
            "+span=3ft + 10ft + 9ft | +span=9ft + 9ft + 10ft + 3ft | -span=3ft + 9ft + 9ft + 3ft | -span=9ft + 2ft + 9ft",
        ),
        ("short end span", "span=3ft + 10ft", "-overhang_left=1ft | +overhang_right=1ft"),
    ];
    come_and_go(Command::Check, JOIST, "dead=9plf", &rows);
    come_and_go(
        Command::Check,
        POST,
        "dead=9lb axial; column_length=4ft",
        &[("within d", "shear_at_d", "-")],
    );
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
fn on_the_edge_that_does_not_govern_and_on_the_input_that_braces_it() {
    let rows = [
        ("any loading", "dead=100plf; unbraced_length=0", "+wind_uplift=110plf | -"),
        (
            "specify unbraced_length_bottom",
            "unbraced_length=9ft; unbraced_length_bottom=9ft",
            "+live=-150plf | -live=150plf",
        ),
        (
            "separate cases",
            "vertical",
            "+wind=9plf; wind_uplift=9lb axial | -wind=9plf | -wind=9plf; wind_uplift=9plf | -wind_uplift=9lb axial",
        ),
        ("each point load", "dead=9plf", "+live=9lb@4ft | -live=0lb@4ft | -vertical; wind=9lb@4ft | -"),
    ];
    come_and_go(Command::Check, JOIST, "span=9ft; self_weight=false", &rows);
}

#[test]
fn on_a_level_seat() {
    // At 9:12, a seat 2.5 in long is 1.5 in deep. A sixteenth of an inch is not worth a warning.
    let rows = [
        ("1.5 in (38", "bearing_length=2.5in", "+ | +notch_depth=1.43in | -notch_depth=1.44in"),
        ("No birdsmouth", "", "+ | -notch_depth=1in"),
    ];
    come_and_go(Command::Check, JOIST, "span=9ft; dead=9plf; roof_slope=9:12", &rows);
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
