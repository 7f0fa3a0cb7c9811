//! What the analysis does for glulam and composite lumber. The glulam has Fbx+ 2,400 and Fbx− 1,850.

use latewood::Checked;
use latewood::LimitState::{Bending, Combined, DeflectionLive, Shear};

use super::{capacity, check, demand, ratio, refusal};
use crate::support::close;

const GLULAM: &str = "Glulam|24F-V4 DF/DF|5.125x24";
/// A true E of 2,000,000.
const LVL: &str = "LVL|Microllam 2.0E|1.75x12";

fn braced(member: &str, inputs: &str) -> Checked {
    check(member, &format!("unbraced_length=0; unbraced_length_bottom=0; self_weight=false; {inputs}"))
}

fn cv(feet: f64) -> f64 {
    (21.0 / feet * 0.5).powf(0.1)
}

#[test]
fn each_sign_has_its_own_fb_and_its_own_length() {
    for (inputs, fb, feet) in [
        ("span=30ft; live=100plf", 2400.0, 30.0),
        ("span=30ft; live=-100plf", 1850.0, 30.0),
        ("span=24ft; roof_slope=9:12; live=100plf", 2400.0, 30.0),
        ("span=30ft; overhang_right=8ft; live=1kip@38ft", 1850.0, 38.0),
        ("span=30ft + 20ft; live=100plf", 1850.0, 50.0),
        ("span=30ft + 20ft; live=1kip@40ft", 2400.0, 20.0),
        ("span=12ft + 30ft + 20ft; live=100plf@42ft..62ft + 100plf@12ft..42ft", 1850.0, 50.0),
        ("span=12ft; support=cantilever; live=100plf", 1850.0, 24.0),
        ("span=30ft; duration=live; moment=9kip-ft", 2400.0, 30.0),
        ("span=30ft; duration=live; moment=-9kip-ft", 1850.0, 30.0),
        ("span=12ft; duration=live; moment=9kip-ft; support=cantilever", 1850.0, 24.0),
    ] {
        close(capacity(&braced(GLULAM, inputs), Bending), fb * cv(feet), 1e-6);
    }
    assert_eq!(refusal(GLULAM, "duration=live; moment=9kip-ft; unbraced_length=0"), "missing-input span");
}

#[test]
fn an_eccentric_load_may_bend_glulam_either_way() {
    // Fc is 1,650, A is 123 in², and u1 = 6·fc·4/24.
    for force in ["live=12300lb axial; vertical", "duration=live; compression=12300lb"] {
        let checked =
            braced(GLULAM, &format!("span=30ft; column_length=0; eccentricity_strong=4in; {force}"));
        close(ratio(&checked, Combined), (100.0_f64 / 1650.0).powi(2) + 100.0 / (1850.0 * cv(30.0)), 1e-6);
    }
}

#[test]
fn a_true_e_adds_shear_deflection() {
    let (w, l, ei, ea) = (10.0, 120.0_f64, 2e6 * 252.0, 2e6 * 21.0);
    let simple = |w: f64, l: f64| 5.0 * w * l.powi(4) / (384.0 * ei) + 19.2 * w * l * l / 8.0 / ea;
    for (inputs, expected) in [
        ("", simple(w, l)),
        ("roof_slope=9:12", simple(w * 0.64, 150.0)),
        ("support=cantilever", w * l.powi(4) / (8.0 * ei) + 19.2 * w * l * l / 2.0 / ea),
    ] {
        close(
            demand(&braced(LVL, &format!("span=10ft; live=120plf; {inputs}")), DeflectionLive),
            expected,
            1e-12,
        );
    }
}

#[test]
fn a_notch_is_shallow_and_only_at_the_very_end() {
    // Fv is 265, with a Cvr of 0.72.
    let notched = braced(GLULAM, "span=20ft; live=100plf; notch_depth=2.4in");
    close(capacity(&notched, Shear), 2.0 / 3.0 * 265.0 * 0.72 * 5.125 * 21.6 * 0.81, 1e-12);
    for (member, inputs, expected) in [
        (GLULAM, "notch_depth=2.41in", "out-of-range notch_depth"),
        ("Glulam|24F-V4 DF/DF|5.125x36", "notch_depth=3.01in", "out-of-range notch_depth"),
        (LVL, "notch_depth=1.21in", "out-of-range notch_depth"),
        (GLULAM, "notch_depth=1in; notch_face=top", "not-applicable notch_face"),
        (LVL, "notch_depth=1in; overhang_left=1ft", "not-applicable notch_depth"),
    ] {
        assert_eq!(refusal(member, &format!("span=20ft; live=100plf; {inputs}")), expected, "{inputs}");
    }
}

#[test]
fn with_a_flatwise_moment_shear_takes_the_lesser_value() {
    // The glulam has Fvx 265 and Fvy 230. The LVL's table has no flatwise Fv.
    let forces = "span=10ft; duration=live; shear=1kip";
    close(capacity(&braced(GLULAM, &format!("{forces}; moment_weak=1kip-ft")), Shear), 230.0, 1e-12);
    close(capacity(&braced(GLULAM, &format!("{forces}; moment=1kip-ft")), Shear), 265.0, 1e-12);
    assert_eq!(refusal(LVL, &format!("{forces}; moment_weak=100lb-ft")), "not-tabulated grade");
}
