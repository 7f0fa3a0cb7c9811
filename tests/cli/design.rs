//! `check`, `size` and `span` on the command line.

use crate::support::{Folder, records, run};

const JOIST: &str = "DFL No.2 2x10 --spacing 16in --dead 10psf --live 40psf --repetitive --unbraced-length 0";

#[test]
fn the_verdict_leads_and_sets_the_exit_code() {
    for (line, code, lead) in [
        (format!("check {JOIST} --span 14ft"), 0, "PASS  ratio 0.8"),
        (format!("check {JOIST} --span 16ft"), 1, "FAIL  ratio 1.1"),
        (format!("size {JOIST} --span 14ft"), 0, "PASS  the lightest size is 2x10"),
        (format!("size {JOIST} --span 30ft --max-depth 6in"), 1, "FAIL  no size passes"),
        ("span SYP No.2 2x10 --spacing 16in --dead 10psf --live 40psf".to_owned(), 0, "Longest span 14-0"),
        // A hair over 747.5 psi on 8.25 in² must not read as 1.000.
        ("check DFL No.2 2x6 --tension 6167lb --duration live".to_owned(), 1, "FAIL  ratio 1.001"),
        (
            "check DFL No.2 2x4 --compression 1lb --duration live --span 9ft".to_owned(),
            1,
            "FAIL  compression: too slender",
        ),
    ] {
        for extra in ["", "--explain", "--explain --units si"] {
            let run = run(&format!("{line} {extra}"));
            assert!(run.code == code && (extra.contains("si") || run.out.starts_with(lead)), "{run:?}");
            assert!(run.out.lines().all(|line| line.chars().count() <= 100), "{}", run.out);
        }
    }
}

#[test]
fn a_schedule_may_mix_forces_and_loads() {
    let file = "id,size,span_ft,dead_plf,dead (psf),moment_lb_ft\nA,4x10,10,100,,\nB,2x4,,,,900\n";
    let line = "check DFL No.2 --file - --duration snow --unbraced-length 0 --format csv";
    let run = Folder::new().feed(line, file.as_bytes());
    let rows = records(&run.out);
    assert_eq!(
        (run.code, [&rows[0]["pass"], &rows[0]["combination"], &rows[1]["pass"]].map(String::as_str)),
        (1, ["true", "D", "false"])
    );
    assert!(rows[0]["assumptions"].contains("no use of duration"));
    Folder::new()
        .feed(line, format!("{file}C,4x10,10,100,10,\n").as_bytes())
        .refuses("another column gives the same input");
}

#[test]
fn a_span_table_is_a_list_of_answers_in_every_format() {
    let line = "span SYP --dead 10psf --live 40psf --format";
    assert_eq!(run(&format!("{line} json")).json()[79]["spacing_in"], 24);
    assert_eq!(
        (run(&format!("{line} jsonl")).out.lines().count(), records(&run(&format!("{line} csv")).out).len()),
        (80, 80)
    );
    let file = Folder::new().feed(&format!("{line} json --file -"), b"id,grade\nA,No.1\nB,No.2\n").json();
    assert_eq!((file.as_array().unwrap().len(), &file[20]["id"]), (40, &"B".into()));
}

#[test]
fn the_example_house_stands() {
    for command in ["check", "size"] {
        let of = |name| run(&format!("{command} --file examples/house.{name} --format csv"));
        let ratios = |name| records(&of(name).out).iter().map(|row| row["ratio"].clone()).collect::<Vec<_>>();
        assert_eq!((of("csv").code, ratios("csv")), (0, ratios("toml")));
    }
}
