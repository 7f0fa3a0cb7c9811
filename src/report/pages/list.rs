//! The listings, as tables.

use std::io::{self, Write};

use serde::Serialize;

use crate::base::error::{Result, error, quoted};
use crate::base::number::Figure;
use crate::base::units::{Dimension, Units};
use crate::member::species::Species;
use crate::member::stamp::Edition;
use crate::reference::listing::{self, GradeEntry, describe_sizes};
use crate::reference::materials::Materials;
use crate::report::document::{Document, Table};
use crate::report::options::{Format, Report};

/// What to list.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Listing {
    /// Every species.
    Species,
    /// The grades of one species. A table for people has each once, for the current edition; JSON and CSV have
    /// every edition's.
    Grades(Species),
    /// Every size, in these units.
    Sizes(Units),
    /// Every table.
    Tables,
    /// The grades of one species in one edition.
    GradesIn(Species, Edition),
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
            Self::GradesIn(species, edition) => {
                serde_json::to_string(&grades_in(materials, species, *edition))
            }
            Self::Sizes(_) => serde_json::to_string(&listing::sizes()),
            Self::Tables => serde_json::to_string(&listing::tables(materials)),
        };
        json.unwrap_or_default()
    }
}

fn words(items: &[impl ToString]) -> String {
    items.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")
}

fn grades_in(materials: &Materials, species: &Species, edition: Edition) -> Vec<GradeEntry> {
    let mut entries = listing::grades(materials, species);
    entries.retain(|entry| entry.editions.contains(&edition));
    entries
}

/// A grade's one row, from its entry for each table and status.
fn grade_row(entries: &[GradeEntry]) -> Vec<String> {
    let mut sizes: Vec<_> = entries.iter().flat_map(|entry| entry.sizes.iter().copied()).collect();
    sizes.sort();
    let source = |entry: &GradeEntry| match &entry.maker {
        Some(maker) => words(&[maker].into_iter().chain(&entry.report).collect::<Vec<_>>()),
        None => entry.table.clone(),
    };
    let mut sources: Vec<_> = entries.iter().map(source).collect();
    sources.dedup();
    let status = match entries.iter().all(|entry| entry.status == entries[0].status) {
        true => entries[0].status.to_string(),
        false => words(
            &entries.iter().map(|entry| format!("{} {}", entry.table, entry.status)).collect::<Vec<_>>(),
        ),
    };
    vec![entries[0].grade.to_string(), describe_sizes(&sizes), words(&sources), status]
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
            Listing::Grades(species) if self.is_for_programs() => {
                self.list_grades(&listing::grades(materials, species), out)
            }
            Listing::Grades(species) => {
                self.write_listing(&Listing::GradesIn(species.clone(), Edition::default()), materials, out)
            }
            Listing::GradesIn(species, edition) if self.is_for_programs() => {
                self.list_grades(&grades_in(materials, species, *edition), out)
            }
            Listing::GradesIn(species, edition) => {
                let (entries, mut page) = (grades_in(materials, species, *edition), Document::default());
                let mut table = Table::new(["Grade", "Sizes", "Source", "Status"]);
                table.rows = entries.chunk_by(|a, b| a.grade == b.grade).map(grade_row).collect();
                page.table(table);
                page.text(match species.product() {
                    _ if entries.is_empty() => format!("{species} has no grade in the {edition} edition."),
                    None => format!("{species} in the {edition} Supplement. For another, specify --edition."),
                    Some(_) => {
                        "Sizes are the actual ones that `size` tries. Any other can be checked.".to_owned()
                    }
                });
                self.page(&page, out)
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

    fn is_for_programs(&self) -> bool {
        matches!(self.format, Format::Json | Format::Jsonl | Format::Csv | Format::Xlsx)
    }

    fn list_grades(&self, entries: &[GradeEntry], out: &mut dyn Write) -> io::Result<()> {
        self.list(entries, Table::new(["Grade", "Sizes", "Table", "Editions", "Status"]), out, |entry| {
            let (grade, status) = (entry.grade.to_string(), entry.status.to_string());
            vec![grade, describe_sizes(&entry.sizes), entry.table.clone(), words(&entry.editions), status]
        })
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
