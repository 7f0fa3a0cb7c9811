//! Cvr, NDS 5.3.10.

use super::factor::{Factor, Symbol};
use crate::base::number::dec;

/// The shear reduction factor Cvr, on the Fv of glulam that is `notched` or under `impact`.
pub fn shear_reduction(notched: bool, impact: bool) -> Factor {
    match (notched, impact) {
        (true, _) => Factor::new(Symbol::Cvr, dec!(0.72), "a notched member"),
        (_, true) => Factor::new(Symbol::Cvr, dec!(0.72), "impact load"),
        _ => Factor::one(Symbol::Cvr, "not notched, and no impact load"),
    }
}
