//! A limit on deflection.

use std::fmt;
use std::str::FromStr;

use crate::base::error::{Error, Result, error, quoted};
use crate::base::number::within;
use crate::base::units::{Dimension, Length, Units, number, summands};

/// A limit on deflection. It parses from `L/360`, `0.25in`, `L/360, 0.5in` for the lesser, or `none`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DeflectionLimit {
    /// The n of L/n.
    pub(crate) n: Option<f64>,
    /// In inches.
    pub(crate) length: Option<f64>,
}

impl DeflectionLimit {
    /// Deflection is not checked.
    pub const NONE: Self = Self { n: None, length: None };

    /// The span over `n`, from 30 to 10,000.
    pub const fn span_over(n: f64) -> Self {
        Self { n: Some(n), length: None }
    }

    /// The lesser of this limit and a length, from 0.01 to 12 in. On [`NONE`](Self::NONE), the length alone.
    #[must_use]
    pub const fn at_most(self, length: Length) -> Self {
        Self { length: Some(length.to_inches()), ..self }
    }

    pub(crate) fn is_set(self) -> bool {
        self != Self::NONE
    }

    pub(super) fn validate(self, key: &'static str) -> Result<()> {
        within(key, self.n.unwrap_or(360.0), 30.0, 10_000.0, " as the n of L/n")?;
        within(key, self.length.unwrap_or(1.0), 0.01, 12.0, " in").map(drop)
    }

    pub(crate) fn show(&self, units: Units) -> String {
        let length = self.length.map(|length| units.show(length, Dimension::Length));
        let parts: Vec<_> = self.n.map(|n| format!("L/{n}")).into_iter().chain(length).collect();
        if parts.is_empty() { "none".to_owned() } else { parts.join(", ") }
    }
}

impl FromStr for DeflectionLimit {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let mut limit = Self::NONE;
        if text.trim().eq_ignore_ascii_case("none") {
            return Ok(limit);
        }
        for part in summands(text, &[',', ';']) {
            let n = part.split_once('/').filter(|(span, _)| ["L", "l", "1"].contains(&span.trim()));
            match (number(n.map_or(part, |(_, n)| n)), part.parse::<Length>()) {
                (Ok(n), _) if limit.n.is_none() => limit.n = Some(n),
                (Err(_), Ok(length)) if limit.length.is_none() => limit = limit.at_most(length),
                _ => {
                    let fix = "Write it like L/360, 0.25in, \"L/360, 0.5in\" or none";
                    return Err(error!(InvalidValue, "{} is not a limit. {fix}", quoted(text)));
                }
            }
        }
        Ok(limit)
    }
}

impl fmt::Display for DeflectionLimit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.show(Units::Us))
    }
}
