//! A number that its own comma split in two, in a file with commas between its cells.

use crate::input::columns::column::{Column, Own};
use crate::input::formats::record::Cell;

/// How many cells a line should have.
#[derive(Clone, Copy, Default)]
pub(super) struct Widths {
    pub header: usize,
    /// Among the first rows.
    pub fewest: usize,
}

/// Digits in a numeric column, and more digits in the next.
#[derive(Clone, Copy)]
struct Suspect {
    column: usize,
    /// The number was split if its line has more cells than this.
    most_cells: usize,
}

/// Watches the cells of one line go by.
#[derive(Default)]
pub(super) struct Watch {
    after_digits: Option<usize>,
    suspect: Option<Suspect>,
}

impl Watch {
    pub fn see(&mut self, cell: Cell<'_>, column: Option<&Column>, widths: Widths) {
        let digits = cell.text.bytes().take_while(u8::is_ascii_digit).count();
        let all_digits = digits == cell.text.len();
        if self.after_digits == Some(cell.column) && digits > 0 {
            let suspect = |most_cells| Some(Suspect { column: cell.column - 1, most_cells });
            self.suspect = match digits {
                // Where other rows stop short of the notes, a full row is no proof that nothing slipped.
                3 if all_digits && column.is_some_and(|column| matches!(column.own, Own::Free)) => {
                    suspect(widths.fewest.min(widths.header))
                }
                // Thousands are a surer sign than decimals, which any number in the next cell could be.
                3 => suspect(widths.header),
                _ => self.suspect.or(suspect(widths.fewest.max(widths.header))),
            };
        }
        self.after_digits = (all_digits && column.is_some_and(Column::is_numeric)).then_some(cell.column + 1);
    }

    /// The column of the number that was split, in a line of so many cells.
    pub fn split(&self, cells: usize) -> Option<usize> {
        self.suspect.filter(|suspect| cells > suspect.most_cells).map(|suspect| suspect.column)
    }
}
