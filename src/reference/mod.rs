//! From a member to its reference design values.

mod embedded;
pub(crate) mod lines;
pub mod listing;
pub(crate) mod lookup;
pub(crate) mod materials;
pub(crate) mod member;
mod missing;
mod notes;
pub(crate) mod own_values;
pub(crate) mod per_value;
pub(crate) mod product;
pub(crate) mod row;
#[cfg(feature = "materials")]
pub(crate) mod schema;
mod size_factor;
pub(crate) mod species_row;
pub(crate) mod spruce_pine;
pub(crate) mod values;
#[cfg(feature = "materials")]
mod worded_limits;
