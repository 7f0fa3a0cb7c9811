//! The calculation sheet: what goes on a member's pages, and in what order.

use std::collections::BTreeSet;

use crate::adjust::adjusted::Adjusted;
use crate::base::names::join;
use crate::base::notes::Notes;
use crate::base::units::Units;
use crate::checks::limit_state::LimitState;
use crate::conditions::service::Method;
use crate::design::checked::Checked;
use crate::member::stamp::{Edition, RULES_EDITION};
use crate::report::document::{Block, Document, Table};
use crate::report::drawings::member as drawings;
use crate::report::formats::html;
use crate::report::options::Report;
use crate::report::pages::outcome as page;
use crate::report::pages::{check, choice, member, summary};
use crate::report::schedule::columns::Columns;
use crate::report::schedule::tally::Tally;
use crate::request::outcome::{Answer, Outcome};

impl Report {
    /// The calculation sheet, whatever the report's format: for one outcome its own pages, and for several
    /// a summary first.
    pub fn sheet(&self, outcomes: &[Outcome]) -> String {
        if let [outcome] = outcomes {
            let document = of(outcome);
            return html::file(
                &html::page(&self.title_block, &basis(summary::basis(outcome).into_iter()), &document),
                &document,
            );
        }
        let (columns, mut tally) = (Columns::of(outcomes), Tally::default());
        let units = outcomes.first().map(|outcome| outcome.request.units()).unwrap_or_default();
        outcomes.iter().for_each(|outcome| tally.count(outcome));
        let lines = outcomes
            .iter()
            .flat_map(|outcome| summary::lines(&columns, outcome, units))
            .map(summary::Line::bare);
        let pages: String = outcomes.iter().map(|outcome| self.member_page(outcome)).collect();
        self.schedule_sheet(&columns, lines.collect(), units, &tally, &pages)
    }

    /// A row that was not run has its error in the summary, and no page.
    pub(crate) fn member_page(&self, outcome: &Outcome) -> String {
        outcome.answer().map_or(String::new(), |_| {
            html::page(&self.title_block, &basis(summary::basis(outcome).into_iter()), &of(outcome))
        })
    }

    pub(crate) fn schedule_sheet(
        &self,
        columns: &Columns,
        lines: Vec<summary::Line>,
        units: Units,
        tally: &Tally,
        pages: &str,
    ) -> String {
        let basis = basis(lines.iter().filter_map(|line| line.basis));
        let mut summary = summary::page(columns, lines, units);
        let verdict = Block::Verdict(tally.failed + tally.refused == 0, tally.to_string());
        summary.blocks.splice(..0, [Block::Title("Summary of members".to_owned()), verdict]);
        summary.text("Each member's own pages give its inputs, warnings and assumptions.");
        html::file(&(html::page(&self.title_block, &basis, &summary) + pages), &summary)
    }
}

/// The editions and methods of these members.
fn basis(members: impl Iterator<Item = (Edition, Option<Method>)>) -> Vec<(&'static str, String)> {
    let (editions, methods): (BTreeSet<_>, BTreeSet<_>) = members.unzip();
    let methods = join(methods.into_iter().flatten(), "and").replace("asd", "ASD").replace("lrfd", "LRFD");
    let all = [
        ("NDS Supplement", join(editions, "and")),
        ("Rules", format!("NDS {RULES_EDITION}")),
        ("Method", methods),
    ];
    all.into_iter().filter(|(_, text)| !text.is_empty()).collect()
}

fn inputs(page: &mut Document, outcome: &Outcome, units: Units) {
    let in_title = ["id", "species", "grade", "size", "units", "explain"];
    let keys = outcome.request.keys().filter(|key| !in_title.contains(&key.name()));
    let given = keys.filter_map(|key| {
        Some([check::capital(&key.name().replace('_', " ")), outcome.request.show(key, units)?])
    });
    let rows: Vec<_> =
        given.chain(outcome.origin.own.iter().map(|(name, text)| [name.to_string(), text.clone()])).collect();
    let halves = rows.chunks(rows.len().div_ceil(2).max(4)).map(|half| {
        Document::of(|page| {
            page.table(Table {
                rows: half.iter().map(|row| row.to_vec()).collect(),
                ..Table::new(["Input", "Value"])
            })
        })
    });
    page.push(Block::Beside(halves.collect()));
}

/// The inputs and the section, then the warnings and what was not checked, which must not wait for the last page.
fn top(page: &mut Document, outcome: &Outcome, adjusted: &Adjusted, verdict: Option<Block>, notes: &Notes) {
    let (reference, units) = (adjusted.reference(), outcome.request.units());
    member::title(page, outcome.id(), reference, Some(adjusted.conditions.method), units);
    page.blocks.extend(verdict);
    inputs(page, outcome, units);
    if let Some(Block::Beside(parts)) = page.blocks.last_mut() {
        parts.push(Document::of(|page| member::section(page, reference, units)));
    }
    page.push(Block::Flow(Document::of(|page| {
        page.notes(&Notes { assumptions: Vec::new(), ..notes.clone() })
    })));
}

fn factors(page: &mut Document, adjusted: &Adjusted, units: Units) {
    member::source(page, adjusted.reference());
    page.heading("Factors");
    page.push(Block::Flow(Document::of(|page| member::factors(page, adjusted, units))));
}

fn checked(page: &mut Document, id: Option<&str>, checked: &Checked, units: Units) {
    page.heading("Checks");
    check::checks(page, checked, units);
    let compression = checked.get(LimitState::Compression).filter(|check| check.demand() > 0.0);
    let curve = compression.and_then(|check| {
        let curve = check.adjusted().column_plot()?;
        Some(drawings::column(&curve, check.combination()))
    });
    page.push(Block::Pictures(drawings::of_span(checked, units).into_iter().chain(curve).collect(), None));
    if checked.analysis().is_some() {
        let reactions = Document::of(|page| {
            page.heading("Reactions");
            check::reactions(page, checked, units);
        });
        page.push(Block::Beside(vec![reactions, Document::of(|page| check::combinations(page, checked))]));
    } else {
        check::reactions(page, checked, units);
    }
    check::values(page, checked, false, units);
    factors(page, checked.adjusted(), units);
    page.heading(&format!("Equations for {}", id.map_or(checked.member().to_string(), str::to_owned)));
    page.push(Block::Flow(Document::of(|page| check::working(page, checked, units))));
}

fn of(outcome: &Outcome) -> Document {
    let (units, notes, mut document) =
        (outcome.request.units(), outcome.notes().statements(), Document::default());
    let page = &mut document;
    match outcome.answer() {
        Ok(Answer::Adjust(adjusted)) => {
            top(page, outcome, adjusted, None, &notes);
            page.heading("Design values");
            member::matrix(page, adjusted, units);
            factors(page, adjusted, units);
            page.push(Block::Pictures(
                adjusted.column_plot().iter().map(|curve| drawings::column(curve, None)).collect(),
                None,
            ));
        }
        Ok(Answer::Check(one)) => {
            top(page, outcome, one.adjusted(), Some(check::verdict(one)), &notes);
            checked(page, outcome.id(), one, units);
        }
        Ok(Answer::Size(sizing)) => {
            top(page, outcome, sizing.best().adjusted(), Some(choice::size_verdict(sizing)), &notes);
            choice::options(page, sizing, units);
            checked(page, outcome.id(), sizing.best(), units);
        }
        Ok(Answer::Span(span)) => {
            top(page, outcome, span.checked().adjusted(), Some(choice::span_verdict(span, units)), &notes);
            checked(page, outcome.id(), span.checked(), units);
        }
        _ => {
            let (mut plain, mut given) = (page::of(outcome), Document::default());
            inputs(&mut given, outcome, units);
            plain.blocks.splice(1..1, given.blocks);
            return plain;
        }
    }
    page.push(Block::Flow(Document::of(|page| {
        page.notes(&Notes { assumptions: notes.assumptions, ..Notes::default() })
    })));
    document
}
