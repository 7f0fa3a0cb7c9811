//! The forces of a check as a reviewer would work them, where the loads are simple enough. The values
//! are still those of the statics.

use super::analysis::{Analysis, Case};
use super::combination::Combination;
use super::limit_state::LimitState::{self, *};
use crate::base::trace::{Term, Working, inches, pounds};
use crate::base::units::Dimension;
use crate::loads::load::LoadType;

impl Analysis {
    /// The line load of a combination, if it is the same all along a member with no overhang.
    fn uniform(&self, combination: &Combination) -> Option<f64> {
        let mut stations = Vec::new();
        self.beam.load(combination, &mut stations);
        let (last, rest) = stations.split_last()?;
        let w = rest.first()?.w;
        (!self.beam.has_overhangs() && last.p == 0.0 && rest.iter().all(|each| (each.w, each.p) == (w, 0.0)))
            .then_some(w)
    }

    /// The line load of one type, if it is the same all along the member.
    pub fn line_load(&self, load: LoadType) -> Option<f64> {
        self.uniform(&Combination::only(load)).filter(|&w| w != 0.0)
    }

    /// Gives w and L where the load is uniform.
    pub(super) fn show_forces(
        &self,
        state: LimitState,
        case: &Case,
        working: &mut Working,
    ) -> Option<[Term; 2]> {
        let (beam, combination, actions) = (&self.beam, &case.combination, &case.actions);
        let factor = |load: LoadType, factor: f64, turns: bool| {
            if combination.reversed && turns && beam.reverses(load) { -factor } else { factor }
        };
        if matches!(state, Compression | Tension | Combined) && actions.compression + actions.tension > 0.0 {
            let sign = if actions.tension > 0.0 { -1.0 } else { 1.0 };
            let part = |term: &super::combination::Term| {
                let symbol = ["PD", "PL", "PLr", "PS", "PW", "PW", "PE"][term.load as usize];
                (
                    factor(term.load, term.factor(), term.load == LoadType::Seismic),
                    pounds(symbol, sign * beam.axial(term.load)),
                )
            };
            let parts: Vec<_> = combination.terms().map(part).filter(|part| part.1.1 != 0.0).collect();
            working.sum(pounds("P", actions.compression + actions.tension), &parts);
        }
        let w = self.uniform(combination).filter(|&w| w != 0.0 && !matches!(state, Compression | Tension))?;
        let part = |term: &super::combination::Term| {
            let symbol = ["wD", "wL", "wLr", "wS", "wW", "wW", "wE"][term.load as usize];
            Some((
                factor(term.load, term.factor(), true),
                (symbol, self.line_load(term.load)?, Dimension::LineLoad),
            ))
        };
        let parts: Vec<_> = combination
            .terms()
            .filter(|term| beam.acts_across(term.load))
            .map(part)
            .collect::<Option<_>>()?;
        working.sum(("w", w, Dimension::LineLoad), &parts);
        let (terms, fixed) =
            ([("w", w.abs(), Dimension::LineLoad), inches("L", beam.length())], beam.is_cantilever());
        let across = if fixed { "{w}·{L}" } else { "{w}·{L}/2" };
        match state {
            Bending | BendingWeak | Combined => {
                let moment = ("M", actions.moment + actions.moment_weak, Dimension::Moment);
                working.step(moment, if fixed { "{w}·{L}²/2" } else { "{w}·{L}²/8" }, terms);
            }
            Shear if !self.loads.shear_at_d => drop(working.step(pounds("V", actions.shear), across, terms)),
            Bearing => drop(working.step(pounds("R", actions.reaction), across, terms)),
            _ => {}
        }
        Some(terms)
    }
}
