//! How people write a load: `amount [..amount] [x width] [@place] [direction]`.

use std::str::FromStr;

use super::load::{Form, Load, Taper};
use crate::base::error::{Error, Result, error, quoted};
use crate::base::names::{normalize, strip_word};
use crate::base::number::Figure;
use crate::base::units::{Dimension, Length, Unit, Units, measure, summands};

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Everywhere,
    Midspan,
    At(f64),
    Between(f64, f64),
}

/// A load's size at each end, with its widths multiplied in. A bare zero has no dimension.
struct Amount {
    start: f64,
    end: f64,
    dimension: Option<Dimension>,
    widths: [Option<f64>; 2],
}

/// The text on both sides of the first of these marks that it has, in any case.
fn split<'a>(text: &'a str, marks: &[&str]) -> Option<(&'a str, &'a str)> {
    marks.iter().find_map(|mark| {
        let at = text
            .as_bytes()
            .windows(mark.len())
            .position(|part| part.eq_ignore_ascii_case(mark.as_bytes()))?;
        Some((&text[..at], &text[at + mark.len()..]))
    })
}

fn range(text: &str) -> Result<Option<(&str, &str)>> {
    if text.contains("...") {
        return Err(error!(
            Ambiguous,
            "{} has a third dot, which could be a decimal point. Write two",
            quoted(text)
        ));
    }
    Ok(split(text, &["..", " to "]))
}

impl Place {
    fn read(text: &str) -> Result<Self> {
        let position = |text: &str| text.parse().map(Length::to_inches);
        Ok(match range(text)? {
            Some((from, to)) => Self::Between(position(from)?, position(to)?),
            None if ["midspan", "mid", "center", "middle", "l/2"].contains(&&*normalize(text)) => {
                Self::Midspan
            }
            None => Self::At(position(text)?),
        })
    }
}

impl Amount {
    fn read(text: &str, named: Option<&'static Unit>) -> Result<Self> {
        let mut factors = text.split(['x', 'X', '×', '*']);
        let mut amount = Self::of_ends(factors.next().unwrap_or(text), named)?;
        for (index, width) in factors.enumerate() {
            amount.dimension = Some(match amount.dimension {
                Some(Dimension::AreaLoad) => Dimension::LineLoad,
                Some(Dimension::LineLoad) => Dimension::Force,
                _ => {
                    return Err(error!(
                        InvalidValue,
                        "{} is not a load times a width. Write it like 12psf x 6ft",
                        quoted(text)
                    ));
                }
            });
            let width = width.parse::<Length>()?.to_inches();
            if width <= 0.0 {
                return Err(error!(OutOfRange, "{} has no width. Specify a positive one", quoted(text)));
            }
            (amount.start, amount.end, amount.widths[index]) =
                (amount.start * width, amount.end * width, Some(width));
        }
        Ok(amount)
    }

    fn of_ends(text: &str, named: Option<&'static Unit>) -> Result<Self> {
        let ends = range(text)?;
        let (end, unit) = measure(ends.map_or(text, |(_, end)| end), named)?;
        let (start, first_unit) = ends.map_or(Ok((end, unit)), |(start, _)| measure(start, unit))?;
        let dimension = unit.or(first_unit.filter(|_| end == 0.0)).map(|unit| unit.dimension);
        if dimension.is_none() && (start, end) != (0.0, 0.0) {
            let amount = if end == 0.0 { start } else { end };
            let fix = format!("Write {amount}psf or {amount}plf, or put the unit in the name");
            return Err(error!(MissingUnit, "{} has no unit. {fix}", quoted(text)));
        } else if first_unit.is_some_and(|first| Some(first.dimension) != dimension) {
            return Err(error!(WrongUnit, "{} mixes units. Write it like 50..200plf", quoted(text)));
        }
        Ok(Self { start, end, dimension, widths: [None; 2] })
    }
}

impl Load {
    /// Reads loads joined by `+`. `named` is the unit that their key or column names, if any.
    pub(crate) fn read_all(text: &str, named: Option<&'static Unit>) -> Result<Vec<Self>> {
        summands(text, &['+', ';', ',', '\n']).map(|item| Self::read(item, named)).collect()
    }

    fn read(text: &str, named: Option<&'static Unit>) -> Result<Self> {
        let along = [("axial", Form::Axial), ("compression", Form::Compression), ("tension", Form::Tension)];
        let along = along.into_iter().find_map(|(word, form)| Some((strip_word(text, word)?, form)));
        let front = along.map_or(text, |(front, _)| front);
        let (amount, place) = match split(front, &["@", " at ", " from "]) {
            Some((amount, place)) => (Amount::read(amount, named)?, Place::read(place)?),
            None => (Amount::read(front, named)?, Place::Everywhere),
        };
        let form = form(&amount, place, along.map(|(_, form)| form))
            .map_err(|fault| Error::new(fault.code(), format!("{} {fault}", quoted(text))))?;
        let load = Self {
            widths: amount.widths,
            at_midspan: place == Place::Midspan,
            ..Self::tapered(amount.start, amount.end, form)
        };
        Ok(Self { along_wall: load.is_axial() && amount.dimension == Some(Dimension::LineLoad), ..load })
    }

    pub(crate) fn show(&self, units: Units) -> String {
        let length = |length| units.show(length, Dimension::Length);
        let (dimension, direction) = match self.form {
            Form::Area(_) => (Dimension::AreaLoad, ""),
            Form::Line(_) => (Dimension::LineLoad, ""),
            Form::Point(_) => (Dimension::Force, ""),
            Form::Couple(_) => (Dimension::Moment, ""),
            Form::Axial => (Dimension::Force, " axial"),
            Form::Compression => (Dimension::Force, " compression"),
            Form::Tension => (Dimension::Force, " tension"),
        };
        let (mut amount, mut dimension) =
            (self.amount, if self.along_wall { Dimension::LineLoad } else { dimension });
        let mut widths = String::new();
        for &width in self.widths.iter().flatten() {
            dimension = if dimension == Dimension::Force { Dimension::LineLoad } else { Dimension::AreaLoad };
            (amount, widths) = (amount / width, format!("{widths} × {}", length(width)));
        }
        let [start, end] =
            [self.taper.start, self.taper.end].map(|share| units.show(amount * share, dimension));
        let amount = if self.taper == Taper::UNIFORM { end } else { format!("{start} to {end}") };
        let place = match (self.form, self.extent()) {
            _ if self.at_midspan => " at midspan".to_owned(),
            (Form::Point(at) | Form::Couple(at), _) => format!(" at {}", length(at)),
            (_, Some((from, to))) => format!(" from {} to {}", length(from), length(to)),
            _ => String::new(),
        };
        format!("{amount}{widths}{place}{direction}")
    }
}

/// The kind of load that the units and the place tell. An error's message follows the load's text.
fn form(amount: &Amount, place: Place, along: Option<Form>) -> Result<Form> {
    use Dimension::{AreaLoad, Force, LineLoad, Moment};
    let Some(dimension) = amount.dimension else { return Ok(Form::Line(None)) };
    // `100plf x 8ft` could be a load that is 8 ft long.
    let is_line_times_length = dimension == Force && matches!(amount.widths, [Some(_), None]);
    let at = match place {
        Place::At(x) => Some(x),
        Place::Midspan => Some(0.0),
        _ => None,
    };
    let extent = if let Place::Between(from, to) = place { Some((from, to)) } else { None };
    match (dimension, along, at) {
        (AreaLoad, None, None) => Ok(Form::Area(extent)),
        (LineLoad, None, None) => Ok(Form::Line(extent)),
        (AreaLoad | LineLoad, None, Some(_)) => {
            Err(error!(InvalidValue, "is spread along the member. Write it like 80plf or 80plf@2ft..6ft"))
        }
        _ if amount.start != amount.end => Err(error!(
            InvalidValue,
            "varies, which only a transverse line or area load can. Write it like 0..200plf"
        )),
        (Force | LineLoad, Some(form), _) if place == Place::Everywhere => Ok(form),
        (AreaLoad | LineLoad, Some(_), _) => Err(error!(
            InvalidValue,
            "is not a load on top of a wall. Write it like \"683plf axial\" or \"25psf x 14ft axial\""
        )),
        (Force, None, _) if is_line_times_length => Err(error!(
            Ambiguous,
            "could be one force or a load over that length. Write it like 800lb@4ft or 100plf@0ft..8ft"
        )),
        (Force, None, Some(at)) => Ok(Form::Point(at)),
        (Force | Moment, None, None) if amount.end == 0.0 => Ok(Form::Line(None)),
        (Force, ..) => Err(error!(
            Ambiguous,
            "has no direction. Write \"{force} axial\" for a load on top of a stud or post, \"{force} tension\", or {force}@4ft for a transverse load",
            force = format!("{}lb", Figure(amount.end))
        )),
        (Moment, None, Some(at)) => Ok(Form::Couple(at)),
        (Moment, ..) => Err(error!(
            WrongUnit,
            "is a moment with no position. Write an applied moment like 1.2kip-ft@8ft, or specify one from your own analysis as moment"
        )),
        (other, ..) => Err(error!(WrongUnit, "measures {other}, not load. Use psf, plf or lb")),
    }
}

impl FromStr for Load {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::read(text.trim(), None)
    }
}
