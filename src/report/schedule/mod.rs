//! The results of many members.

pub(super) mod columns;
pub(super) mod many;
#[cfg(feature = "files")]
pub(super) mod parallel;
