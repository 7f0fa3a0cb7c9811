//! Bearing at each support: in the member, and in the plate beneath it.

use super::model::Model;
use super::supports::{Direction, SupportForce};
use super::values::Location;
use crate::base::number::{exceeds, float};
use crate::base::trace::Trace;
use crate::base::units::Length;
use crate::checks::bearing::{Bearing, Seat};
use crate::conditions::service::Conditions;
use crate::design::plate::Plate;
use crate::design::record::{Place, Records};
use crate::family::definition::Inputs;
use crate::loads::combination::Combination;
use crate::loads::envelope::Extreme;
use crate::reference::row::DesignValue::{Fc, FcPerp};

pub(super) struct MemberBearing {
    pub bearing: Bearing,
    pub end_distance: Length,
    pub place: Place,
}

fn place(reaction: &Extreme) -> Place {
    Place { case: reaction.case.clone(), position: Some(reaction.x), edge: None }
}

impl Model {
    /// None where no length is given, and across a stud.
    pub(crate) fn bearing_length(&self, direction: Direction) -> Option<f64> {
        let Direction::Transverse { support } = direction else { return None };
        let length = self.loads.bearing_lengths.get(support).copied().or(self.conditions.bearing_length);
        length.filter(|_| !self.layout.vertical).map(Length::to_inches)
    }

    pub(super) fn worst_bearing(
        &self,
        inputs: Inputs<'_>,
        combinations: &[Combination],
        supports: &[SupportForce],
    ) -> Option<MemberBearing> {
        let mut all = Vec::new();
        for support in supports {
            let Some(length) = self.bearing_length(support.direction) else { continue };
            // Fc⊥ takes no load duration, so the max reaction is the worst. At an angle to grain, any may be.
            if self.layout.slope.is_level() {
                all.extend(self.bearing(inputs, &support.envelope.max, length));
            } else {
                let reactions = combinations.iter().map(|&each| self.reaction(each, support.direction).max);
                all.extend(reactions.filter_map(|reaction| self.bearing(inputs, &reaction, length)));
            }
        }
        let ratio = |each: &MemberBearing| each.bearing.check(&mut Trace::off()).ratio;
        all.into_iter().reduce(|worst, next| if exceeds(ratio(&next), ratio(&worst)) { next } else { worst })
    }

    /// The bearing is centered on its support.
    fn bearing(&self, inputs: Inputs<'_>, reaction: &Extreme, length: f64) -> Option<MemberBearing> {
        let (slope, to_end) = (self.layout.slope, reaction.x.min(self.layout.geometry.length() - reaction.x));
        let end_distance = Length::inches((to_end - length / 2.0).max(0.0));
        let conditions = Conditions {
            bearing_length: Some(Length::inches(length)),
            bearing_end_distance: Some(end_distance),
            ..self.conditions_at(&reaction.case.combination, Location::ANYWHERE)
        };
        let starred = |value| float(Inputs { conditions: &conditions, ..inputs }.starred(value));
        let seat = (!slope.is_level()).then(|| Seat { slope, fc_star: starred(Fc) });
        let bearing = Bearing {
            reaction: reaction.value,
            breadth: self.shape.b,
            length,
            fc_perp: starred(FcPerp),
            seat,
        };
        (reaction.value > 0.0).then(|| MemberBearing { bearing, end_distance, place: place(reaction) })
    }

    /// Whether it is a stud or post: it is said to be vertical, or all of its loads are axial.
    pub(crate) fn stands_on_end(&self) -> bool {
        self.layout.vertical || self.loads.are_all_axial()
    }

    /// The axial force bears on the plate too, unless the member is a beam with bearings of its own.
    pub(crate) fn bears_axially_on_plate(&self) -> bool {
        self.stands_on_end() || self.conditions.bearing_length.is_none()
    }

    pub(super) fn check_plate(&self, plate: &Plate, supports: &[SupportForce], records: &mut Records) {
        for SupportForce { direction, envelope, .. } in
            supports.iter().filter(|each| each.envelope.max.value > 0.0)
        {
            let (force, place) = (envelope.max.value, place(&envelope.max));
            if let Some(length) = self.bearing_length(*direction) {
                records.keep(plate.under_side(force, length, Some(place)));
            } else if *direction == Direction::Axial && self.bears_axially_on_plate() {
                records.keep(plate.under_end(force, Some(Place { position: None, ..place })));
            }
        }
    }
}
