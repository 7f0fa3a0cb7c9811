//! The lightest size that works.

pub(crate) mod candidates;
mod notes;
pub(crate) mod select;
