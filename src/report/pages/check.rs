//! The page for `check`.

use crate::base::number::{Figure, exceeds};
use crate::base::units::{Dimension, Units};
use crate::conditions::fire::Charred;
use crate::conditions::service::Method;
use crate::design::checked::{Check, Checked};
use crate::report::document::{Block, Document, Table};
use crate::report::pages::{equations, member, reactions};

/// A ratio to three places. One that fails is rounded up, so that it never reads as 1.000.
pub(crate) fn ratio(ratio: f64) -> String {
    match ratio {
        _ if !ratio.is_finite() => "none".to_owned(),
        1000.0.. => Figure(ratio).to_string(),
        _ if exceeds(ratio, 1.0) => format!("{:.3}", ratio.max(1.001)),
        _ => format!("{ratio:.3}"),
    }
}

pub(crate) fn word(passes: bool) -> &'static str {
    if passes { "PASS" } else { "FAIL" }
}

pub(crate) fn combination(check: &Check<'_>) -> String {
    check.case().unwrap_or_default()
}

/// Where a check is worst, from the left end.
pub(crate) fn position(check: &Check<'_>, units: Units) -> Option<String> {
    Some(units.show(check.place()?.position?, Dimension::Length))
}

pub(crate) fn capital(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// PASS or FAIL, the ratio and what governs.
pub(crate) fn verdict(checked: &Checked) -> Block {
    let check = checked.governing();
    let under = check.case().map_or(String::new(), |case| format!(" under {case}"));
    let (word, title) = (word(check.passes()), check.limit_state().title());
    let text = match check.reason() {
        Some(reason) => format!("{word}  {title}{under}: {reason}"),
        None => {
            let edge = check
                .unbraced_edge()
                .map_or(String::new(), |edge| format!(", with the {edge} edge unbraced"));
            format!("{word}  ratio {}: {title} governs{under}{edge}", ratio(check.utilization()))
        }
    };
    Block::Verdict(check.passes(), text)
}

pub(crate) fn checks(page: &mut Document, checked: &Checked, units: Units) {
    let mut table =
        Table::new(["Check", "NDS", ">Demand", ">Capacity", ">Ratio", "Result", ">At", "Combination"]);
    for check in checked.checks() {
        let shown = |value: f64| {
            if value.is_finite() { units.customary(check.dimension()).show(value) } else { "-".to_owned() }
        };
        let (name, used) = (capital(check.limit_state().title()), ratio(check.utilization()));
        // With no demand, the capacity is a placeholder.
        let capacity = if check.demand().is_finite() { check.capacity() } else { f64::NAN };
        let (demand, capacity) = (shown(check.demand()), shown(capacity));
        let at = position(&check, units).unwrap_or_default();
        table.row([
            &name,
            check.clause(),
            &demand,
            &capacity,
            &used,
            word(check.passes()),
            &at,
            &combination(&check),
        ]);
    }
    table.trim();
    (table.marked, table.bars) =
        checked.checks().map(|check| (!check.passes(), Some(check.utilization()))).unzip();
    page.table(table);
    let others = checked.checks().filter(|check| check.reason() != checked.governing().reason());
    let reasons: Vec<_> = others
        .filter_map(|check| Some(format!("{}: {}", capital(check.limit_state().title()), check.reason()?)))
        .collect();
    if !reasons.is_empty() {
        page.push(Block::Warnings(reasons));
    }
}

/// The `brief` table, for the sheet, leaves out the patterns and marks the highest by its style alone.
pub(crate) fn combinations(checked: &Checked, brief: bool) -> Option<Table> {
    let analysis = checked.analysis()?;
    let lrfd = checked.adjusted().conditions.method == Method::Lrfd;
    let mut table =
        Table::new(["Combination", if lrfd { ">λ" } else { ">CD" }, "Highest check", ">Ratio", ""]);
    let highest = analysis.combinations.iter().map(|each| each.ratio).fold(0.0, f64::max);
    let mark = if highest < checked.governing().utilization() { "highest" } else { "governs" };
    for each in &analysis.combinations {
        let case = if brief { each.case.combination.into() } else { each.case.clone() };
        table.row([
            case.describe(analysis.geometry()).as_str(),
            &format!("{:.3}", each.duration_factor),
            each.state.title(),
            &ratio(each.ratio),
            if each.ratio == highest && !brief { mark } else { "" },
        ]);
    }
    table.trim();
    // The names of many combinations are long, and leave no room for the checks.
    if brief && table.rows.len() > 12 {
        table.remove(2);
    }
    table.marked = analysis.combinations.iter().map(|each| each.ratio == highest).collect();
    Some(table)
}

pub(crate) fn values(page: &mut Document, checked: &Checked, padded: bool, units: Units) {
    let under = checked.shown().combination().map_or(String::new(), |each| format!(" under {each}"));
    page.heading(&format!("Design values{under}"));
    member::matrix(page, &member::rows(checked.adjusted().lines_as_bent()), padded, units);
}

fn charred(charred: &Charred, units: Units) -> String {
    let (unit, Charred { rating, exposure, breadth, depth, .. }) =
        (units.customary(Dimension::Length), *charred);
    let left = match breadth * depth > 0.0 {
        true => format!("{} × {}", Figure(unit.count(breadth)), unit.show(depth)),
        false => "nothing".to_owned(),
    };
    let char_depth = unit.show(charred.effective_char_depth);
    format!(
        "After {rating} of fire on {exposure} sides, an effective char depth of {char_depth} leaves {left}."
    )
}

/// All that follows the title.
pub(crate) fn body(page: &mut Document, checked: &Checked, explain: bool, units: Units) {
    checks(page, checked, units);
    checked.charred().inspect(|each| page.text(charred(each, units)));
    reactions::table(page, checked, units);
    if explain {
        if let Some(table) = combinations(checked, false) {
            page.heading("Combinations");
            page.table(table);
        }
        values(page, checked, false, units);
        page.heading("Factors");
        member::factors(page, &member::rows(checked.adjusted().lines_as_bent()), units);
        page.heading("Checks");
        equations::of_checks(page, checked, units);
    }
}
