//! Forces that the user has already combined.

use super::details::{Details, detail_setters};
use super::inputs::Support;
use crate::base::setters::setters;
use crate::base::units::{Area, Force, Length, Moment};

/// Forces from the user's own analysis, already combined. The [`Conditions`](crate::Conditions) must state their duration or
/// time effect. Moments and shear count by their size.
///
/// ```
/// use latewood::{Conditions, Force, Forces, Grade, Length, LoadDuration, Member, Size, Species};
///
/// let post = Member::new(Species::DOUGLAS_FIR_LARCH, Grade::NO_2, Size::new(4, 4)?);
/// let conditions = Conditions::new().duration(LoadDuration::LIVE).column_length(Length::feet(12.0));
/// assert!(!post.check(&conditions, &Forces::new().compression(Force::kips(6.0)))?.passes());
/// # Ok::<(), latewood::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
pub struct Forces {
    pub(crate) moment: Option<Moment>,
    pub(crate) moment_weak: Option<Moment>,
    pub(crate) shear: Option<Force>,
    pub(crate) compression: Option<Force>,
    pub(crate) tension: Option<Force>,
    pub(crate) reaction: Option<Force>,
    pub(crate) net_area: Option<Area>,
    pub(crate) details: Details,
    pub(crate) span: Option<Length>,
    pub(crate) unbraced_length_bottom: Option<Length>,
    pub(crate) support: Option<Support>,
}

impl Forces {
    /// No force yet.
    pub fn new() -> Self {
        Self::default()
    }

    setters! {
        /// The edgewise moment.
        moment: Moment,
        /// The flatwise moment.
        moment_weak: Moment,
        /// The shear.
        shear: Force,
        /// The axial compression, not negative.
        compression: Force,
        /// The axial tension, not negative.
        tension: Force,
        /// The reaction that bears perpendicular to grain, not negative.
        reaction: Force,
        /// The area that holes leave, for axial force.
        net_area: Area,
        /// The member's length, which stands for any unbraced length that the conditions do not give.
        span: Length,
        /// How that span is supported. A cantilever's Ke is 2.1.
        support: Support,
    }

    detail_setters!();
}
