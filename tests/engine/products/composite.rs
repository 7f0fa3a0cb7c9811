//! The reference values and factors of LVL, PSL and LSL, below, at and above each limit.

use latewood::Command;
use latewood::DesignValue::{Fb, Ft, Fv};
use latewood::ErrorCode::*;
use latewood::Symbol::{CL, CV, Cr};

use super::{json, microllam, refuses};
use crate::support::{adjust, close, factor, float, lookup, says, step};

#[test]
fn the_depth_factor_is_on_either_side_of_one() {
    for (d, cv) in
        [(2.0, 1.18), (3.5, 1.18), (6.0, 2_f64.powf(0.136)), (12.0, 1.0), (24.0, 0.5_f64.powf(0.136))]
    {
        close(factor(&microllam(&format!("1.75x{d}")), "span=40ft", Fb, CV), cv, 1e-6);
    }
    // With no upper limit, a depth counts as at least 3.5 in.
    for d in [3.0, 3.5] {
        close(factor(&format!("LVL|RigidLam 2.1E|1.75x{d}"), "", Fb, CV), (12.0_f64 / 3.5).powf(0.125), 1e-6);
    }
    for (b, cv) in [(1.5, 1.0), (1.75, 1.0), (3.5, 0.5_f64.powf(0.2))] {
        close(factor(&format!("LVL|RigidLam 2.1E|{b}x9.5"), "flat", Fb, CV), cv, 1e-6);
    }
}

#[test]
fn a_cv_over_one_is_in_fb_star_and_a_lower_one_competes_with_cl() {
    let shallow = adjust(&microllam("1.75x6"), "unbraced_length=8ft");
    close(step(&shallow, CL, "Fb*"), 2600.0 * 2_f64.powf(0.136), 1e-6);
    close(float(shallow.fb()), step(&shallow, CL, "Fb*") * step(&shallow, CL, "CL"), 1e-5);
    let unbraced = adjust(&microllam("1.75x24"), "unbraced_length=4ft");
    assert_eq!(step(&unbraced, CL, "Fb*"), 2600.0);
    close(float(unbraced.fb()), 2600.0 * step(&unbraced, CL, "CL"), 1e-5);
    close(
        float(adjust(&microllam("1.75x24"), "unbraced_length=3in").fb()),
        2600.0 * 0.5_f64.powf(0.136),
        1e-6,
    );
}

#[test]
fn plies_buckle_alone_and_do_not_qualify_for_cr() {
    let rb = |inputs: &str| {
        step(&adjust(&microllam("(3) 1.75x12"), &format!("effective_length=147in; {inputs}")), CL, "RB")
    };
    assert_eq!([rb(""), rb("composite")], [24.0, 8.0]);
    for (inputs, cr) in [("", 1.0), ("repetitive; spacing=24in", 1.04), ("repetitive; spacing=24.1in", 1.0)] {
        assert_eq!(factor(&microllam("(3) 1.75x12"), inputs, Fb, Cr), cr);
    }
}

#[test]
fn tension_follows_the_makers_rule_for_length() {
    let rigidlam = "LVL|RigidLam 2.1E|1.75x9.5";
    for (feet, cv) in [(3, 1.0), (4, 1.0), (32, 0.125_f64.powf(1.0 / 9.0))] {
        close(factor(rigidlam, &format!("span={feet}ft"), Ft, CV), cv, 1e-5);
    }
    assert!(says(&adjust(rigidlam, "").notes().assumptions, "Ft is not reduced"));
    assert_eq!(adjust(&microllam("1.75x9.5"), "span=32ft").ft(), 1555.into());
    assert!(says(&adjust("LVL|Versa-Lam 2.1E 3100|1.75x9.5", "").notes().warnings, "Ft"));
}

#[test]
fn the_notes_to_a_makers_table() {
    for (b, fb) in [(2.68, 2697), (2.69, 2900)] {
        assert_eq!(lookup(&format!("PSL|Parallam 2.0E|{b}x12"), "").value(Fb), fb.into());
    }
    for (d, fv) in [(24.0, 285), (24.1, 260)] {
        assert_eq!(lookup(&microllam(&format!("1.75x{d}")), "").value(Fv), fv.into());
    }
    lookup("LVL|Versa-Lam 2.1E 3100|7x14", "");
    refuses(Command::Lookup, "LVL|Versa-Lam 2.1E 3100|7.1x14", "", NotTabulated, "size");
}

#[test]
fn service_is_dry_and_untreated() {
    let member = microllam("1.75x9.5");
    adjust(&member, "moisture_content=15.9");
    for (inputs, key) in [
        ("moisture_content=16", "moisture_content"),
        ("wet", "wet"),
        ("treated", "treated"),
        ("fire_retardant=0.9", "fire_retardant"),
    ] {
        refuses(Command::Adjust, &member, inputs, NotApplicable, key);
    }
}

#[test]
fn a_result_names_the_maker_and_the_report() {
    let json = json(Command::Adjust, &microllam("1.75x9.5"), "flat");
    assert_eq!(
        (&json["member"]["maker"], &json["member"]["report"]),
        (&"Weyerhaeuser".into(), &"ESR-1387".into())
    );
    assert!(json["assumptions"].to_string().contains("ESR-1387"));
    // The table has no flatwise Fv.
    assert!(json["values"]["fv"]["reference"].is_null() && json["values"]["fv"]["adjusted"].is_null());
}
