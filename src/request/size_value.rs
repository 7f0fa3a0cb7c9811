//! The value of the `size` key.

use super::callout::grammar;
use super::key::Id;
use super::value::{Kind, Source, Value};
use crate::base::error::Result;
use crate::base::units::Units;
use crate::member::size_text::WrittenSize;
use crate::reference::materials::Materials;

/// A size, or a callout in its place.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct SizeText(pub String);

impl Value for SizeText {
    const KIND: Kind = Kind::Text;

    /// A bad size is refused at once. The words around a good one may be names from the user's own tables.
    fn read(text: &str, _: Source) -> Result<Self> {
        match WrittenSize::find(text).transpose()? {
            Some(size) if size.notes.is_empty() => return Ok(Self(size.built_up.to_string())),
            None if !grammar::has_size(text) => drop(grammar::read(text, Id::size, &Materials::new())?),
            _ => {}
        }
        Ok(Self(text.to_owned()))
    }

    fn show(&self, _: Units) -> String {
        self.0.clone()
    }
}
