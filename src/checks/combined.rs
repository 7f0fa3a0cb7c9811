//! Bending with an axial force, or about both axes: NDS 3.9. Axis 1 is edgewise, and 2 flatwise.

use super::eccentric;
use super::stresses::LoadedSection;
use super::utilization::{Instability, Provision, Utilization};
use crate::base::trace::{Trace, psi, ratio};
use crate::reference::row::DesignValue::{Fb, Fc, Ft};

const WITH_TENSION: &Provision = &Provision { clause: "3.9.1", values: &[Ft, Fb] };
const WITH_COMPRESSION: &Provision = &Provision { clause: "3.9.2", values: &[Fc, Fb] };
const ECCENTRIC: &Provision = &Provision { clause: "15.4", values: &[Fc, Fb] };

pub(super) fn check(section: &LoadedSection, trace: &mut Trace) -> Utilization {
    let LoadedSection { forces, capacities, .. } = section;
    let bends = forces.bends();
    let provision = match forces {
        _ if forces.tension > 0.0 => WITH_TENSION,
        _ if forces.is_eccentric() => ECCENTRIC,
        _ => WITH_COMPRESSION,
    };
    provision.interaction(
        if (bends.strong && capacities.fb == 0.0) || (bends.weak && capacities.fb_weak == 0.0) {
            Err(Instability::SlenderBeam)
        } else if forces.tension > 0.0 {
            Ok(with_tension(&eccentric::as_moments(section, trace), trace))
        } else if forces.compression > 0.0 && capacities.fc == 0.0 {
            Err(Instability::SlenderColumn)
        } else if forces.is_eccentric() {
            eccentric::column(section, trace)
        } else {
            with_compression(section, trace)
        },
    )
}

/// The greater of equations 3.9-1 and 3.9-2. A flatwise moment adds to both. Fb* has no CL, and Fb** no CV.
fn with_tension(section: &LoadedSection, trace: &mut Trace) -> f64 {
    let capacities = &section.capacities;
    let (ft, fb1, fb2) = (section.ft(trace), section.fb1(trace), section.fb2(trace));
    let (ft_allowed, fb_star) = (psi("Ft'", capacities.ft), psi("Fb*", capacities.fb_braced));
    let (fb_stable, fb2_allowed) =
        (psi("Fb**", capacities.fb_without_volume), psi("Fb2'", capacities.fb_weak));
    let biaxial = fb2.value > 0.0;
    let flatwise = if biaxial { fb2 / fb2_allowed } else { 0.0 };

    let tension_face = ratio("tension face", ft / ft_allowed + fb1 / fb_star + flatwise);
    let formula =
        if biaxial { "{ft}/{Ft'} + {fb1}/{Fb*} + {fb2}/{Fb2'}" } else { "{ft}/{Ft'} + {fb1}/{Fb*}" };
    trace.step(tension_face, formula, [ft, ft_allowed, fb1, fb_star, fb2, fb2_allowed]);
    if fb1.value == 0.0 {
        return tension_face.value;
    }
    let compression_face = ratio("compression face", (fb1 - ft) / fb_stable + flatwise);
    let formula = if biaxial { "({fb1} − {ft})/{Fb**} + {fb2}/{Fb2'}" } else { "({fb1} − {ft})/{Fb**}" };
    trace.step(compression_face, formula, [fb1, ft, fb_stable, fb2, fb2_allowed]);
    tension_face.value.max(compression_face.value)
}

/// Equation 3.9-3, where 3.9-4 holds.
fn with_compression(section: &LoadedSection, trace: &mut Trace) -> Result<f64, Instability> {
    let capacities = &section.capacities;
    let (fc, fb1, fb2) = (section.fc(trace), section.fb1(trace), section.fb2(trace));
    let (fce1, fce2, fbe) =
        (psi("FcE1", capacities.fce1), psi("FcE2", capacities.fce2), psi("FbE", capacities.fbe));
    let (fc_allowed, fb1_allowed, fb2_allowed) =
        (psi("Fc'", capacities.fc), psi("Fb1'", capacities.fb), psi("Fb2'", capacities.fb_weak));
    let lateral = ratio("sideways", fc / fce2 + (fb1 / fbe).powi(2));
    if lateral.value > 0.0 {
        trace.step(lateral, "{fc}/{FcE2} + ({fb1}/{FbE})²", [fc, fce2, fb1, fbe]);
    }
    Instability::of_beam_column(fc, fce1, lateral, trace)?;
    let [mut axial, mut edgewise, mut flatwise] =
        ["axial", "edgewise", "flatwise"].map(|name| ratio(name, 0.0));
    if fc.value > 0.0 {
        axial.value = (fc / fc_allowed).powi(2);
        trace.step(axial, "({fc}/{Fc'})²", [fc, fc_allowed]);
    }
    if fb1.value > 0.0 {
        edgewise.value = fb1 / (fb1_allowed * (1.0 - fc / fce1));
        trace.step(edgewise, "{fb1}/({Fb1'}·(1 − {fc}/{FcE1}))", [fb1, fb1_allowed, fc, fce1]);
    }
    if fb2.value > 0.0 {
        flatwise.value = fb2 / (fb2_allowed * (1.0 - lateral));
        trace.step(flatwise, "{fb2}/({Fb2'}·(1 − {sideways}))", [fb2, fb2_allowed, lateral]);
    }
    let formula = if fb2.value > 0.0 { "{axial} + {edgewise} + {flatwise}" } else { "{axial} + {edgewise}" };
    Ok(trace.step(ratio("ratio", axial + edgewise + flatwise), formula, [axial, edgewise, flatwise]).value)
}
