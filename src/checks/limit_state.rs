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
        /// Compression perpendicular to grain in the plate that the member bears on.
        PlateBearing = "plate_bearing",
        /// Bending of the charred section.
        FireBending = "fire_bending",
        /// Shear on the charred section.
        FireShear = "fire_shear",
        /// Compression of the charred section.
        FireCompression = "fire_compression",
        /// Tension on the charred section.
        FireTension = "fire_tension",
        /// Combined stress on the charred section.
        FireCombined = "fire_combined",
    }
}

impl LimitState {
    /// Whether it is one of a section's strength in service, which depends on the duration of the load.
    pub(crate) fn takes_duration(self) -> bool {
        self.is_of_bending() || matches!(self, Self::Shear | Self::Compression | Self::Tension)
    }

    /// Whether it takes the member's own design values in service.
    pub(crate) fn is_in_service(self) -> bool {
        self.takes_duration() || matches!(self, Self::Bearing | Self::DeflectionLive | Self::DeflectionTotal)
    }

    pub(crate) fn is_fire(self) -> bool {
        !self.is_in_service() && self != Self::PlateBearing
    }

    /// The same check, of the charred section.
    pub(crate) fn in_fire(self) -> Option<Self> {
        Some(match self {
            Self::Bending | Self::BendingWeak => Self::FireBending,
            Self::Shear => Self::FireShear,
            Self::Compression => Self::FireCompression,
            Self::Tension => Self::FireTension,
            Self::Combined => Self::FireCombined,
            _ => return None,
        })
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
            Self::PlateBearing => "plate bearing",
            Self::FireBending => "bending in fire",
            Self::FireShear => "shear in fire",
            Self::FireCompression => "compression in fire",
            Self::FireTension => "tension in fire",
            Self::FireCombined => "combined stress in fire",
            _ => self.name(),
        }
    }
}
