//! Validates `tables/` and compiles it into static data. A bad row fails the build.

// The library's own format and checks, of which this script needs only a part.
#![allow(dead_code, unused_imports)]

#[path = "src/base"]
mod base {
    pub mod error;
    pub mod names;
}
#[path = "src/member"]
mod member {
    pub mod product;
    pub mod size;
    pub mod size_text;
    pub mod stamp;
    pub mod tokens;
}
#[path = "src/reference"]
mod reference {
    pub mod product {
        pub mod row;
        pub mod schema;
    }
    pub mod row;
    pub mod schema;
}

#[path = "build/products.rs"]
mod products;

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use reference::product::row::ProductEntry;
use reference::schema::{self, Entry};
use serde::Deserialize;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;
type Aliases = BTreeMap<String, Vec<String>>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Names {
    species: Aliases,
    grades: Aliases,
    input: InputNames,
    groups: Aliases,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct InputNames {
    species: Aliases,
    grades: Aliases,
}

#[derive(Deserialize)]
struct SizeFactors {
    structural: Vec<SizeFactorRow>,
    stud: Vec<SizeFactorRow>,
    construction: Vec<SizeFactorRow>,
    utility: Vec<SizeFactorRow>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct SizeFactorRow {
    widths: [usize; 2],
    fb: f64,
    fb_4_thick: Option<f64>,
    ft: f64,
    fc: f64,
}

fn main() {
    println!("cargo::rerun-if-changed=tables");
    if let Err(fault) = compile() {
        println!("cargo::error={}", fault.to_string().replace('\n', " "));
    }
}

fn compile() -> Outcome {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let (tables, entries, products) = read_tables()?;
    let aliases: Names = toml::from_str(&fs::read_to_string("tables/support/names.toml")?)?;

    let mut species: Vec<&str> = entries.iter().filter_map(|entry| entry.species.as_deref()).collect();
    species.push("Spruce Pine");
    species.sort_unstable();
    species.dedup();
    let mut grades: Vec<&str> = Vec::new();
    let mut visual_grades = 0;
    for machine in [false, true] {
        visual_grades = grades.len();
        for entry in entries.iter().filter(|entry| entry.species.is_none() == machine) {
            grades.extend(entry.grade.as_deref().filter(|grade| !grades.contains(grade)));
        }
    }
    grades[..visual_grades].sort_by_key(|grade| (reference::row::StandardGrade::of(grade) as u8, *grade));

    fs::write(
        out.join("species.rs"),
        name_map(&species, &aliases.species, &aliases.input.species)? + &groups(&species, &aliases.groups)?,
    )?;
    let visual = format!("const VISUAL_GRADES: usize = {visual_grades};\n");
    fs::write(
        out.join("grades.rs"),
        name_map(&grades, &aliases.grades, &aliases.input.grades)? + &visual + &products::names(&products)?,
    )?;
    fs::write(
        out.join("rows.rs"),
        tables + &rows(&entries, &species, &grades)? + &products::rows(&products)?,
    )?;
    fs::write(out.join("stock_sizes.rs"), products::stock_sizes()?)?;
    Ok(fs::write(out.join("size_factors.rs"), size_factors()?)?)
}

fn read_tables() -> Outcome<(String, Vec<Entry>, Vec<ProductEntry>)> {
    let mut paths: Vec<PathBuf> =
        fs::read_dir("tables")?.map(|file| Ok(file?.path())).collect::<Outcome<_>>()?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "toml"));
    paths.sort_by_key(|path| path.file_stem().map(ToOwned::to_owned));
    let (mut code, mut entries) = (String::from("static TABLES: &[[&str; 3]] = &[\n"), Vec::new());
    let mut products = Vec::new();
    for (index, path) in paths.iter().enumerate() {
        let table = schema::parse(&fs::read_to_string(path)?, &str::to_owned);
        let table = table.map_err(|fault| fault.within(path.display()))?;
        let (Some(name), Some(title), Some(source)) = (table.name, table.title, table.source) else {
            return Err(format!("{}: an embedded table needs table, title and source", path.display()).into());
        };
        writeln!(code, "{:?},", [name, title, source])?;
        for mut entry in table.entries {
            entry.row.table = index.try_into()?;
            entries.push(entry);
        }
        for mut product in table.products {
            product.row.table = index.try_into()?;
            products.push(product);
        }
    }
    schema::refuse_overlaps(&entries)?;
    Ok((code + "];\n", entries, products))
}

fn index_of(names: &[&str], name: &str) -> Outcome<u8> {
    let index = names.iter().position(|other| *other == name);
    Ok(index.ok_or_else(|| format!("names.toml: {name} is in no table"))?.try_into()?)
}

/// Each spelling, with the name that it stands for.
fn pairs(aliases: &Aliases) -> Vec<(&str, &str)> {
    aliases
        .iter()
        .flat_map(|(name, all)| all.iter().map(move |alias| (alias.as_str(), name.as_str())))
        .collect()
}

fn name_map(names: &[&str], aliases: &Aliases, input: &Aliases) -> Outcome<String> {
    aliases.keys().try_for_each(|name| index_of(names, name).map(drop))?;
    let mut seen = BTreeSet::new();
    let mut map = |spellings: Vec<(&str, &str)>| -> Outcome<String> {
        let mut map = phf_codegen::Map::new();
        for (spelling, name) in spellings {
            let key = base::names::normalize(spelling);
            if !seen.insert(key.clone()) {
                return Err(format!("{spelling} reads the same as another name").into());
            }
            map.entry(key, index_of(names, name)?.to_string());
        }
        Ok(map.build().to_string())
    };
    let by_key = map(names.iter().map(|name| (*name, *name)).chain(pairs(aliases)).collect())?;
    Ok(format!(
        "const NAMES: &[&str] = &{names:?};\nstatic ALIASES: &[(&str, &str)] = &{:?};\n\
         static BY_KEY: phf::Map<&str, u8> = {by_key};\nstatic BY_INPUT_KEY: phf::Map<&str, u8> = {};\n",
        pairs(aliases),
        map(pairs(input))?
    ))
}

/// For each wood that is sold within a group, the groups.
fn groups(species: &[&str], groups: &Aliases) -> Outcome<String> {
    let mut map = phf_codegen::Map::new();
    for (wood, names) in groups {
        let indexes = names.iter().map(|name| index_of(species, name)).collect::<Outcome<Vec<_>>>()?;
        map.entry(base::names::normalize(wood), format!("&{indexes:?}"));
    }
    Ok(format!("static GROUPS: phf::Map<&str, &[u8]> = {};\n", map.build()))
}

/// The rows in order of species and grade, with where each pair's rows start. "Any" comes last.
fn rows(entries: &[Entry], species: &[&str], grades: &[&str]) -> Outcome<String> {
    let place = |names: &[&str], name: &Option<String>| {
        names.iter().position(|other| Some(*other) == name.as_deref()).unwrap_or(names.len())
    };
    let slot =
        |entry: &Entry| place(species, &entry.species) * (grades.len() + 1) + place(grades, &entry.grade);
    let mut sorted: Vec<_> = entries.iter().map(|entry| (slot(entry), entry.row)).collect();
    sorted.sort_by_key(|(slot, _)| *slot);
    let slots = (species.len() + 1) * (grades.len() + 1);
    let starts: Vec<usize> =
        (0..=slots).map(|slot| sorted.partition_point(|(other, _)| *other < slot)).collect();
    let mut code = format!(
        "const SPECIES: usize = {};\nconst GRADES: usize = {};\nstatic STARTS: [u16; {}] = {starts:?};\n\
         static ROWS: [Row; {}] = [\n",
        species.len(),
        grades.len(),
        starts.len(),
        sorted.len()
    );
    for (_, row) in sorted {
        let mut literal = format!("{row:?}");
        for (field, kind) in
            [("sizes", "Sizes"), ("rules", "Rules"), ("like", "StandardGrade"), ("status", "Status")]
        {
            literal = literal.replace(&format!("{field}: "), &format!("{field}: {kind}::"));
        }
        writeln!(code, "{},", literal.replace("Some(", "Some(Surfaced::"))?;
    }
    Ok(code + "];\n")
}

/// For each group of grades and each nominal width: Fb, Fb at 4 in thick, Ft and Fc, in hundredths.
fn size_factors() -> Outcome<String> {
    let file: SizeFactors =
        toml::from_str(&fs::read_to_string(Path::new("tables/support/size-factors.toml"))?)?;
    let mut code = String::new();
    for (name, rows, widest) in [
        ("STRUCTURAL", file.structural, 16),
        ("STUD", file.stud, 6),
        ("CONSTRUCTION", file.construction, 4),
        ("UTILITY", file.utility, 4),
    ] {
        let mut by_width = [[0_u8; 4]; 17];
        for size in member::size::Size::all().filter(|size| !size.is_timber() && size.width() <= widest) {
            let width = size.width() as usize;
            let found: Vec<_> =
                rows.iter().filter(|row| (row.widths[0]..=row.widths[1]).contains(&width)).collect();
            let [row] = found[..] else {
                return Err(format!("size-factors.toml: {name} needs exactly one row for {size}").into());
            };
            let thick = row.fb_4_thick.unwrap_or(if width < 4 { row.fb } else { 0.0 });
            let factors = [row.fb, thick, row.ft, row.fc];
            if factors.iter().any(|factor| !(0.4..=1.5).contains(factor)) {
                return Err(
                    format!("size-factors.toml: {name} has a factor outside 0.4 to 1.5 for {size}").into()
                );
            }
            by_width[width] = factors.map(|factor| (factor * 100.0).round() as u8);
        }
        writeln!(code, "static {name}: [[u8; 4]; 17] = {by_width:?};")?;
    }
    Ok(code)
}
