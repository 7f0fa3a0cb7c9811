//! Columns that passed through in the first release, and now name a key. An old file may hold anything under
//! such a heading, so a cell is read if the member runs with it, and otherwise draws a warning.

use super::column::Column;
use crate::base::error::{Error, ErrorCode, Result, quoted};
use crate::base::notes::Note;
use crate::request::field::Field;
use crate::request::keys::Request;
use crate::request::outcome::Outcome;

/// A cell of such a column.
#[derive(Clone)]
pub(super) struct Offered {
    pub column: usize,
    pub field: Field,
    pub text: Result<String>,
}

/// A cell that is left unread, by its column, and why.
type Unread = (usize, Error);

/// The request with each of the cells that can be read. The others go to `unread`.
fn with_cells(request: &Request, cells: &mut Vec<Offered>, unread: &mut Vec<Unread>) -> Request {
    let mut request = request.clone();
    cells.retain(|cell| {
        let set = cell.text.clone().and_then(|text| request.set_field(cell.field, &text));
        set.map_err(|error| unread.push((cell.column, error.at(cell.field.key.name())))).is_ok()
    });
    request
}

/// Runs a member with as many of the cells as it can take. With an error comes any column at fault.
pub(super) fn run(
    request: &Request,
    mut cells: Vec<Offered>,
    columns: &[Column],
    run: impl Fn(Request) -> (Outcome, Option<usize>),
) -> (Outcome, Option<usize>) {
    let mut unread = Vec::new();
    let mut first = run(with_cells(request, &mut cells, &mut unread));
    let unreadable = unread.first().cloned();
    let mut fault = first.0.result.as_ref().err().cloned();
    while let Some(error) = fault.take().filter(|error| !cells.is_empty() && !is_the_members_own(error)) {
        let named = cells.iter().position(|cell| Some(cell.field.key.name()) == error.key());
        unread.push((cells.remove(named.unwrap_or(cells.len() - 1)).column, error));
        let next = run(with_cells(request, &mut cells, &mut unread));
        match &next.0.result {
            Ok(_) => first = next,
            Err(error) => fault = Some(error.clone()),
        }
    }
    let (mut outcome, mut at_fault) = first;
    match (&mut outcome.result, unreadable) {
        (Ok(_), _) => {
            let warnings = unread.iter().map(|(index, error)| warning(&columns[*index], error).into());
            outcome.origin.warnings.extend(warnings);
        }
        // The member cannot run anyway, and a misspelled preset may be why an input is missing.
        (Err(error), Some((index, cause))) if error.code() == ErrorCode::MissingInput => {
            (*error, at_fault) = (cause, Some(index));
        }
        _ => {}
    }
    (outcome, at_fault)
}

/// The cells were read and fit the row, and without them the member would seem stronger than it is.
fn is_the_members_own(error: &Error) -> bool {
    error.code() == ErrorCode::TooSlender
}

fn warning(column: &Column, error: &Error) -> Note {
    let (name, keep) = (quoted(&column.name), &column.keep);
    let error = error.to_string();
    let stop = if error.ends_with(['.', '?']) { "" } else { "." };
    let advice = format!("Cause: {error}{stop} If the column is your own, specify {keep}.");
    (format!("Column {name} is not read for this member."), advice).into()
}
