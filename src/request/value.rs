//! How the text of each kind of input is read and shown.

use crate::base::error::{Result, error, quoted};
use crate::base::names::Choice;
use crate::base::number::Figure;
use crate::base::units::{
    Area, Dimension, Force, Length, Moment, Quantity, Temperature, Unit, Units, number, quantity, summands,
};
use crate::conditions::fire::FireRating;
use crate::conditions::fire_retardant::FireRetardant;
use crate::conditions::overrides::{Override, items};
use crate::factors::column_stability::Ke;
use crate::loads::limit::DeflectionLimit;
use crate::loads::load::Load;
use crate::loads::slope::RoofSlope;

/// The kind of value that a [`Key`](crate::Key) takes.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Kind {
    /// A name or a label.
    Text,
    /// True or false.
    Flag,
    /// A whole number.
    Count,
    /// A number with no unit.
    Number,
    /// A number, or text that stands for one or several.
    NumberOrText,
    /// A number with a unit.
    Quantity(Dimension),
    /// One of a few words. The function lists each word, then its other spellings.
    Choice(fn() -> Vec<&'static [&'static str]>),
    /// Any number of items, each of them text.
    List,
    /// Any number of loads, whose units tell their kind.
    Loads,
}

/// The name of the key that a text was given for, and the unit that the name carried.
#[derive(Clone, Copy)]
pub(crate) struct Source {
    pub key: &'static str,
    pub unit: Option<&'static Unit>,
}

pub(crate) trait Value: Sized + Clone + PartialEq {
    const KIND: Kind;

    fn read(text: &str, source: Source) -> Result<Self>;

    fn show(&self, units: Units) -> String;

    /// Takes in a second value for the same key, if it can.
    fn merge(&mut self, other: Self) -> bool {
        *self == other
    }

    fn put(self, slot: &mut Option<Self>) -> Result<()> {
        let Some(first) = slot else {
            *slot = Some(self);
            return Ok(());
        };
        if first.merge(self) {
            Ok(())
        } else {
            Err(error!(Conflict, "the key is given twice, with different values. Remove one"))
        }
    }
}

/// Implements [`Value`] from its three parts.
macro_rules! value {
    ($($type:ty),+: $kind:expr, |$text:ident, $source:pat_param| $read:expr, |$value:ident, $units:pat_param| $show:expr) => {$(
        impl Value for $type {
            const KIND: Kind = $kind;
            fn read($text: &str, $source: Source) -> Result<Self> {
                $read
            }
            fn show(&self, $units: Units) -> String {
                let $value = self;
                $show
            }
        }
    )+};
}

value!(String: Kind::Text, |text, _| Ok(text.to_owned()), |text, _| text.clone());
value!(bool: Kind::Flag, |text, _| flag(text), |flag, _| if *flag { "yes" } else { "no" }.to_owned());
value!(u32: Kind::Count, |text, _| count(text), |count, _| count.to_string());
value!(f64: Kind::Number, |text, _| number(text), |number, _| number.to_string());
value!(Percent: Kind::Number, |text, _| number(text.trim_end_matches('%')).map(Self), |percent, _| format!("{}%", Figure(percent.0)));
value!(DeflectionLimit: Kind::NumberOrText, |text, _| text.parse(), |limit, units| limit.show(units));
value!(RoofSlope, FireRating: Kind::Text, |text, _| text.parse(), |value, _| value.to_string());
value!(Ke: Kind::NumberOrText, |text, _| text.parse(), |ke, _| ke.value().to_string());
value!(
    Treatment: Kind::NumberOrText,
    |text, _| if flag(text) == Ok(false) { Ok(Self(None)) } else { text.parse().map(Some).map(Self) },
    |given, _| given.0.map_or("no".to_owned(), |treatment| treatment.to_string())
);
value!(
    Length, Temperature, Force, Moment, Area: Kind::Quantity(Self::DIMENSION),
    |text, source| quantity(text, Self::DIMENSION, source.unit, Some(source.key)).map(Self::from_base),
    |quantity, units| units.show(quantity.base(), Self::DIMENSION)
);
value!(
    Lengths: Kind::Quantity(Dimension::Length),
    |text, source| summands(text, &['+']).map(|each| Length::read(each, source)).collect::<Result<_>>().map(Self),
    |lengths, units| lengths.0.iter().map(|length| length.show(units)).collect::<Vec<_>>().join(" + ")
);

impl<T: Choice + PartialEq + std::fmt::Display> Value for T {
    const KIND: Kind = Kind::Choice(|| T::SPELLINGS.iter().map(|(_, spellings)| *spellings).collect());

    fn read(text: &str, _: Source) -> Result<Self> {
        Self::choose(whole(text))
    }

    fn show(&self, _: Units) -> String {
        self.to_string()
    }
}

/// One length, or several joined by `+`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Lengths(pub Vec<Length>);

impl Lengths {
    pub fn is_list(&self) -> bool {
        self.0.len() > 1
    }

    pub fn total(&self) -> Length {
        Length::inches(self.0.iter().map(|length| length.to_inches()).sum())
    }

    pub fn longest(&self) -> Length {
        Length::inches(self.0.iter().map(|length| length.to_inches()).fold(f64::MIN, f64::max))
    }
}

/// A percentage, with or without its sign.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Percent(pub f64);

/// A fire-retardant treatment, or a plain no.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Treatment(pub Option<FireRetardant>);

/// A name that a spreadsheet stored as a number, such as the grade `2.0`, without its decimals.
pub(crate) fn whole(text: &str) -> &str {
    match text.split_once(['.', ',']) {
        Some((whole, "0" | "00")) if whole.bytes().all(|byte| byte.is_ascii_digit()) => whole,
        _ => text,
    }
}

/// An item of a key that takes a list.
pub(crate) trait Item: Sized + Clone + PartialEq {
    const KIND: Kind = Kind::List;

    fn read_all(text: &str, source: Source) -> Result<Vec<Self>>;

    fn show(&self, units: Units) -> String;
}

impl<T: Item> Value for Vec<T> {
    const KIND: Kind = T::KIND;

    fn read(text: &str, source: Source) -> Result<Self> {
        T::read_all(text, source)
    }

    fn show(&self, units: Units) -> String {
        self.iter().map(|item| item.show(units)).collect::<Vec<_>>().join(" + ")
    }

    fn merge(&mut self, other: Self) -> bool {
        self.extend(other);
        true
    }
}

impl Item for Override {
    fn read_all(text: &str, _: Source) -> Result<Vec<Self>> {
        items(text).into_iter().map(str::parse).collect()
    }

    fn show(&self, _: Units) -> String {
        self.to_string()
    }
}

impl Item for Load {
    const KIND: Kind = Kind::Loads;

    fn read_all(text: &str, source: Source) -> Result<Vec<Self>> {
        Self::read_all(text, source.unit)
    }

    fn show(&self, units: Units) -> String {
        self.show(units)
    }
}

fn flag(text: &str) -> Result<bool> {
    let among = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
    if among(&["true", "yes", "y", "1", "x", "t", "1.0", "✓", "✔"]) {
        Ok(true)
    } else if among(&["false", "no", "n", "0", "f", "0.0"]) {
        Ok(false)
    } else {
        Err(error!(InvalidValue, "{} is neither true nor false. Write yes or no", quoted(text)))
    }
}

fn count(text: &str) -> Result<u32> {
    match number(text)? {
        n if n.fract() == 0.0 && (1.0..=1e9).contains(&n) => Ok(n as u32),
        _ => Err(error!(InvalidValue, "{} is not a count. Specify a whole number, from 1", quoted(text))),
    }
}
