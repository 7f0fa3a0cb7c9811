//! Quantities as types, and how people write them.

mod parse;
mod unit;

use std::str::FromStr;

pub(crate) use parse::{measure, number, quantity, summands};
pub(crate) use unit::Unit;
pub use unit::{Dimension, Units};

use crate::base::error::{Error, Result};
use crate::base::number::within;

/// A quantity, held in lb, in and °F.
pub(crate) trait Quantity: Copy {
    const DIMENSION: Dimension;
    fn from_base(value: f64) -> Self;
    fn base(self) -> f64;
}

macro_rules! quantities {
    ($($(#[$doc:meta])* $type:ident, $get:ident in $base:literal { $($make:ident = $unit:literal),* })*) => {$(
        $(#[$doc])*
        ///
        /// It parses from text that names its unit, and is checked against its limits where it is used.
        #[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
        pub struct $type(f64);

        impl $type {
            $(#[doc = concat!("So many ", $unit, ".")]
            pub const fn $make(value: f64) -> Self {
                Self(const { Unit::exactly($unit) }.to_base(value))
            })*

            #[doc = concat!("The value in ", $base, ".")]
            pub const fn $get(self) -> f64 {
                self.0
            }
        }

        impl Quantity for $type {
            const DIMENSION: Dimension = Dimension::$type;
            fn from_base(value: f64) -> Self {
                Self(value)
            }
            fn base(self) -> f64 {
                self.0
            }
        }

        impl FromStr for $type {
            type Err = Error;
            fn from_str(text: &str) -> Result<Self> {
                quantity(text, Self::DIMENSION, None, None).map(Self)
            }
        }
    )*};
}

quantities! {
    /// A length: `12ft`, `12'-6 1/2"`, `150in`, `3.6m`.
    Length, to_inches in "inches" { inches = "in", feet = "ft", millimeters = "mm", meters = "m" }
    /// An area: `12in2`, `7500mm2`.
    Area, to_square_inches in "square inches" { square_inches = "in²", square_millimeters = "mm²" }
    /// A force: `6800lb`, `6.8kip`, `30kN`.
    Force, to_pounds in "pounds" { pounds = "lb", kips = "kip", kilonewtons = "kN" }
    /// A bending moment: `1200lb-ft`, `14400lb-in`, `1.6kN-m`.
    Moment, to_pound_inches in "pound-inches" {
        pound_inches = "lb-in", pound_feet = "lb-ft", kip_feet = "kip-ft", kilonewton_meters = "kN-m"
    }
    /// A stress or a modulus: `1000psi`, `6.9MPa`.
    Stress, to_psi in "psi" { psi = "psi", megapascals = "MPa" }
    /// A load along a member: `120plf`, `1.8kN/m`.
    LineLoad, to_pounds_per_inch in "pounds per inch" { plf = "plf", kilonewtons_per_meter = "kN/m" }
    /// A load on a floor, roof or wall: `40psf`, `1.9kPa`.
    AreaLoad, to_psi in "psi" { psf = "psf", kilopascals = "kPa" }
    /// A temperature: `120F`, `50C`.
    Temperature, to_fahrenheit in "°F" { fahrenheit = "°F", celsius = "°C" }
}

impl Length {
    /// No length: an edge or an axis that is continuously braced.
    pub const ZERO: Self = Self(0.0);

    /// The length in inches, if it is neither negative nor longer than any piece of wood.
    #[inline]
    pub(crate) fn checked(self, key: &'static str) -> Result<f64> {
        within(key, self.0, 0.0, 120_000.0, " in")
    }

    /// As [`checked`](Self::checked), where zero makes no sense.
    #[inline]
    pub(crate) fn positive(self, key: &'static str) -> Result<f64> {
        within(key, self.0, 0.001, 120_000.0, " in")
    }
}

impl Stress {
    pub(crate) fn positive(self, key: &'static str) -> Result<f64> {
        within(key, self.0, 0.001, 1e9, " psi")
    }
}

/// An effective length le. It is not a [`Length`], so that an unbraced length cannot stand in for it.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct EffectiveLength(Length);

impl EffectiveLength {
    /// Declares that `length` already allows for the load case or the end conditions.
    pub const fn new(length: Length) -> Self {
        Self(length)
    }

    /// The length itself.
    pub const fn length(self) -> Length {
        self.0
    }
}
