//! Numbers and quantities as people type them.

use super::unit::{Dimension, Unit};
use crate::base::error::{Error, ErrorCode, Result, error, quoted};
use crate::base::names::{is_dash, join};

/// Far past any real input, and far inside what a decimal holds.
const LARGEST: f64 = 1e12;

/// A number with no unit: `1.15`, `1,200`, `6 1/2`.
pub(crate) fn number(text: &str) -> Result<f64> {
    let (sign, rest) = sign(text.trim());
    match amount(rest, text)? {
        (value, "") => Ok(sign * value),
        _ => Err(error!(InvalidValue, "{} is not a plain number. Remove the unit", quoted(text))),
    }
}

/// A quantity in base units. `named` is the unit that its key or column names, if any.
pub(crate) fn quantity(
    text: &str,
    dimension: Dimension,
    named: Option<&'static Unit>,
    key: Option<&str>,
) -> Result<f64> {
    let measured = measure(text, named).map_err(|fault| match fault.code() {
        ErrorCode::WrongUnit => {
            error!(WrongUnit, "{} has no known unit. Use {}", quoted(text), symbols(dimension))
        }
        _ => fault,
    });
    match measured? {
        (value, Some(unit)) if unit.dimension == dimension => Ok(value),
        (_, Some(unit)) => {
            let (text, is, units) = (quoted(text), unit.dimension, symbols(dimension));
            Err(error!(WrongUnit, "{text} measures {is}, not {dimension}. Use {units}"))
        }
        (0.0, None) => Ok(0.0),
        (value, None) => {
            let first_two = || Unit::all(dimension).take(2);
            let spelled = join(first_two().map(|unit| format!("{value}{}", unit.symbol)), "or");
            let by_name = key.zip(first_two().next()).map_or(String::new(), |(key, unit)| {
                format!(", or put the unit in the name: {key}_{} = {value}", unit.suffix())
            });
            Err(error!(MissingUnit, "{value} has no unit. Write {spelled}{by_name}"))
        }
    }
}

/// The items of a list that these marks join. A sign, an exponent and a comma between digits join nothing.
pub(crate) fn summands<'a>(text: &'a str, marks: &'a [char]) -> impl Iterator<Item = &'a str> {
    let ends_with_digit = |text: &str| text.ends_with(|c: char| c.is_ascii_digit());
    let mut start = 0;
    text.match_indices(marks).chain([(text.len(), "")]).filter_map(move |(at, mark)| {
        let before = &text[start..at];
        let is_inside = match mark {
            "+" => before.trim().is_empty() || before.strip_suffix(['e', 'E']).is_some_and(ends_with_digit),
            "," => ends_with_digit(before) && digits(&text[at + 1..]) > 0,
            _ => false,
        };
        if !is_inside {
            start = at + 1;
        }
        (!is_inside).then(|| before.trim())
    })
}

fn symbols(dimension: Dimension) -> String {
    join(Unit::all(dimension).map(|unit| unit.symbol), "or")
}

/// A value in base units with the unit that it was written in; a bare number has none.
pub(crate) fn measure(text: &str, named: Option<&'static Unit>) -> Result<(f64, Option<&'static Unit>)> {
    let (sign, rest) = sign(text.trim());
    let (value, rest) = amount(rest, text)?;
    let unit = if rest.is_empty() { named } else { Unit::find(rest) };
    match unit {
        Some(unit) => Ok((tidy(unit.to_base(sign * value), unit), Some(unit))),
        None if rest.is_empty() => Ok((sign * value, None)),
        None => Ok((sign * feet_and_inches(value, rest, text)?, Some(const { Unit::exactly("in") }))),
    }
}

/// Takes the noise of conversion off a length, so that 152.4 mm is 6 in.
fn tidy(value: f64, unit: &Unit) -> f64 {
    let near = (value * 1e6).round() / 1e6;
    let noise = unit.dimension == Dimension::Length && (near - value).abs() <= value.abs() * 1e-14;
    // Adding zero turns -0 into 0.
    0.0 + if noise { near } else { value }
}

/// `rest` follows the feet: `'-6 1/2"`, `ft 6in`, `'6`.
fn feet_and_inches(feet: f64, rest: &str, whole: &str) -> Result<f64> {
    let is = |text: &str, symbol| Unit::find(text).is_some_and(|unit| unit.symbol == symbol);
    let split = rest.find(|c: char| c.is_ascii_digit() || vulgar(c).is_some());
    // A point before the digits could be a decimal point or the end of "ft.".
    let inches = match split.map(|at| rest.split_at(at)) {
        Some((mark, after)) if is(mark, "ft") && !mark.ends_with('.') && feet.fract() == 0.0 => {
            amount(after, whole).ok().filter(|(_, mark)| mark.is_empty() || is(mark, "in"))
        }
        _ => None,
    };
    match inches {
        Some((inches, _)) if inches < 12.0 => Ok(feet * 12.0 + inches),
        Some(_) => Err(error!(
            InvalidValue,
            "{} has 12 or more inches after the feet. Carry the inches into feet",
            quoted(whole)
        )),
        None if rest
            .strip_prefix(is_dash)
            .is_some_and(|inches| inches.parse::<u8>().is_ok_and(|inches| inches < 12)) =>
        {
            let inches = rest.trim_start_matches(is_dash);
            Err(error!(
                MissingUnit,
                "{} has no unit. For feet and inches, write {feet}'-{inches}\"",
                quoted(whole)
            ))
        }
        None if rest.starts_with(|c: char| c.is_ascii_digit() || matches!(c, '.' | '/') || is_dash(c)) => {
            Err(unreadable(whole))
        }
        None => Err(error!(
            WrongUnit,
            "{} has no known unit. Write it like 40psf, 120plf or 6800lb",
            quoted(whole)
        )),
    }
}

fn unreadable(whole: &str) -> Error {
    error!(InvalidValue, "{} is not a number. Write it like 12, 12.5, 1,200 or 6 1/2", quoted(whole))
}

fn sign(text: &str) -> (f64, &str) {
    match text.strip_prefix(is_dash) {
        Some(rest) => (-1.0, rest),
        None => (1.0, text.strip_prefix('+').unwrap_or(text)),
    }
}

/// An unsigned number from the start of `text`, with any fraction, and what follows it.
fn amount<'a>(text: &'a str, whole: &str) -> Result<(f64, &'a str)> {
    let (value, rest) = match fraction(text) {
        Some(_) if is_two_values(text) => {
            let whole = quoted(whole);
            return Err(error!(
                InvalidValue,
                "{whole} looks like two values, not a fraction. Specify one number"
            ));
        }
        Some(found) => found,
        None => {
            let (value, rest) = decimal(text, whole)?;
            let after = rest.trim_start();
            match fraction(after.strip_prefix(is_dash).unwrap_or(after)) {
                Some((part, rest)) if part < 1.0 && value.fract() == 0.0 => (value + part, rest),
                _ => (value, rest),
            }
        }
    };
    if value > LARGEST {
        return Err(error!(OutOfRange, "{} is too large. Numbers go up to 1e12", quoted(whole)));
    }
    Ok((value, rest.trim_start()))
}

fn digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

fn decimal<'a>(text: &'a str, whole: &str) -> Result<(f64, &'a str)> {
    let lead = digits(text);
    let mut end = lead;
    while text[end..].starts_with(',') {
        if !(1..=3).contains(&lead) || text.starts_with('0') || digits(&text[end + 1..]) != 3 {
            let whole = quoted(whole);
            return Err(error!(
                InvalidValue,
                "{whole} has a comma that marks no thousands. Use a decimal point"
            ));
        }
        end += 4;
    }
    let grouped = end > lead;
    if text[end..].starts_with('.') {
        end += 1 + digits(&text[end + 1..]);
    }
    if let Some(exponent) = text[end..].strip_prefix(['e', 'E']) {
        let unsigned = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
        if digits(unsigned) > 0 {
            end = text.len() - unsigned.len() + digits(unsigned);
        }
    }
    let parsed = if grouped { text[..end].replace(',', "").parse() } else { text[..end].parse() };
    parsed.map(|value| (value, &text[end..])).map_err(|_| unreadable(whole))
}

fn fraction(text: &str) -> Option<(f64, &str)> {
    let mut chars = text.chars();
    if let Some(value) = vulgar(chars.next()?) {
        return Some((value, chars.as_str()));
    }
    let (above, below, rest) = about_a_slash(text)?;
    // "61/2" is 6 1/2 with its space lost far more often than it is 30.5.
    (above < below).then(|| (f64::from(above) / f64::from(below), rest))
}

/// The whole numbers before and after a slash, and what follows them.
fn about_a_slash(text: &str) -> Option<(u32, u32, &str)> {
    let (above, rest) = text.split_at(digits(text));
    let rest = rest.strip_prefix(['/', '⁄'])?;
    let (below, rest) = rest.split_at(digits(rest));
    Some((above.parse().ok()?, below.parse().ok()?, rest))
}

/// `40/60psf` and `12/16in` are alternatives. A fraction is one part, two thirds, or an odd count of halvings.
fn is_two_values(text: &str) -> bool {
    about_a_slash(text).is_some_and(|(above, below, _)| {
        !(above == 1 || (above, below) == (2, 3) || (above % 2 == 1 && below.is_power_of_two()))
    })
}

fn vulgar(c: char) -> Option<f64> {
    let eighths = ['⅛', '¼', '⅜', '½', '⅝', '¾', '⅞'].iter().position(|&mark| mark == c)?;
    Some((eighths + 1) as f64 / 8.0)
}
