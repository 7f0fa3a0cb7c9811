//! The cells of one sheet of a workbook, gathered into rows as the user sees them.

use std::collections::BTreeMap;

use calamine::Dimensions;

use super::record::{MOST_COLUMNS, Merge, Raw, Record, Stored};
use super::source::{LARGEST_FILE, too_large};
use crate::base::error::{Error, Result, error};

pub(super) const MOST_CELLS: u64 = 10_000_000;

pub(super) fn too_many_cells() -> Error {
    error!(TooLarge, "it has over the limit of {MOST_CELLS} cells. Save the schedule as CSV")
}

/// A spreadsheet shows 15 digits, and what lies beyond them is noise.
pub(super) fn number(value: f64) -> String {
    format!("{value:.14e}").parse().unwrap_or(value).to_string()
}

#[derive(Default)]
pub(super) struct Grid {
    rows: BTreeMap<u32, Vec<(usize, Stored)>>,
    merges: BTreeMap<u32, Vec<(usize, Merge)>>,
    cells: u64,
    text: usize,
}

impl Grid {
    pub fn put(&mut self, (row, column): (u32, u32), cell: Option<Stored>) -> Result<()> {
        let Some(cell) = cell else { return Ok(()) };
        self.cells += 1;
        // One long string can be shared by every cell.
        self.text += if let Stored::Text(text) = &cell { text.len() } else { 0 };
        if self.cells > MOST_CELLS || column >= 1 << 14 {
            return Err(too_many_cells());
        } else if self.text > LARGEST_FILE {
            return Err(too_large(LARGEST_FILE).within("unpacked"));
        }
        self.rows.entry(row).or_default().push((column as usize, cell));
        Ok(())
    }

    /// A cell that shows 25% holds 0.25.
    pub fn show_as_percent(&mut self, area: &Dimensions) {
        let columns = area.start.1 as usize..=area.end.1 as usize;
        let cells =
            self.rows.range_mut(area.start.0..=area.end.0.max(area.start.0)).flat_map(|(_, cells)| {
                let first = cells.partition_point(|cell| cell.0 < *columns.start());
                cells.iter_mut().skip(first).take_while(|cell| columns.contains(&cell.0))
            });
        for (_, cell) in cells {
            if let Stored::Number(text) = cell
                && let Ok(share) = text.parse::<f64>()
            {
                *text = number(share * 100.0) + "%";
            }
        }
    }

    /// A cell that is merged down over several members speaks for each of them.
    pub fn spread(&mut self, area: &Dimensions) -> Result<()> {
        let ((top, left), (bottom, right)) = (area.start, area.end);
        let first = self.rows.get(&top).and_then(|cells| cells.iter().find(|cell| cell.0 == left as usize));
        let Some((_, cell)) = first.cloned() else { return Ok(()) };
        let rows: Vec<u32> = self.rows.range(top..=bottom.max(top)).map(|(row, _)| *row).collect();
        let covered =
            (left as usize + 1..=(right as usize).min(MOST_COLUMNS)).map(|column| (column, Merge::Across));
        let merges: Vec<_> =
            covered.chain((rows.len() > 1).then_some((left as usize, Merge::Down))).collect();
        for &row in &rows {
            self.put((row, left), (row > top).then(|| cell.clone()))?;
            self.merges.entry(row).or_default().extend(&merges);
            self.cells += merges.len() as u64;
            if self.cells > MOST_CELLS {
                return Err(too_many_cells());
            }
        }
        Ok(())
    }

    pub fn into_records(mut self) -> Vec<Record> {
        let record = |(row, mut cells): (u32, Vec<(usize, Stored)>)| {
            cells.sort_by_key(|cell| cell.0);
            cells.dedup_by_key(|cell| cell.0);
            Record {
                number: u64::from(row) + 1,
                raw: Raw::Cells(cells, self.merges.remove(&row).unwrap_or_default()),
            }
        };
        self.rows.into_iter().map(record).collect()
    }
}
