//! The supports, spans and overhangs of a member.

use std::ops::Range;

use super::inputs::{Loads, Support};
use crate::base::error::{Result, error};
use crate::base::names::join;
use crate::base::units::Length;
use crate::statics::beam::Beam;

/// A position that rounding has put this near another is at it, in inches.
pub(crate) const HAIR: f64 = 1e-9;
const MOST_SPANS: usize = 20;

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
    } else if loads.spans.is_empty() {
        return Err(error!(
            MissingInput,
            "required with an overhang. Specify the length between the supports"
        )
        .at("span"));
    }
    Ok(Some(length))
}

fn refuse_other_spans(loads: &Loads) -> Result<()> {
    match loads.spans.len() {
        0 | 1 => Ok(()),
        count if count > MOST_SPANS => Err(error!(
            OutOfRange,
            "{count} spans are over the limit of {MOST_SPANS}. End the beam at a splice"
        )),
        _ if loads.support == Support::Cantilever => Err(error!(
            Conflict,
            "a cantilever has one length. For a beam that runs past its last support, remove support and specify overhang_right"
        )),
        _ if loads.spans.iter().any(|span| span.to_inches() < 12.0) => Err(error!(
            Ambiguous,
            "a + joins the spans of a continuous beam, and one is under 1 ft. For feet and inches, write 12'-6\""
        )),
        _ => Ok(()),
    }
}

impl Geometry {
    /// The segments, with no station yet.
    pub fn new(loads: &Loads) -> Result<Self> {
        refuse_other_spans(loads).map_err(|fault| fault.at("span"))?;
        let kind =
            if loads.support == Support::Cantilever { SegmentKind::Cantilever } else { SegmentKind::Span };
        let mut geometry = Self::default();
        geometry.append(SegmentKind::LeftOverhang, overhang("overhang_left", loads.overhang_left, loads)?);
        for span in &loads.spans {
            geometry.append(kind, Some(span.positive("span")?));
        }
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

    pub fn is_continuous(&self) -> bool {
        self.beam.supports.len() > 2
    }

    /// The middle of a member's only span.
    pub fn midspan(&self) -> Option<f64> {
        let mut spans = self.spans();
        spans.next().filter(|_| spans.next().is_none()).map(|span| span.start + span.length / 2.0)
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

    /// `word` stands before the last, and a word is not repeated: `span 1, 3 or 5`.
    pub fn segment_names(&self, segments: &[usize], word: &str) -> String {
        let name = |(index, &segment): (usize, &usize)| match self.segment_name(segment) {
            name if index > 0 && !self.is_continuous() => name.replace("the ", ""),
            name if index > 0 && !self.segments[segments[index - 1]].is_overhang() => {
                name.replace("span ", "")
            }
            name => name,
        };
        join(segments.iter().enumerate().map(name), word)
    }

    fn segment_name(&self, segment: usize) -> String {
        match self.segments[segment].kind {
            SegmentKind::LeftOverhang => "the left overhang".to_owned(),
            SegmentKind::RightOverhang => "the right overhang".to_owned(),
            _ if self.is_continuous() => {
                format!("span {}", segment + usize::from(!self.segments[0].is_overhang()))
            }
            SegmentKind::Span | SegmentKind::Cantilever => "the span".to_owned(),
        }
    }

    pub fn support_name(&self, support: usize) -> &'static str {
        match support {
            _ if self.is_cantilever() => "fixed",
            0 => "left",
            _ if support + 1 < self.beam.supports.len() => "interior",
            _ => "right",
        }
    }

    /// As a sentence names it. The supports of a continuous beam are numbered from the left.
    pub fn support_title(&self, support: usize) -> String {
        match self.is_continuous() {
            true => format!("support {}", support + 1),
            false => format!("the {} support", self.support_name(support)),
        }
    }
}
