//! Shear, moment and deflection along a member, as points to be drawn.

use super::analysis::deflection::Stiffness;
use super::analysis::run::Analysis;
use super::bracing::Edge;
use super::checked::Checked;
use super::record::Place;
use crate::base::units::Dimension;
use crate::checks::limit_state::LimitState::{self, *};
use crate::loads::combination::for_strength;
use crate::loads::envelope::Envelope;
use crate::loads::pattern::Case;
use crate::statics::response::{Effect, Peak, Peaks};

/// A force or a deflection under one case. Positive moment and downward deflection are positive.
pub(crate) struct Curve {
    pub case: String,
    pub points: Vec<(f64, f64)>,
    /// The max and the min, where they are not zero.
    pub peaks: Vec<Peak>,
}

pub(crate) struct Diagram {
    pub title: &'static str,
    pub dimension: Dimension,
    /// That of the worst check; then for moment, the one that bends the member most the other way.
    pub curves: Vec<Curve>,
}

impl Analysis {
    fn curve(&self, case: &Case, effect: Effect, scale: f64) -> Curve {
        let (layout, beam) = (&self.model.layout, &self.geometry().beam);
        let (mut points, mut peaks) = (Vec::new(), Peaks::default());
        for piece in 0..beam.stations.len() - 1 {
            let (curve, x, length) =
                (layout.curve(case, effect, piece), beam.stations[piece], beam.piece_length(piece));
            let steps = (40.0 * length / self.geometry().length()).ceil().max(1.0);
            let along = (0..=steps as u32).map(|step| length * f64::from(step) / steps);
            points.extend(along.map(|t| (x + t, scale * curve.at(t))));
            peaks.scan(&curve, x, length, layout.noise(effect));
        }
        let shown = [peaks.max, peaks.min]
            .into_iter()
            .filter(|peak| peak.value.abs() > peaks.largest().value.abs() * 1e-6);
        let peaks = shown.map(|peak| Peak { value: scale * peak.value, ..peak }).collect();
        Curve { case: case.describe(self.geometry()), points, peaks }
    }

    fn moment_curves(&self, worst: &Place) -> Vec<Curve> {
        let (model, segments) = (&self.model, 0..self.geometry().segments.len());
        let combinations = for_strength(model.conditions.method, &model.loads, &model.layout);
        let cases = combinations.into_iter().flat_map(|combination| combination.directions(&model.layout));
        let envelopes = cases.flat_map(|each| {
            segments.clone().map(move |segment| model.layout.envelope(each, Effect::Moment, segment))
        });
        let is_negative = worst.edge == Some(Edge::Bottom);
        let other = Envelope::of_all(envelopes).map(|all| if is_negative { all.max } else { all.min });
        let mut curves = vec![self.curve(&worst.case, Effect::Moment, 1.0)];
        if let Some(other) = other.filter(|other| other.value != 0.0 && other.case != worst.case) {
            curves.push(self.curve(&other.case, Effect::Moment, 1.0));
            curves[0].peaks.retain(|peak| is_negative == (peak.value < 0.0));
            curves[1].peaks.retain(|peak| is_negative != (peak.value < 0.0));
        }
        curves
    }
}

impl Checked {
    pub(crate) fn diagrams(&self) -> Vec<Diagram> {
        let Some(analysis) = self.analysis() else { return Vec::new() };
        let worst = |states: &[LimitState]| {
            let checks = states.iter().filter_map(|&state| self.get(state));
            checks.max_by(|a, b| a.utilization().total_cmp(&b.utilization()))?.place()
        };
        let shear = worst(&[Shear]).map(|place| Diagram {
            title: "Shear",
            dimension: Dimension::Force,
            curves: vec![analysis.curve(&place.case, Effect::Shear, 1.0)],
        });
        let moment = worst(&[Bending, BendingWeak]).map(|place| Diagram {
            title: "Moment",
            dimension: Dimension::Moment,
            curves: analysis.moment_curves(place),
        });
        let deflection = worst(&[DeflectionLive, DeflectionTotal]).map(|place| Diagram {
            title: "Deflection",
            dimension: Dimension::Length,
            curves: vec![analysis.curve(
                &place.case,
                Effect::Deflection,
                1.0 / Stiffness::of(self.adjusted()).ei(),
            )],
        });
        [shear, moment, deflection].into_iter().flatten().collect()
    }
}
