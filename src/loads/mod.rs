//! Loads and forces, their combinations and patterns, and what they do to a member.

pub(crate) mod asce7;
pub(crate) mod combination;
pub(crate) mod details;
pub(crate) mod envelope;
pub(crate) mod forces;
pub(crate) mod geometry;
pub(crate) mod inputs;
pub(crate) mod layout;
pub(crate) mod limit;
pub(crate) mod load;
mod notation;
pub(crate) mod pattern;
mod placement;
mod relief;
pub(crate) mod slope;
