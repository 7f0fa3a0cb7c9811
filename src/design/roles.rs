//! Whether an input has anything to act on in a result.

use super::analysis::run::Analysis;
use super::bracing::{Assumed, Edge};
use super::checked::{Basis, Checked};
use crate::adjust::adjusted::Adjusted;
use crate::base::units::Length;
use crate::checks::limit_state::LimitState::*;
use crate::conditions::service::Method;
use crate::family::definition::Inputs;
use crate::loads::details::NotchFace;
use crate::loads::load::LoadType;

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
    /// A notch that is there.
    NotchFace,
    /// A notch on the compression face, or the moment along one.
    NotchLength,
    /// An axial force.
    Eccentricity,
    Plate,
    /// The bending of a stud under wind.
    StudInWind,
    WindDeflection,
    Fire,
}

fn is_free(length: Option<Length>) -> bool {
    length.is_some_and(|length| length > Length::ZERO)
}

impl Inputs<'_> {
    fn uses(&self, role: Role) -> bool {
        let (conditions, plies) = (self.conditions, self.reference.member.plies);
        let (restraint, buckles, axes) =
            (conditions.restraint(), self.can_buckle_laterally(), conditions.unbraced_axes());
        match role {
            Role::Duration => conditions.time_effect.is_none(),
            Role::Plies => plies > 1,
            Role::Spacing => conditions.repetitive == Some(true),
            Role::TopEdge => buckles,
            Role::BracingRule => buckles && !restraint.has_length(),
            Role::BracingWithCompression => buckles && restraint.is_by_rule() && conditions.is_column(),
            Role::EffectiveLength => buckles && is_free(restraint.unbraced_length),
            Role::BucklingBreadth => {
                plies > 1 && restraint.is_stated() && restraint.unbraced_length != Some(Length::ZERO)
            }
            Role::StrongAxis => axes.strong,
            Role::WeakAxis => axes.weak,
            Role::EitherAxis => axes.strong || axes.weak,
            Role::Bearing => conditions.bearing_end_distance.is_some(),
            Role::BearingPlace => conditions.bearing_length.is_some(),
            Role::LiveKind => conditions.method == Method::Lrfd && conditions.time_effect.is_some(),
            _ => true,
        }
    }
}

impl Adjusted {
    pub(crate) fn uses(&self, role: Role) -> bool {
        match role {
            Role::Length => self.inputs().takes_length(),
            Role::Notch => self.reference().is_glulam(),
            _ => self.inputs().uses(role),
        }
    }
}

impl Checked {
    pub(crate) fn uses(&self, role: Role) -> bool {
        let (inputs, has) = (self.adjusted().inputs(), |state| self.get(state).is_some());
        match (role, &self.basis) {
            (Role::Always | Role::Plies, _) => inputs.uses(role),
            (Role::Column | Role::StrongAxis | Role::WeakAxis | Role::EitherAxis, _) => {
                has(Compression) && inputs.uses(role)
            }
            (Role::Bearing, _) => has(Bearing),
            (Role::NetArea | Role::Eccentricity, _) => has(Tension) || has(Compression),
            (Role::NotchFace, _) => self.details().is_notched() && has(Shear),
            (Role::NotchLength, _) => {
                self.uses(Role::NotchFace)
                    && (self.details().notch_face == NotchFace::Top || self.analysis().is_some())
            }
            (Role::Plate, _) => has(PlateBearing),
            (Role::Fire, _) => self.details().fire_rating.is_rated(),
            (Role::BottomEdge, Basis::Forces { forces, adjusted, .. }) => {
                forces.compresses_bottom(&adjusted.conditions) && self.uses(Role::TopEdge)
            }
            (_, Basis::Forces { assumed, .. }) => self.forces_use(role, *assumed),
            (_, Basis::Loads(analysis)) => {
                self.loads_use(role, analysis, Inputs { conditions: &analysis.model.conditions, ..inputs })
            }
        }
    }

    fn forces_use(&self, role: Role, assumed: Assumed) -> bool {
        let (inputs, has) = (self.adjusted().inputs(), |state| self.get(state).is_some());
        let bends = has(Bending) || has(BendingWeak) || has(Combined) || has(FireCombined);
        let is_called_for = match role {
            Role::TopEdge | Role::BracingRule | Role::EffectiveLength | Role::BucklingBreadth => bends,
            Role::BracingWithCompression => bends && has(Compression),
            Role::BearingPlace => has(Bearing),
            Role::Length => {
                assumed.beam
                    || ((bends || has(Tension)) && inputs.takes_length())
                    || assumed.column
                    || assumed.lengthened
                    || (assumed.flagpole && self.uses(Role::EitherAxis))
            }
            Role::Notch => has(Shear) || self.uses(Role::NetArea),
            Role::Duration | Role::Spacing | Role::LiveKind => true,
            _ => false,
        };
        let in_fire =
            || self.checks().any(|check| check.limit_state().is_fire() && check.adjusted().uses(role));
        is_called_for
            && (inputs.uses(role) || (has(BendingWeak) && inputs.flatwise().uses(role)) || in_fire())
    }

    /// `inputs` have the bracing of the top edge.
    fn loads_use(&self, role: Role, analysis: &Analysis, inputs: Inputs<'_>) -> bool {
        let (model, has) = (&analysis.model, |state| self.get(state).is_some());
        let (loads, layout, buckles) = (&model.loads, &model.layout, self.can_buckle_laterally());
        let (top, bottom) = (analysis.compresses(Edge::Top), analysis.compresses(Edge::Bottom));
        let bottom_free = bottom && loads.unbraced_length_bottom != Some(Length::ZERO);
        let either_free = bottom_free || (top && is_free(model.conditions.unbraced_length));
        let on_area = loads.items.iter().any(|(_, load)| load.needs_width()) || loads.sheathed_stud;
        let transverse = |is: fn(LoadType) -> bool| {
            LoadType::ALL.iter().any(|&load| is(load) && layout.is_transverse(load))
        };
        match role {
            Role::Spacing | Role::Width => on_area || ((top || bottom) && inputs.uses(Role::Spacing)),
            Role::Bending => top || bottom || has(Bearing),
            Role::TopEdge => top && buckles,
            Role::BottomEdge => bottom && buckles,
            Role::BracingRule => {
                (top && inputs.uses(role))
                    || (bottom && model.edges.iter().any(|edges| edges.bottom.is_by_rule()))
            }
            Role::BracingWithCompression => (top || bottom) && has(Compression) && inputs.uses(role),
            Role::EffectiveLength => buckles && either_free,
            Role::BucklingBreadth => inputs.uses(Role::Plies) && (either_free || (top && inputs.uses(role))),
            Role::Span | Role::Length | Role::Notch => !layout.geometry.is_post(),
            Role::Shear => has(Shear),
            Role::LiveKind => {
                layout.has(LoadType::Live)
                    && (model.conditions.method == Method::Lrfd || loads.creep > Some(1.0))
            }
            Role::Snow => layout.has(LoadType::Snow),
            Role::LiveDeflection => transverse(|load| !matches!(load, LoadType::Dead | LoadType::Seismic)),
            Role::StudInWind => transverse(LoadType::is_wind),
            Role::WindDeflection => transverse(LoadType::is_wind) && has(DeflectionLive),
            Role::TotalDeflection => transverse(LoadType::is_weight),
            Role::Creep => {
                has(DeflectionTotal) && (layout.is_transverse(LoadType::Dead) || loads.live_kind.is_some())
            }
            _ => false,
        }
    }
}
