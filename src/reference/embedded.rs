//! The rows of `tables/`, as the build script compiled them.

use std::borrow::Cow;

use super::product::row::{
    AxisValues, Composite, Deep, DepthEffect, FewLaminations, Layup, LengthEffect, Make, ProductEntry,
    ProductRow, TensionBasis, Thin,
};
use super::row::{Row, Rules, Sizes, StandardGrade, Status};
use crate::member::grade::{self, Grade};
use crate::member::product::Product;
use crate::member::species::{self, Species};
use crate::member::stamp::Surfaced;

include!(concat!(env!("OUT_DIR"), "/rows.rs"));

/// The rows of a species and grade. `None` asks for the rows of Table 4C that go by the other alone.
pub(super) fn rows(species: Option<&Species>, grade: Option<&Grade>) -> &'static [Row] {
    let species = match species {
        Some(Species(species::Kind::Embedded(index))) => usize::from(*index),
        Some(_) => return &[],
        None => SPECIES,
    };
    let grade = match grade {
        Some(Grade(grade::Kind::Embedded(index))) => usize::from(*index),
        Some(_) => return &[],
        None => GRADES,
    };
    let slot = species * (GRADES + 1) + grade;
    &ROWS[STARTS[slot].into()..STARTS[slot + 1].into()]
}

pub(super) fn all_rows() -> &'static [Row] {
    &ROWS
}

pub(super) fn products() -> &'static [ProductEntry] {
    PRODUCTS
}

/// The name, title and source of each table.
pub(super) fn tables() -> &'static [[&'static str; 3]] {
    TABLES
}
