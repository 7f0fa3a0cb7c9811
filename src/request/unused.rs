//! The inputs that have no effect on a result.

use super::key::{Id, Key, Tag};
use super::outcome::{Answer, Outcome};
use crate::base::error::quoted;
use crate::base::names::join;
use crate::base::notes::{Note, Notes};
use crate::design::checked::Checked;
use crate::design::roles::Role;
use crate::reference::member::Member;
use crate::reference::row::DesignValue;
use crate::reference::values::Reference;

/// Whether the lookup gives the same values without this part of the stamp.
fn narrows_nothing(key: &Key, reference: &Reference) -> bool {
    let member = || reference.member().clone();
    let without = match key.id {
        Id::agency => Member { agency: None, ..member() },
        Id::specific_gravity => Member { specific_gravity: None, ..member() },
        Id::surfaced => Member { surfaced: None, ..member() },
        _ => return false,
    };
    let same = |other: Reference| {
        other.specific_gravity() == reference.specific_gravity()
            && DesignValue::ALL.iter().all(|&value| other.value(value) == reference.value(value))
    };
    without.lookup().is_ok_and(same)
}

impl Outcome {
    /// Adds a note for each input, default and column that the answer does not take into account.
    pub(super) fn with_unused(&self, mut notes: Notes) -> Notes {
        self.request.note_preset(self.command, &mut notes);
        self.request.note_callouts(self.command, &mut notes);
        let mut unused = self.unused().map(Key::name).peekable();
        if unused.peek().is_some() {
            notes.assume(Note::advice(format!("{} makes no use of {}.", self.command, join(unused, "or"))));
        }
        for key in self.request.set_aside.iter().map(|id| id.key()).filter(|key| key.is_used_by(self.command))
        {
            let rival = match key.id {
                Id::overrides => "overrides",
                _ if key.is_load() => "forces",
                _ => "loads",
            };
            notes.warn(format!(
                "The default for {} is not used, as this member has {rival} of its own.",
                key.in_words()
            ));
        }
        let layer = |id: Id| self.request.given.get(&id);
        notes.warn_if(
            layer(Id::bracing).is_some()
                && layer(Id::unbraced_length).or(layer(Id::effective_length)) > layer(Id::bracing)
                && Id::bracing.key().is_used_by(self.command),
            (
                "The default unbraced length overrides this member's bracing.",
                "Specify its own unbraced_length.",
            ),
        );
        self.origin.warnings.iter().for_each(|warning| notes.warn(Note::clone(warning)));
        for (column, text) in &self.origin.own {
            if let Some((word, key)) = self.hinted_by(text) {
                notes.warn((
                    format!("Column {} says {word}, but is not read.", quoted(column)),
                    format!("Specify {}.", key.name()),
                ));
            }
        }
        notes
    }

    /// The word in a cell of the user's own that would change the answer if it were read, and its key.
    fn hinted_by(&self, cell: &str) -> Option<(&'static str, &'static Key)> {
        let mut hints = Key::all().iter().filter_map(|key| Some((key.hint()?, key)));
        let (word, key) = hints.find(|(word, _)| word.eq_ignore_ascii_case(cell))?;
        let settled = self.request.keys().any(|given| given.id == key.id || given.is(Tag::Settles(key.id)))
            || self.request.preset_settings(self.command).any(|setting| setting.id == key.id);
        (!settled && key.is_used_by(self.command)).then_some((word, key))
    }

    /// The keys that were given and that nothing in the answer depends on.
    pub(crate) fn unused(&self) -> impl Iterator<Item = &'static Key> {
        self.request.keys().filter(|key| !key.is_used_by(self.command) || !self.uses(key))
    }

    fn uses(&self, key: &Key) -> bool {
        let role = key.role();
        let in_check =
            |checked: &Checked| checked.uses(role) && !narrows_nothing(key, checked.adjusted().reference());
        // A schedule's default duration is set aside on a row with loads.
        if key.id == Id::time_effect && self.request.time_effect.is_none() {
            return false;
        }
        match &self.result {
            Ok(Answer::Lookup(reference)) => {
                let plies = reference.member().plies > 1;
                role != Role::BucklingBreadth
                    && (role != Role::Plies || plies)
                    && !narrows_nothing(key, reference)
            }
            Ok(Answer::Adjust(adjusted)) => {
                let buckles_over_span = key.id == Id::span && self.request.needs_span_to_adjust();
                buckles_over_span || (adjusted.uses(role) && !narrows_nothing(key, adjusted.reference()))
            }
            Ok(Answer::Check(checked)) => in_check(checked),
            Ok(Answer::Size(sizing)) => sizing.tried().any(in_check),
            Ok(Answer::Span(span)) => in_check(span.checked()),
            Ok(Answer::SpanTable(spans)) => spans.iter().any(|span| in_check(span.checked())),
            Err(_) => true,
        }
    }
}
