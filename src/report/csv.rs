//! Cells as CSV.

use std::io::{self, Write};

use super::columns::{Cell, Sink};

pub(crate) struct CsvRows<W: Write> {
    writer: csv::Writer<W>,
    row: csv::ByteRecord,
    scratch: Vec<u8>,
}

impl<W: Write> CsvRows<W> {
    pub fn new(out: W) -> Self {
        Self { writer: csv::Writer::from_writer(out), row: csv::ByteRecord::new(), scratch: Vec::new() }
    }

    pub fn text_row(&mut self, cells: &[String]) -> io::Result<()> {
        cells.iter().for_each(|cell| self.put(cell.as_str().into()));
        self.end_row()
    }

    pub fn finish(self) -> io::Result<W> {
        self.writer.into_inner().map_err(csv::IntoInnerError::into_error)
    }
}

impl<W: Write> Sink for CsvRows<W> {
    fn put(&mut self, cell: Cell<'_>) {
        self.scratch.clear();
        // Writing to a Vec cannot fail.
        let _ = match cell {
            Cell::Empty => Ok(()),
            Cell::Text(text) if could_be_formula(&text) => write!(self.scratch, "'{text}"),
            Cell::Text(text) => return self.row.push_field(text.as_bytes()),
            Cell::Sentences(notes) => return self.put(notes.join(" ").into()),
            Cell::Flag(flag) => write!(self.scratch, "{flag}"),
            Cell::Exact(value) => write!(self.scratch, "{}", value.normalize()),
            Cell::Number(value) if value.is_finite() => write!(self.scratch, "{value}"),
            Cell::Number(_) => Ok(()),
        };
        self.row.push_field(&self.scratch);
    }

    fn end_row(&mut self) -> io::Result<()> {
        self.writer.write_byte_record(&self.row).map_err(|error| match error.into_kind() {
            csv::ErrorKind::Io(error) => error,
            other => io::Error::other(format!("{other:?}")),
        })?;
        self.row.clear();
        Ok(())
    }
}

/// A spreadsheet would run such a cell. A signed number is harmless.
fn could_be_formula(text: &str) -> bool {
    let starts = text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@']);
    starts && !text.parse::<f64>().is_ok_and(f64::is_finite)
}
