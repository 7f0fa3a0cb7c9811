//! A report shows the values that each check took, and lists the options that a reader needs.

use latewood::Command::{self, Check, Size};
use latewood::report::{Format, Report};

use crate::design::BEAM;
use crate::support::run;

fn text(command: Command, member: &str, inputs: &str) -> String {
    let mut text = Vec::new();
    Report::new(Format::Text).write(&run(command, member, inputs), &mut text).unwrap();
    String::from_utf8(text).unwrap()
}

#[test]
fn only_a_check_that_bends_the_member_flatwise_shows_cfu() {
    for (inputs, flatwise, combined) in [
        ("moment_weak=9lb-ft; compression=9lb", 1, 1),
        ("moment_weak=0; moment=9lb-ft; compression=9lb", 1, 0),
        ("moment_weak=9lb-ft; moment=9lb-ft; fire_rating=1h", 1, 1),
    ] {
        let text = text(
            Check,
            BEAM,
            &format!("explain; duration=live; column_length=0; unbraced_length=0; {inputs}"),
        );
        let count = |symbol| text.matches(&format!("{symbol} = Fb·CF·Cfu = 900 × 1.200 × 1.100")).count();
        assert_eq!((count("Fb'"), count("Fb2'")), (flatwise, combined), "{text}");
    }
}

#[test]
fn the_case_and_the_char_are_shown_once() {
    let text =
        text(Check, "DFL No.1 8x12", "explain; span=9ft; dead=9plf; wind_uplift=900plf; fire_rating=1h");
    assert!(text.lines().next().unwrap().ends_with("0.6D + 0.6W (uplift)"), "{text}");
    assert_eq!(text.matches("aeff = 1.2·achar").count(), 1);
}

#[test]
fn sawn_lumber_shows_its_one_fb_under_a_negative_moment() {
    let text = text(Check, BEAM, "explain; duration=live; moment=-9lb-ft; unbraced_length=0");
    assert!(
        text.lines().any(|line| line.starts_with("Fb ") && line.contains(" 1.2") && line.ends_with("1,080")),
        "{text}"
    );
}

#[test]
fn over_twelve_options_of_a_product_are_cut_to_the_shallowest_of_each_width() {
    // Microllam is stocked 5.5, 7.25, 9.25 and 9.5 in deep, each in four counts of plies. Sawn lumber has 32 sizes.
    for (member, inputs, rows) in [
        ("LVL|Microllam 2.0E", "max_depth=9.25in", 12),
        ("LVL|Microllam 2.0E", "max_depth=9.5in", 4),
        ("DFL No.2", "", 32),
    ] {
        let text = text(Size, member, &format!("span=4ft; dead=9plf; {inputs}"));
        assert_eq!(
            text.lines()
                .filter(|line| line.ends_with("  D") && !line.starts_with(char::is_alphabetic))
                .count(),
            rows,
            "{text}"
        );
    }
}
