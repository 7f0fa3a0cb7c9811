//! The result of a check.

use super::analysis::run::Analysis;
use super::bracing::{Assumed, Edge};
use super::fire;
use super::record::{Calculation, Place, Record, Records, worst};
use crate::adjust::adjusted::Adjusted;
use crate::base::error::{Result, error};
use crate::base::number::{exceeds, float};
use crate::base::trace::{Step, Trace};
use crate::base::units::Dimension;
use crate::checks::limit_state::LimitState;
use crate::checks::utilization::Instability;
use crate::conditions::fire::Charred;
use crate::loads::details::Details;
use crate::loads::forces::Forces;
use crate::reference::member::Member;
use crate::reference::row::DesignValue;

/// A member's checks, each at its worst combination.
#[derive(Clone, Debug)]
pub struct Checked {
    records: Records,
    /// Its place among the records.
    governing: usize,
    pub(crate) basis: Basis,
}

#[derive(Clone, Debug)]
pub(crate) enum Basis {
    Forces { forces: Box<Forces>, assumed: Assumed, adjusted: std::sync::Arc<Adjusted> },
    Loads(Box<Analysis>),
}

impl Checked {
    /// `nothing` says why there is no check, if there is none.
    pub(super) fn new(records: Records, basis: Basis, nothing: &str) -> Result<Self> {
        let governing = worst(records.iter())
            .and_then(|worst| records.iter().position(|record| record.state == worst.state))
            .ok_or_else(|| error!(MissingInput, "{nothing}").at("bearing_length"))?;
        Ok(Self { records, governing, basis })
    }

    /// Whether every check passes. See the [`notes`](Self::notes) for what was not checked.
    pub fn passes(&self) -> bool {
        self.governing().passes()
    }

    /// The highest ratio of demand to capacity. There is none where the member is unstable or too slender.
    pub fn ratio(&self) -> Option<f64> {
        self.governing().ratio()
    }

    /// The limit state with the highest ratio.
    pub fn governs(&self) -> LimitState {
        self.governing().limit_state()
    }

    /// The check with the highest ratio.
    pub fn governing(&self) -> Check<'_> {
        Check { checked: self, record: &self.records[self.governing] }
    }

    /// Every check that was made.
    pub fn checks(&self) -> impl Iterator<Item = Check<'_>> {
        self.records.iter().map(|record| Check { checked: self, record })
    }

    /// One check, if it was made.
    pub fn get(&self, state: LimitState) -> Option<Check<'_>> {
        self.records.get(state).map(|record| Check { checked: self, record })
    }

    /// Whether a check was made, and has any demand.
    pub(super) fn carries(&self, state: LimitState) -> bool {
        self.get(state).is_some_and(|check| check.demand() > 0.0)
    }

    /// The check whose design values the result shows.
    pub(crate) fn shown(&self) -> Check<'_> {
        let by_duration = self.records.iter().filter(|record| record.state.takes_duration());
        let own = || worst(self.records.iter().filter(|record| record.state.is_in_service()));
        Check { checked: self, record: worst(by_duration).or_else(own).unwrap_or(self.governing().record) }
    }

    /// The design values for the governing combination. Where deflection, bearing or fire governs, they are for the worst of the other checks.
    pub fn adjusted(&self) -> &Adjusted {
        match &self.basis {
            Basis::Forces { adjusted, .. } => adjusted,
            Basis::Loads(_) => &self.shown().record.values,
        }
    }

    /// The member that was checked.
    pub fn member(&self) -> &Member {
        self.adjusted().reference().member()
    }

    /// In lb/in, whether or not it was added to the loads.
    pub(crate) fn weight(&self) -> f64 {
        self.adjusted().inputs().self_weight()
    }

    pub(super) fn details(&self) -> &Details {
        match &self.basis {
            Basis::Forces { forces, .. } => &forces.details,
            Basis::Loads(analysis) => &analysis.model.loads.details,
        }
    }

    /// What the fire leaves, where the member has a rating.
    pub(crate) fn charred(&self) -> Option<Charred> {
        fire::charred(&self.adjusted().inputs(), self.details(), &mut Trace::off())
    }

    /// The steps to that section, which each check in fire starts with.
    pub(crate) fn charring(&self) -> Vec<Step> {
        Trace::record(|trace| fire::charred(&self.adjusted().inputs(), self.details(), trace))
    }

    /// Whether the whole section or the charred one is deep enough to.
    pub(super) fn can_buckle_laterally(&self) -> bool {
        let in_fire =
            self.records.iter().filter(|record| record.state.is_fire()).map(|record| &*record.values);
        in_fire.chain([self.adjusted()]).any(|values| values.inputs().can_buckle_laterally())
    }

    /// Whether compression on the end grain is ever over 0.75·Fc*.
    pub(super) fn needs_end_plate(&self) -> bool {
        match (self.analysis(), self.records.get(LimitState::Compression).map(|record| &record.calculation)) {
            (Some(analysis), _) => analysis.needs_end_plate,
            (_, calculation) => {
                matches!(calculation, Some(Calculation::Section(section, _)) if section.needs_end_plate())
            }
        }
    }

    pub(crate) fn analysis(&self) -> Option<&Analysis> {
        if let Basis::Loads(analysis) = &self.basis { Some(analysis) } else { None }
    }
}

/// One limit state of a [`Checked`] member.
#[derive(Clone, Copy)]
pub struct Check<'a> {
    checked: &'a Checked,
    record: &'a Record,
}

impl std::fmt::Debug for Check<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("Check").field(&self.record.state).field(&self.record.utilization).finish()
    }
}

impl<'a> Check<'a> {
    /// What was checked.
    pub fn limit_state(&self) -> LimitState {
        self.record.state
    }

    /// The section of the NDS that it follows.
    pub fn clause(&self) -> &'static str {
        if self.record.state.is_fire() { "16.2" } else { self.record.utilization.provision.clause }
    }

    /// The stress, force or deflection, in lb, in and psi. For a combined check it is the ratio itself,
    /// or infinite where there is none.
    pub fn demand(&self) -> f64 {
        self.record.utilization.demand
    }

    /// What the demand may reach.
    pub fn capacity(&self) -> f64 {
        self.record.utilization.capacity
    }

    /// What the demand and the capacity measure.
    pub fn dimension(&self) -> Dimension {
        self.record.utilization.dimension
    }

    /// Demand over capacity. There is none where the member is unstable or too slender.
    pub fn ratio(&self) -> Option<f64> {
        Some(self.utilization()).filter(|ratio| ratio.is_finite())
    }

    /// The ratio, or infinity where there is none.
    pub(crate) fn utilization(&self) -> f64 {
        self.record.utilization.ratio
    }

    /// Whether there is a ratio, and it is at most 1.
    pub fn passes(&self) -> bool {
        self.ratio().is_some_and(|ratio| !exceeds(ratio, 1.0))
    }

    /// Why there is no ratio.
    pub fn reason(&self) -> Option<&'static str> {
        Some(match (self.record.utilization.instability?, self.edge()) {
            (Instability::SlenderBeam, None) => {
                "too slender as a beam: RB is over 50 (NDS 3.3.3.7). Brace the compression edge"
            }
            (Instability::SlenderBeam, Some(Edge::Top)) => {
                "too slender as a beam: RB is over 50 (NDS 3.3.3.7). Brace the top edge"
            }
            (Instability::SlenderBeam, Some(Edge::Bottom)) => {
                "too slender as a beam: RB is over 50 (NDS 3.3.3.7). Brace the bottom edge"
            }
            (Instability::SlenderColumn, _) => {
                "too slender as a column: le/d is over its limit (NDS 3.7.1.4). Brace the column"
            }
            (Instability::StrongAxis, _) => "unstable about the strong axis: fc is at least FcE1 (NDS 3.9.2)",
            (Instability::Lateral, _) => "laterally unstable: fc/FcE2 + (fb1/FbE)² is at least 1 (NDS 3.9.2)",
            (Instability::Consumed, _) => "the char leaves no section (NDS 16.2.1). Use a thicker member",
        })
    }

    pub(crate) fn place(&self) -> Option<&'a Place> {
        self.record.place.as_ref()
    }

    /// The worst combination of loads, such as `D + L`. Forces have none.
    pub fn combination(&self) -> Option<String> {
        Some(self.place()?.case.combination.to_string())
    }

    /// Where that combination's loads stand and which way they act, if not everywhere and as given.
    pub fn pattern(&self) -> Option<String> {
        self.place()?.case.pattern(self.checked.analysis()?.geometry())
    }

    /// The combination with its pattern.
    pub(crate) fn case(&self) -> Option<String> {
        Some(self.place()?.case.describe(self.checked.analysis()?.geometry()))
    }

    /// The adjustment that this check used.
    pub(crate) fn adjusted(&self) -> &'a Adjusted {
        &self.record.values
    }

    /// The adjustment behind Fb2', where a combined check has one.
    pub(crate) fn flatwise(&self) -> Option<&'a Adjusted> {
        self.record.flatwise.as_deref()
    }

    /// The values that it took from there.
    pub(crate) fn values_used(&self) -> &'static [DesignValue] {
        self.record.utilization.provision.values
    }

    /// The edge in compression, for a check of bending under loads.
    pub(crate) fn edge(&self) -> Option<Edge> {
        self.place()?.edge
    }

    /// The edge, where this check fails and a lack of bracing decides it.
    pub(crate) fn unbraced_edge(&self) -> Option<Edge> {
        let (edge, cl) = (self.edge().filter(|_| !self.passes())?, self.record.values.values.beam.factor);
        let cl = (!cl.overridden).then(|| float(cl.value))?;
        let decides = matches!(self.record.state, LimitState::Combined | LimitState::FireCombined)
            || cl == 0.0
            || !exceeds(self.utilization() * cl, 1.0);
        (cl < 1.0 && decides).then_some(edge)
    }

    /// The steps from the forces to the ratio.
    pub fn working(&self) -> Vec<Step> {
        Trace::record(|trace| {
            if self.record.state.is_fire() {
                fire::charred(&self.record.values.inputs(), self.checked.details(), trace);
            }
            self.checked.analysis().inspect(|analysis| analysis.model.show_forces(self.record, trace));
            self.record.calculation.run(trace)
        })
    }
}
