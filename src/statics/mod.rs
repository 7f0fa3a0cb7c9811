//! The exact statics of a prismatic beam on any number of supports. Nothing here is about wood.
//!
//! Between stations the load is a line, so shear, moment, rotation and deflection are its integrals.
//! Downward load and deflection, a clockwise couple, and tension in the bottom are positive.

pub(crate) mod beam;
pub(crate) mod polynomial;
pub(crate) mod response;
#[cfg(test)]
mod tests;
