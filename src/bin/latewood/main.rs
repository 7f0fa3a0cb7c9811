//! The command line: arguments in, a library call, an exit code out.

mod arguments;
mod files;
mod flags;
mod grade;
mod help;
mod ingrade;
mod output;
mod request;

use std::io::{IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::ArgMatches;
use latewood::input::{Options, Schedule};
use latewood::report::{Format, Listing, Report, Tally, message_text};
use latewood::{Command, Materials, Result};
use output::Output;

const FAILS: u8 = 1;
const BAD_INPUT: u8 = 2;

fn main() -> ExitCode {
    ExitCode::from(run(std::env::args_os().collect()))
}

/// The Python package compiles this file as a module, so its files say `super::` and never `crate::`.
pub(crate) fn run(arguments: Vec<std::ffi::OsString>) -> u8 {
    let (arguments, with_units) = request::take_names_with_units(arguments);
    let matches = arguments::parse(&arguments);
    let outcome = match matches.subcommand() {
        Some(("list", matches)) => list(matches),
        Some(("grade", group)) => {
            group.subcommand().map_or(Ok(BAD_INPUT), |(name, matches)| grade::run(name, matches))
        }
        Some(("ingrade", group)) => {
            group.subcommand().map_or(Ok(BAD_INPUT), |(name, matches)| ingrade::run(name, matches))
        }
        Some(("schema", _)) => {
            let schema = latewood::report::request_schema();
            Output::standard(Format::Json).write(|_, out| out.write_all(schema.as_bytes())).map(|()| 0)
        }
        Some(("completions", matches)) => completions(matches),
        Some((name, matches)) => name.parse().and_then(|command| member(command, matches, &with_units)),
        None => Ok(BAD_INPUT),
    };
    outcome.unwrap_or_else(|error| {
        tell(&format!("error: {error}"));
        BAD_INPUT
    })
}

/// Says something on standard error, which may itself be closed.
fn tell(message: &str) {
    let mut stderr = std::io::stderr();
    // A log is searched a line at a time, so only a terminal gets the message folded.
    let _ = writeln!(stderr, "{}", message_text(message, stderr.is_terminal()));
}

fn member(command: Command, matches: &ArgMatches, with_units: &[(String, String)]) -> Result<u8> {
    let output = Output::new(matches)?;
    let materials = files::materials(matches)?;
    let request = request::read(matches, with_units, &materials)?;
    if let Some(path) = matches.get_one::<PathBuf>("file") {
        return schedule(command, path, files::options(matches)?.defaults(request), &materials, &output);
    }
    let outcome = request.run(command, &materials);
    outcome.answer().map_err(Clone::clone)?;
    output.write(|report, out| report.write(&outcome, out))?;
    Ok(if outcome.passes() == Some(false) { FAILS } else { 0 })
}

fn schedule(
    command: Command,
    path: &Path,
    options: Options,
    materials: &Materials,
    output: &Output,
) -> Result<u8> {
    let (name, file) = files::open(path)?;
    let progress = files::Progress::new(path, output);
    let mut schedule = files::quietly(|| Schedule::read(progress.watch(file), &name, &options))?;
    schedule.notices().iter().for_each(|notice| progress.pause(|| tell(&format!("note: {notice}"))));
    let (others, mut tally) = (schedule.take_other_sheets(), Tally::default());
    output.write(|report, out| {
        tally = files::quietly(|| report.write_schedule(schedule, command, materials, out))?;
        Ok(())
    })?;
    drop(progress);
    let others = others.into_iter().map(|other| other_sheet(other, &name, command, materials)).max();
    if tally.refused > 0 {
        if !output.is_read_on_a_terminal() {
            tally.errors.iter().for_each(|error| tell(&format!("error: {name}: {error}")));
        }
        tell(&format!("error: {name}: {tally}"));
        return Ok(BAD_INPUT);
    }
    Ok(others.unwrap_or(0).max(if tally.failed > 0 { FAILS } else { 0 }))
}

/// Runs a sheet whose results are not shown, so that exit 0 speaks for the whole workbook.
fn other_sheet(schedule: Result<Schedule<'_>>, file: &str, command: Command, materials: &Materials) -> u8 {
    if matches!(command, Command::Lookup | Command::Adjust) {
        return 0;
    }
    let schedule = match schedule {
        Ok(schedule) => schedule,
        Err(error) => {
            tell(&format!("error: {error}. To run one sheet alone, specify --sheet"));
            return BAD_INPUT;
        }
    };
    let sheet = format!("{:?}", schedule.sheet().unwrap_or_default());
    // A workbook is in memory, so this fails only for a sheet with no members.
    let report = Report::new(Format::Jsonl);
    let Ok(tally) = report.write_schedule(schedule, command, materials, &mut std::io::sink()) else {
        return 0;
    };
    let code = if tally.refused > 0 {
        BAD_INPUT
    } else if tally.failed > 0 {
        FAILS
    } else {
        0
    };
    let level = if code == 0 { "note" } else { "error" };
    tell(&format!(
        "{level}: {file}: sheet {sheet} also has {tally}. Specify --sheet {sheet} for its results"
    ));
    code
}

fn list(matches: &ArgMatches) -> Result<u8> {
    let Some((name, matches)) = matches.subcommand() else { return Ok(BAD_INPUT) };
    let materials = files::materials(matches)?;
    let text = |name| matches.try_get_one::<String>(name).ok().flatten().map_or("", String::as_str);
    let listing = match Listing::named(name, text("species"), &materials)? {
        Listing::Sizes(_) => Listing::Sizes(text("units").parse()?),
        Listing::Grades(species) if !text("edition").is_empty() => {
            Listing::GradesIn(species, text("edition").parse()?)
        }
        listing => listing,
    };
    Output::new(matches)?.write(|report, out| report.write_listing(&listing, &materials, out))?;
    Ok(0)
}

fn completions(matches: &ArgMatches) -> Result<u8> {
    let Some(&shell) = matches.get_one::<clap_complete::Shell>("shell") else { return Ok(BAD_INPUT) };
    // The generator panics if it cannot write, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut arguments::program(), "latewood", &mut script);
    Output::standard(Format::Text).write(|_, out| out.write_all(&script))?;
    Ok(0)
}
