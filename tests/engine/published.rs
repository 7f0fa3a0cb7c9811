//! Worked examples from books and manuals, and answers that guard against known mistakes.

use latewood::Command;
use serde_json::Value;

use crate::support::{refused, run};

/// `checks.shear` is the check of that name.
fn at<'a>(json: &'a Value, path: &str) -> &'a Value {
    path.split('.').fold(json, |json, part| match json.as_array() {
        Some(items) if part.starts_with(char::is_numeric) => &items[part.parse::<usize>().unwrap()],
        Some(items) => items.iter().find(|item| item["name"] == part).expect("the check is listed"),
        None => json.get(part).unwrap_or_else(|| panic!("no {part} in {path}")),
    })
}

pub fn reproduce(command: Command, cases: &str) -> usize {
    let cases: toml::Table = cases.parse().unwrap();
    let cases = cases["case"].as_array().unwrap();
    for case in cases {
        let (member, inputs) = (case["member"].as_str().unwrap(), case["inputs"].as_str().unwrap());
        if case.get("refused").is_some() {
            assert!(refused(command, member, inputs).clause().is_some(), "{case}");
            continue;
        }
        let usual = if case.get("published").is_some() { 0.005 } else { 0.002 };
        let tolerance = case.get("tolerance").map_or(usual, |stated| stated.as_float().unwrap());
        let json = serde_json::to_value(run(command, member, inputs)).unwrap();
        for (path, expected) in case["expect"].as_table().unwrap() {
            let actual = at(&json, path);
            let agrees = match expected.as_float().or(expected.as_integer().map(|n| n as f64)) {
                Some(number) => {
                    actual.as_f64().is_some_and(|actual| (actual / number - 1.0).abs() <= tolerance)
                }
                None if expected.is_str() && expected.as_str() != Some("null") => {
                    actual.as_str() == expected.as_str()
                }
                None => expected.as_bool().map_or(actual.is_null(), |expected| actual == expected),
            };
            assert!(agrees, "{path} is {actual} in {case}");
        }
    }
    cases.len()
}

#[test]
fn adjusted_values() {
    assert_eq!(reproduce(Command::Adjust, include_str!("adjusted.toml")), 37);
}

#[test]
fn checks_from_forces() {
    assert_eq!(reproduce(Command::Check, include_str!("checked.toml")), 12);
}

#[test]
fn checks_from_loads() {
    assert_eq!(reproduce(Command::Check, include_str!("loaded.toml")), 11);
}

#[test]
fn checks_of_framing() {
    assert_eq!(reproduce(Command::Check, include_str!("framed.toml")), 33);
}

#[test]
fn longest_spans() {
    assert_eq!(reproduce(Command::Span, include_str!("spanned.toml")), 3);
}

#[test]
fn span_tables() {
    let tables: toml::Table = include_str!("spans.toml").parse().unwrap();
    let mut misses = Vec::new();
    for table in tables["table"].as_array().unwrap() {
        for cell in table["cells"].as_array().unwrap() {
            let words: Vec<_> = cell.as_str().unwrap().split([' ', '-']).collect();
            let inputs = format!("{}; spacing_in={}", table["inputs"].as_str().unwrap(), words[3]);
            let json = serde_json::to_value(run(Command::Span, &words[..3].join(" "), &inputs)).unwrap();
            let printed = words[4].parse::<f64>().unwrap() * 12.0 + words[5].parse::<f64>().unwrap();
            misses.push((json["span_in"].as_f64().unwrap().round() - printed).abs());
        }
    }
    // One printed cell is an inch from the formula that gives all the others.
    assert_eq!((misses.len(), misses.iter().sum::<f64>()), (300, 1.0));
}
