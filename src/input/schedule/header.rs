//! What each column of a schedule is: an input, or the user's own. Nothing here depends on a file.

use std::collections::{HashMap, HashSet};
use std::sync::{Arc, LazyLock};

use super::lookalike::{is_for_notes, keys_for, names_a_force, suspicion, unread_warning};
use crate::base::error::{Error, Result, error, quoted};
use crate::base::names::normalize;
use crate::base::units::{Dimension, Unit};
use crate::input::heading::{letters, parts};
use crate::request::field::Field;
use crate::request::key::Key;
use crate::request::value::Kind;

/// A longer heading is a sentence, and names nothing.
const LONGEST_NAME: usize = 200;
/// The keys that a callout may hold.
pub(super) const LUMBER: [&str; 3] = ["species", "grade", "size"];

pub(super) struct Column {
    /// As the header has it, or else its letter.
    pub name: Arc<str>,
    pub unnamed: bool,
    /// None for a column of the user's own.
    pub field: Option<Field>,
    /// What is made of its cells, if it is the user's own.
    pub own: Own,
    /// It may name the lumber, for a row that does not.
    pub callout: Option<Callout>,
}

/// What is made of a cell that passes through.
pub(super) enum Own {
    /// The user has said that it is no input, so it may look like one.
    Free,
    /// It must not be a load.
    Plain,
    /// It is the member's label too.
    Label,
    /// It must not be a number.
    Force,
    /// It draws this warning.
    Bearing(Arc<str>),
    /// A number draws this warning, since it may be the rest of the input to its left.
    Beside(Arc<str>),
    /// It must be empty, since the heading of this input is merged over it.
    Covered(Field),
}

/// How surely a heading says that its cells name the lumber.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Callout {
    /// Only a cell with a size in it does, as under `Member`.
    WithSize,
    /// Revit's `Family and Type`.
    Revit,
    /// Any cell does, as under `Species/Grade`.
    Always,
}

impl Column {
    pub fn key(&self) -> Option<&'static str> {
        self.field.map(|field| field.key.name())
    }

    pub fn is_label(&self) -> bool {
        self.key() == Some("id") || matches!(self.own, Own::Label)
    }

    /// Whether its cells have numbers, and so a decimal mark.
    pub fn is_numeric(&self) -> bool {
        self.field.is_some_and(|field| {
            !matches!(field.key.kind(), Kind::Text | Kind::Choice(_)) && field.key.name() != "candidates"
        })
    }

    fn of_the_user(heading: &str) -> Own {
        let keys = || keys_for(heading).or(joint_key(heading).map(|_| "species and grade"));
        if heading.len() >= LONGEST_NAME {
            Own::Plain
        } else if names_a_force(heading) {
            Own::Force
        } else {
            keys().map_or(Own::Plain, |keys| Own::Bearing(unread_warning(heading, keys).into()))
        }
    }
}

/// The first key of a heading that joins several of species, grade and size.
fn joint_key(heading: &str) -> Option<&'static Key> {
    let heading = heading.to_lowercase();
    let words = heading.split(|c: char| !c.is_alphanumeric()).filter(|word| !matches!(*word, "" | "and"));
    let words: Vec<_> = words.collect();
    (words.len() > 1 && words.iter().all(|word| LUMBER.contains(word))).then(|| Key::named(words[0]))?
}

fn callout(heading: &str) -> Option<Callout> {
    match normalize(heading).as_str() {
        "familyandtype" => Some(Callout::Revit),
        "material" | "structuralmaterial" | "lumber" | "callout" => Some(Callout::Always),
        "member" | "type" | "membertype" | "description" => Some(Callout::WithSize),
        _ => joint_key(heading).map(|_| Callout::Always),
    }
}

/// `Mark #`, `Member No.` and the like.
fn is_numbered_label(heading: &str) -> bool {
    let name = normalize(heading);
    let label = name.strip_suffix("no").or(name.strip_suffix("number"));
    label.and_then(spelled).is_some_and(|key| key.name() == "id")
}

fn spelled(words: &str) -> Option<&'static Key> {
    static KEYS: LazyLock<HashMap<String, &Key>> = LazyLock::new(|| {
        Key::all()
            .iter()
            .flat_map(|key| key.spellings().map(move |spelling| (normalize(spelling), key)))
            .collect()
    });
    KEYS.get(&normalize(words)).copied()
}

fn field(heading: &str) -> Result<Option<Field>> {
    // `Species/Grade` passed through in the first release, so it is only a callout. `Species & Grade` did not.
    if let Some(key) =
        joint_key(heading).filter(|_| suspicion(heading).is_some() || heading.contains([',', '(']))
    {
        return Ok(Some(Field { key, unit: None }));
    }
    // This sign is no pound.
    if heading.ends_with(" #") && is_numbered_label(heading) {
        return Field::named("id").map(Some);
    }
    let (words, aside) = parts(heading);
    let Some(found) = Field::find(&words, spelled)? else { return Ok(None) };
    let unit = aside.trim_end_matches("o.c.").trim_end_matches("o/c").trim_end_matches(" oc").trim();
    let says_nothing = match (normalize(unit).as_str(), found.key.name()) {
        ("" | "optional", _) | ("%" | "percent", "moisture_content") | ("nominal" | "in", "size") => true,
        ("y/n" | "yes/no" | "t/f" | "true/false", _) => matches!(found.key.kind(), Kind::Flag),
        ("ftin", _) => matches!(found.key.kind(), Kind::Quantity(Dimension::Length)),
        (other, name) => Unit::find(unit).is_none() && spelled(other).is_some_and(|key| key.name() == name),
    };
    if says_nothing {
        return Ok(Some(found));
    }
    let stated = Field::with_unit(found.key, unit)?;
    if found.unit.is_some_and(|named| Some(named) != stated.unit) {
        return Err(error!(Ambiguous, "the heading names two units. Keep one"));
    }
    Ok(Some(stated))
}

pub(super) fn is_input(heading: &str) -> bool {
    heading.len() < LONGEST_NAME && !matches!(field(heading), Ok(None))
}

/// Whether these headings are those of members to check, and not of a table of values or of loads.
pub(super) fn is_of_members(headings: &[String]) -> bool {
    let short = || headings.iter().filter(|heading| heading.len() < LONGEST_NAME);
    let keys: Vec<_> = short().filter_map(|heading| Some(field(heading).ok()??.key)).collect();
    keys.iter().any(|key| key.name() == "id" || LUMBER.contains(&key.name()))
        && keys.iter().any(|key| key.is_load() || key.is_force() || key.name() == "span")
}

/// The input that a heading names. None for a column of the user's own.
fn input(heading: &str) -> Result<Option<Field>> {
    if heading.len() >= LONGEST_NAME {
        return Ok(None);
    }
    match field(heading)? {
        None => suspicion(heading)
            .map_or(Ok(None), |why| Err(error!(UnknownKey, "the column is not an input, but {why}"))),
        found => Ok(found),
    }
}

/// `keep` names columns that are the user's own whatever they look like.
pub(super) fn columns(headings: &[String], keep: &[String]) -> Result<Vec<Column>> {
    let keep: HashSet<_> = keep.iter().map(|kept| normalize(kept)).collect();
    let is_kept =
        |heading: &str| keep.contains(&normalize(heading)) || keep.contains(&normalize(&parts(heading).0));
    let (mut columns, mut taken) = (Vec::<Column>::new(), HashSet::new());
    for (index, heading) in headings.iter().enumerate() {
        let (place, shown) = (format!("column {}", letters(index)), quoted(heading));
        let refused = |fault: Error| {
            let advice = format!("{fault}. Rename the column, or specify --keep {shown} to pass it through");
            Error::new(fault.code(), advice).within(format!("{place} {shown}"))
        };
        let field = if is_kept(heading) { None } else { input(heading).map_err(refused)? };
        let free = is_kept(heading) || is_kept(&place) || is_for_notes(heading);
        let own = match columns.last().filter(|left| heading.is_empty() && left.is_numeric()) {
            _ if free => Own::Free,
            _ if field.is_some() => Own::Plain,
            Some(left) => Own::Beside(beside_warning(&place, &left.name).into()),
            None => Column::of_the_user(heading),
        };
        let mut name = if heading.is_empty() { place } else { heading.clone() };
        // JSON cannot hold two of the user's columns under one name.
        if !taken.insert(name.clone()) {
            name = format!("{name} ({})", letters(index));
        }
        let callout =
            callout(heading).filter(|_| !free && field.is_none_or(|field| field.key.name() == "id"));
        columns.push(Column { name: name.into(), unnamed: heading.is_empty(), field, own, callout });
    }
    one_label(&mut columns);
    refuse_doubles(&columns)?;
    Ok(columns)
}

fn beside_warning(place: &str, left: &str) -> String {
    let (place, left) = (quoted(place), quoted(left));
    format!(
        "The number in {place} is not read. If it is part of {left}, put both in one cell; or specify --keep {place}."
    )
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
        if let Some(first) = seen.insert((field.key.name(), kind), index) {
            let [first, second] =
                [first, index].map(|index| format!("{} {}", letters(index), quoted(&columns[index].name)));
            let key = field.key.name();
            return Err(error!(
                Ambiguous,
                "columns {first} and {second} are both {key}. Remove one, or specify --keep for it"
            ));
        }
    }
    Ok(())
}
