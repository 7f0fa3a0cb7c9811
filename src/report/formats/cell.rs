//! A cell of CSV or of a workbook.

use std::borrow::Cow;

use rust_decimal::Decimal;

pub(crate) enum Cell<'a> {
    Empty,
    Text(Cow<'a, str>),
    /// Notes, to be joined with spaces.
    Sentences(&'a [Cow<'static, str>]),
    Flag(bool),
    Exact(Decimal),
    /// Empty unless it is finite.
    Number(f64),
}

impl<'a> From<&'a str> for Cell<'a> {
    fn from(text: &'a str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Cell<'_> {
    fn from(text: String) -> Self {
        Self::Text(text.into())
    }
}
