//! Load combinations, each with its own duration.

use latewood::LimitState::{Bending, Compression, DeflectionLive, DeflectionTotal, Tension};
use proptest::prelude::*;

use super::{EI, S, capacity, demand, held, ratio};
use crate::support::{close, says, seeded};

#[test]
fn dead_load_alone_can_govern() {
    // 200/0.9 is over 210/1.0, and 1.4 × 200/0.6 is over 256/0.8.
    for (method, combination, fb) in
        [("asd", "D", 1080.0 * 0.9), ("lrfd", "1.4D", 1080.0 * 2.54 * 0.85 * 0.6)]
    {
        let checked = held(&format!("span=10ft; dead=200plf; live=10plf; wind=0; method={method}"));
        assert_eq!(checked.governing().combination().unwrap(), combination);
        close(capacity(&checked, Bending), fb, 1e-12);
        assert_eq!(checked.adjusted().fb().to_string().parse::<f64>().unwrap(), capacity(&checked, Bending));
    }
}

/// ASCE 7 written out, with every set of transient loads: the worst load over its CD or λ.
fn by_hand([d, l, lr, s, w, up, e]: [f64; 7], lrfd: bool, newer: bool, storage: bool) -> f64 {
    let mut worst = 0.0_f64;
    for set in 0..256 {
        let on = |bit: u32, load: f64| if set >> bit & 1 == 1 { load } else { 0.0 };
        let snowing = set >> 5 & 1 == 1;
        let (l, lr, s) = (on(0, l), on(1, lr), on(2, s));
        let (w, e) =
            (on(3, if set >> 6 & 1 == 1 { w } else { -up }), on(4, if set >> 7 & 1 == 1 { e } else { -e }));
        let q = |factor: f64, in_7_22: f64| {
            if snowing { s * if newer { in_7_22 } else { factor } } else { lr * factor }
        };
        let (q_cd, quake_snow) =
            (if snowing { 1.15 } else { 1.25 }, |old: f64, new: f64| s * if newer { new } else { old });
        let asd = |dead: f64, terms: &[(f64, f64)]| {
            let cd = terms.iter().filter(|term| term.0 != 0.0).map(|term| term.1).fold(0.9, f64::max);
            (dead * d + terms.iter().map(|term| term.0).sum::<f64>()) / cd
        };
        let all = match lrfd {
            false => vec![
                asd(1.0, &[(l, 1.0)]),
                asd(1.0, &[(q(1.0, 0.7), q_cd)]),
                asd(1.0, &[(0.75 * l, 1.0), (q(0.75, 0.525), q_cd)]),
                asd(1.0, &[(0.6 * w, 1.6)]),
                asd(0.6, &[(0.6 * w, 1.6)]),
                asd(1.0, &[(0.75 * l, 1.0), (0.45 * w, 1.6), (q(0.75, 0.525), q_cd)]),
                asd(1.0, &[(0.7 * e, 1.6)]),
                asd(0.6, &[(0.7 * e, 1.6)]),
                asd(1.0, &[(0.525 * e, 1.6), (0.75 * l, 1.0), (quake_snow(0.75, 0.1), 1.15)]),
            ],
            true => vec![
                1.4 * d / 0.6,
                (1.2 * d + 1.6 * l + q(0.5, 0.3)) / if storage { 0.7 } else { 0.8 },
                (1.2 * d + q(1.6, 1.0) + l) / 0.8,
                (1.2 * d + q(1.6, 1.0) + 0.5 * w) / 0.8,
                1.2 * d + w + l + q(0.5, 0.3),
                0.9 * d + w,
                1.2 * d + e + l + quake_snow(0.2, 0.15),
                0.9 * d + e,
            ],
        };
        worst = all.into_iter().map(f64::abs).fold(worst, f64::max);
    }
    worst
}

const TYPES: [&str; 7] = ["dead", "live", "roof_live", "snow", "wind", "wind_uplift", "seismic"];

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn no_combination_is_missed(
        mut loads in prop::array::uniform7(prop_oneof![Just(0.0), 1.0..40.0, 40.0..400.0]),
        lrfd: bool, newer: bool, storage: bool,
    ) {
        loads[0] += 1.0;
        let given: String = TYPES.iter().zip(loads).map(|(name, plf)| format!("{name}={plf}plf;")).collect();
        let (method, asce7) = (if lrfd { "lrfd" } else { "asd" }, if newer { "7-22" } else { "7-16" });
        let kind = if storage { "storage" } else { "occupancy" };
        let checked = held(&format!("{given} span=10ft; method={method}; asce7={asce7}; live_kind={kind}"));
        let fb = 1080.0 * if lrfd { 2.54 * 0.85 } else { 1.0 };
        close(ratio(&checked, Bending), by_hand(loads, lrfd, newer, storage) * 150.0 / S / fb, 1e-9);
    }
}

#[test]
fn deflection_takes_service_loads() {
    // Each is the line load that gives the live, then the total deflection.
    for (inputs, live, total) in [
        ("live=100plf", 100.0, 150.0),
        ("live=100plf; method=lrfd", 100.0, 150.0),
        ("live=100plf; snow=80plf; roof_live=60plf", 135.0, 185.0),
        ("live=10plf; roof_live=60plf", 60.0, 110.0),
        ("snow=100plf; asce7=7-22", 70.0, 120.0),
        ("live=10plf; wind=100plf; wind_uplift=200plf; seismic=900plf", 120.0, 60.0),
        ("live=100plf; creep=1.5", 100.0, 175.0),
        ("live=100plf; creep=1.5; live_kind=storage", 100.0, 225.0),
        ("live=100plf; creep=0.5; live_kind=storage", 100.0, 125.0),
    ] {
        let checked = held(&format!("span=10ft; dead=50plf; {inputs}"));
        let per_plf = 5.0 * 120_f64.powi(4) / (12.0 * 384.0 * EI);
        close(demand(&checked, DeflectionLive), live * per_plf, 1e-12);
        close(demand(&checked, DeflectionTotal), total * per_plf, 1e-12);
    }
    let checked = held("span=10ft; live=9plf; deflection_live=L/480; deflection_total=none");
    assert_eq!((capacity(&checked, DeflectionLive), checked.get(DeflectionTotal).is_none()), (0.25, true));
    assert!(
        says(&checked.notes().not_checked, "deflection_total")
            && says(&checked.notes().warnings, "No dead load")
    );
}

#[test]
fn a_post_in_uplift_and_in_an_earthquake() {
    let post = |loads| held(&format!("column_length=0; dead=1000lb axial; {loads}"));
    for uplift in ["wind_uplift=3000lb tension", "wind_uplift=3000lb axial", "wind=3000lb tension"] {
        let checked = post(uplift);
        close(demand(&checked, Tension) * 32.375, 1800.0 - 600.0, 1e-12);
        assert!(
            says(&checked.notes().warnings, "Uplift of 1,200 lb")
                && says(&checked.notes().not_checked, "hold-down")
        );
    }
    close(demand(&post("wind_uplift=3000lb compression"), Compression) * 32.375, 2800.0, 1e-12);
    let shaken = post("seismic=4000lb tension");
    close(demand(&shaken, Compression) * 32.375, 1000.0 + 2800.0, 1e-12);
    close(demand(&shaken, Tension) * 32.375, 2800.0 - 600.0, 1e-12);
    for words in ["vertical seismic", "plate", "eccentric"] {
        assert!(says(&shaken.notes().not_checked, words));
    }
}

#[test]
fn with_axial_force_a_part_of_a_load_can_govern() {
    // In full the snow cancels the moment. At three quarters it leaves some, and still amplifies it.
    let checked = held(
        "span=30ft; column_length_strong=30ft; column_length_weak=0; dead=50plf; snow=-50plf + 9kip axial",
    );
    assert_eq!(checked.get(latewood::LimitState::Combined).unwrap().combination().unwrap(), "D + 0.75S");
}

#[test]
fn forces_from_storage_take_its_time_effect() {
    let checked = held("moment=1kip-ft; method=lrfd; duration=live; live_kind=storage");
    close(capacity(&checked, Bending), 1080.0 * 2.54 * 0.85 * 0.7, 1e-12);
}
