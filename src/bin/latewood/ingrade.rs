//! `latewood ingrade`.

use std::io::Read;
use std::path::PathBuf;

use clap::{Arg, ArgMatches, value_parser};
use latewood::grading::ingrade::{
    DataCheck, DesignValues, Meter, MoistureAdjustment, SpecimenResults, Statistics, Study,
    TemperatureAdjustment, strength_ratios,
};
use latewood::input::TestData;
use latewood::{Result, Stress, Temperature};

use super::flags::{Flag, Given, TABLE, command, need, number, set, table_flag};
use super::{BAD_INPUT, FAILS, arguments, files, tell};

const PROPERTY: Flag = ("property", "WORD", "mor, moe, uts or ucs (default the one that the header names)");
const MOR: &[Flag] =
    &[("ss", "PSI", "Characteristic MOR of Select Structural"), ("no2", "PSI", "Characteristic MOR of No.2")];
const LOADING: Flag = (
    "loading",
    "WORD",
    "third-points (the default), third-points-midspan, center-point, quarter-points, quarter-points-midspan or uniform; \
     midspan is where deflection was measured",
);

const STUDY: &[Flag] = &[
    LOADING,
    ("span-to-depth", "N", "The test span in dressed widths, where a specimen has none"),
    ("temperature", "TEMPERATURE", "The temperature, where a specimen has none"),
    ("moisture-content", "PERCENT", "The moisture content, where a specimen has none"),
    ("thermometer-correction", "F", "What calibration adds to each temperature, in °F"),
    (
        "meter",
        "SPECIES",
        "Moisture is a resistance meter's reading, on this species; or its coefficients, as a,b",
    ),
    ("four-pin", "", "The meter has four pins"),
    ("temperature-model", "WORD", "d1990 or newer, for MOE (default d1990)"),
    ("normalize", "", "Normalize MOR for the moisture step"),
    ("shrinkage", "WORD", "cedar, for redwood, western redcedar and northern white cedar (default most)"),
    ("fv", "STRESS", "Fv, for the table"),
    ("fc-perp", "STRESS", "Fc⊥, for the table"),
];

pub fn commands() -> clap::Command {
    let reading = |name, about, example, flags: &[&[Flag]]| {
        let file = Arg::new("file").value_name("FILE").required(true).value_parser(value_parser!(PathBuf));
        command(name, about, example, flags)
            .arg(file.help("A spreadsheet or a fixed-column file, or - for standard input"))
            .args(arguments::reading())
    };
    let tempadj: &[Flag] = &[
        PROPERTY,
        ("model", "WORD", "d1990, or newer for MOE (default d1990)"),
        ("to", "TEMPERATURE", "The temperature to adjust to (default 73F)"),
        ("grade", "GRADE", "The grade, where a specimen has none (default No.1 or lower)"),
    ];
    let mcadj: &[Flag] = &[
        PROPERTY,
        ("model", "WORD", "d1990, or compound for MOE (default d1990)"),
        ("to", "PERCENT", "The moisture content to adjust to (default 15)"),
        ("unit", "UNIT", "The unit of a strength: psi, ksi, kPa or MPa (default psi)"),
        ("normalize", "PSI", "Normalize MOR on this mean of Select Structural 2x4"),
    ];
    let nonpar: &[Flag] = &[
        ("percentile", "N", "The percentile (default 5)"),
        ("column", "HEADING", "The column of values, where there are several"),
    ];
    let edesign: &[Flag] = &[
        ("ss", "N", "Mean MOE of Select Structural, in million psi"),
        ("no2", "N", "Mean MOE of No.2, in million psi"),
        LOADING,
    ];
    clap::Command::new("ingrade")
        .about("Design values from full-size specimens (ASTM D1990)")
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands([
            reading(
                "run",
                "Every step, from bending specimens to design values",
                "latewood ingrade run specimens.csv -o report.html",
                &[STUDY, TABLE],
            )
            .arg(table_flag()),
            reading("sratio", "Strength ratios from failure codes", "latewood ingrade sratio codes.txt", &[]),
            reading(
                "tempadj",
                "A property at another temperature",
                "latewood ingrade tempadj tests.txt --property moe",
                &[tempadj],
            ),
            reading(
                "mcadj",
                "A property at another moisture content",
                "latewood ingrade mcadj tests.txt --property mor",
                &[mcadj],
            ),
            reading(
                "nonpar",
                "A percentile, with its tolerance and confidence limits",
                "latewood ingrade nonpar mor.txt --percentile 5",
                &[nonpar],
            ),
            reading(
                "datacheck",
                "The data checks of sections 9.3 and 12.6",
                "latewood ingrade datacheck cells.csv --ss 2988 --no2 1805",
                &[MOR],
            ),
            command(
                "allfromr",
                "Fb, Ft and Fc from characteristic MOR",
                "latewood ingrade allfromr --ss 2877 --no2 1682",
                &[MOR],
            ),
            command(
                "edesign",
                "E from mean MOE",
                "latewood ingrade edesign --ss 1.469 --no2 1.106",
                &[edesign],
            ),
        ])
}

/// The report's programs take bare numbers, here of so many `psi` each.
fn stress(given: &Given<'_>, name: &str, psi: f64) -> Result<Option<Stress>> {
    given.read(name, |text| {
        number(text)
            .map(|number| Stress::psi(number * psi))
            .or_else(|_| text.parse().or_else(|fault| format!("{text}psi").parse().map_err(|_| fault)))
    })
}

fn temperature(given: &Given<'_>, name: &str) -> Result<Option<Temperature>> {
    given.read(name, |text| number(text).map(Temperature::fahrenheit).or_else(|_| text.parse()))
}

fn read<T>(given: &Given<'_>, read: impl FnOnce(&mut TestData, Box<dyn Read>) -> Result<T>) -> Result<T> {
    let (name, file) = files::open(need("file", given.0.get_one::<PathBuf>("file"))?)?;
    let mut data = TestData::new(&name, &files::options(given.0)?);
    let read = files::quietly(|| read(&mut data, file))?;
    data.notices().iter().for_each(|notice| tell(&format!("note: {notice}")));
    Ok(read)
}

fn each(given: &Given<'_>, all: &SpecimenResults) -> Result<u8> {
    given.show(all)?;
    if !super::output::Output::new(given.0)?.shows_notes() {
        all.notes
            .warnings
            .iter()
            .chain(&all.notes.assumptions)
            .for_each(|note| tell(&format!("note: {note}")));
    }
    let errors = || all.results.iter().filter_map(|each| each.error.as_ref());
    errors().take(20).for_each(|error| tell(&format!("error: {error}")));
    Ok(if errors().next().is_some() { BAD_INPUT } else { 0 })
}

fn study(given: &Given<'_>) -> Result<Study> {
    let meter = given.read("meter", |text| match text.split_once(',') {
        Some((a, b)) => Meter::new(number(a)?, number(b)?),
        None => Meter::for_species(text),
    })?;
    let meter = if given.0.get_flag("four-pin") { Some(need("meter", meter)?.four_pin(true)) } else { meter };
    Ok(set!(Study::new().normalize(given.0.get_flag("normalize")), {
        loading: given.get("loading")?,
        span_to_depth: given.number("span-to-depth")?,
        temperature: temperature(given, "temperature")?,
        moisture_content: given.number("moisture-content")?,
        thermometer_correction: given.number("thermometer-correction")?,
        meter: meter,
        temperature_model: given.get("temperature-model")?,
        shrinkage: given.get("shrinkage")?,
    }))
}

pub fn run(name: &str, matches: &ArgMatches) -> Result<u8> {
    let given = &Given(matches);
    let anchors = |psi| Result::Ok((stress(given, "ss", psi)?, stress(given, "no2", psi)?));
    match name {
        "sratio" => each(given, &strength_ratios(&read(given, |data, file| data.failure_codes(file))?)),
        "tempadj" => {
            let (property, specimens) =
                read(given, |data, file| data.temperatures(file, given.get("property")?))?;
            let step = set!(TemperatureAdjustment::new(property), { model: given.get("model")?, to: temperature(given, "to")?, grade: given.get("grade")? });
            each(given, &step.apply(&specimens)?)
        }
        "mcadj" => {
            let (property, specimens) = read(given, |data, file| {
                data.moisture_contents(file, given.get("property")?, given.text("unit"))
            })?;
            let step = set!(MoistureAdjustment::new(property), { model: given.get("model")?, to: given.number("to")?, normalize: stress(given, "normalize", 1.0)? });
            each(given, &step.apply(&specimens)?)
        }
        "nonpar" => {
            let values = read(given, |data, file| data.values(file, given.text("column")))?;
            given.show(&Statistics::of(values, given.number("percentile")?.unwrap_or(5.0))?)
        }
        "datacheck" => {
            let (ss, no_2) = anchors(1.0)?;
            given.show(&DataCheck::new(ss, no_2, &read(given, |data, file| data.cells(file))?)?)
        }
        "allfromr" => anchors(1.0).and_then(|(ss, no_2)| given.show(&DesignValues::from_mor(ss, no_2)?)),
        "edesign" => {
            // No wood has an E of 100 million psi, or of 100 psi.
            let large = ["ss", "no2"]
                .into_iter()
                .any(|name| given.text(name).is_some_and(|text| number(text).is_ok_and(|e| e > 100.0)));
            let (ss, no_2) = anchors(if large { 1.0 } else { 1e6 })?;
            given.show(&DesignValues::from_moe(ss, no_2, given.get("loading")?.unwrap_or_default())?)
        }
        _ => {
            let run = study(given)?.run(&read(given, |data, file| data.bending(file))?)?;
            given.finish(&run, |label| {
                run.to_toml(label, need("fv", given.get("fv")?)?, need("fc-perp", given.get("fc-perp")?)?)
            })?;
            Ok(if run.grades.is_empty() { FAILS } else { 0 })
        }
    }
}
