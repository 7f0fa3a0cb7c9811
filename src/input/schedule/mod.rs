//! A schedule: the rows of a file, whatever its format.

mod aside;
pub(crate) mod layout;
mod slipped;

use std::collections::VecDeque;
use std::io::Read;
use std::rc::Rc;

use layout::Layout;

use super::columns::{group, names};
use super::formats::record::{Raw, Record};
use super::formats::sheet::{Sheet, Sheets};
use super::formats::source::{LARGEST_FILE, LARGEST_TOML, LONGEST_LINE, Lines, Source};
use super::formats::structured;
use super::formats::top::Names;
use super::options::{InputFormat, Options};
use crate::base::error::{Error, Result, error};
use crate::reference::materials::Materials;
use crate::request::Command;
use crate::request::entries::Given;
use crate::request::outcome::Outcome;

/// The members of a file. CSV and JSON Lines are read as they are run, so any length fits in memory.
///
/// ```
/// use latewood::input::{Options, Schedule};
/// use latewood::{Command, Materials};
///
/// let csv = "Mark;Species;Grade;Size;Lu (ft)\nJ1;SPF;2;2x10;4,5\nJ2;SPF;No.9;2x10;0\n";
/// let schedule = Schedule::read(csv.as_bytes(), "floor.csv", &Options::new())?;
/// let outcomes: Vec<_> = schedule.run(Command::Adjust, &Materials::new()).collect::<Result<_, _>>()?;
/// assert!(outcomes[0].answer().is_ok());
/// assert!(outcomes[1].answer().unwrap_err().to_string().starts_with("row 3, column C"));
/// # Ok::<(), latewood::Error>(())
/// ```
pub struct Schedule<'a> {
    pub(crate) rows: Rows<'a>,
    pub(crate) layout: Layout,
    notices: Vec<String>,
    others: Vec<Result<Self>>,
}

pub(crate) struct Rows<'a> {
    name: String,
    from: Stream<'a>,
}

enum Stream<'a> {
    Sheet(Box<Sheet<'a>>),
    JsonLines(Lines<'a>, u64),
    Listed(VecDeque<Record>),
}

impl<'a> Schedule<'a> {
    /// Starts to read a file. `name` is for messages, and its extension tells the format.
    ///
    /// # Errors
    /// If the file cannot be read, is in none of the formats, is past a limit on size, or has a column
    /// that is ambiguous or may be a misspelled input. A bad row is no error here: it has one of its own.
    pub fn read(file: impl Read + 'a, name: &str, options: &Options) -> Result<Self> {
        Self::open(file, name, options).map_err(|error| error.within(name))
    }

    fn open(file: impl Read + 'a, name: &str, options: &Options) -> Result<Self> {
        let source = Source::new(file)?;
        if source.is_workbook() {
            let Sheets { chosen, mut others } = Sheets::read(&source.bytes()?, options, &names())?;
            others.retain(|sheet| names::is_of_members(&sheet.header.headings));
            let other = |sheet| Self::of_sheet(sheet, name, options).map_err(|error| error.within(name));
            return Ok(Self {
                others: others.into_iter().map(other).collect(),
                ..Self::of_sheet(chosen, name, options)?
            });
        }
        if options.sheet.is_some() {
            return Err(error!(
                NotApplicable,
                "the file is not a workbook, so it has no sheets. Remove --sheet"
            ));
        }
        let (mut lines, mut layout) = (source.lines()?, Layout::new(options));
        let named = options.format.or_else(|| name.rsplit_once('.')?.1.parse().ok());
        let mut list = |listed: structured::Listed| {
            layout.defaults.fill_from(&listed.defaults);
            layout.noun = "member";
            Stream::Listed(listed.members)
        };
        let from = match text_format(&mut lines, named)? {
            InputFormat::Toml => list(structured::from_toml(&lines.whole(LARGEST_TOML)?)?),
            InputFormat::Json => list(structured::from_json(&lines.whole(LARGEST_FILE)?)?),
            InputFormat::Jsonl => Stream::JsonLines(lines, 0),
            _ => return Self::of_sheet(Sheet::from_text(lines, &names())?, name, options),
        };
        Ok(Self {
            rows: Rows { name: name.to_owned(), from },
            layout,
            notices: Vec::new(),
            others: Vec::new(),
        })
    }

    fn of_sheet(mut sheet: Sheet<'a>, name: &str, options: &Options) -> Result<Self> {
        let layout = Layout::of_sheet(&mut sheet, options).map_err(|error| sheet.place(error))?;
        let notices = sheet.notices.iter().map(|notice| format!("{name}: {notice}")).collect();
        let rows = Rows { name: name.to_owned(), from: Stream::Sheet(Box::new(sheet)) };
        Ok(Self { rows, layout, notices, others: Vec::new() })
    }

    /// The name of the sheet that is read, if the file is a workbook.
    pub fn sheet(&self) -> Option<&str> {
        self.layout.sheet.as_deref()
    }

    /// Takes the workbook's other visible sheets that list members with spans, loads or forces, each as
    /// [`read`](Self::read) would give it. There are none if the options name a sheet. A workbook passes
    /// only if these do too.
    pub fn take_other_sheets(&mut self) -> Vec<Result<Self>> {
        std::mem::take(&mut self.others)
    }

    /// What the user should be told once: which sheet was read, and which rows and columns were not.
    pub fn notices(&self) -> &[String] {
        &self.notices
    }

    /// Runs each member in turn. A bad row is an [`Outcome`] that holds its error; an `Err` means that the
    /// rest of the file cannot be read, and is the last item.
    pub fn run(
        self,
        command: Command,
        materials: &Materials,
    ) -> impl Iterator<Item = Result<Outcome>> + use<'a> {
        let (Self { mut rows, layout, .. }, materials) = (self, materials.clone());
        let mut splitter = layout.splitter();
        std::iter::from_fn(move || rows.next().transpose()).filter_map(move |record| {
            record.map(|record| layout.run(&record, &mut splitter, command, &materials)).transpose()
        })
    }
}

fn names() -> Names<'static> {
    let examples = "id, species, grade, size and span; or, for forces, compression, tension, shear, moment and moment_weak";
    Names { is_input: Rc::new(names::is_input), changed_heading: group::changed_heading, examples }
}

/// The format of a text file: the one that it is named for, or else the one that it looks like.
fn text_format(lines: &mut Lines<'_>, named: Option<InputFormat>) -> Result<InputFormat> {
    use InputFormat::{Csv, Json, Jsonl, Toml};
    if let Some(format @ (Csv | Toml)) = named {
        return Ok(format);
    }
    // A whole file of JSON may be one line.
    if lines.opens_with_bracket()? {
        lines.longest = LARGEST_FILE;
    }
    let long = lines.peek(1)?.any(|first| first.len() > LONGEST_LINE);
    let top: Vec<_> = lines.peek(200)?.map(str::trim).filter(|line| !line.is_empty()).collect();
    let opening: String =
        top.iter().flat_map(|line| line.chars()).filter(|c| !c.is_whitespace()).take(2).collect();
    let is_table = |line: &str| ["[[member]]", "[defaults]"].iter().any(|name| line.starts_with(name));
    let is_member = |line: &str| matches!(structured::member(line), Ok(Given::Entries(all)) if !all.iter().any(|(key, _)| structured::is_section(key)));
    let format = match top.first() {
        Some(first) if first.starts_with('{') && !long && is_member(first) => Jsonl,
        _ if named == Some(Jsonl) && opening != "[{" => Jsonl,
        _ if named == Some(Json) || ["[{", "[]", "{\"", "{}"].contains(&opening.as_str()) => Json,
        _ if top.iter().copied().any(is_table) => Toml,
        _ => Csv,
    };
    lines.longest = LONGEST_LINE;
    if long && matches!(format, Csv | Jsonl) {
        return Err(error!(TooLarge, "line 1 is over the limit of 1 MB. Check that this is the right file"));
    }
    Ok(format)
}

impl Rows<'_> {
    pub fn next(&mut self) -> Result<Option<Record>> {
        let next = match &mut self.from {
            Stream::Sheet(sheet) => sheet.next(),
            Stream::Listed(records) => Ok(records.pop_front()),
            Stream::JsonLines(lines, count) => {
                *count += 1;
                lines.next().map(|line| line.map(|line| Record { number: *count, raw: Raw::Line(line) }))
            }
        };
        next.map_err(|error| {
            self.from = Stream::Listed(VecDeque::new());
            error.within(&self.name)
        })
    }

    pub fn no_members(&self) -> Error {
        let error = error!(MissingInput, "the schedule has no members. Add at least one");
        if let Stream::Sheet(sheet) = &self.from { sheet.place(error) } else { error }.within(&self.name)
    }
}
