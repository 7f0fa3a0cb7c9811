//! The short help fits a screen and is true; the long help has every key.

use latewood::{Command, Key, Preset};

use crate::support::run;

#[test]
fn the_short_help_fits_a_screen_and_its_flags_and_examples_are_real() {
    for command in Command::ALL {
        let (brief, all) = (run(&format!("{command} --help")).out, run(&format!("{command} --help-all")).out);
        assert!(
            brief.lines().count() <= 30 && brief.lines().all(|line| line.chars().count() <= 100),
            "{brief}"
        );
        let flags = |help: &str| -> Vec<String> {
            let words = help.split([' ', ',', ';', '[', '\n']);
            words.filter(|word| word.starts_with("--")).map(str::to_owned).collect()
        };
        let listed = flags(all.split("Examples:").next().unwrap());
        assert!(flags(&brief).iter().all(|flag| listed.contains(flag)), "{brief}");
        for key in Key::all().iter().filter(|key| key.is_used_by(*command)).map(Key::name) {
            let is_positional = ["species", "grade", "size"].contains(&key);
            assert!(is_positional || listed.contains(&format!("--{}", key.replace('_', "-"))), "{key}");
        }
        for example in brief.lines().filter_map(|line| line.strip_prefix("  latewood ")) {
            assert_eq!(run(example).code, 0, "{example}");
        }
    }
    let brief = run("check -h").out;
    assert!(Preset::ALL.iter().all(|preset| brief.contains(preset.name())));
}

#[test]
fn a_failure_leads_with_the_default_that_decides_it_and_then_the_fixes() {
    let run = run("check DFL No.2 2x10 --span 14ft --spacing 16in --dead 10psf --live 40psf");
    let lines: Vec<_> = run.out.lines().collect();
    assert!(
        run.code == 1 && lines[0].starts_with("FAIL") && lines[1].contains("unbraced_length 0"),
        "{run:?}"
    );
    assert!(lines[2].contains("CL") && run.out.contains("plies 2"), "{run:?}");
}
