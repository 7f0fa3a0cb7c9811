//! Bearing perpendicular to grain, and at an angle to it: NDS 3.10.

use super::utilization::{Provision, Utilization};
use crate::base::trace::{Trace, inches, pounds, psi, ratio};
use crate::loads::slope::RoofSlope;
use crate::reference::row::DesignValue::{Fc, FcPerp};

const PERPENDICULAR: &Provision = &Provision { clause: "3.10.2", values: &[FcPerp] };
const AT_AN_ANGLE: &Provision = &Provision { clause: "3.10.3", values: &[FcPerp, Fc] };

/// In lb, in and psi.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bearing {
    pub reaction: f64,
    pub breadth: f64,
    pub length: f64,
    pub fc_perp: f64,
    pub seat: Option<Seat>,
}

/// The level seat of a sloped member.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Seat {
    pub slope: RoofSlope,
    pub fc_star: f64,
}

impl Bearing {
    pub fn check(&self, trace: &mut Trace) -> Utilization {
        let (r, b, lb) = (pounds("R", self.reaction), inches("b", self.breadth), inches("lb", self.length));
        let (stress, fc_perp) = (r / (b * lb), psi("Fc⊥'", self.fc_perp));
        let Some(Seat { slope, fc_star }) = self.seat else {
            let stress = trace.step(psi("fc⊥", stress), "{R}/({b}·{lb})", [r, b, lb]);
            return PERPENDICULAR.compare(stress, fc_perp, "{fc⊥}/{Fc⊥'}", trace);
        };
        let stress = trace.step(psi("fθ", stress), "{R}/({b}·{lb})", [r, b, lb]);
        let (fc_star, cos, sin) =
            (psi("Fc*", fc_star), ratio("(cos θ)", slope.cos()), ratio("(sin θ)", slope.sin()));
        let allowed = psi("Fθ'", fc_star * fc_perp / (fc_star * cos * cos + fc_perp * sin * sin));
        let formula = "{Fc*}·{Fc⊥'}/({Fc*}·{(cos θ)}² + {Fc⊥'}·{(sin θ)}²)";
        trace.step(allowed, formula, [fc_star, fc_perp, cos, sin]);
        AT_AN_ANGLE.compare(stress, allowed, "{fθ}/{Fθ'}", trace)
    }
}
