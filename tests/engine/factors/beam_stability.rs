//! CL: Table 3.3.3, equation 3.3-6 and the rule of 4.4.1.

use latewood::DesignValue::Fb;
use latewood::Symbol::CL;
use latewood::{Command, EffectiveLength, ErrorCode, Length, Stress, factors};

use crate::support::*;

/// For a depth of 10 in.
fn le(case: &str, lu: f64) -> f64 {
    let le = factors::effective_length(case.parse().unwrap(), Length::inches(lu), Length::inches(10.0));
    le.unwrap().length().to_inches()
}

#[test]
fn effective_length_changes_at_seven_depths() {
    for (case, short, long) in [
        ("uniform", 2.06, 1.63),
        ("center-point", 1.80, 1.37),
        ("cantilever-uniform", 1.33, 0.90),
        ("cantilever-tip", 1.87, 1.44),
        ("other", 2.06, 1.63),
    ] {
        close(le(case, 69.9), short * 69.9, 1e-12);
        close(le(case, 70.0), long * 70.0 + 30.0, 1e-12);
        close(le(case, 143.0), long * 143.0 + 30.0, 1e-12);
    }
    close(le("other", 143.1), 1.84 * 143.1, 1e-12);
    close(le("uniform", 200.0), 356.0, 1e-12);
}

#[test]
fn loads_braced_at_each_load_have_one_multiple() {
    for (case, multiple) in [
        ("center-point-braced", 1.11),
        ("third-points", 1.68),
        ("quarter-points", 1.54),
        ("fifth-points", 1.68),
        ("sixth-points", 1.73),
        ("seventh-points", 1.78),
        ("evenly-spaced", 1.84),
        ("end-moments", 1.84),
    ] {
        for lu in [20.0, 200.0] {
            close(le(case, lu), multiple * lu, 1e-12);
        }
    }
}

fn cl(le: f64, b: f64, d: f64) -> latewood::Result<f64> {
    let (le, b, d) = (EffectiveLength::new(Length::inches(le)), Length::inches(b), Length::inches(d));
    factors::beam_stability(le, b, d, Stress::psi(1200.0), Stress::psi(400_000.0)).map(|cl| float(cl.value()))
}

#[test]
fn the_curve_and_its_limit() {
    // RB = 20 makes FbE = Fb*, so CL = 2/1.9 − √((2/1.9)² − 1/0.95).
    assert_eq!(cl(160.0, 2.0, 10.0), Ok(0.817256));
    // RB = 50 makes a = 0.16.
    assert_eq!(cl(1000.0, 2.0, 10.0), Ok(0.158507));
    assert_eq!(cl(1000.1, 2.0, 10.0).unwrap_err().code(), ErrorCode::TooSlender);
    assert_eq!([cl(0.0, 2.0, 10.0), cl(1e-9, 2.0, 10.0), cl(900.0, 4.0, 4.0)], [Ok(1.0), Ok(1.0), Ok(1.0)]);
    assert!(cl(900.0, 4.0, 4.01).unwrap() < 1.0);
    assert!(cl(f64::NAN, 2.0, 10.0).is_err() && cl(100.0, 0.0, 10.0).is_err());
}

#[test]
fn fb_star_has_every_factor_but_cl_and_cfu() {
    let beam = adjust(
        "DFL No.2 2x10",
        "effective_length=20ft; duration=snow; repetitive; incised; override=Cfu=1.2",
    );
    close(step(&beam, CL, "Fb*"), 900.0 * 1.15 * 1.1 * 0.8 * 1.15, 1e-12);
    close(step(&beam, CL, "FbE"), 1.2 * 580e3 * 0.95 / (240.0 * 9.25 / 2.25), 1e-12);
}

#[test]
fn plies_buckle_alone_unless_composite() {
    let rb = |more: &str| {
        step(&adjust("DFL No.2 2x10", &format!("effective_length=20ft; plies=2; {more}")), CL, "RB")
    };
    let one_ply = (240.0_f64 * 9.25).sqrt() / 1.5;
    for (inputs, plies) in [
        ("", 1.0),
        ("fastening=bolted", 1.0),
        ("composite", 2.0),
        ("fastening=glued", 2.0),
        ("fastening=glued; composite=no", 1.0),
    ] {
        close(rb(inputs), one_ply / plies, 1e-12);
    }
    let reason = |inputs| adjust("DFL No.2 2x10", inputs).factor(Fb, CL).unwrap().reason();
    assert!(reason("effective_length=20ft; plies=2").contains("one ply"));
    assert!(!reason("effective_length=20ft").contains("ply"));
    // Laid flat, only a glued stack can be deeper than it is wide.
    assert_eq!(factor("DFL No.2 2x4", "flat; plies=6; unbraced_length=20ft", Fb, CL), 1.0);
    assert!(factor("DFL No.2 2x4", "flat; plies=6; fastening=glued; unbraced_length=20ft", Fb, CL) < 1.0);
}

#[test]
fn depth_to_breadth_rule() {
    for (bracing, deepest, too_deep) in [
        ("none", "2x4", "2x5"),
        ("ends", "2x8", "2x10"),
        ("edge", "2x10", "3x16"),
        ("edge-and-blocking", "2x12", "2x14"),
        ("both-edges", "2x14", "2x16"),
    ] {
        assert_eq!(factor(&format!("DFL No.2 {deepest}"), &format!("bracing={bracing}"), Fb, CL), 1.0);
        let error = refused(Command::Adjust, &format!("DFL No.2 {too_deep}"), &format!("bracing={bracing}"));
        assert_eq!(error.code(), ErrorCode::InsufficientBracing);
        assert!(error.to_string().contains("unbraced_length"));
    }
    let short =
        |member, inputs| refused(Command::Adjust, member, inputs).code() == ErrorCode::InsufficientBracing;
    assert!(
        short("DFL No.2 2x12", "bracing=ends; plies=2") && short("DFL No.2 2x8", "bracing=ends; breadth=1in")
    );
    assert_eq!(factor("DFL No.2 2x12", "bracing=ends; plies=2; composite", Fb, CL), 1.0);
    assert!(short("DFL No.2 2x4", "bracing=none; flat; plies=5; fastening=glued"));
    assert_eq!(factor("DFL No.2 2x4", "bracing=none; flat; plies=4; fastening=glued", Fb, CL), 1.0);
    assert!(factor("DFL No.2 2x10", "bracing=edge; unbraced_length=8ft", Fb, CL) < 1.0);
}

#[test]
fn one_edge_serves_six_in_a_column_whose_other_edge_is_in_tension() {
    let column = "bracing=edge; column_length_strong=10ft; column_length_weak=0";
    assert_eq!(factor("DFL No.2 2x12", &format!("{column}; free_edge_in_tension"), Fb, CL), 1.0);
    for (member, inputs) in [
        ("DFL No.2 2x12", column.to_owned()),
        ("DFL No.2 2x14", format!("{column}; free_edge_in_tension")),
        ("DFL No.2 2x12", "bracing=edge; free_edge_in_tension".to_owned()),
    ] {
        assert_eq!(refused(Command::Adjust, member, &inputs).code(), ErrorCode::InsufficientBracing);
    }
}
