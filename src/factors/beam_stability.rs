//! CL, NDS 3.3.3, and the depth-to-breadth rule of 4.4.1.

use super::factor::{Factor, Symbol};
use super::stability::{is_braced, stability_root};
use crate::base::error::{Error, Result, error};
use crate::base::names::choices;
use crate::base::number::{Figure, exceeds, six_places, within};
use crate::base::trace::{Trace, inches, psi, ratio};
use crate::base::units::{EffectiveLength, Length, Stress};

choices! {
    /// The rows of Table 3.3.3: how a beam is loaded and where it is braced.
    #[derive(Default)]
    LoadCase {
        /// A uniform load on a simple span.
        Uniform = "uniform",
        /// A point load at midspan, with no brace there.
        CenterPoint = "center-point",
        /// A point load at midspan, braced there.
        CenterPointBraced = "center-point-braced",
        /// Two equal loads at the third points, braced at each.
        ThirdPoints = "third-points",
        /// Three equal loads at the quarter points, braced at each.
        QuarterPoints = "quarter-points",
        /// Four equal loads at the fifth points, braced at each.
        FifthPoints = "fifth-points",
        /// Five equal loads at the sixth points, braced at each.
        SixthPoints = "sixth-points",
        /// Six equal loads at the seventh points, braced at each.
        SeventhPoints = "seventh-points",
        /// Seven or more equal, evenly spaced loads, braced at each.
        EvenlySpaced = "evenly-spaced",
        /// Equal end moments.
        EndMoments = "end-moments",
        /// A uniform load on a cantilever.
        CantileverUniform = "cantilever-uniform",
        /// A point load at the tip of a cantilever.
        CantileverTip = "cantilever-tip",
        /// Any other loading.
        #[default]
        Other = "other",
    }
}

impl LoadCase {
    pub(crate) fn is_cantilever(self) -> bool {
        matches!(self, Self::CantileverUniform | Self::CantileverTip)
    }

    pub(crate) fn counts_on_braces(self) -> bool {
        !self.is_cantilever()
            && !matches!(self, Self::Uniform | Self::CenterPoint | Self::EndMoments | Self::Other)
    }
}

choices! {
    /// The lateral support that the depth-to-breadth rule asks for, from least to most.
    Bracing {
        /// None: up to d/b of 2.
        None = "none",
        /// The ends held in position: up to 4.
        Ends = "ends",
        /// The ends, and the compression edge throughout: up to 5.
        Edge = "edge",
        /// Those, and blocking or bridging at most 8 ft apart: up to 6.
        EdgeAndBlocking = "edge-and-blocking",
        /// The ends, and both edges throughout: up to 7.
        BothEdges = "both-edges",
    }
}

impl Bracing {
    /// The greatest nominal d/b that it serves.
    pub(crate) fn serves(self) -> f64 {
        match self {
            Self::None => 2.0,
            Self::Ends => 4.0,
            Self::Edge => 5.0,
            Self::EdgeAndBlocking => 6.0,
            Self::BothEdges => 7.0,
        }
    }
}

/// CL by the depth-to-breadth rule, from the nominal ratio d/b: it is 1, or the rule does not serve.
///
/// # Errors
/// If `bracing` is less than the ratio needs.
pub fn depth_to_breadth(depth_over_breadth: f64, bracing: Bracing) -> Result<Factor> {
    within("bracing", depth_over_breadth, 0.0, 1e6, "")?;
    if !exceeds(depth_over_breadth, bracing.serves()) {
        return Ok(Factor::one(Symbol::CL, "the bracing meets the depth-to-breadth rule of 4.4.1"));
    }
    let enough = Bracing::ALL.iter().find(|more| !exceeds(depth_over_breadth, more.serves()));
    let or_more = enough.map_or(String::new(), |more| format!(", or brace the member as {more}"));
    let (serves, actual) = (bracing.serves(), Figure(depth_over_breadth));
    Err(error!(
        InsufficientBracing,
        "{bracing} serves a nominal d/b up to {serves}, and this is {actual}. Specify unbraced_length{or_more}"
    )
    .at("bracing")
    .citing("4.4.1"))
}

/// The effective length le of a beam of this `depth`, from Table 3.3.3.
///
/// # Errors
/// If a length is negative or not finite.
pub fn effective_length(case: LoadCase, unbraced_length: Length, depth: Length) -> Result<EffectiveLength> {
    let (lu, d) = (unbraced_length.checked("unbraced_length")?, depth.positive("depth")?);
    Ok(EffectiveLength::new(Length::inches(le(case, lu, d, &mut Trace::off()))))
}

pub(crate) fn le(case: LoadCase, lu: f64, d: f64, trace: &mut Trace) -> f64 {
    use LoadCase::*;
    let (k, plus_3d) = match (case, exceeds(7.0 * d, lu)) {
        (Uniform | Other, true) => (2.06, false),
        (Other, false) if exceeds(lu, 14.3 * d) => (1.84, false),
        (Uniform | Other, false) => (1.63, true),
        (CenterPoint, true) => (1.80, false),
        (CenterPoint, false) => (1.37, true),
        (CantileverUniform, true) => (1.33, false),
        (CantileverUniform, false) => (0.90, true),
        (CantileverTip, true) => (1.87, false),
        (CantileverTip, false) => (1.44, true),
        (CenterPointBraced, _) => (1.11, false),
        (ThirdPoints | FifthPoints, _) => (1.68, false),
        (QuarterPoints, _) => (1.54, false),
        (SixthPoints, _) => (1.73, false),
        (SeventhPoints, _) => (1.78, false),
        (EvenlySpaced | EndMoments, _) => (1.84, false),
    };
    let (le, formula) =
        if plus_3d { (k * lu + 3.0 * d, "{=k}·{lu} + 3·{d}") } else { (k * lu, "{=k}·{lu}") };
    trace.step(inches("le", le), formula, [ratio("=k", k), inches("lu", lu), inches("d", d)]).value
}

/// The beam stability factor CL, for a beam of actual `breadth` and `depth`.
///
/// `fb_star` is Fb with every factor but Cfu and CL, and `emin` is the adjusted Emin.
///
/// ```
/// use latewood::{Length, LoadCase, Stress, factors};
///
/// let (b, d) = (Length::inches(3.5), Length::inches(15.25));
/// let le = factors::effective_length(LoadCase::CenterPoint, Length::feet(20.0), d)?;
/// let cl = factors::beam_stability(le, b, d, Stress::psi(1500.0), Stress::psi(690_000.0))?;
/// assert_eq!(cl.value().round_dp(3).to_string(), "0.876");
/// # Ok::<(), latewood::Error>(())
/// ```
///
/// # Errors
/// If the slenderness ratio RB is over 50, or an input is not positive.
pub fn beam_stability(
    le: EffectiveLength,
    breadth: Length,
    depth: Length,
    fb_star: Stress,
    emin: Stress,
) -> Result<Factor> {
    let (le, b, d) =
        (le.length().checked("effective_length")?, breadth.positive("breadth")?, depth.positive("depth")?);
    let (fb_star, emin) = (fb_star.positive("fb")?, emin.positive("emin")?);
    let beam = match le {
        _ if !exceeds(d, b) => Lateral::braced(NOT_DEEP),
        _ if is_braced(le) => Lateral::braced(BRACED),
        _ => Lateral::unbraced(Slenderness { le, b, d, limit: RB_LIMIT }, fb_star, emin, &mut Trace::off()),
    };
    beam.refusal().map_or(Ok(beam.factor), |refusal| Err(refusal.at("effective_length")))
}

pub(crate) const RB_LIMIT: f64 = 50.0;
pub(crate) const NOT_DEEP: &str = "the depth is not more than the breadth";
pub(crate) const BRACED: &str = "the compression edge is continuously braced";

/// The lengths in RB, in inches.
#[derive(Clone, Copy)]
pub(crate) struct Slenderness {
    pub le: f64,
    pub b: f64,
    pub d: f64,
    /// On RB.
    pub limit: f64,
}

/// CL, with the slenderness and the buckling stress behind it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lateral {
    pub factor: Factor,
    /// Zero where the beam cannot buckle.
    pub rb: f64,
    /// Infinite where the beam cannot buckle.
    pub fbe: f64,
}

impl Lateral {
    pub fn braced(reason: &'static str) -> Self {
        Self { factor: Factor::one(Symbol::CL, reason), rb: 0.0, fbe: f64::INFINITY }
    }

    pub fn unbraced(lengths: Slenderness, fb_star: f64, emin: f64, trace: &mut Trace) -> Self {
        let (le, b, d) = (inches("le", lengths.le), inches("b", lengths.b), inches("d", lengths.d));
        let (fb_star, emin) = (psi("Fb*", fb_star), psi("Emin'", emin));
        let rb = trace.step(ratio("RB", (le * d / (b * b)).sqrt()), "√({le}·{d}/{b}²)", [le, d, b]);
        let fbe = trace.step(psi("FbE", 1.20 * emin / (rb * rb)), "1.20·{Emin'}/{RB}²", [emin, rb]);
        let factor = if exceeds(rb.value, lengths.limit) {
            Factor::new(Symbol::CL, 0.into(), "too slender to be used: RB is over 50")
        } else {
            trace.given(fb_star);
            let a = trace.step(ratio("a", fbe / fb_star), "{FbE}/{Fb*}", [fbe, fb_star]);
            let cl = stability_root(a.value, 0.95);
            trace.step(ratio("CL", cl), "(1 + {a})/1.9 − √(((1 + {a})/1.9)² − {a}/0.95)", [a]);
            Factor::new(Symbol::CL, six_places(cl), "from the slenderness ratio RB")
        };
        Self { factor, rb: rb.value, fbe: fbe.value }
    }

    pub fn too_slender(&self) -> bool {
        self.factor.value.is_zero() && exceeds(self.rb, RB_LIMIT)
    }

    pub fn refusal(&self) -> Option<Error> {
        self.too_slender().then(|| {
            let rb = Figure(self.rb);
            error!(
                TooSlender,
                "RB is {rb:.3}, over the limit of 50. Brace the beam more closely, or use a thicker member"
            )
            .citing("3.3.3.7")
        })
    }
}
