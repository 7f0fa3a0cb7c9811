//! The inputs that have no effect on a result.

use super::key::Key;
use super::outcome::{Answer, Outcome};
use crate::design::Checked;
use crate::design::roles::Role;
use crate::reference::Reference;
use crate::reference::member::Member;
use crate::reference::row::DesignValue;

fn role(key: &Key) -> Role {
    match key.name() {
        "fastening" => Role::Plies,
        "composite" => Role::BucklingBreadth,
        "duration" => Role::Duration,
        "flat" => Role::Bending,
        "spacing" => Role::Spacing,
        "tributary" => Role::Width,
        "unbraced_length" | "effective_length" => Role::TopEdge,
        "unbraced_length_bottom" => Role::BottomEdge,
        "load_case" => Role::EffectiveLength,
        "bracing" => Role::BracingRule,
        "free_edge_in_tension" => Role::BracingWithCompression,
        "column_length" | "column_length_strong" | "column_length_weak" | "truss_chord" => Role::Column,
        "ke" | "during_construction" => Role::EitherAxis,
        "ke_strong" => Role::StrongAxis,
        "ke_weak" => Role::WeakAxis,
        "bearing_length" => Role::Bearing,
        "bearing_end_distance" => Role::BearingPlace,
        "live_kind" => Role::LiveKind,
        "asce7" => Role::Snow,
        "self_weight" | "vertical" => Role::Span,
        "span" | "support" => Role::Length,
        "deflection_live" => Role::LiveDeflection,
        "deflection_total" => Role::TotalDeflection,
        "creep" => Role::Creep,
        "shear_at_d" => Role::Shear,
        "notch_depth" => Role::Notch,
        "net_area" => Role::NetArea,
        _ => Role::Always,
    }
}

/// Whether the lookup gives the same values without this part of the stamp.
fn narrows_nothing(key: &Key, reference: &Reference) -> bool {
    let member = || reference.member().clone();
    let without = match key.name() {
        "agency" => Member { agency: None, ..member() },
        "specific_gravity" => Member { specific_gravity: None, ..member() },
        "surfaced" => Member { surfaced: None, ..member() },
        _ => return false,
    };
    let same = |other: Reference| {
        other.specific_gravity() == reference.specific_gravity()
            && DesignValue::ALL.iter().all(|&value| other.value(value) == reference.value(value))
    };
    without.lookup().is_ok_and(same)
}

impl Outcome {
    /// The keys that were given and that nothing in the answer depends on.
    pub(super) fn unused(&self) -> impl Iterator<Item = &'static Key> {
        self.request.keys().filter(|key| !key.is_used_by(self.command) || !self.uses(key))
    }

    fn uses(&self, key: &Key) -> bool {
        let role = role(key);
        let in_check =
            |checked: &Checked| checked.uses(role) && !narrows_nothing(key, checked.adjusted().reference());
        // A schedule's default duration is set aside on a row with loads.
        if key.name() == "time_effect" && self.request.time_effect.is_none() {
            return false;
        }
        match &self.result {
            Ok(Answer::Lookup(reference)) => {
                let plies = reference.member().plies > 1;
                role != Role::BucklingBreadth
                    && (role != Role::Plies || plies)
                    && !narrows_nothing(key, reference)
            }
            Ok(Answer::Adjust(adjusted)) => {
                adjusted.uses(role) && !narrows_nothing(key, adjusted.reference())
            }
            Ok(Answer::Check(checked)) => in_check(checked),
            Ok(Answer::Size(sizing)) => sizing.tried().any(in_check),
            Ok(Answer::Span(span)) => in_check(span.checked()),
            Ok(Answer::SpanTable(spans)) => spans.iter().any(|span| in_check(span.checked())),
            Err(_) => true,
        }
    }
}
