//! Sizes and spans of products, and choices among families.

use latewood::ErrorCode::*;
use latewood::{Answer, Checked, Command, Materials, Sizing, Species, listing};

use super::{json, microllam, refuses, v4};
use crate::design::check;
use crate::support::{close, run, says};

const HEADER: &str = "span=16ft; dead=180plf; live=480plf; unbraced_length=0";

#[track_caller]
fn size(member: &str, inputs: &str) -> Sizing {
    match run(Command::Size, member, &format!("{HEADER}; {inputs}")).answer() {
        Ok(Answer::Size(sizing)) => sizing.clone(),
        other => panic!("{member}; {inputs}: {other:?}"),
    }
}

fn names(sizing: &Sizing) -> Vec<String> {
    sizing.options().map(|option| option.member().to_string()).collect()
}

#[test]
fn the_options_are_the_stock_sizes_that_pass_lightest_first() {
    for (species, grade, most_plies) in [
        (Species::LVL, "Microllam 2.0E", 4),
        (Species::PSL, "Parallam 2.0E", 1),
        (Species::GLULAM, "30F-E2 SP/SP", 1),
    ] {
        let grades = listing::grades(&Materials::new(), &species);
        let stock = &grades.iter().find(|entry| entry.grade.name() == grade).unwrap().sizes;
        let all =
            stock.iter().flat_map(|size| (1..=most_plies).map(move |plies| format!("({plies}) {size}")));
        let passing =
            all.map(|size| check(&format!("{species}|{grade}|{size}"), HEADER)).filter(Checked::passes);
        let mut passing: Vec<_> = passing.collect();
        if species == Species::GLULAM {
            passing.dedup_by_key(|checked| checked.adjusted().reference().section().breadth());
        }
        let mut expected: Vec<_> = passing.iter().map(|checked| checked.member().to_string()).collect();
        let sizing = size(&format!("{species}|{grade}"), "");
        let mut found = names(&sizing);
        found.sort();
        expected.sort();
        assert!(!found.is_empty() && found == expected);
        let areas =
            sizing.options().map(|option| option.adjusted().reference().section().area().to_square_inches());
        assert!(areas.is_sorted_by(|a, b| *a <= b + 1e-9));
    }
}

#[test]
fn depth_and_plies_narrow_the_search() {
    // M is 260,000 lb-in. (2) 1.75x11.875 has S = 82.3, so fb is over 3,100 psi; (2) 1.75x14 has 114.3, so 2,270.
    assert_eq!(names(&size(&microllam(""), "max_depth=14in"))[0], "LVL Microllam 2.0E (2) 1.75x14");
    assert_eq!(names(&size(&microllam(""), "plies=2"))[0], "LVL Microllam 2.0E (2) 1.75x14");
    let none = size(&microllam(""), "max_depth=7.25in");
    assert!(!none.passes() && says(&none.notes().warnings, "(4) 1.75x5.5 to 1.75x7.25"));
    assert!(says(
        &size("LVL|Versa-Lam 2.1E 3100", "").notes().assumptions,
        "sizes of Versa-Lam 2.1E 3100 are not known"
    ));
    refuses(Command::Size, "LVL|", HEADER, MissingInput, "grade");
    refuses(Command::Size, &microllam(""), &format!("{HEADER}; wet"), NotApplicable, "wet");
}

#[test]
fn candidates_mix_families_by_weight() {
    let others = "(3) 1.75x14 Versa-Lam 2.1E 3100, 5-1/8x13-1/2 GLB 24F-V4 DF, (2) 1-3/4x14 Microllam 2.0E";
    // 49 in² at 42 pcf; 69.2 and 85.25 at 34.2 pcf; and 73.5 at 45 pcf.
    let expected = [
        "LVL Microllam 2.0E (2) 1.75x14",
        "Glulam 24F-V4 DF/DF 5.125x13.5",
        "Douglas Fir-Larch No.1 6x16",
        "LVL Versa-Lam 2.1E 3100 (3) 1.75x14",
    ];
    assert_eq!(names(&size("|", &format!("candidates=6x12 DF#1, 6x16 DF#1, {others}"))), expected);
    assert_eq!(names(&size("DF|No.1", &format!("candidates=6x12, 6x16, {others}"))), expected);
    assert_eq!(names(&size(&v4(""), "candidates=3.5x9.25, 5.125x13.5")), [expected[1]]);
    let deeper = "Glulam 24F-V4 DF/DF 5.125x30".to_owned();
    assert!(names(&size(&v4(""), "candidates=24F-V4 DF, 5.125x30")).contains(&deeper));
    assert_eq!(names(&size("|", "candidates=Microllam 2.0E")), names(&size(&microllam(""), "")));
}

#[test]
fn a_family_that_cannot_serve_is_skipped_and_named() {
    let wet = size("|", "wet; candidates=(4) 1.75x14 Microllam 2.0E, 6.75x15 24F-V4 DF");
    assert_eq!(names(&wet), ["Glulam 24F-V4 DF/DF 6.75x15"]);
    assert!(says(&wet.notes().assumptions, "Not tried: LVL Microllam 2.0E (4) 1.75x14"));
}

#[test]
fn a_deck_joist_is_incised_if_any_candidate_would_be() {
    let inputs =
        "preset=deck-joist; span=8ft; spacing=16in; dead=10psf; live=40psf; candidates=2x10, 2x10 DF#2";
    let Ok(Answer::Size(sizing)) = run(Command::Size, "SYP|No.2", inputs).answer().cloned() else { panic!() };
    let fir =
        sizing.options().find(|option| option.member().species() == &Species::DOUGLAS_FIR_LARCH).unwrap();
    assert_eq!(
        fir.adjusted().factor(latewood::DesignValue::Fb, latewood::Symbol::Ci).unwrap().value().to_string(),
        "0.8"
    );
}

#[test]
fn a_bad_candidate_is_refused() {
    for (member, candidates, code) in [
        ("|", "6x12", MissingInput),
        ("|", "1.75x14 LVL", MissingInput),
        ("DF|No.1", "5.125x12", InvalidSize),
        ("DF|No.1", "PT 6x12", InvalidValue),
        ("DF|No.1", "5.125x12 24F-V4", Ambiguous),
    ] {
        let key = if member == "|" && candidates == "6x12" { "species" } else { "candidates" };
        refuses(Command::Size, member, &format!("{HEADER}; candidates={candidates}"), code, key);
    }
}

#[test]
fn spans() {
    // Bending: 1,000 plf and S = 123 give L = √(8 × 2,400 × 123/83.33) = 168.3 in, over which CV is 1.
    let inputs = "dead=200plf; live=800plf; deflection_live=none";
    close(json(Command::Span, &v4("5.125x12"), inputs)["span_in"].as_f64().unwrap(), 168.343, 1e-5);
    // At 100 plf CV is (252/L)^0.1, so L^2.1 = 8 × 2,400 × 123 × 252^0.1/8.333.
    let long = json(Command::Span, &v4("5.125x12"), "live=100plf; deflection_live=none");
    close(long["span_in"].as_f64().unwrap(), (283_392.0 * 252_f64.powf(0.1)).powf(1.0 / 2.1), 1e-5);
    assert!(!long["warnings"].to_string().contains("26 ft"));
    let table = json(Command::Span, &microllam(""), "dead=10psf; live=40psf");
    assert_eq!(table.as_array().unwrap().len(), 12 * 4);
    assert_eq!(table[0]["member"]["size"], "1.75x5.5");
    let beams = run(Command::Span, &v4(""), "dead=200plf; snow=400plf").notes();
    assert!(!says(&beams.assumptions, "1.5 times"));
    let joist = json(Command::Span, &v4("3.125x9"), "dead=10psf; live=40psf; spacing=16in");
    assert!(!joist["warnings"].to_string().contains("repetitive"));
    refuses(Command::Span, "Glulam|", "live=100plf", MissingInput, "grade");
}

#[test]
fn a_failure_offers_the_next_stock_size_and_another_ply() {
    let fixes = json(Command::Check, &microllam("(2) 1.75x11.875"), HEADER)["fixes"].clone();
    assert_eq!(
        [&fixes[0]["change"]["size"], &fixes[1]["change"]["size"]],
        ["(2) 1.75x14", "(3) 1.75x11.875"]
    );
}
