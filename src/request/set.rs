//! Setting the keys of a request, and asking which are set.

use super::field::Field;
use super::key::{Id, Key};
use super::keys::Request;
use super::value::Source;
use crate::base::error::Result;
use crate::base::units::Units;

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

    pub(crate) fn set_field(&mut self, Field { key, unit }: Field, text: &str) -> Result<()> {
        let text = text.trim();
        if text.is_empty() {
            return Ok(());
        }
        let source = Source { key: key.name, unit };
        self.put(key.id, key.plain(text), source).map_err(|error| error.at(key.name))?;
        self.given.insert(key.id, 0);
        Ok(())
    }

    /// Whether a key has been set.
    pub fn has(&self, name: &str) -> bool {
        Key::named(name).is_some_and(|key| self.holds(key))
    }

    pub(crate) fn holds(&self, key: &Key) -> bool {
        self.given.contains_key(&key.id)
    }

    /// The units that its result is to be shown in.
    pub fn units(&self) -> Units {
        self.units.unwrap_or_default()
    }

    /// The keys that have been set, in the order of the manual.
    pub(crate) fn keys(&self) -> impl Iterator<Item = &'static Key> {
        self.given.keys().copied().map(Id::key)
    }

    pub(super) fn first_force(&self) -> Option<&'static Key> {
        self.keys().find(|key| key.is_force())
    }

    pub(super) fn first_load(&self) -> Option<&'static Key> {
        self.keys().find(|key| key.is_load())
    }
}
