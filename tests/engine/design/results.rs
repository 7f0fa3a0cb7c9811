//! What a check from loads says beside its ratios: places, patterns, combinations and warnings.

use latewood::LimitState::{Bearing, Bending, DeflectionLive, Shear};
use latewood::{Answer, Command, DesignValue, LoadType, Symbol};
use serde_json::json;

use super::{BEAM, check, demand, held};
use crate::support::{adjust, close, factor, run, says};

#[test]
fn each_combination_has_its_highest_check_and_each_check_its_place() {
    // Near a support shear is highest, and mid-span bending is. Fv is 180 on 21.583 in², and Fb 1,080 on 49.911 in³.
    let result = json!(held("span=10ft; dead=1kip@2in; live=3kip@4ft"));
    let [dead, both] = [0, 1].map(|index| &result["combinations"][index]);
    assert_eq!((&dead["governs"], &both["governs"]), (&json!("shear"), &json!("bending")));
    close(dead["ratio"].as_f64().unwrap(), 983.333 / 21.583_33 / 162.0, 1e-5);
    close(both["ratio"].as_f64().unwrap(), (86_400.0 + 1200.0) / 49.911_46 / 1080.0, 1e-5);
    assert_eq!(
        (&result["checks"][0]["position_in"], &result["checks"][1]["position_in"]),
        (&json!(48), &json!(0))
    );
}

#[test]
fn of_equal_cases_the_first_is_named() {
    // Snow that stands on a support bends nothing, and in LRFD it has the λ of live load.
    let checked = held("span=10ft; method=lrfd; live=120plf; snow=1kip@0; wind=1kip axial; column_length=0");
    assert_eq!(checked.get(Bending).unwrap().combination().unwrap(), "1.6L");
    assert_eq!(checked.get(DeflectionLive).unwrap().combination().unwrap(), "L");
    let right = &json!(checked)["reactions"][1];
    assert_eq!(
        (&right["greatest_combination"], &right["least_combination"]),
        (&json!("1.6L"), &json!("0.5S"))
    );
    assert_eq!(json!(held("span=10ft; dead=1kip@5ft; bearing_length=2in"))["checks"][2]["position_in"], 0);
}

#[test]
fn bearing_is_checked_only_where_the_member_bears() {
    assert!(held("span=10ft; vertical; wind=20plf; bearing_length=2in").get(Bearing).is_none());
    assert!(held("span=10ft; wind_uplift=20plf; bearing_length=2in").get(Bearing).is_none());
    assert!(held("span=10ft; dead=1kip axial; column_length=0; bearing_length=2in").get(Bearing).is_none());
    // The values shown are for bending, with the Cb of the bearing that governs: (1.5 + 0.375)/1.5.
    let checked = held("span=10ft; overhang_right=1ft; dead=1kip@9ft; bearing_length=1.5in");
    assert_eq!(
        checked.adjusted().factor(DesignValue::FcPerp, Symbol::Cb).unwrap().value().to_string(),
        "1.25"
    );
}

#[test]
fn a_force_is_patterned_with_the_part_that_it_stands_on() {
    let beam = "span=10ft; overhang_left=2ft; overhang_right=2ft";
    // 1,000 lb at a tip lifts the far support by 200. Without it, a load in the span gives wl/2 = 600.
    for (tip, far) in [("0", 1), ("14ft", 0)] {
        let checked = held(&format!("{beam}; live=1kip@{tip} + 120plf@2ft..12ft"));
        assert_eq!(
            checked.reactions()[far].range(LoadType::Live).map(|force| force.to_pounds()),
            [-200.0, 600.0]
        );
    }
    // A force on a support goes with the span.
    for (support, near, tip) in [("2ft", 0, "0"), ("12ft", 1, "14ft")] {
        let checked = held(&format!("{beam}; live=500lb@{support} + 120plf@2ft..12ft + 1kip@{tip}"));
        assert_eq!(
            checked.reactions()[near].range(LoadType::Live).map(|force| force.to_pounds()),
            [1100.0, 2300.0]
        );
    }
    let lifted = &json!(held(&format!("{beam}; live=1kip@0 + 120plf@2ft..12ft")))["reactions"][1];
    assert_eq!(lifted["least_combination"], "L (no L on the span)");
}

#[test]
fn shear_is_relieved_on_the_overhang_too() {
    for overhang in ["overhang_left=4ft; dead=120plf@0..4ft", "overhang_right=4ft; dead=120plf@10ft..14ft"] {
        let checked = held(&format!("span=10ft; shear_at_d; {overhang}"));
        close(demand(&checked, Shear) * 32.375 / 1.5, 10.0 * (48.0 - 9.25), 1e-12);
    }
}

#[test]
fn what_cancels_leaves_no_check() {
    // In binary, 0.1 + 0.2 is a hair over 0.3.
    let post = held("dead=0.3lb axial; wind=0.1lb tension + 0.2lb tension; column_length=0");
    assert!(post.get(latewood::LimitState::Tension).is_none());
    assert_eq!(
        held("span=10ft; spacing=16in; tributary=406.4mm; live=40psf").ratio(),
        held("span=10ft; spacing=16in; live=40psf").ratio()
    );
}

#[test]
fn doubtful_input_warns() {
    for (member, inputs, words) in [
        (BEAM, "span=9ft; vertical; spacing=16in; snow=30psf", "snow load is transverse"),
        (BEAM, "span=3ft; vertical; support=cantilever; dead=200lb@3ft", "dead load is transverse"),
        (BEAM, "span=9ft; dead=0; live=0", "Every load is zero"),
        (BEAM, "span=9ft; dead=9plf; depth=10in", "nominal size"),
        (BEAM, "span=9ft; dead=9plf; breadth=4in", "nominal size"),
        ("DFL 2 2x4", "dead=1kip axial; column_length=9ft", "le/d is 72"),
        ("DFL 2 2x4", "dead=1kip axial; column_length=4ft; truss_chord=seasoned", "weak axis too"),
        (
            "DFL 2 3-2x6",
            "duration=live; compression=1kip; moment_weak=9lb-ft; column_length=9ft",
            "solid stack",
        ),
        ("DFL 2 3-2x6", "duration=live; moment_weak=9lb-ft; fastening=glued", "Cfu is that of one ply"),
    ] {
        assert!(says(&check(member, inputs).notes().warnings, words), "{inputs}");
    }
    for (member, inputs) in [
        (BEAM, "span=9ft; vertical; dead=1kip axial; wind=100lb@8ft + 9plf"),
        (BEAM, "span=9ft; dead=9plf; breadth=4in; depth=10in"),
        (
            "DFL 2 2x4",
            "dead=1kip axial; column_length_strong=4ft; column_length_weak=0; truss_chord=seasoned",
        ),
    ] {
        assert!(check(member, inputs).notes().warnings.is_empty(), "{inputs}");
    }
}

#[test]
fn stored_goods_lower_the_time_effect_of_an_adjustment() {
    for (inputs, lambda) in
        [("", 0.7), ("duration=live", 0.7), ("duration=snow", 0.8), ("time_effect=0.6", 0.6)]
    {
        let inputs = format!("method=lrfd; live_kind=storage; {inputs}");
        assert_eq!(factor(BEAM, &inputs, DesignValue::Fb, Symbol::Lambda), lambda);
    }
    assert_eq!(adjust(BEAM, "live_kind=storage").fb(), 1080.into());
}

#[test]
fn sizes_go_by_weight_and_keep_their_own_notes() {
    // Baldcypress has G 0.47 as dimension lumber and 0.43 as timbers, so 41.25 in² weighs less than 39.375.
    let outcome =
        run(Command::Size, "Baldcypress No.1", "span=4ft; dead=9plf; repetitive; candidates=4x12, 6x8");
    let Ok(Answer::Size(sizing)) = outcome.answer() else { panic!("{outcome:?}") };
    assert_eq!(
        sizing.options().map(|each| each.member().size().to_string()).collect::<Vec<_>>(),
        ["6x8", "4x12"]
    );
    assert!(says(&sizing.notes().assumptions, "For 4x12: Repetitive"));
    let stud = run(Command::Span, "SPF Stud 2x6", "vertical; spacing=16in; dead=900lb axial; wind=25psf");
    assert!(says(&stud.notes().assumptions, "too slender as a column"));
}
