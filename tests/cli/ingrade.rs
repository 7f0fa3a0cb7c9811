//! The examples of the Forest Products Laboratory's report on ASTM D1990, by its section numbers.

#[path = "../../examples/specimens.rs"]
mod generator;

use serde_json::Value;

use crate::grade::printed;
use crate::manual::keep_current;
use crate::support::{Folder, Run, project, run};

fn feed(line: &str, file: &str) -> Run {
    Folder::new().feed(&format!("ingrade {line} - --format json"), file.as_bytes())
}

#[track_caller]
fn results(run: &Run, expected: &str) {
    assert_eq!((run.code, run.json().as_array().unwrap().len()), (0, expected.split(' ').count()), "{run:?}");
    for (each, expected) in run.json().as_array().unwrap().iter().zip(expected.split(' ')) {
        if expected == "-" { assert!(each["result"].is_null()) } else { printed(&each["result"], expected) }
    }
}

/// The rows in fixed columns, apart by single spaces, and as a spreadsheet.
fn three_ways(rows: &str, header: &str, fixed: fn(&[&str]) -> String) -> [String; 3] {
    let each = |line: &dyn Fn(&[&str]) -> String| {
        rows.split("; ").map(|row| line(&row.split(' ').collect::<Vec<_>>()) + "\n").collect::<String>()
    };
    [each(&fixed), each(&|row| row.join(" ")), format!("{header}\n{}", each(&|row| row.join(",")))]
}

#[test]
fn e_2_2_strength_ratios() {
    let rows = "4K2011 1.489 3.396 18 20; 4K2091 1.491 3.410 17 21; 4K2123 1.504 3.367 14 20; 4K2198 1.504 3.476 19 21; \
                4K2247 1.500 3.477 20 41; 6KS016 1.517 5.512 51 12; 6KS166 1.503 5.543 11 13; 8K2193 1.515 7.306 42 11; \
                8KS097 1.505 7.309 10 00; 8V2118 1.501 7.293 34 30";
    for file in three_ways(rows, "ID,Thickness (in),Width,Code,Extent", |r| {
        format!("{:10} {:5} {:>6}   {} {}", r[0], r[1], r[2], r[3], r[4])
    }) {
        results(&feed("sratio", &file), "46.182 39.353 67.709 40.246 64.073 68.700 78.372 - 100.000 52.504");
    }
    let slopes: String = ["05", "07", "08", "11", "17", "18", "20", "22", "."]
        .map(|run| format!("A 1.5 3.5 51 {run}\n"))
        .concat();
    results(&feed("sratio", &slopes), "33.5 46.5 53.0 65.0 82.2 85.0 100.0 100.0 -");
}

const MOE: &str = "4K2011 12.2 1.304 102; 4K2091 9.9 1.604 54; 4K2123 12.6 1.695 5; 4K2198 11.4 1.089 80; 4K2247 14.9 1.142 73; \
                   6KS016 18.2 1.352 43; 6KS166 19.1 1.515 23; 8KS097 15.4 1.142 91; 8V2118 16.1 1.041 65; 8K2193 15.0 1.305 32";

#[test]
fn e_3_2_temperature() {
    for file in three_ways(MOE, "id,MC (%),MOE,Temp (F)", |r| {
        format!("{:10} {:>5} {:>9} {:>5}", r[0], r[1], r[2], r[3])
    }) {
        let run = feed("tempadj --property moe", &file);
        results(&run, "1.304 1.604 1.608 1.089 1.142 1.341 1.381 1.142 1.041 1.265");
        assert!(run.err.contains("In 2 specimens (4K2011 and 8KS097), over 90 °F"));
    }
    let cold = "A 23 5000 0\nB 12 5000 0\nC 30 5000 46\nD 23 5000 -11\nE . 5000 0\n";
    // 5,000/1.568904, and with 60 percent of that change.
    results(&feed("tempadj --property mor", cold), "3187 5000 5000 - -");
    results(&feed("tempadj --property mor --grade SS", cold), "3728 5000 5000 - -");
    results(&feed("tempadj --property uts", cold), "- - 5000 - -");
    results(&feed("tempadj --property mor --to 0F", "A 23 5000 73"), "7845");
    // Appendix 1: 22.0326, 8.0075, 3.7921, half way between the last two, and 13.0819 − 17.92.
    results(
        &feed(
            "tempadj --property moe --model newer",
            "A 23 1 0\nB 12 1 0\nC 3 1 0\nD 8 1 0\nE 23 1 100\nF 9 1 -1",
        ),
        "0.8195 0.9259 0.9635 0.9443 1.0508 -",
    );
    feed("tempadj", cold).refuses("does not tell which");
}

#[test]
fn e_4_2_moisture() {
    let rows = MOE.split("; ").map(|row| row.rsplit_once(' ').unwrap().0).collect::<Vec<_>>().join("; ");
    for file in three_ways(&rows, "id,moisture,value", |r| format!("{:10} {:>5} {:>9}", r[0], r[1], r[2])) {
        results(
            &feed("mcadj --property moe --model compound", &file),
            "1.234 1.450 1.616 1.014 1.140 1.440 1.643 1.151 1.064 1.305",
        );
        printed(&feed("mcadj --property moe", &file).json()[0]["result"], "1.249");
    }
    // 5,815 + 3,400/17 × 8; and 5,615 − 3,200/32 × 7.
    results(
        &feed("mcadj --property mor", "A 23 5815\nB 30 5815\nC 8 5615\nD 5 5615\nE 20 2415\nF 20 2000"),
        "7415 7415 4915 4915 2415 2000",
    );
    results(&feed("mcadj --property mor --unit ksi", "A 23 5.815"), "7.415");
    results(&feed("mcadj", "id,mc,UTS (psi)\nA,20,4350"), "4450");
    results(&feed("mcadj --property ucs", "A 20 2800"), "3300");
    // With B half of A, 2,707.5 is fitted as 4,415, gains 500, and half of that comes back.
    results(&feed("mcadj --property mor --normalize 5060.225", "A 20 2707.5"), "2957.5");
    let bad = feed("mcadj --property mor", "A 23 5.815\nB 2x3 5815\nC 23 5815\nD 23");
    bad.refuses("row 1: mor: 5.815 psi is not plausible");
    assert_eq!(
        (&bad.json()[2]["result"], &bad.json()[1]["error"]["code"]),
        (&7415.0.into(), &"invalid-value".into())
    );
}

#[test]
fn a_blank_field_is_missing_and_a_label_may_have_a_space() {
    results(
        &feed("tempadj --property moe", "AB 12       15.0     1.305    32\nAB13                 1.305    32"),
        "1.265 -",
    );
    feed("tempadj --property moe", "AB 12                1.305    32").refuses("one way by columns");
    feed("tempadj --property moe", "F 1           25       1.5").refuses("one way by columns");
}

#[test]
fn e_5_percentiles() {
    // The report's six lowest of 47.
    let file = "3.662\n2.458\n.\n2.851\n2.544\n3.237\n2.953\n".to_owned() + &"6.5\n".repeat(41);
    for file in [file.clone(), format!("Strength\n{file}")] {
        let sample = feed("nonpar --percentile 5", &file).json();
        assert_eq!(
            (&sample["n"], &sample["tolerance_rank_75"], &sample["tolerance_limit_95"]),
            (&47.into(), &1.into(), &Value::Null)
        );
        for (path, value) in [
            ("/rank", "2.40"),
            ("/estimate", "2.667"),
            ("/tolerance_limit_75", "2.458"),
            ("/confidence_ranks_95/0", "-0.59"),
            ("/confidence_ranks_95/1", "5.39"),
            ("/confidence_ranks_75/0", "0.645"),
            ("/confidence_ranks_75/1", "4.155"),
            ("/confidence_interval_95/1", "3.662"),
            ("/confidence_interval_75/0", "2.458"),
            ("/confidence_interval_75/1", "3.237"),
        ] {
            printed(sample.pointer(path).unwrap(), value);
        }
    }
    assert!(feed("nonpar", &"1\n".repeat(27)).json()["warnings"][0].as_str().unwrap().contains("needs 28"));
    feed("nonpar", "O500\n2000\n").refuses("line 1");
    feed("nonpar", "2,544\n").refuses("could be 2544 or 2.544");
    feed("nonpar", "id,mor,moe\nA,1,2\n").refuses("mor or moe");
    assert_eq!(feed("nonpar --column MOE", "id,mor,moe\nA,1,2\n").json()["mean"], 2.0);
}

#[test]
fn figure_16_data_checks() {
    let grades =
        run("ingrade datacheck examples/cells.csv --ss 2988 --no2 1805 --format json").json()["grades"]
            .clone();
    let steps = |grade: &str| ["after_9_3", "after_12_6"].map(|step| grades[grade][step].as_f64().unwrap());
    assert_eq!([steps("Select Structural"), steps("No.2")], [[2940.0, 2877.0], [1682.0, 1682.0]]);
    for (index, value) in ["4171.8", "4104.8", "4016.9"].into_iter().enumerate() {
        printed(&grades["Select Structural"]["cells"][0]["modelled"][index], value);
    }
    // Under 2,000 psi, 5 percent is less than 100.
    let low = feed("datacheck --ss 1200 --no2 0", "Select Structural 2x8 1000 1300 144").json();
    assert_eq!(low["grades"]["Select Structural"]["after_12_6"], 1050.0);
}

#[test]
fn figures_18_and_20_design_values() {
    let stresses = run("ingrade allfromr --ss 2877 --no2 1682 --format json").json();
    let stiffness = run("ingrade edesign --ss 1.469 --no2 1.106 --format json").json();
    for (grade, rounded, fb, ft, e, unrounded_e) in [
        ("Select Structural", [1100, 500, 1150], "1122.86", "505.29", 15, 1.50444),
        ("No.1", [750, 350, 1000], "756.21", "340.30", 13, 1.31856),
        ("No.2", [650, 300, 900], "656.47", "295.41", 11, 1.13268),
        ("No.3", [375, 175, 525], "379.29", "170.68", 10, 1.01312),
        ("Stud", [525, 225, 575], "514.33", "231.45", 10, 1.01312),
        ("Construction", [750, 325, 1100], "747.47", "336.36", 11, 1.06346),
        ("Standard", [425, 200, 925], "417.70", "187.97", 10, 0.96907),
        ("Utility", [200, 100, 600], "197.86", "89.04", 9, 0.90614),
    ] {
        let (values, moduli) = (&stresses["grades"][grade], &stiffness["grades"][grade]);
        assert_eq!(
            (["fb", "ft", "fc"].map(|key| values[key].as_u64().unwrap()), &moduli["e"]),
            (rounded, &(e * 100_000).into())
        );
        printed(&values["unrounded"][0], fb);
        printed(&values["unrounded"][1], ft);
        assert_eq!((moduli["unrounded_e"].as_f64().unwrap() / 10.0).round() / 1e5, unrounded_e);
    }
    printed(&stresses["grades"]["No.2"]["characteristic"][2], "1806.47");
    printed(
        &run("ingrade allfromr --ss 7300 --format json").json()["grades"]["Select Structural"]["characteristic"]
            [2],
        "2847",
    );
    run("ingrade edesign --ss 1469").refuses("1,469 psi is too small");
    assert_eq!(run("ingrade edesign --ss 1469000 --no2 1106000 --format json").json(), stiffness);
}

#[test]
fn from_specimens_to_a_checked_joist() {
    keep_current(&project().join("examples/specimens.csv"), &generator::synthetic(60));
    let folder = Folder::new();
    let derive = "ingrade run examples/specimens.csv --species Lab --specific-gravity 0.42 --fv 135psi --fc-perp 425psi --format json";
    let values = folder.run(&format!("{derive} --table lab.toml")).json();
    let joist = folder.run("adjust Lab No.2 2x6 --materials lab.toml --format json").json();
    assert_eq!(
        (&joist["values"]["fb"]["reference"], &joist["values"]["fb"]["factors"]["CF"]),
        (&values["grades"]["No.2"]["fb"], &1.3.into())
    );
    assert_eq!(folder.run("check Lab No.2 2x10 --materials lab.toml --span 8ft --live 50plf").code, 0);
    folder.run(&format!("{derive} --table examples/specimens.csv")).refuses("would be overwritten");
    assert_eq!(feed("run", &generator::synthetic(27)).code, 1);
    feed("run", &generator::synthetic(30).replacen(",59.5,", ",5,", 1)).refuses("row 3: span");
}
