//! Loads, their combinations and their patterns.

pub(crate) mod inputs;
pub(crate) mod load;
