//! An eccentric axial force, NDS 15.4. Axis 1 is edgewise, and 2 flatwise. The eccentricity always adds.

use super::section::SectionForces;
use super::stresses::LoadedSection;
use super::utilization::Instability;
use crate::base::trace::{Trace, inches, pound_inches, pounds, psi, ratio};

/// Equation 15.4-1, where fb1 and fb2 are from side loads alone.
pub(super) fn column(section: &LoadedSection, trace: &mut Trace) -> Result<f64, Instability> {
    let LoadedSection { shape, capacities, forces } = section;
    let (fc, fb1, fb2) = (section.fc(trace), section.fb1(trace), section.fb2(trace));
    let (fce1, fce2, fbe) =
        (psi("FcE1", capacities.fce1), psi("FcE2", capacities.fce2), psi("FbE", capacities.fbe));
    let (fc_allowed, fb1_allowed, fb2_allowed) =
        (psi("Fc'", capacities.fc), psi("Fb1'", capacities.fb), psi("Fb2'", capacities.fb_weak));
    let (e1, d1) = (inches("e1", forces.eccentricity.strong), inches("d1", shape.section.d));
    // Loose plies each bend alone.
    let (e2, d2) = (inches("e2", forces.eccentricity.weak), inches("d2", shape.section.flat_depth()));
    let (mut u1, mut t, bends) = (psi("u1", 0.0), ratio("t", 0.0), forces.bends());
    if bends.strong {
        u1 = trace.step(psi("u1", 6.0 * fc * e1 / d1), "6·{fc}·{e1}/{d1}", [fc, e1, d1]);
    }
    if bends.strong && fbe.value.is_finite() {
        t = trace.step(ratio("t", ((fb1 + u1) / fbe).powi(2)), "(({fb1} + {u1})/{FbE})²", [fb1, u1, fbe]);
    }
    let lateral = ratio("lateral", fc / fce2 + t);
    if lateral.value > 0.0 {
        trace.step(lateral, "{fc}/{FcE2} + {t}", [fc, fce2, t]);
    }
    Instability::of_beam_column(fc, fce1, lateral, trace)?;

    let axial = trace.step(ratio("axial", (fc / fc_allowed).powi(2)), "({fc}/{Fc'})²", [fc, fc_allowed]);
    let (mut edgewise, mut flatwise) = (ratio("edgewise", 0.0), ratio("flatwise", 0.0));
    if bends.strong {
        edgewise.value = (fb1 + u1 * (1.0 + 0.234 * fc / fce1)) / (fb1_allowed * (1.0 - fc / fce1));
        let formula = "({fb1} + {u1}·(1 + 0.234·{fc}/{FcE1}))/({Fb1'}·(1 − {fc}/{FcE1}))";
        trace.step(edgewise, formula, [fb1, u1, fc, fce1, fb1_allowed]);
    }
    if bends.weak {
        let u2 = trace.step(psi("u2", 6.0 * fc * e2 / d2), "6·{fc}·{e2}/{d2}", [fc, e2, d2]);
        flatwise.value = (fb2 + u2 * (1.0 + 0.234 * lateral)) / (fb2_allowed * (1.0 - lateral));
        let formula = "({fb2} + {u2}·(1 + 0.234·{lateral}))/({Fb2'}·(1 − {lateral}))";
        trace.step(flatwise, formula, [fb2, u2, lateral, fb2_allowed]);
    }
    let sum = ratio("ratio", axial + edgewise + flatwise);
    Ok(trace.step(sum, "{axial} + {edgewise} + {flatwise}", [axial, edgewise, flatwise]).value)
}

/// In tension, P·e is an ordinary moment.
pub(super) fn as_moments(section: &LoadedSection, trace: &mut Trace) -> LoadedSection {
    let forces = section.forces;
    let mut with = |moment: f64, e: f64| {
        let (side, p, e) = (pound_inches("Mside", moment), pounds("P", forces.tension), inches("e", e));
        let sum = pound_inches("M", side + p * e);
        if e.value == 0.0 { moment } else { trace.step(sum, "{Mside} + {P}·{e}", [side, p, e]).value }
    };
    let (moment, moment_weak) =
        (with(forces.moment, forces.eccentricity.strong), with(forces.moment_weak, forces.eccentricity.weak));
    LoadedSection { forces: SectionForces { moment, moment_weak, ..forces }, ..*section }
}
