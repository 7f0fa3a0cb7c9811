//! The member as it is analyzed: its loads, its section and its bracing.

use super::load_case;
use crate::base::error::{Result, error};
use crate::checks::section::Shape;
use crate::conditions::bracing::Restraint;
use crate::conditions::column::PerAxis;
use crate::conditions::service::Conditions;
use crate::design::bracing::{Assumed, Edge, Edges, Exposure};
use crate::factors::beam_stability::LoadCase;
use crate::family::definition::Inputs;
use crate::loads::inputs::{Loads, Support};
use crate::loads::layout::{Carrier, Layout};
use crate::reference::row::Use;

#[derive(Clone, Debug)]
pub(crate) struct Model {
    pub loads: Loads,
    pub layout: Layout,
    pub shape: Shape,
    /// With every length, and no duration.
    pub conditions: Conditions,
    /// For each segment.
    pub edges: Vec<Edges>,
    pub assumed: Assumed,
    /// The uniform row of Table 3.3.3 that was stated, and that the loads do not fit.
    pub misfit: Option<LoadCase>,
}

pub(super) fn validate(loads: &Loads, conditions: &Conditions) -> Result<()> {
    if conditions.duration.is_some() || conditions.time_effect.is_some() {
        let fault = error!(
            Conflict,
            "under loads, each combination sets its own duration. Remove this input, and specify each load under its type"
        );
        return Err(fault.at(if conditions.duration.is_some() { "duration" } else { "time_effect" }));
    }
    loads.validate()?;
    load_case::refuse_other_support(conditions.load_case, loads.support)
}

impl Model {
    pub(super) fn new(inputs: Inputs<'_>, loads: &Loads) -> Result<Self> {
        let (given, section) = (inputs.conditions, inputs.reference.section);
        let depth = if given.flat { section.flat_depth() } else { section.d };
        let carrier =
            Carrier { self_weight: inputs.self_weight(), depth, width: loads.width(given.spacing)? };
        let layout = Layout::new(loads, &carrier)?;
        let shape = Shape::new(section, given.flat, loads.notch_depth, loads.net_area)?;
        refuse_other_supports(&inputs, &layout, &shape)?;

        let mut conditions = Conditions { bearing_end_distance: None, ..given.clone() };
        // Three plies share load among themselves, however wide a floor they carry.
        if section.plies < 3 {
            conditions.spacing = conditions.spacing.or(loads.tributary);
        }
        conditions.load_case = load_case::row(&layout, given.restraint())?;
        let misfit = given.load_case.filter(|_| given.load_case != conditions.load_case);
        let (geometry, top) = (&layout.geometry, Inputs { conditions: &conditions, ..inputs });
        let edges = geometry
            .segments
            .iter()
            .map(|segment| Edges::new(&top, loads.unbraced_length_bottom, segment, geometry))
            .collect();
        let bends = layout.has_transverse_load();
        let exposure = Exposure {
            bends: PerAxis { strong: bends && !given.flat, weak: bends && given.flat },
            needs_beam_bracing: bends,
            compressed: layout.is_ever_compressed(),
            span: geometry.longest_span(),
            has_overhangs: geometry.has_overhangs(),
            is_cantilever: loads.support == Support::Cantilever,
        };
        let assumed = exposure.complete(&mut conditions)?;
        Ok(Self { loads: loads.clone(), layout, shape, conditions, edges, assumed, misfit })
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

fn refuse_other_supports(inputs: &Inputs<'_>, layout: &Layout, shape: &Shape) -> Result<()> {
    let geometry = &layout.geometry;
    if shape.dn.is_some() && (geometry.is_post() || geometry.is_cantilever()) {
        let fault = error!(
            NotApplicable,
            "only a notch at a simply supported end is covered, and there is no such end. Remove notch_depth"
        );
        Err(fault.at("notch_depth").citing("3.4.3.2"))
    } else if geometry.is_cantilever() {
        inputs.reference.refuse(Use::Overhangs, "support")
    } else if geometry.segments.len() > 1 {
        inputs.reference.refuse(Use::Overhangs, "span")
    } else {
        Ok(())
    }
}
