//! Shear, moment and deflection along a member, as points to be drawn.

use super::analysis::deflection::Stiffness;
use super::analysis::run::Analysis;
use super::bracing::Edge;
use super::checked::Checked;
use super::record::Place;
use crate::base::number::exceeds;
use crate::base::units::Dimension;
use crate::checks::limit_state::LimitState::{self, *};
use crate::loads::combination::{Combination, for_strength};
use crate::loads::envelope::{Envelope, Probe};
use crate::loads::pattern::Case;
use crate::statics::response::{Effect, Peak};

/// Positions and values. Positive moment and downward deflection are positive.
type Points = Vec<(f64, f64)>;

/// A force or a deflection under the case of its worst check.
pub(crate) struct Curve {
    /// Without its pattern, which can be long.
    pub case: String,
    pub points: Points,
    /// What the check is made for.
    peak: Peak,
}

pub(crate) struct Diagram {
    pub title: &'static str,
    pub dimension: Dimension,
    /// The upper and the lower bound over every combination and pattern. Deflection has none.
    pub envelope: Vec<Points>,
    pub governing: Curve,
    /// The extremes in each segment: of the envelope, or else of the curve.
    pub peaks: Vec<Peak>,
}

impl Diagram {
    /// The governing force, where it is not a peak of the envelope, as under a longer load duration.
    pub fn governing_peak(&self) -> Option<Peak> {
        let own = self.governing.peak;
        let is_same = |peak: &Peak| {
            let (a, b) = (peak.value * own.value.signum(), own.value.abs());
            !exceeds(a, b) && !exceeds(b, a)
        };
        (!self.peaks.iter().any(is_same)).then_some(own)
    }
}

impl Analysis {
    /// A value at points close enough to be joined by straight lines, and on both sides of each station.
    fn sample(&self, effect: Effect, value: impl Fn(Probe) -> f64) -> Points {
        let (geometry, mut points) = (self.geometry(), Vec::new());
        let step = geometry.length() / (24 + 12 * geometry.segments.len()) as f64;
        for (piece, x) in geometry.beam.stations.iter().enumerate().take(geometry.beam.stations.len() - 1) {
            let length = geometry.beam.piece_length(piece);
            let steps = (length / step).ceil().max(1.0);
            let along = (0..=steps as u32).map(|step| length * f64::from(step) / steps);
            points.extend(along.map(|t| (x + t, value(Probe::At { effect, piece, t }))));
        }
        points
    }

    fn peaks(&self, case: &Case, effect: Effect, scale: f64) -> Vec<Peak> {
        let all = (0..self.geometry().segments.len()).map(|at| self.model.layout.peaks(case, effect, at));
        scaled(all.flat_map(|peaks| [peaks.max, peaks.min]), scale)
    }

    fn curve(&self, place: &Place, effect: Effect, scale: f64) -> Curve {
        let has_sign =
            |peak: &Peak| place.edge.is_none_or(|edge| (edge == Edge::Bottom) == (peak.value < 0.0));
        let distance = |peak: &Peak| place.position.map_or(0.0, |x| (peak.x - x).abs());
        let peaks = self.peaks(&place.case, effect, scale).into_iter().filter(has_sign);
        let peak = peaks
            .min_by(|a, b| distance(a).total_cmp(&distance(b)).then(b.value.abs().total_cmp(&a.value.abs())));
        Curve {
            case: Case::from(place.case.combination).describe(self.geometry()),
            points: self.sample(effect, |probe| scale * self.model.layout.read(&place.case, probe)),
            peak: peak.unwrap_or_default(),
        }
    }

    fn force_diagram(&self, place: &Place, effect: Effect) -> Diagram {
        let (model, layout) = (&self.model, &self.model.layout);
        let combinations = for_strength(model.conditions.method, &model.loads, layout).into_iter();
        let combinations: Vec<Combination> = combinations.flat_map(|each| each.directions(layout)).collect();
        let (title, dimension, scale) = match effect {
            Effect::Shear => ("Shear", Dimension::Force, layout.slope.cos()),
            _ => ("Moment", Dimension::Moment, 1.0),
        };
        let at = |probe| combinations.iter().map(move |&each| layout.envelope_at(each, probe));
        let upper =
            self.sample(effect, |probe| scale * at(probe).map(|all| all.max.value).fold(0.0, f64::max));
        let lower =
            self.sample(effect, |probe| scale * at(probe).map(|all| all.min.value).fold(0.0, f64::min));
        let within = |segment| {
            Envelope::of_all(combinations.iter().map(|&each| layout.envelope(each, effect, segment)))
        };
        let extremes =
            (0..self.geometry().segments.len()).filter_map(within).flat_map(|all| [all.max, all.min]);
        Diagram {
            title,
            dimension,
            envelope: vec![upper, lower],
            governing: self.curve(place, effect, scale),
            peaks: scaled(extremes.map(|extreme| Peak { value: extreme.value, x: extreme.x }), scale),
        }
    }
}

/// Without those too small to be seen.
fn scaled(peaks: impl Iterator<Item = Peak>, scale: f64) -> Vec<Peak> {
    let mut peaks: Vec<_> = peaks.map(|peak| Peak { value: scale * peak.value, ..peak }).collect();
    let largest = peaks.iter().map(|peak| peak.value.abs()).fold(0.0, f64::max);
    peaks.retain(|peak| peak.value.abs() > largest * 1e-3);
    peaks
}

impl Checked {
    pub(crate) fn diagrams(&self) -> Vec<Diagram> {
        let Some(analysis) = self.analysis() else { return Vec::new() };
        let worst = |states: &[LimitState]| {
            let checks = states.iter().filter_map(|&state| self.get(state));
            checks.max_by(|a, b| a.utilization().total_cmp(&b.utilization()))?.place()
        };
        let shear = worst(&[Shear]).map(|place| analysis.force_diagram(place, Effect::Shear));
        let moment =
            worst(&[Bending, BendingWeak]).map(|place| analysis.force_diagram(place, Effect::Moment));
        let deflection = worst(&[DeflectionLive, DeflectionTotal]).map(|place| {
            let scale =
                analysis.model.deflection_scale(&Stiffness::of(self.adjusted()), &place.case.combination);
            Diagram {
                title: "Deflection",
                dimension: Dimension::Length,
                envelope: Vec::new(),
                governing: analysis.curve(place, Effect::Deflection, scale),
                peaks: analysis.peaks(&place.case, Effect::Deflection, scale),
            }
        });
        [shear, moment, deflection].into_iter().flatten().collect()
    }
}
