//! From a row of a schedule to its outcome.

use std::sync::Arc;

use super::aside::Asides;
use super::slipped::{Watch, Widths};
use crate::base::error::{Result, error, quoted};
use crate::base::names::normalize;
use crate::input::columns::column::{self, Column, LUMBER, Own, takes_numbers};
use crate::input::columns::draft::{Draft, Fault};
use crate::input::columns::header;
use crate::input::formats::decimal::DecimalMark;
use crate::input::formats::record::{Cell, Merge, Raw, Record};
use crate::input::formats::sheet::{Sheet, passed_over_notice};
use crate::input::formats::splitter::Cells;
use crate::input::formats::structured;
use crate::input::options::Options;
use crate::reference::materials::Materials;
use crate::request::Command;
use crate::request::entries::Given;
use crate::request::key::Key;
use crate::request::keys::Request;
use crate::request::outcome::Outcome;

/// All that is needed to understand a row, on any thread.
#[derive(Default)]
pub(crate) struct Layout {
    /// Empty for TOML and JSON.
    columns: Vec<Column>,
    /// None unless the cells are in delimited text.
    delimiter: Option<u8>,
    widths: Widths,
    mark: Option<DecimalMark>,
    pub defaults: Request,
    /// The user's own columns.
    pub own: Vec<Arc<str>>,
    /// What a row is called.
    pub(super) noun: &'static str,
    pub(super) sheet: Option<String>,
}

/// The columns of a sheet, without the rows that are no members.
fn columns_of(sheet: &mut Sheet<'_>, options: &Options) -> Result<Vec<Column>> {
    let (mut headings, filled) = (sheet.header.headings.clone(), sheet.extent().filled.len());
    // In a workbook no cell can slip sideways, so one beside the table is a note.
    if sheet.delimiter.is_none() {
        headings.resize(headings.len().max(filled), String::new());
    }
    let mut columns = header::of_file(&headings, &options.keep)
        .map_err(|error| error.within(format!("row {}", sheet.header_row)))?;
    for &(at, from) in &sheet.header.covered {
        let field = columns.get(from).filter(|input| !input.is_label()).and_then(|input| input.field);
        if let Some((column, field)) =
            columns.get_mut(at).filter(|column| !matches!(column.own, Own::Free)).zip(field)
        {
            column.own = Own::Covered(field);
        }
    }
    let asides = Asides::new(&columns, &options.defaults);
    let passed = sheet.pass_over(|raw, splitter| asides.label(raw, splitter));
    sheet.notices.extend(passed_over_notice(&passed, "titles, totals, notes or unused rows"));
    Ok(columns)
}

impl Layout {
    /// For TOML and JSON.
    pub(super) fn new(options: &Options) -> Self {
        let own = options.keep.iter().map(|name| name.as_str().into()).collect();
        Self { defaults: options.defaults.clone(), own, noun: "row", ..Self::default() }
    }

    pub(super) fn of_sheet(sheet: &mut Sheet<'_>, options: &Options) -> Result<Self> {
        let mut columns = columns_of(sheet, options)?;
        let extent = sheet.extent();
        let named = columns.iter().rposition(|column| !column.unnamed).map_or(0, |last| last + 1);
        columns.truncate(named.max(extent.filled.len()));
        let shown = |index: usize| !columns[index].unnamed || extent.filled.get(index) == Some(&true);
        sheet.notices.extend(column::notices(&columns, shown));
        let own = columns.iter().filter(|column| column.field.is_none());
        Ok(Self {
            own: own.map(|column| column.name.clone()).collect(),
            mark: sheet.decimal_mark(options, |index| columns.get(index).is_some_and(Column::is_numeric)),
            columns,
            delimiter: sheet.delimiter,
            widths: Widths { header: sheet.header.headings.len(), fewest: extent.fewest_cells },
            sheet: sheet.name.clone(),
            ..Self::new(options)
        })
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
        let mut draft = Draft::default();
        match &record.raw {
            Raw::Bad(error) => draft.refuse(None, error.clone()),
            Raw::Given(given) => self.take_entries(given, &mut draft),
            Raw::Line(line) if line.trim().is_empty() => return None,
            Raw::Line(line) if self.columns.is_empty() => match structured::member(line) {
                Ok(given) => self.take_entries(&given, &mut draft),
                Err(error) => draft.refuse(None, error),
            },
            raw => self.take_cells(raw, splitter, &mut draft),
        }
        draft.origin.row = Some(record.number);
        let (mut outcome, at_fault) = draft.run(&self.columns, command, &self.defaults, materials);
        if outcome.result.is_err() {
            let sheet = self.sheet.as_ref().map_or(String::new(), |name| format!("sheet {}: ", quoted(name)));
            let row = format!("{sheet}{} {}", self.noun, record.number);
            column::locate(&mut outcome, &row, &self.columns, at_fault);
        }
        Some(outcome)
    }

    fn take_entries(&self, given: &Given, draft: &mut Draft) {
        let own = &mut draft.origin.own;
        let taken = draft.request.set_all(given, |name, value| {
            let name = normalize(name);
            let kept = self.own.iter().find(|kept| normalize(kept) == name);
            own.extend(kept.map(|kept| (kept.clone(), value.text())));
            kept.is_some()
        });
        if let Err(error) = taken {
            draft.refuse(None, error);
        }
    }

    fn take_cells(&self, raw: &Raw, splitter: &mut Cells, draft: &mut Draft) {
        let (mut watch, mut past_the_end) = (Watch::default(), None);
        let count = raw.each(splitter, |cell| {
            let column = self.columns.get(cell.column);
            watch.see(cell, column, self.widths);
            match column {
                Some(column) => self.take_cell(cell, column, draft),
                None => _ = past_the_end.get_or_insert_with(|| self.past_the_end(cell)),
            }
        });
        let split = watch.split(count).filter(|_| self.delimiter == Some(b',')).map(|column| Fault {
            column: Some(column),
            error: error!(
                Ambiguous,
                "the row has more cells than others, as if a comma had split a number. Take the comma out"
            ),
        });
        // Where cells may have slipped, that is the fault to correct first.
        let slipped = split.or(past_the_end);
        draft.fault =
            slipped.or(draft.fault.take()).or_else(|| self.merge_fault(raw.merges(), &draft.request));
    }

    fn take_cell(&self, cell: Cell<'_>, column: &Column, draft: &mut Draft) {
        match column.key() {
            _ if column.is_label() => draft.take(cell.column, column, cell.shown()),
            None => draft.take(cell.column, column, cell.text),
            Some(key) => match cell.input(column.is_numeric(), self.mark) {
                Ok(text) => draft.take(cell.column, column, &text),
                Err(error) => draft.refuse(Some(cell.column), error.at(key)),
            },
        }
        if let Some(field) = column.added {
            let text = cell.input(takes_numbers(field), self.mark);
            draft.offer(cell.column, field, text.as_deref().map_err(Clone::clone));
        }
    }

    fn past_the_end(&self, cell: Cell<'_>) -> Fault {
        let cause = if self.delimiter.is_some() { ", or quote a cell that holds the delimiter" } else { "" };
        let text = quoted(cell.text);
        let error =
            error!(Ambiguous, "{text} stands past the last heading. Add a heading to its column{cause}");
        Fault { column: Some(cell.column), error }
    }

    /// A merge can hide an input under its neighbor, or spread one member's loads over several rows.
    fn merge_fault(&self, merges: &[(usize, Merge)], request: &Request) -> Option<Fault> {
        let key = |column: usize| self.columns.get(column)?.key();
        let is_shared =
            |name| merges.iter().any(|&(at, merge)| merge == Merge::Down && key(at) == Some(name));
        let has_own_load =
            || Key::all().iter().any(|key| key.is_load() && request.holds(key) && !is_shared(key.name()));
        // One callout may stand across the columns of its parts.
        let is_callout =
            |from, name| key(from).is_some_and(|first| LUMBER.contains(&first)) && LUMBER.contains(&name);
        merges.iter().find_map(|&(column, merge)| {
            let error = match (merge, key(column)?) {
                (Merge::Across { from }, name) if !is_callout(from, name) => {
                    error!(Ambiguous, "the cell is merged with the one to its left. Unmerge them, and fill in each").at(name)
                }
                (Merge::Down, "id") if has_own_load() => error!(
                    Ambiguous,
                    "one member has several rows of loads, and each would be checked alone. Put them in one row, joined with +"
                )
                .at("id"),
                _ => return None,
            };
            Some(Fault { column: Some(column), error })
        })
    }
}
