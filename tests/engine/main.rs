//! The library, through its public surface. Each expected value names its publication or shows its calculation.

mod callouts;
mod design;
mod extremes;
mod factors;
#[cfg(feature = "grading")]
mod ingrade;
mod keys;
mod lookup;
mod notes;
mod properties;
mod published;
mod refusals;
mod support;
mod tables;
mod text;
mod working;
