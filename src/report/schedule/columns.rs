//! An outcome as a row of cells, for CSV and workbooks. Units are lb, in and psi, and stand in the names.

use std::borrow::Cow;
use std::sync::Arc;

use rust_decimal::Decimal;

use crate::adjust::Adjusted;
use crate::adjust::applicability::in_table;
use crate::design::Checked;
use crate::design::limit_state::LimitState;
use crate::factors::Symbol;
use crate::member::section::Section;
use crate::member::stamp::RULES_EDITION;
use crate::reference::Reference;
use crate::reference::row::DesignValue;
use crate::request::Command;
use crate::request::outcome::{Answer, Outcome, Part};

pub(crate) enum Cell<'a> {
    Empty,
    Text(Cow<'a, str>),
    /// Notes, which are the program's own text.
    Sentences(&'a [Cow<'static, str>]),
    Flag(bool),
    Exact(Decimal),
    Number(f64),
}

impl<'a> From<&'a str> for Cell<'a> {
    fn from(text: &'a str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Cell<'_> {
    fn from(text: String) -> Self {
        Self::Text(text.into())
    }
}

const MEMBER: [&str; 8] = ["species", "grade", "size", "plies", "breadth_in", "depth_in", "edition", "table"];

/// Each factor on each value that it can apply to.
fn factor_columns() -> impl Iterator<Item = (DesignValue, Symbol)> {
    let of = |value| {
        Symbol::ALL.iter().filter(move |&&symbol| in_table(symbol, value)).map(move |&symbol| (value, symbol))
    };
    DesignValue::ALL.iter().copied().flat_map(of)
}

/// The columns between the member and the notes.
fn result_columns(command: Command) -> Vec<String> {
    let each = |kind: &'static str| DesignValue::ALL.iter().map(move |value| format!("{value}_{kind}_psi"));
    let checks = |front: &[&str]| {
        let ratios = LimitState::ALL.iter().map(|state| format!("{state}_ratio"));
        let back = ["bearing_length_needed_in", "reason", "not_checked"].map(String::from);
        front.iter().map(|name| name.to_string()).chain(ratios).chain(back).collect()
    };
    match command {
        Command::Check => checks(&["pass", "ratio", "governs", "combination"]),
        Command::Size => checks(&["pass", "ratio", "governs", "combination", "options"]),
        Command::Span => checks(&["spacing_in", "span_in", "governs"]),
        Command::Lookup => {
            let section = Section::NAMES.map(str::to_owned);
            each("reference").chain(["specific_gravity".to_owned()]).chain(section).collect()
        }
        Command::Adjust => {
            // Spreadsheets and databases ignore case, which is all that tells Ct from CT.
            let factor = |(value, symbol)| match symbol {
                Symbol::CT => format!("{value}_CT_truss"),
                _ => format!("{value}_{symbol}"),
            };
            each("adjusted").chain(each("reference")).chain(factor_columns().map(factor)).collect()
        }
    }
}

/// The columns of a schedule's results: `id`, the row and the user's `own` columns, then the answer.
#[derive(Clone)]
pub(crate) struct Columns {
    pub command: Command,
    pub numbered: bool,
    pub own: Vec<Arc<str>>,
}

/// Where rows of cells go.
pub(crate) trait Sink {
    fn put(&mut self, cell: Cell<'_>);
    fn end_row(&mut self) -> std::io::Result<()>;

    /// Most cells are these, so a sink may have a quicker way with them.
    fn decimal(&mut self, value: Option<Decimal>) {
        self.put(value.map_or(Cell::Empty, Cell::Exact));
    }
}

impl Columns {
    pub fn of(outcomes: &[Outcome]) -> Self {
        let mut own = Vec::new();
        for (name, _) in outcomes.iter().flat_map(|outcome| &outcome.origin.own) {
            own.extend(Some(name.clone()).filter(|name| !own.contains(name)));
        }
        let first = outcomes.first();
        Self {
            command: first.map_or(Command::Lookup, |first| first.command),
            numbered: first.and_then(Outcome::row).is_some(),
            own,
        }
    }

    pub fn header(&self) -> Vec<String> {
        let names = |names: &[&str]| names.iter().map(|name| name.to_string()).collect::<Vec<_>>();
        let front = names(if self.numbered { &["id", "row"] } else { &["id"] });
        let back = [
            names(&MEMBER),
            result_columns(self.command),
            names(&["warnings", "assumptions", "error", "rules_edition"]),
        ]
        .concat();
        let own = self.own.iter().map(|name| {
            match front.iter().chain(&back).any(|ours| ours.eq_ignore_ascii_case(name)) {
                true => format!("{name} (input)"),
                false => name.to_string(),
            }
        });
        [front.clone(), own.collect(), back.clone()].concat()
    }

    /// The user's own cells, under their columns.
    pub fn own_cells<'a>(&'a self, outcome: &'a Outcome) -> impl Iterator<Item = &'a str> {
        let find = |name| outcome.origin.own.iter().find(|(column, _)| column == name);
        self.own.iter().map(move |name| find(name).map_or("", |(_, text)| text))
    }

    /// Gives the cells under the header, in order.
    pub fn write(&self, outcome: &Outcome, sink: &mut impl Sink) -> std::io::Result<()> {
        outcome.parts().try_for_each(|part| {
            sink.put(outcome.id().map_or(Cell::Empty, Cell::from));
            if self.numbered {
                sink.put(outcome.row().map_or(Cell::Empty, |row| Cell::Exact(row.into())));
            }
            self.own_cells(outcome).for_each(|text| sink.put(text.into()));
            answer(part, sink);
            sink.end_row()
        })
    }
}

/// Why the member, or the closest size, has no ratio.
pub(crate) fn reason(outcome: &Outcome) -> Option<&'static str> {
    match outcome.answer().ok()? {
        Answer::Check(checked) => checked.governing().reason(),
        Answer::Size(sizing) => sizing.best().governing().reason(),
        _ => None,
    }
}

fn verdict(checked: &Checked, sink: &mut impl Sink) {
    let check = checked.governing();
    member(checked.adjusted().reference(), sink);
    sink.put(Cell::Flag(check.passes()));
    sink.put(Cell::Number(check.usage.ratio));
    sink.put(check.limit_state().name().into());
    sink.put(check.combination().map_or(Cell::Empty, Cell::from));
}

fn answer(part: Part<'_>, sink: &mut impl Sink) {
    let (outcome, notes) = (part.outcome, part.notes());
    let checks = |checked: &Checked, sink: &mut dyn Sink| {
        for &state in LimitState::ALL {
            sink.put(
                checked
                    .get(state)
                    .map_or(Cell::Empty, |check| check.ratio().map_or("fails".into(), Cell::Number)),
            );
        }
        sink.put(
            checked.bearing_length_needed().map_or(Cell::Empty, |length| Cell::Number(length.to_inches())),
        );
        sink.put(checked.governing().reason().map_or(Cell::Empty, Cell::from));
        sink.put(Cell::Sentences(&notes.not_checked));
    };
    match outcome.answer() {
        Ok(Answer::Lookup(reference)) => {
            member(reference, sink);
            DesignValue::ALL.iter().for_each(|&value| sink.put(Cell::Exact(reference.value(value))));
            sink.put(reference.specific_gravity().map_or(Cell::Empty, Cell::Exact));
            reference.section().properties().into_iter().for_each(|value| sink.put(Cell::Number(value)));
        }
        Ok(Answer::Adjust(adjusted)) => {
            member(adjusted.reference(), sink);
            values(adjusted, sink);
        }
        Ok(Answer::Check(checked)) => {
            verdict(checked, sink);
            checks(checked, sink);
        }
        Ok(Answer::Size(sizing)) => {
            verdict(sizing.best(), sink);
            sink.put(
                sizing
                    .options()
                    .map(|option| option.member().built_up_size())
                    .collect::<Vec<_>>()
                    .join(", ")
                    .into(),
            );
            checks(sizing.best(), sink);
        }
        Ok(Answer::Span(_) | Answer::SpanTable(_)) => {
            let Some(span) = part.span else { return };
            member(span.checked().adjusted().reference(), sink);
            sink.put(span.spacing.map_or(Cell::Empty, |spacing| Cell::Number(spacing.to_inches())));
            sink.put(Cell::Number(span.length().to_inches()));
            sink.put(span.governs().name().into());
            checks(span.checked(), sink);
        }
        Err(_) => {
            (0..MEMBER.len() + result_columns(outcome.command).len()).for_each(|_| sink.put(Cell::Empty))
        }
    }
    sink.put(Cell::Sentences(&notes.warnings));
    sink.put(Cell::Sentences(&notes.assumptions));
    sink.put(outcome.answer().err().map_or(Cell::Empty, |error| error.to_string().into()));
    sink.put(outcome.answer().map_or(Cell::Empty, |_| RULES_EDITION.into()));
}

fn member(reference: &Reference, sink: &mut impl Sink) {
    let (member, section) = (reference.member(), reference.section());
    sink.put(member.species.name().into());
    sink.put(member.grade.name().into());
    sink.put(member.size.to_string().into());
    sink.put(Cell::Exact(member.plies.into()));
    sink.put(Cell::Number(section.b));
    sink.put(Cell::Number(section.d));
    sink.put(member.edition.name().into());
    sink.put(Cell::Text(reference.table()));
}

fn values(adjusted: &Adjusted, sink: &mut impl Sink) {
    DesignValue::ALL.iter().for_each(|&value| sink.decimal(Some(adjusted.value(value))));
    DesignValue::ALL.iter().for_each(|&value| sink.decimal(Some(adjusted.reference().value(value))));
    adjusted.each_factor(|factor| sink.decimal(factor));
}
