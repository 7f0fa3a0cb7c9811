//! A combination with its loads on some of the segments, and the patterns that can be the worst.

use super::combination::{Combination, FactoredLoad};
use super::geometry::Geometry;
use super::layout::{Applied, Layout, Solved};
use super::load::LoadType;
use crate::statics::response::{Effect, Response};

/// A segment that one type of load is not on in full.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Unloaded {
    pub load: LoadType,
    pub segment: usize,
}

/// A combination in one direction and one pattern.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Case {
    pub combination: Combination,
    pub unloaded: Vec<Unloaded>,
}

impl From<Combination> for Case {
    fn from(combination: Combination) -> Self {
        Self { combination, unloaded: Vec::new() }
    }
}

impl Case {
    /// Where the loads stand and which way they act, if not everywhere and as given.
    pub fn pattern(&self, geometry: &Geometry) -> Option<String> {
        let (reversed, mut said) = (self.combination.reversed, Vec::new());
        for FactoredLoad { load, .. } in self.combination.terms() {
            let mut segments: Vec<_> =
                self.unloaded.iter().filter(|each| each.load == load).map(|each| each.segment).collect();
            segments.sort_unstable();
            let names = |word| geometry.segment_names(&segments, word);
            said.push(match load {
                LoadType::Snow if !segments.is_empty() => format!("half S on {}", names("and")),
                _ if !segments.is_empty() => format!("no {} on {}", load.symbol(), names("or")),
                LoadType::WindUplift => if reversed { "uplift reversed" } else { "uplift" }.to_owned(),
                LoadType::Wind | LoadType::Seismic if reversed => format!("{} reversed", load.symbol()),
                _ => continue,
            });
        }
        (!said.is_empty()).then(|| said.join("; "))
    }

    /// The combination with its pattern.
    pub fn describe(&self, geometry: &Geometry) -> String {
        let combination = &self.combination;
        self.pattern(geometry).map_or(combination.to_string(), |pattern| format!("{combination} ({pattern})"))
    }
}

impl Layout {
    /// The factor on a term's transverse loads, with its direction.
    pub fn transverse_factor(&self, combination: &Combination, term: FactoredLoad) -> f64 {
        if combination.reversed && self.reverses(term.load) { -term.factor } else { term.factor }
    }

    /// The factor on a term's axial load. Reversed wind blows on the other face, and still lifts.
    pub fn axial_factor(&self, combination: &Combination, term: FactoredLoad) -> f64 {
        if combination.reversed && term.load == LoadType::Seismic { -term.factor } else { term.factor }
    }

    /// Visits each solved loading of a case with its factor: every type in full, less what is unloaded.
    pub(super) fn each_part<'a>(&'a self, case: &Case, mut visit: impl FnMut(f64, &'a Applied, &'a Solved)) {
        for term in case.combination.terms() {
            let Some(applied @ Applied { transverse: Some(whole), .. }) = self.get(term.load) else {
                continue;
            };
            let factor = self.transverse_factor(&case.combination, term);
            visit(factor, applied, whole);
            for unloaded in case.unloaded.iter().filter(|unloaded| unloaded.load == term.load) {
                let taken_off = 1.0 - term.load.share_when_unloaded().unwrap_or(1.0);
                applied.by_segment[unloaded.segment]
                    .iter()
                    .for_each(|part| visit(-factor * taken_off, applied, part));
            }
        }
    }

    /// Each part of a combination that a pattern may take off, with its response.
    pub(super) fn removable<'a>(
        &'a self,
        combination: &'a Combination,
    ) -> impl Iterator<Item = (Unloaded, &'a Response)> {
        combination.terms().filter_map(|term| self.get(term.load)).flat_map(|applied| {
            let parts = applied.by_segment.iter().enumerate();
            parts.filter_map(|(segment, part)| {
                Some((Unloaded { load: applied.load, segment }, &part.as_ref()?.response))
            })
        })
    }

    /// Whether a case has none of this load left, so that it is the combination without it.
    pub(super) fn is_emptied(&self, case: &Case, load: LoadType) -> bool {
        let unloaded = case.unloaded.iter().filter(|unloaded| unloaded.load == load).count();
        let is_all = |applied: &Applied| {
            applied.axial == 0.0 && applied.by_segment.iter().flatten().count() == unloaded
        };
        unloaded > 0 && load.share_when_unloaded() == Some(0.0) && self.get(load).is_some_and(is_all)
    }

    /// The few patterns among which `effect` is at its max and its min at every point of a segment.
    ///
    /// Within a segment, all loads to its left give curves of one shape, and so do all loads to its right.
    /// At any point, then, those on one side push either one way or the other, in two fixed groups.
    pub fn patterns(&self, combination: Combination, effect: Effect, segment: usize) -> Vec<Case> {
        let (beam, pieces) = (&self.geometry.beam, &self.geometry.segments[segment].pieces);
        let area = |response: &Response| -> f64 {
            pieces
                .clone()
                .map(|at| response.pieces[at].curve(effect).integral(0.0).at(beam.piece_length(at)))
                .sum()
        };
        let mut cases = vec![Case::from(combination)];
        let (mut left, mut right) = (Groups::default(), Groups::default());
        for (part, response) in self.removable(&combination) {
            match part.segment.cmp(&segment) {
                // Shear from any other segment is the same all along this one, so both sides are one.
                _ if part.segment != segment && effect == Effect::Shear => left.sort(part, area(response)),
                std::cmp::Ordering::Less => left.sort(part, area(response)),
                std::cmp::Ordering::Greater => right.sort(part, area(response)),
                std::cmp::Ordering::Equal => {
                    Groups { positive: vec![part], negative: Vec::new() }.branch(&mut cases)
                }
            }
        }
        left.branch(&mut cases);
        right.branch(&mut cases);
        cases.retain(|case| !combination.terms().any(|term| self.is_emptied(case, term.load)));
        cases.sort_by_key(|case| case.unloaded.len());
        cases
    }
}

/// The parts on one side of a segment, by the way that they push it.
#[derive(Default)]
struct Groups {
    positive: Vec<Unloaded>,
    negative: Vec<Unloaded>,
}

impl Groups {
    fn sort(&mut self, part: Unloaded, effect: f64) {
        if effect != 0.0 {
            if effect > 0.0 { &mut self.positive } else { &mut self.negative }.push(part);
        }
    }

    /// Makes two of each case: one without either group.
    fn branch(self, cases: &mut Vec<Case>) {
        if self.positive.is_empty() && self.negative.is_empty() {
            return;
        }
        for index in 0..cases.len() {
            let unloaded = [cases[index].unloaded.as_slice(), &self.positive].concat();
            cases.push(Case { combination: cases[index].combination, unloaded });
            cases[index].unloaded.extend(&self.negative);
        }
    }
}
