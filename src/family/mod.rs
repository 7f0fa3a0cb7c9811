//! The families of material. Each is a table of which factor applies to which value, and a match that
//! gives each factor.

mod common;
pub(crate) mod definition;
mod sawn;

use definition::Family;

use crate::reference::values::Reference;

pub(crate) fn of(_reference: &Reference) -> &'static Family {
    &sawn::SAWN
}
