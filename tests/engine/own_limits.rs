//! A table of the user's own may rule out a use, and a check then names the input that asks for it.

use latewood::{Command, Materials};

use crate::support::request;

#[test]
fn a_row_for_one_span_on_edge() {
    let table = include_str!("../../examples/old-drawing.toml")
        .replace("version = 1", "version = 1\nnot_for = ['flat', 'overhangs']");
    let materials = Materials::new().with_toml("drawing.toml", &table).unwrap();
    for (inputs, key) in [
        ("dead=9plf + 9lb axial; eccentricity_strong=1in", None),
        ("dead=9plf; eccentricity_weak=1in", None),
        ("dead=9lb axial; eccentricity_weak=1in", Some("eccentricity_weak")),
        ("dead=9plf; support=cantilever", Some("support")),
        ("dead=9plf; overhang_left=1ft", Some("span")),
        ("duration=live; moment_weak=9lb-ft", Some("moment_weak")),
        ("duration=live; compression=9lb; eccentricity_weak=1in", Some("eccentricity_weak")),
    ] {
        let outcome = request("Old Fir|1200f|2x10", &format!("span=4ft; {inputs}"))
            .unwrap()
            .run(Command::Check, &materials);
        assert_eq!(outcome.answer().err().map(|error| error.key()), key.map(Some), "{inputs}");
    }
}
