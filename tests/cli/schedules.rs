//! Bad rows, defaults, order, and where the results go.

use crate::files::adjust;
use crate::support::{Folder, records};

const MIXED: &str = "Floor\n\nMark,Species,Grade,Size,Notes\nJ1,SPF,2,2x8,\"a\nb\"\n\nJ2,SPF,No.9,2x8,\nJ3,\"SPF,2,2x8,\nJ4,SPF,2,2x8,\"c\"\n";

#[test]
fn a_bad_row_costs_no_other_and_has_its_spreadsheet_number() {
    let run = adjust(MIXED, "");
    run.refuses("4 members: 2 done, 2 not run");
    let rows = run.json().as_array().unwrap().clone();
    let seen: Vec<_> =
        rows.iter().map(|row| (row["row"].as_u64().unwrap(), row["error"]["code"].as_str())).collect();
    assert_eq!(seen, [(4, None), (6, Some("unknown-grade")), (7, Some("invalid-file")), (8, None)]);
    assert_eq!((&rows[1]["id"], &rows[1]["column"]), (&"J2".into(), &"Grade".into()));

    let text = Folder::new().feed("adjust --file -", MIXED.as_bytes()).out;
    let at = |words| text.find(words).unwrap();
    assert!(at("J1 ") < at("J2  ERROR row 6, column C") && at("J2  ERROR") < at("J4 "), "{text}");
    assert!(
        text.ends_with("4 members: 2 done, 2 not run.\n")
            && text.lines().all(|line| line.chars().count() <= 100)
    );

    let lines = adjust(
        "{\"species\":\"SPF\",\"grade\":2,\"size\":\"2x4\"}\n{oops\n7\n{\"species\":\"SPF\",\"grade\":2,\"size\":\"2x6\"}",
        "",
    );
    let failed: Vec<_> =
        lines.json().as_array().unwrap().iter().map(|row| row["error"].is_object()).collect();
    assert_eq!(failed, [false, true, true, false]);
}

#[test]
fn rows_win_over_flags_and_flags_over_defaults() {
    let file = "[defaults]\nduration = 'wind'\nsize = '2x4'\n[[member]]\n[[member]]\nduration = 'dead'\nmoisture_content = 12";
    let rows = adjust(file, "SPF No.2 --duration snow --wet").json();
    let factors = |row: usize| {
        ["CD", "CM"].map(|factor| rows[row]["values"]["fv"]["factors"][factor].as_f64().unwrap())
    };
    assert_eq!([factors(0), factors(1)], [[1.15, 0.97], [0.9, 1.0]]);
}

#[test]
fn a_long_schedule_keeps_its_order() {
    let rows: String =
        (0..6000).map(|n| format!("M{n},SPF,2,2x{}\n", if n % 1000 == 999 { 7 } else { 4 })).collect();
    let file = format!("id,species,grade,size\n{rows}");
    let results = records(&Folder::new().feed("lookup --file - --format csv", file.as_bytes()).out);
    assert_eq!(results.len(), 6000);
    for (n, row) in results.iter().enumerate() {
        assert_eq!((row["id"].clone(), row["error"].is_empty()), (format!("M{n}"), n % 1000 != 999));
    }
}

#[test]
fn a_users_text_is_never_a_formula() {
    let file = "id,species,grade,size,=Level,error\n=1+1,SPF,2,2x4,@SUM(A1),-2\n";
    let row = records(&Folder::new().feed("lookup --file - --format csv", file.as_bytes()).out).remove(0);
    assert_eq!(
        [&row["id"], &row["'=Level"], &row["error (input)"], &row["error"]],
        ["'=1+1", "'@SUM(A1)", "-2", ""]
    );
}

#[test]
fn output_is_whole_or_absent_and_never_the_input() {
    let (folder, good) = (Folder::new(), "species,grade,size\nSPF,2,2x4\n");
    folder.write("in.csv", good).write("out.csv", "earlier results");
    std::fs::hard_link(folder.path("in.csv"), folder.path("link.csv")).unwrap();
    for output in ["in.csv", "./examples/../in.csv", "link.csv"] {
        folder.run(&format!("adjust --file in.csv --output {output}")).refuses("would be overwritten");
    }
    let cut = format!("{good}{}{}", "SPF,2,2x4\n".repeat(3000), "x".repeat(2 << 20));
    folder.feed("adjust --file - --output out.csv", cut.as_bytes()).refuses("over the limit");
    assert_eq!((folder.read("in.csv").as_str(), folder.read("out.csv").as_str()), (good, "earlier results"));
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 4);
}

#[test]
fn the_schema_names_every_key() {
    let schema = Folder::new().run("schema").json();
    assert_eq!(schema["properties"].as_object().unwrap().len(), latewood::Key::all().len());
    assert_eq!(schema["properties"]["wet"]["type"][0], "boolean");
}

#[test]
fn a_default_length_wins_over_a_rows_bracing_unless_it_says_held() {
    let file = "species,grade,size,bracing\nSPF,2,2x10,ends\n";
    assert!(
        adjust(file, "--unbraced-length 12ft").json()[0]["values"]["fb"]["factors"]["CL"].as_f64()
            < Some(0.6)
    );
    adjust(file, "--unbraced-length 0").refuses("ends serves a nominal d/b up to 4");
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_and_an_interrupted_write() {
    use std::io::Write;
    let folder = Folder::new();
    for format in ["csv", "xlsx", "html"] {
        folder
            .run(&format!("check --file examples/house.csv --format {format} --output /dev/full"))
            .refuses("free space");
    }
    folder.write("out.csv", "earlier results");
    let files = || std::fs::read_dir(folder.path("")).unwrap().count();
    // The second starts as nohup would.
    for start in ["exec", "trap '' HUP; exec"] {
        let line = format!("{start} \"$0\" adjust --file - --output out.csv");
        let mut shell = std::process::Command::new("sh");
        shell.args(["-c", &line, env!("CARGO_BIN_EXE_latewood")]).current_dir(folder.path(""));
        let mut child = shell.stdin(std::process::Stdio::piped()).spawn().unwrap();
        let mut rows = child.stdin.take().unwrap();
        // The pipe holds far less than this, so the draft is being written by the time that it has all gone in.
        rows.write_all(format!("species,grade,size\n{}", "SPF,2,2x4\n".repeat(40_000)).as_bytes()).unwrap();
        assert_eq!(files(), 3);
        std::process::Command::new("sh").args(["-c", &format!("kill {}", child.id())]).status().unwrap();
        assert!(!child.wait().unwrap().success());
        assert_eq!((folder.read("out.csv").as_str(), files()), ("earlier results", 2));
    }
}

#[test]
fn a_default_that_is_set_aside_is_named() {
    let warnings = |file: &str, flags: &str| {
        let line = format!("check DFL 2 4x10 --file - --format json --span 8ft --duration live {flags}");
        Folder::new().feed(&line, file.as_bytes()).json()[0]["warnings"].to_string()
    };
    for (file, flags, said) in [
        ("id,moment\nA,1lb-ft", "--snow 9plf", "default for snow is not used"),
        ("id,dead\nA,9plf", "--moment 1lb-ft", "default for moment is not used"),
        ("dead,override\n9plf,Cr=1.1", "--override CM=0.5", "default for override is not used"),
        ("dead,override\n9plf,Fb.CM=0.9", "--override CM=0.5", "default for override is not used"),
    ] {
        assert!(warnings(file, flags).contains(said), "{file}");
    }
    assert!(!warnings("dead,override\n9plf,CM=0.9", "--override Fb.CM=0.5 --dead 1plf").contains("default"));
    adjust("id,load_case\nA,uniform", "DFL 2 2x10 --effective-length 20ft")
        .refuses("effective_length: replaces");
}
