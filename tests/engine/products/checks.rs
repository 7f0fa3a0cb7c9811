//! What a check of a product refuses, weighs and says.

use latewood::ErrorCode::*;
use latewood::LimitState::{Bending, Combined, DeflectionTotal, Tension};
use latewood::{Command, LoadType};

use super::{json, microllam, refuses, v4};
use crate::design::{capacity, check, demand, ratio};
use crate::support::{close, says};
use crate::working::symbols;

const BRACED: &str = "unbraced_length=0; unbraced_length_bottom=0; self_weight=false";

#[test]
fn an_unbalanced_beam_fails_over_a_support_and_a_balanced_one_is_the_fix() {
    // 5,500 lb at 4 ft past the support is 264,000 lb-in, and S is 123: 2,146 psi.
    let inputs = format!(
        "{BRACED}; span=12ft; overhang_right=4ft; live=5500lb@16ft; deflection_live=none; deflection_total=none"
    );
    close(ratio(&check(&v4("5.125x12"), &inputs), Bending), 264e3 / 123.0 / 1850.0, 1e-9);
    let fixes = json(Command::Check, &v4("5.125x12"), &inputs)["fixes"].clone();
    assert!(fixes.as_array().unwrap().iter().any(|fix| fix["change"]["grade"] == "24F-V8 DF/DF"), "{fixes}");
}

#[test]
fn tension_with_bending_takes_cv_on_one_face_and_cl_on_the_other() {
    // A is 123 and S is 492, so ft is 100 and fb is 1,000. RB² = 1,000 × 24/5.125² = 913.7.
    let inputs = "duration=live; span=42ft; effective_length=1000in; tension=12300lb; moment=492000lb-in";
    let working = check(&v4("5.125x24"), inputs).get(Combined).unwrap().working();
    let face = |name: &str| working.iter().find(|step| step.symbol() == name).unwrap().value();
    let a = 1.2 * 850e3 / (24_000.0 / 5.125 / 5.125) / 2400.0_f64;
    let cl = (1.0 + a) / 1.9 - (((1.0 + a) / 1.9).powi(2) - a / 0.95).sqrt();
    close(face("tension face"), 100.0 / 1100.0 + 1000.0 / (2400.0 * 0.25_f64.powf(0.1)), 1e-5);
    close(face("compression face"), 900.0 / (2400.0 * cl), 1e-5);
    // A CV over 1 is in Fb*, so both faces have it. A and S are 10.5.
    let shallow =
        check(&microllam("1.75x6"), "duration=live; unbraced_length=0; tension=1050lb; moment=10500lb-in");
    let working = shallow.get(Combined).unwrap().working();
    close(working.last().unwrap().value(), 900.0 / (2600.0 * 2_f64.powf(0.136)), 1e-5);
}

#[test]
fn a_missing_figure_refuses_only_the_check_that_needs_it() {
    let member = microllam("1.75x9.5");
    check(&member, "duration=live; moment_weak=100lb-ft");
    refuses(Command::Check, &member, "flat; span=4ft; live=50plf", NotTabulated, "grade");
    let (versa_lam, pulled) = ("LVL|Versa-Lam 2.1E 3100|1.75x9.5", "duration=live; tension=5kip");
    refuses(Command::Check, versa_lam, pulled, NotTabulated, "grade");
    close(
        capacity(&check(versa_lam, &format!("{pulled}; override=Ft.CV=0.8")), Tension),
        1950.0 * 0.8,
        1e-12,
    );
    assert!(!says(&check(versa_lam, &format!("{BRACED}; span=8ft; live=90plf")).notes().warnings, "Ft"));
    let rigidlam = "LVL|RigidLam 2.1E|1.75x9.5";
    refuses(Command::Check, rigidlam, pulled, MissingInput, "span");
    close(
        capacity(&check(rigidlam, "span=32ft; vertical; live=5kip tension; self_weight=false"), Tension),
        2100.0 * 0.125_f64.powf(1.0 / 9.0),
        1e-5,
    );
}

#[test]
fn self_weight() {
    let pcf = |g: f64| 62.4 * g / (1.0 + 0.009 * g * 19.0) * 1.19;
    for (member, expected) in [
        ("LVL|Microllam 2.0E", 42.0),
        ("LSL|TimberStrand 1.55E", 45.0),
        ("Glulam|24F-V4 SP/SP", pcf(0.55)),
        ("Glulam|16F-1.3E", pcf(0.50)),
    ] {
        // 4 cubic feet on two supports.
        let checked = check(&format!("{member}|3x12"), "span=16ft; live=10plf; unbraced_length=0");
        close(checked.reactions()[0].force(LoadType::Dead).to_pounds(), 2.0 * expected, 1e-9);
    }
}

#[test]
fn what_a_check_says() {
    // 5 × 20 × 240⁴/(384 × 1,800,000 × 738) is 0.650 in, with no shear deflection.
    let ridge = check(&v4("5.125x12"), &format!("{BRACED}; span=20ft; dead=240plf"));
    close(demand(&ridge, DeflectionTotal), 0.650_407, 1e-5);
    assert!(says(&ridge.notes().assumptions, "0.98 in"));
    let from_forces =
        json(Command::Check, &v4("5.125x24"), "unbraced_length=0; duration=live; moment=9kip-ft; span=30ft");
    assert!(!from_forces["assumptions"].to_string().contains("no use of"));
    let header = check(&microllam("(2) 1.75x12"), &format!("{BRACED}; span=8ft; dead=240plf")).notes();
    assert!(says(&header.assumptions, "shear deflection") && says(&header.not_checked, "fastening"));
    let post = |inputs: &str| {
        check("PSL|Parallam 1.8E|3.5x3.5", &format!("preset=post; span=8ft; live=4kip axial; {inputs}"))
            .notes()
    };
    assert!(
        says(&post("").warnings, "eccentricity")
            && !says(&post("eccentricity_weak=0.6in").warnings, "eccentricity")
    );
}

#[test]
fn every_printed_equation_gives_its_number() {
    for member in [v4("5.125x18"), microllam("(3) 1.75x9.5"), "PSL|Parallam 2.0E|5.25x18".to_owned()] {
        for support in ["support=simple", "support=cantilever", "overhang_right=4ft"] {
            let loads = "span=12ft; dead=40plf + 1kip axial; snow=90plf; wind_uplift=300plf + 9kip tension; bearing_length=2in; column_length=5ft";
            let checked = check(&member, &format!("{loads}; {support}"));
            assert_eq!(checked.checks().filter(|each| !symbols(&each.working()).is_empty()).count(), 8);
        }
    }
}
