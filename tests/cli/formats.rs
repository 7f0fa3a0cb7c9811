//! The shape of CSV and Markdown: released columns, the byte order mark, and very wide or long input.

use std::collections::HashSet;

use latewood::input::{Options, Schedule};
use latewood::report::{Format, Report};
use latewood::{Command, Materials, Request};

use crate::support::{Folder, records};

fn written(format: Format, id: &str) -> String {
    let mut request = Request::new();
    for (key, value) in [("id", id), ("species", "SPF"), ("grade", "No.2"), ("size", "2x6")] {
        request.set(key, value).unwrap();
    }
    let mut out = Vec::new();
    Report::new(format).write(&request.run(Command::Lookup, &Materials::new()), &mut out).unwrap();
    String::from_utf8(out).unwrap()
}

#[test]
fn released_columns_keep_their_places_and_no_two_share_a_name() {
    let folder = Folder::new();
    folder.write("in.csv", "species,grade,size\nSPF,No.2,2x6\n");
    let saved: Vec<_> = include_str!("saved/released-headers.txt").lines().collect();
    assert_eq!(saved.len(), 5);
    for (command, released) in saved.iter().map(|line| line.split_once(' ').unwrap()) {
        let out = folder.run(&format!("{command} --file in.csv --format csv")).out;
        let header = out.lines().next().unwrap();
        assert!(
            format!("{header},").starts_with(&format!("{released},rules_edition,")),
            "{command}: {header}"
        );
        // Spreadsheets and databases ignore case.
        let names: HashSet<_> = header.split(',').map(str::to_lowercase).collect();
        assert_eq!(names.len(), header.split(',').count(), "{command}: {header}");
    }
}

#[test]
fn every_factor_in_the_json_is_under_its_heading_in_the_csv() {
    let folder = Folder::new();
    for method in ["asd", "lrfd"] {
        let line = format!(
            "adjust DFL No.1 6x12 --method {method} --duration snow --wet --flat --temperature 120F \
             --fire-retardant 0.9 --column-length 10ft"
        );
        let json = folder.run(&format!("{line} --format json")).json();
        let row = records(&folder.run(&format!("{line} --format csv")).out).remove(0);
        for (value, adjusted) in json["values"].as_object().unwrap() {
            for (symbol, factor) in adjusted["factors"].as_object().unwrap() {
                let heading = format!("{value}_{}", symbol.replace("CT", "CT_truss"));
                assert_eq!(row[&heading].parse().ok(), factor.as_f64(), "{heading}");
            }
        }
    }
}

#[test]
fn only_a_csv_file_has_a_byte_order_mark() {
    let folder = Folder::new();
    let line = "adjust SPF No.2 2x6 --id 120°F";
    let piped = folder.run(&format!("{line} --format csv")).out;
    assert!(piped.starts_with("id,") && piped.contains("120°F"), "{piped}");
    assert_eq!(folder.run(&format!("{line} --format csv --output -")).out, piped);
    folder.run(&format!("{line} --output out.csv"));
    assert_eq!(folder.read("out.csv"), format!("\u{feff}{piped}"));
    folder.run(&format!("{line} --output out.json"));
    assert!(folder.read("out.json").starts_with('{'));
    assert!(written(Format::Csv, "120°F").starts_with("id,"));
}

#[test]
fn markdown_escapes_an_address_without_copying_the_text_for_each_period() {
    assert!(written(Format::Markdown, "ww.a wWw.b").contains("ww.a wWw\\.b"));
    let allocated = |periods: usize| {
        let id = "a.".repeat(periods);
        allocation_counter::measure(|| assert!(written(Format::Markdown, &id).contains(&id))).bytes_total
    };
    let (short, long) = (allocated(2_000), allocated(8_000));
    assert!(long < 6 * short, "four times the text took {long} bytes against {short}");
}

#[test]
fn each_of_many_own_cells_stands_under_its_heading_in_input_order() {
    let (columns, rows) = (1_000, 600);
    let line = |cell: &dyn Fn(usize) -> String| (0..columns).map(cell).collect::<Vec<_>>().join(",");
    // Most cells are empty, so a cell's place in its row does not tell its column.
    let cell = |row: usize, column: usize| match (row + column) % 97 {
        0 => format!("r{row}c{column}"),
        _ => String::new(),
    };
    let mut file = format!("species,grade,size,{}\n", line(&|column| format!("Remark {column}")));
    file.extend((0..rows).map(|row| format!("SPF,No.2,2x6,{}\n", line(&|column| cell(row, column)))));
    let schedule = || Schedule::read(file.as_bytes(), "wide.csv", &Options::default()).unwrap();
    let (report, materials) = (Report::new(Format::Csv), Materials::new());

    let (mut streamed, mut gathered) = (Vec::new(), Vec::new());
    report.write_schedule(schedule(), Command::Lookup, &materials, &mut streamed).unwrap();
    let outcomes: Vec<_> = schedule().run(Command::Lookup, &materials).map(Result::unwrap).collect();
    report.write_all(&outcomes, &mut gathered).unwrap();
    for out in [streamed, gathered] {
        let mut reader = csv::Reader::from_reader(out.as_slice());
        let own = |heading: &str| heading.strip_prefix("Remark ")?.parse().ok();
        let places: Vec<Option<usize>> = reader.headers().unwrap().iter().map(own).collect();
        assert_eq!(places.iter().flatten().count(), columns);
        let results: Vec<_> = reader.records().map(Result::unwrap).collect();
        assert_eq!(results.len(), rows);
        for (row, result) in results.iter().enumerate() {
            for (text, column) in
                result.iter().zip(&places).filter_map(|(text, place)| Some((text, (*place)?)))
            {
                assert_eq!(text, cell(row, column));
            }
        }
    }
}
