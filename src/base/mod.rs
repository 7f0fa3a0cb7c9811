//! Errors, names, numbers, units, calculation steps and notes. Nothing here is about wood.

pub(crate) mod error;
pub(crate) mod names;
pub(crate) mod notes;
pub(crate) mod number;
pub(crate) mod setters;
pub(crate) mod trace;
pub(crate) mod units;
