//! Results as an Excel workbook. Text is always stored as text, so none of it can be a formula.

use std::io::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

use rust_xlsxwriter::{Color, Format, XlsxError};

use crate::base::error::error;
use crate::base::number::Number;
use crate::report::formats::cell::Cell;

const LAST_ROW: u32 = 1_048_575;
const LONGEST_CELL: usize = 32_767;

/// Why a row stands out.
#[derive(Clone, Copy)]
pub(crate) enum Mark {
    Failed,
    Refused,
}

impl Mark {
    fn format(self) -> Format {
        const RED: Color = Color::RGB(0xFFC7CE);
        const AMBER: Color = Color::RGB(0xFFEB9C);
        Format::new().set_bold().set_background_color(match self {
            Self::Failed => RED,
            Self::Refused => AMBER,
        })
    }
}

pub(crate) struct Row {
    cells: Vec<Cell<'static>>,
    mark: Option<Mark>,
}

impl Row {
    pub fn new<'a>(cells: impl Iterator<Item = Cell<'a>>, mark: Option<Mark>) -> Self {
        Self { cells: cells.map(stored).collect(), mark }
    }
}

/// The cell as a workbook can hold it: text, a flag, a finite number or nothing.
fn stored(cell: Cell<'_>) -> Cell<'static> {
    match cell {
        Cell::Text(text) if text.len() > LONGEST_CELL => {
            text.chars().take(LONGEST_CELL / 2).chain(['…']).collect::<String>().into()
        }
        Cell::Text(text) if !text.is_empty() => text.into_owned().into(),
        Cell::Sentences(notes) => stored(notes.join(" ").into()),
        Cell::Flag(flag) => Cell::Flag(flag),
        Cell::Exact(value) => Cell::Number(Number::from(value).0),
        Cell::Number(value) if value.is_finite() => Cell::Number(value),
        _ => Cell::Empty,
    }
}

pub(crate) struct Workbook {
    book: rust_xlsxwriter::Workbook,
    rows: u32,
    columns: u16,
}

/// The writer keeps its rows in a temporary file, and panics if the disk is full.
fn guarded<T>(work: impl FnOnce() -> Result<T, XlsxError>) -> io::Result<T> {
    let done =
        catch_unwind(AssertUnwindSafe(work)).map_err(|_| io::Error::other("no room for a temporary file"))?;
    done.map_err(|fault| io::Error::other(fault.to_string()))
}

impl Workbook {
    pub fn new<'a>(header: impl ExactSizeIterator<Item = &'a str>) -> io::Result<Self> {
        let columns = header.len() as u16;
        let mut book = rust_xlsxwriter::Workbook::new();
        guarded(|| {
            let sheet =
                book.add_worksheet_with_constant_memory()?.set_name("Results")?.set_freeze_panes(1, 1)?;
            for (name, column) in header.zip(0..=u16::MAX) {
                let wide = ["species", "grade", "warnings", "assumptions", "error"].contains(&name);
                sheet.set_column_width(column, if wide { 24 } else { name.len().clamp(6, 40) as u16 + 3 })?;
                sheet.write_string_with_format(0, column, name, &Format::new().set_bold())?;
            }
            Ok(())
        })?;
        Ok(Self { book, rows: 0, columns })
    }

    pub fn add(&mut self, rows: Vec<Row>) -> io::Result<()> {
        if self.rows as usize + rows.len() > LAST_ROW as usize {
            return Err(io::Error::other(error!(
                TooLarge,
                "a sheet takes at most {LAST_ROW} results. Write CSV"
            )));
        }
        guarded(|| {
            let sheet = self.book.worksheet_from_index(0)?;
            for Row { cells, mark } in rows {
                self.rows += 1;
                let format = mark.map_or_else(Format::new, Mark::format);
                for (cell, column) in cells.into_iter().zip(0..=u16::MAX) {
                    match (cell, mark) {
                        (Cell::Text(text), None) => sheet.write_string(self.rows, column, text)?,
                        (Cell::Text(text), _) => {
                            sheet.write_string_with_format(self.rows, column, text, &format)?
                        }
                        (Cell::Number(value), None) => sheet.write_number(self.rows, column, value)?,
                        (Cell::Number(value), _) => {
                            sheet.write_number_with_format(self.rows, column, value, &format)?
                        }
                        (Cell::Flag(flag), _) => {
                            sheet.write_boolean_with_format(self.rows, column, flag, &format)?
                        }
                        (_, None) => continue,
                        (_, _) => sheet.write_blank(self.rows, column, &format)?,
                    };
                }
            }
            Ok(())
        })
    }

    pub fn save(mut self, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(&guarded(|| {
            self.book.worksheet_from_index(0)?.autofilter(0, 0, self.rows, self.columns - 1)?;
            self.book.save_to_buffer()
        })?)
    }
}
