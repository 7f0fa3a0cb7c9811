//! What each preset stands for.

use crate::base::names::choices;
use crate::request::key::Id;

/// As `plate_species`, the member's own.
pub(in crate::request) const SAME_SPECIES: &str = "same";

choices! {
    /// A kind of member, which stands for its usual inputs. It sets no load, and any key that is given overrides it.
    ///
    /// ```
    /// use latewood::{Command, Materials, Request};
    ///
    /// let mut request = Request::new();
    /// request.set("species", "2x10 DF#2 @ 16 oc")?.set("preset", "floor-joist")?.set("span", "14ft")?;
    /// request.set("dead", "10psf")?.set("live", "40psf")?;
    /// assert_eq!(request.run(Command::Check, &Materials::new()).passes(), Some(true));
    /// # Ok::<(), latewood::Error>(())
    /// ```
    Preset {
        /// Top edge braced; repetitive at 24 in or less; L/360 and L/240.
        FloorJoist = "floor-joist",
        /// A floor joist that is wet and treated. It is incised, except in Southern Pines, redwood and cedars.
        DeckJoist = "deck-joist",
        /// Top edge braced; repetitive at 24 in or less; L/240 and L/180.
        Rafter = "rafter",
        /// No bracing between supports; L/360 and L/240.
        Beam = "beam",
        /// The same as a beam.
        Header = "header",
        /// Vertical; both edges and the weak axis braced; repetitive at 24 in or less; L/240; a plate of its own species.
        Stud = "stud",
        /// Vertical; unbraced about both axes over the span.
        Post = "post",
    }
}

/// One input of a preset.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Setting {
    pub id: Id,
    pub text: &'static str,
    /// How a result states it.
    pub says: &'static str,
}

const fn set(id: Id, text: &'static str, says: &'static str) -> Setting {
    Setting { id, text, says }
}

const TOP_BRACED: Setting = set(Id::unbraced_length, "0", "top edge continuously braced");
const REPETITIVE: Setting = set(Id::repetitive, "yes", "repetitive");
const SINGLE: Setting = set(Id::repetitive, "no", "a single member");
const VERTICAL: Setting = set(Id::vertical, "yes", "vertical");
const LIVE_360: Setting = set(Id::deflection_live, "L/360", "live deflection limit L/360");
const LIVE_240: Setting = set(Id::deflection_live, "L/240", "live deflection limit L/240");
const TOTAL_240: Setting = set(Id::deflection_total, "L/240", "total deflection limit L/240");
const TOTAL_180: Setting = set(Id::deflection_total, "L/180", "total deflection limit L/180");

const DECK_JOIST: &[Setting] = &[
    TOP_BRACED,
    REPETITIVE,
    set(Id::wet, "yes", "wet service"),
    set(Id::treated, "yes", "preservative treated"),
    set(Id::incised, "yes", "incised"),
    LIVE_360,
    TOTAL_240,
];

const STUD: &[Setting] = &[
    VERTICAL,
    set(Id::unbraced_length, "0", "outer edge continuously braced"),
    set(Id::unbraced_length_bottom, "0", "inner edge continuously braced"),
    set(Id::column_length_weak, "0", "weak axis continuously braced"),
    REPETITIVE,
    LIVE_240,
    TOTAL_240,
    set(Id::plate_species, SAME_SPECIES, "a plate of its own species"),
];

/// In place of the weak axis, for a stud whose wide face is sheathed.
pub(super) const FLAT_STUD: Setting = set(Id::column_length_strong, "0", "strong axis continuously braced");

/// The species that take preservative without incising, or that are durable without it.
pub(super) const NOT_INCISED: [&str; 10] = [
    "Southern Pine",
    "Mixed Southern Pine",
    "Spruce Pine",
    "Redwood",
    "Western Cedars",
    "Western Cedars (North)",
    "Alaska Cedar",
    "Alaska Yellow Cedar",
    "Northern White Cedar",
    "Yellow Cedar",
];

impl Preset {
    pub(crate) fn settings(self) -> &'static [Setting] {
        match self {
            Self::FloorJoist => &[TOP_BRACED, REPETITIVE, LIVE_360, TOTAL_240],
            Self::DeckJoist => DECK_JOIST,
            Self::Rafter => &[TOP_BRACED, REPETITIVE, LIVE_240, TOTAL_180],
            Self::Beam | Self::Header => &[SINGLE, LIVE_360, TOTAL_240],
            Self::Stud => STUD,
            Self::Post => &[VERTICAL, SINGLE],
        }
    }

    /// Whether it has no brace between its supports, even in `span`, which otherwise braces the top edge.
    pub(crate) fn is_unbraced(self) -> bool {
        matches!(self, Self::Beam | Self::Header | Self::Post)
    }

    pub(crate) fn is_column(self) -> bool {
        matches!(self, Self::Stud | Self::Post)
    }

    /// Whether it is one of many that are closely spaced.
    pub(crate) fn shares_load(self) -> bool {
        matches!(self, Self::FloorJoist | Self::DeckJoist | Self::Rafter | Self::Stud)
    }

    /// Each key that it may set, with the text of its value. A result lists those that it did set.
    pub fn inputs(self) -> impl Iterator<Item = (&'static str, &'static str)> {
        self.settings().iter().map(|setting| (setting.id.key().name(), setting.text))
    }

    /// Its name in words, such as `floor joist`.
    pub const fn title(self) -> &'static str {
        match self {
            Self::FloorJoist => "floor joist",
            Self::DeckJoist => "deck joist",
            _ => self.name(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::NOT_INCISED;
    use crate::member::species::Species;

    #[test]
    fn the_species_that_are_not_incised_are_named_as_in_the_tables() {
        for name in NOT_INCISED {
            assert!(Species::all().any(|species| species.name() == name), "{name}");
        }
    }
}
