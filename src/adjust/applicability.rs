//! NDS Table 4.3.1: which factor applies to which design value.

use crate::conditions::service::{Conditions, Method};
use crate::factors::Symbol::{self, *};
use crate::factors::flat_use::is_beam_and_stringer;
use crate::reference::Reference;
use crate::reference::row::DesignValue::{self, E, Emin, Fb, Fc, FcPerp, Ft, Fv};

#[inline(always)]
pub(crate) fn applies(
    symbol: Symbol,
    value: DesignValue,
    reference: &Reference,
    conditions: &Conditions,
) -> bool {
    in_table(symbol, value)
        && match symbol {
            CD => conditions.method == Method::Asd,
            KF | Phi | Lambda => conditions.method == Method::Lrfd,
            Cfu => value == Fb || is_beam_and_stringer(reference),
            Cfrt => conditions.fire_retardant.is_some(),
            _ => true,
        }
}

/// Whether the factor can apply to the value, by either method.
#[inline(always)]
#[rustfmt::skip]
pub(crate) const fn in_table(symbol: Symbol, value: DesignValue) -> bool {
    matches!((value, symbol),
          (Fb,     CD | CM | Ct | CL | CF | Cfu | Ci | Cr                | Cfrt | KF | Phi | Lambda)
        | (Ft,     CD | CM | Ct      | CF       | Ci                     | Cfrt | KF | Phi | Lambda)
        | (Fv,     CD | CM | Ct                 | Ci                     | Cfrt | KF | Phi | Lambda)
        | (FcPerp,      CM | Ct                 | Ci                | Cb | Cfrt | KF | Phi)
        | (Fc,     CD | CM | Ct      | CF       | Ci      | CP           | Cfrt | KF | Phi | Lambda)
        | (E,           CM | Ct           | Cfu | Ci                     | Cfrt)
        | (Emin,        CM | Ct           | Cfu | Ci           | CT      | Cfrt | KF | Phi))
}
