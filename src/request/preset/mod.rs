//! Presets: one word for the inputs of an ordinary member.

pub(super) mod apply;
mod lengths;
mod notes;
mod spacing;
pub(crate) mod table;
