//! Bearing perpendicular to grain, NDS 3.10.

use super::utilization::{Provision, Utilization};
use crate::base::trace::{Trace, inches, pounds, psi};
use crate::reference::row::DesignValue::FcPerp;

const PERPENDICULAR: &Provision = &Provision { clause: "3.10.2", values: &[FcPerp] };

/// In lb, in and psi.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bearing {
    pub reaction: f64,
    pub breadth: f64,
    pub length: f64,
    pub fc_perp: f64,
}

impl Bearing {
    pub fn check(&self, trace: &mut Trace) -> Utilization {
        let (r, b, lb) = (pounds("R", self.reaction), inches("b", self.breadth), inches("lb", self.length));
        let stress = trace.step(psi("fc⊥", r / (b * lb)), "{R}/({b}·{lb})", [r, b, lb]);
        PERPENDICULAR.compare(stress, psi("Fc⊥'", self.fc_perp), "{fc⊥}/{Fc⊥'}", trace)
    }
}
