//! What holds for every result, whatever went in.

use latewood::Outcome;
use serde_json::Value;

/// JSON has no infinity and no NaN, so one would show as a null anywhere but under these names.
const NULLABLE: [&str; 7] =
    ["specific_gravity", "spacing_in", "combination", "values_combination", "closest", "key", "clause"];

fn close(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-6 * a.abs().max(b.abs())
}

/// The outcome's JSON, which has kept the invariants.
pub fn checked_json(outcome: &Outcome) -> Value {
    let json = serde_json::to_value(outcome).unwrap();
    if let Err(broken) = walk(&json) {
        panic!("{broken}\nin {json}");
    }
    json
}

fn walk(value: &Value) -> Result<(), String> {
    match value {
        Value::Array(items) => items.iter().try_for_each(walk),
        Value::Object(fields) => {
            let rules =
                [("finite", is_finite(value)), ("product", multiplies(value)), ("verdict", agrees(value))];
            if let Some((rule, _)) = rules.iter().find(|(_, holds)| !holds) {
                return Err(format!("{rule}: {value}"));
            }
            fields.iter().filter(|(name, _)| *name != "columns").try_for_each(|(_, field)| walk(field))
        }
        _ => Ok(()),
    }
}

fn is_finite(object: &Value) -> bool {
    let mut nulls = object.as_object().into_iter().flatten().filter(|(_, field)| field.is_null());
    nulls.all(|(name, _)| match name.as_str() {
        // An unstable member has a reason in place of these. A list of combinations leaves it out.
        "ratio" | "demand" => object["reason"].is_string() || object["governs"].is_string(),
        // A product's table may have no figure.
        "reference" | "adjusted" => object["reference"].is_null(),
        // As terms of an equation, these are infinite where the member is continuously braced.
        "FbE" | "FcE1" | "FcE2" => true,
        "position_in" => object["support"] == "axial",
        name => NULLABLE.contains(&name),
    })
}

/// The printed factors multiply to the result.
fn multiplies(value: &Value) -> bool {
    let (Some(reference), Some(factors)) = (value["reference"].as_f64(), value["factors"].as_object()) else {
        return true;
    };
    let product: f64 = factors.values().filter_map(Value::as_f64).product();
    value["adjusted"].as_f64().is_some_and(|adjusted| close(reference * product, adjusted))
}

/// A check passes if its ratio is at most 1, and a member if all of its checks do.
fn agrees(result: &Value) -> bool {
    let Some((pass, ratio)) = result["pass"].as_bool().zip(result.get("ratio")) else { return true };
    let all_pass = result["checks"].as_array().map(|checks| checks.iter().all(|check| check["pass"] == true));
    ratio.as_f64().is_none_or(|ratio| ratio >= 0.0)
        && pass == ratio.as_f64().is_some_and(|ratio| ratio <= 1.0 + 1e-12)
        && all_pass.is_none_or(|all| all == pass)
}
