//! The reference values as a report lists them: the seven, and those that only some families have.

use rust_decimal::Decimal;

use super::row::DesignValue::{self, E, Emin, Fb, FcPerp, Fv};
use super::values::{Bending, Reference};

#[derive(Clone, Copy)]
pub(crate) struct Line {
    /// As JSON and CSV have it.
    pub name: &'static str,
    /// As the standard prints it.
    #[cfg_attr(not(feature = "report"), allow(dead_code))]
    pub symbol: &'static str,
    /// The design value whose factors it takes.
    pub value: DesignValue,
    pub bending: Bending,
    /// None where the table has no figure.
    pub reference: Option<Decimal>,
}

impl Reference {
    /// The symbol of a value, with its axis and sign where glulam's differ by them.
    pub(crate) fn symbol(&self, value: DesignValue, bending: Bending) -> &'static str {
        match (value, bending) {
            _ if !self.is_glulam() => value.symbol(),
            (Fb, Bending::Positive) => "Fbx+",
            (Fb, Bending::Negative) => "Fbx−",
            (Fb, Bending::Flatwise) => "Fby",
            (Fv, Bending::Flatwise) => "Fvy",
            (Fv, _) => "Fvx",
            (FcPerp, Bending::Flatwise) => "Fc⊥y",
            (FcPerp, _) => "Fc⊥x",
            (E, Bending::Flatwise) => "Ey",
            (E, _) => "Ex",
            (Emin, _) => "Ey,min",
            _ => value.symbol(),
        }
    }

    /// The seven values, each followed by any others of its kind.
    pub(crate) fn lines(&self) -> impl Iterator<Item = Line> {
        let line = move |name, value, bending| Line {
            name,
            symbol: self.symbol(value, bending),
            value,
            bending,
            reference: self.figure(value, bending),
        };
        let (usual, negative) = match self.bending {
            Bending::Flatwise => (Bending::Flatwise, Bending::Flatwise),
            _ => (Bending::Positive, Bending::Negative),
        };
        DesignValue::ALL.iter().flat_map(move |&value| {
            let first = line(value.name(), value, if value == Fb { usual } else { self.bending });
            let like = |name, symbol, reference| Some(Line { name, symbol, reference, ..first });
            let weak = || line("fb_weak", Fb, Bending::Flatwise);
            let others = match (value, self.product().map(|found| (found, found.layup()))) {
                (Fb, Some((_, Some(_)))) => [Some(line("fb_negative", Fb, negative)), Some(weak())],
                (Fb, Some(_)) => [Some(Line { symbol: "Fb flat", ..weak() }), None],
                (FcPerp, Some((_, Some(layup)))) => {
                    [like("fc_perp_top", "Fc⊥x top", layup.fc_perp_top.map(Decimal::from)), None]
                }
                (Emin, Some((found, Some(_)))) => {
                    [like("emin_strong", "Ex,min", Some(found.emin_strong)), None]
                }
                _ => [None, None],
            };
            [first].into_iter().chain(others.into_iter().flatten())
        })
    }

    /// Fbx− of glulam, with the top in tension. Other families have one Fb for both signs.
    pub fn fb_negative(&self) -> Option<Decimal> {
        self.named("fb_negative")
    }

    /// The flatwise Fb of glulam or composite lumber, where its table has one.
    pub fn fb_weak(&self) -> Option<Decimal> {
        self.named("fb_weak")
    }

    pub(crate) fn named(&self, name: &str) -> Option<Decimal> {
        self.product_line(name)?.reference
    }

    /// A value that only products have, by its name.
    pub(crate) fn product_line(&self, name: &str) -> Option<Line> {
        self.product().and_then(|_| self.lines().find(|line| line.name == name))
    }
}
