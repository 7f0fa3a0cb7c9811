//! Input that a check cannot stand on.

use latewood::{Command, Load};

use super::{BEAM, check};
use crate::support::refused;

#[test]
fn each_names_its_key() {
    for (inputs, code, key) in [
        ("span=10ft", "missing-input", None),
        ("span=10ft; live=0; self_weight=false", "missing-input", None),
        ("span=10ft; live=40plf; moment=1lb-ft", "conflict", Some("moment")),
        ("span=10ft; live=40psf", "missing-input", Some("spacing")),
        ("span=10ft; live=40psf; spacing=16in; tributary=2ft", "conflict", Some("tributary")),
        ("span=10ft; live=1kip@121in", "out-of-range", Some("live")),
        ("span=10ft; live=1kip@-1in", "out-of-range", Some("live")),
        ("span=10ft; snow=9plf@2ft..11ft", "out-of-range", Some("snow")),
        ("span=10ft; snow=9plf@4ft..2ft", "invalid-value", Some("snow")),
        ("span=10ft; snow=9plf@4ft", "invalid-value", Some("snow")),
        ("span=10ft; live=1kip@4", "missing-unit", Some("live")),
        ("span=10ft; live=40", "missing-unit", Some("live")),
        ("span=10ft; live=40psi", "wrong-unit", Some("live")),
        ("span=10ft; live=1kip", "ambiguous", Some("live")),
        ("span=10ft; live=1plf +", "invalid-value", Some("live")),
        ("span=10ft; wind_uplift=-9plf", "out-of-range", Some("wind_uplift")),
        ("span=10ft; live=-1kip axial", "out-of-range", Some("live")),
        ("span=10ft; live=9plf; duration=snow", "conflict", Some("duration")),
        ("span=10ft; live=9plf; load_case=cantilever-tip", "conflict", Some("load_case")),
        ("span=10ft; live=9plf; support=cantilever; load_case=uniform", "conflict", Some("load_case")),
        ("span=10ft; live=9plf; support=cantilever; overhang_left=1ft", "conflict", Some("overhang_left")),
        ("span=10ft; live=9plf; support=cantilever; notch_depth=1in", "not-applicable", Some("notch_depth")),
        ("span=10ft; live=9plf; notch_depth=2.32in", "out-of-range", Some("notch_depth")),
        ("span=10ft; live=9plf; deflection_live=1", "out-of-range", Some("deflection_live")),
        ("span=10ft; live=9plf; creep=-1", "out-of-range", Some("creep")),
        ("span=10ft; live=9plf; bracing=none", "insufficient-bracing", Some("bracing")),
        ("span=10ft; live=9plf + 1kip axial; bracing=ends", "insufficient-bracing", Some("bracing")),
        ("span=10ft; overhang_right=1ft; live=1kip axial", "missing-input", Some("column_length")),
        (
            "span=10ft; live=1kip@10ft; support=cantilever; load_case=cantilever-uniform",
            "conflict",
            Some("load_case"),
        ),
        ("span=10ft; live=9plf; load_case=center-point", "conflict", Some("load_case")),
        ("span=9ft; vertical; dead=30kip@9ft", "ambiguous", Some("dead")),
        ("span=9ft; vertical; support=cantilever; snow=3kip@0", "ambiguous", Some("snow")),
        (
            "span=9ft; duration=live; moment=1lb-ft; support=simple; load_case=cantilever-uniform",
            "conflict",
            Some("load_case"),
        ),
        ("span=0; live=9plf", "out-of-range", Some("span")),
        ("overhang_left=1ft; live=1kip axial", "missing-input", Some("span")),
        ("live=40plf", "missing-input", Some("span")),
        ("live=1kip axial", "missing-input", Some("column_length")),
        ("moment=1lb-ft; unbraced_length=0", "missing-input", Some("duration")),
        ("duration=live; moment=1lb-ft", "missing-input", Some("unbraced_length")),
        ("duration=live; moment=1lb-ft; flat", "conflict", Some("flat")),
        (
            "duration=live; moment=1lb-ft; compression=1lb; column_length=0; bracing=ends",
            "insufficient-bracing",
            Some("bracing"),
        ),
        ("duration=live; compression=1lb", "missing-input", Some("column_length")),
        ("duration=live; compression=-1lb", "out-of-range", Some("compression")),
        ("duration=live; reaction=-1lb", "out-of-range", Some("reaction")),
        ("duration=live; reaction=1lb", "missing-input", Some("bearing_length")),
        ("duration=live; tension=1lb; compression=1lb", "conflict", Some("tension")),
        ("duration=live; tension=1lb; net_area=32.4in2", "out-of-range", Some("net_area")),
    ] {
        let error = refused(Command::Check, BEAM, inputs);
        assert_eq!((error.code().name(), error.key()), (code, key), "{inputs}: {error}");
    }
    for (command, inputs, key) in [
        (Command::Span, "moment=1lb-ft", "moment"),
        (Command::Span, "live=1kip@2ft", "live"),
        (Command::Span, "live=9plf; overhang_left=1ft", "overhang_left"),
        (Command::Size, "duration=live; moment=1lb-ft", "unbraced_length"),
        (Command::Size, "duration=live; tension=1lb; net_area=2in2", "net_area"),
        (Command::Size, "span=9ft; live=9plf; max_depth=3in", "max_depth"),
        (Command::Size, "span=9ft; live=9plf; candidates=2x7", "candidates"),
    ] {
        assert_eq!(refused(command, BEAM, inputs).key(), Some(key), "{inputs}");
    }
}

#[test]
fn loads_as_people_write_them() {
    let ratio = |loads: &str| check(BEAM, &format!("span=10ft; spacing=2ft; {loads}")).ratio().unwrap();
    for loads in [
        "live=1,200lb@4', 40psf",
        "live=+1.2e+3 lb at 48\"+80 lb/ft",
        "live_lb=1200@4ft; live_psf=40",
        "live=1.2k@4ft + 40psf@0..10'-0\"",
    ] {
        crate::support::close(ratio(loads), ratio("live=1200lb@4ft + 80plf"), 1e-12);
    }
    assert!("40psf + 10psf".parse::<Load>().is_err());
}
