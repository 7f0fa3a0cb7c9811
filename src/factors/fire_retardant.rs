//! Cfrt, NDS 2.3.4.

use super::factor::{Factor, Symbol};
use crate::base::number::six_places;

/// The standard has no figure of its own: the treater publishes the `reduction`.
pub(crate) fn fire_retardant(reduction: f64) -> Factor {
    Factor::new(Symbol::Cfrt, six_places(reduction), "the treater's reduction, as given")
}
