//! The adjustment factors, each a pure function of physical conditions.
//!
//! [`Member::adjust`](crate::Member::adjust) calls them all and applies each to the values that it
//! belongs to. Call one here to get a single factor with its clause and its reason.
//!
//! ```
//! use latewood::{Length, factors};
//!
//! let cb = factors::bearing_area(Length::inches(1.5), Length::inches(12.0))?;
//! assert_eq!(cb.value().to_string(), "1.25");
//! assert_eq!(cb.clause(), "3.10.4");
//! # Ok::<(), latewood::Error>(())
//! ```

pub(crate) mod beam_stability;
pub(crate) mod bearing_area;
pub(crate) mod buckling_stiffness;
pub(crate) mod column_stability;
pub(crate) mod flat_use;
pub(crate) mod incising;
pub(crate) mod load_duration;
pub(crate) mod lrfd;
pub(crate) mod repetitive_member;
pub(crate) mod size;
pub(crate) mod temperature;
pub(crate) mod wet_service;

pub use beam_stability::{beam_stability, depth_to_breadth, effective_length};
pub use bearing_area::bearing_area;
pub use buckling_stiffness::buckling_stiffness;
pub use column_stability::{ColumnMaterial, column_stability};
pub use flat_use::flat_use;
pub use incising::incising;
pub use load_duration::load_duration;
pub use lrfd::{format_conversion, resistance, time_effect};
pub use repetitive_member::repetitive_member;
use rust_decimal::Decimal;
pub use size::size;
pub use temperature::temperature;
pub use wet_service::wet_service;

use crate::base::names::choices;

choices! {
    /// The symbol of an adjustment factor.
    Symbol {
        /// Load duration.
        CD = "CD",
        /// Wet service.
        CM = "CM",
        /// Temperature.
        Ct = "Ct",
        /// Beam stability.
        CL = "CL",
        /// Size.
        CF = "CF",
        /// Flat use.
        Cfu = "Cfu",
        /// Incising.
        Ci = "Ci",
        /// Repetitive member.
        Cr = "Cr",
        /// Column stability.
        CP = "CP",
        /// Buckling stiffness.
        CT = "CT",
        /// Bearing area.
        Cb = "Cb",
        /// Fire-retardant treatment.
        Cfrt = "Cfrt",
        /// Format conversion, for LRFD.
        KF = "KF",
        /// Resistance, for LRFD.
        Phi = "phi" | "φ",
        /// Time effect, for LRFD.
        Lambda = "lambda" | "λ",
    }
}

impl Symbol {
    const fn described(self) -> (&'static str, &'static str) {
        match self {
            Self::CD => ("Load duration", "2.3.2"),
            Self::CM => ("Wet service", "4.3.3"),
            Self::Ct => ("Temperature", "2.3.3"),
            Self::CL => ("Beam stability", "3.3.3"),
            Self::CF => ("Size", "4.3.6"),
            Self::Cfu => ("Flat use", "4.3.7"),
            Self::Ci => ("Incising", "4.3.8"),
            Self::Cr => ("Repetitive member", "4.3.9"),
            Self::CP => ("Column stability", "3.7.1"),
            Self::CT => ("Buckling stiffness", "4.4.2"),
            Self::Cb => ("Bearing area", "3.10.4"),
            Self::Cfrt => ("Fire-retardant treatment", "2.3.4"),
            Self::KF => ("Format conversion", "2.3.5"),
            Self::Phi => ("Resistance", "2.3.6"),
            Self::Lambda => ("Time effect", "2.3.7"),
        }
    }

    /// What the factor is for, such as `Wet service`.
    pub const fn title(self) -> &'static str {
        self.described().0
    }

    /// The clause of the NDS that defines it.
    pub const fn clause(self) -> &'static str {
        self.described().1
    }
}

/// An adjustment factor, with why it has its value. It has a reason also when it is 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Factor {
    pub(crate) symbol: Symbol,
    pub(crate) value: Decimal,
    pub(crate) reason: &'static str,
    pub(crate) overridden: bool,
}

impl Factor {
    #[inline(always)]
    pub(crate) const fn new(symbol: Symbol, value: Decimal, reason: &'static str) -> Self {
        Self { symbol, value, reason, overridden: false }
    }

    #[inline(always)]
    pub(crate) const fn one(symbol: Symbol, reason: &'static str) -> Self {
        Self::new(symbol, Decimal::ONE, reason)
    }

    /// Which factor it is.
    pub fn symbol(&self) -> Symbol {
        self.symbol
    }

    /// Its exact value. One that comes from a root has six decimal places.
    pub fn value(&self) -> Decimal {
        self.value
    }

    /// The clause of the NDS that defines it.
    pub fn clause(&self) -> &'static str {
        self.symbol.clause()
    }

    /// Why it has this value.
    pub fn reason(&self) -> &'static str {
        self.reason
    }

    /// Whether the user gave the value in place of the standard's.
    pub fn is_overridden(&self) -> bool {
        self.overridden
    }
}

impl serde::Serialize for Factor {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        use serde::ser::SerializeMap;
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("symbol", &self.symbol)?;
        map.serialize_entry("value", &crate::base::number::Number::from(self.value))?;
        map.serialize_entry("clause", self.clause())?;
        map.serialize_entry("reason", self.reason)?;
        map.serialize_entry("overridden", &self.overridden)?;
        map.end()
    }
}

/// The root that CL and CP share: (1+a)/2c − √(((1+a)/2c)² − a/c), where a is `buckling` over `crushing`.
///
/// As printed it subtracts two large numbers when `a` is large. This equal form does not.
#[inline]
fn stability_root(buckling: f64, crushing: f64, c: f64) -> f64 {
    // The root for a is a times the root for 1/a, which keeps every term at most 1.
    let stocky = buckling > crushing;
    let small = if stocky { crushing / buckling } else { buckling / crushing };
    let twice = if stocky { 2.0 } else { 2.0 * small };
    twice / (1.0 + small + ((1.0 - small) * (1.0 - small) + 4.0 * small * (1.0 - c)).sqrt())
}
