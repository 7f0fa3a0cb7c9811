//! Straight, prismatic softwood glulam: NDS chapter 5.

use super::common;
use super::definition::{Family, Inputs, Notches, Outline};
use crate::base::error::{Result, error};
use crate::base::notes::Notes;
use crate::base::trace::Trace;
use crate::base::units::Length;
use crate::factors::column_stability::ColumnMaterial;
use crate::factors::factor::Factor;
use crate::factors::factor::Symbol::{self, *};
use crate::factors::shear_reduction::shear_reduction;
use crate::factors::{flat_use, volume, wet_service};
use crate::reference::per_value::PerValue;
use crate::reference::row::DesignValue::{self, Fb};

#[rustfmt::skip]
pub(super) static GLULAM: Family = Family {
    name: "glulam",
    table: "5.3.1",
    applies: PerValue {
        fb:      &[CD, CM, Ct, CL, CV, Cfu,              Cfrt, KF, Phi, Lambda],
        ft:      &[CD, CM, Ct,                           Cfrt, KF, Phi, Lambda],
        fv:      &[CD, CM, Ct,              Cvr,         Cfrt, KF, Phi, Lambda],
        fc_perp: &[    CM, Ct,                       Cb, Cfrt, KF, Phi],
        fc:      &[CD, CM, Ct,                   CP,     Cfrt, KF, Phi, Lambda],
        e:       &[    CM, Ct,                           Cfrt],
        emin:    &[    CM, Ct,                           Cfrt, KF, Phi],
    },
    column: ColumnMaterial::Glulam,
    dry: common::under_16_percent("5.1.4"),
    notches: Notches { clause: "5.4.5", share_of_depth: 0.1, at_most: 3.0, on_any_face_or_place: false },
    factor,
    validate: common::refuse_sawn_rules,
    note_unsettled,
    require,
    note,
    note_check,
};

fn factor(symbol: Symbol, value: DesignValue, inputs: &Inputs<'_>, trace: &mut Trace) -> Option<Factor> {
    let Inputs { reference, conditions, service, .. } = *inputs;
    Some(match symbol {
        CM => wet_service::glulam(value, service.wet),
        CV if !service.flat => {
            let length = conditions.volume_length.map(Length::to_inches);
            volume::glulam(reference.product()?.layup()?, &reference.section, length, trace)
        }
        Cfu if service.flat && value == Fb => flat_use::glulam(&reference.section, trace),
        Cvr => shear_reduction(conditions.notched, inputs.is_impact()),
        _ => return common::factor(symbol, value, inputs, trace),
    })
}

fn lacks_length(inputs: &Inputs<'_>) -> bool {
    !inputs.service.flat
        && inputs.conditions.volume_length.is_none()
        && inputs.conditions.stated(Fb, CV).is_none()
}

fn note_unsettled(inputs: &Inputs<'_>, notes: &mut Notes) {
    notes.assume_if(lacks_length(inputs), ("CV is for a length of 21 ft.", "Specify span."));
    notes.assume_if(
        inputs.fb_varies() && inputs.conditions.volume_length.is_some(),
        (
            "CV takes the span as the length between points of zero moment.",
            "For a cantilever, specify twice its length as span.",
        ),
    );
}

fn require(inputs: &Inputs<'_>, value: DesignValue) -> Result<()> {
    if value == Fb && lacks_length(inputs) {
        let message = "required with a moment on glulam, because CV depends on the length between points of zero moment";
        return Err(error!(MissingInput, "{message}").at("span").citing("5.3.6"));
    }
    Ok(())
}

fn note(inputs: &Inputs<'_>, notes: &mut Notes) {
    let Some(found) = inputs.reference.product() else { return };
    notes.assume("Glulam is straight and prismatic, with no wane.");
    notes.assume_if(
        found.fb_negative != found.edgewise.fb && !inputs.service.flat,
        "The layup is unbalanced, and is installed with the face marked TOP up.",
    );
    notes.warn_if(
        inputs.conditions.repetitive == Some(true),
        ("Glulam takes no repetitive member factor.", "The input repetitive is not used."),
    );
    common::note_incised(inputs, notes);
}

fn note_check(inputs: &Inputs<'_>, outline: &Outline, notes: &mut Notes) {
    notes.assume_if(outline.deflects && !inputs.service.flat, "Camber is not subtracted from deflection.");
    common::note_plies(inputs, outline, notes);
}
