//! The seven adjusted values, and the one path to each factor.

use rust_decimal::Decimal;

use super::column::Column;
use super::product::follows_stability;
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
    /// Before CL, CP and Cfu.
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
        let starred = PerValue::from_fn(|value| inputs.starred(value));
        let (beam, column) = (inputs.beam(&starred, off)?, inputs.column(&starred, off)?);
        let mut values = Self { adjusted: starred, starred, beam, column };
        values.adjusted = PerValue::from_fn(|value| {
            let symbols = inputs.family.applies[value].iter().filter(|&&symbol| follows_stability(symbol));
            let factors = symbols.filter_map(|&symbol| values.factor(inputs, value, symbol));
            factors.fold(starred[value], |product, factor| factor.apply(product))
        });
        Ok(values)
    }

    /// A factor in the row of `value`.
    pub fn factor(&self, inputs: &Inputs<'_>, value: DesignValue, symbol: Symbol) -> Option<Factor> {
        match symbol {
            Symbol::CL => Some(self.beam.factor),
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
