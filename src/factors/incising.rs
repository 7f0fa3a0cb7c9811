//! Ci, NDS 4.3.8.

use super::factor::{Factor, Symbol};
use crate::base::number::dec;
use crate::member::size::Size;
use crate::reference::row::DesignValue::{self, E, Emin, Fb, Fc, FcPerp, Ft, Fv};

/// The incising factor Ci on one value. The section covers dimension lumber, so a timber gets 1.
pub fn incising(size: Size, value: DesignValue, incised: bool) -> Factor {
    let (ci, reason) = match value {
        _ if !incised => (dec!(1.0), "not incised"),
        _ if size.is_actual() => (dec!(1.0), "Ci is for sawn lumber only"),
        _ if size.is_timber() => (dec!(1.0), "incised, but the section covers only dimension lumber"),
        Fb | Ft | Fv | Fc => (dec!(0.80), "incised"),
        E | Emin => (dec!(0.95), "incised"),
        FcPerp => (dec!(1.0), "incising does not lower Fc⊥"),
    };
    Factor::new(Symbol::Ci, ci, reason)
}
