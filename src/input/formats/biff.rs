//! The number formats of an `.xls` workbook, which calamine does not give. The records are those of [MS-XLS] 2.3.

use std::collections::HashMap;
use std::io::{Cursor, Read};

use super::grid::Grid;
use super::shown::NumberStyle;

const FORMULA: u16 = 0x0006;
const EOF: u16 = 0x000A;
const BOUND_SHEET: u16 = 0x0085;
const MUL_RK: u16 = 0x00BD;
const XF: u16 = 0x00E0;
const NUMBER: u16 = 0x0203;
const RK: u16 = 0x027E;
const FORMAT: u16 = 0x041E;

/// The formats that a file need not spell out, of those that change what a cell says.
const BUILT_IN: [(u16, &str); 4] = [(1, "0"), (2, "0.00"), (9, "0%"), (10, "0.00%")];

fn word(bytes: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?))
}

/// The kind and the body of each record, up to the end of its substream.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (kind, length) = (word(stream, 0)?, word(stream, 2)?);
        let (body, rest) = stream[4..].split_at_checked(length.into())?;
        stream = rest;
        (kind != EOF).then_some((kind, body))
    })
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
pub(super) struct Styles {
    stream: Vec<u8>,
    /// Where in the stream each sheet starts.
    sheets: Vec<usize>,
    /// By the index that a cell has.
    styles: Vec<Option<NumberStyle>>,
}

impl Styles {
    /// None for a file from before Excel 97.
    pub fn read(file: &[u8]) -> Option<Self> {
        let mut book = Self::default();
        let mut compound = cfb::CompoundFile::open(Cursor::new(file)).ok()?;
        compound.open_stream("Workbook").ok()?.take(file.len() as u64).read_to_end(&mut book.stream).ok()?;
        let mut codes = HashMap::from(BUILT_IN.map(|(number, code)| (number, code.to_owned())));
        for (kind, body) in records(&book.stream) {
            match kind {
                FORMAT => codes.extend(format(body)),
                XF => book.styles.push(codes.get(&word(body, 2)?).and_then(|code| NumberStyle::of(code))),
                BOUND_SHEET => book.sheets.push(u32::from_le_bytes(*body.first_chunk()?) as usize),
                _ => {}
            }
        }
        Some(book)
    }

    pub fn apply(&self, sheet: usize, grid: &mut Grid) {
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
