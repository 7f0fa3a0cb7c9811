//! Notes on the loads of a check, and on its deflection.

use crate::base::notes::{Note, Notes};
use crate::base::units::{Dimension, Units};
use crate::checks::limit_state::LimitState::{DeflectionLive, DeflectionTotal};
use crate::conditions::service::Method;
use crate::design::analysis::model::Model;
use crate::design::analysis::run::Analysis;
use crate::design::checked::Checked;
use crate::loads::geometry::SegmentKind;
use crate::loads::inputs::Asce7;
use crate::loads::load::LoadType::{Dead, Live, Seismic, Snow, Wind, WindUplift};
use crate::loads::load::{Form, Load, Taper};

impl Checked {
    pub(super) fn note_analysis(&self, analysis: &Analysis, notes: &mut Notes) {
        analysis.note_load_levels(notes);
        analysis.note_doubtful_loads(notes);
        analysis.note_placement(notes);
        analysis.note_wind(notes);
        analysis.note_framing(notes);
        if !analysis.compressed_edges.is_empty() && analysis.model.layout.has_transverse_load() {
            self.note_deflection(&analysis.model, notes);
        }
        if self.can_buckle_laterally() {
            analysis.note_edges(self.adjusted().inputs(), notes);
        }
        analysis.note_supports(notes);
    }

    fn note_deflection(&self, model: &Model, notes: &mut Notes) {
        let loads = &model.loads;
        let (live, total) = (loads.live_limit(), loads.total_limit());
        let (has_live, has_total) = (self.get(DeflectionLive).is_some(), self.get(DeflectionTotal).is_some());
        notes.assume_if(has_live && loads.deflection_live.is_none(), "Live deflection is limited to L/360.");
        notes.assume_if(
            has_total && loads.deflection_total.is_none(),
            "Total deflection is limited to L/240.",
        );
        notes.assume_if(
            has_total && loads.creep.is_none(),
            ("Total deflection has no allowance for creep.", "For 3.5.2, specify creep 1.5 dry or 2 wet."),
        );
        if let Some(creep) = loads.creep.filter(|&creep| creep < 1.0 && total.is_set()) {
            let share = format!(
                "The creep factor is {creep}, so total deflection counts only that share of the dead load"
            );
            if self.adjusted().inputs().service.wet {
                notes.warn((
                    format!("{share}. The IBC allows 0.5 for dry wood only."),
                    "For creep, specify 1, or 2 for 3.5.2.",
                ));
            } else if creep < 0.5 {
                notes.warn((format!("{share}."), "For no creep, specify 1."));
            } else {
                notes.assume(format!("{share}, as the IBC allows for dry wood."));
            }
        }
        notes.assume_if(
                model.layout.geometry.has_overhangs() && live.n.or(total.n).is_some(),
                "An overhang may deflect 2L/n, or 0.2 in if that is more. Its rise under gravity load has no limit.",
            );
        notes.skip_if(!live.is_set(), ("live deflection: no limit is set.", "Specify deflection_live."));
        notes.skip_if(!total.is_set(), ("total deflection: no limit is set.", "Specify deflection_total."));
    }
}

impl Analysis {
    fn note_load_levels(&self, notes: &mut Notes) {
        let Model { loads, layout, conditions, .. } = &self.model;
        let geometry = &layout.geometry;
        notes.assume(match (loads.asce7, layout.has(Snow)) {
            (Asce7::Edition2016, false) => Note::from("Service loads, combined by ASCE 7-16."),
            (Asce7::Edition2016, true) => (
                "Service loads, combined by ASCE 7-16.",
                "For snow at the strength level of 7-22, specify asce7.",
            )
                .into(),
            (Asce7::Edition2022, false) => "Service loads, combined by ASCE 7-22.".into(),
            (Asce7::Edition2022, true) => {
                "Combined by ASCE 7-22: snow is at strength level, and 0.7S for deflection.".into()
            }
        });
        notes.assume_if(
            [Wind, WindUplift, Seismic].into_iter().any(|load| layout.has(load)),
            "Wind and seismic loads are at strength level.",
        );
        notes.assume(match (layout.self_weight.is_some(), geometry.is_post()) {
            (true, _) => "Self-weight is added to the dead load.",
            (false, true) => "With no span, self-weight is not added.",
            (false, false) => "Self-weight is not added: the dead load must include it.",
        });
        notes.assume_if(
            layout.has(Live)
                && loads.live_kind.is_none()
                && (conditions.method == Method::Lrfd || loads.creep > Some(1.0)),
            "The live load is from occupancy, not storage.",
        );
        notes.warn_if(
            !loads.items.iter().any(|(load, _)| *load == Dead),
            ("No dead load was given.", "Specify dead for all that the member supports."),
        );
        notes.warn_if(
            loads.items.iter().all(|(_, load)| load.amount == 0.0),
            "Every load is zero, so the member carries self-weight alone.",
        );
    }

    fn note_doubtful_loads(&self, notes: &mut Notes) {
        let Model { loads, layout, .. } = &self.model;
        let geometry = &layout.geometry;
        for &(load_type, load) in loads.items.iter().filter(|(_, load)| load.amount != 0.0) {
            let near = |reach: f64| matches!(load.form, Form::Point(x) if geometry.is_near_support(x, reach));
            let transverse = matches!(load.form, Form::Point(_) | Form::Line(_) | Form::Area(_));
            // Guards and partitions take live load across them.
            let doubtful =
                if load_type == Live { near(0.05 * geometry.length()) } else { load_type.is_weight() };
            if layout.vertical && transverse && doubtful {
                notes.warn((
                    format!("The {} load is transverse to this vertical member.", load_type.in_words()),
                    "Write a load on top of it like \"2kip axial\".",
                ));
            } else if near(0.0) {
                notes.warn((
                    format!(
                        "A {} point load is on a support, so it causes no bending or shear.",
                        load_type.in_words()
                    ),
                    "Write a load on top of a post like \"2kip axial\".",
                ));
            }
            if !layout.vertical && load_type.is_weight() && load.is_negative() {
                notes.warn(format!(
                    "A {} load is negative, so it acts upward. Down is positive.",
                    load_type.in_words()
                ));
            }
        }
    }

    fn note_placement(&self, notes: &mut Notes) {
        let Model { loads, layout, shape, .. } = &self.model;
        let geometry = &layout.geometry;
        let any = |is: fn(&Load) -> bool| loads.items.iter().any(|(_, load)| is(load));
        notes.assume_if(
            geometry.has(SegmentKind::LeftOverhang)
                && any(|load| load.extent().is_some() && !load.at_midspan),
            "Positions are from the tip of the left overhang, not from the support.",
        );
        notes.assume_if(
            geometry.is_continuous() && any(|load| load.extent().is_some()),
            "Positions are from the left end of the whole member, not from the start of a span.",
        );
        notes.assume_if(
            geometry.segments.len() > 1
                && any(|load| load.taper != Taper::UNIFORM && load.extent().is_none()),
            "A varying load with no position runs from one end of the whole member to the other.",
        );
        notes.assume_if(
            any(|load| matches!(load.form, Form::Couple(_))),
            "An applied moment is positive clockwise.",
        );
        if let Some(width) = layout.width.filter(|_| any(|load| load.along_wall)) {
            let width = Units::show_both(width, Dimension::Length);
            notes.assume(format!("The member takes the axial load on {width} of wall."));
        }
        if shape.dn.is_some() {
            let supports =
                if geometry.is_continuous() { "the two outer supports only" } else { "both supports" };
            notes.assume(format!("The notch is in the {} face at {supports}.", shape.notch_face));
        }
        notes.assume_if(
            shape.dn.is_some() && geometry.has_overhangs(),
            "At an overhang the notch is a birdsmouth, checked for the greater shear beside it and for the moment on its net section.",
        );
        notes.assume_if(
            layout.is_patterned(),
            "Live load is tried on each set of spans and overhangs; snow too, with half on the rest.",
        );
        notes.assume_if(loads.shear_at_d && !geometry.is_post(), "Shear neglects load within d of a support: the load is applied on top, and the member bears on its bottom.");
        notes.skip_if(
            !layout.vertical && any(|load| matches!(load.form, Form::Point(_)) && load.amount != 0.0),
            "crushing under each point load, or its connection.",
        );
        notes.skip_if(layout.has(Seismic), "vertical seismic load.");
    }

    fn note_wind(&self, notes: &mut Notes) {
        let Model { loads, layout, .. } = &self.model;
        let axial = |load| layout.get(load).map_or(0.0, |applied| applied.axial);
        notes.assume_if(
            !layout.vertical && layout.is_transverse(Wind) && !layout.has(WindUplift),
            (
                "Wind acts one way only, and positive is down.",
                "For suction, specify wind_uplift; for a stud or post, vertical.",
            ),
        );
        notes.assume_if(
            layout.reverses(Wind) || layout.reverses(WindUplift),
            "Transverse wind is tried both ways. The top edge is the outer face, and the bottom the inner.",
        );
        notes.assume_if(
            layout.vertical
                && loads.items.iter().any(|(each, load)| *each == WindUplift && load.form == Form::Axial),
            "Axial wind uplift pulls upward, as tension.",
        );
        notes.warn_if(
            layout.is_transverse(Wind) && layout.has(WindUplift) && !layout.is_transverse(WindUplift),
            (
                "Wind and wind uplift are separate cases, so the axial uplift never acts with the transverse wind.",
                "For both at once, write wind like \"25psf + 900lb tension\".",
            ),
        );
        notes.warn_if(
            layout.is_transverse(WindUplift) && axial(Wind) != 0.0 && axial(WindUplift) == 0.0,
            (
                "Wind and wind uplift are separate cases, so the axial wind never acts with the uplift.",
                "For both at once, write wind_uplift like \"25psf + 900lb compression\".",
            ),
        );
        notes.assume_if(
            axial(Wind) > 0.0,
            ("Axial wind is compression only.", "If it reverses, check it as tension too."),
        );
        notes.warn_if(
            axial(Wind) < 0.0,
            ("Axial wind is tension only.", "If it reverses, check it as compression too."),
        );
    }
}
