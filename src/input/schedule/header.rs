//! What each column of a schedule is: an input, or the user's own.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock};

use crate::base::error::{Error, Result, error, quoted};
use crate::base::names::{edits, normalize};
use crate::base::units::{Dimension, Unit};
use crate::factors::Symbol;
use crate::input::heading::{letters, parts};
use crate::request::field::Field;
use crate::request::key::Key;
use crate::request::value::Kind;

pub(super) struct Column {
    /// As the header has it, or else its letter.
    pub name: Arc<str>,
    pub unnamed: bool,
    /// The user has said that it is no input, so its cells may look like one.
    pub free: bool,
    /// None for a column of the user's own.
    pub field: Option<Field>,
}

fn spelt(words: &str) -> Option<&'static Key> {
    static KEYS: LazyLock<HashMap<String, &Key>> = LazyLock::new(|| {
        Key::all()
            .iter()
            .flat_map(|key| key.spellings().map(move |spelling| (normalize(spelling), key)))
            .collect()
    });
    KEYS.get(&normalize(words)).copied()
}

fn field(heading: &str) -> Result<Option<Field>> {
    let (words, aside) = parts(heading);
    let Some(found) = Field::find(&words, spelt)? else { return Ok(None) };
    let unit = aside.trim_end_matches("o.c.").trim_end_matches("o/c").trim_end_matches(" oc").trim();
    let says_nothing = match (normalize(unit).as_str(), found.key.name()) {
        ("" | "optional", _) | ("%" | "percent", "moisture_content") | ("nominal" | "in", "size") => true,
        ("y/n" | "yes/no" | "t/f" | "true/false", _) => matches!(found.key.kind(), Kind::Flag),
        ("ftin", _) => matches!(found.key.kind(), Kind::Quantity(Dimension::Length)),
        (other, name) => Unit::find(unit).is_none() && spelt(other).is_some_and(|key| key.name() == name),
    };
    if says_nothing {
        return Ok(Some(found));
    }
    let stated = Field::with_unit(found.key, unit)?;
    if found.unit.is_some_and(|named| Some(named) != stated.unit) {
        return Err(error!(Ambiguous, "it names two units. Keep one"));
    }
    Ok(Some(stated))
}

pub(super) fn is_input(heading: &str) -> bool {
    heading.len() < 200 && !matches!(field(heading), Ok(None))
}

fn is_for_notes(heading: &str) -> bool {
    ["note", "notes", "comment", "comments", "remarks"]
        .contains(&parts(heading).0.rsplit('_').next().unwrap_or_default())
}

/// Why a column that is no input may have been meant as one.
fn suspicion(heading: &str) -> Option<String> {
    const LOADS: [&str; 27] = [
        "d", "l", "s", "w", "e", "p", "m", "v", "r", "t", "lr", "sl", "wl", "el", "eq", "rl", "rll", "lrl",
        "sdl", "tl", "udl", "mx", "my", "mu", "pu", "vu", "axial",
    ];
    /// Each is enough as one word of several.
    const WORDS: [&str; 20] = [
        "dl",
        "ll",
        "sl",
        "wl",
        "rll",
        "sdl",
        "udl",
        "load",
        "loads",
        "axial",
        "uplift",
        "drift",
        "cantilever",
        "cant",
        "oh",
        "brg",
        "unbr",
        "ldf",
        "service",
        "exposure",
    ];
    let (joined, aside) = parts(heading);
    let (name, words) = (normalize(&joined), joined.split('_').collect::<Vec<_>>());
    if name.is_empty() || name == "no" || is_for_notes(heading) {
        return None;
    }
    let like = |key: &&Key| {
        let (plain, mut own_words) = (normalize(key.name()), key.name().split('_'));
        let first = key.name().split('_').next().unwrap_or_default();
        let slip = |spelling: &str| spelling.len() > 3 && edits(&name, &normalize(spelling)) <= 1;
        let holds = |word: &&str| *word == key.name() || (word.len() > 3 && first.starts_with(word));
        key.name() != "id"
            && (edits(&name, &plain) <= 1
                || key.spellings().any(slip)
                || (name.len() > 1 && plain.starts_with(&name))
                || own_words.any(|word| word == name || (name.len() > 2 && word.starts_with(&name)))
                || words.iter().any(holds))
    };
    if let Some(key) = Key::all().iter().filter(like).min_by_key(|key| edits(&name, &normalize(key.name()))) {
        return Some(format!("it looks like {}", key.name()));
    }
    let loaded = |unit: &Unit| {
        matches!(
            unit.dimension,
            Dimension::Force | Dimension::Moment | Dimension::LineLoad | Dimension::AreaLoad
        )
    };
    let suffixes = joined.match_indices('_').map(|(at, _)| &joined[at + 1..]).filter(|unit| unit.len() > 1);
    if LOADS.contains(&name.as_str()) || suffixes.chain([aside.as_str()]).filter_map(Unit::find).any(loaded) {
        return Some("it looks like a load or a force".to_owned());
    }
    if words.iter().any(|word| WORDS.contains(&word.trim_matches(|c: char| !c.is_alphabetic()))) {
        return Some("it looks like a load or a condition".to_owned());
    }
    name.parse::<Symbol>()
        .ok()
        .map(|symbol| format!("it looks like a factor, which is given in override as {symbol}=1.0"))
}

/// `keep` names columns that are the user's own whatever they look like.
pub(super) fn columns(header: &[String], keep: &[String]) -> Result<Vec<Column>> {
    let kept = |heading: &str| {
        let names = [normalize(heading), normalize(&parts(heading).0)];
        keep.iter().any(|kept| names.contains(&normalize(kept)))
    };
    let mut columns: Vec<Column> = Vec::new();
    let mut taken = HashMap::new();
    for (index, heading) in header.iter().enumerate() {
        let (place, shown) = (format!("column {}", letters(index)), quoted(heading));
        let read = || match field(heading)? {
            None => suspicion(heading)
                .map_or(Ok(None), |why| Err(error!(UnknownKey, "it is no input, but {why}"))),
            found => Ok(found),
        };
        let field = if kept(heading) {
            None
        } else {
            read().map_err(|fault| {
                let advice = format!("{fault}. Rename it, or give --keep {shown} if it is your own");
                Error::new(fault.code(), advice).within(format!("{place} {shown}"))
            })?
        };
        let free = kept(heading) || kept(&place) || is_for_notes(heading);
        let mut name = if heading.is_empty() { place } else { heading.clone() };
        // JSON cannot hold two of the user's columns under one name.
        if taken.insert(name.clone(), ()).is_some() {
            name = format!("{name} ({})", letters(index));
        }
        columns.push(Column { name: name.into(), unnamed: heading.is_empty(), free, field });
    }
    one_label(&mut columns);
    refuse_doubles(&columns)?;
    Ok(columns)
}

/// Of several columns that could be the label, the one with the plainest name is, and the rest pass through.
fn one_label(columns: &mut [Column]) {
    let rank = |column: &Column| {
        let key = column.field.filter(|field| field.key.name() == "id")?.key;
        key.spellings().position(|spelling| normalize(spelling) == normalize(&parts(&column.name).0))
    };
    let best = columns.iter().filter_map(rank).min();
    for column in columns.iter_mut().filter(|column| rank(column) > best) {
        column.field = None;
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
                "columns {first} and {second} are both {key}. Remove one, or give --keep for it"
            ));
        }
    }
    Ok(())
}
