//! Excel and OpenDocument workbooks.

use std::fmt::Display;
use std::io::{self, BufReader, Cursor, Read};
use std::panic::{AssertUnwindSafe, catch_unwind};

use calamine::{Data, Dimensions, NumberFormat, Reader, SheetVisible, Sheets};

use super::grid::{Grid, MOST_CELLS, number, too_many_cells};
use super::ods;
use super::record::{Record, Stored};
use super::source::{LARGEST_FILE, too_large};
use crate::base::error::{Error, ErrorCode, Result, error, quoted};
use crate::base::names::join;

fn damaged(fault: impl Display) -> Error {
    error!(
        InvalidFile,
        "it cannot be read as a workbook ({fault}). Save it again as .xlsx or CSV, with no password"
    )
}

/// Gives `accept` the rows of the sheet that is `wanted`, or of each visible one until it takes one.
pub(super) fn read<T>(
    bytes: Vec<u8>,
    wanted: Option<&str>,
    notices: &mut Vec<String>,
    accept: impl Fn(Vec<Record>) -> Result<T>,
) -> Result<T> {
    let read = || {
        let mut book = Book::open(&bytes)?;
        let all = book.sheets.sheets_metadata().to_vec();
        let names = |skip: usize| {
            let others = all.iter().enumerate().filter(|(index, _)| *index != skip);
            join(others.take(20).map(|(_, sheet)| quoted(&sheet.name)), "and")
        };
        let mut take = |index: usize| {
            let name = &all[index].name;
            book.records(index, name)
                .and_then(&accept)
                .map_err(|error| error.within(format!("sheet {}", quoted(name))))
        };
        if let Some(wanted) = wanted {
            let by_name = all.iter().position(|sheet| sheet.name.trim().eq_ignore_ascii_case(wanted.trim()));
            let by_number =
                || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < all.len());
            let missing =
                || error!(InvalidValue, "it has no sheet {}. It has {}", quoted(wanted), names(usize::MAX));
            return take(by_name.or_else(by_number).ok_or_else(missing)?);
        }
        let mut first_fault = None;
        for index in (0..all.len()).filter(|&index| all[index].visible == SheetVisible::Visible) {
            match take(index) {
                Ok(taken) => {
                    if all.len() > 1 {
                        let (name, others) = (quoted(&all[index].name), names(index));
                        notices
                            .push(format!("sheet {name} is read, and not {others}; --sheet picks another"));
                    }
                    return Ok(taken);
                }
                Err(fault) if fault.code() == ErrorCode::TooLarge => return Err(fault),
                Err(fault) => first_fault = first_fault.or(Some(fault)),
            }
        }
        Err(first_fault.unwrap_or_else(|| damaged("it has no visible sheet")))
    };
    // The readers of these formats trust a file in places, and a damaged one can make them panic.
    catch_unwind(AssertUnwindSafe(read)).unwrap_or_else(|_| Err(damaged("it is damaged")))
}

struct Book<'a> {
    sheets: Sheets<Cursor<&'a [u8]>>,
    ods: Vec<ods::Marks>,
    /// A program wrote it and worked nothing out, so a formula's result of 0 only holds its place.
    uncalculated: bool,
}

impl<'a> Book<'a> {
    fn open(bytes: &'a [u8]) -> Result<Self> {
        let (file, mut ods) = (Cursor::new(bytes), Vec::new());
        if !bytes.starts_with(b"PK") {
            return Ok(Self {
                sheets: Sheets::Xls(Reader::new(file).map_err(damaged)?),
                ods,
                uncalculated: false,
            });
        }
        let mut archive = zip::ZipArchive::new(file.clone()).map_err(damaged)?;
        let mut room = LARGEST_FILE as u64;
        for index in 0..archive.len() {
            let part = archive.by_index(index).map_err(damaged)?;
            // The size that an archive declares may be false, so the bytes are counted too.
            let size = if part.size() > room {
                part.size()
            } else {
                io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(damaged)?
            };
            room = room.checked_sub(size).ok_or_else(|| too_large(LARGEST_FILE).within("unpacked"))?;
        }
        let sheets = match archive.by_name("content.xml") {
            Ok(content) => {
                let survey = ods::survey(BufReader::new(content)).map_err(damaged)?;
                if survey.cells > MOST_CELLS {
                    return Err(too_many_cells());
                } else if survey.text > LARGEST_FILE as u64 {
                    return Err(too_large(LARGEST_FILE).within("unpacked"));
                }
                ods = survey.sheets;
                Sheets::Ods(Reader::new(file).map_err(damaged)?)
            }
            Err(_) => Sheets::Xlsx(Reader::new(file).map_err(damaged)?),
        };
        let mut settings = String::new();
        archive
            .by_name("xl/workbook.xml")
            .map_or(Ok(0), |mut part| part.read_to_string(&mut settings))
            .map_err(damaged)?;
        let uncalculated =
            ["fullCalcOnLoad=\"1\"", "fullCalcOnLoad=\"true\""].iter().any(|mark| settings.contains(mark));
        Ok(Self { sheets, ods, uncalculated })
    }

    fn records(&mut self, index: usize, name: &str) -> Result<Vec<Record>> {
        let mut grid = Grid::default();
        let merged = if let Sheets::Xlsx(book) = &mut self.sheets {
            // Cell by cell, since one stray cell far away would make a range huge.
            let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
            while let Some(cell) = cells.next_cell_with_formula().map_err(damaged)? {
                let data = match Data::from(cell.value) {
                    Data::Float(0.0) if self.uncalculated && cell.formula.is_some() => Data::Empty,
                    data => data,
                };
                grid.put(cell.pos, stored(&data, cell.formula.is_some()))?;
            }
            let percent: Vec<_> = cells
                .styles()
                .iter()
                .map(|style| style.number_format.as_ref().is_some_and(is_percent))
                .collect();
            drop(cells);
            if percent.contains(&true) {
                let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
                while let Some((row, column, style)) = cells.next_style_id().map_err(damaged)? {
                    if percent[style] {
                        grid.show_as_percent(&Dimensions::new((row, column), (row, column)));
                    }
                }
            }
            book.merge_cells_by_sheet_name(name).map_err(damaged)?
        } else {
            let range = self.sheets.worksheet_range(name).map_err(damaged)?;
            let (top, left) = range.start().unwrap_or_default();
            for (row, column, data) in range.used_cells() {
                grid.put((top + row as u32, left + column as u32), stored(data, false))?;
            }
            match &self.sheets {
                Sheets::Xls(book) => book.merge_cells_by_sheet_name(name).map_err(damaged)?,
                _ => {
                    let marks = self.ods.get(index).cloned().unwrap_or_default();
                    marks.percent.iter().for_each(|area| grid.show_as_percent(area));
                    marks.merged
                }
            }
        };
        merged.iter().try_for_each(|area| grid.spread(area))?;
        Ok(grid.into_records())
    }
}

/// A percent sign that is quoted or escaped is only a letter, and scales nothing.
fn is_percent(format: &NumberFormat) -> bool {
    format.format_code.split('"').step_by(2).any(|code| code.replace("\\%", "").contains('%'))
}

fn stored(data: &Data, has_formula: bool) -> Option<Stored> {
    const DATE: &str =
        "the spreadsheet stored it as a date or a time. Format the cell as text, and type it again";
    Some(match data {
        Data::Empty if has_formula => Stored::Faulty(
            "=…".to_owned(),
            "its formula has no saved result. Open the workbook, and save it again",
        ),
        Data::Empty => return None,
        Data::String(text) => Stored::Text(text.clone()),
        Data::Bool(_) => Stored::Text(data.to_string()),
        Data::Float(value) => Stored::Number(number(*value)),
        Data::Int(number) => Stored::Number(number.to_string()),
        Data::DateTime(moment) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            Stored::Faulty(format!("{year}-{month:02}-{day:02}"), DATE)
        }
        Data::DateTimeIso(text) | Data::DurationIso(text) => Stored::Faulty(text.clone(), DATE),
        Data::Error(fault) => {
            Stored::Faulty(fault.to_string(), "its formula gives an error. Mend the formula")
        }
    })
}
