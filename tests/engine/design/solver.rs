//! Random continuous beams, against a stiffness matrix and against every pattern.

use latewood::Checked;
use latewood::LimitState::{Bending, DeflectionLive, DeflectionTotal, Shear};
use proptest::prelude::*;

use super::{EI, S, demand, greatest_reactions, held, ratio};
use crate::support::seeded;

/// Everything stands on a grid of feet, which are also the elements of the stiffness matrix.
#[derive(Clone, Debug)]
struct Beam {
    overhangs: [usize; 2],
    spans: Vec<usize>,
}

#[derive(Clone, Copy, Debug)]
enum Load {
    Force { pounds: f64, at: usize },
    Couple { pound_feet: f64, at: usize },
    Spread { plf: [f64; 2], from: usize, to: usize },
}

impl Beam {
    fn supports(&self) -> Vec<usize> {
        (0..=self.spans.len())
            .map(|count| self.overhangs[0] + self.spans[..count].iter().sum::<usize>())
            .collect()
    }

    fn length(&self) -> usize {
        self.spans.iter().chain(&self.overhangs).sum()
    }

    fn segments(&self) -> Vec<(usize, usize)> {
        let mut ends = [vec![0], self.supports(), vec![self.length()]].concat();
        ends.dedup();
        ends.windows(2).map(|pair| (pair[0], pair[1])).collect()
    }

    fn inputs(&self, loads: &[(&str, &[Load])]) -> String {
        let spans: Vec<_> = self.spans.iter().map(usize::to_string).collect();
        let [left, right] = self.overhangs;
        let mut inputs =
            format!("span_ft={}; overhang_left={left}ft; overhang_right={right}ft", spans.join("+"));
        for (key, load) in loads.iter().flat_map(|(key, loads)| loads.iter().map(move |load| (key, load))) {
            inputs += &match load {
                Load::Force { pounds, at } => format!("; {key}={pounds}lb@{at}ft"),
                Load::Couple { pound_feet, at } => format!("; {key}={pound_feet}lb-ft@{at}ft"),
                Load::Spread { plf: [start, end], from, to } => {
                    format!("; {key}={start}..{end}plf@{from}ft..{to}ft")
                }
            };
        }
        inputs
    }

    fn check(&self, loads: &[(&str, &[Load])]) -> Checked {
        held(&self.inputs(loads))
    }
}

impl Load {
    /// The line load at both ends of one element.
    fn on(self, element: usize) -> [f64; 2] {
        let Self::Spread { plf: [start, end], from, to } = self else { return [0.0; 2] };
        let height = |x: usize| start + (end - start) * (x - from) as f64 / (to - from) as f64;
        if (from..to).contains(&element) { [height(element), height(element + 1)] } else { [0.0; 2] }
    }

    /// This load, times a share, where it stands on one segment. No force or moment here is on a support.
    fn part(self, (start, end): (usize, usize), share: f64) -> Option<Self> {
        match self {
            Self::Force { pounds, at } => {
                (start..=end).contains(&at).then_some(Self::Force { pounds: share * pounds, at })
            }
            Self::Couple { pound_feet, at } => {
                (start..=end).contains(&at).then_some(Self::Couple { pound_feet: share * pound_feet, at })
            }
            Self::Spread { from, to, .. } => {
                let (from, to) = (from.max(start), to.min(end));
                (from < to).then(|| Self::Spread {
                    plf: [share * self.on(from)[0], share * self.on(to - 1)[1]],
                    from,
                    to,
                })
            }
        }
    }
}

fn beams(most_spans: usize) -> impl Strategy<Value = Beam> {
    let overhang = || prop_oneof![Just(0), 1..4_usize];
    ([overhang(), overhang()], prop::collection::vec(3..12_usize, 1..=most_spans))
        .prop_map(|(overhangs, spans)| Beam { overhangs, spans })
}

fn loads(beam: &Beam) -> impl Strategy<Value = Vec<Load>> + use<> {
    let (length, amount) = (beam.length(), || (-300..900).prop_map(|amount| f64::from(amount) + 0.5));
    let spread = move || {
        ([amount(), amount()], 0..length, 1..=length).prop_map(move |(plf, from, run)| Load::Spread {
            plf,
            from,
            to: length.min(from + run),
        })
    };
    let force = (amount(), 0..=length).prop_map(|(pounds, at)| Load::Force { pounds, at });
    let couple = (amount(), 0..=length).prop_map(|(pound_feet, at)| Load::Couple { pound_feet, at });
    (spread(), prop::collection::vec(prop_oneof![spread(), force, couple], 0..4))
        .prop_map(|(first, rest)| [vec![first], rest].concat())
}

/// By Gaussian elimination. The matrix is positive definite, so it needs no pivoting.
fn solve(mut matrix: Vec<Vec<f64>>, mut right: Vec<f64>) -> Vec<f64> {
    for pivot in 0..right.len() {
        let row = matrix[pivot].clone();
        for other in (0..right.len()).filter(|&other| other != pivot) {
            let factor = matrix[other][pivot] / row[pivot];
            matrix[other].iter_mut().zip(&row).for_each(|(cell, own)| *cell -= factor * own);
            right[other] -= factor * right[pivot];
        }
    }
    right.iter().enumerate().map(|(index, value)| value / matrix[index][index]).collect()
}

/// In lb and ft, with EI at 1.
struct Solution {
    reactions: Vec<f64>,
    /// By their size, at twenty points along each element.
    shear: f64,
    moment: f64,
    deflection: f64,
}

/// Cubic elements with consistent loads are exact at the nodes. Deflection is down, and rotation clockwise.
fn by_stiffness(beam: &Beam, loads: &[Load]) -> Solution {
    const K: [[f64; 4]; 4] =
        [[12.0, 6.0, -12.0, 6.0], [6.0, 4.0, -6.0, 2.0], [-12.0, -6.0, 12.0, -6.0], [6.0, 2.0, -6.0, 4.0]];
    let size = 2 * (beam.length() + 1);
    let (mut matrix, mut forces) = (vec![vec![0.0; size]; size], vec![0.0; size]);
    let line =
        |element| loads.iter().map(|load| load.on(element)).fold([0.0; 2], |[a, b], [c, d]| [a + c, b + d]);
    let consistent = |[a, b]: [f64; 2]| {
        [
            (7.0 * a + 3.0 * b) / 20.0,
            (3.0 * a + 2.0 * b) / 60.0,
            (3.0 * a + 7.0 * b) / 20.0,
            -(2.0 * a + 3.0 * b) / 60.0,
        ]
    };
    for (element, row) in (0..beam.length()).flat_map(|element| (0..4).map(move |row| (element, row))) {
        (0..4).for_each(|column| matrix[2 * element + row][2 * element + column] += K[row][column]);
        forces[2 * element + row] += consistent(line(element))[row];
    }
    for load in loads {
        match *load {
            Load::Force { pounds, at } => forces[2 * at] += pounds,
            Load::Couple { pound_feet, at } => forces[2 * at + 1] += pound_feet,
            Load::Spread { .. } => {}
        }
    }
    beam.supports().into_iter().for_each(|node| matrix[2 * node][2 * node] += 1e14);
    let moved = solve(matrix, forces);
    let reactions = beam.supports().into_iter().map(|node| 1e14 * moved[2 * node]).collect();
    let mut found = Solution { reactions, shear: 0.0, moment: 0.0, deflection: 0.0 };
    for element in 0..beam.length() {
        let ([a, b], own) = (line(element), &moved[2 * element..]);
        let end = |row: usize| {
            (0..4).map(|column| K[row][column] * own[column]).sum::<f64>() - consistent([a, b])[row]
        };
        let (v, m) = (-end(0), end(1));
        for t in (0..=20).map(|step| f64::from(step) / 20.0) {
            found.shear = found.shear.max((v - a * t - (b - a) * t * t / 2.0).abs());
            found.moment = found.moment.max((m + v * t - a * t * t / 2.0 - (b - a) * t.powi(3) / 6.0).abs());
            let bent =
                -m * t * t / 2.0 - v * t.powi(3) / 6.0 + a * t.powi(4) / 24.0 + (b - a) * t.powi(5) / 120.0;
            found.deflection = found.deflection.max((own[0] + own[1] * t + bent).abs());
        }
    }
    found
}

fn agree(actual: f64, expected: f64, tolerance: f64) -> bool {
    (actual - expected).abs() <= tolerance * expected.abs().max(1.0)
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_solver_agrees_with_a_stiffness_matrix((beam, loads) in beams(6).prop_flat_map(|beam| (Just(beam.clone()), loads(&beam)))) {
        let (checked, expected) = (beam.check(&[("dead", &loads)]), by_stiffness(&beam, &loads));
        for (actual, expected) in greatest_reactions(&checked).into_iter().zip(expected.reactions) {
            prop_assert!(agree(actual, expected, 1e-6), "{actual} is not {expected}");
        }
        prop_assert!(agree(demand(&checked, Bending) * S / 12.0, expected.moment, 2e-3));
        prop_assert!(agree(demand(&checked, Shear) * 32.375 / 1.5, expected.shear, 2e-3));
        // Under wind, a tip counts whichever way it moves.
        let in_wind = held(&(beam.inputs(&[("wind", &loads)]) + "; deflection_live=1in; wind_deflection=1"));
        prop_assert!(agree(demand(&in_wind, DeflectionLive) * EI / 1728.0, expected.deflection, 2e-3));
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn the_envelope_is_that_of_every_pattern(
        (beam, dead, transient) in beams(5)
            .prop_filter("up to five segments", |beam| beam.segments().len() <= 5)
            .prop_flat_map(|beam| (Just(beam.clone()), loads(&beam), loads(&beam))),
        (key, unloaded, cd) in prop_oneof![Just(("live", 0.0, 1.0)), Just(("snow", 0.5, 1.15))],
    ) {
        let (segments, supports) = (beam.segments(), beam.supports());
        let is_free = |load: &Load| !matches!(load, Load::Force { at, .. } | Load::Couple { at, .. } if supports.contains(at));
        let transient: Vec<_> = transient.into_iter().filter(is_free).collect();
        let patterned = beam.check(&[("dead", &dead), (key, &transient)]);
        let (alone, is_patterned) = (beam.check(&[("dead", &dead)]), segments.len() > 1);
        // Each pattern is run as dead load, which is not patterned and has a CD of 0.9.
        let each: Vec<_> = (0..1_u32 << segments.len()).filter(|&on| on > 0 || is_patterned).map(|on| {
            let share = |index: usize| if on >> index & 1 == 1 { 1.0 } else { unloaded };
            let parts = segments.iter().enumerate().flat_map(|(index, &segment)| transient.iter().filter_map(move |load| load.part(segment, share(index))));
            beam.check(&[("dead", &dead), ("dead", &parts.collect::<Vec<_>>())])
        }).collect();
        for state in [Bending, Shear] {
            let worst = each.iter().map(|checked| ratio(checked, state) * 0.9 / cd).fold(ratio(&alone, state), f64::max);
            prop_assert!(agree(ratio(&patterned, state), worst, 1e-9), "{state}");
        }
        if beam.overhangs == [0, 0] {
            let worst = each.iter().map(|checked| ratio(checked, DeflectionTotal)).fold(ratio(&alone, DeflectionTotal), f64::max);
            prop_assert!(agree(ratio(&patterned, DeflectionTotal), worst, 1e-9));
        }
        for (support, reaction) in patterned.reactions().iter().enumerate() {
            let all = || each.iter().chain([&alone]).map(|checked| greatest_reactions(checked)[support]);
            prop_assert!(agree(reaction.greatest().to_pounds(), all().fold(f64::MIN, f64::max), 1e-9));
            prop_assert!(agree(reaction.least().to_pounds(), all().fold(f64::MAX, f64::min), 1e-9));
        }
    }
}
