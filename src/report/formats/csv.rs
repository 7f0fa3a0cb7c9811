//! Cells as CSV. A schedule has a hundred million of them, and most are short decimals.

use std::io::{self, Write};

use rust_decimal::Decimal;

use crate::base::number::digits;
use crate::report::schedule::columns::{Cell, Sink};

#[derive(Default)]
pub(crate) struct CsvRows {
    /// Each cell is followed by a comma, and the last of a row's becomes the line's end.
    pub bytes: Vec<u8>,
    sentences: String,
}

impl CsvRows {
    pub fn text_row(&mut self, cells: &[String]) -> io::Result<()> {
        cells.iter().for_each(|cell| self.put(cell.as_str().into()));
        self.end_row()
    }

    fn text(&mut self, text: &str) {
        // With no early exit, this is done many bytes at a time.
        let quoted = text.bytes().fold(false, |found, byte| {
            found | (byte == b',') | (byte == b'"') | (byte == b'\r') | (byte == b'\n')
        });
        self.bytes.extend(quoted.then_some(b'"'));
        self.bytes.extend(could_be_formula(text).then_some(b'\''));
        if quoted && text.contains('"') {
            self.bytes.extend_from_slice(text.replace('"', "\"\"").as_bytes());
        } else {
            self.bytes.extend_from_slice(text.as_bytes());
        }
        self.bytes.extend(quoted.then_some(b'"'));
    }

    fn exact(&mut self, value: Decimal) {
        let Some(mut digits) = digits(value) else { return self.text(&value.normalize().to_string()) };
        let mut places = value.scale() as usize;
        while places > 0 && digits % 10 == 0 {
            (digits, places) = (digits / 10, places - 1);
        }
        let (mut text, mut start) = ([b'.'; 64], 32);
        while digits > 0 || 32 - start <= places + usize::from(places > 0) {
            start -= 1;
            if places == 0 || 31 - start != places {
                (text[start], digits) = (b'0' + (digits % 10) as u8, digits / 10);
            }
        }
        // A copy of fixed length is one instruction, where one of any length is a call.
        let length = self.bytes.len() + 32 - start;
        self.bytes.extend_from_slice(&text[start..start + 32]);
        self.bytes.truncate(length);
    }
}

impl Sink for CsvRows {
    #[inline(always)]
    fn decimal(&mut self, value: Option<Decimal>) {
        match value {
            None => self.bytes.push(b','),
            Some(value) if value.scale() == 0 && digits(value) == Some(1) => {
                self.bytes.extend_from_slice(b"1,")
            }
            Some(value) => {
                self.exact(value);
                self.bytes.push(b',');
            }
        }
    }

    fn put(&mut self, cell: Cell<'_>) {
        match cell {
            Cell::Text(text) => self.text(&text),
            Cell::Sentences(notes) => {
                let mut joined = std::mem::take(&mut self.sentences);
                for note in notes {
                    joined.push(' ');
                    joined.push_str(note);
                }
                self.text(joined.get(1..).unwrap_or_default());
                joined.clear();
                self.sentences = joined;
            }
            Cell::Flag(flag) => self.bytes.extend_from_slice(if flag { b"true" } else { b"false" }),
            Cell::Exact(value) => return self.decimal(Some(value)),
            // Most sizes are whole quarters of an inch.
            Cell::Number(value)
                if (0.0..1e6).contains(&value) && value * 4.0 == f64::from((value * 4.0) as u32) =>
            {
                self.exact(Decimal::new((value * 100.0) as i64, 2));
            }
            // Writing to a Vec cannot fail.
            Cell::Number(value) if value.is_finite() => drop(write!(self.bytes, "{value}")),
            Cell::Number(_) | Cell::Empty => {}
        }
        self.bytes.push(b',');
    }

    fn end_row(&mut self) -> io::Result<()> {
        self.bytes.pop();
        self.bytes.push(b'\n');
        Ok(())
    }
}

/// A spreadsheet would run such a cell. A signed number is harmless.
fn could_be_formula(text: &str) -> bool {
    let starts = text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@']);
    starts && !text.parse::<f64>().is_ok_and(f64::is_finite)
}
