//! The table of reactions.

use crate::base::number::Figure;
use crate::base::units::{Dimension, Units};
use crate::design::checked::Checked;
use crate::design::reactions::{Reaction, Share};
use crate::loads::load::LoadType;
use crate::report::document::{Document, Table};
use crate::report::pages::check::capital;

/// A row for the force, and one for any moment or horizontal part.
fn rows(reaction: &Reaction, lead: [String; 2], loads: &[LoadType], units: Units) -> Vec<Vec<String>> {
    let figure = |value: f64, dimension| Figure(units.customary(dimension).count(value)).to_string();
    let force = |value: f64| figure(value, Dimension::Force);
    let row = |lead: [String; 2], cell: &dyn Fn(&Share) -> Option<String>, last: [String; 2]| {
        let share = |load: &LoadType| reaction.by_load.iter().find(|share| share.load == *load);
        let cells = loads.iter().map(|load| share(load).and_then(cell).unwrap_or_else(|| "-".to_owned()));
        lead.into_iter().chain(cells).chain(last).collect()
    };
    let range = |share: &Share| match [share.min, share.max].map(force) {
        [least, greatest] if least == greatest => Some(least),
        [least, greatest] => Some(format!("{least} to {greatest}")),
    };
    let least = force(reaction.least.force) + if reaction.has_uplift() { " uplift" } else { "" };
    let horizontal = [format!("{}, horizontal", lead[0]), String::new()];
    let mut rows = vec![row(lead, &range, [force(reaction.greatest.force), least])];
    if reaction.by_load.iter().any(|share| share.horizontal.is_some()) {
        rows.push(row(horizontal, &|share| share.horizontal.map(force), Default::default()));
    }
    if reaction.is_fixed() {
        let lead = [format!("Moment ({})", units.customary(Dimension::Moment).symbol), String::new()];
        rows.push(row(lead, &|share| Some(figure(share.moment?, Dimension::Moment)), Default::default()));
    }
    rows
}

fn remarks(checked: &Checked, reactions: &[Reaction], units: Units) -> Vec<String> {
    let weight = checked.analysis().and_then(|analysis| analysis.model.layout.self_weight);
    let weight = weight.map(|weight| {
        format!("Dead load includes self-weight of {}.", units.show(weight, Dimension::LineLoad))
    });
    let mut shares = reactions.iter().flat_map(|reaction| &reaction.by_load);
    let sign = shares
        .any(|share| share.horizontal.is_some())
        .then(|| "A positive horizontal force pushes the support toward the high end.".to_owned());
    let bearing = checked.bearing_length_needed().map(|length| {
        format!("Bearing length needed: {}, with Cb at 1.", units.show(length.to_inches(), Dimension::Length))
    });
    weight.into_iter().chain(sign).chain(bearing).collect()
}

pub(crate) fn table(page: &mut Document, checked: &Checked, units: Units) {
    let reactions = checked.reactions();
    let acts = |load: &LoadType| {
        reactions.iter().flat_map(|reaction| &reaction.by_load).any(|share| share.load == *load)
    };
    let loads: Vec<_> = LoadType::ALL.iter().copied().filter(acts).collect();
    let lead = [format!("Reaction ({})", units.customary(Dimension::Force).symbol), ">At".to_owned()];
    let names = loads.iter().map(|load| format!(">{}", capital(&load.in_words())));
    let mut table = Table::new(lead.into_iter().chain(names).chain([">Max", ">Min"].map(String::from)));
    let is_continuous = checked.analysis().is_some_and(|analysis| analysis.geometry().is_continuous());
    for (index, reaction) in reactions.iter().enumerate() {
        let lead = match reaction.position().filter(|_| is_continuous) {
            Some(x) => [format!("Support {}", index + 1), units.show(x.to_inches(), Dimension::Length)],
            None => [capital(reaction.support), String::new()],
        };
        table.rows.extend(rows(reaction, lead, &loads, units));
    }
    if !reactions.is_empty() {
        table.trim();
        page.table(table);
    }
    let remarks = remarks(checked, &reactions, units);
    if !remarks.is_empty() {
        page.text(remarks.join(" "));
    }
}
