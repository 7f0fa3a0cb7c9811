//! Reactions, bearings and plates.

use latewood::LimitState::{Bearing, PlateBearing, Shear};
use latewood::{Conditions, Grade, Length, LineLoad, Loads, Member, Size, Species};
use serde_json::json;

use super::{capacity, demand, greatest_reactions, held};
use crate::support::close;

#[test]
fn each_support_has_its_name_and_only_a_seat_needs_a_length() {
    // 120 plf on 10 ft gives 600 lb, which bears on 3.5 in at 625 psi.
    let needed = Some(600.0 / (3.5 * 625.0));
    for (inputs, expected) in [
        ("dead=120plf + 9kip tension", [("left", needed), ("right", needed), ("axial", None)].as_slice()),
        ("dead=120plf + 9kip axial", &[("left", needed), ("right", needed), ("axial", None)]),
        ("dead=120plf; vertical", &[("left", None), ("right", None)]),
        ("dead=120plf + 9kip axial; support=cantilever", &[("fixed", None), ("axial", None)]),
    ] {
        let reactions = held(&format!("span=10ft; {inputs}")).reactions();
        assert_eq!(reactions.len(), expected.len(), "{inputs}");
        for (reaction, &(name, length)) in reactions.iter().zip(expected) {
            assert_eq!((reaction.support(), reaction.has_uplift()), (name, false), "{inputs}");
            close(
                reaction.bearing_length_needed().map_or(0.0, Length::to_inches),
                length.unwrap_or(0.0),
                1e-12,
            );
            assert_eq!(json!(reaction).get("by_load_moment_lb_in").is_some(), name == "fixed", "{inputs}");
        }
    }
}

#[test]
fn a_support_that_carries_nothing_neither_bears_nor_lifts() {
    // Equal and opposite moments bend the beam between them, with no shear.
    let bent = held("span=10ft; dead=1kip-ft@2ft + -1kip-ft@8ft; bearing_length=2in; plate_species=SPF");
    assert!([Shear, Bearing, PlateBearing].iter().all(|&state| bent.get(state).is_none()));
    // A beam that overhangs by its span balances on one support.
    for length in ["7.3ft", "2.9m", "101.7in", "1234mm"] {
        let balanced = held(&format!("span={length}; overhang_right={length}; dead=7.7plf"));
        assert_eq!((greatest_reactions(&balanced)[0], balanced.reactions()[0].has_uplift()), (0.0, false));
    }
}

#[test]
fn shear_is_not_relieved_beside_a_support_that_carries_nothing() {
    // The moment takes away the left reaction of 1,140 lb, so all 1,200 lb go to the right.
    let checked = held("span=10ft; shear_at_d; dead=1200lb@6in + 11400lb-ft@5ft");
    close(demand(&checked, Shear) * 32.375 / 1.5, 1200.0, 1e-12);
}

#[test]
fn relieved_shear_keeps_an_applied_moment() {
    // The left reaction is 800 lb from the force, less 100 lb from the moment.
    let checked = held("span=10ft; shear_at_d; dead=1kip@2ft + 1kip-ft@5ft");
    close(demand(&checked, Shear) * 32.375 / 1.5, 700.0, 1e-12);
}

#[test]
fn a_sloping_load_that_starts_within_the_span() {
    // 360 lb at 8 ft.
    let reactions = greatest_reactions(&held("span=10ft; dead=0..120plf@4ft..10ft"));
    close(reactions[0], 72.0, 1e-12);
    close(reactions[1], 288.0, 1e-12);
}

#[test]
fn each_support_has_its_own_bearing_length() {
    let beam = Member::new(Species::DOUGLAS_FIR_LARCH, Grade::NO_2, Size::new(4, 10).unwrap());
    let loads = Loads::new().span(Length::feet(10.0)).dead(LineLoad::plf(120.0)).self_weight(false);
    let checked = beam.check(&Conditions::new(), &loads.bearing_lengths([4.0, 2.0].map(Length::inches)));
    close(demand(&checked.unwrap(), Bearing), 600.0 / (3.5 * 2.0), 1e-12);
}

#[test]
fn a_plate_is_as_hot_and_as_treated_as_its_stud_and_takes_only_the_axial_force() {
    // Spruce-Pine-Fir has Fc⊥ 425.
    for (inputs, factor) in [("", 1.0), ("temperature=140F", 0.7), ("fire_retardant=0.8", 0.8)] {
        let stud =
            held(&format!("span=10ft; vertical; dead=100lb axial; wind=900plf; plate_species=SPF; {inputs}"));
        close(capacity(&stud, PlateBearing), 425.0 * factor, 1e-12);
        close(demand(&stud, PlateBearing), 100.0 / 32.375, 1e-12);
        let result = json!(stud);
        let plate =
            result["checks"].as_array().unwrap().iter().find(|check| check["name"] == "plate_bearing");
        assert!(plate.unwrap().get("position_in").is_none());
    }
}

#[test]
fn rounding_is_no_uplift_under_a_load_of_any_size() {
    for (span, size) in [(87.6, 7.7), (101.7, 7.7e8), (48.3, 3.1e9), (333.3, 1.3e7)] {
        let (third, tip) = (span / 3.0, 2.0 * span);
        for loads in [
            format!("{size}lb@{third}in + {size}lb@{}in", tip - third),
            format!("{size}lb-in@{third}in + -{size}lb-in@{tip}in"),
            format!("{size}plf"),
        ] {
            let balanced = held(&format!("span={span}in; overhang_right={span}in; dead={loads}"));
            assert_eq!(greatest_reactions(&balanced)[0], 0.0, "{loads}");
        }
    }
}
