//! Shear parallel to grain, NDS 3.4.

use super::stresses::LoadedSection;
use super::utilization::{Provision, Utilization};
use crate::base::trace::{Trace, inches, pounds, psi};
use crate::reference::row::DesignValue::Fv;

const SHEAR: &Provision = &Provision { clause: "3.4", values: &[Fv] };
const NOTCH: &Provision = &Provision { clause: "3.4.3.2", values: &[Fv] };

pub(super) fn check(section: &LoadedSection, trace: &mut Trace) -> Utilization {
    let LoadedSection { shape, capacities, forces } = section;
    let (b, d, v) = (inches("b", shape.b), inches("d", shape.d), pounds("V", forces.shear));
    let fv = trace.step(psi("fv", 3.0 * v / (2.0 * b * d)), "3·{V}/(2·{b}·{d})", [v, b, d]);
    let whole = SHEAR.compare(fv, psi("Fv'", capacities.fv), "{fv}/{Fv'}", trace);
    shape.dn.map_or(whole, |dn| whole.worse(notched(section, dn, trace)))
}

/// A notch on the tension face.
fn notched(section: &LoadedSection, dn: f64, trace: &mut Trace) -> Utilization {
    let (b, d, dn) = (inches("b", section.shape.b), inches("d", section.shape.d), inches("dn", dn));
    let fv = psi("Fv'", section.capacities.fv);
    let capacity = pounds("Vr'", 2.0 / 3.0 * fv * b * dn * (dn / d).powi(2));
    trace.step(capacity, "(2/3)·{Fv'}·{b}·{dn}·({dn}/{d})²", [fv, b, dn, d]);
    NOTCH.compare(pounds("R", section.forces.notch_shear), capacity, "{R}/{Vr'}", trace)
}
