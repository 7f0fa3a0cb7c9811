//! What `size` and `span` find agrees with `check`.

use latewood::{Answer, Command, LimitState};
use proptest::prelude::*;
use serde_json::Value;

use super::check;
use crate::support::{close, run, says, seeded};

fn json(command: Command, member: &str, inputs: &str) -> Value {
    serde_json::to_value(run(command, member, inputs)).unwrap()
}

fn name(option: &Value) -> String {
    format!("{}-{}", option["member"]["plies"], option["member"]["size"].as_str().unwrap())
}

fn options(member: &str, inputs: &str) -> Vec<String> {
    json(Command::Size, member, inputs)["options"].as_array().unwrap().iter().map(name).collect()
}

#[test]
fn candidates_can_be_narrowed() {
    // Fb' is 1,170, 1,080, 990 and 900 psi from 2x6 to 2x12, so one ply takes 8,848, 14,192, 21,177 and 28,477 lb-in.
    let moment = "duration=live; unbraced_length=0; moment=20000lb-in";
    assert_eq!(options("DFL No.2", moment)[..3], ["1-2x10", "1-2x12", "1-4x6"]);
    assert_eq!(options("DFL No.2", &format!("{moment}; candidates=(2) 2x8, 2x8, 2x12")), ["1-2x12", "2-2x8"]);
    assert_eq!(options("DFL No.2", &format!("{moment}; plies=2; max_depth=9.25in")), ["2-2x8", "2-2x10"]);
    let none = json(Command::Size, "DFL No.2", &format!("{moment}; candidates=2x6, 2x8"));
    assert_eq!((&none["pass"], name(&none["closest"]).as_str()), (&false.into(), "1-2x8"));
    assert!(says(&run(Command::Size, "DFL Stud", moment).notes().assumptions, "Not tried: 6x6"));
}

#[test]
fn a_table_varies_what_is_left_out() {
    let floor = "dead=10psf; live=40psf";
    for (member, inputs, cells) in [
        ("SYP", "", 80),
        ("SYP No.2", "spacing=16in", 5),
        ("SPF 2100f-1.8E 2x8", "wet", 4),
        ("SPF Construction", "", 4),
    ] {
        assert_eq!(
            json(Command::Span, member, &format!("{floor}; {inputs}")).as_array().unwrap().len(),
            cells
        );
    }
}

#[test]
fn each_limit_on_a_span() {
    for (inputs, inches, governs) in [
        // √(8 × 1,080 × 49.911/50), with no Cr for a beam.
        ("live=600plf", 92.869, "bending"),
        // 2 × 180 × 32.375/1.5/250.
        ("live=3000plf", 31.08, "shear"),
        // 2 × 625 × 3.5 × 1/50.
        ("live=600plf; bearing_length=1in", 87.5, "bearing"),
        // ∛(384 × 1,600,000 × 230.84/(5 × 5 × 360)).
        ("live=60plf", 250.71, "deflection_live"),
        // The same, with 7.69 plf of self-weight.
        ("dead=52.31plf; self_weight; deflection_total=L/360", 250.71, "deflection_total"),
    ] {
        let span = json(Command::Span, "DFL No.2 4x10", inputs);
        close(span["span_in"].as_f64().unwrap(), inches, 1e-4);
        assert_eq!(span["governs"], governs);
    }
    assert!(says(
        &run(Command::Span, "DFL SS 2x12", "live=10psf; spacing=1ft").notes().warnings,
        "over 26 ft"
    ));
    assert_eq!(run(Command::Span, "SPF Stud 2x4", "dead=90kip axial").passes(), Some(false));
}

fn scenario() -> impl Strategy<Value = String> {
    let service = prop::sample::select(vec![
        "",
        "wet",
        "method=lrfd",
        "shear_at_d",
        "bearing_length=1.5in",
        "support=cantilever",
    ]);
    (5..300, 0..400, 0..200, 0..96, service).prop_map(|(dead, live, snow, lu, service)| {
        format!("dead={dead}plf; live={live}plf; snow={snow}plf; unbraced_length={lu}in; {service}")
    })
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn size_lists_just_those_that_pass_lightest_first(inputs in scenario(), span in 36..200) {
        let inputs = format!("{inputs}; span={span}in");
        let sawn = ["4x4", "4x6", "4x8", "4x10", "4x12", "6x6", "6x8", "6x10", "6x12", "8x8", "8x10", "8x12"].map(|size| format!("1-{size}"));
        let built_up = (1..=4).flat_map(|plies| [4, 6, 8, 10, 12].map(|width| format!("{plies}-2x{width}")));
        let checked = built_up.chain(sawn).map(|size| (check(&format!("HF No.2 {size}"), &inputs), size));
        let mut passing: Vec<_> = checked.filter(|(checked, _)| checked.passes()).collect();
        passing.sort_by_key(|(checked, _)| (checked.adjusted().reference().section().area().to_square_inches() * 1000.0) as u32);
        prop_assert_eq!(options("HF No.2", &inputs), passing.into_iter().map(|(_, size)| size).collect::<Vec<_>>());
    }

    #[test]
    fn a_span_passes_and_a_longer_one_fails(inputs in scenario(), size in prop::sample::select(vec!["2x6", "2x12", "4x10", "6x14"])) {
        let (member, inputs) = (format!("SYP No.1 {size}"), format!("{inputs}; self_weight=false; deflection_total=none"));
        let outcome = run(Command::Span, &member, &inputs);
        let Ok(Answer::Span(span)) = outcome.answer() else { panic!("{outcome:?}") };
        let at = |more: f64| check(&member, &format!("{inputs}; span={}in", span.length().to_inches() + more));
        prop_assert!(at(0.0).passes() && !at(0.002).passes());
        prop_assert!(!at(0.002).get(span.governs()).unwrap().passes());
    }

    #[test]
    fn more_load_never_lowers_a_ratio(inputs in scenario(), more in 1..200, kind in prop::sample::select(vec!["dead", "live", "snow", "wind"])) {
        let inputs = format!("{inputs}; span=9ft; dead=500lb axial");
        let (before, after) = (check("DFL No.1 6x10", &inputs), check("DFL No.1 6x10", &format!("{inputs}; {kind}={more}plf")));
        for &state in LimitState::ALL {
            let of = |checked: &latewood::Checked| checked.get(state).map_or(0.0, |check| check.ratio().unwrap_or(f64::INFINITY));
            prop_assert!(of(&after) >= of(&before), "{state}");
        }
    }
}
