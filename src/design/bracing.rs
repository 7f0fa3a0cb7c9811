//! The lengths that a check buckles over. No brace is ever assumed.

use crate::adjust::engine::Engine;
use crate::base::error::{Result, error};
use crate::base::number::over;
use crate::base::trace::Working;
use crate::base::units::{EffectiveLength, Length};
use crate::conditions::service::Conditions;
use crate::factors::Symbol;
use crate::factors::beam_stability::{Bracing, LoadCase, le};
use crate::factors::column_stability::Ke;
use crate::loads::inputs::Support;
use crate::reference::row::DesignValue;

/// What was taken from the span, for want of anything else.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Assumed {
    pub beam: bool,
    pub column: bool,
    pub flagpole: bool,
    /// A column length in the plane of bending was shorter than the span.
    pub lengthened: bool,
}

/// How one edge is held sideways.
#[derive(Clone, Copy, Debug)]
pub(super) struct Restraint {
    unbraced_length: Option<Length>,
    load_case: Option<LoadCase>,
    effective_length: Option<EffectiveLength>,
    bracing: Option<Bracing>,
}

impl Restraint {
    pub fn of(conditions: &Conditions) -> Self {
        let Conditions { unbraced_length, load_case, effective_length, bracing, .. } = *conditions;
        Self { unbraced_length, load_case, effective_length, bracing }
    }

    pub fn is_by_rule(&self) -> bool {
        self.bracing.is_some() && self.unbraced_length.is_none() && self.effective_length.is_none()
    }

    pub fn apply(self, to: &mut Conditions) {
        (to.unbraced_length, to.load_case) = (self.unbraced_length, self.load_case);
        (to.effective_length, to.bracing) = (self.effective_length, self.bracing);
    }

    /// The bottom edge of a member whose top is held as `engine` has it. The flag says that the `whole`
    /// length of the span or overhang was taken.
    pub fn bottom(engine: Engine<'_>, stated: Option<Length>, whole: f64, overhangs: bool) -> (Self, bool) {
        use LoadCase::{CantileverTip, CantileverUniform, CenterPoint, Uniform};
        let top = Self::of(engine.conditions);
        let by_rule = top.unbraced_length.is_none() && top.effective_length.is_none();
        let holds_both = |bracing: &Bracing| {
            (*bracing == Bracing::BothEdges || (by_rule && *bracing <= Bracing::Ends))
                && !over(engine.nominal_ratio(), bracing.serves())
        };
        let bracing = top.bracing.filter(holds_both).filter(|_| stated.is_none());
        // The other rows count on braces at the loads, which are on top.
        let same_row = |case: &LoadCase| {
            !overhangs && matches!(case, Uniform | CenterPoint | CantileverUniform | CantileverTip)
        };
        let unbraced_length = bracing.is_none().then(|| stated.unwrap_or(Length::inches(whole)));
        let bottom = Self {
            unbraced_length,
            load_case: top.load_case.filter(same_row),
            effective_length: None,
            bracing,
        };
        let assumed = bracing.is_none() && stated.is_none();
        // A stated le cannot shorten the bottom edge, but one that is longer is the beam's.
        let unbraced = le(LoadCase::Other, whole, engine.buckling_section().1, &mut Working::off());
        match top.effective_length.filter(|stated| assumed && stated.length().to_inches() > unbraced) {
            Some(_) => (top, false),
            None => (bottom, assumed),
        }
    }
}

impl Conditions {
    #[inline]
    pub(super) fn says_how_braced(&self) -> bool {
        self.unbraced_length.is_some() || self.effective_length.is_some() || self.bracing.is_some()
    }
}

/// Gives the lengths that `conditions` lack. `length` is the span, and `column` the member's length as a
/// column, where they are known. `planes` says whether it bends edgewise, and flatwise.
#[inline]
pub(super) fn complete(
    conditions: &mut Conditions,
    (bends, compressed): (bool, bool),
    planes: [bool; 2],
    (length, column): (Option<f64>, Option<f64>),
    support: Support,
) -> Result<Assumed> {
    let mut assumed = Assumed::default();
    if bends && !conditions.says_how_braced() {
        if length.is_none() && conditions.stated(DesignValue::Fb, Symbol::CL).is_none() {
            let fault = error!(
                MissingInput,
                "a check never assumes a brace. Give it: 0 if the compression edge is held throughout"
            );
            return Err(fault.at("unbraced_length"));
        }
        (conditions.unbraced_length, assumed.beam) = (length.map(Length::inches), length.is_some());
    }
    if compressed
        && !conditions.is_column()
        && column.is_none()
        && conditions.stated(DesignValue::Fc, Symbol::CP).is_none()
    {
        let cause = if length.is_some() {
            "with overhangs, the span does not tell it"
        } else {
            "a check never assumes a brace"
        };
        return Err(
            error!(MissingInput, "{cause}. Give it: 0 if the member is held throughout").at("column_length")
        );
    }
    let both =
        conditions.column_length_strong.and(conditions.column_length_weak).or(conditions.column_length);
    if both.is_none() && (compressed || conditions.is_column()) {
        (conditions.column_length, assumed.column) = (column.map(Length::inches), column.is_some());
    }
    // A brace in the plane of bending would be a support.
    let axes = [&mut conditions.column_length_strong, &mut conditions.column_length_weak];
    for (axis, _) in axes.into_iter().zip(planes).filter(|(_, bends)| *bends && compressed) {
        if let Some((given, span)) = axis.or(conditions.column_length).zip(length)
            && over(span, given.to_inches())
        {
            (*axis, assumed.lengthened) = (Some(Length::inches(span)), true);
        }
    }
    if support == Support::Cantilever && compressed && conditions.ke.is_none() {
        conditions.ke = Some(Ke::FIXED_FREE);
        assumed.flagpole = conditions.ke_strong.and(conditions.ke_weak).is_none();
    }
    Ok(assumed)
}

/// The depth-to-breadth rule asks more of a beam that is a column too (4.4.1.3).
#[inline]
pub(super) fn refuse_short_bracing(engine: Engine<'_>) -> Result<()> {
    if !engine.bracing_short_for_compression() {
        return Ok(());
    }
    let fault = error!(
        InsufficientBracing,
        "with axial compression as well, it does not meet the depth-to-breadth rule. Give unbraced_length"
    );
    Err(fault.at("bracing").citing("4.4.1.3"))
}
