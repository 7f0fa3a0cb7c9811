//! The charred member, NDS chapter 16. It goes through the same checks as the whole one.

use super::record::{Calculation, Record, Records};
use crate::base::error::{Result, error};
use crate::base::trace::Trace;
use crate::checks::section::Shape;
use crate::checks::utilization::Utilization;
use crate::conditions::column::PerAxis;
use crate::conditions::fire::{Charred, FireExposure};
use crate::conditions::service::{Conditions, Method};
use crate::factors::factor::Symbol;
use crate::family::definition::Inputs;
use crate::loads::details::Details;

/// What a fire leaves to be checked.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Remains {
    pub shape: Shape,
    /// With the shift of the centroid.
    pub eccentricity: PerAxis<f64>,
}

/// None where the member has no rating.
pub(super) fn charred(inputs: &Inputs<'_>, details: &Details, trace: &mut Trace) -> Option<Charred> {
    let Details { fire_rating, fire_exposure, .. } = *details;
    fire_rating.is_rated().then(|| {
        Charred::new(fire_rating, fire_exposure, &inputs.reference.section, inputs.service.flat, trace)
    })
}

impl Remains {
    /// None where the member has no rating, or nothing of it is left.
    pub(super) fn of(inputs: &Inputs<'_>, whole: &Shape, details: &Details) -> Result<Option<Self>> {
        let Some(charred) = charred(inputs, details, &mut Trace::off()) else { return Ok(None) };
        details.fire_rating.validate()?;
        refuse_uncovered(inputs, whole).map_err(|fault| fault.citing("16.2"))?;
        let (flat, mut eccentricity) = (inputs.service.flat, details.eccentricity()?);
        if charred.exposure == FireExposure::ThreeSides {
            *(if flat { &mut eccentricity.weak } else { &mut eccentricity.strong }) +=
                charred.effective_char_depth / 2.0;
        }
        Ok(charred.section().map(|section| Self { shape: Shape::whole(section, flat), eccentricity }))
    }

    pub(super) fn conditions(&self, in_service: &Conditions) -> Conditions {
        Conditions { charred: Some(self.shape.section), method: Method::Asd, ..in_service.clone() }
    }

    pub(super) fn can_buckle_laterally(&self, inputs: Inputs<'_>) -> bool {
        Inputs { conditions: &self.conditions(inputs.conditions), ..inputs }.can_buckle_laterally()
    }
}

fn refuse_uncovered(inputs: &Inputs<'_>, whole: &Shape) -> Result<()> {
    let (conditions, section) = (inputs.conditions, &inputs.reference.section);
    let stability =
        conditions.overrides.iter().find(|stated| matches!(stated.symbol, Symbol::CL | Symbol::CP));
    Err(if section.has_loose_plies() {
        error!(NotApplicable, "fire gets between plies that are not glued. Use one solid piece")
            .at("fire_rating")
    } else if whole.net_area.is_some() {
        let key = if whole.dn.is_some() { "notch_depth" } else { "net_area" };
        error!(NotApplicable, "the charring of a notch or a hole is not covered. Remove {key} or fire_rating")
            .at("fire_rating")
    } else if let Some(stated) = stability {
        let cause = format!("{} of the charred section is not that of the whole one", stated.symbol);
        error!(Conflict, "{cause}. Remove the override, and specify the unbraced lengths").at("override")
    } else if conditions.restraint().is_by_rule() {
        error!(Conflict, "the depth-to-breadth rule is not for a charred section. Specify unbraced_length")
            .at("bracing")
    } else {
        return Ok(());
    })
}

/// Where nothing is left, each check of strength fails in fire.
pub(super) fn fail_as_consumed(records: &mut Records) {
    let in_service = records.to_vec();
    for record in in_service {
        if let Some(state) = record.state.in_fire() {
            let (utilization, calculation) = (Utilization::consumed(), Calculation::Consumed);
            records.keep(Record { state, utilization, calculation, flatwise: None, place: None, ..record });
        }
    }
}
