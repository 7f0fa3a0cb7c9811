//! Ct, NDS 2.3.3.

use super::factor::{Factor, Symbol};
use crate::base::error::{Result, error};
use crate::base::number::{Figure, dec, exceeds, within};
use crate::base::units::Temperature;
use crate::reference::row::DesignValue::{self, E, Emin, Ft};

/// The columns of Table 2.3.3.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TemperatureRange {
    UpTo100,
    UpTo125,
    UpTo150,
}

impl TemperatureRange {
    pub fn of(temperature: Temperature) -> Result<Self> {
        let degrees = temperature.to_fahrenheit();
        if exceeds(degrees, 150.0) {
            let degrees = Figure(degrees);
            return Err(error!(
                OutOfRange,
                "{degrees:.2} °F is over 150 °F (65.5 °C), the highest sustained temperature that has a factor. Specify \
                 at most 150F"
            )
            .at("temperature")
            .citing("2.3.3"));
        }
        Ok(match degrees {
            _ if exceeds(degrees, 125.0) => Self::UpTo150,
            _ if exceeds(degrees, 100.0) => Self::UpTo125,
            _ => within("temperature", degrees, -459.67, 150.0, " °F").map(|_| Self::UpTo100)?,
        })
    }

    pub fn factor(self, value: DesignValue, wet: bool) -> Factor {
        let (ct, reason) = match (self, value, wet) {
            (Self::UpTo100, ..) => (dec!(1.0), "at most 100 °F"),
            (_, Ft | E | Emin, _) => (dec!(0.9), "over 100 and up to 150 °F"),
            (Self::UpTo125, _, false) => (dec!(0.8), "over 100 and up to 125 °F, dry"),
            (Self::UpTo150, _, false) => (dec!(0.7), "over 125 and up to 150 °F, dry"),
            (Self::UpTo125, _, true) => (dec!(0.7), "over 100 and up to 125 °F, wet"),
            (Self::UpTo150, _, true) => (dec!(0.5), "over 125 and up to 150 °F, wet"),
        };
        Factor::new(Symbol::Ct, ct, reason)
    }
}

/// The temperature factor Ct on one value, at a sustained `temperature`.
///
/// # Errors
/// Over 150 °F, where the standard has no factor; or if the temperature is not a possible one.
pub fn temperature(value: DesignValue, temperature: Temperature, wet: bool) -> Result<Factor> {
    Ok(TemperatureRange::of(temperature)?.factor(value, wet))
}
