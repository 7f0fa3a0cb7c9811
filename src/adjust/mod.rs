//! From reference values and conditions to adjusted values.

pub(crate) mod adjusted;
mod beam;
pub(crate) mod column;
pub(crate) mod curve;
mod inputs;
pub(crate) mod lines;
mod notes;
mod product;
pub(crate) mod values;
mod weight;
