//! From Python's values to the text that the library reads.

use latewood::input::Cells;
use latewood::{Error, ErrorCode, Key, Kind, Row};
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyDict, PyFloat, PyInt, PyList, PyString, PyTuple};

/// Names and their values, end to end. They are kept so that a result can be pickled, and run again.
#[derive(Clone, Default)]
pub struct Entries {
    pub text: String,
    /// Where each name and its value end, and whether it is one of the user's own columns.
    pub ends: Vec<(usize, usize, bool)>,
}

impl Entries {
    fn push(&mut self, name: &str, value: &str, own: bool) {
        if self.ends.is_empty() {
            self.text.reserve(192);
            self.ends.reserve(12);
        }
        self.text.extend([name, value]);
        self.ends.push((self.text.len() - value.len(), self.text.len(), own));
    }

    /// In a `cell`, NaN is empty. Elsewhere it goes on to be refused.
    pub fn add(&mut self, name: &str, value: &Bound<'_, PyAny>, cell: bool) -> PyResult<()> {
        if let Ok(text) = value.cast::<PyString>() {
            self.push(name, &text.to_string_lossy(), false);
        } else if let Ok(flag) = value.cast::<PyBool>() {
            self.push(name, if flag.is_true() { "true" } else { "false" }, false);
        } else if let Some(number) =
            value.cast::<PyInt>().ok().and_then(|number| number.extract::<i64>().ok())
        {
            self.push(name, &number.to_string(), false);
        } else if let Ok(number) = value.cast::<PyFloat>() {
            self.push(
                name,
                &if cell && number.value().is_nan() { String::new() } else { number.value().to_string() },
                false,
            );
        } else if value.is_none() {
            self.push(name, "", false);
        } else if let Ok(table) = value.cast::<PyDict>() {
            let items: Vec<_> = table.iter().map(|(on, factor)| format!("{on}={factor}")).collect();
            self.push(name, &items.join(", "), false);
        } else if value.is_instance_of::<PyList>() || value.is_instance_of::<PyTuple>() || is_array(value) {
            if !cell && value.len()? > 1 && takes_one_quantity(name) {
                let message =
                    format!("{name}: takes one value, not a list. Write several spans like \"12ft + 12ft\"");
                return Err(crate::raise(value.py(), &Error::new(ErrorCode::InvalidValue, message)));
            }
            for item in value.try_iter()? {
                self.push(name, &plain(&item?, cell)?, false);
            }
        } else {
            self.push(name, &plain(value, cell)?, false);
        }
        Ok(())
    }

    pub fn add_all(&mut self, inputs: &Bound<'_, PyDict>, cell: bool) -> PyResult<()> {
        inputs.iter().try_for_each(|(name, value)| self.add(&name.str()?.to_string_lossy(), &value, cell))
    }

    /// From pairs of a heading and a cell.
    pub fn of_cells(pairs: &Bound<'_, PyAny>, keep: &[String]) -> PyResult<Self> {
        let (mut entries, mut last) = (Self::default(), None);
        for pair in pairs.try_iter()? {
            let (name, value): (Bound<'_, PyAny>, Bound<'_, PyAny>) = pair?.extract()?;
            let mut name = name.str()?.to_string_lossy().into_owned();
            let kept = keep.contains(&name);
            // Two columns of a frame may have one heading, and must not pass for one list.
            if last.as_ref() == Some(&name) {
                name.push(' ');
            }
            match kept {
                true => entries.push(&name, &plain(&value, true)?, true),
                false => entries.add(&name, &value, true)?,
            }
            last = Some(name);
        }
        Ok(entries)
    }

    pub fn of_row(row: &Bound<'_, PyAny>, keep: &[String]) -> PyResult<Self> {
        match row.hasattr("items")? {
            true => Self::of_cells(&row.call_method0("items")?, keep),
            false => Ok(Self { text: row.get_type().name()?.to_string(), ends: Vec::new() }),
        }
    }

    /// The type of what was given in place of a row.
    pub fn stray_type(&self) -> Option<&str> {
        (self.ends.is_empty() && !self.text.is_empty()).then_some(&self.text)
    }

    fn iter(&self) -> impl Iterator<Item = (&str, &str, bool)> {
        let (mut start, text) = (0, |range| self.text.get(range).unwrap_or_default());
        self.ends.iter().map(move |&(middle, end, own)| {
            (text(std::mem::replace(&mut start, end)..middle), text(middle..end), own)
        })
    }

    /// With the names as keys.
    pub fn row(&self) -> Row {
        let mut row = Row::new();
        for (name, value, _) in self.iter() {
            row.set(name, value);
        }
        row
    }

    /// With the names as a spreadsheet's headings.
    pub fn cells(&self) -> Cells {
        let mut cells = Cells::new();
        for (name, value, own) in self.iter() {
            match own {
                true => cells.keep(name, value),
                false => cells.push(name, value),
            };
        }
        cells
    }
}

/// Equal values of such a key would pass for one, and two spans for a simple span.
fn takes_one_quantity(name: &str) -> bool {
    Key::all().iter().any(|key| matches!(key.kind(), Kind::Quantity(_)) && name.starts_with(key.name()))
}

fn is_array(value: &Bound<'_, PyAny>) -> bool {
    value.getattr("ndim").and_then(|ndim| ndim.extract::<u32>()).is_ok_and(|ndim| ndim > 0)
}

/// NumPy's scalars and Python's decimals print as the numbers that they are.
fn plain(value: &Bound<'_, PyAny>, cell: bool) -> PyResult<String> {
    let text = value.str()?.to_string_lossy().into_owned();
    let missing = value.is_none()
        || (cell
            && !value.is_instance_of::<PyString>()
            && ["nan", "NaN", "<NA>", "NaT"].contains(&text.as_str()));
    Ok(if missing { String::new() } else { text })
}
