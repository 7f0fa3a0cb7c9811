//! Which way to CL a member's bracing leads.

use rust_decimal::Decimal;

use super::engine::Engine;
use crate::base::error::Result;
use crate::base::number::{float, over};
use crate::base::trace::{Working, inches, psi};
use crate::factors::beam_stability::{Bracing, HELD, Lateral, NOT_DEEP, le};
use crate::factors::{Symbol, depth_to_breadth};
use crate::reference::row::DesignValue::{Emin, Fb};

impl Engine<'_> {
    /// The breadth and the depth that buckle sideways, in inches.
    #[inline]
    pub(crate) fn buckling_section(&self) -> (f64, f64) {
        let (member, section) = (&self.reference.member, &self.reference.section);
        match self.service.flat {
            true => (section.d, section.flat_depth()),
            false if member.buckles_as_one() => (section.stack(), section.d),
            false => (section.b, section.d),
        }
    }

    #[inline]
    pub(crate) fn can_buckle_sideways(&self) -> bool {
        let (b, d) = self.buckling_section();
        over(d, b)
    }

    /// The d/b of NDS 4.4.1: by nominal size, unless the piece was ripped thinner than it is dressed.
    pub(crate) fn nominal_ratio(&self) -> f64 {
        let (member, section) = (&self.reference.member, &self.reference.section);
        let ((b, d), size) = (self.buckling_section(), member.size);
        let (thickness, width) = (f64::from(size.thickness()), f64::from(size.width()));
        let nominal = match self.service.flat {
            true => thickness * (d / section.b) / width,
            false => width / (thickness * (b / section.b)),
        };
        if over(size.dressed().0 - 0.02, section.b) { nominal.max(d / b) } else { nominal }
    }

    /// NDS 4.4.1.3, which is for a member that is a column too.
    fn edge_serves_six(&self) -> bool {
        self.conditions.free_edge_in_tension
            && self.conditions.is_column()
            && !over(self.nominal_ratio(), 6.0)
    }

    /// `emin` is Emin' on edge.
    #[inline]
    pub(crate) fn lateral(&self, fb_star: Decimal, emin: Decimal, working: &mut Working) -> Result<Lateral> {
        let (conditions, member) = (self.conditions, &self.reference.member);
        let (b, d) = self.buckling_section();
        let le = match (conditions.effective_length, conditions.unbraced_length) {
            _ if !self.can_buckle_sideways() => None,
            (Some(le), _) => Some(working.given(inches("le", le.length().to_inches())).1),
            (None, Some(lu)) if lu.to_inches() == 0.0 => Some(0.0),
            (None, Some(lu)) => {
                Some(le(conditions.load_case.unwrap_or_default(), lu.to_inches(), d, working))
            }
            (None, None) => None,
        };
        let mut lateral = match (le, conditions.bracing) {
            _ if !self.can_buckle_sideways() => Lateral::held(NOT_DEEP),
            (Some(0.0), _) => Lateral::held(HELD),
            (Some(le), _) => {
                let emin = if self.service.flat { self.laid(Emin, emin) } else { emin };
                let mut lateral =
                    Lateral::worked(le, (b, d), psi("Fb*", float(fb_star)), float(emin), working);
                if member.plies > 1 && !self.service.flat && !lateral.too_slender() {
                    lateral.factor.reason = match member.buckles_as_one() {
                        true => "from RB, with b the whole stack, as the plies buckle as one",
                        false => "from RB, with b one ply, as the plies are not said to be composite",
                    };
                }
                lateral
            }
            (None, Some(Bracing::Edge)) if self.edge_serves_six() => {
                Lateral::held("one edge is held and the other is always in tension, which meets 4.4.1.3")
            }
            (None, Some(bracing)) => Lateral::held(depth_to_breadth(self.nominal_ratio(), bracing)?.reason),
            (None, None) => Lateral::held("assumed: no unbraced length or bracing was given"),
        };
        if let Some(stated) = conditions.stated(Fb, Symbol::CL).filter(|_| !lateral.too_slender()) {
            lateral.factor = stated;
        }
        Ok(lateral)
    }
}
