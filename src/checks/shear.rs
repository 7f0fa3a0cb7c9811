//! Shear parallel to grain, NDS 3.4.

use super::stresses::LoadedSection;
use super::utilization::{Provision, Utilization};
use crate::base::trace::{Term, Trace, inches, pounds, psi};
use crate::reference::row::DesignValue::Fv;

const SHEAR: &Provision = &Provision { clause: "3.4", values: &[Fv] };
const NOTCH: &Provision = &Provision { clause: "3.4.3.2", values: &[Fv] };

pub(super) fn check(section: &LoadedSection, trace: &mut Trace) -> Utilization {
    let LoadedSection { shape, capacities, forces } = section;
    let (b, d, v) = (inches("b", shape.b), inches("d", shape.d), pounds("V", forces.shear));
    let fv = trace.step(psi("fv", 3.0 * v / (2.0 * b * d)), "3·{V}/(2·{b}·{d})", [v, b, d]);
    let whole = SHEAR.compare(fv, psi("Fv'", capacities.fv), "{fv}/{Fv'}", trace);
    let Some(dn) = shape.dn else { return whole };
    let (dn, fv) = (inches("dn", dn), psi("Fv'", capacities.fv));
    let capacity = match forces.notch_in_compression {
        true => notched_in_compression(fv, b, d, dn, shape.notch_length, trace),
        false => notched_in_tension(fv, b, d, dn, trace),
    };
    whole.worse(NOTCH.compare(pounds("R", forces.notch_shear), capacity, "{R}/{Vr'}", trace))
}

fn notched_in_tension(fv: Term, b: Term, d: Term, dn: Term, trace: &mut Trace) -> Term {
    let capacity = pounds("Vr'", 2.0 / 3.0 * fv * b * dn * (dn / d).powi(2));
    trace.step(capacity, "(2/3)·{Fv'}·{b}·{dn}·({dn}/{d})²", [fv, b, dn, d])
}

/// A notch that runs more than dn past the support, or an unknown length, leaves only dn.
fn notched_in_compression(fv: Term, b: Term, d: Term, dn: Term, e: Option<f64>, trace: &mut Trace) -> Term {
    let Some(e) = e.filter(|&e| e < dn.value).map(|e| inches("e", e)) else {
        return trace.step(pounds("Vr'", 2.0 / 3.0 * fv * b * dn), "(2/3)·{Fv'}·{b}·{dn}", [fv, b, dn]);
    };
    let capacity = pounds("Vr'", 2.0 / 3.0 * fv * b * (d - e * (d - dn) / dn));
    trace.step(capacity, "(2/3)·{Fv'}·{b}·({d} − {e}·({d} − {dn})/{dn})", [fv, b, d, e, dn])
}
