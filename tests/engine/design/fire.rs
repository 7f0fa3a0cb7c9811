//! Fire, by chapter 16. The timber is a Douglas Fir-Larch No.1 8x16: 7.5 by 15.5 in, Fb 1,350, Fv 170 and
//! Emin 580,000. In one hour each exposed face loses 1.8 in.

use latewood::LimitState::{Bending, FireBending, FireCombined, FireCompression, FireShear};
use latewood::{Checked, Command, FireRating};
use serde_json::json;

use super::{capacity, check, demand, ratio, refusal};
use crate::support::{close, run, says};

const TIMBER: &str = "DFL No.1 8x16";

fn beam(inputs: &str) -> Checked {
    check(TIMBER, &format!("span=20ft; self_weight=false; fire_rating=1h; {inputs}"))
}

fn fb() -> f64 {
    2.85 * 1350.0 * (12.0_f64 / 15.5).powf(1.0 / 9.0)
}

#[test]
fn the_section_that_is_left() {
    // Table 16.2.1A prints 1.8, 2.5 and 3.2 in.
    for (inputs, a, b, d) in [
        ("fire_rating=1h", 1.8, 3.9, 11.9),
        ("fire_rating=60min; fire_exposure=3", 1.8, 3.9, 13.7),
        ("fire_rating=1h; fire_exposure=3; flat", 1.8, 5.7, 11.9),
        ("fire_rating=90min", 2.503, 2.494, 10.494),
        ("fire_rating=2h", 3.162, 1.175, 9.175),
    ] {
        let fire = &json!(run(Command::Check, TIMBER, &format!("span=9ft; dead=9plf; {inputs}")))["fire"];
        for (field, expected) in
            [("effective_char_depth_in", a), ("char_depth_in", a / 1.2), ("breadth_in", b), ("depth_in", d)]
        {
            close(fire[field].as_f64().unwrap(), expected, 1e-3);
        }
    }
    assert!(
        json!(run(Command::Check, TIMBER, "span=9ft; dead=9plf; fire_rating=none")).get("fire").is_none()
    );
}

#[test]
fn strength_takes_k_and_no_factor_of_service() {
    for inputs in ["", "wet; temperature=140F", "method=lrfd", "wind=900plf", "shear_at_d"] {
        let checked =
            beam(&format!("dead=120plf; snow=120plf; unbraced_length=0; unbraced_length_bottom=0; {inputs}"));
        close(demand(&checked, FireBending), 20.0 * 7200.0 / (3.9 * 11.9 * 11.9 / 6.0), 1e-12);
        close(capacity(&checked, FireBending), fb(), 1e-6);
        close(demand(&checked, FireShear), 1.5 * 2400.0 / (3.9 * 11.9), 1e-12);
        close(capacity(&checked, FireShear), 2.75 * 170.0, 1e-12);
        assert_eq!(says(&checked.notes().warnings, "16.2.2"), inputs.contains("wet"));
        assert!(checked.get(Bending).is_some() && says(&checked.notes().not_checked, "connections"));
    }
    close(capacity(&beam("moment=9kip-ft; duration=live; unbraced_length=0"), FireBending), fb(), 1e-6);
}

#[test]
fn stability_is_that_of_the_charred_section_with_no_limit() {
    let root = |a: f64, c: f64| (1.0 + a) / (2.0 * c) - (((1.0 + a) / (2.0 * c)).powi(2) - a / c).sqrt();
    // After 2 h, RB is 54.
    for (rating, a) in [("1h", 1.8), ("2h", 1.8 * 2_f64.powf(0.813))] {
        let (b, d) = (7.5 - 2.0 * a, 15.5 - 2.0 * a);
        let fbe = 2.03 * 1.2 * 580_000.0 * b * b / (1.84 * 240.0 * d);
        let checked = check(TIMBER, &format!("span=20ft; dead=9plf; fire_rating={rating}"));
        close(capacity(&checked, FireBending), fb() * root(fbe / fb(), 0.95), 1e-4);
    }
    // A 6x6 has Fc 1,000, and is left 1.9 in square: le/d is 63.
    let post = check("DFL No.1 6x6", "dead=500lb axial; column_length=10ft; fire_rating=1h");
    let fce = 2.03 * 0.822 * 580_000.0 / (120.0_f64 / 1.9).powi(2);
    close(capacity(&post, FireCompression), 2580.0 * root(fce / 2580.0, 0.8), 1e-4);
}

#[test]
fn three_sides_put_a_column_off_center() {
    // A 10x10 is left 5.9 by 7.7 in, and e is 0.9 in. Fc is 1,000, and Fb 1,200.
    let fc = 40_000.0_f64 / (5.9 * 7.7);
    for force in ["dead=40kip axial", "compression=40kip; duration=live"] {
        let post = check(
            "DFL No.1 10x10",
            &format!("{force}; column_length=0; unbraced_length=0; fire_rating=1h; fire_exposure=3"),
        );
        close(ratio(&post, FireCombined), (fc / 2580.0).powi(2) + 6.0 * fc * 0.9 / 7.7 / 3420.0, 1e-12);
    }
    // A square section becomes a deep one, which can buckle laterally.
    let forces = "moment=9kip-ft; duration=live; fire_rating=1h";
    assert_eq!(
        refusal("DFL No.1 10x10", &format!("{forces}; fire_exposure=3")),
        "missing-input unbraced_length"
    );
    assert!(check("DFL No.1 10x10", forces).passes());
}

#[test]
fn with_nothing_left_it_fails() {
    for demand in ["dead=9plf", "moment=9lb-ft; duration=live"] {
        let checked = check("DFL No.1 4x12", &format!("span=4ft; {demand}; fire_rating=1h"));
        assert_eq!((checked.passes(), checked.ratio(), checked.governs()), (false, None, FireBending));
        assert!(checked.governing().reason().is_some() && checked.get(Bending).unwrap().passes());
    }
}

#[test]
fn sizing_passes_over_nailed_plies() {
    let result =
        json!(run(Command::Size, "DFL No.1", "span=10ft; dead=100plf; unbraced_length=0; fire_rating=1h"));
    let options = result["options"].as_array().unwrap();
    assert!(
        !options.is_empty()
            && options.iter().all(|option| option["member"]["breadth_in"].as_f64() >= Some(5.5))
    );
}

#[test]
fn glulam_must_be_ordered_for_its_rating() {
    for (rating, count) in [("1h", "one core"), ("90min", "two core")] {
        let checked =
            check("Glulam|24F-V4 DF/DF|8.75x18", &format!("span=20ft; dead=100plf; fire_rating={rating}"));
        assert!(says(&checked.notes().warnings, count));
    }
}

#[test]
fn spellings_and_what_is_not_covered() {
    for text in ["1.5h", "1 1/2 hr", "90 minutes", "1.5-hour", "90min."] {
        assert_eq!(text.parse(), Ok(FireRating::hours(1.5)), "{text}");
    }
    assert!(check(TIMBER, "span=9ft; dead=9plf; fire_rating=10min").passes());
    for (inputs, expected) in [
        ("fire_rating=1", "missing-unit fire_rating"),
        ("fire_rating=yes", "invalid-value fire_rating"),
        ("fire_rating=1min", "out-of-range fire_rating"),
        ("fire_rating=121min", "out-of-range fire_rating"),
        ("fire_rating=1h; fire_exposure=2", "invalid-value fire_exposure"),
        ("fire_rating=1h; plies=2", "not-applicable fire_rating"),
        ("fire_rating=1h; notch_depth=1in", "not-applicable fire_rating"),
        ("fire_rating=1h; net_area=90in2", "not-applicable fire_rating"),
        ("fire_rating=1h; bracing=edge", "conflict bracing"),
        ("fire_rating=1h; override=CL=1", "conflict override"),
        ("fire_rating=1h; override=K=3", "not-applicable override"),
    ] {
        assert_eq!(refusal(TIMBER, &format!("span=9ft; dead=9plf; {inputs}")), expected, "{inputs}");
    }
    assert_eq!(
        refusal(TIMBER, "span=9ft; moment=9kip-ft; duration=live; method=lrfd; fire_rating=1h"),
        "conflict fire_rating"
    );
}
