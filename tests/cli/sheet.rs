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

#[test]
fn a_sheet_has_no_key_names_and_no_advice_on_flags() {
    let folder = Folder::new();
    folder.write("own.csv", "Member,Preset,Span,Dead,Exterior,Note\nPT 2x8 HF #2,beam,9ft,50plf,yes,wet\n");
    let roof = "--spacing 24in --dead 15psf --roof-live 20psf --wind-uplift 40psf";
    for line in [
        "check --file examples/house.csv".to_owned(),
        "check --file own.csv --unbraced-length 0".to_owned(),
        format!(
            "check DFL No.2 2x10 --span 14ft --overhang-left 2ft {roof} --load-case uniform --ke 1 --creep 0.5"
        ),
        format!(
            "check SYP No.2 '(2) 2x6' --span 9ft {roof} --method lrfd --wet --shear-at-d --notch-depth 1in"
        ),
        format!("size HF No.2 --span 14ft {roof} --max-depth 10in --deflection-total none"),
        format!("span SPF {roof} --preset rafter"),
        "check DFL No.2 2x4 --span 9ft --vertical --dead '1kip axial' --roof-live=-9plf".to_owned(),
        "check DFL No.2 2x8 --span 9ft --roof-live=-9plf --dead 1kip@0 --self-weight=false".to_owned(),
        "check DFL No.2 2x6 --moment 1kip-ft --tension 1kip --net-area 6in2 --duration wind --span 8ft"
            .to_owned(),
        "adjust DFL No.1 6x12 --flat --treated --fire-retardant 1 --override Cr=1.1".to_owned(),
    ] {
        let sheet = words(&folder.run(&format!("{line} --format html")).out);
        for banned in ["_", " --", "pecify", "preset"] {
            assert!(
                !sheet.contains(banned),
                "{line}: {:?}",
                sheet.split('.').find(|part| part.contains(banned))
            );
        }
    }
}

#[test]
fn the_title_block_of_each_member_has_the_project_and_its_mark() {
    let sheet = run("check --file examples/house.csv --project Elm --format html").out;
    let blocks = sheet.split("<header>").skip(1).map(|page| page.split("</header>").next().unwrap());
    let blocks: Vec<_> = blocks.map(|block| words(&format!("<body>{block}"))).collect();
    assert!(blocks.len() == 12 && blocks.iter().all(|block| block.contains("ProjectElm")));
    assert!(blocks[1].trim().ends_with("MarkR1") && blocks[11].trim().ends_with("MarkDB1"), "{blocks:?}");
}

#[test]
fn an_envelope_shows_the_worst_of_every_pattern_and_the_case_that_governs() {
    // 100 plf dead and 200 plf live on 10 ft with a 4 ft overhang. Over the support, 300 × 4²/2 = 2,400.
    // With no live load on the overhang, R = 1,500 − 80 and M = 1,420²/600 = 3,361.
    let beam = "check DFL No.1 4x12 --self-weight=false --dead 100plf --format html --span 10ft";
    let sheet = words(&run(&format!("{beam} --overhang-right 4ft --live 200plf")).out);
    assert!(
        sheet.contains("-2,400 lb-ft at 10'-0\"") && sheet.contains("3,361 lb-ft at 4'-8.8\""),
        "{sheet}"
    );
    // Snow adds less than its CD does, so 100 × 10²/8 governs under an envelope of 110 × 10²/8.
    let sheet = words(&run(&format!("{beam} --snow 10plf")).out).replace('\u{a0}', " ");
    assert!(sheet.contains("1,375 lb-ft at 5'-0\"") && sheet.contains("1,250 lb-ft"), "{sheet}");
}

#[test]
fn the_sheet_draws_and_lists_what_was_analyzed() {
    let beam = "check DFL No.1 6x12 --self-weight=false --unbraced-length 0";
    for (inputs, expected) in [
        // Two equal spans: 10/8 of 1,000 lb in the middle, under −100 × 10²/8.
        ("--span '10ft + 10ft' --dead 100plf", &["Support 210'-0\"1,250", "-1,250 lb-ft at 10'-0\""][..]),
        // 4 ft beside 12 ft: M is −100 × (4³ + 12³)/(8 × 16) = −1,400, which takes 350 lb off the end's 200.
        ("--span '4ft + 12ft' --dead 100plf", &["-150 uplift"]),
        // At 9:12, cos θ is 0.8. Wind's reaction is 50 × 12.5/2 normal to the member, of which 0.6 is horizontal.
        (
            "--span 10ft --roof-slope 9:12 --dead 80plf --snow 60plf --wind 50plf",
            &[
                "D 80 plf on slope; S 60 plf on plan",
                "W 50 plf normal",
                "(80 plf)/cos θ = 100 plf",
                "Left, horizontal--187.5",
            ],
        ),
        ("--span 9ft --dead '0..200plf + 1kip-ft@3ft'", &["D 0 plf to 200 plf", "D 1,000 lb-ft at 3'-0\""]),
        (
            "--span 9ft --dead 90plf --fire-rating 1h --fire-exposure 3",
            &["Before: 5.5 × 11.5 in", "After: 1.9 × 9.7 in"],
        ),
        ("--span 9ft --dead 90plf --fire-rating 2h", &["After: nothing"]),
        (
            "--span 9ft --preset post --dead '9kip axial' --eccentricity-weak 1in --plate-species HF",
            &["Fb2' = Fb·CD·Cfu", "plate of Hem-Fir"],
        ),
    ] {
        let sheet = run(&format!("{beam} {inputs} --format html")).out;
        assert!(!sheet.contains("NaN") && !words(&sheet).contains('_'), "{inputs}");
        for expected in expected {
            assert!(words(&sheet).contains(expected), "{expected} in {}", words(&sheet));
        }
    }
}
