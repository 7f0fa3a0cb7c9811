//! The table of reactions.

use crate::base::number::Figure;
use crate::base::units::{Dimension, Units};
use crate::design::checked::Checked;
use crate::design::reactions::Share;
use crate::loads::load::LoadType;
use crate::report::document::{Document, Table};
use crate::report::pages::check::capital;

pub(crate) fn table(page: &mut Document, checked: &Checked, units: Units) {
    let (reactions, unit) = (checked.reactions(), units.customary(Dimension::Force));
    let acts = |load: &LoadType| {
        reactions.iter().flat_map(|reaction| &reaction.by_load).any(|share| share.load == *load)
    };
    let loads: Vec<_> = LoadType::ALL.iter().copied().filter(acts).collect();
    let names = loads.iter().map(|load| format!(">{}", capital(&load.in_words())));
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
