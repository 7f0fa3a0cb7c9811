//! The calculation of a check from loads starts from the loads, wherever a handbook formula gives the force.

use latewood::LimitState::*;

use super::{BEAM, check, held};
use crate::support::close;
use crate::working::symbols;

const LVL: &str = "LVL|Microllam 2.0E|1.75x12";

#[test]
fn only_a_uniform_load_has_a_formula() {
    for (inputs, state, steps) in [
        ("live=90plf", Bending, "w, M, fb1, ratio"),
        ("live=90plf; support=cantilever", Bending, "w, M, fb1, ratio"),
        ("live=90plf; flat", BendingWeak, "w, M, fb2, ratio"),
        ("live=90plf@0..4ft", Bending, "fb1, ratio"),
        ("live=90plf + 1kip@10ft; support=cantilever", Bending, "fb1, ratio"),
        ("live=1kip@4ft", Bending, "fb1, ratio"),
        ("live=90plf; overhang_left=1ft", Bending, "fb1, ratio"),
        ("live=90plf", Shear, "w, V, fv, ratio"),
        ("live=90plf; roof_slope=9:12", Shear, "w, V, fv, ratio"),
        ("live=90plf; shear_at_d", Shear, "w, fv, ratio"),
        ("wind=900plf; bearing_length=2in", Bearing, "w, R, fc⊥, ratio"),
        ("snow=90plf; bearing_length=2in; roof_slope=9:12", Bearing, "w, R, fθ, Fθ', ratio"),
        ("wind=900plf; bearing_length=2in; roof_slope=9:12", Bearing, "w, fθ, Fθ', ratio"),
        ("live=90plf", DeflectionLive, "w, Δ, Δmax, ratio"),
        ("live=1kip@4ft", DeflectionLive, "Δ, Δmax, ratio"),
        ("live=90plf; roof_slope=9:12", DeflectionLive, "w, Δb, Δ, L, Δmax, ratio"),
        ("live=90plf + 2kip axial", Compression, "P, fc, ratio"),
        ("live=90plf + 2kip tension", Tension, "P, ft, ratio"),
        ("vertical; wind=90plf + 2kip axial; plate_species=SPF", PlateBearing, "fc⊥, ratio"),
    ] {
        let checked = held(&format!("span=10ft; dead=20plf; {inputs}"));
        assert_eq!(symbols(&checked.get(state).unwrap().working()), steps, "{inputs}");
    }
}

#[test]
fn shear_deflection_is_a_step_of_its_own() {
    for (inputs, steps) in [
        ("", "w, Δb, Δv, Δ, Δmax, ratio"),
        ("support=cantilever", "w, Δb, Δv, Δ, Δmax, ratio"),
        ("roof_slope=9:12", "w, Δb, Δv, Δ, L, Δmax, ratio"),
    ] {
        let checked = check(LVL, &format!("span=10ft; live=90plf; {inputs}"));
        assert_eq!(symbols(&checked.get(DeflectionLive).unwrap().working()), steps, "{inputs}");
    }
}

#[test]
fn a_notched_beam_shows_the_stress_on_its_whole_section_too() {
    let working = held("span=10ft; dead=120plf; notch_depth=2in").get(Shear).unwrap().working();
    close(working.iter().find(|step| step.symbol() == "fv").unwrap().value(), 1.5 * 600.0 / 32.375, 1e-12);
}

#[test]
fn in_fire_the_shear_is_the_whole_reaction_and_a_consumed_section_has_no_stress() {
    let has = |member, state, symbol| {
        let checked = check(member, "span=10ft; dead=90plf; shear_at_d; fire_rating=1h");
        let check = checked.get(state).unwrap();
        (check.working().iter().any(|step| step.symbol() == symbol), check.combination().is_some())
    };
    assert_eq!(has("DFL No.1 8x12", FireShear, "V"), (true, true));
    assert_eq!(has(BEAM, FireBending, "fb1"), (false, false));
}

#[test]
fn each_check_cites_its_own_section() {
    for (inputs, state, clause) in [
        ("tension=1kip; moment=9lb-ft", Combined, "3.9.1"),
        ("tension=1kip; eccentricity_strong=1in", Combined, "3.9.1"),
        ("compression=1kip; moment=9lb-ft", Combined, "3.9.2"),
        ("compression=1kip; eccentricity_strong=1in", Combined, "15.4"),
        ("compression=1kip; plate_species=SPF", PlateBearing, "3.10.2"),
        ("moment=9lb-ft; fire_rating=30min", FireBending, "16.2"),
    ] {
        let checked = held(&format!("duration=live; column_length=0; {inputs}"));
        assert_eq!(checked.get(state).unwrap().clause(), clause, "{inputs}");
    }
}

#[test]
fn an_eccentric_column_shows_only_the_terms_that_it_has() {
    for (inputs, steps) in [
        ("eccentricity_strong=1in; column_length=0; unbraced_length=0", "fc, u1, axial, edgewise, ratio"),
        ("eccentricity_strong=1in; column_length=9ft", "fc, u1, t, lateral, axial, edgewise, ratio"),
        (
            "eccentricity_weak=1in; column_length=9ft; unbraced_length=9ft",
            "fc, lateral, axial, u2, flatwise, ratio",
        ),
    ] {
        let checked = check(BEAM, &format!("duration=live; compression=1kip; {inputs}"));
        assert_eq!(symbols(&checked.get(Combined).unwrap().working()), steps, "{inputs}");
    }
}

#[test]
fn the_moment_at_a_notch_is_not_that_at_midspan() {
    let checked = held("span=10ft; dead=120plf; notch_depth=2.25in; notch_length=36in");
    assert_eq!(symbols(&checked.get(Bending).unwrap().working()), "fb1, ratio");
}
