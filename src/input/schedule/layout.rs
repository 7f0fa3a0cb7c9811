//! From a row of a schedule to its outcome.

use std::sync::Arc;

use super::header::{self, Column};
use crate::base::error::{Error, Result, error, quoted};
use crate::base::names::{is_dash, join, normalize};
use crate::input::formats::decimal::DecimalMark;
use crate::input::formats::record::{MOST_COLUMNS, Merge, Raw, Record};
use crate::input::formats::sheet::Sheet;
use crate::input::formats::splitter::Cells;
use crate::input::formats::structured;
use crate::input::heading::letters;
use crate::input::options::Options;
use crate::loads::load::{Load, LoadType};
use crate::reference::materials::Materials;
use crate::request::Command;
use crate::request::entries::Given;
use crate::request::key::Key;
use crate::request::keys::Request;
use crate::request::outcome::{Origin, Outcome};
use crate::request::value::Kind;

/// All that is needed to understand a row, on any thread.
pub(crate) struct Layout {
    /// Empty for TOML and JSON.
    columns: Vec<Column>,
    /// None unless the cells are in delimited text.
    delimiter: Option<u8>,
    /// A line with more cells than these may have a number that its comma split in two.
    header_cells: usize,
    fewest_cells: usize,
    mark: Option<DecimalMark>,
    pub defaults: Request,
    /// The user's own columns.
    pub own: Vec<Arc<str>>,
    /// What a row is called.
    pub(super) noun: &'static str,
}

fn is_numeric(column: &Column) -> bool {
    column.field.is_some_and(|field| {
        !matches!(field.key.kind(), Kind::Text | Kind::Choice(_)) && field.key.name() != "candidates"
    })
}

fn is_load(text: &str) -> bool {
    let has_unit = text.starts_with(|c: char| c.is_ascii_digit()) && text.contains(char::is_alphabetic);
    has_unit && Load::read_all(text, None).is_ok_and(|loads| loads.iter().any(|load| load.amount != 0.0))
}

impl Layout {
    pub(super) fn new(options: &Options) -> Self {
        let own = options.keep.iter().map(|name| name.as_str().into()).collect();
        let defaults = options.defaults.clone();
        Self {
            columns: Vec::new(),
            delimiter: None,
            header_cells: 0,
            fewest_cells: 0,
            mark: None,
            defaults,
            own,
            noun: "row",
        }
    }

    pub(super) fn take_header(&mut self, sheet: &mut Sheet<'_>, options: &Options) -> Result<()> {
        let (width, filled) = (sheet.header.len(), sheet.extent().0);
        // In a workbook no cell can slip sideways, so one beside the table is a note.
        if sheet.delimiter.is_none() {
            sheet.header.resize(width.max(filled).min(MOST_COLUMNS), String::new());
        }
        let columns = header::columns(&sheet.header, &options.keep);
        let columns = columns.map_err(|error| error.within(format!("row {}", sheet.header_row)))?;
        self.mark = sheet.decimal_mark(options, |index| columns.get(index).is_some_and(is_numeric))?;
        let (filled, fewest) = sheet.extent();
        let named = columns.iter().rposition(|column| !column.unnamed).map_or(0, |last| last + 1);
        self.columns = columns.into_iter().take(named.max(filled)).collect();
        (self.header_cells, self.fewest_cells) = (width, fewest);
        let own = || self.columns.iter().filter(|column| column.field.is_none());
        self.own = own().map(|column| column.name.clone()).collect();

        if !self.own.is_empty() {
            let names = join(self.own.iter().map(|name| quoted(name)), "and");
            sheet.notices.push(format!("passed through, and not read as input: {names}"));
        }
        self.delimiter = sheet.delimiter;
        Ok(())
    }

    pub fn splitter(&self) -> Cells {
        Cells::new(self.delimiter.unwrap_or(b','))
    }

    /// None for an empty row.
    pub fn run(
        &self,
        record: &Record,
        splitter: &mut Cells,
        command: Command,
        materials: &Materials,
    ) -> Option<Outcome> {
        let (mut request, mut own) = (Request::new(), Vec::new());
        let fault = match &record.raw {
            Raw::Bad(error) => Some((None, error.clone())),
            Raw::Given(given) => self.entries(given, &mut request, &mut own).err().map(|error| (None, error)),
            Raw::Line(line) if self.columns.is_empty() => {
                let given = structured::member(Some(line).filter(|line| !line.trim().is_empty())?);
                given
                    .and_then(|given| self.entries(&given, &mut request, &mut own))
                    .err()
                    .map(|error| (None, error))
            }
            raw => {
                let read = self.cells(raw, splitter, &mut request, &mut own)?;
                read.and_then(|()| self.refuse_merges(raw, &request)).err()
            }
        };
        request.fill_for(command, &self.defaults);
        let (mut outcome, column) = match fault {
            Some((column, error)) => (request.refused(command, error), column),
            None => (request.run(command, materials), None),
        };
        outcome.origin = Origin { row: Some(record.number), own, ..Origin::default() };
        if let Err(error) = &mut outcome.result {
            let holds =
                |column: &Column| column.field.is_some_and(|field| Some(field.key.name()) == error.key());
            let mut place = format!("{} {}", self.noun, record.number);
            if let Some(index) = column.or_else(|| self.columns.iter().position(holds)) {
                place += &format!(", column {}", letters(index));
                if let Some(Column { name, .. }) = self.columns.get(index) {
                    // The message goes on to name the key, so a heading that is just the key adds nothing.
                    if error.key().map(normalize) != Some(normalize(name)) {
                        place += &format!(" {}", quoted(name));
                    }
                    outcome.origin.column = Some(name.clone());
                }
            }
            *error = error.clone().within(place);
        }
        Some(outcome)
    }

    fn entries(&self, given: &Given, request: &mut Request, own: &mut Vec<(Arc<str>, String)>) -> Result<()> {
        request.set_all(given, |name, value| {
            let kept = self.own.iter().find(|kept| normalize(kept) == normalize(name));
            own.extend(kept.map(|kept| (kept.clone(), value.text())));
            kept.is_some()
        })
    }

    /// A merge can hide an input under its neighbor, or spread one member's loads over several rows.
    fn refuse_merges(&self, raw: &Raw, request: &Request) -> Result<(), (Option<usize>, Error)> {
        let Raw::Cells(_, merges) = raw else { return Ok(()) };
        let key = |column: usize| Some(self.columns.get(column)?.field?.key);
        let shared = |name| {
            merges
                .iter()
                .any(|&(at, merge)| merge == Merge::Down && key(at).is_some_and(|key| key.name() == name))
        };
        let own_load = || LoadType::ALL.iter().any(|load| request.has(load.name()) && !shared(load.name()));
        for &(column, merge) in merges {
            let fault = match (merge, key(column).map(Key::name)) {
                (Merge::Across, Some(name)) => {
                    error!(Ambiguous, "its cell is merged with the one to its left. Unmerge them, and fill in each").at(name)
                }
                (Merge::Down, Some("id")) if own_load() => error!(
                    Ambiguous,
                    "one member has several rows of loads, and each would be checked alone. Put them in one row, joined with +"
                )
                .at("id"),
                _ => continue,
            };
            return Err((Some(column), fault));
        }
        Ok(())
    }

    /// The first fault comes with its column. None for an empty row.
    fn cells(
        &self,
        raw: &Raw,
        splitter: &mut Cells,
        request: &mut Request,
        own: &mut Vec<(Arc<str>, String)>,
    ) -> Option<Result<(), (Option<usize>, Error)>> {
        let (mut first, mut after_digits, mut split) = (None, None, None);
        let count = raw.each(splitter, |cell| {
            if after_digits == Some(cell.column) {
                // Thousands are a surer sign than decimals, which any number in the next cell could be.
                match cell.text.bytes().take_while(u8::is_ascii_digit).count() {
                    0 => {}
                    // Where other rows stop short of the notes, a full row is no proof that nothing slipped.
                    3 if cell.text.len() == 3 && self.columns.get(cell.column).is_some_and(|column| column.free) => {
                        split = Some((cell.column - 1, self.fewest_cells.min(self.header_cells)));
                    }
                    3 => split = Some((cell.column - 1, self.header_cells)),
                    _ => split = split.or(Some((cell.column - 1, self.fewest_cells.max(self.header_cells)))),
                }
            }
            let digits = self.columns.get(cell.column).is_some_and(is_numeric)
                && cell.text.bytes().all(|byte| byte.is_ascii_digit());
            after_digits = digits.then_some(cell.column + 1);
            let set = match self.columns.get(cell.column) {
                // A dash is how people, and Excel's accounting format, write nothing.
                Some(Column { field: Some(_), .. }) if cell.text.chars().all(is_dash) => Ok(()),
                Some(column @ Column { field: Some(field), .. }) => {
                    // A label is no input to the design, so whatever the cell shows will do.
                    let text = if field.key.name() == "id" {
                        Ok(cell.text.into())
                    } else {
                        cell.input(is_numeric(column), self.mark)
                    };
                    let twice = || {
                        error!(
                            Ambiguous,
                            "another column gives it too. Fill in one, and join loads that add with +"
                        )
                    };
                    let text =
                        text.and_then(|text| if request.holds(field.key) { Err(twice()) } else { Ok(text) });
                    text.map_err(|error| error.at(field.key.name()))
                        .and_then(|text| request.set_field(*field, &text))
                }
                Some(column) => {
                    own.push((column.name.clone(), cell.text.to_owned()));
                    if !column.free && is_load(cell.text) {
                        let (text, name) = (quoted(cell.text), quoted(&column.name));
                        Err(error!(Ambiguous, "{text} is a load, in a column that is not read. Name it for its type, or give --keep {name}"))
                    } else {
                        Ok(())
                    }
                }
                None => {
                    let cause = if self.delimiter.is_some() {
                        ", or quote a cell that holds the delimiter"
                    } else {
                        ""
                    };
                    let fault = error!(
                        Ambiguous,
                        "{} stands past the last heading. Give its column a name{cause}",
                        quoted(cell.text)
                    );
                    // The cells before it may have slipped, so this is the fault to mend first.
                    first = first
                        .take()
                        .filter(|first| matches!(first, Err((Some(at), _)) if *at >= self.columns.len()));
                    Err(fault)
                }
            };
            first = Some(first.take().unwrap_or(Ok(())).and(set.map_err(|error| (Some(cell.column), error))));
        });
        if let Some((column, _)) = split.filter(|&(_, most)| count > most && self.delimiter == Some(b',')) {
            let fault = error!(
                Ambiguous,
                "the row has more cells than others, as if a comma had split a number. Take the comma out"
            );
            return Some(Err((Some(column), fault)));
        }
        first
    }
}
