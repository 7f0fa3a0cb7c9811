//! Compression and tension parallel to grain, NDS 3.6 to 3.8.

use super::stresses::{LoadedSection, axial};
use super::utilization::{Instability, Provision, Utilization};
use crate::base::trace::{Trace, psi};
use crate::reference::row::DesignValue::{Fc, Ft};

const COLUMN: &Provision = &Provision { clause: "3.7", values: &[Fc] };
const NET_SECTION: &Provision = &Provision { clause: "3.6.3", values: &[Fc] };
const TENSION: &Provision = &Provision { clause: "3.8", values: &[Ft] };

/// On the gross area with CP, and on the net area without it.
pub(super) fn compression(section: &LoadedSection, trace: &mut Trace) -> Utilization {
    let allowed = psi("Fc'", section.capacities.fc);
    let gross = COLUMN
        .compare(section.fc(trace), allowed, "{fc}/{Fc'}", trace)
        .or_unstable(Instability::SlenderColumn);
    let Some(area) = section.shape.net_area else { return gross };
    let net = axial("fc,net", section.forces.compression, area, trace);
    gross.worse(NET_SECTION.compare(net, psi("Fc*", section.capacities.fc_star), "{fc,net}/{Fc*}", trace))
}

pub(super) fn tension(section: &LoadedSection, trace: &mut Trace) -> Utilization {
    TENSION.compare(section.ft(trace), psi("Ft'", section.capacities.ft), "{ft}/{Ft'}", trace)
}
