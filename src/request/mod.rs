//! Inputs by key: the one vocabulary of flags, columns, TOML, JSON and the bindings.

mod build;
mod design;
pub(crate) mod entries;
pub(crate) mod field;
pub(crate) mod key;
pub(crate) mod keys;
pub(crate) mod outcome;
pub(crate) mod row;
mod unused;
pub(crate) mod value;

use std::sync::LazyLock;

use field::Field;
use key::Key;
use keys::Request;

use crate::base::error::Result;
use crate::base::names::choices;
use crate::base::units::{Length, Units};

choices! {
    /// What to do with a [`Request`].
    Command {
        /// Reference design values and section properties.
        Lookup = "lookup",
        /// All seven adjusted values and every factor.
        Adjust = "adjust",
        /// The demand, capacity and ratio of each limit state.
        Check = "check",
        /// The sizes that pass, lightest first.
        Size = "size",
        /// The longest span, or a table of them.
        Span = "span",
    }
}

/// Keys that say one thing in two ways. A row that gives one way hides the defaults for the other.
const RIVALS: &[(&[&str], &[&str])] = &[
    (&["wet"], &["moisture_content"]),
    (&["duration"], &["time_effect"]),
    (&["spacing"], &["tributary"]),
    (design::FORCES, design::LOADS),
    (&["unbraced_length"], &["effective_length"]),
];

/// A row that gives the first key also hides the defaults for the others, which would win over it or clash.
const BROADER: &[(&str, &[&str])] = &[
    ("column_length", &["column_length_strong", "column_length_weak"]),
    ("ke", &["ke_strong", "ke_weak"]),
    ("effective_length", &["load_case"]),
];

fn bits(names: &[&str]) -> u128 {
    names.iter().filter_map(|name| Key::named(name)).map(Key::bit).sum()
}

impl Request {
    /// A request with nothing set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets one input from text. The name may carry the unit, as `span_ft` does. Empty text sets nothing,
    /// and a key that takes a list may be set again to add to it.
    ///
    /// # Errors
    /// If the key is unknown, the text is no value for it, or it was already set to something else.
    pub fn set(&mut self, name: &str, text: &str) -> Result<&mut Self> {
        self.set_field(Field::named(name)?, text)?;
        Ok(self)
    }

    /// Whether a key has been set.
    pub fn has(&self, name: &str) -> bool {
        Key::named(name).is_some_and(|key| self.holds(key))
    }

    pub(crate) fn holds(&self, key: &Key) -> bool {
        self.given & key.bit() != 0
    }

    /// Takes what is not set here from `defaults`.
    pub fn fill_from(&mut self, defaults: &Self) {
        self.set_aside |= defaults.set_aside;
        if let Some((own, theirs)) = self.overrides.as_ref().zip(defaults.overrides.as_ref())
            && theirs.iter().any(|theirs| !own.iter().any(|own| own.replaces(theirs)))
        {
            self.set_aside |= bits(&["override"]);
        }
        let mut wanted = defaults.given & !self.given;
        if wanted == 0 {
            return;
        }
        static HIDDEN: LazyLock<Vec<(u128, u128)>> = LazyLock::new(|| {
            let rivals = RIVALS.iter().flat_map(|(a, b)| [(bits(a), bits(b)), (bits(b), bits(a))]);
            rivals.chain(BROADER.iter().map(|(key, others)| (bits(&[key]), bits(others)))).collect()
        });
        for (given, hidden) in HIDDEN.iter() {
            if self.given & given != 0 {
                wanted &= !hidden;
            }
        }
        // A stated length wins over bracing, but a default of "held throughout" must not undo a row's word.
        if self.bracing.is_some() && defaults.unbraced_length == Some(Length::ZERO) {
            wanted &= !bits(&["unbraced_length"]);
        }
        static CARRIED: LazyLock<u128> = LazyLock::new(|| bits(design::FORCES) | bits(design::LOADS));
        self.set_aside |= defaults.given & !self.given & !wanted & *CARRIED;
        self.copy(defaults, wanted);
    }

    /// As [`fill_from`](Self::fill_from), in a schedule. Its default duration is for the rows with forces.
    pub(crate) fn fill_for(&mut self, command: Command, defaults: &Self) {
        let own_duration = self.duration.is_some() || self.time_effect.is_some();
        let has_loads =
            !matches!(command, Command::Lookup | Command::Adjust) && self.first_of(design::LOADS).is_some();
        self.fill_from(defaults);
        if has_loads && !own_duration {
            (self.duration, self.time_effect) = (None, None);
        }
    }

    /// The units that its result is to be shown in.
    pub fn units(&self) -> Units {
        self.units.unwrap_or_default()
    }

    /// The keys that have been set.
    pub(crate) fn keys(&self) -> impl Iterator<Item = &'static Key> {
        Key::among(self.given)
    }
}
