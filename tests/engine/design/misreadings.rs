//! Ordinary inputs that could be taken to mean something else. The answers are model-worked from the rules.

use latewood::LimitState::{Bending, Compression, DeflectionLive, Shear, Tension};
use latewood::{Answer, Command, Symbol};
use serde_json::json;

use super::{BEAM, EI, capacity, check, demand, held, ratio};
use crate::support::{close, refused, run, says, step};

const STUD: &str =
    "vertical; spacing=16in; wind=20psf; unbraced_length=0; unbraced_length_bottom=0; deflection_live=L/120";

#[test]
fn a_load_on_top_of_a_post_is_axial() {
    for load in ["dead=8kip@10ft", "live=12kip@0", "wind=1kip@10ft", "dead=8kip"] {
        let error =
            refused(Command::Check, "DFL No.2 4x4", &format!("vertical; span=10ft; {load}")).to_string();
        assert!(error.contains("lb axial\""), "{error}");
    }
    // 20,000 lb and 29 lb of self-weight on 12.25 in², against an Fc' of 380.8 psi.
    let post = check("DFL No.2 4x4", "vertical; span=10ft; dead=8kip axial; live=12kip axial");
    close(ratio(&post, Compression), 20_029.0 / 12.25 / 380.8, 1e-3);
}

#[test]
fn a_member_can_buckle_over_the_span_that_it_bends_over() {
    for length in
        ["column_length=0", "column_length_weak=0", "column_length_weak=0; column_length_strong=119in"]
    {
        let stud = check(
            "SPF Stud 2x4",
            &format!("{STUD}; span=10ft; dead=900lb axial; snow=1500lb axial; {length}"),
        );
        close(ratio(&stud, Compression), 1.634, 1e-3);
        assert_eq!(says(&stud.notes().warnings, "taken as the span"), length != "column_length_weak=0");
    }
    let fc = |inputs: &str| capacity(&held(&format!("dead=1kip axial; {inputs}")), Compression);
    assert_eq!(
        fc("span=9ft; live=9plf; column_length=0; flat"),
        fc("column_length_weak=9ft; column_length_strong=0")
    );
    assert_eq!(
        fc("span=9ft; live=9plf; column_length_weak=0; column_length_strong=12ft"),
        fc("column_length_weak=0; column_length_strong=12ft")
    );
    // With nothing across it, a brace is a brace: Fc* is 1,350 × 0.9.
    assert_eq!(fc("span=9ft; column_length=0"), 1215.0);
    let forces = "duration=dead; compression=1kip; moment=9lb-ft; column_length=0; unbraced_length=0";
    assert_eq!(
        capacity(&check(BEAM, &format!("{forces}; span=9ft")), Compression),
        fc("column_length_strong=9ft; column_length_weak=0")
    );
    assert!(says(&check(BEAM, forces).notes().warnings, "Specify span"));
}

#[test]
fn the_column_length_of_a_stud_follows_its_span() {
    for length in
        ["column_length_weak=0", "column_length_weak=0; column_length_strong=8ft", "column_length=0"]
    {
        let inputs = format!("{STUD}; dead=1500lb axial; snow=1500lb axial; repetitive; {length}");
        close(json!(run(Command::Span, "SPF No.2 2x6", &inputs))["span_in"].as_f64().unwrap(), 159.0, 2e-3);
    }
}

#[test]
fn a_notch_is_at_both_supports() {
    // The eave's moment is 172.6 plf × (4 ft)²/2 on 1.5 × 5.45²/6 in³, against 900 × 1.2 × 1.15 × 1.15.
    for side in ["left", "right"] {
        let inputs = format!(
            "span=8ft; overhang_{side}=4ft; notch_depth=1.8in; spacing=24in; dead=15psf; snow=70psf; repetitive; unbraced_length=0; unbraced_length_bottom=0"
        );
        let rafter = check("DFL No.2 2x8", &inputs);
        close(ratio(&rafter, Bending), 16_568.0 / 7.4256 / 1428.3, 1e-3);
        assert!(says(&rafter.notes().assumptions, "both supports"));
    }
    // Beside each support the overhang has 480 lb of shear and the span 600.
    close(
        demand(
            &held("span=10ft; overhang_left=4ft; overhang_right=4ft; dead=120plf; notch_depth=2in"),
            Shear,
        ),
        600.0,
        1e-12,
    );
    let tie = "span=6ft; dead=3000lb tension; live=2500lb tension; notch_depth=1.375in; unbraced_length=0";
    close(demand(&check("DFL No.2 2x6", tie), Tension), 5500.0 / (1.5 * 4.125), 1e-12);
    close(demand(&check("DFL No.2 2x6", &format!("{tie}; net_area=5in2")), Tension), 1100.0, 1e-12);
    close(
        demand(&check("DFL No.2 2x6", "duration=live; tension=5500lb; notch_depth=1.375in"), Tension),
        5500.0 / (1.5 * 4.125),
        1e-12,
    );
}

#[test]
fn axial_uplift_pulls_on_a_post_and_is_ambiguous_on_a_beam() {
    for member in ["", "span=6ft; vertical"] {
        close(demand(&held(&format!("wind_uplift=4000lb axial; {member}")), Tension), 2400.0 / 32.375, 1e-12);
    }
    let error = refused(Command::Check, BEAM, "span=6ft; wind_uplift=4000lb axial").to_string();
    assert!(error.contains("lb tension") && error.contains("lb compression"), "{error}");
}

#[test]
fn the_rise_of_an_overhang_fails_nothing() {
    let joist = "span=15ft; spacing=16in; dead=10psf; live=40psf; repetitive; unbraced_length=0";
    let stub = check("DFL No.2 2x10", &format!("{joist}; overhang_right=2in"));
    close(ratio(&stub, DeflectionLive), 0.768, 1e-3);
    // The tip rises by wl³a/24EI, which is 0.4 in at a = 29.63 in.
    let w = 0.4 * 24.0 * EI / 180_f64.powi(3) / 29.63;
    for (overhang, warns) in [("29.5in", false), ("29.7in", true)] {
        let checked = held(&format!("span=15ft; overhang_right={overhang}; dead={w}lb/in@0..15ft"));
        assert_eq!(says(&checked.notes().warnings, "rises"), warns);
    }
    // A tip that is pushed down, or lifted by wind, has 2L/360 but no less than 0.2 in.
    for (inputs, allowed) in [
        ("overhang_right=30in; live=1kip@40in", 0.2),
        ("overhang_right=48in; live=1kip@58in", 96.0 / 360.0),
        ("overhang_right=48in; wind_uplift=1kip@58in", 96.0 / 360.0),
        ("overhang_right=48in; live=-1kip@58in", 96.0 / 360.0),
        ("support=cantilever; live=1kip@10in", 20.0 / 360.0),
    ] {
        close(capacity(&held(&format!("span=10in; {inputs}")), DeflectionLive), allowed, 1e-12);
    }
}

#[test]
fn an_edge_is_unbraced_between_supports_and_a_verdict_names_it() {
    let rafter = "overhang_right=2ft; spacing=16in; dead=15psf; snow=30psf; repetitive; unbraced_length=0; deflection_live=L/240; deflection_total=L/180";
    close(check("DFL SS 2x12", &format!("span=21ft; {rafter}")).ratio().unwrap(), 0.666, 2e-3);
    // RB is 50 at 1.84·lu = 500 in.
    let long = check("DFL SS 2x12", &format!("span=23ft; {rafter}"));
    assert!(long.governing().reason().unwrap().contains("bottom edge"));
    let floor = "span=14ft; spacing=16in; dead=10psf; repetitive";
    let unbraced = check("DFL No.2 2x10", &format!("{floor}; live=40psf"));
    assert!(says(&unbraced.notes().warnings, "top edge"));
    assert_eq!(json!(unbraced)["checks"][0]["compression_edge"], "top");
    assert!(!says(&check("DFL No.2 2x10", &format!("{floor}; live=100psf")).notes().warnings, "top edge"));
}

#[test]
fn what_could_mislead_is_said() {
    // 1.5 in of bearing carries 3.5 × 1.5 × 625 = 3,281.25 lb.
    for (inputs, words, said) in [
        ("span=2ft; dead=6562.5lb@1ft", "over 1.5 in", false),
        ("span=2ft; dead=6563lb@1ft", "over 1.5 in", true),
        ("span=2ft; dead=6563lb@1ft; bearing_length=2in", "over 1.5 in", false),
        ("span=9ft; dead=9plf; bearing_length=3.5ft", "over 2 ft", true),
        ("span=9ft; dead=9plf; creep=0.5; wet", "dry wood only", true),
        ("span=9ft; dead=9plf; creep=1; wet", "dry wood only", false),
        ("span=9ft; dead=9plf; creep=0.5", "creep", false),
        ("span=9ft; dead=9plf; creep=0", "For no creep", true),
        ("span=9ft; dead=-9plf", "acts upward", true),
        ("span=9ft; dead=9plf + 8kip@9ft", "on a support", true),
        ("span=9ft; vertical; live=8kip@8ft11in", "transverse", true),
        ("span=9ft; vertical; live=200lb@4ft", "transverse", false),
        ("span=9ft; vertical; dead=1kip axial; ke=0.5", "under 0.65", true),
        ("span=9ft; vertical; dead=1kip axial; ke=0.65", "under 0.65", false),
        ("span=4ft; vertical; dead=1kip axial; support=cantilever; ke=1", "under 2", true),
    ] {
        assert_eq!(says(&held(inputs).notes().warnings, words), said, "{inputs}");
    }
    assert_eq!(demand(&held("span=18in; dead=120plf; shear_at_d"), Shear), 0.0);
}

#[test]
fn a_search_says_what_it_tried() {
    let heavy = "span=20ft; dead=300plf; live=700plf; unbraced_length=0";
    let sizing = |inputs: &str| match run(Command::Size, "DFL No.1", &format!("{heavy}; {inputs}")).answer() {
        Ok(Answer::Size(sizing)) => sizing.clone(),
        other => panic!("{other:?}"),
    };
    assert!(says(&sizing("").notes().warnings, "(4) 2x4 to 2x12, 4x4 to 4x12, 6x6 to 6x12 and 8x8 to 8x12"));
    assert!(says(&sizing("max_depth=16in").notes().warnings, "8x8 to 8x16"));
    // S must be 618,000/(1,350 × 0.947) = 483 in³: a 6x22 has 424, and an 8x20 has 475.
    assert!(!sizing("max_depth=20in").passes() && sizing("max_depth=22in").passes());
    let table = run(Command::Span, "SPF Construction", "dead=10psf; live=40psf");
    assert!(says(&table.notes().assumptions, "Not in the table: Construction 2x6"));
}

#[test]
fn with_forces_a_negative_moment_takes_the_bottom_edge() {
    // The 2x12 has lu/d of 21 over 20 ft, so le = 1.84 × 240.
    let beam =
        |inputs| check("DFL No.2 2x12", &format!("duration=live; unbraced_length_bottom=20ft; {inputs}"));
    for inputs in [
        "moment=-1kip-ft; unbraced_length=2ft; load_case=uniform",
        "moment=1kip-ft; unbraced_length=0; support=cantilever",
        "moment=-1kip-ft",
    ] {
        close(step(beam(inputs).adjusted(), Symbol::CL, "le"), 441.6, 1e-12);
    }
    let positive = beam("moment=1kip-ft; unbraced_length=0");
    assert!(positive.adjusted().fb() == 900.into() && says(&positive.notes().warnings, "negative moment"));
}

#[test]
fn a_cantilever_row_makes_a_flagpole() {
    let post = check(
        "DFL No.1 6x6",
        "span=10ft; load_case=cantilever-tip; moment=1kip-ft; compression=1kip; duration=live",
    );
    close(step(post.adjusted(), Symbol::CP, "le1"), 252.0, 1e-12);
    let bent =
        check("DFL No.2 2x12", "span=10ft; support=cantilever; load_case=cantilever-tip; live=1kip-ft@10ft");
    close(step(bent.adjusted(), Symbol::CL, "le"), 1.63 * 120.0 + 33.75, 1e-12);
}

#[test]
fn a_load_at_a_free_tip_needs_a_longer_column() {
    for (length, warned) in [("7ft", true), ("203in", true), ("17ft", false)] {
        let post = check(
            "DFL No.1 6x6",
            &format!("vertical; span=3ft; overhang_right=7ft; dead=1kip axial; column_length={length}"),
        );
        assert_eq!(says(&post.notes().warnings, "free tip"), warned);
    }
}

#[test]
fn axial_uplift_is_not_with_transverse_wind() {
    for (uplift, warned) in [("900lb axial", true), ("900lb axial + 20plf", false)] {
        let stud = check("DFL No.2 2x6", &format!("vertical; span=4ft; wind=20plf; wind_uplift={uplift}"));
        assert_eq!(says(&stud.notes().warnings, "separate cases"), warned);
    }
}

#[test]
fn a_flagpole_is_not_bent_as_a_simple_span() {
    let post = |more: &str| format!("vertical; span=8ft; dead=1kip axial; wind=200plf; {more}");
    for (ends, key) in
        [("ke=fixed-free", "ke"), ("ke_strong=2", "ke_strong"), ("flat; ke_weak=2.4", "ke_weak")]
    {
        assert_eq!(refused(Command::Check, "DFL No.2 6x6", &post(ends)).key(), Some(key));
    }
    for (ends, warned) in
        [("ke=1.99", true), ("ke=fixed-sway", true), ("ke=1", false), ("ke_weak=2.1", false)]
    {
        assert_eq!(says(&check("DFL No.2 6x6", &post(ends)).notes().warnings, "sways"), warned, "{ends}");
    }
    // 0.6 × 200 plf × 8²/2 is 3,840 lb-ft, on an S of 27.73 in³.
    let flagpole = check("DFL No.2 6x6", &post("ke=fixed-free; support=cantilever"));
    close(demand(&flagpole, Bending), 3840.0 * 12.0 / 27.729, 1e-4);
    assert!(!says(&flagpole.notes().warnings, "sways"));
    for nothing_to_contradict in
        ["vertical; dead=1kip axial", "dead=1kip axial", "dead=90plf", "dead=0plf; live=90plf"]
    {
        let checked = check("DFL No.2 6x6", &format!("span=4ft; ke=2.1; {nothing_to_contradict}"));
        assert!(checked.notes().warnings.is_empty());
    }
    for uncompressed in ["", "dead=0plf", "vertical; self_weight=no"] {
        let fence = format!("span=8ft; wind=150plf; ke=fixed-free; {uncompressed}");
        assert_eq!(refused(Command::Check, "DFL No.1 6x6", &fence).key(), Some("ke"));
    }
    let forces = "span=9ft; compression=6kip; moment=2kip-ft; duration=wind; support=cantilever";
    for (ke, warned) in [(1.99, true), (2.0, false)] {
        assert_eq!(
            says(&check("DFL No.1 6x6", &format!("{forces}; ke={ke}")).notes().warnings, "sways"),
            warned
        );
    }
}

#[test]
fn a_bearing_length_does_not_take_a_posts_load_off_its_plate() {
    let post = |more: &str| {
        let inputs = "span=8ft; dead=6kip axial; live=12kip axial; plate_species=SPF; bearing_length=5.5in";
        check("DFL No.1 6x6", &format!("{inputs}; {more}"))
    };
    // 18,000 lb on 30.25 in², against 425 psi.
    close(ratio(&post(""), latewood::LimitState::PlateBearing), 1.400, 1e-3);
    for (more, warned) in [("", false), ("wind=9plf", true), ("wind=9plf; vertical", false)] {
        assert_eq!(says(&post(more).notes().warnings, "none of the axial load"), warned, "{more}");
    }
}

#[test]
fn bracing_on_top_is_not_counted_unseen_for_a_negative_moment() {
    let joist = |more: &str| check("DFL No.2 2x10", &format!("span=14ft; duration=live; {more}"));
    // le is 1.84 × 168 in, so RB is 35.65 and FbE 547.7 psi. With an Fb* of 990, CL is 0.524.
    close(capacity(&joist("moment=-1kip-ft; load_case=center-point-braced"), Bending), 519.0, 1e-3);
    for unbraced in ["uniform", "center-point", "cantilever-tip"] {
        let fb = |more: &str| capacity(&joist(&format!("load_case={unbraced}; {more}")), Bending);
        assert_eq!(fb("moment=-1kip-ft"), fb("moment=1kip-ft; unbraced_length=14ft"), "{unbraced}");
    }
    for (more, warned) in [
        ("moment=-1kip-ft; bracing=edge", true),
        ("moment=-1kip-ft; unbraced_length=0", true),
        ("moment=1kip-ft; support=cantilever; bracing=edge-and-blocking", true),
        ("moment=-1kip-ft; bracing=both-edges", false),
        ("moment=-1kip-ft; bracing=edge; unbraced_length=4ft", false),
        ("moment=-1kip-ft; unbraced_length=0; unbraced_length_bottom=0", false),
        ("moment=1kip-ft; bracing=edge", false),
    ] {
        assert_eq!(says(&joist(more).notes().warnings, "If only the top"), warned, "{more}");
    }
}

#[test]
fn a_brace_at_the_load_does_not_shorten_the_bottom_edge() {
    // le is 1.84 × 168 in, so FbE is 547.7 psi. With an Fb* of 1,584, CL is 0.3372.
    let braced = "span=14ft; unbraced_length=7ft; load_case=center-point-braced; self_weight=no";
    let lifted = check("DFL No.2 2x10", &format!("{braced}; dead=100lb@7ft; wind_uplift=900lb@7ft"));
    close(capacity(&lifted, Bending), 534.2, 1e-3);
}
