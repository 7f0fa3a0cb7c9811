//! Checking a member, sizing it and finding its span.

pub(crate) mod analysis;
pub(crate) mod bracing;
pub(crate) mod checked;
pub(crate) mod demand;
pub(crate) mod diagrams;
mod from_forces;
mod notes;
pub(crate) mod reactions;
pub(crate) mod record;
pub(crate) mod roles;
pub(crate) mod sizing;
pub(crate) mod span;
