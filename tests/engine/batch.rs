//! Rows from a program, under a spreadsheet's headings.

use latewood::input::{Batch, Cells, key_names};
use latewood::{Command, ErrorCode, Materials, Outcome, Row};

fn batch() -> Batch {
    let mut defaults = Row::new();
    defaults.set("species", "2x10 SYP No.2");
    Batch::new(Command::Adjust, defaults, &Materials::new())
}

fn run(batch: &mut Batch, json: &str) -> Outcome {
    batch.run(1, &serde_json::from_str::<Cells>(json).unwrap())
}

#[test]
fn headings_are_read_and_own_columns_are_named_once() {
    let mut batch = batch();
    for wet in ["Y", "✓"] {
        let outcome = run(&mut batch, &format!(r#"{{"Mark": "J1", "Wet Service": "{wet}", "Level": 2}}"#));
        let json = serde_json::to_value(&outcome).unwrap();
        // Table 4B: 175 psi, and 0.97 wet.
        assert_eq!(json["values"]["fv"]["adjusted"], 169.75);
        assert_eq!((outcome.id(), &json["columns"]["Level"]), (Some("J1"), &"2".into()));
    }
    assert!(matches!(batch.notices(), [only] if only.contains("\"Level\"")));
}

#[test]
fn a_bad_row_keeps_its_label_and_costs_no_other() {
    let mut batch = batch();
    for (row, code) in [
        (r#"{"Mark": "J1", "wett": true}"#, ErrorCode::UnknownKey),
        (r#"{"Mark": "J1", "Lu (psf)": 4}"#, ErrorCode::WrongUnit),
        (r#"{"Mark": "J1", "Extra": "400plf"}"#, ErrorCode::Ambiguous),
        (r#"{"Mark": "J1", "preset": "flor"}"#, ErrorCode::InvalidValue),
    ] {
        let outcome = run(&mut batch, row);
        assert_eq!((outcome.id(), outcome.answer().unwrap_err().code()), (Some("J1"), code), "{row}");
        assert!(run(&mut batch, "{}").answer().is_ok());
    }
    assert!(run(&mut batch, "7").answer().is_err());
    assert!(batch.run(1, Cells::new().keep("wett", "400plf")).answer().is_ok());
}

#[test]
fn the_key_of_each_heading() {
    let names = key_names(&["Mark", "Span (ft)", "Level", "Preset"].map(String::from)).unwrap();
    assert_eq!(
        names.iter().map(Option::as_deref).collect::<Vec<_>>(),
        [Some("id"), Some("span_ft"), None, Some("preset")]
    );
    assert!(key_names(&["Temp".to_owned()]).is_err());
}
