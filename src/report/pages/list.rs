//! The listings, as tables.

use std::io::{self, Write};

use serde::Serialize;

use crate::base::error::{Result, error, quoted};
use crate::base::number::Figure;
use crate::base::units::{Dimension, Units};
use crate::member::species::Species;
use crate::reference::listing::{self, describe_sizes};
use crate::reference::materials::Materials;
use crate::report::document::{Document, Table};
use crate::report::options::{Format, Report};

/// What to list.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Listing {
    /// Every species.
    Species,
    /// The grades of one species.
    Grades(Species),
    /// Every size, in these units.
    Sizes(Units),
    /// Every table.
    Tables,
}

impl Listing {
    /// The listing called `species`, `grades`, `sizes` or `tables`. Only `grades` reads `species`.
    ///
    /// # Errors
    /// If there is no such listing or species.
    pub fn named(name: &str, species: &str, materials: &Materials) -> Result<Self> {
        match name {
            "species" => Ok(Self::Species),
            "grades" => materials.species(species).map(Self::Grades),
            "sizes" => Ok(Self::Sizes(Units::Us)),
            "tables" => Ok(Self::Tables),
            _ => Err(error!(
                InvalidValue,
                "{} is no listing. Use species, grades, sizes or tables",
                quoted(name)
            )),
        }
    }

    /// Its entries, as an array of JSON.
    pub fn to_json(&self, materials: &Materials) -> String {
        let json = match self {
            Self::Species => serde_json::to_string(&listing::species(materials)),
            Self::Grades(species) => serde_json::to_string(&listing::grades(materials, species)),
            Self::Sizes(_) => serde_json::to_string(&listing::sizes()),
            Self::Tables => serde_json::to_string(&listing::tables(materials)),
        };
        json.unwrap_or_default()
    }
}

fn words(items: &[impl ToString]) -> String {
    items.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")
}

impl Report {
    /// Writes a listing of what the tables hold.
    ///
    /// # Errors
    /// If `out` cannot be written.
    pub fn write_listing(
        &self,
        listing: &Listing,
        materials: &Materials,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        match listing {
            Listing::Species => self.list(
                &listing::species(materials),
                Table::new(["Species", "Also", "Tables", "Editions"]),
                out,
                |entry| {
                    vec![
                        entry.species.to_string(),
                        words(&entry.aliases),
                        words(&entry.tables),
                        words(&entry.editions),
                    ]
                },
            ),
            Listing::Grades(species) => {
                let table = Table::new(["Grade", "Sizes", "Table", "Editions", "Status"]);
                self.list(&listing::grades(materials, species), table, out, |entry| {
                    let (grade, status) = (entry.grade.to_string(), entry.status.to_string());
                    vec![
                        grade,
                        describe_sizes(&entry.sizes),
                        entry.table.clone(),
                        words(&entry.editions),
                        status,
                    ]
                })
            }
            Listing::Sizes(units) => {
                self.list_sizes(if self.format == Format::Csv { Units::Us } else { *units }, out)
            }
            Listing::Tables => self.list(
                &listing::tables(materials),
                Table::new(["Table", "Holds", "Editions", "Source"]),
                out,
                |entry| {
                    vec![
                        entry.table.clone(),
                        entry.title.clone(),
                        words(&entry.editions),
                        entry.source.clone(),
                    ]
                },
            ),
        }
    }

    fn list_sizes(&self, units: Units, out: &mut dyn Write) -> io::Result<()> {
        use Dimension::{Area, Inertia, Length, SectionModulus};
        let columns = [("b", Length), ("d", Length), ("A", Area), ("S", SectionModulus), ("I", Inertia)];
        let columns = columns.map(|(name, dimension)| (name, units.customary(dimension)));
        let numbers = columns.iter().map(|(name, unit)| format!(">{name} ({})", unit.symbol));
        let table = Table::new(["Size".to_owned(), "Class".to_owned()].into_iter().chain(numbers));
        self.list(&listing::sizes(), table, out, |entry| {
            let [a, s, i, ..] = entry.section.properties();
            let numbers = [entry.breadth_in, entry.depth_in, a, s, i].into_iter().zip(columns).map(
                |(value, (_, unit))| {
                    if self.format == Format::Csv {
                        value.to_string()
                    } else {
                        Figure(unit.count(value)).to_string()
                    }
                },
            );
            [entry.size.to_string(), entry.class.to_string()].into_iter().chain(numbers).collect()
        })
    }

    fn list<T: Serialize>(
        &self,
        entries: &[T],
        mut table: Table,
        out: &mut dyn Write,
        row: impl Fn(&T) -> Vec<String>,
    ) -> io::Result<()> {
        match self.format {
            Format::Json => return self.json(&entries, out),
            Format::Jsonl => return entries.iter().try_for_each(|entry| self.json(entry, out)),
            _ => table.rows = entries.iter().map(row).collect(),
        }
        let mut page = Document::default();
        page.table(table);
        self.page(&page, out)
    }
}
