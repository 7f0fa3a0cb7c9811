//! A preset gives the same answer as the inputs that it stands for.

use latewood::{Command, ErrorCode, Preset};
use serde_json::{Value, json};

use crate::support::{close, refused, request, run};

const FLOOR: &str = "span=12ft; spacing=16in; dead=10psf; live=40psf";
const WALL: &str = "span=9ft; spacing=16in; dead=900lb axial; wind=25psf";
const BEAM: &str = "span=12ft; dead=40plf; live=60plf";

fn result(command: Command, member: &str, inputs: &str) -> Value {
    let outcome = run(command, member, inputs);
    assert!(outcome.answer().is_ok(), "{inputs}: {:?}", outcome.answer());
    json!(outcome)
}

fn numbers(command: Command, member: &str, inputs: &str) -> Value {
    let mut result = result(command, member, inputs);
    result
        .as_object_mut()
        .unwrap()
        .retain(|field, _| !["preset", "assumptions", "warnings", "hint", "fixes"].contains(&field.as_str()));
    result
}

fn set_by(member: &str, inputs: &str) -> Value {
    result(Command::Check, member, inputs)["preset"]["inputs"].clone()
}

#[test]
fn each_preset_is_its_inputs_in_check_size_and_span() {
    let joist = "unbraced_length=0; repetitive; deflection_total=L/240";
    let stud = "vertical; unbraced_length=0; unbraced_length_bottom=0; column_length_weak=0; repetitive; \
                deflection_live=L/240; deflection_total=L/240; plate_species=DFL";
    let rafter = "unbraced_length=0; repetitive; deflection_live=L/240; deflection_total=L/180";
    for (preset, loads, inputs) in [
        ("floor-joist", FLOOR, joist),
        ("deck-joist", FLOOR, &format!("{joist}; wet; treated; incised")),
        ("rafter", FLOOR, rafter),
        ("stud", WALL, stud),
        ("beam", BEAM, ""),
        ("header", BEAM, ""),
        ("post", WALL, "vertical"),
    ] {
        for command in [Command::Check, Command::Size, Command::Span] {
            // No key says "unbraced over the span that is found": see the next test.
            if command == Command::Span && !inputs.contains("unbraced_length") {
                continue;
            }
            let of = |inputs: &str| numbers(command, "DFL No.2 2x8", &format!("{loads}; {inputs}"));
            assert_eq!(of(&format!("preset={preset}")), of(inputs), "{preset} in {command}");
        }
    }
}

#[test]
fn the_longest_span_of_a_beam_is_unbraced_and_not_repetitive() {
    let loads = "preset=beam; tributary=2ft; dead=20psf; live=40psf";
    let span = result(Command::Span, "DFL No.2 2x12", loads)["span_in"].as_f64().unwrap();
    let check = format!("{loads}; span={span}in; self_weight=no");
    let checked = result(Command::Check, "DFL No.2 2x12", &check);
    close(checked["ratio"].as_f64().unwrap(), 1.0, 1e-4);
    let factors = &checked["values"]["fb"]["factors"];
    assert!(factors["CL"].as_f64() < Some(0.7) && factors["Cr"] == 1);
}

#[test]
fn members_are_repetitive_only_at_a_known_spacing_of_24_in_or_less() {
    for (width, cr) in [("spacing=23in", 1.15), ("spacing=24in", 1.15), ("spacing=24.1in", 1.0), ("", 1.0)] {
        let checked =
            result(Command::Check, "DFL No.2 2x10", &format!("preset=floor-joist; {BEAM}; {width}"));
        assert_eq!(
            (checked["values"]["fb"]["factors"]["Cr"].as_f64(), &checked["warnings"]),
            (Some(cr), &json!([]))
        );
    }
    let table = result(Command::Span, "DFL No.2 2x10", "preset=floor-joist; dead=10psf; live=40psf");
    let at_16 = result(Command::Span, "DFL No.2 2x10", &format!("preset=floor-joist; {FLOOR}"));
    assert_eq!(table[1]["span_in"], at_16["span_in"]);
}

#[test]
fn a_deck_joist_is_incised_unless_every_species_is_exempt() {
    for (species, incised) in [
        ("SYP", false),
        ("Redwood", false),
        ("Western Cedars", false),
        ("HF", true),
        ("Western Cedars + HF", true),
    ] {
        let inputs = set_by(&format!("{species}|No.2|2x8"), &format!("preset=deck-joist; {FLOOR}"));
        assert_eq!((inputs.get("incised").is_some(), &inputs["wet"]), (incised, &json!("yes")), "{species}");
    }
}

#[test]
fn a_key_that_is_given_overrides_the_preset_under_any_of_its_names() {
    for (given, dropped) in [
        ("unbraced_length=4ft", "unbraced_length"),
        ("effective_length=8ft", "unbraced_length"),
        ("bracing=edge", "unbraced_length"),
        ("moisture_content=15", "wet"),
        ("repetitive=no", "repetitive"),
        ("deflection_total=none", "deflection_total"),
    ] {
        let inputs = set_by("HF No.2 2x8", &format!("preset=deck-joist; {FLOOR}; {given}"));
        let missing = Preset::DeckJoist.inputs().map(|(key, _)| key).filter(|key| inputs.get(key).is_none());
        assert_eq!(missing.collect::<Vec<_>>(), [dropped]);
    }
    assert!(
        set_by("HF No.2 2x6", &format!("preset=stud; {WALL}; column_length=9ft"))
            .get("column_length_weak")
            .is_none()
    );
}

#[test]
fn a_braced_top_edge_does_not_brace_a_moment_that_compresses_the_bottom() {
    let cl = |inputs: &str| {
        let inputs = format!("preset=floor-joist; duration=live; span=10ft; {inputs}");
        result(Command::Check, "DFL No.2 2x12", &inputs)["values"]["fb"]["factors"]["CL"].as_f64().unwrap()
    };
    assert_eq!(cl("moment=900lb-ft"), 1.0);
    assert!(cl("moment=-900lb-ft") < 0.8 && cl("moment=900lb-ft; support=cantilever") < 0.8);
    assert_eq!(
        cl("moment=900lb-ft; load_case=cantilever-tip"),
        cl("moment=900lb-ft; load_case=cantilever-tip; support=cantilever")
    );
}

#[test]
fn adjust_takes_the_service_conditions() {
    let of = |inputs| numbers(Command::Adjust, "HF No.2 2x8", inputs);
    assert_eq!(
        of("preset=deck-joist; spacing=16in"),
        of("wet; treated; incised; repetitive; unbraced_length=0")
    );
    assert_eq!(of("preset=stud"), of("unbraced_length=0"));
}

#[test]
fn adjust_takes_a_beam_stud_or_post_as_unbraced_over_its_span() {
    let of = |inputs: &str| numbers(Command::Adjust, "DFL No.2 4x8", inputs);
    for (preset, inputs) in [
        ("beam", "unbraced_length=12ft"),
        ("header; unbraced_length=2ft", "unbraced_length=2ft"),
        ("post", "unbraced_length=12ft; column_length=12ft"),
        ("post; column_length_weak=6ft", "unbraced_length=12ft; column_length=12ft; column_length_weak=6ft"),
        ("stud", "unbraced_length=0; column_length_strong=12ft; column_length_weak=0"),
        ("floor-joist", "unbraced_length=0"),
        ("floor-joist; load_case=cantilever-tip", "unbraced_length=12ft; load_case=cantilever-tip"),
    ] {
        assert_eq!(of(&format!("span=12ft; preset={preset}")), of(inputs), "{preset}");
    }
    // FcE is 0.822 × 580,000/(144/3.5)² = 281.6 psi. With an Fc* of 1,552.5, CP is 0.1741.
    let post = result(Command::Adjust, "DFL No.2 4x4", "preset=post; span=12ft");
    close(post["values"]["fc"]["adjusted"].as_f64().unwrap(), 270.3, 1e-3);
    assert!(!post["assumptions"].to_string().contains("no use"));
    for (preset, warnings) in [
        ("post", 1),
        ("stud", 1),
        ("beam", 1),
        ("rafter", 0),
        ("beam; bracing=edge", 0),
        ("post; column_length=9ft", 0),
    ] {
        let notes = run(Command::Adjust, "DFL No.2 4x8", &format!("preset={preset}")).notes();
        assert_eq!(notes.warnings.len(), warnings, "{preset}");
    }
}

#[test]
fn a_stud_or_post_needs_its_height() {
    for preset in ["stud", "post"] {
        let error = refused(Command::Check, "DFL No.2 2x6", &format!("preset={preset}; dead=1kip axial"));
        assert_eq!((error.code(), error.key()), (ErrorCode::MissingInput, Some("span")));
    }
    assert_eq!(refused(Command::Check, "DFL No.2 2x6", "preset=joist").key(), Some("preset"));
}

#[test]
fn a_default_that_overrides_a_members_preset_draws_a_warning() {
    for (preset, default, warnings) in [
        ("header", "unbraced_length=0", 1),
        ("floor-joist", "unbraced_length=0", 0),
        ("beam", "effective_length=4ft", 1),
        ("beam", "column_length=8ft", 0),
        ("beam", "spacing=16in", 0),
        ("beam; snow=9psf", "spacing=16in", 1),
        ("beam; snow=9psf; tributary=4ft", "spacing=16in", 0),
        ("floor-joist; snow=9psf", "spacing=16in", 0),
        ("post", "column_length=8ft", 1),
        ("post", "column_length_strong=8ft", 1),
        ("deck-joist", "moisture_content=15", 1),
    ] {
        let loads = if preset == "post" { "span=9ft; dead=1kip axial" } else { BEAM };
        let mut member = request("DFL No.2 4x12", &format!("preset={preset}; {loads}")).unwrap();
        member.fill_from(&request("", default).unwrap());
        let notes = member.run(Command::Check, &latewood::Materials::new()).notes();
        assert_eq!(notes.warnings.len(), warnings, "{preset} under {default}");
    }
}

#[test]
fn a_callouts_usual_spacing_needs_no_unit_where_the_preset_rules_out_feet() {
    let of = |spacing: &str| {
        numbers(Command::Check, &format!("2x10 DF#2 @ {spacing} oc|"), "preset=rafter; span=9ft; dead=9psf")
    };
    assert_eq!(of("16"), of("16in"));
    let rafter = "preset=rafter; span=9ft; dead=9psf";
    for light in ["4x10 DF#2 @ 24 oc|", "(3) 2x10 DF#2 @ 16 oc|", "89x241mm Parallam 2.0E @ 16 oc|"] {
        result(Command::Check, light, rafter);
    }
    result(Command::Check, "6x10 DF#2 @ 16 oc|", &format!("{rafter}; spacing=16in"));
    result(Command::Size, "DF#1 @ 12 oc|", &format!("{rafter}; candidates=2x10"));
    let timber = refused(Command::Size, "DF#1 @ 12 oc|", &format!("{rafter}; candidates=2x10, 6x10"));
    assert_eq!(timber.code(), ErrorCode::MissingUnit);
    for (callout, preset) in [
        ("6x12 DF#2 @ 12 oc|", "beam"),
        ("2x10 DF#2 @ 2 oc|", "rafter"),
        ("6x12 DF#2 @ 12 oc|", "rafter"),
        ("5.25x14 Microllam 2.0E @ 12 oc|", "rafter"),
        ("(2) 4x12 DF#2 @ 12 oc|", "rafter"),
        ("3.125x12 24F-V4 DF @ 12 oc|", "rafter"),
    ] {
        let error = refused(Command::Check, callout, &format!("preset={preset}; span=9ft; dead=9psf"));
        assert_eq!(error.code(), ErrorCode::MissingUnit);
    }
}

#[test]
fn a_stud_bears_on_a_plate_of_its_own_species_if_that_is_sawn() {
    // 2,550 lb on 1.5 × 5.5 in is 309.1 psi. Fc⊥ is 425 psi for SPF, and 625 for DFL.
    let plate = |member: &str, more: &str| {
        let inputs = format!("preset=stud; span=8ft; dead=2550lb axial; self_weight=no; {more}");
        let checks = result(Command::Check, member, &inputs)["checks"].clone();
        checks.as_array().unwrap().iter().find(|check| check["name"] == "plate_bearing")?["ratio"].as_f64()
    };
    close(plate("SPF Stud 2x6", "").unwrap(), 0.7273, 1e-4);
    close(plate("SPF Stud 2x6", "plate_species=DFL").unwrap(), 0.4945, 1e-4);
    assert_eq!(plate("LVL|Microllam 2.0E|1.75x5.5", ""), None);
    // The plate is that of the candidates: 4,500 lb is 545 psi.
    let sized = "preset=stud; span=8ft; dead=4500lb axial; plate_species=same; candidates=2x6 SPF #2";
    assert_eq!(run(Command::Size, "DFL No.2", sized).passes(), Some(false));
    assert_eq!(refused(Command::Size, "DFL No.2", &format!("{sized}, 2x6")).key(), Some("plate_species"));
}

#[test]
fn a_rafter_with_no_slope_draws_a_warning_and_so_does_a_beam_with_one() {
    for (inputs, warnings) in [
        ("preset=rafter", 1),
        ("preset=rafter; roof_slope=0", 0),
        ("preset=rafter; roof_slope=6:12", 0),
        ("preset=beam; roof_slope=0", 0),
        ("preset=beam; roof_slope=6:12", 1),
    ] {
        let notes = run(Command::Check, "DFL No.2 4x10", &format!("{inputs}; {BEAM}")).notes();
        assert_eq!(notes.warnings.len(), warnings, "{inputs}");
    }
}

#[test]
fn sheathing_braces_the_strong_axis_of_a_flat_stud() {
    // Across the wall le/d is 96/3.5 = 27 on edge, and 96/1.5 = 64 laid flat.
    let stud = "preset=stud; span=8ft; dead=1000lb axial";
    assert_eq!(result(Command::Check, "SPF No.2 2x4", stud)["pass"], true);
    let flat = result(Command::Check, "SPF No.2 2x4", &format!("{stud}; flat"));
    assert!(flat["ratio"].is_null() && flat["preset"]["inputs"]["column_length_strong"] == "0", "{flat}");
}
