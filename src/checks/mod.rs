//! The checks of NDS chapter 3: a section and its forces in, a ratio out.

mod axial;
pub(crate) mod bearing;
mod bending;
mod combined;
pub(crate) mod deflection;
mod eccentric;
pub(crate) mod limit_state;
pub(crate) mod section;
mod shear;
pub(crate) mod strength;
pub(crate) mod stresses;
pub(crate) mod utilization;
