//! Documents and rows in each format.

pub(super) mod cell;
pub(super) mod csv;
pub(super) mod html;
pub(super) mod markdown;
pub(super) mod schema;
pub(super) mod text;
#[cfg(feature = "files")]
pub(super) mod xlsx;
