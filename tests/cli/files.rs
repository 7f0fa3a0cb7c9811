//! Files as people save them give the answer of a clean one, or a message that names the cause.

use serde_json::Value;

use crate::support::{Folder, Run, run};

const CLEAN: &str =
    "id,species,grade,size,wet,unbraced_length_ft\nJé,SPF,No.2,2x10,true,4.5\nJ2,DFL,No.1,4x8,false,0\n";

pub fn answers(run: &Run) -> Vec<Value> {
    assert_eq!(run.code, 0, "{run:?}");
    let rows = run.json().as_array().unwrap().clone();
    rows.iter().map(|row| serde_json::json!([row["id"], row["member"], row["values"]])).collect()
}

pub fn adjust(file: impl AsRef<[u8]>, flags: &str) -> Run {
    Folder::new().feed(&format!("adjust --file - --format json {flags}"), file.as_ref())
}

pub fn clean() -> Vec<Value> {
    answers(&adjust(CLEAN, ""))
}

#[test]
fn a_file_gives_what_the_flags_give() {
    let flags = run("adjust SPF No.2 2x10 --wet --unbraced-length 54in --format json").json();
    assert_eq!(clean()[0][2], flags["values"]);
}

#[test]
fn encodings_and_line_endings() {
    let utf_16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    let marked = format!("\u{feff}{CLEAN}");
    for file in [
        marked.clone().into_bytes(),
        utf_16(&marked, u16::to_le_bytes),
        utf_16(&marked, u16::to_be_bytes),
        utf_16(CLEAN, u16::to_le_bytes),
        CLEAN.chars().map(|c| c as u8).collect(),
        CLEAN.replace('\n', "\r\n").into_bytes(),
        CLEAN.replace('\n', "\r").into_bytes(),
        CLEAN.trim_end().into(),
    ] {
        assert_eq!(answers(&adjust(&file, "")), clean(), "{file:?}");
    }
}

#[test]
fn dialects_headings_and_spellings() {
    for file in [
        "id;species;grade;size;wet;lu (ft)\nJé;SPF;2;2x10;x;4,5\nJ2;DFL;1.0;4x8;;0",
        "sep=|\nid|species|grade|size|wet|lu_ft\nJé|SPF|2|2x10|1|4.5\nJ2|DFL|1|4x8|0|0",
        "Mark\tSPECIES\tGrade\tSize\tWet?\tUnbraced Length [ft]\nJé\tSPF\t#2\t2x10\tY\t4.5\nJ2\tDFL\t#1\t4x8\tN\t0",
        "Smith house, sheet 2\n\n,Grade , Mark,Species,Size,Wet (Y/N),Lu,Notes,,\n,,,,\n,#2, Jé , \"SPF\",2x10,yes,\"4'-6\"\"\",\"two\nlines\"\n\n,#1,J2,DFL,4x8",
        "grade,id,species,size,wet,lu (mm)\n#2,Jé,SPF,2x10,TRUE,\"1,371.6\"\ngrade,id,species,size,wet,lu (mm)\n#1,J2,DFL,4x8,,0",
        "id,species,grade,size,Wet,lu\n,,,-,,(ft)\nJé,SPF,2,2x10,Wet,4.5\nJ2,DFL,1,4x8,Dry, - ",
        "id,species,grade,size,wet,lu (ft-in)\nJé,SPF,2,2x10,x,4'-6\nJ2,DFL,1,4x8,—,0",
        "id;species;grade;size;wet;lu (mm)\nJé;SPF;2;2x10;x;1.371,6\nJ2;DFL;1;4x8;;0",
        "id;species;grade;size;wet;lu (mm)\nJé;SPF;2;2x10;x;1\u{a0}371,6\nJ2;DFL;1;4x8;;0",
        "[defaults]\nspecies = 'SPF'\nwet = true\n[[member]]\nid = 'Jé'\ngrade = 2\nsize = '2x10'\nunbraced_length_ft = 4.5\n\
         [[member]]\nid = 'J2'\nspecies = 'DFL'\ngrade = 1\nsize = '4x8'\nwet = false\nfire_retardant = false",
        r#"[{"id":"Jé","species":"SPF","grade":2,"size":"2x10","wet":true,"unbraced_length":"54in"},
            {"id":"J2","species":"DFL","grade":1,"size":"4x8","wet":null}]"#,
        r#"{"defaults":{"species":"SPF"},"member":[{"id":"Jé","grade":2,"size":"2x10","wet":true,"unbraced_length_in":54},{"id":"J2","species":"DFL","grade":1,"size":"4x8"}]}"#,
        "{\"id\":\"Jé\",\"species\":\"SPF\",\"grade\":2,\"size\":\"2x10\",\"wet\":1,\"unbraced_length_in\":54}\n\n{\"id\":\"J2\",\"species\":\"DFL\",\"grade\":1,\"size\":\"4x8\"}",
    ] {
        assert_eq!(answers(&adjust(file, "")), clean(), "{file}");
    }
}

#[test]
fn the_examples_agree() {
    let of = |name| answers(&run(&format!("adjust --file examples/house.{name} --format json")));
    assert_eq!(of("csv"), of("toml"));
}

#[test]
fn a_number_that_nothing_settles_is_refused() {
    let file = |first: &str, second: &str| {
        format!("species;grade;size;lu (mm)\nDFL;1;4x8;{first}\nDFL;1;4x8;{second}\n")
    };
    for number in ["1,200", "1.200"] {
        adjust(file(number, "0"), "").refuses("row 2, column D \"lu (mm)\"");
        adjust(file(number, "0"), "").refuses("could be 1200 or 1.2");
    }
    let first = |file: String, flags| answers(&adjust(file, flags)).remove(0);
    assert_eq!(first(file("1,200", "0"), "--decimal point"), first(file("1200", "0"), ""));
    assert_eq!(first(file("1,200", "2.5"), ""), first(file("1200", "0"), ""));
    assert_eq!(first(file("1.200", "2,5"), ""), first(file("1200", "0"), ""));
    assert_eq!(first(file("1,200", "2,5"), ""), first(file("1.2", "0"), ""));
    adjust("species,grade,size,lu (mm),Notes\nDFL,1,4x8,1,200,\n", "").refuses("split a number");
    adjust("species,grade,size,lu (mm),Notes\nDFL,1,4x8,1,200\nDFL,1,4x8,0\n", "").refuses("split a number");
    adjust("species,grade,size,wet\nDFL,1,4x8,,yes\n", "").refuses("past the last heading");
}

#[test]
fn a_column_that_may_be_an_input_is_never_ignored() {
    for column in [
        "wett",
        "Temp",
        "Moisture",
        "SL",
        "Uplift (psf)",
        "P (kip)",
        "Unbraced Len",
        "Floor LL",
        "DL2",
        "Net Uplift",
        "Brg Length (in)",
        "Service",
        "CD",
        "Lu (furlongs)",
    ] {
        let file = format!("species,grade,size,{column}\nSPF,2,2x4,1\n");
        adjust(&file, "").refuses("column D");
        assert_eq!(adjust(&file, &format!("--keep '{column}'")).json()[0]["columns"][column], "1");
    }
    let own = adjust(
        "ID,Name,species,grade,size,Level,Qty,Span notes\n1,a,SPF,2,2x4,Roof,8,x\n2,b,SPF,2,2x4,,,\n",
        "",
    );
    assert_eq!((own.code, own.err.matches("Level").count()), (0, 1));
    assert_eq!(own.json()[0]["columns"]["Name"], "a");
    adjust("species,grade,size,,Level\nSPF,2,2x4,400plf,1\n", "").refuses("is a load");
    adjust(r#"[{"species":"SPF","grade":2,"size":"2x4","dead":"1plf","dead":"2plf"}]"#, "")
        .refuses("given twice");
    adjust("species,grade,size,Lu (ft),unbraced_length\nSPF,2,2x4,1,\n", "")
        .refuses("columns D \"Lu (ft)\" and E");
    adjust(r#"[{"species":"SPF","grade":2,"size":"2x4","wett":true}]"#, "").refuses("Did you mean wet");
    adjust(r#"[{"species":"SPF","grade":2,"size":"2x4","wet":true,"wet":false}]"#, "").refuses("given twice");
    adjust("wet = true\n[[member]]\nspecies = 'SPF'", "").refuses("cannot stand at the top");
}

#[test]
fn a_second_table_is_not_read_under_the_first_header() {
    let run =
        adjust("species,grade,size,wet,flat\nSPF,2,2x4,y,\nspecies,grade,size,flat,wet\nSPF,2,2x4,,y\n", "");
    assert!(run.json()[0]["error"].is_null());
    assert_eq!(run.json()[2]["error"]["code"], "ambiguous");
}

#[test]
fn files_that_cannot_be_read() {
    for (file, words) in [
        ("", "is empty"),
        ("species,grade,size\n", "no members"),
        ("[]", "no members"),
        ("SPF,2,2x4\n", "is a header"),
        ("\0\0\0\0\x01\x02", "neither a workbook nor text"),
        ("PK\x03\x04 cut short", "cannot be read as a workbook"),
        ("[{\"species\": ", "not valid JSON"),
        ("version = 2\nnew = 1\n[[member]]\n", "format version 2"),
        ("{\"version\": 2, \"member\": []}", "format version 2"),
        ("[[member]]\nwet = yes\n", "line 2"),
    ] {
        adjust(file, "").refuses(words);
    }
    run("adjust --file nowhere.csv").refuses("nowhere.csv: cannot open");
    run("adjust --file examples").refuses("cannot read");
}

#[test]
fn limits_on_size() {
    let line = |length: usize| format!("species,grade,size,Notes\nSPF,2,2x4,{}\n", "a".repeat(length - 10));
    assert_eq!(adjust(line(1 << 20), "").code, 0);
    adjust(line((1 << 20) + 1), "").refuses("line 2 is over the limit of 1 MB");
    let wide = |columns: usize| format!("species,grade,size{}\nSPF,2,2x4\n", ",Notes".repeat(columns - 3));
    assert_eq!(adjust(wide(2000), "").code, 0);
    adjust(wide(2001), "").refuses("2000 columns");
    let deep = "[".repeat(100_000) + &"]".repeat(100_000);
    adjust(format!("[{{\"id\":{deep}}}]"), "").refuses("recursion limit");
    adjust(format!("[[member]]\nid = {deep}"), "").refuses("line 2");
}

#[test]
fn telling_cells_warn() {
    let warnings =
        |flags| adjust("species,grade,size,Location\nSPF,2,2x4,Wet\n", flags).json()[0]["warnings"].clone();
    assert_eq!(warnings("")[0], "Column \"Location\" says wet, but is not read. Specify wet.");
    assert_eq!(warnings("--wet=false"), serde_json::json!([]));
}
