//! The section as the loads meet it, with what has been cut from it, and the forces on it.

use crate::base::error::{Result, error};
use crate::base::number::{Figure, exceeds, within};
use crate::base::units::Area;
use crate::conditions::column::PerAxis;
use crate::family::definition::Inputs;
use crate::loads::details::{Details, NotchFace};
use crate::member::section::Section;

/// In inches.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shape {
    pub section: Section,
    /// Across the load, and along it.
    pub b: f64,
    pub d: f64,
    /// The depth dn that a notch leaves.
    pub dn: Option<f64>,
    /// The e of 3.4.3.2: how far the notch runs past the support.
    pub notch_length: Option<f64>,
    pub notch_face: NotchFace,
    pub net_area: Option<f64>,
}

impl Shape {
    pub fn whole(section: Section, flat: bool) -> Self {
        let (b, d) = if flat { (section.d, section.stack()) } else { (section.stack(), section.d) };
        Self { section, b, d, dn: None, notch_length: None, notch_face: NotchFace::Bottom, net_area: None }
    }

    pub fn new(inputs: &Inputs<'_>, details: &Details, holes: Option<Area>) -> Result<Self> {
        let (section, flat, allowed) = (inputs.reference.section, inputs.conditions.flat, inputs.notches());
        let Self { b, d, .. } = Self::whole(section, flat);
        let notch = details
            .notch_depth
            .map(|notch| notch.checked("notch_depth"))
            .transpose()?
            .filter(|&notch| notch > 0.0);
        if notch.is_some() && flat && section.has_loose_plies() {
            return Err(error!(
                NotApplicable,
                "a notch in loose plies laid flat is not covered. Remove notch_depth"
            )
            .at("notch_depth"));
        } else if notch.is_some() && details.notch_face == NotchFace::Top && !allowed.on_any_face_or_place {
            let fault = error!(
                NotApplicable,
                "{} is covered only with a notch in the bottom face. Use sawn lumber", inputs.family.name
            );
            return Err(fault.at("notch_face").citing(allowed.clause));
        } else if let Some(notch) = notch.filter(|&notch| exceeds(notch, allowed.deepest(d))) {
            let (notch, most, d) = (Figure(notch), Figure(allowed.deepest(d)), Figure(d));
            let fault = error!(
                OutOfRange,
                "{notch} in is too deep for {} {d} in deep. Cut at most {most} in", inputs.family.name
            );
            return Err(fault.at("notch_depth").citing(allowed.clause));
        }
        let dn = notch.map(|notch| d - notch);
        let net =
            |area: Area| within("net_area", area.to_square_inches(), 0.001, b * d * (1.0 + 1e-9), " in²");
        let net_area = holes.map(net).transpose()?.into_iter().chain(dn.map(|dn| b * dn)).reduce(f64::min);
        let notch_length = details.notch_length.map(|length| length.checked("notch_length")).transpose()?;
        Ok(Self { section, b, d, dn, notch_length, notch_face: details.notch_face, net_area })
    }

    /// Whether the rule for the compression face serves an end that bears, or else one that is lifted.
    /// A bottom notch of unknown length keeps the stricter rule for the tension face.
    pub fn is_notch_in_compression(&self, bears: bool) -> bool {
        match self.notch_face {
            NotchFace::Top => bears,
            NotchFace::Bottom => !bears && self.notch_length.is_some(),
        }
    }
}

/// By their size, in lb and lb-in.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct SectionForces {
    pub moment: f64,
    pub moment_weak: f64,
    pub shear: f64,
    /// The whole reaction at a notched end, or the greater shear beside a birdsmouth.
    pub notch_shear: f64,
    pub compression: f64,
    pub tension: f64,
    /// The moment is over a notch.
    pub at_notch: bool,
    /// `notch_shear` puts the notched face in compression.
    pub notch_in_compression: bool,
    /// Of the axial force, in inches.
    pub eccentricity: PerAxis<f64>,
}

impl SectionForces {
    pub fn is_eccentric(&self) -> bool {
        self.compression + self.tension > 0.0 && self.eccentricity != PerAxis::default()
    }

    /// Whether a moment or an eccentric force bends the section about each axis.
    pub fn bends(&self) -> PerAxis<bool> {
        let axial = self.compression + self.tension;
        PerAxis {
            strong: self.moment + axial * self.eccentricity.strong > 0.0,
            weak: self.moment_weak + axial * self.eccentricity.weak > 0.0,
        }
    }
}
