//! Each fix is one change that really passes.

use latewood::{Command, Materials, Request, Row};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::support::{close, request, run, seeded};

const FLOOR: &str = "spacing=16in; dead=10psf; live=40psf; self_weight=no";

fn changes(member: &str, inputs: &str) -> Value {
    let result = json!(run(Command::Check, member, inputs));
    result["fixes"].as_array().expect("it fails").iter().map(|fix| fix["change"].clone()).collect()
}

fn hint(member: &str, inputs: &str) -> String {
    json!(run(Command::Check, member, inputs))["hint"].as_str().unwrap_or_default().to_owned()
}

#[test]
fn a_joist_that_is_too_long_has_a_fix_of_each_kind() {
    // 50 psf on 16 in over 16 ft is 25,600 lb-in. A 2x12 has S 31.64 and Fb' 900 × 1.15, and
    // a 2x10 has S 21.39 and Fb' 900 × 1.1 × 1.15: 1.051, which 12 in cuts by a quarter and No.1 by a tenth.
    let fixes =
        run(Command::Check, "DFL No.2 2x10", &format!("preset=floor-joist; span=16ft; {FLOOR}")).fixes();
    let listed: Vec<_> = fixes.iter().flat_map(|fix| fix.change()).collect();
    assert_eq!(listed, [("size", "2x12"), ("spacing", "12in"), ("grade", "No.1"), ("plies", "2")]);
    for (fix, ratio) in fixes.iter().zip([0.7817, 0.7884, 0.9461, 0.5256]) {
        close(fix.ratio(), ratio, 2e-4);
    }
}

#[test]
fn bracing_is_offered_first_and_only_where_none_was_given() {
    let joist = format!("span=14ft; {FLOOR}");
    assert_eq!(changes("DFL No.2 2x10", &joist)[0], json!({"unbraced_length": "0"}));
    assert!(
        !changes("DFL No.2 2x10", &format!("{joist}; unbraced_length=14ft")).to_string().contains("unbraced")
    );
    let uplift = "preset=rafter; span=16ft; spacing=24in; dead=5psf; wind_uplift=50psf";
    assert_eq!(changes("DFL No.2 2x10", uplift)[0], json!({"unbraced_length_bottom": "0"}));
    assert_eq!(
        changes("DFL No.2 2x4", "vertical; span=9ft; dead=1kip axial")[0],
        json!({"column_length_weak": "0"})
    );
}

#[test]
fn a_short_bearing_is_lengthened() {
    // 3,000 lb on 3.5 in at 625 psi needs 1.37 in.
    let inputs = "span=6ft; dead=1000plf; self_weight=no; bearing_length=1in";
    assert_eq!(changes("DFL No.2 4x12", inputs)[0], json!({"bearing_length": "1.5in"}));
}

#[test]
fn of_several_bearings_only_those_that_fail_are_lengthened() {
    // The reactions are 3/8, 10/8 and 3/8 of 7,200 lb. At 625 psi on 3.5 in an end needs 1.23 in, and the middle
    // 4.11 in less the 0.375 that Cb adds. A plate of SPF has 425 psi and no Cb: 1.82 and 6.05 in.
    let inputs = "span=4ft + 4ft; dead=1800plf; self_weight=no; bearing_length=1in + 2in + 3in; shear_at_d";
    assert_eq!(changes("DFL SS 4x14", inputs)[0], json!({"bearing_length": "1.5in + 4in + 3in"}));
    let on_plate = format!("{inputs}; plate_species=SPF");
    assert_eq!(changes("DFL SS 4x14", &on_plate)[0], json!({"bearing_length": "2in + 6.5in + 3in"}));
}

#[test]
fn plies_that_buckle_alone_may_give_way_to_one_piece() {
    // A 4x12 has 88,600 lb-in on 73.83 in³: 1,200 psi, against 1,000 × 1.1 × 1.15 and a CL of 0.97.
    let header = "preset=header; span=12ft; dead=150plf; snow=250plf";
    assert_eq!(changes("SYP|No.1|(2) 2x12", header), json!([{"size": "4x12"}]));
    assert_eq!(
        changes("SYP No.1 2x12", &format!("{header}; plies=2")),
        json!([{"size": "4x12", "plies": "1"}])
    );
}

#[test]
fn the_hint_names_a_default_of_shear_a_plate_or_a_fire() {
    // 4,500 lb is 171 psi on a 4x12, or 107 at d, against 162.
    assert!(hint("DFL SS 4x12", "span=5ft; dead=1800plf").contains("shear_at_d"));
    // 4,000 lb is 485 psi on a 2x6, against 425, or 531 with Cb.
    assert!(hint("SPF No.2 2x6", "preset=stud; span=6ft; dead=4kip axial").contains("plate_end_distance"));
    // S is 1.9 × 7.9²/6 = 19.8 or 1.9 × 9.7²/6 = 29.8 in³; at 2.85 × 1,350 psi, 6,337 or 9,553 lb-ft against 7,500.
    let beam = "span=10ft; dead=600plf; self_weight=no; unbraced_length=0; fire_rating=1h";
    assert!(hint("DFL No.1 6x12", beam).contains("fire_exposure"));
}

#[test]
fn plies_stay_where_they_were_written() {
    let inputs = "span=10ft; dead=100plf; live=200plf; unbraced_length=0";
    assert_eq!(changes("DFL|No.2|(2) 2x10", inputs)[0], json!({"size": "(2) 2x12"}));
    assert_eq!(changes("DFL|No.2|(2) 2x10", inputs)[2], json!({"size": "(3) 2x10"}));
    assert_eq!(changes("DFL No.2 2x10", &format!("{inputs}; plies=2"))[2], json!({"plies": "3"}));
}

#[test]
fn an_input_that_belongs_to_one_size_rules_out_others() {
    for own in ["net_area=4in2", "depth=3.75in"] {
        assert!(!changes("DFL No.2 2x4", &format!("dead=5kip tension; {own}")).to_string().contains("size"));
    }
}

#[test]
fn the_hint_names_the_defaults_that_decide_and_no_others() {
    let named = |inputs: &str| {
        let hint = hint("DFL No.2 2x10", &format!("{FLOOR}; {inputs}"));
        ["unbraced_length", "repetitive", "incised", "deflection_live"].map(|key| hint.contains(key))
    };
    // Braced, the ratio is 0.926 at 14 ft and 1.062 at 15 ft, before Cr.
    assert_eq!(named("span=14ft"), [true, false, false, false]);
    assert_eq!(named("span=15ft"), [true, true, false, false]);
    assert_eq!(named("span=15ft; unbraced_length=0"), [false, true, false, false]);
    assert_eq!(named("span=15ft; preset=deck-joist"), [false, false, true, false]);
    assert_eq!(named("span=20ft; preset=floor-joist"), [false; 4]);
    let springy = "span=13ft; live=50plf; unbraced_length=0";
    assert!(hint("DFL SS 2x6", springy).contains("deflection_live"));
    assert_eq!(hint("DFL SS 2x6", &format!("{springy}; deflection_live=L/360")), "");
}

#[test]
fn a_schedule_has_fixes_only_when_explained_and_a_pass_has_none() {
    for (explain, span, expected) in [("no", "20ft", false), ("yes", "20ft", true), ("yes", "4ft", false)] {
        let mut row = Row::new();
        row.set("species", "DFL No.2 2x10").set("dead", "90plf").set("span", span).set("explain", explain);
        row.in_schedule(1, Command::Check, &Row::new());
        assert_eq!(json!(row.run(Command::Check, &Materials::new())).get("fixes").is_some(), expected);
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_fix_gives_its_ratio_when_the_user_makes_it(
        member in prop::sample::select(vec!["DFL|No.2|2x8", "SYP|No.3|(2) 2x6", "HF|No.1|4x6", "SPF|Stud|2x4", "DFL|No.2|6x6", "Glulam|24F-V4 DF/DF|3.125x6", "LVL|Microllam 2.0E|1.75x5.5"]),
        framing in prop::sample::select(vec!["", "roof_slope=6:12", "plate_species=SPF", "fire_rating=30min", "overhang_left=2ft; column_length=0"]),
        more_spans in prop::sample::select(vec!["", "", " + 9ft"]),
        preset in prop::sample::select(vec!["", "floor-joist", "deck-joist", "beam", "stud", "post"]),
        units in prop::sample::select(vec!["us", "si"]),
        (span, spacing, live) in (4..16, 12..40, 20..90),
    ) {
        let inputs = format!(
            "preset={preset}; units={units}; span={span}ft{more_spans}; {framing}; spacing={spacing}in; dead=10psf + 300lb axial; \
             live={live}psf; bearing_length=0.5in"
        );
        let original = request(member, &inputs).unwrap();
        let fixes = original.clone().run(Command::Check, &Materials::new()).fixes();
        prop_assert!(fixes.len() <= 4);
        for fix in fixes {
            let mut changed = Request::new();
            fix.change().for_each(|(key, text)| assert!(changed.set(key, text).is_ok()));
            changed.fill_from(&original);
            let result = json!(changed.run(Command::Check, &Materials::new()));
            prop_assert_eq!(&result["pass"], true);
            close(result["ratio"].as_f64().unwrap(), fix.ratio(), 1e-5);
        }
    }
}
