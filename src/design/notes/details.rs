//! Notes on eccentricity, notches, the plate and fire.

use crate::base::notes::Notes;
use crate::checks::limit_state::LimitState::{
    Bearing, Bending, BendingWeak, Combined, Compression, FireBending, PlateBearing, Tension,
};
use crate::conditions::column::PerAxis;
use crate::conditions::fire::{Charred, FireExposure};
use crate::design::analysis::model::Model;
use crate::design::checked::Checked;
use crate::design::roles::Role;
use crate::factors::temperature::TemperatureRange;
use crate::family::definition::Outline;
use crate::loads::details::NotchFace;

impl Checked {
    pub(super) fn note_details(&self, notes: &mut Notes) {
        let (details, compressed) = (self.details(), self.carries(Compression));
        let is_eccentric =
            details.eccentricity().is_ok_and(|eccentricity| eccentricity != PerAxis::default());
        notes.skip_if(
            compressed && !is_eccentric,
            "eccentric axial load: the force is taken on the member's axis.",
        );
        if is_eccentric && (compressed || self.carries(Tension)) {
            notes.assume(
                "The whole axial force is eccentric, in the direction that adds to any other bending.",
            );
            notes.assume_if(
                self.analysis().is_none() && (self.carries(Bending) || self.carries(BendingWeak)),
                "The moments given are from side loads alone, and do not include P·e.",
            );
            notes.skip_if(true, "the shear, lateral reactions and deflection that the eccentricity causes.");
        }
        notes.assume_if(
            details.notch_face == NotchFace::Top
                && details.notch_length.is_none()
                && self.uses(Role::NotchFace),
            (
                "For shear, the notch runs more than its remaining depth past the support. Bending is on the whole section.",
                "Specify notch_length.",
            ),
        );
        notes.warn_if(
            details.is_notched() && details.notch_length > Some(self.adjusted().reference().section().depth()),
            "The notch is longer than the member is deep. Deflection is that of the whole section, and the notch's corner may split.",
        );
        self.note_plate(notes);
        self.charred().inspect(|charred| self.note_fire(charred, notes));
        let outline = Outline {
            bends: [Bending, BendingWeak, Combined].into_iter().any(|state| self.carries(state)),
            compressed,
            centric_compression: compressed && !is_eccentric,
            deflects: self.analysis().is_some_and(|analysis| analysis.model.layout.has_transverse_load()),
        };
        self.adjusted().inputs().note_check(&outline, notes);
    }

    fn note_plate(&self, notes: &mut Notes) {
        let (model, compressed) =
            (self.analysis().map(|analysis| &analysis.model), self.carries(Compression));
        notes.warn_if(
            self.needs_end_plate(),
            "Compression on the end grain is over 0.75·Fc*, so the end needs a steel bearing plate (3.10.1.3).",
        );
        let Some(plate) = self.get(PlateBearing) else {
            let advice = "For a plate of dimension lumber, specify plate_species.";
            notes.skip_if(
                compressed && model.is_none_or(Model::stands_on_end),
                ("crushing of the plate or beam under a stud or post.", advice),
            );
            // At an angle to grain the member is stronger than a plate of its own species.
            return notes.skip_if(
                self.carries(Bearing) && model.is_some_and(|model| !model.layout.slope.is_level()),
                ("crushing of the plate or beam under the seat.", advice),
            );
        };
        notes.warn_if(
            compressed && model.is_some_and(|model| !model.bears_axially_on_plate()),
            (
                "The plate takes the transverse reactions alone, and none of the axial load.",
                "For a stud or post, specify vertical.",
            ),
        );
        let species = plate.adjusted().reference().member().species();
        notes.assume(format!("The plate is No.2 {species} dimension lumber, not a timber, in the member's service conditions, and is under all of the bearing area."));
        notes.assume_if(
            self.details().plate_end_distance.is_none(),
            (
                "The member is at the end of the plate, so the plate's Cb is 1.",
                "If not, specify plate_end_distance.",
            ),
        );
    }

    fn note_fire(&self, charred: &Charred, notes: &mut Notes) {
        let (inputs, spares_top) = (self.adjusted().inputs(), charred.exposure == FireExposure::ThreeSides);
        let faces = if spares_top { "on three sides, with the top protected" } else { "on all four sides" };
        notes.assume(format!("Fire: {} {faces}. The bracing lasts as long.", charred.rating));
        notes.assume(match self.analysis() {
            Some(_) => {
                "The fire checks take the ASD gravity combinations, with no load neglected near supports."
            }
            None => "The fire checks take the forces as given.",
        });
        notes.assume_if(
            spares_top && (self.carries(Compression) || self.carries(Tension)),
            "Charring on three sides puts the axial force off center by half the effective char depth.",
        );
        notes.warn_if(
            inputs.service.wet || inputs.conditions.incised || inputs.conditions.fire_retardant.is_some() || inputs.service.temperature != TemperatureRange::UpTo100,
            "The fire checks take no reduction for wet service, heat, incising or treatment: Table 16.2.2 has none.",
        );
        if inputs.fb_varies() && self.carries(FireBending) {
            let count =
                if charred.rating.hours > 1.0 { "two core laminations" } else { "one core lamination" };
            notes.warn(format!(
                "Order this glulam with its fire rating: extra outer tension laminations must replace {count}, on each face that is in tension (16.2.4). A stock beam lacks them."
            ));
        }
        notes.skip_if(
            !self.checks().any(|check| check.limit_state().is_fire()),
            "strength in fire: no gravity load stresses the section.",
        );
        notes.skip_if(true, "connections, bearing and burn-through in fire.");
    }
}
