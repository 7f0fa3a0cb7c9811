//! Presets: one word for the inputs of an ordinary member.

pub(super) mod apply;
mod notes;
pub(crate) mod table;
