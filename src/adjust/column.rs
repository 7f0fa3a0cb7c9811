//! CP about both axes, for solid and built-up columns (NDS 3.7.1 and 15.3).

use rust_decimal::Decimal;

use super::engine::Engine;
use crate::base::error::{Error, Result, error};
use crate::base::number::{float, six_places};
use crate::base::trace::{Working, inches, psi, ratio};
use crate::conditions::service::Conditions;
use crate::factors::column_stability::{Axis, ColumnMaterial::Sawn, Ke};
use crate::factors::{Factor, Symbol};
use crate::member::section::Fastening;
use crate::reference::row::DesignValue::{Emin, Fc};

/// CP, with the buckling about each axis behind it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Column {
    pub factor: Factor,
    pub strong: Axis,
    pub weak: Axis,
}

impl Column {
    #[inline]
    pub fn refusal(&self, conditions: &Conditions) -> Option<Error> {
        let refuse = |axis: &Axis, stated: bool, key| {
            Some(axis.refusal(conditions.during_construction)?.at(if stated { key } else { "column_length" }))
        };
        refuse(&self.weak, conditions.column_length_weak.is_some(), "column_length_weak").or_else(|| {
            refuse(&self.strong, conditions.column_length_strong.is_some(), "column_length_strong")
        })
    }
}

/// le about the strong and the weak axis, where the member is given as a column.
#[inline]
pub(super) fn effective_lengths(conditions: &Conditions, working: &mut Working) -> Result<Option<[f64; 2]>> {
    let both = conditions.column_length;
    let (strong, weak) =
        match (conditions.column_length_strong.or(both), conditions.column_length_weak.or(both)) {
            (Some(strong), Some(weak)) => (strong.to_inches(), weak.to_inches()),
            (None, None) => return Ok(None),
            (strong, _) => {
                let key = if strong.is_some() { "column_length_weak" } else { "column_length_strong" };
                return Err(error!(
                    MissingInput,
                    "only the other axis has a length. Give this one too: 0 if it is held"
                )
                .at(key));
            }
        };
    let mut le = |symbol, l: f64, ke: Option<Ke>| {
        let ke = ke.or(conditions.ke).map_or(1.0, Ke::value);
        if l == 0.0 {
            0.0
        } else {
            working.step(inches(symbol, ke * l), "{Ke}·{l}", [ratio("Ke", ke), inches("l", l)]).1
        }
    };
    Ok(Some([le("le1", strong, conditions.ke_strong), le("le2", weak, conditions.ke_weak)]))
}

impl Engine<'_> {
    /// `emin` is Emin' on edge.
    #[inline]
    pub(super) fn column(
        &self,
        lengths: Option<[f64; 2]>,
        fc_star: Decimal,
        emin: Decimal,
        working: &mut Working,
    ) -> Result<Column> {
        let stated = self.conditions.stated(Fc, Symbol::CP);
        let Some([le_strong, le_weak]) = lengths else {
            let factor = stated.unwrap_or(Factor::one(Symbol::CP, "assumed: no column length was given"));
            return Ok(Column { factor, strong: Axis::HELD, weak: Axis::HELD });
        };
        let section = &self.reference.section;
        let built_up = section.plies > 1 && section.fastening != Fastening::Glued;
        if built_up && section.plies > 5 {
            return Err(error!(
                OutOfRange,
                "a nailed or bolted column has at most 5 plies, not {}. Use fewer", section.plies
            )
            .at("plies")
            .citing("15.3.1"));
        }
        let fc_star = float(fc_star);
        if le_strong + le_weak > 0.0 {
            working.given(psi("Fc*", fc_star));
        }
        let strong =
            Axis::worked(Axis::STRONG, (le_strong, section.d), (fc_star, float(emin)), Sawn, working);
        // Buckling about the weak axis bends the piece flatwise.
        let flatwise = (fc_star, float(self.flatwise().laid(Emin, emin)));
        let mut weak = Axis::worked(Axis::WEAK, (le_weak, section.stack()), flatwise, Sawn, working);
        let mut weak_reason = "buckling about the weak axis governs";
        if built_up && le_weak > 0.0 {
            (weak.cp, weak_reason) = self.across_plies(weak.cp, le_weak, flatwise, working);
        }
        let too_slender = |axis: &Axis| axis.too_slender(self.conditions.during_construction);
        let factor = match stated {
            _ if too_slender(&strong) || too_slender(&weak) => {
                Factor::new(Symbol::CP, 0.into(), "too slender to be used: le/d is over its limit")
            }
            Some(stated) => stated,
            None if le_strong + le_weak == 0.0 => Factor::one(Symbol::CP, "held throughout about both axes"),
            None if weak.cp < strong.cp => Factor::new(Symbol::CP, six_places(weak.cp), weak_reason),
            None => Factor::new(Symbol::CP, six_places(strong.cp), "buckling about the strong axis governs"),
        };
        Ok(Column { factor, strong, weak })
    }

    /// NDS 15.3.2: the stack's CP times Kf, but no less than the plies give each alone.
    fn across_plies(
        &self,
        solid: f64,
        le: f64,
        stresses: (f64, f64),
        working: &mut Working,
    ) -> (f64, &'static str) {
        let section = &self.reference.section;
        let (kf, reason) = match section.fastening {
            Fastening::Bolted => (0.75, "buckling across the plies governs, with the Kf of 15.3 for bolts"),
            _ => (0.6, "buckling across the plies governs, with the Kf of 15.3 for nails"),
        };
        let reduced =
            working.step(ratio("Kf·CP2", kf * solid), "{Kf}·{CP2}", [ratio("Kf", kf), ratio("CP2", solid)]).1;
        let alone =
            |working: &mut Working| Axis::worked(Axis::ONE_PLY, (le, section.b), stresses, Sawn, working);
        let ply = alone(&mut Working::off());
        if ply.too_slender(self.conditions.during_construction) || ply.cp <= reduced {
            return (reduced, reason);
        }
        (alone(working).cp, "buckling across the plies governs, and is no worse than for one ply alone")
    }
}
