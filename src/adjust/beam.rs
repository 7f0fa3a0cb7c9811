//! Which way to CL a member's bracing leads.

use rust_decimal::Decimal;

use crate::base::error::Result;
use crate::base::number::{exceeds, float};
use crate::base::trace::{Trace, inches};
use crate::factors::beam_stability::{
    BRACED, Bracing, Lateral, NOT_DEEP, RB_LIMIT, Slenderness, depth_to_breadth, le,
};
use crate::factors::factor::Symbol;
use crate::factors::stability::is_braced;
use crate::family::definition::Inputs;
use crate::reference::per_value::PerValue;
use crate::reference::row::DesignValue::{Emin, Fb};

impl Inputs<'_> {
    /// The breadth and the depth that buckle laterally, in inches.
    pub fn buckling_section(&self) -> (f64, f64) {
        let (member, section) = (&self.reference.member, self.remaining_section());
        match self.service.flat {
            true => (section.d, section.flat_depth()),
            false if member.buckles_as_one() => (section.stack(), section.d),
            false => (section.b, section.d),
        }
    }

    pub fn can_buckle_laterally(&self) -> bool {
        let (b, d) = self.buckling_section();
        exceeds(d, b)
    }

    /// The d/b of NDS 4.4.1: by nominal size, unless the piece was ripped thinner than it is dressed.
    pub fn nominal_ratio(&self) -> f64 {
        let (member, section) = (&self.reference.member, &self.reference.section);
        let ((b, d), size) = (self.buckling_section(), member.size);
        let (thickness, width) = (f64::from(size.thickness()), f64::from(size.width()));
        let nominal = match self.service.flat {
            true => thickness * (d / section.b) / width,
            false => width / (thickness * (b / section.b)),
        };
        if exceeds(size.dressed().0 - 0.02, section.b) { nominal.max(d / b) } else { nominal }
    }

    /// Whether `bracing` stands in for a length but would not serve with axial compression (4.4.1.3).
    pub fn bracing_short_for_compression(&self) -> bool {
        let restraint = self.conditions.restraint();
        let serves = match restraint.bracing {
            Some(Bracing::Edge | Bracing::EdgeAndBlocking) if self.conditions.free_edge_in_tension => 6.0,
            Some(Bracing::Edge | Bracing::EdgeAndBlocking) => 5.0,
            Some(Bracing::None | Bracing::Ends) => 0.0,
            Some(Bracing::BothEdges) | None => return false,
        };
        restraint.is_by_rule() && self.can_buckle_laterally() && exceeds(self.nominal_ratio(), serves)
    }

    pub(super) fn beam(&self, starred: &PerValue<Decimal>, trace: &mut Trace) -> Result<Lateral> {
        let mut beam = match self.can_buckle_laterally().then(|| self.effective_length(trace)) {
            None => Lateral::braced(NOT_DEEP),
            Some(Some(le)) if is_braced(le) => Lateral::braced(BRACED),
            Some(Some(le)) => self.unbraced(le, starred, trace),
            Some(None) => Lateral::braced(self.by_rule()?),
        };
        if let Some(stated) = self.conditions.stated(Fb, Symbol::CL).filter(|_| !beam.too_slender()) {
            beam.factor = stated;
        }
        Ok(beam)
    }

    fn effective_length(&self, trace: &mut Trace) -> Option<f64> {
        if let Some(stated) = self.conditions.effective_length {
            return Some(trace.given(inches("le", stated.length().to_inches())).value);
        }
        let (lu, (_, d)) = (self.conditions.unbraced_length?.to_inches(), self.buckling_section());
        Some(if lu == 0.0 { 0.0 } else { le(self.conditions.load_case.unwrap_or_default(), lu, d, trace) })
    }

    fn unbraced(&self, le: f64, starred: &PerValue<Decimal>, trace: &mut Trace) -> Lateral {
        let (member, (b, d)) = (&self.reference.member, self.buckling_section());
        let emin = if self.service.flat { self.with_flat_use(Emin, starred.emin) } else { starred.emin };
        let limit = if self.is_in_fire() { f64::INFINITY } else { RB_LIMIT };
        let mut beam =
            Lateral::unbraced(Slenderness { le, b, d, limit }, float(starred.fb), float(emin), trace);
        if member.plies > 1 && !self.service.flat && !beam.too_slender() {
            beam.factor.reason = match member.buckles_as_one() {
                true => "from RB, with b the whole stack, as the plies buckle as one",
                false => "from RB, with b one ply, as the plies are not said to be composite",
            };
        }
        beam
    }

    /// Why CL is 1 where there is no length.
    fn by_rule(&self) -> Result<&'static str> {
        let conditions = self.conditions;
        let serves_six =
            conditions.free_edge_in_tension && conditions.is_column() && !exceeds(self.nominal_ratio(), 6.0);
        Ok(match conditions.bracing {
            Some(Bracing::Edge) if serves_six => {
                "one edge is braced and the other is always in tension, which meets 4.4.1.3"
            }
            Some(bracing) => depth_to_breadth(self.nominal_ratio(), bracing)?.reason,
            None => "assumed: no unbraced length or bracing was given",
        })
    }
}
