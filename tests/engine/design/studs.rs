//! Eccentric loads, plates, sheathed studs and notches on the compression face.

use latewood::LimitState::{Bending, Combined, DeflectionLive, PlateBearing, Shear};
use latewood::{Checked, Symbol};

use super::{BEAM, S, capacity, check, demand, held, ratio, refusal};
use crate::support::{close, says, step};

/// Fb 900 × CF 1.3, Fc 1,350 × 1.1, S 7.5625 and I 20.797.
fn stud(inputs: &str) -> Checked {
    let braced = "span=9ft; vertical; column_length_weak=0; unbraced_length=0; unbraced_length_bottom=0";
    check("DFL No.2 2x6", &format!("{braced}; self_weight=false; {inputs}"))
}

#[test]
fn an_eccentric_column_about_both_axes() {
    // By 15.4-1. Over 72 in, FcE1 = 0.822 × 580,000/7.784² and FcE2 = 0.822 × 580,000/20.571²; CP is 0.62553.
    // le = 1.63 × 72 + 27.75, so RB² = 109.57, FbE = 6,352 and CL = 0.98998. Cfu is 1.1.
    let (fc, fce1, fce2, fbe) = (8000.0_f64 / 32.375, 7868.96, 1126.60, 6351.93);
    let (u1, u2) = (6.0 * fc * 2.0 / 9.25, 6.0 * fc * 0.5 / 3.5);
    let (fb1, fb2) = (12_000.0 / S, 2400.0 / (9.25 * 3.5 * 3.5 / 6.0));
    let t = ((fb1 + u1) / fbe).powi(2);
    let expected = (fc / (1350.0 * 0.62553)).powi(2)
        + (fb1 + u1 * (1.0 + 0.234 * fc / fce1)) / (1080.0 * 0.98998 * (1.0 - fc / fce1))
        + (fb2 + u2 * (1.0 + 0.234 * (fc / fce2 + t))) / (1188.0 * (1.0 - fc / fce2 - t));
    let forces = "span=6ft; duration=live; compression=8kip; moment=1kip-ft; moment_weak=200lb-ft";
    for sign in ["", "-"] {
        let checked =
            check(BEAM, &format!("{forces}; eccentricity_strong={sign}2in; eccentricity_weak={sign}0.5in"));
        close(ratio(&checked, Combined), expected, 1e-4);
        assert_eq!(checked.get(Combined).unwrap().clause(), "15.4");
        assert!(!says(&checked.notes().not_checked, "eccentric axial"));
    }
    // With no eccentricity it is 3.9.2.
    let slight = check(BEAM, &format!("{forces}; eccentricity_strong=1e-9in"));
    close(ratio(&slight, Combined), ratio(&check(BEAM, forces), Combined), 1e-8);
}

#[test]
fn loads_and_forces_agree() {
    for offset in ["eccentricity_strong=2in", "eccentricity_weak=0.5in"] {
        let both = ["live=8kip axial", "compression=8kip; duration=live"]
            .map(|force| check(BEAM, &format!("{force}; column_length=6ft; {offset}")));
        close(ratio(&both[0], Combined), ratio(&both[1], Combined), 1e-12);
    }
}

#[test]
fn an_eccentric_load_finds_the_unbraced_edge() {
    let inputs = "span=9ft; vertical; column_length_weak=0; unbraced_length=0; self_weight=false";
    let checked = check("DFL No.2 2x6", &format!("{inputs}; dead=1kip axial; eccentricity_strong=1in"));
    assert!(ratio(&checked, Combined) > ratio(&stud("dead=1kip axial; eccentricity_strong=1in"), Combined));
    // A post has no span, so its column length stands in.
    let post = check(BEAM, "dead=1kip axial; column_length=6ft; eccentricity_strong=9in");
    close(step(post.adjusted(), Symbol::CL, "le"), 1.63 * 72.0 + 27.75, 1e-12);
    assert_eq!(
        refusal(BEAM, "dead=1kip axial; column_length=0; eccentricity_strong=1in"),
        "missing-input unbraced_length"
    );
    assert_eq!(
        refusal(BEAM, "dead=1kip axial; span=6ft; flat; eccentricity_strong=1in"),
        "not-applicable eccentricity_strong"
    );
    assert_eq!(
        refusal(BEAM, "dead=1kip axial; span=6ft; eccentricity_weak=121in"),
        "out-of-range eccentricity_weak"
    );
}

#[test]
fn eccentric_tension_is_a_moment() {
    let checked = held("live=4kip tension; eccentricity_strong=3in");
    close(ratio(&checked, Combined), 4000.0 / 32.375 / 632.5 + 12_000.0 / S / 1080.0, 1e-12);
}

#[test]
fn bearing_on_the_plate() {
    // Hem-Fir has 405 psi, with no CD. Under one 2x, Cb is 1.25.
    for (inputs, allowed) in [
        ("", 405.0),
        ("plate_end_distance=2.99in", 405.0),
        ("plate_end_distance=3in", 405.0 * 1.25),
        ("plate_end_distance=3in; plies=2", 405.0 * 1.125),
        ("wet", 405.0 * 0.67),
        ("override=Cb=1.5", 405.0),
        ("method=lrfd", 405.0 * 1.67 * 0.9),
    ] {
        let checked = stud(&format!("snow=3300lb axial; plate_species=Hem-Fir; {inputs}"));
        close(capacity(&checked, PlateBearing), allowed, 1e-12);
        assert!(!says(&checked.notes().not_checked, "plate"));
    }
    let checked = stud("snow=3300lb axial; plate_species=Hem-Fir");
    close(demand(&checked, PlateBearing), 400.0, 1e-12);
    assert_eq!(
        (checked.governs(), checked.member().to_string()),
        (PlateBearing, "Douglas Fir-Larch No.2 2x6".into())
    );
    assert!(says(&stud("snow=3300lb axial").notes().not_checked, "plate_species"));
    // Under a beam and from forces, and under a post whose `vertical` was forgotten.
    close(
        demand(&held("span=10ft; dead=120plf; bearing_length=2in; plate_species=SPF"), PlateBearing),
        600.0 / 7.0,
        1e-12,
    );
    close(
        demand(&held("reaction=700lb; duration=live; bearing_length=2in; plate_species=SPF"), PlateBearing),
        100.0,
        1e-12,
    );
    close(
        demand(&held("compression=3237.5lb; duration=live; span=4ft; plate_species=SPF"), PlateBearing),
        100.0,
        1e-12,
    );
    close(demand(&held("dead=3237.5lb axial; span=4ft; plate_species=SPF"), PlateBearing), 100.0, 1e-12);
    for (species, code) in [("cedar", "unknown-species"), ("LVL", "not-applicable")] {
        assert_eq!(
            refusal(BEAM, &format!("dead=1kip axial; span=4ft; plate_species={species}")),
            format!("{code} plate_species")
        );
    }
}

#[test]
fn end_grain_over_three_quarters_needs_steel() {
    // 0.75 × 1,350 × 32.375 = 32,779.7 lb.
    for (pounds, warned) in [(32_779, false), (32_780, true)] {
        for force in [format!("live={pounds}lb axial"), format!("duration=live; compression={pounds}lb")] {
            assert_eq!(
                says(&check(BEAM, &format!("column_length=0; {force}")).notes().warnings, "3.10.1.3"),
                warned
            );
        }
    }
}

#[test]
fn the_wall_stud_factor_is_for_wind_alone() {
    for (size, fb) in
        [("2x4", 1.5 * 1.5), ("2x6", 1.3 * 1.35), ("2x8", 1.2 * 1.25), ("2x10", 1.1 * 1.2), ("2x12", 1.15)]
    {
        let inputs =
            "span=9ft; vertical; unbraced_length=0; unbraced_length_bottom=0; self_weight=false; wind=20psf";
        let checked =
            check(&format!("DFL No.2 {size}"), &format!("{inputs}; spacing=16in; sheathed_stud; repetitive"));
        close(capacity(&checked, Bending), 900.0 * 1.6 * fb, 1e-12);
    }
    let wall = "spacing=16in; sheathed_stud; repetitive";
    close(capacity(&stud(&format!("{wall}; live=5psf")), Bending), 1170.0 * 1.15, 1e-12);
    close(
        capacity(&stud(&format!("{wall}; seismic=5psf; wind_uplift=9lb axial")), Bending),
        1170.0 * 1.6 * 1.15,
        1e-12,
    );
    let [plain, sheathed] =
        ["spacing=16in", wall].map(|wall| stud(&format!("{wall}; wind=20psf; dead=1kip axial")));
    close(demand(&sheathed, DeflectionLive), demand(&plain, DeflectionLive) / 1.35, 1e-12);
    assert_eq!(sheathed.adjusted().emin(), plain.adjusted().emin());
    for (member, inputs, expected) in [
        ("DFL No.2 2x6", "vertical; spacing=16.1in", "out-of-range sheathed_stud"),
        ("DFL No.2 2x6", "vertical", "missing-input spacing"),
        ("DFL No.2 2x6", "spacing=16in", "conflict sheathed_stud"),
        ("DFL No.2 2x6", "vertical; flat; spacing=16in", "conflict sheathed_stud"),
        ("DFL No.2 4x6", "vertical; spacing=16in", "not-applicable sheathed_stud"),
        ("DFL No.2 2x14", "vertical; spacing=16in", "not-applicable sheathed_stud"),
    ] {
        assert_eq!(
            refusal(member, &format!("span=9ft; wind=20plf; sheathed_stud; {inputs}")),
            expected,
            "{inputs}"
        );
    }
    assert_eq!(
        refusal("DFL No.2 2x6", "span=9ft; moment=1kip-ft; duration=wind; sheathed_stud"),
        "conflict sheathed_stud"
    );
}

#[test]
fn the_factor_on_wind_for_deflection() {
    let whole = 5.0 * 10.0 * 108_f64.powi(4) / (384.0 * 1.6e6 * 20.796_875);
    for (inputs, factor) in [("", 0.6), ("wind_deflection=0.42", 0.42), ("wind_deflection=1", 1.0)] {
        let checked = stud(&format!("wind=120plf; {inputs}"));
        close(demand(&checked, DeflectionLive), factor * whole, 1e-12);
        close(demand(&checked, Bending), 0.6 * 14_580.0 / 7.5625, 1e-12);
    }
    for factor in ["0.41", "1.01", "240"] {
        assert_eq!(
            refusal(BEAM, &format!("span=9ft; wind=9plf; wind_deflection={factor}")),
            "out-of-range wind_deflection"
        );
    }
}

#[test]
fn a_notch_takes_the_rule_of_its_face() {
    // With 2 in cut, dn is 7.25 in. These are the depths that (2/3)·Fv'·b multiplies.
    let (in_tension, short, long) = (7.25 * (7.25_f64 / 9.25).powi(2), 9.25 - 4.0 * 2.0 / 7.25, 7.25);
    for (inputs, fv, depth) in [
        ("live=120plf; notch_face=top; notch_length=4in", 180.0, short),
        ("live=120plf; notch_face=top; notch_length=7.25in", 180.0, long),
        ("live=120plf; notch_face=top; notch_length=9in", 180.0, long),
        ("live=120plf; notch_face=top", 180.0, long),
        ("live=120plf; notch_length=4in", 180.0, in_tension),
        ("wind_uplift=120plf; notch_face=top; notch_length=4in", 288.0, in_tension),
        ("wind_uplift=120plf; notch_length=4in", 288.0, short),
        ("wind_uplift=120plf", 288.0, in_tension),
        ("shear=600lb; duration=live; notch_face=top; notch_length=4in", 180.0, short),
    ] {
        close(
            capacity(&held(&format!("span=10ft; notch_depth=2in; {inputs}")), Shear),
            2.0 / 3.0 * fv * 3.5 * depth,
            1e-12,
        );
    }
    let top = "span=10ft; live=9plf; notch_face=top";
    assert_eq!(refusal(BEAM, &format!("{top}; notch_depth=2.32in")), "out-of-range notch_depth");
    assert_eq!(
        refusal(BEAM, &format!("{top}; notch_depth=1in; overhang_left=1ft")),
        "not-applicable notch_depth"
    );
}

#[test]
fn a_long_notch_is_checked_for_the_moment_along_it() {
    // At 40 in, M = 600 × 40 − 5 × 40² on a net S of 30.661 in³. Midspan has 18,000 on 49.911.
    let notched = |inputs| held(&format!("span=10ft; live=120plf; notch_depth=2in; {inputs}"));
    for inputs in ["notch_length=40in; notch_face=top", "notch_length=38in; bearing_length=4in"] {
        close(demand(&notched(inputs), Bending), 16_000.0 / (3.5 * 7.25 * 7.25 / 6.0), 1e-9);
        assert!(says(&notched(inputs).notes().warnings, "notch is longer"));
    }
    close(demand(&notched("notch_length=4in"), Bending), 18_000.0 / S, 1e-12);
    // The right end is notched too.
    let one_sided = held("span=10ft; live=1kip@100in; notch_depth=2in; notch_length=30in");
    close(demand(&one_sided, Bending), 1000.0 * 100.0 * 20.0 / 120.0 / (3.5 * 7.25 * 7.25 / 6.0), 1e-9);
    assert_eq!(
        refusal(BEAM, "span=10ft; live=9plf; notch_depth=2in; notch_length=40.1in"),
        "out-of-range notch_length"
    );
}
