//! Extreme numbers in every key: an error or a sound answer, and never a panic.

use latewood::{Command, DesignValue, Key, Materials, Symbol};

use crate::support::{adjust, close, float, request};

const NUMBERS: [&str; 12] = [
    "0",
    "-0",
    "5e-324",
    "1e-300",
    "1e-9",
    "0.001",
    "120000",
    "1e12",
    "-1e12",
    "1e13",
    "79228162514264337593543950336",
    "NaN",
];

#[test]
fn every_key_takes_any_number() {
    let bases = [
        "duration=wind; moment=9lb-ft; compression=9lb; reaction=9lb; bearing_length=2in; span=9ft",
        "span=9ft; spacing=1ft; dead=9psf + 9lb axial; snow=9lb@2ft; bearing_length=2in; method=lrfd",
    ];
    let mut answered = 0;
    for (key, number) in Key::all().iter().flat_map(|key| NUMBERS.map(|number| (key, number))) {
        let plain = ["", "lb@1ft", "lb axial"].map(|unit| format!("{}={number}{unit}", key.name()));
        for input in plain
            .into_iter()
            .chain(key.names_with_units().iter().take(1).map(|name| format!("{name}={number}")))
        {
            for (base, &command) in
                bases.iter().flat_map(|base| Command::ALL[1..3].iter().map(move |command| (base, command)))
            {
                let Ok(mut given) = request("DFL No.2 4x10", &input) else { continue };
                given.fill_from(&request("DFL No.2 4x10", base).unwrap());
                let json = serde_json::to_value(given.run(command, &Materials::new())).unwrap();
                answered += usize::from(json["error"].is_null());
                for check in json["checks"].as_array().into_iter().flatten() {
                    assert!(
                        check["ratio"].as_f64().map_or(check["reason"].is_string(), |ratio| ratio >= 0.0),
                        "{input}: {check}"
                    );
                }
            }
        }
    }
    assert!(answered > 1000, "{answered}");
}

#[test]
fn the_largest_and_the_longest_products_of_factors() {
    for (factor, ends) in [(5.0_f64, "5"), (4.999_999, "4.999999"), (0.010_001, "0.010001")] {
        let overrides = ["CM", "Ct", "CF", "Cfu", "Ci", "Cr", "KF", "phi", "lambda"]
            .map(|symbol| format!("{symbol}={ends}"))
            .join(",");
        let adjusted = adjust("DFL No.2 4x10", &format!("method=lrfd; override={overrides}"));
        close(float(adjusted.value(DesignValue::Fb)), 900.0 * factor.powi(9), 1e-9);
    }
}

#[test]
fn a_length_too_short_for_its_buckling_stress_counts_as_braced() {
    for key in ["column_length", "unbraced_length", "effective_length"] {
        for length in ["5e-324", "1e-300", "0.9e-100", "1e-100", "1.1e-100", "1e-9"] {
            let adjusted = adjust("DFL No.2 4x10", &format!("{key}={length}in"));
            // Table 4A: Fb is 900 × 1.2 and Fc is 1,350 × 1.0, with CL and CP at 1.
            assert_eq!((adjusted.fb(), adjusted.fc()), (1080.into(), 1350.into()), "{key}={length}");
            let steps = [Symbol::CL, Symbol::CP].map(|symbol| adjusted.working(symbol)).concat();
            assert!(steps.iter().all(|step| step.value().is_finite()), "{key}={length}: {steps:?}");
        }
    }
}

#[test]
fn a_short_and_intense_load_does_not_hide_a_light_one() {
    // Half of 1.2 plf on 10 ft. The wind is 10⁷ lb, and would be 10¹³ over the whole span.
    let inputs = "span=10ft; snow=1.2plf; wind=1000000000000plf@0in..0.00012in";
    let checked = serde_json::json!(crate::support::run(Command::Check, "DFL No.2 2x10", inputs));
    close(checked["reactions"][0]["by_load_lb"]["snow"].as_f64().unwrap(), 6.0, 1e-9);
}
