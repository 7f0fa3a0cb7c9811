//! The row that a lookup found, and how.

use rust_decimal::Decimal;

use super::row::{DesignValue, Row, Status};

/// The values for one species.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SpeciesRow {
    pub row: Row,
    /// The highest specific gravity among the rows that matched, for self-weight. In thousandths.
    pub heaviest: u16,
    /// From the user's own tables.
    pub own: bool,
    pub origin: Origin,
}

/// What a reader must be told of where values came from.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Origin {
    pub lowest_of_several: bool,
    pub stud_as_no_3: bool,
    pub spruce_pine: bool,
    pub visual_fallback: bool,
    pub replaces_embedded: bool,
    pub single_source: bool,
    pub superseded: bool,
}

impl Origin {
    pub fn and(self, other: Self) -> Self {
        Self {
            lowest_of_several: self.lowest_of_several || other.lowest_of_several,
            stud_as_no_3: self.stud_as_no_3 || other.stud_as_no_3,
            spruce_pine: self.spruce_pine || other.spruce_pine,
            visual_fallback: self.visual_fallback || other.visual_fallback,
            replaces_embedded: self.replaces_embedded || other.replaces_embedded,
            single_source: self.single_source || other.single_source,
            superseded: self.superseded || other.superseded,
        }
    }

    pub fn of(rows: &[SpeciesRow]) -> Self {
        rows.iter().fold(Self::default(), |all, found| all.and(found.origin))
    }

    /// That of the least trusted row.
    pub fn status(self) -> Status {
        match self {
            Self { superseded: true, .. } => Status::Superseded,
            Self { single_source: true, .. } => Status::SingleSource,
            _ => Status::Checked,
        }
    }
}

impl SpeciesRow {
    pub(super) fn new(row: &Row, own: bool) -> Self {
        let (single_source, superseded) =
            (matches!(row.status, Status::SingleSource | Status::Conflict), row.status == Status::Superseded);
        Self {
            row: *row,
            heaviest: row.g,
            own,
            origin: Origin { single_source, superseded, ..Origin::default() },
        }
    }

    pub fn value(&self, value: DesignValue) -> Decimal {
        self.row.psi[value as usize].into()
    }

    pub(super) fn lower_to(&mut self, other: &Row) {
        let row = &mut self.row;
        self.origin.lowest_of_several |= row.psi != other.psi;
        row.psi = std::array::from_fn(|index| row.psi[index].min(other.psi[index]));
        row.g = row.g.min(other.g);
        row.surfaced = row.surfaced.max(other.surfaced);
        self.heaviest = self.heaviest.max(other.g);
        self.origin = self.origin.and(Self::new(other, self.own).origin);
    }
}
