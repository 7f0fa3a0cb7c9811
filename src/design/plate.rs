//! Crushing of the plate that a member bears on, NDS 3.10. The load is always square to the plate's grain.

use std::sync::Arc;

use super::record::{Place, Record};
use crate::adjust::adjusted::Adjusted;
use crate::base::error::{Result, error};
use crate::base::number::float;
use crate::base::units::Length;
use crate::checks::bearing::Bearing;
use crate::checks::limit_state::LimitState;
use crate::checks::section::Shape;
use crate::conditions::service::Conditions;
use crate::family::definition::Inputs;
use crate::loads::details::Details;
use crate::member::grade::Grade;
use crate::member::size::Size;
use crate::reference::member::Member;

pub(super) struct Plate {
    values: Arc<Adjusted>,
    /// Of the member on it.
    shape: Shape,
}

impl Plate {
    /// The plate serves in the member's conditions, and takes none of its overrides.
    pub fn under(inputs: &Inputs<'_>, shape: Shape, details: &Details) -> Result<Option<Self>> {
        let Some(species) = &details.plate_species else { return Ok(None) };
        details.plate_end_distance.unwrap_or(Length::ZERO).checked("plate_end_distance")?;
        let (member, given) = (&inputs.reference.member, inputs.conditions);
        let conditions = Conditions {
            method: given.method,
            wet: Some(inputs.service.wet),
            temperature: given.temperature,
            fire_retardant: given.fire_retardant,
            bearing_length: Some(Length::inches(shape.b)),
            bearing_end_distance: details.plate_end_distance,
            ..Conditions::new()
        };
        let plate = Member::new(species.clone(), Grade::NO_2, Size::new(2, 6)?)
            .edition(member.edition)
            .materials(&member.materials);
        let values = plate.adjust(&conditions).map_err(|fault| {
            let cause = format!("a plate is checked as No.2 2x6 sawn lumber, and {species} gives no one value for that ({fault})");
            error!(NotApplicable, "{cause}. Specify another species").at("plate_species")
        })?;
        Ok(Some(Self { values: Arc::new(values), shape }))
    }

    /// Under a transverse reaction, over a length of the member.
    pub fn under_side(&self, reaction: f64, length: f64, place: Option<Place>) -> Record {
        let bearing = Bearing {
            reaction,
            breadth: self.shape.b,
            length,
            fc_perp: float(self.values.fc_perp()),
            seat: None,
        };
        Record::of_bearing(LimitState::PlateBearing, bearing, self.values.clone(), place)
    }

    /// Under the end of a stud or post.
    pub fn under_end(&self, compression: f64, place: Option<Place>) -> Record {
        self.under_side(compression, self.shape.dn.unwrap_or(self.shape.d), place)
    }
}
