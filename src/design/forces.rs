//! A check from forces that the user has already combined.

use super::limit_state::{Actions, LimitState, Stressed};
use super::strength::{Shape, Strength};
use super::{Basis, Checked, bracing, load_case, worst};
use crate::adjust::Adjusted;
use crate::adjust::engine::Engine;
use crate::base::error::{Result, error};
use crate::base::number::within;
use crate::base::setters::setters;
use crate::base::trace::Working;
use crate::base::units::{Area, Force, Length, Moment};
use crate::conditions::service::Conditions;
use crate::factors::beam_stability::LoadCase;
use crate::loads::inputs::Support;
use crate::reference::member::Member;
use crate::reference::row::Use;

/// Forces from the user's own analysis, already combined. The [`Conditions`] must state their duration or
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
    pub(crate) notch_depth: Option<Length>,
    pub(crate) span: Option<Length>,
    pub(crate) support: Option<Support>,
}

const LARGEST: f64 = 1e12;

impl Forces {
    /// No force yet.
    #[inline]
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
        /// The reaction that bears across the grain, not negative.
        reaction: Force,
        /// The area that holes leave, for axial force.
        net_area: Area,
        /// The depth of an end notch on the tension face, at most a quarter of the member's.
        notch_depth: Length,
        /// The member's length, which stands for any unbraced length that the conditions do not give.
        span: Length,
        /// How that span is supported. A cantilever's Ke is 2.1.
        support: Support,
    }

    #[inline]
    fn actions(&self) -> Result<Actions> {
        let size = |key, force: Option<f64>, unit| {
            force.map_or(Ok(0.0), |force| within(key, force.abs(), 0.0, LARGEST, unit))
        };
        let signed = |key, force: Option<Force>, fix| match force.map(Force::to_pounds) {
            Some(force) if force < 0.0 => {
                Err(error!(OutOfRange, "it is negative, and programs differ on what that means. {fix}")
                    .at(key))
            }
            force => size(key, force, " lb"),
        };
        let shear = size("shear", self.shear.map(Force::to_pounds), " lb")?;
        let reaction =
            signed("reaction", self.reaction, "Give the force that bears; uplift needs a hold-down")?;
        let actions = Actions {
            moment: size("moment", self.moment.map(Moment::to_pound_inches), " lb-in")?,
            moment_weak: size("moment_weak", self.moment_weak.map(Moment::to_pound_inches), " lb-in")?,
            shear,
            end_shear: shear.max(reaction),
            reaction,
            compression: signed(
                "compression",
                self.compression,
                "Give its size, as compression or as tension",
            )?,
            tension: signed("tension", self.tension, "Give its size, as tension or as compression")?,
            at_notch: false,
        };
        if actions.compression > 0.0 && actions.tension > 0.0 {
            return Err(
                error!(Conflict, "there is compression too. Check each combination alone").at("tension")
            );
        }
        Ok(actions)
    }

    /// Whether the force for a limit state was given, if only as zero.
    #[inline(always)]
    pub(super) fn gives(&self, state: LimitState) -> bool {
        match state {
            LimitState::Bending => self.moment.is_some(),
            LimitState::BendingWeak => self.moment_weak.is_some(),
            LimitState::Shear => self.shear.is_some(),
            LimitState::Bearing => self.reaction.is_some(),
            LimitState::Compression => self.compression.is_some(),
            LimitState::Tension => self.tension.is_some(),
            _ => false,
        }
    }

    #[inline]
    pub(super) fn check(&self, member: &Member, conditions: &Conditions) -> Result<Checked> {
        let (reference, actions) = (member.in_service(conditions)?, self.actions()?);
        self.refuse_conditions(conditions)?;
        if let Some(support) = self.support {
            load_case::refuse_other_support(conditions.load_case, support)?;
        }
        let as_cantilever =
            matches!(conditions.load_case, Some(LoadCase::CantileverUniform | LoadCase::CantileverTip));
        if self.support == Some(Support::Cantilever) || as_cantilever {
            reference.refuse(Use::Overhangs, "support")?;
        }
        if actions.moment_weak > 0.0 {
            reference.refuse(Use::Flat, "moment_weak")?;
        }
        let span = self.span.map(|span| span.positive("span")).transpose()?;
        let engine = Engine::new(&reference, conditions)?;
        let edgewise = actions.moment > 0.0 && engine.can_buckle_sideways();
        let bends = edgewise || (actions.moment_weak > 0.0 && engine.flatwise().can_buckle_sideways());
        let (mut conditions, compressed) = (conditions.clone(), actions.compression > 0.0);
        let assumed = bracing::complete(
            &mut conditions,
            (bends, compressed),
            [actions.moment > 0.0, actions.moment_weak > 0.0],
            (span, span),
            self.support.unwrap_or_default(),
        )?;
        let engine = Engine { conditions: &conditions, ..engine };
        let values = engine.values()?;
        if edgewise && compressed {
            bracing::refuse_short_bracing(engine)?;
        }
        let shape = Shape::new(engine, self.notch_depth, self.net_area)?;
        let strength = Strength::new(engine, &values, self.moment_weak.is_some())?;
        let stressed = Stressed { shape: &shape, strength: &strength, actions: &actions };
        // Written out, so that each limit state compiles to its own few instructions.
        macro_rules! usages {
            ($($state:ident)*) => {{
                let mut usages = [None; LimitState::COUNT];
                $(if self.gives(LimitState::$state) || stressed.meets(LimitState::$state) {
                    usages[LimitState::$state as usize] = stressed.usage(LimitState::$state, &mut Working::off());
                })*
                usages
            }};
        }
        let usages = usages!(Bending BendingWeak Shear Bearing Compression Tension Combined);
        let governing = worst(&usages).ok_or_else(|| {
            error!(MissingInput, "a reaction alone cannot be checked without it. Give it")
                .at("bearing_length")
        })?;
        let adjusted = Adjusted { service: engine.service, reference, conditions, values };
        Ok(Checked { adjusted, usages, governing, basis: Basis::Forces(self.clone(), assumed) })
    }

    #[inline]
    fn refuse_conditions(&self, conditions: &Conditions) -> Result<()> {
        if !LimitState::ALL.iter().any(|&state| self.gives(state)) {
            Err(crate::loads::inputs::nothing_to_carry())
        } else if conditions.flat {
            Err(error!(
                Conflict,
                "forces name their own axis. Leave it out, and give a flatwise moment as moment_weak"
            )
            .at("flat"))
        } else if conditions.duration.is_none() && conditions.time_effect.is_none() {
            let fault = error!(
                MissingInput,
                "forces need that of their shortest load. Give it, such as live or snow, or time_effect in LRFD"
            );
            Err(fault.at("duration"))
        } else {
            Ok(())
        }
    }

    pub(super) fn show_working(
        &self,
        adjusted: &Adjusted,
        state: LimitState,
        working: &mut Working,
    ) -> Option<()> {
        let shape = &Shape::new(adjusted.engine(), self.notch_depth, self.net_area).ok()?;
        let strength =
            &Strength::new(adjusted.engine(), &adjusted.values, self.moment_weak.is_some()).ok()?;
        Stressed { shape, strength, actions: &self.actions().ok()? }.usage(state, working).map(drop)
    }
}
