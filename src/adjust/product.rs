//! A reference value times the factors in its row of the family's table.

use rust_decimal::Decimal;

use crate::base::trace::Trace;
use crate::factors::factor::Symbol;
use crate::family::definition::Inputs;
use crate::reference::row::DesignValue;

/// Whether a factor is left out of Fb* and Fc*, from which CL and CP are found.
pub(super) fn follows_stability(symbol: Symbol) -> bool {
    matches!(symbol, Symbol::CL | Symbol::CP | Symbol::Cfu)
}

impl Inputs<'_> {
    /// The value with every factor but CL, CP and Cfu: Fb* and Fc* are two of these.
    pub fn starred(&self, value: DesignValue) -> Decimal {
        let symbols = self.family.applies[value].iter().filter(|&&symbol| !follows_stability(symbol));
        let factors = symbols.filter_map(|&symbol| self.factor(value, symbol, &mut Trace::off()));
        factors.fold(self.reference.value(value), |product, factor| factor.apply(product))
    }

    /// `starred` with its flat use factor, where the value has one.
    pub fn with_flat_use(&self, value: DesignValue, starred: Decimal) -> Decimal {
        self.factor(value, Symbol::Cfu, &mut Trace::off()).map_or(starred, |cfu| cfu.apply(starred))
    }
}
