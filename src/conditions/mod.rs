//! The conditions that a member serves in: data and its validation.

pub(crate) mod overrides;
pub(crate) mod service;
