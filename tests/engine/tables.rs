//! Every row of `tables/`, read here afresh, at every size that it holds for.

use latewood::{Conditions, DesignValue, Edition, Grade, Member, Size, SizeClass, Species};
use toml::Value;

use crate::support::float;

/// Each row with a function that finds a key on it, its species or its file.
fn each_row(list: &str, mut visit: impl FnMut(&dyn Fn(&str) -> Option<Value>)) {
    for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tables")).unwrap() {
        let Ok(text) = std::fs::read_to_string(file.unwrap().path()) else { continue };
        let file = Value::Table(text.parse().unwrap());
        let items =
            |parent: &Value, key| parent.get(key).and_then(Value::as_array).cloned().unwrap_or_default();
        for block in items(&file, "species").iter().chain([&file]) {
            for row in items(block, list) {
                visit(&|key| [&row, block, &file].iter().find_map(|level| level.get(key).cloned()));
            }
        }
    }
}

fn covers(printed: &str, table: &str, size: Size) -> bool {
    let widths = match printed {
        "Beams and Stringers" | "Posts and Timbers" => return size.class().name() == printed,
        "5x5 and larger" => return size.class() != SizeClass::Dimension,
        "2x4" => return size.to_string() == "2x4",
        "2 & wider" => 2..=16,
        "2-4 wide" => 2..=4,
        "5-6 wide" => 5..=6,
        "12 wide" if table == "4B" => 12..=16,
        one => one.trim_end_matches(" wide").parse().map(|width| width..=width).unwrap(),
    };
    size.class() == SizeClass::Dimension && widths.contains(&size.width())
}

/// The member as the row's own stamp would describe it, in each edition and under each agency.
fn stamped(member: Member, get: &dyn Fn(&str) -> Option<Value>) -> Vec<Member> {
    let list = |key| get(key).unwrap().as_array().unwrap().clone();
    let member = get("surfaced")
        .map_or(member.clone(), |word| member.surfaced(word.as_str().unwrap().parse().unwrap()));
    let mut members = Vec::new();
    for edition in list("editions") {
        for agency in list("agency") {
            let edition: Edition = edition.to_string().parse().unwrap();
            members.push(member.clone().edition(edition).agency(agency.as_str().unwrap().parse().unwrap()));
        }
    }
    members
}

#[test]
fn every_row_answers_at_every_size() {
    let (mut rows, conditions) = (0, Conditions::new().wet(true).flat(true));
    each_row("rows", |get| {
        let text = |key| get(key).unwrap().as_str().unwrap().to_owned();
        let (species, grade): (Species, Grade) =
            (text("name").parse().unwrap(), text("grade").parse().unwrap());
        let (printed, table, is_stud) = (text("size"), text("table"), grade == Grade::STUD);
        let expected =
            DesignValue::ALL.iter().map(|value| get(value.name()).unwrap().as_integer().unwrap() as f64);
        let expected: Vec<f64> = expected.collect();
        for size in
            Size::all().filter(|&size| covers(&printed, &table, size) && !(is_stud && size.width() >= 8))
        {
            for member in stamped(Member::new(species.clone(), grade.clone(), size), get) {
                let reference = member.lookup().unwrap();
                assert_eq!(crate::support::psi(&reference), expected, "{member}");
                assert_eq!(
                    (reference.table().as_ref(), reference.status().name()),
                    (table.as_str(), text("status").as_str())
                );
                let adjusted = member.adjust(&conditions).unwrap();
                assert!(DesignValue::ALL.iter().all(|&value| adjusted.value(value) > 0.into()), "{member}");
            }
        }
        rows += 1;
    });
    assert_eq!(rows, 825);
}

#[test]
fn every_machine_grade_answers_at_every_width() {
    let mut rows = 0;
    each_row("machine_grades", |get| {
        let grade: Grade = get("grade").unwrap().as_str().unwrap().parse().unwrap();
        for size in Size::all().filter(|size| size.class() == SizeClass::Dimension) {
            let found = Member::new(Species::SOUTHERN_PINE, grade.clone(), size).lookup();
            assert_eq!(found.is_ok(), size.thickness() == 2);
            for value in found
                .iter()
                .flat_map(|found| [DesignValue::Fb, DesignValue::E].map(|value| (value, found.value(value))))
            {
                assert_eq!(float(value.1), get(value.0.name()).unwrap().as_integer().unwrap() as f64);
            }
        }
        rows += 1;
    });
    assert_eq!(rows, 76);
}

/// NDS Appendix D.
#[test]
fn emin_follows_from_e_in_every_row() {
    for list in ["rows", "machine_grades"] {
        each_row(list, |get| {
            let cov = match get("rules").unwrap().as_str() {
                Some("MSR") => 0.11,
                Some("MEL") => 0.15,
                _ => 0.25,
            };
            let e = get("e").unwrap().as_integer().unwrap() as f64;
            let emin = (e * (1.0 - 1.645 * cov) * 1.03 / 1.66 / 1e4).round() as i64 * 10_000;
            assert_eq!(get("emin").unwrap().as_integer(), Some(emin));
        });
    }
}
