//! CF and Cfu, against the notes to Supplement Tables 4A to 4D.

use latewood::DesignValue::*;
use latewood::Symbol::*;

use crate::support::*;

fn cf(member: &str, inputs: &str) -> [f64; 3] {
    [Fb, Ft, Fc].map(|value| factor(member, inputs, value, CF))
}

#[test]
fn table_4a_by_grade_and_size() {
    for (width, fb, fb_4_thick, ft, fc) in [
        (4, 1.5, 1.5, 1.5, 1.15),
        (5, 1.4, 1.4, 1.4, 1.1),
        (6, 1.3, 1.3, 1.3, 1.1),
        (8, 1.2, 1.3, 1.2, 1.05),
        (10, 1.1, 1.2, 1.1, 1.0),
        (12, 1.0, 1.1, 1.0, 1.0),
        (14, 0.9, 1.0, 0.9, 0.9),
        (16, 0.9, 1.0, 0.9, 0.9),
    ] {
        for grade in ["SS", "1&Btr", "No.1", "No.2", "No.3"] {
            assert_eq!(cf(&format!("DFL {grade} 2x{width}"), ""), [fb, ft, fc]);
            assert_eq!(cf(&format!("DFL {grade} 3x{width}"), "flat"), [fb, ft, fc]);
            assert_eq!(cf(&format!("DFL {grade} 4x{width}"), ""), [fb_4_thick, ft, fc]);
        }
    }
    assert_eq!(cf("DFL Stud 2x4", ""), [1.1, 1.1, 1.05]);
    assert_eq!(cf("DFL Stud 2x6", ""), [1.0; 3]);
    assert_eq!(cf("DFL Stud 2x8", ""), [1.2, 1.2, 1.05]);
    assert_eq!(
        [cf("DFL Const 2x2", ""), cf("DFL Standard 4x4", ""), cf("DFL Utility 2x4", "")],
        [[1.0; 3]; 3]
    );
    assert_eq!(cf("DFL Utility 2x3", ""), [0.4, 0.4, 0.6]);
    assert_eq!(cf("Scots Pine - Sweden|No.2|2x6", ""), [1.3, 1.3, 1.1]);
    assert_eq!(
        cf("Douglas Fir/European Larch - Austria, The Czech Republic, & Bavaria|No.2|2x4", ""),
        [1.0; 3]
    );
}

#[test]
fn table_4b_only_for_thick_or_wide_pieces() {
    for (size, expected) in [
        ("4x6", [1.0; 3]),
        ("3x8", [1.0; 3]),
        ("4x8", [1.1, 1.0, 1.0]),
        ("2x12", [1.0; 3]),
        ("2x14", [0.9; 3]),
        ("4x14", [0.99, 0.9, 0.9]),
    ] {
        assert_eq!(cf(&format!("SYP No.1 {size}"), ""), expected, "{size}");
    }
    assert_eq!(cf("SYP 2400f-2.0E 2x14", ""), [1.0; 3]);
}

#[test]
fn timbers_and_dense_structural_go_by_actual_depth() {
    // (12/12.5)^(1/9), (12/15.5)^(1/9), (12/13.5)^(1/9) and (12/13.25)^(1/9).
    assert_eq!(cf("DFL No.1 6x12", "depth=12in"), [1.0; 3]);
    assert_eq!(cf("DFL No.1 6x13", ""), [0.995474, 1.0, 1.0]);
    assert_eq!(cf("DFL No.1 14x16", ""), [0.971963, 1.0, 1.0]);
    assert_eq!(cf("DFL No.1 14x16", "flat"), [0.986998, 1.0, 1.0]);
    assert_eq!(cf("DFL No.1 6x16", "flat"), [1.0; 3]);
    assert_eq!(cf("SYP DS65 4x12", "edition=2018"), [1.0; 3]);
    assert_eq!(cf("SYP DS65 4x14", "edition=2018; flat"), [0.98905, 1.0, 1.0]);
    assert_eq!(step(&adjust("DFL No.1 14x16", ""), CF, "CF"), 0.971963);
    assert!(adjust("DFL No.1 4x16", "").working(CF).is_empty());
}

#[test]
fn flat_use_by_size() {
    for (width, thin, thick) in
        [(4, 1.1, 1.0), (5, 1.1, 1.05), (6, 1.15, 1.05), (8, 1.15, 1.05), (10, 1.2, 1.1), (16, 1.2, 1.1)]
    {
        let cfu =
            [2, 3, 4].map(|thickness| factor(&format!("SYP No.1 {thickness}x{width}"), "flat", Fb, Cfu));
        assert_eq!(cfu, [thin, thin, thick]);
    }
    assert_eq!([factor("HF SS 2x2", "flat", Fb, Cfu), factor("HF SS 2x3", "flat", Fb, Cfu)], [1.0; 2]);
    assert_eq!(factor("HF SS 2x10", "", Fb, Cfu), 1.0);
    assert_eq!(float(latewood::factors::flat_use(&lookup("HF SS 2x10", ""), E, true).value()), 1.0);
}

#[test]
fn beams_and_stringers_laid_flat() {
    for (grade, fb, e) in [
        ("SS", 0.86, 1.0),
        ("DSS", 0.86, 1.0),
        ("No.1", 0.74, 0.9),
        ("1Dense", 0.74, 0.9),
        ("No.2", 1.0, 1.0),
    ] {
        assert_eq!(across(&format!("DFL {grade} 6x9"), "flat", Cfu), [fb, 0.0, 0.0, 0.0, 0.0, e, e]);
    }
    let flat = adjust("DFL No.1 6x12", "flat");
    assert_eq!([flat.fb(), flat.e(), flat.emin()].map(float), [999.0, 1.44e6, 522e3]);
    for member in ["DFL No.1 6x8", "SYP No.1 6x12"] {
        assert_eq!(across(member, "flat", Cfu), [1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]);
    }
}
