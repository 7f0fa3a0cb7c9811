//! The member as it is analyzed: its loads, its section and its bracing.

use super::{coverage, load_case};
use crate::base::error::Result;
use crate::base::number::float;
use crate::base::units::Length;
use crate::checks::section::Shape;
use crate::conditions::bracing::Restraint;
use crate::conditions::column::PerAxis;
use crate::conditions::service::Conditions;
use crate::design::bracing::{Assumed, Edge, Edges, Exposure, along};
use crate::design::fire::Remains;
use crate::factors::beam_stability::LoadCase;
use crate::family::definition::Inputs;
use crate::loads::combination::Combination;
use crate::loads::inputs::{Loads, Support};
use crate::loads::layout::{Carrier, Layout};

#[derive(Clone, Debug)]
pub(crate) struct Model {
    pub loads: Loads,
    pub layout: Layout,
    pub shape: Shape,
    pub eccentricity: PerAxis<f64>,
    /// With every length, and no duration.
    pub conditions: Conditions,
    /// For each segment.
    pub edges: Vec<Edges>,
    pub assumed: Assumed,
    /// The row of Table 3.3.3 that was stated, and that the member does not fit.
    pub misfit: Option<LoadCase>,
    /// Whether Fb' depends on the sign of the moment and on the length in CV.
    pub fb_varies: bool,
    /// The factor of a sheathed stud.
    wall_stud: Option<f64>,
    pub remains: Option<Remains>,
}

impl Model {
    pub(super) fn new(inputs: Inputs<'_>, loads: &Loads) -> Result<Self> {
        let (given, section, mut loads) = (inputs.conditions, inputs.reference.section, loads.clone());
        let carrier = Carrier {
            self_weight: inputs.self_weight(),
            depth: if given.flat { section.flat_depth() } else { section.d },
            has_true_e: inputs.has_true_e(),
            width: loads.width(given.spacing)?,
        };
        let layout = Layout::new(&mut loads, &carrier)?;
        let mut shape = Shape::new(&inputs, &loads.details, loads.net_area)?;
        shape.notch_length = shape.notch_length.map(|length| length / layout.slope.cos());
        coverage::refuse_uncovered(&inputs, &loads, &layout)?;
        let wall_stud = loads.sheathed_stud.then(|| coverage::sheathed_stud(&inputs, &layout)).transpose()?;

        let conditions = Conditions {
            // Three plies share load among themselves, however wide a floor they carry.
            spacing: given.spacing.or(loads.tributary.filter(|_| section.plies < 3)),
            load_case: load_case::row(&layout, given.restraint())?,
            bearing_length: loads.bearing_lengths.first().copied().or(given.bearing_length),
            bearing_end_distance: None,
            notched: shape.dn.is_some(),
            ..given.clone()
        };
        let mut model = Self {
            eccentricity: loads.details.eccentricity()?,
            edges: Vec::new(),
            assumed: Assumed::default(),
            misfit: given.load_case.filter(|_| given.load_case != conditions.load_case),
            fb_varies: inputs.fb_varies(),
            wall_stud: wall_stud.map(|factor| float(factor.value)),
            remains: Remains::of(&inputs, &shape, &loads.details)?,
            loads,
            layout,
            shape,
            conditions,
        };
        model.brace(inputs)?;
        Ok(model)
    }

    /// Gives each edge, and the column, the lengths that the user left out.
    fn brace(&mut self, inputs: Inputs<'_>) -> Result<()> {
        let (layout, geometry, flat) = (&self.layout, &self.layout.geometry, self.conditions.flat);
        let top = Inputs { conditions: &self.conditions, ..inputs };
        let edges = |segment| {
            Edges::new(&top, self.loads.unbraced_length_bottom, segment, geometry).along(layout.slope)
        };
        self.edges = geometry.segments.iter().map(edges).collect();
        let tips = |eccentricity: PerAxis<f64>, can_buckle| {
            layout.has_axial_load() && eccentricity.strong > 0.0 && can_buckle
        };
        let tips = tips(self.eccentricity, inputs.can_buckle_laterally())
            || self.remains.is_some_and(|left| tips(left.eccentricity, left.can_buckle_laterally(inputs)));
        let bends = layout.has_transverse_load();
        let exposure = Exposure {
            bends: PerAxis { strong: bends && !flat, weak: bends && flat },
            needs_beam_bracing: bends || tips,
            compressed: layout.is_ever_compressed(),
            is_eccentric_column: !bends && layout.is_ever_compressed(),
            span: geometry.longest_span(),
            has_overhangs: geometry.has_overhangs(),
            is_cantilever: self.loads.support == Support::Cantilever,
        };
        self.assumed = exposure.complete(&mut self.conditions)?;
        let whole = (!geometry.is_post()).then(|| Length::inches(geometry.length() / layout.slope.cos()));
        self.conditions.volume_length = whole.or(exposure.length(&self.conditions));
        self.conditions.set_restraint(along(self.conditions.restraint(), layout.slope));
        Ok(())
    }

    /// The same member after a fire, if any of it is left. No load is neglected near its supports.
    pub(super) fn in_fire(&self) -> Option<Self> {
        let remains @ Remains { shape, eccentricity } = self.remains?;
        let mut model =
            Self { shape, eccentricity, conditions: remains.conditions(&self.conditions), ..self.clone() };
        model.layout.relief = None;
        Some(model)
    }

    /// The factor of a sheathed stud, where a combination qualifies for it.
    pub fn wall_stud(&self, combination: &Combination) -> Option<f64> {
        self.wall_stud.filter(|_| combination.has_transverse_wind(&self.layout))
    }

    /// How an edge is braced within a segment. With no moment there is no segment.
    pub fn restraint(&self, segment: Option<usize>, edge: Edge) -> Restraint {
        segment.map_or(self.conditions.restraint(), |segment| self.edges[segment].of(edge))
    }

    /// The edges of the first span, or of the cantilever.
    pub fn typical_edges(&self) -> Option<&Edges> {
        let segments = self.layout.geometry.segments.iter();
        self.edges.iter().zip(segments).find(|(_, segment)| !segment.is_overhang()).map(|(edges, _)| edges)
    }
}
