//! The factors of NDS 2.3 and 3.10.4, which are the same for every family.

use super::definition::Inputs;
use crate::base::notes::Notes;
use crate::base::trace::Trace;
use crate::base::units::Length;
use crate::conditions::service::Method::{Asd, Lrfd};
use crate::factors::factor::{Factor, Symbol};
use crate::factors::fire_retardant::fire_retardant;
use crate::factors::load_duration::load_duration;
use crate::factors::{bearing_area, lrfd};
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
