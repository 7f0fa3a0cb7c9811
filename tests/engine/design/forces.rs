//! Each limit state from forces, at its limits.

use latewood::Command;
use latewood::LimitState::{Bearing, Bending, BendingWeak, Combined, Compression, Shear, Tension};

use super::{BEAM, S, capacity, check, demand, ratio};
use crate::support::{close, refused, says};

const A: f64 = 32.375;
const S_WEAK: f64 = 9.25 * 3.5 * 3.5 / 6.0;

/// The forces that give these stresses: axial (compression is positive), edgewise and flatwise.
fn stressed([axial, fb1, fb2]: [f64; 3], inputs: &str) -> latewood::Checked {
    let (key, force) = (if axial < 0.0 { "tension" } else { "compression" }, axial.abs() * A);
    check(
        BEAM,
        &format!(
            "duration=live; {key}={force}lb; moment={}lb-in; moment_weak={}lb-in; {inputs}",
            fb1 * S,
            fb2 * S_WEAK
        ),
    )
}

#[test]
fn each_force_passes_up_to_its_capacity() {
    for (key, full, unit, state) in [
        ("moment", 1080.0 * S, "lb-in", Bending),
        ("moment", -1080.0 * S, "lb-in", Bending),
        ("moment_weak", 1080.0 * 1.1 * S_WEAK, "lb-in", BendingWeak),
        ("shear", -180.0 * A / 1.5, "lb", Shear),
        ("reaction", 625.0 * 3.5 * 2.0, "lb", Bearing),
        ("tension", 575.0 * 1.1 * A, "lb", Tension),
        ("compression", 1350.0 * A, "lb", Compression),
    ] {
        for (share, passes) in [(0.0, true), (0.9999, true), (1.0, true), (1.0001, false)] {
            let inputs = format!(
                "{key}={}{unit}; duration=live; unbraced_length=0; column_length=0; bearing_length=2in",
                full * share
            );
            let checked = check(BEAM, &inputs);
            assert_eq!(
                (checked.passes(), checked.governing().limit_state(), checked.checks().count()),
                (passes, state, 1)
            );
            close(checked.ratio().unwrap(), share, 1e-12);
        }
    }
}

#[test]
fn net_area() {
    close(demand(&check(BEAM, "duration=live; tension=5kip; net_area=25in2"), Tension), 200.0, 1e-12);
    let column = |length| {
        check(BEAM, &format!("duration=live; compression=5kip; net_area=25in2; column_length={length}"))
    };
    assert_eq!((demand(&column("1ft"), Compression), capacity(&column("1ft"), Compression)), (200.0, 1350.0));
    close(demand(&column("12ft"), Compression), 5000.0 / A, 1e-12);
}

#[test]
fn a_notch_takes_the_greater_of_the_shear_and_the_reaction() {
    // At d/4: (2/3) × 180 × 3.5 × 6.9375 × 0.75².
    let checked = check(BEAM, "duration=live; shear=900lb; reaction=1000lb; notch_depth=2.3125in");
    close(ratio(&checked, Shear), 1000.0 / 1_638.984_375, 1e-12);
    assert!(says(&checked.notes().not_checked, "bearing_length"));
    close(checked.bearing_length_needed().unwrap().to_inches(), 1000.0 / 2187.5, 1e-12);
}

#[test]
fn tension_with_bending() {
    close(ratio(&stressed([-253.0, 540.0, 0.0], "unbraced_length=0"), Combined), 0.4 + 0.5, 1e-12);
    close(ratio(&stressed([-253.0, 540.0, 118.8], "unbraced_length=0"), Combined), 0.4 + 0.5 + 0.1, 1e-12);
    close(ratio(&stressed([-253.0, 0.0, 118.8], ""), Combined), 0.4 + 0.1, 1e-12);
    // With CL at 0.5 the compression face governs, and the tension face still has no CL.
    close(ratio(&stressed([-54.0, 540.0, 118.8], "override=CL=0.5"), Combined), 0.9 + 0.1, 1e-12);
    close(ratio(&stressed([-506.0, 540.0, 0.0], "override=CL=0.5"), Combined), 0.8 + 0.5, 1e-12);
}

#[test]
fn compression_with_bending() {
    // le/d is 20 and 30, so FcE is 1,191.9 and 529.73. le is 490 in, so RB² is 370 and FbE 1,881.1.
    let lengths = "column_length_strong=185in; column_length_weak=105in; effective_length=490in; override=CP=0.4 CL=0.9";
    let (fce1, fce2, fbe) = (476_760.0 / 400.0, 476_760.0 / 900.0, 696_000.0_f64 / 370.0);
    let sum = (200.0_f64 / 540.0).powi(2)
        + 300.0 / (972.0 * (1.0 - 200.0 / fce1))
        + 100.0 / (1188.0 * (1.0 - 200.0 / fce2 - (300.0 / fbe).powi(2)));
    close(ratio(&stressed([200.0, 300.0, 100.0], lengths), Combined), sum, 1e-12);
    let biaxial = 300.0 / 972.0 + 100.0 / (1188.0 * (1.0 - (300.0 / fbe).powi(2)));
    close(ratio(&stressed([0.0, 300.0, 100.0], lengths), Combined), biaxial, 1e-12);
    let strong_only = "column_length_strong=185in; column_length_weak=0; unbraced_length=0";
    let sideways = fbe * (1.0_f64 - 200.0 / fce2).sqrt();
    for (share, buckled) in [(0.999, false), (1.001, true), (3.0, true)] {
        for (stresses, lengths, words) in [
            ([fce1 * share, 1.0, 0.0], strong_only, "strong axis"),
            ([200.0, sideways * share, 0.0], lengths, "lateral"),
        ] {
            let checked = stressed(stresses, lengths);
            assert_eq!((checked.ratio().is_none(), checked.passes()), (buckled, false));
            assert_eq!(checked.governing().reason().is_some_and(|reason| reason.contains(words)), buckled);
        }
    }
}

#[test]
fn too_slender_fails_however_light_the_load() {
    // le/d is 50 at 175 in, and RB is 50 at an le of 3,310.8 in.
    for (inputs, slender) in [
        ("compression=1lb; column_length=175in", false),
        ("compression=1lb; column_length=175.1in", true),
        ("moment=1lb-in; effective_length=3310in", false),
        ("moment=1lb-in; effective_length=3311in", true),
        ("moment=1lb-in; effective_length=3311in; tension=1lb", true),
        ("moment=1lb-in; unbraced_length=0; compression=1lb; column_length=175.1in", true),
        ("tension=1lb; column_length=40ft; effective_length=3311in", false),
    ] {
        let checked = check(BEAM, &format!("duration=live; {inputs}"));
        assert_eq!((checked.ratio().is_none(), !checked.passes()), (slender, slender), "{inputs}");
        assert_eq!(
            checked.governing().reason().is_some_and(|reason| reason.contains("too slender")),
            slender
        );
        assert!(checked.get(Combined).is_none_or(|combined| combined.ratio().is_none()));
    }
}

#[test]
fn the_working_ends_in_the_ratio() {
    let loaded = check(
        BEAM,
        "span=10ft; dead=90plf + 2kip axial; snow=1kip@4ft; wind=9kip tension; bearing_length=2in; notch_depth=1in",
    );
    for checked in
        [loaded, stressed([200.0, 300.0, 100.0], "column_length=5ft; unbraced_length=5ft; net_area=20in2")]
    {
        for each in checked.checks() {
            assert!(each.working().iter().any(|step| Some(step.value()) == each.ratio()), "{each:?}");
        }
    }
}

#[test]
fn what_each_force_brings_into_play() {
    // A glued stack of 6 by 3.5 in can buckle when it is bent flatwise.
    let (stack, glued) = ("DFL No.2 4-2x4", "fastening=glued; duration=live");
    assert_eq!(
        refused(Command::Check, stack, &format!("{glued}; moment_weak=1lb-in")).key(),
        Some("unbraced_length")
    );
    for (member, inputs, without_ratio) in [
        (stack, format!("{glued}; moment_weak=0; tension=1lb"), 0),
        (stack, format!("{glued}; moment_weak=1lb-in; tension=1lb; effective_length=6000in"), 2),
        (stack, format!("{glued}; moment_weak=0; moment=1lb-in; tension=1lb; effective_length=6000in"), 0),
        (BEAM, "duration=live; moment_weak=1lb-in; tension=1lb; effective_length=3311in".to_owned(), 0),
        (
            BEAM,
            "duration=live; moment=1lb-in; moment_weak=1lb-in; unbraced_length=0; column_length=40ft"
                .to_owned(),
            0,
        ),
        (
            BEAM,
            "duration=live; moment=1lb-in; compression=1lb; unbraced_length=0; column_length=40ft".to_owned(),
            2,
        ),
        (BEAM, "duration=live; moment=1lb-in; bracing=ends".to_owned(), 0),
        (BEAM, "duration=live; compression=1lb; column_length=0; bracing=ends".to_owned(), 0),
    ] {
        let checked = check(member, &inputs);
        assert_eq!(checked.checks().filter(|each| !each.passes()).count(), without_ratio, "{inputs}");
        let reasons = checked
            .checks()
            .filter(|each| each.reason().is_some_and(|reason| reason.contains("too slender")));
        assert_eq!((reasons.count(), checked.passes()), (without_ratio, without_ratio == 0), "{inputs}");
    }
    for (inputs, shear, needs_bearing) in [
        ("reaction=1kip; notch_depth=1in", true, true),
        ("reaction=1kip; bearing_length=2in", false, false),
        ("reaction=0; tension=1lb; notch_depth=1in", false, false),
    ] {
        let checked = check(BEAM, &format!("duration=live; {inputs}"));
        assert_eq!(
            (checked.get(Shear).is_some(), checked.bearing_length_needed().is_some()),
            (shear, needs_bearing)
        );
    }
}
