//! Deflection of each segment under service loads.

use std::sync::Arc;

use super::model::Model;
use crate::adjust::adjusted::Adjusted;
use crate::base::number::float;
use crate::base::trace::{Term, Trace, psi};
use crate::base::units::Dimension;
use crate::checks::deflection::Deflection;
use crate::checks::limit_state::LimitState;
use crate::design::record::{Calculation, Place, Record, Records};
use crate::loads::combination::{Combination, for_live_deflection, for_total_deflection};
use crate::loads::envelope::Extreme;
use crate::loads::layout::Solved;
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
    pub(crate) fn deflection_scale(&self, values: &Adjusted, combination: &Combination) -> f64 {
        let (Stiffness { e, i }, cos) = (Stiffness::of(values), self.layout.slope.cos());
        1.0 / (e * i * self.wall_stud(combination).unwrap_or(1.0) * cos * cos)
    }

    /// The most that a span sags under dead load.
    pub(crate) fn dead_sag(&self, values: &Adjusted) -> f64 {
        let (dead, segments) = (Combination::only(LoadType::Dead), self.layout.geometry.segments.iter());
        let spans = segments.enumerate().filter(|(_, segment)| !segment.is_overhang());
        let sag = spans.map(|(span, _)| self.layout.envelope(dead, Effect::Deflection, span).max.value);
        sag.fold(0.0, f64::max) * self.deflection_scale(values, &dead)
    }

    /// Records the worst deflections, and gives the most that an overhang rises under gravity load.
    pub(super) fn run_deflection(&self, values: &Arc<Adjusted>, records: &mut Records) -> f64 {
        let live = for_live_deflection(&self.loads, &self.layout);
        let total = for_total_deflection(&self.loads, &self.layout, &live);
        let mut rise = 0.0_f64;
        for (state, limit, combinations) in [
            (LimitState::DeflectionLive, self.loads.live_limit(), live),
            (LimitState::DeflectionTotal, self.loads.total_limit(), total),
        ] {
            if !limit.is_set() {
                continue;
            }
            for combination in
                combinations.iter().flat_map(|combination| combination.directions(&self.layout))
            {
                let scale = self.deflection_scale(values, &combination);
                for (index, segment) in self.layout.geometry.segments.iter().enumerate() {
                    let envelope = self.layout.envelope(combination, Effect::Deflection, index);
                    let Extreme { value, x, case } = if segment.is_overhang() && self.is_gravity(&combination)
                    {
                        rise = rise.max(-envelope.min.value * scale);
                        envelope.max
                    } else {
                        envelope.largest()
                    };
                    let deflection = Deflection {
                        amount: value.abs() * scale,
                        kind: segment.kind,
                        length: segment.length,
                        slope: self.layout.slope,
                        limit,
                    };
                    let utilization = deflection.check(&mut Trace::off());
                    if value != 0.0 && records.is_worst(state, utilization.ratio) {
                        let (calculation, place) = (
                            Calculation::Deflection(deflection),
                            Place { case, position: Some(x), edge: None },
                        );
                        records.keep(Record {
                            state,
                            utilization,
                            calculation,
                            values: values.clone(),
                            flatwise: None,
                            place: Some(place),
                        });
                    }
                }
            }
        }
        rise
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
