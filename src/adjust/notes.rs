//! What an adjustment assumed, and what its reader should beware of.

use crate::base::notes::Notes;
use crate::base::number::{dec, exceeds, float};
use crate::base::trace::Trace;
use crate::conditions::column::PerAxis;
use crate::conditions::service::Method;
use crate::factors::beam_stability::LoadCase;
use crate::factors::factor::Symbol;
use crate::factors::load_duration::LoadDuration;
use crate::factors::lrfd::time_effect;
use crate::family::definition::Inputs;
use crate::member::section::Fastening;
use crate::reference::row::DesignValue::{Emin, Fb, Fc};

impl Inputs<'_> {
    /// Notes that hold whatever the load and the bracing.
    pub(crate) fn note_service(&self, notes: &mut Notes) {
        let conditions = self.conditions;
        notes.assume_if(
            conditions.wet.is_none() && conditions.moisture_content.is_none(),
            self.family.dry.assumption,
        );
        notes.assume_if(conditions.temperature.is_none(), "Sustained temperature at most 100 °F.");
        (self.family.note)(self, notes);
        notes.warn_if(
            conditions.fire_retardant.is_some_and(|treatment| treatment.0 == [1.0; 7]),
            (
                "Cfrt is 1, so nothing is reduced.",
                "For fire_retardant, specify the treater's factor, not yes or no.",
            ),
        );
        notes.warn_if(
            conditions.bearing_length.is_some_and(|length| exceeds(0.5, length.to_inches()))
                && conditions.bearing_end_distance.is_some(),
            "The bearing is under 1/2 in long, which is shorter than Table 3.10.4 goes.",
        );
        self.note_flat_use(notes);
        for stated in conditions.overrides.iter() {
            notes.warn(format!("Override: {stated} is the user's value, not the standard's."));
        }
    }

    pub(crate) fn note_flat_use(&self, notes: &mut Notes) {
        let section = &self.reference.section;
        notes.warn_if(
            self.reference.product().is_none()
                && section.plies > 1
                && section.fastening == Fastening::Glued
                && self
                    .factor(Fb, Symbol::Cfu, &mut Trace::off())
                    .is_some_and(|cfu| cfu.value > dec!(1) && !cfu.overridden),
            (
                "Cfu is that of one ply, though the glued stack bends as a deeper piece.",
                "To neglect Cfu, specify override Cfu=1.",
            ),
        );
    }

    /// Notes on a duration or time effect that the user stated, or left out.
    pub(crate) fn note_duration(&self, notes: &mut Notes) {
        let conditions = self.conditions;
        let impact = self.is_impact();
        match (conditions.duration, conditions.time_effect) {
            (None, None) => notes.assume((
                "A ten-year load.",
                "For dead load alone, which is weaker, specify duration permanent.",
            )),
            (Some(duration), Some(lambda)) if exceeds(lambda, float(time_effect(duration, false).value)) => {
                notes.warn((
                    format!("λ is {lambda}, which is above that of a {duration} load."),
                    "Check time_effect.",
                ));
            }
            (Some(LoadDuration::TenYears), None) if conditions.method == Method::Lrfd => {
                notes.assume(("The live load is from occupancy.", "For storage, specify time_effect 0.7."));
            }
            _ => {}
        }
        notes.assume_if(
            impact && conditions.is_treated(),
            "Treated wood gets no increase for impact: CD 1.6 or λ 1.0 at most.",
        );
        notes.warn_if(
            impact && conditions.incised && !conditions.is_treated(),
            (
                "Incised wood is usually treated, and treated wood gets no increase for impact.",
                "If the wood is treated, specify treated.",
            ),
        );
    }

    /// Notes on how CL was found.
    pub(crate) fn note_beam(&self, notes: &mut Notes) {
        let (conditions, member) = (self.conditions, &self.reference.member);
        if !self.can_buckle_laterally() || conditions.stated(Fb, Symbol::CL).is_some() {
            return;
        }
        let length = conditions.unbraced_length.or(conditions.effective_length.map(|le| le.length()));
        let unbraced = length.is_some_and(|length| length.to_inches() > 0.0);
        notes.assume_if(
            length.is_none() && conditions.bracing.is_none(),
            (
                "CL is 1: the compression edge is continuously braced.",
                "If it is not, specify unbraced_length.",
            ),
        );
        notes.assume_if(
            length.is_none() && conditions.bracing.is_some(),
            "The bracing is as given, and meets the depth-to-breadth rule of 4.4.1.",
        );
        notes.assume_if(
            length.is_some() && conditions.bracing.is_some(),
            "The stated length sets CL, not the bracing.",
        );
        notes.assume_if(
            unbraced && conditions.effective_length.is_none() && conditions.load_case.is_none(),
            ("le is that of any loading, by the note to Table 3.3.3.", "A load_case may give a shorter one."),
        );
        notes.assume_if(
            unbraced
                && matches!(
                    conditions.load_case,
                    Some(LoadCase::CantileverUniform | LoadCase::CantileverTip | LoadCase::EndMoments)
                ),
            "The le of this load case is from secondary sources. Verify against Table 3.3.3.",
        );
        notes.assume_if(
            unbraced && member.plies > 1 && !member.buckles_as_one() && !self.service.flat,
            (
                "Each ply buckles laterally on its own.",
                "If the plies are joined to act as one, specify composite.",
            ),
        );
    }

    /// Notes on how CP was found.
    pub(crate) fn note_column(&self, notes: &mut Notes) {
        let (conditions, section) = (self.conditions, &self.reference.section);
        if !conditions.is_column() {
            return notes.assume_if(
                conditions.stated(Fc, Symbol::CP).is_none(),
                ("CP is 1: the member cannot buckle as a column.", "If it can, specify column_length."),
            );
        }
        let PerAxis { strong, weak } = conditions.unbraced_axes();
        notes.assume_if(
            conditions.ke.is_none()
                && ((strong && conditions.ke_strong.is_none()) || (weak && conditions.ke_weak.is_none())),
            "Ke is 1.0 where it was not given: both ends pinned, and braced against sway.",
        );
        notes.warn_if(
            weak && conditions.truss_chord.is_some(),
            (
                "CT raises Emin about the weak axis too, but applies only where sheathing braces that axis.",
                "Otherwise, remove truss_chord.",
            ),
        );
        notes.assume_if(conditions.during_construction, "During construction only: le/d may reach 75.");
        notes.assume_if(
            weak && section.has_loose_plies(),
            "The plies run the full length, and are nailed or bolted as 15.3 details.",
        );
        notes.assume_if(
            weak && (self.family.factor)(Symbol::Cfu, Emin, &self.flatwise(), &mut Trace::off())
                .is_some_and(|cfu| cfu.value != dec!(1)),
            "Weak-axis buckling bends the piece flatwise, so Emin takes its flat use factor there.",
        );
    }
}
