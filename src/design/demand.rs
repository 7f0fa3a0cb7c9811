//! Checking a member against what it must carry.

use super::analysis::run::Analysis;
use super::checked::{Basis, Checked};
use super::from_forces;
use crate::base::error::Result;
use crate::conditions::service::Conditions;
use crate::loads::forces::Forces;
use crate::loads::inputs::Loads;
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
    /// is unstable or too slender is no error. It fails, with a reason and no ratio.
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
    pub fn check<'a>(&self, conditions: &Conditions, demand: impl Into<Demand<'a>>) -> Result<Checked> {
        match demand.into() {
            Demand::Forces(forces) => from_forces::check(self, conditions, forces),
            Demand::Loads(loads) => {
                let (analysis, records) = Analysis::run(&self.in_service(conditions)?, conditions, loads)?;
                let nothing =
                    "required, because the loads go straight into a support and only bearing can be checked";
                Checked::new(records, Basis::Loads(Box::new(analysis)), nothing)
            }
        }
    }
}
