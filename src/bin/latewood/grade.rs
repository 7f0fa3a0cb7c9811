//! `latewood grade`.

use clap::{Arg, ArgMatches};
use latewood::grading::{ClearWood, DurationFactor, MachineValues, Piece, Shrinkage};
use latewood::{Error, ErrorCode, Result};

use super::flags::{Flag, Given, TABLE, command, need, number, set, table_flag};

const SIZE: &[Flag] = &[
    ("size", "SIZE", "Nominal size, such as 8x16"),
    ("breadth", "LENGTH", "Actual width of the narrow face (default dressed)"),
    ("depth", "LENGTH", "Actual width of the wide face (default dressed)"),
];

const DEFECTS: &[Flag] = &[
    ("narrow-knot", "LENGTH", "Largest knot on a narrow face"),
    ("centerline-knot", "LENGTH", "Largest knot on a wide face, away from its edges"),
    (
        "edge-knot",
        "LENGTH",
        "Largest knot whose center is within 2/3 of its size from the edge of a wide face",
    ),
    ("knot-sum", "LENGTH", "Max sum of knots in any 6 in, in dimension lumber"),
    (
        "knot-position",
        "N",
        "Share of a single span from the narrow-face and edge knots to the nearer end, in dimension lumber",
    ),
    ("slope", "N", "Slope of grain, as 12, 1:12 or 8%"),
    ("spiral-slope", "N", "Slope of spiral grain, where there is diagonal grain too"),
    ("density", "WORD", "medium, close or dense (default medium)"),
    ("bending-ratio", "PERCENT", "A strength ratio in bending that you state"),
    ("compression-ratio", "PERCENT", "A strength ratio in compression that you state"),
];

const CLEAR: &[Flag] = &[
    ("bending", "STRESS", "Modulus of rupture of clear green wood: the 5 percent exclusion limit"),
    ("tension", "STRESS", "The same in tension (default that in bending)"),
    ("compression", "STRESS", "The same in compression parallel to grain"),
    ("shear", "STRESS", "The same in shear"),
    ("perpendicular", "STRESS", "Mean stress in compression perpendicular to grain"),
    ("modulus", "STRESS", "Mean modulus of elasticity"),
    ("wood", "WORD", "softwood or hardwood (default softwood)"),
    ("seasoning", "WORD", "green, or at most 19 or 15 percent moisture, up to 4 in thick (default green)"),
    ("divisor", "VALUE=N", "Your own divisor, as Fv=2.1; several are allowed"),
    ("seasoning-factor", "VALUE=N", "Your own seasoning factor, as Fb=1.2; several are allowed"),
    ("rounding", "PSI", "Your own step for rounding Fv and Fc⊥"),
    ("grade", "NAME", "What the table calls the grade (default Derived)"),
];

pub fn commands() -> clap::Command {
    let target: &[Flag] =
        &[("target", "PERCENT", "In place of defects: find the largest that leave this ratio in bending")];
    let machine: &[Flag] = &[
        ("mor", "STRESS", "Fifth-percentile modulus of rupture"),
        ("e", "STRESS", "Mean modulus of elasticity"),
        ("grading", "WORD", "msr, mel or visual"),
    ];
    let shrink: &[Flag] = &[
        ("thickness", "LENGTH", "Thickness as measured"),
        ("width", "LENGTH", "Width as measured"),
        ("from", "PERCENT", "Moisture content when measured"),
        ("to", "PERCENT", "Moisture content to find the size at"),
        ("group", "WORD", "cedar, for redwood, western redcedar and northern white cedar (default most)"),
    ];
    let clear = "latewood grade clear --size 8x16 --edge-knot 2in --slope 14 --bending 7000psi";
    clap::Command::new("grade")
        .about("Design values from defects or a grading machine (ASTM D245)")
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands([
            command(
                "ratio",
                "Strength ratios from defects, or the defects that a ratio permits",
                "latewood grade ratio --size 8x16 --target 70",
                &[SIZE, DEFECTS, target],
            ),
            command(
                "clear",
                "Allowable properties from clear-wood values",
                clear,
                &[SIZE, DEFECTS, CLEAR, TABLE],
            )
            .arg(table_flag()),
            command(
                "machine",
                "Fb, Fc and Emin of a machine grade",
                "latewood grade machine --grading msr --mor 5040psi --e 2000ksi",
                &[machine],
            ),
            command(
                "shrink",
                "The size at another moisture content",
                "latewood grade shrink --width 9.5in --from 28 --to 12",
                &[shrink],
            ),
            command("duration", "Strength against time under load", "latewood grade duration 2months", &[])
                .arg(Arg::new("time").value_name("TIME").required(true).help("Such as 10min, 7days or 50yr")),
        ])
}

fn piece(given: &Given<'_>) -> Result<Piece> {
    let (breadth, depth) = (given.get("breadth")?, given.get("depth")?);
    let piece = match (given.get("size")?, breadth.zip(depth)) {
        (None, Some((breadth, depth))) => Piece::measured(breadth, depth),
        (size, _) => Piece::new(need("size", size)?),
    };
    let slope = |text: &str| match text.trim().ends_with('%') {
        true => number(text).map(|percent| (100.0 / percent).min(1000.0)),
        false => number(
            ["1 in ", "1in", "1:", "1/"].iter().find_map(|front| text.strip_prefix(front)).unwrap_or(text),
        ),
    };
    Ok(set!(piece, {
        breadth: breadth,
        depth: depth,
        narrow_knot: given.get("narrow-knot")?,
        centerline_knot: given.get("centerline-knot")?,
        edge_knot: given.get("edge-knot")?,
        knot_sum: given.get("knot-sum")?,
        knot_position: given.number("knot-position")?,
        slope: given.read("slope", slope)?,
        spiral_slope: given.read("spiral-slope", slope)?,
        density: given.get("density")?,
        bending_ratio: given.number("bending-ratio")?,
        compression_ratio: given.number("compression-ratio")?,
    }))
}

fn clear_wood(given: &Given<'_>) -> Result<ClearWood> {
    let mut wood = set!(ClearWood::new(), {
        bending: given.get("bending")?,
        tension: given.get("tension")?,
        compression: given.get("compression")?,
        shear: given.get("shear")?,
        perpendicular: given.get("perpendicular")?,
        modulus: given.get("modulus")?,
        wood: given.get("wood")?,
        seasoning: given.get("seasoning")?,
        rounding: given.number("rounding")?.map(|psi| psi as u32),
    });
    for flag in ["divisor", "seasoning-factor"] {
        for item in given.0.get_many::<String>(flag).into_iter().flatten().flat_map(|text| text.split(',')) {
            let read = || {
                let (value, factor) = item.split_once('=').ok_or_else(|| {
                    Error::new(ErrorCode::InvalidValue, "no design value is named. Write it like Fv=2.1")
                })?;
                Ok((value.trim().parse()?, number(factor)?))
            };
            let (value, factor) = read().map_err(|error: Error| error.within(format!("--{flag}")))?;
            wood = if flag == "divisor" {
                wood.divisor(value, factor)
            } else {
                wood.seasoning_factor(value, factor)
            };
        }
    }
    Ok(wood)
}

pub fn run(name: &str, matches: &ArgMatches) -> Result<u8> {
    let given = Given(matches);
    match (name, given.number("target")?) {
        ("ratio", None) => given.show(&piece(&given)?.strength_ratios()?),
        ("ratio", Some(target)) => match DEFECTS.iter().find(|flag| given.text(flag.0).is_some()) {
            Some((flag, ..)) => Err(Error::new(
                ErrorCode::Conflict,
                "--target finds the defects. Specify --target or the defects, not both",
            )
            .within(format!("--{flag}"))),
            None => given.show(&piece(&given)?.largest_defects(target)?),
        },
        ("clear", _) => {
            let values = clear_wood(&given)?.allowables(&piece(&given)?.strength_ratios()?)?;
            given
                .finish(&values, |label| values.to_toml(label, given.text("grade").unwrap_or("Derived")))
                .map(|()| 0)
        }
        ("machine", _) => given.show(&MachineValues::new(
            need("grading", given.get("grading")?)?,
            given.get("mor")?,
            given.get("e")?,
        )?),
        ("shrink", _) => {
            let (from, to) = (need("from", given.number("from")?)?, need("to", given.number("to")?)?);
            given.show(&Shrinkage::new(
                given.get("group")?.unwrap_or_default(),
                given.get("thickness")?,
                given.get("width")?,
                from,
                to,
            )?)
        }
        _ => given.show(&DurationFactor::parse(given.text("time").unwrap_or_default())?),
    }
}
