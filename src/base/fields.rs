//! Results as JSON objects.

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::notes::Notes;

/// A result that is a JSON object. The request layer adds `id` before its fields, and notes after.
pub(crate) trait Fields {
    fn fields<M: SerializeMap>(&self, map: &mut M, explain: bool) -> Result<(), M::Error>;
}

impl Notes {
    /// A result that `checks` always lists what it did not.
    pub(crate) fn fields<M: SerializeMap>(&self, map: &mut M, checks: bool) -> Result<(), M::Error> {
        if checks {
            map.serialize_entry("not_checked", &self.not_checked)?;
        }
        map.serialize_entry("assumptions", &self.assumptions)?;
        map.serialize_entry("warnings", &self.warnings)
    }
}

/// Serializes fields alone as an object, with or without the working.
pub(crate) struct Object<'a, T>(pub &'a T, pub bool);

impl<T: Fields> Serialize for Object<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        self.0.fields(&mut map, self.1)?;
        map.end()
    }
}

/// Serializes a result as its fields, then its notes.
macro_rules! serialize_with_notes {
    ($type:ty, checks: $checks:literal) => {
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let mut map = serializer.serialize_map(None)?;
                $crate::base::fields::Fields::fields(self, &mut map, false)?;
                self.notes().fields(&mut map, $checks)?;
                serde::ser::SerializeMap::end(map)
            }
        }
    };
}
pub(crate) use serialize_with_notes;
