//! The calculation behind a number.

use std::borrow::Cow;
use std::ops::{Add, Div, Mul, Sub};

use super::number::Figure;
use super::units::{Dimension, Units};

/// A symbol with its value in lb and in. Arithmetic on terms gives a plain number, so that a formula
/// reads as the standard prints it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Term {
    pub symbol: &'static str,
    pub value: f64,
    pub dimension: Dimension,
}

impl Term {
    pub const fn new(symbol: &'static str, value: f64, dimension: Dimension) -> Self {
        Self { symbol, value, dimension }
    }

    /// A term named `=k` is a constant, always shown as its number.
    fn is_constant(&self) -> bool {
        self.symbol.starts_with('=')
    }

    fn placeholder(&self) -> String {
        format!("{{{}}}", self.symbol)
    }
}

macro_rules! arithmetic {
    ($($operator:ident $method:ident),*) => {$(
        arithmetic!($operator $method: Term, Term, |a, b| (a.value, b.value));
        arithmetic!($operator $method: Term, f64, |a, b| (a.value, b));
        arithmetic!($operator $method: f64, Term, |a, b| (a, b.value));
    )*};
    ($operator:ident $method:ident: $left:ty, $right:ty, |$a:ident, $b:ident| $values:expr) => {
        impl $operator<$right> for $left {
            type Output = f64;
            fn $method(self, $b: $right) -> f64 {
                let $a = self;
                let (a, b) = $values;
                a.$method(b)
            }
        }
    };
}
arithmetic!(Add add, Sub sub, Mul mul, Div div);

/// One line of a calculation: a symbol, its formula, the numbers put in and the result.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    result: Term,
    /// Each term stands in braces. Empty for a value that was given.
    formula: Cow<'static, str>,
    terms: Vec<Term>,
}

impl Step {
    /// What was calculated, such as `FbE`.
    pub fn symbol(&self) -> &str {
        self.result.symbol
    }

    /// The result, in lb, in and psi.
    pub fn value(&self) -> f64 {
        self.result.value
    }

    /// What the result measures.
    pub fn dimension(&self) -> Dimension {
        self.result.dimension
    }

    /// The formula in symbols, such as `1.20·Emin'/RB²`. It is empty for a value that was given.
    pub fn formula(&self) -> String {
        let mut text = self.formula.to_string();
        for term in self.terms.iter().filter(|term| term.is_constant()) {
            text = text.replace(&term.placeholder(), &term.value.to_string());
        }
        text.replace(['{', '}'], "")
    }

    /// The formula with the numbers put in, in lb and in or in N and mm.
    pub fn substituted(&self, units: Units) -> String {
        let mut text = self.formula.replace('·', " × ");
        for term in &self.terms {
            let figure = Figure(units.coherent(term.dimension).count(term.value));
            let number = if term.value < 0.0 { format!("({figure})") } else { figure.to_string() };
            text = text.replace(&term.placeholder(), &number);
        }
        text
    }

    /// The result with its unit, in lb and in or in N and mm.
    pub fn result(&self, units: Units) -> String {
        units.coherent(self.dimension()).show(self.value())
    }

    /// The terms that the formula names.
    pub(crate) fn variables(&self) -> impl Iterator<Item = &Term> {
        self.terms.iter().filter(|term| !term.is_constant() && self.formula.contains(&term.placeholder()))
    }
}

/// Where a formula leaves its steps. The same code runs with it off, and then records nothing.
pub(crate) struct Trace(Option<Vec<Step>>);

impl Trace {
    pub const fn off() -> Self {
        Self(None)
    }

    /// The steps that `calculate` takes.
    pub fn record<T>(calculate: impl FnOnce(&mut Self) -> T) -> Vec<Step> {
        let mut trace = Self(Some(Vec::new()));
        calculate(&mut trace);
        trace.0.unwrap_or_default()
    }

    /// Records `result`, and hands it on as a term for later steps.
    pub fn step<const N: usize>(&mut self, result: Term, formula: &'static str, terms: [Term; N]) -> Term {
        if let Some(steps) = &mut self.0 {
            steps.push(Step { result, formula: formula.into(), terms: terms.to_vec() });
        }
        result
    }

    pub fn given(&mut self, result: Term) -> Term {
        self.step(result, "", [])
    }

    /// Records `result` as the sum of terms, each after its factor.
    pub fn sum(&mut self, result: Term, parts: &[(f64, Term)]) -> Term {
        let Some(steps) = &mut self.0 else { return result };
        let mut formula = String::new();
        for (factor, term) in parts {
            formula += match (formula.is_empty(), *factor < 0.0) {
                (true, false) => "",
                (true, true) => "−",
                (false, false) => " + ",
                (false, true) => " − ",
            };
            formula.extend((factor.abs() != 1.0).then(|| format!("{}·", factor.abs())));
            formula += &term.placeholder();
        }
        let terms = parts.iter().map(|&(_, term)| term).collect();
        steps.push(Step { result, formula: formula.into(), terms });
        result
    }
}

pub(crate) const fn ratio(symbol: &'static str, value: f64) -> Term {
    Term::new(symbol, value, Dimension::Number)
}

pub(crate) const fn inches(symbol: &'static str, value: f64) -> Term {
    Term::new(symbol, value, Dimension::Length)
}

pub(crate) const fn psi(symbol: &'static str, value: f64) -> Term {
    Term::new(symbol, value, Dimension::Stress)
}

pub(crate) const fn pounds(symbol: &'static str, value: f64) -> Term {
    Term::new(symbol, value, Dimension::Force)
}

pub(crate) const fn pound_inches(symbol: &'static str, value: f64) -> Term {
    Term::new(symbol, value, Dimension::Moment)
}
