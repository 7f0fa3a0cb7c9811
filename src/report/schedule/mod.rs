//! The results of many members.

pub(super) mod catalog;
pub(super) mod chunk;
pub(super) mod columns;
pub(super) mod many;
#[cfg(feature = "files")]
pub(super) mod parallel;
pub(super) mod row;
pub(super) mod tally;
