//! The input that a heading names.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::column::{Callout, LUMBER};
use super::lookalike::suspicion;
use crate::base::error::{Result, error};
use crate::base::names::normalize;
use crate::base::units::{Dimension, Unit};
use crate::input::heading::parts;
use crate::request::field::Field;
use crate::request::key::Key;
use crate::request::value::Kind;

/// A longer heading is a sentence, and names nothing.
pub(super) const LONGEST_NAME: usize = 200;

/// The first key of a heading that joins several of species, grade and size.
pub(super) fn joint_key(heading: &str) -> Option<&'static Key> {
    let heading = heading.to_lowercase();
    let words = heading.split(|c: char| !c.is_alphanumeric()).filter(|word| !matches!(*word, "" | "and"));
    let words: Vec<_> = words.collect();
    (words.len() > 1 && words.iter().all(|word| LUMBER.contains(word))).then(|| Key::named(words[0]))?
}

pub(super) fn callout(heading: &str) -> Option<Callout> {
    match normalize(heading).as_str() {
        "familyandtype" => Some(Callout::Revit),
        "material" | "structuralmaterial" | "lumber" | "callout" => Some(Callout::Always),
        "member" | "type" | "membertype" | "description" => Some(Callout::WithSize),
        _ => joint_key(heading).map(|_| Callout::Always),
    }
}

/// `Mark #`, `Member No.` and the like.
pub(super) fn is_numbered_label(heading: &str) -> bool {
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

pub(super) fn field(heading: &str) -> Result<Option<Field>> {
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

pub(in crate::input) fn key_of(heading: &str) -> Option<&'static Key> {
    (heading.len() < LONGEST_NAME).then(|| Some(field(heading).ok()??.key))?
}

pub(in crate::input) fn is_input(heading: &str) -> bool {
    heading.len() < LONGEST_NAME && !matches!(field(heading), Ok(None))
}

/// Whether these headings are those of members to check, and not of a table of values or of loads.
pub(in crate::input) fn is_of_members(headings: &[String]) -> bool {
    let keys: Vec<_> = headings.iter().filter_map(|heading| key_of(heading)).collect();
    keys.iter().any(|key| key.name() == "id" || LUMBER.contains(&key.name()))
        && keys.iter().any(|key| key.is_load() || key.is_force() || key.name() == "span")
}

/// The input that a heading names. None for a column of the user's own.
pub(super) fn input(heading: &str) -> Result<Option<Field>> {
    if heading.len() >= LONGEST_NAME {
        return Ok(None);
    }
    match field(heading)? {
        None => suspicion(heading)
            .map_or(Ok(None), |why| Err(error!(UnknownKey, "the column is not an input, but {why}"))),
        found => Ok(found),
    }
}

/// The key that a heading names, if it came after the first release and the column passed through then.
pub(super) fn added_key(heading: &str) -> Option<&'static Key> {
    let words = parts(heading).0;
    // The unit may be wrong, so it is not looked at.
    let mut names = std::iter::once(&*words).chain(words.rmatch_indices('_').map(|(at, _)| &words[..at]));
    let key = names.find_map(spelled).filter(|key| !key.is_released())?;
    (is_input(heading) && suspicion(heading).is_none()).then_some(key)
}
