//! Checking a member, sizing it and finding its span.

pub(crate) mod analysis;
pub(crate) mod beam;
mod bracing;
mod closed_forms;
pub(crate) mod combination;
mod deflection;
pub(crate) mod diagrams;
pub(crate) mod forces;
mod interaction;
mod json;
pub(crate) mod limit_state;
mod load_case;
mod notes;
pub(crate) mod reactions;
pub(crate) mod roles;
pub(crate) mod sizing;
pub(crate) mod span;
pub(crate) mod statics;
mod strength;

use crate::loads::inputs::Loads;
use analysis::Analysis;
use combination::Combination;
use forces::Forces;
use limit_state::{LimitState, Usage};
use reactions::Reaction;

use crate::adjust::Adjusted;
use crate::base::error::Result;
use crate::base::number::over;
use crate::base::trace::{Step, Working};
use crate::base::units::{Dimension, Length};
use crate::conditions::service::Conditions;
use crate::reference::member::Member;

/// What a member must carry. A reference to either kind converts to it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Demand<'a> {
    /// Combined forces from the user's own analysis.
    Forces(&'a Forces),
    /// Service loads by type.
    Loads(&'a Loads),
}

impl<'a> From<&'a Forces> for Demand<'a> {
    fn from(forces: &'a Forces) -> Self {
        Self::Forces(forces)
    }
}

impl<'a> From<&'a Loads> for Demand<'a> {
    fn from(loads: &'a Loads) -> Self {
        Self::Loads(loads)
    }
}

impl Member {
    /// Checks every limit state under [`Forces`], or under every combination of [`Loads`].
    ///
    /// No brace is assumed: with a span, a length that is not given is that of the span or overhang. A member that
    /// has buckled or is too slender is no error. It fails, with a reason and no ratio.
    ///
    /// ```
    /// use latewood::{AreaLoad, Conditions, Grade, Length, LimitState, Loads, Member, Size, Species};
    ///
    /// let joist = Member::new(Species::DOUGLAS_FIR_LARCH, Grade::NO_2, Size::new(2, 10)?);
    /// let floor = Conditions::new().spacing(Length::inches(16.0)).repetitive(true).unbraced_length(Length::ZERO);
    /// let loads = Loads::new().span(Length::feet(14.0)).dead(AreaLoad::psf(10.0)).live(AreaLoad::psf(40.0));
    /// let checked = joist.check(&floor, &loads)?;
    /// assert!(checked.passes());
    /// assert_eq!(checked.governs(), LimitState::Bending);
    /// # Ok::<(), latewood::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`adjust`](Self::adjust). Also if there is nothing to carry, a load is off the member, an area
    /// load has no width, forces have no duration, or a length is needed and there is no span.
    #[inline]
    pub fn check<'a>(&self, conditions: &Conditions, demand: impl Into<Demand<'a>>) -> Result<Checked> {
        match demand.into() {
            Demand::Forces(forces) => forces.check(self, conditions),
            Demand::Loads(loads) => loads.check(self, conditions),
        }
    }
}

/// A member's checks, each at its worst combination.
#[derive(Clone, Debug)]
pub struct Checked {
    adjusted: Adjusted,
    /// In the order of [`LimitState`]. At least one is there.
    usages: Usages,
    governing: (LimitState, Usage),
    pub(crate) basis: Basis,
}

type Usages = [Option<Usage>; LimitState::COUNT];

#[derive(Clone, Debug)]
#[allow(clippy::large_enum_variant, reason = "a check from forces allocates nothing")]
pub(crate) enum Basis {
    Forces(Forces, bracing::Assumed),
    Loads(Box<Analysis>),
}

/// The limit state with the highest ratio, and the first of equals.
#[inline]
fn worst(usages: &Usages) -> Option<(LimitState, Usage)> {
    let present =
        LimitState::ALL.iter().zip(usages).filter_map(|(&state, usage)| Some((state, usage.as_ref()?)));
    present
        .reduce(|worst, next| if next.1.ratio > worst.1.ratio { next } else { worst })
        .map(|(state, usage)| (state, *usage))
}

impl Checked {
    /// Whether every check passes. See the [`notes`](Self::notes) for what was not checked.
    #[inline]
    pub fn passes(&self) -> bool {
        self.governing().passes()
    }

    /// The highest ratio of demand to capacity. There is none where the member has buckled or is too slender.
    #[inline]
    pub fn ratio(&self) -> Option<f64> {
        self.governing().ratio()
    }

    /// The limit state with the highest ratio.
    #[inline]
    pub fn governs(&self) -> LimitState {
        self.governing.0
    }

    /// The check with the highest ratio.
    #[inline]
    pub fn governing(&self) -> Check<'_> {
        Check { checked: self, state: self.governing.0, usage: self.governing.1 }
    }

    /// Every check that was made.
    pub fn checks(&self) -> impl Iterator<Item = Check<'_>> {
        LimitState::ALL.iter().filter_map(|&state| self.get(state))
    }

    /// One check, if it was made.
    pub fn get(&self, state: LimitState) -> Option<Check<'_>> {
        self.usages[state as usize].map(|usage| Check { checked: self, state, usage })
    }

    /// The design values for the governing combination. Where deflection or bearing governs, which take no
    /// load duration, they are for the worst of the other checks.
    pub fn adjusted(&self) -> &Adjusted {
        &self.adjusted
    }

    /// The member that was checked.
    pub fn member(&self) -> &Member {
        self.adjusted.reference().member()
    }

    /// The reactions, where the member was checked under loads.
    pub fn reactions(&self) -> Vec<Reaction> {
        self.analysis().map_or(Vec::new(), |analysis| analysis.reactions(self.adjusted.reference()))
    }

    /// The shortest bearing that carries the greatest reaction with Cb at 1, where no length was given.
    pub fn bearing_length_needed(&self) -> Option<Length> {
        match &self.basis {
            Basis::Forces(forces, _) => {
                strength::bearing_needed(self.adjusted.engine(), forces.reaction?.to_pounds())
            }
            Basis::Loads(_) => {
                let needed =
                    self.reactions().into_iter().filter_map(|reaction| reaction.bearing_length_needed());
                needed.max_by(|a, b| a.to_inches().total_cmp(&b.to_inches()))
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
    state: LimitState,
    pub(crate) usage: Usage,
}

impl std::fmt::Debug for Check<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("Check").field(&self.state).field(&self.usage).finish()
    }
}

impl Check<'_> {
    /// What was checked.
    pub fn limit_state(&self) -> LimitState {
        self.state
    }

    /// The clause of the NDS that it follows.
    pub fn clause(&self) -> &'static str {
        self.usage.clause
    }

    /// The stress, force or deflection, in lb, in and psi. For a combined check it is the ratio itself,
    /// or infinite where there is none.
    pub fn demand(&self) -> f64 {
        self.usage.demand
    }

    /// What the demand may reach.
    pub fn capacity(&self) -> f64 {
        self.usage.capacity
    }

    /// What the demand and the capacity measure.
    pub fn dimension(&self) -> Dimension {
        self.usage.dimension
    }

    /// Demand over capacity. There is none where the member has buckled or is too slender.
    pub fn ratio(&self) -> Option<f64> {
        Some(self.usage.ratio).filter(|ratio| ratio.is_finite())
    }

    /// Whether there is a ratio, and it is at most 1.
    pub fn passes(&self) -> bool {
        self.usage.ratio.is_finite() && !over(self.usage.ratio, 1.0)
    }

    /// Why there is no ratio.
    pub fn reason(&self) -> Option<&'static str> {
        self.usage.reason
    }

    pub(crate) fn combined(&self) -> Option<&Combination> {
        Some(&self.checked.analysis()?.cases[self.state as usize].as_ref()?.combination)
    }

    /// The worst combination of loads, such as `D + L`. Forces have none.
    pub fn combination(&self) -> Option<String> {
        self.combined().map(ToString::to_string)
    }

    /// Where that combination's loads stand and which way they act, if not everywhere and as given.
    pub fn pattern(&self) -> Option<String> {
        self.combined()?.pattern()
    }

    /// The design values that this check used, where they are not those of [`Checked::adjusted`].
    pub(crate) fn adjusted(&self) -> Option<Adjusted> {
        self.checked.analysis()?.adjusted(self.checked.adjusted.reference(), self.state)
    }

    /// The edge in compression, for a check of bending under loads.
    pub(crate) fn edge(&self) -> Option<&'static str> {
        let case = self.checked.analysis()?.cases[self.state as usize]?;
        let bends =
            matches!(self.state, LimitState::Bending | LimitState::BendingWeak | LimitState::Combined);
        bends.then_some(if case.hogging { "bottom" } else { "top" })
    }

    /// The edge, where this check fails and a lack of bracing lowers its Fb'.
    pub(crate) fn unbraced_edge(&self) -> Option<&'static str> {
        let edge = self.edge().filter(|_| !self.passes())?;
        let cl = self.adjusted()?.values.lateral.factor;
        let cl = (!cl.overridden).then(|| crate::base::number::float(cl.value))?;
        let decides = self.state == LimitState::Combined || cl == 0.0 || !over(self.usage.ratio * cl, 1.0);
        (cl < 1.0 && decides).then_some(edge)
    }

    /// The steps from the forces to the ratio.
    pub fn working(&self) -> Vec<Step> {
        Working::of(|working| match &self.checked.basis {
            Basis::Forces(forces, _) => forces.show_working(&self.checked.adjusted, self.state, working),
            Basis::Loads(analysis) => {
                analysis.show_working(self.checked.adjusted.reference(), self.state, working)
            }
        })
    }
}
