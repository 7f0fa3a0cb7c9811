//! The calculation sheet.

use crate::support::{Folder, run};

const JOIST: &str = "DFL No.2 2x10 --spacing 16in --dead 10psf --live 40psf --repetitive --unbraced-length 0 --self-weight=false";

/// The sheet's words, without its markup.
fn words(html: &str) -> String {
    let body = html.split_once("<body>").expect("it is a whole file").1;
    body.split('<')
        .map(|part| part.split_once('>').map_or(part, |(_, text)| text))
        .collect::<String>()
        .replace("&#39;", "'")
        .replace("&#34;", "\"")
}

#[test]
fn a_beam_can_be_followed_with_a_pencil() {
    let line = format!("check {JOIST} --span 14ft --project Elm --date 'May 1' --format html");
    let sheet = run(&line).out;
    // 50 psf on 16 in is 5.556 lb/in, so M is 19,600 lb-in; S is 21.39, and Fb' is 900 × 1.1 × 1.15.
    for expected in [
        "ProjectElmEngineerDateMay 1Supplement2024RulesNDS 2018MethodASDProgramlatewood 0.",
        "wL = 40 psf × 16 in = 53.33 plf = 4.444 lb/in",
        "M = w·L²/8 = 5.556 × 168²/8 = 19,600 lb-in",
        "fb1 = M/S = 19,600/21.39 = 916.3 psi",
        "Fb' = Fb·CF·Cr = 900 × 1.100 × 1.150 = 1,139 psi",
        "1,633 lb-ft at 7'-0\"",
        "-466.7 lb at 14'-0\"",
        "0.2912 in at 7'-0\"",
        "D + L1.000bending0.805",
        "Cr, repetitive member, NDS 4.3.9",
        "bearing: no bearing length",
    ] {
        assert!(words(&sheet).contains(expected), "{expected} in {}", words(&sheet));
    }
    assert_eq!((sheet.matches("role=\"img\"").count(), &sheet), (4, &run(&line).out));
    assert!(words(&run(&format!("{line} --units si")).out).contains("2.215 kN-m at 2.134 m"));
}

#[test]
fn every_command_has_a_sheet_that_fetches_nothing() {
    for (line, expected) in [
        ("adjust DFL No.1 6x6 --column-length 11ft".to_owned(), "le/d 24, CP"),
        ("lookup DFL No.1 6x6".to_owned(), "Reference (psi)"),
        (
            "check DFL No.2 2x4 --dead '1kip axial' --column-length 9ft".to_owned(),
            "le/d 72, over the limit of 50",
        ),
        (
            "check DFL No.2 4x4 --compression 5200lb --moment 1000lb-in --duration live --span 10ft"
                .to_owned(),
            "unstable",
        ),
        (format!("check {JOIST} --span 10ft --overhang-left 3ft --snow 1kip@0"), "Moment envelope"),
        (format!("check {JOIST} --span 4ft --support cantilever"), "M = w·L²/2"),
        (format!("size {JOIST} --span 14ft"), "the lightest size is 2x10"),
        (format!("span {JOIST}"), "Longest span 15-7"),
        ("span SYP --dead 10psf --live 40psf".to_owned(), "14-0 b"),
        ("ingrade run examples/specimens.csv".to_owned(), "MOR against MOE"),
    ] {
        let sheet = run(&format!("{line} --format html")).out;
        assert!(words(&sheet).contains(expected), "{line}: {}", words(&sheet));
        assert!(
            !["<script", "http:", "https:", "src=", "href=", "url(", "NaN", "inf "]
                .iter()
                .any(|banned| sheet.contains(banned)),
            "{line}"
        );
    }
}

#[test]
fn a_schedule_leads_with_its_summary_and_text_stays_text() {
    let hostile = "<script>alert(1)</script>[a](b)|*";
    let file = format!("id,span_ft,{hostile}\n{hostile},10,{hostile}\nLong,20,\nBad,{hostile},\n");
    let of = |format| {
        Folder::new()
            .feed(
                &format!("check {JOIST} --file - --project '{hostile}' --explain --format {format}"),
                file.as_bytes(),
            )
            .out
    };
    let (sheet, markdown) = (of("html"), of("markdown"));
    let pages: Vec<_> = sheet.split("<article").skip(1).collect();
    assert_eq!((pages.len(), pages[0].matches("class=\"marked\"").count()), (3, 2));
    assert!(pages[0].contains("3 members: 1 passed, 1 failed, 1 not run") && pages[2].contains("<h1>Long: "));
    assert!(!sheet.contains("<script") && sheet.contains("alert(1)"));
    assert!(
        markdown.starts_with("Project: &lt;script")
            && !markdown.contains("<script")
            && !markdown.contains("[a](b)")
    );
}
