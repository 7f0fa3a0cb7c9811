//! The design values for each duration and each braced edge, found once.

use super::model::Model;
use crate::adjust::adjusted::Adjusted;
use crate::base::error::Result;
use crate::base::units::Length;
use crate::conditions::bracing::Restraint;
use crate::conditions::service::Conditions;
use crate::design::bracing::Edge;
use crate::design::section_values::SectionValues;
use crate::factors::load_duration::LoadDuration;
use crate::family::definition::Inputs;
use crate::loads::combination::Combination;
use crate::loads::geometry::SegmentKind;

/// Where design values are taken. A post has no segment, and an eccentric load no one position.
#[derive(Clone, Copy)]
pub(super) struct Location {
    pub segment: Option<usize>,
    pub edge: Edge,
    pub x: Option<f64>,
}

impl Location {
    /// For a check that takes nothing from bracing.
    pub const ANYWHERE: Self = Self { segment: None, edge: Edge::Top, x: None };
}

/// All that the design values vary with, along one member.
#[derive(Clone, Copy, PartialEq)]
struct Situation {
    duration: Option<LoadDuration>,
    time_effect: Option<f64>,
    restraint: Restraint,
    negative_moment: bool,
    volume_length: Option<Length>,
    wall_stud: bool,
}

impl Model {
    fn situation(&self, combination: &Combination, at: Location) -> Situation {
        let volume_length =
            at.segment.filter(|_| self.fb_varies).map(|segment| self.volume_length(segment, at));
        Situation {
            duration: combination.time_effect.is_none().then(|| combination.duration()),
            time_effect: combination.time_effect,
            restraint: self.restraint(at.segment, at.edge),
            negative_moment: self.fb_varies && at.edge == Edge::Bottom,
            volume_length: volume_length.or(self.conditions.volume_length),
            wall_stud: self.wall_stud(combination).is_some(),
        }
    }

    /// The L of CV. It is never less than the length between points of zero moment, in gravity framing.
    fn volume_length(&self, segment: usize, at: Location) -> Length {
        let segments = &self.layout.geometry.segments;
        let (own, length) = (&segments[segment], |index: Option<usize>| {
            index.and_then(|index| segments.get(index)).map_or(0.0, |each| each.length)
        });
        let (left, right) = (length(segment.checked_sub(1)), length(Some(segment + 1)));
        let is_at = |support: f64| at.x.is_some_and(|x| (x - support).abs() < 1e-6);
        let beyond = match own.kind {
            SegmentKind::Cantilever => own.length,
            SegmentKind::Span if at.edge == Edge::Top => 0.0,
            SegmentKind::Span if is_at(own.start) => left,
            SegmentKind::Span if is_at(own.start + own.length) => right,
            _ => left.max(right),
        };
        Length::inches((own.length + beyond) / self.layout.slope.cos())
    }

    /// The conditions under one combination, at one location.
    pub(super) fn conditions_at(&self, combination: &Combination, at: Location) -> Conditions {
        self.conditions_in(&self.situation(combination, at))
    }

    fn conditions_in(&self, situation: &Situation) -> Conditions {
        let Situation { duration, time_effect, restraint, negative_moment, volume_length, wall_stud } =
            *situation;
        let Restraint { unbraced_length, load_case, effective_length, bracing } = restraint;
        Conditions {
            duration,
            time_effect,
            negative_moment,
            volume_length,
            wall_stud,
            unbraced_length,
            load_case,
            effective_length,
            bracing,
            ..self.conditions.clone()
        }
    }
}

pub(super) struct Strengths<'a> {
    model: &'a Model,
    inputs: Inputs<'a>,
    known: Vec<(Situation, SectionValues)>,
}

impl<'a> Strengths<'a> {
    pub fn new(model: &'a Model, inputs: Inputs<'a>) -> Self {
        Self { model, inputs, known: Vec::with_capacity(5) }
    }

    pub fn get(&mut self, combination: &Combination, at: Location) -> Result<&SectionValues> {
        let (model, situation) = (self.model, &self.model.situation(combination, at));
        let index = self.known.iter().rposition(|(known, _)| known == situation).unwrap_or(self.known.len());
        if index == self.known.len() {
            let adjusted = Adjusted::new(self.inputs, model.conditions_in(situation))?;
            self.known.push((*situation, SectionValues::new(adjusted, model.eccentricity.weak > 0.0)?));
        }
        Ok(&self.known[index].1)
    }
}
