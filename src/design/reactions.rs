//! What a member puts into its supports.

use super::analysis::run::Analysis;
use super::analysis::supports::{Direction, SupportForce};
use super::checked::{Basis, Checked};
use crate::base::number::float;
use crate::base::units::{Force, Length, Moment};
use crate::checks::section::Shape;
use crate::loads::combination::Combination;
use crate::loads::envelope::{Extreme, Probe};
use crate::loads::layout::Applied;
use crate::loads::load::LoadType;
use crate::statics::response::Effect;

/// The force at one support, or along the member. Bearing and compression are positive.
#[derive(Clone, Debug)]
pub struct Reaction {
    pub(crate) support: &'static str,
    position: Option<Length>,
    pub(crate) by_load: Vec<Share>,
    pub(crate) greatest: Governing,
    pub(crate) least: Governing,
    uplift: bool,
    bearing_length_needed: Option<Length>,
}

/// A reaction, with the combination and pattern that give it.
#[derive(Clone, Debug)]
pub(crate) struct Governing {
    pub force: f64,
    pub case: String,
}

/// The reaction to one type of load, with no factor.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Share {
    pub load: LoadType,
    /// With the load everywhere.
    pub force: f64,
    /// Over its patterns.
    pub min: f64,
    pub max: f64,
    pub moment: Option<f64>,
    /// Of wind on a slope, which is normal to the member. Positive pushes the support toward the high end.
    pub horizontal: Option<f64>,
}

impl Reaction {
    /// `left`, `interior`, `right`, `fixed` or `axial`.
    pub fn support(&self) -> &'static str {
        self.support
    }

    /// From the member's left end. The axial reaction has none.
    pub fn position(&self) -> Option<Length> {
        self.position
    }

    /// The horizontal part of the reaction to wind on a sloped member, with no factor. Positive pushes the
    /// support toward the member's high end.
    pub fn horizontal(&self, load_type: LoadType) -> Option<Force> {
        self.share(load_type)?.horizontal.map(Force::pounds)
    }

    pub(crate) fn is_fixed(&self) -> bool {
        self.by_load.iter().any(|share| share.moment.is_some())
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
        self.share(load_type).map_or([0.0; 2], |share| [share.min, share.max]).map(Force::pounds)
    }

    /// The moment that one type of load puts on a fixed end. Tension on top is negative.
    pub fn moment(&self, load_type: LoadType) -> Option<Moment> {
        self.share(load_type)?.moment.map(Moment::pound_inches)
    }

    /// The greatest reaction under any combination.
    pub fn greatest(&self) -> Force {
        Force::pounds(self.greatest.force)
    }

    /// The least reaction under any combination.
    pub fn least(&self) -> Force {
        Force::pounds(self.least.force)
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

impl Checked {
    /// The reactions, where the member was checked under loads.
    pub fn reactions(&self) -> Vec<Reaction> {
        let Some(analysis) = self.analysis() else { return Vec::new() };
        let governing = |extreme: &Extreme| Governing {
            force: extreme.value,
            case: extreme.case.describe(analysis.geometry()),
        };
        let reaction = |support: &SupportForce| Reaction {
            support: support.name,
            position: (support.direction != Direction::Axial).then(|| Length::inches(support.envelope.max.x)),
            by_load: analysis
                .model
                .layout
                .applied
                .iter()
                .filter_map(|applied| analysis.share(applied, support.direction))
                .collect(),
            greatest: governing(&support.envelope.max),
            least: governing(&support.envelope.min),
            uplift: support.lifts,
            bearing_length_needed: self.bearing_needed_at(analysis, support),
        };
        analysis.supports.iter().map(reaction).collect()
    }

    /// The shortest bearing that carries the greatest reaction with Cb at 1, where no length was given.
    pub fn bearing_length_needed(&self) -> Option<Length> {
        match &self.basis {
            Basis::Forces { forces, .. } => self.bearing_needed(forces.reaction?.to_pounds()),
            Basis::Loads(analysis) => {
                let needed =
                    analysis.supports.iter().filter_map(|support| self.bearing_needed_at(analysis, support));
                needed.max_by(|a, b| a.to_inches().total_cmp(&b.to_inches()))
            }
        }
    }

    fn bearing_needed_at(&self, analysis: &Analysis, support: &SupportForce) -> Option<Length> {
        let bears = support.direction != Direction::Axial
            && !analysis.model.layout.vertical
            && !analysis.geometry().is_cantilever();
        self.bearing_needed(support.envelope.max.value).filter(|_| bears)
    }

    fn bearing_needed(&self, reaction: f64) -> Option<Length> {
        let adjusted = self.adjusted();
        let b = Shape::whole(adjusted.reference.section, adjusted.conditions.flat).b;
        let length = Length::inches(reaction / (b * float(adjusted.fc_perp())));
        (adjusted.conditions.bearing_length.is_none() && reaction > 0.0 && length.to_inches().is_finite())
            .then_some(length)
    }
}

impl Analysis {
    fn share(&self, applied: &Applied, direction: Direction) -> Option<Share> {
        let (layout, load, alone) = (&self.model.layout, applied.load, Combination::only(applied.load));
        let force = match direction {
            Direction::Axial => Some(applied.axial).filter(|&force| force != 0.0)?,
            Direction::Transverse { support } => applied
                .transverse
                .as_ref()
                .map(|_| layout.read(&alone.into(), Probe::Vertical { support }))?,
        };
        let (mut min, mut max) = (force, force);
        for envelope in
            alone.directions(layout).map(|combination| self.model.reaction(combination, direction))
        {
            (min, max) = (min.min(envelope.min.value), max.max(envelope.max.value));
        }
        let is_fixed = direction != Direction::Axial && layout.geometry.is_cantilever();
        let moment = is_fixed
            .then(|| layout.read(&alone.into(), Probe::At { effect: Effect::Moment, piece: 0, t: 0.0 }));
        let horizontal = (load.is_wind() && !layout.slope.is_level()).then(|| force * layout.slope.tan());
        Some(Share { load, force, min, max, moment, horizontal })
    }
}
