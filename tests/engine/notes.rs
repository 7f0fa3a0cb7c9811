//! Every assumption that matters is in the result, and only when it matters.

use crate::support::*;

#[test]
fn assumptions_come_and_go_with_the_inputs() {
    const JOIST: &str = "DFL No.2 2x10";
    for (member, with, without, words) in [
        (JOIST, "", "duration=live", "ten-year"),
        (JOIST, "", "wet=false", "Dry service"),
        (JOIST, "", "moisture_content=12", "Dry service"),
        (JOIST, "", "temperature=70F", "100 °F"),
        (JOIST, "", "treated", "Not incised or treated"),
        (JOIST, "treated", "treated; incised", "usually are"),
        (JOIST, "wet", "", "usually are"),
        (JOIST, "", "unbraced_length=0", "CL is 1"),
        (JOIST, "", "bracing=edge", "CL is 1"),
        (JOIST, "", "flat", "CL is 1"),
        (JOIST, "", "column_length=0", "CP is 1"),
        (JOIST, "unbraced_length=4ft", "unbraced_length=4ft; load_case=uniform", "any loading"),
        (JOIST, "unbraced_length=4ft", "unbraced_length=0", "any loading"),
        (JOIST, "unbraced_length=4ft; bracing=edge", "bracing=edge", "stated length"),
        (
            JOIST,
            "unbraced_length=4ft; load_case=end-moments",
            "unbraced_length=4ft; load_case=uniform",
            "secondary",
        ),
        (JOIST, "unbraced_length=4ft; plies=2", "unbraced_length=4ft; plies=2; composite", "Each ply"),
        (JOIST, "unbraced_length=4ft; plies=2", "unbraced_length=4ft", "Each ply"),
        (JOIST, "column_length=4ft; ke_weak=1", "column_length=4ft; ke=1", "Ke is 1.0"),
        (
            JOIST,
            "column_length=4ft; ke_strong=1",
            "column_length=4ft; column_length_weak=0; ke_strong=1",
            "Ke is 1.0",
        ),
        (JOIST, "column_length=4ft; during_construction", "column_length=4ft", "75"),
        (JOIST, "column_length=4ft; plies=2", "column_length=4ft; plies=2; fastening=glued", "15.3"),
        (JOIST, "plies=3", "plies=2", "do not qualify for Cr"),
        (JOIST, "repetitive", "", "Repetitive"),
        (JOIST, "bearing_length=2in", "bearing_length=2in; bearing_end_distance=0", "Cb is 1"),
        (JOIST, "duration=impact; treated", "duration=wind; treated", "no increase"),
        (JOIST, "method=lrfd; duration=live", "duration=live", "storage"),
        ("DFL No.1 6x12", "column_length=9ft", "column_length=9ft; column_length_weak=0", "flat use factor"),
    ] {
        assert!(says(&adjust(member, with).notes().assumptions, words), "{with}: {words}");
        assert!(!says(&adjust(member, without).notes().assumptions, words), "{without}: {words}");
    }
    for (member, other, words) in [
        ("SYP No.2 4x14", "SYP No.2 2x14", "both of Table 4B's"),
        ("SYP No.2 2x14", "SYP No.2 2x12", "12 in row"),
        ("DFL Stud 2x8", "DFL Stud 2x6", "No.3"),
        ("SPF + HF|No.2|2x8", "SPF No.2 2x8", "A mix"),
        ("Spruce Pine|No.2|2x8", "MSP No.2 2x8", "converted"),
    ] {
        assert!(
            says(&adjust(member, "").notes().assumptions, words)
                && !says(&adjust(other, "").notes().assumptions, words)
        );
    }
}

#[test]
fn warnings() {
    for (member, inputs, words) in [
        ("DFL No.1 6x6", "incised", "4.3.8"),
        ("DFL No.1 6x6", "repetitive", "2 to 4 in thick"),
        ("DFL No.1 2x6", "repetitive; spacing=32in", "over 24 in"),
        ("DFL No.1 2x6", "fire_retardant=1", "nothing is reduced"),
        ("DFL No.1 2x6", "incised; duration=impact", "usually treated"),
        ("DFL No.1 2x6", "method=lrfd; duration=dead; time_effect=0.8", "above that of"),
        ("DFL No.1 2x6", "bearing_length=0.4in; bearing_end_distance=1ft", "under 1/2 in"),
        ("DFL No.1 2x6", "bracing=ends; column_length=4ft", "axial compression"),
        ("DFL No.1 2x12", "bracing=edge-and-blocking; column_length=4ft", "axial compression"),
        ("HF(N) No.3 2x6", "", "superseded"),
        ("HF(N) No.2 2x6", "", "single source"),
    ] {
        let warnings = adjust(member, inputs).notes().warnings;
        assert!(warnings.len() == 1 && says(&warnings, words), "{inputs}: {warnings:?}");
    }
    for inputs in [
        "repetitive; incised",
        "bracing=edge; column_length=4ft",
        "method=lrfd; duration=live; time_effect=0.8",
    ] {
        assert!(adjust("DFL No.1 2x10", inputs).notes().warnings.is_empty(), "{inputs}");
    }
    assert!(says(
        &run(latewood::Command::Lookup, "SPF 2 2x4", "wet").notes().assumptions,
        "lookup makes no use of wet"
    ));
}

#[test]
fn each_cause_of_a_note_is_needed() {
    let rows = [
        ("under 1/2 in", "", "-bearing_length=0.4in | -bearing_length=0.5in; bearing_end_distance=1ft"),
        (
            "Cfu is that of one ply",
            "fastening=glued",
            "+plies=2; flat | -flat | -plies=2 | -plies=2; flat; override=Cfu=1.1",
        ),
        ("Cfu is that of one ply", "plies=2; flat", "-"),
        (
            "meets the depth-to-breadth",
            "",
            "+bracing=edge-and-blocking | -bracing=edge-and-blocking; unbraced_length=4ft | -",
        ),
        ("no increase", "method=lrfd; treated", "+time_effect=1.25 | -time_effect=1"),
        // A 2x12 has a d/b of 6, which 4.4.1.3 allows only where the free edge is always in tension.
        ("axial compression", "bracing=edge-and-blocking; column_length=4ft", "+ | -free_edge_in_tension"),
    ];
    crate::design::notes::come_and_go(latewood::Command::Adjust, "DFL No.2 2x12", "", &rows);
}
