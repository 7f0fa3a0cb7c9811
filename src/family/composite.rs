//! Structural composite lumber: NDS chapter 8.

use super::common;
use super::definition::{Family, Inputs, Notches, Outline};
use crate::base::error::{Result, error};
use crate::base::notes::Notes;
use crate::base::number::exceeds;
use crate::base::trace::Trace;
use crate::base::units::Length;
use crate::factors::column_stability::ColumnMaterial;
use crate::factors::factor::Factor;
use crate::factors::factor::Symbol::{self, *};
use crate::factors::{volume, wet_service};
use crate::member::species::Species;
use crate::reference::per_value::PerValue;
use crate::reference::product::row::TensionBasis;
use crate::reference::row::DesignValue::{self, Ft};

#[rustfmt::skip]
pub(super) static COMPOSITE: Family = Family {
    name: "structural composite lumber",
    table: "8.3.1",
    applies: PerValue {
        fb:      &[CD, Ct, CL, CV, Cr,         KF, Phi, Lambda],
        ft:      &[CD, Ct,     CV,             KF, Phi, Lambda],
        fv:      &[CD, Ct,                     KF, Phi, Lambda],
        fc_perp: &[    Ct,                 Cb, KF, Phi],
        fc:      &[CD, Ct,             CP,     KF, Phi, Lambda],
        e:       &[    Ct],
        emin:    &[    Ct,                     KF, Phi],
    },
    column: ColumnMaterial::Glulam,
    dry: common::under_16_percent("8.1.4"),
    notches: Notches { clause: "8.4.1", share_of_depth: 0.1, at_most: f64::INFINITY, on_any_face_or_place: false },
    factor,
    validate,
    note_unsettled,
    require,
    note,
    note_check,
};

fn factor(symbol: Symbol, value: DesignValue, inputs: &Inputs<'_>, trace: &mut Trace) -> Option<Factor> {
    let Inputs { reference, conditions, service, .. } = *inputs;
    Some(match symbol {
        CV if value == Ft => volume::composite_in_tension(
            inputs.composite()?,
            conditions.volume_length.map(Length::to_inches),
            trace,
        ),
        CV => volume::composite_in_bending(inputs.composite()?, &reference.section, service.flat, trace),
        _ => return common::factor(symbol, value, inputs, trace),
    })
}

fn validate(inputs: &Inputs<'_>) -> Result<()> {
    let (conditions, species) = (inputs.conditions, &inputs.reference.member.species);
    if inputs.service.wet {
        return Err(wet_service::dry_service_only(inputs.reference).at(conditions.moisture_key()));
    } else if conditions.is_treated() {
        let fault = error!(
            NotApplicable,
            "the values of {species} are for untreated wood. Use glulam or sawn lumber"
        );
        return Err(fault.at(if conditions.treated { "treated" } else { "fire_retardant" }));
    }
    common::refuse_sawn_rules(inputs)
}

/// Why Ft is not yet reduced for this member's length.
fn unreduced(inputs: &Inputs<'_>) -> Option<TensionBasis> {
    let basis = inputs.composite().filter(|_| inputs.conditions.stated(Ft, CV).is_none())?.ft_basis;
    let has_length = matches!(basis, TensionBasis::Length(_)) && inputs.conditions.volume_length.is_some();
    (inputs.reference.is_given(Ft) && !has_length).then_some(basis)
}

fn note_unsettled(inputs: &Inputs<'_>, notes: &mut Notes) {
    match unreduced(inputs) {
        Some(TensionBasis::Length(_)) => notes.assume(("Ft is not reduced for length.", "Specify span.")),
        Some(TensionBasis::Unknown) => {
            notes.warn("Ft is as tabulated: the maker's reduction for length is not known.")
        }
        _ => {}
    }
}

fn require(inputs: &Inputs<'_>, value: DesignValue) -> Result<()> {
    let grade = &inputs.reference.member.grade;
    match unreduced(inputs).filter(|_| value == Ft) {
        Some(TensionBasis::Length(_)) => {
            Err(error!(MissingInput, "required with tension, because Ft of {grade} depends on the length").at("span"))
        }
        Some(TensionBasis::Unknown) => Err(error!(
            NotTabulated,
            "the reduction of Ft for length is not known for {grade}, so tension cannot be checked. Specify the maker's \
             factor as override Ft.CV=0.85, for example"
        )
        .at("grade")),
        _ => Ok(()),
    }
}

fn note(inputs: &Inputs<'_>, notes: &mut Notes) {
    let (Some(product), section) = (inputs.composite(), &inputs.reference.section) else { return };
    notes.warn_if(
        product.edgewise_cv.is_none() && exceeds(section.d, 12.0),
        ("No depth exponent was given, so CV is (12/d)^0.2.", "Add the maker's as depth_exponent."),
    );
    notes.warn_if(
        inputs.reference.member.species == Species::LVL
            && section.plies == 1
            && section.b < 2.0
            && exceeds(section.d, 14.0),
        "Makers commonly require two or more plies over 14 in deep. Check the maker's guide.",
    );
    notes.assume_if(
        matches!(unreduced(inputs), Some(TensionBasis::AsGiven)),
        "Ft is used as given, with no reduction for length.",
    );
    common::note_repetitive(inputs, notes);
    common::note_incised(inputs, notes);
}

fn note_check(inputs: &Inputs<'_>, outline: &Outline, notes: &mut Notes) {
    let Some(product) = inputs.composite() else { return };
    notes.warn_if(
        outline.centric_compression,
        (
            "The axial load has no eccentricity. Makers' column tables place it at a sixth of the side.",
            "Specify eccentricity_strong or eccentricity_weak.",
        ),
    );
    notes.warn_if(
        outline.compressed && product.minimum_eccentricity,
        "The maker requires an eccentricity of at least t/6 + 5L²/4608 in, where t is the side that buckles and L is in feet. \
         That minimum is not applied.",
    );
    notes.assume_if(
        outline.deflects && product.true_e,
        "E is a true E, so deflection includes shear deflection, with G = E/16.",
    );
    common::note_plies(inputs, outline, notes);
}
