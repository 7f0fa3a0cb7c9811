//! The commands and their flags, built from the library's keys.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::{PossibleValue, StringValueParser, TypedValueParser};
use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Arg, ArgAction, ArgMatches, value_parser};
use latewood::input::{DecimalMark, InputFormat};
use latewood::report::Format;
use latewood::{Command, Key, Kind};

use super::help::Help;

pub const POSITIONAL: [(&str, &str); 3] = [("species", "SPECIES"), ("grade", "GRADE"), ("size", "SIZE")];

/// The words of a callout past the third.
pub const MORE_WORDS: &str = "WORDS";

const TITLE_BLOCK: [(&str, &str); 3] =
    [("project", "The project"), ("engineer", "The engineer"), ("date", "The date, as it is to be shown")];

const AFTER_HELP: &str = "\
Examples:
  latewood adjust \"Southern Pine\" No.2 2x10 --duration snow --repetitive
  latewood check \"2x10 DF#2 @ 16 oc\" --preset floor-joist --span 14ft --dead 10psf --live 40psf
  latewood span SYP --dead 10psf --live 40psf
  latewood adjust --file schedule.xlsx --output results.xlsx
  latewood list grades SPF

Exit status: 0 done, 1 a member fails or no size passes, 2 bad input.
An aid to an engineer's judgment. Not endorsed by the American Wood Council.";

/// The whole program.
pub fn program() -> clap::Command {
    let program = clap::Command::new("latewood")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Design values, adjustment factors and member checks for wood, by the NDS")
        .after_help(AFTER_HELP)
        .max_term_width(100)
        .subcommand_required(true)
        .arg_required_else_help(true);
    let shell = Arg::new("shell").required(true).value_parser(value_parser!(clap_complete::Shell));
    let completions = clap::Command::new("completions")
        .about("A script of completions for a shell")
        .after_help("Example:\n  source <(latewood completions bash)")
        .arg(shell.value_name("SHELL"));
    let schema = clap::Command::new("schema").about("The JSON Schema of a request");
    program.subcommands(Command::ALL.iter().map(|&command| member(command, |_| true))).subcommands([
        list(),
        super::grade::commands(),
        super::ingrade::commands(),
        schema,
        completions,
    ])
}

/// Reads the arguments. Declaring every flag takes longer than the work does, so a command for a member is
/// first tried with just those that were typed. Help and errors come from the whole program.
pub fn parse(arguments: &[OsString]) -> ArgMatches {
    let typed: Vec<_> = arguments
        .iter()
        .filter_map(|each| each.to_str()?.strip_prefix("--")?.split('=').next())
        .map(|flag| flag.replace('-', "_"))
        .collect();
    let command =
        Command::ALL.iter().find(|command| arguments.get(1).is_some_and(|name| name == command.name()));
    let needed = |key: &Key| {
        typed.iter().any(|flag| flag == key.name()) || POSITIONAL.iter().any(|(name, _)| *name == key.name())
    };
    let quick = command.and_then(|&command| {
        clap::Command::new("latewood")
            .subcommand(member(command, needed))
            .try_get_matches_from(arguments)
            .ok()
    });
    quick.unwrap_or_else(|| {
        let mut program = program();
        if !typed.iter().any(|flag| flag == "help_all") {
            for &command in Command::ALL {
                let brief = Help::of(command).brief(command);
                program = program.mut_subcommand(command.name(), |each| each.override_help(brief));
            }
        }
        program.try_get_matches_from(arguments).unwrap_or_else(|fault| advised(fault).exit())
    })
}

/// Gives the fix for a column's name typed as a flag.
fn advised(mut fault: clap::Error) -> clap::Error {
    let Some(ContextValue::String(typed)) =
        fault.get(ContextKind::InvalidArg).filter(|_| fault.kind() == ErrorKind::UnknownArgument)
    else {
        return fault;
    };
    let advice = typed.strip_prefix("--").map(|flag| flag.replace('-', " ")).and_then(|alias| {
        let key = Key::all().iter().find(|key| key.spellings().skip(1).any(|spelling| spelling == alias))?;
        Some(format!("the flag is --{}", key.name().replace('_', "-")))
    });
    if let Some(advice) = advice {
        fault.remove(ContextKind::SuggestedArg);
        fault.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![advice.into()]));
    }
    fault
}

fn member(command: Command, needed: impl Fn(&Key) -> bool) -> clap::Command {
    let Help { about, examples, .. } = Help::of(command);
    let positional = POSITIONAL.map(|(name, shown)| {
        let key = Key::named(name).filter(|key| key.is_used_by(command));
        Arg::new(shown).help(key.map_or("", Key::help)).hide(key.is_none())
    });
    let flags = Key::all().iter().filter(|key| needed(key)).map(|key| {
        flag(key).hide(!key.is_used_by(command) || POSITIONAL.iter().any(|(name, _)| *name == key.name()))
    });
    clap::Command::new(command.name())
        .about(about)
        .after_help(examples)
        .arg_required_else_help(true)
        .arg(Arg::new("help-all").long("help-all").action(ArgAction::HelpShort).help("Print every flag"))
        .args(positional)
        .arg(Arg::new(MORE_WORDS).action(ArgAction::Append).hide(true))
        .args(flags)
        .args(input())
        .args(reading())
        .args([materials()])
        .args(output())
}

fn flag(key: &Key) -> Arg {
    let flag = Arg::new(key.name())
        .long(key.name().replace('_', "-"))
        .help(key.help())
        .help_heading(key.group())
        .action(ArgAction::Append);
    let value_name = match key.kind() {
        Kind::Flag => {
            return flag
                .num_args(0..=1)
                .require_equals(true)
                .default_missing_value("true")
                .value_name("BOOL");
        }
        Kind::Choice(spellings) => {
            return flag
                .value_name("WORD")
                .value_parser(Offers(spellings().iter().map(|names| names[0]).collect()));
        }
        Kind::Quantity(dimension) => dimension.name().to_uppercase(),
        Kind::Count | Kind::Number => "N".to_owned(),
        Kind::Loads => "LOAD".to_owned(),
        _ => "VALUE".to_owned(),
    };
    // So that a negative length reaches the library, which says why it is refused.
    flag.value_name(value_name).allow_hyphen_values(!matches!(key.kind(), Kind::Text))
}

/// Offers words to help and completions, and leaves the reading of them to the library.
#[derive(Clone)]
struct Offers(Vec<&'static str>);

impl TypedValueParser for Offers {
    type Value = String;

    fn parse_ref(
        &self,
        command: &clap::Command,
        arg: Option<&Arg>,
        value: &std::ffi::OsStr,
    ) -> Result<String, clap::Error> {
        StringValueParser::new().parse_ref(command, arg, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(self.0.iter().map(|word| PossibleValue::new(*word))))
    }
}

fn file_flag(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).value_name(value).help(help).help_heading("Files")
}

fn input() -> [Arg; 2] {
    let formats = Offers(InputFormat::ALL.iter().map(|format| format.name()).collect());
    let file = "A schedule of members, or - for standard input. Flags are then defaults for its rows";
    [
        file_flag("file", "PATH", file).short('f').value_parser(value_parser!(PathBuf)),
        file_flag("input-format", "FORMAT", "The file's format, where its name and contents do not tell")
            .value_parser(formats)
            .requires("file"),
    ]
}

/// How to read a spreadsheet.
pub fn reading() -> [Arg; 3] {
    let marks = Offers(DecimalMark::ALL.iter().map(|mark| mark.name()).collect());
    [
        file_flag("sheet", "NAME", "The sheet of a workbook (default the first with a header)"),
        file_flag("keep", "COLUMN", "A column is your own, though it looks like an input")
            .action(ArgAction::Append),
        file_flag("decimal", "MARK", "The file's decimal mark, where its numbers do not settle it")
            .value_parser(marks),
    ]
    .map(|flag| flag.requires("file"))
}

fn materials() -> Arg {
    file_flag("materials", "PATH", "A TOML file of your own design values; several are allowed")
        .action(ArgAction::Append)
        .value_parser(value_parser!(PathBuf))
}

pub fn output() -> impl Iterator<Item = Arg> {
    let formats = Offers(Format::ALL.iter().map(|format| format.name()).collect());
    [
        Arg::new("format")
            .long("format")
            .value_name("FORMAT")
            .value_parser(formats)
            .help("Format of the results (default text)"),
        Arg::new("output")
            .long("output")
            .short('o')
            .value_name("PATH")
            .value_parser(value_parser!(PathBuf))
            .help("Write to a file, in the format of its extension"),
    ]
    .map(|arg| arg.help_heading("Files"))
    .into_iter()
    .chain(TITLE_BLOCK.map(|(name, help)| {
        Arg::new(name).long(name).value_name("TEXT").help(help).help_heading("Title block")
    }))
}

fn list() -> clap::Command {
    let listing = |name: &'static str, about: &'static str| {
        let units =
            Arg::new("units").long("units").default_value("us").value_parser(Offers(vec!["us", "si"]));
        clap::Command::new(name)
            .about(about)
            .arg(units.help("Units of sizes").hide(name != "sizes"))
            .arg(materials())
            .args(output())
    };
    clap::Command::new("list")
        .about("What the tables hold, with edition and source")
        .after_help(
            "Examples:\n  latewood list species\n  latewood list grades SYP\n  latewood list grades LVL",
        )
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands([
            listing("species", "Every species, with its trade spellings"),
            listing("grades", "The grades of a species or product, and their sizes")
                .arg(Arg::new("species").value_name("SPECIES").required(true))
                .arg(
                    Arg::new("edition")
                        .long("edition")
                        .value_name("YEAR")
                        .help("Edition of the tables (default 2024; in JSON and CSV, all)"),
                ),
            listing("sizes", "Every size, with its section properties"),
            listing("tables", "Every table, with its editions and source"),
        ])
}
