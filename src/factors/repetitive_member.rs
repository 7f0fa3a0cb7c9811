//! Cr, NDS 4.3.9 and 8.3.7.

use super::factor::{Factor, Symbol};
use crate::base::error::Result;
use crate::base::number::{dec, exceeds};
use crate::base::units::Length;
use crate::reference::values::Reference;

/// The repetitive member factor Cr, on Fb.
///
/// `repetitive` says that three or more members are tied by an element that spreads load. The factor
/// is 1 all the same for a timber or glulam, or at a `spacing` over 24 in.
///
/// # Errors
/// If the spacing is not a positive length.
pub fn repetitive_member(reference: &Reference, repetitive: bool, spacing: Option<Length>) -> Result<Factor> {
    let spacing = spacing.map(|spacing| spacing.positive("spacing")).transpose()?;
    Ok(at_spacing(reference, repetitive, spacing))
}

pub(crate) fn at_spacing(reference: &Reference, repetitive: bool, spacing: Option<f64>) -> Factor {
    let member = &reference.member;
    let (cr, clause) =
        if reference.product().is_some() { (dec!(1.04), "8.3.7") } else { (dec!(1.15), "4.3.9") };
    let (cr, reason) = match repetitive {
        _ if reference.is_glulam() => (dec!(1), "glulam takes no repetitive member factor"),
        true if member.size.is_timber() => (dec!(1), "only for lumber 2 to 4 in thick"),
        true if spacing.is_some_and(|spacing| exceeds(spacing, 24.0)) => {
            (dec!(1), "the members are over 24 in apart")
        }
        true => (cr, "three or more members at most 24 in apart share load"),
        false if member.plies >= 3 && !member.size.is_timber() => {
            (dec!(1), "the plies are not taken as repetitive members")
        }
        false => (dec!(1), "a single member"),
    };
    Factor::new(Symbol::Cr, cr, reason).citing(clause)
}

/// The factor of SDPWS 3.1.1.1 for a sheathed stud under wind. None for a size that it does not list.
pub(crate) fn wall_stud(reference: &Reference) -> Option<Factor> {
    let size = reference.member.size;
    let cr = match (size.thickness(), size.width()) {
        _ if reference.product().is_some() => return None,
        (2, 4) => dec!(1.5),
        (2, 6) => dec!(1.35),
        (2, 8) => dec!(1.25),
        (2, 10) => dec!(1.2),
        (2, 12) => dec!(1.15),
        _ => return None,
    };
    Some(Factor::new(Symbol::Cr, cr, "a sheathed stud under wind, by SDPWS 3.1.1.1"))
}
