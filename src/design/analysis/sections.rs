//! The sections that can govern under one combination, each with its worst pattern.

use std::ops::RangeInclusive;

use super::model::Model;
use super::supports::Direction;
use super::values::Location;
use crate::checks::limit_state::LimitState::{
    self, Bending, BendingWeak, Combined, Compression, Shear, Tension,
};
use crate::checks::section::SectionForces;
use crate::design::bracing::Edge;
use crate::loads::combination::Combination;
use crate::loads::envelope::{Envelope, Extreme, Probe};
use crate::loads::geometry::HAIR;
use crate::loads::pattern::Case;
use crate::statics::response::Effect;

pub(super) struct Critical {
    pub case: Case,
    pub forces: SectionForces,
    pub states: &'static [LimitState],
    pub values_at: Location,
    pub position: Option<f64>,
    /// The edge that bending puts in compression.
    pub edge: Option<Edge>,
}

/// One end of a segment.
struct End {
    station: usize,
    piece: usize,
    t: f64,
}

impl End {
    fn probe(&self, effect: Effect) -> Probe {
        Probe::At { effect, piece: self.piece, t: self.t }
    }
}

impl Model {
    /// Adds them to `sections`, which is empty.
    pub(super) fn critical_sections(&self, combination: Combination, sections: &mut Vec<Critical>) {
        let force = self.layout.axial(&combination);
        let (compression, tension) = (force.max(0.0), (-force).max(0.0));
        let axial = SectionForces {
            compression,
            tension,
            eccentricity: self.eccentricity,
            ..SectionForces::default()
        };
        for segment in 0..self.layout.geometry.segments.len() {
            self.add_bending(combination, segment, axial, sections);
        }
        // Shear and axial force take nothing from bracing, so any section's values serve them.
        let values_at = sections.first().map_or(Location::ANYWHERE, |first| first.values_at);
        let unbent = |case, forces, states, position| Critical {
            case,
            forces,
            states,
            values_at,
            position,
            edge: None,
        };
        let normal = |shear: f64| shear.abs() * self.layout.slope.cos();
        if let Some(Extreme { value, x, case }) = self.largest_shear(combination) {
            sections.push(unbent(case, SectionForces { shear: normal(value), ..axial }, &[Shear], Some(x)));
        }
        for (Extreme { value, x, case }, notch_in_compression) in self.notch_shears(combination) {
            let (shear, notch_shear) = (normal(self.layout.largest_shear(&case)), normal(value));
            sections.push(unbent(
                case,
                SectionForces { shear, notch_shear, notch_in_compression, ..axial },
                &[Shear],
                Some(x),
            ));
        }
        if force != 0.0 {
            let states: &[_] = if axial.bends().strong {
                &[Compression, Tension]
            } else {
                &[Compression, Tension, Combined]
            };
            sections.push(unbent(combination.into(), axial, states, None));
        }
        if axial.bends().strong {
            sections.extend(self.under_eccentric_load(combination, axial));
        }
    }

    fn add_bending(
        &self,
        combination: Combination,
        segment: usize,
        axial: SectionForces,
        sections: &mut Vec<Critical>,
    ) {
        let mut add = |Envelope { max, min }| {
            for moment in [max, min].into_iter().filter(|moment| moment.value != 0.0) {
                sections.push(self.in_bending(moment, segment, axial));
            }
        };
        add(self.layout.envelope(combination, Effect::Moment, segment));
        if self.shape.dn.is_none() && !self.fb_varies {
            return;
        }
        for probe in self.notch_corners(segment) {
            add(self.layout.envelope_at(combination, probe));
        }
        for end in self.ends(segment) {
            // CV differs from one support to the next, so the lesser moment of the two may govern.
            if self.is_notched(end.station) || (self.fb_varies && self.layout.geometry.segments.len() > 1) {
                add(self.layout.envelope_at(combination, end.probe(Effect::Moment)));
            }
        }
    }

    fn in_bending(
        &self,
        Extreme { value, x, case }: Extreme,
        segment: usize,
        forces: SectionForces,
    ) -> Critical {
        let at_notch = self.notches().any(|notch| notch.contains(&x));
        let forces = match self.conditions.flat {
            true => SectionForces { moment_weak: value.abs(), at_notch, ..forces },
            false => SectionForces { moment: value.abs(), at_notch, ..forces },
        };
        let (states, edge) =
            (&[Bending, BendingWeak, Combined], if value > 0.0 { Edge::Top } else { Edge::Bottom });
        let values_at = Location { segment: Some(segment), edge, x: Some(x) };
        Critical { case, forces, states, values_at, position: Some(x), edge: Some(edge) }
    }

    /// The load may be off toward either edge, in any segment.
    fn under_eccentric_load(
        &self,
        combination: Combination,
        forces: SectionForces,
    ) -> impl Iterator<Item = Critical> {
        let count = self.layout.geometry.segments.len();
        let segments = (0..count).map(Some).chain((count == 0).then_some(None));
        segments
            .flat_map(|segment| Edge::ALL.iter().map(move |&edge| Location { segment, edge, x: None }))
            .map(move |values_at| {
                // A post's two edges are braced alike.
                let edge = Some(if values_at.segment.is_some() { values_at.edge } else { Edge::Top });
                Critical {
                    case: combination.into(),
                    forces,
                    states: &[Combined],
                    values_at,
                    position: None,
                    edge,
                }
            })
    }

    /// None where there is no shear, with or without relief.
    fn largest_shear(&self, combination: Combination) -> Option<Extreme> {
        let (layout, segments) = (&self.layout, 0..self.layout.geometry.segments.len());
        let largest =
            Envelope::of_all(segments.clone().map(|segment| layout.shear_envelope(combination, segment)))?
                .largest();
        let unrelieved =
            |segment| layout.envelope(combination, Effect::Shear, segment).largest().value != 0.0;
        (largest.value != 0.0 || segments.into_iter().any(unrelieved)).then_some(largest)
    }

    fn ends(&self, segment: usize) -> [End; 2] {
        let geometry = &self.layout.geometry;
        let (first, last) =
            (geometry.segments[segment].pieces.start, geometry.segments[segment].pieces.end - 1);
        [
            End { station: first, piece: first, t: 0.0 },
            End { station: last + 1, piece: last, t: geometry.beam.piece_length(last) },
        ]
    }

    /// Only the two outer supports are.
    fn is_notched(&self, station: usize) -> bool {
        let supports = &self.layout.geometry.beam.supports;
        self.shape.dn.is_some() && [supports.first(), supports.last()].contains(&Some(&station))
    }

    /// Where each notch runs: from its support, past the edge of the bearing, by its length.
    pub(super) fn notches(&self) -> impl Iterator<Item = RangeInclusive<f64>> {
        let beam = &self.layout.geometry.beam;
        let ends = [(0, 1.0), (beam.supports.len().saturating_sub(1), -1.0)];
        ends.into_iter().filter(|_| self.shape.dn.is_some()).map(move |(support, inward)| {
            let half_bearing = self.bearing_length(Direction::Transverse { support }).unwrap_or(0.0) / 2.0;
            let reach = self.shape.notch_length.map_or(0.0, |e| half_bearing + e * self.layout.slope.cos());
            let (at, corner) = (
                beam.stations[beam.supports[support]],
                beam.stations[beam.supports[support]] + inward * reach,
            );
            at.min(corner) - HAIR..=at.max(corner) + HAIR
        })
    }

    /// The inner end of each notch that has a length.
    fn notch_corners(&self, segment: usize) -> impl Iterator<Item = Probe> {
        let (stations, pieces) =
            (&self.layout.geometry.beam.stations, &self.layout.geometry.segments[segment].pieces);
        let long = self.notches().filter(|_| self.shape.notch_length.is_some());
        long.flat_map(|notch| [notch.start() + HAIR, notch.end() - HAIR]).filter_map(|x| {
            let piece =
                pieces.clone().find(|&piece| x > stations[piece] + HAIR && x <= stations[piece + 1])?;
            Some(Probe::At { effect: Effect::Moment, piece, t: x - stations[piece] })
        })
    }

    /// The whole reaction at each notched end, and the shear on each side of a birdsmouth. With each,
    /// whether it puts the notched face in compression.
    fn notch_shears(&self, combination: Combination) -> Vec<(Extreme, bool)> {
        let (geometry, mut shears) = (&self.layout.geometry, Vec::new());
        if self.shape.dn.is_none() {
            return shears;
        }
        let ends = (0..geometry.segments.len()).flat_map(|segment| self.ends(segment));
        for end in ends.filter(|end| self.is_notched(end.station)) {
            if end.station == 0 || end.station + 1 == geometry.beam.stations.len() {
                let support = if end.station == 0 { 0 } else { geometry.beam.supports.len() - 1 };
                let Envelope { max, min } = self.layout.envelope_at(combination, Probe::Reaction { support });
                let with_face = |reaction: Extreme| {
                    let in_compression = self.shape.is_notch_in_compression(reaction.value > 0.0);
                    (reaction, in_compression)
                };
                shears.extend([max, min].map(with_face));
            } else {
                shears
                    .push((self.layout.envelope_at(combination, end.probe(Effect::Shear)).largest(), false));
            }
        }
        shears.retain(|(shear, _)| shear.value != 0.0);
        shears
    }
}
