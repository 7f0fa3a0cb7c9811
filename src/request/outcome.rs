//! Running a request, and what comes of it.

use std::sync::Arc;

use super::command::Command;
use super::keys::Request;
use crate::adjust::adjusted::Adjusted;
use crate::base::error::{Error, Result};
use crate::base::notes::{Note, Notes};
use crate::design::checked::Checked;
use crate::design::sizing::select::Sizing;
use crate::design::span::Span;
use crate::reference::values::Reference;

/// The typed result of a [`Command`].
#[derive(Clone, Debug)]
#[non_exhaustive]
// A schedule makes one for each row and drops it at once; a box would cost an allocation each time.
#[allow(clippy::large_enum_variant)]
pub enum Answer {
    /// From [`Command::Lookup`].
    Lookup(Reference),
    /// From [`Command::Adjust`].
    Adjust(Adjusted),
    /// From [`Command::Check`].
    Check(Checked),
    /// From [`Command::Size`].
    Size(Sizing),
    /// From [`Command::Span`], for one grade, size and spacing.
    Span(Span),
    /// From [`Command::Span`], where any of those is left out.
    SpanTable(Vec<Span>),
}

/// A request with its answer or its error. It serializes as the command line's JSON.
#[derive(Clone, Debug)]
pub struct Outcome {
    pub(crate) command: Command,
    pub(crate) request: Request,
    pub(crate) result: Result<Answer>,
    pub(crate) origin: Origin,
}

/// Where in a file a request stood, and the user's own cells beside it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Origin {
    pub row: Option<u64>,
    /// The column at fault.
    pub column: Option<Arc<str>>,
    pub own: Vec<(Arc<str>, String)>,
    /// About cells that are not read, and may bear on the answer.
    pub warnings: Vec<Arc<Note>>,
}

impl Outcome {
    /// The answer.
    ///
    /// # Errors
    /// If the request was refused.
    pub fn answer(&self) -> Result<&Answer, &Error> {
        self.result.as_ref()
    }

    /// The user's label for the member.
    pub fn id(&self) -> Option<&str> {
        self.request.id.as_deref()
    }

    /// Its row in a schedule: as a spreadsheet shows it, or the member's place in a list, from 1.
    pub fn row(&self) -> Option<u64> {
        self.origin.row
    }

    /// Whether the member passes, for an answer that passes or fails.
    pub fn passes(&self) -> Option<bool> {
        match self.result.as_ref().ok()? {
            Answer::Lookup(_) | Answer::Adjust(_) => None,
            Answer::Check(checked) => Some(checked.passes()),
            Answer::Size(sizing) => Some(sizing.passes()),
            Answer::Span(span) => Some(span.passes()),
            Answer::SpanTable(spans) => Some(spans.iter().any(Span::passes)),
        }
    }

    /// The answer's assumptions and warnings, and which inputs had no bearing on it.
    pub fn notes(&self) -> Notes {
        self.with_unused(match &self.result {
            Ok(Answer::Lookup(reference)) => reference.notes(),
            Ok(Answer::Adjust(adjusted)) => adjusted.notes(),
            Ok(Answer::Check(checked)) => checked.notes(),
            Ok(Answer::Size(sizing)) => sizing.notes(),
            Ok(Answer::Span(span)) => span.notes(),
            Ok(Answer::SpanTable(spans)) => spans.iter().fold(Notes::default(), |mut all, span| {
                all.merge(span.notes_in_table());
                all
            }),
            Err(_) => return Notes::default(),
        })
    }

    pub(crate) fn explains(&self) -> bool {
        self.request.explain == Some(true)
    }

    /// One for each cell of a span table, and otherwise one in all.
    pub(crate) fn parts(&self) -> impl Iterator<Item = Part<'_>> {
        let (spans, whole) = match &self.result {
            Ok(Answer::SpanTable(spans)) => (spans.as_slice(), None),
            Ok(Answer::Span(span)) => (std::slice::from_ref(span), None),
            _ => (&[][..], Some(None)),
        };
        spans.iter().map(Some).chain(whole).map(|span| Part { outcome: self, span })
    }
}

/// What makes one object of JSON, or one row of CSV.
#[derive(Clone, Copy)]
pub(crate) struct Part<'a> {
    pub outcome: &'a Outcome,
    pub span: Option<&'a Span>,
}

impl Part<'_> {
    pub fn notes(&self) -> Notes {
        self.span.map_or_else(|| self.outcome.notes(), |span| self.outcome.with_unused(span.notes()))
    }
}
