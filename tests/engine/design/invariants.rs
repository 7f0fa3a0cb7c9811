//! What must hold for any beam or post.

use latewood::*;
use proptest::prelude::*;

use crate::products::properties::in_service;
use crate::properties::members;
use crate::support::{close, says, seeded};

fn ratio(member: &Member, conditions: &Conditions, loads: &Loads) -> f64 {
    member.check(&in_service(member, conditions.clone()), loads).unwrap().ratio().unwrap_or(f64::INFINITY)
}

fn uniform([dead, live, snow]: [f64; 3]) -> Loads {
    Loads::new().dead(LineLoad::plf(dead)).live(LineLoad::plf(live)).snow(LineLoad::plf(snow))
}

fn methods() -> impl Strategy<Value = Conditions> {
    (prop::sample::select(Method::ALL), any::<bool>())
        .prop_map(|(method, wet)| Conditions::new().method(method).wet(wet))
}

proptest! {
    #![proptest_config(seeded(150))]

    // Table 3.3.3 itself steps down by under 1 percent at lu/d of 7 and 14.3, so `more` is larger.
    #[test]
    fn more_load_more_span_or_less_bracing_never_helps_a_beam(
        member in members(), conditions in methods(), plf in [1.0..200.0, 0.0..400.0, 0.0..400.0],
        span in 24.0..300.0, braced in 0.0..1.0, more in 1.02..2.0, which in 0..3_usize,
    ) {
        let beam = |plf, span: f64, lu: f64| {
            ratio(&member, &conditions.clone().unbraced_length(Length::inches(lu)), &uniform(plf).span(Length::inches(span)))
        };
        let (lu, mut heavier) = (braced * span, plf);
        heavier[which] *= more;
        let least = beam(plf, span, lu) * (1.0 - 1e-9);
        prop_assert!(beam(heavier, span, lu) >= least && beam(plf, span * more, lu) >= least && beam(plf, span, lu * more) >= least);
    }

    #[test]
    fn more_load_more_height_or_less_bracing_never_helps_a_post(
        member in members(), conditions in methods(), kips in [0.1..9.0, 0.0..9.0], wind in 0.0..60.0,
        height in 24.0..200.0, braced in 0.0..1.0, more in 1.02..2.0,
    ) {
        let post = |[dead, snow]: [f64; 2], wind, height: f64, weak: f64| {
            let loads = Loads::new().vertical(true).span(Length::inches(height)).wind(LineLoad::plf(wind));
            let loads = loads.dead(Load::axial(Force::kips(dead))).snow(Load::axial(Force::kips(snow)));
            ratio(&member, &conditions.clone().column_length_weak(Length::inches(weak)), &loads)
        };
        let weak = braced * height;
        let least = post(kips, wind, height, weak) * (1.0 - 1e-9);
        prop_assert!(post([kips[0] * more, kips[1]], wind, height, weak) >= least);
        prop_assert!(post([kips[0], kips[1] * more], wind, height, weak) >= least);
        prop_assert!(post(kips, wind * more, height, weak) >= least);
        prop_assert!(post(kips, wind, height * more, weak) >= least && post(kips, wind, height, weak * more) >= least);
    }

    #[test]
    fn every_pound_shows_in_a_check_or_under_not_checked(
        member in members(), load_type in prop::sample::select(LoadType::ALL), form in 0..4_usize,
        at in prop_oneof![Just(0.0), Just(120.0), 0.0..120.0], shape in 0..4_usize, bears in any::<bool>(),
    ) {
        // No member here carries ten million pounds.
        let huge = Force::kips(1e4);
        let load = [Load::point(huge, Length::inches(at)), Load::axial(huge), Load::tension(huge), LineLoad::plf(1e6).into()][form];
        let span = Loads::new().span(Length::inches(120.0)).with(load_type, load);
        let loads = match shape {
            0 => span.vertical(true),
            1 => span.support(Support::Cantilever),
            2 => span.overhang_right(Length::inches(24.0)),
            _ => span,
        };
        let conditions = Conditions::new().column_length(Length::ZERO);
        let conditions = if bears { conditions.bearing_length(Length::inches(3.0)) } else { conditions };
        match member.check(&conditions, &loads) {
            // A maker's reduction of Ft for length may not be known.
            Err(error) if error.code() == ErrorCode::NotTabulated => prop_assert!(member.size().class() == SizeClass::Actual && form != 3),
            Err(error) => prop_assert_eq!(error.code(), ErrorCode::Ambiguous),
            Ok(checked) if checked.passes() => {
                let lifts = load_type == LoadType::WindUplift;
                let reason = if shape == 1 { "connection" } else if lifts { "hold-down" } else { "bearing" };
                prop_assert!(form == 0 && says(&checked.notes().not_checked, reason));
                let carried: f64 = checked.reactions().iter().map(|each| each.force(load_type).to_pounds()).sum();
                close(carried.abs(), 1e7, 1e-3);
            }
            Ok(_) => {}
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn size_and_span_agree_with_check(
        member in members(), conditions in methods(), plf in [1.0..200.0, 0.0..400.0, 0.0..400.0],
        span in 24.0..240.0, vertical in any::<bool>(),
    ) {
        let conditions = in_service(&member, conditions).unbraced_length(Length::inches(24.0)).repetitive(false);
        let loads = uniform(plf).self_weight(true).deflection_total(DeflectionLimit::span_over(240.0));
        let loads = if vertical { loads.vertical(true).dead(Load::axial(Force::kips(2.0))) } else { loads };
        let at = |span: f64| loads.clone().span(Length::inches(span));
        let longest = member.longest_span(&conditions, &loads).unwrap().length().to_inches();
        prop_assert!(ratio(&member, &conditions, &at(longest)) <= 1.0 + 1e-9 && ratio(&member, &conditions, &at(longest + 0.002)) > 1.0);

        let sizes = [(2, 8), (2, 12), (4, 10), (6, 12)].map(|(thickness, width)| Size::new(thickness, width).unwrap());
        let actual = |(b, d)| Size::actual(Length::inches(b), Length::inches(d)).unwrap();
        let sizes = if member.size().class() == SizeClass::Actual { [(1.75, 7.25), (1.75, 14.0), (3.125, 9.5), (5.125, 18.0)].map(actual) } else { sizes };
        let piece = |size| Member::new(member.species().clone(), member.grade().clone(), size);
        let candidates = sizes.into_iter().fold(Candidates::new(), |all, size| all.with(size, 1));
        let sizing = piece(sizes[0]).select_size(&conditions, &at(span), &candidates).unwrap();
        for size in sizes {
            let option = sizing.options().find(|option| option.member().size() == size);
            let alone = ratio(&piece(size), &conditions, &at(span));
            prop_assert_eq!(option.and_then(Checked::ratio), Some(alone).filter(|&ratio| ratio <= 1.0));
        }
    }
}
