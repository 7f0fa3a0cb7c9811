//! Bad input gets a stable code, and a message with the input, the cause and the fix.

use latewood::ErrorCode::*;
use latewood::{Command, Conditions, Grade, Ke, Length, Member, Override, Size, Species, Symbol};

use crate::support::*;

#[test]
fn members() {
    for (member, inputs, code, words) in [
        ("Hem-Fur No.2 2x4", "", UnknownSpecies, "Did you mean Hem-Fir"),
        ("Cedar|No.2|2x4", "", UnknownSpecies, "Western Cedars"),
        ("SPF +|No.2|2x4", "", UnknownSpecies, "species"),
        ("SPF Studd 2x4", "", UnknownGrade, "Did you mean Stud"),
        ("SPF No.2", "", MissingInput, "size"),
        ("SPF No.2 2x7", "", InvalidSize, "nearest is 2x6"),
        ("SPF No.2 10x2", "", InvalidSize, "write 2x10"),
        ("SPF No.2 1x4", "", InvalidSize, "size. Lumber 2 to 4 in thick"),
        ("SPF No.2 24x25", "", InvalidSize, "24x24"),
        ("SPF No.2 1.75x9.25", "", InvalidSize, "breadth and depth"),
        ("SPF Construction 2x6", "", NotTabulated, "exists for 2x2 to 4x4"),
        ("SPF 2100f-1.8E 3x6", "", NotTabulated, "2x2 to 2x16"),
        ("SPF DSS 2x6", "", NotTabulated, "comes in Select Structural"),
        ("SYP DS86 2x6", "", NotTabulated, "edition 2018 or 2005"),
        ("SPF No.2 2x6", "edition=2005", NotTabulated, "edition 2024 or 2018"),
        ("SPF No.2 2x6", "agency=SPIB", NotTabulated, "Specify NLGA"),
        ("SYP 2100f-1.8E 2x6", "specific_gravity=0.6", NotTabulated, "0.55 or 0.57"),
        ("SPF|No.2|(2) 2x6", "plies=3", Conflict, "plies"),
        ("SPF No.2 2x6", "plies=0", InvalidValue, "plies"),
        ("SPF No.2 2x6", "plies=51", OutOfRange, "1 to 50"),
        ("SPF No.2 2x6", "depth=6.6in", OutOfRange, "6.5 in"),
    ] {
        let error = refused(Command::Lookup, member, inputs);
        assert!(error.code() == code && error.to_string().contains(words), "{member}; {inputs}: {error}");
    }
}

#[test]
fn only_a_slip_in_typing_gets_a_suggestion() {
    let message = |member, inputs| refused(Command::Lookup, member, inputs).to_string();
    for (member, inputs, listed) in [
        ("DFL Stnd&Btter 2x4", "", "Standard"),
        ("DFL Stnd 2x4", "", "Standard"),
        ("DFL No.4 2x4", "", "No.3"),
        ("DFL|No.2 & Better Dense|2x4", "", "No.2"),
        ("DFL 2400f-2.9E 2x4", "", "list grades"),
        ("Whitewood No.2 2x4", "", "Western Woods"),
        ("Pine No.2 2x4", "", "Eastern White Pine"),
        ("SPG No.2 2x4", "", "Spruce-Pine-Fir"),
        ("SYP No.2 2x4", "edition=2015", "2005 values are withdrawn"),
        ("SYP No.2 2x4", "edition=205", "2024, 2018"),
        ("SYP No.2 1x6", "", "2 to 4 in thick"),
        ("SYP No.2 2x1", "", "2 to 4 in thick"),
        ("SYP No.2 2x61", "", "2 to 4 in thick"),
    ] {
        let message = message(member, inputs);
        assert!(message.contains(listed), "{message}");
        assert!(!message.contains("Did you mean") && !message.contains("nearest"), "{message}");
    }
    for (member, meant) in [
        ("Hem-Fr No.2 2x4", "mean Hem-Fir?"),
        ("Southren Pine|No.2|2x4", "mean Southern Pine?"),
        ("DFL Standrad 2x4", "mean Standard?"),
        ("DFL No.2 2x11", "nearest is 2x10"),
    ] {
        assert!(message(member, "").contains(meant), "{}", message(member, ""));
    }
}

#[test]
fn conditions() {
    for (inputs, code, words) in [
        ("wett", UnknownKey, "Did you mean wet"),
        ("wet=maybe", InvalidValue, "wet: "),
        ("wet; wet=false", Conflict, "twice"),
        ("duration=snw", InvalidValue, "Did you mean snow"),
        ("unbraced_length=12", MissingUnit, "12ft or 12in"),
        ("unbraced_length=-1ft", OutOfRange, "negative"),
        ("unbraced_length=12psf", WrongUnit, "not length"),
        ("unbraced_length_lb=12", WrongUnit, "unbraced_length"),
        ("unbraced_length=40ft", TooSlender, "limit of 50"),
        ("unbraced_length=40ft; override=CL=1", TooSlender, "3.3.3.7"),
        ("temperature=120", MissingUnit, "120°F or 120°C"),
        ("temperature=66C", OutOfRange, "150 °F"),
        ("wet; moisture_content=15", Conflict, "dry service"),
        ("wet=no; moisture_content=25", Conflict, "wet service"),
        ("moisture_content=0.25", OutOfRange, "fraction"),
        ("time_effect=0.8", Conflict, "LRFD"),
        ("method=lrfd; time_effect=1.26", OutOfRange, "0.6 to 1.25"),
        ("effective_length=9ft; unbraced_length=5ft", Conflict, "effective_length"),
        ("effective_length=9ft; load_case=uniform", Conflict, "effective_length"),
        ("column_length_strong=8ft", MissingInput, "column_length_weak"),
        ("column_length_weak=0", MissingInput, "column_length_strong"),
        ("column_length=8ft; override=CP=1", TooSlender, "le/d is 64"),
        ("column_length=2ft; ke=0.4", OutOfRange, "ke: "),
        ("bearing_length=0", OutOfRange, "bearing_length"),
        ("fire_retardant", InvalidValue, "treater's"),
        ("fire_retardant=1.1", OutOfRange, "fire_retardant"),
        ("fire_retardant=Fb=0.9", MissingInput, "Ft, Fv"),
        ("override=Cr", InvalidValue, "Cr=1.25"),
        ("override=ct=0.9", Ambiguous, "temperature"),
        ("override=CL=1.1", OutOfRange, "override"),
        ("override=Cr=5.1", OutOfRange, "override"),
        ("override=Fv.Cr=1.1", NotApplicable, "to Fb"),
        ("override=KF=2", NotApplicable, "ASD"),
        ("override=Cr=1.1, Cr=1.2", Conflict, "disagree"),
    ] {
        let error = refused(Command::Adjust, "DFL No.2 2x12", inputs);
        assert!(error.code() == code && error.to_string().contains(words), "{inputs}: {error}");
    }
}

#[test]
fn typed_input_that_is_no_number_is_an_error() {
    let member = Member::new(Species::HEM_FIR, Grade::NO_2, Size::new(2, 6).unwrap());
    for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, f64::MAX, -1.0] {
        let (length, new) = (Length::inches(bad), Conditions::new);
        for conditions in [
            new().unbraced_length(length),
            new().effective_length(latewood::EffectiveLength::new(length)),
            new().column_length(length),
            new().column_length(Length::ZERO).column_length_strong(length),
            new().column_length(Length::ZERO).column_length_weak(length),
            new().bearing_length(length),
            new().bearing_end_distance(length),
            new().spacing(length),
            new().ke(Ke::new(bad)),
            new().ke_strong(Ke::new(bad)),
            new().ke_weak(Ke::new(bad)),
            new().moisture_content(bad),
            new().method(latewood::Method::Lrfd).time_effect(bad),
            new().fire_retardant(latewood::FireRetardant::new(bad)),
            new().with_override(Override::new(Symbol::Cr, bad)),
        ] {
            assert!(member.adjust(&conditions).is_err_and(|error| error.key().is_some()), "{conditions:?}");
        }
        for member in [
            member.clone().breadth(length),
            member.clone().depth(length),
            member.clone().specific_gravity(bad),
        ] {
            assert!(member.lookup().is_err());
        }
    }
}
