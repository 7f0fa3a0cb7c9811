//! Whether an input has anything to act on in a result.

use super::limit_state::LimitState::{self, *};
use super::{Basis, Checked};
use crate::adjust::Adjusted;
use crate::adjust::engine::Engine;
use crate::base::units::Length;
use crate::conditions::service::{Conditions, Method};
use crate::loads::load::{Form, LoadType};

/// What an input acts on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Always,
    /// CD or λ, where no combination sets it.
    Duration,
    /// How the plies act together.
    Plies,
    /// Cr, or the width of an area load.
    Spacing,
    /// The width of an area load.
    Width,
    /// The axis that loads bend.
    Bending,
    /// CL, with the top edge in compression.
    TopEdge,
    BottomEdge,
    /// CL by the depth-to-breadth rule.
    BracingRule,
    /// The same, on a member that is a column too.
    BracingWithCompression,
    /// The le of an edge that has an unbraced length.
    EffectiveLength,
    /// The breadth in RB.
    BucklingBreadth,
    /// CP.
    Column,
    /// Ke about an axis that is not continuously braced.
    StrongAxis,
    WeakAxis,
    EitherAxis,
    Bearing,
    /// Cb, where no overhang sets it.
    BearingPlace,
    /// A check from loads that has a span.
    Span,
    /// The length or support of a check, where it sets a force or an unbraced length.
    Length,
    /// Loads that cause shear.
    Shear,
    Notch,
    NetArea,
    LiveKind,
    Snow,
    LiveDeflection,
    TotalDeflection,
    Creep,
}

fn is_free(length: Option<Length>) -> bool {
    length.is_some_and(|length| length > Length::ZERO)
}

fn has_length(conditions: &Conditions) -> bool {
    conditions.unbraced_length.is_some() || conditions.effective_length.is_some()
}

impl Engine<'_> {
    fn uses(&self, role: Role) -> bool {
        let (conditions, plies) = (self.conditions, self.reference.member.plies);
        let axis = |length: Option<Length>| is_free(length.or(conditions.column_length));
        let buckles = self.can_buckle_sideways();
        match role {
            Role::Duration => conditions.time_effect.is_none(),
            Role::Plies => plies > 1,
            Role::Spacing => conditions.repetitive == Some(true),
            Role::TopEdge => buckles,
            Role::BracingRule => buckles && !has_length(conditions),
            Role::BracingWithCompression => {
                self.uses(Role::BracingRule) && conditions.bracing.is_some() && conditions.is_column()
            }
            Role::EffectiveLength => buckles && is_free(conditions.unbraced_length),
            Role::BucklingBreadth => {
                plies > 1 && conditions.says_how_braced() && conditions.unbraced_length != Some(Length::ZERO)
            }
            Role::StrongAxis => axis(conditions.column_length_strong),
            Role::WeakAxis => axis(conditions.column_length_weak),
            Role::EitherAxis => self.uses(Role::StrongAxis) || self.uses(Role::WeakAxis),
            Role::Bearing => conditions.bearing_end_distance.is_some(),
            Role::BearingPlace => conditions.bearing_length.is_some(),
            Role::LiveKind => conditions.method == Method::Lrfd && conditions.time_effect.is_some(),
            _ => true,
        }
    }
}

impl Adjusted {
    pub(crate) fn uses(&self, role: Role) -> bool {
        self.engine().uses(role)
    }
}

impl Checked {
    pub(crate) fn uses(&self, role: Role) -> bool {
        let has = |state: LimitState| self.get(state).is_some();
        let bends = has(Bending) || has(BendingWeak);
        let (analysis, engine) = match &self.basis {
            Basis::Loads(analysis) => {
                (analysis, analysis.engine(self.adjusted.reference(), &analysis.conditions))
            }
            Basis::Forces(_, assumed) => {
                let needs = match role {
                    Role::TopEdge | Role::BracingRule | Role::EffectiveLength | Role::BucklingBreadth => {
                        bends
                    }
                    Role::BracingWithCompression => bends && has(Compression),
                    Role::Column | Role::StrongAxis | Role::WeakAxis | Role::EitherAxis => has(Compression),
                    Role::Bearing => return has(Bearing),
                    Role::BearingPlace => has(Bearing),
                    Role::Length => {
                        assumed.beam
                            || assumed.column
                            || assumed.lengthened
                            || (assumed.flagpole && self.uses(Role::EitherAxis))
                    }
                    Role::Notch => has(Shear) || has(Tension) || has(Compression),
                    Role::NetArea => has(Tension) || has(Compression),
                    Role::Always | Role::Duration | Role::Plies | Role::Spacing | Role::LiveKind => true,
                    _ => false,
                };
                let engine = self.adjusted.engine();
                return needs && (engine.uses(role) || (has(BendingWeak) && engine.flatwise().uses(role)));
            }
        };
        let (beam, [top, bottom]) = (&analysis.beam, analysis.bent);
        let on_area = analysis.loads.items.iter().any(|(_, load)| matches!(load.form, Form::Area(_)));
        let bottom_free = bottom && analysis.loads.unbraced_length_bottom != Some(Length::ZERO);
        let top_free = top && (analysis.assumed.beam || is_free(analysis.conditions.unbraced_length));
        let buckles = engine.can_buckle_sideways();
        match role {
            Role::Always | Role::Plies => engine.uses(role),
            Role::Duration | Role::BearingPlace => false,
            Role::Spacing | Role::Width => on_area || (bends && engine.uses(Role::Spacing)),
            Role::Bending => bends || has(Bearing),
            Role::TopEdge => top && buckles,
            Role::BottomEdge => bottom && buckles,
            Role::BracingRule => (top && engine.uses(role)) || (bottom && analysis.bottom_by_rule()),
            Role::BracingWithCompression => bends && has(Compression) && engine.uses(role),
            Role::EffectiveLength => buckles && (top_free || bottom_free),
            Role::BucklingBreadth => {
                engine.uses(Role::Plies) && (bottom_free || top_free || (top && engine.uses(role)))
            }
            Role::Column | Role::StrongAxis | Role::WeakAxis | Role::EitherAxis => {
                has(Compression) && engine.uses(role)
            }
            Role::Bearing => has(Bearing),
            Role::Span | Role::Length | Role::Notch => !beam.is_post(),
            Role::Shear => has(Shear),
            Role::NetArea => has(Tension) || has(Compression),
            Role::LiveKind => {
                beam.has(LoadType::Live)
                    && (engine.conditions.method == Method::Lrfd || analysis.loads.creep > Some(1.0))
            }
            Role::Snow => beam.has(LoadType::Snow),
            Role::LiveDeflection => LoadType::ALL
                .iter()
                .any(|&load| beam.acts_across(load) && ![LoadType::Dead, LoadType::Seismic].contains(&load)),
            Role::TotalDeflection => {
                LoadType::ALL.iter().any(|&load| beam.acts_across(load) && load.is_weight())
            }
            Role::Creep => {
                has(DeflectionTotal)
                    && (beam.acts_across(LoadType::Dead) || analysis.loads.live_kind.is_some())
            }
        }
    }
}
