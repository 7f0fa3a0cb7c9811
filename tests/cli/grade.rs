//! ASTM D245 and the Wood Handbook (1999), chapter 6.

use serde_json::Value;

use crate::support::{Folder, run};

fn grade(line: &str) -> Value {
    run(&format!("grade {line} --format json")).json()
}

#[track_caller]
pub fn printed(actual: &Value, printed: &str) {
    let places = printed.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    assert_eq!(format!("{:.places$}", actual.as_f64().expect("there is a number")), printed);
}

#[test]
fn cells_of_tables_2_to_4() {
    for (place, knot, breadth, depth, ratio) in [
        ("narrow", 2.0, 4.0, 8.0, 55.0),
        ("narrow", 3.0, 9.0, 12.0, 61.0),
        ("narrow", 3.75, 7.0, 12.0, 45.0),
        ("narrow", 2.0, 6.0, 12.0, 69.0),
        ("narrow", 2.0, 3.0, 12.0, 35.0),
        ("centerline", 2.0, 3.0, 11.0, 83.0),
        ("centerline", 8.5, 3.0, 15.5, 38.0),
        ("centerline", 2.0, 3.0, 5.5, 67.0),
        ("centerline", 6.0, 3.0, 12.0, 52.0),
        ("edge", 2.0, 2.0, 6.0, 49.0),
        ("edge", 3.0, 2.0, 6.0, 26.0),
        ("edge", 5.0, 3.0, 18.0, 44.0),
    ] {
        assert_eq!(
            grade(&format!("ratio --breadth {breadth}in --depth {depth}in --{place}-knot {knot}in"))["bending"],
            ratio
        );
    }
    run("grade ratio --breadth 7in --depth 12in --narrow-knot 4in").refuses("past the end of the tables");
    run("grade ratio --size 2x4 --edge-knot 4in").refuses("too large");
    run("grade ratio --size 2x4").refuses("no defect");
}

#[test]
fn the_example_of_section_4_2_2_1() {
    let largest = grade("ratio --size 8x16 --target 70");
    assert_eq!(
        ["narrow_knot_in", "centerline_knot_in", "edge_knot_in", "slope"]
            .map(|key| largest[key].as_f64().unwrap()),
        [2.125, 4.25, 2.125, 14.0]
    );
    let edge = |knot| grade(&format!("ratio --size 8x16 --edge-knot {knot}"));
    assert_eq!((&edge("2.125in")["bending"], &edge("2.25in")["bending"]), (&70.0.into(), &68.0.into()));
    assert_eq!(edge("1in")["size_class"], "Beams and Stringers");
}

#[test]
fn slope_of_grain_and_what_follows_from_bending() {
    for (slope, bending, compression, quality, reaches) in [
        ("6", 40.0, 56.0, 80.0, "No.3"),
        ("1:8", 53.0, 66.0, 90.0, "No.2"),
        ("11.9", 61.0, 74.0, 100.0, "No.1"),
        ("'1 in 12'", 69.0, 82.0, 100.0, "Select Structural"),
        // 1/√(1/15² + 1/20²) is 12.
        ("15 --spiral-slope 20", 69.0, 82.0, 100.0, "Select Structural"),
        ("25", 100.0, 100.0, 100.0, "Select Structural"),
    ] {
        let ratios = grade(&format!("ratio --size 2x8 --slope {slope}"));
        let found = ["bending", "compression", "quality_factor", "tension", "shear"]
            .map(|key| ratios[key].as_f64().unwrap());
        assert_eq!(
            (found, &ratios["reaches"]),
            ([bending, compression, quality, bending * 55.0 / 100.0, 50.0], &reaches.into())
        );
    }
    run("grade ratio --size 2x8 --slope 5.9").refuses("steeper than 1 in 6");
    for (ratio, quality, reaches) in [
        (44, 80.0, "Construction"),
        (45, 90.0, "No.2"),
        (54, 90.0, "No.2"),
        (55, 100.0, "No.1"),
        (66, 100.0, "No.1"),
    ] {
        let ratios = grade(&format!("ratio --size 2x4 --bending-ratio {ratio}"));
        assert_eq!((&ratios["quality_factor"], &ratios["reaches"]), (&quality.into(), &reaches.into()));
    }
}

#[test]
fn the_limits_of_section_5_3_4() {
    // Table 3 has 80 for 2 in on 9 1/2; and 60 for 4 in; Table 4 has 65 and 37 for 2 in and 3 3/4 in on it, and 57 for 3/4 on 2 1/2.
    let bending = |flags: &str| grade(&format!("ratio --size 2x10 --depth 9.5in {flags}"))["bending"].clone();
    assert_eq!([bending("--knot-sum 4in"), bending("--edge-knot 3.75in --knot-position 0.34")], [80.0, 37.0]);
    assert_eq!(
        [bending("--edge-knot 3in --knot-position 0.1666667"), bending("--edge-knot 4in --knot-position 0")],
        [65.0, 60.0]
    );
    assert_eq!(grade("ratio --size 3x3 --centerline-knot 0.75in")["bending"], 57.0);
    run("grade ratio --size 6x6 --knot-sum 4in").refuses("dimension lumber");
}

#[test]
fn clear_wood_to_allowables() {
    // The Handbook's 7,000 × 0.40 and 1,800,000 × 0.80, with the divisors set aside.
    let values = grade(
        "clear --breadth 2in --depth 2in --bending-ratio 40 --bending 7000psi --modulus 1800ksi --divisor Fb=1,E=1",
    );
    printed(&values["values"][0]["unrounded"], "2800");
    printed(&values["values"][2]["unrounded"], "1440000");
    assert_eq!(values["unconfirmed"].as_array().unwrap().len(), 0);

    let piece = "clear --size 2x10 --slope 10 --density dense --bending 7000psi --compression 3000psi --shear 800psi --perpendicular 400psi --modulus 1500ksi";
    let allowable = |flags: &str| {
        let values = grade(&format!("{piece} {flags}"));
        (
            values["values"]
                .as_array()
                .unwrap()
                .iter()
                .map(|each| each["allowable"].as_u64().unwrap())
                .collect::<Vec<_>>(),
            values["unconfirmed"].as_array().unwrap().len(),
        )
    };
    // Fb = 7,000 × 0.61 × 1.17 × 0.8435/2.1 = 2,007; Ft 1,308; Fv 190.5; Fc⊥ 280.2; Fc 1,367; E 1,675,532.
    assert_eq!(allowable(""), (vec![2000, 1300, 190, 280, 1350, 1_700_000], 4));
    // Times 1.25, 1.25, 1.08, 1.5, 1.5 and 1.14; then times 1.35, 1.35, 1.13, 1.5, 1.75 and 1.2 over the hardwood divisors.
    assert_eq!(allowable("--seasoning 19 --rounding 10"), (vec![2500, 1650, 210, 420, 2050, 1_900_000], 9));
    assert_eq!(
        allowable("--seasoning 15 --wood hardwood"),
        (vec![2450, 1600, 195, 420, 2150, 2_000_000], 13)
    );
    run("grade clear --size 6x6 --slope 10 --bending 7000psi --seasoning 19").refuses("up to 4 in thick");
    run("grade clear --size 6x6 --bending-ratio 50 --compression 3000psi").refuses("compression_ratio");
}

#[test]
fn from_defects_to_a_checked_beam() {
    let folder = Folder::new();
    let derive = "grade clear --size 8x16 --slope 10 --bending 7000psi --compression 3000psi --shear 800psi --perpendicular 400psi --table t.toml --species 'Old \"Fir\"' --specific-gravity 0.5";
    folder.run(derive).refuses("none for E");
    assert_eq!(folder.run(&format!("{derive} --modulus 1500ksi")).code, 0);
    let beam = |size| {
        folder.run(&format!("check 'Old \"Fir\"' Derived {size} --materials t.toml --moment 10kip-ft --duration live --unbraced-length 0 --format json"))
    };
    // 7,000 × 0.61 × (2/15.5)^(1/9)/2.1 = 1,620, and no second size factor.
    assert_eq!(beam("8x16").json()["checks"][0]["capacity"], 1600);
    assert!(beam("8x16").json()["warnings"][0].as_str().unwrap().contains("Unconfirmed"));
    beam("8x14").refuses("8x16");
}

#[test]
fn machine_grades_shrinkage_and_duration() {
    let msr = grade("machine --grading msr --mor 5040psi --e 2000ksi");
    // (0.338 × 5,040 + 2,060.7)/1.9, and 2,000,000 × (1 − 1.645 × 0.11).
    for (key, value) in [("fb", "2400"), ("fc", "1981"), ("minimum_e", "1638100"), ("emin", "1016411")] {
        printed(&msr[key], value);
    }
    // The lumber standard's 2.35 and 2.80 percent, from green to 15.
    let dried = grade("shrink --thickness 10in --width 10in --from 40 --to 15");
    printed(&dried["thickness_in"], "9.765");
    printed(&dried["width_in"], "9.720");
    printed(&grade("shrink --width 10in --from 25 --to 12 --group cedar")["width_in"], "9.843");
    for (time, strength, load) in [
        ("10min", "1.59", "0.63"),
        ("'2 months'", "1.15", "0.87"),
        ("1yr", "1.08", "0.93"),
        ("50years", "0.95", "1.05"),
    ] {
        printed(&grade(&format!("duration {time}"))["strength_factor"], strength);
        printed(&grade(&format!("duration {time}"))["load_adjustment"], load);
    }
    run("grade duration 10").refuses("unit of time");
}

#[test]
fn the_limits_of_a_derived_table_follow_it() {
    let folder = Folder::new();
    folder.run(
        "grade clear --size 2x10 --depth 9in --edge-knot 3in --knot-position 0.05 --seasoning 19 --bending 5500psi \
         --compression 2700psi --shear 700psi --perpendicular 380psi --modulus 1500ksi --species Barn \
         --specific-gravity 0.45 --table t.toml",
    );
    let beam = |flags: &str| {
        folder.run(&format!("check Barn Derived 2x10 --materials t.toml --format json {flags}"))
    };
    let simple = beam("--span 8ft --live 50plf").json();
    assert_eq!(simple["member"]["depth_in"], 9);
    assert!(simple["warnings"].to_string().contains("19 percent moisture"));
    assert_eq!(beam("--span 8ft --live 50plf --depth 8in").json()["member"]["depth_in"], 8);
    for (flags, words) in [
        ("--span 8ft --live 50plf --flat", "wide face"),
        ("--moment-weak 1lb-ft --duration live", "wide face"),
        ("--span 8ft --live 50plf --wet", "wet service"),
        ("--span 8ft --live 50plf --moisture-content 20", "wet service"),
        ("--span 8ft --live 50plf --overhang-left 1ft", "an overhang"),
        ("--span 8ft --live 50plf --support cantilever", "a cantilever"),
        ("--span 8ft --moment 1lb-ft --duration live --support cantilever", "a cantilever"),
    ] {
        beam(flags).refuses(words);
    }
}

#[test]
fn a_slope_in_percent() {
    // D245 Table 1: 10 percent is 1 in 10, and 15 percent is steeper than 1 in 8.
    for (slope, ratio) in [("10%", 61.0), ("15%", 40.0), ("0%", 100.0)] {
        assert_eq!(grade(&format!("ratio --size 8x16 --slope {slope}"))["bending"], ratio);
    }
    run("grade ratio --size 8x16 --slope 20%").refuses("slope");
}
