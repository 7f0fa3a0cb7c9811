//! Plain flags, for the commands that take no member.

use std::path::PathBuf;
use std::str::FromStr;

use clap::{Arg, ArgAction, ArgMatches, value_parser};
use latewood::grading::Label;
use latewood::report::{Format, Graded};
use latewood::{Error, ErrorCode, Result};

use super::arguments;
use super::output::Output;

/// A flag: its name, what stands for its value, and its help. With no value it is a switch.
pub type Flag = (&'static str, &'static str, &'static str);

pub const TABLE: &[Flag] = &[
    ("species", "NAME", "What the table calls the species"),
    ("specific-gravity", "G", "The specific gravity, for the table"),
];

pub fn command(
    name: &'static str,
    about: &'static str,
    example: &'static str,
    groups: &[&[Flag]],
) -> clap::Command {
    let flag = |&(name, value, help): &Flag| {
        let flag = Arg::new(name).long(name).help(help);
        match value {
            "" => flag.action(ArgAction::SetTrue),
            "VALUE=N" => flag.value_name(value).action(ArgAction::Append),
            _ => flag.value_name(value).allow_hyphen_values(true),
        }
    };
    let units = flag(&("units", "WORD", "us or si, for what people read (default us)"));
    let flags = groups.iter().copied().flatten().map(flag);
    clap::Command::new(name)
        .about(about)
        .after_help(format!("Example:\n  {example}"))
        .arg_required_else_help(true)
        .args(flags)
        .arg(units)
        .args(arguments::output())
}

pub fn table_flag() -> Arg {
    let help = "Also write the values as a table that --materials reads";
    Arg::new("table")
        .long("table")
        .value_name("PATH")
        .value_parser(value_parser!(PathBuf))
        .help(help)
        .help_heading("Files")
}

pub struct Given<'a>(pub &'a ArgMatches);

impl Given<'_> {
    pub fn text(&self, name: &str) -> Option<&str> {
        self.0.try_get_one::<String>(name).ok().flatten().map(String::as_str)
    }

    pub fn read<T>(&self, name: &str, read: impl Fn(&str) -> Result<T>) -> Result<Option<T>> {
        self.text(name).map(|text| read(text).map_err(|error| error.within(format!("--{name}")))).transpose()
    }

    pub fn get<T: FromStr<Err = Error>>(&self, name: &str) -> Result<Option<T>> {
        self.read(name, str::parse)
    }

    pub fn number(&self, name: &str) -> Result<Option<f64>> {
        self.read(name, number)
    }

    /// Writes the result, and the table where one is asked for. A fault in either replaces neither file.
    pub fn finish<'a>(
        &self,
        result: impl Into<Graded<'a>>,
        table: impl FnOnce(&Label) -> Result<String>,
    ) -> Result<()> {
        let (output, units) = (Output::new(self.0)?, self.get("units")?.unwrap_or_default());
        let show = || output.write(|report, out| report.write_graded(result, units, out));
        if let Some(path) = self.0.try_get_one::<PathBuf>("table").ok().flatten() {
            if self.0.get_one::<PathBuf>("output") == Some(path) {
                return Err(Error::new(
                    ErrorCode::Conflict,
                    "the file is also the --output. Use two different names",
                )
                .within("--table"));
            }
            super::files::refuse_own_input(self.0, path)?;
            let text = table(&Label::new(
                need("species", self.text("species"))?,
                need("specific-gravity", self.number("specific-gravity")?)?,
            ))?;
            // The table is still a draft while the result is written.
            return Output::file(Format::Text, path).write(|_, out| {
                out.write_all(text.as_bytes())?;
                out.flush()?;
                show().map_err(std::io::Error::other)
            });
        }
        show()
    }

    pub fn show<'a>(&self, result: impl Into<Graded<'a>>) -> Result<u8> {
        self.finish(result, |_| Ok(String::new())).map(|()| 0)
    }
}

pub fn need<T>(name: &str, value: Option<T>) -> Result<T> {
    value.ok_or_else(|| {
        Error::new(ErrorCode::MissingInput, "required by this command. Specify a value")
            .within(format!("--{name}"))
    })
}

pub fn number(text: &str) -> Result<f64> {
    let number = text.trim().trim_end_matches('%').parse().ok().filter(|number: &f64| number.is_finite());
    number.ok_or_else(|| {
        Error::new(ErrorCode::InvalidValue, "the value is not a plain number. Write it like 12.5")
    })
}

/// Calls a builder's method for each value that was given.
macro_rules! set {
    ($builder:expr, { $($method:ident: $value:expr),* $(,)? }) => {{
        let builder = $builder;
        $(let builder = match $value {
            Some(value) => builder.$method(value),
            None => builder,
        };)*
        builder
    }};
}
pub(crate) use set;
