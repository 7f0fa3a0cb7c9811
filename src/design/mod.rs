//! Checking a member, sizing it and finding its span.

pub(crate) mod analysis;
pub(crate) mod bracing;
pub(crate) mod checked;
pub(crate) mod demand;
pub(crate) mod diagrams;
mod fire;
mod from_forces;
mod notes;
mod plate;
pub(crate) mod reactions;
pub(crate) mod record;
pub(crate) mod roles;
mod section_values;
pub(crate) mod sizing;
pub(crate) mod span;
