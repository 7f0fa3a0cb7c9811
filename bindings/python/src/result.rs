//! A result, or a part of one, with the JSON's fields as attributes.

use std::sync::Arc;

use latewood::Answer;
use latewood::report::{Format, Report};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::{PyAttributeError, PyIndexError, PyKeyError, PyTypeError};
use pyo3::prelude::*;
use pyo3::types::{PyList, PyString};

use crate::Materials;
use crate::inputs::Entries;
use crate::pick::{Found, Step, pick};
use crate::place::{DEPTH, Place};
use crate::solved::{Schedule, Solved};

/// Fields that the JSON leaves out where there is nothing to say.
const OPTIONAL: [&str; 15] = [
    "id",
    "row",
    "column",
    "error",
    "reason",
    "pattern",
    "closest",
    "bearing_length_needed_in",
    "key",
    "clause",
    "maker",
    "report",
    "preset",
    "hint",
    "fire",
];

type Packed = (String, Vec<(usize, usize, bool)>);

/// Runs a pickled result again.
#[pyfunction]
#[pyo3(name = "_restore")]
pub fn restore<'py>(
    py: Python<'py>,
    command: &str,
    entries: Packed,
    place: Option<(u64, Packed)>,
    materials: Option<Py<Materials>>,
    path: Vec<Bound<'py, PyAny>>,
) -> PyResult<Record> {
    let unpack = |(text, ends): Packed| Entries { text, ends };
    let command = command.parse().map_err(|error| crate::raise(py, &error))?;
    let solved = match place {
        None => Solved::alone(command, unpack(entries), materials),
        Some((number, defaults)) => {
            Schedule::new(command, unpack(defaults), &materials).solve(number, unpack(entries), materials)
        }
    };
    let path =
        path.iter().map(|step| step.extract().map(Step::Index).or_else(|_| step.extract().map(Step::Key)));
    Ok(Record { solved, place: Place::new(path.collect::<PyResult<_>>()?, None) })
}

/// A result, or a part of one. Its attributes and items are the fields of the command line's JSON.
#[pyclass(frozen, subclass, name = "Result", module = "latewood")]
pub struct Record {
    pub solved: Arc<Solved>,
    place: Place,
}

impl Record {
    pub fn whole(py: Python<'_>, solved: Arc<Solved>) -> PyResult<Bound<'_, Self>> {
        Bound::new(py, Self { solved, place: Place::default() })
    }

    /// Which row of its outcome it is, if it is one cell of a span table. An error for any other part.
    pub fn table_row(&self) -> PyResult<Option<usize>> {
        match self.place.path()[..] {
            [] => Ok(None),
            [Step::Index(index)] => Ok(Some(index)),
            _ => Err(PyTypeError::new_err("this is only a part of a result. Pass the whole result")),
        }
    }

    fn field<'py>(&self, py: Python<'py>, key: &str) -> PyResult<Option<Bound<'py, PyAny>>> {
        match self.place.known(key) {
            Some((_, Some(place))) => self.at(place).into_bound_py_any(py).map(Some),
            None | Some((Found::Object(_) | Found::List(_), _)) => self.child(py, Step::Key(key.to_owned())),
            Some((found, _)) => scalar(py, found),
        }
    }

    fn at(&self, place: Place) -> Self {
        Self { solved: self.solved.clone(), place }
    }

    fn child<'py>(&self, py: Python<'py>, step: Step) -> PyResult<Option<Bound<'py, PyAny>>> {
        let mut path = self.place.path();
        path.push(step);
        match pick(&self.solved.outcome, &path, DEPTH) {
            Found::Object(fields) => self.at(Place::new(path, fields)).into_bound_py_any(py).map(Some),
            Found::List(length) => Ok(Some(self.at(Place::new(path, None)).items(py, length)?.into_any())),
            found => scalar(py, &found),
        }
    }

    fn itself(&self) -> Found {
        pick(&self.solved.outcome, &self.place.path(), 0)
    }

    fn is_whole(&self) -> bool {
        self.place.path().is_empty()
    }

    fn items<'py>(&self, py: Python<'py>, length: usize) -> PyResult<Bound<'py, PyList>> {
        PyList::new(
            py,
            (0..length).map(|index| self.child(py, Step::Index(index))).collect::<PyResult<Vec<_>>>()?,
        )
    }

    /// The answers of a span table, or else the names of the fields.
    fn contents<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyList>> {
        match self.itself() {
            Found::List(length) => self.items(py, length),
            _ => PyList::new(py, self.to_dict(py)?.try_iter()?.collect::<PyResult<Vec<_>>>()?),
        }
    }

    fn steps<'py>(&self, py: Python<'py>) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let step = |step: &Step| match step {
            Step::Key(key) => key.into_bound_py_any(py),
            Step::Index(index) => index.into_bound_py_any(py),
        };
        self.place.path().iter().map(step).collect()
    }
}

fn scalar<'py>(py: Python<'py>, found: &Found) -> PyResult<Option<Bound<'py, PyAny>>> {
    Ok(Some(match found {
        Found::Null => py.None().into_bound(py),
        Found::Flag(flag) => flag.into_bound_py_any(py)?,
        Found::Count(count) => count.into_bound_py_any(py)?,
        Found::Number(number) => number.into_bound_py_any(py)?,
        Found::Text(text) => text.into_bound_py_any(py)?,
        Found::Missing | Found::Object(_) | Found::List(_) => return Ok(None),
    }))
}

#[pymethods]
impl Record {
    /// The command line's JSON, as plain dicts and lists.
    fn to_dict<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        let whole = crate::loads(py, &serde_json::to_string(&self.solved.outcome).unwrap_or_default())?;
        self.steps(py)?.iter().try_fold(whole, |part, step| part.get_item(step))
    }

    /// Defined in full, since Python would otherwise raise and catch an error on the way to each field.
    fn __getattribute__<'py>(
        this: &Bound<'py, Self>,
        name: &Bound<'py, PyString>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let (py, field) = (this.py(), name.to_str()?);
        if field.starts_with('_') || field == "to_dict" {
            return py.get_type::<PyAny>().call_method1("__getattribute__", (this, name));
        }
        // `pass` and `lambda` are Python's own words.
        let key = if field == "passes" { "pass" } else { field.trim_end_matches('_') };
        let record = this.get();
        match (record.field(py, key)?, record.solved.outcome.answer()) {
            (Some(value), _) => Ok(value),
            // Nothing is to be fixed in a member that passes.
            (None, Ok(Answer::Check(checked))) if key == "fixes" && record.is_whole() && checked.passes() => {
                Ok(PyList::empty(py).into_any())
            }
            (None, _) if OPTIONAL.contains(&key) => Ok(py.None().into_bound(py)),
            (None, Err(error)) => Err(PyAttributeError::new_err(format!(
                "there is no {field}, as the member was not run: {error}"
            ))),
            (None, Ok(_)) => Err(PyAttributeError::new_err(format!("this result has no {field}"))),
        }
    }

    fn __getitem__<'py>(&self, py: Python<'py>, key: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
        if let Ok(key) = key.extract::<String>() {
            return self.field(py, &key)?.ok_or_else(|| PyKeyError::new_err(key));
        }
        match self.itself() {
            Found::List(length) => self.items(py, length)?.as_any().get_item(key),
            _ => Err(PyIndexError::new_err("only a span table has numbered items")),
        }
    }

    fn __iter__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        self.contents(py)?.try_iter().map(Bound::into_any)
    }

    fn __len__(&self, py: Python<'_>) -> PyResult<usize> {
        Ok(self.contents(py)?.len())
    }

    /// False for a member that fails or was not run, so that `if check(...)` cannot mislead.
    fn __bool__(&self) -> bool {
        let outcome = &self.solved.outcome;
        match pick(outcome, &[self.place.path(), vec![Step::Key("pass".to_owned())]].concat(), 0) {
            Found::Flag(passes) => passes,
            _ => !self.is_whole() || (outcome.answer().is_ok() && outcome.passes() != Some(false)),
        }
    }

    fn __dir__(&self, py: Python<'_>) -> PyResult<Vec<String>> {
        let names = self.contents(py)?.iter().filter_map(|name| name.extract().ok()).collect::<Vec<_>>();
        Ok([names, vec!["to_dict".to_owned()]].concat())
    }

    fn __eq__(&self, py: Python<'_>, other: &Self) -> PyResult<bool> {
        self.to_dict(py)?.eq(other.to_dict(py)?)
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        if !self.is_whole() {
            return Ok(self.to_dict(py)?.repr()?.to_string());
        }
        let mut text = Vec::new();
        Report::new(Format::Text).write(&self.solved.outcome, &mut text)?;
        Ok(String::from_utf8_lossy(&text).trim_end().to_owned())
    }

    /// A notebook shows a whole result as its calculation sheet.
    fn _repr_html_(&self) -> Option<String> {
        let sheet = self
            .is_whole()
            .then(|| Report::new(Format::Html).sheet(std::slice::from_ref(&self.solved.outcome)))?;
        // The style and the pages alone, since the notebook is already a document.
        let between = |open: &str, close: &str| Some(sheet.split_once(open)?.1.rsplit_once(close)?.0);
        Some(format!("<style>{}</style>{}", between("<style>", "</style>")?, between("<body>", "</body>")?))
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        let Solved { command, entries, place, materials, .. } = &*self.solved;
        let pack = |entries: &Entries| (entries.text.clone(), entries.ends.clone());
        let place = place.as_ref().map(|(number, defaults)| (*number, pack(defaults)));
        let arguments = (command.name(), pack(entries), place, materials.as_ref(), self.steps(py)?);
        (py.import("latewood._latewood")?.getattr("_restore")?, arguments).into_bound_py_any(py)
    }
}
