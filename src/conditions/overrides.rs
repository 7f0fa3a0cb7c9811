//! The user's own values for factors.

use std::fmt;
use std::str::FromStr;

use crate::base::error::{Error, Result, error, quoted};
use crate::base::number::six_places;
use crate::base::units::number;
use crate::factors::factor::{Factor, Symbol};
use crate::reference::row::DesignValue;

/// The user's own value for a factor, on every design value that it applies to or on one.
///
/// ```
/// use latewood::{DesignValue, Override, Symbol};
///
/// assert_eq!("Cr=1.25".parse::<Override>()?, Override::new(Symbol::Cr, 1.25));
/// assert_eq!("Fb.Ci=0.8".parse::<Override>()?, Override::new(Symbol::Ci, 0.8).on(DesignValue::Fb));
/// # Ok::<(), latewood::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Override {
    pub(crate) symbol: Symbol,
    pub(crate) on: Option<DesignValue>,
    pub(crate) value: f64,
}

impl Override {
    /// Sets `symbol` to `value`, from 0.01 to 5. CL and CP are at most 1.
    pub const fn new(symbol: Symbol, value: f64) -> Self {
        Self { symbol, on: None, value }
    }

    /// Limits it to one design value. It then overrides an override of the same factor on all.
    pub const fn on(self, value: DesignValue) -> Self {
        Self { on: Some(value), ..self }
    }

    pub(crate) fn replaces(&self, other: &Self) -> bool {
        self.symbol == other.symbol && (self.on.is_none() || self.on == other.on)
    }
}

impl fmt::Display for Override {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(value) = self.on {
            write!(f, "{}.", value.symbol())?;
        }
        write!(f, "{}={}", self.symbol, self.value)
    }
}

impl FromStr for Override {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (name, value) = text.split_once('=').ok_or_else(|| {
            error!(InvalidValue, "{} has no =. Write it like Cr=1.25 or Fb.Ci=0.8", quoted(text))
        })?;
        let (on, symbol) = match name.split_once('.') {
            Some((on, symbol)) => (Some(on.trim().parse()?), symbol.trim()),
            None => (None, name.trim()),
        };
        // Case is all that tells these two apart.
        let symbol = match (symbol, symbol.parse()?) {
            ("CT", _) => Symbol::CT,
            (other, Symbol::Ct) if other != "Ct" => {
                return Err(error!(Ambiguous, "write Ct for temperature, or CT for buckling stiffness"));
            }
            (_, symbol) => symbol,
        };
        Ok(Self { symbol, on, value: number(value)? })
    }
}

/// The override of `symbol` on `value`. One on that value alone comes before one on all.
pub(super) fn find(overrides: &[Override], value: DesignValue, symbol: Symbol) -> Option<Factor> {
    let on = |on| overrides.iter().find(|stated| stated.symbol == symbol && stated.on == on);
    let value = six_places(on(Some(value)).or_else(|| on(None))?.value);
    Some(Factor { overridden: true, ..Factor::new(symbol, value, "given by the user") })
}

/// The `name=value` items of a list, parted by commas, semicolons, `+` or spaces.
pub(crate) fn items(text: &str) -> Vec<&str> {
    let mut items = Vec::new();
    for part in text.split([',', ';', '+', '\n']) {
        let mut rest = part.trim();
        // A second = means that a space after the first value parts two items.
        while let Some((_, after)) = rest.split_once('=').filter(|(_, after)| after.contains('=')) {
            let value = after.trim_start();
            let end = rest.len() - value.len() + value.find(char::is_whitespace).unwrap_or(value.len());
            items.push(&rest[..end]);
            rest = rest[end..].trim_start();
        }
        items.extend(Some(rest).filter(|rest| !rest.is_empty()));
    }
    items
}
