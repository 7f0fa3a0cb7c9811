//! A result names each input that it makes no use of, and no other. Here a `~` marks those inputs.

use latewood::Command::{self, Adjust, Check};

use crate::support::run;

const JOIST: &str = "DFL No.2 2x10";
const POST: &str = "DFL No.2 4x4";
const PLIES: &str = "DFL No.2 2-2x10";
const GLULAM: &str = "Glulam|24F-V4 DF/DF|5.125x12";

#[track_caller]
fn names_the_marked(command: Command, rows: &[(&str, &str)], shared: &str) {
    let mut wrong = Vec::new();
    for (member, inputs) in rows {
        let outcome = run(command, member, &format!("{shared}; {}", inputs.replace('~', "")));
        let notes = outcome.notes().assumptions;
        let list =
            notes.iter().find_map(|note| note.split_once("makes no use of ")).map_or("", |(_, list)| list);
        let mut named: Vec<_> =
            list.split([' ', ',', '.']).filter(|word| !["", "or"].contains(word)).collect();
        let mut marked: Vec<_> =
            inputs.split("; ").filter_map(|input| input.strip_prefix('~')?.split('=').next()).collect();
        named.sort_unstable();
        marked.sort_unstable();
        if outcome.answer().is_err() || named != marked {
            wrong.push(format!("{member}; {inputs}: {named:?} {:?}", outcome.answer().err()));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn in_an_adjustment() {
    let rows = [
        (
            JOIST,
            "duration=snow; ~fastening=bolted; ~spacing=16in; ~live_kind=storage; ~span=9ft; ~notch_depth=1in",
        ),
        (JOIST, "method=lrfd; ~duration=snow; time_effect=0.6"),
        (JOIST, "method=lrfd; live_kind=storage; repetitive; spacing=16in"),
        (JOIST, "method=lrfd; duration=snow; ~live_kind=storage"),
        (GLULAM, "span=30ft; notch_depth=1in"),
        ("LVL|RigidLam 2.1E|1.75x9.5", "span=30ft; ~notch_depth=0.5in"),
        ("LVL|Versa-Lam 2.1E 3100|1.75x9.5", "~span=30ft"),
        (JOIST, "unbraced_length=4ft; load_case=uniform; ~bracing=edge; ~composite"),
        (JOIST, "unbraced_length=0; ~load_case=uniform"),
        (POST, "~unbraced_length=4ft; ~load_case=uniform"),
        (POST, "~bracing=edge; ~free_edge_in_tension; column_length=4ft"),
        (JOIST, "bracing=edge; free_edge_in_tension; column_length=4ft"),
        (JOIST, "bracing=edge; ~free_edge_in_tension"),
        (JOIST, "unbraced_length=4ft; ~free_edge_in_tension; column_length=4ft"),
        (PLIES, "fastening=bolted; composite; unbraced_length=4ft"),
        (PLIES, "~composite; unbraced_length=0"),
        (PLIES, "~composite"),
        (
            POST,
            "column_length_strong=4ft; column_length_weak=0; ke_strong=2; ~ke_weak=2; during_construction",
        ),
        (POST, "column_length_strong=0; column_length_weak=4ft; ~ke_strong=2; ke_weak=2"),
        (POST, "column_length=0; ~ke=2"),
        (JOIST, "bearing_length=2in; bearing_end_distance=1ft"),
        (JOIST, "~bearing_length=2in"),
        (JOIST, "~bearing_end_distance=1ft"),
    ];
    names_the_marked(Adjust, &rows, "");
}

#[test]
fn in_a_check_from_forces() {
    let rows = [
        (JOIST, "moment=9lb-ft; unbraced_length=4ft; load_case=uniform; ~span=9ft; repetitive; spacing=16in"),
        (
            JOIST,
            "moment=9lb-ft; span=9ft; ~column_length=4ft; ~net_area=9in2; ~notch_depth=1in; ~notch_face=top",
        ),
        (JOIST, "moment=9lb-ft; bracing=edge; ~free_edge_in_tension; ~column_length=4ft"),
        (JOIST, "moment=9lb-ft; bracing=edge; free_edge_in_tension; compression=9lb; column_length=4ft"),
        (JOIST, "~bracing=edge; ~free_edge_in_tension; compression=9lb; column_length=4ft; ~span=9ft"),
        (
            JOIST,
            "shear=9lb; ~unbraced_length=4ft; notch_depth=1in; notch_face=top; notch_length=2in; ~creep=2",
        ),
        (JOIST, "shear=9lb; notch_depth=1in; notch_face=bottom; ~notch_length=2in"),
        (
            JOIST,
            "shear=9lb; ~notch_face=top; ~notch_length=2in; ~bearing_length=2in; ~bearing_end_distance=1ft",
        ),
        (JOIST, "reaction=9lb; bearing_length=2in; bearing_end_distance=1ft"),
        (JOIST, "tension=9lb; net_area=9in2; notch_depth=1in; ~span=9ft"),
        (JOIST, "tension=9lb; eccentricity_strong=1in; unbraced_length=4ft"),
        (POST, "moment=9lb-ft; ~unbraced_length=4ft"),
        (POST, "moment=-9lb-ft; ~unbraced_length_bottom=4ft"),
        (JOIST, "moment=9lb-ft; unbraced_length=4ft; ~unbraced_length_bottom=4ft"),
        // Four plies that are glued are 6 in across and 3.5 in deep, so they can buckle only when bent flatwise.
        ("DFL No.2 4-2x4", "fastening=glued; moment_weak=9lb-ft; unbraced_length=4ft"),
        ("DFL No.2 4-2x4", "fastening=glued; moment=9lb-ft; ~unbraced_length=4ft"),
        // With its top spared, a square timber is left deeper than it is broad.
        ("DFL No.1 8x8", "moment=9lb-ft; unbraced_length=4ft; fire_rating=30min; fire_exposure=3"),
        ("DFL No.1 8x8", "moment=9lb-ft; ~unbraced_length=4ft; fire_rating=30min"),
        (POST, "compression=9lb; span=9ft; net_area=9in2"),
        (POST, "compression=9lb; column_length=4ft; support=cantilever"),
        (POST, "compression=9lb; column_length=0; ~support=cantilever; ~ke_weak=2"),
        (POST, "compression=9lb; moment=9lb-ft; column_length=4ft; span=9ft"),
        (GLULAM, "moment=9lb-ft; unbraced_length=0; span=30ft"),
        (GLULAM, "shear=9lb; ~span=30ft"),
        ("LVL|RigidLam 2.1E|1.75x9.5", "tension=9lb; span=30ft"),
    ];
    names_the_marked(Check, &rows, "duration=live");
}

#[test]
fn on_the_edges_of_a_member_under_loads() {
    let rows = [
        (JOIST, "dead=9plf; unbraced_length=4ft; ~unbraced_length_bottom=4ft; ~composite"),
        (JOIST, "dead=-9plf; ~unbraced_length=4ft; unbraced_length_bottom=4ft; load_case=uniform"),
        (JOIST, "dead=-9plf; unbraced_length_bottom=0; ~load_case=uniform; repetitive; spacing=16in"),
        (JOIST, "dead=9plf; wind_uplift=90plf; unbraced_length=0; load_case=uniform"),
        (POST, "dead=9plf; wind_uplift=90plf; ~unbraced_length=4ft; ~unbraced_length_bottom=4ft"),
        (JOIST, "dead=9plf; bracing=edge; ~free_edge_in_tension; ~column_length=9ft"),
        (JOIST, "dead=9plf; unbraced_length=4ft; ~bracing=edge"),
        (JOIST, "dead=9plf; unbraced_length=4ft; ~bracing=both-edges"),
        (JOIST, "dead=-9plf; bracing=both-edges"),
        (JOIST, "dead=9plf; wind_uplift=900plf; bracing=edge"),
        (JOIST, "dead=-9plf; ~bracing=edge"),
        (JOIST, "dead=9plf + 9lb axial; bracing=edge; free_edge_in_tension"),
        (JOIST, "dead=9plf + 9lb axial; unbraced_length=0; ~free_edge_in_tension"),
        (JOIST, "dead=9lb axial; ~bracing=edge; ~free_edge_in_tension; ~flat=false"),
        (PLIES, "dead=9plf; composite"),
        (PLIES, "dead=-9plf; composite"),
        (PLIES, "dead=9plf; composite; bracing=edge"),
        (PLIES, "dead=9plf; ~composite; unbraced_length=0"),
        (JOIST, "dead=9plf; flat"),
        (JOIST, "dead=-9plf; flat"),
        (JOIST, "dead=9lb@0; flat; bearing_length=2in"),
    ];
    names_the_marked(Check, &rows, "span=9ft; self_weight=false");
}

#[test]
fn among_the_loads_and_limits() {
    let rows = [
        (POST, "dead=9lb axial; column_length=9ft; ~self_weight=false; ~shear_at_d; ~deflection_total=L/180"),
        (
            POST,
            "span=9ft; dead=9plf; shear_at_d; ~asce7=7-22; ~deflection_live=L/180; deflection_total=L/180; creep=2",
        ),
        (POST, "span=9ft; snow=9plf; asce7=7-22; deflection_live=L/180; ~wind_deflection=0.42"),
        (POST, "span=9ft; snow=9plf; ~creep=2; deflection_total=none"),
        (POST, "span=9ft; snow=9plf; ~creep=2; self_weight=false"),
        (POST, "span=9ft; live=9plf; creep=2; live_kind=storage; self_weight=false"),
        (POST, "span=9ft; live=9plf; creep=1; ~live_kind=storage"),
        (POST, "span=9ft; live=9plf; method=lrfd; live_kind=storage"),
        (POST, "span=9ft; snow=9plf; method=lrfd; ~live_kind=storage"),
        (POST, "span=9ft; wind=9plf; wind_deflection=0.42; self_weight=false; ~deflection_total=L/180"),
        (POST, "span=9ft; wind=9plf; ~wind_deflection=0.42; deflection_live=none"),
        ("SPF Stud 2x4", "span=9ft; vertical; spacing=16in; wind=9psf; sheathed_stud"),
        ("SPF Stud 2x4", "span=9ft; vertical; spacing=16in; live=5psf; ~sheathed_stud"),
        (JOIST, "span=9ft; dead=9plf; ~notch_length=2in"),
        (JOIST, "span=9ft; dead=9plf; wind_uplift=90plf; notch_depth=1in; notch_length=2in"),
    ];
    names_the_marked(Check, &rows, "");
}
