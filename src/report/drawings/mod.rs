//! Line drawings for the sheet.

pub(super) mod charred;
pub(super) mod column;
pub(super) mod diagram;
pub(super) mod elevation;
mod loads;
pub(super) mod picture;
