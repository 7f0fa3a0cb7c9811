//! Continuous beams. On two equal spans, w gives M = wL²/8 and R = 3/8, 10/8 and 3/8 of wL.

use latewood::LimitState::{Bearing, Bending, DeflectionLive, Shear};
use latewood::{Command, LoadType, Symbol};
use serde_json::json;

use super::{BEAM, EI, S, capacity, check, demand, greatest_reactions, held, refusal};
use crate::support::{close, run, says, step};

#[test]
fn reactions_are_in_order_with_their_positions() {
    let inputs = "span=10ft + 12ft + 8ft; overhang_left=2ft; dead=100plf + 1kip axial; column_length=12ft";
    let result = json!(run(Command::Check, BEAM, inputs));
    let listed: Vec<_> = result["reactions"]
        .as_array()
        .unwrap()
        .iter()
        .map(|each| json!([each["support"], each["position_in"]]))
        .collect();
    assert_eq!(
        json!(listed),
        json!([["left", 24], ["interior", 144], ["interior", 288], ["right", 384], ["axial", null]])
    );
}

#[test]
fn each_check_says_where_it_is() {
    // The longer span has the greater shear and deflection. Alone, it lifts the far end of the other.
    let inputs = "span=8ft + 12ft; live=200plf; unbraced_length=0; self_weight=false; bearing_length=3in";
    let result = json!(run(Command::Check, BEAM, inputs));
    let checks = result["checks"].as_array().unwrap();
    let of = |name: &str| checks.iter().find(|check| check["name"] == name).unwrap();
    assert_eq!(
        [&of("bending")["position_in"], &of("shear")["position_in"], &of("bearing")["position_in"]],
        [96, 96, 96]
    );
    assert_eq!(
        (&of("bending")["compression_edge"], &of("deflection_live")["pattern"]),
        (&json!("bottom"), &json!("no L on span 1"))
    );
    close(of("deflection_live")["capacity"].as_f64().unwrap(), 144.0 / 360.0, 1e-12);
}

#[test]
fn a_short_end_span_needs_a_tie() {
    // M = 10 × (24³ + 144³)/(8 × 168) = 22,320 lb-in, so R = 120 − 930.
    let checked = held("span=2ft + 12ft; dead=120plf");
    close(checked.reactions()[0].least().to_pounds(), -810.0, 1e-12);
    assert!(checked.reactions()[0].has_uplift());
    assert!(
        ["810 lb", "support 1", "tie", "overhang_left"]
            .iter()
            .all(|words| says(&checked.notes().warnings, words))
    );
    for (spans, warned) in
        [("4ft + 12ft", false), ("12ft + 47in", true), ("12ft + 2ft; overhang_right=1ft", false)]
    {
        assert_eq!(
            says(&held(&format!("span={spans}; dead=120plf")).notes().warnings, "overhang_right"),
            warned
        );
    }
}

#[test]
fn each_support_has_its_own_bearing() {
    // The reactions are 450, 1,500 and 450 lb. Only the middle one is 3 in from an end.
    for (lengths, stress, allowed) in [
        ("3in", 1500.0 / 10.5, 625.0 * 1.125),
        ("2in + 6in + 2in", 1500.0 / 21.0, 625.0),
        ("3in + 5in + 1in", 450.0 / 3.5, 625.0),
    ] {
        let checked = held(&format!("span=10ft + 10ft; dead=120plf; bearing_length={lengths}"));
        close(demand(&checked, Bearing), stress, 1e-12);
        close(capacity(&checked, Bearing), allowed, 1e-12);
    }
}

#[test]
fn negative_moment_finds_the_bottom_edge_unbraced() {
    // Over the longer span, by the row for any loading: lu/d = 15.6, so le = 1.84 × 144.
    let checked =
        check("DFL No.2 2x10", "span=10ft + 12ft; dead=60plf; unbraced_length=0; load_case=uniform");
    close(step(checked.adjusted(), Symbol::CL, "le"), 1.84 * 144.0, 1e-12);
    assert!(says(&checked.notes().warnings, "load_case"));
}

#[test]
fn a_column_is_at_least_as_long_as_the_longest_span() {
    let checked = held("span=8ft + 12ft; dead=50plf + 1kip axial; column_length=8ft");
    close(step(checked.adjusted(), Symbol::CP, "le1"), 144.0, 1e-12);
}

#[test]
fn shear_is_relieved_on_both_sides_of_a_support() {
    // 5wL/8 less w·d.
    let shear = demand(&held("span=10ft + 10ft; dead=120plf; shear_at_d"), Shear) * 32.375 / 1.5;
    close(shear, 750.0 - 92.5, 1e-12);
}

#[test]
fn only_the_outer_supports_are_notched() {
    let checked = held("span=10ft + 10ft; dead=120plf; notch_depth=2in");
    close(demand(&checked, Bending) * S, 18_000.0, 1e-12);
    close(demand(&checked, Shear), 450.0, 1e-12);
}

#[test]
fn a_pattern_cuts_a_varying_load_at_the_support() {
    // With 0 to 10 lb/in on the first span alone, M = −wL²/30 and the far end is lifted by M/L.
    let checked = held("span=10ft + 10ft; live=0..240plf");
    close(checked.reactions()[2].range(LoadType::Live)[0].to_pounds(), -40.0, 1e-12);
}

#[test]
fn a_span_that_rises_is_judged_too() {
    // A clockwise moment at the right end lifts that span, by (s³·5/24 − s²/8 − s/12)·M·L²/EI at s = 0.616.
    let checked = held("span=10ft + 10ft; live=1kip-ft@20ft");
    close(demand(&checked, DeflectionLive) * EI, 0.050_07 * 12_000.0 * 14_400.0, 1e-3);
}

#[test]
fn up_to_twenty_spans() {
    let spans = |count: usize| vec!["10ft"; count].join(" + ");
    // Far from the ends, each support takes wL.
    close(greatest_reactions(&held(&format!("span={}; dead=120plf", spans(20))))[10], 1200.0, 1e-5);
    for (inputs, expected) in [
        (format!("span={}", spans(21)), "out-of-range span"),
        ("span=12ft + 6in".into(), "ambiguous span"),
        ("span=12 + 14ft".into(), "missing-unit span"),
        ("span=12ft + 14ft; support=cantilever".into(), "conflict span"),
        ("span=12ft + 14ft; bearing_length=3in + 3in".into(), "conflict bearing_length"),
        ("span=12ft + 14ft; bearing_length=3in + 0 + 3in".into(), "out-of-range bearing_length"),
        ("span=12ft + 14ft; live=1kip@midspan".into(), "ambiguous live"),
    ] {
        assert_eq!(refusal(BEAM, &format!("dead=9plf; {inputs}")), expected, "{inputs}");
    }
    assert_eq!(refusal(BEAM, "span=12ft + 14ft; moment=1kip-ft; duration=live"), "conflict span");
    assert_eq!(held("span_ft=12 + 1; dead=9plf").reactions().len(), 3);
}
