//! The user's own tables.

use crate::support::{Folder, Run, project};

const ROW: &str = "rules = '4A'\n[[species]]\nname = 'SPF'\ng = 0.42\nrows = [{ grade = '#2', size = '2 & wider', \
                   fb = 700, ft = 400, fv = 130, fc_perp = 400, fc = 1000, e = 1_300_000 }]";

fn with(table: &str, line: &str) -> Run {
    Folder::new().write("mine.toml", table).run(&format!("{line} --materials mine.toml --format json"))
}

#[test]
fn a_replaced_row_is_said_and_others_stand() {
    let joist = with(ROW, "adjust SPF No.2 2x8").json();
    assert_eq!(joist["values"]["fb"]["adjusted"], 840); // 700 × CF 1.2
    assert_eq!(joist["values"]["emin"]["reference"], 470_000); // as Table 4A has for E 1,300,000
    assert_eq!(
        (&joist["member"]["table"], &joist["member"]["source"]),
        (&"mine.toml".into(), &"mine.toml".into())
    );
    assert!(joist["warnings"][0].as_str().unwrap().contains("replaces the embedded row"));
    assert_eq!(with(ROW, "lookup SPF No.1/No.2 2x8").json()["values"]["fb"]["reference"], 700);
    assert_eq!(with(ROW, "adjust SPF No.3 2x8").json()["member"]["table"], "4A");
}

#[test]
fn new_names_follow_their_rules() {
    let table = ROW.replace("'SPF'", "'Mill Fir'").replace("'#2'", "'Premium', like = 'No.1'");
    let joist = with(&table, "adjust 'mill fir' premium 2x4 --wet").json();
    // 700 × 1.5 is 1,050, so Fb is exempt; 1,000 × 1.15 is over 750, so Fc is not.
    assert_eq!(
        (&joist["values"]["fb"]["adjusted"], &joist["values"]["fc"]["adjusted"]),
        (&1050.into(), &920.into())
    );
    assert!(with(&table, "list species").out.contains("Mill Fir"));
    with(&table, "lookup 'Mill Fir' Premium 6x6").refuses("6x6");
}

#[test]
fn it_is_validated_as_the_embedded_tables_are() {
    for (from, to, words) in [
        ("fb = 700", "fb = 70000", "not plausible"),
        ("fb = 700", "fbb = 700", "line 5"),
        ("e = 1_300_000", "e = 1_300_000, emin = 900_000", "does not follow from e"),
        ("rules = '4A'", "", "which size and wet-service rules"),
        ("'#2'", "'Premium'", "like"),
        ("2 & wider", "Posts and Timbers", "wrong class"),
        ("rules", "version = 2\nnew = 1\nrules", "format version 2"),
    ] {
        with(&ROW.replace(from, to), "lookup SPF 2 2x4").refuses(words);
    }
    let twice = format!("{ROW}\n{}", ROW.replace("rules = '4A'", "").replace("SPF", "Spruce-Pine-Fir"));
    with(&twice, "lookup SPF 2 2x4").refuses("two rows cover the same piece");
}

#[test]
fn every_embedded_table_loads_as_the_users_own() {
    for (table, member) in [
        ("4a-dimension", "SPF Stud 2x8"),
        ("4b-southern-pine", "SYP No.2 4x14"),
        ("4b-southern-pine-2005", "SYP No.2 2x10 --edition 2005"),
        ("4c-machine-graded", "SPF 2100f-1.8E 2x6"),
        ("4d-timbers", "DFL No.1 6x14 --flat"),
        ("4f-imported", "'Montane Pine (South Africa)' No.2 2x6"),
    ] {
        let text = std::fs::read_to_string(project().join(format!("tables/{table}.toml"))).unwrap();
        let own = with(&text, &format!("adjust {member} --wet")).json();
        assert_eq!(own["member"]["table"], "mine.toml");
        assert_eq!(
            own["values"],
            Folder::new().run(&format!("adjust {member} --wet --format json")).json()["values"]
        );
    }
}

#[test]
fn a_table_of_one_measured_piece() {
    let piece = ROW.replace("2 & wider", "2x8").replace("1_300_000", "1.3e6");
    let lookup = |top: &str, table: &str| with(&format!("{top}\n{table}"), "lookup SPF No.2 2x8");
    assert_eq!(lookup("depth_in = 8.5", &piece).json()["member"]["depth_in"], 8.5);
    assert_eq!(lookup("", &piece).json()["values"]["e"]["reference"], 1_300_000);
    lookup("depth_in = 8.51", &piece).refuses("at most 1/2 in over");
    lookup("breadth_in = 2", ROW).refuses("one size");
    lookup("not_for = ['damp']", &piece).refuses("flat, wet or overhangs");
    lookup("", &piece.replace("700", "700.5")).refuses("whole number of psi");
    lookup("", &piece.replace("700", "'700'")).refuses("a number with no quotes");
}

#[test]
fn a_species_one_slip_from_an_embedded_one_is_named() {
    let folder = Folder::new();
    let table = folder.read("examples/old-drawing.toml");
    folder.write("t.toml", table.replace("Old Fir", "Hem-Fur"));
    for (member, warned) in
        [("Hem-Fur 1200f", true), ("HF No.2", true), ("SPF+HF No.2", true), ("SPF No.2", false)]
    {
        let json = folder.run(&format!("lookup {member} 2x10 --materials t.toml --format json")).json();
        assert_eq!(
            json["warnings"].to_string().contains("Hem-Fur is one letter from Hem-Fir"),
            warned,
            "{member}"
        );
    }
}

#[test]
fn limits_that_the_first_release_wrote_as_warnings_are_enforced() {
    let (folder, table) = (Folder::new(), include_str!("saved/derived-0.1.0.toml"));
    let beam = |flags: &str| {
        folder.run(&format!(
            "check Barn Derived 2x10 --materials t.toml --format json --span 8ft --live 50plf {flags}"
        ))
    };
    folder.write("t.toml", table);
    assert_eq!(beam("").json()["member"]["depth_in"], 9);
    beam("--flat").refuses("wide face");
    beam("--wet").refuses("wet service");
    beam("--overhang-left 1ft").refuses("an overhang");
    folder.write("t.toml", table.replace("1.5 by 9 in", "2 by 10 in"));
    assert_eq!(beam("").json()["member"]["depth_in"], 9.25);
}
