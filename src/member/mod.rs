//! What a piece of lumber is: species, grade, size, stamp and section.

pub(crate) mod grade;
pub(crate) mod not_covered;
pub(crate) mod product;
pub(crate) mod section;
pub(crate) mod size;
pub(crate) mod size_text;
pub(crate) mod species;
pub(crate) mod stamp;
pub(crate) mod tokens;
