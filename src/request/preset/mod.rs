//! Presets: one word for the inputs of an ordinary member.

pub(super) mod apply;
pub(crate) mod table;
