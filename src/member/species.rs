//! Species and species combinations, by name.

use std::collections::BTreeSet;
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use crate::base::error::{Error, Result, error, quoted};
use crate::base::names::{is_slip, join, normalize, position, slip_for};

include!(concat!(env!("OUT_DIR"), "/species.rs"));

/// A species or species combination as the tables name it, or a mix of several.
///
/// The common ones are constants. Any other parses from its name or a trade spelling.
///
/// ```
/// use latewood::Species;
///
/// assert_eq!("syp".parse::<Species>()?, Species::SOUTHERN_PINE);
/// assert_eq!("SPF + HF".parse::<Species>()?.name(), "Spruce-Pine-Fir + Hem-Fir");
/// # Ok::<(), latewood::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Species(pub(crate) Kind);

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Kind {
    Embedded(u8),
    /// From the user's own tables; or a mix, which also has its parts.
    Other(Arc<(String, Vec<Species>)>),
}

macro_rules! common {
    ($($constant:ident = $name:literal,)*) => {
        impl Species {
            $(#[doc = concat!($name, ".")]
            pub const $constant: Self = Self(Kind::Embedded(position(NAMES, $name)));)*
        }
    };
}

common! {
    DOUGLAS_FIR_LARCH = "Douglas Fir-Larch",
    DOUGLAS_FIR_LARCH_NORTH = "Douglas Fir-Larch (North)",
    DOUGLAS_FIR_SOUTH = "Douglas Fir-South",
    HEM_FIR = "Hem-Fir",
    HEM_FIR_NORTH = "Hem-Fir (North)",
    MIXED_SOUTHERN_PINE = "Mixed Southern Pine",
    REDWOOD = "Redwood",
    SOUTHERN_PINE = "Southern Pine",
    SPRUCE_PINE = "Spruce Pine",
    SPRUCE_PINE_FIR = "Spruce-Pine-Fir",
    SPRUCE_PINE_FIR_SOUTH = "Spruce-Pine-Fir (South)",
    WESTERN_CEDARS = "Western Cedars",
    WESTERN_WOODS = "Western Woods",
}

impl Species {
    /// Every embedded species, in alphabetical order.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..NAMES.len() as u8).map(|index| Self(Kind::Embedded(index)))
    }

    /// A supply that may be any of several species. It takes the lowest of each value.
    ///
    /// # Errors
    /// If `species` is empty.
    pub fn mix(species: impl IntoIterator<Item = Self>) -> Result<Self> {
        let mut parts: Vec<Self> = Vec::new();
        for one in species {
            for part in one.parts() {
                if !parts.contains(part) {
                    parts.push(part.clone());
                }
            }
        }
        match parts.as_slice() {
            [] => Err(error!(MissingInput, "a mix needs at least one species").at("species")),
            [one] => Ok(one.clone()),
            _ => {
                let name = parts.iter().map(Self::name).collect::<Vec<_>>().join(" + ");
                Ok(Self(Kind::Other(Arc::new((name, parts)))))
            }
        }
    }

    /// The name as the tables print it.
    pub fn name(&self) -> &str {
        match &self.0 {
            Kind::Embedded(index) => NAMES[usize::from(*index)],
            Kind::Other(other) => &other.0,
        }
    }

    /// The species of a mix, or this one alone.
    #[inline]
    pub(crate) fn parts(&self) -> &[Self] {
        match &self.0 {
            Kind::Other(other) if !other.1.is_empty() => &other.1,
            _ => std::slice::from_ref(self),
        }
    }

    /// Its trade spellings.
    pub(crate) fn aliases(&self) -> impl Iterator<Item = &'static str> {
        ALIASES.iter().filter(|(_, name)| *name == self.name()).map(|(alias, _)| *alias)
    }

    pub(crate) fn embedded(key: &str) -> Option<Self> {
        BY_KEY.get(key).map(|&index| Self(Kind::Embedded(index)))
    }

    /// The embedded species that have a spelling one slip from this normalized name.
    pub(crate) fn one_slip_from(key: &str) -> impl Iterator<Item = Self> {
        let near = BY_KEY.entries().filter(|(spelling, _)| is_slip(key, spelling));
        let indexes: BTreeSet<u8> = near.map(|(_, &index)| index).collect();
        indexes.into_iter().map(|index| Self(Kind::Embedded(index)))
    }

    /// Reads a name, or several joined by `+`, among the embedded species and `own`.
    pub(crate) fn among(text: &str, own: &[Self]) -> Result<Self> {
        if text.contains('+') {
            return Self::mix(
                text.split('+').map(|part| Self::among(part, own)).collect::<Result<Vec<_>>>()?,
            );
        }
        let key = normalize(text);
        let found =
            Self::embedded(&key).or_else(|| own.iter().find(|one| normalize(one.name()) == key).cloned());
        found.ok_or_else(|| {
            let names = NAMES.iter().copied().chain(own.iter().map(Self::name));
            let spellings = names.map(|name| (name, name)).chain(ALIASES.iter().copied());
            let hint = match slip_for(text, spellings) {
                Some(name) => format!("Did you mean {name}?"),
                None => format!("The tables have {}.", join(NAMES, "and")),
            };
            let text = quoted(text.trim());
            error!(
                UnknownSpecies,
                "{text} is not a known species. {hint} `latewood list species` shows them all"
            )
            .at("species")
        })
    }
}

impl FromStr for Species {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::among(text, &[])
    }
}

/// Displays, debugs and serializes a type as its `name()`.
macro_rules! shown_by_name {
    ($type:ty) => {
        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(self.name())
            }
        }

        impl fmt::Debug for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Debug::fmt(self.name(), f)
            }
        }

        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(self.name())
            }
        }
    };
}
pub(super) use shown_by_name;

shown_by_name!(Species);
