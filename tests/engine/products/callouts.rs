//! The names and sizes of products, as drawings write them.

use latewood::ErrorCode::*;
use latewood::{Answer, Command, Materials, Species, listing};

use super::refuses;
use crate::support::{lookup, refused, request, says};

#[test]
fn spellings() {
    for (meant, spellings) in [
        (
            "Glulam 24F-V4 DF/DF 5.125x15",
            "5-1/8x15 GLB 24F-V4 DF|; DF|24F-V4|5 1/8 x 15; Glulam|24F-V4 DF/DF|5.125x15; 24F-V4 DF 5⅛\"x15\"|; \
             Glulam|DF 24F-V4|5.125x15; Douglas Fir glulam|24f v4|5.125x15; 5.125x15|24F-V4|DF-L; \
             GL 5-1/8 x 15 x 24' 24F-V4 DF/DF|",
        ),
        ("Glulam 24F-1.8E SP 3x11", "SYP|24F-1.8E|3x11; 3x11 24F-1.8E SP|; GLB|24F-1.8E SP|3x11"),
        ("Glulam 24F-1.8E 3.5x9.25", "DF|24F-1.8E|3.5x9.25; 3-1/2x9-1/4 24F-1.8E|"),
        ("Glulam 24F-V5 DF/HF 3.5x9", "3.5x9 24F-V5 DF/HF|; DF|24F-V5|3.5x9"),
        ("Glulam Combination 2 6.75x7.5", "GLC|Comb. 2|6.75x7.5; 6-3/4x7-1/2 DF Combination 2|"),
        (
            "LVL Microllam 2.0E (2) 1.75x11.875",
            "(2) 1-3/4x11-7/8 Microllam 2.0E|; 2-1.75x11.875 2.0E Microllam LVL|; LVL|Microllam 2.0E|2 ply 1 3/4 x 11 7/8; \
             DBL 1¾x11⅞ 2.0E Microllam® LVL|",
        ),
        ("LVL Versa-Lam 2.1E 3100 3.5x14", "3.5x14 Versa-Lam LVL 2.1E 3100|; LVL|versalam 3100 2.1E|3.5x14"),
        ("PSL Parallam 2.0E 5x10", "PSL|Parallam 2.0E|127x254mm"),
    ] {
        for spelling in spellings.split("; ") {
            assert_eq!(lookup(spelling, "").member().to_string(), meant, "{spelling}");
        }
    }
}

#[test]
fn every_listed_grade_is_found_by_its_name_alone() {
    for product in [Species::GLULAM, Species::LVL, Species::PSL, Species::LSL] {
        let grades = listing::grades(&Materials::new(), &product);
        assert!(grades.len() >= 2);
        for entry in grades {
            for size in [entry.sizes[0], entry.sizes[entry.sizes.len() - 1]] {
                let found = lookup(&format!("{size} {}|", entry.grade), "");
                assert_eq!((found.member().species(), found.member().grade()), (&product, &entry.grade));
            }
        }
    }
}

#[test]
fn nothing_is_guessed() {
    for (member, code, key) in [
        ("Glulam|24F-V4|5.125x12", Ambiguous, "grade"),
        ("SPF|24F-V4|5.125x12", Conflict, "species"),
        ("Red Oak|24F-1.8E|5.125x12", Conflict, "species"),
        ("PSL|Microllam 2.0E|1.75x9.5", Conflict, "species"),
        ("1.75x9.5 LVL|", MissingInput, "grade"),
        ("1.75x9.5 LVL 2.0E|", UnknownGrade, "grade"),
        ("LVL|2.0E|1.75x9.5", UnknownGrade, "grade"),
        ("1.75x9.5 Microllam|", UnknownGrade, "grade"),
        ("1.75x9.5 Microlam 2.0E|", UnknownGrade, "grade"),
        ("5-1/8x12 24F-V9 DF|", UnknownGrade, "grade"),
        ("Duglas|24F-V4|5.125x12", UnknownSpecies, "species"),
        ("Glulam|No.2|5.125x12", UnknownGrade, "grade"),
        ("LVL|Microllam 2.0E|2x10", InvalidSize, "size"),
        ("LVL|Microllam 2.0E|(1) 3.5x14", Ambiguous, "size"),
        ("LVL|Microllam 2.0E|45x241", InvalidSize, "size"),
        ("LVL|Microllam 2.0E", MissingInput, "size"),
        ("DF|No.2|5.125x12", InvalidSize, "size"),
    ] {
        refuses(Command::Lookup, member, "", code, key);
    }
    let generic = refused(Command::Lookup, "LVL|2.0E|1.75x9.5", "").to_string();
    assert!(generic.contains("Microllam 2.0E") && generic.contains("--materials"));
    assert!(
        refused(Command::Lookup, "LVL|Microllam 2.0E|5.25x14", "plies=1").to_string().contains("(3) 1.75x14")
    );
    assert!(says(&lookup("LVL|RigidLam 2.1E|3.5x14", "").notes().assumptions, "solid"));
    assert!(says(&lookup("Glulam|24F-V4 DF|4x12", "").notes().warnings, "3.125 or 3.5 in"));
    assert!(!lookup("Glulam|24F-V4 DF|12.25x6", "").notes().warnings.is_empty());
}

#[test]
fn other_products_are_said_not_to_be_covered() {
    for member in [
        "curved glulam|24F-V4 DF|5.125x12",
        "5.125x12 tapered GLB 24F-V4 DF|",
        "Hardwood glulam|20F-V1|5.125x12",
        "11-7/8 TJI 210|",
        "I-joist|PRI-40|2x12",
        "DF|No.2|TJI 230",
        "CLT|V2|4x12",
        "SYP|pole|8x8",
        "2x6 DF decking|",
    ] {
        assert!(refused(Command::Lookup, member, "").to_string().contains("not covered"), "{member}");
    }
}

#[test]
fn a_schedule_mixes_families_whatever_its_defaults() {
    let read = |row: &str, defaults: &str| {
        let mut row = request(row, "").unwrap();
        row.fill_from(&request(defaults, "").unwrap());
        match row.run(Command::Lookup, &Materials::new()).answer() {
            Ok(Answer::Lookup(reference)) => reference.member().to_string(),
            other => format!("{:?}", other.err().map(latewood::Error::code)),
        }
    };
    for (row, defaults, meant) in [
        ("||3.5x9.25 Parallam 2.0E", "SYP|No.2|2x10", "PSL Parallam 2.0E 3.5x9.25"),
        ("||3.5x9.25", "SYP|No.2", "Southern Pine No.2 4x10"),
        ("||3.5x9.25", "PSL|Parallam 2.0E", "PSL Parallam 2.0E 3.5x9.25"),
        ("2x10 DF#2|", "Glulam|24F-V4 DF|5.125x12", "Douglas Fir-Larch No.2 2x10"),
        ("|Microllam 2.0E|1.75x9.5", "Glulam|24F-V4 DF", "LVL Microllam 2.0E 1.75x9.5"),
        ("DF||5.125x12", "Glulam|24F-V4", "Glulam 24F-V4 DF/DF 5.125x12"),
        // The species of the joists says nothing of a glulam's.
        ("|24F-1.8E|5.125x12", "SYP|No.2", "Glulam 24F-1.8E 5.125x12"),
        ("|24F-V4|5.125x12", "SYP|No.2", "Some(Ambiguous)"),
    ] {
        assert_eq!(read(row, defaults), meant, "{row} under {defaults}");
    }
}

#[test]
fn a_total_width_is_taken_as_plies() {
    let header = "span=16ft; dead=180plf; live=480plf; unbraced_length=0";
    let checked = super::json(Command::Check, "3-1/2x11-7/8 Microllam 2.0E|", header);
    assert_eq!((&checked["member"]["size"], &checked["member"]["plies"]), (&"1.75x11.875".into(), &2.into()));
    assert!(checked["warnings"].to_string().contains("(2) 1.75x11.875"));
    assert_eq!(checked["fixes"][0]["change"]["size"], "(2) 1.75x14");
    let sized = super::json(Command::Size, "LVL|Microllam 2.0E", &format!("{header}; candidates=5.25x14"));
    assert!(
        sized["options"][0]["member"]["plies"] == 3 && sized["warnings"].to_string().contains("(3) 1.75x14")
    );
    assert!(says(
        &crate::support::run(Command::Lookup, "90x356mm Microllam 2.0E|", "").notes().warnings,
        "(2) 1.75x"
    ));
    let solid = lookup("LVL|Microllam 2.0E|3.5x12", "fastening=glued");
    assert_eq!(solid.section().section_modulus_weak(), 12.0 * 3.5 * 3.5 / 6.0);
}

#[test]
fn a_total_width_with_a_count_of_plies_is_refused() {
    for (member, inputs, fix) in [
        ("3.5x11.875 2-ply Versa-Lam 2.1E 3100|", "", "(2) 1.75x11.875"),
        ("2-ply 3.5x14 Microllam 2.0E|", "", "(2) 1.75x14"),
        ("90x356mm Microllam 2.0E 2-ply|", "", "(2) 1.75x14"),
        ("LVL|RigidLam 2.1E|5.25x14", "plies=3", "(3) 1.75x14"),
        ("PSL|Parallam 2.0E|7x14", "plies=2", "(2) 3.5x14"),
    ] {
        let error = refused(Command::Lookup, member, inputs);
        assert!(error.code() == Ambiguous && error.to_string().contains(fix), "{error}");
    }
    let failing = "plies=2; preset=beam; span=20ft; dead=400plf; live=700plf";
    let fixes = super::json(Command::Check, "1.75x14 RigidLam 2.1E|", failing)["fixes"].to_string();
    assert!(fixes.contains("(2) 3.5x"), "{fixes}");
    let sized = "span=9ft; dead=90plf; plies=2; candidates=3.5x14";
    refuses(Command::Size, "LVL|RigidLam 2.1E", sized, Ambiguous, "candidates");
    for (size, inputs, breadth) in
        [("(2) 3.5x14", "", 7.0), ("(2) 3.5x14", "plies=2", 7.0), ("1.75x14", "plies=2", 3.5)]
    {
        let area = lookup(&format!("LVL|RigidLam 2.1E|{size}"), inputs).section().area();
        assert_eq!(area.to_square_inches(), breadth * 14.0);
    }
}

#[test]
fn a_depth_of_composite_lumber_that_looks_nominal_draws_a_warning() {
    for (depth, warned) in [(9.5, false), (10.0, true), (11.0, false), (12.0, true), (14.0, false)] {
        let notes = lookup(&format!("LVL|Microllam 2.0E|1.75x{depth}"), "").notes();
        assert_eq!(says(&notes.warnings, "A nominal"), warned, "{depth}");
    }
    assert!(says(&lookup("PSL|Parallam 2.0E|3.5x10", "").notes().warnings, "9.25 or 9.5 in"));
    assert!(!says(&lookup("Glulam|24F-V4 DF|5.125x12", "").notes().warnings, "nominal"));
}
