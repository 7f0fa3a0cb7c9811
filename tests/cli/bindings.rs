//! The bindings' types for a request are generated from the keys. `UPDATE_MANUAL=1 cargo test` rewrites them.

use latewood::{Key, Kind};

use crate::manual::keep_current;
use crate::support::project;

/// Each name with its type and its help, in the words of one language.
fn inputs(
    [text, flag, number, zero]: [&str; 4],
    list: fn(&str) -> String,
    table: &str,
) -> Vec<(String, String, &'static str)> {
    let mut all = Vec::new();
    for key in Key::all() {
        let kind = match (key.name(), key.kind()) {
            ("fire_retardant", _) => format!("{text} | {number} | {table}"),
            ("override", _) => format!("{text} | {} | {table}", list(text)),
            ("id" | "grade" | "edition" | "fire_exposure", _) | (_, Kind::NumberOrText) => {
                format!("{text} | {number}")
            }
            (_, Kind::Flag) => flag.to_owned(),
            (_, Kind::Count | Kind::Number) => number.to_owned(),
            (_, Kind::Quantity(_)) => format!("{text} | {zero}"),
            (_, Kind::List | Kind::Loads) => format!("{text} | {}", list(text)),
            _ => text.to_owned(),
        };
        all.push((key.name().to_owned(), kind, key.help()));
        all.extend(key.names_with_units().into_iter().map(|name| (name, number.to_owned(), "")));
    }
    all
}

#[test]
fn the_types_of_a_request_are_current() {
    const NOTE: &str = "The inputs for one member. Generated from the library's keys by its tests.";
    let bindings = project().join("bindings");
    // A packaged crate has no bindings.
    if !bindings.exists() {
        return;
    }
    let python = inputs(
        ["str", "bool", "float", "Literal[0]"],
        |item| format!("Sequence[{item}]"),
        "Mapping[str, float]",
    );
    let python: String =
        python.iter().map(|(name, kind, _)| format!("    {name}: {kind} | None\n")).collect();
    let imports = "from collections.abc import Mapping, Sequence\nfrom typing import Literal, TypedDict";
    let identity = python
        .lines()
        .filter(|line| ["species:", "grade:", "size:"].iter().any(|name| line.trim().starts_with(name)));
    let identity: String = identity.map(|line| format!("{line}\n")).collect();
    let keywords = python.replace(&identity, "");
    let classes = format!(
        "class Keywords(TypedDict, total=False):\n{keywords}\n\nclass Request(Keywords, total=False):\n{identity}"
    );
    keep_current(
        &bindings.join("python/latewood/_inputs.py"),
        &format!("\"\"\"{NOTE}\"\"\"\n\n{imports}\n\n\n{classes}"),
    );

    let script = inputs(
        ["string", "boolean", "number", "0"],
        |item| format!("readonly {item}[]"),
        "Record<string, number>",
    );
    let line = |(name, kind, help): &(String, String, &str)| {
        format!(
            "{}  {name}?: {kind} | null;\n",
            if help.is_empty() { String::new() } else { format!("  /** {help} */\n") }
        )
    };
    let script: String = script.iter().map(line).collect();
    keep_current(
        &bindings.join("js/src/request.ts"),
        &format!("/** {NOTE} */\nexport interface Request {{\n{script}}}\n"),
    );
}
