//! The combinations to run: each rule with the loads that are present, and with transient loads left out.

use std::fmt;

use super::asce7::{self, Rule};
use super::inputs::{LiveKind, Loads};
use super::layout::Layout;
use super::load::LoadType::{self, Dead, Live};
use crate::conditions::service::Method;
use crate::factors::load_duration::LoadDuration;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct FactoredLoad {
    pub factor: f64,
    pub load: LoadType,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Combination {
    factors: [f64; 4],
    loads: [LoadType; 4],
    count: u8,
    /// λ, in LRFD.
    pub time_effect: Option<f64>,
    /// Its wind or seismic load acts against the way that it was given.
    pub reversed: bool,
}

impl Combination {
    const EMPTY: Self =
        Self { factors: [0.0; 4], loads: [Dead; 4], count: 0, time_effect: None, reversed: false };

    pub fn only(load: LoadType) -> Self {
        Self::EMPTY.with(1.0, load)
    }

    fn with(mut self, factor: f64, load: LoadType) -> Self {
        self.add(factor, load);
        self
    }

    fn add(&mut self, factor: f64, load: LoadType) {
        (self.factors[usize::from(self.count)], self.loads[usize::from(self.count)]) = (factor, load);
        self.count += 1;
    }

    pub fn terms(&self) -> impl Iterator<Item = FactoredLoad> {
        let pairs = self.factors.iter().zip(&self.loads[..usize::from(self.count)]);
        pairs.map(|(&factor, &load)| FactoredLoad { factor, load })
    }

    fn transients(&self) -> usize {
        self.terms().filter(|term| term.load != Dead).count()
    }

    /// That of the shortest-lasting load present.
    pub fn duration(&self) -> LoadDuration {
        self.terms().map(|term| term.load.duration()).max().unwrap_or(LoadDuration::Permanent)
    }

    pub fn has_transverse_wind(&self, layout: &Layout) -> bool {
        self.terms().any(|term| term.load.is_wind() && layout.is_transverse(term.load))
    }

    /// Itself, and then reversed if any of its loads acts both ways.
    pub fn directions(self, layout: &Layout) -> impl Iterator<Item = Self> + use<> {
        let reverses = self.terms().any(|term| layout.reverses(term.load));
        [self].into_iter().chain(reverses.then_some(Self { reversed: true, ..self }))
    }

    /// Whether it need not be run, as it lies between dead load alone and `other`, and is no weaker. That
    /// holds only for `linear` checks: with axial force, a ratio can peak between the two.
    fn is_covered_by(&self, other: &Self, linear: bool) -> bool {
        if self.count != other.count || other.time_effect > self.time_effect {
            return false;
        }
        let may_be_less = |own: FactoredLoad| linear && own.load != Dead && self.transients() == 1;
        self.terms().all(|own| {
            let theirs = other.terms().find(|theirs| theirs.load == own.load);
            theirs.is_some_and(|theirs| {
                own.factor == theirs.factor || (own.factor < theirs.factor && may_be_less(own))
            })
        })
    }
}

impl fmt::Display for Combination {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, term) in self.terms().enumerate() {
            f.write_str(if index > 0 { " + " } else { "" })?;
            if term.factor != 1.0 {
                write!(f, "{}", term.factor)?;
            }
            f.write_str(term.load.symbol())?;
        }
        Ok(())
    }
}

/// Puts in `found` the rule with each choice of its loads that are present, and each set of its transient loads.
fn variations(rule: &Rule, loads: &Loads, layout: &Layout, found: &mut Vec<Combination>) {
    let led_by_storage = loads.live_kind == Some(LiveKind::Storage) && rule.number.starts_with('2');
    let time_effect = rule.time_effect.map(|lambda| if led_by_storage { 0.7 } else { lambda });
    found.clear();
    found.push(Combination { time_effect, ..Combination::EMPTY });
    for choice in rule.terms {
        let before = found.len();
        for &(factor, load) in choice.iter().filter(|(_, load)| layout.has(*load)) {
            // Dead load is in every variation. A transient load is in a copy of each.
            let first = if load == Dead { 0 } else { found.len() };
            if load != Dead {
                found.extend_from_within(..before);
            }
            found[first..].iter_mut().for_each(|each| each.add(factor, load));
        }
    }
}

fn expand(rules: &[Rule], loads: &Loads, layout: &Layout) -> Vec<Combination> {
    let (mut all, mut found) = (Vec::<Combination>::with_capacity(16), Vec::with_capacity(16));
    let linear = !layout.has_axial_load();
    for (index, rule) in rules.iter().enumerate() {
        variations(rule, loads, layout, &mut found);
        // Dead load alone is weakest in the first rule.
        for combination in found.iter().filter(|each| each.transients() > 0 || (index == 0 && each.count > 0))
        {
            if !all.iter().any(|other| combination.is_covered_by(other, linear)) {
                all.retain(|other| !other.is_covered_by(combination, linear));
                all.push(*combination);
            }
        }
    }
    all
}

pub(crate) fn for_strength(method: Method, loads: &Loads, layout: &Layout) -> Vec<Combination> {
    expand(asce7::strength(loads.asce7, method), loads, layout)
}

pub(crate) fn for_live_deflection(loads: &Loads, layout: &Layout) -> Vec<Combination> {
    let mut combinations = expand(asce7::service(loads.asce7), loads, layout);
    let wind = combinations.iter_mut().filter(|each| each.duration() == LoadDuration::WIND);
    wind.for_each(|alone| alone.factors[0] = loads.wind_deflection.unwrap_or(alone.factors[0]));
    combinations
}

/// Dead load times `creep`: alone, and with each of the `live` combinations but wind.
pub(crate) fn for_total_deflection(loads: &Loads, layout: &Layout, live: &[Combination]) -> Vec<Combination> {
    let thousandths = |factor: f64| (factor * 1000.0 - 1e-9).ceil().abs() / 1000.0;
    let creep = thousandths(loads.creep.unwrap_or(1.0));
    let dead = if layout.has(Dead) { Combination::EMPTY.with(creep, Dead) } else { Combination::EMPTY };
    let add = |all: Combination, term: FactoredLoad| match term.load {
        // A creep under 1 discounts dead load, and is no reason to discount stored goods.
        Live if loads.live_kind == Some(LiveKind::Storage) => {
            all.with(thousandths(term.factor * creep.max(1.0)), Live)
        }
        load => all.with(term.factor, load),
    };
    let lasting = live.iter().filter(|each| each.duration() != LoadDuration::WIND);
    [dead].into_iter().chain(lasting.map(|each| each.terms().fold(dead, add))).collect()
}
