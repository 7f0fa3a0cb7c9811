//! What is printed beside a number: its section, its reason, and equations that really give it.

use latewood::factors::{ColumnMaterial, beam_stability, column_stability};
use latewood::{Command, DesignValue, EffectiveLength, Length, LimitState, Step, Stress, Symbol, Units};

use crate::design::{BEAM, check};
use crate::support::{adjust, close, refused};

/// Works a printed equation as a reviewer would. `binding` is 0 for a sum, 1 for a product, 2 for a term.
fn work(text: &mut &str, binding: u8) -> f64 {
    let eat = |text: &mut &str, mark: &str| text.strip_prefix(mark).map(|rest| *text = rest).is_some();
    let root = eat(text, "√");
    let sign = if eat(text, "−") || eat(text, "-") { -1.0 } else { 1.0 };
    let mut value = if eat(text, "(") {
        (work(text, 0), eat(text, ")")).0
    } else {
        let (number, rest) = text.split_at(text.find(|c| !"0123456789.,∞".contains(c)).unwrap_or(text.len()));
        *text = rest;
        number.replace(',', "").replace('∞', "inf").parse().unwrap()
    };
    value = [("²", 2), ("⁴", 4)]
        .iter()
        .find(|(mark, _)| eat(text, mark))
        .map_or(value, |(_, power)| value.powi(*power));
    if eat(text, "^") {
        value = value.powf(work(text, 2));
    }
    value = sign * if root { value.sqrt() } else { value };
    loop {
        match () {
            _ if binding < 2 && eat(text, " × ") => value *= work(text, 2),
            _ if binding < 2 && eat(text, "/") => value /= work(text, 2),
            _ if binding < 1 && eat(text, " + ") => value += work(text, 1),
            _ if binding < 1 && eat(text, " − ") => value -= work(text, 1),
            _ => return value,
        }
    }
}

/// Checks each step's arithmetic, and gives the symbols in order.
#[track_caller]
pub fn symbols(steps: &[Step]) -> String {
    for step in steps.iter().filter(|step| !step.formula().is_empty()) {
        close(work(&mut step.substituted(Units::Us).as_str(), 0), step.value(), 4e-3);
    }
    steps.iter().map(Step::symbol).collect::<Vec<_>>().join(", ")
}

#[test]
fn the_equations_of_each_check() {
    let (edgewise, flatwise) = ("moment=900lb-ft", "moment_weak=200lb-ft");
    for (forces, length, steps, weak) in [
        (format!("tension=2kip; {edgewise}"), 9, "ft, fb1, tension face, compression face", 0),
        (
            format!("tension=2kip; {edgewise}; {flatwise}"),
            9,
            "ft, fb1, fb2, tension face, compression face",
            2,
        ),
        (format!("compression=2kip; {edgewise}"), 0, "fc, fb1, axial, edgewise, ratio", 0),
        (format!("compression=2kip; {flatwise}"), 9, "fc, fb2, sideways, axial, flatwise, ratio", 2),
        (format!("{edgewise}; {flatwise}"), 9, "fb1, fb2, sideways, edgewise, flatwise, ratio", 2),
    ] {
        let checked = check(
            BEAM,
            &format!("{forces}; duration=snow; unbraced_length={length}ft; column_length={length}ft"),
        );
        let working = checked.get(LimitState::Combined).unwrap().working();
        assert_eq!(symbols(&working), steps);
        assert_eq!(
            working
                .iter()
                .filter(|step| step.formula().contains("Fb2'") || step.formula().contains("flatwise"))
                .count(),
            weak
        );
    }
    for support in ["support=simple", "support=cantilever", "overhang_right=4ft"] {
        let loads = "span=6ft; dead=40plf + 1kip axial; snow=90plf; wind_uplift=300plf + 9kip tension; bearing_length=2in; column_length=5ft";
        let checked = check(BEAM, &format!("{loads}; {support}"));
        assert_eq!(checked.checks().filter(|each| !symbols(&each.working()).is_empty()).count(), 8);
    }
}

#[test]
fn the_working_and_the_reason_of_each_way_to_cl_and_cp() {
    use Symbol::{CL, CP};
    for (member, inputs, symbol, steps, reason) in [
        (BEAM, "unbraced_length=9ft", CL, "le, RB, FbE, Fb*, a, CL", "from the slenderness"),
        (BEAM, "unbraced_length=0", CL, "", "continuously braced"),
        (BEAM, "unbraced_length=9ft; flat", CL, "", "not more than the breadth"),
        (BEAM, "column_length=0", CP, "", "continuously braced"),
        (
            BEAM,
            "column_length_strong=0; column_length_weak=9ft",
            CP,
            "le2, Fc*, le2/d2, FcE2, a, CP2",
            "weak axis",
        ),
        (
            "DFL No.2 3-2x6",
            "column_length_strong=9ft; column_length_weak=0",
            CP,
            "le1, Fc*, le1/d1, FcE1, a, CP1",
            "strong axis",
        ),
    ] {
        let adjusted = adjust(member, inputs);
        assert_eq!(symbols(&adjusted.working(symbol)), steps);
        let factor = DesignValue::ALL.iter().find_map(|&value| adjusted.factor(value, symbol)).unwrap();
        assert!(factor.reason().contains(reason), "{inputs}: {}", factor.reason());
    }
    let (held, d, stress) = (EffectiveLength::new(Length::ZERO), Length::inches(9.0), Stress::psi(900.0));
    assert!(
        beam_stability(held, Length::inches(1.5), d, stress, stress)
            .unwrap()
            .reason()
            .contains("continuously braced")
    );
    assert!(
        column_stability(held, d, stress, stress, ColumnMaterial::Sawn, false)
            .unwrap()
            .reason()
            .contains("continuously braced")
    );
    assert!(refused(Command::Adjust, "DFL No.2 2x10", "bracing=ends").to_string().contains("as edge ("));
    // Ripped to 1.4 in, a 2x6 has a d/b of 3.9, and still needs no more than its ends held.
    assert_eq!(adjust("DFL No.2 2x6", "bracing=ends; breadth=1.4in").fb(), 1170.into());
}

#[test]
fn clauses_and_titles() {
    let clauses = Symbol::ALL.iter().map(|symbol| symbol.clause()).collect::<Vec<_>>().join(" ");
    assert_eq!(
        clauses,
        "2.3.2 4.3.3 2.3.3 3.3.3 4.3.6 4.3.7 4.3.8 4.3.9 3.7.1 4.4.2 3.10.4 2.3.4 2.3.5 2.3.6 2.3.7 5.3.6 5.3.10 16.2.2"
    );
    let wet = adjust(BEAM, "wet").factor(DesignValue::Fv, Symbol::CM).unwrap();
    assert_eq!((wet.clause(), wet.symbol().title()), ("4.3.3", "Wet service"));
    let titles = LimitState::ALL.iter().map(|state| state.title()).collect::<Vec<_>>().join(", ");
    assert_eq!(
        titles,
        "bending, flatwise bending, shear, bearing, compression, tension, combined stress, live deflection, total deflection, \
         plate bearing, bending in fire, shear in fire, compression in fire, tension in fire, combined stress in fire"
    );
}

#[test]
fn the_equations_of_framing() {
    let members = [BEAM, "DFL No.1 8x16", "Glulam|24F-V4 DF/DF|6.75x18", "PSL|Parallam 2.0E|7x14"];
    let stud = "vertical; dead=900lb axial; wind=30plf; spacing=16in";
    let mut count = 0;
    for (member, inputs) in members
        .into_iter()
        .flat_map(|member| {
            [
                "dead=40plf; snow=90plf; roof_slope=7:12; bearing_length=3in; plate_species=SPF",
                "dead=40plf; wind=90plf; roof_slope=7:12; bearing_length=3in; support=cantilever",
                "dead=40plf; live=90plf; deflection_live=0.1in; notch_depth=0.5in; notch_length=3in",
                "dead=40plf + 2kip axial; eccentricity_strong=1in; fire_rating=30min; fire_exposure=3",
                "dead=40plf + 9kip tension; eccentricity_strong=1in",
            ]
            .map(|inputs| (member, inputs.to_owned()))
        })
        .chain([
            ("DFL No.2 2x6", format!("{stud}; sheathed_stud; column_length_weak=0; plate_species=SPF")),
            (BEAM, format!("{stud}; eccentricity_strong=1in; eccentricity_weak=0.5in")),
            (BEAM, "live=90plf; notch_depth=2in; notch_face=top; notch_length=3in".to_owned()),
            (BEAM, "live=90plf; notch_depth=2in; notch_face=top".to_owned()),
        ])
    {
        let checked = check(member, &format!("span=7ft; {inputs}"));
        for each in checked.checks() {
            let steps = symbols(&each.working());
            assert!(steps.contains("ratio") || steps.contains("face"), "{member}; {inputs}: {each:?}");
            count += 1;
        }
    }
    assert!(count > 120, "{count}");
}
