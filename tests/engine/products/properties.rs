//! What must hold for every embedded product.

use latewood::*;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::support::{close, seeded};
use crate::working::symbols;

/// Glulam and composite lumber equally often, each in a stock size.
pub fn products() -> impl Strategy<Value = Member> {
    let grades = |all: &[Species]| {
        let of = |species: &Species| {
            let species = species.clone();
            listing::grades(&Materials::new(), &species)
                .into_iter()
                .map(move |entry| (species.clone(), entry))
        };
        select(all.iter().flat_map(of).collect::<Vec<_>>())
    };
    let grades = prop_oneof![grades(&[Species::GLULAM]), grades(&[Species::LVL, Species::PSL, Species::LSL])];
    (grades, any::<Index>(), 1..4_u32, select(Fastening::ALL)).prop_map(
        |((species, entry), size, plies, fastening)| {
            Member::new(species, entry.grade, *size.get(&entry.sizes)).plies(plies).fastening(fastening)
        },
    )
}

/// Composite lumber is for dry service only.
pub fn in_service(member: &Member, conditions: Conditions) -> Conditions {
    if [Species::LVL, Species::PSL, Species::LSL].contains(member.species()) {
        conditions.wet(false)
    } else {
        conditions
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_printed_value_is_the_product_of_its_printed_factors(
        member in products(), conditions in crate::properties::conditions(), length in 0.0..60.0, span in 24.0..600.0,
    ) {
        let lengths = conditions.unbraced_length(Length::inches(length)).column_length(Length::inches(length));
        let adjusted = member.adjust(&in_service(&member, lengths.volume_length(Length::inches(span)))).unwrap();
        let json = serde_json::to_value(&adjusted).unwrap();
        for value in json["values"].as_object().unwrap().values() {
            let factors = &value["factors"];
            let product = factors.as_object().unwrap().values().map(|factor| factor.as_f64().unwrap()).product::<f64>();
            prop_assert_eq!(value["reference"].is_null(), value["adjusted"].is_null());
            close(value["reference"].as_f64().unwrap_or(0.0) * product, value["adjusted"].as_f64().unwrap_or(0.0), 1e-12);
            prop_assert!([&factors["CL"], &factors["CV"]].iter().any(|factor| factor.as_f64().is_none_or(|factor| factor >= 1.0)));
        }
        for &symbol in Symbol::ALL {
            symbols(&adjusted.working(symbol));
        }
    }
}
