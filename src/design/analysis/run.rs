//! Running every check under loads.

use super::model::{self, Model};
use super::strength::{Highest, StrengthRun};
use super::supports::{SupportForce, WorstBearing};
use super::values::{Situation, Strengths};
use crate::base::error::Result;
use crate::checks::limit_state::LimitState;
use crate::conditions::service::Conditions;
use crate::design::bracing::Edge;
use crate::design::record::{Calculation, Place, Record, Records};
use crate::family::definition::Inputs;
use crate::loads::combination::for_strength;
use crate::loads::geometry::Geometry;
use crate::loads::inputs::Loads;
use crate::reference::values::Reference;

/// What a check from loads found, besides its worst checks.
#[derive(Clone, Debug)]
pub(crate) struct Analysis {
    pub model: Model,
    pub combinations: Vec<Highest>,
    pub supports: Vec<SupportForce>,
    /// The edges that are ever in compression from bending.
    pub compressed_edges: Vec<Edge>,
    /// The most that an overhang rises under gravity load, in inches.
    pub rise: f64,
}

impl Analysis {
    pub fn run(reference: &Reference, conditions: &Conditions, loads: &Loads) -> Result<(Self, Records)> {
        model::validate(loads, conditions)?;
        let inputs = Inputs::new(reference, conditions)?;
        let mut model = Model::new(inputs, loads)?;
        let to_run = for_strength(conditions.method, loads, &model.layout);
        let supports = model.support_forces(&to_run);
        let bearing = model.worst_bearing(inputs, &supports);
        // So that every set of design values shows the Cb of the bearing that governs.
        model.conditions.bearing_end_distance = bearing.as_ref().map(|worst| worst.end_distance);

        let mut strengths = Strengths::new(Inputs { conditions: &model.conditions, ..inputs });
        let (mut records, mut compressed_edges) = (Records::default(), Vec::new());
        let mut run = StrengthRun {
            model: &model,
            strengths: &mut strengths,
            records: &mut records,
            compressed_edges: &mut compressed_edges,
        };
        let combinations =
            to_run.into_iter().filter_map(|each| run.run(each).transpose()).collect::<Result<_>>()?;
        if let Some(WorstBearing { bearing, utilization, reaction, .. }) = bearing {
            let situation = Situation::new(&reaction.case.combination, model.conditions.restraint());
            let (calculation, values) =
                (Calculation::Bearing(bearing), strengths.get(situation)?.adjusted.clone());
            let place = Some(Place { case: reaction.case, position: Some(reaction.x), edge: None });
            records.keep(Record { state: LimitState::Bearing, utilization, calculation, values, place });
        }
        // E' is the same in every set of design values.
        let values = records.iter().next().map(|record| record.values.clone());
        let rise = values.map_or(0.0, |values| model.run_deflection(&values, &mut records));
        Ok((Self { model, combinations, supports, compressed_edges, rise }, records))
    }

    pub fn geometry(&self) -> &Geometry {
        &self.model.layout.geometry
    }

    pub fn compresses(&self, edge: Edge) -> bool {
        self.compressed_edges.contains(&edge)
    }
}
