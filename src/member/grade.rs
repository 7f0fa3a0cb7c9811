//! Visual and machine grades, by name.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use super::species::shown_by_name;
use crate::base::error::{Error, Result, error, quoted};
use crate::base::names::{join, normalize, position, slip_for};

include!(concat!(env!("OUT_DIR"), "/grades.rs"));

/// A visual or machine grade, a combination or stress class of glulam, or a maker's product.
///
/// The common ones are constants. Any other parses from its name or a trade spelling.
///
/// ```
/// use latewood::Grade;
///
/// assert_eq!("#2".parse::<Grade>()?, Grade::NO_2);
/// assert_eq!("2400F 2.0E".parse::<Grade>()?.name(), "2400f-2.0E");
/// # Ok::<(), latewood::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Grade(pub(crate) Kind);

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Kind {
    Embedded(u8),
    /// Of glulam or composite lumber.
    Product(u8),
    Own(Arc<String>),
}

macro_rules! common {
    ($($constant:ident = $name:literal,)*) => {
        impl Grade {
            $(#[doc = concat!($name, ".")]
            pub const $constant: Self = Self(Kind::Embedded(position(NAMES, $name)));)*
        }
    };
}

common! {
    DENSE_SELECT_STRUCTURAL = "Dense Select Structural",
    SELECT_STRUCTURAL = "Select Structural",
    NO_1_AND_BETTER = "No.1 & Btr",
    NO_1_DENSE = "No.1 Dense",
    NO_1 = "No.1",
    NO_2_DENSE = "No.2 Dense",
    NO_2 = "No.2",
    NO_3 = "No.3",
    STUD = "Stud",
    CONSTRUCTION = "Construction",
    STANDARD = "Standard",
    UTILITY = "Utility",
}

impl Grade {
    /// Every embedded grade of sawn lumber: the visual ones, then the machine ones.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..NAMES.len() as u8).map(|index| Self(Kind::Embedded(index)))
    }

    /// The name as the tables print it.
    pub fn name(&self) -> &str {
        match &self.0 {
            Kind::Embedded(index) => NAMES[usize::from(*index)],
            Kind::Product(index) => PRODUCT_NAMES[usize::from(*index)],
            Kind::Own(name) => name,
        }
    }

    pub(crate) fn is_of_product(&self) -> bool {
        matches!(self.0, Kind::Product(_))
    }

    /// An embedded grade of glulam or composite lumber, by normalized name.
    pub(crate) fn of_product(key: &str) -> Option<Self> {
        let unmarked =
            || key.contains(['®', '™']).then(|| BY_PRODUCT_KEY.get(&key.replace(['®', '™'], "")))?;
        BY_PRODUCT_KEY.get(key).or_else(unmarked).map(|&index| Self(Kind::Product(index)))
    }

    pub(crate) fn embedded(key: &str) -> Option<Self> {
        // Stamps add "MSR" or "MEL" to a machine grade, and write "Fb" for its "f".
        let bare = || key.replace("msr", "").replace("mel", "").replace("fb", "f");
        let machine = |index: &&u8| usize::from(**index) >= VISUAL_GRADES;
        let index = BY_KEY.get(key).or_else(|| BY_KEY.get(&bare()).filter(machine))?;
        Some(Self(Kind::Embedded(*index)))
    }

    /// Reads a name, with any words around it that change nothing. `own` finds the user's own grades by
    /// normalized name.
    pub(crate) fn find(text: &str, own: &dyn Fn(&str) -> Option<Self>) -> Option<Self> {
        let named = |key: &str| {
            let for_input = || BY_INPUT_KEY.get(key).map(|&index| Self(Kind::Embedded(index)));
            Self::embedded(key).or_else(|| own(key)).or_else(for_input).or_else(|| Self::of_product(key))
        };
        let key = normalize(text);
        named(&key).or_else(|| {
            let key = key.strip_prefix("grade").unwrap_or(&key);
            let key = APPEARANCE.iter().fold(key, |key, word| key.strip_suffix(word).unwrap_or(key));
            named(key).or_else(|| named(without_or_better(key)?))
        })
    }

    /// The error for a name that [`find`](Self::find) does not know, among the embedded grades and `own`.
    pub(crate) fn unknown(text: &str, own: &[Self]) -> Error {
        let names = NAMES.iter().copied().chain(own.iter().map(Self::name));
        let spellings = names.map(|name| (name, name)).chain(ALIASES.iter().copied());
        let hint = match slip_for(text, spellings) {
            Some(name) => format!("Did you mean {name}?"),
            None => format!("The visual grades are {}.", join(&NAMES[..VISUAL_GRADES], "and")),
        };
        let text = quoted(text.trim());
        error!(
            UnknownGrade,
            "{text} is not a known grade. {hint} `latewood list grades SPECIES` shows them all"
        )
        .at("grade")
    }
}

/// Words after a grade that say nothing of its strength.
const APPEARANCE: [&str; 3] = ["grade", "prime", "premium"];

/// A lot of one grade "or better" is only as strong as the pieces of that grade.
fn without_or_better(key: &str) -> Option<&str> {
    let front =
        ["better", "btr", "bttr", "minimum", "min", "+"].iter().find_map(|word| key.strip_suffix(word))?;
    let front =
        ["and/or", "or", "and", "/", "+"].iter().find_map(|word| front.strip_suffix(word)).unwrap_or(front);
    Some(front.strip_suffix("grade").unwrap_or(front))
}

impl FromStr for Grade {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::find(text, &|_| None).ok_or_else(|| Self::unknown(text, &[]))
    }
}

shown_by_name!(Grade);
