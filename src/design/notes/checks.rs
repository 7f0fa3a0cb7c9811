//! Notes that hold for forces and for loads.

use crate::base::notes::Notes;
use crate::base::number::exceeds;
use crate::checks::limit_state::LimitState::{Bearing, Bending, BendingWeak, Compression, Tension};
use crate::design::bracing::{Assumed, Edge};
use crate::design::checked::{Basis, Checked};

impl Checked {
    /// What was assumed, what to beware of, and what was not checked. Show these wherever the result is shown.
    pub fn notes(&self) -> Notes {
        let mut notes = self.notes_without_amounts();
        self.analysis().inspect(|analysis| analysis.note_amounts(self.adjusted(), &mut notes));
        notes
    }

    /// The notes that do not give an amount, and so may be the same for another size.
    pub(crate) fn notes_without_amounts(&self) -> Notes {
        let (inputs, mut notes) = (self.adjusted().inputs(), self.adjusted().reference.notes());
        let (assumed, net_area) = match &self.basis {
            Basis::Forces { forces, assumed, .. } => {
                self.note_forces(forces, *assumed, &mut notes);
                (*assumed, forces.net_area)
            }
            Basis::Loads(analysis) => {
                self.note_analysis(analysis, &mut notes);
                (analysis.model.assumed, analysis.model.loads.net_area)
            }
        };
        inputs.note_service(&mut notes);
        self.note_bearing_and_bracing(&mut notes);
        if self.carries(Compression) {
            self.note_compression(assumed, &mut notes);
        }
        if self.bends_flatwise() {
            inputs.flatwise().note_flat_use(&mut notes);
        }
        self.note_section(net_area.is_some(), self.details().is_notched(), &mut notes);
        self.note_details(&mut notes);
        notes
    }

    fn bends_flatwise(&self) -> bool {
        self.carries(BendingWeak) || self.checks().any(|check| check.flatwise().is_some())
    }

    fn note_compression(&self, assumed: Assumed, notes: &mut Notes) {
        let (inputs, conditions) = (self.adjusted().inputs(), &self.adjusted().conditions);
        let (ke, lengths) = (conditions.buckling_coefficients(), conditions.column_lengths());
        notes.assume_if(
            assumed.column,
            "Where no column length was given, the member is unbraced over its span.",
        );
        notes.warn_if(
            assumed.lengthened,
            ("The column length in the plane of bending is taken as the span, not the shorter length given: a brace in that plane would be a support.", "Check column_length, column_length_strong and column_length_weak."),
        );
        notes.warn_if(
            exceeds(0.65, ke.strong.min(ke.weak)),
            "Ke is under 0.65, the design value for two fixed ends (Appendix G).",
        );
        let is_cantilever = match &self.basis {
            Basis::Forces { forces, .. } => forces.is_cantilever(conditions),
            Basis::Loads(analysis) => analysis.geometry().is_cantilever(),
        };
        notes.warn_if(
            is_cantilever
                && exceeds(2.0, conditions.ke_in_plane_of_bending()),
            "Ke is under 2 in the plane of bending, although a cantilever's free end sways. The design value is 2.1.",
        );
        let is_bent_between_held_ends = self.analysis().is_some_and(|analysis| {
            !analysis.model.loads.are_all_axial() && !is_cantilever && !analysis.geometry().has_overhangs()
        });
        notes.warn_if(
            is_bent_between_held_ends && exceeds(conditions.ke_in_plane_of_bending(), 1.0),
            (
                "Ke is over 1, as for an end that sways, but the moments are those of a member held at each support.",
                "For a frame that sways, specify forces from your own analysis.",
            ),
        );
        notes.warn_if(
            (self.carries(Bending) && lengths.strong == Some(0.0)) || (self.carries(BendingWeak) && lengths.weak == Some(0.0)),
            ("The column length is 0 in the plane of bending, but a member that bends over a span can buckle over it.", "Specify span."),
        );
        notes.warn_if(
            self.analysis().is_some_and(|analysis| analysis.tip_buckles_sooner()),
            (
                "The column length serves only an axial load between the supports. For one at a free tip, le is up to the span plus twice the overhang.",
                "If the load is at the tip, specify that as the column length, about each axis that is not braced there.",
            ),
        );
        notes.assume_if(assumed.flagpole, "Ke is 2.1 where it was not given, as for a cantilever.");
        inputs.note_column(notes);
        notes.assume_if(
            assumed.beam_as_column,
            (
                "In bending, the member is unbraced over its column length.",
                "If it is braced, specify unbraced_length.",
            ),
        );
        if let Some(refusal) = self.adjusted().values.column.refusal(conditions) {
            notes.warn(("Too slender as a column.", format!("By {refusal}.")));
        }
        notes.warn_if(
            self.bends_flatwise() && inputs.reference.section.has_loose_plies(),
            "FcE2 is that of the solid stack, by 15.3. Slip between the plies amplifies a flatwise moment more.",
        );
    }

    fn note_section(&self, has_holes: bool, notched: bool, notes: &mut Notes) {
        let bends = self.carries(Bending) || self.carries(BendingWeak);
        notes.assume_if(
            self.carries(Tension) && !has_holes && !notched,
            ("Tension is on the whole section.", "If there are holes, specify net_area."),
        );
        notes.assume_if(
            notched && (self.carries(Tension) || self.carries(Compression)),
            (
                "The net area is that left by the notch, or the net area given if that is less.",
                "For holes at the notch, deduct both in net_area.",
            ),
        );
        notes.assume_if(
            bends && has_holes,
            ("Bending is on the whole section.", "net_area is for axial force."),
        );
        notes.assume_if(
            self.carries(Tension) && self.carries(BendingWeak),
            "With tension, the flatwise moment adds its fb2/Fb2' to both equations of 3.9.1.",
        );
        let plies = self.member().plies;
        notes.assume_if(bends && plies > 1, "The plies are joined so as to share the load equally.");
    }

    fn note_bearing_and_bracing(&self, notes: &mut Notes) {
        notes.warn_if(
            self.bearing_length_needed().is_some_and(|length| exceeds(length.to_inches(), 1.5)),
            (
                "The bearing length needed is over 1.5 in, and bearing is not checked.",
                "Specify bearing_length.",
            ),
        );
        notes.warn_if(
            self.get(Bearing).is_some()
                && self
                    .adjusted()
                    .conditions
                    .bearing_length
                    .is_some_and(|length| exceeds(length.to_inches(), 24.0)),
            (
                "The bearing is over 2 ft long.",
                "For bearing_length, specify the length of contact at one support, parallel to grain.",
            ),
        );
        for edge in self.checks().filter_map(|check| check.unbraced_edge()) {
            let key = if edge == Edge::Top { "unbraced_length" } else { "unbraced_length_bottom" };
            notes.warn((
                format!("The {edge} edge is in compression and fails by lateral buckling."),
                format!("If it is braced, specify {key}."),
            ));
        }
    }
}
