//! The cells of one sheet of a workbook, gathered into rows as the user sees them.

use std::collections::BTreeMap;
use std::ops::Range;

use calamine::Dimensions;

use super::record::{MOST_COLUMNS, Merge, Raw, Record, Stored};
use super::source::{LARGEST_FILE, too_large};
use crate::base::error::{Error, Result, error};

const MOST_CELLS: u64 = 10_000_000;
/// The columns that a spreadsheet has.
const WIDEST: u32 = 1 << 14;

fn too_many_cells() -> Error {
    error!(TooLarge, "the sheet is over the limit of {MOST_CELLS} cells. Save the schedule as CSV")
}

/// How much has been read, since a small file can repeat one cell or one long text without end.
#[derive(Default)]
pub(super) struct Budget {
    cells: u64,
    text: u64,
}

impl Budget {
    pub fn spend(&mut self, cells: u64, bytes_each: usize) -> Result<()> {
        self.cells = self.cells.saturating_add(cells);
        self.text = self.text.saturating_add(cells.saturating_mul(bytes_each as u64));
        if self.cells > MOST_CELLS {
            Err(too_many_cells())
        } else if self.text > LARGEST_FILE as u64 {
            Err(too_large(LARGEST_FILE).within("unpacked"))
        } else {
            Ok(())
        }
    }
}

/// The cells that hold something, in the order of their columns.
#[derive(Default)]
struct Row {
    cells: Vec<(usize, Stored)>,
    merges: Vec<(usize, Merge)>,
}

impl Row {
    /// Where in `cells` these columns are.
    fn find(&self, columns: Range<usize>) -> Range<usize> {
        let at = |column| self.cells.partition_point(|(each, _)| *each < column);
        at(columns.start)..at(columns.end.max(columns.start))
    }
}

#[derive(Default)]
pub(super) struct Grid {
    rows: BTreeMap<u32, Row>,
    pub merged: Vec<Dimensions>,
    budget: Budget,
}

impl Grid {
    pub fn put(&mut self, (row, column): (u32, u32), cell: Stored) -> Result<()> {
        if column >= WIDEST {
            return Err(too_many_cells());
        }
        self.budget.spend(1, cell.text().len())?;
        let (row, column) = (self.rows.entry(row).or_default(), column as usize);
        let place = row.find(column..column + 1);
        row.cells.splice(place, [(column, cell)]);
        Ok(())
    }

    pub fn get(&mut self, (row, column): (u32, u32)) -> Option<&mut Stored> {
        let (row, column) = (self.rows.get_mut(&row)?, column as usize);
        let at = row.find(column..column + 1).next()?;
        Some(&mut row.cells[at].1)
    }

    /// A merge shows its first cell alone, though the others may still hold old values.
    fn drop_covered(&mut self, area: &Dimensions) -> Result<()> {
        let ((top, left), (bottom, right)) = (area.start, area.end);
        for (&number, row) in self.rows.range_mut(top..=bottom.max(top)) {
            self.budget.spend(1, 0)?;
            let covered = row.find(left as usize + usize::from(number == top)..right as usize + 1);
            row.cells.drain(covered);
        }
        Ok(())
    }

    /// A cell that is merged down over several members speaks for each of them.
    fn spread(&mut self, area: &Dimensions) -> Result<()> {
        let ((top, left), (bottom, right)) = (area.start, area.end);
        let Some(cell) = self.get(area.start).cloned() else { return Ok(()) };
        let rows: Vec<u32> = self.rows.range(top..=bottom.max(top)).map(|(row, _)| *row).collect();
        let from = left as usize;
        let across = (from + 1..=(right as usize).min(MOST_COLUMNS)).map(|at| (at, Merge::Across { from }));
        let merges: Vec<_> = across.chain((rows.len() > 1).then_some((from, Merge::Down))).collect();
        for row in rows {
            if row > top {
                self.put((row, left), cell.clone())?;
            }
            self.budget.spend(merges.len() as u64, 0)?;
            self.rows.entry(row).or_default().merges.extend(&merges);
        }
        Ok(())
    }

    pub fn into_records(mut self) -> Result<Vec<Record>> {
        let merged = std::mem::take(&mut self.merged);
        merged.iter().try_for_each(|area| self.drop_covered(area))?;
        self.rows.retain(|_, row| !row.cells.is_empty());
        merged.iter().try_for_each(|area| self.spread(area))?;
        let record = |(index, row): (u32, Row)| Record {
            number: u64::from(index) + 1,
            raw: Raw::Cells(row.cells, row.merges),
        };
        Ok(self.rows.into_iter().map(record).collect())
    }
}
