//! The calculation sheet: what goes on a member's pages, and in what order.

use std::collections::BTreeSet;

use crate::adjust::adjusted::Adjusted;
use crate::adjust::lines::AdjustedLine;
use crate::base::names::join;
use crate::base::notes::Notes;
use crate::base::units::Units;
use crate::checks::limit_state::LimitState;
use crate::conditions::service::Method;
use crate::design::checked::Checked;
use crate::member::stamp::{Edition, RULES_EDITION};
use crate::report::document::{Block, Document};
use crate::report::drawings::{charred, column, diagram, elevation};
use crate::report::formats::html;
use crate::report::options::Report;
use crate::report::pages::outcome as page;
use crate::report::pages::{check, choice, equations, inputs, member, reactions, summary};
use crate::report::schedule::columns::Columns;
use crate::report::schedule::tally::Tally;
use crate::request::outcome::{Answer, Outcome};

impl Report {
    /// The calculation sheet, whatever the report's format: for one outcome its own pages, and for several
    /// a summary first.
    pub fn sheet(&self, outcomes: &[Outcome]) -> String {
        if let [outcome] = outcomes {
            let document = of(outcome);
            return html::file(&self.framed(outcome, &document), &document);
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
        outcome.answer().map_or(String::new(), |_| self.framed(outcome, &of(outcome)))
    }

    fn framed(&self, outcome: &Outcome, document: &Document) -> String {
        let basis = basis(summary::basis(outcome).into_iter());
        html::page(&self.title_block, &mark(outcome), &basis, document)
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
        html::file(&(html::page(&self.title_block, "Summary", &basis, &summary) + pages), &summary)
    }
}

/// What tells a member's pages from the others: its label, its row, or else its size.
fn mark(outcome: &Outcome) -> String {
    let size = |checked: &Checked| checked.member().built_up_size();
    match (outcome.id(), outcome.row(), outcome.answer()) {
        (Some(id), ..) => id.to_owned(),
        (_, Some(row), _) => format!("Row {row}"),
        (.., Ok(Answer::Check(checked))) => size(checked),
        (.., Ok(Answer::Size(sizing))) => size(sizing.best()),
        (.., Ok(Answer::Span(span))) => size(span.checked()),
        _ => String::new(),
    }
}

/// The editions and methods of these members.
fn basis(members: impl Iterator<Item = (Edition, Option<Method>)>) -> Vec<(&'static str, String)> {
    let (editions, methods): (BTreeSet<_>, BTreeSet<_>) = members.unzip();
    let methods = join(methods.into_iter().flatten(), "and").replace("asd", "ASD").replace("lrfd", "LRFD");
    let all = [
        ("Supplement", join(editions, "and")),
        ("Rules", format!("NDS {RULES_EDITION}")),
        ("Method", methods),
    ];
    all.into_iter().filter(|(_, text)| !text.is_empty()).collect()
}

/// The inputs and the section, then the warnings and what was not checked, which must not wait for the last page.
fn top(page: &mut Document, outcome: &Outcome, adjusted: &Adjusted, verdict: Option<Block>, notes: &Notes) {
    let (reference, units) = (adjusted.reference(), outcome.request.units());
    member::title(page, outcome.id(), reference, Some(adjusted.conditions.method), units);
    page.blocks.extend(verdict);
    let mut parts = inputs::table(outcome, units).split(3, 3);
    parts.push(Document::of(|page| member::section(page, reference, units)));
    page.push(Block::Beside(parts));
    page.push(Block::Flow(Document::of(|page| {
        page.notes(&Notes { assumptions: Vec::new(), ..notes.clone() })
    })));
}

fn factors(page: &mut Document, adjusted: &Adjusted, lines: &[AdjustedLine<'_>], units: Units) {
    member::source(page, adjusted.reference());
    page.heading("Factors");
    page.push(Block::Flow(Document::of(|page| member::factors(page, lines, units))));
}

/// The member and its diagrams, if it has a span.
fn pictures(page: &mut Document, checked: &Checked, units: Units) {
    let Some(analysis) = checked.analysis().filter(|analysis| !analysis.geometry().is_post()) else { return };
    let (length, mut pictures) = (analysis.geometry().length(), vec![elevation::member(analysis, units)]);
    pictures.extend(checked.diagrams().iter().map(|each| diagram::diagram(each, length, units)));
    page.push(Block::Pictures(pictures, None));
}

/// The reactions, beside the column curve and the charred section where they fit.
fn supports(page: &mut Document, checked: &Checked, units: Units) {
    let compression = checked.get(LimitState::Compression).filter(|check| check.demand() > 0.0);
    let curve = compression
        .and_then(|check| Some(column::curve(&check.adjusted().column_plot()?, check.combination())));
    let mut parts = vec![Document::of(|page| reactions::table(page, checked, units))];
    let (whole, flat) = (checked.adjusted().reference().section(), checked.adjusted().conditions.flat);
    let section = checked.charred().map(|each| charred::section(&each, whole, flat, units));
    let alone = |picture| Document::of(|page| page.push(Block::Pictures(vec![picture], None)));
    parts.extend(curve.into_iter().chain(section).map(alone));
    page.push(Block::Beside(parts));
}

fn checked(page: &mut Document, checked: &Checked, units: Units) {
    page.heading("Checks");
    check::checks(page, checked, units);
    pictures(page, checked, units);
    supports(page, checked, units);
    page.blocks.extend(check::combinations(checked, true).map(|table| Block::Beside(table.split(3, 3))));
    check::values(page, checked, true, units);
    factors(page, checked.adjusted(), &member::rows(checked.adjusted().lines_as_bent()), units);
    page.heading("Equations");
    page.push(Block::Flow(Document::of(|page| equations::of_checks(page, checked, units))));
}

fn of(outcome: &Outcome) -> Document {
    let (units, notes, mut document) =
        (outcome.request.units(), outcome.notes().statements(), Document::default());
    let page = &mut document;
    match outcome.answer() {
        Ok(Answer::Adjust(adjusted)) => {
            top(page, outcome, adjusted, None, &notes);
            page.heading("Design values");
            let lines = member::rows(adjusted.lines());
            member::matrix(page, &lines, true, units);
            factors(page, adjusted, &lines, units);
            page.push(Block::Pictures(
                adjusted.column_plot().iter().map(|curve| column::curve(curve, None)).collect(),
                None,
            ));
        }
        Ok(Answer::Check(one)) => {
            top(page, outcome, one.adjusted(), Some(check::verdict(one)), &notes);
            checked(page, one, units);
        }
        Ok(Answer::Size(sizing)) => {
            top(page, outcome, sizing.best().adjusted(), Some(choice::size_verdict(sizing)), &notes);
            choice::options(page, sizing, units);
            checked(page, sizing.best(), units);
        }
        Ok(Answer::Span(span)) => {
            top(page, outcome, span.checked().adjusted(), Some(choice::span_verdict(span, units)), &notes);
            checked(page, span.checked(), units);
        }
        _ => {
            let mut plain = page::with_notes(outcome, &notes);
            plain.blocks.insert(1, Block::Beside(inputs::table(outcome, units).split(3, 3)));
            return plain;
        }
    }
    page.push(Block::Flow(Document::of(|page| {
        page.notes(&Notes { assumptions: notes.assumptions, ..Notes::default() })
    })));
    document
}
