//! A callout is phrases that cover its text, with at most one for each key, in exactly one way.

use super::phrases::{self, Phrase};
use super::product;
use super::reading::{Fact, Reading};
use crate::base::error::{Error, Result, error, quoted};
use crate::base::names::join;
use crate::member::not_covered;
use crate::member::product::Product;
use crate::member::size_text::{Sides, WrittenSize};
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

/// What a text is read against.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub materials: &'a Materials,
    /// None for sawn lumber.
    pub product: Option<Product>,
}

impl Context<'_> {
    fn sides(self) -> Sides {
        if self.product.is_some() { Sides::Actual } else { Sides::Nominal }
    }
}

/// Reads the text of `species`, `grade` or `size`. What the key itself names is tried first.
pub(crate) fn read(text: &str, id: Id, context: Context<'_>) -> Result<Reading> {
    let materials = context.materials;
    let alone = match id {
        Id::species => phrases::species(text, materials).map(Ok),
        Id::grade => phrases::grade(whole(text), materials).map(Ok),
        _ => WrittenSize::find(text, context.sides()).map(|size| size.map(Reading::from)),
    };
    let callout = || {
        // A number alone is a grade only under `grade`. Under `size` it is more likely half of one.
        let tokens = Tokens::of(text)
            .filter(|_| text.parse::<f64>().is_err())
            .ok_or_else(|| unknown(text, id, context))?;
        let phrases = phrases::all(&tokens, context.sides(), materials);
        let mut readings = covers(&tokens, &phrases);
        if context.product.is_some() {
            readings = product::distinct(readings, materials);
        }
        match &readings[..] {
            // `KD` or `HT` alone names nothing, and must not let a default stand in for a species.
            [one] if one.facts.iter().all(|fact| matches!(fact, Fact::Key(Id::surfaced | Id::agency, _))) => {
                Err(unknown(text, id, context))
            }
            [one] => Ok(one.clone()),
            [] => Err(uncovered(text, &tokens, &phrases, id, context)),
            [first, second, ..] => Err(ambiguous(text, first, second).at(id.key().name())),
        }
    };
    alone.unwrap_or_else(|| callout().map_err(|error| not_covered::explain(text, error)))
}

/// Whether the text has a nominal or an actual size in it, among other words.
pub(crate) fn has_size(text: &str) -> bool {
    let Some(tokens) = Tokens::of(text) else { return false };
    let mut phrases = [Sides::Nominal, Sides::Actual]
        .into_iter()
        .flat_map(|sides| phrases::all(&tokens, sides, &Materials::new()));
    phrases.any(|phrase| phrase.reading.is_ok_and(|reading| reading.get(Id::size).is_some()))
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
fn unknown(text: &str, id: Id, context: Context<'_>) -> Error {
    let materials = context.materials;
    let own = match (id, context.product) {
        (Id::species, _) => materials.species(text).err(),
        (Id::grade, Some(product)) => Some(materials.unknown_product(product, Some(text))),
        (Id::grade, None) => materials.grade(text).err(),
        _ => WrittenSize::find(text, context.sides())
            .map_or(Some(context.sides().unreadable(text)), Result::err),
    };
    own.unwrap_or_else(|| error!(Ambiguous, "{} is unclear here. Use a key of its own for it", quoted(text)))
}

/// Says why a text has no reading, from the longest phrase at each point.
fn uncovered(text: &str, tokens: &Tokens<'_>, phrases: &[Phrase], id: Id, context: Context<'_>) -> Error {
    let (mut found, mut left_over, mut at) = (Reading::default(), None, 0);
    let mut repeated = None;
    while at < tokens.all.len() {
        match phrases.iter().rfind(|phrase| phrase.range.start == at) {
            Some(Phrase { reading: Err(error), .. }) => return error.clone(),
            Some(Phrase { range, reading: Ok(reading) }) => {
                repeated =
                    repeated.or(reading.facts.iter().find_map(|fact| found.rival_of(fact)).map(Fact::id));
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
    let names_product = context.product.is_some()
        && (id == Id::grade || product::mentioned(text, context.materials).is_some());
    let is_callout = [Id::species, Id::grade, Id::size].into_iter().any(|other| other != id && !lacks(other));
    match (left_over.map(|run| tokens.text(run)), repeated) {
        (Some(_), _) if names_product && lacks(Id::grade) => {
            unknown(&without_phrases(tokens, phrases), Id::grade, context)
        }
        _ if !is_callout || (id == Id::size && lacks(Id::size)) => unknown(text, id, context),
        (Some(words), _) if id == Id::species && lacks(Id::species) => unknown(words, Id::species, context),
        (Some(words), _) if id != Id::size && lacks(Id::grade) => unknown(words, Id::grade, context),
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
        (None, None) => unknown(text, id, context),
    }
    .at(id.key().name())
}

/// The tokens from the first to the last that is in no phrase.
fn without_phrases(tokens: &Tokens<'_>, phrases: &[Phrase]) -> String {
    let is_left = |at: &usize| !phrases.iter().any(|phrase| phrase.range.contains(at));
    let left: Vec<_> = (0..tokens.all.len()).filter(is_left).collect();
    let range = left.first().zip(left.last()).map_or(0..tokens.all.len(), |(&first, &last)| first..last + 1);
    tokens.text(range).to_owned()
}
