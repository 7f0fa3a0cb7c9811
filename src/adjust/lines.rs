//! The adjusted values as a report lists them: the seven, and those that only some families have.

use std::borrow::Cow;

use rust_decimal::Decimal;

use super::adjusted::Adjusted;
use crate::factors::factor::Factor;
#[cfg(feature = "report")]
use crate::factors::factor::Symbol;
use crate::reference::lines::Line;

/// A reference value, with the adjustment whose factors apply to it.
#[derive(Clone)]
pub(crate) struct AdjustedLine<'a> {
    pub line: Line,
    pub source: Cow<'a, Adjusted>,
}

impl AdjustedLine<'_> {
    pub fn factors(&self) -> impl Iterator<Item = Factor> {
        self.source.factors(self.line.value)
    }

    #[cfg(feature = "report")]
    pub fn factor(&self, symbol: Symbol) -> Option<Factor> {
        self.source.factor(self.line.value, symbol)
    }

    /// None where the table has no figure.
    pub fn adjusted(&self) -> Option<Decimal> {
        let reference = self.line.reference?;
        Some(match reference == self.source.reference.value(self.line.value) {
            true => self.source.value(self.line.value),
            false => self.factors().fold(reference, |product, factor| factor.apply(product)),
        })
    }
}

impl Adjusted {
    pub(crate) fn lines(&self) -> impl Iterator<Item = AdjustedLine<'_>> {
        self.reference
            .lines()
            .filter_map(|line| Some(AdjustedLine { source: self.in_bending(line.bending)?, line }))
    }

    /// Those of the one way in which the member is bent. A check has other bracing for the other sign.
    #[cfg(feature = "report")]
    pub(crate) fn lines_as_bent(&self) -> impl Iterator<Item = AdjustedLine<'_>> {
        let lines = self.reference.lines().filter(|line| line.bending == self.reference.bending);
        lines.map(|line| AdjustedLine { line, source: Cow::Borrowed(self) })
    }

    /// The line of this name, such as `fb_weak`, if the family has one.
    pub(crate) fn line(&self, name: &str) -> Option<AdjustedLine<'_>> {
        let line = self.reference.product_line(name)?;
        Some(AdjustedLine { source: self.in_bending(line.bending)?, line })
    }

    /// Fbx−' of glulam, with the top in tension. Other families have one Fb for both signs.
    pub fn fb_negative(&self) -> Option<Decimal> {
        self.line("fb_negative")?.adjusted()
    }

    /// The flatwise Fb' of glulam or composite lumber, where its table has one.
    pub fn fb_weak(&self) -> Option<Decimal> {
        self.line("fb_weak")?.adjusted()
    }
}
