//! The TOML format of `tables/`. The build script and the user's own tables both come through here.

use std::collections::{HashMap, HashSet};

use serde::Deserialize;

use super::product::row::ProductEntry;
use super::product::schema::WrittenProduct;
use super::row::{DesignValue, Psi, Row, Rules, Sizes, StandardGrade, Status, Terms, check_name, gravity};
use crate::base::error::{Error, Result, error, quoted};
use crate::base::names::normalize;
use crate::member::size::Size;
use crate::member::stamp::{Agency, Edition};

/// The newest version of the format.
const VERSION: i64 = 1;

/// Declares a level of the file, with the keys that a row inherits from the levels above it.
macro_rules! level {
    ($type:ident { $($(#[$attribute:meta])* $field:ident: $kind:ty,)* }) => {
        #[derive(Deserialize)]
        #[serde(deny_unknown_fields)]
        struct $type {
            $($(#[$attribute])* $field: $kind,)*
            rules: Option<String>,
            editions: Option<Vec<Year>>,
            status: Option<String>,
            agency: Option<Agencies>,
            g: Option<f64>,
        }

        impl $type {
            fn over<'a>(&'a self, above: Inherited<'a>) -> Inherited<'a> {
                Inherited {
                    rules: self.rules.as_deref().or(above.rules),
                    editions: self.editions.as_deref().or(above.editions),
                    status: self.status.as_deref().or(above.status),
                    agency: self.agency.as_ref().or(above.agency),
                    g: self.g.or(above.g),
                }
            }
        }
    };
}

level!(File {
    #[serde(rename = "version")]
    _version: Option<i64>,
    table: Option<String>,
    title: Option<String>,
    source: Option<String>,
    #[serde(default)]
    warnings: Vec<String>,
    #[serde(default)]
    not_for: Vec<String>,
    breadth_in: Option<f64>,
    depth_in: Option<f64>,
    #[serde(default)]
    species: Vec<SpeciesBlock>,
    #[serde(default)]
    machine_grades: Vec<MachineGrade>,
    #[serde(default)]
    products: Vec<WrittenProduct>,
});

level!(SpeciesBlock {
    name: String,
    #[serde(default)]
    rows: Vec<FullRow>,
    #[serde(default)]
    machine_rows: Vec<MachineRow>,
});

level!(FullRow {
    grade: String,
    size: String,
    fb: Psi,
    ft: Psi,
    fv: Psi,
    fc_perp: Psi,
    fc: Psi,
    e: Psi,
    emin: Option<Psi>,
    surfaced: Option<String>,
    like: Option<String>,
});

level!(MachineGrade { grade: String, fb: Psi, ft: Psi, fc: Psi, e: Psi, emin: Option<Psi>, });

level!(MachineRow { fv: Psi, fc_perp: Psi, e_from: Psi, e_to: Option<Psi>, });

#[derive(Deserialize)]
#[serde(untagged, expecting = "a year, such as 2024")]
enum Year {
    Number(u32),
    Text(String),
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "an agency or a list of them, such as [\"WWPA\"]")]
enum Agencies {
    One(String),
    Several(Vec<String>),
}

#[derive(Clone, Copy, Default)]
struct Inherited<'a> {
    rules: Option<&'a str>,
    editions: Option<&'a [Year]>,
    status: Option<&'a str>,
    agency: Option<&'a Agencies>,
    g: Option<f64>,
}

impl Inherited<'_> {
    fn rules(&self) -> Result<Rules> {
        let missing = || {
            let all = crate::base::names::join(Rules::ALL.iter().map(|rules| quoted(rules.name())), "or");
            error!(
                InvalidTable,
                "the table does not say which size and wet-service rules it follows. Set rules to {all}"
            )
        };
        self.rules.ok_or_else(missing)?.parse().map_err(|error: Error| error.at("rules"))
    }

    fn editions(&self) -> Result<u8> {
        let mut editions = if self.editions.is_some() { 0 } else { u8::MAX };
        for year in self.editions.unwrap_or_default() {
            let edition: Result<Edition> = match year {
                Year::Number(year) => year.to_string().parse(),
                Year::Text(year) => year.parse(),
            };
            editions |= 1 << edition.map_err(|error| error.at("editions"))? as u8;
        }
        if editions == 0 {
            return Err(error!(
                InvalidTable,
                "editions is empty. Remove editions for a row that applies to all"
            ));
        }
        Ok(editions)
    }

    fn status(&self) -> Result<Status> {
        self.status.map_or(Ok(Status::Checked), str::parse).map_err(|error| error.at("status"))
    }

    fn row(&self, psi: [u32; 7], sizes: Sizes, rules: Rules, needs_g: bool) -> Result<Row> {
        let editions = self.editions()?;
        let mut agencies = 0;
        for name in match self.agency {
            Some(Agencies::One(name)) => std::slice::from_ref(name),
            Some(Agencies::Several(names)) => names,
            None => &[],
        } {
            agencies |= 1 << name.parse::<Agency>().map_err(|error| error.at("agency"))? as u8;
        }
        let g = match self.g {
            _ if !needs_g => 0,
            Some(g) => gravity(g)?,
            None => {
                return Err(error!(
                    InvalidTable,
                    "the row has no specific gravity. Specify g, as in g = 0.50"
                ));
            }
        };
        let status = self.status()?;
        let (like, surfaced) = (StandardGrade::Unknown, None);
        Ok(Row {
            psi,
            g,
            sizes,
            rules,
            like,
            editions,
            agencies,
            surfaced,
            status,
            derived_emin: false,
            table: 0,
        })
    }
}

/// A file, checked and flattened.
pub(crate) struct Table {
    pub name: Option<String>,
    pub title: Option<String>,
    pub source: Option<String>,
    pub terms: Terms,
    pub entries: Vec<Entry>,
    pub products: Vec<ProductEntry>,
}

/// A row under one name. A machine grade has no species, and a species' machine row no grade.
pub(crate) struct Entry {
    pub species: Option<String>,
    pub grade: Option<String>,
    pub row: Row,
}

/// Refuses a TOML file from a later release, before its unknown keys can confuse the message.
pub(crate) fn check_version(version: Option<&toml::Value>) -> Result<()> {
    match version.map(toml::Value::as_integer) {
        None | Some(Some(1..=VERSION)) => Ok(()),
        Some(Some(version)) if version > VERSION => Err(error!(
            InvalidFile,
            "the file is format version {version}, and this release reads up to version {VERSION}. Use a newer \
             latewood"
        )),
        _ => Err(error!(
            InvalidFile,
            "version is not one that exists. Write version = {VERSION} with no quotes, or remove version"
        )),
    }
}

/// A fault in TOML, with its line.
pub(crate) fn at_line(text: &str, fault: &toml::de::Error) -> String {
    let before = fault.span().and_then(|span| text.get(..span.start)).unwrap_or_default();
    format!(
        "line {}: {}",
        before.matches('\n').count() + 1,
        fault.message().replace("expected f64", "expected a number with no quotes")
    )
}

/// Reads a file. `canonical` turns a trade spelling of a grade into the name that the tables print.
pub(crate) fn parse(text: &str, canonical: &dyn Fn(&str) -> String) -> Result<Table> {
    #[derive(Deserialize)]
    struct Versioned {
        version: Option<toml::Value>,
    }
    let malformed = |fault| error!(InvalidTable, "{}", at_line(text, &fault));
    check_version(toml::from_str::<Versioned>(text).map_err(malformed)?.version.as_ref())?;
    let file: File = toml::from_str(text).map_err(malformed)?;
    let top = file.over(Inherited::default());
    let mut entries = Vec::new();
    let mut add = |species: Option<&str>, grade: Option<&str>, place: String, row: Result<Row>| {
        let row = row.map_err(|fault| error!(InvalidTable, "{place}: {fault}"))?;
        for name in [species, grade].into_iter().flatten() {
            check_name(name, Some(name) == species).map_err(|fault| fault.within(&place))?;
        }
        let grades =
            grade.map_or(vec![None], |grade| answers_to(canonical(grade)).into_iter().map(Some).collect());
        let species = species.map(|name| name.trim().to_owned());
        entries.extend(grades.into_iter().map(|grade| Entry { species: species.clone(), grade, row }));
        Ok(())
    };
    for block in &file.species {
        let (above, species) = (block.over(top), quoted(&block.name));
        for row in &block.rows {
            let place = format!("{species} {} {}", quoted(&row.grade), quoted(&row.size));
            add(Some(&block.name), Some(&row.grade), place, full_row(row, row.over(above), canonical))?;
        }
        for row in &block.machine_rows {
            let place = format!("{species} from E = {}", row.e_from.0);
            add(Some(&block.name), None, place, machine_row(row, row.over(above)))?;
        }
    }
    for grade in &file.machine_grades {
        add(None, Some(&grade.grade), quoted(&grade.grade), machine_grade(grade, grade.over(top)))?;
    }
    let products = products(&file.products, top)?;
    if entries.is_empty() && products.is_empty() {
        return Err(error!(
            InvalidTable,
            "the file has no rows. Add a [[species]] with a name and rows, or [[products]]"
        ));
    }
    refuse_overlaps(&entries)?;
    Ok(Table {
        terms: terms(&file, &entries)?,
        name: file.table,
        title: file.title,
        source: file.source,
        entries,
        products,
    })
}

fn products(written: &[WrittenProduct], top: Inherited<'_>) -> Result<Vec<ProductEntry>> {
    let mut seen = HashSet::new();
    let read = |given: &WrittenProduct| {
        let status = Inherited { status: given.status.as_deref().or(top.status), ..top }.status()?;
        let entry = given.entry(top.editions()?, status, top.g)?;
        match seen.insert((entry.row.product, normalize(&entry.grade))) {
            true => Ok(entry),
            false => Err(error!(InvalidTable, "two rows have this grade. Remove or rename one")),
        }
    };
    let read_all = written.iter().zip(written.iter().map(read));
    read_all
        .map(|(given, entry)| {
            entry.map_err(|fault| error!(InvalidTable, "{}: {fault}", quoted(&given.grade)))
        })
        .collect()
}

fn terms(file: &File, entries: &[Entry]) -> Result<Terms> {
    let not_for = file.not_for.iter().map(|name| name.parse()).collect::<Result<_>>();
    let not_for = not_for.map_err(|fault| error!(InvalidTable, "not_for: {fault}"))?;
    let actual = [file.breadth_in, file.depth_in];
    if actual != [None; 2] && !file.products.is_empty() {
        return Err(error!(
            InvalidTable,
            "breadth_in and depth_in are for sawn lumber. Remove them, and use widths and depths"
        ));
    }
    for Entry { row, .. } in entries.iter().filter(|_| actual != [None; 2]) {
        let fits = |given: Option<f64>, nominal| {
            given.is_none_or(|side| (0.25..=f64::from(nominal) + 0.5).contains(&side))
        };
        match row.sizes {
            Sizes::One(thickness, width)
                if row.sizes == entries[0].row.sizes
                    && fits(actual[0], thickness)
                    && fits(actual[1], width) => {}
            _ => {
                return Err(error!(
                    InvalidTable,
                    "breadth_in and depth_in are of one piece. Specify every row one size, such as \"8x16\", that they are at most 1/2 in over"
                ));
            }
        }
    }
    Ok(Terms { warnings: file.warnings.clone(), not_for, actual })
}

/// A combined row answers to both of its grades, and to its own name.
fn answers_to(grade: String) -> Vec<String> {
    let parts = super::row::parts_of(&grade);
    parts.iter().map(|part| part.to_string()).chain([grade]).collect()
}

fn full_row(given: &FullRow, inherited: Inherited<'_>, canonical: &dyn Fn(&str) -> String) -> Result<Row> {
    let rules = inherited.rules()?;
    let psi =
        [given.fb, given.ft, given.fv, given.fc_perp, given.fc, given.e, given.emin.unwrap_or_default()]
            .map(|psi| psi.0);
    let mut row = inherited.row(psi, Sizes::read(&given.size, rules)?, rules, true)?;
    row.derived_emin = given.emin.is_none();
    row.surfaced = given.surfaced.as_deref().map(str::parse).transpose()?;
    row.like = StandardGrade::of(&canonical(given.like.as_ref().unwrap_or(&given.grade)));
    if given.like.is_some() && row.like == StandardGrade::Unknown {
        return Err(error!(InvalidTable, "like must name a standard visual grade, such as \"No.2\""));
    }
    row.validate(DesignValue::ALL)?;
    Ok(row)
}

fn machine_grade(given: &MachineGrade, inherited: Inherited<'_>) -> Result<Row> {
    use DesignValue::{E, Emin, Fb, Fc, Ft};
    let rules = inherited.rules()?;
    if !rules.is_machine() {
        return Err(error!(InvalidTable, "a machine grade has rules = \"MSR\" or \"MEL\""));
    }
    let psi = [given.fb, given.ft, Psi(0), Psi(0), given.fc, given.e, given.emin.unwrap_or_default()]
        .map(|psi| psi.0);
    let mut row = inherited.row(psi, Sizes::Widths(2, 16), rules, false)?;
    row.derived_emin = given.emin.is_none();
    row.validate(&[Fb, Ft, Fc, E, Emin])?;
    Ok(row)
}

fn machine_row(given: &MachineRow, inherited: Inherited<'_>) -> Result<Row> {
    let to = given.e_to.map_or(u32::MAX, |to| to.0);
    if given.e_from.0 > to {
        return Err(error!(InvalidTable, "e_to is below e_from. Swap them"));
    }
    let psi = [0, 0, given.fv.0, given.fc_perp.0, 0, 0, 0];
    let mut row = inherited.row(psi, Sizes::Stiffness(given.e_from.0, to), Rules::Msr, true)?;
    row.validate(&[DesignValue::Fv, DesignValue::FcPerp])?;
    Ok(row)
}

/// Two rows may cover one piece only where its stamp can tell them apart.
pub(crate) fn refuse_overlaps<'a>(entries: impl IntoIterator<Item = &'a Entry>) -> Result<()> {
    let mut seen: HashMap<_, Vec<&Row>> = HashMap::new();
    for Entry { species, grade, row } in entries {
        let earlier = seen.entry([species, grade].map(|name| name.as_deref().map(normalize))).or_default();
        let overlaps = |other: &&Row| {
            // The stamp of a machine grade may also state its Ft, as 1950f-1.9E does.
            let ft = |row: &Row| row.rules.is_machine().then_some(row.psi[DesignValue::Ft as usize]);
            let same_stamp = (row.g, row.surfaced, ft(row)) == (other.g, other.surfaced, ft(other))
                && (row.agencies & other.agencies != 0 || row.agencies == 0 || other.agencies == 0);
            same_stamp
                && row.editions & other.editions != 0
                && match (row.sizes, other.sizes) {
                    (Sizes::Stiffness(a, b), Sizes::Stiffness(c, d)) => a <= d && c <= b,
                    _ => Size::all().any(|size| row.fits(size) && other.fits(size)),
                }
        };
        if earlier.iter().any(overlaps) {
            let name =
                [species, grade].into_iter().flatten().map(|name| quoted(name)).collect::<Vec<_>>().join(" ");
            return Err(error!(
                InvalidTable,
                "{name}: two rows cover the same piece. Remove one, or narrow its size"
            ));
        }
        earlier.push(row);
    }
    Ok(())
}
