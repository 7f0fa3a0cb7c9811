//! Cells out of files. Nothing here knows what a column means.

mod biff;
pub(super) mod decimal;
mod delimited;
mod excel;
#[cfg(feature = "grading")]
pub(super) mod fixed;
mod grid;
mod ods;
pub(crate) mod record;
pub(super) mod sheet;
mod shown;
pub(super) mod source;
pub(crate) mod splitter;
pub(super) mod structured;
pub(super) mod top;
mod workbook;
