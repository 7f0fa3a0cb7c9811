//! From bytes to lines of text, whatever the encoding and the line endings.

use std::collections::VecDeque;
use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::base::error::{Error, Result, error};

pub(crate) const MEGABYTE: usize = 1 << 20;
pub(crate) const LONGEST_LINE: usize = MEGABYTE;
pub(crate) const LARGEST_TOML: usize = 16 * MEGABYTE;
/// Of a JSON file, and of a workbook both packed and unpacked.
pub(crate) const LARGEST_FILE: usize = 256 * MEGABYTE;

pub(crate) fn unreadable(fault: io::Error) -> Error {
    error!(Io, "cannot read the file: {fault}. Check the path and its permissions")
}

pub(super) fn damaged(fault: impl std::fmt::Display) -> Error {
    error!(InvalidFile, "the file cannot be read as a workbook ({fault}). Save it again as .xlsx or CSV")
}

pub(crate) fn too_large(limit: usize) -> Error {
    error!(
        TooLarge,
        "the file is over the limit of {} MB. Split it, or save a schedule as CSV",
        limit / MEGABYTE
    )
}

/// A file, with its first bytes at hand.
pub(crate) struct Source<'a> {
    head: Vec<u8>,
    rest: Box<dyn Read + 'a>,
}

impl<'a> Source<'a> {
    pub fn new(mut file: impl Read + 'a) -> Result<Self> {
        let mut head = Vec::new();
        file.by_ref().take(4096).read_to_end(&mut head).map_err(unreadable)?;
        Ok(Self { head, rest: Box::new(file) })
    }

    /// A zip archive, or the container of old and of encrypted Excel files.
    pub fn is_workbook(&self) -> bool {
        self.head.starts_with(b"PK\x03\x04") || self.head.starts_with(b"\xd0\xcf\x11\xe0")
    }

    pub(crate) fn bytes(mut self) -> Result<Vec<u8>> {
        self.rest.take(LARGEST_FILE as u64).read_to_end(&mut self.head).map_err(unreadable)?;
        if self.head.len() > LARGEST_FILE { Err(too_large(LARGEST_FILE)) } else { Ok(self.head) }
    }

    pub fn lines(self) -> Result<Lines<'a>> {
        let zeros = |first| self.head.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
        let (even, odd, pairs) = (zeros(0), zeros(1), self.head.len() / 2);
        let utf_16 = match Encoding::for_bom(&self.head) {
            Some((marked, _)) if marked != encoding_rs::UTF_8 && even.min(odd) * 4 <= pairs => Some(marked),
            // With no mark, Latin text in UTF-16 shows by the zero in every other byte.
            None if odd * 2 > pairs && even * 8 < pairs => Some(UTF_16LE),
            None if even * 2 > pairs && odd * 8 < pairs => Some(UTF_16BE),
            _ if even + odd == 0 => None,
            _ => {
                return Err(error!(
                    InvalidFile,
                    "the file is neither a workbook nor text in UTF-8, UTF-16 or Windows-1252. Save it as CSV"
                ));
            }
        };
        let decoded = encoding_rs_io::DecodeReaderBytesBuilder::new()
            .encoding(utf_16)
            .utf8_passthru(true)
            .strip_bom(true)
            .build(Cursor::new(self.head).chain(self.rest));
        let reader = BufReader::with_capacity(1 << 16, Box::new(decoded) as Box<dyn Read>);
        Ok(Lines {
            reader,
            ahead: VecDeque::new(),
            after_return: false,
            longest: LONGEST_LINE,
            legacy: false,
            count: 0,
        })
    }
}

/// The lines of a text file, without their endings.
pub(crate) struct Lines<'a> {
    reader: BufReader<Box<dyn Read + 'a>>,
    ahead: VecDeque<String>,
    after_return: bool,
    pub(crate) longest: usize,
    /// Some text so far was not UTF-8.
    pub(crate) legacy: bool,
    count: u64,
}

impl Lines<'_> {
    pub fn next(&mut self) -> Result<Option<String>> {
        match self.ahead.pop_front() {
            // It was read ahead, while the format and so the limit were still unknown.
            Some(line) if line.len() > self.longest && !self.legacy => {
                Err(self.too_long(self.count - self.ahead.len() as u64))
            }
            Some(line) => Ok(Some(line)),
            None => self.read(),
        }
    }

    /// The line after so many others that are still to be read.
    pub fn look_ahead(&mut self, skipped: usize) -> Result<Option<&str>> {
        while self.ahead.len() <= skipped {
            let Some(line) = self.read()? else { break };
            self.ahead.push_back(line);
        }
        Ok(self.ahead.get(skipped).map(String::as_str))
    }

    fn too_long(&self, number: u64) -> Error {
        let limit = self.longest / MEGABYTE;
        error!(TooLarge, "line {number} is over the limit of {limit} MB. Check that this is the right file")
    }

    /// Up to `most` of the next lines, which are still to be read.
    pub fn peek(&mut self, most: usize) -> Result<impl Iterator<Item = &str> + Clone> {
        let mut held: usize = self.ahead.iter().map(String::len).sum();
        while self.ahead.len() < most && held < 4 * MEGABYTE {
            let Some(line) = self.read()? else { break };
            held += line.len();
            self.ahead.push_back(line);
        }
        Ok(self.ahead.iter().take(most).map(String::as_str))
    }

    /// Whether the text opens as JSON does, which can be told before a first line of any length is read.
    pub(crate) fn opens_with_bracket(&mut self) -> Result<bool> {
        Ok(matches!(
            self.reader.fill_buf().map_err(unreadable)?.trim_ascii_start().first(),
            Some(b'[' | b'{')
        ))
    }

    pub fn whole(mut self, limit: usize) -> Result<String> {
        self.longest = limit;
        let mut text = String::new();
        while let Some(line) = self.next()? {
            if text.len() + line.len() > limit {
                return Err(too_large(limit));
            }
            text.extend([line.as_str(), "\n"]);
        }
        Ok(text)
    }

    fn read(&mut self) -> Result<Option<String>> {
        let mut line = Vec::new();
        loop {
            let buffer = self.reader.fill_buf().map_err(unreadable)?;
            if buffer.is_empty() && line.is_empty() {
                return Ok(None);
            }
            if std::mem::take(&mut self.after_return) && buffer.first() == Some(&b'\n') {
                self.reader.consume(1);
                continue;
            }
            let end = buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            line.extend_from_slice(&buffer[..end.unwrap_or(buffer.len())]);
            self.after_return = end.is_some_and(|end| buffer[end] == b'\r');
            let used = end.map_or(buffer.len(), |end| end + 1);
            self.reader.consume(used);
            if line.len() > self.longest {
                return Err(self.too_long(self.count + 1));
            }
            if end.is_some() || used == 0 {
                self.count += 1;
                return Ok(Some(decode(line, &mut self.legacy)));
            }
        }
    }
}

/// Each byte that is not UTF-8 is judged alone, since a long file may show its first accent on its last line.
fn decode(line: Vec<u8>, legacy: &mut bool) -> String {
    let mut text = String::from_utf8(line).unwrap_or_else(|fault| {
        *legacy = true;
        let chunks = fault.as_bytes().utf8_chunks();
        chunks
            .flat_map(|chunk| {
                [chunk.valid().into(), WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0]
            })
            .collect()
    });
    // Joined files leave their marks inside, and DOS ends a file with Ctrl-Z.
    if text.starts_with(['\u{feff}', '\x1a']) {
        text = text.trim_start_matches(['\u{feff}', '\x1a']).to_owned();
    }
    text
}
