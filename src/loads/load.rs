//! One load.

use crate::base::names::choices;
use crate::base::units::{AreaLoad, Force, Length, LineLoad, Moment, Quantity};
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
    /// In psi, lb/in, lb or lb-in. Of a load that varies, at the end where it is larger.
    pub(crate) amount: f64,
    pub(crate) form: Form,
    pub(crate) taper: Taper,
    /// The lengths that it was written with, as in `12psf x 6ft`. `amount` includes them.
    pub(crate) widths: [Option<f64>; 2],
    /// An axial load for each inch of wall, which the spacing multiplies.
    pub(crate) along_wall: bool,
    /// Its position is not known until the span is.
    pub(crate) at_midspan: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Form {
    /// Over the whole length, or from one position to another.
    Area(Option<(f64, f64)>),
    Line(Option<(f64, f64)>),
    Point(f64),
    /// An applied moment, clockwise positive.
    Couple(f64),
    /// Compression, but for uplift on a vertical member.
    Axial,
    Compression,
    Tension,
}

/// The share of a spread load's amount at each of its ends.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Taper {
    pub start: f64,
    pub end: f64,
}

impl Taper {
    pub const UNIFORM: Self = Self { start: 1.0, end: 1.0 };

    /// At a share of the way from its start to its end.
    pub fn at(self, along: f64) -> f64 {
        self.start + (self.end - self.start) * along
    }
}

impl From<AreaLoad> for Load {
    fn from(load: AreaLoad) -> Self {
        Self::new(load.base(), Form::Area(None))
    }
}

impl From<LineLoad> for Load {
    fn from(load: LineLoad) -> Self {
        Self::new(load.base(), Form::Line(None))
    }
}

impl Load {
    pub(crate) fn new(amount: f64, form: Form) -> Self {
        Self { amount, form, taper: Taper::UNIFORM, widths: [None; 2], along_wall: false, at_midspan: false }
    }

    pub(super) fn tapered(start: f64, end: f64, form: Form) -> Self {
        let amount = if start.abs() > end.abs() || start.is_nan() { start } else { end };
        let taper =
            if start == end { Taper::UNIFORM } else { Taper { start: start / amount, end: end / amount } };
        Self { taper, ..Self::new(amount, form) }
    }

    /// A line load over part of the length.
    pub fn partial(load: LineLoad, from: Length, to: Length) -> Self {
        Self::varying(load, load, from, to)
    }

    /// An area load over part of the length.
    pub fn partial_area(load: AreaLoad, from: Length, to: Length) -> Self {
        Self::new(load.base(), Form::Area(Some((from.base(), to.base()))))
    }

    /// A line load that varies linearly, from `start` at `from` to `end` at `to`.
    pub fn varying(start: LineLoad, end: LineLoad, from: Length, to: Length) -> Self {
        Self::tapered(start.base(), end.base(), Form::Line(Some((from.base(), to.base()))))
    }

    /// A transverse force.
    pub fn point(force: Force, at: Length) -> Self {
        Self::new(force.base(), Form::Point(at.base()))
    }

    /// An applied moment, clockwise positive.
    pub fn moment(moment: Moment, at: Length) -> Self {
        Self::new(moment.base(), Form::Couple(at.base()))
    }

    /// A force along the member, not negative. It presses, unless it is uplift on a vertical member.
    pub fn axial(force: Force) -> Self {
        Self::new(force.base(), Form::Axial)
    }

    /// A force along the member that presses on it, not negative.
    pub fn compression(force: Force) -> Self {
        Self::new(force.base(), Form::Compression)
    }

    /// A force along the member that pulls on it, not negative.
    pub fn tension(force: Force) -> Self {
        Self::new(force.base(), Form::Tension)
    }

    /// Where it starts and ends, if it has a position.
    pub(crate) fn extent(&self) -> Option<(f64, f64)> {
        match self.form {
            Form::Area(extent) | Form::Line(extent) => extent,
            Form::Point(at) | Form::Couple(at) => Some((at, at)),
            _ => None,
        }
    }

    pub(crate) fn is_axial(&self) -> bool {
        matches!(self.form, Form::Axial | Form::Compression | Form::Tension)
    }

    /// Whether the member's spacing or tributary width multiplies it.
    pub(crate) fn needs_width(&self) -> bool {
        self.along_wall || matches!(self.form, Form::Area(_))
    }

    /// Whether it is a force that is negative anywhere. A moment has either sign.
    pub(crate) fn is_negative(&self) -> bool {
        let lowest = (self.amount * self.taper.start).min(self.amount * self.taper.end);
        lowest < 0.0 && !matches!(self.form, Form::Couple(_))
    }
}
