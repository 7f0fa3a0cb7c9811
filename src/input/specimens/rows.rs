//! The rows of a file of test data.

use super::columns::{Column, Heading, Named};
use super::measured::{Measured, Plain};
use crate::base::error::{Error, Result, error, quoted};
use crate::input::formats::decimal::{DecimalMark, settle};
use crate::input::formats::fixed;
use crate::input::formats::record::{Cell, Merge, Raw, Record};
use crate::input::formats::sheet::Sheet;
use crate::input::formats::source::Lines;
use crate::input::formats::splitter::Cells;
use crate::input::heading::{is_none, letters};
use crate::input::options::Options;

/// A cell that is not missing.
pub(super) type Entry<'a> = (Column, &'a str, Named);

/// What was made of a row that is not empty.
#[derive(Default)]
pub(super) struct Row<T> {
    pub number: u64,
    pub item: T,
    /// The first of its faults.
    pub fault: Option<Error>,
    /// Its id, or else its first words, if it has a value too.
    pub label: Option<String>,
}

fn is_numeric(column: Column) -> bool {
    !matches!(column, Column::Id | Column::Grade | Column::Size | Column::Code)
}

/// Makes a `T` of each row, from its `used` cells.
pub(super) fn read<T: Default>(
    measured: Measured<'_>,
    options: &Options,
    used: &[Column],
    set: impl Fn(&mut T, Entry<'_>) -> Result<()>,
) -> Result<Vec<Row<T>>> {
    let put = |item: &mut T, (column, text, unit): Entry<'_>| {
        if !used.contains(&column) || text == "." || is_none(text) {
            return Ok(());
        }
        set(item, (column, text, unit)).map_err(|error| error.at(column.name()))
    };
    match measured {
        Measured::Plain(lines, plain) => of_lines(lines, &plain, options, put),
        Measured::Sheet(mut sheet, columns) => {
            let id = columns.iter().position(|each| each.is_some_and(|each| each.column == Column::Id));
            let columns: Vec<_> =
                columns.into_iter().map(|each| each.filter(|each| used.contains(&each.column))).collect();
            let numeric =
                |at: usize| columns.get(at).copied().flatten().is_some_and(|each| is_numeric(each.column));
            let mark = sheet.decimal_mark(options, numeric);
            let (table, mut rows) = (Table { columns, id, mark }, Vec::new());
            let mut splitter = Cells::new(sheet.delimiter.unwrap_or(b','));
            while let Some(record) = sheet.next()? {
                rows.push(table.row(&sheet, &record, &mut splitter, &put));
            }
            Ok(rows)
        }
    }
}

fn of_lines<T: Default>(
    mut lines: Lines<'_>,
    plain: &Plain,
    options: &Options,
    put: impl Fn(&mut T, Entry<'_>) -> Result<()>,
) -> Result<Vec<Row<T>>> {
    let (mut rows, mut number) = (Vec::new(), 0);
    while let Some(line) = lines.next()? {
        number += 1;
        let words: Vec<_> = line.split_whitespace().collect();
        if words.is_empty() {
            continue;
        }
        // The report's own files have decimal points and no commas.
        let mark = options.decimal.or((!line.contains(',')).then_some(DecimalMark::Point));
        let mut item = T::default();
        let read = fixed::split(&line, plain.fields, plain.columns.len()).and_then(|texts| {
            plain.columns.iter().zip(&texts).try_for_each(|(&column, text)| {
                let text = if is_numeric(column) { settle(text, mark)? } else { text.into() };
                put(&mut item, (column, &text, Named::None))
            })
        });
        let label = words.iter().position(|word| word.parse::<f64>().is_ok()).map(|at| words[..at].join(" "));
        rows.push(Row {
            number,
            item,
            fault: read.err().map(|error| error.within(format!("line {number}"))),
            label,
        });
    }
    Ok(rows)
}

/// How to read the rows under a header.
struct Table {
    /// Those that are used.
    columns: Vec<Option<Heading>>,
    id: Option<usize>,
    mark: Option<DecimalMark>,
}

impl Table {
    fn at(&self, index: usize) -> Option<Heading> {
        self.columns.get(index).copied().flatten()
    }

    fn row<T: Default>(
        &self,
        sheet: &Sheet<'_>,
        record: &Record,
        splitter: &mut Cells,
        put: &impl Fn(&mut T, Entry<'_>) -> Result<()>,
    ) -> Row<T> {
        let (mut row, mut filled) = (Row { number: record.number, ..Row::default() }, 0);
        let place = |error: Error, at| {
            sheet.place(error.within(format!("row {}, column {}", record.number, letters(at))))
        };
        record.raw.each(splitter, |cell| {
            filled += 1;
            if Some(cell.column) == self.id || (filled == 1 && cell.text.contains(char::is_alphabetic)) {
                row.label = Some(cell.text.to_owned());
            }
            if let Err(error) = self.take(sheet, cell, |entry| put(&mut row.item, entry)) {
                row.fault.get_or_insert(place(error, cell.column));
            }
        });
        let is_hidden =
            |(at, merge): &&(usize, Merge)| matches!(merge, Merge::Across { .. }) && self.at(*at).is_some();
        // One cell alone across the table is a title, with no value to hide.
        if let Some(&(at, _)) = record.raw.merges().iter().find(is_hidden).filter(|_| filled > 1) {
            let fault = error!(
                Ambiguous,
                "the cell is merged with the one to its left. Unmerge them, and fill in each"
            );
            row.fault.get_or_insert(place(fault, at));
        }
        if let Raw::Bad(fault) = &record.raw {
            row.fault = Some(sheet.place(fault.clone().within(format!("row {}", record.number))));
        }
        Row { label: row.label.take().filter(|_| filled > 1), ..row }
    }

    fn take(
        &self,
        sheet: &Sheet<'_>,
        cell: Cell<'_>,
        put: impl FnOnce(Entry<'_>) -> Result<()>,
    ) -> Result<()> {
        let is_covered = |&(at, from): &(usize, usize)| {
            at == cell.column && self.at(from).is_some_and(|each| is_numeric(each.column))
        };
        match self.at(cell.column) {
            Some(Heading { column: Column::Id, unit }) => put((Column::Id, cell.shown(), unit)),
            Some(Heading { column, unit }) => {
                put((column, &cell.input(is_numeric(column), self.mark)?, unit))
            }
            None if sheet.delimiter.is_some() && cell.column >= self.columns.len() => Err(error!(
                Ambiguous,
                "{} stands past the last heading. Check for a comma in a number",
                quoted(cell.text)
            )),
            None if cell.text.starts_with(|c: char| c.is_ascii_digit())
                && sheet.header.covered.iter().any(is_covered) =>
            {
                let text = quoted(cell.text);
                Err(error!(
                    Ambiguous,
                    "the heading is merged over two columns, and {text} would be lost. Put the values in one column"
                ))
            }
            None => Ok(()),
        }
    }
}
