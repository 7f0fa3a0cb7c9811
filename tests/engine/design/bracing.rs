//! Which edge is held, and over what length.

use latewood::LimitState::{Bending, Combined, Compression};
use latewood::{DesignValue, Symbol};

use super::{capacity, check, demand, ratio};
use crate::support::{adjust, close, float, says, step};

const JOIST: &str = "SPF No.2 2x10";

fn fb(inputs: &str) -> f64 {
    float(adjust(JOIST, inputs).fb())
}

#[test]
fn uplift_on_a_joist_sheathed_on_top_only() {
    let roof = "span=14ft; spacing=24in; dead=5psf; wind_uplift=40psf; self_weight=false";
    let checked = check(JOIST, &format!("{roof}; unbraced_length=0"));
    // 0.6 × (80 − 10) plf gives 12,348 lb-in. le = 1.84 × 168, RB² = 1,270.8, FbE = 481.6, Fb* = 1,540, CL = 0.3060.
    close(demand(&checked, Bending), 12_348.0 / 21.390_625, 1e-12);
    close(capacity(&checked, Bending), 471.2, 1e-3);
    assert_eq!(checked.governing().combination().unwrap(), "0.6D + 0.6W");
    assert!(!checked.passes() && says(&checked.notes().assumptions, "bottom edge"));
    assert!(says(&checked.notes().warnings, "Uplift of 294 lb (1.308 kN) at the left support"));
    for (bracing, like) in [
        ("bracing=edge", "unbraced_length=14ft"),
        ("effective_length=35ft", "effective_length=35ft"),
        ("effective_length=35ft; unbraced_length_bottom=7ft", "unbraced_length=7ft"),
        ("effective_length=1ft", "unbraced_length=14ft"),
        ("unbraced_length=7ft; load_case=end-moments", "unbraced_length=14ft"),
        ("unbraced_length=0; load_case=uniform", "unbraced_length=14ft; load_case=uniform"),
        ("unbraced_length=0; unbraced_length_bottom=7ft", "unbraced_length=7ft"),
        ("bracing=both-edges; unbraced_length_bottom=7ft", "unbraced_length=7ft"),
        ("bracing=both-edges", "unbraced_length=0"),
    ] {
        close(
            capacity(&check(JOIST, &format!("{roof}; {bracing}")), Bending),
            fb(&format!("duration=wind; {like}")),
            1e-12,
        );
    }
    close(
        capacity(&check("SPF No.2 2x8", &format!("{roof}; bracing=ends")), Bending),
        875.0 * 1.2 * 1.6,
        1e-12,
    );
}

#[test]
fn no_brace_is_assumed() {
    for (inputs, like) in [
        ("span=12ft; dead=50plf", "unbraced_length=12ft"),
        ("span=12ft; moment=1kip-ft; duration=dead", "unbraced_length=12ft"),
        ("span=10ft; overhang_left=2ft; dead=1kip@0; unbraced_length=0", "unbraced_length=10ft"),
        (
            "span=6ft; support=cantilever; dead=50plf; unbraced_length=0; load_case=cantilever-uniform",
            "unbraced_length=6ft; load_case=cantilever-uniform",
        ),
    ] {
        let checked = check(JOIST, inputs);
        close(capacity(&checked, Bending), fb(&format!("duration=dead; {like}")), 1e-12);
        assert!(says(&checked.notes().assumptions, "unbraced over"));
    }
}

#[test]
fn a_cantilevered_post() {
    let checked = check(
        "DFL No.1 6x6",
        "vertical; support=cantilever; span=8ft; dead=3kip axial; wind=400lb@8ft; self_weight=false",
    );
    // le = 2.1 × 96, so FcE = 0.822 × 580,000/36.655² = 354.85. Under D, Fc* = 900 and CP = 0.3552.
    close(step(checked.adjusted(), Symbol::CP, "FcE1"), 354.85, 1e-4);
    close(capacity(&checked, Compression), 319.6, 1e-3);
    // Under D + 0.6W, Fc' = 336.9: (99.17/336.9)² + 830.9/(1,920 × (1 − 99.17/354.85)).
    close(ratio(&checked, Combined), 0.6873, 1e-3);
    close(
        checked.reactions()[0].moment(latewood::LoadType::Wind).unwrap().to_pound_inches(),
        -38_400.0,
        1e-12,
    );
    assert!(says(&checked.notes().assumptions, "Ke is 2.1"));
}

#[test]
fn wind_on_a_stud_is_tried_both_ways() {
    let stud = "span=9ft; spacing=16in; wind=25psf; unbraced_length=0; column_length=0; self_weight=false";
    let cl = |inputs: &str| {
        check("SPF Stud 2x6", inputs).adjusted().factor(DesignValue::Fb, Symbol::CL).unwrap().value()
    };
    assert_eq!(cl(stud), 1.into());
    let suction = adjust("SPF Stud 2x6", "duration=wind; unbraced_length=9ft");
    assert_eq!(
        cl(&format!("{stud}; vertical")),
        suction.factor(DesignValue::Fb, Symbol::CL).unwrap().value()
    );
}

#[test]
fn a_wide_tributary_loses_cr_unless_there_are_three_plies() {
    for (size, width, cr) in [("2x10", "24in", 1.15), ("2-2x10", "25in", 1.0), ("3-2x10", "8ft", 1.15)] {
        let checked = check(
            &format!("SPF No.2 {size}"),
            &format!("span=8ft; tributary={width}; live=40psf; repetitive; unbraced_length=0"),
        );
        close(capacity(&checked, Bending), 962.5 * cr, 1e-12);
    }
}

#[test]
fn a_stated_length_sets_the_rule_aside_for_the_bottom_too() {
    let checked = check("SPF No.2 2x8", "span=14ft; wind_uplift=90plf; bracing=ends; unbraced_length=0");
    close(
        capacity(&checked, Bending),
        float(adjust("SPF No.2 2x8", "duration=wind; unbraced_length=14ft").fb()),
        1e-12,
    );
}
