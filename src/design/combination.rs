//! The load combinations of ASCE 7, with transient loads left out, patterned and reversed.

use std::fmt;

use super::beam::Beam;
use crate::base::names::join;
use crate::conditions::service::Method;
use crate::factors::load_duration::LoadDuration;
use crate::loads::inputs::{Asce7, LiveKind, Loads};
use crate::loads::load::LoadType::{
    self, Dead as D, Live as L, RoofLive, Seismic as E, Snow, Wind as W, WindUplift,
};

/// Roof live load or snow, each in turn.
const Q: LoadType = RoofLive;

/// λ in tenths, then each load with its factor in thousandths.
type Rule = (u8, &'static [(LoadType, u32)]);

const ASD: &[Rule] = &[
    (0, &[(D, 1000)]),
    (0, &[(D, 1000), (L, 1000)]),
    (0, &[(D, 1000), (Q, 1000)]),
    (0, &[(D, 1000), (L, 750), (Q, 750)]),
    (0, &[(D, 1000), (W, 600)]),
    (0, &[(D, 600), (W, 600)]),
    (0, &[(D, 1000), (L, 750), (W, 450), (Q, 750)]),
    (0, &[(D, 1000), (E, 700)]),
    (0, &[(D, 600), (E, 700)]),
    (0, &[(D, 1000), (E, 525), (L, 750), (Snow, 750)]),
];

const LRFD: &[Rule] = &[
    (6, &[(D, 1400)]),
    (8, &[(D, 1200), (L, 1600), (Q, 500)]),
    (8, &[(D, 1200), (Q, 1600), (L, 1000)]),
    (8, &[(D, 1200), (Q, 1600), (W, 500)]),
    (10, &[(D, 1200), (W, 1000), (L, 1000), (Q, 500)]),
    (10, &[(D, 900), (W, 1000)]),
    (10, &[(D, 1200), (E, 1000), (L, 1000), (Snow, 200)]),
    (10, &[(D, 900), (E, 1000)]),
];

/// Service loads for deflection. The total adds dead load to each but the last.
const SERVICE: &[Rule] =
    &[(0, &[(L, 1000)]), (0, &[(Q, 1000)]), (0, &[(L, 750), (Q, 750)]), (0, &[(W, 600)])];

/// A load in a combination.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Term {
    pub load: LoadType,
    thousandths: u32,
    /// A bit for each part of the member where it is not in full: none for live load, half for snow.
    pub off: u8,
}

impl Term {
    pub fn factor(&self) -> f64 {
        f64::from(self.thousandths) / 1000.0
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Combination {
    terms: [Option<Term>; 4],
    /// In tenths. Zero outside LRFD.
    lambda: u8,
    /// Its wind or seismic load acts against the way that it was given.
    pub reversed: bool,
}

impl Combination {
    pub fn only(load: LoadType) -> Self {
        Self {
            terms: [Some(Term { load, thousandths: 1000, off: 0 }), None, None, None],
            lambda: 0,
            reversed: false,
        }
    }

    #[inline]
    pub fn terms(&self) -> impl Iterator<Item = &Term> + Clone {
        self.terms.iter().flatten()
    }

    fn transients(&self) -> impl Iterator<Item = &Term> {
        self.terms().filter(|term| term.load != D)
    }

    /// A bit for each type of load in it.
    #[inline]
    fn present(&self) -> u8 {
        self.terms.iter().fold(0, |bits, term| bits | term.map_or(0, |term| 1 << term.load as u8))
    }

    fn thousandths(&self, load: LoadType) -> u32 {
        self.terms().find(|term| term.load == load).map_or(0, |term| term.thousandths)
    }

    /// That of the shortest-lasting load present.
    #[inline]
    pub fn duration(&self) -> LoadDuration {
        self.terms().map(|term| term.load.duration()).max().unwrap_or(LoadDuration::Permanent)
    }

    #[inline]
    pub fn time_effect(&self) -> Option<f64> {
        (self.lambda > 0).then(|| f64::from(self.lambda) / 10.0)
    }

    /// The same for every combination that has the same strength, and under 6.
    #[inline]
    pub(super) fn slot(&self) -> usize {
        if self.lambda > 0 { usize::from(self.lambda - 6) } else { self.duration() as usize }
    }

    /// Whether it need not be run, as it lies between dead load alone and `other`, and is no weaker. That
    /// holds only for `linear` checks: with axial force, a ratio can peak between the two.
    fn is_covered_by(&self, other: &Self, linear: bool) -> bool {
        let alike = |term: &Term| self.thousandths(term.load) == term.thousandths;
        let lone = |term: &Term| {
            term.load != D
                && self.transients().count() == 1
                && (1..term.thousandths).contains(&self.thousandths(term.load))
        };
        other.lambda <= self.lambda
            && self.present() == other.present()
            && other.terms().all(|term| alike(term) || (linear && lone(term)))
    }

    /// Visits each direction and each pattern.
    #[inline]
    pub(super) fn variants(&self, beam: &Beam, mut visit: impl FnMut(&Self)) {
        let choices = self.terms.map(|term| term.map_or(0, |term| beam.patterned(term.load)));
        let reverses = self.terms().any(|term| beam.reverses(term.load));
        let every = u32::from_le_bytes(choices);
        let mut off = 0_u32;
        loop {
            let (mut variant, mut stands) = (*self, true);
            for ((term, off), all) in variant.terms.iter_mut().flatten().zip(off.to_le_bytes()).zip(choices) {
                term.off = off;
                // With none of it left, it is the combination that leaves it out.
                stands &= off == 0 || off != all || term.load == Snow || beam.axial(term.load) != 0.0;
            }
            if stands {
                visit(&variant);
                if reverses {
                    visit(&Self { reversed: true, ..variant });
                }
            }
            // The next subset of `every`.
            off = off.wrapping_sub(every) & every;
            if off == 0 {
                return;
            }
        }
    }

    /// Where the loads stand and which way they act, if not everywhere and as given.
    pub fn pattern(&self) -> Option<String> {
        let mut said = Vec::new();
        for term in self.terms() {
            let parts = ["left overhang", "span", "right overhang"].into_iter().enumerate();
            let parts = parts.filter(|(part, _)| term.off & (1 << part) != 0).map(|(_, name)| name);
            match term.load {
                Snow if term.off != 0 => said.push(format!("half S on the {}", join(parts, "and"))),
                load if term.off != 0 => {
                    said.push(format!("no {} on the {}", load.symbol(), join(parts, "or")))
                }
                WindUplift => said.push(if self.reversed { "uplift reversed" } else { "uplift" }.to_owned()),
                W | E if self.reversed => said.push(format!("{} reversed", term.load.symbol())),
                _ => {}
            }
        }
        (!said.is_empty()).then(|| said.join("; "))
    }

    /// With its pattern.
    pub fn in_full(&self) -> String {
        self.pattern().map_or(self.to_string(), |pattern| format!("{self} ({pattern})"))
    }
}

impl fmt::Display for Combination {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, term) in self.terms().enumerate() {
            f.write_str(if index > 0 { " + " } else { "" })?;
            if term.thousandths != 1000 {
                write!(f, "{}", term.factor())?;
            }
            f.write_str(term.load.symbol())?;
        }
        Ok(())
    }
}

/// ASCE 7-22 gives snow at strength level.
fn snow_in_7_22(thousandths: u32, (lambda, terms): &Rule) -> u32 {
    match (lambda, thousandths) {
        (0, _) if terms.iter().any(|term| term.0 == E) => 100,
        (0, _) => thousandths * 7 / 10,
        (_, 1600) => 1000,
        (_, 500) => 300,
        _ => 150,
    }
}

/// Each rule with each choice of Q and W, and each set of its transient loads that are present.
fn expand(rules: &[Rule], loads: &Loads, beam: &Beam) -> Vec<Combination> {
    let (mut all, mut found) = (Vec::<Combination>::with_capacity(16), Vec::with_capacity(16));
    let linear = LoadType::ALL.iter().all(|&load| beam.axial(load) == 0.0);
    for (index, rule @ (lambda, terms)) in rules.iter().enumerate() {
        let stored = loads.live_kind == Some(LiveKind::Storage) && terms.get(1) == Some(&(L, 1600));
        found.clear();
        found.push(Combination {
            terms: [None; 4],
            lambda: if stored { 7 } else { *lambda },
            reversed: false,
        });
        for &(load, thousandths) in *terms {
            let options: &[LoadType] = match load {
                Q => &[RoofLive, Snow],
                W => &[W, WindUplift],
                _ => std::slice::from_ref(&load),
            };
            let before = found.len();
            for &load in options.iter().filter(|&&load| beam.has(load)) {
                let newer = load == Snow && loads.asce7 == Asce7::Edition2022;
                let thousandths = if newer { snow_in_7_22(thousandths, rule) } else { thousandths };
                for at in 0..before {
                    let mut next = found[at];
                    next.terms[next.terms().count()] = Some(Term { load, thousandths, off: 0 });
                    if load == D { found[at] = next } else { found.push(next) }
                }
            }
        }
        // Dead load alone is weakest in the first rule.
        let stands = |each: &Combination| {
            if index == 0 { each.terms().count() > 0 } else { each.transients().count() > 0 }
        };
        for combination in found.iter().copied().filter(stands) {
            if !all.iter().any(|other| combination.is_covered_by(other, linear)) {
                all.retain(|other| !other.is_covered_by(&combination, linear));
                all.push(combination);
            }
        }
    }
    all
}

pub(super) fn for_strength(method: Method, loads: &Loads, beam: &Beam) -> Vec<Combination> {
    expand(if method == Method::Lrfd { LRFD } else { ASD }, loads, beam)
}

/// Those for live deflection, then those for total deflection.
pub(super) fn for_deflection(loads: &Loads, beam: &Beam) -> [Vec<Combination>; 2] {
    let live = expand(SERVICE, loads, beam);
    let creep = (loads.creep.unwrap_or(1.0) * 1000.0).ceil() as u32;
    let with_dead = |transient: &Combination| {
        let dead = beam.has(D).then_some(Term { load: D, thousandths: creep, off: 0 });
        let mut terms = dead.into_iter().chain(transient.terms().map(|&term| match term.load {
            // A creep under 1 discounts dead load, and is no reason to discount stored goods.
            L if loads.live_kind == Some(LiveKind::Storage) => {
                Term { thousandths: (term.thousandths * creep.max(1000)).div_ceil(1000), ..term }
            }
            _ => term,
        }));
        Combination { terms: std::array::from_fn(|_| terms.next()), ..*transient }
    };
    let alone = Combination { terms: [None; 4], lambda: 0, reversed: false };
    let lasting = live.iter().filter(|each| each.duration() != LoadDuration::WIND);
    let total = [&alone].into_iter().chain(lasting).map(with_dead).collect();
    [live, total]
}
