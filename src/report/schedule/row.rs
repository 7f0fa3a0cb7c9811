//! What one row of results is read from.

use std::collections::HashMap;

use crate::adjust::adjusted::Adjusted;
use crate::base::notes::Notes;
use crate::design::checked::Checked;
use crate::design::sizing::select::Sizing;
use crate::design::span::Span;
use crate::reference::values::Reference;
use crate::request::outcome::{Answer, Outcome};

/// A part that the answer lacks is None, and a refused member has none of them.
pub(crate) struct Row<'a> {
    pub outcome: &'a Outcome,
    pub own: OwnCells<'a>,
    pub notes: Notes,
    pub reference: Option<&'a Reference>,
    pub adjusted: Option<&'a Adjusted>,
    pub checked: Option<&'a Checked>,
    pub sizing: Option<&'a Sizing>,
    pub span: Option<&'a Span>,
}

impl<'a> Row<'a> {
    /// One for each cell of a span table, and otherwise one in all.
    pub fn all(outcome: &'a Outcome) -> impl Iterator<Item = Self> {
        outcome.parts().map(move |part| Self::new(outcome, part.span, part.notes()))
    }

    fn new(outcome: &'a Outcome, span: Option<&'a Span>, notes: Notes) -> Self {
        let answer = outcome.answer().ok();
        let sizing = if let Some(Answer::Size(sizing)) = answer { Some(sizing) } else { None };
        let checked = match answer {
            Some(Answer::Check(checked)) => Some(checked),
            _ => sizing.map(Sizing::best).or(span.map(Span::checked)),
        };
        let adjusted = match answer {
            Some(Answer::Adjust(adjusted)) => Some(adjusted),
            _ => checked.map(Checked::adjusted),
        };
        let reference = match answer {
            Some(Answer::Lookup(reference)) => Some(reference),
            _ => adjusted.map(Adjusted::reference),
        };
        Self { outcome, own: OwnCells::of(outcome), notes, reference, adjusted, checked, sizing, span }
    }
}

/// The user's own cells, by heading. A schedule may have thousands of such columns.
pub(crate) struct OwnCells<'a>(HashMap<&'a str, &'a str>);

impl<'a> OwnCells<'a> {
    pub fn of(outcome: &'a Outcome) -> Self {
        // Reversed, so that the first under a heading is the one kept.
        Self(outcome.origin.own.iter().rev().map(|(name, text)| (&**name, text.as_str())).collect())
    }

    pub fn under(&self, heading: &str) -> &'a str {
        self.0.get(heading).copied().unwrap_or_default()
    }
}
