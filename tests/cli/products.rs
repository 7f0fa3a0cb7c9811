//! Glulam and composite lumber in listings, pages and schedules.

use crate::support::{Folder, records, run};

const SCHEDULE: &str =
    "Mark,Size,Span (ft)\nJ1,2x10,12\nR1,5-1/8x24 GLB 24F-V4 DF,21\nH1,(2) 1-3/4x12 LVL 2.0E-2900,8\n";

#[test]
fn a_schedule_has_a_column_for_each_added_value() {
    let line = "adjust --file all.csv --species SYP --grade 2 --materials examples/lvl.toml --format csv";
    let rows = records(&Folder::new().write("all.csv", SCHEDULE).run(line).out);
    let column = |name: &str| rows.iter().map(|row| row[name].as_str()).collect::<Vec<_>>();
    assert_eq!(column("species"), ["Southern Pine", "Glulam", "LVL"]);
    // (12/24)^(1/10) is 0.933033.
    assert_eq!(column("fb_CV"), ["", "0.933033", "1"]);
    assert_eq!(column("fb_negative_adjusted_psi"), ["", "1726.11105", ""]);
    assert_eq!(column("fb_weak_reference_psi"), ["", "1450", ""]);
    assert_eq!(column("fc_adjusted_psi"), ["1300", "1650", ""]);
}

#[test]
fn every_page_shows_both_signs_and_leaves_a_missing_figure_blank() {
    for format in ["text", "markdown", "html"] {
        for command in ["lookup", "adjust"] {
            let page = run(&format!("{command} '5.125x12 24F-V4 DF' --format {format}")).out;
            assert!(page.contains("Fbx−") && page.contains("1,850"), "{page}");
        }
    }
    let page = run("adjust LVL 2.0E-2900 1.75x12 --materials examples/lvl.toml").out;
    assert!(page.lines().any(|line| line.starts_with("Fc  ") && line.ends_with('-')), "{page}");
}

#[test]
fn grades_are_listed_once_for_one_edition() {
    let count = |line: &str, grade: &str| {
        run(line).out.lines().filter(|row| row.starts_with(&format!("{grade}  "))).count()
    };
    assert_eq!([count("list grades SYP", "No.2"), count("list grades SYP", "Dense Structural 86")], [1, 0]);
    assert_eq!(count("list grades SYP --edition 2018", "Dense Structural 86"), 1);
    assert_eq!(
        [count("list grades GLB", "24F-V4 DF/DF"), count("list grades LVL", "Microllam 2.0E")],
        [1, 1]
    );
    let editions = |line: &str| {
        run(line)
            .json()
            .as_array()
            .unwrap()
            .iter()
            .all(|entry| entry["editions"].to_string().contains("2024"))
    };
    assert!(
        !editions("list grades SYP --format json")
            && editions("list grades SYP --format json --edition 2024")
    );
    run("list grades SYP --edition 1997").refuses("2018");
}

#[test]
fn products_are_listed_with_their_family_and_tables() {
    let species = run("list species --format json").json();
    let products = species.as_array().unwrap().iter().filter(|entry| entry["family"] != "sawn");
    assert_eq!(
        products.map(|entry| entry["species"].as_str().unwrap()).collect::<Vec<_>>(),
        ["Glulam", "LVL", "PSL", "LSL"]
    );
    let tables = records(&run("list tables --format csv").out);
    assert!(tables.iter().any(|row| row["Table"] == "5A" && row["Editions"] == "2024, 2018"));
}

#[test]
fn spruce_pine_shows_its_conversion() {
    // Mixed Southern Pine No.2 2x8 has an Fb of 925.
    let page = run("lookup 'Spruce Pine' No.2 2x8").out;
    assert!(
        page.lines().any(|line| line.split_whitespace().eq(["Fb", "925", "0.78", "721.5", "700"])),
        "{page}"
    );
}
