//! Deflection under service loads, NDS 3.5.

use super::utilization::{Provision, Utilization};
use crate::base::trace::{Term, Trace, inches, ratio};
use crate::loads::geometry::SegmentKind;
use crate::loads::limit::DeflectionLimit;
use crate::loads::slope::RoofSlope;
use crate::reference::row::DesignValue::E;

const DEFLECTION: &Provision = &Provision { clause: "3.5", values: &[E] };

/// An overhang is allowed this much however short it is, in inches.
const LEAST_AT_A_TIP: f64 = 0.2;

/// In inches.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Deflection {
    pub amount: f64,
    pub kind: SegmentKind,
    /// On plan.
    pub length: f64,
    pub slope: RoofSlope,
    pub limit: DeflectionLimit,
}

impl Deflection {
    pub fn check(&self, trace: &mut Trace) -> Utilization {
        let by_span = self.limit.n.map(|n| self.share_of_span(n, trace));
        let stated = self.limit.length.filter(|&length| by_span.is_none_or(|by_span| length < by_span.value));
        let limit = stated.map(|length| trace.given(inches("Δmax", length))).or(by_span);
        DEFLECTION.compare(
            inches("Δ", self.amount),
            limit.unwrap_or(inches("Δmax", f64::INFINITY)),
            "{Δ}/{Δmax}",
            trace,
        )
    }

    fn share_of_span(&self, n: f64, trace: &mut Trace) -> Term {
        let (mut l, n) = (inches("L", self.length), ratio("=n", n));
        if !self.slope.is_level() {
            let (plan, cos) = (inches("Lplan", self.length), ratio("cos θ", self.slope.cos()));
            l = trace.step(inches("L", plan / cos), "{Lplan}/{cos θ}", [plan, cos]);
        }
        let (limit, formula) = match self.kind {
            SegmentKind::Span => (l / n, "{L}/{=n}"),
            SegmentKind::LeftOverhang | SegmentKind::RightOverhang if 2.0 * l / n < LEAST_AT_A_TIP => {
                (LEAST_AT_A_TIP, "")
            }
            _ => (2.0 * l / n, "2·{L}/{=n}"),
        };
        trace.step(inches("Δmax", limit), formula, [l, n])
    }
}
