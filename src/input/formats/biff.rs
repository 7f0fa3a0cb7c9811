//! What calamine does not give or check in an `.xls` workbook: number formats, and stray cells. The records are those of [MS-XLS] 2.3.

use std::collections::HashMap;
use std::io::{Cursor, Read};

use super::grid::Grid;
use super::shown::NumberStyle;

const FORMULA: u16 = 0x0006;
const EOF: u16 = 0x000A;
const FILE_PASS: u16 = 0x002F;
const BOUND_SHEET: u16 = 0x0085;
const MUL_RK: u16 = 0x00BD;
const XF: u16 = 0x00E0;
const NUMBER: u16 = 0x0203;
const RK: u16 = 0x027E;
const FORMAT: u16 = 0x041E;
const BOF: u16 = 0x0809;
/// The records of one cell, which start with its row and column: those above, and the four of text and flags.
const CELLS: [u16; 8] = [FORMULA, NUMBER, RK, MUL_RK, 0x00D6, 0x00FD, 0x0204, 0x0205];
/// The columns that the format has.
const WIDEST: u16 = 256;

/// The formats that a file need not spell out, of those that change what a cell says.
const BUILT_IN: [(u16, &str); 4] = [(1, "0"), (2, "0.00"), (9, "0%"), (10, "0.00%")];

fn word(bytes: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?))
}

/// The kind and the body of each record.
fn all_records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (kind, length) = (word(stream, 0)?, word(stream, 2)?);
        let (body, rest) = stream[4..].split_at_checked(length.into())?;
        stream = rest;
        Some((kind, body))
    })
}

/// Those up to the first end of a substream.
fn records(stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    all_records(stream).take_while(|&(kind, _)| kind != EOF)
}

/// The number and the code of a `Format` record.
fn format(body: &[u8]) -> Option<(u16, String)> {
    let (is_wide, text) = (body.get(4)? & 1 == 1, body.get(5..)?);
    let units: Vec<u16> = if is_wide {
        text.chunks(2).filter_map(|pair| word(pair, 0)).collect()
    } else {
        text.iter().map(|&byte| byte.into()).collect()
    };
    Some((word(body, 0)?, String::from_utf16_lossy(&units)))
}

#[derive(Default)]
pub(super) struct Biff {
    stream: Vec<u8>,
    /// Where in the stream each sheet starts.
    sheets: Vec<usize>,
    /// By the index that a cell has.
    styles: Vec<Option<NumberStyle>>,
    /// The bodies of its records then mean nothing.
    is_encrypted: bool,
}

impl Biff {
    pub fn read(file: &[u8]) -> Option<Self> {
        let (mut compound, mut book) = (cfb::CompoundFile::open(Cursor::new(file)).ok()?, Self::default());
        // Before Excel 97 the stream had another name, and formats another layout, which is not read.
        let is_early = !compound.is_stream("Workbook");
        let stream = compound.open_stream(if is_early { "Book" } else { "Workbook" }).ok()?;
        stream.take(file.len() as u64).read_to_end(&mut book.stream).ok()?;
        let mut codes = HashMap::from(BUILT_IN.map(|(number, code)| (number, code.to_owned())));
        for (kind, body) in records(&book.stream) {
            match kind {
                FILE_PASS => book.is_encrypted = true,
                FORMAT => codes.extend(format(body)),
                XF if !is_early => {
                    book.styles.push(word(body, 2).and_then(|at| NumberStyle::of(codes.get(&at)?)))
                }
                BOUND_SHEET => {
                    book.sheets.extend(body.first_chunk().map(|&at| u32::from_le_bytes(at) as usize))
                }
                _ => {}
            }
        }
        Some(book)
    }

    /// Whether a cell stands past the last column. calamine would fill gigabytes with the cells before it.
    pub fn has_stray_cell(&self) -> bool {
        let is_stray = |(kind, body): (u16, &[u8])| {
            let last = word(body, body.len().saturating_sub(2)).filter(|_| kind == MUL_RK);
            CELLS.contains(&kind) && word(body, 2).max(last) >= Some(WIDEST)
        };
        let mut sheets = self.sheets.iter().filter_map(|&start| self.stream.get(start..));
        !self.is_encrypted
            && sheets.any(|sheet| {
                // A chart is a substream within the sheet's.
                let mut depth = 0;
                let is_within = |&(kind, _): &(u16, &[u8])| {
                    depth += i32::from(kind == BOF) - i32::from(kind == EOF);
                    kind != EOF || depth > 0
                };
                all_records(sheet).take_while(is_within).any(is_stray)
            })
    }

    pub fn apply_styles(&self, sheet: usize, grid: &mut Grid) {
        /// The bytes of each cell of a `MulRk`: its style, then its number.
        const CELL: usize = 6;
        let stream = self.sheets.get(sheet).and_then(|&start| self.stream.get(start..));
        for (kind, body) in records(stream.unwrap_or_default()) {
            let cells = match kind {
                FORMULA | NUMBER | RK => 1,
                MUL_RK => body.len().saturating_sub(CELL) / CELL,
                _ => 0,
            };
            for offset in 0..cells {
                let style =
                    word(body, 4 + offset * CELL).and_then(|at| self.styles.get(usize::from(at))?.as_ref());
                let place = word(body, 0)
                    .zip(word(body, 2))
                    .map(|(row, left)| (row.into(), u32::from(left) + offset as u32));
                if let Some((style, cell)) = style.zip(place.and_then(|place| grid.get(place))) {
                    style.apply(cell);
                }
            }
        }
    }
}
