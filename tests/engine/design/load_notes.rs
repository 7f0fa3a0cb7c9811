//! Each note on the loads, deflection, edges and supports is there when its cause is, and not otherwise.

use latewood::Command;

use super::notes::come_and_go;

const JOIST: &str = "DFL No.2 2x10";
const POST: &str = "DFL No.2 4x4";

#[test]
fn on_the_levels_and_places_of_loads() {
    let rows = [
        ("seismic loads are at strength", "dead=9plf", "+wind=9plf | +seismic=9plf | -"),
        (
            "from occupancy",
            "live=9plf",
            "+method=lrfd | +creep=1.1 | -creep=1 | -method=lrfd; live_kind=occupancy",
        ),
        ("from occupancy", "snow=9plf; method=lrfd", "-"),
        ("No dead load", "live=9plf", "+ | -dead=9plf"),
        (
            "is transverse",
            "vertical; column_length=0",
            "+live=9lb@5in | -live=9lb@6in | -live=9plf | +snow=9plf | -wind=9plf | -snow=9lb axial",
        ),
        ("on a support", "dead=9plf", "+live=9lb@9ft | -live=9lb@1in | -live=0lb@9ft"),
        (
            "acts upward",
            "",
            "+snow=-9plf | +snow=-9..90plf | +snow=90..-9plf | -snow=0..9plf | -wind=-9plf | -snow=-9lb-ft@4ft | -vertical; live=-9plf",
        ),
        (
            "tip of the left",
            "dead=9plf",
            "+overhang_left=1ft; live=9lb@4ft | -overhang_left=1ft; live=9lb@midspan | -overhang_left=1ft | -live=9lb@4ft",
        ),
        ("start of a span", "live=9lb@4ft", "-"),
        (
            "varying load",
            "",
            "+overhang_left=1ft; live=0..9plf | -live=0..9plf | -overhang_left=1ft; live=0..9plf@0..4ft | -overhang_left=1ft; live=9plf",
        ),
        ("clockwise", "dead=9plf", "+live=9lb-ft@4ft | -"),
        ("one way only", "dead=9plf", "+wind=9plf | -wind=9plf; wind_uplift=9plf | -wind=9plf; vertical | -"),
        (
            "birdsmouth",
            "dead=9plf",
            "+notch_depth=1in; overhang_left=1ft | -notch_depth=1in | -overhang_left=1ft",
        ),
        ("each set of spans", "live=9plf", "+overhang_left=1ft | -"),
        ("each set of spans", "dead=9plf; overhang_left=1ft", "- | -live=9lb tension"),
        (
            "both ways",
            "",
            "+vertical; wind=9plf | +vertical; wind_uplift=9plf | -wind=9plf | -vertical; wind=9lb axial",
        ),
        (
            "pulls upward",
            "",
            "+vertical; wind_uplift=9lb axial | -vertical; wind_uplift=9lb tension | -vertical; wind=9lb axial",
        ),
        ("within d", "dead=9plf", "+shear_at_d | -"),
        ("vertical seismic", "dead=9plf", "+seismic=9plf | -"),
        ("side loads alone", "dead=9plf + 9lb axial; eccentricity_weak=1in", "-"),
        ("under a stud or post", "dead=9lb axial", "+vertical; wind=9plf | + | -live=9plf"),
        (
            "under the seat",
            "dead=9plf",
            "+roof_slope=6:12; bearing_length=2in | -bearing_length=2in | -roof_slope=6:12; bearing_length=2in; plate_species=SPF",
        ),
        ("compression only", "dead=9plf", "+wind=9lb compression | -wind=9lb tension | -wind=9plf | -"),
        ("tension only", "dead=9plf", "+wind=9plf + 9lb tension | -wind=9lb compression | -wind=9plf | -"),
        (
            "axial wind never",
            "",
            "+wind=9lb compression; wind_uplift=9plf | -wind=9plf; wind_uplift=9plf | -wind=9lb compression; wind_uplift=9plf + 9lb compression | -wind=9lb compression",
        ),
        (
            "cladding",
            "",
            "+wind=9plf; wind_deflection=0.59 | -wind=9plf; wind_deflection=0.6 | -snow=9plf; wind_deflection=0.42",
        ),
        ("slopes at", "dead=9plf", "+roof_slope=6:12 | -"),
        ("horizontal part", "dead=9plf; roof_slope=6:12", "+wind=9plf | -"),
        (
            "free end sways",
            "vertical; dead=9lb axial; wind=9plf",
            "+support=cantilever; ke_strong=1.9 | -support=cantilever; ke_strong=2; ke_weak=1 | +support=cantilever; flat; ke_weak=1.9 | -ke=1",
        ),
    ];
    come_and_go(Command::Check, JOIST, "span=9ft", &rows);
    let rows =
        [("wall-stud factor", "", "+sheathed_stud; wind=9psf | -sheathed_stud; live=5psf | -wind=9psf")];
    come_and_go(Command::Check, JOIST, "span=9ft; vertical; spacing=16in", &rows);
}

#[test]
fn on_deflection() {
    let rows = [
        ("L/360", "dead=9plf", "+live=9plf | -live=9plf; deflection_live=L/480 | -"),
        ("L/240", "", "+dead=9plf | -dead=9plf; deflection_total=L/480 | -wind=9plf; self_weight=false"),
        ("no allowance for creep", "dead=9plf", "+ | -creep=1 | -deflection_total=none"),
        ("only that share", "dead=9plf", "+creep=0.9 | -creep=1 | -creep=0.9; deflection_total=none"),
        ("as the IBC allows", "dead=9plf", "+creep=0.5 | -creep=0.49 | -creep=0.5; wet"),
        (
            "2L/n",
            "dead=9plf",
            "+overhang_left=1ft | -overhang_left=1ft; deflection_live=none; deflection_total=1in | -",
        ),
        ("live deflection: no limit", "dead=9plf", "+deflection_live=none | -"),
        (
            "total deflection: no limit",
            "deflection_total=none",
            "+dead=9plf | -vertical; dead=9lb axial; eccentricity_strong=1in",
        ),
        ("total deflection: no limit", "dead=9plf", "-"),
    ];
    come_and_go(Command::Check, JOIST, "span=9ft", &rows);
    // The tip of a 4 ft overhang rises w·L³·a/(24·E·I): 0.4 in at 220.3 plf, where I is 98.93.
    let rows = [
        ("overhang rises", "", "+dead=222plf@0..10ft | -dead=219plf@0..10ft"),
        ("(20 mm)", "", "+dead=440plf@0..10ft | +dead=440plf@0..10ft; live=9lb@14ft"),
    ];
    come_and_go(Command::Check, JOIST, "span=10ft; overhang_right=4ft; self_weight=false", &rows);
}

#[test]
fn on_edges_and_supports() {
    let rows = [
        (
            "top edge is unbraced",
            "",
            "+dead=9plf | -dead=-90plf | -dead=9plf; unbraced_length=0 | -dead=9plf; flat",
        ),
        ("Where the bottom edge", "", "+dead=-90plf | -dead=9plf | -dead=-90plf; unbraced_length_bottom=0"),
        ("against rotation", "dead=9plf", "+ | -flat"),
        ("any loading", "dead=-90plf; unbraced_length=0", "+ | -unbraced_length_bottom=0"),
        ("hold-down", "", "+dead=-90plf | -dead=9plf | -vertical; wind=9plf | -dead=9lb tension"),
        // 0.6 × 100 plf × 9 ft/2.
        ("Uplift of 270 lb", "self_weight=false", "+wind_uplift=100plf"),
        ("at the left support", "self_weight=false", "+wind_uplift=100plf"),
        (
            "no bearing length",
            "",
            "+dead=9plf | -dead=9plf; bearing_length=2in | -vertical; wind=9plf | -dead=9lb tension; self_weight=false",
        ),
        ("transverse reactions", "", "+vertical; wind=9plf | -wind=9plf | -vertical; dead=9lb axial"),
        ("fixes the end", "dead=9plf", "+support=cantilever | -"),
        (
            "centered on its support",
            "dead=9plf",
            "+overhang_left=1ft; bearing_length=2in | -overhang_left=1ft | -bearing_length=2in",
        ),
        // S is 21.39 and Fb* is 990. Over 9 ft, CL is 0.57: 100 plf gives 568 psi, and 175 plf gives 994.
        (
            "fails by lateral",
            "self_weight=false",
            "+live=150plf | -live=50plf | -live=180plf | -live=180plf; unbraced_length=0",
        ),
        ("fails by lateral", "self_weight=false; live=9plf", "+unbraced_length=60ft"),
        ("fails by lateral", "self_weight=false; live=150plf + 9kip tension", "+ | -unbraced_length=0"),
    ];
    come_and_go(Command::Check, JOIST, "span=9ft", &rows);
    let rows = [
        ("over 3 supports", "", "+span=9ft + 9ft | -span=9ft + 9ft + 9ft"),
        ("start of a span", "span=9ft + 9ft", "+live=9lb@4ft | -"),
        (
            "short end span",
            "",
            "+span=3ft + 10ft + 9ft | +span=9ft + 9ft + 10ft + 3ft | -span=3ft + 9ft + 9ft + 3ft | -span=9ft + 2ft + 9ft",
        ),
        ("short end span", "span=3ft + 10ft", "-overhang_left=1ft | +overhang_right=1ft"),
    ];
    come_and_go(Command::Check, JOIST, "dead=9plf", &rows);
    come_and_go(
        Command::Check,
        POST,
        "dead=9lb axial; column_length=4ft",
        &[("within d", "shear_at_d", "-")],
    );
}

#[test]
fn on_the_edge_that_does_not_govern_and_on_the_input_that_braces_it() {
    let rows = [
        ("any loading", "dead=100plf; unbraced_length=0", "+wind_uplift=110plf | -"),
        (
            "specify unbraced_length_bottom",
            "unbraced_length=9ft; unbraced_length_bottom=9ft",
            "+live=-150plf | -live=150plf",
        ),
        (
            "separate cases",
            "vertical",
            "+wind=9plf; wind_uplift=9lb axial | -wind=9plf | -wind=9plf; wind_uplift=9plf | -wind_uplift=9lb axial",
        ),
        ("each point load", "dead=9plf", "+live=9lb@4ft | -live=0lb@4ft | -vertical; wind=9lb@4ft | -"),
    ];
    come_and_go(Command::Check, JOIST, "span=9ft; self_weight=false", &rows);
}

#[test]
fn on_a_level_seat() {
    // At 9:12, a seat 2.5 in long is 1.5 in deep. A sixteenth of an inch is not worth a warning.
    let rows = [
        ("1.5 in (38", "bearing_length=2.5in", "+ | +notch_depth=1.43in | -notch_depth=1.44in"),
        ("No birdsmouth", "", "+ | -notch_depth=1in"),
    ];
    come_and_go(Command::Check, JOIST, "span=9ft; dead=9plf; roof_slope=9:12", &rows);
}
