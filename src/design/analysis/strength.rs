//! Bending, shear, axial and combined checks under each combination.

use super::model::Model;
use super::sections::Critical;
use super::values::Strengths;
use crate::base::error::Result;
use crate::base::number::exceeds;
use crate::base::trace::Trace;
use crate::checks::limit_state::LimitState;
use crate::checks::stresses::LoadedSection;
use crate::design::bracing::{Edge, refuse_short_bracing};
use crate::design::record::{Place, Records};
use crate::family::definition::Inputs;
use crate::loads::combination::Combination;
use crate::loads::pattern::Case;

/// A combination at its worst pattern, with the check that is highest under it.
#[derive(Clone, Debug)]
pub(crate) struct Highest {
    pub case: Case,
    pub state: LimitState,
    pub ratio: f64,
    /// Its CD or λ.
    pub duration_factor: f64,
}

pub(super) struct StrengthRun<'a> {
    model: &'a Model,
    pub strengths: Strengths<'a>,
    /// The edges that are ever in compression from bending.
    pub compressed_edges: Vec<Edge>,
    pub needs_end_plate: bool,
    sections: Vec<Critical>,
}

impl<'a> StrengthRun<'a> {
    pub fn new(model: &'a Model, inputs: Inputs<'a>) -> Self {
        Self {
            model,
            strengths: Strengths::new(model, inputs),
            compressed_edges: Vec::new(),
            needs_end_plate: false,
            sections: Vec::new(),
        }
    }

    /// None where the combination puts no force on any section.
    pub fn run(&mut self, combination: Combination, records: &mut Records) -> Result<Option<Highest>> {
        let (mut highest, mut sections) = (None, std::mem::take(&mut self.sections));
        for direction in combination.directions(&self.model.layout) {
            sections.clear();
            self.model.critical_sections(direction, &mut sections);
            sections.iter().try_for_each(|critical| self.check(critical, records, &mut highest))?;
        }
        self.sections = sections;
        Ok(highest)
    }

    fn check(
        &mut self,
        critical: &Critical,
        records: &mut Records,
        highest: &mut Option<Highest>,
    ) -> Result<()> {
        let Critical { ref case, forces, states, values_at, position, edge } = *critical;
        let values = self.strengths.get(&case.combination, values_at)?;
        if let Some(edge) = edge.filter(|edge| !self.compressed_edges.contains(edge)) {
            self.compressed_edges.push(edge);
        }
        if edge.is_some() && forces.compression > 0.0 {
            refuse_short_bracing(&values.adjusted.inputs())?;
        }
        let section = LoadedSection { shape: self.model.shape, capacities: values.capacities, forces };
        self.needs_end_plate |= section.needs_end_plate();
        // Shear keeps its row where the relief of 3.4.3.1 has left none.
        for &state in states.iter().filter(|&&state| state == LimitState::Shear || section.calls_for(state)) {
            let Some(utilization) = section.check(state, &mut Trace::off()) else { continue };
            let ratio = utilization.ratio;
            if highest.as_ref().is_none_or(|known| {
                exceeds(ratio, known.ratio) || (ratio == known.ratio && state < known.state)
            }) {
                *highest = Some(Highest {
                    case: case.clone(),
                    state,
                    ratio,
                    duration_factor: values.duration_factor,
                });
            }
            // A missing figure gives an infinite ratio, so its check is always recorded, and so refused.
            if records.is_worst(values.reported(state), ratio) {
                let place = Place { case: case.clone(), position, edge };
                records.keep(values.record(section, state, utilization, Some(place))?);
            }
        }
        Ok(())
    }
}
