//! Rows of cells as CSV, in which no text can be a formula.

use std::fmt::Write;
use std::io;

use csv::{ByteRecord, Writer};

use crate::report::document::{Block, Document};
use crate::report::formats::cell::Cell;

pub(crate) struct CsvRows {
    writer: Writer<Vec<u8>>,
    /// The row and the cell being written, kept so that their memory is used again.
    record: ByteRecord,
    field: String,
}

impl CsvRows {
    pub fn new() -> Self {
        Self { writer: Writer::from_writer(Vec::new()), record: ByteRecord::new(), field: String::new() }
    }

    pub fn row<'a>(&mut self, cells: impl IntoIterator<Item = Cell<'a>>) -> io::Result<()> {
        self.record.clear();
        cells.into_iter().try_for_each(|cell| self.cell(cell)).map_err(io::Error::other)?;
        Ok(self.writer.write_byte_record(&self.record)?)
    }

    pub fn into_bytes(self) -> io::Result<Vec<u8>> {
        self.writer.into_inner().map_err(|error| error.into_error())
    }

    fn cell(&mut self, cell: Cell<'_>) -> std::fmt::Result {
        let Self { record, field, .. } = self;
        field.clear();
        match cell {
            Cell::Text(text) => push_text(record, &text),
            Cell::Sentences(notes) => {
                field.extend(notes.iter().flat_map(|note| [" ", note]).skip(1));
                push_text(record, field);
            }
            Cell::Flag(flag) => record.push_field(if flag { b"true" } else { b"false" }),
            // Most cells are factors, and most factors are 1.
            Cell::Exact(value) if value.mantissa() == 1 && value.scale() == 0 => record.push_field(b"1"),
            Cell::Exact(value) => record.push_field(value.normalize().array_string().as_ref().as_bytes()),
            Cell::Number(value) if value.is_finite() => {
                // Adding zero turns -0 into 0.
                write!(field, "{}", value + 0.0)?;
                record.push_field(field.as_bytes());
            }
            Cell::Number(_) | Cell::Empty => record.push_field(b""),
        }
        Ok(())
    }
}

fn push_text(record: &mut ByteRecord, text: &str) {
    if could_be_formula(text) {
        record.push_field(format!("'{text}").as_bytes());
    } else {
        record.push_field(text.as_bytes());
    }
}

/// A spreadsheet would run such a cell. A signed number is harmless.
fn could_be_formula(text: &str) -> bool {
    let starts = text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@']);
    starts && !text.parse::<f64>().is_ok_and(f64::is_finite)
}

/// The first table of a document, with no commas in its numbers.
pub(crate) fn render(document: &Document) -> io::Result<Vec<u8>> {
    let mut rows = CsvRows::new();
    if let Some(Block::Table(table)) = document.blocks.iter().find(|block| matches!(block, Block::Table(_))) {
        rows.row(table.header.iter().map(|name| name.as_str().into()))?;
        for row in &table.rows {
            rows.row(table.numeric.iter().enumerate().map(|(column, numeric)| match row.get(column) {
                Some(number) if *numeric => number.replace(',', "").into(),
                Some(text) => text.as_str().into(),
                None => Cell::Empty,
            }))?;
        }
    }
    rows.into_bytes()
}
