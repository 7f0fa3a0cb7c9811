//! Which checks of strength the forces on a section call for.

use super::limit_state::LimitState;
use super::stresses::LoadedSection;
use super::utilization::Utilization;
use super::{axial, bending, combined, shear};
use crate::base::trace::Trace;

impl LoadedSection {
    /// Whether the forces bring a limit state into play.
    pub fn calls_for(&self, state: LimitState) -> bool {
        let forces = &self.forces;
        match state {
            LimitState::Bending => forces.moment > 0.0,
            LimitState::BendingWeak => forces.moment_weak > 0.0,
            LimitState::Shear => forces.shear > 0.0 || (forces.notch_shear > 0.0 && self.shape.dn.is_some()),
            LimitState::Compression => forces.compression > 0.0,
            LimitState::Tension => forces.tension > 0.0,
            LimitState::Combined => {
                let together = [forces.moment, forces.moment_weak, forces.compression + forces.tension];
                together.into_iter().filter(|&force| force > 0.0).count() > 1 || forces.is_eccentric()
            }
            _ => false,
        }
    }

    /// None for a limit state that is not one of a section's forces.
    pub fn check(&self, state: LimitState, trace: &mut Trace) -> Option<Utilization> {
        Some(match state {
            LimitState::Bending => bending::edgewise(self, trace),
            LimitState::BendingWeak => bending::flatwise(self, trace),
            LimitState::Shear => shear::check(self, trace),
            LimitState::Compression => axial::compression(self, trace),
            LimitState::Tension => axial::tension(self, trace),
            LimitState::Combined => combined::check(self, trace),
            _ => return None,
        })
    }
}
