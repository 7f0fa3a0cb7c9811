//! The supports, spans and overhangs of a member.

use std::ops::Range;

use super::inputs::{Loads, Support};
use crate::base::error::{Result, error};
use crate::base::units::Length;
use crate::statics::beam::Beam;

/// A position that rounding has put this near another is at it, in inches.
const HAIR: f64 = 1e-9;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SegmentKind {
    LeftOverhang,
    Span,
    RightOverhang,
    Cantilever,
}

/// A span, an overhang or a cantilever.
#[derive(Clone, Debug)]
pub(crate) struct Segment {
    pub kind: SegmentKind,
    pub start: f64,
    pub length: f64,
    /// Its pieces of the beam.
    pub pieces: Range<usize>,
}

impl Segment {
    pub fn is_overhang(&self) -> bool {
        matches!(self.kind, SegmentKind::LeftOverhang | SegmentKind::RightOverhang)
    }
}

/// A post with no span has no segment and no station.
#[derive(Clone, Debug, Default)]
pub(crate) struct Geometry {
    pub segments: Vec<Segment>,
    pub beam: Beam,
}

fn overhang(key: &'static str, length: Option<Length>, loads: &Loads) -> Result<Option<f64>> {
    let Some(length) = length.filter(|&length| length != Length::ZERO) else { return Ok(None) };
    let length = length.positive(key)?;
    if loads.support == Support::Cantilever {
        return Err(
            error!(Conflict, "a cantilever has no overhang. Specify its whole length as span").at(key)
        );
    } else if loads.span.is_none() {
        return Err(error!(
            MissingInput,
            "required with an overhang. Specify the length between the supports"
        )
        .at("span"));
    }
    Ok(Some(length))
}

impl Geometry {
    /// The segments, with no station yet.
    pub fn new(loads: &Loads) -> Result<Self> {
        let span = loads.span.map(|span| span.positive("span")).transpose()?;
        let kind =
            if loads.support == Support::Cantilever { SegmentKind::Cantilever } else { SegmentKind::Span };
        let mut geometry = Self::default();
        geometry.append(SegmentKind::LeftOverhang, overhang("overhang_left", loads.overhang_left, loads)?);
        geometry.append(kind, span);
        geometry.append(SegmentKind::RightOverhang, overhang("overhang_right", loads.overhang_right, loads)?);
        Ok(geometry)
    }

    fn append(&mut self, kind: SegmentKind, length: Option<f64>) {
        let start = self.length();
        self.segments.extend(length.map(|length| Segment { kind, start, length, pieces: 0..0 }));
    }

    /// Puts a station at each end and support, and at each of `places` that is on the member.
    pub(super) fn place_stations(&mut self, places: impl Iterator<Item = f64>) {
        let length = self.length();
        let mut stations: Vec<f64> =
            self.segments.iter().map(|segment| segment.start).chain([length]).collect();
        for x in places.filter(|x| (0.0..=length).contains(x)) {
            let at = stations.partition_point(|&station| station < x - HAIR);
            if stations[at] - x > HAIR {
                stations.insert(at, x);
            }
        }
        self.beam.stations = stations;
        self.beam.supports = self.support_positions().map(|x| self.station(x)).collect();
        for index in 0..self.segments.len() {
            let Segment { start, length, .. } = self.segments[index];
            self.segments[index].pieces = self.station(start)..self.station(start + length);
        }
    }

    /// The station at `x`.
    pub fn station(&self, x: f64) -> usize {
        self.beam.stations.partition_point(|&station| station < x - HAIR)
    }

    pub fn support_positions(&self) -> impl Iterator<Item = f64> {
        let first = self.segments.iter().find(|segment| !segment.is_overhang()).map(|segment| segment.start);
        first.into_iter().chain(self.spans().map(|span| span.start + span.length))
    }

    pub fn spans(&self) -> impl Iterator<Item = &Segment> {
        self.segments.iter().filter(|segment| segment.kind == SegmentKind::Span)
    }

    /// The longest span, or the cantilever.
    pub fn longest_span(&self) -> Option<f64> {
        self.segments.iter().filter(|segment| !segment.is_overhang()).map(|span| span.length).reduce(f64::max)
    }

    pub fn length(&self) -> f64 {
        self.segments.last().map_or(0.0, |last| last.start + last.length)
    }

    pub fn is_on_member(&self, x: f64) -> bool {
        x >= 0.0 && x - HAIR <= self.length()
    }

    pub fn is_near_support(&self, x: f64, reach: f64) -> bool {
        self.support_positions().any(|support| (support - x).abs() <= reach + HAIR)
    }

    pub fn is_post(&self) -> bool {
        self.segments.is_empty()
    }

    pub fn has(&self, kind: SegmentKind) -> bool {
        self.segments.iter().any(|segment| segment.kind == kind)
    }

    pub fn is_cantilever(&self) -> bool {
        self.has(SegmentKind::Cantilever)
    }

    pub fn has_overhangs(&self) -> bool {
        self.segments.iter().any(Segment::is_overhang)
    }

    /// The segment that a force at this station is patterned with. On a support, that is a span beside it.
    pub(super) fn segment_of(&self, station: usize) -> usize {
        let holds = |segment: &Segment| {
            segment.pieces.contains(&station)
                || (segment.pieces.end == station && segment.kind != SegmentKind::LeftOverhang)
        };
        self.segments.iter().position(holds).unwrap_or(0)
    }

    pub fn segment_name(&self, segment: usize) -> String {
        match self.segments[segment].kind {
            SegmentKind::LeftOverhang => "left overhang".to_owned(),
            SegmentKind::RightOverhang => "right overhang".to_owned(),
            SegmentKind::Span | SegmentKind::Cantilever => "span".to_owned(),
        }
    }

    pub fn support_name(&self, support: usize) -> &'static str {
        match support {
            _ if self.is_cantilever() => "fixed",
            0 => "left",
            _ => "right",
        }
    }
}
