//! Cb, NDS 3.10.4.

use super::factor::{Factor, Symbol};
use crate::base::error::Result;
use crate::base::number::{exceeds, six_places};
use crate::base::trace::{Trace, inches, ratio};
use crate::base::units::Length;

/// The bearing area factor Cb, on Fc⊥, for a bearing of `length` parallel to grain whose near edge is
/// `end_distance` from the end of the member.
///
/// # Errors
/// If the length is not positive, or the end distance is negative.
pub fn bearing_area(length: Length, end_distance: Length) -> Result<Factor> {
    let (lb, end) = (length.positive("bearing_length")?, end_distance.checked("bearing_end_distance")?);
    Ok(calculate(lb, end, &mut Trace::off()))
}

pub(crate) fn calculate(lb: f64, end_distance: f64, trace: &mut Trace) -> Factor {
    if exceeds(3.0, end_distance) {
        return Factor::one(Symbol::Cb, "the bearing is less than 3 in from the end");
    } else if !exceeds(6.0, lb) {
        return Factor::one(Symbol::Cb, "the bearing is 6 in or longer");
    }
    let cb = (lb + 0.375) / lb;
    trace.step(ratio("Cb", cb), "({lb} + {0.375 in})/{lb}", [inches("lb", lb), inches("0.375 in", 0.375)]);
    Factor::new(Symbol::Cb, six_places(cb), "the bearing is under 6 in long and at least 3 in from the end")
}
