//! Formats, flags and manners.

use serde_json::json;

use crate::support::*;

const JOIST: &str = "adjust 'Southern Pine' No.2 2x10 --duration snow --repetitive";

#[test]
fn json_has_the_promised_paths() {
    let adjusted = run(&format!("{JOIST} --id J1 --units si --format json")).json();
    let factors = json!({ "CD": 1.15, "CM": 1, "Ct": 1, "CL": 1, "CF": 1, "Cfu": 1, "Ci": 1, "Cr": 1.15 });
    assert_eq!(adjusted["values"]["fb"], json!({ "reference": 800, "adjusted": 1058, "factors": factors }));
    assert_eq!(adjusted["id"], "J1");
    let member = json!({ "species": "Southern Pine", "grade": "No.2", "size": "2x10", "plies": 1,
        "breadth_in": 1.5, "depth_in": 9.25, "edition": "2024", "rules_edition": "2018", "table": "4B" });
    member.as_object().unwrap().iter().for_each(|(key, value)| assert_eq!(&adjusted["member"][key], value));
    assert!(adjusted["assumptions"].is_array() && adjusted["warnings"] == json!([]));
    assert_eq!(run("lookup SYP 2 2x10 --format jsonl").json()["values"]["fb"], json!({ "reference": 800 }));
}

#[test]
fn explain_gives_clause_reason_and_working() {
    let line = "adjust DFL SS 4x16 --unbraced-length-ft 20 --load-case center-point --explain";
    let cl = &run(&format!("{line} --format json")).json()["values"]["fb"]["explain"]["CL"];
    assert_eq!((&cl["clause"], &cl["working"][0]["formula"]), (&json!("3.3.3"), &json!("1.37·lu + 3·d")));
    assert!(run(line).out.contains("le = 1.37·lu + 3·d = 1.37 × 240 + 3 × 15.25 = 374.6 in"));
    assert!(run(&format!("{line} --units si")).out.contains("1.37 × 6,096 + 3 × 387.4 = 9,514 mm"));
}

#[test]
fn every_format_has_the_answer() {
    assert!(run(JOIST).out.contains("1,058"));
    assert!(run(&format!("{JOIST} --units si")).out.contains("7.295"));
    assert!(run(&format!("{JOIST} --format markdown")).out.contains("| Fb | 800 | 1.15 |"));
    let row = &records(&run(&format!("{JOIST} --format csv")).out)[0];
    assert_eq!([&row["fb_adjusted_psi"], &row["fb_Cr"], &row["fb_KF"]], ["1058", "1.15", ""]);
    assert_eq!(records(&run("lookup SYP 2 2x10 --format csv").out)[0]["area_in2"], "13.875");
    for (listing, column, first) in [
        ("species", "Species", "Alaska Cedar"),
        ("grades SPF", "Grade", "Select Structural"),
        ("sizes", "Size", "2x2"),
        ("tables", "Table", "4A"),
    ] {
        assert_eq!(records(&run(&format!("list {listing} --format csv")).out)[0][column], first);
        assert_eq!(run(&format!("list {listing} --format json")).json()[0][column.to_lowercase()], first);
    }
}

#[test]
fn text_fits_100_columns() {
    let busy = "adjust 'Southern Pine - Misiones Argentina, Free of Heart Center and Medium Grain Density' SS '(3) 2x8' \
                --method lrfd --wet --unbraced-length 9ft --column-length 9ft --fire-retardant 0.85 --explain";
    for line in [
        busy,
        "list species",
        "list grades SYP",
        "list sizes --units si",
        "list tables",
        "--help",
        "adjust --help",
        "check --help",
        "check --help-all",
    ] {
        let run = run(line);
        assert!(run.code == 0 && run.out.lines().all(|line| line.chars().count() <= 100), "{run:?}");
    }
}

#[test]
fn a_users_text_stays_text() {
    let with = |format: &str| run(&format!("{JOIST} '--id==<b>|*x*\u{1b}[2J' --format {format}")).out;
    assert!(!with("text").contains('\u{1b}'));
    assert!(with("markdown").contains(r"=&lt;b&gt;\|\*x\*"));
    assert!(records(&with("csv"))[0]["id"].starts_with("'="));
}

#[test]
fn flags() {
    let cm = |flag: &str| {
        run(&format!("adjust DFL SS 2x6 {flag} --format json")).json()["values"]["fb"]["factors"]["CM"]
            .clone()
    };
    assert_eq!([cm("--wet"), cm("--wet=false")], [json!(0.85), json!(1)]);
    assert_eq!(run("adjust --wet --species DFL --grade SS --size 2x6").code, 0);
    run("adjust DFL SS 2x6 --wett").refuses("--wet");
    run("adjust DFL SS 2x6 --unbraced-length -3ft").refuses("negative");
    run("adjust DFL SS 2x6 --unbraced-length ''").refuses("empty");
    run("adjust DFL SS 2x6 --format pdf").refuses("markdown");
    run("adjust DFL SS").refuses("size");
    run("list grades Oak").refuses("Red Oak");
    assert!(run("adjust DFL SS 2x7 --format json").out.is_empty());
    assert!(run("completions bash").out.contains("--unbraced-length"));
}

#[test]
fn output_takes_its_format_from_the_extension_and_spares_a_file_on_error() {
    let folder = Folder::new();
    assert_eq!(folder.run(&format!("{JOIST} --output joist.md")).out, "");
    let written = folder.read("joist.md");
    assert!(written.starts_with("## Southern Pine"));
    folder.run("adjust SYP 2 2x7 --output joist.md").refuses("2x7");
    assert_eq!(folder.read("joist.md"), written);
    folder.write("joist.doc", "mine").run(&format!("{JOIST} --output joist.doc")).refuses("extension");
    folder.run(&format!("{JOIST} --output missing/joist.md")).refuses("missing/joist.md");
}

#[test]
fn colour_is_for_terminals_that_want_it() {
    let colored = |variables: &[&str]| {
        let folder = Folder::new();
        folder
            .command(JOIST)
            .envs(variables.iter().map(|name| (name, "1")))
            .output()
            .unwrap()
            .stdout
            .contains(&0x1b)
    };
    assert_eq!(
        [colored(&[]), colored(&["CLICOLOR_FORCE"]), colored(&["CLICOLOR_FORCE", "NO_COLOR"])],
        [false, true, false]
    );
}

#[test]
fn a_closed_pipe_ends_quietly() {
    for line in [JOIST, "list sizes --format json", "list sizes --format csv", "completions zsh"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let folder = Folder::new();
        let output = folder.command(line).stdout(writer).output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    }
}

#[test]
fn a_closed_pipe_leaves_the_exit_code_of_the_whole_schedule() {
    let folder = Folder::new();
    // A 2x10 has S = 21.39 in³ and Fb' = 990 psi, so it takes 1,765 lb-ft.
    for (last, code) in [("1000lb-ft", 0), ("9000lb-ft", 1), ("much", 2)] {
        for (rows, format) in [(1, "text"), (1, "html"), (1, "xlsx"), (600, "csv"), (600, "jsonl")] {
            folder.write("m.csv", format!("moment\n{}{last}\n", "1000lb-ft\n".repeat(rows)));
            let (reader, writer) = std::io::pipe().unwrap();
            drop(reader);
            let line = format!(
                "check DFL 2 2x10 --duration live --unbraced-length 0 --file m.csv --format {format}"
            );
            let output = folder.command(&line).stdout(writer).output().unwrap();
            assert_eq!(output.status.code(), Some(code), "{format}: {output:?}");
        }
    }
}

#[test]
fn both_editions_are_shown() {
    let folder = Folder::new();
    folder.write("m.csv", "size\n2x8\n");
    let out = |line: &str| folder.run(&format!("{line} --edition 2005")).out;
    for line in ["adjust SP 2 2x8", "adjust SP 2 --file m.csv", "span SP --dead 10psf --live 40psf"] {
        let text = out(line);
        assert!(text.contains("2005 Supplement") && text.contains("NDS 2018"), "{text}");
    }
    assert!(out("adjust SP 2 2x8 --format html").contains("NDS 2018"));
    let row = &crate::support::records(&out("adjust SP 2 2x8 --format csv"))[0];
    assert_eq!((&*row["edition"], &*row["rules_edition"]), ("2005", "2018"));
}

#[test]
fn a_member_is_named_in_any_order_with_or_without_quotes() {
    let json = |words: &str| run(&format!("adjust {words} --format json")).json();
    for words in [
        "'2x10 SYP #2'",
        "2x10 SYP '#2'",
        "2x10 SYP 2",
        "Southern Pine No. 2 2 x 10",
        "'SYP #2' 2x10",
        "2x10 --species SYP --grade 2",
        "SYP --grade 2 --size 2x10",
        "SYP 2.0 2x10",
    ] {
        assert_eq!(json(words), json("SP 2 2x10"), "{words}");
    }
    let rows = "id,size\nJ1,2x8 HF No.2\nJ2,2x8\n";
    let members = Folder::new().feed("lookup DF No.1 --file - --format json", rows.as_bytes()).json();
    assert_eq!([0, 1].map(|row| members[row]["member"]["grade"].clone()), ["No.2", "No.1"]);
}

#[test]
fn slips_in_typing_get_their_own_fix() {
    for (line, words) in [
        ("adjust Southern Pine 2 2x10", "Write a grade as No.2"),
        ("adjust SP 2 2x10 --wet false", "--wet=false"),
        ("adjust SP 2 2x10 --species DF", "species"),
        ("adjust SP 2 2x10 --lu 4ft", "the flag is --unbraced-length"),
        ("adjust SP 2 2x10 --unbraced-length 12-6", "write 12'-6\""),
        ("adjust SP 2 2x10 --temperature 9furlongs", "Use °F or °C"),
        ("adjust SP 2 40x240", "in inches"),
        ("span ES-LP --dead 10psf --live 40psf", "grade: the usual table"),
    ] {
        run(line).refuses(words);
    }
}
