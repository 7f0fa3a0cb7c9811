//! A table with a header, from text or from a workbook. Schedules and specimens are both read through it.

use std::collections::VecDeque;

use super::decimal::DecimalMark;
use super::delimited::Records;
use super::record::{MOST_COLUMNS, Raw, Record, Stored};
use super::source::{Lines, MEGABYTE, damaged};
use super::splitter::Cells;
use super::top::{HEADER_WITHIN, Header, Names, TextRow};
use super::workbook::Workbook;
use crate::base::error::{Error, ErrorCode, Result, error, quoted};
use crate::base::names::{join, normalize};
use crate::input::options::Options;

/// So many rows of text are read ahead, to settle the decimal mark and to find those that are no members.
const SAMPLE: usize = 2000;

pub(crate) struct Sheet<'a> {
    pub header: Header,
    pub header_row: u64,
    /// Its name in a workbook.
    pub name: Option<String>,
    /// None for a workbook.
    pub delimiter: Option<u8>,
    pub notices: Vec<String>,
    names: Names<'a>,
    splitter: Cells,
    ahead: VecDeque<Record>,
    rest: Option<Records<'a>>,
    /// The rows of the header, each as [`spelling`] gives it.
    header_spellings: Vec<String>,
    second_header: Option<u64>,
    /// The last row that held a number.
    last_with_figures: u64,
}

/// The sheet of a workbook that is read, and the later ones that have a header too.
pub(crate) struct Sheets<'a> {
    pub chosen: Sheet<'a>,
    pub others: Vec<Sheet<'a>>,
}

/// The extent of the rows that were read ahead.
pub(crate) struct Extent {
    /// Whether each column holds something, up to the last that does.
    pub filled: Vec<bool>,
    /// The fewest cells in a line.
    pub fewest_cells: usize,
}

fn text_row(raw: &Raw, splitter: &mut Cells) -> TextRow {
    TextRow { cells: raw.texts(splitter), merges: raw.merges().to_vec() }
}

fn spelling(row: &TextRow) -> String {
    row.cells.iter().map(|cell| normalize(cell)).collect::<Vec<_>>().join("\n").trim_end().to_owned()
}

impl<'a> Sheets<'a> {
    /// The sheet that the options name, or else the first visible one with a header that is not in doubt.
    pub fn read(bytes: &[u8], options: &Options, names: &Names<'a>) -> Result<Self> {
        let mut book = Workbook::open(bytes)?;
        if let Some(wanted) = &options.sheet {
            let index = book.find(wanted)?;
            return Ok(Self { chosen: Sheet::from_tab(&mut book, index, names)?, others: Vec::new() });
        }
        let (mut sheets, mut first_fault) = (Vec::<Sheet<'_>>::new(), None);
        for index in 0..book.tabs.len() {
            match book.tabs[index].visible.then(|| Sheet::from_tab(&mut book, index, names)) {
                Some(Ok(sheet)) => sheets.push(sheet),
                Some(Err(fault)) if fault.code() == ErrorCode::TooLarge && sheets.is_empty() => {
                    return Err(fault);
                }
                Some(Err(fault)) => first_fault = first_fault.or(Some(fault)),
                None => {}
            }
        }
        if sheets.is_empty() {
            return Err(first_fault.unwrap_or_else(|| damaged("the workbook has no visible sheet")));
        }
        let mut chosen = sheets.remove(sheets.iter().position(|sheet| !sheet.header.doubtful).unwrap_or(0));
        if let Some(name) = chosen.name.as_deref().filter(|_| book.tabs.len() > 1) {
            let (name, others) = (quoted(name), book.names_but(Some(name)));
            chosen
                .notices
                .insert(0, format!("sheet {name} is read, and not {others}; --sheet picks another"));
        }
        sheets.retain(|sheet| !sheet.header.doubtful);
        Ok(Self { chosen, others: sheets })
    }
}

impl<'a> Sheet<'a> {
    pub fn from_text(lines: Lines<'a>, names: &Names<'a>) -> Result<Self> {
        let mut records = Records::new(lines, names)?;
        let mut sheet = Self::empty(Some(records.delimiter), names);
        // Rows are taken one by one, so that those under the header are read knowing its width.
        while sheet.ahead.len() < HEADER_WITHIN {
            let Some(record) = records.next()? else { break };
            let row = text_row(&record.raw, &mut sheet.splitter);
            if records.width == usize::MAX && row.score(names).names > 0 {
                records.width = row.cells.len();
            }
            sheet.ahead.push_back(record);
        }
        sheet.find_header()?;
        records.width = sheet.header.headings.len();
        let mut held = 0;
        while sheet.ahead.len() < SAMPLE && held < 4 * MEGABYTE {
            let Some(record) = records.next()? else { break };
            held += record.raw.weight();
            sheet.ahead.push_back(record);
        }
        if records.lines.legacy {
            sheet.notices.push("the file is not UTF-8, so its accents are read as Windows-1252".to_owned());
        }
        sheet.rest = Some(records);
        sheet.screen_ahead();
        Ok(sheet)
    }

    fn from_tab(book: &mut Workbook<'_>, index: usize, names: &Names<'a>) -> Result<Self> {
        let mut sheet = Self { name: Some(book.tabs[index].name.clone()), ..Self::empty(None, names) };
        sheet.ahead = book.records(index).map_err(|error| sheet.place(error))?.into();
        sheet.drop_far_cells();
        sheet.find_header().map_err(|error| sheet.place(error))?;
        sheet.screen_ahead();
        Ok(sheet)
    }

    fn empty(delimiter: Option<u8>, names: &Names<'a>) -> Self {
        Self {
            header: Header::default(),
            header_row: 0,
            name: None,
            delimiter,
            notices: Vec::new(),
            names: names.clone(),
            splitter: Cells::new(delimiter.unwrap_or(b',')),
            ahead: VecDeque::new(),
            rest: None,
            header_spellings: Vec::new(),
            second_header: None,
            last_with_figures: 0,
        }
    }

    /// Names the sheet in an error, if it is one of a workbook.
    pub fn place(&self, error: Error) -> Error {
        match &self.name {
            Some(name) => error.within(format!("sheet {}", quoted(name))),
            None => error,
        }
    }

    /// A cell past the limit on columns, in a row that is nowhere near so wide, is a stray.
    fn drop_far_cells(&mut self) {
        let mut first = None;
        for record in &mut self.ahead {
            let Raw::Cells(cells, _) = &mut record.raw else { continue };
            let near = cells.partition_point(|(column, _)| *column < MOST_COLUMNS);
            if near < cells.len() && cells.len() <= MOST_COLUMNS {
                cells.truncate(near);
                first = first.or(Some(record.number));
            }
        }
        let notice =
            |row| format!("cells past column {MOST_COLUMNS} are not read; the first is in row {row}");
        self.notices.extend(first.map(notice));
    }

    fn find_header(&mut self) -> Result<()> {
        let top = self.ahead.iter().take(HEADER_WITHIN);
        let top: Vec<_> = top.map(|record| text_row(&record.raw, &mut self.splitter)).collect();
        let (header, places) = Header::find(&top, &self.names)?;
        (self.header, self.header_row) = (header, self.ahead[places.start].number);
        self.ahead.drain(..places.end);
        self.note_rows_above(&top[..places.start]);
        self.header_spellings = top[places].iter().map(spelling).collect();
        if self.header.headings.iter().skip(MOST_COLUMNS).any(|heading| !heading.is_empty()) {
            return Err(error!(
                TooLarge,
                "the table is over the limit of {MOST_COLUMNS} columns. Remove those that are not needed"
            ));
        }
        self.header.headings.truncate(MOST_COLUMNS);
        Ok(())
    }

    fn note_rows_above(&mut self, rows: &[TextRow]) {
        let mut cells = rows.iter().flat_map(TextRow::filled).peekable();
        if cells.peek().is_none() {
            return;
        }
        let mut notice = format!("the header is row {}; the rows above it are not read", self.header_row);
        let criteria: Vec<_> =
            cells.filter(|cell| (self.names.is_input)(cell)).take(10).map(quoted).collect();
        if !criteria.is_empty() {
            notice +=
                &format!(", though they name {}. Specify those as columns or flags", join(criteria, "and"));
        }
        self.notices.push(notice);
    }

    /// The decimal mark that the options or the first rows of the `numeric` columns settle.
    pub fn decimal_mark(
        &mut self,
        options: &Options,
        numeric: impl Fn(usize) -> bool,
    ) -> Option<DecimalMark> {
        let mut cells = Vec::new();
        for record in self.ahead.iter().take(SAMPLE) {
            record.raw.each(&mut self.splitter, |cell| {
                if numeric(cell.column) && matches!(cell.stored, None | Some(Stored::Text(_))) {
                    cells.push(cell.text.to_owned());
                }
            });
        }
        options.decimal.or(DecimalMark::of(cells.iter().map(String::as_str), self.delimiter == Some(b',')))
    }

    pub fn extent(&mut self) -> Extent {
        let (mut filled, mut fewest_cells) = (Vec::new(), usize::MAX);
        for record in &self.ahead {
            let count = record.raw.each(&mut self.splitter, |cell| {
                filled.resize(filled.len().max(cell.column + 1), false);
                filled[cell.column] = true;
            });
            if matches!(record.raw, Raw::Line(_)) {
                fewest_cells = fewest_cells.min(count);
            }
        }
        Extent { filled, fewest_cells }
    }

    /// Takes out each row, of those that were read ahead, for which `label` has one. Gives its number too.
    pub fn pass_over(&mut self, label: impl Fn(&Raw, &mut Cells) -> Option<String>) -> Vec<(u64, String)> {
        let mut passed = Vec::new();
        self.ahead.retain(|record| {
            label(&record.raw, &mut self.splitter).map(|label| passed.push((record.number, label))).is_none()
        });
        passed
    }

    fn screen_ahead(&mut self) {
        let ahead = std::mem::take(&mut self.ahead);
        self.ahead = ahead.into_iter().filter_map(|record| self.screen(record)).collect();
    }

    /// None for an empty row or a repeated header. A row under a second header becomes its error.
    fn screen(&mut self, mut record: Record) -> Option<Record> {
        // A header has no numbers, or else it follows a gap or a title. This spares most rows a closer look.
        let has_figures = record.raw.has_figures();
        let follows_figures = self.last_with_figures + 1 == record.number;
        if has_figures {
            self.last_with_figures = record.number;
        }
        let is_plainly_data = has_figures && follows_figures;
        if !is_plainly_data && !matches!(record.raw, Raw::Bad(_)) {
            let row = text_row(&record.raw, &mut self.splitter);
            row.filled().next()?;
            let spelled = spelling(&row);
            if let Some(at) = self.header_spellings.iter().position(|header| *header == spelled) {
                self.second_header = self.second_header.filter(|_| at > 0);
                return None;
            }
            let other_units = row.is_of_units() && row.filled().count() > 1;
            if other_units || row.score(&self.names).is_plainly_a_header() {
                self.second_header = Some(record.number);
            }
        }
        if let Some(row) = self.second_header {
            record.raw = Raw::Bad(error!(
                Ambiguous,
                "row {row} is a second header with other columns. Put that table in a file of its own"
            ));
        }
        Some(record)
    }

    /// The next row under the header.
    pub fn next(&mut self) -> Result<Option<Record>> {
        if let Some(record) = self.ahead.pop_front() {
            return Ok(Some(record));
        }
        while let Some(record) = self.rest.as_mut().map_or(Ok(None), Records::next)? {
            if let Some(record) = self.screen(record) {
                return Ok(Some(record));
            }
        }
        Ok(None)
    }
}

/// Says which rows were passed over, each with its number and its label.
pub(crate) fn passed_over_notice(rows: &[(u64, String)], kind: &str) -> Option<String> {
    const LISTED: usize = 30;
    let named = rows.iter().take(LISTED).map(|(row, label)| format!("row {row} {}", quoted(label)));
    let more = (rows.len() > LISTED).then(|| format!("{} more", rows.len() - LISTED));
    (!rows.is_empty()).then(|| format!("passed over as {kind}: {}", join(named.chain(more), "and")))
}
