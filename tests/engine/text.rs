//! Names and quantities as people type them.

use latewood::{ErrorCode, Force, Grade, Length, Moment, Request, Species, Temperature};

use crate::support::*;

#[test]
fn trade_spellings() {
    for (name, spellings) in [
        ("Southern Pine", &["SYP", "sp", "Southern Yellow Pine", " southern  pine "][..]),
        ("Douglas Fir-Larch", &["DF-L", "DFL", "Doug Fir", "Douglas Fir–Larch", "D.F.L."]),
        ("Spruce-Pine-Fir", &["SPF", "S-P-F"]),
        ("Spruce-Pine-Fir (South)", &["SPFs", "SPF-S", "SPF (South)"]),
        ("Hem-Fir", &["HF", "hem fir"]),
    ] {
        spellings.iter().for_each(|text| assert_eq!(text.parse::<Species>().unwrap().name(), name));
    }
    for (name, spellings) in [
        ("No.2", &["#2", "No. 2", "2", "NO 2", "#2 & Btr"][..]),
        ("Select Structural", &["SS", "Sel Str", "sel. str."]),
        ("Dense Select Structural", &["DSS"]),
        ("No.1 & Btr", &["#1 & Btr", "No. 1 and Better"]),
        ("2400f-2.0E", &["2400F 2.0E", "MSR 2400Fb-2.0E"]),
        ("M-23", &["M23", "m 23 MEL"]),
    ] {
        spellings.iter().for_each(|text| assert_eq!(text.parse::<Grade>().unwrap().name(), name));
    }
    assert!("MSR 2".parse::<Grade>().is_err());
    for (text, size) in [
        ("2 X 10", "2x10"),
        ("2×10", "2x10"),
        ("2\"x10\"", "2x10"),
        ("(3) 2x10", "(3) 2x10"),
        ("3-2x10", "(3) 2x10"),
        ("(2)2x6", "(2) 2x6"),
        ("3-ply 2x10", "(3) 2x10"),
    ] {
        assert_eq!(lookup(&format!("HF|2|{text}"), "").member().to_string(), format!("Hem-Fir No.2 {size}"));
    }
}

#[test]
fn lengths() {
    for (inches, spellings) in [
        (
            144.0,
            &[
                "12ft", "12'", "12’", "12 FT.", "144in", "144\"", "144''", "12'-0\"", "3657.6mm", "3.6576 m",
                "1.2e1ft",
            ][..],
        ),
        (150.0, &["12'-6\"", "12’–6”", "12′ 6″", "12ft 6in", "12ft6in", "12'6", "12.5ft", "12 1/2 ft"]),
        (150.5, &["12' 6 1/2\"", "12'-6-1/2\"", "12' 6½\"", "12'-6.5\""]),
        (144.5, &["12' 1/2\"", "12'-0 1/2\""]),
        (0.75, &["3/4in", "¾\"", ".75in"]),
        (1200.0, &["1,200in"]),
        (0.0, &["0", "0.0", "-0", "0ft"]),
    ] {
        spellings.iter().for_each(|text| assert_eq!(text.parse(), Ok(Length::inches(inches)), "{text}"));
    }
}

#[test]
fn other_quantities() {
    assert_eq!(["120F", "120 °F"].map(str::parse), [0, 0].map(|_| Ok(Temperature::fahrenheit(120.0))));
    assert_eq!("50C".parse(), Ok(Temperature::fahrenheit(122.0)));
    assert_eq!("6.8kip".parse(), Ok(Force::pounds(6800.0)));
    close("30kN".parse::<Force>().unwrap().to_pounds(), 6744.268, 1e-6);
    for text in ["1200lb-ft", "14400lb-in", "1.2kip-ft", "1200 ft·lb", "1.62698kN-m"] {
        close(text.parse::<Moment>().unwrap().to_pound_inches(), 14400.0, 1e-5);
    }
}

#[test]
fn a_slash_is_a_fraction_only_as_a_drawing_would_write_one() {
    for (text, inches) in [("15/16in", 0.9375), ("1/5in", 0.2), ("2/3ft", 8.0), ("6 2/8in", 6.25)] {
        assert_eq!(text.parse::<Length>().unwrap().to_inches(), inches);
    }
    assert!(crate::support::request("DFL No.2 2x8", "live=40/60psf").is_err());
    let spaced = crate::support::refused(latewood::Command::Lookup, "2x8 DF#2 @ 12/16in oc|", "");
    assert!(spaced.to_string().contains("12/16"), "{spaced}");
}

#[test]
fn what_could_be_misread_is_refused() {
    use ErrorCode::*;
    for (code, spellings) in [
        (MissingUnit, &["12", "0.5", "6 1/2"][..]),
        (WrongUnit, &["12lb", "12 furlongs", "12.5' 6\"", "12'-6ft", "12in 6in"]),
        (
            InvalidValue,
            &[
                "", "ft", "NaN", "inf", "1,5m", "1,20ft", "0,500m", "12'-12\"", "61/2in", "1/0in", "1.2.3ft",
                "12-12", "--3ft", "12/16in", "16/24in", "12/14ft", "4/6ft", "25/40ft",
            ],
        ),
        (OutOfRange, &["1e13ft", "1e999in", "99999999999999999999999999999999ft"]),
    ] {
        spellings.iter().for_each(|text| {
            assert_eq!(text.parse::<Length>().map_err(|error| error.code()), Err(code), "{text}")
        });
    }
}

#[test]
fn a_name_may_carry_the_unit() {
    let fb = |inputs| adjust("DFL No.2 2x10", inputs).fb();
    for inputs in [
        "unbraced_length_ft=12",
        "Unbraced-Length-in=144",
        "unbraced_length_ft=144in",
        "unbraced_length_m=3.6576",
    ] {
        assert_eq!(fb(inputs), fb("unbraced_length=12ft"));
    }
}

#[test]
fn a_row_hides_the_defaults_that_it_contradicts() {
    let mut row = request("DFL No.2 2x10", "moisture_content=25; column_length=4ft; bracing=edge").unwrap();
    let defaults =
        request("SPF Stud 2x4", "wet=false; column_length_weak=0; unbraced_length=0; incised").unwrap();
    row.fill_from(&defaults);
    assert_eq!(
        ["wet", "column_length_weak", "unbraced_length", "incised"].map(|key| row.has(key)),
        [false, false, false, true]
    );
    assert!(!Request::new().has("wet"));
}

#[test]
fn words_from_drawings() {
    let same = |a: &str, b: &str| {
        let [a, b] = [a, b].map(|inputs| crate::support::request("SPF 2 2x4", inputs).unwrap());
        assert_eq!(format!("{a:?}"), format!("{b:?}"));
    };
    same("spacing=16\" O.C.; live=40 lbs/sf; moment=1200#-ft", "spacing=16in; live=40psf; moment=1200lb-ft");
    same("wet=Wet", "wet=yes");
    same("wet=dry", "wet=no");
    assert!(crate::support::request("SPF 2 2x4", "flat=wet").is_err());
    assert_eq!("Std & Btr".parse(), Ok(latewood::Grade::STANDARD));
    assert_eq!("No.2 or better".parse(), Ok(latewood::Grade::NO_2));
}
