//! Shear, moment and deflection along a member, as points to be drawn.

use super::combination::{self, Combination};
use super::limit_state::LimitState::{self, *};
use super::statics::{Peak, Station, deflect, solve};
use super::{Checked, deflection};
use crate::base::units::Dimension;

/// A force or a deflection under one combination. Sagging and downward deflection are positive.
pub(crate) struct Curve {
    pub combination: Combination,
    pub points: Vec<(f64, f64)>,
    /// The greatest and the least, where they are not zero.
    pub peaks: Vec<Peak>,
}

pub(crate) struct Diagram {
    pub title: &'static str,
    pub dimension: Dimension,
    /// That of the worst check; then for moment, the one that bends the member most the other way.
    pub curves: Vec<Curve>,
}

fn trace(
    combination: Combination,
    stations: &[Station],
    exact: &[Peak],
    at: impl Fn(&Station, f64) -> f64,
) -> Curve {
    let (length, mut points) = (stations.last().map_or(0.0, |last| last.x), Vec::new());
    for pair in stations.windows(2) {
        let (here, run) = (&pair[0], pair[1].x - pair[0].x);
        let steps = (40.0 * run / length).ceil().max(1.0);
        points.extend(
            (0..=steps as u32).map(|step| run * f64::from(step) / steps).map(|t| (here.x + t, at(here, t))),
        );
    }
    let all = || exact.iter().copied().chain(points.iter().map(|&(x, value)| Peak { value, x }));
    let largest = all().map(|peak| peak.value.abs()).fold(0.0, f64::max);
    let peak = |sign: f64| {
        all()
            .filter(|peak| sign * peak.value > largest * 1e-6)
            .reduce(|a, b| if sign * b.value > sign * a.value { b } else { a })
    };
    Curve { combination, peaks: [1.0, -1.0].into_iter().filter_map(peak).collect(), points }
}

impl Checked {
    pub(crate) fn diagrams(&self) -> Vec<Diagram> {
        let Some(analysis) = self.analysis() else { return Vec::new() };
        let beam = &analysis.beam;
        let solved = |combination: &Combination| {
            let mut stations = Vec::new();
            beam.load(combination, &mut stations);
            (solve(&mut stations, beam.supports), stations)
        };
        let worst = |states: &[LimitState]| {
            let checks = states.iter().filter_map(|&state| self.get(state));
            analysis.cases[checks.max_by(|a, b| a.usage.ratio.total_cmp(&b.usage.ratio))?.state as usize]
        };
        let shear = worst(&[Shear])
            .map(|case| vec![trace(case.combination, &solved(&case.combination).1, &[], Station::shear)]);
        let moment = worst(&[Bending, BendingWeak]).map(|case| {
            let mut other = (0.0, case.combination);
            for each in combination::for_strength(analysis.conditions.method, &analysis.loads, beam) {
                each.variants(beam, |variant| {
                    let solution = solved(variant).0;
                    let size = if case.hogging { solution.sagging.value } else { -solution.hogging.value };
                    if size > other.0 {
                        other = (size, *variant);
                    }
                });
            }
            let both = other.1 != case.combination;
            let curve = |(combination, hogging): (Combination, bool)| {
                let (solution, stations) = solved(&combination);
                let mut curve =
                    trace(combination, &stations, &[solution.sagging, solution.hogging], Station::moment);
                curve.peaks.retain(|peak| !both || hogging == (peak.value < 0.0));
                curve
            };
            [(case.combination, case.hogging)]
                .into_iter()
                .chain(both.then_some((other.1, !case.hogging)))
                .map(curve)
                .collect()
        });
        let moved = worst(&[DeflectionLive, DeflectionTotal]).map(|case| {
            let ([e, i], mut stations) =
                (deflection::stiffness(self.adjusted.engine()), solved(&case.combination).1);
            let peaks = deflect(&mut stations, beam.supports);
            let peaks: Vec<_> = peaks
                .iter()
                .flatten()
                .map(|&peak| Peak { value: peak.value / (e.1 * i.1), ..peak })
                .collect();
            vec![trace(case.combination, &stations, &peaks, |station, t| station.deflection(t) / (e.1 * i.1))]
        });
        let all = [
            ("Shear", Dimension::Force, shear),
            ("Moment", Dimension::Moment, moment),
            ("Deflection", Dimension::Length, moved),
        ];
        all.into_iter()
            .filter_map(|(title, dimension, curves)| Some(Diagram { title, dimension, curves: curves? }))
            .collect()
    }
}
