//! What release 0.1.0 gave for its own files still holds. More may be added, but nothing is taken away.
//!
//! `saved/0.1.0/promises.txt` has blocks of commands, each followed by the facts of their output. To add a
//! command, write its line there and run this test with `RELEASED_BINARY` set to that release's program.

use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::process::Command;

use serde_json::Value;

use crate::support::{Folder, project, records};

/// The type at each path. A null is no promise, since a later release may have a value there.
fn shape(value: &Value, path: &str, facts: &mut BTreeSet<String>) {
    let kind = match value {
        Value::Array(items) => return items.iter().for_each(|item| shape(item, &format!("{path}[]"), facts)),
        Value::Object(fields) => {
            return fields.iter().for_each(|(name, field)| shape(field, &format!("{path}.{name}"), facts));
        }
        Value::Null => return,
        Value::Bool(_) => "boolean",
        Value::Number(_) => "number",
        Value::String(_) => "string",
    };
    facts.insert(format!("{path}: {kind}"));
}

/// The place of each column, and each member's verdict and adjusted bending value.
fn table(text: &str, label: &str) -> Vec<String> {
    let header = text.lines().next().unwrap_or_default().split(',');
    let columns = header.enumerate().map(|(at, name)| format!("{label} column {}: {name}", at + 1));
    let answers = records(text).into_iter().flat_map(|row| {
        ["pass", "fb_adjusted_psi"].map(|name| Some(format!("{} {name}: {}", row.get("id")?, row.get(name)?)))
    });
    columns.chain(answers.flatten()).collect()
}

/// Each flag after its command, from a line such as `complete … -n "…subcommand check" -s f -l file`.
fn flags(line: &str) -> Vec<String> {
    let condition = line.split('"').nth(1).unwrap_or_default().split("; and ");
    let command =
        condition.filter(|test| !test.starts_with("not ")).filter_map(|test| test.split(' ').nth(1));
    let command = command.collect::<Vec<_>>().join(" ");
    let words: Vec<_> = line.split(" -d ").next().unwrap_or_default().split(' ').collect();
    let named = words.windows(2).filter(|pair| ["-s", "-l"].contains(&pair[0]));
    named.map(|pair| format!("{command} has {}", pair[1])).collect()
}

fn facts(program: &OsStr, folder: &Folder, lines: &[&str]) -> BTreeSet<String> {
    let mut facts = BTreeSet::new();
    for (index, line) in lines.iter().enumerate() {
        let arguments = shlex::split(line).unwrap();
        let output = Command::new(program).args(&arguments).current_dir(folder.path("")).output().unwrap();
        let text = String::from_utf8(output.stdout).unwrap();
        facts.insert(format!("command {} exits with {}", index + 1, output.status.code().unwrap()));
        match arguments.last().unwrap().as_str() {
            "csv" => facts.extend(table(&text, &format!("command {}", index + 1))),
            "fish" => facts.extend(text.lines().flat_map(flags)),
            last => {
                let json: Value = serde_json::from_str(&text).unwrap_or_else(|_| panic!("{line}: {text}"));
                match json["properties"].as_object().filter(|_| last == "schema") {
                    Some(keys) => facts.extend(keys.keys().map(|key| format!("key {key}"))),
                    None => shape(&json, "", &mut facts),
                }
            }
        }
    }
    facts
}

#[test]
fn the_first_release_s_fields_columns_flags_and_files_still_work() {
    let (folder, saved) = (Folder::new(), project().join("tests/cli/saved/0.1.0"));
    for file in std::fs::read_dir(&saved).unwrap().map(Result::unwrap) {
        std::fs::copy(file.path(), folder.path("").join(file.file_name())).unwrap();
    }
    let promises = folder.read("promises.txt");
    let blocks = promises.split("\n\n").map(|block| {
        let commands: Vec<_> = block.lines().filter_map(|line| line.strip_prefix("$ ")).collect();
        let promised: Vec<_> = block.lines().skip(commands.len()).collect();
        (commands, promised)
    });
    if let Some(released) = std::env::var_os("RELEASED_BINARY") {
        let block = |(commands, _): (Vec<&str>, _)| {
            let lines =
                commands.iter().map(|line| format!("$ {line}")).chain(facts(&released, &folder, &commands));
            lines.map(|line| line + "\n").collect::<String>()
        };
        return std::fs::write(saved.join("promises.txt"), blocks.map(block).collect::<Vec<_>>().join("\n"))
            .unwrap();
    }
    let mut broken = Vec::new();
    for (commands, promised) in blocks {
        assert!(promised.len() > commands.len(), "nothing is recorded for {commands:?}");
        let found = facts(env!("CARGO_BIN_EXE_latewood").as_ref(), &folder, &commands);
        let lost = promised.into_iter().filter(|fact| !found.contains(*fact));
        broken.extend(lost.map(|fact| format!("under `{}`: {fact}", commands[0])));
    }
    assert!(broken.is_empty(), "no longer true:\n{}", broken.join("\n"));
}
