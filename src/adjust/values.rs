//! The seven adjusted values, and the one path to each factor.

use rust_decimal::Decimal;

use super::column::Column;
use super::product::{follows_stability, may_follow_stability};
use crate::base::error::Result;
use crate::base::trace::Trace;
use crate::factors::beam_stability::Lateral;
use crate::factors::factor::{Factor, Symbol};
use crate::family::definition::Inputs;
use crate::reference::per_value::PerValue;
use crate::reference::row::DesignValue;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Values {
    pub adjusted: PerValue<Decimal>,
    /// Before CL, CP, Cfu and a CV of at most 1.
    pub starred: PerValue<Decimal>,
    pub beam: Lateral,
    pub column: Column,
}

impl Values {
    /// A member that is too slender gets a factor of zero, not an error.
    pub fn new(inputs: &Inputs<'_>) -> Result<Self> {
        let off = &mut Trace::off();
        inputs.conditions.column_effective_lengths(off)?;
        (inputs.family.validate)(inputs)?;
        let acting = inputs.acting();
        let products = PerValue::from_fn(|value| inputs.starred_with(value, inputs.figure(value), &acting));
        let starred = PerValue::from_fn(|value| products[value].value);
        let (beam, column) = (inputs.beam(&starred, off)?, inputs.column(&starred, off)?);
        let mut values = Self { adjusted: starred, starred, beam, column };
        for &value in DesignValue::ALL.iter().filter(|&&value| !products[value].is_final) {
            for &symbol in
                inputs.row(value).iter().filter(|&&symbol| may_follow_stability(symbol) && acting.has(symbol))
            {
                if let Some(factor) =
                    values.factor(inputs, value, symbol).filter(|factor| follows_stability(value, factor))
                {
                    values.adjusted[value] = factor.apply(values.adjusted[value]);
                }
            }
        }
        Ok(values)
    }

    /// A factor in the row of `value`.
    pub fn factor(&self, inputs: &Inputs<'_>, value: DesignValue, symbol: Symbol) -> Option<Factor> {
        match symbol {
            Symbol::CL => Some(lesser_of(self.beam.factor, inputs.volume_factor()).0),
            Symbol::CV if value == DesignValue::Fb => lesser_of(self.beam.factor, inputs.volume_factor()).1,
            Symbol::CP => Some(self.column.factor),
            _ => inputs.factor(value, symbol, &mut Trace::off()),
        }
    }

    /// Runs the function that gave a factor, with the trace on.
    pub fn explain(&self, inputs: &Inputs<'_>, value: DesignValue, symbol: Symbol, trace: &mut Trace) {
        match symbol {
            Symbol::CL => drop(inputs.beam(&self.starred, trace)),
            Symbol::CP => drop(inputs.column(&self.starred, trace)),
            _ => drop(inputs.factor(value, symbol, trace)),
        }
    }
}

/// CL and CV as they apply: where both are under 1, the greater becomes 1 (NDS 5.3.6 and 8.3.6).
fn lesser_of(cl: Factor, cv: Option<Factor>) -> (Factor, Option<Factor>) {
    let displaced = |factor: Factor, reason| Factor::one(factor.symbol, reason).citing(factor.clause);
    match cv.filter(|cv| cv.value.max(cl.value) < Decimal::ONE) {
        Some(cv) if cv.value <= cl.value => {
            (displaced(cl, "only the lesser of CL and CV applies, and that is CV"), Some(cv))
        }
        Some(cv) => (cl, Some(displaced(cv, "only the lesser of CL and CV applies, and that is CL"))),
        None => (cl, cv),
    }
}
