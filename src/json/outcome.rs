//! A whole result: where its request came from, its answer, and then its notes.

use std::borrow::Cow;

use serde::{Serialize, Serializer};

use super::{checks, fixes, member};
use crate::adjust::adjusted::Adjusted;
use crate::base::error::Error;
use crate::base::notes::Notes;
use crate::base::number::Pairs;
use crate::design::checked::Checked;
use crate::design::sizing::select::Sizing;
use crate::design::span::Span;
use crate::reference::values::Reference;
use crate::request::outcome::{Answer, Outcome, Part};

/// Notes, which are not written until they are serialized.
struct LazyNotes<F> {
    notes: F,
    /// A result that checks always lists what it did not.
    checks: bool,
}

#[derive(Serialize)]
struct NotesJson {
    #[serde(skip_serializing_if = "Option::is_none")]
    not_checked: Option<Vec<Cow<'static, str>>>,
    assumptions: Vec<Cow<'static, str>>,
    warnings: Vec<Cow<'static, str>>,
}

impl<F: Fn() -> Notes> Serialize for LazyNotes<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Notes { assumptions, warnings, not_checked, .. } = (self.notes)();
        NotesJson { not_checked: self.checks.then_some(not_checked), assumptions, warnings }
            .serialize(serializer)
    }
}

#[derive(Serialize)]
struct Both<First, Second> {
    #[serde(flatten)]
    first: First,
    #[serde(flatten)]
    second: Second,
}

fn with_notes(answer: impl Serialize, notes: impl Fn() -> Notes, checks: bool) -> impl Serialize {
    Both { first: answer, second: LazyNotes { notes, checks } }
}

/// Serializes a public result as its fields, then its notes.
macro_rules! results {
    ($($type:ty: $fields:expr, checks: $checks:literal;)*) => {$(
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                with_notes($fields(self, false), || self.notes(), $checks).serialize(serializer)
            }
        }
    )*};
}

results! {
    Reference: |reference, _| member::reference(reference), checks: false;
    Adjusted: member::adjusted, checks: false;
    Checked: checks::checked, checks: true;
    Sizing: checks::sizing, checks: true;
    Span: checks::span, checks: true;
}

#[derive(Serialize)]
struct OriginJson<'a, Columns> {
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    row: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    column: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    columns: Option<Columns>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<&'a Error>,
}

impl Part<'_> {
    fn origin(&self) -> impl Serialize {
        let (outcome, own) = (self.outcome, &self.outcome.origin.own);
        OriginJson {
            id: outcome.id(),
            row: outcome.row(),
            column: outcome.origin.column.as_deref(),
            columns: (!own.is_empty())
                .then_some(Pairs(move || own.iter().map(|(name, text)| (&**name, text)))),
            error: outcome.answer().err(),
        }
    }

    fn with<S: Serializer>(&self, answer: impl Serialize, serializer: S) -> Result<S::Ok, S::Error> {
        let answer = Both { first: answer, second: fixes::preset_and_fixes(self.outcome) };
        let second = with_notes(answer, || self.notes(), self.outcome.passes().is_some());
        Both { first: self.origin(), second }.serialize(serializer)
    }
}

impl Serialize for Part<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let explain = self.outcome.explains();
        match self.outcome.answer() {
            Ok(Answer::Lookup(reference)) => self.with(member::reference(reference), serializer),
            Ok(Answer::Adjust(adjusted)) => self.with(member::adjusted(adjusted, explain), serializer),
            Ok(Answer::Check(checked)) => self.with(checks::checked(checked, explain), serializer),
            Ok(Answer::Size(sizing)) => self.with(checks::sizing(sizing, explain), serializer),
            Ok(Answer::Span(_) | Answer::SpanTable(_)) => {
                self.with(self.span.map(|span| checks::span(span, explain)), serializer)
            }
            Err(_) => self.origin().serialize(serializer),
        }
    }
}

impl Serialize for Outcome {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match (self.answer(), self.parts().next()) {
            (Ok(Answer::SpanTable(_)), _) | (_, None) => serializer.collect_seq(self.parts()),
            (_, Some(part)) => part.serialize(serializer),
        }
    }
}
