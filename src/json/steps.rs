//! Factors and the steps of a calculation.

use serde::{Serialize, Serializer};

use crate::base::number::{Number, Pairs};
use crate::base::trace::Step;
use crate::base::units::Units;
use crate::factors::factor::{Factor, Symbol};

#[derive(Serialize)]
struct StepJson<'a, Terms> {
    symbol: &'a str,
    formula: String,
    terms: Terms,
    value: Number,
    unit: &'static str,
}

impl Serialize for Step {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        StepJson {
            symbol: self.symbol(),
            formula: self.formula(),
            terms: Pairs(|| self.variables().map(|term| (term.symbol, Number(term.value)))),
            value: Number(self.value()),
            unit: Units::Us.coherent(self.dimension()).symbol,
        }
        .serialize(serializer)
    }
}

#[derive(Serialize)]
struct FactorJson {
    symbol: Symbol,
    value: Number,
    clause: &'static str,
    reason: &'static str,
    overridden: bool,
}

impl Serialize for Factor {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { symbol, value, clause, reason, overridden } = *self;
        FactorJson { symbol, value: value.into(), clause, reason, overridden }.serialize(serializer)
    }
}
