//! Opening a workbook of any format, and the rows of each of its sheets.

use std::io::{self, BufReader, Cursor, Read};
use std::panic::{AssertUnwindSafe, catch_unwind};

use calamine::{Reader, SheetVisible, Xls, XlsError, Xlsb, Xlsx};
use zip::ZipArchive;

use super::biff::Biff;
use super::excel::{self, Bytes};
use super::grid::Grid;
use super::ods;
use super::record::Record;
use super::source::{LARGEST_FILE, damaged, too_large};
use crate::base::error::{Error, Result, error, quoted};
use crate::base::names::join;

/// A sheet, as its tab shows it.
pub(super) struct Tab {
    pub name: String,
    pub visible: bool,
}

pub(super) struct Workbook<'a> {
    pub tabs: Vec<Tab>,
    format: Format<'a>,
}

enum Format<'a> {
    Xlsx { book: Box<Xlsx<Bytes<'a>>>, uncalculated: bool },
    Xlsb(Box<Xlsb<Bytes<'a>>>),
    Xls { book: Box<Xls<Bytes<'a>>>, generated: bool, biff: Biff },
    Ods(Vec<Grid>),
}

fn locked() -> Error {
    error!(InvalidFile, "the workbook is protected by a password. Save a copy without one")
}

/// The readers of these formats trust a file in places, and a damaged one can make them panic.
fn guarded<T>(read: impl FnOnce() -> Result<T>) -> Result<T> {
    catch_unwind(AssertUnwindSafe(read)).unwrap_or_else(|_| Err(damaged("the file is damaged")))
}

fn tabs<'a>(book: &impl Reader<Bytes<'a>>) -> Vec<Tab> {
    let tab = |sheet: &calamine::Sheet| Tab {
        name: sheet.name.clone(),
        visible: sheet.visible == SheetVisible::Visible,
    };
    book.sheets_metadata().iter().map(tab).collect()
}

/// Whether a compound file has a stream of this name. Its directory spells them in UTF-16.
fn has_stream(bytes: &[u8], name: &str) -> bool {
    const ENTRY: usize = 128;
    let name: Vec<u8> = name.encode_utf16().flat_map(u16::to_le_bytes).collect();
    bytes.chunks(ENTRY).any(|entry| entry.starts_with(&name))
}

/// Whether a part of the archive has any of these words.
fn part_says(archive: &mut ZipArchive<Bytes<'_>>, part: &str, words: &[&str]) -> bool {
    let mut text = String::new();
    archive.by_name(part).is_ok_and(|mut part| part.read_to_string(&mut text).is_ok())
        && words.iter().any(|word| text.contains(word))
}

fn refuse_huge(archive: &mut ZipArchive<Bytes<'_>>) -> Result<()> {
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
    Ok(())
}

impl<'a> Workbook<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        guarded(|| if bytes.starts_with(b"PK") { Self::zipped(bytes) } else { Self::compound(bytes) })
    }

    fn compound(bytes: &'a [u8]) -> Result<Self> {
        let biff = Biff::read(bytes).unwrap_or_default();
        if biff.has_stray_cell() {
            return Err(damaged("a cell stands past the last column"));
        }
        let book = match Xls::new(Cursor::new(bytes)) {
            Ok(book) => book,
            Err(XlsError::Password) => return Err(locked()),
            Err(_) if has_stream(bytes, "EncryptedPackage") => return Err(locked()),
            Err(fault) => return Err(damaged(fault)),
        };
        // Excel and LibreOffice always write a summary.
        let generated = !has_stream(bytes, "\u{5}SummaryInformation");
        Ok(Self { tabs: tabs(&book), format: Format::Xls { book: Box::new(book), generated, biff } })
    }

    fn zipped(bytes: &'a [u8]) -> Result<Self> {
        let file = Cursor::new(bytes);
        let mut archive = ZipArchive::new(file.clone()).map_err(damaged)?;
        refuse_huge(&mut archive)?;
        if part_says(&mut archive, "META-INF/manifest.xml", &["encryption-data"]) {
            return Err(locked());
        }
        if let Ok(content) = archive.by_name("content.xml") {
            let tables = ods::tables(BufReader::new(content))?.into_iter();
            let (tabs, grids) =
                tables.map(|table| (Tab { name: table.name, visible: table.visible }, table.grid)).unzip();
            return Ok(Self { tabs, format: Format::Ods(grids) });
        }
        if archive.index_for_name("xl/workbook.bin").is_some() {
            let book = Xlsb::new(file).map_err(damaged)?;
            return Ok(Self { tabs: tabs(&book), format: Format::Xlsb(Box::new(book)) });
        }
        let marks = ["fullCalcOnLoad=\"1\"", "fullCalcOnLoad=\"true\""];
        let uncalculated = part_says(&mut archive, "xl/workbook.xml", &marks);
        let book = Xlsx::new(file).map_err(damaged)?;
        Ok(Self { tabs: tabs(&book), format: Format::Xlsx { book: Box::new(book), uncalculated } })
    }

    /// The rows of a sheet that hold something. Each sheet is read once.
    pub fn records(&mut self, index: usize) -> Result<Vec<Record>> {
        let name = &self.tabs[index].name;
        let grid = guarded(|| match &mut self.format {
            Format::Xlsx { book, uncalculated } => excel::xlsx(book, name, *uncalculated),
            Format::Xlsb(book) => excel::xlsb(book, name),
            Format::Xls { book, generated, biff } => {
                let mut grid = excel::xls(book, name, *generated)?;
                biff.apply_styles(index, &mut grid);
                Ok(grid)
            }
            Format::Ods(grids) => Ok(std::mem::take(&mut grids[index])),
        });
        grid?.into_records()
    }

    /// The sheet with this name, or this number from 1.
    pub fn find(&self, wanted: &str) -> Result<usize> {
        let by_name = self.tabs.iter().position(|tab| tab.name.trim().eq_ignore_ascii_case(wanted.trim()));
        let by_number = || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&at| at < self.tabs.len());
        by_name.or_else(by_number).ok_or_else(|| {
            error!(
                InvalidValue,
                "the workbook has no sheet {}. Its sheets are {}",
                quoted(wanted),
                self.names_but(None)
            )
        })
    }

    /// The names of the sheets, for a message.
    pub fn names_but(&self, skipped: Option<&str>) -> String {
        let others = self.tabs.iter().filter(|tab| Some(tab.name.as_str()) != skipped);
        join(others.take(20).map(|tab| quoted(&tab.name)), "and")
    }
}
