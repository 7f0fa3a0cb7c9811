//! The factors, limits and notes that families share.

use super::definition::{DryService, Inputs, Outline};
use crate::base::error::{Result, error};
use crate::base::notes::Notes;
use crate::base::number::exceeds;
use crate::base::trace::Trace;
use crate::base::units::Length;
use crate::conditions::service::Method::{Asd, Lrfd};
use crate::factors::factor::{Factor, Symbol};
use crate::factors::fire_retardant::fire_retardant;
use crate::factors::load_duration::load_duration;
use crate::factors::{bearing_area, lrfd, repetitive_member};
use crate::reference::row::DesignValue;

pub(super) fn factor(
    symbol: Symbol,
    value: DesignValue,
    inputs: &Inputs<'_>,
    trace: &mut Trace,
) -> Option<Factor> {
    let Inputs { conditions, service, .. } = *inputs;
    let duration = conditions.duration.unwrap_or_default();
    match (symbol, conditions.method) {
        (Symbol::CD, Asd) => Some(load_duration(duration, conditions.is_treated())),
        (Symbol::Ct, _) => Some(service.temperature.factor(value, service.wet)),
        (Symbol::Cr, _) if conditions.wall_stud => repetitive_member::wall_stud(inputs.reference),
        (Symbol::Cr, _) => {
            let spacing = conditions.spacing.map(Length::to_inches);
            Some(repetitive_member::at_spacing(
                inputs.reference,
                conditions.repetitive == Some(true),
                spacing,
            ))
        }
        (Symbol::Cb, _) => Some(match conditions.bearing_length {
            Some(length) => {
                let end_distance = conditions.bearing_end_distance.map_or(0.0, Length::to_inches);
                bearing_area::calculate(length.to_inches(), end_distance, trace)
            }
            None => Factor::one(Symbol::Cb, "no bearing length was given"),
        }),
        (Symbol::Cfrt, _) => Some(fire_retardant(conditions.fire_retardant?.reduction(value))),
        (Symbol::KF, Lrfd) => lrfd::format_conversion(value),
        (Symbol::Phi, Lrfd) => lrfd::resistance(value),
        (Symbol::Lambda, Lrfd) => Some(match conditions.time_effect {
            Some(lambda) => lrfd::stated_time_effect(lambda, conditions.is_treated()),
            None => lrfd::time_effect(duration, conditions.is_treated()),
        }),
        _ => None,
    }
}

pub(super) fn note_repetitive(inputs: &Inputs<'_>, notes: &mut Notes) {
    let asked = inputs.conditions.repetitive == Some(true);
    match inputs.factor(DesignValue::Fb, Symbol::Cr, &mut Trace::off()).filter(|cr| asked && !cr.overridden) {
        Some(cr) if cr.value == 1.into() => {
            notes.warn(format!("Cr is 1 though repetitive was asked for: {}.", cr.reason))
        }
        Some(_) => {
            notes.assume("Repetitive: three or more members, at most 24 in apart, tied so as to share load.")
        }
        None => {}
    }
}

pub(super) const fn under_16_percent(clause: &'static str) -> DryService {
    DryService {
        is_wet: |percent| !exceeds(16.0, percent),
        assumption: "Dry service: moisture content under 16%.",
        clause,
    }
}

/// Refuses the inputs that only the rules of sawn lumber give a meaning to.
pub(super) fn refuse_sawn_rules(inputs: &Inputs<'_>) -> Result<()> {
    if inputs.conditions.truss_chord.is_some() {
        let fault = error!(NotApplicable, "CT is for sawn lumber only. Remove truss_chord");
        Err(fault.at("truss_chord").citing("4.4.2"))
    } else if inputs.conditions.restraint().is_by_rule() && inputs.can_buckle_laterally() {
        let fix = "Specify unbraced_length, which is 0 for a continuously braced edge";
        let fault = error!(InsufficientBracing, "the depth-to-breadth rule is for sawn lumber only. {fix}");
        Err(fault.at("bracing").citing("4.4.1"))
    } else {
        Ok(())
    }
}

pub(super) fn note_incised(inputs: &Inputs<'_>, notes: &mut Notes) {
    notes.warn_if(
        inputs.conditions.incised,
        (
            "No reduction is made for incising, because Ci is for sawn lumber only.",
            "The input incised is not used.",
        ),
    );
}

pub(super) fn note_plies(inputs: &Inputs<'_>, outline: &Outline, notes: &mut Notes) {
    notes.skip_if(
        outline.bends && inputs.reference.member.plies > 1,
        "The fastening of the plies, which must share the load equally. Follow the maker's guide, especially for side loads.",
    );
}
