//! The mixes of loads, supports and details that the rules do not cover.

use super::load_case;
use crate::base::error::{Result, error};
use crate::base::number::{Figure, exceeds};
use crate::conditions::service::Conditions;
use crate::factors::factor::Factor;
use crate::factors::repetitive_member::wall_stud;
use crate::family::definition::Inputs;
use crate::loads::details::{Details, NotchFace};
use crate::loads::geometry::Geometry;
use crate::loads::inputs::Loads;
use crate::loads::layout::Layout;
use crate::loads::load::LoadType;
use crate::reference::row::Use;

pub(super) fn validate(loads: &Loads, conditions: &Conditions) -> Result<()> {
    if conditions.duration.is_some() || conditions.time_effect.is_some() {
        let fault = error!(
            Conflict,
            "under loads, each combination sets its own duration. Remove this input, and specify each load under its type"
        );
        return Err(fault.at(if conditions.duration.is_some() { "duration" } else { "time_effect" }));
    }
    loads.validate()?;
    load_case::refuse_other_support(conditions.load_case, loads.support)
}

pub(super) fn refuse_uncovered(inputs: &Inputs<'_>, loads: &Loads, layout: &Layout) -> Result<()> {
    let (geometry, eccentricity) = (&layout.geometry, loads.details.eccentricity()?);
    if loads.details.is_notched() {
        refuse_other_notches(inputs, &loads.details, geometry).map_err(|fault| fault.at("notch_depth"))?;
    }
    if !layout.slope.is_level() {
        refuse_on_a_slope(layout).map_err(|fault| fault.at("roof_slope"))?;
    }
    refuse_other_bearings(loads, geometry)?;
    refuse_a_free_end(inputs.conditions, loads, layout)?;
    if layout.has_axial_load() && eccentricity.strong > 0.0 && inputs.service.flat {
        let fault = error!(
            NotApplicable,
            "edgewise bending of a member laid flat is not covered under loads. Specify forces, with moment_weak"
        );
        return Err(fault.at("eccentricity_strong"));
    } else if layout.has_axial_load() && eccentricity.weak > 0.0 {
        inputs.reference.refuse(Use::Flat, "eccentricity_weak")?;
    }
    match geometry.segments.len() {
        _ if geometry.is_cantilever() => inputs.reference.refuse(Use::Overhangs, "support"),
        0 | 1 => Ok(()),
        _ => inputs.reference.refuse(Use::Overhangs, "span"),
    }
}

fn refuse_other_notches(inputs: &Inputs<'_>, details: &Details, geometry: &Geometry) -> Result<()> {
    let (allowed, name) = (inputs.notches(), inputs.family.name);
    let end_spans = geometry.spans().take(1).chain(geometry.spans().last());
    let third = end_spans.map(|span| span.length / 3.0).fold(f64::INFINITY, f64::min);
    if details.notch_length.is_some_and(|length| exceeds(length.to_inches(), third)) {
        let fault = error!(
            OutOfRange,
            "the notch reaches the middle third of the span. Specify at most {} in",
            Figure(third)
        );
        Err(fault.at("notch_length").citing("4.4.3"))
    } else if geometry.is_post() || geometry.is_cantilever() {
        let cause = "only a notch at a simply supported end is covered, and there is no such end";
        Err(error!(NotApplicable, "{cause}. Remove notch_depth").citing("3.4.3.2"))
    } else if geometry.has_overhangs() && details.notch_face == NotchFace::Top {
        let cause = "an overhang puts the top in tension over its support, and a notch there is not covered";
        Err(error!(NotApplicable, "{cause}. Remove the notch or the overhang").citing("3.4.3.2"))
    } else if geometry.has_overhangs() && !allowed.on_any_face_or_place {
        Err(error!(
            NotApplicable,
            "{name} may be notched only at its very end. Remove the notch or the overhang"
        )
        .citing(allowed.clause))
    } else {
        Ok(())
    }
}

fn refuse_on_a_slope(layout: &Layout) -> Result<()> {
    Err(if layout.vertical {
        error!(Conflict, "a stud or post has no slope of its own. Remove roof_slope")
    } else if layout.has_axial_load() {
        error!(
            NotApplicable,
            "an axial load on a sloped member is not covered. Specify forces from your own analysis"
        )
    } else if layout.has(LoadType::Seismic) {
        error!(
            NotApplicable,
            "seismic load on a sloped member is not covered, as its direction is not known. Specify forces from your own analysis"
        )
    } else {
        return Ok(());
    })
}

/// A flagpole that is bent as a simple span would get a quarter of its moment.
fn refuse_a_free_end(conditions: &Conditions, loads: &Loads, layout: &Layout) -> Result<()> {
    let (geometry, ke) = (&layout.geometry, conditions.ke_in_plane_of_bending());
    let is_simple = geometry.segments.len() == 1 && !geometry.is_cantilever();
    // A schedule's Ke reaches its beams too, where it does nothing.
    let is_beam = !layout.vertical
        && !layout.is_ever_compressed()
        && loads.items.iter().any(|(load_type, load)| load_type.is_weight() && load.amount != 0.0);
    if !is_simple || is_beam || loads.are_all_axial() || exceeds(2.0, ke) {
        return Ok(());
    }
    let fault = error!(
        Conflict,
        "a Ke of {ke} is for an end that sways, but transverse loads on a simple span are held at both ends. \
         Specify support cantilever; or, if both ends are held, specify the longer length as column_length"
    );
    let (own, key) =
        if conditions.flat { (conditions.ke_weak, "ke_weak") } else { (conditions.ke_strong, "ke_strong") };
    Err(fault.at(if own.is_some() { key } else { "ke" }).citing("Appendix G"))
}

fn refuse_other_bearings(loads: &Loads, geometry: &Geometry) -> Result<()> {
    let (given, supports) = (loads.bearing_lengths.len(), geometry.beam.supports.len());
    if given > 0 && given != supports {
        let fault = error!(
            Conflict,
            "{given} lengths are given for {supports} supports. Specify one for all, or one for each from the left"
        );
        return Err(fault.at("bearing_length"));
    }
    loads.bearing_lengths.iter().try_for_each(|length| length.positive("bearing_length").map(drop))
}

/// The wall-stud factor of SDPWS 3.1.1.1, for a member that is said to qualify.
pub(super) fn sheathed_stud(inputs: &Inputs<'_>, layout: &Layout) -> Result<Factor> {
    let (member, key) = (&inputs.reference.member, "sheathed_stud");
    let Some(factor) = wall_stud(inputs.reference) else {
        let fault = error!(
            NotApplicable,
            "SDPWS 3.1.1.1 is for sawn studs from 2x4 to 2x12, not {}. Remove {key}", member.size
        );
        return Err(fault.at(key));
    };
    match layout.width {
        _ if !layout.vertical || inputs.service.flat => Err(error!(
            Conflict,
            "SDPWS 3.1.1.1 is for a vertical stud on edge. Specify vertical and not flat, or remove {key}"
        )
        .at(key)),
        None => {
            Err(error!(MissingInput, "required with {key}, which is for studs at most 16 in apart")
                .at("spacing"))
        }
        Some(spacing) if exceeds(spacing, 16.0) => {
            let spacing = Figure(spacing);
            Err(error!(
                OutOfRange,
                "SDPWS 3.1.1.1 is for studs at most 16 in apart, not {spacing} in. Remove {key}"
            )
            .at(key))
        }
        Some(_) => Ok(factor),
    }
}
