//! Factors at the ends of their ranges.

use latewood::factors::{ColumnMaterial, column_stability, repetitive_member};
use latewood::{Command, DesignValue, EffectiveLength, ErrorCode, Length, Stress, Symbol};

use crate::support::{adjust, lookup, refused};

const JOIST: &str = "DFL No.2 2x12";

#[test]
fn a_factor_of_a_tenth_is_not_taken_for_one() {
    assert_eq!(adjust(JOIST, "override=CD=0.1").fb(), 90.into());
}

#[test]
fn a_column_of_next_to_no_length_does_not_buckle() {
    let (le, d) = (EffectiveLength::new(Length::inches(1e-90)), Length::inches(3.5));
    let cp =
        column_stability(le, d, Stress::psi(1350.0), Stress::psi(580_000.0), ColumnMaterial::Sawn, false);
    assert_eq!(cp.unwrap().value(), 1.into());
}

#[test]
fn wet_may_be_stated_twice_if_both_agree() {
    for (inputs, e) in
        [("wet; moisture_content=25", 1_440_000), ("wet=false; moisture_content=12", 1_600_000)]
    {
        assert_eq!(adjust(JOIST, inputs).e(), e.into());
    }
}

#[test]
fn a_truss_chord_needs_its_length() {
    assert_eq!(
        refused(Command::Adjust, "DFL No.2 2x4", "truss_chord=seasoned").code(),
        ErrorCode::MissingInput
    );
}

#[test]
fn a_factor_of_one_gives_its_own_reason() {
    let reason = |member| repetitive_member(&lookup(member, ""), false, None).unwrap().reason();
    assert_ne!(reason("DFL No.2 3-2x12"), reason(JOIST));
    assert_eq!(reason("DFL No.2 2-2x12"), reason(JOIST));
    let lambda = |inputs| {
        adjust(JOIST, &format!("method=lrfd; time_effect=1; {inputs}"))
            .factor(DesignValue::Fb, Symbol::Lambda)
    };
    assert_eq!(lambda("treated"), lambda(""));
}
