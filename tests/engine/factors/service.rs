//! The tabulated factors, each below, at and above its limits. Rows are Fb, Ft, Fv, Fc⊥, Fc, E, Emin.

use latewood::DesignValue::*;
use latewood::Symbol::*;
use latewood::{Command, ErrorCode, Length, Temperature, factors};

use crate::support::*;

const JOIST: &str = "DFL SS 2x10";

#[test]
fn load_duration_is_table_2_3_2() {
    for (names, cd, lambda) in [
        (["permanent", "dead"], 0.9, 0.6),
        (["ten-years", "live"], 1.0, 0.8),
        (["two-months", "snow"], 1.15, 0.8),
        (["seven-days", "construction"], 1.25, 0.8),
        (["Seven Days", "roof_live"], 1.25, 0.8),
        (["wind", "seismic"], 1.6, 1.0),
        (["impact", "IMPACT"], 2.0, 1.25),
    ] {
        for name in names {
            assert_eq!(across(JOIST, &format!("duration={name}"), CD), [cd, cd, cd, 0.0, cd, 0.0, 0.0]);
            let lrfd = format!("duration={name}; method=lrfd");
            assert_eq!(across(JOIST, &lrfd, Lambda), [lambda, lambda, lambda, 0.0, lambda, 0.0, 0.0]);
            assert_eq!(across(JOIST, &lrfd, CD), [0.0; 7]);
        }
    }
}

#[test]
fn treated_wood_gets_nothing_for_impact() {
    for treatment in ["treated", "fire_retardant=0.9"] {
        assert_eq!(factor(JOIST, &format!("duration=impact; {treatment}"), Fb, CD), 1.6);
        assert_eq!(factor(JOIST, &format!("duration=snow; {treatment}"), Fb, CD), 1.15);
        assert_eq!(factor(JOIST, &format!("method=lrfd; duration=impact; {treatment}"), Fb, Lambda), 1.0);
        for (stated, used) in [(0.7, 0.7), (1.0, 1.0), (1.01, 1.0)] {
            assert_eq!(
                factor(JOIST, &format!("method=lrfd; time_effect={stated}; {treatment}"), Fb, Lambda),
                used
            );
        }
    }
    assert_eq!(factor(JOIST, "method=lrfd; time_effect=1.25", Fb, Lambda), 1.25);
}

#[test]
fn lrfd_is_table_4_3_1() {
    assert_eq!(across(JOIST, "method=lrfd", KF), [2.54, 2.70, 2.88, 1.67, 2.40, 0.0, 1.76]);
    assert_eq!(across(JOIST, "method=lrfd", Phi), [0.85, 0.80, 0.75, 0.90, 0.90, 0.0, 0.85]);
    assert_eq!([across(JOIST, "", KF), across(JOIST, "", Phi), across(JOIST, "", Lambda)], [[0.0; 7]; 3]);
}

#[test]
fn each_value_has_exactly_its_own_factors() {
    let symbols = |member, value| {
        adjust(member, "").factors(value).map(|f| f.symbol().name()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(symbols(JOIST, Fb), "CD CM Ct CL CF Cfu Ci Cr");
    assert_eq!(symbols(JOIST, Ft), "CD CM Ct CF Ci");
    assert_eq!(symbols(JOIST, Fv), "CD CM Ct Ci");
    assert_eq!(symbols(JOIST, FcPerp), "CM Ct Ci Cb");
    assert_eq!(symbols(JOIST, Fc), "CD CM Ct CF Ci CP");
    assert_eq!(symbols(JOIST, E), "CM Ct Ci");
    assert_eq!(symbols(JOIST, Emin), "CM Ct Ci CT");
    assert_eq!(symbols("DFL No.1 6x12", E), "CM Ct Cfu Ci");
    assert_eq!(symbols("DFL No.1 6x12", Emin), "CM Ct Cfu Ci CT");
}

#[test]
fn wet_service_goes_by_table() {
    assert_eq!(across(JOIST, "wet", CM), [0.85, 1.0, 0.97, 0.67, 0.8, 0.9, 0.9]);
    assert_eq!(across("SPF 2100f-1.8E 2x4", "wet", CM), [0.85, 1.0, 0.97, 0.67, 0.8, 0.9, 0.9]);
    assert_eq!(across("DFL SS 8x8", "wet", CM), [1.0, 1.0, 1.0, 0.67, 0.91, 1.0, 1.0]);
    for species in ["SYP", "MSP", "Spruce Pine"] {
        assert_eq!(across(&format!("{species}|No.1|8x8"), "wet", CM), [1.0; 7]);
    }
    assert_eq!(across(JOIST, "wet=false", CM), [1.0; 7]);
    for (percent, cm) in [("18.9", 1.0), ("19%", 1.0), ("19.1", 0.85)] {
        assert_eq!(factor(JOIST, &format!("moisture_content={percent}"), Fb, CM), cm);
    }
}

#[test]
fn low_values_are_exempt_from_wet_service() {
    // Alaska Cedar Select Structural has Fb 1,150: CF is 0.9, 1.0 and 1.1.
    for (size, cm) in [("2x14", 1.0), ("2x12", 1.0), ("2x10", 0.85)] {
        assert_eq!(factor(&format!("Alaska Cedar|SS|{size}"), "wet", Fb, CM), cm);
    }
    // Its No.2 has Fc 750: CF is 0.9, 1.0 and 1.05.
    for (size, cm) in [("2x14", 1.0), ("2x12", 1.0), ("2x8", 0.8)] {
        assert_eq!(factor(&format!("Alaska Cedar|No.2|{size}"), "wet", Fc, CM), cm);
    }
    // Table 4B tests Fc alone. Southern Pine No.3 has 750 at 10 in wide, and 775 at 8 in.
    assert_eq!(factor("SYP No.3 2x10", "wet", Fc, CM), 1.0);
    assert_eq!(factor("SYP No.3 2x8", "wet", Fc, CM), 0.8);
    assert_eq!(factor("SYP No.3 2x8", "wet; override=CF=0.9", Fc, CM), 0.8);
    // The user's own CF counts: 900 × 1.3 is 1,170.
    assert_eq!(factor("DFL No.2 2x12", "wet; override=CF=1.3", Fb, CM), 0.85);
}

#[test]
fn wet_dense_structural_takes_the_green_row() {
    let wet = adjust("SYP DS86 2x8", "edition=2018; wet");
    assert_eq!(psi(wet.reference()), [2100.0, 1400.0, 165.0, 440.0, 1300.0, 1.6e6, 580e3]);
    assert_eq!(across("SYP DS86 2x8", "edition=2018; wet; surfaced=dry", CM), [1.0; 7]);
    assert_eq!(adjust("SYP DS86 2x8", "edition=2018; wet; surfaced=dry").fb(), 2100.into());
    let dry = lookup("SYP DS86 2x8", "edition=2018");
    assert_eq!(dry.value(Fb), 2600.into());
    assert_eq!(factors::wet_service(&dry, Fb, true).unwrap_err().code(), ErrorCode::NotApplicable);
    assert_eq!(float(factors::wet_service(&dry, Fb, false).unwrap().value()), 1.0);
    assert_eq!(float(factors::wet_service(wet.reference(), Fb, true).unwrap().value()), 1.0);
    assert_eq!(float(factors::wet_service(&lookup(JOIST, ""), Fb, true).unwrap().value()), 0.85);
}

#[test]
fn temperature_is_table_2_3_3() {
    let row = |ct| [ct, 0.9, ct, ct, ct, 0.9, 0.9];
    for (degrees, dry, wet) in [
        ("100.1F", 0.8, 0.7),
        ("125F", 0.8, 0.7),
        ("125.1F", 0.7, 0.5),
        ("150F", 0.7, 0.5),
        ("50C", 0.8, 0.7),
    ] {
        assert_eq!(across(JOIST, &format!("temperature={degrees}"), Ct), row(dry));
        assert_eq!(across(JOIST, &format!("temperature={degrees}; wet"), Ct), row(wet));
    }
    for degrees in ["-40F", "99.9F", "100F", "37C"] {
        assert_eq!(across(JOIST, &format!("temperature={degrees}; wet"), Ct), [1.0; 7]);
    }
    for degrees in [150.01, -460.0, f64::NAN, f64::INFINITY] {
        assert!(factors::temperature(Fb, Temperature::fahrenheit(degrees), false).is_err());
    }
}

#[test]
fn incising_is_table_4_3_8() {
    assert_eq!(across("HF No.2 4x8", "incised", Ci), [0.8, 0.8, 0.8, 1.0, 0.8, 0.95, 0.95]);
    assert_eq!(across("HF No.2 5x5", "incised", Ci), [1.0; 7]);
    assert_eq!(across("HF No.2 4x8", "", Ci), [1.0; 7]);
}

#[test]
fn repetitive_members_are_thin_and_close() {
    for (member, inputs, cr) in [
        ("DFL No.2 4x8", "repetitive", 1.15),
        ("DFL No.2 5x8", "repetitive", 1.0),
        (JOIST, "repetitive; spacing=24in", 1.15),
        (JOIST, "repetitive; spacing=609.6mm", 1.15),
        (JOIST, "repetitive; spacing=24.1in", 1.0),
        (JOIST, "plies=3", 1.0),
    ] {
        assert_eq!(factor(member, inputs, Fb, Cr), cr, "{inputs}");
    }
    let reason = |member, inputs| adjust(member, inputs).factor(Fb, Cr).unwrap().reason();
    assert!(reason(JOIST, "plies=3").contains("plies"));
    assert!(!reason(JOIST, "plies=2").contains("may") && !reason("DFL No.1 6x8", "plies=3").contains("may"));
    let cr = |spacing| factors::repetitive_member(&lookup(JOIST, ""), true, Some(Length::inches(spacing)));
    assert_eq!((float(cr(16.0).unwrap().value()), float(cr(32.0).unwrap().value())), (1.15, 1.0));
    assert!(cr(-16.0).is_err());
}

#[test]
fn bearing_area_is_table_3_10_4() {
    let cb = |lb, end| float(factors::bearing_area(Length::inches(lb), Length::inches(end)).unwrap().value());
    for (lb, printed) in
        [(0.5, 1.75), (1.0, 1.38), (1.5, 1.25), (2.0, 1.19), (3.0, 1.13), (4.0, 1.10), (6.0, 1.0)]
    {
        close(cb(lb, 3.0), printed, 0.006);
    }
    assert_eq!([cb(5.99, 3.0), cb(6.01, 3.0), cb(1.5, 2.99)], [1.062604, 1.0, 1.0]);
    assert_eq!(factor(JOIST, "bearing_length=152.4mm; bearing_end_distance=1ft", FcPerp, Cb), 1.0);
    assert_eq!(factor(JOIST, "bearing_length=1.5in", FcPerp, Cb), 1.0);
    assert_eq!(step(&adjust(JOIST, "bearing_length=1.5in; bearing_end_distance=3in"), Cb, "Cb"), 1.25);
}

#[test]
fn buckling_stiffness_is_equation_4_4_1() {
    let ct = |member, chord, length| {
        factor(
            member,
            &format!("truss_chord={chord}; column_length_strong={length}in; column_length_weak=0"),
            Emin,
            CT,
        )
    };
    close(ct("SYP No.2 2x4", "seasoned", 72), 1.0 + 2300.0 * 72.0 / (0.59 * 1.4e6), 1e-6);
    close(ct("SYP No.2 2x4", "unseasoned", 96), 1.0 + 1200.0 * 96.0 / (0.59 * 1.4e6), 1e-6);
    assert_eq!(ct("SYP No.2 2x4", "unseasoned", 120), ct("SYP No.2 2x4", "unseasoned", 96));
    close(ct("SYP 2400f-2.0E 2x4", "seasoned", 72), 1.0 + 2300.0 * 72.0 / (0.82 * 2e6), 1e-6);
    close(ct("SYP M-12 2x3", "seasoned", 72), 1.0 + 2300.0 * 72.0 / (0.75 * 1.6e6), 1e-6);
    // It raises FcE: 0.822 × 510,000 × 1.200484 / (72/3.5)² is 1,189.2.
    let chord =
        adjust("SYP No.2 2x4", "truss_chord=seasoned; column_length_strong=72in; column_length_weak=0");
    close(step(&chord, CP, "FcE1"), 1189.2, 1e-4);
    close(step(&chord, CT, "CT"), 1.200484, 1e-6);
    for (member, more) in [
        ("SYP 2 2x5", ""),
        ("SYP 2 3x4", ""),
        ("SYP 2 2x4", "plies=2"),
        ("SYP 2 2x4", "wet"),
        ("SYP 2 2x4", "flat"),
    ] {
        let error =
            refused(Command::Adjust, member, &format!("truss_chord=seasoned; column_length=4ft; {more}"));
        assert_eq!((error.code(), error.clause()), (ErrorCode::NotApplicable, Some("4.4.2")));
    }
}

#[test]
fn fire_retardant_is_the_treaters_figure() {
    assert_eq!(across(JOIST, "fire_retardant=0.85", Cfrt), [0.85; 7]);
    let each = "fire_retardant=Fb=0.88 Ft = 0.8, Fv=0.9 + Fc⊥=0.95, Fc=0.92, E=0.96";
    assert_eq!(across(JOIST, each, Cfrt), [0.88, 0.8, 0.9, 0.95, 0.92, 0.96, 0.96]);
    assert_eq!(across(JOIST, &format!("{each}, Emin=0.9"), Cfrt)[6], 0.9);
    assert_eq!(across(JOIST, "", Cfrt), [0.0; 7]);
}

#[test]
fn overrides_replace_a_factor_and_are_marked() {
    assert_eq!(across(JOIST, "override=Ci=0.9; override=Fb.Ci=0.8", Ci), [0.8, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9]);
    assert_eq!(across(JOIST, "override=Ct=0.9", CT)[6], 1.0);
    assert_eq!(across(JOIST, "override=CT=1.1", CT)[6], 1.1);
    let adjusted = adjust("DFL No.2 2x12", "override=Cr=1.25, CL=0.5, CP=0.5");
    assert_eq!((float(adjusted.fb()), float(adjusted.fc())), (562.5, 675.0));
    assert!(
        adjusted.factor(Fb, Cr).unwrap().is_overridden() && !adjusted.factor(Fb, CD).unwrap().is_overridden()
    );
    assert!(says(&adjusted.notes().warnings, "Cr=1.25"));
    let json = serde_json::to_value(&adjusted).unwrap();
    assert_eq!(json["values"]["fb"]["overridden"], serde_json::json!(["CL", "Cr"]));
    assert_eq!(factor("DFL No.2 4x4", "column_length=8ft; override=CP=0.9", Fc, CP), 0.9);
}
