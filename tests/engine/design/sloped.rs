//! Sloped members. At 9:12, cos θ is 0.8 and sin θ 0.6, so 10 ft on plan is 150 in along the member.

use latewood::LimitState::{Bearing, Bending, DeflectionLive, DeflectionTotal, Shear};
use latewood::{Checked, Command, LoadType, RoofSlope, Symbol};
use serde_json::json;

use super::{BEAM, EI, S, capacity, check, demand, greatest_reactions, held, ratio, refusal};
use crate::support::{close, run, says, step};

fn rafter(inputs: &str) -> Checked {
    held(&format!("span=10ft; roof_slope=9:12; {inputs}"))
}

#[test]
fn each_load_is_resolved_normal_to_the_member() {
    // The load normal to the member in lb/in, and the vertical reaction.
    for (inputs, w, reaction) in [
        ("dead=120plf", 10.0 * 0.8, 750.0),
        ("snow=120plf", 10.0 * 0.8 * 0.8, 600.0),
        ("roof_live=120plf", 10.0 * 0.8 * 0.8, 600.0),
        ("wind=200plf", 10.0, 750.0 * 0.8),
    ] {
        let (checked, l) = (rafter(inputs), 150.0_f64);
        close(demand(&checked, Bending) * S, w * l * l / 8.0, 1e-12);
        close(demand(&checked, Shear) * 32.375 / 1.5, w * l / 2.0, 1e-12);
        close(greatest_reactions(&checked)[0], reaction, 1e-12);
        let (state, n) =
            if inputs.contains("dead") { (DeflectionTotal, 240.0) } else { (DeflectionLive, 360.0) };
        close(demand(&checked, state) * EI, 5.0 * w * l.powi(4) / 384.0, 1e-12);
        close(capacity(&checked, state), l / n, 1e-12);
    }
    // A weight is vertical, and wind is normal.
    close(demand(&rafter("dead=1kip@5ft"), Bending) * S, 800.0 * 150.0 / 4.0, 1e-12);
    close(demand(&rafter("wind=1kip@5ft"), Bending) * S, 600.0 * 150.0 / 4.0, 1e-12);
}

#[test]
fn self_weight_lies_along_the_slope() {
    let weight =
        |slope| greatest_reactions(&check(BEAM, &format!("span=10ft; dead=0; roof_slope={slope}")))[0];
    close(weight("9:12"), weight("level") / 0.8, 1e-12);
}

#[test]
fn only_wind_has_a_horizontal_reaction() {
    // 10 lb/in over 150 in, half to each end.
    let left = &rafter("dead=10plf; wind_uplift=120plf").reactions()[0];
    close(left.force(LoadType::WindUplift).to_pounds(), -750.0 * 0.8, 1e-12);
    close(left.horizontal(LoadType::WindUplift).unwrap().to_pounds(), -750.0 * 0.6, 1e-12);
    assert_eq!(left.horizontal(LoadType::Dead), None);
    assert_eq!(held("span=10ft; wind=9plf").reactions()[0].horizontal(LoadType::Wind), None);
}

#[test]
fn bearing_at_an_angle_depends_on_the_duration() {
    let allowed = |cd: f64| 1350.0 * cd * 625.0 / (1350.0 * cd * 0.64 + 625.0 * 0.36);
    close(capacity(&rafter("dead=120plf; snow=120plf; bearing_length=2in"), Bearing), allowed(1.15), 1e-12);
    // A light snow load raises the capacity more than the reaction.
    let light = rafter("dead=120plf; snow=1plf; bearing_length=2in");
    close(capacity(&light, Bearing), allowed(0.9), 1e-12);
    close(demand(&light, Bearing), 750.0 / 7.0, 1e-12);
}

#[test]
fn lengths_on_plan_are_longer_along_the_member() {
    let le = |inputs| {
        step(
            check("DFL No.2 2x10", &format!("span=10ft; roof_slope=9:12; dead=9plf; {inputs}")).adjusted(),
            Symbol::CL,
            "le",
        )
    };
    close(le(""), 1.84 * 150.0, 1e-12);
    close(le("unbraced_length=4ft"), 2.06 * 60.0, 1e-12);
    // The load within d of the support, along the member, is neglected.
    close(demand(&rafter("dead=120plf; shear_at_d"), Shear) * 32.375 / 1.5, 8.0 * (75.0 - 9.25), 1e-12);
    // A birdsmouth takes the greater shear beside it, normal to the member: 0.8 × 12.5 × (60 + 24²/240).
    close(demand(&rafter("dead=120plf; overhang_left=2ft; notch_depth=2in"), Shear), 624.0, 1e-12);
}

#[test]
fn the_longest_span_is_on_plan() {
    // 12.5 lb/in on plan, against 972 × 49.911 lb-in.
    let result = json!(run(Command::Span, BEAM, "dead=120plf; roof_slope=9:12"));
    close(result["span_in"].as_f64().unwrap(), (8.0 * 972.0 * S / 12.5).sqrt(), 1e-5);
}

#[test]
fn spellings_and_limits() {
    for text in ["6:12", "6/12", "6 in 12", "6\":12\"", " 6 : 12 "] {
        assert_eq!(text.parse(), Ok(RoofSlope::in_twelve(6.0)), "{text}");
    }
    assert_eq!("1/4:12".parse(), Ok(RoofSlope::in_twelve(0.25)));
    for angle in ["36.869897645844deg", "36.869897645844°"] {
        close(
            greatest_reactions(&held(&format!("span=10ft; dead=120plf; roof_slope={angle}")))[0],
            750.0,
            1e-12,
        );
    }
    assert!(says(&held("span=10ft; dead=9plf; roof_slope=24:12").notes().not_checked, "thrust"));
    assert!(!says(&held("span=10ft; dead=9plf; roof_slope=0:12").notes().not_checked, "thrust"));
    // A bare number could be a rise or an angle, and 0.2583 is how a spreadsheet stores 6:12.
    for (code, slopes) in
        [("invalid-value", "6|0.2583|12:6|1/2|50%|6:12:00"), ("out-of-range", "24.1:12|-1:12|90deg|200deg")]
    {
        for slope in slopes.split('|') {
            assert_eq!(
                refusal(BEAM, &format!("span=10ft; dead=9plf; roof_slope={slope}")),
                format!("{code} roof_slope")
            );
        }
    }
}

#[test]
fn mixes_that_are_not_covered() {
    for (inputs, code) in [
        ("dead=9plf + 1kip axial", "not-applicable"),
        ("dead=9plf; seismic=9plf", "not-applicable"),
        ("wind=9plf; vertical", "conflict"),
        ("moment=1kip-ft; duration=snow", "conflict"),
    ] {
        assert_eq!(
            refusal(BEAM, &format!("span=10ft; roof_slope=6:12; {inputs}")),
            format!("{code} roof_slope")
        );
    }
}

#[test]
fn a_seat_deeper_than_the_notch_warns() {
    // A seat 2.5 in long is cut 1.5 in deep.
    for (notch, warned) in [("0", true), ("1.4in", true), ("1.5in", false)] {
        assert_eq!(
            says(
                &rafter(&format!("dead=9plf; bearing_length=2.5in; notch_depth={notch}")).notes().warnings,
                "notch_depth"
            ),
            warned
        );
    }
    assert!(says(&rafter("dead=9plf").notes().assumptions, "notch_depth"));
}

#[test]
fn a_notch_takes_the_whole_normal_reaction_of_wind() {
    // 0.6 × 100 plf × 14.14 ft/2 is 424.3 lb, against (2/3) × 288 × 3.5 × 8.25 × (8.25/9.25)² = 4,410 lb.
    let notched = held("span=10ft; roof_slope=12:12; wind=100plf; notch_depth=1in");
    close(ratio(&notched, Shear), 424.26 / 4410.1, 1e-4);
}
