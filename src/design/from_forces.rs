//! A check from forces that the user has already combined.

use std::sync::Arc;

use super::analysis::load_case::refuse_other_support;
use super::bracing::{Exposure, refuse_short_bracing};
use super::checked::{Basis, Checked};
use super::record::{Calculation, Record, Records};
use crate::adjust::adjusted::Adjusted;
use crate::base::error::{Result, error};
use crate::base::number::{float, within};
use crate::base::trace::Trace;
use crate::base::units::{Force, Moment};
use crate::checks::bearing::Bearing;
use crate::checks::limit_state::LimitState;
use crate::checks::section::{SectionForces, Shape};
use crate::checks::stresses::{Capacities, LoadedSection};
use crate::conditions::column::PerAxis;
use crate::conditions::service::Conditions;
use crate::factors::beam_stability::LoadCase;
use crate::family::definition::Inputs;
use crate::loads::forces::Forces;
use crate::loads::inputs::{Support, nothing_to_carry};
use crate::reference::member::Member;
use crate::reference::row::Use;
use crate::reference::values::Reference;

const LARGEST: f64 = 1e12;

pub(super) fn check(member: &Member, conditions: &Conditions, forces: &Forces) -> Result<Checked> {
    let (reference, at_section) = (member.in_service(conditions)?, forces.at_section()?);
    forces.validate(&reference, conditions)?;
    let span = forces.span.map(|span| span.positive("span")).transpose()?;
    let inputs = Inputs::new(&reference, conditions)?;
    let bends = PerAxis { strong: at_section.moment > 0.0, weak: at_section.moment_weak > 0.0 };
    let can_tip = bends.strong && inputs.can_buckle_laterally();
    let exposure = Exposure {
        bends,
        needs_beam_bracing: can_tip || (bends.weak && inputs.flatwise().can_buckle_laterally()),
        compressed: at_section.compression > 0.0,
        span,
        has_overhangs: false,
        is_cantilever: forces.support == Some(Support::Cantilever),
    };
    let mut conditions = conditions.clone();
    let assumed = exposure.complete(&mut conditions)?;
    let adjusted = Arc::new(Adjusted::new(Inputs { conditions: &conditions, ..inputs })?);
    if can_tip && exposure.compressed {
        refuse_short_bracing(&adjusted.inputs())?;
    }
    let records = forces.records(at_section, &adjusted)?;
    let basis = Basis::Forces { forces: Box::new(forces.clone()), assumed, adjusted };
    Checked::new(records, basis, "required to check a reaction alone. Specify the length of contact")
}

impl Forces {
    fn records(&self, forces: SectionForces, adjusted: &Arc<Adjusted>) -> Result<Records> {
        let shape = Shape::new(adjusted.reference.section, false, self.notch_depth, self.net_area)?;
        let flatwise =
            if self.moment_weak.is_some() { Arc::new(adjusted.flatwise()?) } else { adjusted.clone() };
        let section = LoadedSection { shape, capacities: Capacities::new(adjusted, &flatwise), forces };
        let bearing =
            self.reaction.zip(adjusted.conditions.bearing_length).map(|(reaction, length)| Bearing {
                reaction: reaction.to_pounds().abs(),
                breadth: shape.b,
                length: length.to_inches(),
                fc_perp: float(adjusted.fc_perp()),
            });
        let mut records = Records::default();
        for &state in LimitState::ALL.iter().filter(|&&state| self.gives(state) || section.calls_for(state)) {
            let calculation = match bearing {
                Some(bearing) if state == LimitState::Bearing => Calculation::Bearing(bearing),
                _ => Calculation::Section(section),
            };
            if let Some(utilization) = calculation.run(state, &mut Trace::off()) {
                let values = Arc::clone(if state == LimitState::BendingWeak { &flatwise } else { adjusted });
                records.keep(Record { state, utilization, calculation, values, place: None });
            }
        }
        Ok(records)
    }

    fn at_section(&self) -> Result<SectionForces> {
        let size = |key, force: Option<f64>, unit| {
            force.map_or(Ok(0.0), |force| within(key, force.abs(), 0.0, LARGEST, unit))
        };
        let signed = |key, force: Option<Force>, fix| match force.map(Force::to_pounds) {
            Some(force) if force < 0.0 => Err(error!(
                OutOfRange,
                "the force is negative, and programs differ on what that means. {fix}"
            )
            .at(key)),
            force => size(key, force, " lb"),
        };
        let shear = size("shear", self.shear.map(Force::to_pounds), " lb")?;
        let reaction =
            signed("reaction", self.reaction, "Specify the bearing force; uplift needs a hold-down")?;
        let forces = SectionForces {
            moment: size("moment", self.moment.map(Moment::to_pound_inches), " lb-in")?,
            moment_weak: size("moment_weak", self.moment_weak.map(Moment::to_pound_inches), " lb-in")?,
            shear,
            notch_shear: shear.max(reaction),
            compression: signed(
                "compression",
                self.compression,
                "Specify a positive amount, as compression or as tension",
            )?,
            tension: signed(
                "tension",
                self.tension,
                "Specify a positive amount, as tension or as compression",
            )?,
            at_notch: false,
        };
        if forces.compression > 0.0 && forces.tension > 0.0 {
            return Err(
                error!(Conflict, "there is compression too. Check each combination alone").at("tension")
            );
        }
        Ok(forces)
    }

    /// Whether the force for a limit state was given, if only as zero.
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

    fn validate(&self, reference: &Reference, conditions: &Conditions) -> Result<()> {
        if !LimitState::ALL.iter().any(|&state| self.gives(state)) {
            return Err(nothing_to_carry());
        } else if conditions.flat {
            let fault = error!(
                Conflict,
                "each force names its own axis. Remove flat, and specify a flatwise moment as moment_weak"
            );
            return Err(fault.at("flat"));
        } else if conditions.duration.is_none() && conditions.time_effect.is_none() {
            let fault = error!(
                MissingInput,
                "required with forces. Use the shortest-duration load, such as live or snow, or time_effect in LRFD"
            );
            return Err(fault.at("duration"));
        }
        self.support.map_or(Ok(()), |support| refuse_other_support(conditions.load_case, support))?;
        let as_cantilever =
            matches!(conditions.load_case, Some(LoadCase::CantileverUniform | LoadCase::CantileverTip));
        if self.support == Some(Support::Cantilever) || as_cantilever {
            reference.refuse(Use::Overhangs, "support")?;
        }
        if self.moment_weak.is_some_and(|moment| moment.to_pound_inches() != 0.0) {
            reference.refuse(Use::Flat, "moment_weak")?;
        }
        Ok(())
    }
}
