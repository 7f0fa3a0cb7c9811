//! The runs of tokens that mean something in a callout.

use std::ops::Range;

use super::reading::{Fact, Reading};
use crate::base::error::{ErrorCode, Result};
use crate::base::names::{Choice, normalize};
use crate::base::units::Length;
use crate::member::size_text::{Sides, WrittenSize, one_ply, plies_in_words};
use crate::member::stamp::Agency;
use crate::member::tokens::{Joint, Tokens};
use crate::reference::materials::Materials;
use crate::request::key::Id;

/// Words that set another key, as [`normalize`] leaves them.
const MARKS: &[(&[&str], Id, &str)] = &[
    (
        &["pt", "ppt", "trtd", "treated", "pressuretreated", "prestreated", "preservativetreated"],
        Id::treated,
        "yes",
    ),
    (&["sdry", "dry", "kd", "kd19", "kd15", "kdht", "mc15", "kilndried"], Id::surfaced, "dry"),
    (&["sgrn", "grn", "sgreen", "green"], Id::surfaced, "green"),
];

/// Words and marks of a stamp or a price list that change no design value.
const NEUTRAL: &[&str] = &["s4s", "ht", "heattreated", "lumber", "/", ":"];

/// A run of tokens and its meaning. A size of the right form that is not made is an error.
pub(super) struct Phrase {
    pub range: Range<usize>,
    pub reading: Result<Reading>,
}

/// Every phrase of a text. They may overlap.
pub(super) fn all(tokens: &Tokens<'_>, sides: Sides, materials: &Materials) -> Vec<Phrase> {
    let count = tokens.all.len();
    let ranges = (0..count).flat_map(|start| (start + 1..=count).map(move |end| start..end));
    let phrases = ranges.flat_map(|range| {
        let text = tokens.text(range.clone());
        let words = [
            species(text, materials),
            grade(text, materials).filter(|_| may_be_grade(tokens, &range)),
            plies(tokens, &range),
            spacing(tokens, &range),
            mark(text),
        ];
        let size = one_ply(tokens, range.clone(), sides).map(|size| size.map(Reading::from));
        words
            .into_iter()
            .flatten()
            .map(Ok)
            .chain(size)
            .map(move |reading| Phrase { range: range.clone(), reading })
    });
    phrases.collect()
}

pub(super) fn species(text: &str, materials: &Materials) -> Option<Reading> {
    let mut notes = Vec::new();
    let species = materials.find_species(text, &mut notes)?;
    Some(Reading { facts: vec![species.product().map_or(Fact::Species(species), Fact::Product)], notes })
}

pub(super) fn grade(text: &str, materials: &Materials) -> Option<Reading> {
    materials.find_grade(text).map(Fact::Grade).map(Reading::of)
}

/// A bare number is no grade where it looks like a count: `(2)`, `2-DF`, `2/2x10` or `2x10-2`.
fn may_be_grade(tokens: &Tokens<'_>, range: &Range<usize>) -> bool {
    let is_number = |at: usize| tokens.all[at].number().is_some();
    let at = range.start;
    let after_number = at > 0 && is_number(at - 1) && tokens.joint(at) != Joint::Space;
    let leads = tokens.joint(range.end) == Joint::Dash
        || matches!(&tokens.all[range.end..], [slash, next, ..] if slash.is(&["/"]) && next.number().is_some());
    let counts = tokens.is_bracketed(at) || (range.len() == 1 && leads);
    !is_number(at) || !(after_number || counts)
}

/// A count in words stands anywhere, `(2)` anywhere before the size, and a bare number just before it.
fn plies(tokens: &Tokens<'_>, range: &Range<usize>) -> Option<Reading> {
    let (at, end) = (range.start, tokens.all.len());
    let size_starts =
        |start: usize| (start + 1..=end).any(|end| one_ply(tokens, start..end, Sides::Actual).is_some());
    let bare = || {
        let count = tokens.all[at].whole().filter(|_| range.len() == 1 && !tokens.is_signed(at))?;
        let placed = match tokens.is_bracketed(at) {
            true => at == 0 || (range.end..end).any(size_starts),
            false => tokens.joint(at) == Joint::Space && size_starts(range.end),
        };
        placed.then_some(count)
    };
    plies_in_words(&tokens.all[range.clone()]).or_else(bare).map(Fact::Plies).map(Reading::of)
}

/// `@ 16"`, `at 16 in. o.c.` or `16" OC`. A bare number is taken here, so that `spacing` asks for its unit.
fn spacing(tokens: &Tokens<'_>, range: &Range<usize>) -> Option<Reading> {
    let leads = tokens.all[range.start].is(&["@", "at"]);
    let start = range.start + usize::from(leads);
    tokens.all[start..range.end].first()?.number().filter(|_| !tokens.is_signed(start))?;
    let text = tokens.text(start..range.end);
    let length = Id::spacing.key().plain(text);
    let is_length =
        || length.parse::<Length>().map_or_else(|error| error.code() == ErrorCode::MissingUnit, |_| true);
    ((leads || length != text) && is_length())
        .then(|| Reading::of(Fact::Key(Id::spacing, length.trim_end().to_owned())))
}

fn mark(text: &str) -> Option<Reading> {
    let key = normalize(text);
    if NEUTRAL.contains(&key.as_str()) {
        return Some(Reading::default());
    }
    let word =
        MARKS.iter().find(|(words, ..)| words.contains(&key.as_str())).map(|&(_, id, value)| (id, value));
    let agency = || Agency::spelled(text).map(|agency| (Id::agency, agency.name()));
    word.or_else(agency).map(|(id, value)| Reading::of(Fact::Key(id, value.to_owned())))
}

impl From<WrittenSize> for Reading {
    fn from(WrittenSize { built_up, notes }: WrittenSize) -> Self {
        let facts = std::iter::once(Fact::Size(built_up.size)).chain(built_up.plies.map(Fact::Plies));
        Self { facts: facts.collect(), notes }
    }
}
