//! The design values at one section, and the record of a check against them.

use std::sync::Arc;

use super::record::{Calculation, Place, Record};
use crate::adjust::adjusted::Adjusted;
use crate::base::error::Result;
use crate::checks::limit_state::LimitState;
use crate::checks::stresses::{Capacities, LoadedSection};
use crate::checks::utilization::Utilization;
use crate::family::definition::Inputs;
use crate::reference::row::DesignValue::Fb;

pub(super) struct SectionValues {
    pub adjusted: Arc<Adjusted>,
    /// Where a member on edge bends flatwise too.
    flatwise: Option<Arc<Adjusted>>,
    pub capacities: Capacities,
}

impl SectionValues {
    pub fn new(inputs: Inputs<'_>, bends_flatwise: bool) -> Result<Self> {
        let adjusted = Arc::new(Adjusted::new(inputs)?);
        let flatwise = (bends_flatwise && !inputs.service.flat)
            .then(|| adjusted.flatwise().map(Arc::new))
            .transpose()?;
        Ok(Self {
            capacities: Capacities::new(&adjusted, flatwise.as_ref().unwrap_or(&adjusted)),
            adjusted,
            flatwise,
        })
    }

    /// The limit state that a check against these values is reported under.
    pub fn reported(&self, state: LimitState) -> LimitState {
        state.in_fire().filter(|_| self.adjusted.conditions.charred.is_some()).unwrap_or(state)
    }

    /// Refuses a check that takes a figure which the member's table lacks.
    pub fn record(
        &self,
        section: LoadedSection,
        state: LimitState,
        utilization: Utilization,
        place: Option<Place>,
    ) -> Result<Record> {
        let (bends, weak) = (section.forces.bends(), self.flatwise.as_ref().unwrap_or(&self.adjusted));
        for &value in utilization.provision.values.iter().filter(|_| utilization.demand > 0.0) {
            if value != Fb || bends.strong {
                self.adjusted.inputs().require(value)?;
            }
            if value == Fb && bends.weak {
                weak.inputs().require(value)?;
            }
        }
        Ok(Record {
            state: self.reported(state),
            utilization,
            calculation: Calculation::Section(section, state),
            values: Arc::clone(if state == LimitState::BendingWeak { weak } else { &self.adjusted }),
            flatwise: self.flatwise.clone().filter(|_| state == LimitState::Combined && bends.weak),
            place,
        })
    }
}
