//! The output shown in the manual is real. `UPDATE_MANUAL=1 cargo test manual` rewrites it.

use std::path::PathBuf;

use latewood::Key;

use crate::support::{Folder, project};

fn pages() -> Vec<PathBuf> {
    let docs = std::fs::read_dir(project().join("docs")).unwrap().map(|page| page.unwrap().path());
    docs.filter(|page| page.extension().is_some_and(|extension| extension == "md"))
        .chain([project().join("README.md")])
        .collect()
}

/// What a `$ ` line prints. It may end in `| head -N`.
fn output(folder: &Folder, line: &str) -> String {
    let (line, most) =
        line.split_once(" | head -").map_or((line, usize::MAX), |(line, n)| (line, n.parse().unwrap()));
    let text = match line.strip_prefix("cat ") {
        Some(name) => folder.read(name),
        None => {
            let run = folder.run(line.strip_prefix("latewood ").expect("only latewood and cat are run"));
            assert!(run.code < 2 || line.ends_with("# refused"), "{line}: {run:?}");
            run.err + &run.out
        }
    };
    text.lines().take(most).map(|line| format!("{line}\n")).collect()
}

/// The page with each `console` block run again.
fn refreshed(page: &str) -> String {
    let (folder, mut fresh, mut in_console) = (Folder::new(), String::new(), false);
    let mut lines = page.lines();
    while let Some(line) = lines.next() {
        if line.starts_with("```") {
            in_console = line == "```console";
        }
        match line.strip_prefix("$ ") {
            Some(first) if in_console => {
                let mut command = first.to_owned();
                while command.ends_with('\\') {
                    command = format!("{command}\n{}", lines.next().unwrap());
                }
                fresh += &format!("$ {command}\n{}", output(&folder, &command.replace("\\\n", "")));
            }
            _ if in_console && !line.starts_with("```") => {}
            _ => fresh += &format!("{line}\n"),
        }
    }
    fresh
}

/// Compares a generated file with the one in the project, or rewrites it.
#[track_caller]
pub fn keep_current(path: &PathBuf, fresh: &str) {
    if std::env::var_os("UPDATE_MANUAL").is_some() {
        std::fs::write(path, fresh).unwrap();
    }
    assert_eq!(std::fs::read_to_string(path).unwrap(), fresh, "{} is out of date", path.display());
}

/// The tables of `docs/inputs.md`, from the one definition of the keys.
fn keys() -> String {
    let mut text = String::new();
    for group in Key::all().chunk_by(|a, b| a.group() == b.group()) {
        text += &format!(
            "\n### {}\n\n| Key | Meaning | Other column names |\n| --- | --- | --- |\n",
            group[0].group()
        );
        for key in group {
            let choices = match key.kind() {
                latewood::Kind::Choice(words) => {
                    format!(
                        ": {}",
                        words().iter().map(|names| format!("`{}`", names[0])).collect::<Vec<_>>().join(", ")
                    )
                }
                _ => String::new(),
            };
            let aliases = key.spellings().skip(1).collect::<Vec<_>>().join(", ");
            text += &format!("| `{}` | {}{choices} | {aliases} |\n", key.name(), key.help());
        }
    }
    text
}

#[test]
fn what_the_manual_shows_is_current() {
    for path in pages() {
        let mut page = refreshed(&std::fs::read_to_string(&path).unwrap());
        if let Some((before, _)) = page.split_once("\n## Keys\n") {
            page = format!("{before}\n## Keys\n{}", keys());
        }
        keep_current(&path, &page);
    }
}

#[test]
fn the_published_schema_is_current() {
    keep_current(&project().join("docs/request.schema.json"), &Folder::new().run("schema").out);
}

#[test]
fn links_in_the_manual_lead_somewhere() {
    for path in pages() {
        for link in std::fs::read_to_string(&path).unwrap().split("](").skip(1) {
            let target = link.split([')', '#']).next().unwrap();
            assert!(
                target.starts_with("http") || path.with_file_name(target).exists(),
                "{target} in {}",
                path.display()
            );
        }
    }
}
