//! A specimen, and the result of one step for each of many.

use std::fmt;

use serde::{Serialize, Serializer};

use crate::base::error::{Error, Result};
use crate::base::names::{choices, join};
use crate::base::notes::Notes;
use crate::base::number::within;
use crate::base::setters::setters;
use crate::base::units::{Length, Stress, Temperature};
use crate::member::grade::Grade;
use crate::member::size::Size;

choices! {
    /// What a test measures.
    Property {
        /// Modulus of rupture.
        Mor = "mor",
        /// Modulus of elasticity.
        Moe = "moe",
        /// Ultimate tensile stress.
        Uts = "uts",
        /// Ultimate compressive stress.
        Ucs = "ucs",
    }
}

/// One tested piece. What is not set is missing, and never zero.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Specimen {
    pub(crate) id: String,
    pub(crate) row: Option<u64>,
    pub(crate) grade: Option<Grade>,
    pub(crate) size: Option<Size>,
    pub(crate) thickness: Option<Length>,
    pub(crate) width: Option<Length>,
    pub(crate) span: Option<Length>,
    pub(crate) moisture_content: Option<f64>,
    pub(crate) temperature: Option<Temperature>,
    pub(crate) failure_code: Option<u32>,
    pub(crate) failure_extent: Option<u32>,
    pub(crate) strength_ratio: Option<f64>,
    /// By [`Property`], each with the psi in the unit that its result is given in.
    pub(crate) values: [Option<(f64, f64)>; 4],
    /// Why its row could not be read.
    pub(crate) fault: Option<Error>,
}

impl Specimen {
    /// A specimen of which nothing is known yet.
    pub fn new(id: &str) -> Self {
        Self { id: id.to_owned(), ..Self::default() }
    }

    setters! {
        /// Its grade.
        grade: Grade,
        /// Its nominal size. The default is the one nearest to its thickness and width.
        size: Size,
        /// Its thickness when tested.
        thickness: Length,
        /// Its width when tested.
        width: Length,
        /// The span of the test.
        span: Length,
        /// In percent, by oven or as the meter read.
        moisture_content: f64,
        /// That of the wood when tested.
        temperature: Temperature,
        /// The XX of its failure code XX-YY (ASTM D4761).
        failure_code: u32,
        /// The YY of that code.
        failure_extent: u32,
        /// Its strength ratio in percent, in place of a failure code.
        strength_ratio: f64,
    }

    /// A measured property.
    pub fn with(mut self, property: Property, value: Stress) -> Self {
        self.values[property as usize] = Some((value.to_psi(), 1.0));
        self
    }

    pub(super) fn value(&self, property: Property) -> Result<Option<(f64, f64)>> {
        let checked = |(value, unit): (f64, f64)| {
            within(property.name(), value, 1e-3, 1e8, "").map(|value| (value, unit))
        };
        self.values[property as usize].map(checked).transpose()
    }

    pub(super) fn moisture(&self) -> Result<Option<f64>> {
        self.moisture_content.map(|percent| within("moisture_content", percent, 1.0, 300.0, "%")).transpose()
    }

    pub(super) fn fahrenheit(&self) -> Result<Option<f64>> {
        self.temperature
            .map(|heat| within("temperature", heat.to_fahrenheit(), -100.0, 250.0, " °F"))
            .transpose()
    }

    /// Says which specimen an error is of.
    pub(super) fn place(&self, error: Error) -> Error {
        error
            .within(self.row.map_or_else(|| crate::base::error::quoted(&self.id), |row| format!("row {row}")))
    }
}

/// A value, if there is one, and what its reader should know.
pub(super) type Noted = (Option<f64>, Option<&'static str>);

pub(super) const MISSING: Noted = (None, Some("a value is missing, so there is no result"));

/// The result of one step for one specimen.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct SpecimenResult {
    /// The specimen's label.
    pub id: String,
    /// In the unit that the property was given in; a strength ratio is in percent.
    pub result: Option<f64>,
    /// Its row, where it came from a file.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub row: Option<u64>,
    /// Why there is no result, or how a reading outside the model's range was handled.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<&'static str>,
    /// Why its input was refused.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<Error>,
}

/// The result of one step for each specimen, in order. It serializes as the array of them.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SpecimenResults {
    /// What the results are.
    pub title: String,
    /// One for each specimen.
    pub results: Vec<SpecimenResult>,
    /// Assumptions; and as warnings, each note with the count and names of its specimens.
    pub notes: Notes,
}

impl Serialize for SpecimenResults {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.results.serialize(serializer)
    }
}

impl SpecimenResults {
    pub(super) fn of(
        title: String,
        specimens: &[Specimen],
        mut notes: Notes,
        step: impl Fn(&Specimen) -> Result<Noted>,
    ) -> Self {
        let mut outliers = Vec::new();
        let result = |specimen: &Specimen| {
            let outcome = specimen
                .fault
                .clone()
                .map_or_else(|| step(specimen).map_err(|error| specimen.place(error)), Err);
            let (result, note) = *outcome.as_ref().unwrap_or(&(None, None));
            Outliers::add(&mut outliers, note, specimen);
            SpecimenResult { id: specimen.id.clone(), result, row: specimen.row, note, error: outcome.err() }
        };
        let results = specimens.iter().map(result).collect();
        outliers.iter().for_each(|outliers| notes.warn(outliers.to_string()));
        Self { title, results, notes }
    }
}

/// Specimens that a step could not treat as usual.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Outliers {
    /// What was unusual, and what was done.
    pub note: &'static str,
    /// How many there are.
    pub count: usize,
    /// Their labels.
    pub ids: Vec<String>,
    #[serde(skip)]
    last: usize,
}

impl Outliers {
    pub(super) fn add(all: &mut Vec<Self>, note: Option<&'static str>, specimen: &Specimen) {
        let Some(note) = note else { return };
        let at = all.iter().position(|each| each.note == note).unwrap_or(all.len());
        all.extend((at == all.len()).then(|| Self { note, count: 0, ids: Vec::new(), last: 0 }));
        // MOR and MOE may each bring the same note, and labels need not differ.
        let address = std::ptr::from_ref(specimen).addr();
        if std::mem::replace(&mut all[at].last, address) != address {
            all[at].count += 1;
            all[at].ids.push(specimen.id.clone());
        }
    }
}

impl fmt::Display for Outliers {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const NAMED: usize = 10;
        let more = (self.count > NAMED).then(|| format!("{} more", self.count - NAMED));
        let names = join(self.ids.iter().take(NAMED).chain(&more), "and");
        write!(
            f,
            "In {} specimen{} ({names}), {}.",
            self.count,
            if self.count == 1 { "" } else { "s" },
            self.note
        )
    }
}
