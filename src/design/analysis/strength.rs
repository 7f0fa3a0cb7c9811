//! Bending, shear, axial and combined checks under each combination.

use super::model::Model;
use super::values::{Situation, Strengths};
use crate::base::error::Result;
use crate::base::number::{exceeds, float};
use crate::base::trace::Trace;
use crate::checks::limit_state::LimitState::{
    self, Bending, BendingWeak, Combined, Compression, Shear, Tension,
};
use crate::checks::section::SectionForces;
use crate::checks::stresses::LoadedSection;
use crate::design::bracing::{Edge, refuse_short_bracing};
use crate::design::record::{Calculation, Place, Record, Records};
use crate::factors::factor::Symbol;
use crate::loads::combination::Combination;
use crate::loads::envelope::{Envelope, Extreme, Probe};
use crate::loads::geometry::SegmentKind;
use crate::loads::pattern::Case;
use crate::reference::row::DesignValue;
use crate::statics::response::Effect;

/// A combination at its worst pattern, with the check that is highest under it.
#[derive(Clone, Debug)]
pub(crate) struct Highest {
    pub case: Case,
    pub state: LimitState,
    pub ratio: f64,
    /// Its CD or λ.
    pub duration_factor: f64,
}

/// A section to check, with the case that is worst for it.
struct Critical {
    case: Case,
    forces: SectionForces,
    states: &'static [LimitState],
    /// Where its design values are taken.
    segment: Option<usize>,
    edge: Edge,
    position: Option<f64>,
}

pub(super) struct StrengthRun<'a, 'b> {
    pub model: &'a Model,
    pub strengths: &'a mut Strengths<'b>,
    pub records: &'a mut Records,
    /// The edges that are ever in compression from bending.
    pub compressed_edges: &'a mut Vec<Edge>,
}

impl StrengthRun<'_, '_> {
    /// None where the combination puts no force on any section.
    pub fn run(&mut self, combination: Combination) -> Result<Option<Highest>> {
        let mut highest = None;
        for direction in combination.directions(&self.model.layout) {
            for critical in self.model.critical_sections(direction) {
                self.check(&critical, &mut highest)?;
            }
        }
        Ok(highest)
    }

    fn check(&mut self, critical: &Critical, highest: &mut Option<Highest>) -> Result<()> {
        let Critical { ref case, forces, segment, edge, position, .. } = *critical;
        let strength =
            self.strengths.get(Situation::new(&case.combination, self.model.restraint(segment, edge)))?;
        let bends = position.is_some();
        if bends && !self.compressed_edges.contains(&edge) {
            self.compressed_edges.push(edge);
        }
        if bends && forces.compression > 0.0 {
            refuse_short_bracing(&strength.adjusted.inputs())?;
        }
        let section = LoadedSection { shape: self.model.shape, capacities: strength.capacities, forces };
        // Shear keeps its row where the relief of 3.4.3.1 has left none.
        for &state in critical.states.iter().filter(|&&state| state == Shear || section.calls_for(state)) {
            let Some(utilization) = section.check(state, &mut Trace::off()) else { continue };
            let ratio = utilization.ratio;
            if highest.as_ref().is_none_or(|known| {
                exceeds(ratio, known.ratio) || (ratio == known.ratio && state < known.state)
            }) {
                let factor = |symbol| strength.adjusted.factor(DesignValue::Fb, symbol);
                let duration_factor = factor(Symbol::CD)
                    .or_else(|| factor(Symbol::Lambda))
                    .map_or(1.0, |factor| float(factor.value));
                *highest = Some(Highest { case: case.clone(), state, ratio, duration_factor });
            }
            if self.records.is_worst(state, ratio) {
                let place = Some(Place { case: case.clone(), position, edge: bends.then_some(edge) });
                let (calculation, values) = (Calculation::Section(section), strength.adjusted.clone());
                self.records.keep(Record { state, utilization, calculation, values, place });
            }
        }
        Ok(())
    }
}

impl Model {
    fn critical_sections(&self, combination: Combination) -> Vec<Critical> {
        let force = self.layout.axial(&combination);
        let axial = SectionForces {
            compression: force.max(0.0),
            tension: (-force).max(0.0),
            ..SectionForces::default()
        };
        let mut sections = Vec::with_capacity(4);
        for segment in 0..self.layout.geometry.segments.len() {
            let Envelope { max, min } = self.layout.envelope(combination, Effect::Moment, segment);
            sections
                .extend([max, min].into_iter().filter_map(|moment| self.in_bending(moment, segment, axial)));
            for probe in self.birdsmouths(segment, Effect::Moment) {
                let Envelope { max, min } = self.layout.envelope_at(combination, probe);
                let forces = SectionForces { at_notch: true, ..axial };
                sections.extend(
                    [max, min].into_iter().filter_map(|moment| self.in_bending(moment, segment, forces)),
                );
            }
        }
        // Shear and axial force take nothing from bracing, so any section's values serve them.
        let (segment, edge) =
            sections.first().map_or((None, Edge::Top), |first: &Critical| (first.segment, first.edge));
        let elsewhere =
            |case, forces, states| Critical { case, forces, states, segment, edge, position: None };
        if let Some(Extreme { value, case, .. }) = self.largest_shear(combination) {
            sections.push(elsewhere(case, SectionForces { shear: value.abs(), ..axial }, &[Shear]));
        }
        for Extreme { value, case, .. } in self.notch_shears(combination) {
            let shear = self.layout.largest_shear(&case);
            sections.push(elsewhere(
                case,
                SectionForces { shear, notch_shear: value.abs(), ..axial },
                &[Shear],
            ));
        }
        if force != 0.0 {
            sections.push(elsewhere(combination.into(), axial, &[Compression, Tension]));
        }
        sections
    }

    fn in_bending(
        &self,
        Extreme { value, x, case }: Extreme,
        segment: usize,
        forces: SectionForces,
    ) -> Option<Critical> {
        let forces = match self.conditions.flat {
            true => SectionForces { moment_weak: value.abs(), ..forces },
            false => SectionForces { moment: value.abs(), ..forces },
        };
        let (states, edge) =
            (&[Bending, BendingWeak, Combined], if value > 0.0 { Edge::Top } else { Edge::Bottom });
        (value != 0.0).then_some(Critical {
            case,
            forces,
            states,
            segment: Some(segment),
            edge,
            position: Some(x),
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

    /// The ends of a segment that are at a notch with an overhang beyond it.
    fn birdsmouths(&self, segment: usize, effect: Effect) -> impl Iterator<Item = Probe> {
        let (geometry, notched) = (&self.layout.geometry, self.shape.dn.is_some());
        let is = |index: Option<usize>, kind| {
            index.and_then(|index| geometry.segments.get(index)).is_some_and(|each| each.kind == kind)
        };
        let at_start = is(Some(segment), SegmentKind::RightOverhang)
            || is(segment.checked_sub(1), SegmentKind::LeftOverhang);
        let at_end =
            is(Some(segment), SegmentKind::LeftOverhang) || is(Some(segment + 1), SegmentKind::RightOverhang);
        let pieces = &geometry.segments[segment].pieces;
        let start = Probe::At { effect, piece: pieces.start, t: 0.0 };
        let end = Probe::At { effect, piece: pieces.end - 1, t: geometry.beam.piece_length(pieces.end - 1) };
        (notched && at_start).then_some(start).into_iter().chain((notched && at_end).then_some(end))
    }

    /// The whole reaction at each notched end, and the shear on each side of a birdsmouth.
    fn notch_shears(&self, combination: Combination) -> Vec<Extreme> {
        if self.shape.dn.is_none() {
            return Vec::new();
        }
        let geometry = &self.layout.geometry;
        let ends =
            [(0, SegmentKind::LeftOverhang), (geometry.beam.supports.len() - 1, SegmentKind::RightOverhang)];
        let reactions = ends
            .into_iter()
            .filter(|&(_, overhang)| !geometry.has(overhang))
            .map(|(support, _)| Probe::Reaction { support });
        let beside =
            (0..geometry.segments.len()).flat_map(|segment| self.birdsmouths(segment, Effect::Shear));
        let largest =
            reactions.chain(beside).map(|probe| self.layout.envelope_at(combination, probe).largest());
        largest.filter(|shear| shear.value != 0.0).collect()
    }
}
