//! The assumptions and warnings that go with a result.

use std::borrow::Cow;

/// What a result rests on, and what its reader should beware of.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Notes {
    /// What was taken for granted, and each choice made where the standard leaves room.
    pub assumptions: Vec<Cow<'static, str>>,
    /// What may make the result wrong for the job in hand.
    pub warnings: Vec<Cow<'static, str>>,
    /// For a check: what could matter and was not checked, and why.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub not_checked: Vec<Cow<'static, str>>,
}

impl Notes {
    pub(crate) fn assume(&mut self, note: impl Into<Cow<'static, str>>) {
        add(&mut self.assumptions, note.into());
    }

    pub(crate) fn warn(&mut self, note: impl Into<Cow<'static, str>>) {
        add(&mut self.warnings, note.into());
    }

    pub(crate) fn assume_if(&mut self, holds: bool, note: &'static str) {
        if holds {
            self.assume(note);
        }
    }

    pub(crate) fn skip_if(&mut self, holds: bool, note: &'static str) {
        if holds {
            add(&mut self.not_checked, note.into());
        }
    }

    pub(crate) fn lists(&self) -> [&Vec<Cow<'static, str>>; 3] {
        [&self.assumptions, &self.warnings, &self.not_checked]
    }

    pub(crate) fn lists_mut(&mut self) -> [&mut Vec<Cow<'static, str>>; 3] {
        [&mut self.assumptions, &mut self.warnings, &mut self.not_checked]
    }

    pub(crate) fn merge(&mut self, other: Self) {
        other.assumptions.into_iter().for_each(|note| self.assume(note));
        other.warnings.into_iter().for_each(|note| self.warn(note));
        other.not_checked.into_iter().for_each(|note| add(&mut self.not_checked, note));
    }

    pub(crate) fn warn_if(&mut self, holds: bool, note: &'static str) {
        if holds {
            self.warn(note);
        }
    }
}

fn add(notes: &mut Vec<Cow<'static, str>>, note: Cow<'static, str>) {
    if !notes.contains(&note) {
        notes.push(note);
    }
}
