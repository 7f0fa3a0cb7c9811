//! What a section can take under one load duration, with one edge in compression.

use crate::adjust::engine::{Engine, Values};
use crate::base::error::{Result, error};
use crate::base::number::{Figure, float, over, times, within};
use crate::base::trace::Working;
use crate::base::units::{Area, Length};
use crate::member::section::{Fastening, Section};
use crate::reference::row::DesignValue::{Emin, Fb, Fc, FcPerp, Ft, Fv};

/// Adjusted values and buckling stresses, in psi. A value is zero where the member is too slender.
#[derive(Clone, Copy, Debug)]
pub(super) struct Strength {
    pub fb: f64,
    /// Fb' with no CL.
    pub fb_braced: f64,
    pub fb_weak: f64,
    pub fbe: f64,
    pub ft: f64,
    pub fv: f64,
    pub fc_perp: f64,
    pub fc: f64,
    pub fc_star: f64,
    pub fce: [f64; 2],
}

impl Strength {
    /// `flatwise` says whether there is a moment about the weak axis.
    #[inline]
    pub fn new(engine: Engine<'_>, values: &Values, flatwise: bool) -> Result<Self> {
        let fb_weak = match flatwise && !engine.service.flat {
            true => {
                let flat = engine.flatwise();
                let fb_star = flat.base(Fb);
                // A CL that the user states is for edgewise bending, unless the piece can buckle flat too.
                let lateral = flat
                    .can_buckle_sideways()
                    .then(|| flat.lateral(fb_star, flat.base(Emin), &mut Working::off()));
                float(times(
                    flat.laid(Fb, fb_star),
                    lateral.transpose()?.map_or(1.into(), |lateral| lateral.factor.value),
                ))
            }
            false => values.psi(Fb),
        };
        Ok(Self {
            fb: values.psi(Fb),
            fb_braced: float(engine.laid(Fb, values.fb_star)),
            fb_weak,
            fbe: values.lateral.fbe,
            ft: values.psi(Ft),
            fv: values.psi(Fv),
            fc_perp: values.psi(FcPerp),
            fc: values.psi(Fc),
            fc_star: float(values.fc_star),
            fce: [values.column.strong.fce, values.column.weak.fce],
        })
    }
}

/// The section as the loads meet it, with what has been cut from it. In inches.
#[derive(Clone, Copy, Debug)]
pub(super) struct Shape {
    pub section: Section,
    /// Across the load, and along it.
    pub b: f64,
    pub d: f64,
    pub notch: Option<f64>,
    pub net_area: Option<f64>,
    pub bearing_length: Option<f64>,
}

fn as_loaded(engine: Engine<'_>) -> (f64, f64) {
    let section = &engine.reference.section;
    if engine.service.flat { (section.d, section.stack()) } else { (section.stack(), section.d) }
}

impl Shape {
    #[inline]
    pub fn new(engine: Engine<'_>, notch: Option<Length>, net_area: Option<Area>) -> Result<Self> {
        let (section, (b, d)) = (engine.reference.section, as_loaded(engine));
        let notch = notch.map(|notch| notch.checked("notch_depth")).transpose()?.filter(|&notch| notch > 0.0);
        if let Some(notch) = notch {
            if engine.service.flat && section.plies > 1 && section.fastening != Fastening::Glued {
                return Err(error!(
                    NotApplicable,
                    "a notch in loose plies laid flat is not covered. Leave it out"
                )
                .at("notch_depth"));
            } else if over(notch, d / 4.0) {
                let (notch, most) = (Figure(notch), Figure(d / 4.0));
                let fault =
                    error!(OutOfRange, "{notch} in is over a quarter of the depth. Cut at most {most} in");
                return Err(fault.at("notch_depth").citing("4.4.3"));
            }
        }
        let net =
            |area: Area| within("net_area", area.to_square_inches(), 0.001, b * d * (1.0 + 1e-9), " in²");
        let bearing_length = engine.conditions.bearing_length.map(Length::to_inches);
        let at_notch = notch.map(|notch| b * (d - notch));
        let net_area = net_area.map(net).transpose()?.into_iter().chain(at_notch).reduce(f64::min);
        Ok(Self { section, b, d, notch, net_area, bearing_length })
    }
}

/// The length that carries `reaction`, where none was given and so Cb is 1.
pub(super) fn bearing_needed(engine: Engine<'_>, reaction: f64) -> Option<Length> {
    (engine.conditions.bearing_length.is_none() && reaction > 0.0)
        .then(|| Length::inches(reaction / (as_loaded(engine).0 * float(engine.base(FcPerp)))))
}
