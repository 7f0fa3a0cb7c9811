//! What a member takes from the defaults of its schedule.

use super::callout::reading::Text;
use super::command::Command;
use super::key::{Id, Key};
use super::keys::Request;
use crate::base::units::Length;

impl Request {
    /// Takes what is not set here from `defaults`.
    pub fn fill_from(&mut self, defaults: &Self) {
        self.set_aside.extend(&defaults.set_aside);
        if let Some((own, theirs)) = self.overrides.as_ref().zip(defaults.overrides.as_ref())
            && theirs.iter().any(|theirs| !own.iter().any(|own| own.replaces(theirs)))
        {
            self.set_aside.insert(Id::overrides);
        }
        let (hidden, wanted): (Vec<_>, Vec<_>) =
            defaults.keys().filter(|key| !self.holds(key)).partition(|key| self.hides(key, defaults));
        let missed = hidden.into_iter().filter(|key| key.is_force() || key.is_load());
        self.set_aside.extend(missed.map(|key| key.id));
        let layers = self.given.values().copied().chain(self.overridden.iter().map(|text| text.layer));
        let under = layers.max().unwrap_or(0) + 1;
        let overridden = defaults.texts().filter(|text| self.given.contains_key(&text.id));
        let overridden: Vec<_> = overridden.chain(defaults.overridden.iter().cloned()).collect();
        self.overridden.extend(overridden.into_iter().map(|text| Text { layer: under + text.layer, ..text }));
        for key in wanted {
            self.copy(key.id, defaults);
            self.given.insert(key.id, under + defaults.given[&key.id]);
        }
    }

    fn hides(&self, default: &Key, defaults: &Self) -> bool {
        // A stated length overrides `bracing`, but a default of continuous bracing must not undo a row's own.
        let undoes_bracing = default.id == Id::unbraced_length
            && self.bracing.is_some()
            && defaults.unbraced_length == Some(Length::ZERO);
        undoes_bracing || self.keys().any(|own| own.hides(default))
    }

    /// As [`fill_from`](Self::fill_from), in a schedule. Its default duration is for the rows with forces.
    pub(crate) fn fill_for(&mut self, command: Command, defaults: &Self) {
        let own_duration = self.duration.is_some() || self.time_effect.is_some();
        let has_loads = !matches!(command, Command::Lookup | Command::Adjust) && self.first_load().is_some();
        self.fill_from(defaults);
        if has_loads && !own_duration {
            (self.duration, self.time_effect) = (None, None);
        }
    }
}
