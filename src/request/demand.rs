//! From a request to its forces or its loads.

use super::key::{Id, Key};
use super::keys::Request;
use super::preset::table::SAME_SPECIES;
use super::value::Lengths;
use crate::base::error::{Result, error};
use crate::base::units::Length;
use crate::conditions::column::PerAxis;
use crate::conditions::service::{Conditions, Method};
use crate::design::demand::Demand;
use crate::factors::load_duration::LoadDuration;
use crate::loads::details::Details;
use crate::loads::forces::Forces;
use crate::loads::inputs::{LiveKind, Loads};
use crate::loads::load::{Load, LoadType};
use crate::reference::materials::Materials;

impl Request {
    fn details(&self, materials: &Materials) -> Result<Details> {
        let plate_species = self.plate_species.as_deref().map(|name| {
            if !name.trim().eq_ignore_ascii_case(SAME_SPECIES) {
                return materials.species(name);
            }
            let several =
                || error!(Ambiguous, "the candidates are of several species. Specify that of the plate");
            self.named.only_species().cloned().ok_or_else(several)
        });
        Ok(Details {
            notch_depth: self.notch_depth,
            notch_face: self.notch_face.unwrap_or_default(),
            notch_length: self.notch_length,
            eccentricity: PerAxis { strong: self.eccentricity_strong, weak: self.eccentricity_weak },
            plate_species: plate_species
                .transpose()
                .map_err(|fault| fault.instead_at(Id::plate_species.key().name()))?,
            plate_end_distance: self.plate_end_distance,
            fire_rating: self.fire_rating.unwrap_or_default(),
            fire_exposure: self.fire_exposure.unwrap_or_default(),
        })
    }

    /// Refuses what only an analysis of loads can use.
    fn refuse_with_forces(&self) -> Result<()> {
        let has_overhangs =
            self.overhang_left.into_iter().chain(self.overhang_right).any(|length| length != Length::ZERO);
        let (id, fix) = if has_overhangs {
            return Err(error!(
                Conflict,
                "overhangs are for loads. With forces, remove the overhangs and specify the unbraced lengths"
            ));
        } else if self.span.as_ref().is_some_and(Lengths::is_list) {
            (Id::span, "Specify the one length that the forces act over")
        } else if self.bearing_length.as_ref().is_some_and(Lengths::is_list) {
            (Id::bearing_length, "Specify the one length under the reaction")
        } else if self.roof_slope.is_some_and(|slope| !slope.is_level()) {
            (Id::roof_slope, "Remove roof_slope, and specify the forces and lengths along the member")
        } else if self.sheathed_stud == Some(true) {
            (Id::sheathed_stud, "Specify loads, or the factor as an override such as Cr=1.35")
        } else {
            return Ok(());
        };
        Err(error!(Conflict, "this input is for loads, not forces. {fix}").at(id.key().name()))
    }

    fn forces(&self, materials: &Materials) -> Result<Forces> {
        if self.first_force().is_some() {
            self.refuse_with_forces()?;
        }
        let Self { moment, moment_weak, shear, compression, tension, reaction, net_area, support, .. } =
            *self;
        let (span, details) = (self.span.as_ref().map(Lengths::total), self.details(materials)?);
        Ok(Forces {
            moment,
            moment_weak,
            shear,
            compression,
            tension,
            reaction,
            net_area,
            details,
            unbraced_length_bottom: self.unbraced_length_bottom,
            span,
            support,
        })
    }

    pub(super) fn load_items(&self) -> impl Iterator<Item = (LoadType, Load)> {
        let lists = [
            (LoadType::Dead, &self.dead),
            (LoadType::Live, &self.live),
            (LoadType::RoofLive, &self.roof_live),
            (LoadType::Snow, &self.snow),
            (LoadType::Wind, &self.wind),
            (LoadType::WindUplift, &self.wind_uplift),
            (LoadType::Seismic, &self.seismic),
        ];
        lists.into_iter().flat_map(|(each, list)| list.iter().flatten().map(move |&load| (each, load)))
    }

    pub(super) fn loads(&self, materials: &Materials) -> Result<Loads> {
        let listed = |lengths: Option<&Lengths>| lengths.map_or(Vec::new(), |lengths| lengths.0.clone());
        Ok(Loads {
            items: self.load_items().collect(),
            spans: listed(self.span.as_ref()),
            bearing_lengths: listed(self.bearing_length.as_ref().filter(|lengths| lengths.is_list())),
            roof_slope: self.roof_slope.unwrap_or_default(),
            overhang_left: self.overhang_left,
            overhang_right: self.overhang_right,
            support: self.support.unwrap_or_default(),
            tributary: self.tributary,
            unbraced_length_bottom: self.unbraced_length_bottom,
            vertical: self.vertical == Some(true),
            live_kind: self.live_kind,
            asce7: self.asce7.unwrap_or_default(),
            self_weight: self.self_weight,
            deflection_live: self.deflection_live,
            deflection_total: self.deflection_total,
            creep: self.creep,
            shear_at_d: self.shear_at_d == Some(true),
            sheathed_stud: self.sheathed_stud == Some(true),
            wind_deflection: self.wind_deflection,
            details: self.details(materials)?,
            net_area: self.net_area,
        })
    }

    pub(super) fn with_demand<T>(
        &self,
        materials: &Materials,
        run: impl FnOnce(&Conditions, Demand<'_>) -> Result<T>,
    ) -> Result<T> {
        match (self.first_force().map(Key::name), self.first_load().map(Key::name)) {
            (Some(force), Some(load)) => Err(error!(
                Conflict,
                "{force} is a force and {load} is a load. Specify forces from your own analysis or loads, not both"
            )
            .at(force)),
            (None, Some(_)) => run(&self.conditions(), (&self.loads(materials)?).into()),
            (_, None) => run(&self.conditions_of_one_duration(), (&self.forces(materials)?).into()),
        }
    }

    /// Where the request states the duration, and no loads do.
    pub(super) fn conditions_of_one_duration(&self) -> Conditions {
        let mut conditions = self.conditions();
        let lasting = self.duration.unwrap_or_default() == LoadDuration::LIVE;
        if lasting && self.live_kind == Some(LiveKind::Storage) && conditions.method == Method::Lrfd {
            conditions.time_effect.get_or_insert(0.7);
        }
        conditions
    }
}
