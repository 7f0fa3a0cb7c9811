//! Which members a list of candidates stands for, and in what order.

use latewood::{
    Answer, Candidates, Command, Conditions, Grade, Length, LineLoad, Loads, Size, Sizing, Species,
};

use super::notes::come_and_go;
use crate::support::{lookup, refused, run};

const LIGHT: &str = "span=4ft; dead=9plf; unbraced_length=0";

fn names(sizing: &Sizing) -> Vec<String> {
    sizing.options().map(|option| option.member().to_string()).collect()
}

#[track_caller]
fn options(member: &str, inputs: &str) -> Vec<String> {
    match run(Command::Size, member, &format!("{LIGHT}; {inputs}")).answer() {
        Ok(Answer::Size(sizing)) => names(sizing),
        other => panic!("{member}; {inputs}: {other:?}"),
    }
}

#[test]
fn a_list_built_in_code() {
    let (ripped, size) = (lookup("DFL No.2 2x10", "breadth=1.25in"), Size::new(2, 6).unwrap());
    let loads = Loads::new().span(Length::feet(4.0)).dead(LineLoad::plf(9.0));
    let select = |list: Candidates| ripped.member().select_size(&Conditions::new(), &loads, &list).unwrap();
    // Five depths of 2x in four counts of plies, five of 4x, four of 6x and three of 8x.
    assert_eq!(select(Candidates::stock()).options().count(), 20 + 5 + 4 + 3);
    let mixed =
        select(Candidates::new().with(size, 1).with_size_of(Species::SOUTHERN_PINE, Grade::NO_1, size, 2));
    assert_eq!(names(&mixed), ["Douglas Fir-Larch No.2 2x6", "Southern Pine No.1 (2) 2x6"]);
    assert_eq!(mixed.best().adjusted().reference().section().breadth(), Length::inches(1.5));
    let pine = select(Candidates::new().with_stock_of(Species::SOUTHERN_PINE, Grade::NO_1));
    assert_eq!(names(&pine)[0], "Southern Pine No.1 2x4");
}

#[test]
fn laid_flat_the_depth_is_that_of_the_stack() {
    assert_eq!(
        options("DFL No.2", "flat; max_depth=3in; candidates=2-2x6, 3-2x6"),
        ["Douglas Fir-Larch No.2 (2) 2x6"]
    );
}

#[test]
fn of_equal_weights_fewer_plies_come_first() {
    assert!(options("LVL|Microllam 2.0E", "candidates=(2) 1.75x7, 1.75x14")[0].ends_with("E 1.75x14"));
}

#[test]
fn a_wide_product_is_built_up_if_that_is_asked_for() {
    assert!(options("PSL|Parallam 2.0E", "plies=2")[0].contains("(2) 3.5x"));
}

#[test]
fn a_fault_of_the_input_is_not_blamed_on_one_product() {
    for (inputs, key) in [("", "span"), ("span=9ft; wet=false; moisture_content=17", "moisture_content")] {
        let shared =
            "duration=live; moment=9lb-ft; unbraced_length=0; candidates=6x12 DF#1, 5.125x12 24F-V4 DF";
        assert_eq!(refused(Command::Size, "|", &format!("{shared}; {inputs}")).key(), Some(key));
    }
}

#[test]
fn the_notes_name_the_candidates() {
    let rows = [
        ("2x4 to 2x", "dead=9000plf", "+candidates=2x4, 2x6 | -candidates=2x4, 2x8"),
        ("No.1 2x6", "dead=9000plf", "+candidates=2x4, 2x6 DF#1"),
        ("standard ones", "", "+candidates=Microllam 2.0E | -"),
        (
            "first depth",
            "",
            "+candidates=24F-V4 DF | -candidates=24F-V4 DF; dead=900000plf | -candidates=Microllam 2.0E",
        ),
        // The 2x4 is the lightest, and a product stands for its sizes only where all of them have the note.
        ("For LVL Microllam 2.0E: E is", "candidates=2x4, Microllam 2.0E", "+"),
        ("For LVL Microllam 2.0E: The plies", "candidates=2x4, Microllam 2.0E", "-"),
        ("Microllam 2.0E: Glulam", "candidates=2x4, Microllam 2.0E, 24F-V4 DF", "-"),
        ("For Glulam 24F-V4 DF/DF: Glulam", "candidates=2x4, Microllam 2.0E, 24F-V4 DF", "+"),
    ];
    come_and_go(Command::Size, "DFL No.2", LIGHT, &rows);
}

#[cfg(feature = "materials")]
#[test]
fn a_product_two_inches_wide_is_not_thin() {
    let table = format!("{}\nwidths = [2]\ndepths = [16]", include_str!("../../../examples/lvl.toml"));
    let materials = latewood::Materials::new().with_toml("mine.toml", &table).unwrap();
    let outcome = crate::support::request("LVL|2.0E-2900", LIGHT).unwrap().run(Command::Size, &materials);
    let Ok(Answer::Size(sizing)) = outcome.answer() else { panic!("{outcome:?}") };
    assert_eq!(sizing.options().count(), 1);
    assert!(!crate::support::says(&sizing.notes().warnings, "two or more plies"));
}
