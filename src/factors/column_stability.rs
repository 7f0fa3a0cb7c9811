//! CP, NDS 3.7.1.

use std::str::FromStr;

use super::factor::{Factor, Symbol};
use super::stability::{is_braced, stability_root};
use crate::base::error::{Error, Result, error};
use crate::base::names::choices;
use crate::base::number::{Figure, exceeds, six_places};
use crate::base::trace::{Trace, inches, psi, ratio};
use crate::base::units::{EffectiveLength, Length, Stress, number};

choices! {
    /// What a column is made of, which sets the constant c of the column curve.
    ColumnMaterial {
        /// Sawn lumber: 0.8.
        Sawn = "sawn",
        /// Round poles and piles: 0.85.
        Round = "round",
        /// Glulam and structural composite lumber: 0.9.
        Glulam = "glulam",
    }
}

choices! {
    Ends {
        FixedFixed = "fixed-fixed",
        FixedPinned = "fixed-pinned" | "pinned-fixed",
        FixedSway = "fixed-sway",
        FixedFree = "fixed-free",
        PinnedPinned = "pinned-pinned",
        PinnedSway = "pinned-sway",
    }
}

/// The buckling length coefficient Ke: a number from 0.5 to 10, or the design value for a pair of end
/// conditions (Appendix G). It parses from either: `0.8`, `fixed-pinned`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ke(pub(crate) f64);

impl Ke {
    /// Both ends fixed: 0.65.
    pub const FIXED_FIXED: Self = Self(0.65);
    /// One end fixed and one pinned: 0.80.
    pub const FIXED_PINNED: Self = Self(0.80);
    /// One end fixed; the other is held from turning, but can sway: 1.2.
    pub const FIXED_SWAY: Self = Self(1.2);
    /// A flagpole: 2.10.
    pub const FIXED_FREE: Self = Self(2.10);
    /// Both ends pinned: 1.0.
    pub const PINNED_PINNED: Self = Self(1.0);
    /// One end pinned; the other is held from turning, but can sway: 2.4.
    pub const PINNED_SWAY: Self = Self(2.4);

    /// A coefficient from the user's own analysis.
    pub const fn new(ke: f64) -> Self {
        Self(ke)
    }

    /// The coefficient.
    pub const fn value(self) -> f64 {
        self.0
    }
}

impl FromStr for Ke {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if !text.trim().starts_with(char::is_alphabetic) {
            return number(text).map(Self);
        }
        Ok(match text.parse()? {
            Ends::FixedFixed => Self::FIXED_FIXED,
            Ends::FixedPinned => Self::FIXED_PINNED,
            Ends::FixedSway => Self::FIXED_SWAY,
            Ends::FixedFree => Self::FIXED_FREE,
            Ends::PinnedPinned => Self::PINNED_PINNED,
            Ends::PinnedSway => Self::PINNED_SWAY,
        })
    }
}

/// The column stability factor CP about one axis, where `d` is the side in the plane of buckling.
///
/// `fc_star` is Fc with every factor but CP, and `emin` is the adjusted Emin.
///
/// ```
/// use latewood::factors::{ColumnMaterial, column_stability};
/// use latewood::{EffectiveLength, Length, Stress};
///
/// let (le, d) = (EffectiveLength::new(Length::feet(10.0)), Length::inches(3.5));
/// let (fc_star, emin) = (Stress::psi(1450.0), Stress::psi(510_000.0));
/// let cp = column_stability(le, d, fc_star, emin, ColumnMaterial::Sawn, false)?;
/// assert_eq!(cp.value().round_dp(3).to_string(), "0.232");
/// # Ok::<(), latewood::Error>(())
/// ```
///
/// # Errors
/// If le/d is over 50, or over 75 `during_construction`; or if an input is not positive.
pub fn column_stability(
    le: EffectiveLength,
    d: Length,
    fc_star: Stress,
    emin: Stress,
    material: ColumnMaterial,
    during_construction: bool,
) -> Result<Factor> {
    let (le, d) = (le.length().checked("column_length")?, d.positive("depth")?);
    let curve = ColumnCurve { fc_star: fc_star.positive("fc")?, emin: emin.positive("emin")?, material };
    let axis = curve.buckling(&STRONG, le, d, &mut Trace::off());
    if let Some(refusal) = axis.refusal(during_construction) {
        return Err(refusal.at("column_length"));
    }
    let reason = if is_braced(le) { "continuously braced" } else { "from the slenderness ratio le/d" };
    Ok(Factor::new(Symbol::CP, six_places(axis.cp), reason))
}

/// The symbols of one axis in a calculation.
pub(crate) struct AxisSymbols {
    slenderness: &'static str,
    fce: &'static str,
    cp: &'static str,
}

pub(crate) const STRONG: AxisSymbols = AxisSymbols { slenderness: "le1/d1", fce: "FcE1", cp: "CP1" };
pub(crate) const WEAK: AxisSymbols = AxisSymbols { slenderness: "le2/d2", fce: "FcE2", cp: "CP2" };
pub(crate) const ONE_PLY: AxisSymbols = AxisSymbols { slenderness: "le2/b", fce: "FcE,ply", cp: "CP,ply" };

/// What CP depends on besides le/d.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ColumnCurve {
    pub fc_star: f64,
    pub emin: f64,
    pub material: ColumnMaterial,
}

impl ColumnCurve {
    pub fn buckling(&self, symbols: &AxisSymbols, le: f64, d: f64, trace: &mut Trace) -> Buckling {
        if is_braced(le) {
            return Buckling::BRACED;
        }
        let c = match self.material {
            ColumnMaterial::Sawn => 0.8,
            ColumnMaterial::Round => 0.85,
            ColumnMaterial::Glulam => 0.9,
        };
        let (le, d) = (inches("le", le), inches("d", d));
        let (fc_star, emin) = (psi("Fc*", self.fc_star), psi("Emin'", self.emin));
        let slenderness = trace.step(ratio(symbols.slenderness, le / d), "{le}/{d}", [le, d]).value;
        let fce = 0.822 * emin / (slenderness * slenderness);
        trace.step(psi(symbols.fce, fce), "0.822·{Emin'}/({le/d})²", [emin, ratio("le/d", slenderness)]);
        let a = trace.step(ratio("a", fce / fc_star), "{FcE}/{Fc*}", [psi("FcE", fce), fc_star]);
        let cp = stability_root(a.value, c);
        let formula = "(1 + {a})/(2·{c}) − √(((1 + {a})/(2·{c}))² − {a}/{c})";
        trace.step(ratio(symbols.cp, cp), formula, [a, ratio("c", c)]);
        Buckling { slenderness, fce, cp }
    }
}

/// Buckling about one axis.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Buckling {
    pub slenderness: f64,
    /// Infinite where the column is continuously braced.
    pub fce: f64,
    pub cp: f64,
}

impl Buckling {
    pub const BRACED: Self = Self { slenderness: 0.0, fce: f64::INFINITY, cp: 1.0 };

    pub fn limit(during_construction: bool) -> f64 {
        if during_construction { 75.0 } else { 50.0 }
    }

    pub fn too_slender(&self, during_construction: bool) -> bool {
        exceeds(self.slenderness, Self::limit(during_construction))
    }

    pub fn refusal(&self, during_construction: bool) -> Option<Error> {
        self.too_slender(during_construction).then(|| {
            let (slenderness, limit) = (Figure(self.slenderness), Self::limit(during_construction));
            error!(
                TooSlender,
                "le/d is {slenderness:.3}, over the limit of {limit}. Brace the column more closely, or use a thicker member"
            )
            .citing("3.7.1.4")
        })
    }
}
