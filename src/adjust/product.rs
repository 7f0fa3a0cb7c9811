//! A reference value times the factors in its row of the family's table.

use rust_decimal::Decimal;

use crate::base::trace::Trace;
use crate::conditions::service::Method;
use crate::factors::factor::{Factor, Symbol};
use crate::factors::temperature::TemperatureRange;
use crate::family::definition::Inputs;
use crate::reference::row::DesignValue::{self, Fb};

pub(super) fn may_follow_stability(symbol: Symbol) -> bool {
    matches!(symbol, Symbol::CL | Symbol::CP | Symbol::Cfu | Symbol::CV)
}

/// Whether a factor is left out of Fb* and Fc*, from which CL and CP are found. A CV over 1 is not.
pub(super) fn follows_stability(value: DesignValue, factor: &Factor) -> bool {
    match factor.symbol {
        Symbol::CV => value == Fb && factor.value <= Decimal::ONE,
        symbol => may_follow_stability(symbol),
    }
}

#[derive(Clone, Copy)]
pub(super) struct Starred {
    pub value: Decimal,
    /// No factor follows, so this is the adjusted value.
    pub is_final: bool,
}

/// For each symbol, whether the conditions could make its factor other than 1. Most of a table is idle.
pub(super) struct Acting([bool; Symbol::ALL.len()]);

impl Acting {
    pub fn has(&self, symbol: Symbol) -> bool {
        self.0[symbol as usize]
    }
}

impl Inputs<'_> {
    pub(super) fn acting(&self) -> Acting {
        let (conditions, service) = (self.conditions, self.service);
        let mut acting = [true; Symbol::ALL.len()];
        let mut only_if = |symbol: Symbol, acts: bool| acting[symbol as usize] = acts;
        if conditions.overrides.is_empty() {
            only_if(Symbol::CM, service.wet);
            only_if(Symbol::Ct, service.temperature != TemperatureRange::UpTo100);
            only_if(Symbol::Cfu, service.flat);
            only_if(Symbol::Ci, conditions.incised);
            only_if(Symbol::Cr, conditions.repetitive == Some(true) || conditions.wall_stud);
            only_if(Symbol::CT, conditions.truss_chord.is_some());
            only_if(Symbol::Cb, conditions.bearing_length.is_some());
            only_if(Symbol::Cfrt, conditions.fire_retardant.is_some());
            for symbol in [Symbol::KF, Symbol::Phi, Symbol::Lambda] {
                only_if(symbol, conditions.method == Method::Lrfd);
            }
        }
        Acting(acting)
    }

    /// The value with every factor but those that follow stability: Fb* and Fc* are two of these.
    pub fn starred(&self, value: DesignValue) -> Decimal {
        self.starred_with(value, self.figure(value), &self.acting()).value
    }

    pub(super) fn figure(&self, value: DesignValue) -> Decimal {
        self.reference.figure(value, self.bending()).unwrap_or_default()
    }

    pub(super) fn starred_with(&self, value: DesignValue, reference: Decimal, acting: &Acting) -> Starred {
        let mut starred = Starred { value: reference, is_final: true };
        for &symbol in self.row(value) {
            let factor = || self.factor(value, symbol, &mut Trace::off());
            if !acting.has(symbol) {
                debug_assert!(factor().is_none_or(|idle| idle.value == Decimal::ONE), "{symbol} is not idle");
                continue;
            }
            starred.is_final &= !may_follow_stability(symbol);
            if let Some(factor) = &factor()
                && !follows_stability(value, factor)
            {
                starred.value = factor.apply(starred.value);
            }
        }
        starred
    }

    /// CV on Fb, whether or not CL displaces it.
    pub fn volume_factor(&self) -> Option<Factor> {
        self.row(Fb).contains(&Symbol::CV).then(|| self.factor(Fb, Symbol::CV, &mut Trace::off()))?
    }

    /// `starred` with its flat use factor, where the value has one.
    pub fn with_flat_use(&self, value: DesignValue, starred: Decimal) -> Decimal {
        if !self.service.flat && self.conditions.overrides.is_empty() {
            return starred;
        }
        self.factor(value, Symbol::Cfu, &mut Trace::off()).map_or(starred, |cfu| cfu.apply(starred))
    }
}
