//! What calamine does not tell of an OpenDocument workbook: its merged and percent cells, and its size before the
//! repeated rows and columns are spread out.

use std::io::BufRead;

use calamine::Dimensions;
use quick_xml::events::{BytesStart, Event};

#[derive(Clone, Default)]
pub(super) struct Marks {
    pub merged: Vec<Dimensions>,
    pub percent: Vec<Dimensions>,
}

#[derive(Default)]
pub(super) struct Survey {
    /// For each sheet in order.
    pub sheets: Vec<Marks>,
    /// The cells in the rectangles that hold each sheet's values.
    pub cells: u64,
    /// The bytes of text, with every repeat counted.
    pub text: u64,
}

fn count(element: &BytesStart<'_>, name: &str) -> u32 {
    let found = element.try_get_attribute(name).ok().flatten();
    found.and_then(|attribute| attribute.value.parse().ok()).unwrap_or(1)
}

pub(super) fn survey(content: impl BufRead) -> quick_xml::Result<Survey> {
    let (mut reader, mut buffer, mut survey) =
        (quick_xml::Reader::from_reader(content), Vec::new(), Survey::default());
    let (mut row, mut rows, mut column, mut columns) = (0_u32, 0_u32, 0_u32, 1_u32);
    let (mut height, mut width) = (0_u64, 0_u64);
    loop {
        buffer.clear();
        let mut text = 0;
        match reader.read_event_into(&mut buffer)? {
            Event::Start(element) | Event::Empty(element) => match element.name().as_ref() {
                "table:table" => {
                    survey.sheets.push(Marks::default());
                    survey.cells = survey.cells.saturating_add(height * width);
                    (row, rows, height, width) = (0, 0, 0, 0);
                }
                "table:table-row" => {
                    (row, rows, column) =
                        (row.saturating_add(rows), count(&element, "table:number-rows-repeated"), 0);
                }
                "table:table-cell" | "table:covered-table-cell" => {
                    let down = count(&element, "table:number-rows-spanned").saturating_sub(1);
                    let across = count(&element, "table:number-columns-spanned").saturating_sub(1);
                    columns = count(&element, "table:number-columns-repeated");
                    let area = |down, across| {
                        Dimensions::new(
                            (row, column),
                            (row.saturating_add(down), column.saturating_add(across)),
                        )
                    };
                    let kind = element.try_get_attribute("office:value-type").ok().flatten();
                    if let Some(marks) = survey.sheets.last_mut() {
                        marks.merged.extend((down > 0 || across > 0).then(|| area(down, across)));
                        let percent = kind.is_some_and(|kind| kind.value == "percentage");
                        marks
                            .percent
                            .extend(percent.then(|| area(rows.saturating_sub(1), columns.saturating_sub(1))));
                    }
                    column = column.saturating_add(columns);
                    let fills = |name: &str| name.contains("value") || name.contains("formula");
                    if element.attributes().flatten().any(|attribute| fills(attribute.key.as_ref())) {
                        (height, width) = (row.saturating_add(rows).into(), width.max(column.into()));
                        text = element.len() as u64 / 16;
                    }
                }
                "text:s" => text = count(&element, "text:c").into(),
                _ => {}
            },
            Event::Text(words) => text = words.trim().len() as u64,
            Event::Eof => return Ok(Survey { cells: survey.cells.saturating_add(height * width), ..survey }),
            _ => {}
        }
        survey.text = survey.text.saturating_add(text.saturating_mul(u64::from(rows) * u64::from(columns)));
    }
}
