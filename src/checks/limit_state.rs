//! What a check is of.

use crate::base::names::choices;

choices! {
    /// What a check is of.
    LimitState {
        /// Edgewise bending.
        Bending = "bending",
        /// Flatwise bending.
        BendingWeak = "bending_weak",
        /// Shear, with any end notch.
        Shear = "shear",
        /// Compression perpendicular to grain at a support.
        Bearing = "bearing",
        /// Compression parallel to grain.
        Compression = "compression",
        /// Tension parallel to grain.
        Tension = "tension",
        /// Bending with an axial force, or about both axes.
        Combined = "combined",
        /// Deflection under transient loads.
        DeflectionLive = "deflection_live",
        /// Deflection with dead load too.
        DeflectionTotal = "deflection_total",
    }
}

impl LimitState {
    /// Whether its capacity depends on the duration of the load.
    pub(crate) fn takes_duration(self) -> bool {
        !matches!(self, Self::Bearing | Self::DeflectionLive | Self::DeflectionTotal)
    }

    pub(crate) fn is_of_bending(self) -> bool {
        matches!(self, Self::Bending | Self::BendingWeak | Self::Combined)
    }

    /// Its name in words, such as `live deflection`.
    pub const fn title(self) -> &'static str {
        match self {
            Self::BendingWeak => "flatwise bending",
            Self::Combined => "combined stress",
            Self::DeflectionLive => "live deflection",
            Self::DeflectionTotal => "total deflection",
            _ => self.name(),
        }
    }
}
