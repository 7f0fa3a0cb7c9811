//! CP about both axes, for solid and built-up columns (NDS 3.7.1 and 15.3).

use rust_decimal::Decimal;

use crate::base::error::{Error, Result, error};
use crate::base::number::{float, six_places};
use crate::base::trace::{Trace, psi, ratio};
use crate::conditions::service::Conditions;
use crate::factors::column_stability::{Buckling, ColumnCurve, ONE_PLY, STRONG, WEAK};
use crate::factors::factor::{Factor, Symbol};
use crate::family::definition::Inputs;
use crate::member::section::Fastening;
use crate::reference::per_value::PerValue;
use crate::reference::row::DesignValue::{Emin, Fc};

/// CP, with the buckling about each axis behind it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Column {
    pub factor: Factor,
    pub strong: Buckling,
    pub weak: Buckling,
}

impl Column {
    pub fn refusal(&self, conditions: &Conditions) -> Option<Error> {
        let refuse = |axis: &Buckling, stated: bool, key| {
            Some(axis.refusal(conditions.during_construction)?.at(if stated { key } else { "column_length" }))
        };
        refuse(&self.weak, conditions.column_length_weak.is_some(), "column_length_weak").or_else(|| {
            refuse(&self.strong, conditions.column_length_strong.is_some(), "column_length_strong")
        })
    }
}

impl Inputs<'_> {
    pub(super) fn column(&self, starred: &PerValue<Decimal>, trace: &mut Trace) -> Result<Column> {
        let stated = self.conditions.stated(Fc, Symbol::CP);
        let Some(le) = self.conditions.column_effective_lengths(trace)? else {
            let factor = stated.unwrap_or(Factor::one(Symbol::CP, "assumed: no column length was given"));
            return Ok(Column { factor, strong: Buckling::BRACED, weak: Buckling::BRACED });
        };
        let section = self.remaining_section();
        if section.has_loose_plies() && section.plies > 5 {
            let fault = error!(
                OutOfRange,
                "a nailed or bolted column has at most 5 plies, not {}. Use fewer", section.plies
            );
            return Err(fault.at("plies").citing("15.3.1"));
        }
        let emin_strong = self
            .reference
            .product()
            .map(|sized| self.starred_with(Emin, sized.emin_strong, &self.acting()).value);
        let edgewise = ColumnCurve {
            fc_star: float(starred.fc),
            emin: float(emin_strong.unwrap_or(starred.emin)),
            material: self.family.column,
        };
        // Buckling about the weak axis bends the piece flatwise.
        let flatwise =
            ColumnCurve { emin: float(self.flatwise().with_flat_use(Emin, starred.emin)), ..edgewise };
        let is_braced = le.strong + le.weak == 0.0;
        if !is_braced {
            trace.given(psi("Fc*", edgewise.fc_star));
        }
        let strong = edgewise.buckling(&STRONG, le.strong, section.d, trace);
        let mut weak = flatwise.buckling(&WEAK, le.weak, section.stack(), trace);
        let mut weak_reason = "buckling about the weak axis governs";
        if section.has_loose_plies() && le.weak > 0.0 {
            (weak.cp, weak_reason) = self.across_plies(weak.cp, le.weak, &flatwise, trace);
        }
        let factor = match stated {
            _ if self.is_too_slender(&strong) || self.is_too_slender(&weak) => {
                Factor::new(Symbol::CP, 0.into(), "too slender to be used: le/d is over its limit")
            }
            Some(stated) => stated,
            None if is_braced => Factor::one(Symbol::CP, "continuously braced about both axes"),
            None if weak.cp < strong.cp => Factor::new(Symbol::CP, six_places(weak.cp), weak_reason),
            None => Factor::new(Symbol::CP, six_places(strong.cp), "buckling about the strong axis governs"),
        };
        Ok(Column { factor, strong, weak })
    }

    fn is_too_slender(&self, axis: &Buckling) -> bool {
        !self.is_in_fire() && axis.too_slender(self.conditions.during_construction)
    }

    /// NDS 15.3.2: the stack's CP times Kf, but no less than the plies give each alone.
    fn across_plies(
        &self,
        solid: f64,
        le: f64,
        curve: &ColumnCurve,
        trace: &mut Trace,
    ) -> (f64, &'static str) {
        let section = &self.reference.section;
        let (kf, reason) = match section.fastening {
            Fastening::Bolted => (0.75, "buckling across the plies governs, with the Kf of 15.3 for bolts"),
            _ => (0.6, "buckling across the plies governs, with the Kf of 15.3 for nails"),
        };
        let (kf, solid) = (ratio("Kf", kf), ratio("CP2", solid));
        let reduced = trace.step(ratio("Kf·CP2", kf * solid), "{Kf}·{CP2}", [kf, solid]).value;
        let ply = curve.buckling(&ONE_PLY, le, section.b, &mut Trace::off());
        if self.is_too_slender(&ply) || ply.cp <= reduced {
            return (reduced, reason);
        }
        let alone = curve.buckling(&ONE_PLY, le, section.b, trace).cp;
        (alone, "buckling across the plies governs, and is no worse than for one ply alone")
    }
}
