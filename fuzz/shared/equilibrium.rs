//! The sum of the loads, worked from their text with none of the library's code. Lengths are in inches.

use std::collections::BTreeMap;

use serde_json::Value;

/// The number that a text starts with.
fn number(text: &str) -> f64 {
    text.trim().trim_end_matches(|c: char| !c.is_ascii_digit()).parse().unwrap()
}

/// The transverse force of one load. A distributed load is `stretch` times as long as it is on plan.
fn resultant(load: &str, length: f64, width: f64, stretch: f64) -> f64 {
    let (amount, place) = load.split_once('@').unwrap_or((load, ""));
    let extent = stretch * place.split_once("..").map_or(length, |(from, to)| number(to) - number(from));
    let mean =
        || amount.split_once("..").map_or_else(|| number(amount), |(a, b)| (number(a) + number(b)) / 2.0);
    match amount.trim_start_matches(|c: char| !c.is_alphabetic()) {
        "lb" => mean(),
        "plf" => mean() / 12.0 * extent,
        "psf" => mean() / 144.0 * width * extent,
        "lb axial" | "lb tension" | "lb-in" => 0.0,
        unit => panic!("no resultant is known for {unit}"),
    }
}

/// For each type of gravity load, in the JSON of a check on a span.
pub fn reactions_sum_to_the_loads(inputs: &BTreeMap<&str, String>, result: &Value) {
    let Some(reactions) = result["reactions"].as_array().filter(|_| inputs.contains_key("span")) else {
        return;
    };
    let supports: Vec<_> = reactions.iter().filter(|reaction| reaction["support"] != "axial").collect();
    if supports.is_empty() {
        return;
    }
    let text = |key| inputs.get(key).map_or("0", String::as_str);
    let lengths = ["span", "overhang_left", "overhang_right"].map(text);
    let length: f64 = lengths.iter().flat_map(|lengths| lengths.split('+')).map(number).sum();
    let width = number(text(if inputs.contains_key("tributary") { "tributary" } else { "spacing" }));
    let slope = number(text("roof_slope").trim_end_matches(":12")) / 12.0;
    let is_vertical =
        inputs.get("vertical").map_or(["stud", "post"].contains(&text("preset")), |flag| flag == "yes");
    // The library takes a result under a trillionth of the member's loads, of all types, for rounding error.
    let shares =
        supports.iter().flat_map(|support| [&support["by_load_lb"], &support["by_load_moment_lb_in"]]);
    let shares = shares.filter_map(Value::as_object).flatten().filter_map(|(_, force)| force.as_f64());
    let noise = 1e-10 * shares.map(f64::abs).sum::<f64>();
    for kind in ["dead", "live", "roof_live", "snow"] {
        // Dead load lies along the slope, and the rest on plan.
        let stretch = if kind == "dead" { slope.hypot(1.0) } else { 1.0 };
        let given = inputs.get(kind).into_iter().flat_map(|loads| loads.split(" + "));
        let mut forces: Vec<_> = given.map(|load| resultant(load, length, width, stretch)).collect();
        if kind == "dead" && !is_vertical {
            forces.push(result["self_weight_lb_per_in"].as_f64().unwrap_or_default() * length * stretch);
        }
        forces
            .extend(supports.iter().map(|support| -support["by_load_lb"][kind].as_f64().unwrap_or_default()));
        let (sum, size) =
            forces.iter().fold((0.0, 1.0), |(sum, size), force| (sum + force, size + force.abs()));
        assert!(
            sum.abs() <= 1e-6 * size + noise,
            "{kind} is out of balance by {sum} lb: {inputs:?}\n{result}"
        );
    }
}
