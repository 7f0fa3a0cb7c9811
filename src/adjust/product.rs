//! A reference value times the factors in its row of the family's table.

use rust_decimal::Decimal;

use crate::base::trace::Trace;
use crate::factors::factor::{Factor, Symbol};
use crate::family::definition::Inputs;
use crate::reference::row::DesignValue::{self, Fb};

pub(super) const MAY_FOLLOW_STABILITY: [Symbol; 4] = [Symbol::CL, Symbol::CP, Symbol::Cfu, Symbol::CV];

/// Whether a factor is left out of Fb* and Fc*, from which CL and CP are found. A CV over 1 is not.
pub(super) fn follows_stability(value: DesignValue, factor: &Factor) -> bool {
    match factor.symbol {
        Symbol::CV => value == Fb && factor.value <= Decimal::ONE,
        symbol => MAY_FOLLOW_STABILITY.contains(&symbol),
    }
}

impl Inputs<'_> {
    /// The value with every factor but those that follow stability: Fb* and Fc* are two of these.
    pub fn starred(&self, value: DesignValue) -> Decimal {
        self.starred_from(value, self.reference.figure(value, self.bending()).unwrap_or_default())
    }

    pub fn starred_from(&self, value: DesignValue, reference: Decimal) -> Decimal {
        let factors =
            self.row(value).iter().filter_map(|&symbol| self.factor(value, symbol, &mut Trace::off()));
        factors
            .filter(|factor| !follows_stability(value, factor))
            .fold(reference, |product, factor| factor.apply(product))
    }

    /// CV on Fb, whether or not CL displaces it.
    pub fn volume_factor(&self) -> Option<Factor> {
        self.factor(Fb, Symbol::CV, &mut Trace::off())
    }

    /// `starred` with its flat use factor, where the value has one.
    pub fn with_flat_use(&self, value: DesignValue, starred: Decimal) -> Decimal {
        self.factor(value, Symbol::Cfu, &mut Trace::off()).map_or(starred, |cfu| cfu.apply(starred))
    }
}
