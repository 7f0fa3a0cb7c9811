//! A fire exposure, and the section that it leaves: NDS 16.2.1.

use std::fmt;
use std::str::FromStr;

use crate::base::error::{Error, Result, error, quoted};
use crate::base::names::{choices, is_dash, normalize, strip_word};
use crate::base::number::{Figure, exceeds};
use crate::base::trace::{Trace, inches, ratio};
use crate::base::units::number;
use crate::member::section::Section;

/// How long a member must resist fire: up to 2 hours. It parses from `1h`, `90min` or `none`.
///
/// ```
/// use latewood::FireRating;
///
/// assert_eq!("90min".parse::<FireRating>()?, FireRating::hours(1.5));
/// # Ok::<(), latewood::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct FireRating {
    pub(crate) hours: f64,
}

impl FireRating {
    /// So many hours. Zero is no rating.
    pub const fn hours(hours: f64) -> Self {
        Self { hours }
    }

    pub(crate) fn is_rated(self) -> bool {
        self.hours != 0.0
    }

    pub(crate) fn validate(self) -> Result<()> {
        if self.hours >= 1.0 / 6.0 && !exceeds(self.hours, 2.0) {
            return Ok(());
        }
        Err(error!(OutOfRange, "{self} is not covered. Specify from 10min to 2h")
            .at("fire_rating")
            .citing("16.2"))
    }
}

impl FromStr for FireRating {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let in_hours = ["h", "hr", "hrs", "hour", "hours"].map(|unit| (unit, 1.0));
        let in_minutes = ["min", "mins", "minute", "minutes"].map(|unit| (unit, 60.0));
        let read = |(unit, per_hour): (&str, f64)| {
            let amount = strip_word(text.trim().trim_end_matches('.'), unit)?.trim_end_matches(is_dash);
            Some(Self::hours(number(amount).ok()? / per_hour))
        };
        let unrated = ["0", "none", "no", "nr", "unrated"].contains(&&*normalize(text)).then(Self::default);
        in_hours.into_iter().chain(in_minutes).find_map(read).or(unrated).ok_or_else(|| match number(text) {
            Ok(amount) => error!(MissingUnit, "{amount} has no unit. Write {amount}h or {amount}min"),
            Err(_) => {
                error!(InvalidValue, "{} is not a fire rating. Write it like 1h, 90min or none", quoted(text))
            }
        })
    }
}

impl fmt::Display for FireRating {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.hours {
            0.0 => f.write_str("none"),
            hours if hours < 1.0 => write!(f, "{} min", Figure(hours * 60.0)),
            hours => write!(f, "{} h", Figure(hours)),
        }
    }
}

choices! {
    /// The faces that a fire reaches.
    #[derive(Default)]
    FireExposure {
        /// All but the top.
        ThreeSides = "3" | "3 sides" | "3-sided" | "three",
        /// All four.
        #[default]
        FourSides = "4" | "4 sides" | "4-sided" | "four",
    }
}

/// What a fire leaves of a section, in inches.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Charred {
    pub rating: FireRating,
    pub exposure: FireExposure,
    pub char_depth: f64,
    pub effective_char_depth: f64,
    /// Of all the plies. Either is zero where the char passes through.
    pub breadth: f64,
    pub depth: f64,
}

impl Charred {
    /// The top of a member that is `flat` is a wide face.
    pub fn new(
        rating: FireRating,
        exposure: FireExposure,
        whole: &Section,
        flat: bool,
        trace: &mut Trace,
    ) -> Self {
        let (rate, t) = (inches("1.5 in", 1.5), ratio("t", rating.hours));
        let a_char =
            trace.step(inches("achar", rate * t.value.powf(0.813)), "{1.5 in}·{t}^(0.813)", [rate, t]);
        let a = trace.step(inches("aeff", 1.2 * a_char), "1.2·{achar}", [a_char]);
        let (b, d, spares_top) =
            (inches("b", whole.stack()), inches("d", whole.d), exposure == FireExposure::ThreeSides);
        let breadth = match spares_top && flat {
            true => trace.step(inches("bf", b - a), "{b} − {aeff}", [b, a]),
            false => trace.step(inches("bf", b - 2.0 * a), "{b} − 2·{aeff}", [b, a]),
        };
        let depth = match spares_top && !flat {
            true => trace.step(inches("df", d - a), "{d} − {aeff}", [d, a]),
            false => trace.step(inches("df", d - 2.0 * a), "{d} − 2·{aeff}", [d, a]),
        };
        let (breadth, depth) = (breadth.value.max(0.0), depth.value.max(0.0));
        Self { rating, exposure, char_depth: a_char.value, effective_char_depth: a.value, breadth, depth }
    }

    /// None where nothing is left.
    pub fn section(&self) -> Option<Section> {
        let section = Section { b: self.breadth, d: self.depth, plies: 1, fastening: Default::default() };
        (self.breadth.min(self.depth) > 1e-6).then_some(section)
    }
}
