//! A check from loads: every combination and pattern, each with its own design values.

mod bearings;
mod coverage;
pub(super) mod deflection;
mod formulas;
pub(super) mod load_case;
pub(crate) mod model;
pub(crate) mod run;
mod sections;
pub(crate) mod strength;
pub(crate) mod supports;
mod values;
