//! Species and species combinations, by name.

use std::collections::BTreeSet;
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use super::not_covered;
use super::product::Product;
use crate::base::error::{Error, Result, error, quoted};
use crate::base::names::{is_slip, join, normalize, position, slip_for};

include!(concat!(env!("OUT_DIR"), "/species.rs"));

/// A species or species combination as the tables name it, or a mix of several. Glulam, LVL, PSL and LSL
/// each stand where a species does.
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
    Product(Product),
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
    /// Softwood glued laminated timber.
    pub const GLULAM: Self = Self(Kind::Product(Product::Glulam));
    /// Laminated veneer lumber.
    pub const LVL: Self = Self(Kind::Product(Product::Lvl));
    /// Parallel strand lumber.
    pub const PSL: Self = Self(Kind::Product(Product::Psl));
    /// Laminated strand lumber.
    pub const LSL: Self = Self(Kind::Product(Product::Lsl));

    /// Every embedded species of sawn lumber, in alphabetical order.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..NAMES.len() as u8).map(|index| Self(Kind::Embedded(index)))
    }

    /// A supply that may be any of several species. It takes the lowest of each value.
    ///
    /// # Errors
    /// If `species` is empty, or mixes in glulam or composite lumber.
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
            _ if parts.iter().any(|part| part.product().is_some()) => {
                Err(error!(NotApplicable, "a mix is of sawn lumber only. Run each product alone")
                    .at("species"))
            }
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
            Kind::Product(product) => product.name(),
            Kind::Other(other) => &other.0,
        }
    }

    /// None for sawn lumber.
    pub(crate) fn product(&self) -> Option<Product> {
        if let Kind::Product(product) = self.0 { Some(product) } else { None }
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
        let sawn = ALIASES.iter().filter(|(_, name)| *name == self.name()).map(|(alias, _)| *alias);
        sawn.chain(self.product().into_iter().flat_map(Product::aliases).copied())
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

    /// Reads a name or a mix. `own` finds the user's own species by normalized name. A wood that is read as
    /// its group adds a note.
    pub(crate) fn find(
        text: &str,
        own: &dyn Fn(&str) -> Option<Self>,
        notes: &mut Vec<String>,
    ) -> Option<Self> {
        let key = normalize(text);
        if let Some(species) =
            Self::embedded(&key).or_else(|| own(&key)).or_else(|| Product::named(&key).map(Self::of_product))
        {
            return Some(species);
        }
        if let Some(groups) = GROUPS.get(&key) {
            let &[index] = *groups else { return None };
            let group = Self(Kind::Embedded(index));
            notes.push(format!(
                "{} is read as {group}, its group in US grading. Check the grade stamp.",
                quoted(text.trim())
            ));
            return Some(group);
        }
        let dashed = key.replace('/', "");
        if let Some(&index) = BY_KEY.get(&dashed).or_else(|| BY_INPUT_KEY.get(&dashed)) {
            return Some(Self(Kind::Embedded(index)));
        }
        let parts = alternatives(text)?.into_iter().map(|part| Self::find(part, own, notes));
        Self::mix(parts.collect::<Option<Vec<_>>>()?).ok()
    }

    /// The error for a name that [`find`](Self::find) does not know, among the embedded species and `own`.
    pub(crate) fn unknown(text: &str, own: &[Self]) -> Error {
        let named = |key: &str| own.iter().find(|one| normalize(one.name()) == key).cloned();
        let mut parts = text.split('+');
        let text = parts.find(|part| Self::find(part, &named, &mut Vec::new()).is_none()).unwrap_or(text);
        let names =
            NAMES.iter().copied().chain(own.iter().map(Self::name)).chain(Product::ALL.map(Product::name));
        let spellings = names.map(|name| (name, name)).chain(ALIASES.iter().copied());
        let hint = match (GROUPS.get(&normalize(text)), slip_for(text, spellings)) {
            (Some(groups), _) => {
                let groups = join(groups.iter().map(|&index| NAMES[usize::from(index)]), "or");
                format!("Specify the group on its grade stamp, such as {groups}.")
            }
            (None, Some(name)) => format!("Did you mean {name}?"),
            (None, None) => format!("The tables have {}.", join(NAMES, "and")),
        };
        let shown = quoted(text.trim());
        let fault = error!(
            UnknownSpecies,
            "{shown} is not a known species. {hint} `latewood list species` shows them all"
        );
        not_covered::explain(text, fault.at("species"))
    }

    pub(crate) fn of_product(product: Product) -> Self {
        Self(Kind::Product(product))
    }
}

/// The parts of a mix, split at the loosest of `+`, `or`, a comma and a slash.
fn alternatives(text: &str) -> Option<Vec<&str>> {
    let lower = text.to_ascii_lowercase();
    let mark = ["+", " or ", ",", "/"].into_iter().find(|mark| lower.contains(mark))?;
    let mut start = 0;
    let parts = lower.split(mark).map(|part| {
        let range = start..start + part.len();
        start = range.end + mark.len();
        &text[range]
    });
    Some(parts.collect())
}

impl FromStr for Species {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::find(text, &|_| None, &mut Vec::new()).ok_or_else(|| Self::unknown(text, &[]))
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
