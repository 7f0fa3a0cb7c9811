//! What the tables hold: species, grades, sizes and the tables themselves.
//!
//! ```
//! use latewood::{Materials, Species, listing};
//!
//! let grades = listing::grades(&Materials::new(), &Species::HEM_FIR);
//! assert!(grades.iter().any(|entry| entry.grade.name() == "No.1 & Btr"));
//! ```

use serde::Serialize;

use super::embedded;
use super::lookup::Query;
use super::materials::Materials;
use super::product::names::Listed;
use super::row::{Row, Status};
use super::species_row::Origin;
use crate::member::grade::Grade;
use crate::member::product::Product;
use crate::member::size::{Size, SizeClass};
use crate::member::species::Species;
use crate::member::stamp::Edition;

/// A species, and where it is tabulated.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct SpeciesEntry {
    /// The species.
    pub species: Species,
    /// Its trade spellings.
    pub aliases: Vec<&'static str>,
    /// The tables that have rows for it.
    pub tables: Vec<String>,
    /// The editions in which it has any row.
    pub editions: Vec<Edition>,
    /// `sawn`, `glulam` or `composite`.
    pub family: &'static str,
}

/// A grade of a species, with the sizes that share a table, editions and status.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct GradeEntry {
    /// The grade.
    pub grade: Grade,
    /// The sizes that it is tabulated for, or the stock sizes of a product.
    pub sizes: Vec<Size>,
    /// The table that they are in.
    pub table: String,
    /// The editions in which they hold.
    pub editions: Vec<Edition>,
    /// How far the rows can be trusted.
    pub status: Status,
    /// The maker of a proprietary product.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub maker: Option<String>,
    /// The number of its evaluation report.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub report: Option<String>,
}

/// A nominal size, with its dressed section on edge.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct SizeEntry {
    /// The nominal size.
    pub size: Size,
    /// Its class.
    pub class: SizeClass,
    /// The dressed breadth.
    pub breadth_in: f64,
    /// The dressed depth.
    pub depth_in: f64,
    /// The section's properties.
    #[serde(flatten)]
    pub section: crate::member::section::Section,
}

/// A table of reference design values.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct TableEntry {
    /// Its number, such as `4B`, or the name of the user's file.
    pub table: String,
    /// What it holds.
    pub title: String,
    /// The editions in which any of its rows holds.
    pub editions: Vec<Edition>,
    /// The publication that it comes from.
    pub source: String,
}

pub(super) fn every_grade(materials: &Materials) -> impl Iterator<Item = Grade> {
    Grade::all().chain(materials.own_grades().iter().cloned())
}

/// From the bits of each row.
fn editions(rows: impl Iterator<Item = u8>) -> Vec<Edition> {
    let bits = rows.fold(0, |bits, row| bits | row);
    Edition::ALL.iter().copied().filter(|&edition| bits & (1 << edition as u8) != 0).collect()
}

/// Every species of sawn lumber, the user's own last; and then glulam, LVL, PSL and LSL.
pub fn species(materials: &Materials) -> Vec<SpeciesEntry> {
    let entry = |species: Species| {
        let tabulated =
            if species == Species::SPRUCE_PINE { &Species::MIXED_SOUTHERN_PINE } else { &species };
        let mut rows: Vec<(bool, &Row)> = Vec::new();
        for grade in every_grade(materials).map(Some).chain([None]) {
            rows.extend(embedded::rows(Some(tabulated), grade.as_ref()).iter().map(|row| (false, row)));
            rows.extend(materials.own_rows(Some(&species), grade.as_ref()).iter().map(|row| (true, row)));
        }
        let mut tables: Vec<_> =
            rows.iter().map(|(own, row)| materials.table(*own, row.table)[0].to_owned()).collect();
        tables.sort();
        tables.dedup();
        let editions = editions(rows.iter().map(|(_, row)| row.editions));
        SpeciesEntry { aliases: species.aliases().collect(), tables, editions, species, family: "sawn" }
    };
    Species::all()
        .chain(materials.own_species().iter().cloned())
        .map(entry)
        .chain(Product::ALL.map(|product| product_entry(materials, product)))
        .collect()
}

fn product_entry(materials: &Materials, product: Product) -> SpeciesEntry {
    let rows = materials.rows_of(product);
    let mut tables: Vec<_> =
        rows.iter().map(|listed| materials.table(listed.own, listed.entry.row.table)[0].to_owned()).collect();
    tables.sort();
    tables.dedup();
    SpeciesEntry {
        species: Species::of_product(product),
        aliases: product.aliases().to_vec(),
        tables,
        editions: editions(rows.iter().map(|listed| listed.entry.row.editions)),
        family: if product == Product::Glulam { "glulam" } else { "composite" },
    }
}

fn product_grade(materials: &Materials, listed: Listed<'_>) -> Option<GradeEntry> {
    let (entry, given) = (listed.entry, |text: &str| (!text.is_empty()).then(|| text.to_owned()));
    Some(GradeEntry {
        grade: materials.names_of(listed).ok()?.1,
        sizes: entry.stock(),
        table: materials.table(listed.own, entry.row.table)[0].to_owned(),
        editions: editions([entry.row.editions].into_iter()),
        status: entry.row.status,
        maker: given(&entry.maker),
        report: given(&entry.report),
    })
}

/// The grades of a species or a product, or those that every species of a mix has.
pub fn grades(materials: &Materials, species: &Species) -> Vec<GradeEntry> {
    if let Some(product) = species.product() {
        return materials
            .rows_of(product)
            .into_iter()
            .filter_map(|listed| product_grade(materials, listed))
            .collect();
    }
    let mut entries: Vec<GradeEntry> = Vec::new();
    for grade in every_grade(materials) {
        let first = entries.len();
        for &edition in Edition::ALL {
            let mut groups: Vec<GradeEntry> = Vec::new();
            for size in Size::all() {
                let query = Query::unstamped(materials, &grade, size, edition);
                let Some(rows) =
                    species.parts().iter().map(|part| query.find(part)).collect::<Option<Vec<_>>>()
                else {
                    continue;
                };
                let [table, ..] = materials.table(rows[0].own, rows[0].row.table);
                let status = Origin::of(&rows).status();
                match groups.iter_mut().find(|group| group.table == table && group.status == status) {
                    Some(group) => group.sizes.push(size),
                    None => {
                        let (grade, table) = (grade.clone(), table.to_owned());
                        groups.push(GradeEntry {
                            grade,
                            sizes: vec![size],
                            table,
                            editions: vec![edition],
                            status,
                            maker: None,
                            report: None,
                        });
                    }
                }
            }
            for group in groups {
                let same = |entry: &&mut GradeEntry| {
                    (&entry.sizes, &entry.table, entry.status) == (&group.sizes, &group.table, group.status)
                };
                match entries[first..].iter_mut().find(same) {
                    Some(entry) => entry.editions.push(edition),
                    None => entries.push(group),
                }
            }
        }
    }
    entries
}

/// Every standard size.
pub fn sizes() -> Vec<SizeEntry> {
    let entry = |size: Size| {
        let section = crate::member::section::Section::dressed(size);
        SizeEntry { size, class: size.class(), breadth_in: section.b, depth_in: section.d, section }
    };
    Size::all().map(entry).collect()
}

/// Every table, the user's own last.
pub fn tables(materials: &Materials) -> Vec<TableEntry> {
    let entry = |own: bool, index: u16| {
        let [table, title, source] = materials.table(own, index).map(str::to_owned);
        let rows: Vec<&Row> =
            if own { materials.all_own_rows().collect() } else { embedded::all_rows().iter().collect() };
        let products = materials.products().filter(|listed| listed.own == own).map(|listed| listed.entry.row);
        let rows = rows
            .into_iter()
            .map(|row| (row.table, row.editions))
            .chain(products.map(|row| (row.table, row.editions)));
        TableEntry {
            table,
            title,
            source,
            editions: editions(rows.filter(|row| row.0 == index).map(|row| row.1)),
        }
    };
    let embedded = (0..embedded::tables().len() as u16).map(|index| entry(false, index));
    embedded.chain((0..materials.own_tables()).map(|index| entry(true, index))).collect()
}

/// Sizes in words: `2x2 to 4x16, Posts and Timbers`.
pub(crate) fn describe_sizes(sizes: &[Size]) -> String {
    if sizes.iter().any(|size| size.is_actual()) {
        let range = |side: fn(&Size) -> f64| {
            let (least, most) =
                (sizes.iter().map(side).fold(f64::MAX, f64::min), sizes.iter().map(side).fold(0.0, f64::max));
            if least == most { least.to_string() } else { format!("{least} to {most}") }
        };
        return format!("{} by {} in", range(|size| size.dressed().0), range(|size| size.dressed().1));
    }
    let mut parts = Vec::new();
    for &class in SizeClass::ALL {
        let of_class: Vec<Size> = sizes.iter().copied().filter(|size| size.class() == class).collect();
        let (Some(first), Some(last)) = (of_class.first(), of_class.last()) else { continue };
        let between = |size: &Size| {
            size.class() == class
                && (first..=last).contains(&size)
                && (first.width()..=last.width()).contains(&size.width())
        };
        if class != SizeClass::Dimension
            && of_class.len() == Size::all().filter(|size| size.class() == class).count()
        {
            parts.push(class.to_string());
        } else if of_class.len() > 3 && of_class.iter().copied().eq(Size::all().filter(between)) {
            parts.push(format!("{first} to {last}"));
        } else {
            parts.extend(of_class.iter().map(Size::to_string));
        }
    }
    parts.join(", ").replace("Beams and Stringers, Posts and Timbers", "5x5 and larger")
}
