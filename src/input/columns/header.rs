//! What each column under a header is.

use std::collections::{HashMap, HashSet};

use super::column::{Column, Own};
use super::lookalike::{is_for_notes, keys_for, names_a_force, unread_warning};
use super::names::{LONGEST_NAME, added_key, callout, field, input, is_numbered_label, joint_key};
use crate::base::error::{Error, Result, error, quoted};
use crate::base::names::normalize;
use crate::base::notes::Note;
use crate::input::heading::{letters, parts};
use crate::request::field::Field;
use crate::request::value::Kind;

struct Heading<'a> {
    text: &'a str,
    /// The user has said that the column is their own, whatever it looks like.
    kept: bool,
    /// The key that it is, as a program would write it.
    key: Option<Field>,
}

/// The columns of a file. `keep` has headings, or places such as `column F`.
pub(in crate::input) fn of_file(headings: &[String], keep: &[String]) -> Result<Vec<Column>> {
    let keep: HashSet<_> = keep.iter().map(|kept| normalize(kept)).collect();
    let is_kept = |text: &str| keep.contains(&normalize(text)) || keep.contains(&normalize(&parts(text).0));
    let headings = headings.iter().map(|text| Heading { text, kept: is_kept(text), key: None });
    columns(headings, is_kept, |name| format!("--keep {}", quoted(name)))
}

/// The columns of a program's row: each heading, and whether it is kept.
pub(in crate::input) fn of_program(headings: &[(String, bool)]) -> Result<Vec<Column>> {
    let headings = headings.iter().map(|(text, kept)| {
        // `Preset` may head an old column of the user's own, and `preset` is surely the key.
        let is_meant =
            |field: &Field| !kept && (field.key.is_released() || text.starts_with(field.key.name()));
        Heading { text, kept: *kept, key: Field::named(text).ok().filter(is_meant) }
    });
    columns(headings, |_| false, |name| format!("{} in keep", quoted(name)))
}

fn columns<'a>(
    headings: impl Iterator<Item = Heading<'a>>,
    is_kept_place: impl Fn(&str) -> bool,
    how_to_keep: fn(&str) -> String,
) -> Result<Vec<Column>> {
    let (mut columns, mut taken) = (Vec::<Column>::new(), HashSet::new());
    for (index, heading) in headings.enumerate() {
        let (text, place) = (heading.text, format!("column {}", letters(index)));
        let mut name = if text.is_empty() { place.clone() } else { text.to_owned() };
        let keep = how_to_keep(&name);
        let refused = |fault: Error| {
            let advice = format!("{fault}. Rename the column, or specify {keep} to pass it through");
            Error::new(fault.code(), advice).within(format!("{place} {}", quoted(text)))
        };
        let free = heading.kept || is_kept_place(&place) || is_for_notes(text);
        let is_added = !heading.kept && heading.key.is_none() && added_key(text).is_some();
        let added = if is_added && !free { field(text).ok().flatten() } else { None };
        let field = match heading.key {
            None if !heading.kept && !is_added => input(text).map_err(refused)?,
            key => key,
        };
        let own = match columns.last().filter(|left| text.is_empty() && left.is_numeric()) {
            _ if free => Own::Free,
            _ if field.or(added).is_some() => Own::Plain,
            Some(left) => Own::Beside(beside_warning(&place, &left.name, &keep).into()),
            None => of_the_user(text, &keep),
        };
        // JSON cannot hold two of the user's columns under one name.
        if !taken.insert(name.clone()) {
            name = format!("{name} ({})", letters(index));
        }
        let callout = callout(text).filter(|_| !free && field.is_none_or(|field| field.key.name() == "id"));
        let (unnamed, by_key) = (text.is_empty(), heading.key.is_some());
        columns.push(Column { name: name.into(), unnamed, field, own, callout, added, by_key, keep });
    }
    one_label(&mut columns);
    refuse_doubles(&columns)?;
    Ok(columns)
}

fn of_the_user(heading: &str, keep: &str) -> Own {
    if heading.len() >= LONGEST_NAME {
        return Own::Plain;
    } else if names_a_force(heading) {
        return Own::Force;
    }
    let keys = added_key(heading).map(|key| key.name()).or_else(|| keys_for(heading));
    let keys = keys.or(joint_key(heading).map(|_| "species and grade"));
    keys.map_or(Own::Plain, |keys| Own::Bearing(unread_warning(heading, keys, keep).into()))
}

fn beside_warning(place: &str, left: &str, keep: &str) -> Note {
    let (place, left) = (quoted(place), quoted(left));
    let advice = format!("If it is part of {left}, put both in one cell; or specify {keep}.");
    (format!("The number in {place} is not read."), advice).into()
}

/// Of several columns that could be the label, the one with the plainest name is, and the rest pass through.
fn one_label(columns: &mut [Column]) {
    let rank = |column: &Column| {
        let key = column.field.filter(|field| field.key.name() == "id")?.key;
        let name = normalize(&parts(&column.name).0);
        Some(key.spellings().take_while(|spelling| normalize(spelling) != name).count())
    };
    let best = columns.iter().filter_map(rank).min();
    for column in columns.iter_mut().filter(|column| rank(column) > best) {
        column.field = None;
    }
    let numbered = |column: &&mut Column| matches!(column.own, Own::Plain) && is_numbered_label(&column.name);
    if let Some(column) = columns.iter_mut().find(numbered).filter(|_| best.is_none()) {
        column.own = Own::Label;
    }
}

fn refuse_doubles(columns: &[Column]) -> Result<()> {
    let mut seen = HashMap::new();
    for (index, field) in
        columns.iter().enumerate().filter_map(|(index, column)| Some((index, column.field?)))
    {
        // Dead (psf) and Dead (plf) may stand together, as long as no row fills both.
        let kind = field.unit.filter(|_| matches!(field.key.kind(), Kind::Loads)).map(|unit| unit.dimension);
        let is_double = |&first: &usize| !(columns[first].by_key && columns[index].by_key);
        if let Some(first) = seen.insert((field.key.name(), kind), index).filter(is_double) {
            let [first, second] =
                [first, index].map(|index| format!("{} {}", letters(index), quoted(&columns[index].name)));
            let (key, keep) = (field.key.name(), &columns[index].keep);
            return Err(error!(
                Ambiguous,
                "columns {first} and {second} are both {key}. Remove one, or specify {keep}"
            ));
        }
    }
    Ok(())
}
