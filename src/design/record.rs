//! A check that was made, with all that it used.

use std::sync::Arc;

use super::bracing::Edge;
use crate::adjust::adjusted::Adjusted;
use crate::base::number::exceeds;
use crate::base::trace::Trace;
use crate::checks::bearing::Bearing;
use crate::checks::deflection::Deflection;
use crate::checks::limit_state::LimitState;
use crate::checks::stresses::LoadedSection;
use crate::checks::utilization::Utilization;
use crate::loads::pattern::Case;

/// The arguments of a check, which run it again with the trace on.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Calculation {
    Section(LoadedSection),
    Bearing(Bearing),
    Deflection(Deflection),
}

impl Calculation {
    pub fn run(&self, state: LimitState, trace: &mut Trace) -> Option<Utilization> {
        match self {
            Self::Section(section) => section.check(state, trace),
            Self::Bearing(bearing) => Some(bearing.check(trace)),
            Self::Deflection(deflection) => Some(deflection.check(trace)),
        }
    }
}

/// Under loads: what a limit state was worst under, and where.
#[derive(Clone, Debug)]
pub(crate) struct Place {
    pub case: Case,
    /// From the left end, where the limit state has one place.
    pub position: Option<f64>,
    /// For a check of bending.
    pub edge: Option<Edge>,
}

#[derive(Clone, Debug)]
pub(crate) struct Record {
    pub state: LimitState,
    pub utilization: Utilization,
    pub calculation: Calculation,
    pub values: Arc<Adjusted>,
    pub place: Option<Place>,
}

/// The worst check of each kind, in the order of [`LimitState`].
#[derive(Clone, Debug, Default)]
pub(crate) struct Records(Vec<Record>);

impl Records {
    pub fn iter(&self) -> impl Iterator<Item = &Record> {
        self.0.iter()
    }

    pub fn get(&self, state: LimitState) -> Option<&Record> {
        self.iter().find(|record| record.state == state)
    }

    /// Whether this ratio would be the worst of its kind so far. Of equals, the first is kept.
    pub fn is_worst(&self, state: LimitState, ratio: f64) -> bool {
        self.get(state).is_none_or(|known| exceeds(ratio, known.utilization.ratio))
    }

    pub fn keep(&mut self, record: Record) {
        match self.0.binary_search_by_key(&record.state, |known| known.state) {
            Ok(index) => self.0[index] = record,
            Err(index) => self.0.insert(index, record),
        }
    }
}

/// The one with the highest ratio, and the first of equals.
pub(super) fn worst<'a>(records: impl Iterator<Item = &'a Record>) -> Option<&'a Record> {
    records.reduce(|worst, next| if next.utilization.ratio > worst.utilization.ratio { next } else { worst })
}
