//! The extremes of each reaction.

use super::model::Model;
use crate::loads::combination::Combination;
use crate::loads::envelope::{Envelope, Probe};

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

impl Model {
    pub(crate) fn reaction(&self, combination: Combination, direction: Direction) -> Envelope {
        match direction {
            Direction::Transverse { support } => {
                self.layout.envelope_at(combination, Probe::Vertical { support })
            }
            Direction::Axial => Envelope::of(self.layout.axial(&combination), 0.0, combination),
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
}
