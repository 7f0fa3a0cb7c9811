//! The conditions that a member serves in: data and its validation.

pub(crate) mod bracing;
pub(crate) mod column;
pub(crate) mod fire;
pub(crate) mod fire_retardant;
pub(crate) mod overrides;
pub(crate) mod service;
