//! Members as drawings, grade stamps, price lists and other programs write them.

use latewood::{
    Answer, Command, Error, ErrorCode, Grade, Materials, Notes, Outcome, Request, Row, Size, Species,
};
use proptest::prelude::*;

use crate::support::*;

const DF: &str = "Douglas Fir-Larch";
const SP: &str = "Southern Pine";
const SPF: &str = "Spruce-Pine-Fir";

fn named(outcome: &Outcome) -> Result<String, Error> {
    match outcome.answer().map_err(Clone::clone)? {
        Answer::Lookup(reference) => Ok(reference.member().to_string()),
        Answer::Adjust(adjusted) => Ok(adjusted.reference().member().to_string()),
        Answer::Size(sizing) => Ok(sizing.best().member().to_string()),
        other => panic!("{other:?}"),
    }
}

/// `texts` is the species, the grade and the size, parted by `|`.
fn read(texts: &str) -> Result<String, Error> {
    named(&request(&format!("{texts}|"), "")?.run(Command::Lookup, &Materials::new()))
}

fn notes(command: Command, texts: &str, inputs: &str) -> Notes {
    let outcome = run(command, &format!("{texts}|"), inputs);
    assert!(outcome.answer().is_ok(), "{outcome:?}");
    outcome.notes()
}

/// Each row is what is meant, then its spellings, parted by `;`. Every miss is reported.
fn all_read(rows: &[(&str, &str)], texts: impl Fn(&str) -> String) {
    let mut misses = Vec::new();
    for (meant, spellings) in rows {
        let meant = Ok(texts(meant).replace('|', " "));
        for spelling in spellings.split(';').map(str::trim) {
            let got = read(&texts(spelling)).map_err(|error| error.to_string());
            misses.extend((got != meant).then(|| format!("{spelling}: {got:?}")));
        }
    }
    assert!(misses.is_empty(), "{misses:#?}");
}

#[test]
fn species() {
    let rows = [
        (DF, "Douglas-Fir/Larch; DOUG FIR/LARCH; D Fir-L; D.Fir-Larch; DF/L; D.F.; DF-Larch; Douglas-fir"),
        (
            "Douglas Fir-Larch (North)",
            "DF-N; DF(N); DF/N; D Fir (N); D FIR-L (N); DFL-N; Doug Fir North; DF/L (N)",
        ),
        ("Douglas Fir-South", "DF-S; DF(S); Douglas Fir (South); D Fir South"),
        ("Hem-Fir", "Hem/Fir; HEM FIR; H-F; H/F; Hemlock/Fir; White Fir; Grand Fir"),
        ("Hem-Fir (North)", "HF-N; HEM-FIR(N); Hem/Fir North"),
        (SP, "Yellow Pine; S.Y.P.; So. Yellow Pine; S. Pine; Loblolly Pine; Longleaf pine; Slash Pine"),
        ("Mixed Southern Pine", "Mixed So. Pine; Virginia Pine"),
        (SPF, "S-P-F; S/P/F; Spruce/Pine/Fir; Spruce Pine Fir; S.P.F."),
        ("Spruce-Pine-Fir (South)", "SPF-S; SPF(S); SPFs; SPF/S; S-P-F South"),
        ("Western Cedars", "Western Red Cedar; Western Redcedar; WRC; WEST CDR; Incense Cedar"),
        ("Western Woods", "WEST WOODS; Sugar Pine"),
        ("Redwood", "RWD; California Redwood"),
        ("Spruce-Pine-Fir + Hem-Fir", "SPF or HF; SPF/HF; SPF OR HEM/FIR; S-P-F / Hem-Fir; SPF, HF"),
        ("Douglas Fir-Larch + Hem-Fir + Spruce-Pine-Fir", "DF, HF or SPF; DF/HF/SPF"),
    ];
    all_read(&rows, |species| format!("{species}|No.2|2x6"));
}

#[test]
fn grades() {
    let rows = [
        (
            "No.2",
            "#2 or better; No. 2 or Btr.; 2/Btr; #2&BTR; 2&Btr; #2 BTR; #2+; No.2 and/or better; #2 min.",
        ),
        (
            "No.2",
            "#2 Prime; #2 Premium; Grade 2; Grade No. 2; No. 2 Grade; #2 grade or better; Number Two; 2.0",
        ),
        ("No.1", "No.1 or better; #1 OR BTR; 1/Btr; #1+; No.1 minimum; No. 1 and/or better"),
        ("No.1 & Btr", "No.1 & Btr; #1&BTR; 1 & Btr.; No. 1 and Better"),
        ("No.3", "#3 & Btr; No.3 or better"),
        ("Select Structural", "Select Struc; SEL STR; Sel. Struct.; S.S.; SS or better"),
        ("Stud", "Stud Grade; STUD; Stud & Btr; stud or better"),
        ("Standard", "Std; Std&Btr; STD/BTR; Standard or better; STAND & BTR"),
        ("Construction", "CONST; Const & Btr; Construction grade"),
        ("Utility", "UTIL; Util&Btr"),
        ("1650f-1.5E", "MSR 1650f-1.5E; 1650Fb 1.5E; 1650f-1.5E or better"),
    ];
    all_read(&rows, |grade| format!("{DF}|{grade}|2x4"));
}

const SIZES: &[(&str, &str)] = &[
    ("2x4", "2 in. x 4 in.; 2inx4in; 2\" X 4\"; 2''x4''; 2 by 4; 2x4s; 2x4's; 2x4x8; 2x4-8; 2x4x8'; 2x4 10'"),
    (
        "2x4",
        "2 in. x 4 in. x 8 ft.; 2x4x92-5/8\"; 2x4 x 8'-0\"; 1.5x3.5; 1½ x 3½; 38x89; single 2x4; (1) 2x4",
    ),
    ("2x10", "1.5\" x 9.25\"; 1-1/2 x 9-1/4; 1 1/2\" x 9 1/4\"; 38 x 235; 38mm x 235mm; 38x235 mm"),
    ("3x10", "2-1/2x9-1/4; 2 1/2 x 9 1/4; 64x235"),
    ("4x4", "3.5x3.5; 89x89; 4x4x10"),
    ("6x8", "5.5x7.5; 140x191"),
    (
        "(2) 2x10",
        "DBL 2x10; Dbl. 2x10; double 2x10; 2x10 DBL; 2-2x10; 2 - 2x10; (2)-2x10; (2) 2x10's; 2-ply 2x10",
    ),
    (
        "(2) 2x10",
        "2x10 2-ply; 2x10 (2 ply); 2PLY 2X10; 2 pcs 2x10; 2-38x235; (2) 1-1/2x9-1/4; 2-2x10x12; 2 2x10",
    ),
    ("(3) 2x6", "triple 2x6; TPL 2x6; 3 Piece(s) 2 x 6; 3 plies 2x6; (3)2x6s"),
    ("(4) 2x12", "quad 2x12; 4-2x12"),
];

#[test]
fn sizes() {
    all_read(SIZES, |size| format!("{DF}|No.2|{size}"));
    for (meant, spellings) in SIZES {
        let candidates = |text: &str| {
            let key = latewood::Key::named("candidates").unwrap();
            Request::new()
                .set("candidates", text)
                .unwrap()
                .show(key, Default::default())
                .unwrap()
                .replace("(1) ", "")
        };
        spellings.split(';').for_each(|spelling| assert_eq!(candidates(spelling), *meant));
    }
}

#[test]
fn whole_callouts() {
    let rows = [
        (
            "Douglas Fir-Larch No.2 (2) 2x12",
            "(2) 2x12 DF#2; (2)-2x12 DF #2; 2-2x12 DF-L No.2; DF#2 2-2x12; DBL 2x12 DF2",
        ),
        (
            "Douglas Fir-Larch No.2 (2) 2x12",
            "DF No.2 2 2x12; (2) DF#2 2x12; 2 Piece(s) 2 x 12 Douglas Fir-Larch No. 2",
        ),
        (
            "Douglas Fir-Larch No.2 2x12",
            "DF #2-2x12; DF-2 2x12; DF No. 2 2x12; 2x12 DF 2; 2x12, DF, #2; 2x12DF#2",
        ),
        (
            "Douglas Fir-Larch No.2 2x12",
            "DF/#2|2x12; DF-L / No.2|2x12; 2x12|DF|#2; #2|2x12|DF; ||2x12 DF #2; |DF#2 2x12",
        ),
        (
            "Douglas Fir-Larch No.2 2x12",
            "2x12 DF#2|No.2|2 x 12; 2x12x16 #2&BTR S-GRN D FIR S4S; WWPA 2 S-DRY D FIR 2x12",
        ),
        ("Douglas Fir-Larch No.1 6x6", "6x6 DF#1; 6X6 D.F. NO.1 OR BETTER; 6x6 DF #1 & Btr; PT 6x6 DF-L #1"),
        ("Douglas Fir-Larch No.1 & Btr 4x10", "4x10 DF #1 & Btr; 4x10 No.1&BTR Doug Fir"),
        ("Douglas Fir-Larch No.1 4x10", "4x10 DF #1 or better; 4x10 #1 D Fir; 4x10 #1 D.Fir-L"),
        ("Douglas Fir-Larch (North) No.2 2x8", "2x8 DF-N #2; 2x8 #2 D Fir-L (N); DF(N) No.2 2x8"),
        (
            "Southern Pine No.2 2x10",
            "2 x 10 #2 Southern Pine; 2x10 SYP #2; 2X10 SP-#2; 2x10-16 #2 Prime SYP KD19",
        ),
        (
            "Southern Pine No.2 2x10",
            "2 in. x 10 in. x 12 ft. #2 Prime Pressure-Treated Southern Yellow Pine Lumber",
        ),
        ("Southern Pine No.1 2x4", "2X 4 SP-#1; 2x4 SP No.1; SPIB No.1 KD19 HT SYP 2x4; 2x4 SYP #1 & Btr"),
        ("Southern Pine No.1 Dense 2x8", "2x8 SP No.1 Dense; 2x8 SYP #1D; Dense No.1 SYP 2x8"),
        ("Southern Pine 2400f-2.0E 2x6", "2x6 SP 2400F 2.0E; 2x6 MSR 2400f-2.0E SYP"),
        ("Southern Pine M-23 2x4", "2x4 SP M-23; 2x4 SYP M23 MEL"),
        (
            "Spruce-Pine-Fir No.2 2x6",
            "2x6 SPF S-DRY #2; S-P-F No.2 KD-HT 2x6; 2x6 SPF #2 S4S; 38x140 SPF No.2",
        ),
        (
            "Spruce-Pine-Fir (South) No.2 2x6",
            "2x6 SPF-S Dry #2; 2x6 SPF-S S-DRY #2; 2x6 SPFs No.2; NELMA SPF(S) #2 2x6",
        ),
        ("Spruce-Pine-Fir No.1/No.2 2x8", "2x8 SPF #1/#2; SPF No.1/No.2 2x8"),
        ("Spruce-Pine-Fir Stud 2x4", "2x4x92-5/8 SPF Stud; 2x4 SPF Stud Grade @ 16\" O.C."),
        ("Spruce-Pine-Fir + Hem-Fir No.2 2x6", "2x6 SPF or HF #2; 2x6 #2 SPF/HF"),
        ("Douglas Fir-Larch + Spruce-Pine-Fir No.1 2x6", "2x6 DF or SPF No.1 & Btr"),
        (
            "Hem-Fir No.2 2x8",
            "PT 2x8 HF No.2 @ 16\" o.c.; 2x8 P.T. HF#2 at 24 in. on center; 2x8 HF #2 16\"OC",
        ),
        ("Hem-Fir No.2 (2) 2x8", "DBL 2x8 HF #2; (2) PT 2x8 Hem/Fir #2; 2x8 HF #2 2-ply"),
    ];
    all_read(&rows, str::to_owned);
}

#[test]
fn what_is_vague_left_over_or_has_two_readings_is_refused() {
    use ErrorCode::*;
    let mut misses = Vec::new();
    for (code, spellings) in [
        (UnknownSpecies, "cedar|2|2x4; Whitewood|2|2x4; pine|2|2x4; fir|2|2x4; Spruce/Pine|2|2x4; KD|2|2x4"),
        (
            UnknownSpecies,
            "Lodgepole Pine|2|2x4; SPF or|2|2x4; SPF or cedar|2|2x4; 2x4 #2 Hem-Fur; DF HF|2|2x4",
        ),
        (
            UnknownGrade,
            "DF|Select|2x4; DF|Prime|2x4; DF|better|2x4; DF|#4|2x4; DF|#1 or #2|2x4; 2x4 SPF Studd",
        ),
        (
            InvalidSize,
            "DF|2|2x; DF|2|1.5x9; DF|2|1.75x9.25; DF|2|38x240; DF|2|2'x4'; DF|2|2mm x 4mm; DF|2|5.5x7.25",
        ),
        (
            InvalidSize,
            "2x4 DF||1; DF|2|-2x4; DF|2|2x.4; DF|2|2x4.5; DF|2|38\"x89\"; 2x7 DF#2; 10x2 DF#2; DF|2|4x2x10",
        ),
        (
            InvalidValue,
            "2x10 DF#2 flat; FRT 2x10 DF#2; 2x10 DF#2 rough; 2x10 DF#2 (2); DF|2|2x10x2; 2x10 DF#2 16\"",
        ),
        (Ambiguous, "DF 2 2x10; 2 2x10 DF; DF - 2 - 2x10; 2x6 #2 SPF S Dry; 2x10 DF #1 #2; 2x8 2x10 DF#2"),
        (Ambiguous, "DBL (3) 2x10 DF#2; 2x10 DF #2 SPF"),
        (Conflict, "DF#2|No.1|2x10; 2x8 DF|2|2x10; DF|HF #2|2x10; DBL DF|2|(3) 2x10"),
        (MissingInput, "2-2x10 DF; (2) 2x10 DF; 2x10 #2; DF #2"),
        (MissingUnit, "2x10 DF#2 @ 16; 2x10 DF#2 @ 16 o.c."),
    ] {
        for spelling in spellings.split(';').map(str::trim) {
            let got = read(spelling);
            misses.extend(
                (got.as_ref().map_err(Error::code) != Err(code)).then(|| format!("{spelling}: {got:?}")),
            );
        }
    }
    assert!(misses.is_empty(), "{misses:#?}");
    for unsafe_as_a_grade in ["2x10-2 DF", "2/2x10 DF", "2x10 DF (2)", "2-DF 2x10", "DF-2-2x10"] {
        assert!(read(unsafe_as_a_grade).is_err(), "{unsafe_as_a_grade}");
    }
    assert!(read("Lodgepole Pine|2|2x4").unwrap_err().to_string().contains("Western Woods"));
}

#[test]
fn the_result_says_how_it_was_read() {
    for (texts, words) in [
        ("2x4x8 SPF Stud", "length in \"2x4x8\" is not used"),
        ("SPF|2|38x235", "dressed size of a 2x10"),
        ("WRC|2|2x6", "read as Western Cedars"),
        ("SP|#1 & Btr|2x6", "so No.1 is used"),
    ] {
        assert!(says(&notes(Command::Lookup, texts, "").assumptions, words), "{texts}");
    }
    let warns = |inputs| says(&notes(Command::Adjust, "PT 2x8 HF #2", inputs).warnings, "says PT");
    assert_eq!(["", "wet", "wet=no", "moisture_content=15"].map(warns), [true, false, false, false]);
}

#[test]
fn a_callout_sets_keys_and_must_agree_with_them() {
    let json = |texts, inputs| serde_json::to_value(run(Command::Check, texts, inputs)).unwrap();
    assert_eq!(
        json("PT 2x8 HF No.2 @ 16\" o.c.|", "wet; span=10ft; live=40psf"),
        json("HF 2 2x8", "treated; spacing=16in; wet; span=10ft; live=40psf")
    );
    let callout = "PT (2) 2x8 HF #2 @ 24\" oc|";
    assert!(run(Command::Adjust, callout, "spacing=2ft; plies=2; treated").answer().is_ok());
    for (inputs, key) in [("spacing=16in", "spacing"), ("plies=3", "plies"), ("treated=no", "treated")] {
        let error = refused(Command::Adjust, callout, inputs);
        assert_eq!((error.code(), error.key()), (ErrorCode::Conflict, Some(key)));
    }
}

fn row(entries: &str) -> Row {
    let mut row = Row::new();
    for (key, text) in entries.split(';').filter_map(|entry| entry.split_once('=')) {
        row.set(key.trim(), text);
    }
    row
}

#[test]
fn a_row_overrides_its_defaults_fact_by_fact() {
    let run = |command, own, defaults| {
        row(own).in_schedule(1, command, &row(defaults)).clone().run(command, &Materials::new())
    };
    for (own, defaults, member) in [
        ("size=2x8 HF #2", "species=DF; grade=SS", "Hem-Fir No.2 2x8"),
        ("species=(2) 2x8 HF", "grade=3; size=2x12; plies=3", "Hem-Fir No.3 (2) 2x8"),
        ("grade=3; size=2x8", "species=(2) 2x12 HF SS", "Hem-Fir No.3 2x8"),
        ("species=HF", "species=2x12 DF #2", "Hem-Fir No.2 2x12"),
        ("plies=1", "species=DBL 2x12 HF #2", "Hem-Fir No.2 2x12"),
        ("species=HF; grade=2; size=2x8", "species=to be decided; plies=2", "Hem-Fir No.2 (2) 2x8"),
    ] {
        assert_eq!(named(&run(Command::Lookup, own, defaults)).as_deref(), Ok(member), "{own}");
    }
    // 40 psf on 2 ft is 80 plf, and M = 80 × 10² / 8 = 1000 lb-ft. S of a 2x8 is 13.14 in³, so fb = 913.2 psi.
    for (own, width) in [
        ("species=2x8 HF #2 @ 24\" oc", "spacing=12in"),
        ("species=2x8 HF #2 @ 24\" oc", "tributary=1ft"),
        ("spacing=24in", "species=2x8 HF #2 @ 12\" oc"),
        ("tributary=24in", "species=2x8 HF #2 @ 12\" oc"),
    ] {
        let mut defaults = row(width);
        defaults.set("span", "10ft").set("live", "40psf").set("self_weight", "no");
        let outcome =
            row(own).in_schedule(1, Command::Check, &defaults).clone().run(Command::Check, &Materials::new());
        close(serde_json::to_value(outcome).unwrap()["checks"][0]["demand"].as_f64().unwrap(), 913.2, 1e-4);
    }
}

#[test]
fn size_and_span_take_a_callout_with_no_size() {
    let json = |command, texts, inputs| serde_json::to_value(run(command, texts, inputs)).unwrap();
    let beam = "span=8ft; live=200plf";
    assert_eq!(json(Command::Size, "DF#2|", beam), json(Command::Size, "DF 2", beam));
    assert_eq!(
        json(Command::Size, "DBL DF#2|", beam),
        json(Command::Size, "DF 2", "span=8ft; live=200plf; plies=2")
    );
    assert!(says(&notes(Command::Size, "2x4 DF#2", beam).assumptions, "no use of size"));
    assert_eq!(
        json(Command::Span, "SYP #2 @ 16\" oc|", "live=40psf"),
        json(Command::Span, "SP 2", "live=40psf; spacing=16in")
    );
}

#[cfg(feature = "materials")]
#[test]
fn names_of_the_users_own_come_first_and_work_in_callouts() {
    let table = |name: &str| {
        let row = "grade = 'No.2', size = '2 & wider', fb = 500, ft = 300, fv = 140, fc_perp = 400, fc = 900, e = 1_000_000";
        Materials::new()
            .with_toml(
                "mill.toml",
                &format!("rules = '4A'\n[[species]]\nname = '{name}'\ng = 0.4\nrows = [{{ {row} }}]"),
            )
            .unwrap()
    };
    for name in ["Mill Fir", "Yellow Pine", "Western Red Cedar", "Cedar"] {
        let outcome = request(&format!("||2x8 {name} #2"), "").unwrap().run(Command::Lookup, &table(name));
        assert_eq!(named(&outcome), Ok(format!("{name} No.2 2x8")));
    }
}

#[test]
fn words_for_quantities() {
    let shown = |key: &str, text: &str| {
        Request::new().set(key, text).ok()?.show(latewood::Key::named(key)?, Default::default())
    };
    for (key, plain, spellings) in [
        (
            "spacing",
            "16in",
            "16\" o.c.;16\"OC;16 in. O. C.;16\" o/c;@ 16\" on center;16in c/c;1'-4\" ctrs;@16\"",
        ),
        ("live", "25psf", "25#/sf;25 #/SF;25#/ft²;25 #/sq ft"),
        ("unbraced_length", "0", "continuous;Cont.;Fully braced"),
        ("unbraced_length_bottom", "0", "continuous"),
        ("column_length", "0", "Continuous"),
        ("column_length_weak", "0", "continuously braced"),
        ("edition", "2018", "NDS 2018;2018 NDS;NDS-18;nds2018"),
    ] {
        let plain = shown(key, plain).unwrap();
        spellings.split(';').for_each(|text| assert_eq!(shown(key, text).as_ref(), Some(&plain), "{text}"));
    }
    for (key, text) in
        [("span", "continuous"), ("spacing", "16 o.c."), ("spacing", "o.c."), ("edition", "NDS 2015")]
    {
        assert_eq!(shown(key, text), None, "{key} {text}");
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_callout_in_any_order_is_its_three_keys(
        species in prop::sample::select(Species::all().collect::<Vec<_>>()),
        grade in prop::sample::select(Grade::all().take(24).collect::<Vec<_>>()),
        size in prop::sample::select(Size::all().take(40).collect::<Vec<_>>()),
        plies in 1..5_u32,
        order in Just(vec![0, 1, 2]).prop_shuffle(),
    ) {
        let parts = [species.to_string(), grade.to_string(), format!("({plies}) {size}")];
        let shuffled: Vec<_> = order.iter().map(|&at: &usize| parts[at].as_str()).collect();
        prop_assert_eq!(read(&shuffled.join(" ")), read(&parts.join("|")));
        prop_assert_eq!(read(&shuffled.join("|")), read(&parts.join("|")));
    }

    #[test]
    fn a_word_that_is_not_known_is_never_passed_over(
        words in prop::collection::vec(prop::sample::select(vec![
            "2", "x", "10", "2x10", "DF", "#", "(", ")", "-", "/", " ", "or", "Btr", "@", "\"", "½", ".", "S", "é", "PT",
        ]), 0..12),
        at in 0..12_usize,
    ) {
        let _ = read(&words.concat());
        let (front, back) = words.split_at(at.min(words.len()));
        let text = format!("2x10 DF #2 {} zq {}", front.concat(), back.concat());
        prop_assert!(read(&text).is_err());
    }
}
