//! What must hold for any member in any conditions.

use latewood::DesignValue::{Fb, Fc};
use latewood::*;
use proptest::prelude::*;
use proptest::sample::select;

use crate::products::properties::{in_service, products};
use crate::support::{float, seeded};

/// Of every family.
pub fn members() -> impl Strategy<Value = Member> {
    prop_oneof![sawn(), products()]
}

fn sawn() -> impl Strategy<Value = Member> {
    let species = vec![
        Species::SOUTHERN_PINE,
        Species::DOUGLAS_FIR_LARCH,
        Species::HEM_FIR,
        Species::SPRUCE_PINE_FIR,
        Species::SPRUCE_PINE,
    ];
    let sizes: Vec<Size> = Size::all().filter(|size| size.thickness() <= 8).collect();
    (
        select(species),
        select(vec![Grade::SELECT_STRUCTURAL, Grade::NO_1, Grade::NO_2]),
        select(sizes),
        1..4_u32,
        select(Fastening::ALL),
    )
        .prop_map(|(species, grade, size, plies, fastening)| {
            Member::new(species, grade, size).plies(plies).fastening(fastening)
        })
}

pub fn conditions() -> impl Strategy<Value = Conditions> {
    (select(Method::ALL), select(LoadDuration::ALL), select(LoadCase::ALL), any::<[bool; 4]>(), 60.0..150.0)
        .prop_map(|(method, duration, case, [wet, incised, repetitive, flat], degrees)| {
            let conditions = Conditions::new().method(method).duration(duration).load_case(case);
            conditions
                .wet(wet)
                .incised(incised)
                .repetitive(repetitive)
                .flat(flat)
                .temperature(Temperature::fahrenheit(degrees))
        })
}

fn unbraced(conditions: &Conditions, inches: f64) -> Conditions {
    conditions.clone().unbraced_length(Length::inches(inches)).column_length(Length::inches(inches))
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn the_factors_multiply_to_the_result(member in members(), conditions in conditions(), length in 0.0..75.0) {
        let conditions = in_service(&member, conditions);
        let adjusted = member.adjust(&unbraced(&conditions, length)).unwrap();
        for &value in DesignValue::ALL {
            let product = adjusted.factors(value).fold(adjusted.reference().value(value), |product, factor| product * factor.value());
            // A decimal holds 28 digits, which the longest products pass.
            prop_assert_eq!(product.round_dp(18), adjusted.value(value).round_dp(18));
            prop_assert!(adjusted.factors(value).all(|factor| !factor.reason().is_empty() && !factor.clause().is_empty()));
        }
        for (value, symbol) in [(Fb, Symbol::CL), (Fc, Symbol::CP)] {
            let factor = adjusted.factor(value, symbol).unwrap().value();
            prop_assert!(float(factor) > 0.0 && float(factor) <= 1.0 && factor.scale() <= 6);
        }
    }

    // Table 3.3.3 itself steps down by under 1 percent at lu/d of 7 and 14.3, so the step here is larger.
    #[test]
    fn longer_is_never_stronger(member in members(), conditions in conditions(), length in 0.0..300.0, more in 1.01..2.0) {
        let conditions = in_service(&member, conditions);
        match [length, length * more].map(|length| member.adjust(&unbraced(&conditions, length))) {
            [Ok(short), Ok(long)] => prop_assert!(long.fb() <= short.fb() && long.fc() <= short.fc()),
            [_, long] => prop_assert_eq!(long.unwrap_err().code(), ErrorCode::TooSlender),
        }
    }

    #[test]
    fn any_text_is_read_or_refused(key in select(Key::all().iter().collect::<Vec<_>>()), text in "[-+0-9.,/ '\"’½e=xftinFbCr@()é]{0,14}") {
        let mut request = crate::support::request("DFL No.2 2x6", "").unwrap();
        match request.set(key.name(), &text) {
            Err(error) => prop_assert_eq!(error.key(), Some(key.name())),
            Ok(_) => prop_assert!(serde_json::to_string(&request.run(Command::Adjust, &Materials::new())).is_ok()),
        }
    }
}

#[test]
fn adjusting_allocates_nothing() {
    let conditions = unbraced(&Conditions::new().wet(true).duration(LoadDuration::SNOW), 60.0);
    let machine: Grade = "2100f-1.8E".parse().unwrap();
    let counted = allocation_counter::measure(|| {
        for (species, grade) in [
            (Species::SOUTHERN_PINE, Grade::NO_2),
            (Species::SPRUCE_PINE, Grade::NO_1),
            (Species::HEM_FIR, machine.clone()),
        ] {
            let adjusted =
                Member::new(species, grade, Size::new(2, 10).unwrap()).plies(2).adjust(&conditions).unwrap();
            assert_eq!(adjusted.factors(Fb).count(), 8);
        }
    });
    assert_eq!(counted.count_total, 0);
}
