//! The JSON Schema of a request, from the one definition of the keys.

use serde_json::{Map, Value, json};

use crate::request::key::Key;
use crate::request::value::Kind;

fn property(key: &Key) -> Value {
    let mut property = match key.kind() {
        Kind::Text if ["id", "grade"].contains(&key.name()) => {
            json!({ "type": ["string", "number", "null"] })
        }
        Kind::Text => json!({ "type": ["string", "null"] }),
        Kind::Flag => json!({ "type": ["boolean", "null"] }),
        Kind::Count => json!({ "type": ["integer", "null"], "minimum": 1 }),
        Kind::Number => json!({ "type": ["number", "null"] }),
        Kind::NumberOrText if key.name() == "fire_retardant" => {
            json!({ "anyOf": [{ "type": ["number", "string", "object", "null"] }, { "const": false }] })
        }
        Kind::NumberOrText => json!({ "type": ["number", "string", "null"] }),
        Kind::Quantity(_) => json!({ "anyOf": [{ "type": ["string", "null"] }, { "const": 0 }] }),
        Kind::Choice(words) => {
            let words = words().concat();
            let years = words.iter().filter_map(|word| word.parse::<u32>().ok()).map(Value::from);
            json!({ "enum": words.iter().map(|&word| word.into()).chain(years).chain([Value::Null]).collect::<Vec<_>>() })
        }
        Kind::List | Kind::Loads => {
            json!({ "anyOf": [{ "type": ["string", "array", "null"], "items": { "type": "string" } }, { "const": 0 }] })
        }
    };
    property["description"] = key.help().into();
    property
}

/// The JSON Schema of one member's request. The program reads more spellings than it lists.
pub fn request_schema() -> String {
    let properties: Map<_, _> = Key::all().iter().map(|key| (key.name().to_owned(), property(key))).collect();
    let with_units = Key::all().iter().filter(|key| !key.names_with_units().is_empty()).map(|key| {
        let units: Vec<_> =
            key.names_with_units().iter().map(|name| name[key.name().len() + 1..].to_owned()).collect();
        let types = if matches!(key.kind(), Kind::Loads) {
            json!(["number", "array", "null"])
        } else {
            json!(["number", "null"])
        };
        (format!("^{}_({})$", key.name(), units.join("|")), json!({ "type": types }))
    });
    let lines = |entries: Map<String, Value>| {
        let lines = entries.into_iter().map(|(name, value)| format!("    {}: {value}", Value::from(name)));
        lines.collect::<Vec<_>>().join(",\n")
    };
    format!(
        r#"{{
  "$schema": "https://json-schema.org/draft/2020-12/schema",
  "title": "latewood request",
  "description": "The inputs for one member. A quantity is text with its unit, or a number under a name that ends in the unit.",
  "type": "object",
  "additionalProperties": false,
  "properties": {{
{}
  }},
  "patternProperties": {{
{}
  }}
}}
"#,
        lines(properties),
        lines(with_units.collect())
    )
}
