//! The loads laid out along the member and solved once for each type, so that any combination is a sum.

use std::ops::RangeInclusive;

use super::geometry::Geometry;
use super::inputs::{Loads, nothing_to_carry};
use super::load::{Form, Load, LoadType};
use super::placement::{Placed, Placement};
use super::slope::RoofSlope;
use crate::base::error::{Result, error};
use crate::statics::beam::{Beam, StationLoad};
use crate::statics::response::Response;

const MOST_LOADS: usize = 1000;

/// What the loads need to know of the member that carries them.
pub(crate) struct Carrier {
    /// In lb/in.
    pub self_weight: f64,
    /// The depth within which load goes straight to a support.
    pub depth: f64,
    /// Whether its E leaves out shear deflection.
    pub has_true_e: bool,
    /// What area loads act on.
    pub width: Option<f64>,
}

/// A loading and the beam's response to it.
#[derive(Clone, Debug)]
pub(crate) struct Solved {
    pub loads: Vec<StationLoad>,
    /// The stations that may have any load.
    pub(super) loaded: RangeInclusive<usize>,
    pub response: Response,
}

impl Solved {
    fn new(beam: &Beam, loads: Vec<StationLoad>, loaded: RangeInclusive<usize>) -> Self {
        Self { response: beam.solve(&loads), loads, loaded }
    }
}

/// The loads of one type.
#[derive(Clone, Debug)]
pub(crate) struct Applied {
    pub load: LoadType,
    /// Compression is positive.
    pub axial: f64,
    pub transverse: Option<Solved>,
    /// Where the type is patterned: its part on each segment that has any.
    pub(super) by_segment: Vec<Option<Solved>>,
}

#[derive(Clone, Debug)]
pub(crate) struct Layout {
    pub geometry: Geometry,
    /// The types that are present.
    pub applied: Vec<Applied>,
    /// The sum of the transverse loads by their size, which sets what is rounding noise.
    pub(super) gross: f64,
    pub vertical: bool,
    pub slope: RoofSlope,
    pub width: Option<f64>,
    /// In lb/in, where it is added.
    pub self_weight: Option<f64>,
    /// The d of 3.4.3.1 on plan, where shear is relieved.
    pub relief: Option<f64>,
}

fn find_midspan(loads: &mut Loads, geometry: &Geometry) -> Result<()> {
    for (load_type, load) in loads.items.iter_mut().filter(|(_, load)| load.at_midspan && !geometry.is_post())
    {
        let fault = || {
            error!(Ambiguous, "midspan needs a member with one span. Specify the position from the left end")
        };
        let (Form::Point(x) | Form::Couple(x)) = &mut load.form else { continue };
        *x = geometry.midspan().ok_or_else(|| fault().at(load_type.name()))?;
    }
    Ok(())
}

impl Layout {
    /// Gives each of `loads` at midspan its position.
    pub fn new(loads: &mut Loads, carrier: &Carrier) -> Result<Self> {
        if loads.items.is_empty() {
            return Err(nothing_to_carry());
        } else if loads.items.len() > MOST_LOADS {
            return Err(error!(TooLarge, "there are over {MOST_LOADS} loads on one member. Join some"));
        }
        let mut geometry = Geometry::new(loads)?;
        find_midspan(loads, &geometry)?;
        let (has_span, slope) = (!geometry.is_post(), loads.roof_slope);
        let relief = (loads.shear_at_d && has_span).then_some(carrier.depth * slope.cos());
        if carrier.has_true_e {
            // EI/GA with G = E/16 and A = 5bd/6. On a slope, deflection is later divided by cos²θ.
            geometry.beam.shear_flexibility = 1.6 * (carrier.depth * slope.cos()).powi(2);
        }
        if has_span {
            let near = |d: f64| geometry.support_positions().flat_map(|x| [x - d, x + d]).collect();
            let near_supports: Vec<f64> = relief.map_or(Vec::new(), near);
            let loaded =
                loads.items.iter().filter_map(|(_, load)| load.extent()).flat_map(|(from, to)| [from, to]);
            geometry.place_stations(near_supports.into_iter().chain(loaded));
        }
        let self_weight = (has_span && loads.self_weight != Some(false)).then_some(carrier.self_weight);
        let (vertical, width) = (loads.vertical || !has_span, carrier.width);
        let mut layout =
            Self { geometry, applied: Vec::new(), gross: 0.0, vertical, slope, width, self_weight, relief };
        let placed = layout.place(loads)?;
        layout.gross = placed.iter().map(|placed| placed.gross(&layout.geometry)).sum();
        layout.applied = placed.into_iter().map(|placed| layout.solve(placed)).collect();
        if layout.applied.is_empty() { Err(nothing_to_carry()) } else { Ok(layout) }
    }

    fn place(&self, loads: &Loads) -> Result<Vec<Placed>> {
        let placement = Placement {
            geometry: &self.geometry,
            vertical: self.vertical,
            slope: self.slope,
            width: self.width,
        };
        let self_weight = self.self_weight.map(|weight| match self.vertical {
            true => Load::new(weight * self.geometry.length(), Form::Compression),
            false => Load::new(weight, Form::Line(None)),
        });
        let mut all = Vec::with_capacity(4);
        for &load_type in LoadType::ALL {
            let mut placed = Placed { load: load_type, axial: 0.0, transverse: Vec::new() };
            let given = loads.items.iter().filter(|(each, _)| *each == load_type).map(|&(_, load)| load);
            for load in given.chain(self_weight.filter(|_| load_type == LoadType::Dead)) {
                placement.add(&mut placed, load).map_err(|error| error.at(load_type.name()))?;
            }
            if placed.axial != 0.0 || !placed.transverse.is_empty() {
                all.push(placed);
            }
        }
        Ok(all)
    }

    fn solve(&self, Placed { load, axial, transverse }: Placed) -> Applied {
        let Geometry { segments, beam } = &self.geometry;
        let is_patterned =
            load.share_when_unloaded().is_some() && segments.len() > 1 && !transverse.is_empty();
        let parts = (0..segments.len()).filter(|_| is_patterned);
        let by_segment = parts.map(|segment| self.part_on(segment, &transverse)).collect();
        let transverse = transverse.len().checked_sub(1).map(|last| Solved::new(beam, transverse, 0..=last));
        Applied { load, axial, transverse, by_segment }
    }

    /// The loads that stand on one segment, if any do.
    fn part_on(&self, segment: usize, loads: &[StationLoad]) -> Option<Solved> {
        let (pieces, mut part) =
            (&self.geometry.segments[segment].pieces, vec![StationLoad::default(); loads.len()]);
        for station in pieces.start..=pieces.end {
            let (from, to) = (loads[station], &mut part[station]);
            if self.geometry.segment_of(station) == segment {
                (to.force, to.couple) = (from.force, from.couple);
            }
            if station < pieces.end {
                (to.start, to.end) = (from.start, from.end);
            }
        }
        let is_loaded = part.iter().any(|load| *load != StationLoad::default());
        is_loaded.then(|| Solved::new(&self.geometry.beam, part, pieces.start..=pieces.end))
    }

    pub fn get(&self, load: LoadType) -> Option<&Applied> {
        self.applied.iter().find(|applied| applied.load == load)
    }

    pub fn has(&self, load: LoadType) -> bool {
        self.get(load).is_some()
    }

    pub fn is_transverse(&self, load: LoadType) -> bool {
        self.get(load).is_some_and(|applied| applied.transverse.is_some())
    }

    pub fn has_transverse_load(&self) -> bool {
        self.applied.iter().any(|applied| applied.transverse.is_some())
    }

    pub fn has_transverse_wind(&self) -> bool {
        self.applied.iter().any(|applied| applied.load.is_wind() && applied.transverse.is_some())
    }

    pub fn has_axial_load(&self) -> bool {
        self.applied.iter().any(|applied| applied.axial != 0.0)
    }

    pub fn is_ever_compressed(&self) -> bool {
        self.applied
            .iter()
            .any(|each| each.axial > 0.0 || (each.load == LoadType::Seismic && each.axial != 0.0))
    }

    pub fn is_patterned(&self) -> bool {
        self.applied.iter().any(|applied| !applied.by_segment.is_empty())
    }

    /// Seismic load acts both ways, and so does wind on a stud or post.
    pub fn reverses(&self, load: LoadType) -> bool {
        load == LoadType::Seismic || (load.is_wind() && self.vertical && self.is_transverse(load))
    }
}
