//! Adjusted values as JSON.

use serde::Serialize;
use serde::ser::SerializeMap;

use super::Adjusted;
use crate::base::fields::{Fields, serialize_with_notes};
use crate::base::number::{Number, Pairs};
use crate::base::trace::Step;
use crate::factors::{Factor, Symbol};
use crate::reference::row::DesignValue;

#[derive(Serialize)]
struct Entry<F, X> {
    reference: Number,
    adjusted: Number,
    factors: F,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    overridden: Vec<Symbol>,
    #[serde(skip_serializing_if = "Option::is_none")]
    explain: Option<X>,
}

#[derive(Serialize)]
struct Explained {
    #[serde(flatten)]
    factor: Factor,
    working: Vec<Step>,
}

impl Adjusted {
    /// The working of a factor as it stands on one value: CF has a formula only on Fb.
    fn working_on(&self, value: DesignValue, factor: Factor) -> Vec<Step> {
        let elsewhere = factor.symbol == Symbol::CF && value != DesignValue::Fb;
        if elsewhere || factor.overridden { Vec::new() } else { self.working(factor.symbol) }
    }
}

impl Fields for Adjusted {
    fn fields<M: SerializeMap>(&self, map: &mut M, explain: bool) -> Result<(), M::Error> {
        self.reference.describe(map)?;
        map.serialize_entry("method", &self.conditions.method)?;
        let entry = |value: DesignValue| {
            let explained = move |factor: Factor| {
                (factor.symbol, Explained { factor, working: self.working_on(value, factor) })
            };
            let overridden = match self.conditions.overrides.is_empty() {
                true => Vec::new(),
                false => self
                    .factors(value)
                    .filter(|factor| factor.overridden)
                    .map(|factor| factor.symbol)
                    .collect(),
            };
            Entry {
                reference: self.reference.value(value).into(),
                adjusted: self.value(value).into(),
                factors: Pairs(move || {
                    self.factors(value).map(|factor| (factor.symbol, Number::from(factor.value)))
                }),
                overridden,
                explain: explain.then_some(Pairs(move || self.factors(value).map(explained))),
            }
        };
        map.serialize_entry("values", &Pairs(|| DesignValue::ALL.iter().map(|&value| (value, entry(value)))))
    }
}

serialize_with_notes!(Adjusted, checks: false);
