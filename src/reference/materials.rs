//! The user's own design values, beside the embedded ones.

use std::collections::HashMap;
use std::sync::Arc;

use super::embedded;
use super::product::row::ProductEntry;
use super::row::{Row, Terms};
use crate::base::error::{Result, error, quoted};
use crate::base::names::normalize;
use crate::member::grade::{self, Grade};
use crate::member::species::{self, Species};

/// The embedded tables, with any rows of the user's own laid over them. It is cheap to clone.
#[derive(Clone, Debug, Default)]
pub struct Materials(Option<Arc<Own>>);

#[derive(Clone, Debug, Default)]
struct Own {
    /// The name, title and source of each.
    tables: Vec<[String; 3]>,
    terms: Vec<Terms>,
    species: Vec<Species>,
    grades: Vec<Grade>,
    /// Both by normalized name.
    species_by_key: HashMap<String, Species>,
    grades_by_key: HashMap<String, Grade>,
    rows: HashMap<(Option<Species>, Option<Grade>), Vec<Row>>,
    look_alikes: Vec<LookAlike>,
    products: Vec<ProductEntry>,
}

/// A species of the user's own that may be an embedded one, misspelled.
#[derive(Clone, Debug)]
pub(super) struct LookAlike {
    pub own: Species,
    pub embedded: Species,
}

const MOST_TABLES: usize = 1000;
const MOST_PRODUCTS: usize = 1000;

impl Own {
    fn species(&mut self, name: &str) -> Species {
        let key = normalize(name);
        let add = || {
            let species = Species(species::Kind::Other(Arc::new((name.trim().to_owned(), Vec::new()))));
            self.species.push(species.clone());
            let near = Species::one_slip_from(&key);
            self.look_alikes.extend(near.map(|embedded| LookAlike { own: species.clone(), embedded }));
            species
        };
        Species::embedded(&key)
            .unwrap_or_else(|| self.species_by_key.entry(key.clone()).or_insert_with(add).clone())
    }

    fn grade(&mut self, name: &str) -> Grade {
        let key = normalize(name);
        let add = || {
            let grade = Grade(grade::Kind::Own(Arc::new(name.trim().to_owned())));
            self.grades.push(grade.clone());
            grade
        };
        Grade::embedded(&key).unwrap_or_else(|| self.grades_by_key.entry(key).or_insert_with(add).clone())
    }

    /// Adds a product to the last table. One that has an embedded name takes that name's spelling.
    fn add_product(&mut self, mut entry: ProductEntry) -> Result<()> {
        let key = normalize(&entry.grade);
        if Grade::find(&entry.grade, &|_| None).is_some_and(|grade| !grade.is_of_product()) {
            return Err(error!(
                InvalidTable,
                "{} is a grade of sawn lumber. Rename the product",
                quoted(&entry.grade)
            ));
        } else if self.products.len() >= MOST_PRODUCTS {
            return Err(error!(TooLarge, "there are over {MOST_PRODUCTS} products of your own. Remove some"));
        }
        let known = self.grades_by_key.get(&key).cloned().or_else(|| Grade::of_product(&key));
        entry.grade = known.unwrap_or_else(|| self.grade(&entry.grade)).to_string().into();
        entry.row.table = self.tables.len() as u16 - 1;
        self.products.push(entry);
        Ok(())
    }
}

impl Materials {
    /// The embedded tables alone.
    pub const fn new() -> Self {
        Self(None)
    }

    /// Lays a table of the user's own over these. It has the format of `tables/`, and results give
    /// `name` as their table. A later table overrides an earlier one.
    ///
    /// ```
    /// use latewood::{DesignValue, Grade, Materials, Member, Size};
    ///
    /// let materials = Materials::new().with_toml("mill.toml", r#"
    ///     rules = "4A"
    ///     [[species]]
    ///     name = "Mill Fir"
    ///     g = 0.45
    ///     rows = [{ grade = "No.2", size = "2 & wider", fb = 800, ft = 450, fv = 140, fc_perp = 400, fc = 1100, e = 1_300_000 }]
    /// "#)?;
    /// let joist = Member::new(materials.species("Mill Fir")?, Grade::NO_2, Size::new(2, 8)?);
    /// assert_eq!(joist.materials(&materials).lookup()?.value(DesignValue::Fb), 800.into());
    /// # Ok::<(), latewood::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the text breaks the format, is of a newer version, or has a row that fails the checks which
    /// the embedded rows pass.
    #[cfg(feature = "materials")]
    pub fn with_toml(self, name: &str, text: &str) -> Result<Self> {
        let canonical = |grade: &str| {
            Grade::embedded(&normalize(grade)).map_or(grade.to_owned(), |known| known.to_string())
        };
        let read = || {
            let mut table = super::schema::parse(text.trim_start_matches('\u{feff}'), &canonical)?;
            // Two spellings of one species are one species.
            for species in table.entries.iter_mut().filter_map(|entry| entry.species.as_mut()) {
                if let Some(known) = Species::embedded(&normalize(species)) {
                    *species = known.to_string();
                }
            }
            super::schema::refuse_overlaps(&table.entries)?;
            super::worded_limits::enforce(&mut table);
            Ok(table)
        };
        let table = read().map_err(|error: crate::base::error::Error| error.within(name))?;
        let title = table.title.or(table.name).unwrap_or_else(|| "The user's own values".to_owned());
        let source = table.source.map_or(name.to_owned(), |source| format!("{name}: {source}"));
        let rows =
            table.entries.iter().map(|entry| (entry.species.as_deref(), entry.grade.as_deref(), entry.row));
        let materials = self.with_rows([name.to_owned(), title, source], table.terms, rows)?;
        let mut own = Arc::unwrap_or_clone(materials.0.unwrap_or_default());
        table
            .products
            .into_iter()
            .try_for_each(|entry| own.add_product(entry))
            .map_err(|error| error.within(name))?;
        Ok(Self(Some(Arc::new(own))))
    }

    /// Adds a table, from its name, title and source, and rows that have been validated.
    pub(super) fn with_rows<'a>(
        self,
        table: [String; 3],
        terms: Terms,
        rows: impl IntoIterator<Item = (Option<&'a str>, Option<&'a str>, Row)>,
    ) -> Result<Self> {
        let mut own = Arc::unwrap_or_clone(self.0.unwrap_or_default());
        if own.tables.len() >= MOST_TABLES {
            return Err(error!(TooLarge, "there are over {MOST_TABLES} tables of your own. Join some"));
        }
        for (species, grade, row) in rows {
            let names = (species.map(|name| own.species(name)), grade.map(|name| own.grade(name)));
            own.rows.entry(names).or_default().push(Row { table: own.tables.len() as u16, ..row });
        }
        own.tables.push(table);
        own.terms.push(terms);
        Ok(Self(Some(Arc::new(own))))
    }

    /// Reads the name of a species, embedded or the user's own, or of a mix such as `SPF + Hem-Fir`.
    ///
    /// # Errors
    /// If the name is unknown. The message suggests near ones.
    pub fn species(&self, name: &str) -> Result<Species> {
        self.find_species(name, &mut Vec::new()).ok_or_else(|| Species::unknown(name, self.own_species()))
    }

    pub(crate) fn find_species(&self, name: &str, notes: &mut Vec<String>) -> Option<Species> {
        Species::find(name, &|key| self.0.as_ref()?.species_by_key.get(key).cloned(), notes)
    }

    /// Reads the name of a grade, embedded or the user's own.
    ///
    /// # Errors
    /// If the name is unknown. The message suggests near ones.
    pub fn grade(&self, name: &str) -> Result<Grade> {
        self.find_grade(name).ok_or_else(|| Grade::unknown(name, self.own_grades()))
    }

    pub(crate) fn find_grade(&self, name: &str) -> Option<Grade> {
        Grade::find(name, &|key| self.0.as_ref()?.grades_by_key.get(key).cloned())
    }

    pub(super) fn own_species(&self) -> &[Species] {
        self.0.as_ref().map_or(&[], |own| &own.species)
    }

    /// Those that `species` is either side of: a misspelled row also fails to replace the embedded one.
    pub(super) fn look_alikes(&self, species: &Species) -> impl Iterator<Item = &LookAlike> {
        let (all, parts) = (self.0.iter().flat_map(|own| &own.look_alikes), species.parts());
        all.filter(|pair| parts.contains(&pair.own) || parts.contains(&pair.embedded))
    }

    pub(super) fn own_grades(&self) -> &[Grade] {
        self.0.as_ref().map_or(&[], |own| &own.grades)
    }

    pub(super) fn own_rows(&self, species: Option<&Species>, grade: Option<&Grade>) -> &[Row] {
        let Some(own) = &self.0 else { return &[] };
        own.rows.get(&(species.cloned(), grade.cloned())).map_or(&[], Vec::as_slice)
    }

    pub(super) fn all_own_rows(&self) -> impl Iterator<Item = &Row> {
        self.0.iter().flat_map(|own| own.rows.values()).flatten()
    }

    pub(super) fn own_products(&self) -> &[ProductEntry] {
        self.0.as_ref().map_or(&[], |own| &own.products)
    }

    /// The name and terms of each of these tables of the user's own.
    pub(super) fn terms(
        &self,
        tables: impl IntoIterator<Item = u16>,
    ) -> impl Iterator<Item = (&str, &Terms)> {
        let tables = tables.into_iter().map(usize::from);
        tables
            .filter_map(|table| self.0.as_ref().map(|own| (own.tables[table][0].as_str(), &own.terms[table])))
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
