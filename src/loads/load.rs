//! One load, and how people write it.

use std::str::FromStr;

use crate::base::error::{Error, Result, error, quoted};
use crate::base::names::{choices, strip_word};
use crate::base::units::{AreaLoad, Dimension, Force, Length, LineLoad, Quantity, Unit, Units, measure};
use crate::factors::load_duration::LoadDuration;

choices! {
    /// The source of a load, which sets its duration and its factor in each combination.
    LoadType {
        /// Dead load.
        Dead = "dead",
        /// Floor live load.
        Live = "live",
        /// Roof live load.
        RoofLive = "roof_live",
        /// Snow.
        Snow = "snow",
        /// Wind, at strength level.
        Wind = "wind",
        /// A second wind case, given as a positive amount and acting upward.
        WindUplift = "wind_uplift",
        /// Seismic load, at strength level. It is tried in both directions.
        Seismic = "seismic",
    }
}

impl LoadType {
    pub(crate) fn symbol(self) -> &'static str {
        match self {
            Self::Dead => "D",
            Self::Live => "L",
            Self::RoofLive => "Lr",
            Self::Snow => "S",
            Self::Wind | Self::WindUplift => "W",
            Self::Seismic => "E",
        }
    }

    pub(crate) fn in_words(self) -> String {
        self.name().replace('_', " ")
    }

    pub(crate) fn is_wind(self) -> bool {
        matches!(self, Self::Wind | Self::WindUplift)
    }

    /// The share of it that stays on a segment that a pattern leaves out. Other loads are not patterned.
    pub(crate) fn share_when_unloaded(self) -> Option<f64> {
        match self {
            Self::Live | Self::RoofLive => Some(0.0),
            Self::Snow => Some(0.5),
            _ => None,
        }
    }

    pub(crate) fn is_weight(self) -> bool {
        matches!(self, Self::Dead | Self::Live | Self::RoofLive | Self::Snow)
    }

    pub(crate) fn duration(self) -> LoadDuration {
        match self {
            Self::Dead => LoadDuration::DEAD,
            Self::Live => LoadDuration::LIVE,
            Self::RoofLive => LoadDuration::ROOF_LIVE,
            Self::Snow => LoadDuration::SNOW,
            Self::Wind | Self::WindUplift | Self::Seismic => LoadDuration::WIND,
        }
    }
}

/// One service load. Down is positive, and positions count from the member's left end.
///
/// An [`AreaLoad`] or a [`LineLoad`] converts to a load over the whole length.
///
/// ```
/// use latewood::{Force, Length, Load};
///
/// assert_eq!("2kip@4ft".parse::<Load>()?, Load::point(Force::kips(2.0), Length::feet(4.0)));
/// assert_eq!("6800lb axial".parse::<Load>()?, Load::axial(Force::pounds(6800.0)));
/// # Ok::<(), latewood::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Load {
    /// In psi, lb/in or lb.
    pub(crate) amount: f64,
    pub(crate) form: Form,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Form {
    /// Over the whole length, or from one position to another.
    Area(Option<(f64, f64)>),
    Line(Option<(f64, f64)>),
    Point(f64),
    /// Compression, but for uplift on a vertical member.
    Axial,
    Compression,
    Tension,
}

impl From<AreaLoad> for Load {
    fn from(load: AreaLoad) -> Self {
        Self { amount: load.base(), form: Form::Area(None) }
    }
}

impl From<LineLoad> for Load {
    fn from(load: LineLoad) -> Self {
        Self { amount: load.base(), form: Form::Line(None) }
    }
}

impl Load {
    /// A line load over part of the length.
    pub fn partial(load: LineLoad, from: Length, to: Length) -> Self {
        Self { amount: load.base(), form: Form::Line(Some((from.base(), to.base()))) }
    }

    /// An area load over part of the length.
    pub fn partial_area(load: AreaLoad, from: Length, to: Length) -> Self {
        Self { amount: load.base(), form: Form::Area(Some((from.base(), to.base()))) }
    }

    /// A transverse force.
    pub fn point(force: Force, at: Length) -> Self {
        Self { amount: force.base(), form: Form::Point(at.base()) }
    }

    /// A force along the member, not negative. It presses, unless it is uplift on a vertical member.
    pub fn axial(force: Force) -> Self {
        Self { amount: force.base(), form: Form::Axial }
    }

    /// A force along the member that presses on it, not negative.
    pub fn compression(force: Force) -> Self {
        Self { amount: force.base(), form: Form::Compression }
    }

    /// A force along the member that pulls on it, not negative.
    pub fn tension(force: Force) -> Self {
        Self { amount: force.base(), form: Form::Tension }
    }

    /// Where it starts and ends, if it has a position.
    pub(crate) fn extent(&self) -> Option<(f64, f64)> {
        match self.form {
            Form::Area(extent) | Form::Line(extent) => extent,
            Form::Point(at) => Some((at, at)),
            _ => None,
        }
    }

    /// Reads loads joined by `+`. `named` is the unit that their key or column names, if any.
    pub(crate) fn read_all(text: &str, named: Option<&'static Unit>) -> Result<Vec<Self>> {
        let (bytes, mut loads, mut start) = (text.as_bytes(), Vec::new(), 0);
        for (at, mark) in text.match_indices(['+', ';', ',', '\n']).chain([(text.len(), "")]) {
            let before = &text[start..at];
            let after_digit = |text: &str| text.ends_with(|c: char| c.is_ascii_digit());
            let inside = match mark {
                "+" => before.trim().is_empty() || before.strip_suffix(['e', 'E']).is_some_and(after_digit),
                "," => after_digit(before) && bytes.get(at + 1).is_some_and(u8::is_ascii_digit),
                _ => false,
            };
            if !inside {
                loads.push(Self::read(before.trim(), named)?);
                start = at + 1;
            }
        }
        Ok(loads)
    }

    fn read(text: &str, named: Option<&'static Unit>) -> Result<Self> {
        let shown = || quoted(text);
        let along = [("axial", Form::Axial), ("compression", Form::Compression), ("tension", Form::Tension)];
        let along = along.into_iter().find_map(|(word, form)| Some((strip_word(text, word)?, form)));
        let front = along.map_or(text, |(front, _)| front);
        let (front, place) = front
            .split_once('@')
            .or_else(|| front.split_once(" at "))
            .map_or((front, None), |(a, b)| (a, Some(b)));
        let (amount, unit) = measure(front, named)?;
        let position = |text: &str| text.parse().map(Length::base);
        let range = place.and_then(|place| place.split_once(".."));
        let extent =
            range.map(|(from, to)| position(from).and_then(|from| Ok((from, position(to)?)))).transpose()?;
        let form = match (unit.map(|unit| unit.dimension), along, place) {
            (None, ..) if amount == 0.0 => Form::Line(None),
            (None, ..) => {
                let fix = format!("Write {amount}psf or {amount}plf, or put the unit in the name");
                return Err(error!(MissingUnit, "{} has no unit. {fix}", shown()));
            }
            (Some(Dimension::Force), Some((_, form)), None) => form,
            (Some(Dimension::Force), None, Some(place)) if range.is_none() => Form::Point(position(place)?),
            (Some(Dimension::Force), None, None) if amount == 0.0 => Form::Line(None),
            (Some(Dimension::Force), ..) => {
                return Err(error!(
                    Ambiguous,
                    "{} has no direction. Write \"{force} axial\" for a load on top of a stud or post, \"{force} tension\", or {force}@4ft for a transverse load",
                    shown(),
                    force = format!("{}lb", crate::base::number::Figure(amount))
                ));
            }
            (Some(Dimension::AreaLoad), None, _) if place.is_none() || range.is_some() => Form::Area(extent),
            (Some(Dimension::LineLoad), None, _) if place.is_none() || range.is_some() => Form::Line(extent),
            (Some(Dimension::AreaLoad | Dimension::LineLoad), ..) => {
                return Err(error!(
                    InvalidValue,
                    "{} is spread along the member. Write it like 80plf or 80plf@2ft..6ft",
                    shown()
                ));
            }
            (Some(other), ..) => {
                return Err(error!(WrongUnit, "{} measures {other}, not load. Use psf, plf or lb", shown()));
            }
        };
        Ok(Self { amount, form })
    }

    pub(crate) fn show(&self, units: Units) -> String {
        let place = |at| units.show(at, Dimension::Length);
        let between = |extent: Option<(f64, f64)>| {
            extent.map_or(String::new(), |(from, to)| format!(" from {} to {}", place(from), place(to)))
        };
        let (dimension, rest) = match self.form {
            Form::Area(extent) => (Dimension::AreaLoad, between(extent)),
            Form::Line(extent) => (Dimension::LineLoad, between(extent)),
            Form::Point(at) => (Dimension::Force, format!(" at {}", place(at))),
            Form::Axial => (Dimension::Force, " axial".to_owned()),
            Form::Compression => (Dimension::Force, " compression".to_owned()),
            Form::Tension => (Dimension::Force, " tension".to_owned()),
        };
        units.show(self.amount, dimension) + &rest
    }
}

impl FromStr for Load {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::read(text.trim(), None)
    }
}
