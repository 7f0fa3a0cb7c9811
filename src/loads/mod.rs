//! Loads and forces, their combinations and patterns, and what they do to a member.

pub(crate) mod asce7;
pub(crate) mod combination;
pub(crate) mod envelope;
pub(crate) mod forces;
pub(crate) mod geometry;
pub(crate) mod inputs;
pub(crate) mod layout;
pub(crate) mod load;
pub(crate) mod pattern;
mod placement;
mod relief;
