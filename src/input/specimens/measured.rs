//! The columns of a file of test data, whether it has a header or fixed columns.

use std::collections::HashMap;
use std::io::Read;
use std::rc::Rc;
use std::sync::LazyLock;

use crate::base::error::{Error, Result, error, quoted};
use crate::base::names::{Choice, choices, edits, join, normalize};
use crate::base::units::Unit;
use crate::input::formats::decimal::{DecimalMark, settle};
use crate::input::formats::fixed;
use crate::input::formats::record::Raw;
use crate::input::formats::sheet::Sheet;
use crate::input::formats::source::{Lines, Source};
use crate::input::formats::splitter::Cells;
use crate::input::formats::top::HEADER_WITHIN;
use crate::input::heading::{letters, parts};
use crate::input::options::Options;

choices! {
    Column {
        Id = "id" | "specimen" | "specimen id" | "piece" | "piece no" | "mark" | "label",
        Grade = "grade",
        Size = "size" | "nominal size",
        Thickness = "thickness" | "thick",
        Width = "width" | "depth",
        Span = "span" | "test span",
        Moisture = "moisture_content" | "moisture" | "mc",
        Temperature = "temperature" | "temp",
        Mor = "mor" | "modulus of rupture",
        Moe = "moe" | "modulus of elasticity",
        Uts = "uts",
        Ucs = "ucs",
        Value = "value" | "property",
        Code = "failure_code" | "code" | "characteristic" | "characteristic code" | "xx",
        Extent = "failure_extent" | "extent" | "size code" | "yy",
        Ratio = "strength_ratio",
        Fifth = "fifth_percentile" | "5th percentile" | "p5" | "fifth",
        Upper = "upper_limit" | "ucl" | "75 ucl" | "ucl 75" | "upper" | "upper confidence limit",
    }
}

/// The unit that a heading names.
#[derive(Clone, Copy, Default)]
pub(super) enum Named {
    #[default]
    None,
    Unit(&'static Unit),
    MillionPsi,
}

impl Named {
    pub fn read(text: &str) -> Result<Self> {
        match normalize(text).replace(['^', '×'], "").as_str() {
            "" | "%" | "percent" => Ok(Self::None),
            "millionpsi" | "mpsi" | "106psi" | "x106psi" | "10⁶psi" | "1e6psi" => Ok(Self::MillionPsi),
            _ => Unit::find(text).map(Self::Unit).ok_or_else(|| {
                error!(WrongUnit, "{} is no unit. Use one such as in, F, psi or million psi", quoted(text))
            }),
        }
    }
}

/// The column that a heading names, and the text of its unit.
fn column(heading: &str, wanted: Option<&str>) -> Option<(Column, String)> {
    let (words, aside) = parts(if heading.len() < 200 { heading } else { "" });
    if wanted.is_some_and(|wanted| [normalize(heading), normalize(&words)].contains(&normalize(wanted))) {
        return Some((Column::Value, String::new()));
    }
    static NAMES: LazyLock<HashMap<String, Column>> = LazyLock::new(|| {
        Column::SPELLINGS
            .iter()
            .flat_map(|(column, names)| names.iter().map(|name| (normalize(name), *column)))
            .collect()
    });
    let known = |name: &str| NAMES.get(&normalize(name)).copied();
    let suffixed = || {
        let splits = words.match_indices('_').map(|(at, _)| (&words[..at], &words[at + 1..]));
        splits
            .filter(|(_, unit)| Named::read(unit).is_ok())
            .find_map(|(name, unit)| Some((known(name)?, unit.to_owned())))
    };
    known(&words)
        .map(|column| (column, aside.clone()))
        .or_else(suffixed)
        .filter(|found| wanted.is_none() || found.0 != Column::Value)
}

/// A cell that is not missing.
pub(super) type Entry<'a> = (Column, &'a str, Named);

/// What a file with no header holds.
pub(super) struct Plain {
    pub columns: &'static [Column],
    pub fields: &'static [fixed::Field],
}

pub(super) enum Measured<'a> {
    Sheet(Box<Sheet<'a>>, Vec<Option<(Column, Named)>>),
    Plain(Lines<'a>, Plain),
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
        let mut wanted = wanted.map(str::to_owned);
        let names = |wanted: Option<String>| {
            Rc::new(move |heading: &str| column(heading, wanted.as_deref()).is_some())
        };
        let mut sheet = if source.is_workbook() {
            Sheet::from_workbook(source, options, names(wanted.clone()))?
        } else {
            let mut lines = source.lines()?;
            let top = lines.peek(HEADER_WITHIN)?;
            let one_value = plain.as_ref().is_some_and(|plain| plain.columns.len() == 1);
            let named = |line: &str| {
                line.split([',', ';', '\t', '|'])
                    .filter(|cell| column(cell.trim_matches(['"', ' ']), wanted.as_deref()).is_some())
                    .count()
            };
            let headed = top.clone().any(|line| named(line) > usize::from(!one_value));
            // One column may have any heading.
            let first = top
                .map(|line| line.trim_matches(['"', ' ']))
                .find(|line| !line.is_empty())
                .unwrap_or_default();
            let lone = Some(first)
                .filter(|first| {
                    one_value
                        && !headed
                        && first.starts_with(char::is_alphabetic)
                        && !is_missing(first)
                        && !is_number_mistyped(first)
                })
                .map(str::to_owned);
            match plain {
                Some(plain) if !headed && lone.is_none() && wanted.is_none() => {
                    return Ok(Self::Plain(lines, plain));
                }
                _ => wanted = wanted.or(lone),
            }
            Sheet::from_text(lines, names(wanted.clone()))?
        };
        let (mut columns, mut others) = (Vec::<Option<(Column, Named)>>::new(), Vec::new());
        for (index, heading) in sheet.header.iter().enumerate() {
            let place = || format!("row {}: column {} {}", sheet.header_row, letters(index), quoted(heading));
            let kept = options.keep.iter().any(|kept| normalize(kept) == normalize(heading));
            let found = column(heading, wanted.as_deref()).filter(|_| !kept);
            let name = normalize(&parts(heading).0);
            let like = Column::ALL
                .iter()
                .find(|column| name.len() > 3 && edits(&name, &normalize(column.name())) == 1);
            let fault = match (&found, like) {
                (None, Some(like)) if !kept => error!(
                    UnknownKey,
                    "it is no input, but it looks like {like}. Rename it, or give --keep for it"
                ),
                (Some((column, _)), _) if columns.iter().flatten().any(|other| other.0 == *column) => {
                    error!(Ambiguous, "another column is {column} too. Remove one, or give --keep for it")
                }
                _ => {
                    others.extend((found.is_none() && !heading.is_empty()).then(|| quoted(heading)));
                    let unit = |(column, unit): (Column, String)| {
                        Named::read(&unit).map(|unit| (column, unit)).map_err(|error| error.within(place()))
                    };
                    columns.push(found.map(unit).transpose()?);
                    continue;
                }
            };
            return Err(fault.within(place()));
        }
        sheet.notices.extend((!others.is_empty()).then(|| format!("not read: {}", join(others, "and"))));
        Ok(Self::Sheet(Box::new(sheet), columns))
    }

    /// Those that the file has, and the notices about it.
    pub fn describe(&self) -> (Vec<Column>, Vec<String>) {
        match self {
            Self::Sheet(sheet, columns) => {
                (columns.iter().flatten().map(|each| each.0).collect(), sheet.notices.clone())
            }
            Self::Plain(_, plain) => (plain.columns.to_vec(), Vec::new()),
        }
    }

    /// Makes a `T` of each row that is not empty, from its `used` cells. Each comes with its row's number and
    /// its first fault.
    pub fn rows<T: Default>(
        self,
        options: &Options,
        used: &[Column],
        set: impl Fn(&mut T, Entry<'_>) -> Result<()>,
    ) -> Result<Vec<(u64, T, Option<Error>)>> {
        let numeric =
            |column: Column| !matches!(column, Column::Id | Column::Grade | Column::Size | Column::Code);
        let put = |item: &mut T, (column, text, unit): Entry<'_>| match used.contains(&column)
            && !is_missing(text)
        {
            true => set(item, (column, text, unit)).map_err(|error| error.at(column.name())),
            false => Ok(()),
        };
        let mut rows = Vec::new();
        match self {
            Self::Plain(mut lines, plain) => {
                for number in 1.. {
                    let Some(line) = lines.next()? else { break };
                    let mut item = T::default();
                    // The report's own files have decimal points and no commas.
                    let mark = options.decimal.or((!line.contains(',')).then_some(DecimalMark::Point));
                    let read = fixed::split(&line, plain.fields, plain.columns.len()).and_then(|texts| {
                        plain.columns.iter().zip(&texts).try_for_each(|(&column, text)| {
                            put(
                                &mut item,
                                (
                                    column,
                                    &if numeric(column) { settle(text, mark)? } else { text.into() },
                                    Named::None,
                                ),
                            )
                        })
                    });
                    rows.extend((!line.trim().is_empty()).then(|| {
                        (number, item, read.err().map(|error| error.within(format!("line {number}"))))
                    }));
                }
            }
            Self::Sheet(mut sheet, columns) => {
                let at = |index: usize| {
                    columns.get(index).copied().flatten().filter(|each| used.contains(&each.0))
                };
                let mark =
                    sheet.decimal_mark(options, |index| at(index).is_some_and(|each| numeric(each.0)))?;
                let (mut splitter, delimited) =
                    (Cells::new(sheet.delimiter.unwrap_or(b',')), sheet.delimiter.is_some());
                while let Some(record) = sheet.next()? {
                    let (mut item, mut read, mut filled) = (T::default(), Ok(()), false);
                    record.raw.each(&mut splitter, |cell| {
                        let set = match at(cell.column) {
                            Some((column, unit)) => cell
                                .input(numeric(column), mark)
                                .and_then(|text| put(&mut item, (column, &text, unit))),
                            None if delimited && cell.column >= columns.len() => Err(error!(
                                Ambiguous,
                                "{} stands past the last heading. Check for a comma in a number",
                                quoted(cell.text)
                            )),
                            None => Ok(()),
                        };
                        let place = |error: Error| {
                            error.within(format!("row {}, column {}", record.number, letters(cell.column)))
                        };
                        (read, filled) = (std::mem::replace(&mut read, Ok(())).and(set.map_err(place)), true);
                    });
                    if let Raw::Bad(fault) = record.raw {
                        (read, filled) = (Err(fault.within(format!("row {}", record.number))), true);
                    }
                    rows.extend(filled.then(|| (record.number, item, read.err())));
                }
            }
        }
        if rows.is_empty() {
            Err(error!(MissingInput, "it has no rows of data. Give some"))
        } else {
            Ok(rows)
        }
    }
}

/// Such as `O500` or `NaN`, which must not pass for a heading.
fn is_number_mistyped(text: &str) -> bool {
    text.parse::<f64>().is_ok() || text.chars().filter(|c| c.is_alphabetic()).count() < 2
}

fn is_missing(text: &str) -> bool {
    ["", ".", "NA", "N/A"].iter().any(|mark| mark.eq_ignore_ascii_case(text))
}
