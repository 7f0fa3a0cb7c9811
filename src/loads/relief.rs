//! Shear, with the relief of NDS 3.4.3.1 for load near a support.

use super::combination::Combination;
use super::envelope::{Envelope, Probe};
use super::layout::Layout;
use super::pattern::Case;
use crate::base::number::exceeds;
use crate::statics::response::{Effect, Peaks};

impl Layout {
    pub fn shear_envelope(&self, combination: Combination, segment: usize) -> Envelope {
        match self.relief {
            Some(d) => {
                self.envelope_of(combination, Effect::Shear, segment, |case| self.relieved(case, segment, d))
            }
            None => self.envelope(combination, Effect::Shear, segment),
        }
    }

    /// The largest shear of one case, by its size.
    pub fn largest_shear(&self, case: &Case) -> f64 {
        let peaks = |segment| {
            self.relief
                .map_or_else(|| self.peaks(case, Effect::Shear, segment), |d| self.relieved(case, segment, d))
        };
        (0..self.geometry.segments.len())
            .map(|segment| peaks(segment).largest().value.abs())
            .fold(0.0, f64::max)
    }

    /// The relief is for load that presses the member onto a support.
    fn relieved(&self, case: &Case, segment: usize, d: f64) -> Peaks {
        let beam = &self.geometry.beam;
        let bears = |&(support, _): &(usize, f64)| self.read(case, Probe::Reaction { support }) > 0.0;
        // Only the nearest supports bear on this segment.
        let near = |&(support, _): &(usize, f64)| support.abs_diff(segment) <= 2;
        let bearings: Vec<_> =
            self.geometry.support_positions().enumerate().filter(near).filter(bears).collect();
        let distance =
            |x: f64| bearings.iter().map(|(_, support)| (x - support).abs()).fold(f64::INFINITY, f64::min);
        let mut loads = self.station_loads(case);
        let mut moments = beam.support_moments(&loads);
        for (index, load) in loads.iter_mut().enumerate() {
            let (x, next) = (beam.stations[index], beam.stations.get(index + 1));
            if load.start.min(load.end) >= 0.0
                && next.is_some_and(|next| exceeds(d, distance((x + next) / 2.0)))
            {
                (load.start, load.end) = (0.0, 0.0);
            }
            if load.force > 0.0 {
                load.force *= (distance(x) / d).min(1.0);
            }
        }
        // The load still bends the member, so the moments over interior supports stay.
        let (relieved, last) = (beam.support_moments(&loads), moments.len() - 1);
        (moments[0], moments[last]) = (relieved[0], relieved[last]);
        let (response, mut peaks) = (beam.respond(&loads, &moments), Peaks::default());
        for piece in self.geometry.segments[segment].pieces.clone() {
            peaks.scan(
                &response.pieces[piece].shear,
                beam.stations[piece],
                beam.piece_length(piece),
                self.noise(Effect::Shear),
            );
        }
        peaks
    }
}
