//! The forces and deflections of a case, and their extremes over every pattern.

use super::combination::Combination;
use super::layout::Layout;
use super::pattern::Case;
use crate::statics::beam::StationLoad;
use crate::statics::polynomial::Polynomial;
use crate::statics::response::{Effect, Peak, Peaks, Response};

/// A value under this share of the loads is rounding. It must not leave a moment at a pin, which would
/// seem to compress the other edge.
const NOISE: f64 = 1e-12;

/// A value, where it is, and the case that gives it.
#[derive(Clone, Debug)]
pub(crate) struct Extreme {
    pub value: f64,
    pub x: f64,
    pub case: Case,
}

impl Extreme {
    /// `case` is another pattern of the same combination.
    fn move_to(&mut self, peak: Peak, case: &Case) {
        (self.value, self.x) = (peak.value, peak.x);
        if self.case.unloaded != case.unloaded {
            self.case = case.clone();
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Envelope {
    pub max: Extreme,
    pub min: Extreme,
}

impl Envelope {
    /// One value, with every load in full.
    pub fn of(value: f64, x: f64, combination: Combination) -> Self {
        let extreme = || Extreme { value, x, case: combination.into() };
        Self { max: extreme(), min: extreme() }
    }

    /// The extremes of all of these, if there are any. Of equals, the first is kept.
    pub fn of_all(mut envelopes: impl Iterator<Item = Self>) -> Option<Self> {
        let mut all = envelopes.next()?;
        envelopes.for_each(|other| all.widen(other));
        Some(all)
    }

    fn widen(&mut self, other: Self) {
        let noise = NOISE * self.max.value.abs().max(self.min.value.abs());
        if other.max.value > self.max.value + noise {
            self.max = other.max;
        }
        if other.min.value < self.min.value - noise {
            self.min = other.min;
        }
    }

    /// The one that is farther from zero.
    pub fn largest(self) -> Extreme {
        if -self.min.value > self.max.value * (1.0 + NOISE) { self.min } else { self.max }
    }
}

/// One number that depends linearly on the loads.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Probe {
    /// Of the level beam under the plan loads.
    Reaction { support: usize },
    /// The vertical part of the member's own reaction.
    Vertical { support: usize },
    /// At `t` from the start of a piece.
    At { effect: Effect, piece: usize, t: f64 },
}

impl Probe {
    fn read(self, response: &Response) -> f64 {
        match self {
            Self::Reaction { support } | Self::Vertical { support } => response.reactions[support],
            Self::At { effect, piece, t } => response.pieces[piece].curve(effect).at(t),
        }
    }
}

impl Layout {
    /// The axial force of a combination. Compression is positive.
    pub fn axial(&self, combination: &Combination) -> f64 {
        let (mut net, mut gross) = (0.0, 0.0);
        for term in combination.terms() {
            let force =
                self.axial_factor(combination, term) * self.get(term.load).map_or(0.0, |each| each.axial);
            (net, gross) = (net + force, gross + force.abs());
        }
        if net.abs() > gross * NOISE { net } else { 0.0 }
    }

    pub fn noise(&self, effect: Effect) -> f64 {
        let length = self.geometry.length();
        NOISE
            * self.gross
            * match effect {
                Effect::Shear => 1.0,
                Effect::Moment => length,
                Effect::Deflection => 1e-3 * length.powi(3),
            }
    }

    /// The transverse loads of a case, for each station.
    pub fn station_loads(&self, case: &Case) -> Vec<StationLoad> {
        let mut sums = vec![StationLoad::default(); self.geometry.beam.stations.len()];
        self.each_part(case, |factor, _, part| {
            for (sum, load) in sums[part.loaded.clone()].iter_mut().zip(&part.loads[part.loaded.clone()]) {
                sum.force += factor * load.force;
                sum.couple += factor * load.couple;
                sum.start += factor * load.start;
                sum.end += factor * load.end;
            }
        });
        sums
    }

    pub fn curve(&self, case: &Case, effect: Effect, piece: usize) -> Polynomial {
        let mut sum = Polynomial::default();
        self.each_part(case, |factor, _, part| {
            sum = sum.plus(factor, part.response.pieces[piece].curve(effect))
        });
        sum
    }

    pub fn peaks(&self, case: &Case, effect: Effect, segment: usize) -> Peaks {
        let (beam, noise, mut peaks) = (&self.geometry.beam, self.noise(effect), Peaks::default());
        for piece in self.geometry.segments[segment].pieces.clone() {
            peaks.scan(
                &self.curve(case, effect, piece),
                beam.stations[piece],
                beam.piece_length(piece),
                noise,
            );
        }
        peaks
    }

    /// The extremes within one segment. One that the combination never gives is zero.
    pub fn envelope(&self, combination: Combination, effect: Effect, segment: usize) -> Envelope {
        self.envelope_of(combination, effect, segment, |case| self.peaks(case, effect, segment))
    }

    pub(super) fn envelope_of(
        &self,
        combination: Combination,
        effect: Effect,
        segment: usize,
        peaks: impl Fn(&Case) -> Peaks,
    ) -> Envelope {
        let whole = [combination.into()];
        let cases: &[Case] =
            if self.is_patterned() { &self.patterns(combination, effect, segment) } else { &whole };
        let (noise, mut all) = (self.noise(effect), Envelope::of(0.0, 0.0, combination));
        for case in cases {
            let Peaks { max, min } = peaks(case);
            if max.value > all.max.value + noise {
                all.max.move_to(max, case);
            }
            if min.value < all.min.value - noise {
                all.min.move_to(min, case);
            }
        }
        all
    }

    fn probe_noise(&self, probe: Probe) -> f64 {
        self.noise(if let Probe::At { effect, .. } = probe { effect } else { Effect::Shear })
    }

    pub fn read(&self, case: &Case, probe: Probe) -> f64 {
        let (mut sum, is_tilted) = (0.0, matches!(probe, Probe::Vertical { .. }) && !self.slope.is_level());
        self.each_part(case, |factor, applied, part| {
            let share = if is_tilted { self.slope.vertical_share(applied.load) } else { 1.0 };
            sum += factor * share * probe.read(&part.response);
        });
        if sum.abs() > self.probe_noise(probe) { sum } else { 0.0 }
    }

    /// The extremes at one place. Each takes off the parts that push the other way.
    pub fn envelope_at(&self, combination: Combination, probe: Probe) -> Envelope {
        let (beam, noise) = (&self.geometry.beam, self.probe_noise(probe));
        let x = match probe {
            Probe::Reaction { support } | Probe::Vertical { support } => {
                beam.stations[beam.supports[support]]
            }
            Probe::At { piece, t, .. } => beam.stations[piece] + t,
        };
        if !self.is_patterned() {
            return Envelope::of(self.read(&combination.into(), probe), x, combination);
        }
        let extreme = |sign: f64| {
            let pushes =
                || self.removable(&combination).map(|(part, response)| (part, sign * probe.read(response)));
            let unloaded = pushes().filter(|&(_, push)| push < -noise).map(|(part, _)| part).collect();
            let mut case = Case { combination, unloaded };
            // A load that is in the combination is somewhere: on the segment where it does least.
            for term in combination.terms() {
                if self.is_emptied(&case, term.load) {
                    let own = pushes().filter(|(part, _)| part.load == term.load);
                    let least = own.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(part, _)| part);
                    case.unloaded.retain(|&part| Some(part) != least);
                }
            }
            Extreme { value: self.read(&case, probe), x, case }
        };
        Envelope { max: extreme(1.0), min: extreme(-1.0) }
    }
}
