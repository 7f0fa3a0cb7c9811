//! Columns that are no input, but may have been meant as one.

use crate::base::error::quoted;
use crate::base::names::{edits, is_slip, normalize};
use crate::base::notes::Note;
use crate::base::units::{Dimension, Unit};
use crate::factors::Symbol;
use crate::input::heading::parts;
use crate::request::key::Key;

/// Each is enough as a whole heading.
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

/// What analysis programs and calculations call a force or a load: a letter, and what may follow it.
const FORCE_SYMBOLS: [(&str, &str); 6] = [
    ("m", "1 2 3 22 33 x y z xx yy zz ux uy uz a f d l dl ll max min"),
    ("v", "1 2 3 22 33 x y z ux uy uz a f d l dl ll max min"),
    ("p", "1 2 3 x y z d l dl ll sl wl max min"),
    ("f", "1 2 3 x y z"),
    ("w", "1 2 3 u d l s dl ll sl wl tl tot total"),
    ("r", "1 2 3 x y z a b u dl ll max"),
];
const FORCE_WORDS: [&str; 6] = ["force", "forces", "torsion", "torque", "thrust", "pointload"];

/// Words of a heading that may bear on the answer, and the keys that say the same.
const BEARING: [(&str, &str); 15] = [
    ("slope sloped pitch pitched", "roof_slope"),
    ("exterior ext outdoor outdoors outside exposed weather damp", "wet"),
    ("green unseasoned", "wet or surfaced"),
    ("pt p.t. treatment preservative acq cca mca", "treated and incised"),
    ("frtw retardant", "fire_retardant"),
    ("notched notching birdsmouth coped", "notch_depth, notch_face and notch_length"),
    ("hole holes bored", "net_area"),
    ("eccentricity eccentric ecc", "eccentricity_strong or eccentricity_weak"),
    ("fire rating rated frr", "fire_rating and fire_exposure"),
    ("plate sill", "plate_species and plate_end_distance"),
    ("sheathed sheathing", "sheathed_stud"),
    ("cladding", "wind_deflection"),
    ("preset", "preset"),
    ("cv cvr", "override"),
    ("rough roughsawn", "breadth and depth"),
];

pub(super) fn is_for_notes(heading: &str) -> bool {
    ["note", "notes", "comment", "comments", "remarks"]
        .contains(&parts(heading).0.rsplit('_').next().unwrap_or_default())
}

/// Whether a heading is a slip for a key, or a part of it. `name` is its `words` run together.
fn resembles(key: &Key, name: &str, words: &[&str]) -> bool {
    let (plain, mut own_words) = (normalize(key.name()), key.name().split('_'));
    let first = key.name().split('_').next().unwrap_or_default();
    let slip = |spelling: &str| spelling.len() > 3 && edits(name, &normalize(spelling)) <= 1;
    let holds = |word: &&str| *word == key.name() || (word.len() > 3 && first.starts_with(word));
    edits(name, &plain) <= 1
        || key.spellings().any(slip)
        || (name.len() > 1 && plain.starts_with(name))
        || own_words.any(|word| word == name || (name.len() > 2 && word.starts_with(name)))
        || words.iter().any(holds)
}

fn has_unit_of_load(joined: &str, aside: &str) -> bool {
    use Dimension::{AreaLoad, Force, LineLoad, Moment};
    let suffixes = joined.match_indices('_').map(|(at, _)| &joined[at + 1..]).filter(|unit| unit.len() > 1);
    let mut units = suffixes.chain([aside]).filter_map(Unit::find);
    units.any(|unit| matches!(unit.dimension, Force | Moment | LineLoad | AreaLoad))
}

/// Why a column is refused. The test is closed: a file that passed it once must always pass, so it knows
/// only the keys and factors of the first release.
pub(super) fn suspicion(heading: &str) -> Option<String> {
    let (joined, aside) = parts(heading);
    let (name, words) = (normalize(&joined), joined.split('_').collect::<Vec<_>>());
    if name.is_empty() || name == "no" || is_for_notes(heading) {
        return None;
    }
    let keys = Key::all().iter().filter(|key| key.is_released() && key.name() != "id");
    let like = keys.filter(|key| resembles(key, &name, &words));
    if let Some(key) = like.min_by_key(|key| edits(&name, &normalize(key.name()))) {
        return Some(match name.as_str() {
            "length" | "len" => format!("looks like span or {}", key.name()),
            "fire" => format!("looks like fire_rating or {}", key.name()),
            _ => format!("looks like {}", key.name()),
        });
    }
    if LOADS.contains(&name.as_str()) || has_unit_of_load(&joined, &aside) {
        return Some("looks like a load or a force".to_owned());
    }
    if words.iter().any(|word| WORDS.contains(&word.trim_matches(|c: char| !c.is_alphabetic()))) {
        return Some("looks like a load or a condition".to_owned());
    }
    let symbol = name.parse::<Symbol>().ok().filter(|&symbol| symbol as usize <= Symbol::Lambda as usize)?;
    Some(format!("looks like a factor, which is given in override as {symbol}=1.0"))
}

pub(super) fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|each| each == word)
}

/// Whether numbers under this heading would be forces or loads, as under `M2` or `wDL`.
pub(super) fn names_a_force(heading: &str) -> bool {
    let joined = parts(heading).0;
    let name = normalize(&joined);
    // `Max M` is `Mmax`.
    let name = name.strip_prefix("max").map_or(name.clone(), |symbol| format!("{symbol}max"));
    let is_symbol =
        |(letter, tails): (&str, &str)| name.strip_prefix(letter).is_some_and(|tail| is_among(tail, tails));
    FORCE_SYMBOLS.into_iter().any(is_symbol) || joined.split('_').any(|word| FORCE_WORDS.contains(&word))
}

/// The keys for what a heading speaks of, if that may bear on the answer.
pub(super) fn keys_for(heading: &str) -> Option<&'static str> {
    let joined = parts(heading).0;
    let speaks_of = |words| joined.split(['_', '/']).any(|word| is_among(word, words));
    let mut added = Key::all().iter().filter(|key| !key.is_released()).map(Key::name);
    let misspelled = added.find(|key| is_slip(&normalize(&joined), &normalize(key)));
    misspelled.or_else(|| BEARING.iter().find(|(words, _)| speaks_of(words)).map(|(_, keys)| *keys))
}

/// For each result that has something in such a column.
pub(super) fn unread_warning(column: &str, keys: &str, keep: &str) -> Note {
    let statement = format!("Column {} is not read, but may bear on the result.", quoted(column));
    (statement, format!("Use {keys}, or specify {keep}.")).into()
}
