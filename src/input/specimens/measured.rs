//! A file of test data, opened: it has a header, or else fixed columns.

use std::io::Read;
use std::rc::Rc;

use super::columns::{Column, Heading, Named, column, headings};
use crate::base::error::{Result, error, quoted};
use crate::base::names::join;
use crate::input::formats::fixed;
use crate::input::formats::sheet::{Sheet, Sheets};
use crate::input::formats::source::{Lines, Source};
use crate::input::formats::top::{HEADER_WITHIN, Names};
use crate::input::heading::is_none;
use crate::input::options::Options;

const DELIMITERS: [char; 4] = [',', ';', '\t', '|'];
const EXAMPLES: &str = "id, grade, size, width, mor, moe and moisture_content";

/// What a file with no header holds.
pub(super) struct Plain {
    pub columns: &'static [Column],
    pub fields: &'static [fixed::Field],
}

pub(super) enum Measured<'a> {
    Sheet(Box<Sheet<'a>>, Vec<Option<Heading>>),
    Plain(Lines<'a>, Plain),
}

fn names(wanted: Option<&str>) -> Names<'static> {
    let wanted = wanted.map(str::to_owned);
    Names {
        is_input: Rc::new(move |heading| column(heading, wanted.as_deref()).is_some()),
        changed_heading: |_, _| None,
        examples: EXAMPLES,
    }
}

/// `O500` and `NaN` are numbers mistyped, and must not pass for a heading.
fn is_any_heading(text: &str) -> bool {
    text.starts_with(char::is_alphabetic)
        && !is_none(text)
        && text.parse::<f64>().is_err()
        && text.chars().filter(|c| c.is_alphabetic()).count() >= 2
}

/// The heading of a lone column, which may be any. Among several, the user must choose.
fn only_heading<'a>(headings: impl Iterator<Item = &'a str>) -> Result<String> {
    match headings.filter(|heading| !heading.is_empty()).collect::<Vec<_>>()[..] {
        [only] => Ok(only.to_owned()),
        ref several => {
            let several = join(several.iter().take(20).map(|heading| quoted(heading)), "or");
            Err(error!(Ambiguous, "the sample could be {several}. Specify --column with the heading of one")
                .at("column"))
        }
    }
}

/// The heading on the first of these lines, if it has one. `Strength, psi` is one, and `No,Strength` is two.
fn lone_heading<'a>(lines: impl Iterator<Item = &'a str>, options: &Options) -> Result<Option<String>> {
    let mut lines = lines.map(str::trim).filter(|line| !line.is_empty());
    let line = lines.next().unwrap_or_default();
    let (first, rest) = (line.trim_matches(['"', ' ']), lines.collect::<Vec<_>>());
    let is_one_cell = line.starts_with('"') && !first.contains('"');
    let parts_columns = |sign: &char| {
        let is_decimal = *sign == ',' && options.decimal.is_some();
        first
            .split_once(*sign)
            .is_some_and(|(_, after)| after.is_empty() || Named::read(after.trim()).is_err())
            && !is_one_cell
            && !is_decimal
            && rest.iter().any(|line| line.contains(*sign))
    };
    let sign = DELIMITERS.into_iter().find(parts_columns);
    let mut cells = first.split(|c| Some(c) == sign).map(|cell| cell.trim_matches(['"', ' ']));
    if cells.clone().any(is_any_heading) { only_heading(&mut cells).map(Some) } else { Ok(None) }
}

/// Refuses `1,7309` over `2,9584` and so on: a running number and a value, which would pass for one number.
fn refuse_numbered<'a>(lines: impl Iterator<Item = &'a str>) -> Result<()> {
    let count = |line: &str| line.split_once(',')?.0.trim().parse::<u32>().ok().map(u64::from);
    let counts: Vec<_> = lines.filter(|line| !line.trim().is_empty()).map(count).collect();
    if counts.len() < 3 || !counts.windows(2).all(|pair| pair[0].is_some_and(|n| pair[1] == Some(n + 1))) {
        return Ok(());
    }
    Err(error!(
        Ambiguous,
        "each line looks like a running number and a value. Add a header and specify --column, or specify --decimal if each is one number"
    ))
}

impl<'a> Measured<'a> {
    /// `wanted` is a heading that is to be read as [`Column::Value`].
    pub fn open(
        file: impl Read + 'a,
        options: &Options,
        plain: Option<Plain>,
        wanted: Option<&str>,
    ) -> Result<Self> {
        let source = Source::new(file)?;
        let one_value = plain.as_ref().is_some_and(|plain| plain.columns.len() == 1);
        if source.is_workbook() {
            return Self::of_workbook(&source.bytes()?, options, wanted, one_value);
        }
        let mut lines = source.lines()?;
        let top = lines.peek(HEADER_WITHIN)?;
        let named = |line: &str| {
            line.split(DELIMITERS)
                .filter(|cell| column(cell.trim_matches(['"', ' ']), wanted).is_some())
                .count()
        };
        let headed = wanted.is_some() || top.clone().any(|line| named(line) > usize::from(!one_value));
        let lone = if one_value && !headed { lone_heading(top.clone(), options)? } else { None };
        if one_value && !headed && lone.is_none() && options.decimal.is_none() {
            refuse_numbered(top)?;
        } else {
            drop(top);
        }
        match (plain, wanted.or(lone.as_deref())) {
            (Some(plain), None) if !headed => Ok(Self::Plain(lines, plain)),
            (_, wanted) => Self::of_sheet(Sheet::from_text(lines, &names(wanted))?, options, wanted),
        }
    }

    fn of_workbook(bytes: &[u8], options: &Options, wanted: Option<&str>, one_value: bool) -> Result<Self> {
        match Sheets::read(bytes, options, &names(wanted)) {
            Ok(sheets) => Self::of_sheet(sheets.chosen, options, wanted),
            Err(fault) if one_value && wanted.is_none() => {
                let any = Names { is_input: Rc::new(is_any_heading), ..names(None) };
                let sheet = Sheets::read(bytes, options, &any).map_err(|_| fault)?.chosen;
                let only = only_heading(sheet.header.headings.iter().map(String::as_str));
                let only = only.map_err(|error| sheet.place(error))?;
                Self::of_sheet(sheet, options, Some(&only))
            }
            Err(fault) => Err(fault),
        }
    }

    fn of_sheet(mut sheet: Sheet<'a>, options: &Options, wanted: Option<&str>) -> Result<Self> {
        let columns = headings(&sheet.header.headings, wanted, &options.keep)
            .map_err(|error| sheet.place(error.within(format!("row {}", sheet.header_row))))?;
        let unread = sheet
            .header
            .headings
            .iter()
            .zip(&columns)
            .filter(|(text, read)| read.is_none() && !text.is_empty());
        let unread: Vec<_> = unread.map(|(text, _)| quoted(text)).collect();
        sheet.notices.extend((!unread.is_empty()).then(|| format!("not read: {}", join(unread, "and"))));
        Ok(Self::Sheet(Box::new(sheet), columns))
    }

    /// The columns that the file has, and the notices about it.
    pub fn describe(&self) -> (Vec<Column>, Vec<String>) {
        match self {
            Self::Sheet(sheet, columns) => {
                (columns.iter().flatten().map(|each| each.column).collect(), sheet.notices.clone())
            }
            Self::Plain(_, plain) => (plain.columns.to_vec(), Vec::new()),
        }
    }
}
