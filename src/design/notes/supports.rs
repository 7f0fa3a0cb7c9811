//! Notes on the edges and supports of a member under loads.

use crate::adjust::adjusted::Adjusted;
use crate::base::notes::Notes;
use crate::base::number::{Figure, exceeds};
use crate::base::units::{Dimension, Units};
use crate::design::analysis::model::Model;
use crate::design::analysis::run::Analysis;
use crate::design::analysis::supports::Direction;
use crate::design::bracing::Edge;
use crate::family::definition::Inputs;

impl Analysis {
    pub(super) fn note_edges(&self, inputs: Inputs<'_>, notes: &mut Notes) {
        let model = &self.model;
        let Some(edges) = model.typical_edges() else { return };
        for &edge in Edge::ALL.iter().filter(|&&edge| self.compresses(edge)) {
            notes.assume_if(
                edge == Edge::Top && model.assumed.beam,
                (
                    "The top edge is unbraced over each span or overhang.",
                    "If it is braced, specify unbraced_length.",
                ),
            );
            notes.assume_if(
                edge == Edge::Bottom && edges.bottom_assumed,
                (
                    "Where the bottom edge is in compression, it is unbraced over each span or overhang.",
                    "If it is braced, specify unbraced_length_bottom.",
                ),
            );
            if let Some(row) = model.misfit {
                notes.warn((format!("The loads or spans are not those of the {row} row of Table 3.3.3, so le is that of any loading."), "Check load_case."));
            }
            notes.assume("The member is restrained against rotation at its supports.");
            let conditions = model.conditions.clone().with_restraint(edges.of(edge));
            Inputs { conditions: &conditions, ..inputs }.note_beam(notes);
        }
    }

    pub(super) fn note_supports(&self, notes: &mut Notes) {
        let Model { layout, conditions, .. } = &self.model;
        let (transverse, has_length) = (layout.has_transverse_load(), conditions.bearing_length.is_some());
        notes.skip_if(self.supports.iter().any(|support| support.lifts), "hold-down against uplift.");
        notes.skip_if(
            !has_length && transverse && !layout.vertical,
            ("bearing: no bearing length was given.", "Specify bearing_length."),
        );
        notes.skip_if(
            layout.vertical && transverse,
            "bearing: the connections that carry the transverse reactions.",
        );
        notes
            .skip_if(layout.geometry.is_cantilever(), "the connection that fixes the end, and its rotation.");
        notes.assume_if(
            has_length && layout.geometry.segments.len() > 1,
            "Each bearing is centered on its support, and its distance from the end sets Cb.",
        );
    }

    /// The camber, how far an overhang rises, and how hard each support is lifted.
    pub(super) fn note_amounts(&self, values: &Adjusted, notes: &mut Notes) {
        if self.model.fb_varies {
            values.inputs().note_camber(self.model.dead_sag(values), notes);
        }
        if exceeds(self.rise, 0.4) {
            let (inches, mm) = (Figure(self.rise), Figure(self.rise * 25.4));
            notes.warn(format!("An overhang rises {inches:.2} in ({mm:.0} mm) under gravity load."));
        }
        for support in self.supports.iter().filter(|support| support.lifts) {
            let least = &support.envelope.min;
            let force = Units::show_both(-least.value, Dimension::Force);
            let place = match support.direction {
                Direction::Axial => "along the member".to_owned(),
                Direction::Transverse { support } => format!("at {}", self.geometry().support_title(support)),
            };
            let tie = if self.geometry().is_continuous() {
                " The analysis holds it down, so it needs a tie for that force."
            } else {
                ""
            };
            notes.warn(format!(
                "Uplift of {force} {place}, under {}.{tie}",
                least.case.describe(self.geometry())
            ));
        }
    }
}
