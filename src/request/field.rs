//! From a name as it was written to a key, and the unit that the name carries.

use super::key::Key;
use crate::base::error::{Result, error, quoted};
use crate::base::names::suggest;
use crate::base::units::Unit;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Field {
    pub key: &'static Key,
    pub unit: Option<&'static Unit>,
}

impl Field {
    /// Reads `unbraced_length`, `Unbraced-Length` or `unbraced_length_ft`.
    pub fn named(name: &str) -> Result<Self> {
        if let Some(key) = Key::named(name) {
            return Ok(Self { key, unit: None });
        }
        let lower = name.trim().to_lowercase();
        let plain = if lower.contains(['-', ' ']) { lower.replace(['-', ' '], "_") } else { lower };
        Self::find(&plain, Key::named)?.ok_or_else(|| {
            let names =
                Key::all().iter().flat_map(|key| key.spellings().map(|spelling| (spelling, key.name())));
            error!(
                UnknownKey,
                "{} is not an input.{} `latewood check --help-all` lists them",
                quoted(name),
                suggest(name, names)
            )
        })
    }

    /// Reads words joined by `_`, the last of which may be a unit. `key` knows the names.
    pub fn find(words: &str, key: impl Fn(&str) -> Option<&'static Key>) -> Result<Option<Self>> {
        if let Some(key) = key(words) {
            return Ok(Some(Self { key, unit: None }));
        }
        for (at, _) in words.rmatch_indices('_') {
            let (name, unit) = (&words[..at], &words[at + 1..]);
            if let Some(key) = key(name).filter(|_| readings(unit).next().is_some()) {
                return Self::with_unit(key, unit).map(Some);
            }
        }
        Ok(None)
    }

    pub fn with_unit(key: &'static Key, unit: &str) -> Result<Self> {
        match readings(unit).find(|unit| key.takes(unit)) {
            Some(unit) => Ok(Self { key, unit: Some(unit) }),
            None => {
                let fix = match key.units().next() {
                    Some(unit) => format!("Use one such as {}", unit.symbol),
                    None => "The key takes no unit".to_owned(),
                };
                Err(error!(WrongUnit, "{} is not a unit of this key. {fix}", quoted(unit)).at(key.name()))
            }
        }
    }
}

/// The units that the end of a name may stand for. A name cannot hold the slash of kN/m.
fn readings(unit: &str) -> impl Iterator<Item = &'static Unit> {
    let with_slash = std::iter::once_with(|| Unit::find(&unit.replace('_', "/")));
    Unit::find(unit).into_iter().chain(with_slash.flatten())
}
