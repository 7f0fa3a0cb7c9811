//! Reference values and sections, against the NDS Supplement.

use latewood::DesignValue::*;
use latewood::{Grade, Materials, Size, SizeClass, Species, Status, Symbol, listing};

use crate::support::*;

#[test]
fn a_row_of_each_table() {
    for (member, table, values) in [
        ("DFL No.2 2x10", "4A", [900, 575, 180, 625, 1350, 1_600_000, 580_000]),
        ("SPF No.1 2x6", "4A", [875, 450, 135, 425, 1150, 1_400_000, 510_000]),
        ("SYP No.2 2x4", "4B", [1100, 675, 175, 565, 1450, 1_400_000, 510_000]),
        ("SYP No.2 2x16", "4B", [750, 450, 175, 565, 1250, 1_400_000, 510_000]),
        ("SPF 2100f-1.8E 2x4", "4C", [2100, 1575, 160, 525, 1875, 1_800_000, 910_000]),
        ("DFL No.1 6x12", "4D", [1350, 675, 170, 625, 925, 1_600_000, 580_000]),
        ("DFL No.1 6x8", "4D", [1200, 825, 170, 625, 1000, 1_600_000, 580_000]),
        (
            "Austrian Spruce - Austria & The Czech Republic|No.2|2x6",
            "4F",
            [925, 400, 175, 260, 1050, 1_500_000, 550_000],
        ),
    ] {
        let reference = lookup(member, "");
        assert_eq!((reference.table().as_ref(), psi(&reference)), (table, values.map(f64::from).to_vec()));
    }
}

#[test]
fn combined_rows_and_wide_studs() {
    assert_eq!(psi(&lookup("SPF No.2 2x6", "")), psi(&lookup("SPF #1/#2 2x6", "")));
    assert_eq!(psi(&lookup("SYP Stud 2x6", "")), psi(&lookup("SYP No.3 2x6", "")));
    assert_eq!(
        [lookup("DFL Stud 2x6", "").value(Fb), lookup("DFL Stud 2x8", "").value(Fb)],
        [700.into(), 525.into()]
    );
}

#[test]
fn the_withdrawn_southern_pine_values_always_warn() {
    let old = lookup("SYP No.2 2x4", "edition=2005");
    assert_eq!((old.value(Fb), old.status()), (1500.into(), Status::Superseded));
    assert!(says(&old.notes().warnings, "withdrawn in June 2013"));
    assert!(says(&adjust("Spruce Pine|No.2|2x4", "edition=2005").notes().warnings, "withdrawn"));
    assert!(lookup("SYP No.2 2x4", "").notes().warnings.is_empty());
}

#[test]
fn spruce_pine_is_converted_and_rounded() {
    // Mixed Southern Pine Select Structural 2x4 is 2,050, 1,200, 175, 565, 1,800, 1.6M and 580,000, which
    // converts to 1,599, 936, 171.5, 412.45, 1,404, 1,312,000 and 475,600.
    let converted = lookup("Spruce Pine|SS|2x4", "");
    assert_eq!(psi(&converted), [1550.0, 925.0, 170.0, 410.0, 1400.0, 1.3e6, 480e3]);
    assert_eq!(converted.specific_gravity(), None);
    // Its No.1 timbers are 1,350, 900, 165, 375, 800, 1.3M and 470,000: 1,053, 702, 161.7, 273.75, 624,
    // 1,066,000 and 385,400.
    assert_eq!(psi(&lookup("Spruce Pine|No.1|6x6", "")), [1050.0, 700.0, 160.0, 270.0, 600.0, 1.1e6, 390e3]);
}

#[test]
fn machine_grades_take_shear_and_bearing_from_the_species() {
    let by_species = |member, inputs| [Fv, FcPerp].map(|value| float(lookup(member, inputs).value(value)));
    assert_eq!(by_species("DFL 2250f-1.9E 2x6", ""), [180.0, 625.0]);
    assert_eq!(by_species("DFL 2400f-2.0E 2x6", ""), [180.0, 670.0]);
    assert_eq!(by_species("SYP 2100f-1.8E 2x6", ""), [175.0, 565.0]);
    assert_eq!(by_species("SYP 2100f-1.8E 2x6", "specific_gravity=0.57"), [190.0, 805.0]);
    // No row: Spruce-Pine-Fir starts at 1.2E, and Alaska Cedar has none.
    assert_eq!(by_species("SPF 900f-1.0E 2x6", ""), [135.0, 425.0]);
    assert_eq!(by_species("Alaska Cedar|M-23|2x6", ""), [165.0, 525.0]);
    assert!(says(&lookup("SPF 900f-1.0E 2x6", "").notes().assumptions, "visual No.2"));
}

#[test]
fn rows_that_differ_by_agency_give_the_lowest_of_each() {
    let values = |inputs| [Ft, Fc].map(|value| float(lookup("SYP 1450f-1.3E 2x4", inputs).value(value)));
    assert_eq!([values(""), values("agency=SPIB")], [[800.0, 1600.0], [825.0, 1600.0]]);
    assert!(says(&lookup("SYP 1450f-1.3E 2x4", "").notes().assumptions, "lowest"));
    assert_eq!(lookup("DFL 1950f-1.9E 2x4", "").value(Ft), 900.into());
    let dense = |inputs: &str| lookup("SYP DS86 4x8", &format!("edition=2018; {inputs}")).value(Fb);
    assert_eq!(
        [dense(""), dense("surfaced=dry"), dense("surfaced=green")],
        [2100.into(), 2600.into(), 2100.into()]
    );
}

#[test]
fn a_mix_is_compared_after_the_size_factor() {
    assert_eq!(
        psi(&lookup("SPF + Hem-Fir|No.2|2x6", "")),
        [850.0, 450.0, 135.0, 405.0, 1150.0, 1.3e6, 470e3]
    );
    // Southern Pine's 1,100 is under Spruce-Pine-Fir's 875 × 1.5, though 875 is the lower figure.
    let mix = adjust("SPF + SYP|No.2|2x4", "");
    assert_eq!((mix.fb(), mix.reference().table().as_ref()), (1100.into(), "4A + 4B"));
    // Wet, Southern Pine alone is exempt, and Spruce-Pine-Fir is not.
    assert_eq!(factor("SPF + SYP|No.2|2x4", "wet", Fb, Symbol::CM), 0.85);
    assert_eq!(factor("SPF + SYP|No.2|2x12", "wet", Fb, Symbol::CM), 1.0);
    assert_eq!(factor("SYP + DFL|No.1|6x12", "flat", Fb, Symbol::Cfu), 0.74);
    assert_eq!("SPF + spf".parse(), Ok(Species::SPRUCE_PINE_FIR));
    assert!(Species::mix([]).is_err());
}

#[test]
fn sections_are_table_1b() {
    for (size, b, d, area, s, i) in [
        ("2x4", 1.5, 3.5, 5.25, 3.063, 5.359),
        ("2x6", 1.5, 5.5, 8.25, 7.563, 20.80),
        ("2x8", 1.5, 7.25, 10.88, 13.14, 47.63),
        ("4x16", 3.5, 15.25, 53.38, 135.66, 1034.0),
        ("6x6", 5.5, 5.5, 30.25, 27.73, 76.26),
        ("8x8", 7.5, 7.5, 56.25, 70.31, 263.7),
    ] {
        let section = *lookup(&format!("DFL No.1 {size}"), "").section();
        assert_eq!((section.breadth().to_inches(), section.depth().to_inches()), (b, d));
        close(section.area().to_square_inches(), area, 5e-4);
        close(section.section_modulus(), s, 5e-4);
        close(section.moment_of_inertia(), i, 5e-4);
    }
    let class = |size: &str| size.parse::<Size>().unwrap().class();
    assert_eq!(["4x16", "5x5", "6x8", "6x9"].map(class).map(|class| class as u8), [0, 2, 2, 1]);
    assert_eq!(class("6x9"), SizeClass::BeamsAndStringers);
}

#[test]
fn built_up_and_rough_sawn_sections() {
    let weak = |inputs| {
        let section = *lookup("DFL|No.2|(3) 2x10", inputs).section();
        [section.section_modulus(), section.section_modulus_weak(), section.moment_of_inertia_weak()]
    };
    assert_eq!(weak(""), [64.171875, 3.0 * 9.25 * 2.25 / 6.0, 3.0 * 9.25 * 3.375 / 12.0]);
    assert_eq!(weak("fastening=glued"), [64.171875, 9.25 * 20.25 / 6.0, 9.25 * 91.125 / 12.0]);
    let rough = lookup("DFL No.2 2x10", "breadth=2in; depth=10in");
    assert_eq!(rough.section().area().to_square_inches(), 20.0);
    assert!(rough.notes().warnings.is_empty());
    assert!(says(&lookup("DFL No.2 2x10", "depth=8in").notes().warnings, "Ripping voids a grade"));
    assert!(lookup("DFL No.2 2x10", "breadth=38mm; depth=235mm").notes().warnings.is_empty());
}

#[test]
fn listings_offer_what_lookup_accepts() {
    let materials = Materials::new();
    assert_eq!(listing::species(&materials).len(), Species::all().count() + 4);
    assert_eq!(listing::sizes().len(), 10 + 9 + 8 + 20 * 21 / 2);
    assert_eq!(listing::tables(&materials).len(), 9);
    let grades = listing::grades(&materials, &Species::SPRUCE_PINE_FIR);
    let construction = grades.iter().find(|entry| entry.grade == Grade::CONSTRUCTION).unwrap();
    assert_eq!(
        construction.sizes.iter().map(Size::to_string).collect::<Vec<_>>(),
        ["2x2", "2x3", "2x4", "3x3", "3x4", "4x4"]
    );
    assert!(!grades.iter().any(|entry| entry.grade == Grade::NO_1_DENSE));
}

#[test]
fn the_dry_size_of_a_timber_is_not_a_ripped_one() {
    // Supplement Table 1A. Dimension lumber 16 in wide is 15.25 in dry.
    for (size, dry) in
        [("6x6", 5.5), ("7x7", 6.25), ("8x8", 7.25), ("8x15", 14.25), ("8x16", 15.0), ("4x16", 15.25)]
    {
        for (depth, ripped) in [(dry - 0.05, true), (dry, false), (dry + 0.05, false)] {
            let notes = lookup(&format!("DFL No.1 {size}"), &format!("depth_in={depth}")).notes();
            assert_eq!(crate::support::says(&notes.warnings, "Ripping"), ripped, "{size} at {depth}");
        }
    }
    assert!(lookup("DFL No.1 8x8", "breadth=7.25in; depth=7.25in").notes().warnings.is_empty());
}
