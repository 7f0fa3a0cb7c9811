//! Exact decimals, their passage to and from `f64`, and numbers as people read them.

use rust_decimal::Decimal;
use serde::{Serialize, Serializer};

use crate::base::error::{Error, Result, error};

/// A decimal constant, as the standard prints it.
macro_rules! dec {
    ($literal:literal) => {
        const { $crate::base::number::literal(stringify!($literal)) }
    };
}
pub(crate) use dec;

pub(crate) const fn literal(text: &str) -> Decimal {
    let (digits, mut index, mut mantissa, mut scale) = (text.as_bytes(), 0, 0, 0);
    while index < digits.len() {
        if digits[index] == b'.' {
            scale = (digits.len() - index - 1) as u32;
        } else {
            mantissa = mantissa * 10 + (digits[index] - b'0') as u64;
        }
        index += 1;
    }
    scaled(mantissa, scale)
}

/// `mantissa` × 10^-`scale`, without trailing zeros, as it is shown.
pub(crate) const fn scaled(mut mantissa: u64, mut scale: u32) -> Decimal {
    while scale > 0 && mantissa.is_multiple_of(10) {
        mantissa /= 10;
        scale -= 1;
    }
    Decimal::from_parts(mantissa as u32, (mantissa >> 32) as u32, 0, false, scale)
}

/// A factor that came from a root or from the user, to six places. It must not be negative.
pub(crate) fn six_places(value: f64) -> Decimal {
    scaled((value * 1e6 + 0.5) as u64, 6)
}

/// The nearest `f64`, so that a decimal of up to 15 digits prints as itself.
pub(crate) fn float(value: Decimal) -> f64 {
    let parts = value.unpack();
    let mantissa =
        f64::from(parts.hi) * 2_f64.powi(64) + (u64::from(parts.mid) << 32 | u64::from(parts.lo)) as f64;
    let size = if parts.scale == 0 { mantissa } else { mantissa / 10_f64.powi(parts.scale as i32) };
    if parts.negative && size > 0.0 { -size } else { size }
}

/// Whether `value` is past `limit` by more than the noise of `f64`: 152.4 mm is not over 6 in.
pub(crate) fn exceeds(value: f64, limit: f64) -> bool {
    value > limit + limit.abs() * 1e-12
}

/// Refuses NaN and anything outside `low..=high`, naming the input.
pub(crate) fn within(key: &'static str, value: f64, low: f64, high: f64, unit: &str) -> Result<f64> {
    fn refuse(value: f64, low: f64, high: f64, unit: &str) -> Error {
        let cause = match value {
            _ if value.is_nan() => {
                return error!(InvalidValue, "NaN is not a number. Specify a finite value");
            }
            _ if value < 0.0 && low >= 0.0 => "negative",
            _ if value < low => "too small",
            _ => "too large",
        };
        let (value, low, high) = (Figure(value), Figure(low), Figure(high));
        error!(OutOfRange, "{value}{unit} is {cause}. Specify from {low} to {high}{unit}")
    }
    if value >= low && value <= high { Ok(value) } else { Err(refuse(value, low, high, unit).at(key)) }
}

/// Displays to at least four significant figures, with commas between thousands: `1,058`, `0.8303`.
#[derive(Clone, Copy)]
pub(crate) struct Figure(pub f64);

impl std::fmt::Display for Figure {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let size = self.0.abs();
        if size.is_infinite() {
            return f.write_str("∞");
        } else if size == 0.0 {
            return f.write_str("0");
        } else if !(1e-7..1e15).contains(&size) {
            return write!(f, "{:.3e}", self.0);
        }
        let places = f.precision().unwrap_or((3.0 - size.log10().floor()).max(0.0) as usize);
        // Halves round away from zero, as they do by hand.
        let text = format!("{:.places$}", size * (1.0 + 1e-14));
        let (whole, fraction) = text.split_once('.').unwrap_or((&text, ""));
        let fraction = fraction.trim_end_matches('0');
        if self.0 < 0.0 && (whole != "0" || !fraction.is_empty()) {
            f.write_str("-")?;
        }
        for (index, digit) in whole.chars().enumerate() {
            let comma = if index > 0 && (whole.len() - index) % 3 == 0 { "," } else { "" };
            write!(f, "{comma}{digit}")?;
        }
        if fraction.is_empty() { Ok(()) } else { write!(f, ".{fraction}") }
    }
}

/// Serializes as a plain number: `800`, not `800.0` or `"800"`. Infinity is null.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Number(pub f64);

impl From<Decimal> for Number {
    fn from(value: Decimal) -> Self {
        Self(float(value.normalize()))
    }
}

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0 {
            n if !n.is_finite() => serializer.serialize_none(),
            n if n.abs() < 1e15 && n == n as i64 as f64 => serializer.serialize_i64(n as i64),
            n => serializer.serialize_f64(n),
        }
    }
}

/// Serializes the pairs that a closure yields as a map, with nothing collected first.
pub(crate) struct Pairs<F>(pub F);

impl<K: Serialize, V: Serialize, I: Iterator<Item = (K, V)>, F: Fn() -> I> Serialize for Pairs<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map((self.0)())
    }
}
