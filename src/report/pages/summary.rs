//! Many members as a compact table, with their notes gathered under it.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashMap};

use crate::base::names::join;
use crate::base::notes::Notes;
use crate::base::units::{Dimension, Units};
use crate::conditions::service::Method;
use crate::design::checked::Checked;
use crate::design::span::Span;
use crate::member::stamp::{Edition, RULES_EDITION};
use crate::reference::member::Member;
use crate::reference::row::DesignValue;
use crate::report::document::{Document, Table};
use crate::report::pages::member::stress_if_given;
use crate::report::pages::{check, choice};
use crate::report::schedule::columns::Columns;
use crate::report::schedule::row::OwnCells;
use crate::request::Command;
use crate::request::outcome::{Answer, Outcome};
use rust_decimal::Decimal;

pub(crate) struct Line {
    label: String,
    /// One cell alone is an error.
    cells: Vec<String>,
    notes: Notes,
    /// It fails, or was not run.
    marked: bool,
    ratio: Option<f64>,
    pub basis: Option<(Edition, Option<Method>)>,
}

impl Line {
    /// Without the notes, where the member has a page of its own.
    pub fn bare(self) -> Self {
        Self { notes: Notes::default(), ..self }
    }
}

/// The edition and the method of a member that was run.
pub(crate) fn basis(outcome: &Outcome) -> Option<(Edition, Option<Method>)> {
    let (request, adjusts) = (&outcome.request, outcome.command != Command::Lookup);
    outcome
        .answer()
        .is_ok()
        .then(|| (request.edition.unwrap_or_default(), adjusts.then(|| request.method.unwrap_or_default())))
}

fn headings(command: Command) -> Vec<String> {
    let values = |prime| DesignValue::ALL.iter().map(|value| format!(">{}{prime}", value.symbol())).collect();
    match command {
        Command::Lookup => values(""),
        Command::Adjust => values("'"),
        Command::Check | Command::Size => {
            ["Result", ">Ratio", "Governs", "Combination"].map(String::from).to_vec()
        }
        Command::Span => [">Spacing", ">Span", "Governs"].map(String::from).to_vec(),
    }
}

/// The member's name, then the cells under [`headings`].
fn answers(answer: &Answer, units: Units) -> Vec<Vec<String>> {
    let values = |member: &Member, value: &dyn Fn(DesignValue) -> Option<Decimal>| {
        let values = DesignValue::ALL.iter().map(|&each| stress_if_given(value(each), units));
        vec![[member.to_string()].into_iter().chain(values).collect()]
    };
    let verdict = |checked: &Checked| {
        let check = checked.governing();
        let (member, result) = (checked.member().to_string(), check::word(check.passes()).to_owned());
        vec![vec![
            member,
            result,
            check::ratio(check.utilization()),
            check.limit_state().title().to_owned(),
            check.combination().unwrap_or_default(),
        ]]
    };
    let spanned = |span: &Span| {
        let length = choice::length(span, units) + if units == Units::Si { " m" } else { "" };
        vec![
            span.checked().member().to_string(),
            choice::spacing(span, units),
            length,
            span.governs().title().to_owned(),
        ]
    };
    match answer {
        Answer::Check(checked) => verdict(checked),
        Answer::Size(sizing) => verdict(sizing.best()),
        Answer::Span(span) => vec![spanned(span)],
        Answer::SpanTable(spans) => spans.iter().map(spanned).collect(),
        Answer::Lookup(reference) => {
            values(reference.member(), &|value| reference.is_given(value).then(|| reference.value(value)))
        }
        Answer::Adjust(adjusted) => values(adjusted.reference().member(), &|value| {
            adjusted.reference().is_given(value).then(|| adjusted.value(value))
        }),
    }
}

/// Why the member, or the closest size, has no ratio.
fn reason(outcome: &Outcome) -> Option<&'static str> {
    match outcome.answer().ok()? {
        Answer::Check(checked) => checked.governing().reason(),
        Answer::Size(sizing) => sizing.best().governing().reason(),
        _ => None,
    }
}

pub(crate) fn lines(columns: &Columns, outcome: &Outcome, units: Units) -> Vec<Line> {
    let row = outcome.row().map(|row| format!("row {row}"));
    let label = outcome.id().map(str::to_owned).or(row).unwrap_or_else(|| "-".to_owned());
    let rows = match outcome.answer() {
        Ok(answer) => {
            let own_cells = OwnCells::of(outcome);
            let own = || columns.own.iter().map(|heading| own_cells.under(heading).to_owned());
            let whole = |cells: Vec<String>| [label.clone()].into_iter().chain(cells).chain(own()).collect();
            answers(answer, units).into_iter().map(whole).collect()
        }
        Err(error) => {
            vec![vec![format!("{}ERROR {error}", outcome.id().map_or(String::new(), |id| format!("{id}  ")))]]
        }
    };
    let marked = outcome.answer().is_err() || outcome.passes() == Some(false);
    let ratio = match outcome.answer() {
        Ok(Answer::Check(checked)) => Some(checked.governing().utilization()),
        Ok(Answer::Size(sizing)) => Some(sizing.best().governing().utilization()),
        _ => None,
    };
    let mut notes = outcome.notes();
    notes.warnings.splice(..0, reason(outcome).map(|reason| check::capital(reason).into()));
    rows.into_iter()
        .map(|cells| Line {
            label: label.clone(),
            cells,
            notes: std::mem::take(&mut notes),
            marked,
            ratio,
            basis: basis(outcome),
        })
        .collect()
}

/// Each note once, after the members that it is for.
fn gather(lines: &[&Line], of: impl Fn(&Notes) -> &[Cow<'static, str>]) -> Vec<Cow<'static, str>> {
    let (mut places, mut gathered) = (HashMap::new(), Vec::<(&str, Vec<usize>)>::new());
    for (index, line) in lines.iter().enumerate() {
        for note in of(&line.notes) {
            let place = *places.entry(note).or_insert(gathered.len());
            gathered.extend((place == gathered.len()).then_some((&**note, Vec::new())));
            gathered[place].1.push(index);
        }
    }
    let say = |(note, holders): (&str, Vec<usize>)| {
        let labels = |chosen: &[usize]| {
            chosen.iter().map(|&index| lines[index].label.as_str()).collect::<Vec<_>>().join(", ")
        };
        Cow::from(match lines.len() - holders.len() {
            0 if lines.len() > 1 => format!("All: {note}"),
            others if others > 0 && others + 2 < holders.len() => {
                let rest: Vec<_> =
                    (0..lines.len()).filter(|index| holders.binary_search(index).is_err()).collect();
                format!("All but {}: {note}", labels(&rest))
            }
            _ => format!("{}: {note}", labels(&holders)),
        })
    };
    gathered.into_iter().map(say).collect()
}

pub(crate) fn page(columns: &Columns, lines: Vec<Line>, units: Units) -> Document {
    let mut page = Document::default();
    if matches!(columns.command, Command::Lookup | Command::Adjust) {
        let kind = if columns.command == Command::Adjust { "Adjusted" } else { "Reference" };
        page.heading(&format!("{kind} design values, in {}", units.customary(Dimension::Stress).symbol));
    }
    let mut noted: Vec<&Line> = lines.iter().filter(|line| line.cells.len() > 1).collect();
    // A member of several lines has its notes on the first.
    noted.dedup_by(|next, first| next.label == first.label && next.notes == Notes::default());
    let notes = Notes {
        assumptions: gather(&noted, |notes| &notes.assumptions),
        warnings: gather(&noted, |notes| &notes.warnings),
        not_checked: gather(&noted, |notes| &notes.not_checked),
        ..Notes::default()
    };
    let mut table =
        Table::new(["Mark".to_owned(), "Member".to_owned()].into_iter().chain(headings(columns.command)));
    table.header.extend(columns.own.iter().map(ToString::to_string));
    table.numeric.resize(table.header.len(), false);
    (table.marked, table.bars) = lines.iter().map(|line| (line.marked, line.ratio)).unzip();
    let editions: BTreeSet<_> =
        lines.iter().filter_map(|line| line.basis).map(|(edition, _)| edition).collect();
    table.rows = lines.into_iter().map(|line| line.cells).collect();
    page.table(table);
    if !editions.is_empty() {
        page.text(format!(
            "Tables of the {} Supplement; rules of the NDS {RULES_EDITION}.",
            join(editions, "and")
        ));
    }
    page.notes(&notes);
    page
}
