//! The cells of one record of delimited text.

use csv_core::ReadRecordResult;

pub(super) struct Quoting {
    /// The line ends inside a quoted cell.
    pub open: bool,
    /// A quoted cell has more text after its closing mark.
    pub stray: bool,
    /// Where spaces stand before an opening mark.
    padding: Vec<std::ops::Range<usize>>,
}

pub(super) fn quoting(line: &str, delimiter: u8, open: bool) -> Quoting {
    let mut found = Quoting { open, stray: false, padding: Vec::new() };
    // Where the cell began, while it has only spaces in it.
    let (mut blank_from, mut closed) = (Some(0).filter(|_| !open), false);
    let mut bytes = line.bytes().enumerate().peekable();
    while let Some((at, byte)) = bytes.next() {
        match (byte, blank_from) {
            (b'"', _) if found.open => {
                found.open = bytes.next_if(|&(_, next)| next == b'"').is_some();
                closed = !found.open;
            }
            _ if found.open => {}
            _ if byte == delimiter => (blank_from, closed) = (Some(at + 1), false),
            (b' ', _) => {}
            (b'"', Some(from)) => {
                found.padding.extend(Some(from..at).filter(|spaces| !spaces.is_empty()));
                (found.open, blank_from) = (true, None);
            }
            _ => (found.stray, blank_from) = (found.stray || closed, None),
        }
    }
    found
}

/// Splits records into cells, with buffers that are used again.
pub(crate) struct Cells {
    delimiter: u8,
    reader: csv_core::Reader,
    bytes: Vec<u8>,
    ends: Vec<usize>,
}

impl Cells {
    pub fn new(delimiter: u8) -> Self {
        let reader = csv_core::ReaderBuilder::new().delimiter(delimiter).build();
        Self { delimiter, reader, bytes: Vec::new(), ends: Vec::new() }
    }

    pub fn of(&mut self, record: &str) -> impl Iterator<Item = &str> + use<'_> {
        let mut record = std::borrow::Cow::Borrowed(record);
        if record.contains(" \"") {
            let (mut kept, mut from) = (String::with_capacity(record.len()), 0);
            for spaces in quoting(&record, self.delimiter, false).padding {
                kept += &record[from..spaces.start];
                from = spaces.end;
            }
            record = (kept + &record[from..]).into();
        }
        if self.bytes.len() < record.len() + 2 {
            self.bytes.resize(record.len() + 2, 0);
            self.ends.resize(record.len() + 2, 0);
        }
        self.reader.reset();
        let (state, _, length, mut count) =
            self.reader.read_record(record.as_bytes(), &mut self.bytes, &mut self.ends);
        if state == ReadRecordResult::InputEmpty {
            count += self.reader.read_record(&[], &mut self.bytes[length..], &mut self.ends[count..]).3;
        }
        // Only ASCII was taken out, so this is still UTF-8.
        let (text, mut start) = (std::str::from_utf8(&self.bytes[..length]).unwrap_or_default(), 0);
        self.ends[..count]
            .iter()
            .map(move |&end| text.get(std::mem::replace(&mut start, end)..end).unwrap_or_default())
    }
}
