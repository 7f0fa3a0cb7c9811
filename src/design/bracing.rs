//! The lengths that a check buckles over. No brace is ever assumed.

use crate::base::error::{Result, error};
use crate::base::names::choices;
use crate::base::number::exceeds;
use crate::base::trace::Trace;
use crate::base::units::{EffectiveLength, Length};
use crate::conditions::bracing::Restraint;
use crate::conditions::column::PerAxis;
use crate::conditions::service::Conditions;
use crate::factors::beam_stability::{Bracing, LoadCase, le};
use crate::factors::column_stability::Ke;
use crate::factors::factor::Symbol;
use crate::family::definition::Inputs;
use crate::loads::geometry::{Geometry, Segment};
use crate::loads::slope::RoofSlope;
use crate::reference::row::DesignValue;

choices! {
    /// The edge that a moment puts in compression.
    Edge {
        Top = "top",
        Bottom = "bottom",
    }
}

/// What a check knows of how the member is loaded and supported.
pub(super) struct Exposure {
    /// Whether it bends about each axis.
    pub bends: PerAxis<bool>,
    /// Whether it bends in a way that could buckle it laterally.
    pub needs_beam_bracing: bool,
    pub compressed: bool,
    /// Whether only an eccentric force bends it.
    pub is_eccentric_column: bool,
    pub span: Option<f64>,
    pub has_overhangs: bool,
    pub is_cantilever: bool,
}

/// What was taken from the span, for want of anything else.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Assumed {
    pub beam: bool,
    /// With no span, the beam is unbraced over the length of the column.
    pub beam_as_column: bool,
    pub column: bool,
    pub flagpole: bool,
    /// A column length in the plane of bending was shorter than the span.
    pub lengthened: bool,
}

impl Exposure {
    /// Gives `conditions` the lengths that they lack.
    pub fn complete(&self, conditions: &mut Conditions) -> Result<Assumed> {
        let beam = self.complete_beam(conditions)?;
        let column = self.complete_column(conditions)?;
        let lengthened = self.compressed && self.lengthen(conditions);
        let is_flagpole = self.is_cantilever && self.compressed && conditions.ke.is_none();
        if is_flagpole {
            conditions.ke = Some(Ke::FIXED_FREE);
        }
        let flagpole = is_flagpole && conditions.ke_strong.and(conditions.ke_weak).is_none();
        Ok(Assumed {
            beam: beam && self.span.is_some(),
            beam_as_column: beam && self.span.is_none(),
            column,
            flagpole,
            lengthened,
        })
    }

    fn complete_beam(&self, conditions: &mut Conditions) -> Result<bool> {
        let length = self.length(conditions);
        if !self.needs_beam_bracing || conditions.restraint().is_stated() {
            return Ok(false);
        } else if length.is_none() && conditions.stated(DesignValue::Fb, Symbol::CL).is_none() {
            let fault = error!(
                MissingInput,
                "required, because a check never assumes bracing. Specify 0 if the compression edge is continuously braced"
            );
            return Err(fault.at("unbraced_length"));
        }
        conditions.unbraced_length = length;
        Ok(length.is_some())
    }

    /// The length that the member bends over.
    pub fn length(&self, conditions: &Conditions) -> Option<Length> {
        let PerAxis { strong, weak } = conditions.column_lengths();
        let column = strong.into_iter().chain(weak).reduce(f64::max).filter(|&length| length > 0.0);
        self.span.or(column.filter(|_| self.is_eccentric_column)).map(Length::inches)
    }

    fn complete_column(&self, conditions: &mut Conditions) -> Result<bool> {
        let (given, length) = (conditions.column_lengths(), self.span.filter(|_| !self.has_overhangs));
        let has_none = self.compressed && !conditions.is_column();
        if has_none && length.is_none() && conditions.stated(DesignValue::Fc, Symbol::CP).is_none() {
            let cause = if self.has_overhangs {
                "the span does not give it for a member with overhangs"
            } else {
                "a check never assumes bracing"
            };
            return Err(error!(
                MissingInput,
                "required, because {cause}. Specify 0 if the member is continuously braced"
            )
            .at("column_length"));
        } else if !has_none && given.strong.is_some() == given.weak.is_some() {
            return Ok(false);
        }
        conditions.column_length = length.map(Length::inches);
        Ok(length.is_some())
    }

    /// A member that bends over a span can buckle over it: a brace in that plane would be a support.
    fn lengthen(&self, conditions: &mut Conditions) -> bool {
        let given = conditions.column_lengths();
        let span_for = |bends: bool, given: Option<f64>| {
            self.span
                .filter(|&span| bends && given.is_some_and(|given| exceeds(span, given)))
                .map(Length::inches)
        };
        let (strong, weak) =
            (span_for(self.bends.strong, given.strong), span_for(self.bends.weak, given.weak));
        conditions.column_length_strong = strong.or(conditions.column_length_strong);
        conditions.column_length_weak = weak.or(conditions.column_length_weak);
        strong.or(weak).is_some()
    }
}

/// How the edges of one segment are braced.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Edges {
    pub top: Restraint,
    pub bottom: Restraint,
    /// The bottom is unbraced over the segment, for want of anything else.
    pub bottom_assumed: bool,
}

impl Edges {
    /// `inputs` have the top edge's bracing as the user gave it, and `bottom` is the other's stated length.
    pub(super) fn new(
        inputs: &Inputs<'_>,
        bottom: Option<Length>,
        segment: &Segment,
        geometry: &Geometry,
    ) -> Self {
        use LoadCase::{CantileverTip, CantileverUniform, CenterPoint, Uniform};
        let (given, whole) = (inputs.conditions.restraint(), Length::inches(segment.length));
        let top = Restraint {
            unbraced_length: if given.is_stated() { given.unbraced_length } else { Some(whole) },
            // The rows for a span say nothing of its overhangs.
            load_case: given.load_case.filter(|_| !segment.is_overhang()),
            ..given
        };
        let holds_both = |bracing: &Bracing| {
            (*bracing == Bracing::BothEdges || (given.is_by_rule() && *bracing <= Bracing::Ends))
                && !exceeds(inputs.nominal_ratio(), bracing.serves())
        };
        // The other rows count on braces at the loads, which are on top.
        let same_row = |case: &LoadCase| {
            geometry.segments.len() == 1
                && matches!(case, Uniform | CenterPoint | CantileverUniform | CantileverTip)
        };
        let bracing = given.bracing.filter(holds_both).filter(|_| bottom.is_none());
        let bottom_assumed = bracing.is_none() && bottom.is_none();
        // A stated le cannot shorten the bottom edge, but one that is longer is the beam's.
        let unbraced = le(LoadCase::Other, segment.length, inputs.buckling_section().1, &mut Trace::off());
        if bottom_assumed
            && given.effective_length.is_some_and(|stated| stated.length().to_inches() > unbraced)
        {
            return Self { top, bottom: given, bottom_assumed: false };
        }
        let unbraced_length = bracing.is_none().then(|| bottom.unwrap_or(whole));
        let bottom = Restraint {
            unbraced_length,
            load_case: given.load_case.filter(same_row),
            effective_length: None,
            bracing,
        };
        Self { top, bottom, bottom_assumed }
    }

    pub(super) fn along(self, slope: RoofSlope) -> Self {
        Self { top: along(self.top, slope), bottom: along(self.bottom, slope), ..self }
    }

    pub fn of(&self, edge: Edge) -> Restraint {
        if edge == Edge::Top { self.top } else { self.bottom }
    }
}

/// From lengths on plan to lengths along the member.
pub(super) fn along(restraint: Restraint, slope: RoofSlope) -> Restraint {
    let along = |length: Length| Length::inches(length.to_inches() / slope.cos());
    Restraint {
        unbraced_length: restraint.unbraced_length.map(along),
        effective_length: restraint.effective_length.map(|le| EffectiveLength::new(along(le.length()))),
        ..restraint
    }
}

/// The depth-to-breadth rule asks more of a beam that is a column too (4.4.1.3).
pub(super) fn refuse_short_bracing(inputs: &Inputs<'_>) -> Result<()> {
    if !inputs.bracing_short_for_compression() {
        return Ok(());
    }
    let fault = error!(
        InsufficientBracing,
        "with axial compression as well, the bracing does not meet the depth-to-breadth rule. Specify unbraced_length"
    );
    Err(fault.at("bracing").citing("4.4.1.3"))
}
