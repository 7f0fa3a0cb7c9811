//! The treater's reductions for fire-retardant-treated wood.

use std::fmt;
use std::str::FromStr;

use super::overrides::items;
use crate::base::error::{Error, Result, error, quoted};
use crate::base::names::join;
use crate::base::number::within;
use crate::base::units::number;
use crate::reference::row::DesignValue;

/// The reductions that the treater of fire-retardant-treated wood publishes (NDS 2.3.4).
///
/// It parses from one number, or from one for each value. Emin follows E where it is left out.
///
/// ```
/// let treatment: latewood::FireRetardant = "Fb=0.88, Ft=0.8, Fv=0.9, Fc_perp=0.95, Fc=0.92, E=0.96".parse()?;
/// # Ok::<(), latewood::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct FireRetardant(pub(crate) [f32; 7]);

impl FireRetardant {
    /// The same factor on every value, from 0.01 to 1.
    pub const fn new(factor: f64) -> Self {
        Self([factor as f32; 7])
    }

    /// Changes the factor on one value.
    pub const fn on(mut self, value: DesignValue, factor: f64) -> Self {
        self.0[value as usize] = factor as f32;
        self
    }

    pub(crate) fn validate(&self) -> Result<()> {
        let lowest = f64::from(0.01_f32);
        self.0
            .iter()
            .try_for_each(|&factor| within("fire_retardant", factor.into(), lowest, 1.0, "").map(drop))
    }

    pub(crate) fn reduction(&self, value: DesignValue) -> f64 {
        self.0[value as usize].into()
    }
}

impl fmt::Display for FireRetardant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.iter().all(|&factor| factor == self.0[0]) {
            return write!(f, "{}", self.0[0]);
        }
        let each =
            DesignValue::ALL.iter().map(|&value| format!("{}={}", value.symbol(), self.0[value as usize]));
        f.write_str(&each.collect::<Vec<_>>().join(", "))
    }
}

impl FromStr for FireRetardant {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        const FORMS: &str = "as 0.85, or as Fb=0.88, Ft=0.8, Fv=0.9, Fc_perp=0.95, Fc=0.92, E=0.96";
        if !text.contains('=') {
            return number(text).map(Self::new).map_err(|_| {
                error!(
                    InvalidValue,
                    "{} is not a factor, and the standard gives none. Specify the treater's, {FORMS}",
                    quoted(text)
                )
                .citing("2.3.4")
            });
        }
        let mut given = [None; 7];
        for item in items(text) {
            let unreadable = || error!(InvalidValue, "{} names no value. Write it {FORMS}", quoted(item));
            let (name, factor) = item.split_once('=').ok_or_else(unreadable)?;
            let value: DesignValue = name.trim().parse()?;
            if given[value as usize].replace(number(factor)?).is_some() {
                return Err(error!(Conflict, "{} is given twice. Remove one", value.symbol()));
            }
        }
        given[DesignValue::Emin as usize] =
            given[DesignValue::Emin as usize].or(given[DesignValue::E as usize]);
        let missing: Vec<_> =
            DesignValue::ALL.iter().filter(|&&value| given[value as usize].is_none()).collect();
        if !missing.is_empty() {
            let missing = join(missing.iter().map(|value| value.symbol()), "and");
            return Err(error!(
                MissingInput,
                "there is no factor for {missing}. Specify one for each value, {FORMS}"
            ));
        }
        Ok(Self(given.map(|factor| factor.unwrap_or(f64::NAN) as f32)))
    }
}
