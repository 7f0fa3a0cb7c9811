//! A section under its forces: the stresses that the checks share.

use super::section::{SectionForces, Shape};
use crate::adjust::adjusted::Adjusted;
use crate::base::number::{exceeds, float};
use crate::base::trace::{Term, Trace, pound_inches, pounds, psi};
use crate::base::units::Dimension;

/// Adjusted values and buckling stresses, in psi. A value is zero where the member is too slender.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Capacities {
    pub fb: f64,
    /// Fb' with no CL.
    pub fb_braced: f64,
    /// Fb' with no CV.
    pub fb_without_volume: f64,
    pub fb_weak: f64,
    pub fbe: f64,
    pub ft: f64,
    pub fv: f64,
    pub fc: f64,
    pub fc_star: f64,
    pub fce1: f64,
    pub fce2: f64,
}

impl Capacities {
    /// `flatwise` is the same member bent about its weak axis.
    pub fn new(adjusted: &Adjusted, flatwise: &Adjusted) -> Self {
        let (values, faces) = (&adjusted.values, adjusted.fb_by_face());
        Self {
            fb: float(values.adjusted.fb),
            fb_braced: float(faces.tension),
            fb_without_volume: float(faces.compression),
            fb_weak: float(flatwise.fb()),
            fbe: values.beam.fbe,
            ft: float(values.adjusted.ft),
            fv: float(values.adjusted.fv),
            fc: float(values.adjusted.fc),
            fc_star: float(values.starred.fc),
            fce1: values.column.strong.fce,
            fce2: values.column.weak.fce,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct LoadedSection {
    pub shape: Shape,
    pub capacities: Capacities,
    pub forces: SectionForces,
}

impl LoadedSection {
    pub(super) fn fb1(&self, trace: &mut Trace) -> Term {
        self.flexure("fb1", self.forces.moment, self.shape.section.section_modulus(), trace)
    }

    pub(super) fn fb2(&self, trace: &mut Trace) -> Term {
        self.flexure("fb2", self.forces.moment_weak, self.shape.section.section_modulus_weak(), trace)
    }

    pub(super) fn fc(&self, trace: &mut Trace) -> Term {
        let net = self.shape.net_area.filter(|_| self.forces.at_notch);
        axial("fc", self.forces.compression, net.unwrap_or(self.shape.b * self.shape.d), trace)
    }

    pub(super) fn ft(&self, trace: &mut Trace) -> Term {
        axial("ft", self.forces.tension, self.shape.net_area.unwrap_or(self.shape.b * self.shape.d), trace)
    }

    /// Whether compression on the end grain calls for a steel plate (3.10.1.3).
    pub fn needs_end_plate(&self) -> bool {
        let area = self.shape.net_area.unwrap_or(self.shape.b * self.shape.d);
        exceeds(self.forces.compression, 0.75 * self.capacities.fc_star * area)
    }

    fn flexure(&self, symbol: &'static str, moment: f64, gross_modulus: f64, trace: &mut Trace) -> Term {
        let net = self.shape.dn.filter(|_| self.forces.at_notch).map(|dn| self.shape.b * dn * dn / 6.0);
        let (m, s) = (
            pound_inches("M", moment),
            Term::new("S", net.unwrap_or(gross_modulus), Dimension::SectionModulus),
        );
        if moment == 0.0 { psi(symbol, 0.0) } else { trace.step(psi(symbol, m / s), "{M}/{S}", [m, s]) }
    }
}

pub(super) fn axial(symbol: &'static str, force: f64, area: f64, trace: &mut Trace) -> Term {
    let (p, a) = (pounds("P", force), Term::new("A", area, Dimension::Area));
    if force == 0.0 { psi(symbol, 0.0) } else { trace.step(psi(symbol, p / a), "{P}/{A}", [p, a]) }
}
