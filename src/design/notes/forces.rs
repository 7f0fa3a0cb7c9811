//! Notes on a check from forces.

use crate::base::notes::Notes;
use crate::base::units::Length;
use crate::checks::limit_state::LimitState::{Bearing, Bending, BendingWeak, Shear};
use crate::conditions::service::Method;
use crate::design::bracing::Assumed;
use crate::design::checked::Checked;
use crate::design::roles::Role;
use crate::factors::beam_stability::Bracing;
use crate::loads::forces::Forces;

impl Checked {
    pub(super) fn note_forces(&self, forces: &Forces, assumed: Assumed, notes: &mut Notes) {
        let inputs = self.adjusted().inputs();
        inputs.note_duration(notes);
        notes.assume_if(inputs.conditions.method == Method::Lrfd, "The forces are factored.");
        notes.assume("The forces are one combination, and include self-weight. A lighter, longer-lasting one may govern.");
        notes.assume_if(
            assumed.beam,
            ("The compression edge is unbraced over the span.", "If it is braced, specify unbraced_length."),
        );
        if self.carries(Bending) {
            inputs.note_beam(notes);
        }
        notes.assume_if(
            inputs.fb_varies() && self.carries(Bending) && !inputs.conditions.negative_moment,
            (
                "The moment is positive, with the bottom in tension.",
                "For tension on top, specify a negative moment.",
            ),
        );
        notes.warn_if(
            forces.unbraced_length_bottom > inputs.conditions.unbraced_length && self.uses(Role::TopEdge),
            (
                "The moment is taken to compress the top edge, though the bottom is unbraced over a greater length.",
                "If the bottom is in compression, specify a negative moment.",
            ),
        );
        let restraint = inputs.conditions.restraint();
        let braces_one_edge = restraint.unbraced_length == Some(Length::ZERO)
            || (restraint.is_by_rule()
                && matches!(restraint.bracing, Some(Bracing::Edge | Bracing::EdgeAndBlocking)));
        notes.warn_if(
            braces_one_edge && self.uses(Role::BottomEdge) && forces.unbraced_length_bottom.is_none(),
            (
                "The moment compresses the bottom edge, which is taken as continuously braced.",
                "If only the top is, specify unbraced_length_bottom.",
            ),
        );
        notes.assume_if(
            self.carries(BendingWeak)
                && inputs.reference.product().is_some()
                && (self.carries(Shear) || self.carries(Bearing)),
            "With a flatwise moment, shear and bearing take the lesser of the edgewise and flatwise values.",
        );
        notes.skip_if(
            forces.details.is_notched() && self.carries(Bending),
            "bending of the section that the notch leaves.",
        );
        let across = [Bending, BendingWeak, Shear, Bearing].into_iter().any(|state| forces.gives(state));
        notes.skip_if(
            across && !forces.gives(Bending) && !forces.gives(BendingWeak),
            "bending: no moment was given.",
        );
        notes.skip_if(across && self.get(Shear).is_none(), "shear: none was given.");
        notes.skip_if(across && !forces.gives(Bearing), "bearing: no reaction was given.");
        notes.skip_if(
            forces.gives(Bearing) && self.get(Bearing).is_none(),
            ("bearing: no bearing length was given.", "Specify bearing_length."),
        );
        notes.skip_if(across, "deflection: requires loads, not forces.");
        notes.assume_if(
            self.get(Bearing).is_some() && inputs.conditions.bearing_end_distance.is_none(),
            "The bearing is at the end of the member, so Cb is 1.",
        );
    }
}
