//! Putting each load that the user gave on the member.

use super::geometry::Geometry;
use super::load::{Form, Load, LoadType};
use crate::base::error::{Result, error};
use crate::base::number::within;
use crate::base::units::{Dimension, Units};
use crate::statics::beam::StationLoad;

/// The loads of one type.
#[derive(Clone, Debug)]
pub(super) struct Placed {
    pub load: LoadType,
    /// Compression is positive.
    pub axial: f64,
    /// For each station, or empty where nothing is transverse.
    pub transverse: Vec<StationLoad>,
}

pub(super) struct Placement<'a> {
    pub geometry: &'a Geometry,
    pub vertical: bool,
    /// What area loads act on.
    pub width: Option<f64>,
}

fn shown(load: Load) -> String {
    load.show(Units::Us)
}

impl Placement<'_> {
    pub fn add(&self, placed: &mut Placed, load: Load) -> Result<()> {
        let uplift = placed.load == LoadType::WindUplift;
        let axial = matches!(load.form, Form::Axial | Form::Compression | Form::Tension);
        within(placed.load.name(), load.amount.abs(), 0.0, 1e12, "")?;
        if load.amount < 0.0 && (axial || uplift) {
            let fix = match axial {
                true => "Specify a positive amount, as axial or as tension",
                false => "Specify uplift as a positive amount, and downward wind as wind",
            };
            Err(error!(OutOfRange, "{} is negative. {fix}", shown(load)))
        } else if load.amount == 0.0 {
            Ok(())
        } else if axial {
            self.axial(placed.load, load).map(|force| placed.axial += force)
        } else {
            self.transverse(placed, load, if uplift { -load.amount } else { load.amount })
        }
    }

    fn axial(&self, load_type: LoadType, load: Load) -> Result<f64> {
        match (load.form, load_type) {
            (Form::Axial, LoadType::WindUplift) if !self.vertical => {
                let force = Units::Us.show(load.amount, Dimension::Force);
                Err(error!(
                    Ambiguous,
                    "{} could pull or push on a member that is not vertical. Write \"{force} tension\" or \"{force} compression\"",
                    shown(load)
                ))
            }
            (Form::Tension, _) | (Form::Axial, LoadType::WindUplift) => Ok(-load.amount),
            _ => Ok(load.amount),
        }
    }

    /// `amount` is positive downward.
    fn transverse(&self, placed: &mut Placed, load: Load, amount: f64) -> Result<()> {
        let (geometry, name) = (self.geometry, placed.load.name());
        if geometry.is_post() {
            let fault =
                error!(MissingInput, "required, because the {name} load of {} is transverse", shown(load));
            return Err(fault.at("span"));
        }
        let (from, to) = load.extent().unwrap_or((0.0, geometry.length()));
        if !geometry.is_on_member(from) || !geometry.is_on_member(to) {
            let length = Units::Us.show(geometry.length(), Dimension::Length);
            return Err(error!(
                OutOfRange,
                "{} is off the member. Positions run from 0 at its left end to {length}",
                shown(load)
            ));
        }
        let (first, last) = (geometry.station(from), geometry.station(to));
        placed.transverse.resize(geometry.beam.stations.len(), StationLoad::default());
        let w = match load.form {
            Form::Point(at) if self.vertical && geometry.is_near_support(at, 0.0) => {
                let force = Units::Us.show(load.amount, Dimension::Force);
                return Err(error!(
                    Ambiguous,
                    "{} would be transverse, and go straight into a support. For a load on top of a stud or post, write \"{force} axial\"",
                    shown(load)
                ));
            }
            Form::Point(_) => {
                placed.transverse[first].force += amount;
                return Ok(());
            }
            _ if first >= last => {
                return Err(error!(
                    InvalidValue,
                    "{} has no length. Specify the start, then the end",
                    shown(load)
                ));
            }
            Form::Area(_) => {
                let fault = || {
                    error!(
                        MissingInput,
                        "the {name} load of {} needs a tributary width. Specify spacing or tributary",
                        shown(load)
                    )
                };
                amount * self.width.ok_or_else(|| fault().at("spacing"))?
            }
            _ => amount,
        };
        for station in &mut placed.transverse[first..last] {
            (station.start, station.end) = (station.start + w, station.end + w);
        }
        Ok(())
    }
}
