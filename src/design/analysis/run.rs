//! Running every check under loads.

use super::bearings::MemberBearing;
use super::coverage;
use super::model::Model;
use super::strength::{Highest, StrengthRun};
use super::supports::SupportForce;
use super::values::Location;
use crate::base::error::Result;
use crate::base::units::Length;
use crate::checks::limit_state::LimitState;
use crate::conditions::service::{Conditions, Method};
use crate::design::bracing::Edge;
use crate::design::fire::fail_as_consumed;
use crate::design::plate::Plate;
use crate::design::record::{Record, Records};
use crate::family::definition::Inputs;
use crate::loads::combination::for_strength;
use crate::loads::geometry::Geometry;
use crate::loads::inputs::Loads;
use crate::reference::row::DesignValue::{Fc, FcPerp};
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
    pub needs_end_plate: bool,
}

impl Analysis {
    pub fn run(reference: &Reference, conditions: &Conditions, loads: &Loads) -> Result<(Self, Records)> {
        coverage::validate(loads, conditions)?;
        let inputs = Inputs::new(reference, conditions)?;
        let mut model = Model::new(inputs, loads)?;
        let to_run = for_strength(conditions.method, loads, &model.layout);
        let supports = model.support_forces(&to_run);
        let bearing = model.worst_bearing(inputs, &to_run, &supports);
        if let Some(worst) = &bearing {
            // So that every set of design values shows the Cb of the bearing that governs.
            model.conditions.bearing_length = Some(Length::inches(worst.bearing.length));
            model.conditions.bearing_end_distance = Some(worst.end_distance);
        }

        let (mut records, mut run) = (Records::new(), StrengthRun::new(&model, inputs));
        let mut combinations = Vec::with_capacity(to_run.len());
        for combination in to_run {
            combinations.extend(run.run(combination, &mut records)?);
        }
        if let Some(MemberBearing { bearing, place, .. }) = bearing {
            inputs.require(FcPerp)?;
            bearing.seat.map_or(Ok(()), |_| inputs.require(Fc))?;
            let values = run.strengths.get(&place.case.combination, Location::ANYWHERE)?.adjusted.clone();
            records.keep(Record::of_bearing(LimitState::Bearing, bearing, values, Some(place)));
        }
        let StrengthRun { mut compressed_edges, needs_end_plate, .. } = run;
        // E' is the same in every set of design values.
        let values = records.first().map(|record| record.values.clone());
        let rise = values.map_or(0.0, |values| model.run_deflection(&values, &mut records));
        if let Some(plate) = Plate::under(&inputs, model.shape, &loads.details)? {
            model.check_plate(&plate, &supports, &mut records);
        }
        if loads.details.fire_rating.is_rated() {
            let in_fire = run_fire(&model, inputs, &mut records)?;
            compressed_edges = Edge::ALL
                .iter()
                .copied()
                .filter(|edge| compressed_edges.contains(edge) || in_fire.contains(edge))
                .collect();
        }
        Ok((Self { model, combinations, supports, compressed_edges, rise, needs_end_plate }, records))
    }

    pub fn geometry(&self) -> &Geometry {
        &self.model.layout.geometry
    }

    pub fn compresses(&self, edge: Edge) -> bool {
        self.compressed_edges.contains(&edge)
    }
}

/// Checks the charred member under the ASD gravity combinations, and gives the edges that they compress.
fn run_fire(whole: &Model, inputs: Inputs<'_>, records: &mut Records) -> Result<Vec<Edge>> {
    let Some(model) = whole.in_fire() else {
        fail_as_consumed(records);
        return Ok(Vec::new());
    };
    let mut run = StrengthRun::new(&model, inputs);
    for combination in for_strength(Method::Asd, &model.loads, &model.layout) {
        if combination.terms().all(|term| term.load.is_weight()) {
            run.run(combination, records)?;
        }
    }
    Ok(run.compressed_edges)
}
