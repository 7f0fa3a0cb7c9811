//! CF, NDS 4.3.6. The tables of factors are in `reference/size_factor.rs`.

use super::factor::{Factor, Symbol};
use crate::base::trace::Trace;
use crate::reference::row::DesignValue;
use crate::reference::values::Reference;

/// The size factor CF on one value. `flat` changes it only for a timber, whose depth is then its breadth.
pub fn size(reference: &Reference, value: DesignValue, flat: bool) -> Factor {
    calculate(reference, value, flat, &mut Trace::off())
}

pub(crate) fn calculate(reference: &Reference, value: DesignValue, flat: bool, trace: &mut Trace) -> Factor {
    let (size, section) = (reference.member.size, &reference.section);
    let d = if flat && size.is_timber() { section.flat_depth() } else { section.d };
    let Some(row) = reference.row_of(value) else {
        return Factor::one(Symbol::CF, "CF is for sawn lumber only");
    };
    let (cf, reason) = row.size_factor(size, d, value, trace);
    Factor::new(Symbol::CF, cf, reason)
}
