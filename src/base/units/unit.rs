//! The units that are read, and the two systems that are shown.

use crate::base::names::{choices, is_dash};
use crate::base::number::Figure;

choices! {
    /// The units that text, Markdown and HTML are shown in. JSON and CSV are always lb, in and psi.
    #[derive(Default)]
    Units {
        /// Pounds, inches and °F.
        #[default]
        Us = "us" | "imperial",
        /// Newtons, millimeters and °C.
        Si = "si" | "metric",
    }
}

choices! {
    /// What a quantity measures.
    Dimension {
        /// A pure number.
        Number = "number",
        /// A length, in inches.
        Length = "length",
        /// An area, in square inches.
        Area = "area",
        /// A section modulus, in in³.
        SectionModulus = "section modulus",
        /// A moment of inertia, in in⁴.
        Inertia = "moment of inertia",
        /// A force, in pounds.
        Force = "force",
        /// A moment, in pound-inches.
        Moment = "moment",
        /// A stress, in psi.
        Stress = "stress",
        /// A load along a member, in pounds per inch.
        LineLoad = "line load",
        /// A load on a floor, roof or wall, in psi.
        AreaLoad = "area load",
        /// A temperature, in °F.
        Temperature = "temperature",
    }
}

/// A unit: `numerator / denominator` base units, counted from `zero`.
#[derive(Debug, PartialEq)]
pub(crate) struct Unit {
    pub symbol: &'static str,
    pub dimension: Dimension,
    numerator: f64,
    denominator: f64,
    zero: f64,
    /// As [`Unit::key`] leaves them.
    spellings: &'static [&'static str],
}

const NEWTONS_PER_POUND: f64 = 4.448_221_615_260_5;
const MM: f64 = 25.4;

const fn unit(
    symbol: &'static str,
    dimension: Dimension,
    (numerator, denominator): (f64, f64),
    spellings: &'static [&'static str],
) -> Unit {
    Unit { symbol, dimension, numerator, denominator, zero: 0.0, spellings }
}

#[rustfmt::skip]
static UNITS: &[Unit] = {
    use Dimension::*;
    const N: f64 = NEWTONS_PER_POUND;
    &[
        unit("ft", Length, (12.0, 1.0), &["ft", "'", "feet", "foot"]),
        unit("in", Length, (1.0, 1.0), &["in", "\"", "''", "inch", "inches"]),
        unit("m", Length, (1000.0, MM), &["m", "meter", "meters", "metre", "metres"]),
        unit("mm", Length, (1.0, MM), &["mm"]),
        unit("cm", Length, (10.0, MM), &["cm"]),
        unit("lb", Force, (1.0, 1.0), &["lb", "lbs", "lbf", "#", "pound", "pounds"]),
        unit("kip", Force, (1000.0, 1.0), &["kip", "kips", "k"]),
        unit("kN", Force, (1000.0, N), &["kn"]),
        unit("N", Force, (1.0, N), &["n"]),
        unit("psf", AreaLoad, (1.0, 144.0), &["psf", "lb/ft2", "lbs/ft2", "lb/sqft", "lb/sf", "lbs/sqft", "lbs/sf", "#/sf", "#/sqft", "#/ft2"]),
        unit("ksf", AreaLoad, (1000.0, 144.0), &["ksf"]),
        unit("kPa", AreaLoad, (MM * MM, N * 1000.0), &["kpa", "kn/m2"]),
        unit("Pa", AreaLoad, (MM * MM, N * 1e6), &["pa", "n/m2"]),
        unit("plf", LineLoad, (1.0, 12.0), &["plf", "lb/ft", "lbs/ft", "lbf/ft", "#/ft", "#/lf", "lb/lf", "lbs/lf"]),
        unit("klf", LineLoad, (1000.0, 12.0), &["klf", "kip/ft", "kips/ft", "k/ft"]),
        unit("lb/in", LineLoad, (1.0, 1.0), &["pli", "lb/in"]),
        unit("kN/m", LineLoad, (MM, N), &["kn/m", "n/mm"]),
        unit("N/m", LineLoad, (MM, N * 1000.0), &["n/m"]),
        unit("lb-ft", Moment, (12.0, 1.0), &["lbft", "ftlb", "ftlbs", "lbsft", "lbfft", "ftlbf", "#ft", "ft#"]),
        unit("lb-in", Moment, (1.0, 1.0), &["lbin", "inlb", "inlbs", "lbsin", "lbfin", "inlbf", "#in", "in#"]),
        unit("kip-ft", Moment, (12_000.0, 1.0), &["kipft", "ftkip", "ftkips", "kipsft", "kft", "ftk"]),
        unit("kip-in", Moment, (1000.0, 1.0), &["kipin", "inkip", "inkips", "kipsin", "kin", "ink"]),
        unit("kN-m", Moment, (1e6, N * MM), &["knm"]),
        unit("N-m", Moment, (1000.0, N * MM), &["nm"]),
        unit("N-mm", Moment, (1.0, N * MM), &["nmm"]),
        unit("psi", Stress, (1.0, 1.0), &["psi", "lb/in2"]),
        unit("ksi", Stress, (1000.0, 1.0), &["ksi"]),
        unit("MPa", Stress, (MM * MM, N), &["mpa", "n/mm2"]),
        unit("GPa", Stress, (MM * MM * 1000.0, N), &["gpa"]),
        unit("in²", Area, (1.0, 1.0), &["in2", "sqin"]),
        unit("mm²", Area, (1.0, MM * MM), &["mm2"]),
        unit("cm²", Area, (100.0, MM * MM), &["cm2"]),
        unit("in³", SectionModulus, (1.0, 1.0), &["in3"]),
        unit("mm³", SectionModulus, (1.0, MM * MM * MM), &["mm3"]),
        unit("in⁴", Inertia, (1.0, 1.0), &["in4"]),
        unit("mm⁴", Inertia, (1.0, MM * MM * MM * MM), &["mm4"]),
        unit("°F", Temperature, (1.0, 1.0), &["f", "degf", "fahrenheit", "℉"]),
        Unit { zero: 32.0, ..unit("°C", Temperature, (9.0, 5.0), &["c", "degc", "celsius", "℃"]) },
        unit("", Number, (1.0, 1.0), &[]),
    ]
};

impl Unit {
    /// The unit with this symbol, at compile time.
    pub const fn exactly(symbol: &str) -> &'static Self {
        let mut index = 0;
        while !UNITS[index].symbol.as_bytes().eq_ignore_ascii_case(symbol.as_bytes()) {
            index += 1;
        }
        &UNITS[index]
    }

    pub fn find(text: &str) -> Option<&'static Self> {
        let spelled = |key: &str| UNITS.iter().find(|unit| unit.spellings.contains(&key));
        spelled(text).or_else(|| spelled(&Self::key(text)))
    }

    fn key(text: &str) -> String {
        let plain = |c: char| match c {
            '²' => Some('2'),
            '.' | '_' | '*' | '·' | '⋅' | '^' | '°' | 'º' => None,
            c if c.is_whitespace() || is_dash(c) => None,
            c => Some(straighten(c).to_ascii_lowercase()),
        };
        text.chars().filter_map(plain).collect()
    }

    /// As it ends the name of a key: the `ft` of `span_ft`, the `lb_ft` of `moment_lb_ft`.
    pub fn suffix(&self) -> String {
        match self.dimension {
            Dimension::Moment => self.symbol.to_lowercase().replace('-', "_"),
            _ => self.spellings.first().unwrap_or(&"").replace('/', "_"),
        }
    }

    pub fn all(dimension: Dimension) -> impl Iterator<Item = &'static Self> {
        UNITS.iter().filter(move |unit| unit.dimension == dimension)
    }

    #[inline]
    pub const fn to_base(&self, value: f64) -> f64 {
        value * self.numerator / self.denominator + self.zero
    }

    /// So many base units, in this unit.
    pub fn count(&self, base: f64) -> f64 {
        (base - self.zero) * self.denominator / self.numerator
    }

    pub fn show(&self, base: f64) -> String {
        let space = if self.symbol.is_empty() { "" } else { " " };
        format!("{}{space}{}", Figure(self.count(base)), self.symbol)
    }
}

/// Curly quotes and primes as the marks for feet and inches that they stand for.
fn straighten(c: char) -> char {
    match c {
        '‘' | '’' | '′' | '´' => '\'',
        '“' | '”' | '″' => '"',
        c => c,
    }
}

impl Units {
    /// For a note, which is the same in either system: `29.49 lb (0.1312 kN)`.
    pub(crate) fn show_both(value: f64, dimension: Dimension) -> String {
        format!("{} ({})", Self::Us.show(value, dimension), Self::Si.show(value, dimension))
    }

    /// The unit in which formulas hold with no conversion: lb and in, or N and mm.
    pub(crate) fn coherent(self, dimension: Dimension) -> &'static Unit {
        let (us, si) = match dimension {
            Dimension::Number => ("", ""),
            Dimension::Length => ("in", "mm"),
            Dimension::Area => ("in²", "mm²"),
            Dimension::SectionModulus => ("in³", "mm³"),
            Dimension::Inertia => ("in⁴", "mm⁴"),
            Dimension::Force => ("lb", "N"),
            Dimension::Moment => ("lb-in", "N-mm"),
            Dimension::Stress | Dimension::AreaLoad => ("psi", "MPa"),
            Dimension::LineLoad => ("lb/in", "kN/m"),
            Dimension::Temperature => ("°F", "°C"),
        };
        Unit::exactly(if self == Self::Us { us } else { si })
    }

    /// The unit that people would say a quantity in.
    pub(crate) fn customary(self, dimension: Dimension) -> &'static Unit {
        let (us, si) = match dimension {
            Dimension::Force => ("lb", "kN"),
            Dimension::Moment => ("lb-ft", "kN-m"),
            Dimension::AreaLoad => ("psf", "kPa"),
            Dimension::LineLoad => ("plf", "kN/m"),
            _ => return self.coherent(dimension),
        };
        Unit::exactly(if self == Self::Us { us } else { si })
    }

    /// A quantity with its unit. A length over 2 ft is in feet and inches, or in meters.
    pub(crate) fn show(self, base: f64, dimension: Dimension) -> String {
        match self {
            _ if dimension != Dimension::Length || !(24.001..1e9).contains(&base) => {
                self.customary(dimension).show(base)
            }
            Self::Si => Unit::exactly("m").show(base),
            Self::Us => {
                let hundredths = (base * 100.0).round();
                format!("{}'-{}\"", (hundredths / 1200.0).floor(), hundredths % 1200.0 / 100.0)
            }
        }
    }
}
