//! A check from loads: every combination and pattern, each with its own design values.

pub(super) mod deflection;
mod formulas;
pub(super) mod load_case;
pub(crate) mod model;
pub(crate) mod run;
pub(crate) mod strength;
pub(crate) mod supports;
mod values;
