//! The calculation behind a number.

use std::borrow::Cow;

use serde::ser::{Serialize, SerializeMap, Serializer};

use crate::base::number::{Number, Pairs};
use crate::base::units::{Dimension, Units};

/// A symbol with its value in lb and in.
pub(crate) type Term = (&'static str, f64, Dimension);

/// One line of working: a symbol, its formula, the numbers put in and the result.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    result: Term,
    /// Each term stands in braces; one named `=k` is a constant, always shown as its number.
    /// Empty for a value that was given.
    formula: Cow<'static, str>,
    terms: Vec<Term>,
}

impl Step {
    /// What was worked out, such as `FbE`.
    pub fn symbol(&self) -> &str {
        self.result.0
    }

    /// The result, in lb, in and psi.
    pub fn value(&self) -> f64 {
        self.result.1
    }

    /// What the result measures.
    pub fn dimension(&self) -> Dimension {
        self.result.2
    }

    /// The formula in symbols, such as `1.20·Emin'/RB²`. It is empty for a value that was given.
    pub fn formula(&self) -> String {
        let mut text = self.formula.to_string();
        for (symbol, value, _) in self.terms.iter().filter(|term| term.0.starts_with('=')) {
            text = text.replace(&format!("{{{symbol}}}"), &value.to_string());
        }
        text.replace(['{', '}'], "")
    }

    /// The formula with the numbers put in, in lb and in or in N and mm.
    pub fn substituted(&self, units: Units) -> String {
        let mut text = self.formula.replace('·', " × ");
        for &(symbol, value, dimension) in &self.terms {
            let figure = crate::base::number::Figure(units.coherent(dimension).count(value));
            let number = if value < 0.0 { format!("({figure})") } else { figure.to_string() };
            text = text.replace(&format!("{{{symbol}}}"), &number);
        }
        text
    }

    /// The result with its unit, in lb and in or in N and mm.
    pub fn result(&self, units: Units) -> String {
        units.coherent(self.dimension()).show(self.value())
    }
}

impl Serialize for Step {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        let used = |symbol: &str| !symbol.starts_with('=') && self.formula.contains(&format!("{{{symbol}}}"));
        let named = || self.terms.iter().filter(|term| used(term.0));
        map.serialize_entry("symbol", self.symbol())?;
        map.serialize_entry("formula", &self.formula())?;
        map.serialize_entry("terms", &Pairs(|| named().map(|term| (term.0, Number(term.1)))))?;
        map.serialize_entry("value", &Number(self.value()))?;
        map.serialize_entry("unit", Units::Us.coherent(self.dimension()).symbol)?;
        map.end()
    }
}

/// Where a formula leaves its working. The same code runs with it off, and then records nothing.
pub(crate) struct Working(Option<Vec<Step>>);

impl Working {
    #[inline(always)]
    pub const fn off() -> Self {
        Self(None)
    }

    /// The steps that `work` takes.
    pub fn of<T>(work: impl FnOnce(&mut Self) -> T) -> Vec<Step> {
        let mut working = Self(Some(Vec::new()));
        work(&mut working);
        working.0.unwrap_or_default()
    }

    /// Records `result`, and hands it on as a term for later steps.
    #[inline(always)]
    pub fn step<const N: usize>(&mut self, result: Term, formula: &'static str, terms: [Term; N]) -> Term {
        if let Some(steps) = &mut self.0 {
            steps.push(Step { result, formula: formula.into(), terms: terms.to_vec() });
        }
        result
    }

    /// Records `result` as the sum of terms, each times its factor.
    pub fn sum(&mut self, result: Term, parts: &[(f64, Term)]) -> Term {
        let part = |(index, (factor, term)): (usize, &(f64, Term))| {
            let sign = [["", "−"], [" + ", " − "]][usize::from(index > 0)][usize::from(*factor < 0.0)];
            let times = if factor.abs() == 1.0 { String::new() } else { format!("{}·", factor.abs()) };
            format!("{sign}{times}{{{}}}", term.0)
        };
        if let Some(steps) = &mut self.0 {
            let formula = parts.iter().enumerate().map(part).collect::<String>().into();
            steps.push(Step { result, formula, terms: parts.iter().map(|part| part.1).collect() });
        }
        result
    }

    #[inline(always)]
    pub fn given(&mut self, result: Term) -> Term {
        self.step(result, "", [])
    }
}

pub(crate) const fn ratio(symbol: &'static str, value: f64) -> Term {
    (symbol, value, Dimension::Number)
}

pub(crate) const fn inches(symbol: &'static str, value: f64) -> Term {
    (symbol, value, Dimension::Length)
}

pub(crate) const fn psi(symbol: &'static str, value: f64) -> Term {
    (symbol, value, Dimension::Stress)
}

pub(crate) const fn pounds(symbol: &'static str, value: f64) -> Term {
    (symbol, value, Dimension::Force)
}
