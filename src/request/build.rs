//! From a request to the typed inputs of the engine.

use super::key::Id;
use super::keys::Request;
use super::value::Lengths;
use crate::base::error::{Result, error};
use crate::base::units::{EffectiveLength, Length};
use crate::conditions::service::Conditions;
use crate::member::grade::Grade;
use crate::member::size::Size;
use crate::member::species::Species;
use crate::reference::materials::Materials;
use crate::reference::member::Member;

fn required<'a, T>(given: &'a Option<T>, id: Id, example: &str) -> Result<&'a T> {
    given
        .as_ref()
        .ok_or_else(|| error!(MissingInput, "required. Specify one, such as {example}").at(id.key().name()))
}

impl Request {
    pub(super) fn species(&self) -> Result<Species> {
        required(&self.named.species, Id::species, "SPF").cloned()
    }

    pub(super) fn grade(&self, materials: &Materials) -> Result<Grade> {
        match (&self.named.grade, self.named.product) {
            (None, Some(product)) => Err(materials.unknown_product(product, None)),
            (grade, _) => required(grade, Id::grade, "No.2").cloned(),
        }
    }

    pub(super) fn member(&self, materials: &Materials) -> Result<Member> {
        let (species, grade) = (self.species()?, self.grade(materials)?);
        let example = if species.product().is_some() { "3.5x11.875" } else { "2x10" };
        self.member_of(species, grade, *required(&self.named.size, Id::size, example)?, materials)
    }

    pub(super) fn member_of(
        &self,
        species: Species,
        grade: Grade,
        size: Size,
        materials: &Materials,
    ) -> Result<Member> {
        let plies = match (self.named.plies, self.plies) {
            (Some(in_size), Some(plies)) if in_size != plies => {
                return Err(error!(
                    Conflict,
                    "{plies} is specified, but the size says {in_size}. Specify only one of the two"
                )
                .at(Id::plies.key().name()));
            }
            (in_size, plies) => in_size.or(plies).unwrap_or(1),
        };
        Ok(Member {
            species,
            grade,
            size,
            plies,
            fastening: self.fastening.unwrap_or_default(),
            composite: self.composite,
            edition: self.edition.unwrap_or_default(),
            actual: (self.breadth, self.depth),
            agency: self.agency,
            specific_gravity: self.specific_gravity,
            surfaced: self.surfaced,
            materials: materials.clone(),
        })
    }

    pub(super) fn conditions(&self) -> Conditions {
        let yes = |flag: Option<bool>| flag == Some(true);
        Conditions {
            method: self.method.unwrap_or_default(),
            duration: self.duration,
            time_effect: self.time_effect,
            wet: self.wet,
            moisture_content: self.moisture_content.map(|percent| percent.0),
            temperature: self.temperature,
            incised: yes(self.incised),
            treated: yes(self.treated),
            repetitive: self.repetitive,
            spacing: self.spacing,
            flat: yes(self.flat),
            fire_retardant: self.fire_retardant.and_then(|treatment| treatment.0),
            unbraced_length: self.unbraced_length,
            unbraced_over_span: self.preset.is_some_and(|preset| preset.is_unbraced()),
            load_case: self.load_case,
            effective_length: self.effective_length.map(EffectiveLength::new),
            bracing: self.bracing,
            free_edge_in_tension: yes(self.free_edge_in_tension),
            column_length: self.column_length,
            column_length_strong: self.column_length_strong,
            column_length_weak: self.column_length_weak,
            ke: self.ke,
            ke_strong: self.ke_strong,
            ke_weak: self.ke_weak,
            during_construction: yes(self.during_construction),
            truss_chord: self.truss_chord,
            // Of several, those that give the lowest Cb and CV. An analysis takes each where it belongs.
            bearing_length: self.bearing_length.as_ref().map(Lengths::longest),
            bearing_end_distance: self.bearing_end_distance,
            volume_length: self.span.as_ref().map(Lengths::total),
            notched: self.notch_depth.is_some_and(|depth| depth > Length::ZERO),
            overrides: self.overrides.iter().flatten().copied().collect(),
            ..Conditions::new()
        }
    }
}
