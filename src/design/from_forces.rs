//! A check from forces that the user has already combined.

use super::analysis::load_case::refuse_other_support;
use super::bracing::{Assumed, Exposure, refuse_short_bracing};
use super::checked::{Basis, Checked};
use super::fire::{Remains, fail_as_consumed};
use super::plate::Plate;
use super::record::{Record, Records};
use super::section_values::SectionValues;
use crate::adjust::adjusted::Adjusted;
use crate::base::error::{Result, error};
use crate::base::number::{float, within};
use crate::base::trace::Trace;
use crate::base::units::{Force, Length, Moment};
use crate::checks::bearing::Bearing;
use crate::checks::limit_state::LimitState;
use crate::checks::section::{SectionForces, Shape};
use crate::checks::stresses::LoadedSection;
use crate::conditions::column::PerAxis;
use crate::conditions::service::{Conditions, Method};
use crate::factors::beam_stability::LoadCase;
use crate::family::definition::Inputs;
use crate::loads::forces::Forces;
use crate::loads::inputs::{Support, nothing_to_carry};
use crate::reference::member::Member;
use crate::reference::row::{DesignValue, Use};
use crate::reference::values::Reference;

const LARGEST: f64 = 1e12;

pub(super) fn check(member: &Member, conditions: &Conditions, forces: &Forces) -> Result<Checked> {
    let (reference, mut at_section) = (member.in_service(conditions)?, forces.at_section()?);
    forces.validate(&reference, conditions, &at_section)?;
    let inputs = Inputs::new(&reference, conditions)?;
    let shape = Shape::new(&inputs, &forces.details, forces.net_area)?;
    at_section.notch_in_compression = shape.is_notch_in_compression(true);
    let remains = Remains::of(&inputs, &shape, &forces.details)?;
    let in_fire = remains.map(|left| (left, SectionForces { eccentricity: left.eccentricity, ..at_section }));
    let (conditions, assumed) = forces.complete(inputs, at_section, in_fire)?;
    let inputs = Inputs { conditions: &conditions, ..inputs };

    let mut records = Records::new();
    let values = forces.check_section(inputs, shape, at_section, &mut records)?;
    if at_section.bends().strong && at_section.compression > 0.0 {
        refuse_short_bracing(&inputs)?;
    }
    let side = forces
        .reaction
        .zip(conditions.bearing_length)
        .map(|(reaction, length)| (reaction.to_pounds().abs(), length.to_inches()));
    if let Some((reaction, length)) = side {
        let adjusted = values.giving(DesignValue::FcPerp);
        adjusted.inputs().require(DesignValue::FcPerp)?;
        let bearing =
            Bearing { reaction, breadth: shape.b, length, fc_perp: float(adjusted.fc_perp()), seat: None };
        records.keep(Record::of_bearing(LimitState::Bearing, bearing, adjusted.clone(), None));
    }
    if let Some(plate) = Plate::under(&inputs, shape, &forces.details)? {
        let under_side = side.map(|(reaction, length)| plate.under_side(reaction, length, None));
        let under_end = forces.compression.map(|_| plate.under_end(at_section.compression, None));
        under_side.into_iter().chain(under_end).for_each(|record| records.keep(record));
    }
    if let Some((left, at_section)) = in_fire {
        forces.check_section(
            Inputs { conditions: &left.conditions(&conditions), ..inputs },
            left.shape,
            at_section,
            &mut records,
        )?;
    } else if forces.details.fire_rating.is_rated() {
        fail_as_consumed(&mut records);
    }
    let basis = Basis::Forces { forces: Box::new(forces.clone()), assumed, adjusted: values.adjusted };
    Checked::new(records, basis, "required to check a reaction alone. Specify the length of contact")
}

/// With forces, `unbraced_length` is of whichever edge is in compression. Where both are given, the longer counts.
fn brace_bottom(conditions: &mut Conditions, bottom: Length, is_cantilever: bool) -> Result<()> {
    bottom.checked("unbraced_length_bottom")?;
    if conditions.effective_length.is_some() {
        let fault = error!(
            Conflict,
            "with forces, effective_length is that of the edge in compression. Remove one of the two"
        );
        return Err(fault.at("unbraced_length_bottom"));
    } else if conditions.unbraced_length < Some(bottom) {
        // The rows for a span count on braces at the loads, which are on top.
        conditions.load_case = conditions.load_case.filter(|_| is_cantilever);
        conditions.unbraced_length = Some(bottom);
    }
    Ok(())
}

impl Forces {
    /// The conditions with every length that the check needs, and which of those were assumed.
    fn complete(
        &self,
        inputs: Inputs<'_>,
        forces: SectionForces,
        in_fire: Option<(Remains, SectionForces)>,
    ) -> Result<(Conditions, Assumed)> {
        let can_tip = |forces: SectionForces, inputs: Inputs<'_>| {
            (forces.bends().strong && inputs.can_buckle_laterally())
                || (forces.bends().weak && inputs.flatwise().can_buckle_laterally())
        };
        let tips_in_fire = in_fire.is_some_and(|(left, forces)| {
            can_tip(forces, Inputs { conditions: &left.conditions(inputs.conditions), ..inputs })
        });
        let bends = PerAxis { strong: forces.moment > 0.0, weak: forces.moment_weak > 0.0 };
        let is_cantilever = self.is_cantilever(inputs.conditions);
        let exposure = Exposure {
            bends,
            needs_beam_bracing: can_tip(forces, inputs) || tips_in_fire,
            compressed: forces.compression > 0.0,
            is_eccentric_column: forces.compression > 0.0 && bends == PerAxis::default(),
            span: self.span.map(|span| span.positive("span")).transpose()?,
            has_overhangs: false,
            is_cantilever,
        };
        let mut conditions = Conditions { notched: self.details.is_notched(), ..inputs.conditions.clone() };
        if let Some(bottom) = self.unbraced_length_bottom.filter(|_| self.compresses_bottom(&conditions)) {
            brace_bottom(&mut conditions, bottom, is_cantilever)?;
        }
        let assumed = exposure.complete(&mut conditions)?;
        if assumed.beam && self.compresses_bottom(&conditions) {
            // The braces at the loads are on top.
            conditions.load_case = conditions.load_case.filter(|case| !case.counts_on_braces());
        }
        let length = exposure
            .length(&conditions)
            .map(|length| Length::inches(length.to_inches() * if is_cantilever { 2.0 } else { 1.0 }));
        conditions.volume_length = length.or(conditions.volume_length);
        // An eccentric force may bend the member either way.
        let either_way =
            SectionForces { moment: 0.0, ..in_fire.map_or(forces, |(_, forces)| forces) }.bends().strong;
        conditions.negative_moment = either_way || self.compresses_bottom(&conditions);
        Ok((conditions, assumed))
    }

    pub(super) fn compresses_bottom(&self, conditions: &Conditions) -> bool {
        self.is_cantilever(conditions) || self.moment.is_some_and(|moment| moment.to_pound_inches() < 0.0)
    }

    pub(super) fn is_cantilever(&self, conditions: &Conditions) -> bool {
        self.support == Some(Support::Cantilever) || conditions.load_case.is_some_and(LoadCase::is_cantilever)
    }

    fn check_section(
        &self,
        inputs: Inputs<'_>,
        shape: Shape,
        forces: SectionForces,
        records: &mut Records,
    ) -> Result<SectionValues> {
        let values = SectionValues::new(
            Adjusted::new(inputs, inputs.conditions.clone())?,
            self.moment_weak.is_some() || forces.bends().weak,
        )?;
        let values = if forces.moment_weak > 0.0 { values.on_either_face() } else { values };
        let section = LoadedSection { shape, capacities: values.capacities, forces };
        for &state in LimitState::ALL.iter().filter(|&&state| self.gives(state) || section.calls_for(state)) {
            if let Some(utilization) = section.check(state, &mut Trace::off()) {
                records.keep(values.record(section, state, utilization, None)?);
            }
        }
        Ok(values)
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
            eccentricity: self.details.eccentricity()?,
            ..SectionForces::default()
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

    fn validate(&self, reference: &Reference, conditions: &Conditions, forces: &SectionForces) -> Result<()> {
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
        } else if self.details.fire_rating.is_rated() && conditions.method == Method::Lrfd {
            let fault = error!(
                Conflict,
                "a fire check takes unfactored forces. Specify loads by type, or ASD forces"
            );
            return Err(fault.at("fire_rating").citing("16.2"));
        }
        self.support.map_or(Ok(()), |support| refuse_other_support(conditions.load_case, support))?;
        if self.is_cantilever(conditions) {
            reference.refuse(Use::Overhangs, "support")?;
        }
        if forces.bends().weak {
            reference.refuse(
                Use::Flat,
                if forces.moment_weak > 0.0 { "moment_weak" } else { "eccentricity_weak" },
            )?;
        }
        Ok(())
    }
}
