//! Line drawings for the sheet.

pub(super) mod member;
pub(super) mod picture;
