//! From a resistance meter's reading to moisture content (step D.4).

use crate::base::error::{Result, error, quoted};
use crate::base::names::{join, normalize, slip_for};
use crate::base::number::within;
use crate::base::units::Temperature;

/// The report's Table 2. Red spruce is from its text, since the table repeats black spruce there.
const SPECIES: &[(&str, f64, f64)] = &[
    ("Eastern hemlock", 0.904, -0.051),
    ("Sitka spruce", 0.853, 0.398),
    ("Red pine", 0.730, 0.793),
    ("Eastern white pine", 0.821, 0.556),
    ("Western white pine", 0.969, -0.391),
    ("Ponderosa pine", 0.849, 0.233),
    ("Western red cedar", 1.019, -0.455),
    ("Yellow red cedar", 0.922, -0.751),
    ("Trembling aspen", 0.91, 2.75),
    ("Western white spruce", 0.828, -0.621),
    ("Eastern white spruce", 0.702, 0.818),
    ("Lodgepole pine", 0.835, -0.545),
    ("Jack pine", 0.749, 0.467),
    ("Alpine fir", 1.07, -2.95),
    ("Balsam fir", 0.900, 0.35),
    ("Black spruce", 0.820, -0.378),
    ("Red spruce", 0.723, -0.024),
    ("Eastern white cedar", 0.812, 0.171),
    ("Douglas-fir (coastal)", 0.813, 1.888),
    ("Douglas-fir (interior)", 0.857, 0.726),
    ("Douglas-fir", 0.835, 1.307),
    ("Western larch", 0.843, -0.534),
    ("Douglas Fir-Larch", 0.838, 0.693),
    ("Amabilis fir", 0.882, -0.385),
    ("Western hemlock", 0.822, 0.202),
    ("Hem-Fir", 0.852, -0.092),
    ("Aspen", 0.772, 0.866),
];

/// A two-pin resistance meter, with the coefficients of the species that it is used on.
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Meter {
    pub(super) a: f64,
    pub(super) b: f64,
    four_pin: bool,
}

impl Meter {
    /// With the user's own coefficients.
    ///
    /// # Errors
    /// If they are not plausible.
    pub fn new(a: f64, b: f64) -> Result<Self> {
        Ok(Self {
            a: within("meter", a, 0.3, 2.0, "")?,
            b: within("meter", b, -5.0, 5.0, "")?,
            four_pin: false,
        })
    }

    /// For a species of the report's Table 2, or the average of several joined by `+`.
    ///
    /// # Errors
    /// If a name is not in the table.
    pub fn for_species(names: &str) -> Result<Self> {
        let (mut a, mut b, mut count) = (0.0, 0.0, 0.0);
        for name in names.split('+') {
            let row = SPECIES.iter().find(|row| normalize(row.0) == normalize(name)).ok_or_else(|| {
                let names = || SPECIES.iter().map(|row| row.0);
                let hint = match slip_for(name, names().zip(names())) {
                    Some(meant) => format!(" Did you mean {meant}?"),
                    None => format!(" The table has {}.", join(names(), "and")),
                };
                error!(
                    UnknownSpecies,
                    "{} has no coefficients.{hint} Specify a similar species, or a and b",
                    quoted(name)
                )
                .at("meter")
            })?;
            (a, b, count) = (a + row.1, b + row.2, count + 1.0);
        }
        Self::new(a / count, b / count)
    }

    /// Says that the meter has four pins.
    pub fn four_pin(self, four_pin: bool) -> Self {
        Self { four_pin, ..self }
    }

    /// The moisture content in percent, for a reading in wood of this temperature.
    pub fn moisture_content(&self, reading: f64, wood: Temperature) -> f64 {
        let (reading, x) = (
            if self.four_pin { 0.292 + 0.908 * reading } else { reading },
            (wood.to_fahrenheit() - 32.0) / 1.8,
        );
        ((reading + 0.567 - 0.0260 * x + 0.000_051 * x * x) / (0.881 * 1.0056_f64.powf(x)) - self.b) / self.a
    }
}
