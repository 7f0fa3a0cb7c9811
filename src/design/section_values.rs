//! The design values at one section, and the record of a check against them.

use std::sync::Arc;

use super::record::{Calculation, Place, Record};
use crate::adjust::adjusted::Adjusted;
use crate::base::error::Result;
use crate::base::number::float;
use crate::base::trace::Trace;
use crate::checks::limit_state::LimitState;
use crate::checks::stresses::{Capacities, LoadedSection};
use crate::checks::utilization::Utilization;
use crate::factors::factor::Symbol;
use crate::reference::row::DesignValue::{self, Fb, Fv};

pub(super) struct SectionValues {
    pub adjusted: Arc<Adjusted>,
    /// Where a member on edge bends flatwise too.
    flatwise: Option<Arc<Adjusted>>,
    /// Shear and bearing may be on either face.
    either_face: bool,
    pub capacities: Capacities,
    /// CD or λ.
    pub duration_factor: f64,
}

impl SectionValues {
    pub fn new(adjusted: Arc<Adjusted>, bends_flatwise: bool) -> Result<Self> {
        let inputs = adjusted.inputs();
        let flatwise = (bends_flatwise && !inputs.service.flat).then(|| adjusted.flatwise()).transpose()?;
        let factor = |symbol| inputs.factor(Fb, symbol, &mut Trace::off());
        Ok(Self {
            duration_factor: factor(Symbol::CD)
                .or_else(|| factor(Symbol::Lambda))
                .map_or(1.0, |factor| float(factor.value)),
            capacities: Capacities::new(&adjusted, flatwise.as_ref().unwrap_or(&adjusted)),
            adjusted,
            flatwise,
            either_face: false,
        })
    }

    /// For forces that come with a flatwise moment, and do not say which face they are on.
    pub fn on_either_face(self) -> Self {
        let mut values = Self { either_face: true, ..self };
        values.capacities.fv = float(values.giving(Fv).fv());
        values
    }

    /// The adjustment that Fv or Fc⊥ is taken from.
    pub fn giving(&self, value: DesignValue) -> &Arc<Adjusted> {
        let is_weaker = |flatwise: &&Arc<Adjusted>| {
            self.either_face && flatwise.value(value) < self.adjusted.value(value)
        };
        self.flatwise.as_ref().filter(is_weaker).unwrap_or(&self.adjusted)
    }

    /// The limit state that a check against these values is reported under.
    pub fn reported(&self, state: LimitState) -> LimitState {
        state.in_fire().filter(|_| self.adjusted.inputs().is_in_fire()).unwrap_or(state)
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
        let values = match state {
            LimitState::BendingWeak => weak,
            LimitState::Shear => self.giving(Fv),
            _ => &self.adjusted,
        };
        for &value in utilization.provision.values.iter().filter(|_| utilization.demand > 0.0) {
            if value != Fb || bends.strong {
                values.inputs().require(value)?;
            }
            if value == Fb && bends.weak {
                weak.inputs().require(value)?;
            }
        }
        Ok(Record {
            state: self.reported(state),
            utilization,
            calculation: Calculation::Section(section, state),
            values: values.clone(),
            flatwise: self.flatwise.clone().filter(|_| state == LimitState::Combined && bends.weak),
            place,
        })
    }
}
