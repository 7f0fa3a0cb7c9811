//! Files of test data as laboratories keep them.

use rust_xlsxwriter::Workbook;

use crate::support::{Folder, Run};
use crate::workbooks::saved;

fn nonpar(file: impl AsRef<[u8]>, flags: &str) -> Run {
    Folder::new().feed(&format!("ingrade nonpar - --format json {flags}"), file.as_ref())
}

/// Each sample here is 1000, 2000 and 6000.
#[track_caller]
fn assert_sample(run: &Run) {
    assert_eq!(run.json()["mean"], 3000.0, "{run:?}");
}

#[test]
fn statistics_are_no_specimens() {
    let csv = "Specimen,MOR (psi)\nA,1000\nSD,2000\nAVG-12,6000\n\nMean,9\nStd Dev,9\nCOV (%),9\nMax,9\nn,9";
    let books = saved("strengths").map(|book| nonpar(book, ""));
    for run in books.into_iter().chain([nonpar(csv, ""), nonpar("1000\n2000\n6000\nMean 9", "")]) {
        assert_sample(&run);
        assert!(run.err.contains("passed over as statistics") && run.err.contains("\"Mean\""), "{run:?}");
    }
    // The number under this label cannot be told from a specimen.
    nonpar("MOR\n1000\nMean\n1000", "").refuses("row 3");
}

#[test]
fn a_study_leaves_out_its_statistics() {
    let folder = Folder::new();
    folder.write("more.csv", folder.read("examples/specimens.csv") + "Mean,,,1.5,3.5\n");
    let study = |name| folder.run(&format!("ingrade run {name} --format json")).json();
    assert_eq!(study("more.csv"), study("examples/specimens.csv"));
}

#[test]
fn two_columns_are_not_one_number() {
    let file = "No,Strength\n1,1000\n2,2000\n3,6000";
    nonpar(file, "").refuses("--column");
    nonpar(file.replace("No,Strength\n", ""), "").refuses("running number");
    assert_sample(&nonpar(file, "--column Strength"));
    assert_sample(&nonpar("Strength, psi\n999,5\n2000,5\n6000,0", ""));
}

#[test]
fn a_workbooks_one_column_may_have_any_heading() {
    let mut book = Workbook::new();
    book.add_worksheet().write(0, 0, "Strength").unwrap().write_column(1, 0, [1000, 2000, 6000]).unwrap();
    assert_sample(&nonpar(book.save_to_buffer().unwrap(), ""));
    book.worksheet_from_index(0).unwrap().write(0, 1, "Density").unwrap();
    nonpar(book.save_to_buffer().unwrap(), "").refuses("\"Strength\" or \"Density\"");
}

#[test]
fn a_table_is_not_replaced_when_the_output_fails() {
    let folder = Folder::new();
    let line = "ingrade run examples/specimens.csv --table lab.toml --species Pine --specific-gravity 0.42 --fv 135psi --fc-perp 400psi";
    folder.write("lab.toml", "earlier table").run(&format!("{line} -o nowhere/out.html")).refuses("nowhere");
    assert_eq!(folder.read("lab.toml"), "earlier table");
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 2);
}
