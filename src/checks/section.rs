//! The section as the loads meet it, with what has been cut from it, and the forces on it.

use crate::base::error::{Result, error};
use crate::base::number::{Figure, exceeds, within};
use crate::base::units::{Area, Length};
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
    pub net_area: Option<f64>,
}

impl Shape {
    pub fn whole(section: Section, flat: bool) -> Self {
        let (b, d) = if flat { (section.d, section.stack()) } else { (section.stack(), section.d) };
        Self { section, b, d, dn: None, net_area: None }
    }

    pub fn new(section: Section, flat: bool, notch: Option<Length>, holes: Option<Area>) -> Result<Self> {
        let Self { b, d, .. } = Self::whole(section, flat);
        let notch = notch.map(|notch| notch.checked("notch_depth")).transpose()?.filter(|&notch| notch > 0.0);
        if notch.is_some() && flat && section.has_loose_plies() {
            return Err(error!(
                NotApplicable,
                "a notch in loose plies laid flat is not covered. Remove notch_depth"
            )
            .at("notch_depth"));
        } else if let Some(notch) = notch.filter(|&notch| exceeds(notch, d / 4.0)) {
            let (notch, most) = (Figure(notch), Figure(d / 4.0));
            let fault =
                error!(OutOfRange, "{notch} in is over a quarter of the depth. Cut at most {most} in");
            return Err(fault.at("notch_depth").citing("4.4.3"));
        }
        let dn = notch.map(|notch| d - notch);
        let net =
            |area: Area| within("net_area", area.to_square_inches(), 0.001, b * d * (1.0 + 1e-9), " in²");
        let net_area = holes.map(net).transpose()?.into_iter().chain(dn.map(|dn| b * dn)).reduce(f64::min);
        Ok(Self { section, b, d, dn, net_area })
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
}
