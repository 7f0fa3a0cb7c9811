//! A request as an object of JSON or a table of TOML.

use std::fmt;

use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

use super::field::Field;
use super::key::Id;
use super::keys::Request;
use super::value::Kind;
use crate::base::error::{Result, error};

/// Any value. An object keeps a key that is given twice, so that the second cannot hide the first.
#[derive(Clone, Debug)]
pub(crate) enum Given {
    Empty,
    Text(String),
    List(Vec<Given>),
    Entries(Vec<(String, Given)>),
}

impl Given {
    /// The value as one cell would hold it.
    pub fn text(&self) -> String {
        match self {
            Self::Empty => String::new(),
            Self::Text(text) => text.clone(),
            Self::List(items) => items.iter().map(Self::text).collect::<Vec<_>>().join(", "),
            Self::Entries(entries) => {
                let entries = entries.iter().map(|(name, value)| format!("{name}={}", value.text()));
                entries.collect::<Vec<_>>().join(", ")
            }
        }
    }
}

impl Request {
    pub(crate) fn set_given(&mut self, field: Field, given: &Given) -> Result<()> {
        match (given, field.key.id, field.key.kind()) {
            (Given::Empty, ..) => Ok(()),
            (Given::Text(text), ..) => self.set_field(field, text),
            (Given::List(_) | Given::Entries(_), Id::fire_retardant, _)
            | (Given::Entries(_), Id::overrides, _) => self.set_field(field, &given.text()),
            (Given::List(items), _, Kind::List | Kind::Loads) => {
                items.iter().try_for_each(|item| self.set_given(field, item))
            }
            _ => Err(error!(
                InvalidValue,
                "the key takes text or a number, not a list or a table. Specify one value"
            )
            .at(field.key.name())),
        }
    }

    /// Sets every entry that can be set, so that a bad row still has its `id`. `keep` may claim an
    /// entry as the user's own.
    pub(crate) fn set_all(
        &mut self,
        given: &Given,
        mut keep: impl FnMut(&str, &Given) -> bool,
    ) -> Result<()> {
        let Given::Entries(entries) = given else {
            return Err(error!(
                InvalidValue,
                "a member is an object of keys, such as {{\"species\": \"SPF\"}}"
            ));
        };
        let mut first = Ok(());
        for (index, (name, value)) in entries.iter().enumerate() {
            let set = match Field::named(name) {
                Err(_) if keep(name, value) => Ok(()),
                Ok(field)
                    if self.holds(field.key)
                        && entries[..index].iter().rev().take(200).any(|other| other.0 == *name) =>
                {
                    Err(error!(
                        Conflict,
                        "the key is given twice. Specify it once, with several loads in a list"
                    )
                    .at(field.key.name()))
                }
                field => field.and_then(|field| self.set_given(field, value)),
            };
            first = first.and(set);
        }
        first
    }
}

impl<'de> Deserialize<'de> for Request {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut request = Self::new();
        request.set_all(&Given::deserialize(deserializer)?, |_, _| false).map_err(de::Error::custom)?;
        Ok(request)
    }
}

struct Any;

macro_rules! as_text {
    ($($visit:ident: $type:ty),*) => {$(
        fn $visit<E>(self, value: $type) -> Result<Given, E> {
            Ok(Given::Text(value.to_string()))
        }
    )*};
}

impl<'de> Visitor<'de> for Any {
    type Value = Given;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("text, a number, true or false, or a list")
    }

    as_text!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_f64: f64, visit_str: &str);

    fn visit_unit<E>(self) -> Result<Given, E> {
        Ok(Given::Empty)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Given, A::Error> {
        std::iter::from_fn(|| items.next_element().transpose()).collect::<Result<_, _>>().map(Given::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Given, A::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).collect::<Result<_, _>>().map(Given::Entries)
    }
}

impl<'de> Deserialize<'de> for Given {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Any)
    }
}
