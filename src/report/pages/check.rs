//! The page for `check`.

use crate::base::number::{Figure, exceeds};
use crate::base::trace::Step;
use crate::base::units::{Dimension, Units};
use crate::checks::limit_state::LimitState;
use crate::conditions::service::Method;
use crate::design::analysis::model::Model;
use crate::design::bracing::Edge;
use crate::design::checked::{Check, Checked};
use crate::design::reactions::Share;
use crate::factors::factor::Symbol;
use crate::loads::load::{Form, LoadType};
use crate::reference::row::DesignValue;
use crate::report::document::{Block, Document, Equation, Table};
use crate::report::pages::member;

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
    let columns = ["Check", "NDS", ">Demand", ">Capacity", ">Ratio", "Result", "Combination"];
    let mut table = Table::new(&columns[..if checked.analysis().is_some() { 7 } else { 6 }]);
    for check in checked.checks() {
        let shown = |value: f64| {
            if value.is_finite() { units.customary(check.dimension()).show(value) } else { "-".to_owned() }
        };
        let (name, used) = (capital(check.limit_state().title()), ratio(check.utilization()));
        let (demand, capacity) = (shown(check.demand()), shown(check.capacity()));
        table.row(
            &[&name, check.clause(), &demand, &capacity, &used, word(check.passes()), &combination(&check)]
                [..table.header.len()],
        );
    }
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

pub(crate) fn reactions(page: &mut Document, checked: &Checked, units: Units) {
    let (reactions, unit) = (checked.reactions(), units.customary(Dimension::Force));
    let acts = |load: &LoadType| {
        reactions.iter().flat_map(|reaction| &reaction.by_load).any(|share| share.load == *load)
    };
    let loads: Vec<_> = LoadType::ALL.iter().copied().filter(acts).collect();
    let names = loads.iter().map(|load| format!(">{}", capital(&load.name().replace('_', " "))));
    let mut table = Table::new(
        [format!("Reaction ({})", unit.symbol)]
            .into_iter()
            .chain(names)
            .chain([">Max", ">Min"].map(String::from)),
    );
    let force = |value: f64| Figure(unit.count(value)).to_string();
    for reaction in &reactions {
        let mut row = |name: String, cell: &dyn Fn(&Share) -> String, last: [String; 2]| {
            let cells = loads.iter().map(|&load| {
                reaction.by_load.iter().find(|share| share.load == load).map_or("-".to_owned(), cell)
            });
            table.row([name].into_iter().chain(cells).chain(last));
        };
        let range = |share: &Share| match [share.min, share.max].map(force) {
            [least, greatest] if least == greatest => least,
            [least, greatest] => format!("{least} to {greatest}"),
        };
        let least = force(reaction.least.force) + if reaction.has_uplift() { " uplift" } else { "" };
        row(capital(reaction.support), &range, [force(reaction.greatest.force), least]);
        if reaction.is_fixed() {
            let unit = units.customary(Dimension::Moment);
            let moment = |share: &Share| Figure(unit.count(share.moment.unwrap_or(0.0))).to_string();
            row(format!("Moment ({})", unit.symbol), &moment, Default::default());
        }
    }
    if !reactions.is_empty() {
        page.table(table);
    }
    let weight = checked.analysis().and_then(|analysis| analysis.model.layout.self_weight);
    let weight = weight.map(|weight| {
        format!("Dead load includes self-weight of {}.", units.show(weight, Dimension::LineLoad))
    });
    let bearing = checked.bearing_length_needed().map(|length| {
        format!("Bearing length needed: {}, with Cb at 1.", units.show(length.to_inches(), Dimension::Length))
    });
    let said: Vec<_> = weight.into_iter().chain(bearing).collect();
    if !said.is_empty() {
        page.text(said.join(" "));
    }
}

pub(crate) fn combinations(page: &mut Document, checked: &Checked) {
    let Some(analysis) = checked.analysis() else { return };
    let lrfd = checked.adjusted().conditions.method == Method::Lrfd;
    let mut table =
        Table::new(["Combination", if lrfd { ">λ" } else { ">CD" }, "Highest check", ">Ratio", ""]);
    let highest = analysis.combinations.iter().map(|each| each.ratio).fold(0.0, f64::max);
    let mark = if highest < checked.governing().utilization() { "highest" } else { "governs" };
    for each in &analysis.combinations {
        table.row([
            each.case.describe(analysis.geometry()).as_str(),
            &each.duration_factor.to_string(),
            each.state.title(),
            &ratio(each.ratio),
            if each.ratio == highest { mark } else { "" },
        ]);
    }
    table.marked = analysis.combinations.iter().map(|each| each.ratio == highest).collect();
    page.heading("Combinations");
    page.table(table);
}

/// The design values, and with `explain` each factor.
pub(crate) fn values(page: &mut Document, checked: &Checked, explain: bool, units: Units) {
    page.heading(
        &checked
            .shown()
            .combination()
            .map_or("Design values".to_owned(), |each| format!("Design values under {each}")),
    );
    member::matrix(page, checked.adjusted(), units);
    if explain {
        page.heading("Factors");
        member::factors(page, checked.adjusted(), units);
    }
}

/// How each uniform load is made up.
fn line_loads(page: &mut Document, model: &Model, units: Units) {
    let equation = |&load_type: &LoadType| {
        let total = model.line_load(load_type)?;
        let items = model.loads.items.iter().filter(|(each, load)| *each == load_type && load.amount != 0.0);
        let parts = items.filter_map(|(_, load)| match load.form {
            Form::Area(_) => {
                Some(format!("{} × {}", load.show(units), units.show(model.layout.width?, Dimension::Length)))
            }
            Form::Line(_) => Some(load.show(units)),
            _ => None,
        });
        let own = model.layout.self_weight.filter(|_| load_type == LoadType::Dead && !model.layout.vertical);
        let parts = parts
            .chain(own.map(|weight| format!("{} self-weight", units.show(weight, Dimension::LineLoad))))
            .collect::<Vec<_>>()
            .join(" + ");
        let parts = if load_type == LoadType::WindUplift { format!("−({parts})") } else { parts };
        let (customary, coherent) =
            (units.show(total, Dimension::LineLoad), units.coherent(Dimension::LineLoad).show(total));
        let mut sides = vec![format!("w{}", load_type.symbol()), parts, customary, coherent];
        sides.dedup();
        Some(Equation(sides))
    };
    let equations: Vec<_> = LoadType::ALL.iter().filter_map(equation).collect();
    if !equations.is_empty() {
        page.push(Block::Working("Uniform loads".to_owned(), equations));
    }
}

fn caption(check: &Check<'_>, units: Units) -> String {
    let mut caption = format!("{}, NDS {}", capital(check.limit_state().title()), check.clause());
    caption.extend(check.case().map(|case| format!(", under {case}")));
    let position = check.place().and_then(|place| place.position);
    caption.extend(position.map(|x| format!(", at {}", units.show(x, Dimension::Length))));
    if check.edge() == Some(Edge::Bottom) && check.limit_state() == LimitState::Bending {
        caption += ", with the bottom edge in compression";
    }
    caption.extend(check.reason().map(|reason| format!(": {reason}")));
    caption
}

/// Each check's equations, after any CL or CP of its own that has not been shown.
pub(crate) fn working(page: &mut Document, checked: &Checked, units: Units) {
    checked.analysis().inspect(|analysis| line_loads(page, &analysis.model, units));
    let mut shown = [Symbol::CL, Symbol::CP].map(|symbol| checked.adjusted().working(symbol)).to_vec();
    for check in checked.checks() {
        let (own, mut steps, mut products) = (check.adjusted(), Vec::new(), Vec::new());
        for &value in check.values_used() {
            let stability = [(DesignValue::Fb, Symbol::CL), (DesignValue::Fc, Symbol::CP)]
                .into_iter()
                .find(|each| each.0 == value);
            let fresh = stability
                .filter(|&(_, symbol)| own.factor(value, symbol).is_some_and(|factor| !factor.overridden));
            let fresh = fresh.map(|(_, symbol)| own.working(symbol)).filter(|steps| !shown.contains(steps));
            steps.extend(fresh.iter().flatten().cloned());
            shown.extend(fresh);
            products.push(member::product(own, value, units));
        }
        let equations =
            |steps: &[Step]| steps.iter().map(|step| Equation::of(step, units)).collect::<Vec<_>>();
        page.push(Block::Working(
            caption(&check, units),
            [equations(&steps), products, equations(&check.working())].concat(),
        ));
    }
}

/// All that follows the title.
pub(crate) fn body(page: &mut Document, checked: &Checked, explain: bool, units: Units) {
    checks(page, checked, units);
    reactions(page, checked, units);
    if explain {
        combinations(page, checked);
        values(page, checked, true, units);
        page.heading("Checks");
        working(page, checked, units);
    }
}
