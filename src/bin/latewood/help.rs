//! The help that fits one screen. `--help-all` has every flag, from the library's keys.

use latewood::Command;

/// Flags as they are typed, and what they mean.
type Lines = &'static [(&'static str, &'static str)];

const PRESET: Lines = &[("--preset KIND", "floor-joist, deck-joist, rafter, beam, header, stud or post")];

const SPAN: Lines = &[
    ("--span LENGTH", "14ft, or \"8ft + 10ft\" if continuous; a stud's or post's height"),
    ("--overhang-left, --overhang-right", "Lengths past the supports"),
];

const LOADS: Lines = &[
    ("--roof-slope SLOPE", "Of a rafter, as 6:12; lengths are then horizontal"),
    ("--dead, --live, --roof-live LOAD", "40psf, 120plf, 2kip@4ft or \"6kip axial\"; join several with +"),
    ("--snow, --wind, --wind-uplift LOAD", "The same; wind is at strength level"),
    ("--spacing, --tributary LENGTH", "The width that a load in psf acts on"),
    ("--unbraced-length LENGTH", "Between braces of the top edge; 0 if continuously braced"),
    ("--bearing-length LENGTH", "At each support; without it, bearing is not checked"),
    ("--deflection-live LIMIT", "Such as L/480; also --deflection-total"),
];

const FORCES: Lines =
    &[("--moment, --shear, --compression", "Combined forces in place of loads, with --duration")];

const SIZES: Lines = &[("--max-depth LENGTH, --plies N", "Narrow the sizes that are tried")];

const CONDITIONS: Lines = &[
    ("--duration LOAD", "The shortest load: dead, live, snow, roof-live, wind or impact"),
    ("--repetitive, --flat", "One of three or more that share load; loaded on the wide face"),
    ("--temperature DEGREES", "Sustained, such as 120F"),
    ("--unbraced-length LENGTH", "Between braces of the compression edge, for CL"),
    ("--column-length LENGTH", "Unbraced length as a column, for CP"),
    ("--bearing-length LENGTH", "With --bearing-end-distance, for Cb"),
];

const SERVICE: Lines =
    &[("--wet, --treated, --incised", "Service conditions"), ("--method lrfd", "In place of ASD")];

const TABLES: Lines = &[
    ("--edition YEAR", "Of the tables: 2024, 2018 or 2005"),
    ("--materials PATH", "A TOML file of your own design values"),
];

const EXPLAIN: Lines = &[("--explain", "Show each factor and equation")];

const FILES: Lines = &[
    ("--units si", "Show results in SI"),
    ("-f, --file PATH", "Run a schedule of members; flags are then its defaults"),
    ("--format FORMAT, -o, --output PATH", "text, json, csv, xlsx, markdown, or html for a sheet to print"),
    ("--help-all", "Every flag"),
];

pub struct Help {
    pub about: &'static str,
    usage: &'static str,
    pub examples: &'static str,
    flags: &'static [Lines],
}

impl Help {
    pub fn of(command: Command) -> Self {
        match command {
            Command::Lookup => Self {
                about: "Reference design values and section properties",
                usage: "SPECIES GRADE SIZE",
                examples: r#"Examples:
  latewood lookup DFL No.1 6x12
  latewood lookup SPF 2100f-1.8E 2x4 --format json
  latewood lookup "SPF + Hem-Fir" No.2 "(3) 2x10" --units si"#,
                flags: &[TABLES, FILES],
            },
            Command::Check => Self {
                about: "The demand, capacity and ratio of each limit state, from loads or forces",
                usage: "MEMBER --preset KIND --span LENGTH LOADS",
                examples: r#"Examples:
  latewood check "2x10 DF#2 @ 16 oc" --preset floor-joist --span 14ft --dead 10psf --live 40psf
  latewood check "(2) 2x12 SYP #1" --preset header --span 8ft --dead 150plf --snow 250plf
  latewood check "5-1/8x15 GLB 24F-V4 DF" --preset beam --span 20ft --dead 200plf --live 400plf
  latewood check DFL No.1 6x6 --preset post --span 10ft --dead "4kip axial" --snow "9kip axial"
  latewood check --file examples/house.csv --output calculations.html --project "12 Elm Street""#,
                flags: &[PRESET, SPAN, LOADS, FORCES, SERVICE, EXPLAIN, FILES],
            },
            Command::Size => Self {
                about: "The sizes that pass, lightest first",
                usage: "SPECIES GRADE --preset KIND --span LENGTH LOADS",
                examples: r#"Examples:
  latewood size SYP No.1 --preset header --span 10ft --dead 240plf --snow 400plf
  latewood size "HF #2 @ 16 oc" --preset deck-joist --span 11ft --dead 10psf --live 40psf"#,
                flags: &[PRESET, SPAN, LOADS, FORCES, SIZES, SERVICE, EXPLAIN, FILES],
            },
            Command::Span => Self {
                about: "The longest span; a table where the grade, size or spacing is left out",
                usage: "SPECIES [GRADE] [SIZE] LOADS",
                examples: r#"Examples:
  latewood span SYP --dead 10psf --live 40psf
  latewood span "2x8 SPF #2 @ 24 oc" --preset rafter --roof-slope 6:12 --dead 15psf --snow 30psf"#,
                flags: &[PRESET, LOADS, SERVICE, EXPLAIN, FILES],
            },
            _ => Self {
                about: "All seven adjusted design values and every factor",
                usage: "SPECIES GRADE SIZE",
                examples: r#"Examples:
  latewood adjust "Southern Pine" No.2 2x10 --duration snow --repetitive
  latewood adjust DFL SS 4x16 --unbraced-length 20ft --load-case center-point --explain
  latewood adjust HF No.2 6x6 --wet --column-length 9ft6in --method lrfd --format json"#,
                flags: &[CONDITIONS, SERVICE, TABLES, EXPLAIN, FILES],
            },
        }
    }

    /// The everyday flags, and the examples.
    pub fn brief(&self, command: Command) -> String {
        let lines = self.flags.iter().copied().flatten();
        let flags: String = lines.map(|(flags, meaning)| format!("  {flags:35} {meaning}\n")).collect();
        format!(
            "{}\n\nUsage: latewood {command} {} [FLAGS]\n\n{flags}\n{}\n",
            self.about, self.usage, self.examples
        )
    }
}
