//! Finding the row, or the lowest of several, for one species.

use super::materials::Materials;
use super::member::Member;
use super::row::{DesignValue, Row, Rules, Sizes, StandardGrade, gravity};
use super::species_row::SpeciesRow;
use super::{embedded, spruce_pine};
use crate::base::error::Result;
use crate::member::grade::Grade;
use crate::member::size::Size;
use crate::member::species::Species;
use crate::member::stamp::{Agency, Edition, Surfaced};

/// All that picks a row, but for the species.
#[derive(Clone, Copy)]
pub(super) struct Query<'a> {
    pub materials: &'a Materials,
    pub grade: &'a Grade,
    pub size: Size,
    pub edition: Edition,
    pub agency: Option<Agency>,
    pub g: Option<u16>,
    pub surfaced: Option<Surfaced>,
}

impl<'a> Query<'a> {
    pub fn new(member: &'a Member, green: bool) -> Result<Self> {
        let g = member.specific_gravity.map(gravity).transpose();
        Ok(Self {
            agency: member.agency,
            g: g.map_err(|error| error.at("specific_gravity"))?,
            surfaced: if green { Some(Surfaced::Green) } else { member.surfaced },
            ..Self::unstamped(&member.materials, &member.grade, member.size, member.edition)
        })
    }

    pub fn unstamped(materials: &'a Materials, grade: &'a Grade, size: Size, edition: Edition) -> Self {
        Self { materials, grade, size, edition, agency: None, g: None, surfaced: None }
    }

    pub fn find(&self, species: &Species) -> Option<SpeciesRow> {
        self.visual(species, self.grade).or_else(|| self.machine(species))
    }

    fn visual(&self, species: &Species, grade: &Grade) -> Option<SpeciesRow> {
        let Some(mut found) = self.lowest(Some(species), Some(grade), 0) else {
            return self.converted(species, grade);
        };
        if self.materials.own_tables() > 0 && !found.own {
            found = self.with_own_parts(species, grade, found);
        }
        if found.row.rules == Rules::Dimension
            && found.row.like == StandardGrade::Stud
            && self.size.width() >= 8
        {
            let mut no_3 = self.lowest(Some(species), Some(&Grade::NO_3), 0)?;
            // The user's own Stud is not to be answered with an embedded row.
            no_3.origin.stud_as_no_3 = true;
            return (no_3.own || !found.own).then_some(no_3);
        }
        Some(found)
    }

    /// A combined grade is no better than the user's own row for either of its parts.
    fn with_own_parts(&self, species: &Species, grade: &Grade, embedded: SpeciesRow) -> SpeciesRow {
        let parts = super::row::parts_of(grade.name()).iter().filter_map(|part| part.parse::<Grade>().ok());
        let own =
            parts.filter_map(|part| self.lowest(Some(species), Some(&part), 0)).filter(|found| found.own);
        own.fold(embedded, |known, mut own| {
            own.lower_to(&known.row);
            own
        })
    }

    fn converted(&self, species: &Species, grade: &Grade) -> Option<SpeciesRow> {
        if *species != Species::SPRUCE_PINE || self.g.is_some() {
            return None;
        }
        let mut found = self.lowest(Some(&Species::MIXED_SOUTHERN_PINE), Some(grade), 0)?;
        found.row.psi = spruce_pine::convert(found.row.psi);
        found.row.g = 0;
        found.origin.spruce_pine = true;
        Some(found)
    }

    /// Table 4C: five values go by the grade, and Fv, Fc⊥ and G by the species and E.
    fn machine(&self, species: &Species) -> Option<SpeciesRow> {
        let mut found = self.lowest(None, Some(self.grade), 0)?;
        let e = found.row.psi[DesignValue::E as usize];
        let by_species = match self.lowest(Some(species), None, e) {
            Some(row) => row,
            None if (Self { agency: None, g: None, ..*self }).lowest(Some(species), None, e).is_some() => {
                return None;
            }
            None => {
                found.origin.visual_fallback = true;
                self.visual(species, &Grade::NO_2)?
            }
        };
        for value in [DesignValue::Fv, DesignValue::FcPerp] {
            found.row.psi[value as usize] = by_species.row.psi[value as usize];
        }
        (found.row.g, found.heaviest) = (by_species.row.g, by_species.heaviest);
        if by_species.own && !found.own {
            (found.own, found.row.table) = (true, by_species.row.table);
        }
        found.origin = found.origin.and(by_species.origin);
        Some(found)
    }

    /// The lowest of each value among the rows that match. The user's own hide the embedded ones.
    fn lowest(&self, species: Option<&Species>, grade: Option<&Grade>, e: u32) -> Option<SpeciesRow> {
        let covers = |row: &&Row| {
            row.editions & (1 << self.edition as u8) != 0
                && row.fits(self.size)
                && !matches!(row.sizes, Sizes::Stiffness(from, to) if !(from..=to).contains(&e))
        };
        let among = |rows: &[Row], table: Option<u16>| {
            let mut found: Option<SpeciesRow> = None;
            for row in rows {
                if covers(&row) && table.is_none_or(|table| table == row.table) && self.stamped(row) {
                    match &mut found {
                        Some(found) => found.lower_to(row),
                        None => found = Some(SpeciesRow::new(row, table.is_some())),
                    }
                }
            }
            found
        };
        let (own, embedded) = (self.materials.own_rows(species, grade), embedded::rows(species, grade));
        // A later file overrides an earlier one.
        match own.iter().filter(covers).map(|row| row.table).max() {
            None => among(embedded, None),
            latest => {
                let mut found = among(own, latest)?;
                found.origin.replaces_embedded = embedded.iter().any(|row| covers(&row));
                Some(found)
            }
        }
    }

    fn stamped(&self, row: &Row) -> bool {
        // Dense Structural is surfaced green only from 2 1/2 in thick.
        let thin = row.rules == Rules::DenseStructural && self.size.thickness() == 2;
        let surfaced = self.surfaced.or(thin.then_some(Surfaced::Dry));
        self.agency.is_none_or(|agency| row.agencies == 0 || row.agencies & (1 << agency as u8) != 0)
            && self.g.is_none_or(|g| row.g == 0 || row.g == g)
            && surfaced.zip(row.surfaced).is_none_or(|(stamp, row)| stamp == row)
    }
}
