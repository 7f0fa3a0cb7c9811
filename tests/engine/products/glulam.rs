//! The reference values and factors of glulam, below, at and above each limit.

use latewood::DesignValue::{E, Fb, Fc, Fv};
use latewood::ErrorCode::*;
use latewood::Symbol::{CL, CM, CP, CV, Cfu, Cvr};
use latewood::{Command, Conditions, Status};

use super::{json, refuses, v4};
use crate::support::{across, adjust, close, factor, float, lookup, psi, says, step};

#[test]
fn flat_takes_the_values_of_the_y_axis() {
    assert_eq!(psi(&lookup(&v4("5.125x12"), "")), [2400.0, 1100.0, 265.0, 650.0, 1650.0, 1.8e6, 850e3]);
    let flat = adjust(&v4("5.125x12"), "flat");
    assert_eq!(psi(flat.reference()), [1450.0, 1100.0, 230.0, 560.0, 1650.0, 1.6e6, 850e3]);
    assert!(flat.factor(Fb, CV).is_none());
    assert_eq!(Some(flat.fb()), adjust(&v4("5.125x12"), "").fb_weak());
}

#[test]
fn only_products_have_the_added_values() {
    let names = |member: &str| {
        let json = json(Command::Adjust, member, "");
        ["fb_negative", "fb_weak", "fc_perp_top", "emin_strong"]
            .map(|name| json["values"].get(name).is_some())
    };
    assert_eq!(names(&v4("5.125x12")), [true; 4]);
    assert_eq!(names(&super::microllam("1.75x9.5")), [false, true, false, false]);
    assert_eq!(names("DFL No.2 2x10"), [false; 4]);
}

#[test]
fn the_volume_factor() {
    let cv = |member: &str, span: &str| factor(member, span, Fb, CV);
    assert_eq!([cv(&v4("5.125x12"), "span=20ft"), cv(&v4("5.125x12"), "span=21ft")], [1.0; 2]);
    close(cv(&v4("5.125x12"), "span=42ft"), 0.5_f64.powf(0.1), 1e-6);
    close(cv(&v4("5.125x24"), ""), 0.5_f64.powf(0.1), 1e-6);
    for grade in ["24F-V4 SP/SP", "24F-1.8E SP", "Combination 47"] {
        close(cv(&format!("Glulam|{grade}|5.125x12"), "span=42ft"), 0.5_f64.powf(0.05), 1e-6);
    }
    for (b, counted) in [(10.5, 10.5), (10.75, 10.75), (12.25, 10.75)] {
        close(cv(&v4(&format!("{b}x12")), ""), (5.125_f64 / counted).powf(0.1), 1e-6);
    }
    assert!(says(&adjust(&v4("5.125x24"), "").notes().assumptions, "21 ft"));
    assert!(!says(&adjust(&v4("5.125x24"), "span=30ft").notes().assumptions, "21 ft"));
    refuses(Command::Adjust, &v4("5.125x24"), "span=0", OutOfRange, "span");
    // A schedule's posts may have a span of 0, which sawn lumber does not read.
    assert_eq!(adjust("DFL No.2 2x10", "span=0").fb(), 990.into());
}

#[test]
fn each_sign_takes_the_lesser_of_cl_and_cv() {
    // le = 1.63 × 120 + 3 × 15 = 240.6, RB² = 137.40 and FbE = 1.2 × 850,000/137.40 = 7,423. So CL is 0.9774
    // for Fb* 2,400 and 0.9840 for 1,850, on either side of CV = (21/20 × 12/15)^0.1 = 0.9827.
    let values = &json(Command::Adjust, &v4("5.125x15"), "span=20ft; unbraced_length=10ft")["values"];
    for (name, cl, cv) in [("fb", 0.9774, 1.0), ("fb_negative", 1.0, 0.9827)] {
        close(values[name]["factors"]["CL"].as_f64().unwrap(), cl, 1e-4);
        close(values[name]["factors"]["CV"].as_f64().unwrap(), cv, 1e-4);
    }
    let adjusted = adjust(&v4("5.125x15"), "span=20ft; unbraced_length=10ft; duration=snow");
    close(step(&adjusted, CL, "Fb*"), 2400.0 * 1.15, 1e-9);
}

#[test]
fn each_axis_buckles_with_its_own_emin() {
    let column = adjust(&v4("5.125x12"), "column_length_strong=240in; column_length_weak=102.5in");
    close(step(&column, CP, "FcE1"), 0.822 * 950e3 / 400.0, 1e-9);
    close(step(&column, CP, "FcE2"), 0.822 * 850e3 / 400.0, 1e-9);
    // a = 1,746.75/1,650 and c = 0.9.
    let (a, half) = (1746.75 / 1650.0, (1.0 + 1746.75 / 1650.0) / 1.8_f64);
    close(float(column.fc()), 1650.0 * (half - (half * half - a / 0.9).sqrt()), 1e-5);
}

#[test]
fn wet_service_starts_at_16_percent() {
    let wet = [0.8, 0.8, 0.875, 0.53, 0.73, 0.833, 0.833];
    for (percent, expected) in [(15.9, [1.0; 7]), (16.0, wet), (19.0, wet)] {
        assert_eq!(across(&v4("5.125x12"), &format!("moisture_content={percent}"), CM), expected);
    }
    // A low Fb has no exemption, as it has in sawn lumber.
    assert_eq!(factor("Glulam|16F-1.3E|5.125x12", "wet; flat", Fb, CM), 0.8);
    refuses(Command::Adjust, &v4("5.125x12"), "wet=no; moisture_content=17", Conflict, "moisture_content");
}

#[test]
fn flat_use_and_shear_reduction() {
    for (b, cfu) in [(6.0, 2_f64.powf(1.0 / 9.0)), (12.0, 1.0), (12.25, 1.0)] {
        close(factor(&v4(&format!("{b}x15")), "flat", Fb, Cfu), cfu, 1e-6);
    }
    for (inputs, cvr) in [
        ("duration=wind", 1.0),
        ("duration=impact", 0.72),
        ("notch_depth=1in", 0.72),
        ("notch_depth=0", 1.0),
        ("method=lrfd; time_effect=1.25", 0.72),
    ] {
        assert_eq!(factor(&v4("5.125x12"), inputs, Fv, Cvr), cvr);
    }
    let notched = lookup(&v4("5.125x12"), "").member().adjust(&Conditions::new().notched(true)).unwrap();
    close(float(notched.fv()), 265.0 * 0.72, 1e-12);
}

#[test]
fn table_5a_needs_four_laminations() {
    for (grade, least) in [("24F-V4 DF/DF", 6.0), ("24F-V4 SP/SP", 5.5)] {
        lookup(&format!("Glulam|{grade}|3.125x{least}"), "");
        refuses(Command::Lookup, &format!("Glulam|{grade}|3.125x{}", least - 0.1), "", NotTabulated, "size");
    }
}

#[test]
fn table_5b_goes_by_laminations_and_depth() {
    // Combination 2: Fc 1,950 or 1,600; Fby 1,800, 1,600 or 1,300; Fvy 230; Fbx 1,700.
    for (d, fc, fby, fvy) in [
        (3.0, 1600, 1300, 193.2),
        (4.5, 1600, 1600, 218.5),
        (5.9, 1600, 1600, 218.5),
        (6.0, 1950, 1800, 230.0),
    ] {
        let flat = adjust(&format!("Glulam|Combination 2|3.125x{d}"), "flat");
        let reference = flat.reference();
        assert_eq!(
            (reference.value(Fc), reference.value(Fb), float(reference.value(Fv))),
            (fc.into(), fby.into(), fvy)
        );
    }
    refuses(Command::Lookup, "Glulam|Combination 2|3.125x2.9", "", NotTabulated, "size");
    for (d, fbx) in [(15.0, 1700), (16.5, 1496)] {
        let reference = lookup(&format!("Glulam|Combination 2|5.125x{d}"), "");
        assert_eq!((reference.value(Fb), reference.fb_negative()), (fbx.into(), Some(fbx.into())));
    }
}

#[test]
fn a_lamination_of_several_pieces_lowers_fvy() {
    for (size, fvy) in [("10.75x13.5", 230), ("12.25x12", 115), ("12.25x13.5", 92), ("12.25x16.5", 115)] {
        assert_eq!(adjust(&v4(size), "flat").reference().value(Fv), fvy.into(), "{size}");
    }
}

#[test]
fn the_limits_of_28f_and_30f() {
    for (laminations, e, emin) in [(15.0, 2_100_000, 1_110_000), (16.0, 2_000_000, 1_060_000)] {
        let member = format!("Glulam|30F-E1 SP/SP|5.5x{}", laminations * 1.375);
        assert_eq!(lookup(&member, "").value(E), e.into());
        assert_eq!(json(Command::Lookup, &member, "")["values"]["emin_strong"]["reference"], emin);
    }
    refuses(Command::Lookup, "Glulam|30F-E1 SP/SP|6.75x22", "", NotTabulated, "size");
}

#[test]
fn the_status_of_a_row_reaches_the_reader() {
    for (grade, status, warns) in [
        ("24F-V4 DF/DF", Status::Checked, false),
        ("24F-V8 DF/DF", Status::SingleSource, true),
        ("28F-2.1E SP", Status::Conflict, true),
    ] {
        let reference = lookup(&format!("Glulam|{grade}|5.125x12"), "");
        assert_eq!((reference.status(), !reference.notes().warnings.is_empty()), (status, warns), "{grade}");
    }
    assert!(says(&lookup(&v4("5.125x12"), "").notes().assumptions, "Fby"));
    refuses(Command::Lookup, &v4("5.125x12"), "edition=2005", NotTabulated, "edition");
}

#[test]
fn the_rules_of_sawn_lumber_are_never_applied() {
    for member in [v4("3.125x12"), super::microllam("1.75x9.5")] {
        let incised = adjust(&member, "incised");
        assert_eq!(incised.fb(), adjust(&member, "").fb());
        assert!(says(&incised.notes().warnings, "incised"));
        refuses(
            Command::Adjust,
            &member,
            "truss_chord=seasoned; column_length=4ft",
            NotApplicable,
            "truss_chord",
        );
        refuses(Command::Adjust, &member, "bracing=both-edges", InsufficientBracing, "bracing");
        refuses(Command::Adjust, &member, "override=CF=1.1", NotApplicable, "override");
        refuses(Command::Adjust, &member, "depth=8in", Conflict, "depth");
    }
    let repetitive = adjust(&v4("3.125x12"), "repetitive");
    assert!(repetitive.fb() == 2400.into() && says(&repetitive.notes().warnings, "repetitive"));
    let deck = adjust(&v4("3.125x12"), "preset=deck-joist; spacing=16in");
    assert!(deck.fb() == 1920.into() && deck.notes().warnings.is_empty());
    refuses(Command::Adjust, "DFL No.2 2x10", "override=CV=0.9", NotApplicable, "override");
}
