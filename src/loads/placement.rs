//! Putting each load that the user gave on the member.

use super::geometry::Geometry;
use super::load::{Form, Load, LoadType};
use super::slope::RoofSlope;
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

impl Placed {
    /// About as large as its whole transverse force, with nothing canceling.
    pub fn gross(&self, geometry: &Geometry) -> f64 {
        let pieces = geometry.beam.stations.windows(2).map(|ends| ends[1] - ends[0]).chain([0.0]);
        let size = |(at, piece): (&StationLoad, f64)| {
            at.force.abs() + at.couple.abs() / geometry.length() + at.start.abs().max(at.end.abs()) * piece
        };
        self.transverse.iter().zip(pieces).map(size).sum()
    }
}

pub(super) struct Placement<'a> {
    pub geometry: &'a Geometry,
    pub vertical: bool,
    pub slope: RoofSlope,
    /// What area loads act on.
    pub width: Option<f64>,
}

fn shown(load: Load) -> String {
    load.show(Units::Us)
}

impl Placement<'_> {
    pub fn add(&self, placed: &mut Placed, load: Load) -> Result<()> {
        let uplift = placed.load == LoadType::WindUplift;
        let axial = load.is_axial();
        within(placed.load.name(), load.amount.abs(), 0.0, 1e12, "")?;
        if load.is_negative() && (axial || uplift) {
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
            self.transverse(placed, load)
        }
    }

    /// What a load's amount is to be multiplied by, for the width that it acts on.
    fn width(&self, load_type: LoadType, load: Load) -> Result<f64> {
        let fault = || {
            let cause = if load.along_wall { "is for each foot of wall" } else { "needs a tributary width" };
            error!(
                MissingInput,
                "the {load_type} load of {} {cause}. Specify spacing or tributary",
                shown(load)
            )
        };
        if load.needs_width() { self.width.ok_or_else(|| fault().at("spacing")) } else { Ok(1.0) }
    }

    fn axial(&self, load_type: LoadType, load: Load) -> Result<f64> {
        let force = load.amount * self.width(load_type, load)?;
        match (load.form, load_type) {
            (Form::Axial, LoadType::WindUplift) if !self.vertical => {
                let force = Units::Us.show(force, Dimension::Force);
                Err(error!(
                    Ambiguous,
                    "{} could pull or push on a member that is not vertical. Write \"{force} tension\" or \"{force} compression\"",
                    shown(load)
                ))
            }
            (Form::Tension, _) | (Form::Axial, LoadType::WindUplift) => Ok(-force),
            _ => Ok(force),
        }
    }

    fn transverse(&self, placed: &mut Placed, load: Load) -> Result<()> {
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
        let (first, last, stations) = (geometry.station(from), geometry.station(to), &geometry.beam.stations);
        let on_plan =
            load.amount * self.width(placed.load, load)? * self.slope.to_plan(placed.load, load.form);
        let downward = if placed.load == LoadType::WindUplift { -on_plan } else { on_plan };
        placed.transverse.resize(stations.len(), StationLoad::default());
        match load.form {
            Form::Point(at) if self.vertical && geometry.is_near_support(at, 0.0) => {
                let force = Units::Us.show(load.amount, Dimension::Force);
                return Err(error!(
                    Ambiguous,
                    "{} would be transverse, and go straight into a support. For a load on top of a stud or post, write \"{force} axial\"",
                    shown(load)
                ));
            }
            Form::Couple(_) if geometry.is_cantilever() && first == 0 => {
                return Err(error!(
                    Ambiguous,
                    "{} is at the fixed end, so it would not bend the member. The free end is the right one",
                    shown(load)
                ));
            }
            Form::Point(_) => placed.transverse[first].force += downward,
            Form::Couple(_) => placed.transverse[first].couple += on_plan,
            _ if first >= last => {
                return Err(error!(
                    InvalidValue,
                    "{} has no length. Specify the start, then the end",
                    shown(load)
                ));
            }
            _ => {
                let height = |x: f64| {
                    downward * load.taper.at((x - stations[first]) / (stations[last] - stations[first]))
                };
                for (at, ends) in placed.transverse[first..last].iter_mut().zip(stations[first..].windows(2))
                {
                    (at.start, at.end) = (at.start + height(ends[0]), at.end + height(ends[1]));
                }
            }
        }
        Ok(())
    }
}
