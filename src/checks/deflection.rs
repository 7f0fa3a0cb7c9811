//! Deflection under service loads, NDS 3.5.

use super::utilization::{Provision, Utilization};
use crate::base::trace::{Trace, inches, ratio};
use crate::loads::geometry::SegmentKind;
use crate::reference::row::DesignValue::E;

const DEFLECTION: &Provision = &Provision { clause: "3.5", values: &[E] };

/// An overhang is allowed this much however short it is, in inches.
const LEAST_AT_A_TIP: f64 = 0.2;

/// In inches.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Deflection {
    pub amount: f64,
    pub kind: SegmentKind,
    pub length: f64,
    /// The n of L/n.
    pub n: f64,
}

impl Deflection {
    pub fn check(&self, trace: &mut Trace) -> Utilization {
        let (l, n) = (inches("L", self.length), ratio("=n", self.n));
        let (limit, formula) = match self.kind {
            SegmentKind::Span => (l / n, "{L}/{=n}"),
            SegmentKind::LeftOverhang | SegmentKind::RightOverhang if 2.0 * l / n < LEAST_AT_A_TIP => {
                (LEAST_AT_A_TIP, "")
            }
            _ => (2.0 * l / n, "2·{L}/{=n}"),
        };
        let limit = trace.step(inches("Δmax", limit), formula, [l, n]);
        DEFLECTION.compare(inches("Δ", self.amount), limit, "{Δ}/{Δmax}", trace)
    }
}
