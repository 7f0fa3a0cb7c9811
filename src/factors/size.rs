//! CF, NDS 4.3.6. The tables of factors are in `reference/size_factor.rs`.

use super::{Factor, Symbol};
use crate::base::number::float;
use crate::base::trace::{Working, inches, ratio};
use crate::reference::Reference;
use crate::reference::row::DesignValue;

/// The size factor CF on one value. `flat` changes it only for a timber, whose depth is then its breadth.
#[inline(always)]
pub fn size(reference: &Reference, value: DesignValue, flat: bool) -> Factor {
    let (cf, reason) =
        reference.row_of(value).size_factor(reference.member.size, depth(reference, flat), value);
    Factor::new(Symbol::CF, cf, reason)
}

#[inline(always)]
fn depth(reference: &Reference, flat: bool) -> f64 {
    if flat && reference.member.size.is_timber() {
        reference.section.flat_depth()
    } else {
        reference.section.d
    }
}

pub(crate) fn show_working(reference: &Reference, flat: bool, working: &mut Working) {
    let d = depth(reference, flat);
    if reference.row_of(DesignValue::Fb).takes_depth_factor(d) {
        let cf = float(size(reference, DesignValue::Fb, flat).value);
        working.step(ratio("CF", cf), "({12 in}/{d})^(1/9)", [inches("12 in", 12.0), inches("d", d)]);
    }
}
