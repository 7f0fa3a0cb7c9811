//! CV, NDS 5.3.6 and 8.3.6.

use rust_decimal::Decimal;

use super::factor::{Factor, Symbol};
use crate::base::error::Result;
use crate::base::number::{exceeds, six_places};
use crate::base::trace::{Trace, inches, ratio};
use crate::base::units::Length;
use crate::member::section::Section;
use crate::reference::product::row::{Composite, DepthEffect, Layup, Make, TensionBasis};
use crate::reference::product::sized::WIDEST_LAMINATION;
use crate::reference::values::Reference;

/// The length that the values of glulam are tabulated for, in inches.
const STANDARD_LENGTH: f64 = 252.0;

/// For a product that gives no exponent: the steepest in any embedded row, with no increase.
const ASSUMED: DepthEffect = DepthEffect { depth: 12.0, exponent: 0.2, cv_max: Some(1.0) };
const ASSUMED_FLATWISE: DepthEffect = DepthEffect { depth: 1.75, ..ASSUMED };

/// The volume factor CV on the edgewise Fb, where `length` lies between points of zero moment.
///
/// Only glulam's depends on the length, and sawn lumber's is 1. Where CV is at most 1, only the lesser of
/// CV and CL applies.
///
/// # Errors
/// If the length is not positive.
pub fn volume(reference: &Reference, length: Length) -> Result<Factor> {
    let (length, section, off) = (length.positive("span")?, &reference.section, &mut Trace::off());
    Ok(match reference.product().map(|found| &found.entry.row.make) {
        Some(Make::Glulam(layup)) => glulam(layup, section, Some(length), off),
        Some(Make::Composite(product)) => composite_in_bending(product, section, false, off),
        None => Factor::one(Symbol::CV, "sawn lumber takes no volume factor"),
    })
}

pub(crate) fn glulam(layup: &Layup, section: &Section, length: Option<f64>, trace: &mut Trace) -> Factor {
    let (l, d) = (inches("L", length.unwrap_or(STANDARD_LENGTH)), inches("d", section.d));
    let (b, x) = (
        inches("b", section.flat_depth().min(WIDEST_LAMINATION)),
        ratio("x", if layup.southern_pine { 20.0 } else { 10.0 }),
    );
    let (l0, d0, b0) = (inches("21 ft", STANDARD_LENGTH), inches("12 in", 12.0), inches("5.125 in", 5.125));
    let cv = ((l0 / l) * (d0 / d) * (b0 / b)).powf(1.0 / x);
    let formula = "(({21 ft}/{L})·({12 in}/{d})·({5.125 in}/{b}))^(1/{x})";
    trace.step(ratio("CV", cv), formula, [l0, l, d0, d, b0, b, x]);
    match cv < 1.0 {
        true => Factor::new(Symbol::CV, six_places(cv), "from the length, depth and width"),
        false => Factor::one(Symbol::CV, "at most 1, for a beam no larger than the standard one"),
    }
}

pub(crate) fn composite_in_bending(
    product: &Composite,
    section: &Section,
    flat: bool,
    trace: &mut Trace,
) -> Factor {
    let (given, assumed, d) = match flat {
        true => (product.flatwise_cv, ASSUMED_FLATWISE, section.flat_depth()),
        false => (product.edgewise_cv, ASSUMED, section.d.max(3.5)),
    };
    let DepthEffect { depth, exponent, cv_max } = given.unwrap_or(assumed);
    let n = product.shallow_exponent.filter(|_| !flat && !exceeds(d, depth)).unwrap_or(exponent);
    let (d0, d, n) = (inches("d0", depth), inches("d", d), ratio("n", n));
    let cv = trace.step(ratio("CV", (d0 / d).powf(n.value)), "({d0}/{d})^({n})", [d0, d, n]).value;
    let reason = match (given, cv_max) {
        (None, _) => "from the depth, with an assumed exponent and no increase",
        (_, Some(most)) if cv > most => "the maker's upper limit",
        _ if !flat && section.d < 3.5 => "from a depth of 3.5 in, the least that is counted",
        _ => "from the depth, by the maker's exponent",
    };
    Factor::new(Symbol::CV, six_places(cv.min(cv_max.unwrap_or(cv))), reason).citing("8.3.6")
}

/// The effect of length on Ft.
pub(crate) fn composite_in_tension(product: &Composite, length: Option<f64>, trace: &mut Trace) -> Factor {
    let (cv, reason) = match (product.ft_basis, length) {
        (TensionBasis::Length(effect), Some(length)) if exceeds(length, effect.feet * 12.0) => {
            let (l0, l, n) =
                (inches("L0", effect.feet * 12.0), inches("L", length), ratio("n", effect.exponent));
            let cv = trace.step(ratio("CV,t", (l0 / l).powf(n.value)), "({L0}/{L})^({n})", [l0, l, n]);
            (six_places(cv.value), "from the length, by the maker's exponent")
        }
        (TensionBasis::Length(_), Some(_)) => (Decimal::ONE, "no longer than the tabulated length"),
        (TensionBasis::Length(_), None) => (Decimal::ONE, "assumed: no length was given"),
        (TensionBasis::Reduced, _) => (Decimal::ONE, "the maker has already reduced Ft for length"),
        (TensionBasis::Unknown, _) => (Decimal::ONE, "the maker's reduction for length is not known"),
        (TensionBasis::AsGiven, _) => (Decimal::ONE, "Ft is used as given"),
    };
    Factor::new(Symbol::CV, cv, reason).citing("8.3.6")
}
