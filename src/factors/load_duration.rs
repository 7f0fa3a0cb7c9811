//! CD, NDS 2.3.2.

use super::factor::{Factor, Symbol};
use crate::base::names::choices;
use crate::base::number::dec;

choices! {
    /// How long the shortest-lasting load of a combination acts, in all.
    #[derive(Default)]
    LoadDuration {
        /// Dead load.
        Permanent = "permanent" | "dead",
        /// Occupancy live load.
        #[default]
        TenYears = "ten-years" | "live" | "normal" | "10-years" | "floor-live",
        /// Snow load.
        TwoMonths = "two-months" | "snow" | "2-months",
        /// Construction and roof live load.
        SevenDays = "seven-days" | "construction" | "roof-live" | "7-days",
        /// Wind and seismic load.
        TenMinutes = "ten-minutes" | "wind" | "seismic" | "earthquake" | "10-minutes",
        /// Impact load.
        Impact = "impact",
    }
}

impl LoadDuration {
    /// Dead load: permanent.
    pub const DEAD: Self = Self::Permanent;
    /// Occupancy live load: ten years.
    pub const LIVE: Self = Self::TenYears;
    /// Snow: two months.
    pub const SNOW: Self = Self::TwoMonths;
    /// Construction load: seven days.
    pub const CONSTRUCTION: Self = Self::SevenDays;
    /// Roof live load: seven days.
    pub const ROOF_LIVE: Self = Self::SevenDays;
    /// Wind: ten minutes.
    pub const WIND: Self = Self::TenMinutes;
    /// Seismic load: ten minutes.
    pub const SEISMIC: Self = Self::TenMinutes;
}

/// The load duration factor CD, for ASD. `treated` wood is capped at 1.6.
pub fn load_duration(duration: LoadDuration, treated: bool) -> Factor {
    let (value, reason) = match duration {
        LoadDuration::Permanent => (dec!(0.9), "permanent, as dead load"),
        LoadDuration::TenYears => (dec!(1.0), "ten years, as occupancy live load"),
        LoadDuration::TwoMonths => (dec!(1.15), "two months, as snow"),
        LoadDuration::SevenDays => (dec!(1.25), "seven days, as construction or roof live load"),
        LoadDuration::TenMinutes => (dec!(1.6), "ten minutes, as wind or seismic load"),
        LoadDuration::Impact if treated => (dec!(1.6), "impact, capped for treated wood"),
        LoadDuration::Impact => (dec!(2.0), "impact"),
    };
    Factor::new(Symbol::CD, value, reason)
}
