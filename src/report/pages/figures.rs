//! Numbers on the pages of `grade` and `ingrade`. One that is missing is a dash.

use crate::base::number::Figure;
use crate::base::units::{Dimension, Units};

pub(crate) fn figure(value: impl Into<Option<f64>>) -> String {
    value.into().map_or("-".to_owned(), |value| Figure(value).to_string())
}

pub(crate) fn stress(psi: impl Into<Option<f64>>, units: Units) -> String {
    figure(psi.into().map(|psi| units.customary(Dimension::Stress).count(psi)))
}
