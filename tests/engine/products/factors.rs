//! One factor of a product, asked for alone, and the values that only a product has.

use latewood::DesignValue::{Fb, Fv};
use latewood::LimitState::{FireTension, Shear, Tension};
use latewood::factors::{flat_use, incising, repetitive_member, wet_service};
use latewood::{Command, Conditions, Force, Forces, Length, LoadDuration, Symbol};

use super::{json, microllam, v4};
use crate::design::notes::come_and_go;
use crate::design::{capacity, check};
use crate::support::{adjust, close, float, lookup};

#[test]
fn a_factor_alone_knows_the_family() {
    let (glulam, lvl) = (lookup(&v4("6x12"), ""), lookup(&microllam("1.75x12"), ""));
    close(float(flat_use(&glulam, Fb, true).value()), 2_f64.powf(1.0 / 9.0), 1e-6);
    for one in [
        flat_use(&glulam, Fv, true),
        flat_use(&lvl, Fb, true),
        incising(lvl.member().size(), Fb, true),
        repetitive_member(&lookup(&v4("3.125x12"), ""), true, None).unwrap(),
    ] {
        assert_eq!(one.value(), 1.into(), "{one:?}");
    }
    assert_eq!(wet_service(&glulam, Fb, true).unwrap().clause(), "5.3.3");
}

#[test]
fn each_of_glulams_further_values_is_adjusted() {
    assert_eq!(adjust(&v4("5.125x12"), "wet").fb_negative(), Some(1480.into()));
    assert_eq!(json(Command::Adjust, &v4("5.125x12"), "wet")["values"]["emin_strong"]["adjusted"], 950 * 833);
}

#[test]
fn cv_stays_off_the_ft_of_glulam_in_fire() {
    let tie = check(&v4("8.75x24"), "duration=live; tension=9kip; span=30ft; fire_rating=1h");
    close(capacity(&tie, FireTension), 2.85 * 1100.0, 1e-12);
}

#[test]
fn a_notch_among_the_forces_sets_cvr() {
    let forces = Forces::new().shear(Force::kips(1.0)).notch_depth(Length::inches(2.4));
    let checked =
        lookup(&v4("5.125x24"), "").member().check(&Conditions::new().duration(LoadDuration::LIVE), &forces);
    close(capacity(&checked.unwrap(), Shear), 2.0 / 3.0 * 265.0 * 0.72 * 5.125 * 21.6 * 0.81, 1e-12);
}

#[test]
fn a_force_of_zero_needs_no_figure() {
    assert!(check("LVL|Versa-Lam 2.1E 3100|1.75x9.5", "duration=live; tension=0").get(Tension).is_some());
}

#[test]
fn joists_of_lvl_are_repetitive_in_a_span() {
    let loads = latewood::Loads::new().live(latewood::AreaLoad::psf(40.0));
    let span = lookup(&microllam("1.75x12"), "")
        .member()
        .longest_span(&Conditions::new().spacing(Length::inches(16.0)), &loads);
    assert_eq!(float(span.unwrap().checked().adjusted().factor(Fb, Symbol::Cr).unwrap().value()), 1.04);
}

#[test]
fn only_one_thin_ply_of_deep_lvl_is_warned_of() {
    for (member, cases) in [
        (microllam("1.75x16"), "+ | -plies=2"),
        (microllam("1.75x14"), "-"),
        ("LVL|RigidLam 2.1E|3.5x16".to_owned(), "-"),
        ("LSL|TimberStrand 1.55E|1.75x16".to_owned(), "-"),
    ] {
        come_and_go(Command::Adjust, &member, "", &[("two or more plies", "", cases)]);
    }
    come_and_go(
        Command::Adjust,
        &v4("5.125x12"),
        "",
        &[("takes the span", "", "+span=9ft | -span=9ft; flat | -")],
    );
}

#[cfg(feature = "materials")]
#[test]
fn a_shallow_exponent_and_a_limit_on_cv() {
    let keys =
        "shallow_exponent = 0.05\ncv_max = 1.06\nfb_weak = 2900\nflatwise = { depth = 1.75, exponent = 0.2 }";
    let materials = super::materials::own(&format!("{}\n{keys}", include_str!("../../../examples/lvl.toml")));
    let cv = |size: &str, inputs| {
        let request = crate::support::request(&format!("LVL|2.0E-2900|{size}"), inputs).unwrap();
        let outcome = request.run(Command::Adjust, &materials);
        let Ok(latewood::Answer::Adjust(adjusted)) = outcome.answer() else { panic!("{outcome:?}") };
        adjusted.factor(Fb, Symbol::CV).unwrap()
    };
    for (size, inputs, expected, reason) in [
        ("1.75x24", "", 0.5_f64.powf(0.111), "exponent"),
        ("1.75x6", "", 2_f64.powf(0.05), "exponent"),
        ("1.75x3.5", "", 1.06, "limit"),
        ("1.5x3", "flat", (1.75_f64 / 1.5).powf(0.2), "exponent"),
    ] {
        close(float(cv(size, inputs).value()), expected, 1e-6);
        assert!(cv(size, inputs).reason().contains(reason), "{size}");
    }
    // No depth under 3.5 in is counted.
    let reason =
        |size| adjust(&format!("LVL|RigidLam 2.1E|{size}"), "").factor(Fb, Symbol::CV).unwrap().reason();
    assert!(reason("1.75x3").contains("3.5 in") && !reason("1.75x3.5").contains("3.5 in"));
}

#[cfg(feature = "materials")]
#[test]
fn with_no_flatwise_exponent_cv_is_from_one_and_three_quarter_inches() {
    let materials =
        super::materials::own(&format!("{}\nfb_weak = 2900", include_str!("../../../examples/lvl.toml")));
    let request = crate::support::request("LVL|2.0E-2900|3.5x9.5", "flat").unwrap();
    let outcome = request.run(Command::Adjust, &materials);
    let Ok(latewood::Answer::Adjust(adjusted)) = outcome.answer() else { panic!("{outcome:?}") };
    close(float(adjusted.fb()), 2900.0 * 0.5_f64.powf(0.2), 1e-6);
}
