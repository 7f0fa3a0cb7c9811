//! Inputs that meet one another: a slope with bracing, tension with eccentricity, an override with flatwise bending.

use latewood::LimitState::{BendingWeak, Combined, Shear};
use latewood::Symbol::CL;
use latewood::{Command, Load, RoofSlope};

use super::notes::come_and_go;
use super::{BEAM, capacity, check, held, ratio, refusal};
use crate::support::{close, float, refused, step};

#[test]
fn every_length_on_plan_is_longer_along_a_slope() {
    // At 9:12, 8 ft on plan is 120 in.
    for (inputs, le) in
        [("dead=-90plf", 1.63 * 120.0 + 3.0 * 9.25), ("dead=90plf; effective_length=8ft", 120.0)]
    {
        close(
            step(check(BEAM, &format!("span=8ft; roof_slope=9:12; {inputs}")).adjusted(), CL, "le"),
            le,
            1e-12,
        );
    }
    // Its Ft of 2,100 is for 4 ft.
    let rafter =
        check("LVL|RigidLam 2.1E|1.75x9.5", "span=24ft; roof_slope=9:12; live=900plf; unbraced_length=0");
    close(float(rafter.adjusted().ft()), 2100.0 * (4.0_f64 / 30.0).powf(1.0 / 9.0), 1e-5);
    assert_eq!(RoofSlope::in_twelve(9.0).to_string(), "9:12");
}

#[test]
fn tension_off_center_bends_the_member_flatwise() {
    // ft is 100, and fb2 is 6 × 100 × 1/3.5. Cfu is 1.1.
    let tie = held("duration=live; tension=3237.5lb; eccentricity_weak=1in");
    close(ratio(&tie, Combined), 100.0 / 632.5 + 600.0 / 3.5 / 1188.0, 1e-12);
}

#[test]
fn a_column_length_braces_only_a_column_that_nothing_else_bends() {
    for inputs in [
        "duration=live; compression=1kip; moment=9lb-ft",
        "duration=live; tension=1kip; eccentricity_strong=1in",
        "dead=1kip tension; eccentricity_strong=1in",
    ] {
        assert_eq!(refusal(BEAM, &format!("column_length=4ft; {inputs}")), "missing-input unbraced_length");
    }
}

#[test]
fn an_earthquake_that_pulls_also_pushes() {
    assert_eq!(refusal(BEAM, "seismic=1kip tension"), "missing-input column_length");
    assert!(held("span=9ft; overhang_left=1ft; seismic=9plf").passes());
}

#[test]
fn fire_may_leave_an_edge_that_can_buckle() {
    // With its top spared, a square post is left deeper than it is broad.
    let rows = [("over its column length", "", "+fire_exposure=3 | -eccentricity_strong=1in")];
    come_and_go(
        Command::Check,
        "DFL No.1 10x10",
        "dead=9kip axial; column_length=9ft; fire_rating=1h",
        &rows,
    );
    // Wind is in no combination with fire, and its edge is still noted.
    let rows = [("Where the bottom edge", "", "+wind_uplift=900plf | -")];
    come_and_go(Command::Check, "DFL No.1 8x12", "span=9ft; dead=9plf; fire_rating=1h", &rows);
}

#[test]
fn flatwise_bending_keeps_an_override_and_allows_a_truss_chord() {
    close(
        capacity(&held("duration=live; moment_weak=9lb-ft; override=CM=0.5"), BendingWeak),
        1188.0 * 0.5,
        1e-12,
    );
    // A 2x4 has CF 1.5 and Cfu 1.1.
    let chord = "duration=live; compression=9lb; moment_weak=9lb-ft; column_length=2ft; truss_chord=seasoned";
    close(capacity(&check("DFL No.2 2x4", chord), BendingWeak), 900.0 * 1.5 * 1.1, 1e-12);
}

#[test]
fn a_notch_lowers_the_fv_of_glulam_under_forces_and_one_of_no_depth_is_none() {
    let shear = |notch| {
        check("Glulam|24F-V4 DF/DF|5.125x24", &format!("duration=live; shear=1kip; notch_depth={notch}"))
    };
    close(capacity(&shear("2.4in"), Shear), 2.0 / 3.0 * 265.0 * 0.72 * 5.125 * 21.6 * 0.81, 1e-12);
    close(capacity(&shear("0"), Shear), 265.0, 1e-12);
}

#[test]
fn the_wall_stud_factor_is_for_sawn_lumber() {
    let stud = "span=9ft; vertical; spacing=16in; wind=20psf; sheathed_stud";
    for size in ["1.5x3.5", "1.5x5.5"] {
        assert_eq!(refusal(&format!("LSL|TimberStrand 1.3E|{size}"), stud), "not-applicable sheathed_stud");
    }
}

#[test]
fn a_row_of_point_loads_takes_any_count_of_them_and_none_at_a_support() {
    let nine: String = (1..10).map(|n| format!("live=90lb@{}ft;", 2 * n)).collect();
    let joist = check(
        BEAM,
        &format!("span=20ft; self_weight=false; load_case=evenly-spaced; unbraced_length=2ft; {nine}"),
    );
    close(step(joist.adjusted(), CL, "le"), 1.84 * 24.0, 1e-12);
    assert_eq!(refusal(BEAM, "span=20ft; load_case=center-point; live=9kip@239in"), "conflict load_case");
}

#[test]
fn an_axial_load_has_no_position_and_a_load_of_nothing_needs_none() {
    assert!("2kip@4ft axial".parse::<Load>().is_err());
    assert!("0lb".parse::<Load>().is_ok() && "0lb-ft".parse::<Load>().is_ok());
}

#[test]
fn a_refused_load_is_named_as_it_was_written() {
    for (load, shown) in [
        ("12psf x 6ft@5ft..30ft", r#"12 psf × 6'-0" from 5'-0" to 30'-0""#),
        ("12psf x 6ft x 5ft@30ft", r#"12 psf × 6'-0" × 5'-0" at 30'-0""#),
        ("40..80plf@5ft..30ft", "40 plf to 80 plf from"),
        ("-90lb@midspan", "-90 lb at midspan"),
    ] {
        let message = refused(Command::Check, BEAM, &format!("span=10ft; wind_uplift={load}")).to_string();
        assert!(message.contains(shown), "{message}");
    }
}

#[test]
fn a_long_notch_is_checked_at_its_inner_corner() {
    use latewood::LimitState::Bending;
    let (edgewise, flatwise) = (3.5 * 7.0 * 7.0 / 6.0, 9.25 * 2.75 * 2.75 / 6.0);
    for (inputs, state, moment, modulus) in [
        // The nearer reaction is 800 lb.
        ("live=1200lb@40in; notch_depth=2.25in", Bending, 800.0 * 36.0, edgewise),
        ("live=1200lb@80in; notch_depth=2.25in", Bending, 800.0 * 36.0, edgewise),
        ("live=120plf; notch_depth=2.25in; roof_slope=9:12", Bending, 10.0 * 36.0 * 84.0 / 2.0, edgewise),
        ("live=120plf; notch_depth=0.75in; flat", BendingWeak, 10.0 * 36.0 * 84.0 / 2.0, flatwise),
    ] {
        close(
            super::demand(&held(&format!("span=10ft; notch_length=36in; {inputs}")), state),
            moment / modulus,
            1e-9,
        );
    }
}

#[test]
fn with_forces_a_row_for_braced_loads_holds_only_if_the_bottom_is_braced_as_closely() {
    for (bottom, le) in [("96in", 1.11 * 96.0), ("97in", 1.63 * 97.0 + 3.0 * 9.25)] {
        let inputs = "duration=live; moment=-9lb-ft; unbraced_length=96in; load_case=center-point-braced";
        close(
            step(check(BEAM, &format!("{inputs}; unbraced_length_bottom={bottom}")).adjusted(), CL, "le"),
            le,
            1e-12,
        );
    }
}

#[test]
fn shear_takes_the_flatwise_value_only_with_a_flatwise_moment() {
    for (moment, fv) in [("0", 265.0), ("9lb-ft", 230.0)] {
        let checked = check(
            "Glulam|24F-V4 DF/DF|5.125x12",
            &format!("duration=live; shear=1kip; moment_weak={moment}"),
        );
        close(capacity(&checked, Shear), fv, 1e-12);
    }
}

#[test]
fn under_loads_an_eccentric_force_leaves_shear_on_edge() {
    // Microllam has no flatwise Fv here, and needs none.
    let post =
        check("LVL|Microllam 2.0E|1.75x9.5", "span=4ft; live=90plf + 90lb axial; eccentricity_weak=0.1in");
    close(capacity(&post, Shear), 285.0, 1e-12);
}
