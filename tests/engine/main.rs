//! The library, through its public surface. Each expected value names its publication or shows its calculation.

mod batch;
mod callouts;
mod design;
#[cfg(feature = "report")]
mod drawings;
#[cfg(feature = "report")]
mod explained;
mod extremes;
mod factors;
mod fixes;
#[cfg(feature = "grading")]
mod ingrade;
mod keys;
mod lookup;
mod notes;
#[cfg(feature = "materials")]
mod own_limits;
mod presets;
mod products;
mod properties;
mod published;
mod refusals;
mod support;
mod tables;
mod text;
mod unused;
mod working;
