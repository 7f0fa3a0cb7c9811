//! The page for one outcome.

use crate::base::notes::Notes;
use crate::design::checked::Checked;
use crate::loads::load::LoadType;
use crate::member::stamp::RULES_EDITION;
use crate::report::document::{Block, Document};
use crate::report::pages::{check, choice, failure, member};
use crate::request::key::Key;
use crate::request::outcome::{Answer, Outcome};

pub(crate) fn of(outcome: &Outcome) -> Document {
    with_notes(outcome, &outcome.notes())
}

pub(crate) fn with_notes(outcome: &Outcome, notes: &Notes) -> Document {
    let (mut document, units, explain) = (Document::default(), outcome.request.units(), outcome.explains());
    let page = &mut document;
    let named = |name: String| Block::Title(outcome.id().map_or(name.clone(), |id| format!("{id}: {name}")));
    let title = |page: &mut Document, checked: &Checked| {
        member::title(
            page,
            outcome.id(),
            checked.adjusted().reference(),
            Some(checked.adjusted().conditions.method),
            units,
        );
    };
    match outcome.answer() {
        Ok(Answer::Lookup(reference)) => {
            member::title(page, outcome.id(), reference, None, units);
            member::reference_values(page, reference, units);
            member::section(page, reference, units);
        }
        Ok(Answer::Adjust(adjusted)) => {
            member::title(page, outcome.id(), adjusted.reference(), Some(adjusted.conditions.method), units);
            let lines = member::rows(adjusted.lines());
            member::matrix(page, &lines, false, units);
            if explain {
                page.heading("Factors");
                member::factors(page, &lines, units);
            }
        }
        Ok(Answer::Check(checked)) => {
            page.push(check::verdict(checked));
            if outcome.shows_fixes() {
                failure::advice(page, outcome, checked, units);
            }
            title(page, checked);
            check::body(page, checked, explain, units);
        }
        Ok(Answer::Size(sizing)) => {
            page.push(choice::size_verdict(sizing));
            choice::options(page, sizing, units);
            title(page, sizing.best());
            check::body(page, sizing.best(), explain, units);
        }
        Ok(Answer::Span(span)) => {
            page.push(choice::span_verdict(span, units));
            title(page, span.checked());
            check::body(page, span.checked(), explain, units);
        }
        Ok(Answer::SpanTable(spans)) => {
            let member = spans.first().map(|span| span.checked().member());
            page.push(named(member.map_or(String::new(), |member| {
                let (species, edition) = (&member.species, member.edition);
                match member.is_product() {
                    true => format!("Spans of {species} {}; rules of the NDS {RULES_EDITION}", member.grade),
                    false => {
                        format!("Spans of {species}, {edition} Supplement; rules of the NDS {RULES_EDITION}")
                    }
                }
            })));
            let given = LoadType::ALL.iter().filter_map(|load| {
                Some(format!(
                    "{} {}",
                    load.in_words(),
                    outcome.request.show(Key::named(load.name())?, units)?
                ))
            });
            page.text(check::capital(&given.collect::<Vec<_>>().join("; ")));
            choice::span_table(page, spans, units);
        }
        Err(error) => {
            page.push(named("not run".to_owned()));
            page.push(Block::Warnings(vec![error.to_string()]));
        }
    }
    let own: Vec<_> = outcome.origin.own.iter().map(|(name, text)| format!("{name}: {text}")).collect();
    if !own.is_empty() {
        page.text(own.join("; "));
    }
    page.notes(notes);
    document
}
