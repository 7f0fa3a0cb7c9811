//! Sawn lumber: NDS chapter 4.

use super::common;
use super::definition::{DryService, Family, Inputs, Notches};
use crate::base::error::{Result, error};
use crate::base::notes::Notes;
use crate::base::number::{dec, exceeds};
use crate::base::trace::Trace;
use crate::factors::column_stability::ColumnMaterial;
use crate::factors::factor::Factor;
use crate::factors::factor::Symbol::{self, *};
use crate::factors::flat_use::{flat_use, is_beam_and_stringer};
use crate::factors::incising::incising;
use crate::factors::{buckling_stiffness, size, wet_service};
use crate::reference::per_value::PerValue;
use crate::reference::row::DesignValue::{self, Fb};

#[rustfmt::skip]
pub(super) static SAWN: Family = Family {
    name: "sawn lumber",
    table: "4.3.1",
    applies: PerValue {
        fb:      &[CD, CM, Ct, CL, CF, Cfu, Ci, Cr,             Cfrt, KF, Phi, Lambda],
        ft:      &[CD, CM, Ct,     CF,      Ci,                 Cfrt, KF, Phi, Lambda],
        fv:      &[CD, CM, Ct,              Ci,                 Cfrt, KF, Phi, Lambda],
        fc_perp: &[    CM, Ct,              Ci,             Cb, Cfrt, KF, Phi],
        fc:      &[CD, CM, Ct,     CF,      Ci,     CP,         Cfrt, KF, Phi, Lambda],
        e:       &[    CM, Ct,         Cfu, Ci,                 Cfrt],
        emin:    &[    CM, Ct,         Cfu, Ci,         CT,     Cfrt, KF, Phi],
    },
    column: ColumnMaterial::Sawn,
    dry: DryService {
        is_wet: |percent| exceeds(percent, 19.0),
        assumption: "Dry service: moisture content at most 19%.",
        clause: "4.1.4",
    },
    notches: Notches { clause: "4.4.3", share_of_depth: 0.25, at_most: f64::INFINITY, on_any_face_or_place: true },
    factor,
    validate,
    note,
    note_unsettled: |_, _| {},
    require: |_, _| Ok(()),
    note_check: |_, _, _| {},
};

fn factor(symbol: Symbol, value: DesignValue, inputs: &Inputs<'_>, trace: &mut Trace) -> Option<Factor> {
    let Inputs { reference, conditions, service, .. } = *inputs;
    Some(match symbol {
        CM => {
            let stated_cf = conditions.stated(value, CF).map(|cf| cf.value);
            wet_service::with_size_factor(reference, value, service.wet, stated_cf)
        }
        CF => size::calculate(reference, value, service.flat, trace),
        Cfu if value == Fb || is_beam_and_stringer(reference) => flat_use(reference, value, service.flat),
        Ci => incising(reference.member.size, value, conditions.incised),
        CT => match conditions.truss_chord.zip(conditions.column_lengths().strong) {
            Some((chord, length)) => buckling_stiffness::calculate(
                reference,
                chord,
                conditions.buckling_coefficients().strong * length,
                trace,
            ),
            None => Factor::one(CT, "not a sheathed truss chord"),
        },
        _ => return common::factor(symbol, value, inputs, trace),
    })
}

fn validate(inputs: &Inputs<'_>) -> Result<()> {
    let fault = match inputs.conditions {
        conditions if conditions.truss_chord.is_none() => return Ok(()),
        conditions if inputs.service.wet || conditions.flat => {
            error!(NotApplicable, "CT is for a dry chord on edge. Remove truss_chord")
        }
        conditions if !conditions.is_column() => {
            error!(
                MissingInput,
                "CT needs the chord's length. Specify column_length_strong and column_length_weak"
            )
        }
        _ => return buckling_stiffness::refuse_other_sizes(inputs.reference),
    };
    Err(fault.at("truss_chord").citing("4.4.2"))
}

fn note(inputs: &Inputs<'_>, notes: &mut Notes) {
    let (conditions, member) = (inputs.conditions, &inputs.reference.member);
    let usually_incised = conditions.is_treated() || inputs.service.wet;
    notes.assume_if(
        !conditions.incised && usually_incised,
        "Not incised, though treated Douglas Fir and Hem-Fir usually are.",
    );
    notes.assume_if(!conditions.incised && !usually_incised, "Not incised or treated.");
    notes.warn_if(
        conditions.incised && member.size.is_timber(),
        (
            "Ci is 1 for this incised timber: 4.3.8 covers dimension lumber only.",
            "Allow for the incisions yourself.",
        ),
    );
    common::note_repetitive(inputs, notes);
    notes.assume_if(
        conditions.repetitive != Some(true) && member.plies >= 3 && !member.size.is_timber(),
        ("Plies alone do not qualify for Cr.", "If the plies share the load, specify repetitive."),
    );
    notes.assume_if(
        inputs.factor(Fb, CF, &mut Trace::off()).is_some_and(|cf| cf.value == dec!(0.99) && !cf.overridden),
        "CF on Fb is both of Table 4B's factors: 1.1 for 4 in thick and 0.9 for over 12 in wide.",
    );
    notes.assume_if(
        conditions.truss_chord.is_some(),
        "CT needs plywood sheathing at least 3/8 in thick, nailed to the chord's narrow face (4.4.2).",
    );
}
