//! The user's own products.

use latewood::DesignValue::{Emin, Fb, Fc};
use latewood::{Adjusted, Answer, Command, ErrorCode, Materials, Species, Symbol, listing};

use crate::support::{close, float, request, says};

const LVL: &str = include_str!("../../../examples/lvl.toml");
const GLULAM: &str = "[[products]]\nspecies = 'Glulam'\ngrade = 'Mill 30F'\nwood = 'SP'\nfb = 3000\nfb_negative = 3000\n\
                      fv = 300\nfc_perp = 740\ne = 2.1e6\ne_weak = 1.7e6\ng = 0.55";

pub(super) fn own(table: &str) -> Materials {
    Materials::new().with_toml("mine.toml", table).unwrap()
}

#[track_caller]
fn adjust(table: &str, member: &str, inputs: &str) -> Adjusted {
    match request(member, inputs).unwrap().run(Command::Adjust, &own(table)).answer() {
        Ok(Answer::Adjust(adjusted)) => adjusted.clone(),
        other => panic!("{member}: {other:?}"),
    }
}

#[test]
fn the_example_is_ten_lines_and_is_enough() {
    assert_eq!(LVL.lines().count(), 10);
    for member in ["(2) 1-3/4x14 LVL 2.0E-2900|", "LVL|2.0E 2900|(2) 1.75x14", "||2-1.75x14 2.0E-2900"] {
        let header = adjust(LVL, member, "");
        close(float(header.fb()), 2900.0 * (12.0_f64 / 14.0).powf(0.111), 1e-6);
        // Appendix D, with no increase from apparent to true E.
        close(float(header.value(Emin)), 2e6 * (1.0 - 0.1645) / 1.66, 1e-5);
        assert!(!header.reference().is_given(Fc) && header.reference().table() == "mine.toml");
    }
    assert_eq!(listing::grades(&own(LVL), &Species::LVL)[0].grade.name(), "2.0E-2900");
    assert_eq!(adjust(&LVL.replace("2.0E-2900", "2.0E"), "1.75x12 LVL 2.0E|", "").fb(), 2900.into());
}

#[test]
fn with_no_exponent_depth_never_helps() {
    let table = LVL.replace("depth_exponent = 0.111", "");
    for (d, cv, warns) in [(6.0, 1.0, false), (12.0, 1.0, false), (24.0, 0.5_f64.powf(0.2), true)] {
        let adjusted = adjust(&table, &format!("LVL|2.0E-2900|3.5x{d}"), "");
        close(float(adjusted.factor(Fb, Symbol::CV).unwrap().value()), cv, 1e-6);
        assert_eq!(says(&adjusted.notes().warnings, "depth_exponent"), warns);
    }
}

#[test]
fn a_glulam_takes_the_rules_of_its_wood() {
    close(float(adjust(GLULAM, "5.125x24 GLB Mill 30F|", "").fb()), 3000.0 * 0.5_f64.powf(0.05), 1e-6);
    let western = GLULAM.replace("wood = 'SP'", "");
    close(float(adjust(&western, "5.125x24 GLB Mill 30F|", "").fb()), 3000.0 * 0.5_f64.powf(0.1), 1e-6);
}

#[test]
fn a_replaced_product_is_said() {
    let table = LVL.replace("2.0E-2900", "microllam 2.0e");
    let adjusted = adjust(&table, "1.75x12 Microllam 2.0E|", "");
    assert!(adjusted.fb() == 2900.into() && says(&adjusted.notes().warnings, "replaces"));
    assert_eq!(
        listing::grades(&own(&table), &Species::LVL).len(),
        listing::grades(&Materials::new(), &Species::LVL).len()
    );
}

#[test]
fn a_bad_row_is_refused_by_its_key() {
    for (table, from, to, named) in [
        (LVL, "fb = 2900", "fb = 29000", "fb"),
        (LVL, "e = 2_000_000", "e = 2.0", "e = 2"),
        (LVL, "fv = 285", "fvv = 285", "fvv"),
        (LVL, "fv = 285", "emin = 1_900_000", "emin"),
        (LVL, "fv = 285", "fb_negative = 2000", "fb_negative"),
        (LVL, "0.111", "9", "depth_exponent"),
        (LVL, "0.111", "nan", "depth_exponent"),
        (LVL, "depth_exponent = 0.111", "cv_max = 1.1", "cv_max"),
        (LVL, "\"LVL\"", "'CLT'", "CLT"),
        (LVL, "2.0E-2900", "No.2", "No.2"),
        (GLULAM, "e_weak = 1.7e6", "", "e_weak"),
        (GLULAM, "g = 0.55", "", "g is required"),
        (GLULAM, "fv = 300", "emin = 990_000", "emin"),
        (GLULAM, "fv = 300", "depth_exponent = 0.1", "depth_exponent"),
    ] {
        let error = Materials::new().with_toml("mine.toml", &table.replace(from, to)).unwrap_err();
        assert!(
            error.code() == ErrorCode::InvalidTable && error.to_string().contains(named),
            "{to}: {error}"
        );
    }
    assert!(Materials::new().with_toml("mine.toml", &format!("{GLULAM}\n{GLULAM}")).is_err());
}

#[test]
fn a_check_names_the_figure_that_the_file_lacks() {
    let fault = |table: &str, member: &str, inputs: &str| {
        let outcome = request(member, &format!("unbraced_length=0; {inputs}"))
            .unwrap()
            .run(Command::Check, &own(table));
        outcome.answer().err().map(|error| error.to_string())
    };
    let (lvl, glulam, beam) = ("3.5x14 LVL 2.0E-2900|", "5.125x12 Mill 30F|", "span=10ft; live=100plf");
    let without = |table: &str, key: &str| table.replace(&format!("\n{key} ="), "\n#");
    assert_eq!(fault(LVL, lvl, beam), None);
    assert_eq!(fault(&without(LVL, "fc_perp"), lvl, beam), None);
    assert_eq!(fault(&without(GLULAM, "fb_negative"), glulam, beam), None);
    for (table, member, inputs, key) in [
        (LVL.to_owned(), lvl, "span=10ft; live=1kip axial; vertical", "as fc in"),
        (LVL.to_owned(), lvl, "duration=live; tension=1kip", "as ft in"),
        (LVL.to_owned(), lvl, "duration=live; moment_weak=1kip-ft", "as fb_weak in"),
        (without(LVL, "fv"), lvl, beam, "as fv in"),
        (without(LVL, "fc_perp"), lvl, "span=10ft; live=100plf; bearing_length=3in", "as fc_perp in"),
        (
            without(GLULAM, "fb_negative"),
            glulam,
            "span=10ft; overhang_left=2ft; live=100plf",
            "as fb_negative in",
        ),
    ] {
        assert!(fault(&table, member, inputs).is_some_and(|error| error.contains(key)), "{inputs}");
    }
}

#[test]
fn a_row_under_a_symbol_answers_to_the_symbol_with_its_wood() {
    let table = GLULAM.replace("Mill 30F", "24F-V4").replace("'SP'", "'DF/DF'");
    for member in ["Glulam|24F-V4|5.125x18", "Glulam|24F-V4 DF/DF|5.125x18", "5-1/8x18 24F-V4 DF|"] {
        assert_eq!(adjust(&table, member, "").fv(), 300.into(), "{member}");
    }
}
