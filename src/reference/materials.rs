//! The user's own design values, beside the embedded ones.

use std::sync::Arc;

use super::embedded;
use super::row::Row;
use crate::error::Result;
use crate::lumber::grade::Grade;
use crate::lumber::species::Species;

/// The embedded tables, with any rows of the user's own laid over them. It is cheap to clone.
#[derive(Clone, Debug, Default)]
pub struct Materials(Option<Arc<Own>>);

#[derive(Clone, Debug, Default)]
struct Own {
    /// The name, title and source of each.
    tables: Vec<[String; 3]>,
    species: Vec<Species>,
    grades: Vec<Grade>,
    rows: Vec<(Option<Species>, Option<Grade>, Vec<Row>)>,
}

impl Materials {
    /// The embedded tables alone.
    #[inline]
    pub const fn new() -> Self {
        Self(None)
    }

    /// Reads the name of a species, embedded or the user's own, or of a mix such as `SPF + Hem-Fir`.
    ///
    /// # Errors
    /// If the name is unknown. The message suggests near ones.
    pub fn species(&self, name: &str) -> Result<Species> {
        Species::among(name, self.own_species())
    }

    /// Reads the name of a grade, embedded or the user's own.
    ///
    /// # Errors
    /// If the name is unknown. The message suggests near ones.
    pub fn grade(&self, name: &str) -> Result<Grade> {
        Grade::among(name, self.own_grades())
    }

    pub(super) fn own_species(&self) -> &[Species] {
        self.0.as_ref().map_or(&[], |own| &own.species)
    }

    pub(super) fn own_grades(&self) -> &[Grade] {
        self.0.as_ref().map_or(&[], |own| &own.grades)
    }

    #[inline]
    pub(super) fn own_rows(&self, species: Option<&Species>, grade: Option<&Grade>) -> &[Row] {
        let Some(own) = &self.0 else { return &[] };
        let found = own.rows.iter().find(|entry| (entry.0.as_ref(), entry.1.as_ref()) == (species, grade));
        found.map_or(&[], |entry| &entry.2)
    }

    pub(super) fn all_own_rows(&self) -> impl Iterator<Item = &Row> {
        self.0.iter().flat_map(|own| &own.rows).flat_map(|entry| &entry.2)
    }

    pub(super) fn own_tables(&self) -> u16 {
        self.0.as_ref().map_or(0, |own| own.tables.len() as u16)
    }

    /// The name, title and source of a table.
    pub(super) fn table(&self, own: bool, index: u16) -> [&str; 3] {
        match &self.0 {
            Some(mine) if own => mine.tables[usize::from(index)].each_ref().map(String::as_str),
            _ => embedded::tables()[usize::from(index)],
        }
    }
}
