//! Bending, NDS 3.3.

use super::stresses::LoadedSection;
use super::utilization::{Instability, Provision, Utilization};
use crate::base::trace::{Trace, psi};
use crate::reference::row::DesignValue::Fb;

const BENDING: &Provision = &Provision { clause: "3.3", values: &[Fb] };

pub(super) fn edgewise(section: &LoadedSection, trace: &mut Trace) -> Utilization {
    let allowed = psi("Fb1'", section.capacities.fb);
    BENDING.compare(section.fb1(trace), allowed, "{fb1}/{Fb1'}", trace).or_unstable(Instability::SlenderBeam)
}

pub(super) fn flatwise(section: &LoadedSection, trace: &mut Trace) -> Utilization {
    let allowed = psi("Fb2'", section.capacities.fb_weak);
    BENDING.compare(section.fb2(trace), allowed, "{fb2}/{Fb2'}", trace).or_unstable(Instability::SlenderBeam)
}
