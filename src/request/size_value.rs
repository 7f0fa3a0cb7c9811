//! The values of the `size` and `candidates` keys.

use super::callout::grammar::{self, Context};
use super::key::Id;
use super::value::{Item, Kind, Source, Value};
use crate::base::error::Result;
use crate::base::units::Units;
use crate::member::size_text::{BuiltUp, Sides, WrittenSize};
use crate::reference::materials::Materials;

/// A size, or a callout in its place.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct SizeText(pub String);

impl Value for SizeText {
    const KIND: Kind = Kind::Text;

    /// What is neither a nominal nor an actual size is refused at once. The words around a size may be names
    /// from the user's own tables.
    fn read(text: &str, _: Source) -> Result<Self> {
        let is_actual = || WrittenSize::find(text, Sides::Actual).is_some_and(|size| size.is_ok());
        match WrittenSize::find(text, Sides::Nominal) {
            Some(Ok(size)) if size.notes.is_empty() => return Ok(Self(size.built_up.to_string())),
            Some(Err(error)) if !is_actual() => return Err(error),
            None if !grammar::has_size(text) => {
                grammar::read(text, Id::size, Context { materials: &Materials::new(), product: None })?;
            }
            _ => {}
        }
        Ok(Self(text.to_owned()))
    }

    fn show(&self, _: Units) -> String {
        self.0.clone()
    }
}

/// A size of the request's own species and grade, or a callout of others, with or without a size.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct CandidateText {
    pub text: String,
    /// As it was understood.
    pub shown: String,
}

impl Item for CandidateText {
    fn read_all(text: &str, _: Source) -> Result<Vec<Self>> {
        let items = text.split([',', ';', '+', '\n']).map(str::trim).filter(|item| !item.is_empty());
        let read = |item: &str| {
            let shown = item.parse::<BuiltUp>().map_or_else(|_| item.to_owned(), |size| size.to_string());
            Self { text: item.to_owned(), shown }
        };
        Ok(items.map(read).collect())
    }

    fn show(&self, _: Units) -> String {
        self.shown.clone()
    }
}
