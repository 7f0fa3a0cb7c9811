//! What headings mean, and the member that a row of cells makes. Nothing here depends on a file.

mod added;
pub(super) mod column;
pub(super) mod draft;
pub(super) mod group;
pub(super) mod header;
mod lookalike;
pub(super) mod names;
