//! A check that was made, with all that it used.

use std::ops::Deref;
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
    /// In fire too, the limit state here is the ordinary one.
    Section(LoadedSection, LimitState),
    Bearing(Bearing),
    Deflection(Deflection),
    /// A fire leaves no section to check.
    Consumed,
}

impl Calculation {
    pub fn run(&self, trace: &mut Trace) -> Option<Utilization> {
        match self {
            Self::Section(section, state) => section.check(*state, trace),
            Self::Bearing(bearing) => Some(bearing.check(trace)),
            Self::Deflection(deflection) => Some(deflection.check(trace)),
            Self::Consumed => Some(Utilization::consumed()),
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
    /// Where a combined check takes a flatwise Fb' too.
    pub flatwise: Option<Arc<Adjusted>>,
    pub place: Option<Place>,
}

impl Record {
    pub(super) fn of_bearing(
        state: LimitState,
        bearing: Bearing,
        values: Arc<Adjusted>,
        place: Option<Place>,
    ) -> Self {
        let (utilization, calculation) = (bearing.check(&mut Trace::off()), Calculation::Bearing(bearing));
        Self { state, utilization, calculation, values, flatwise: None, place }
    }

    pub(super) fn of_deflection(
        state: LimitState,
        deflection: Deflection,
        values: Arc<Adjusted>,
        place: Place,
    ) -> Self {
        let (utilization, calculation) =
            (deflection.check(&mut Trace::off()), Calculation::Deflection(deflection));
        Self { state, utilization, calculation, values, flatwise: None, place: Some(place) }
    }
}

/// The worst check of each kind, in the order of [`LimitState`].
#[derive(Clone, Debug)]
pub(crate) struct Records(Vec<Record>);

impl Deref for Records {
    type Target = [Record];

    fn deref(&self) -> &[Record] {
        &self.0
    }
}

impl Records {
    /// With room for the checks of a beam.
    pub fn new() -> Self {
        Self(Vec::with_capacity(5))
    }

    pub fn get(&self, state: LimitState) -> Option<&Record> {
        self.iter().find(|record| record.state == state)
    }

    /// Whether this ratio would be the worst of its kind so far. Of equals, the first is kept.
    pub fn is_worst(&self, state: LimitState, ratio: f64) -> bool {
        self.get(state).is_none_or(|known| exceeds(ratio, known.utilization.ratio))
    }

    /// Keeps a record if it is the worst of its kind.
    pub fn keep(&mut self, record: Record) {
        if !self.is_worst(record.state, record.utilization.ratio) {
            return;
        }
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
