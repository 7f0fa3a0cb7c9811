//! Test data for the in-grade procedure.

mod columns;
mod measured;
mod rows;
mod summary;

use std::io::Read;

use columns::Column::{self, *};
use columns::Named;
use measured::{Measured, Plain};
use rows::{Entry, Row};

use super::options::Options;
use crate::base::error::{Result, error, quoted};
use crate::base::names::join;
use crate::base::units::{Dimension, Length, Quantity, Stress, Unit, measure, number, quantity};
use crate::grading::ingrade::{Cell, Property, Specimen};

/// Reads a file of test data: a spreadsheet with a header, or one of the fixed-column files of the Forest
/// Products Laboratory's report. A period or an empty cell is a missing value.
///
/// A bare number is in inches, psi or °F; a bare MOE under 5 is in million psi. A row that cannot be read
/// is a [`Specimen`] that holds its error.
///
/// ```
/// use latewood::grading::ingrade::strength_ratios;
/// use latewood::input::{Options, TestData};
///
/// let file = "4K2011     1.489  3.396   18 20\n";
/// let specimens = TestData::new("codes.txt", &Options::new()).failure_codes(file.as_bytes())?;
/// assert_eq!(strength_ratios(&specimens).results[0].result.unwrap().round(), 46.0);
/// # Ok::<(), latewood::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct TestData {
    name: String,
    options: Options,
    notices: Vec<String>,
}

/// In `base` unless the text or its heading says otherwise.
fn amount<Q: Quantity>(text: &str, named: Named, base: &'static Unit) -> Result<Q> {
    let unit = match named {
        Named::Unit(unit) => unit,
        Named::MillionPsi => return Err(error!(WrongUnit, "million psi is for MOE. Name another unit")),
        Named::None => base,
    };
    quantity(text, Q::DIMENSION, Some(unit), None).map(Q::from_base)
}

const INCHES: &Unit = Unit::exactly("in");
const PSI: &Unit = Unit::exactly("psi");

/// The value in psi, and the psi in the unit that it was written in.
fn stress(property: Property, text: &str, named: Named) -> Result<(f64, f64)> {
    let stated = if let Named::Unit(unit) = named { Some(unit) } else { None };
    match (measure(text, stated)?, named) {
        ((psi, Some(unit)), _) if matches!(unit.dimension, Dimension::Stress | Dimension::AreaLoad) => {
            Ok((psi, unit.to_base(1.0)))
        }
        ((_, Some(_)), _) => {
            Err(error!(WrongUnit, "{} is no stress. Use psi, ksi, MPa or kPa", quoted(text)))
        }
        ((value, None), Named::MillionPsi) => Ok((value * 1e6, 1e6)),
        ((value, None), _) if property == Property::Moe && value < 5.0 => Ok((value * 1e6, 1e6)),
        ((value, None), _) => Ok((value, 1.0)),
    }
}

fn code(text: &str) -> Result<u32> {
    match number(text) {
        Ok(code) if code.fract() == 0.0 && (0.0..100.0).contains(&code) => Ok(code as u32),
        _ => Err(error!(InvalidValue, "{} is not a failure code. Write it like 17-08", quoted(text))),
    }
}

/// `property` is what a column of plain values holds, and `unit` that of any property with none named.
fn set(
    specimen: &mut Specimen,
    (column, text, named): Entry<'_>,
    property: Property,
    unit: Named,
) -> Result<()> {
    match column {
        Id => specimen.id = text.to_owned(),
        Grade => specimen.grade = Some(crate::request::value::whole(text).parse()?),
        Size => specimen.size = Some(text.parse()?),
        Thickness => specimen.thickness = Some(amount(text, named, INCHES)?),
        Width => specimen.width = Some(amount(text, named, INCHES)?),
        Span => specimen.span = Some(amount(text, named, INCHES)?),
        Moisture => specimen.moisture_content = Some(number(text.trim_end_matches('%'))?),
        Temperature => specimen.temperature = Some(amount(text, named, const { Unit::exactly("°F") })?),
        Ratio => specimen.strength_ratio = Some(number(text.trim_end_matches('%'))?),
        Extent => specimen.failure_extent = Some(code(text)?),
        Code => match text
            .split_once(['-', ' '])
            .or(text.split_at_checked(2).filter(|_| text.len() == 4 && !text.contains('.')))
        {
            Some((kind, extent)) => {
                (specimen.failure_code, specimen.failure_extent) = (Some(code(kind)?), Some(code(extent)?))
            }
            None => specimen.failure_code = Some(code(text)?),
        },
        Mor | Moe | Uts | Ucs | Value => {
            let property = column.name().parse().unwrap_or(property);
            specimen.values[property as usize] =
                Some(stress(property, text, if let Named::None = named { unit } else { named })?);
        }
        Fifth | Upper => {}
    }
    Ok(())
}

const PROPERTIES: [Column; 4] = [Mor, Moe, Uts, Ucs];

impl TestData {
    /// `name` is for messages.
    pub fn new(name: &str, options: &Options) -> Self {
        Self { name: name.to_owned(), options: options.clone(), notices: Vec::new() }
    }

    /// What the user should be told once about the file that was last read.
    pub fn notices(&self) -> &[String] {
        &self.notices
    }

    /// Opens the file, and gives the columns that it has.
    fn open<'a>(
        &mut self,
        file: impl Read + 'a,
        plain: Option<Plain>,
        wanted: Option<&str>,
        needed: &[Column],
    ) -> Result<(Measured<'a>, Vec<Column>)> {
        let measured =
            Measured::open(file, &self.options, plain, wanted).map_err(|error| error.within(&self.name))?;
        let (columns, notices) = measured.describe();
        self.notices = notices.iter().map(|notice| format!("{}: {notice}", self.name)).collect();
        match needed.iter().find(|column| !columns.contains(column)) {
            Some(column) => {
                Err(error!(MissingInput, "the file has no column for {column}. Add one").within(&self.name))
            }
            None => Ok((measured, columns)),
        }
    }

    /// Makes a `T` of each row, and notes those that are passed over.
    fn rows<T: Default>(
        &mut self,
        measured: Measured<'_>,
        used: &[Column],
        set: impl Fn(&mut T, Entry<'_>) -> Result<()>,
    ) -> Result<Vec<Row<T>>> {
        let mut rows =
            rows::read(measured, &self.options, used, set).map_err(|error| error.within(&self.name))?;
        self.notices.extend(summary::pass_over(&mut rows).map(|notice| format!("{}: {notice}", self.name)));
        if rows.is_empty() {
            return Err(error!(MissingInput, "the file has no rows of data. Add some").within(&self.name));
        }
        Ok(rows)
    }

    fn specimens(
        &mut self,
        measured: Measured<'_>,
        used: &[Column],
        property: Property,
        unit: Option<&str>,
    ) -> Result<Vec<Specimen>> {
        let unit = Named::read(unit.unwrap_or_default()).map_err(|error| error.at("unit"))?;
        let rows = self.rows(measured, used, |specimen, entry| set(specimen, entry, property, unit))?;
        let specimen = |Row { number: row, item: mut specimen, fault, .. }: Row<Specimen>| {
            if specimen.id.is_empty() {
                specimen.id = format!("row {row}");
            }
            Specimen { row: Some(row), fault, ..specimen }
        };
        Ok(rows.into_iter().map(specimen).collect())
    }

    /// Specimens with their widths and failure codes.
    ///
    /// # Errors
    /// As for each reader here: if the file cannot be read, has no data, or lacks a column or has one twice.
    pub fn failure_codes(&mut self, file: impl Read) -> Result<Vec<Specimen>> {
        const COLUMNS: &[Column] = &[Id, Thickness, Width, Code, Extent];
        let plain = Plain { columns: COLUMNS, fields: &[(1, 10), (12, 16), (18, 23), (27, 28), (30, 31)] };
        let (measured, _) = self.open(file, Some(plain), None, &[Width, Code])?;
        self.specimens(measured, COLUMNS, Property::Mor, None)
    }

    /// Specimens with their moisture contents and one property, and which that is. The header tells it,
    /// where it names just one. `unit` is that of its bare numbers.
    ///
    /// # Errors
    /// Also if the property is neither given nor told.
    pub fn moisture_contents(
        &mut self,
        file: impl Read,
        property: Option<Property>,
        unit: Option<&str>,
    ) -> Result<(Property, Vec<Specimen>)> {
        self.one_property(
            file,
            Plain { columns: &[Id, Moisture, Value], fields: &[(1, 10), (12, 16), (18, 26)] },
            property,
            unit,
        )
    }

    /// As [`moisture_contents`](Self::moisture_contents), with temperatures and any grades too.
    ///
    /// # Errors
    /// The same.
    pub fn temperatures(
        &mut self,
        file: impl Read,
        property: Option<Property>,
    ) -> Result<(Property, Vec<Specimen>)> {
        let plain = Plain {
            columns: &[Id, Moisture, Value, Temperature],
            fields: &[(1, 10), (12, 16), (18, 26), (28, 32)],
        };
        self.one_property(file, plain, property, None)
    }

    fn one_property(
        &mut self,
        file: impl Read,
        plain: Plain,
        property: Option<Property>,
        unit: Option<&str>,
    ) -> Result<(Property, Vec<Specimen>)> {
        let mut used: Vec<_> =
            plain.columns.iter().copied().filter(|column| !matches!(column, Id | Value)).collect();
        let (measured, columns) = self.open(file, Some(plain), None, &used)?;
        let named: Vec<_> = Property::ALL
            .iter()
            .copied()
            .filter(|&each| columns.contains(&PROPERTIES[each as usize]))
            .collect();
        let untold = || {
            error!(MissingInput, "the file does not tell which to adjust. Specify mor, moe, uts or ucs")
                .at("property")
        };
        let property = property.or(named.first().copied().filter(|_| named.len() == 1)).ok_or_else(untold)?;
        let column =
            [PROPERTIES[property as usize], Value].into_iter().find(|column| columns.contains(column));
        used.extend([
            Id,
            Grade,
            column.ok_or_else(|| {
                error!(MissingInput, "the file has no column for {property}. Add one").within(&self.name)
            })?,
        ]);
        Ok((property, self.specimens(measured, &used, property, unit)?))
    }

    /// Bending specimens for a [`Study`](crate::grading::ingrade::Study), from a file with a header.
    ///
    /// # Errors
    /// As for each reader here.
    pub fn bending(&mut self, file: impl Read) -> Result<Vec<Specimen>> {
        let (measured, _) = self.open(file, None, None, &[Grade, Mor])?;
        let used =
            [Id, Grade, Size, Thickness, Width, Span, Moisture, Temperature, Mor, Moe, Code, Extent, Ratio];
        self.specimens(measured, &used, Property::Mor, None)
    }

    /// Every row, or else the first fault.
    fn whole<T: Default>(
        &mut self,
        measured: Measured<'_>,
        used: &[Column],
        set: impl Fn(&mut T, Entry<'_>) -> Result<()>,
    ) -> Result<Vec<(u64, T)>> {
        let rows = self.rows(measured, used, set)?;
        let checked =
            |row: Row<T>| row.fault.map_or(Ok((row.number, row.item)), |fault| Err(fault.within(&self.name)));
        rows.into_iter().map(checked).collect()
    }

    /// The numbers on each line, or under `heading`, which a file with one column of values does not need.
    ///
    /// # Errors
    /// Also if any is not a number.
    pub fn values(&mut self, file: impl Read, heading: Option<&str>) -> Result<Vec<Option<f64>>> {
        let needed: &[Column] = if heading.is_some() { &[Value] } else { &[] };
        let (measured, mut columns) =
            self.open(file, Some(Plain { columns: &[Value], fields: &[] }), heading, needed)?;
        columns.retain(|column| {
            *column == Value || (heading.is_none() && (PROPERTIES.contains(column) || *column == Ratio))
        });
        if columns.len() != 1 {
            let found = if columns.is_empty() {
                "none is plainly the sample".to_owned()
            } else {
                format!("it could be {}", join(&columns, "or"))
            };
            return Err(error!(Ambiguous, "{found}. Specify --column with the heading of one")
                .at("column")
                .within(&self.name));
        }
        let rows = self.whole(measured, &columns, |value: &mut Option<f64>, (_, text, _)| {
            number(text.trim_end_matches('%')).map(|number| *value = Some(number))
        })?;
        Ok(rows.into_iter().map(|(_, value)| value).collect())
    }

    /// Cells for a data check: the grade, size, fifth percentile, upper limit and span of each.
    ///
    /// # Errors
    /// Also if any is missing or out of range.
    pub fn cells(&mut self, file: impl Read) -> Result<Vec<Cell>> {
        const COLUMNS: &[Column] = &[Grade, Size, Fifth, Upper, Span];
        let (measured, _) = self.open(file, Some(Plain { columns: COLUMNS, fields: &[] }), None, COLUMNS)?;
        let rows =
            self.whole(measured, COLUMNS, |(piece, limits): &mut (Specimen, [Option<Stress>; 2]), entry| {
                match entry {
                    (Fifth | Upper, text, named) => amount(text, named, PSI)
                        .map(|stress| limits[usize::from(entry.0 == Upper)] = Some(stress)),
                    _ => set(piece, entry, Property::Mor, Named::None),
                }
            })?;
        let cell = |(piece, limits): (Specimen, [Option<Stress>; 2])| -> Option<Result<Cell>> {
            let span: Length = piece.span?;
            Some(Cell::new(piece.grade?, piece.size?, span, limits[0]?, limits[1]?))
        };
        let incomplete =
            || Err(error!(MissingInput, "a cell needs all of {}. Fill them in", join(COLUMNS, "and")));
        let placed = |(row, item)| {
            cell(item)
                .unwrap_or_else(incomplete)
                .map_err(|error| error.within(format!("{}: row {row}", self.name)))
        };
        rows.into_iter().map(placed).collect()
    }
}
