//! Which combination, pattern and place govern.

use latewood::LimitState::{Bending, Combined, DeflectionLive};
use serde_json::{Value, json};

use super::{S, capacity, check, demand, held};
use crate::support::close;

fn column(checked: &latewood::Checked, field: &str) -> Vec<Value> {
    json!(checked)["combinations"].as_array().unwrap().iter().map(|each| each[field].clone()).collect()
}

#[test]
fn a_combination_that_another_covers_is_not_listed() {
    for (loads, listed) in [
        ("live=90plf", ["D", "D + L"].as_slice()),
        ("live=90plf; snow=90plf", &["D", "D + L", "D + S", "D + 0.75L + 0.75S"]),
        ("wind=90plf", &["D", "D + 0.6W", "0.6D + 0.6W"]),
        ("live=90plf + 1kip axial", &["D", "D + L", "D + 0.75L"]),
    ] {
        assert_eq!(column(&held(&format!("span=10ft; dead=20plf; {loads}")), "combination"), listed);
    }
}

#[test]
fn only_the_combination_that_stored_goods_lead_has_their_time_effect() {
    for (inputs, lambda) in [
        ("live=900plf", 0.8),
        ("live=900plf; live_kind=storage", 0.7),
        ("live=9plf; snow=900plf; live_kind=storage", 0.8),
    ] {
        let checked = held(&format!("span=10ft; method=lrfd; {inputs}"));
        close(capacity(&checked, Bending), 1080.0 * 2.54 * 0.85 * lambda, 1e-12);
    }
}

#[test]
fn four_spans_are_worst_with_the_third_unloaded() {
    // The AISC beam diagrams give 0.1205·w·l² over the first interior support, which is 27/224.
    let checked = held("span=10ft + 10ft + 10ft + 10ft; live=120plf");
    close(demand(&checked, Bending) * S, 27.0 / 224.0 * 10.0 * 120.0 * 120.0, 1e-12);
}

#[test]
fn the_pattern_says_where_and_which_way() {
    for (inputs, pattern) in [
        ("wind=900plf", None),
        ("wind_uplift=900plf", Some("uplift")),
        ("seismic=-900plf", Some("E reversed")),
        ("vertical; wind=-900plf", Some("W reversed")),
        ("overhang_left=1ft; snow=90plf", Some("half S on the left overhang")),
        (
            "overhang_left=1ft; overhang_right=1ft; live=90plf",
            Some("no L on the left overhang or right overhang"),
        ),
    ] {
        let checked = held(&format!("span=10ft; dead=20plf; {inputs}"));
        assert_eq!(checked.get(Bending).unwrap().pattern().as_deref(), pattern, "{inputs}");
    }
}

#[test]
fn the_place_of_a_negative_peak_and_of_a_birdsmouth() {
    let place = |inputs, check: usize| json!(held(inputs))["checks"][check]["position_in"].as_f64().unwrap();
    close(place("span=10ft; overhang_left=1ft; dead=-90plf@1ft..11ft", 0), 72.0, 1e-9);
    close(
        place("span=10ft; overhang_left=1ft; overhang_right=3ft; dead=90plf; notch_depth=2in", 1),
        132.0,
        1e-9,
    );
}

#[test]
fn of_checks_with_no_ratio_a_combination_names_the_first_cause() {
    // A 2x4 that is free over 9 ft has le/d of 72. A 2x12 that is free over 40 ft has RB of 66.
    for (member, inputs, governs) in [
        ("DFL No.2 2x4", "span=9ft", "compression"),
        ("DFL No.2 2x12", "span=40ft; column_length_weak=0", "bending"),
        ("DFL No.2 4x4", "span=9ft", "combined"),
    ] {
        let checked = check(member, &format!("dead=40plf + 2kip axial; {inputs}"));
        assert_eq!(column(&checked, "governs"), [governs], "{member}");
    }
}

#[test]
fn a_load_along_the_member_neither_deflects_nor_bends_it() {
    assert!(held("span=10ft; dead=20plf; live=1kip axial").get(DeflectionLive).is_none());
    assert!(held("duration=live; shear=9lb; eccentricity_strong=1in").get(Combined).is_none());
}

#[test]
fn the_lesser_moment_governs_glulam_where_its_length_is_greater() {
    // A 5.125x24 has S 492, and CV = (21/L × 12/24)^0.1 on an Fbx− of 1,850.
    let glulam = |inputs: &str| {
        check(
            "Glulam|24F-V4 DF/DF|5.125x24",
            &format!("unbraced_length=0; unbraced_length_bottom=0; self_weight=false; {inputs}"),
        )
    };
    let fb = |feet: f64| 1850.0 * (10.5 / feet).powf(0.1);
    // The outer supports have 7,600 lb-ft and L of 32 ft. The middle one has 11,250 − 7,600/2, and L of 60 ft.
    let beam = glulam(
        "span=30ft + 30ft; overhang_left=2ft; overhang_right=2ft; dead=100plf@2ft..62ft + 3800lb@0 + 3800lb@64ft",
    );
    close(demand(&beam, Bending), 7450.0 * 12.0 / 492.0, 1e-12);
    close(capacity(&beam, Bending), 0.9 * fb(60.0), 1e-6);
    // Away from both supports, a negative moment takes the longer neighbor.
    close(capacity(&glulam("span=30ft; overhang_left=8ft; live=-100plf@8ft..38ft"), Bending), fb(38.0), 1e-6);
    // No moment is not a negative one.
    close(capacity(&glulam("span=30ft; duration=live; moment=0"), Bending), fb(30.0) * 2400.0 / 1850.0, 1e-6);
}

#[test]
fn the_peak_is_found_next_to_a_change_of_load() {
    // One load in two parts, joined just past midspan.
    for (span, joint) in [(120.0_f64, 61.0), (120.0, 60.1), (120.0, 59.0), (300.0, 153.0), (12.0, 6.1)] {
        let checked = held(&format!("span={span}in; live=120plf@0..{joint}in + 120plf@{joint}in..{span}in"));
        close(demand(&checked, DeflectionLive), 5.0 * 10.0 * span.powi(4) / (384.0 * super::EI), 1e-12);
    }
}

#[test]
fn a_pattern_numbers_the_spans() {
    let checked = held("span=10ft + 10ft + 10ft + 10ft + 10ft; overhang_left=1ft; live=120plf");
    assert_eq!(
        checked.get(DeflectionLive).unwrap().pattern().unwrap(),
        "no L on the left overhang, span 2 or 4"
    );
}

#[test]
fn a_middle_support_is_worst_with_both_end_spans_unloaded() {
    // By the three-moment equations, 40·MB + 12·MC = −432·w and 24·MB + 48·MC = −864·w, so MC is −252·w/17.
    let checked = held("span=8ft + 12ft + 12ft + 8ft; live=120plf");
    close(demand(&checked, Bending) * S, 252.0 / 17.0 * 120.0 * 12.0, 1e-12);
}
