//! The assumptions and warnings that go with a result.

use std::borrow::Cow;

type Text = Cow<'static, str>;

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
    /// The advice that notes above end with.
    #[serde(skip)]
    pub(crate) advice: Vec<Text>,
}

/// A statement, and any advice on inputs that follows it. A pair of texts converts to one.
///
/// A plan reviewer's sheet has the statement alone, so only the advice may name a key or a flag.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Note {
    statement: Text,
    advice: Option<Text>,
}

impl Note {
    /// A note that is all advice, and so is not on the sheet.
    pub fn advice(advice: impl Into<Text>) -> Self {
        ("", advice).into()
    }
}

impl From<&'static str> for Note {
    fn from(statement: &'static str) -> Self {
        Self { statement: statement.into(), advice: None }
    }
}

impl From<String> for Note {
    fn from(statement: String) -> Self {
        Self { statement: statement.into(), advice: None }
    }
}

impl<S: Into<Text>, A: Into<Text>> From<(S, A)> for Note {
    fn from((statement, advice): (S, A)) -> Self {
        Self { statement: statement.into(), advice: Some(advice.into()) }
    }
}

impl Notes {
    pub(crate) fn assume(&mut self, note: impl Into<Note>) {
        let text = self.joined(note.into());
        add(&mut self.assumptions, text);
    }

    pub(crate) fn warn(&mut self, note: impl Into<Note>) {
        let text = self.joined(note.into());
        add(&mut self.warnings, text);
    }

    pub(crate) fn assume_if(&mut self, holds: bool, note: impl Into<Note>) {
        if holds {
            self.assume(note);
        }
    }

    pub(crate) fn warn_if(&mut self, holds: bool, note: impl Into<Note>) {
        if holds {
            self.warn(note);
        }
    }

    pub(crate) fn skip_if(&mut self, holds: bool, note: impl Into<Note>) {
        if holds {
            let text = self.joined(note.into());
            add(&mut self.not_checked, text);
        }
    }

    fn joined(&mut self, Note { statement, advice }: Note) -> Text {
        let Some(advice) = advice else { return statement };
        let text =
            if statement.is_empty() { advice.clone() } else { [&*statement, &*advice].join(" ").into() };
        add(&mut self.advice, advice);
        text
    }

    pub(crate) fn lists(&self) -> [&Vec<Text>; 3] {
        [&self.assumptions, &self.warnings, &self.not_checked]
    }

    pub(crate) fn lists_mut(&mut self) -> [&mut Vec<Text>; 3] {
        [&mut self.assumptions, &mut self.warnings, &mut self.not_checked]
    }

    pub(crate) fn merge(&mut self, mut other: Self) {
        for (own, theirs) in self.lists_mut().into_iter().zip(other.lists_mut()) {
            theirs.drain(..).for_each(|note| add(own, note));
        }
        other.advice.into_iter().for_each(|advice| add(&mut self.advice, advice));
    }

    /// The same notes without their advice.
    #[cfg(feature = "report")]
    pub(crate) fn statements(&self) -> Self {
        let mut bare = Self::default();
        for (statements, notes) in bare.lists_mut().into_iter().zip(self.lists()) {
            for note in notes {
                let cut = self.advice.iter().filter_map(|advice| note.strip_suffix(&**advice));
                match cut.min_by_key(|statement| statement.len()).unwrap_or(note).trim_end() {
                    "" => {}
                    statement => add(statements, statement.to_owned().into()),
                }
            }
        }
        bare
    }
}

fn add(notes: &mut Vec<Text>, note: Text) {
    if !notes.contains(&note) {
        notes.push(note);
    }
}
