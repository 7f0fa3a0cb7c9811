//! Factors that come from the user: overrides, and the treater's reduction for fire retardant.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use super::service::Conditions;
use crate::adjust::applicability::applies;
use crate::base::error::{Error, Result, error, quoted};
use crate::base::names::join;
use crate::base::number::{six_places, within};
use crate::base::units::number;
use crate::factors::{Factor, Symbol};
use crate::reference::Reference;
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

    /// Limits it to one design value. It then wins over an override of the same factor on all.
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

/// Any number of overrides. There are seldom any, and then it is free to clone.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Overrides(Option<Arc<[Override]>>);

impl Overrides {
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    pub fn iter(&self) -> impl Iterator<Item = Override> {
        self.0.iter().flat_map(|all| all.iter().copied())
    }
}

impl FromIterator<Override> for Overrides {
    fn from_iter<I: IntoIterator<Item = Override>>(all: I) -> Self {
        let mut all = all.into_iter().peekable();
        Self(all.peek().is_some().then(|| all.collect()))
    }
}

impl Conditions {
    /// The override of `symbol` on `value`, if there is one.
    #[inline(always)]
    pub(crate) fn stated(&self, value: DesignValue, symbol: Symbol) -> Option<Factor> {
        #[cold]
        fn search(all: &Overrides, value: DesignValue, symbol: Symbol) -> Option<Factor> {
            let find = |on| all.iter().find(|stated| stated.symbol == symbol && stated.on == on);
            let value = six_places(find(Some(value)).or_else(|| find(None))?.value);
            Some(Factor { symbol, value, reason: "given by the user", overridden: true })
        }
        if self.overrides.is_empty() { None } else { search(&self.overrides, value, symbol) }
    }

    #[cold]
    pub(crate) fn validate_overrides(&self, reference: &Reference) -> Result<()> {
        for (index, stated) in self.overrides.iter().enumerate() {
            let Override { symbol, on, value } = stated;
            let highest = if matches!(symbol, Symbol::CL | Symbol::CP) { 1.0 } else { 5.0 };
            within("override", value, 0.01, highest, "").map_err(|error| error.within(stated))?;
            let takers: Vec<_> =
                DesignValue::ALL.iter().filter(|&&value| applies(symbol, value, reference, self)).collect();
            let fault = match on {
                _ if symbol == Symbol::Cfrt => error!(NotApplicable, "give Cfrt as fire_retardant"),
                _ if takers.is_empty() => {
                    let method = self.method.name().to_uppercase();
                    error!(NotApplicable, "{symbol} is no part of {method}. Leave it out, or change method")
                }
                Some(on) if !takers.contains(&&on) => {
                    let (on, takers) = (on.symbol(), join(takers.iter().map(|value| value.symbol()), "or"));
                    error!(NotApplicable, "{symbol} does not apply to {on}. Put it on {takers}")
                        .citing("4.3.1")
                }
                _ => match self
                    .overrides
                    .iter()
                    .take(index)
                    .find(|other| (other.symbol, other.on) == (symbol, on))
                {
                    Some(other) if other != stated => {
                        error!(Conflict, "{other} and {stated} disagree. Give one")
                    }
                    _ => continue,
                },
            };
            return Err(fault.at("override"));
        }
        Ok(())
    }
}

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

    pub(crate) fn factor(&self, value: DesignValue) -> Factor {
        Factor::new(
            Symbol::Cfrt,
            six_places(self.0[value as usize].into()),
            "the treater's reduction, as given",
        )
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
                    "{} is no factor, and the standard gives none. Give the treater's, {FORMS}",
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
                return Err(error!(Conflict, "{} is given twice. Give it once", value.symbol()));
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
                "there is no factor for {missing}. Give one for each value, {FORMS}"
            ));
        }
        Ok(Self(given.map(|factor| factor.unwrap_or(f64::NAN) as f32)))
    }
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
