//! Deflection of each segment under service loads.

use std::sync::Arc;

use super::model::Model;
use crate::adjust::adjusted::Adjusted;
use crate::base::number::{exceeds, float};
use crate::base::trace::{Term, Trace, psi};
use crate::base::units::Dimension;
use crate::checks::deflection::Deflection;
use crate::checks::limit_state::LimitState;
use crate::design::record::{Place, Record, Records};
use crate::loads::combination::{Combination, for_live_deflection, for_total_deflection};
use crate::loads::envelope::Extreme;
use crate::loads::geometry::Segment;
use crate::loads::layout::Solved;
use crate::loads::limit::DeflectionLimit;
use crate::loads::load::LoadType;
use crate::statics::response::Effect;

/// E' and I, about the axis that the loads bend.
#[derive(Clone, Copy)]
pub(crate) struct Stiffness {
    pub e: Term,
    pub i: Term,
}

impl Stiffness {
    pub fn of(adjusted: &Adjusted) -> Self {
        let section = &adjusted.reference.section;
        let i = if adjusted.conditions.flat {
            section.moment_of_inertia_weak()
        } else {
            section.moment_of_inertia()
        };
        Self { e: psi("E'", float(adjusted.e())), i: Term::new("I", i, Dimension::Inertia) }
    }
}

impl Model {
    /// What turns the level beam's EI·Δ into the deflection normal to the member.
    pub(crate) fn deflection_scale(&self, stiffness: &Stiffness, combination: &Combination) -> f64 {
        let (Stiffness { e, i }, cos) = (*stiffness, self.layout.slope.cos());
        1.0 / (e * i * self.wall_stud(combination).unwrap_or(1.0) * cos * cos)
    }

    /// The most that a span sags under dead load.
    pub(crate) fn dead_sag(&self, values: &Adjusted) -> f64 {
        let (dead, segments) = (Combination::only(LoadType::Dead), self.layout.geometry.segments.iter());
        let spans = segments.enumerate().filter(|(_, segment)| !segment.is_overhang());
        let sag = spans.map(|(span, _)| self.layout.envelope(dead, Effect::Deflection, span).max.value);
        sag.fold(0.0, f64::max) * self.deflection_scale(&Stiffness::of(values), &dead)
    }

    /// Records the worst deflections, and gives the most that an overhang rises under gravity load.
    pub(super) fn run_deflection(&self, values: &Arc<Adjusted>, records: &mut Records) -> f64 {
        let live = for_live_deflection(&self.loads, &self.layout);
        let total = for_total_deflection(&self.loads, &self.layout, &live);
        let (stiffness, mut rise) = (Stiffness::of(values), 0.0_f64);
        for (state, limit, combinations) in [
            (LimitState::DeflectionLive, self.loads.live_limit(), live),
            (LimitState::DeflectionTotal, self.loads.total_limit(), total),
        ] {
            let worst =
                limit.is_set().then(|| self.worst_deflection(&combinations, limit, &stiffness, &mut rise));
            if let Some((deflection, Extreme { x, case, .. })) = worst.flatten() {
                let place = Place { case, position: Some(x), edge: None };
                records.keep(Record::of_deflection(state, deflection, values.clone(), place));
            }
        }
        rise
    }

    fn worst_deflection(
        &self,
        combinations: &[Combination],
        limit: DeflectionLimit,
        stiffness: &Stiffness,
        rise: &mut f64,
    ) -> Option<(Deflection, Extreme)> {
        let (layout, mut worst, mut highest) = (&self.layout, None, 0.0);
        for combination in combinations.iter().flat_map(|combination| combination.directions(layout)) {
            let scale = self.deflection_scale(stiffness, &combination);
            for (index, segment @ &Segment { kind, length, .. }) in
                layout.geometry.segments.iter().enumerate()
            {
                let envelope = layout.envelope(combination, Effect::Deflection, index);
                let extreme = if segment.is_overhang() && self.is_gravity(&combination) {
                    *rise = rise.max(-envelope.min.value * scale);
                    envelope.max
                } else {
                    envelope.largest()
                };
                let deflection = Deflection {
                    amount: extreme.value.abs() * scale,
                    kind,
                    length,
                    slope: layout.slope,
                    limit,
                };
                let ratio = deflection.check(&mut Trace::off()).ratio;
                if extreme.value != 0.0 && (worst.is_none() || exceeds(ratio, highest)) {
                    (worst, highest) = (Some((deflection, extreme)), ratio);
                }
            }
        }
        worst
    }

    /// Whether every load of a combination is a weight that acts down.
    fn is_gravity(&self, combination: &Combination) -> bool {
        let acts_down = |solved: &Solved| {
            solved.loads.iter().all(|at| at.force.min(at.start).min(at.end) >= 0.0 && at.couple == 0.0)
        };
        let mut applied = combination.terms().filter_map(|term| self.layout.get(term.load));
        !self.layout.vertical
            && applied.all(|each| each.load.is_weight() && each.transverse.iter().all(acts_down))
    }
}
