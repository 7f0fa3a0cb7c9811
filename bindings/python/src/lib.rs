//! The Python package. It passes keys to the library and its results back, and holds no engineering.

#[allow(dead_code, reason = "Python calls `run`, not `main`")]
#[path = "../../../src/bin/latewood/main.rs"]
mod command_line;
mod inputs;
mod pick;
mod place;
mod result;
mod solved;

use std::io::Write;

use inputs::Entries;
use latewood::report::{Format, Listing, Report};
use latewood::{Answer, Command, Key};
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyType};
use result::Record;
use solved::{Schedule, Solved};

/// An error of the library as an `InputError`.
fn raise(py: Python<'_>, error: &latewood::Error) -> PyErr {
    let arguments = (error.to_string(), error.code().name(), error.key(), error.clause());
    let made = py.import("latewood").and_then(|module| module.call_method1("InputError", arguments));
    made.map_or_else(|fault| fault, PyErr::from_value)
}

fn loads<'py>(py: Python<'py>, json: &str) -> PyResult<Bound<'py, PyAny>> {
    py.import("json")?.call_method1("loads", (json,))
}

/// The user's own design values, laid over the embedded ones. Each table is its name and its TOML.
#[pyclass(frozen, module = "latewood")]
pub struct Materials {
    tables: Vec<(String, String)>,
    read: latewood::Materials,
}

#[pymethods]
impl Materials {
    #[new]
    fn new(py: Python<'_>, tables: Vec<(String, String)>) -> PyResult<Self> {
        let read = tables
            .iter()
            .try_fold(latewood::Materials::new(), |read, (name, text)| read.with_toml(name, text));
        Ok(Self { read: read.map_err(|error| raise(py, &error))?, tables })
    }

    /// Reads tables from files. A later one overrides an earlier one.
    #[classmethod]
    #[pyo3(signature = (*paths))]
    fn load(class: &Bound<'_, PyType>, paths: Vec<std::path::PathBuf>) -> PyResult<Self> {
        let read = |path: &std::path::PathBuf| {
            let name = path.display().to_string();
            let unreadable = |fault| {
                latewood::Error::new(
                    latewood::ErrorCode::Io,
                    format!("cannot read the file: {fault}. Use a file in UTF-8"),
                )
            };
            let text = std::fs::read_to_string(path)
                .map_err(|fault| raise(class.py(), &unreadable(fault).within(&name)))?;
            Ok((name, text))
        };
        Self::new(class.py(), paths.iter().map(read).collect::<PyResult<_>>()?)
    }

    fn __getnewargs__(&self) -> (Vec<(String, String)>,) {
        (self.tables.clone(),)
    }
}

fn read(materials: &Option<Py<Materials>>) -> &latewood::Materials {
    static EMBEDDED: latewood::Materials = latewood::Materials::new();
    materials.as_ref().map_or(&EMBEDDED, |materials| &materials.get().read)
}

macro_rules! commands {
    ($($(#[$doc:meta])* $function:ident as $name:literal = $command:ident,)*) => {$(
        $(#[$doc])*
        #[pyfunction]
        #[pyo3(name = $name, signature = (species=None, grade=None, size=None, *, materials=None, **inputs))]
        fn $function<'py>(
            py: Python<'py>,
            species: Option<&Bound<'py, PyAny>>,
            grade: Option<&Bound<'py, PyAny>>,
            size: Option<&Bound<'py, PyAny>>,
            materials: Option<Py<Materials>>,
            inputs: Option<&Bound<'py, PyDict>>,
        ) -> PyResult<Bound<'py, Record>> {
            let mut entries = Entries::default();
            for (name, value) in [("species", species), ("grade", grade), ("size", size)] {
                value.map_or(Ok(()), |value| entries.add(name, value, false))?;
            }
            inputs.map_or(Ok(()), |inputs| entries.add_all(inputs, false))?;
            let solved = Solved::alone(Command::$command, entries, materials);
            solved.outcome.answer().map_err(|error| raise(py, error))?;
            Record::whole(py, solved)
        }
    )*};
}

commands! {
    /// Reference design values and section properties.
    lookup as "lookup" = Lookup,
    /// All seven adjusted design values and every factor.
    adjust as "adjust" = Adjust,
    /// The demand, capacity and ratio of each limit state, from forces or loads.
    check as "check" = Check,
    /// The sizes that pass, lightest first.
    select_size as "size" = Size,
    /// The longest span; a sequence of them where the grade, size or spacing is left out.
    span as "span" = Span,
}

/// Runs a command for each row of a data frame, or each mapping, without the GIL. Headings are read as the
/// command line reads a file's. None and NaN are empty cells, `defaults` fill them, and the columns in `keep`
/// pass through. A bad row's result holds its `error`.
#[pyfunction]
#[pyo3(signature = (command, rows, *, materials=None, keep=None, **defaults))]
fn many<'py>(
    py: Python<'py>,
    command: &str,
    rows: &Bound<'py, PyAny>,
    materials: Option<Py<Materials>>,
    keep: Option<Vec<String>>,
    defaults: Option<&Bound<'py, PyDict>>,
) -> PyResult<Vec<Bound<'py, Record>>> {
    let command: Command = command.parse().map_err(|error| raise(py, &error))?;
    let mut shared = Entries::default();
    defaults.map_or(Ok(()), |defaults| shared.add_all(defaults, false))?;
    let is_frame = rows.hasattr("itertuples")? || rows.hasattr("iter_rows")?;
    let rows =
        if is_frame { py.import("latewood._frames")?.call_method1("rows", (rows,))? } else { rows.clone() };
    let entries_of = if is_frame { Entries::of_cells } else { Entries::of_row };
    let (keep, mut pending) = (keep.unwrap_or_default(), Vec::new());
    for row in rows.try_iter()? {
        py.check_signals()?;
        pending
            .push((entries_of(&row?, &keep)?, materials.as_ref().map(|materials| materials.clone_ref(py))));
    }
    let mut schedule = Schedule::new(command, shared, &materials);
    let solve = |((entries, materials), number)| schedule.solve(number, entries, materials);
    let solved: Vec<_> = py.detach(|| pending.into_iter().zip(1..).map(solve).collect());
    for notice in schedule.batch.notices() {
        let message = format!("{notice}. List your own columns in keep to silence this");
        py.import("warnings")?.call_method1("warn", (message,))?;
    }
    solved.into_iter().map(|solved| Record::whole(py, solved)).collect()
}

/// Results as flat dicts with the columns of the command line's CSV, for a data frame.
#[pyfunction]
fn records<'py>(py: Python<'py>, results: &Bound<'py, PyAny>) -> PyResult<Vec<Bound<'py, PyAny>>> {
    let results: Vec<Bound<'_, Record>> = match results.cast::<Record>() {
        Ok(one) => vec![one.clone()],
        Err(_) => results.try_iter()?.map(|result| Ok(result?.cast_into()?)).collect::<PyResult<_>>()?,
    };
    let (mut outcomes, mut wanted, mut start) = (Vec::new(), Vec::new(), 0);
    for record in results.iter().map(Bound::get) {
        let count = match record.solved.outcome.answer() {
            Ok(Answer::SpanTable(spans)) => spans.len(),
            _ => 1,
        };
        wanted.extend(record.table_row()?.map_or(start..start + count, |row| start + row..start + row + 1));
        outcomes.push(record.solved.outcome.clone());
        start += count;
    }
    let all = loads(py, &serde_json::to_string(&latewood::report::records(&outcomes)).unwrap_or_default())?;
    wanted.into_iter().map(|index| all.get_item(index)).collect()
}

/// Runs the command line, and gives its exit code.
#[pyfunction]
#[pyo3(name = "_run_command")]
fn run_command(py: Python<'_>, arguments: Vec<std::ffi::OsString>) -> u8 {
    let code = py.detach(|| command_line::run(arguments));
    // Only a Rust program flushes this as it ends.
    let _ = std::io::stdout().flush();
    code
}

/// The calculation sheet of results, as HTML. Of several, a summary comes first.
#[pyfunction]
#[pyo3(signature = (*results, project="", engineer="", date=""))]
fn sheet(results: Vec<Bound<'_, Record>>, project: &str, engineer: &str, date: &str) -> PyResult<String> {
    // The sheet of one option of `size` would be that of the lightest.
    results.iter().try_for_each(|result| result.get().table_row().map(drop))?;
    let outcomes: Vec<_> = results.iter().map(|result| result.get().solved.outcome.clone()).collect();
    Ok(Report::new(Format::Html).project(project).engineer(engineer).date(date).sheet(&outcomes))
}

/// What the tables hold: "species", "sizes", "tables", or the "grades" of a species.
#[pyfunction]
#[pyo3(signature = (what, species="", *, materials=None))]
fn listing<'py>(
    py: Python<'py>,
    what: &str,
    species: &str,
    materials: Option<Py<Materials>>,
) -> PyResult<Bound<'py, PyAny>> {
    let listing = Listing::named(what, species, read(&materials)).map_err(|error| raise(py, &error))?;
    loads(py, &listing.to_json(read(&materials)))
}

/// Every input, with its help and its kind.
#[pyfunction]
fn keys(py: Python<'_>) -> PyResult<Bound<'_, PyAny>> {
    loads(py, &serde_json::to_string(Key::all()).unwrap_or_default())
}

#[pymodule]
mod _latewood {
    #[pymodule_export]
    use super::result::{Record, restore};
    #[pymodule_export]
    use super::{
        Materials, adjust, check, keys, listing, lookup, many, records, run_command, select_size, sheet, span,
    };

    #[pymodule_export]
    #[allow(non_upper_case_globals, reason = "it is Python's name")]
    const __version__: &str = env!("CARGO_PKG_VERSION");
}
