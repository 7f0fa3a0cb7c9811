//! What is said under a FAIL: the cause, and the fixes.

use rust_decimal::Decimal;

use crate::base::names::join;
use crate::base::units::{Dimension, Units};
use crate::checks::limit_state::LimitState;
use crate::design::checked::{Check, Checked};
use crate::factors::factor::Symbol;
use crate::report::document::{Block, Document, Table};
use crate::report::pages::check::ratio;
use crate::report::pages::figures;
use crate::request::outcome::Outcome;

/// The factors under 1 in the values that a check used, each once.
fn reductions(check: &Check<'_>) -> Vec<String> {
    let factors = check.values_used().iter().flat_map(|&value| check.adjusted().factors(value));
    let mut said = Vec::new();
    for factor in factors
        .filter(|each| each.value < Decimal::ONE && !matches!(each.symbol, Symbol::Phi | Symbol::Lambda))
    {
        let words = format!(
            "{} {} ({})",
            factor.symbol,
            figures::factor(factor.value),
            factor.symbol.title().to_lowercase()
        );
        said.extend(Some(words).filter(|words| !said.contains(words)));
    }
    said
}

fn cause(checked: &Checked, units: Units) -> Option<String> {
    let check = checked.governing();
    let show = |value: f64| units.customary(check.dimension()).show(value);
    let (title, demand, capacity) =
        (check.limit_state().title(), show(check.demand()), show(check.capacity()));
    // With no ratio, the verdict has given the reason.
    check.ratio()?;
    let mut text = match check.limit_state() {
        LimitState::Combined | LimitState::FireCombined => {
            format!("Cause: the terms of the interaction equation add up to {demand}.")
        }
        state if state.is_fire() => format!("Cause: on the charred section, {demand} exceeds {capacity}."),
        _ if check.dimension() == Dimension::Stress => {
            format!("Cause: {title} stress of {demand} exceeds {capacity}.")
        }
        _ => format!("Cause: {title} of {demand} exceeds {capacity}."),
    };
    let reductions = reductions(&check);
    if !reductions.is_empty() {
        text += &format!(" Reduced by {}.", join(reductions, "and"));
    }
    Some(text)
}

pub(crate) fn advice(page: &mut Document, outcome: &Outcome, checked: &Checked, units: Units) {
    let fixes = outcome.fixes();
    let none = fixes
        .is_empty()
        .then(|| "No single change of bracing, size, spacing or grade was found to pass.".to_owned());
    let lines = [outcome.hint(), cause(checked, units), none];
    let lines: Vec<_> = lines.into_iter().flatten().collect();
    if !lines.is_empty() {
        page.push(Block::Lines(lines));
    }
    let mut table = Table::new(["Any one of these passes", "Input", ">Ratio"]);
    for fix in &fixes {
        let inputs = fix.change().map(|(key, text)| format!("{key} {text}"));
        table.row([fix.to_string(), join(inputs, "and"), ratio(fix.ratio())]);
    }
    if !fixes.is_empty() {
        page.table(table);
    }
}
