//! Schedules as people lay them out: each gives the answers of the plain one, or an error that names the cause.

use serde_json::{Value, json};

use crate::files::adjust;
use crate::support::{Folder, Run};

const HEADER: &str = "Mark,Species,Grade,Size,Span (ft),Spacing (in),Dead (psf),Live (psf),Snow (psf),Wet,Incised,Repetitive,Lu (ft)";
const J1: &str = "J1,DF-L,No.2,2x10,12.5,16,10,40,,N,N,Y,0";
const J2: &str = "J2,Hem-Fir,No.2,2x8,11,16,10,40,,Y,Y,Y,0";
const R1: &str = "R1,SPF,No.1,2x10,13,24,15,,30,N,N,Y,0";

pub fn check(file: impl AsRef<[u8]>, flags: &str) -> Run {
    Folder::new().feed(&format!("check --file - --format json {flags}"), file.as_ref())
}

/// J2 fails, and the others pass.
#[track_caller]
pub fn assert_plain(run: &Run) {
    let answers = |run: &Run| -> Vec<Value> {
        run.json()
            .as_array()
            .unwrap()
            .iter()
            .map(|row| json!([row["id"], row["member"], row["checks"]]))
            .collect()
    };
    assert_eq!(run.code, 1, "{run:?}");
    assert_eq!(answers(run), answers(&check([HEADER, J1, J2, R1].join("\n"), "")), "{run:?}");
}

#[test]
fn headers_of_several_rows() {
    for top in [
        "Mark,Species,Grade,Size,Span (ft),Spacing (in),Loads (psf),,,Conditions,,,Lu (ft)\n,,,,,,Dead,Live,Snow,Wet,Incised,Repetitive,",
        ",,,,,,Loads (psf),,,Conditions,,,Unbraced\nMark,Species,Grade,Size,Span (ft),Spacing (in),Dead,Live,Snow,Wet,Incised,Repetitive,Length (ft)",
        "Mark,Species,Grade,Size,Span,Spacing,Dead,Live,Snow,Wet,Incised,Repetitive,Unbraced\n,,,,,,Load,Load,Load,Service,,Use,Length\n,,,,ft,in,psf,psf,psf,,,,ft",
        "Mark #,Species,Grade,Size,Span,Spacing,Dead,Live,Snow,Wet,Incised,Repetitive,Lu\nText,-,-,(nominal),(ft),(in),(psf),(psf),(psf),Y/N,,,(ft)",
        &format!("Species:,DF-L,Grade:,No.2,Duration:,live,Wet:,\n{HEADER}"),
        &format!("Species,DF-L,Grade,No.2,Duration,live\nDead load,10 psf\n\n{HEADER}"),
        &format!("Roof\n{}", HEADER.replace("Mark", "Member No.")),
    ] {
        assert_plain(&check([top, J1, J2, R1].join("\n"), ""));
        assert_plain(&check(
            [top, J1, J2, "", top.rsplit("\n\n").next().unwrap(), R1]
                .join("\n")
                .replace("\n\nSpecies:,DF-L,Grade:,No.2,Duration:,live,Wet:,", ""),
            "",
        ));
    }
}

#[test]
fn a_second_header_is_never_read_under_the_first() {
    let first = "Mark,Species,Grade,Size,Span (m),Spacing (mm),Dead (kN/m2),Snow (kN/m2),Lu (m)";
    let row = "R1,SPF,2,2x10,4.8,400,0.5,1.9,0";
    for second in
        [first.replace("Snow", "Live"), format!("\n{first},Cost 2024"), ",,,,ft,in,psf,psf,ft".into()]
    {
        // The last is past the rows that are read ahead.
        for rows in [1, 2500] {
            let run = adjust(format!("{first}\n{}{second}\n{row}", format!("{row}\n").repeat(rows)), "");
            let results = run.json();
            assert!(results[rows - 1]["error"].is_null());
            assert!(
                results[rows + 1]["error"]["message"].as_str().unwrap().contains("second header"),
                "{second}"
            );
        }
    }
}

#[test]
fn rows_that_are_no_members_are_named_once() {
    for aside in [
        "FLOOR",
        "Level 2",
        "Total,,,,36.5",
        "Grand total: 4",
        ",,,Subtotal,23.5,,20,80",
        "* All 2x10 lumber is kiln dried.",
        "Notes:,See the general notes for nailing",
        "1. Verify spans in the field",
        "4,,,,0,,0,0,-,N,FALSE,,0",
        ",,,,,16,,,,N,N,Y,0",
    ] {
        let run = check([HEADER, J1, aside, J2, R1].join("\n"), "");
        assert_plain(&run);
        assert_eq!(
            (run.err.matches("passed over").count(), run.err.contains("row 3 \"")),
            (1, true),
            "{run:?}"
        );
    }
}

#[test]
fn a_row_that_might_be_a_member_is_not_passed_over() {
    for row in [
        "J5",
        "Beam 3",
        "Ridge,,,,14",
        ",,,,,,,40",
        ",,,2x8",
        ",SPF",
        ",Sprice",
        "J5;SPF;2;2x8",
        "J5,,,,,,,,,Y",
    ] {
        check([HEADER, J1, row].join("\n"), "").refuses("row 3");
    }
    // With the rest from flags, a label alone is a whole member.
    let rows = adjust("Mark,Wet\nKitchen\nTotal Wine header,Y", "SPF 2 2x8").json();
    assert_eq!((&rows[0]["id"], &rows[1]["id"]), (&json!("Kitchen"), &json!("Total Wine header")));
}

/// Whatever is put between the members, each of them is still run.
#[test]
fn no_mix_of_other_rows_costs_a_member() {
    let others = ["", ",,,", "ROOF", "Total,,,,9", "* See plan", "-,-,-", HEADER];
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..15 {
        let mut rows = vec![HEADER, J1, J2, R1];
        for _ in 0..4 {
            rows.insert(random.usize(1..=rows.len()), random.choice(others).unwrap());
        }
        assert_plain(&check(rows.join("\n"), ""));
    }
}

#[test]
fn marks_for_none_and_for_yes() {
    let j2 = "J2,Hem-Fir,No.2,2x8,11,16 oc,10,40,N/A,☑,✔\u{fe0f},√,0";
    assert_plain(&check([HEADER, "J1,DF-L,No.2,2x10,12.5,16,10,40,—,☐,n/a,Y,0", j2, R1].join("\n"), ""));
}

#[test]
fn forces_never_pass_through() {
    for column in ["M2", "V3", "Mz", "Fx", "wDL", "PLL", "Max M", "Torsion"] {
        let file = |cell| format!("{HEADER},{column}\n{J1},{cell}");
        check(file("-1.9"), "").refuses(&format!("under \"{column}\""));
        assert_eq!(check(file("1.9"), &format!("--keep '{column}'")).code, 0);
        // None of these is a force that would go unchecked.
        assert_eq!(
            [check(file("0.0"), "").code, check(file("ok"), "").code, adjust(file("1.9"), "").code],
            [0; 3]
        );
    }
}

#[test]
fn a_column_that_may_bear_on_the_answer_warns() {
    for (column, key) in [
        ("Slope", "roof_slope"),
        ("Pitch", "roof_slope"),
        ("Exterior", "wet"),
        ("PT", "treated"),
        ("Green", "wet"),
        ("Notched", "notch_depth"),
        ("Eccentricity", "eccentricity_strong"),
        ("Rating", "fire_rating"),
        ("Species/Grade", "species"),
    ] {
        let file = format!("{HEADER},{column}\n{J1},6\n{R1},\n{R1},-");
        let warned = |flags: &str| {
            let run = check(&file, flags);
            assert_eq!(run.code, 0, "{run:?}");
            [0, 1, 2].map(|row| run.json()[row]["warnings"].to_string().contains(&format!("Use {key}")))
        };
        assert_eq!(
            (warned(""), warned(&format!("--keep {column}"))),
            ([true, false, false], [false; 3]),
            "{column}"
        );
    }
    let inches = adjust("species,grade,size,Lu (ft),,Wet\nSPF,2,2x4,4,6,N", "").json();
    assert!(inches[0]["warnings"][0].as_str().unwrap().contains("part of \"Lu (ft)\""));
}

#[test]
fn an_export_is_told_what_to_rename() {
    let etabs = check("TABLE: Element Forces\nFrame,P,V2,M3\nText,Kip,Kip,Kip-ft\n1,-5.2,0.4,1.1", "");
    etabs.refuses("\"Frame\", \"P\", \"V2\" and \"M3\"");
    etabs.refuses("moment_weak");
    check("Mark\tFamily and Type\tLength\nJ1\tDimension Lumber: 2x10\t12", "").refuses("looks like span or");
}

#[test]
fn revit_names_the_size() {
    let file = |family| format!("Mark\tFamily and Type\tCount\nJ1\t{family}: 2x10\t4\nGrand total: 4");
    let run = adjust(file("Dimension Lumber"), "SPF No.2");
    assert_eq!((run.code, &run.json()[0]["member"]["size"]), (0, &json!("2x10")));
    assert_eq!(adjust(file("Dimension Lumber"), "SPF No.2 2x6").json()[0]["member"]["size"], "2x6");
    adjust(file("Laminated Veneer Lumber"), "SPF No.2").refuses("row 2");
}

#[test]
fn a_callout_may_stand_in_one_column() {
    let member = |file: &str, flags| adjust(file, flags).json()[0]["member"].clone();
    let plain = member("species,grade,size\nDFL,2,(2) 2x12", "");
    for (file, flags) in [
        ("Mark,Species/Grade,Size\nH1,DF#2,(2) 2x12", ""),
        ("Mark,Species & Grade,Size\nH1,DF-L No.2,(2) 2x12", "--species SPF --grade 1"),
        ("Mark,Member\nH1,(2) 2x12 DF#2", ""),
        ("Member,Material,Type\nH1,DF #2,DBL 2x12", ""),
        ("Member,Material\n(2) 2x12 DF#2,Wood", ""),
        ("Mark,Family and Type\nH1,Dimension Lumber: (2) 2x12", "DF#2"),
        // These run without the column, so it is only a label, or passes through.
        ("Member,Material,Size\n2x4 SPF#1,SPF,(2) 2x12", "DF#2"),
        ("Member,Wet\n2x4 SPF#1,\nKitchen", "'(2) 2x12 DF#2'"),
    ] {
        let run = adjust(file, flags);
        assert_eq!((run.code, &run.json()[0]["member"]), (0, &plain), "{file}");
        assert!(!run.err.contains("passed over"), "{run:?}");
    }
    let warnings = |file, flags| adjust(file, flags).json()[0]["warnings"].to_string();
    assert!(warnings("Material,Size\nSPF,2x4", "DF#2").contains("Use species and grade"));
    assert_eq!(warnings("Species/Grade,Size\nSPF#2,2x4", ""), "[]");
}

#[test]
fn a_cell_may_have_any_number_of_lines() {
    for note in ["See S-2.\nTypical at grids 1, 2, 3, 4, and 5".to_owned(), "line\n".repeat(5000) + "end"] {
        let run =
            adjust(format!("Mark,Species,Grade,Size,Notes\nJ1,SPF,2,2x10,\"{note}\"\nJ2,SPF,2,2x8,"), "");
        assert_eq!((&run.json()[0]["columns"]["Notes"], &run.json()[1]["row"]), (&json!(note), &json!(3)));
    }
    // An inch mark does not close the quotation mark of the row before.
    let stray = adjust("Mark,Species,Grade,Size,Notes\nJ1,SPF,2,2x10,\"See\nJ2,SPF,2,2x8,cut 6\"", "").json();
    assert_eq!((&stray[0]["error"]["code"], &stray[1]["id"]), (&json!("invalid-file"), &json!("J2")));
}

#[test]
fn the_limit_on_a_line_holds_for_json_lines() {
    let line = |length: usize| format!("{{\"id\":\"{}\"}}\n", "a".repeat(length - 9));
    let run = |length| adjust(line(10) + &line(length), "SPF 2 2x4");
    assert_eq!(run(1 << 20).code, 0);
    run((1 << 20) + 1).refuses("line 2 is over the limit of 1 MB");
}

#[test]
fn a_species_alone_in_its_row_is_a_member_however_long_its_name() {
    let folder = Folder::new();
    let listed = folder.run("list species --format json").json();
    let names: Vec<_> = listed.as_array().unwrap().iter().map(|entry| entry["species"].to_string()).collect();
    assert!(names.iter().any(|name| name.split(' ').count() > 5));
    let rows = |file: String| {
        folder
            .feed("lookup --file - --grade No.2 --size 2x6 --format jsonl", file.as_bytes())
            .out
            .lines()
            .count()
    };
    for header in ["species", "species,Notes"] {
        assert_eq!(rows(format!("{header}\n{}\n", names.join("\n"))), names.len(), "{header}");
    }
    // With one column, a title cannot be told from a species of the user's own.
    assert_eq!(rows("species\nSPF\nOld Deck Fir\n".to_owned()), 2);
}

#[test]
fn a_group_that_changes_a_heading_is_not_dropped() {
    let flags = "--species DF --grade No.2";
    for (file, named) in [
        ("Mark,Size,Cantilever,Loads (plf),\n,,Span,Dead,Live\nP1,4x10,6ft,100,200", "Cantilever Span"),
        (",,Cantilever,Loads (plf),\nMark,Size,Span,Dead,Live\nP1,4x10,6ft,100,200", "Cantilever Span"),
        (",,,Uplift (plf)\nMark,Size,Span,Wind\nR1,2x10,16ft,80", "Uplift Wind"),
        (",,,Weak Axis\nMark,Size,Duration,Moment\nG1,4x10,live,3000lb-ft", "Weak Axis Moment"),
        (",,,Axial (plf),\nMark,Size,Span,Dead,Live\nS1,2x6,9ft,400,600", "Axial Dead"),
        (",,Cantilevered\nMark,Size,Span\nP1,4x10,6ft", "Cantilevered Span"),
        (",,,Y-Y Axis\nMark,Size,Duration,Moment\nG1,4x10,live,3000lb-ft", "Y-Y Axis Moment"),
        (",,,Top,Bottom\nMark,Size,Span,Lu (ft),Lu (ft)\nS1,2x6,9ft,0,9", "Bottom unbraced length"),
    ] {
        let run = check(file, flags);
        assert!(run.code == 2 && run.err.contains(named), "{run:?}");
    }
    for file in [
        "Cantilever deck beams\nMark,Size,Span,Dead\nP1,4x10,6ft,100plf",
        ",,,,Axial (lb)\nMark,Size,Span,Duration,Compression\nP1,4x10,6ft,live,900",
        ",,,Axial Loads\nMark,Size,Span,Dead\nP1,4x10,6ft,900lb axial",
        "Project:,Overhang deck\nMark,Size,Span,Dead\nP1,4x10,6ft,100plf",
        ",,,Overhang,\nMark,Size,Span,Right (ft),Dead (plf)\nP1,4x10,6ft,1,100",
    ] {
        assert_eq!(check(file, flags).code, 0, "{file}");
    }
}

#[test]
fn a_default_that_prevails_over_what_a_row_says_warns() {
    let joist = "--grade No.1 --span 9ft --dead 40plf";
    for (file, flags, said) in [
        ("Mark,Member,Size\nJ1,2x10 SPF #2,2x10", "--species DF", "Member"),
        ("Mark,Description\nJ1,2x8 SPF #2", "--species DF --size 2x10", "Description"),
        ("Species,Size,Bracing\nDF,2x12,none", "--unbraced-length 16in", "bracing"),
    ] {
        let warnings = check(file, &format!("{joist} {flags}")).json()[0]["warnings"].to_string();
        assert!(warnings.contains(said), "{file}: {warnings}");
    }
    let repeated = check("Type,Size\n2x10,2x10", &format!("{joist} --species DF"));
    assert_eq!(repeated.json()[0]["warnings"], json!([]));
}
