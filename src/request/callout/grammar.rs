//! A callout is phrases that cover its text, with at most one for each key, in exactly one way.

use super::phrases::{self, Phrase};
use super::reading::{Fact, Reading};
use crate::base::error::{Error, Result, error, quoted};
use crate::base::names::join;
use crate::member::size_text::{BuiltUp, WrittenSize};
use crate::member::tokens::{Joint, Tokens};
use crate::reference::materials::Materials;
use crate::request::key::Id;
use crate::request::value::whole;

/// More readings than this of the start of a text are of no real callout.
const MOST_READINGS: usize = 64;

/// A reading of the tokens up to some point.
#[derive(Clone, Default)]
struct Partial {
    reading: Reading,
    /// How often it parts tokens that were written together. The fewest wins, so that `SPF S-DRY` is
    /// Spruce-Pine-Fir and `SPF-S DRY` is not.
    cuts: usize,
}

/// Reads the text of `species`, `grade` or `size`. What the key itself names is tried first.
pub(crate) fn read(text: &str, id: Id, materials: &Materials) -> Result<Reading> {
    let alone = match id {
        Id::species => phrases::species(text, materials).map(Ok),
        Id::grade => phrases::grade(whole(text), materials).map(Ok),
        _ => WrittenSize::find(text).map(|size| size.map(Reading::from)),
    };
    alone.unwrap_or_else(|| {
        // A number alone is a grade only under `grade`. Under `size` it is more likely half of one.
        let tokens = Tokens::of(text)
            .filter(|_| text.parse::<f64>().is_err())
            .ok_or_else(|| unknown(text, id, materials))?;
        let phrases = phrases::all(&tokens, materials);
        match &covers(&tokens, &phrases)[..] {
            // `KD` or `HT` alone names nothing, and must not let a default stand in for a species.
            [one] if one.facts.iter().all(|fact| matches!(fact, Fact::Key(Id::surfaced | Id::agency, _))) => {
                Err(unknown(text, id, materials))
            }
            [one] => Ok(one.clone()),
            [] => Err(uncovered(text, &tokens, &phrases, id, materials)),
            [first, second, ..] => Err(ambiguous(text, first, second).at(id.key().name())),
        }
    })
}

/// Whether the text has a size in it, among other words.
pub(crate) fn has_size(text: &str) -> bool {
    let phrases = Tokens::of(text).map(|tokens| phrases::all(&tokens, &Materials::new()));
    phrases
        .iter()
        .flatten()
        .any(|phrase| phrase.reading.as_ref().is_ok_and(|reading| reading.get(Id::size).is_some()))
}

/// The different readings of the whole text that have the fewest cuts.
fn covers(tokens: &Tokens<'_>, phrases: &[Phrase]) -> Vec<Reading> {
    let mut up_to = vec![Vec::new(); tokens.all.len() + 1];
    up_to[0].push(Partial::default());
    // Phrases come in order of their start, so all that ends there is already known.
    for Phrase { range, reading } in phrases {
        let Ok(reading) = reading else { continue };
        let is_count = matches!(reading.facts[..], [Fact::Plies(_)]);
        let at_slash = tokens.all[range.end - 1..].iter().take(2).any(|token| token.is(&["/"]));
        let cut = usize::from(tokens.joint(range.end) != Joint::Space && !is_count && !at_slash);
        for before in up_to[range.start].clone() {
            let Some(reading) = before.reading.and(reading) else { continue };
            let (cuts, known) = (before.cuts + cut, &mut up_to[range.end]);
            match known.iter().position(|other| other.reading.agrees_with(&reading)) {
                Some(same) => known[same].cuts = known[same].cuts.min(cuts),
                None if known.len() == MOST_READINGS => return Vec::new(),
                None => known.push(Partial { reading, cuts }),
            }
        }
    }
    let whole = up_to.pop().unwrap_or_default();
    let fewest = whole.iter().map(|partial| partial.cuts).min();
    whole.into_iter().filter(|partial| Some(partial.cuts) == fewest).map(|partial| partial.reading).collect()
}

fn ambiguous(text: &str, first: &Reading, second: &Reading) -> Error {
    let only_in = |one: &Reading, other: &Reading| {
        let facts = one.facts.iter().filter(|fact| !other.facts.contains(fact));
        join(facts.map(|fact| format!("{} {}", fact.id().key().name(), fact.value())), "and")
    };
    error!(
        Ambiguous,
        "{} can be read with {}, or with {}. Write a grade as No.2 and plies as (2), or use a key for each",
        quoted(text),
        only_in(first, second),
        only_in(second, first)
    )
}

/// The error of the key's own reader, which suggests names.
fn unknown(text: &str, id: Id, materials: &Materials) -> Error {
    let own = match id {
        Id::species => materials.species(text).err(),
        Id::grade => materials.grade(text).err(),
        _ => text.parse::<BuiltUp>().err(),
    };
    own.unwrap_or_else(|| error!(Ambiguous, "{} is unclear here. Use a key of its own for it", quoted(text)))
}

/// Says why a text has no reading, from the longest phrase at each point.
fn uncovered(text: &str, tokens: &Tokens<'_>, phrases: &[Phrase], id: Id, materials: &Materials) -> Error {
    let (mut found, mut left_over, mut at) = (Reading::default(), None, 0);
    let mut repeated = None;
    while at < tokens.all.len() {
        match phrases.iter().rfind(|phrase| phrase.range.start == at) {
            Some(Phrase { reading: Err(error), .. }) => return error.clone(),
            Some(Phrase { range, reading: Ok(reading) }) => {
                repeated =
                    repeated.or(reading.facts.iter().map(Fact::id).find(|id| found.get(*id).is_some()));
                found.facts.extend(reading.facts.iter().cloned());
                at = range.end;
            }
            None => {
                let run = left_over.get_or_insert(at..at);
                run.end += usize::from(run.end == at);
                at += 1;
            }
        }
    }
    let lacks = |id| found.get(id).is_none();
    let is_callout = [Id::species, Id::grade, Id::size].into_iter().any(|other| other != id && !lacks(other));
    match (left_over.map(|run| tokens.text(run)), repeated) {
        _ if !is_callout || (id == Id::size && lacks(Id::size)) => unknown(text, id, materials),
        (Some(words), _) if id == Id::species && lacks(Id::species) => unknown(words, Id::species, materials),
        (Some(words), _) if id != Id::size && lacks(Id::grade) => unknown(words, Id::grade, materials),
        (Some(words), _) => error!(
            InvalidValue,
            "{} is left over in {}. Remove it, or specify it with a key of its own",
            quoted(words),
            quoted(text)
        ),
        (None, Some(twice)) => {
            error!(
                Ambiguous,
                "{} gives {} twice. Write it like (2) 2x10 DF No.2",
                quoted(text),
                twice.key().name()
            )
        }
        (None, None) => unknown(text, id, materials),
    }
    .at(id.key().name())
}
