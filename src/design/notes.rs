//! What a check assumed, what to beware of, and what it left out.

use super::analysis::Analysis;
use super::bracing::Assumed;
use super::forces::Forces;
use super::limit_state::LimitState::{self, Bearing, Bending, BendingWeak, Compression, Shear, Tension};
use super::{Basis, Checked};
use crate::adjust::engine::Engine;
use crate::base::notes::Notes;
use crate::base::number::{Figure, over};
use crate::base::units::{Dimension, Length, Units};
use crate::conditions::service::Method;
use crate::loads::inputs::Asce7;
use crate::loads::load::Form;
use crate::loads::load::LoadType::{self, Dead, Live, Seismic, Snow, Wind, WindUplift};
use crate::member::section::Fastening;
use crate::reference::Reference;

const ECCENTRIC: &str = "eccentric axial load: the force is taken on the member's axis.";
const PLATE: &str = "crushing of the plate or beam under a stud or post.";

impl Checked {
    fn carries(&self, state: LimitState) -> bool {
        self.get(state).is_some_and(|check| check.demand() > 0.0)
    }

    /// What was assumed, what to beware of, and what was not checked. Show these wherever the result is shown.
    pub fn notes(&self) -> Notes {
        let (engine, mut notes) = (self.adjusted.engine(), self.adjusted.reference.notes());
        let (assumed, net_area, notch) = match &self.basis {
            Basis::Forces(forces, assumed) => {
                self.note_forces(forces, *assumed, &mut notes);
                (*assumed, forces.net_area, forces.notch_depth)
            }
            Basis::Loads(analysis) => {
                analysis.note_loads(&mut notes);
                analysis.note_edges(engine.reference, &mut notes);
                analysis.note_supports(&mut notes);
                (analysis.assumed, analysis.loads.net_area, analysis.loads.notch_depth)
            }
        };
        let notched = notch.is_some_and(|depth| depth.to_inches() > 0.0);
        engine.note_service(&mut notes);
        self.note_bearing_and_bracing(&mut notes);
        if self.carries(Compression) {
            notes.assume_if(
                assumed.column,
                "Where no column length was given, the member is unbraced over its span.",
            );
            notes.warn_if(
                assumed.lengthened,
                "The column length in the plane of bending is taken as the span, not the shorter column_length, column_length_strong or column_length_weak: a brace in that plane would be a support.",
            );
            let conditions = engine.conditions;
            let lowest = [conditions.ke_strong, conditions.ke_weak]
                .map(|ke| ke.or(conditions.ke).map_or(1.0, |ke| ke.value()));
            notes.warn_if(
                over(0.65, lowest[0].min(lowest[1])),
                "Ke is under 0.65, the design value for two fixed ends (Appendix G).",
            );
            notes.warn_if(
                self.analysis().is_some_and(|analysis| analysis.beam.is_cantilever())
                    && over(2.0, lowest[usize::from(conditions.flat)]),
                "Ke is under 2 in the plane of bending, although a cantilever's free end sways. The design value is 2.1.",
            );
            let held = |axis: Option<Length>| axis.or(conditions.column_length) == Some(Length::ZERO);
            notes.warn_if(
                (self.carries(Bending) && held(conditions.column_length_strong))
                    || (self.carries(BendingWeak) && held(conditions.column_length_weak)),
                "The column length is 0 in the plane of bending, but a member that bends over a span can buckle over it. Specify span.",
            );
            notes.assume_if(assumed.flagpole, "Ke is 2.1 where it was not given, as for a cantilever.");
            engine.note_column(&mut notes);
            notes.skip_if(true, ECCENTRIC);
            if let Some(refusal) = self.adjusted.values.column.refusal(engine.conditions) {
                notes.warn(format!("Too slender, by {refusal}."));
            }
            let section = engine.reference.section;
            notes.warn_if(
                self.carries(BendingWeak) && section.plies > 1 && section.fastening != Fastening::Glued,
                "FcE2 is that of the solid stack, as 15.3 has it. Slip between the plies amplifies a flatwise moment more.",
            );
        }
        if self.carries(BendingWeak) {
            engine.flatwise().note_flat_use(&mut notes);
        }
        let bends = self.carries(Bending) || self.carries(BendingWeak);
        notes.assume_if(
            self.carries(Tension) && net_area.is_none() && !notched,
            "Tension is on the whole section. Give net_area if it has holes.",
        );
        notes.assume_if(
            notched && (self.carries(Tension) || self.carries(Compression)),
            "The net area is that left by the notch, or net_area if it is less. For holes at the notch, deduct both in net_area.",
        );
        notes.assume_if(
            bends && net_area.is_some(),
            "Bending is on the whole section: net_area is for axial force.",
        );
        notes.assume_if(
            self.carries(Tension) && self.carries(BendingWeak),
            "With tension, the flatwise moment adds its fb2/Fb2' to both equations of 3.9.1.",
        );
        let plies = self.member().plies;
        notes.assume_if(bends && plies > 1, "The plies are joined so as to share the load equally.");
        notes
    }

    fn note_bearing_and_bracing(&self, notes: &mut Notes) {
        notes.warn_if(
            self.bearing_length_needed().is_some_and(|length| over(length.to_inches(), 1.5)),
            "The bearing length needed is over 1.5 in, and bearing is not checked. Specify bearing_length.",
        );
        notes.warn_if(
            self.get(Bearing).is_some()
                && self
                    .adjusted
                    .conditions
                    .bearing_length
                    .is_some_and(|length| over(length.to_inches(), 24.0)),
            "The bearing_length is over 2 ft. It is the length of contact at one support, along the grain.",
        );
        for edge in self.checks().filter_map(|check| check.unbraced_edge()) {
            let key = if edge == "top" { "unbraced_length" } else { "unbraced_length_bottom" };
            notes.warn(format!("The {edge} edge is in compression and fails by lateral buckling. If it is braced, specify {key}."));
        }
    }

    fn note_forces(&self, forces: &Forces, assumed: Assumed, notes: &mut Notes) {
        let engine = self.adjusted.engine();
        engine.note_duration(notes);
        notes.assume_if(engine.conditions.method == Method::Lrfd, "The forces are factored.");
        notes.assume("The forces are one combination, and hold the member's own weight. A lighter, longer-lasting one may govern.");
        notes.assume_if(
            assumed.beam,
            "No unbraced_length was given, so the compression edge is unbraced over the span.",
        );
        if self.carries(Bending) {
            engine.note_beam(notes);
        }
        let across = [Bending, BendingWeak, Shear, Bearing].into_iter().any(|state| forces.gives(state));
        notes.skip_if(
            across && !forces.gives(Bending) && !forces.gives(BendingWeak),
            "bending: no moment was given.",
        );
        notes.skip_if(across && self.get(Shear).is_none(), "shear: none was given.");
        notes.skip_if(across && !forces.gives(Bearing), "bearing: no reaction was given.");
        notes.skip_if(
            forces.gives(Bearing) && self.get(Bearing).is_none(),
            "bearing: no bearing_length was given.",
        );
        notes.skip_if(across, "deflection: it needs loads, not forces.");
        notes.skip_if(self.carries(Compression), PLATE);
        notes.assume_if(
            self.get(Bearing).is_some() && engine.conditions.bearing_end_distance.is_none(),
            "The bearing is at the end of the member, so Cb is 1.",
        );
    }
}

impl Analysis {
    fn note_loads(&self, notes: &mut Notes) {
        let (loads, beam) = (&self.loads, &self.beam);
        notes.assume(match (loads.asce7, beam.has(Snow)) {
            (Asce7::Edition2016, false) => "Service loads, combined by ASCE 7-16.",
            (Asce7::Edition2016, true) => {
                "Service loads, combined by ASCE 7-16. For snow at the strength level of 7-22, give asce7."
            }
            (Asce7::Edition2022, false) => "Service loads, combined by ASCE 7-22.",
            (Asce7::Edition2022, true) => {
                "Combined by ASCE 7-22: snow is at strength level, and 0.7S for deflection."
            }
        });
        notes.assume_if(
            [Wind, WindUplift, Seismic].into_iter().any(|load| beam.has(load)),
            "Wind and seismic loads are at strength level.",
        );
        notes.assume(match (beam.own_weight.is_some(), beam.is_post()) {
            (true, _) => "The member's own weight is added to the dead load.",
            (false, true) => "With no span, the member's own weight is not added.",
            (false, false) => "The member's own weight is not added: it must be in the dead load.",
        });
        notes.assume_if(
            beam.has(Live)
                && loads.live_kind.is_none()
                && (self.conditions.method == Method::Lrfd || loads.creep > Some(1.0)),
            "The live load is from occupancy, not storage.",
        );
        notes.warn_if(
            !loads.items.iter().any(|(load, _)| *load == Dead),
            "No dead load was given. Give dead for whatever the member holds up.",
        );
        notes.warn_if(
            loads.items.iter().all(|(_, load)| load.amount == 0.0),
            "Every load is zero, so the member carries its own weight alone.",
        );
        for &(load_type, load) in loads.items.iter().filter(|(_, load)| load.amount != 0.0) {
            let near = |reach: f64| matches!(load.form, Form::Point(x) if beam.is_near_support(x, reach));
            let transverse = matches!(load.form, Form::Point(_) | Form::Line(_) | Form::Area(_));
            // Guards and partitions take live load across them.
            let doubtful = if load_type == Live { near(0.05 * beam.length()) } else { load_type.is_weight() };
            if beam.vertical && transverse && doubtful {
                notes.warn(format!(
                    "The {load_type} load is transverse to this vertical member. Write a load on top of it like \"2kip axial\"."
                ));
            } else if near(0.0) {
                notes.warn(format!(
                    "A {load_type} point load is on a support, so it causes no bending or shear. Write a load on top of a post like \"2kip axial\"."
                ));
            }
            if !beam.vertical && load_type.is_weight() && load.amount < 0.0 {
                notes.warn(format!("A {load_type} load is negative, so it acts upward. Down is positive."));
            }
        }
        notes.assume_if(
            beam.lengths[0] > 0.0
                && loads.items.iter().any(|(_, load)| {
                    matches!(load.form, Form::Point(_) | Form::Line(Some(_)) | Form::Area(Some(_)))
                }),
            "Positions are from the tip of the left overhang, not from the support.",
        );
        notes.assume_if(
            !beam.vertical && beam.acts_across(Wind) && !beam.has(WindUplift),
            "Wind acts one way only, and positive is down. For suction, specify wind_uplift; for a stud or post, vertical.",
        );
        notes.assume_if(self.shape.notch.is_some(), "The notch is in the bottom face at both supports.");
        notes.assume_if(
            self.shape.notch.is_some() && beam.has_overhangs(),
            "At an overhang the notch is a birdsmouth, checked for the greater shear beside it and for the moment on its net section.",
        );
        notes.assume_if(
            LoadType::ALL.iter().any(|&load| beam.patterned(load) != 0),
            "Live load is tried on each set of span and overhangs; snow too, with half on the rest.",
        );
        notes.assume_if(
            beam.reverses(Wind) || beam.reverses(WindUplift),
            "Wind is tried both ways. The top edge is the outer face, and the bottom the inner.",
        );
        notes.assume_if(
            beam.vertical
                && loads.items.iter().any(|(each, load)| *each == WindUplift && load.form == Form::Axial),
            "An axial wind_uplift pulls upward, as tension.",
        );
        notes.assume_if(loads.shear_at_d && !beam.is_post(), "Shear leaves out load within d of a support: it is applied on top, and the member bears on its bottom.");
        notes.skip_if(beam.has(Seismic), "vertical seismic load.");
        if self.bent != [false; 2] {
            let [live, total] = loads.deflection_limits();
            let limited =
                |state: LimitState, given: Option<_>| given.is_none() && self.cases[state as usize].is_some();
            notes.assume_if(
                limited(LimitState::DeflectionLive, loads.deflection_live),
                "Live deflection is limited to L/360.",
            );
            notes.assume_if(
                limited(LimitState::DeflectionTotal, loads.deflection_total),
                "Total deflection is limited to L/240.",
            );
            notes.assume_if(
                self.cases[LimitState::DeflectionTotal as usize].is_some() && loads.creep.is_none(),
                "Total deflection has no allowance for creep. For 3.5.2, give creep 1.5 dry or 2 wet.",
            );
            if let Some(creep) = loads.creep.filter(|&creep| creep < 1.0 && total.is_some()) {
                let share =
                    format!("creep is {creep}, so total deflection counts only that share of the dead load");
                if self.conditions.is_wet() {
                    notes.warn(format!(
                        "{share}. The IBC allows 0.5 for dry wood only: specify 1, or 2 for 3.5.2."
                    ));
                } else if creep < 0.5 {
                    notes.warn(format!("{share}. For no creep, specify 1."));
                } else {
                    notes.assume(format!("{share}, as the IBC allows for dry wood."));
                }
            }
            notes.assume_if(
                beam.has_overhangs() && live.or(total).is_some(),
                "An overhang may deflect 2L/n, or 0.2 in if that is more. Its rise under gravity load has no limit.",
            );
            if over(self.rise, 0.4) {
                let (inches, mm) = (Figure(self.rise), Figure(self.rise * 25.4));
                notes.warn(format!("An overhang rises {inches:.2} in ({mm:.0} mm) under gravity load."));
            }
            notes.skip_if(live.is_none(), "deflection_live: it has no limit.");
            notes.skip_if(total.is_none(), "deflection_total: it has no limit.");
        }
    }

    fn note_edges(&self, reference: &Reference, notes: &mut Notes) {
        let mut conditions = self.conditions.clone();
        for (edge, bent) in self.bent.into_iter().enumerate() {
            if edge == 1 {
                self.bottom[if self.beam.is_cantilever() { 2 } else { 1 }].apply(&mut conditions);
            }
            let Ok(engine) = Engine::new(reference, &conditions) else { continue };
            if bent && engine.can_buckle_sideways() {
                notes.assume_if(
                    edge == 0 && self.assumed.beam,
                    "No unbraced_length was given, so the top edge is unbraced over each span or overhang.",
                );
                notes.assume_if(
                    edge == 1 && self.bottom_assumed,
                    "Where the bottom edge is in compression, it is unbraced over each span or overhang. If it is braced, specify unbraced_length_bottom.",
                );
                if let Some(row) = self.misfit {
                    notes.warn(format!(
                        "The loads are not those of load_case {row}, so le is that of any loading."
                    ));
                }
                notes.assume("The member is held from twisting at its supports.");
                engine.note_beam(notes);
            }
        }
    }

    fn note_supports(&self, notes: &mut Notes) {
        let beam = &self.beam;
        for (name, index) in self.supports().filter(|(_, index)| self.lifts(*index)) {
            if let Some((least, combination)) = &self.extremes[index][1] {
                let place =
                    if index == 2 { "along the member".to_owned() } else { format!("at the {name} support") };
                notes.warn(format!(
                    "Uplift of {} ({}) {place}, under {}.",
                    Units::Us.show(-least, Dimension::Force),
                    Units::Si.show(-least, Dimension::Force),
                    combination.in_full()
                ));
                notes.skip_if(true, "hold-down against uplift.");
            }
        }
        let across = self.supports().any(|(_, index)| index == 0);
        let lacks_length = self.shape.bearing_length.is_none() && across && !beam.vertical;
        notes.skip_if(lacks_length, "bearing: no bearing_length was given.");
        notes.skip_if(beam.vertical && across, "bearing: the connections that hold each end sideways.");
        notes.skip_if(beam.vertical && beam.is_ever_compressed(), PLATE);
        notes.skip_if(beam.is_cantilever(), "the connection that fixes the end, and its rotation.");
        notes.assume_if(
            self.shape.bearing_length.is_some() && beam.has_overhangs(),
            "Each bearing is centered on its support, and its overhang sets Cb.",
        );
    }
}
