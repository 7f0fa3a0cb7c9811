//! A member of any family in fire: NDS Table 16.2.2. CF, CV and Cfu stay those of the whole section.

use crate::base::number::dec;
use crate::factors::factor::Factor;
use crate::factors::factor::Symbol::{self, *};
use crate::reference::per_value::PerValue;
use crate::reference::row::DesignValue::{self, Emin, Fb, Fc, Ft, Fv};

/// A factor that the member's own family lacks is left out. Emin's K reaches FbE and FcE.
#[rustfmt::skip]
pub(super) static FIRE: PerValue<&[Symbol]> = PerValue {
    fb:      &[K, CF, CV, Cfu, CL],
    ft:      &[K, CF, CV],
    fv:      &[K],
    fc_perp: &[],
    fc:      &[K, CF,              CP],
    e:       &[],
    emin:    &[K,         Cfu],
};

/// From a reference value to the average strength of the member.
pub(super) fn member_strength(value: DesignValue) -> Option<Factor> {
    let (k, reason) = match value {
        Fb | Ft => (dec!(2.85), "by Table 16.2.2"),
        Fc => (dec!(2.58), "by Table 16.2.2"),
        Emin => (dec!(2.03), "by Table 16.2.2, for FbE and FcE"),
        Fv => (dec!(2.75), "by AWC Technical Report 10"),
        _ => return None,
    };
    Some(Factor::new(K, k, reason))
}
