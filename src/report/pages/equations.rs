//! The equations of each check, in symbols and in numbers.

use crate::base::number::Figure;
use crate::base::trace::Step;
use crate::base::units::{Dimension, Units};
use crate::checks::limit_state::LimitState;
use crate::design::analysis::model::Model;
use crate::design::bracing::Edge;
use crate::design::checked::{Check, Checked};
use crate::factors::factor::Symbol;
use crate::loads::load::{Form, LoadType};
use crate::reference::row::DesignValue;
use crate::report::document::{Block, Document, Equation};
use crate::report::pages::check::{capital, position};
use crate::report::pages::member;

/// How each uniform load is made up.
fn line_loads(page: &mut Document, model: &Model, units: Units) {
    let slope = model.layout.slope;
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
        let sign = if load_type == LoadType::WindUplift { "−" } else { "" };
        let parts = match load_type {
            LoadType::Dead if !slope.is_level() => format!("({parts})/cos θ"),
            _ if load_type.is_wind() && !slope.is_level() => format!("{sign}({parts})/cos²θ"),
            LoadType::WindUplift => format!("{sign}({parts})"),
            _ => parts,
        };
        let (customary, coherent) =
            (units.show(total, Dimension::LineLoad), units.coherent(Dimension::LineLoad).show(total));
        let mut sides = vec![format!("w{}", load_type.symbol()), parts, customary, coherent];
        sides.dedup();
        Some(Equation(sides))
    };
    let equations: Vec<_> = LoadType::ALL.iter().filter_map(equation).collect();
    if !equations.is_empty() {
        let caption = match slope.is_level() {
            true => "Uniform loads".to_owned(),
            false => format!(
                "Uniform loads on plan, at a slope of {slope}, where cos θ is {}",
                Figure(slope.cos())
            ),
        };
        page.push(Block::Working(caption, equations));
    }
}

fn caption(check: &Check<'_>, units: Units) -> String {
    let mut caption = format!("{}, NDS {}", capital(check.limit_state().title()), check.clause());
    caption.extend(check.case().map(|case| format!(", under {case}")));
    caption.extend(position(check, units).map(|x| format!(", at {x}")));
    if check.edge() == Some(Edge::Bottom) && check.limit_state() == LimitState::Bending {
        caption += ", with the bottom edge in compression";
    }
    if check.limit_state() == LimitState::PlateBearing {
        let plate = check.adjusted().reference().member();
        caption += &format!(", on a plate of {} {}", plate.species, plate.grade);
    }
    caption.extend(check.reason().map(|reason| format!(": {reason}")));
    caption
}

/// The factors that are calculated, and so may differ from check to check.
const CALCULATED: [(DesignValue, Symbol); 3] =
    [(DesignValue::Fb, Symbol::CL), (DesignValue::Fb, Symbol::CV), (DesignValue::Fc, Symbol::CP)];

/// The design values that a check takes, after any step to their factors that is not among those `shown`.
fn values(check: &Check<'_>, shown: &mut Vec<Step>, units: Units) -> Vec<Equation> {
    let used = check.values_used().iter().map(|&value| (check.adjusted(), value));
    let (mut steps, mut products) = (Vec::new(), Vec::new());
    for (own, value) in used.chain(check.flatwise().map(|flatwise| (flatwise, DesignValue::Fb))) {
        let is_used = |&(of, symbol): &(DesignValue, Symbol)| {
            of == value && own.factor(value, symbol).is_some_and(|factor| !factor.overridden)
        };
        let all = CALCULATED.into_iter().filter(is_used).flat_map(|(_, symbol)| own.working(symbol));
        let fresh: Vec<_> = all.filter(|step| !shown.contains(step)).collect();
        steps.extend(fresh.iter().map(|step| Equation::of(step, units)));
        shown.extend(fresh);
        products.push(member::product(own, value, units));
    }
    if let (Some(_), Some(Equation(sides))) = (check.flatwise(), products.last_mut()) {
        "Fb2'".clone_into(&mut sides[0]);
    }
    [steps, products].concat()
}

pub(crate) fn of_checks(page: &mut Document, checked: &Checked, units: Units) {
    checked.analysis().inspect(|analysis| line_loads(page, &analysis.model, units));
    let mut shown = CALCULATED.map(|(_, symbol)| checked.adjusted().working(symbol)).concat();
    let charring = checked.charring();
    let first_in_fire = checked.checks().map(|check| check.limit_state()).find(|state| state.is_fire());
    for check in checked.checks() {
        if Some(check.limit_state()) == first_in_fire {
            let caption = "Charred section, NDS 16.2.1. K is from Table 16.2.2";
            page.working(caption.to_owned(), &charring, units);
        }
        let mut equations = values(&check, &mut shown, units);
        let steps = check.working().into_iter().filter(|step| !charring.contains(step));
        equations.extend(steps.map(|step| Equation::of(&step, units)));
        page.push(Block::Working(caption(&check, units), equations));
    }
}
