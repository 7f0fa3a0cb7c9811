//! The cells of a sheet, in each of Excel's three formats.

use std::io::Cursor;

use calamine::{Data, Reader, Xls, Xlsb, Xlsx};

use super::grid::Grid;
use super::record::Stored;
use super::shown::{NumberStyle, number};
use super::source::damaged;
use crate::base::error::Result;

pub(super) type Bytes<'a> = Cursor<&'a [u8]>;

fn put(grid: &mut Grid, place: (u32, u32), data: &Data) -> Result<()> {
    let cell = match data {
        Data::Empty => return Ok(()),
        Data::String(text) => Stored::Text(text.clone()),
        Data::Bool(_) => Stored::Text(data.to_string()),
        Data::Float(value) => Stored::Number(number(*value)),
        Data::Int(number) => Stored::Number(number.to_string()),
        Data::DateTime(moment) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            Stored::date(format!("{year}-{month:02}-{day:02}"))
        }
        Data::DateTimeIso(text) | Data::DurationIso(text) => Stored::date(text.clone()),
        Data::Error(fault) => Stored::formula_error(fault.to_string()),
    };
    grid.put(place, cell)
}

/// In a book that is `uncalculated`, a formula's result of 0 only holds its place.
pub(super) fn xlsx(book: &mut Xlsx<Bytes<'_>>, name: &str, uncalculated: bool) -> Result<Grid> {
    let mut grid = Grid::default();
    // Cell by cell, since one stray cell far away would make a range huge.
    let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
    while let Some(cell) = cells.next_cell_with_formula().map_err(damaged)? {
        let data = Data::from(cell.value);
        if cell.formula.is_some() && (data == Data::Empty || (uncalculated && data == Data::Float(0.0))) {
            grid.put(cell.pos, Stored::no_result())?;
        } else {
            put(&mut grid, cell.pos, &data)?;
        }
    }
    drop(cells);
    apply_styles(book, name, &mut grid)?;
    grid.merged = book.merge_cells_by_sheet_name(name).map_err(damaged)?;
    Ok(grid)
}

fn apply_styles(book: &mut Xlsx<Bytes<'_>>, name: &str, grid: &mut Grid) -> Result<()> {
    let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
    let formats = cells.styles().iter().map(|style| style.number_format.as_ref());
    let styles: Vec<_> = formats.map(|format| NumberStyle::of(&format?.format_code)).collect();
    if styles.iter().all(Option::is_none) {
        return Ok(());
    }
    while let Some((row, column, style)) = cells.next_style_id().map_err(damaged)? {
        if let (Some(Some(style)), Some(cell)) = (styles.get(style), grid.get((row, column))) {
            style.apply(cell);
        }
    }
    Ok(())
}

pub(super) fn xlsb(book: &mut Xlsb<Bytes<'_>>, name: &str) -> Result<Grid> {
    let mut grid = Grid::default();
    let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
    while let Some(cell) = cells.next_cell().map_err(damaged)? {
        put(&mut grid, cell.get_position(), &cell.get_value().clone().into())?;
    }
    drop(cells);
    grid.merged = book.merge_cells_by_sheet_name(name).map_err(damaged)?;
    Ok(grid)
}

/// A library that writes this format leaves 0 or empty text as the result of every formula. So in a book
/// that is `generated`, such results count only beside one that is real.
pub(super) fn xls(book: &mut Xls<Bytes<'_>>, name: &str, generated: bool) -> Result<Grid> {
    let mut grid = Grid::default();
    let values = book.worksheet_range(name).map_err(damaged)?;
    for (place, data) in used(&values) {
        put(&mut grid, place, data)?;
    }
    if generated {
        let formulas = book.worksheet_formula(name).map_err(damaged)?;
        let is_placeholder = |cell: &mut Stored| matches!(cell.text(), "" | "0");
        if used(&formulas).all(|(place, _)| grid.get(place).is_none_or(is_placeholder)) {
            used(&formulas).try_for_each(|(place, _)| grid.put(place, Stored::no_result()))?;
        }
    }
    grid.merged = book.merge_cells_by_sheet_name(name).map_err(damaged)?;
    Ok(grid)
}

/// The cells that hold something, each with its row and column in the sheet.
fn used<T: calamine::CellType>(range: &calamine::Range<T>) -> impl Iterator<Item = ((u32, u32), &T)> {
    let (top, left) = range.start().unwrap_or_default();
    range.used_cells().map(move |(row, column, cell)| ((top + row as u32, left + column as u32), cell))
}
