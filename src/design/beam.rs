//! The loads laid out along the member, by type, so that any combination is a sum.

use super::combination::Combination;
use super::statics::{Station, Supports, solve};
use crate::adjust::engine::Engine;
use crate::base::error::{Result, error};
use crate::base::number::{over, within};
use crate::base::units::{Dimension, Length, Units};
use crate::loads::inputs::{Loads, Support, nothing_to_carry};
use crate::loads::load::{Form, Load, LoadType};

const MOST_LOADS: usize = 1000;

#[derive(Clone, Debug, Default)]
pub(crate) struct Beam {
    /// In order. Empty for a post.
    nodes: Vec<Node>,
    pub supports: Supports,
    /// Of the left overhang, the span and the right overhang.
    pub lengths: [f64; 3],
    /// Compression is positive.
    axial: [f64; LoadType::COUNT],
    /// A bit for each part that a type of load stands on.
    parts: [u8; LoadType::COUNT],
    pub vertical: bool,
    /// In lb/in, where it is added.
    pub own_weight: Option<f64>,
}

#[derive(Clone, Copy, Debug, Default)]
struct Node {
    x: f64,
    /// For each type of load: the force here, and the line load from here on.
    p: [f64; LoadType::COUNT],
    w: [f64; LoadType::COUNT],
}

/// The member's own weight in lb/in, at the moisture that its service allows.
pub(super) fn own_weight(engine: Engine<'_>) -> f64 {
    let g = f64::from(engine.reference.rows().iter().map(|found| found.heaviest).max().unwrap_or(0)) / 1000.0;
    let m = if engine.service.wet { 30.0 } else { 19.0 };
    let pcf = 62.4 * g / (1.0 + 0.009 * g * m) * (1.0 + m / 100.0);
    pcf / 1728.0 * engine.reference.section.area().to_square_inches()
}

fn lengths(loads: &Loads) -> Result<[f64; 3]> {
    let mut lengths = [0.0, loads.span.map_or(Ok(0.0), |span| span.positive("span"))?, 0.0];
    for (part, key, overhang) in
        [(0, "overhang_left", loads.overhang_left), (2, "overhang_right", loads.overhang_right)]
    {
        lengths[part] = overhang
            .filter(|&length| length != Length::ZERO)
            .map_or(Ok(0.0), |length| length.positive(key))?;
        if lengths[part] > 0.0 && loads.support == Support::Cantilever {
            return Err(error!(Conflict, "a cantilever has none. Give its whole length as span").at(key));
        } else if lengths[part] > 0.0 && loads.span.is_none() {
            return Err(error!(MissingInput, "an overhang needs one. Give it").at("span"));
        }
    }
    Ok(lengths)
}

impl Beam {
    pub(super) fn new(loads: &Loads, engine: Engine<'_>, width: Option<f64>) -> Result<Self> {
        if loads.items.is_empty() {
            return Err(nothing_to_carry());
        } else if loads.items.len() > MOST_LOADS {
            return Err(error!(TooLarge, "there are over {MOST_LOADS} loads on one member. Join some"));
        }
        let mut beam = Self {
            lengths: lengths(loads)?,
            vertical: loads.vertical || loads.span.is_none(),
            ..Self::default()
        };
        if loads.span.is_some() {
            beam.place_nodes(loads, engine);
        }
        for &(load_type, load) in &loads.items {
            beam.add(load_type, load, width).map_err(|error| error.at(load_type.name()))?;
        }
        if loads.span.is_some() && loads.self_weight != Some(false) {
            let weight = *beam.own_weight.insert(own_weight(engine));
            let (amount, form) = if beam.vertical {
                (weight * beam.length(), Form::Compression)
            } else {
                (weight, Form::Line(None))
            };
            beam.add(LoadType::Dead, Load { amount, form }, None)?;
        }
        if LoadType::ALL.iter().any(|&load| beam.has(load)) { Ok(beam) } else { Err(nothing_to_carry()) }
    }

    fn place_nodes(&mut self, loads: &Loads, engine: Engine<'_>) {
        let (length, left) = (self.length(), self.lengths[0]);
        let right = if loads.support == Support::Cantilever { 0.0 } else { left + self.lengths[1] };
        let d = relief_depth(engine);
        let near_supports =
            [left - d, left + d, right - d, right + d].into_iter().filter(|_| loads.shear_at_d);
        let loaded = loads.items.iter().flat_map(|(_, load)| match load.form {
            Form::Area(Some((from, to))) | Form::Line(Some((from, to))) => [from, to],
            Form::Point(at) => [at, at],
            _ => [0.0; 2],
        });
        self.nodes.reserve(4);
        for x in [0.0, left, right, length].into_iter().chain(near_supports).chain(loaded) {
            // A load that rounding has put a hair from a support is on it.
            let at = self.index(x);
            if (0.0..=length).contains(&x) && self.nodes.get(at).is_none_or(|node| node.x - x > 1e-9) {
                self.nodes.insert(at, Node { x, ..Node::default() });
            }
        }
        self.supports = [self.index(left), self.index(right)];
    }

    fn index(&self, x: f64) -> usize {
        self.nodes.partition_point(|node| node.x < x - 1e-9)
    }

    fn add(&mut self, load_type: LoadType, load: Load, width: Option<f64>) -> Result<()> {
        let (kind, key, uplift) = (load_type as usize, load_type.name(), load_type == LoadType::WindUplift);
        let (shown, axial) =
            (|| load.show(Units::Us), matches!(load.form, Form::Axial | Form::Compression | Form::Tension));
        within(key, load.amount.abs(), 0.0, 1e12, "")?;
        if load.amount < 0.0 && (axial || uplift) {
            let fix = if axial {
                "Give its size, as axial or as tension"
            } else {
                "Give uplift as a positive amount, and downward wind as wind"
            };
            return Err(error!(OutOfRange, "{} is negative. {fix}", shown()));
        } else if load.amount == 0.0 {
            return Ok(());
        } else if uplift && load.form == Form::Axial && !self.vertical {
            let force = Units::Us.show(load.amount, Dimension::Force);
            return Err(error!(
                Ambiguous,
                "{} could pull or push on a member that is not vertical. Write \"{force} tension\" or \"{force} compression\"",
                shown()
            ));
        } else if axial {
            let pulls = load.form == Form::Tension || (uplift && load.form == Form::Axial);
            self.axial[kind] += if pulls { -load.amount } else { load.amount };
            return Ok(());
        } else if self.nodes.is_empty() {
            return Err(error!(
                MissingInput,
                "the {key} load of {} acts across the member, so it needs one. Give it",
                shown()
            )
            .at("span"));
        }
        let (length, amount) = (self.length(), if uplift { -load.amount } else { load.amount });
        let (from, to) = match load.form {
            Form::Area(Some(extent)) | Form::Line(Some(extent)) => extent,
            Form::Point(at) => (at, at),
            _ => (0.0, length),
        };
        if ![from, to].iter().all(|&x| x >= 0.0 && x - 1e-9 <= length) {
            let length = Units::Us.show(length, Dimension::Length);
            return Err(error!(
                OutOfRange,
                "{} is off the member. Positions run from 0 at its left end to {length}",
                shown()
            ));
        }
        let (first, last) = (self.index(from), self.index(to));
        let w = match load.form {
            Form::Point(_) if self.vertical && self.supports.contains(&first) => {
                let force = Units::Us.show(load.amount, Dimension::Force);
                return Err(error!(
                    Ambiguous,
                    "{} would be transverse, and go straight into a support. For a load on top of a stud or post, write \"{force} axial\"",
                    shown()
                ));
            }
            Form::Point(_) => {
                self.nodes[first].p[kind] += amount;
                self.parts[kind] |= self.parts_at(first).0;
                return Ok(());
            }
            _ if first >= last => {
                return Err(error!(InvalidValue, "{} has no length. Give its start, then its end", shown()));
            }
            Form::Area(_) => {
                let no_width = || {
                    error!(
                        MissingInput,
                        "the {key} load of {} needs the width that it acts on. Give spacing or tributary",
                        shown()
                    )
                };
                amount * width.ok_or_else(|| no_width().at("spacing"))?
            }
            _ => amount,
        };
        for index in first..last {
            self.nodes[index].w[kind] += w;
            self.parts[kind] |= self.parts_at(index).1;
        }
        Ok(())
    }

    /// The bit of the part that a force at this node is on, and of the part just to its right.
    #[inline]
    fn parts_at(&self, index: usize) -> (u8, u8) {
        let [left, right] = self.supports;
        let passed = u8::from(index >= left);
        (1 << (passed + u8::from(index > right)), 1 << (passed + u8::from(index >= right)))
    }

    pub fn length(&self) -> f64 {
        self.lengths.iter().sum()
    }

    /// The left overhang, the span and the right overhang. A cantilever is the last alone.
    pub fn parts(&self) -> [f64; 3] {
        if self.is_cantilever() { [0.0, 0.0, self.lengths[1]] } else { self.lengths }
    }

    /// Whether a point load at `x` is within `reach` of a support.
    pub(super) fn is_near_support(&self, x: f64, reach: f64) -> bool {
        self.supports
            .iter()
            .any(|&at| self.nodes.get(at).is_some_and(|node| (node.x - x).abs() <= reach + 1e-9))
    }

    pub fn is_post(&self) -> bool {
        self.nodes.is_empty()
    }

    pub fn is_cantilever(&self) -> bool {
        !self.is_post() && self.supports[0] == self.supports[1]
    }

    pub fn has_overhangs(&self) -> bool {
        self.lengths[0] + self.lengths[2] > 0.0
    }

    pub fn has(&self, load: LoadType) -> bool {
        self.acts_across(load) || self.axial(load) != 0.0
    }

    pub fn acts_across(&self, load: LoadType) -> bool {
        self.parts[load as usize] != 0
    }

    pub fn axial(&self, load: LoadType) -> f64 {
        self.axial[load as usize]
    }

    pub fn is_ever_compressed(&self) -> bool {
        self.axial.iter().any(|&force| force > 0.0) || self.axial(LoadType::Seismic) != 0.0
    }

    /// The parts over which a load is patterned.
    pub(super) fn patterned(&self, load: LoadType) -> u8 {
        let moves = matches!(load, LoadType::Live | LoadType::RoofLive | LoadType::Snow);
        if moves && self.has_overhangs() { self.parts[load as usize] } else { 0 }
    }

    pub(super) fn reverses(&self, load: LoadType) -> bool {
        let wind = matches!(load, LoadType::Wind | LoadType::WindUplift);
        load == LoadType::Seismic || (wind && self.vertical && self.acts_across(load))
    }

    /// Puts a combination's loads in `stations`, and gives its axial compression.
    #[inline]
    pub fn load(&self, combination: &Combination, stations: &mut Vec<Station>) -> f64 {
        stations.clear();
        stations.extend(self.nodes.iter().map(|node| Station::at(node.x)));
        let (mut axial, mut gross) = (0.0, 0.0);
        for term in combination.terms() {
            let (kind, turned) = (term.load as usize, combination.reversed && self.reverses(term.load));
            let factor = if turned { -term.factor() } else { term.factor() };
            let along =
                self.axial[kind] * if term.load == LoadType::Seismic { factor } else { term.factor() };
            (axial, gross) = (axial + along, gross + along.abs());
            let left_on = if term.load == LoadType::Snow { 0.5 } else { 0.0 };
            let share = |part: u8| if term.off & part == 0 { factor } else { factor * left_on };
            for (index, (station, node)) in stations.iter_mut().zip(&self.nodes).enumerate() {
                let (at, after) = self.parts_at(index);
                station.p += share(at) * node.p[kind];
                station.w += share(after) * node.w[kind];
            }
        }
        if axial.abs() > gross * 1e-12 { axial } else { 0.0 }
    }

    /// The greatest shear with the relief of 3.4.3.1, which is for load that presses the member onto a support.
    pub(super) fn relieved_shear(&self, stations: &mut [Station], reactions: [f64; 2], d: f64) -> f64 {
        let bearing = [0, 1]
            .map(|side| if reactions[side] > 0.0 { stations[self.supports[side]].x } else { f64::INFINITY });
        let away = |x: f64| bearing.iter().map(|support| (x - support).abs()).fold(f64::INFINITY, f64::min);
        for index in 0..stations.len() {
            let middle = stations.get(index + 1).map_or(f64::MAX, |next| (stations[index].x + next.x) / 2.0);
            let here = &mut stations[index];
            if here.w > 0.0 && over(d, away(middle)) {
                here.w = 0.0;
            }
            if here.p > 0.0 {
                here.p *= (away(here.x) / d).min(1.0);
            }
        }
        solve(stations, self.supports).shear.value.abs()
    }
}

/// The depth within which load goes straight to a support.
pub(super) fn relief_depth(engine: Engine<'_>) -> f64 {
    let section = &engine.reference.section;
    if engine.service.flat { section.flat_depth() } else { section.d }
}
