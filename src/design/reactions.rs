//! What a member puts into its supports.

use super::analysis::Analysis;
use super::combination::Combination;
use super::statics::solve;
use super::strength::bearing_needed;
use crate::adjust::engine::Engine;
use crate::base::units::{Force, Length, Moment};
use crate::loads::load::LoadType;
use crate::reference::Reference;

/// The force at one support, or along the member. Bearing and compression are positive.
#[derive(Clone, Debug)]
pub struct Reaction {
    pub(crate) support: &'static str,
    pub(crate) by_load: Vec<Share>,
    pub(crate) greatest: (f64, Combination),
    pub(crate) least: (f64, Combination),
    uplift: bool,
    bearing_length_needed: Option<Length>,
}

/// The reaction to one type of load, with no factor.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Share {
    pub load: LoadType,
    /// With the load everywhere; then the least and the greatest over its patterns.
    pub force: f64,
    pub range: [f64; 2],
    pub moment: Option<f64>,
}

impl Reaction {
    /// `left`, `right`, `fixed` or `axial`.
    pub fn support(&self) -> &'static str {
        self.support
    }

    fn share(&self, load_type: LoadType) -> Option<&Share> {
        self.by_load.iter().find(|share| share.load == load_type)
    }

    /// The reaction to one type of load as it was given, with no factor and no pattern.
    pub fn force(&self, load_type: LoadType) -> Force {
        Force::pounds(self.share(load_type).map_or(0.0, |share| share.force))
    }

    /// The least and the greatest reaction to one type of load over its patterns, with no factor.
    pub fn range(&self, load_type: LoadType) -> [Force; 2] {
        self.share(load_type).map_or([0.0; 2], |share| share.range).map(Force::pounds)
    }

    /// The moment that one type of load puts on a fixed end. Hogging is negative.
    pub fn moment(&self, load_type: LoadType) -> Option<Moment> {
        self.share(load_type)?.moment.map(Moment::pound_inches)
    }

    /// The greatest reaction under any combination.
    pub fn greatest(&self) -> Force {
        Force::pounds(self.greatest.0)
    }

    /// The least reaction under any combination.
    pub fn least(&self) -> Force {
        Force::pounds(self.least.0)
    }

    /// Whether the member lifts off under some combination.
    pub fn has_uplift(&self) -> bool {
        self.uplift
    }

    /// The shortest bearing for the greatest reaction with Cb at 1, where no length was given.
    pub fn bearing_length_needed(&self) -> Option<Length> {
        self.bearing_length_needed
    }
}

impl Analysis {
    /// The name and place in `extremes` of each reaction that there is.
    pub(super) fn supports(&self) -> impl Iterator<Item = (&'static str, usize)> {
        let beam = &self.beam;
        let any = |holds: &dyn Fn(LoadType) -> bool| LoadType::ALL.iter().any(|&load| holds(load));
        let (across, along) = (any(&|load| beam.acts_across(load)), any(&|load| beam.axial(load) != 0.0));
        let fixed = beam.is_cantilever();
        let all =
            [(if fixed { "fixed" } else { "left" }, across), ("right", across && !fixed), ("axial", along)];
        all.into_iter()
            .enumerate()
            .filter(|(_, (_, present))| *present)
            .map(|(index, (name, _))| (name, index))
    }

    /// Across a stud, and along a beam, a negative reaction is no uplift.
    pub(super) fn lifts(&self, index: usize) -> bool {
        self.extremes[index][1].is_some_and(|(least, _)| least < 0.0) && self.beam.vertical == (index == 2)
    }

    pub(super) fn reactions(&self, reference: &Reference) -> Vec<Reaction> {
        let (beam, mut stations) = (&self.beam, Vec::new());
        let mut share = |load: LoadType, index: usize| {
            let mut reaction = |combination: &Combination| match beam.load(combination, &mut stations) {
                axial if index == 2 => (axial, None),
                _ => (
                    solve(&mut stations, beam.supports).reactions[index],
                    beam.is_cantilever().then(|| stations[0].m),
                ),
            };
            let (force, moment) = reaction(&Combination::only(load));
            let mut range = [force; 2];
            Combination::only(load).variants(beam, |variant| {
                let force = reaction(variant).0;
                range = [range[0].min(force), range[1].max(force)];
            });
            Share { load, force, range, moment }
        };
        let reaction = |(support, index): (&'static str, usize)| {
            let acts =
                |load: &LoadType| if index == 2 { beam.axial(*load) != 0.0 } else { beam.acts_across(*load) };
            let [greatest, least] = self.extremes[index];
            let engine = Engine::new(reference, &self.conditions)
                .ok()
                .filter(|_| index < 2 && !beam.vertical && !beam.is_cantilever());
            Some(Reaction {
                support,
                by_load: LoadType::ALL.iter().copied().filter(acts).map(|load| share(load, index)).collect(),
                greatest: greatest?,
                least: least?,
                uplift: self.lifts(index),
                bearing_length_needed: engine.and_then(|engine| bearing_needed(engine, greatest?.0)),
            })
        };
        self.supports().filter_map(reaction).collect()
    }
}
