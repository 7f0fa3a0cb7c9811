//! What each report says.

pub(super) mod check;
pub(super) mod choice;
pub(super) mod equations;
pub(super) mod failure;
pub(super) mod figures;
#[cfg(feature = "grading")]
pub(super) mod grading;
#[cfg(feature = "grading")]
pub(super) mod ingrade;
pub(super) mod inputs;
pub(super) mod list;
pub(super) mod member;
pub(super) mod outcome;
pub(super) mod reactions;
pub(super) mod sheet;
pub(super) mod summary;
