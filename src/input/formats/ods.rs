//! The sheets of an OpenDocument workbook. calamine tells nothing of their merged and percent cells, and fills in
//! the whole rectangle out to one stray cell.

use std::collections::HashSet;
use std::io::BufRead;

use calamine::Dimensions;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::grid::{Budget, Grid};
use super::record::Stored;
use super::shown::{number, percent};
use super::source::damaged;
use crate::base::error::Result;

pub(super) struct Table {
    pub name: String,
    pub visible: bool,
    pub grid: Grid,
}

fn attribute(element: &BytesStart<'_>, name: &str) -> Option<String> {
    let found = element.try_get_attribute(name).ok()??;
    Some(unescape(&found.value).ok()?.into_owned())
}

fn count(element: &BytesStart<'_>, name: &str) -> u32 {
    attribute(element, name).and_then(|count| count.parse().ok()).unwrap_or(1)
}

/// What a cell holds. `shown` is the text of its paragraphs, if it has any.
fn stored(cell: &BytesStart<'_>, shown: Option<String>) -> Option<Stored> {
    let get = |name| attribute(cell, name);
    let is = |kind: &str| ["office:value-type", "calcext:value-type"].map(get).contains(&Some(kind.into()));
    if is("error") {
        Some(Stored::formula_error(shown.unwrap_or_default()))
    } else if let Some(text) = get("office:value") {
        Some(match text.parse() {
            Ok(share) if is("percentage") => percent(share),
            Ok(value) => Stored::styled(number(value), shown.unwrap_or_default()),
            Err(_) => Stored::Text(text),
        })
    } else if let Some(moment) = get("office:date-value").or_else(|| get("office:time-value")) {
        Some(Stored::date(moment))
    } else if let Some(flag) = get("office:boolean-value") {
        Some(Stored::Text(flag.to_lowercase()))
    } else {
        let text = get("office:string-value").or(shown).map(Stored::Text);
        text.or_else(|| (get("table:formula").is_some() && !is("string")).then(Stored::no_result))
    }
}

struct Content<R> {
    reader: quick_xml::Reader<R>,
    budget: Budget,
    tables: Vec<Table>,
    /// The place of the next cell, and how many rows its row stands for.
    row: u32,
    column: u32,
    rows: u32,
}

impl<R: BufRead> Content<R> {
    fn event<'b>(&mut self, buffer: &'b mut Vec<u8>) -> Result<Event<'b>> {
        buffer.clear();
        self.reader.read_event_into(buffer).map_err(damaged)
    }

    /// Reads to the end of a cell, and gives the text of its paragraphs. Those of a comment lie deeper.
    fn paragraphs(&mut self) -> Result<Option<String>> {
        let (mut lines, mut buffer) = (Vec::<String>::new(), Vec::new());
        let (mut depth, mut in_paragraph) = (0_usize, false);
        loop {
            let text = match self.event(&mut buffer)? {
                Event::Start(element) => {
                    if depth == 0 {
                        in_paragraph = element.name().as_ref() == "text:p";
                        lines.extend(in_paragraph.then(String::new));
                    }
                    depth += 1;
                    self.white_space(&element)?
                }
                Event::End(_) if depth == 0 => return Ok((!lines.is_empty()).then(|| lines.join("\n"))),
                Event::End(_) => {
                    depth -= 1;
                    continue;
                }
                Event::Text(text) => text.xml10_content().into_owned(),
                Event::GeneralRef(name) => unescape(&format!("&{};", &*name)).map_err(damaged)?.into_owned(),
                Event::Eof => return Err(damaged("a cell does not end")),
                _ => continue,
            };
            if let Some(line) = lines.last_mut().filter(|_| in_paragraph && depth > 0) {
                *line += &text;
            }
        }
    }

    fn white_space(&mut self, element: &BytesStart<'_>) -> Result<String> {
        Ok(match element.name().as_ref() {
            "text:s" => {
                let spaces = count(element, "text:c") as usize;
                self.budget.spend(1, spaces)?;
                " ".repeat(spaces)
            }
            "text:tab" => "\t".into(),
            "text:line-break" => "\n".into(),
            _ => String::new(),
        })
    }

    fn cell(&mut self, element: &BytesStart<'_>) -> Result<()> {
        let (cell, top, left) = (stored(element, self.paragraphs()?), self.row, self.column);
        let columns = count(element, "table:number-columns-repeated");
        self.column = left.saturating_add(columns);
        let Some(Table { grid, .. }) = self.tables.last_mut() else { return Ok(()) };
        let last = |first: u32, span| first.saturating_add(count(element, span).saturating_sub(1));
        let end = (last(top, "table:number-rows-spanned"), last(left, "table:number-columns-spanned"));
        grid.merged.extend((end != (top, left)).then(|| Dimensions::new((top, left), end)));
        let Some(cell) = cell.filter(|_| columns > 0) else { return Ok(()) };
        self.budget.spend(u64::from(self.rows) * u64::from(columns), cell.text().len())?;
        for row in top..top.saturating_add(self.rows) {
            (left..self.column).try_for_each(|column| grid.put((row, column), cell.clone()))?;
        }
        Ok(())
    }
}

/// The tables of `content.xml`.
pub(super) fn tables(content: impl BufRead) -> Result<Vec<Table>> {
    let mut reader = quick_xml::Reader::from_reader(content);
    reader.config_mut().expand_empty_elements = true;
    let mut content =
        Content { reader, budget: Budget::default(), tables: Vec::new(), row: 0, column: 0, rows: 0 };
    let (mut buffer, mut style, mut hidden_styles) = (Vec::new(), None, HashSet::new());
    loop {
        let element = match content.event(&mut buffer)? {
            Event::Start(element) => element,
            Event::Eof => return Ok(content.tables),
            _ => continue,
        };
        let get = |name| attribute(&element, name);
        match element.name().as_ref() {
            "style:style" => style = get("style:name"),
            "style:table-properties" if get("table:display").as_deref() == Some("false") => {
                hidden_styles.extend(style.take());
            }
            "table:table" => {
                let visible = !get("table:style-name").is_some_and(|style| hidden_styles.contains(&style));
                let name = get("table:name").unwrap_or_default();
                content.tables.push(Table { name, visible, grid: Grid::default() });
                (content.row, content.rows) = (0, 0);
            }
            "table:table-row" => {
                (content.row, content.column) = (content.row.saturating_add(content.rows), 0);
                content.rows = count(&element, "table:number-rows-repeated");
            }
            "table:table-cell" | "table:covered-table-cell" => content.cell(&element)?,
            _ => {}
        }
    }
}
