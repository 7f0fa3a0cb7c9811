//! The imports run one way, as the page on architecture says.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// A folder imports only those before it.
const FOLDERS: &str = "base member reference factors conditions family adjust statics loads checks design \
                       grading request input json report";

/// Each source file as its module path, with the paths that it imports.
fn read(folder: &Path, module: &str, found: &mut BTreeMap<String, Vec<String>>) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let stem = path.file_stem().unwrap().to_str().unwrap();
        let name = if stem == "mod" { module.to_owned() } else { format!("{module}::{stem}") };
        if path.is_dir() {
            read(&path, &name, found);
            continue;
        }
        let parent = name.rsplit_once("::").map_or("", |(parent, _)| parent);
        let resolve = |line: &str| match line.strip_prefix("use ")?.split_once("::")? {
            ("crate", rest) => Some(rest.to_owned()),
            ("super", rest) => Some(format!("{parent}::{rest}")),
            _ => None,
        };
        found.insert(name.clone(), fs::read_to_string(&path).unwrap().lines().filter_map(resolve).collect());
    }
}

fn imports() -> BTreeMap<String, Vec<String>> {
    let mut found = BTreeMap::new();
    for folder in FOLDERS.split_whitespace() {
        read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(folder), folder, &mut found);
    }
    found
}

#[test]
fn a_folder_imports_only_those_before_it_and_by_real_path() {
    let rank =
        |path: &str| FOLDERS.split_whitespace().position(|each| path.split([':', ';']).next() == Some(each));
    for (file, paths) in imports() {
        for path in paths {
            assert!(rank(&path).is_some_and(|theirs| Some(theirs) <= rank(&file)), "{file} imports {path}");
        }
    }
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let imports = imports();
    let file_of = |path: &String| {
        let holds =
            |file: &&String| path.strip_prefix(*file).is_some_and(|rest| rest.starts_with([':', ';']));
        imports.keys().filter(holds).max_by_key(|file| file.len())
    };
    // Take away the files that import none of those that are left. Only a circle can remain.
    let mut left: BTreeSet<_> = imports.keys().collect();
    while let Some(&free) = left.iter().find(|&&file| {
        imports[file].iter().filter_map(file_of).all(|other| other == file || !left.contains(other))
    }) {
        left.remove(free);
    }
    assert!(left.is_empty(), "a circle runs through some of {left:?}");
}
