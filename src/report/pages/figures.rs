//! Numbers as the pages show them. One that is missing is a dash.

use rust_decimal::{Decimal, RoundingStrategy};

#[cfg(feature = "grading")]
use crate::base::number::Figure;
#[cfg(feature = "grading")]
use crate::base::units::{Dimension, Units};

/// A factor to at most three decimals, where a table must fit a terminal.
pub(crate) fn short_factor(value: Decimal) -> Decimal {
    value.round_dp_with_strategy(3, RoundingStrategy::MidpointAwayFromZero).normalize()
}

pub(crate) fn factor(value: Decimal) -> String {
    format!("{:.3}", short_factor(value))
}

#[cfg(feature = "grading")]
pub(crate) fn figure(value: impl Into<Option<f64>>) -> String {
    value.into().map_or("-".to_owned(), |value| Figure(value).to_string())
}

#[cfg(feature = "grading")]
pub(crate) fn stress(psi: impl Into<Option<f64>>, units: Units) -> String {
    figure(psi.into().map(|psi| units.customary(Dimension::Stress).count(psi)))
}
