//! Loads and limits as engineers write them.

use latewood::LimitState::{Bending, Compression, DeflectionLive, Shear};
use latewood::{Command, DeflectionLimit, Force, Length, LineLoad, Load, Moment};

use super::{BEAM, S, capacity, check, demand, greatest_reactions, held, refusal};
use crate::support::{close, run, says};

#[test]
fn each_spelling_is_the_load_that_it_says() {
    let ft = Length::feet;
    let varying = |start, end| Load::varying(LineLoad::plf(start), LineLoad::plf(end), ft(0.0), ft(10.0));
    for (text, load) in [
        (
            "80plf@5' 2\" to 12' 2\"",
            Load::partial(LineLoad::plf(80.0), Length::inches(62.0), Length::inches(146.0)),
        ),
        ("80 plf from 2 ft TO 6 ft", Load::partial(LineLoad::plf(80.0), ft(2.0), ft(6.0))),
        ("2 kips at 4 ft", Load::point(Force::kips(2.0), ft(4.0))),
        ("0..200plf@0ft..10ft", varying(0.0, 200.0)),
        ("200plf..0@0..10ft", varying(200.0, 0.0)),
        ("50 to 200 plf from 0 to 10 ft", varying(50.0, 200.0)),
        ("-1.2kip-ft@8ft", Load::moment(Moment::kip_feet(-1.2), ft(8.0))),
    ] {
        assert_eq!(text.parse(), Ok(load), "{text}");
    }
}

#[test]
fn loads_with_their_own_width_or_at_midspan() {
    // On 10 ft, M is 150 lb-in for each plf, and 30 for each pound at midspan.
    for (inputs, moment) in [
        ("dead=12psf x 6ft", 72.0 * 150.0),
        ("dead=12psf×6'-6\" + 10psf * 2ft", 98.0 * 150.0),
        ("dead=12psf x 6ft + 10psf; spacing=24in", 92.0 * 150.0),
        ("dead_psf=12 x 6ft", 72.0 * 150.0),
        ("dead=25#/sf X 4ft", 100.0 * 150.0),
        ("dead=1kip@midspan", 30_000.0),
        ("dead=1kip @ mid-span; overhang_left=3ft", 30_000.0),
        ("dead=10psf x 10ft x 10ft at center", 30_000.0),
    ] {
        close(demand(&held(&format!("span=10ft; {inputs}")), Bending) * S, moment, 1e-12);
    }
}

#[test]
fn the_longest_span_takes_a_load_at_midspan() {
    // P·L/4 = 972 × 49.911.
    let inputs = "dead=1kip@midspan; deflection_live=none";
    close(serde_json::json!(run(Command::Span, BEAM, inputs))["span_in"].as_f64().unwrap(), 194.056, 1e-5);
}

#[test]
fn an_axial_load_along_a_wall() {
    for (inputs, force) in [
        ("dead=683plf axial; spacing=24in", 1366.0),
        ("dead=25psf x 14ft axial; spacing=16in", 350.0 * 16.0 / 12.0),
        ("dead=25psf x 14ft x 8ft axial; spacing=16in", 2800.0),
        ("dead=100plf x 8ft axial", 800.0),
    ] {
        let checked = check(BEAM, &format!("column_length=4ft; {inputs}"));
        close(demand(&checked, Compression) * 32.375, force, 1e-12);
        assert_eq!(says(&checked.notes().assumptions, "of wall"), !inputs.contains("8ft"));
    }
}

#[test]
fn varying_loads_and_applied_moments() {
    // A triangle of 1,000 lb: R = W/3 and 2W/3, and M = 2WL/(9√3).
    for (load, left) in
        [("0..200plf", 1000.0 / 3.0), ("200..0plf", 2000.0 / 3.0), ("0..20psf x 10ft", 1000.0 / 3.0)]
    {
        let checked = held(&format!("span=10ft; dead={load}"));
        close(greatest_reactions(&checked)[0], left, 1e-12);
        close(demand(&checked, Bending) * S, 240_000.0 / (9.0 * 3_f64.sqrt()), 1e-12);
    }
    // A clockwise moment presses the right support down by M/L, and leaves 0.8M to its left.
    let checked = held("span=10ft; dead=1.2kip-ft@8ft");
    assert_eq!(
        greatest_reactions(&checked).iter().map(|force| force.round()).collect::<Vec<_>>(),
        [-120.0, 120.0]
    );
    close(demand(&checked, Bending) * S, 0.8 * 14_400.0, 1e-12);
    close(demand(&checked, Shear) * 32.375 / 1.5, 120.0, 1e-12);
    // Uplift turns forces over, and leaves a moment clockwise.
    close(greatest_reactions(&held("span=10ft; wind_uplift=1.2kip-ft@8ft"))[1], 0.6 * 120.0, 1e-12);
    // A moment over a notch is on its net section.
    close(
        demand(&held("span=10ft; dead=1kip-ft@0; notch_depth=2in"), Bending),
        12_000.0 / (3.5 * 7.25 * 7.25 / 6.0),
        1e-12,
    );
}

#[test]
fn what_could_be_misread_is_refused() {
    for (inputs, expected) in [
        ("dead=100plf x 8ft", "ambiguous dead"),
        ("dead=100plf x 8ft@4ft", "ambiguous dead"),
        ("dead=12psf x 6", "missing-unit dead"),
        ("dead=12psf x 0", "out-of-range dead"),
        ("dead=12psf x -6ft", "out-of-range dead"),
        ("dead=2kip x 6ft", "invalid-value dead"),
        ("dead=1psf x 1ft x 1ft x 1ft", "invalid-value dead"),
        ("dead=0...200plf", "ambiguous dead"),
        ("dead=80plf@0ft...6ft", "ambiguous dead"),
        ("dead=50psf..200plf", "wrong-unit dead"),
        ("dead=200..0", "missing-unit dead"),
        ("dead=1..2kip@4ft", "invalid-value dead"),
        ("dead=25psf axial; spacing=16in", "invalid-value dead"),
        ("dead=683plf axial", "missing-input spacing"),
        ("dead=80plf@midspan", "invalid-value dead"),
        ("dead=1kip-ft", "wrong-unit dead"),
        ("dead=1kip-ft@0; support=cantilever", "ambiguous dead"),
        ("dead=1kip@midspan; support=cantilever", "ambiguous dead"),
        ("wind_uplift=-10..50plf", "out-of-range wind_uplift"),
    ] {
        assert_eq!(refusal(BEAM, &format!("span=10ft; {inputs}")), expected, "{inputs}");
    }
}

#[test]
fn a_deflection_limit_may_be_a_length() {
    for (limit, allowed) in [
        ("0.25in", 0.25),
        ("1/4\"", 0.25),
        ("L/360, 0.5in", 1.0 / 3.0),
        ("0.3in, L/360", 0.3),
        ("L/1,000", 0.12),
        ("1/240", 0.5),
        ("12in", 12.0),
        ("0.01in", 0.01),
    ] {
        close(
            capacity(&held(&format!("span=10ft; live=100plf; deflection_live={limit}")), DeflectionLive),
            allowed,
            1e-12,
        );
    }
    // The 0.2 in that a tip is allowed does not override a stated length.
    let tip = held("span=10ft; overhang_right=1ft; live=1kip@11ft; deflection_live=L/360, 0.01in");
    close(capacity(&tip, DeflectionLive), 0.01, 1e-12);
    for (limit, code) in [
        ("0.25", "out-of-range"),
        ("0.009in", "out-of-range"),
        ("12.1in", "out-of-range"),
        ("L/360, L/240", "invalid-value"),
        ("1in, 2in", "invalid-value"),
    ] {
        assert_eq!(
            refusal(BEAM, &format!("span=10ft; live=9plf; deflection_live={limit}")),
            format!("{code} deflection_live")
        );
    }
    let both = DeflectionLimit::span_over(360.0).at_most(Length::inches(0.5));
    assert_eq!(both.to_string().parse(), Ok(both));
}
