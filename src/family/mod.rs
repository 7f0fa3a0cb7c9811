//! The families of material. Each is a table of which factor applies to which value, and a match that
//! gives each factor.

mod common;
mod composite;
pub(crate) mod definition;
mod fire;
mod glulam;
mod sawn;

use definition::Family;

use crate::member::product::Product;
use crate::reference::values::Reference;

pub(crate) fn of(reference: &Reference) -> &'static Family {
    match reference.member.species.product() {
        None => &sawn::SAWN,
        Some(Product::Glulam) => &glulam::GLULAM,
        Some(Product::Lvl | Product::Psl | Product::Lsl) => &composite::COMPOSITE,
    }
}
