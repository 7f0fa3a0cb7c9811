//! A callout's spacing that has no unit.

use super::table::Preset;
use crate::base::error::{Result, error};
use crate::base::number::{Figure, exceeds};
use crate::member::size::Size;
use crate::member::species::Species;
use crate::request::key::Id;
use crate::request::keys::Request;

/// Three 2x plies are the widest stud or joist.
fn is_wide(size: Option<Size>, plies: Option<u32>) -> bool {
    size.is_some_and(|size| exceeds(size.dressed().0 * f64::from(plies.unwrap_or(1)), 4.5))
}

impl Request {
    /// `@ 16 oc` in a callout is in inches for a joist, rafter or stud. For a beam it could be feet, and is refused.
    pub(in crate::request) fn in_inches_by_preset(&self, id: Id, text: &str) -> Option<String> {
        let is_usual = id == Id::spacing && ["12", "16", "19.2", "24"].contains(&text);
        (is_usual && self.preset.is_some_and(Preset::shares_load)).then(|| format!("{text}in"))
    }

    /// Rafters of glulam or timber stand 12 or 16 ft apart as often as inches.
    pub(in crate::request) fn refuse_bare_spacing(&self) -> Result<()> {
        let named = &self.named;
        let Some(spacing) = self.spacing.filter(|_| named.bare_spacing) else { return Ok(()) };
        let is_heavy = is_wide(named.size, named.plies.or(self.plies))
            || named.candidates.iter().any(|each| is_wide(each.size, each.plies))
            || named.every_species().any(|species| *species == Species::GLULAM);
        if !is_heavy {
            return Ok(());
        }
        let bare = Figure(spacing.to_inches());
        let fault = error!(
            MissingUnit,
            "{bare} has no unit, and could be feet for glulam or a wide member. Write {bare}ft or {bare}in"
        );
        Err(fault.at(Id::spacing.key().name()))
    }
}
