//! CP: equation 3.7-1, Appendix G and section 15.3.

use latewood::DesignValue::Fc;
use latewood::Symbol::CP;
use latewood::factors::ColumnMaterial::{self, Glulam, Round, Sawn};
use latewood::factors::column_stability;
use latewood::{Command, EffectiveLength, ErrorCode, Length, Stress};

use crate::support::*;

/// With Emin' of 400,000 and Fc* of 822, le/d of 20 makes FcE equal Fc*.
fn cp(slenderness: f64, material: ColumnMaterial, during_construction: bool) -> Option<f64> {
    let (le, d) = (EffectiveLength::new(Length::inches(slenderness * 4.0)), Length::inches(4.0));
    let cp =
        column_stability(le, d, Stress::psi(822.0), Stress::psi(400_000.0), material, during_construction);
    cp.ok().map(|cp| float(cp.value()))
}

/// Equation 3.7-1 as it is printed.
fn printed(fc_star: f64, emin: f64, slenderness: f64) -> f64 {
    let a = 0.822 * emin / slenderness.powi(2) / fc_star;
    (1.0 + a) / 1.6 - (((1.0 + a) / 1.6).powi(2) - a / 0.8).sqrt()
}

#[test]
fn the_curve_and_its_limits() {
    // Where a is 1 the equation comes to (1 − √(1 − c))/c.
    assert_eq!(
        [Sawn, Round, Glulam].map(|material| cp(20.0, material, false)),
        [0.690983, 0.720825, 0.759747].map(Some)
    );
    for slenderness in [1.0, 10.0, 19.9, 20.1, 50.0] {
        close(cp(slenderness, Sawn, false).unwrap(), printed(822.0, 4e5, slenderness), 1e-5);
    }
    assert_eq!([cp(0.0, Sawn, false), cp(1e-9, Sawn, false)], [Some(1.0); 2]);
    assert_eq!([cp(50.01, Sawn, false), cp(75.01, Sawn, true), cp(-1.0, Sawn, false)], [None; 3]);
    assert!(cp(50.01, Sawn, true).is_some() && cp(75.0, Sawn, true).is_some());
}

#[test]
fn end_conditions_are_appendix_g() {
    for (ends, ke) in [
        ("fixed-fixed", 0.65),
        ("fixed-pinned", 0.8),
        ("fixed-sway", 1.2),
        ("fixed-free", 2.1),
        ("pinned-pinned", 1.0),
        ("pinned-sway", 2.4),
        ("1.5", 1.5),
    ] {
        let post = adjust("DFL No.1 6x6", &format!("column_length=100in; ke={ends}; ke_weak=0.9"));
        close(step(&post, CP, "le1"), ke * 100.0, 1e-12);
        close(step(&post, CP, "le2"), 90.0, 1e-12);
    }
}

#[test]
fn the_lower_axis_governs() {
    // Douglas Fir-Larch No.2 4x6: Fc* is 1,350 × 1.1.
    for (weak, slenderness, axis) in [(70, 120.0 / 5.5, "strong"), (80, 80.0 / 3.5, "weak")] {
        let post = adjust("DFL No.2 4x6", &format!("column_length=120in; column_length_weak={weak}in"));
        let cp = post.factor(Fc, CP).unwrap();
        close(float(cp.value()), printed(1485.0, 580e3, slenderness), 1e-5);
        assert!(cp.reason().contains(axis));
    }
    let strong = refused(Command::Adjust, "DFL No.2 2x4", "column_length_strong=176in; column_length_weak=0");
    assert_eq!((strong.code(), strong.key()), (ErrorCode::TooSlender, Some("column_length_strong")));
}

#[test]
fn a_no_1_stringer_is_softer_about_its_weak_axis_only() {
    for flat in ["", "flat"] {
        let post = adjust("DFL No.1 6x12", &format!("column_length=12ft; {flat}"));
        close(step(&post, CP, "FcE1"), 0.822 * 580e3 / (144.0_f64 / 11.5).powi(2), 1e-12);
        close(step(&post, CP, "FcE2"), 0.822 * 580e3 * 0.9 / (144.0_f64 / 5.5).powi(2), 1e-12);
    }
}

#[test]
fn built_up_columns() {
    let cp = |inputs: &str| factor("DFL No.2 2x6", inputs, Fc, CP);
    let curve = |slenderness| printed(1485.0, 580e3, slenderness);
    for (fastening, kf) in [("nailed", 0.6), ("bolted", 0.75), ("glued", 1.0)] {
        close(
            cp(&format!("plies=3; column_length=8ft; fastening={fastening}")),
            kf * curve(96.0 / 4.5),
            1e-5,
        );
    }
    // A short stack is no worse than its plies alone.
    close(cp("plies=3; column_length=12in"), curve(12.0 / 1.5), 1e-5);
    // Kf is for buckling across the plies only.
    close(cp("plies=3; column_length_strong=8ft; column_length_weak=0"), curve(96.0 / 5.5), 1e-5);
    close(cp("plies=5; column_length=8ft"), 0.6 * curve(96.0 / 7.5), 1e-5);
    close(cp("plies=6; column_length=8ft; fastening=glued"), curve(96.0 / 5.5), 1e-5);
    assert_eq!(
        refused(Command::Adjust, "DFL No.2 2x6", "plies=6; column_length=8ft").clause(),
        Some("15.3.1")
    );
    // With a very low Fc*, one ply would be better, but only while it is within le/d of 50.
    let weak = |length| cp(&format!("plies=2; override=Fc.CD=0.05; column_length={length}in"));
    close(weak(75), printed(74.25, 580e3, 50.0), 1e-5);
    close(weak(76), 0.6 * printed(74.25, 580e3, 76.0 / 3.0), 1e-5);
}
