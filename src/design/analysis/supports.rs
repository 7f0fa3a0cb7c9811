//! The extremes of each reaction, and bearing.

use super::model::Model;
use crate::base::number::{exceeds, float};
use crate::base::trace::Trace;
use crate::base::units::Length;
use crate::checks::bearing::Bearing;
use crate::checks::utilization::Utilization;
use crate::conditions::service::Conditions;
use crate::family::definition::Inputs;
use crate::loads::combination::Combination;
use crate::loads::envelope::{Envelope, Extreme, Probe};
use crate::reference::row::DesignValue;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Direction {
    Transverse {
        support: usize,
    },
    /// Along the member.
    Axial,
}

/// One reaction over every combination. Bearing and compression are positive.
#[derive(Clone, Debug)]
pub(crate) struct SupportForce {
    pub direction: Direction,
    pub name: &'static str,
    pub envelope: Envelope,
    /// Across a stud, and along a beam, a negative reaction is no uplift.
    pub lifts: bool,
}

pub(super) struct WorstBearing {
    pub bearing: Bearing,
    pub utilization: Utilization,
    pub reaction: Extreme,
    pub end_distance: Length,
}

impl Model {
    pub(crate) fn reaction(&self, combination: Combination, direction: Direction) -> Envelope {
        match direction {
            Direction::Transverse { support } => {
                self.layout.envelope_at(combination, Probe::Reaction { support })
            }
            Direction::Axial => Envelope::of(self.layout.axial(&combination), 0.0, combination.into()),
        }
    }

    /// From the left, and then the axial one.
    pub(super) fn support_forces(&self, combinations: &[Combination]) -> Vec<SupportForce> {
        let layout = &self.layout;
        let supports = (0..layout.geometry.beam.supports.len()).filter(|_| layout.has_transverse_load());
        let transverse = supports
            .map(|support| (Direction::Transverse { support }, layout.geometry.support_name(support)));
        let force = |(direction, name)| {
            let cases = combinations.iter().flat_map(|combination| combination.directions(layout));
            let envelope = Envelope::of_all(cases.map(|combination| self.reaction(combination, direction)))?;
            let lifts = envelope.min.value < 0.0 && layout.vertical == (direction == Direction::Axial);
            Some(SupportForce { direction, name, envelope, lifts })
        };
        transverse
            .chain(layout.has_axial_load().then_some((Direction::Axial, "axial")))
            .filter_map(force)
            .collect()
    }

    /// Fc⊥ takes no load duration, so the max reaction at each support is its worst.
    pub(super) fn worst_bearing(
        &self,
        inputs: Inputs<'_>,
        supports: &[SupportForce],
    ) -> Option<WorstBearing> {
        let length = self.conditions.bearing_length.filter(|_| !self.layout.vertical)?.to_inches();
        let check = |reaction: &Extreme| {
            // The bearing is centered on its support.
            let to_end = reaction.x.min(self.layout.geometry.length() - reaction.x);
            let end_distance = Length::inches((to_end - length / 2.0).max(0.0));
            let conditions =
                Conditions { bearing_end_distance: Some(end_distance), ..self.conditions.clone() };
            let fc_perp = float(Inputs { conditions: &conditions, ..inputs }.starred(DesignValue::FcPerp));
            let bearing = Bearing { reaction: reaction.value, breadth: self.shape.b, length, fc_perp };
            WorstBearing {
                bearing,
                utilization: bearing.check(&mut Trace::off()),
                reaction: reaction.clone(),
                end_distance,
            }
        };
        let transverse = supports.iter().filter(|each| each.direction != Direction::Axial);
        let bearings =
            transverse.map(|each| &each.envelope.max).filter(|reaction| reaction.value > 0.0).map(check);
        bearings.reduce(
            |worst, next| if exceeds(next.utilization.ratio, worst.utilization.ratio) { next } else { worst },
        )
    }
}
