//! Glulam and structural composite lumber: their rows, and the values that a size takes from them.

pub(crate) mod names;
pub(super) mod notes;
pub(crate) mod row;
#[cfg(feature = "materials")]
pub(crate) mod schema;
pub(crate) mod sized;
pub(crate) mod stock;
