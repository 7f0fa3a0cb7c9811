//! A factor: its symbol, its value, and why it has that value.

use rust_decimal::Decimal;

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
        /// Volume.
        CV = "CV",
        /// Shear reduction.
        Cvr = "Cvr",
        /// Design stress to member strength, in fire.
        K = "K",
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
            Self::CV => ("Volume", "5.3.6"),
            Self::Cvr => ("Shear reduction", "5.3.10"),
            Self::K => ("Strength in fire", "16.2.2"),
        }
    }

    /// What the factor is for, such as `Wet service`.
    pub const fn title(self) -> &'static str {
        self.described().0
    }

    /// The section of the NDS that defines it.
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
    pub(crate) clause: &'static str,
    pub(crate) overridden: bool,
}

impl Factor {
    pub(crate) const fn new(symbol: Symbol, value: Decimal, reason: &'static str) -> Self {
        Self { symbol, value, reason, clause: symbol.clause(), overridden: false }
    }

    pub(crate) const fn one(symbol: Symbol, reason: &'static str) -> Self {
        Self::new(symbol, Decimal::ONE, reason)
    }

    /// Under the section of another family's chapter.
    pub(crate) const fn citing(self, clause: &'static str) -> Self {
        Self { clause, ..self }
    }

    /// `value` times this factor. Most factors are 1, and cost nothing.
    #[inline]
    pub(crate) fn apply(&self, value: Decimal) -> Decimal {
        if self.value.mantissa() == 1 && self.value.scale() == 0 {
            value
        } else {
            value.saturating_mul(self.value)
        }
    }

    /// Which factor it is.
    pub fn symbol(&self) -> Symbol {
        self.symbol
    }

    /// Its exact value. One that comes from a root has six decimal places.
    pub fn value(&self) -> Decimal {
        self.value
    }

    /// The section of the NDS that defines it.
    pub fn clause(&self) -> &'static str {
        self.clause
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
