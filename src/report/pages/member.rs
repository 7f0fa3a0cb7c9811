//! The pages for `lookup` and `adjust`.

use rust_decimal::Decimal;

use crate::adjust::adjusted::Adjusted;
use crate::adjust::lines::AdjustedLine;
use crate::base::names::join;
use crate::base::number::{Figure, float};
use crate::base::trace::Step;
use crate::base::units::{Dimension, Units};
use crate::conditions::service::Method;
use crate::factors::factor::{Factor, Symbol};
use crate::member::stamp::RULES_EDITION;
use crate::reference::row::DesignValue;
use crate::reference::spruce_pine;
use crate::reference::values::Reference;
use crate::report::document::{Block, Document, Equation, Table};
use crate::report::pages::figures;

pub(crate) fn stress(psi: Decimal, units: Units) -> String {
    Figure(units.customary(Dimension::Stress).count(float(psi))).to_string()
}

/// A product's table may have no figure.
pub(crate) fn stress_if_given(psi: Option<Decimal>, units: Units) -> String {
    psi.map_or("-".to_owned(), |psi| stress(psi, units))
}

pub(crate) fn stress_column(name: &str, units: Units) -> String {
    format!(">{name} ({})", units.customary(Dimension::Stress).symbol)
}

fn symbol(symbol: Symbol) -> &'static str {
    match symbol {
        Symbol::Phi => "φ",
        Symbol::Lambda => "λ",
        symbol => symbol.name(),
    }
}

/// The member's name, and a line on its section and the table that it comes from.
pub(crate) fn title(
    page: &mut Document,
    id: Option<&str>,
    reference: &Reference,
    method: Option<Method>,
    units: Units,
) {
    let (member, section) = (reference.member(), reference.section());
    page.push(Block::Title(id.map_or(member.to_string(), |id| format!("{id}: {member}"))));
    let inches = units.customary(Dimension::Length);
    let side = |side: f64| match member.size.is_actual() && units == Units::Us {
        true => format!("{:.3}", Figure(side)),
        false => Figure(inches.count(side)).to_string(),
    };
    let plies = match (member.plies, member.fastening) {
        (1, _) => String::new(),
        (plies, fastening) => format!("{plies} {fastening} plies of "),
    };
    let table = match (reference.is_own(), reference.maker()) {
        (true, _) => format!("values from {}", reference.table()),
        (_, Some(_)) => format!("values from {}", reference.source()),
        _ => format!("Table {}, {} Supplement", reference.table(), member.edition),
    };
    let method = method.map_or(String::new(), |method| format!("; {}", method.name().to_uppercase()));
    page.text(format!(
        "{plies}{} × {} {}; {table}; rules of the NDS {RULES_EDITION}{method}",
        side(section.b),
        side(section.d),
        inches.symbol
    ));
}

pub(crate) fn reference_values(page: &mut Document, reference: &Reference, units: Units) {
    let base = reference.converted_from();
    let conversion = base.iter().flat_map(|base| {
        [
            stress_column(base.member().species.name(), units),
            ">Factor".to_owned(),
            stress_column("Product", units),
        ]
    });
    let mut table = Table::new(
        ["Value".to_owned()].into_iter().chain(conversion).chain([stress_column("Reference", units)]),
    );
    for line in reference.lines() {
        let conversion = base.iter().flat_map(|base| {
            let (psi, factor) = (base.value(line.value), spruce_pine::factor(line.value));
            [stress(psi, units), factor.to_string(), stress(psi * factor, units)]
        });
        table.row(
            [line.symbol.to_owned()]
                .into_iter()
                .chain(conversion)
                .chain([stress_if_given(line.reference, units)]),
        );
    }
    page.table(table);
    if base.is_some() {
        page.text(spruce_pine::ROUNDING);
    }
    source(page, reference);
}

pub(crate) fn source(page: &mut Document, reference: &Reference) {
    let gravity = reference.specific_gravity().map_or(String::new(), |g| format!("Specific gravity {g}. "));
    page.text(format!("{gravity}Source: {}.", reference.source()));
}

pub(crate) fn section(page: &mut Document, reference: &Reference, units: Units) {
    let section = reference.section();
    let mut table = Table::new(["Bending", ">A", ">S", ">I"]);
    for (axis, s, i) in [
        ("Edgewise", section.section_modulus(), section.moment_of_inertia()),
        ("Flatwise", section.section_modulus_weak(), section.moment_of_inertia_weak()),
    ] {
        let area = units.show(section.area().to_square_inches(), Dimension::Area);
        table.row([
            axis.to_owned(),
            area,
            units.show(s, Dimension::SectionModulus),
            units.show(i, Dimension::Inertia),
        ]);
    }
    page.table(table);
}

/// The values to show, each once: laid flat, a product's Fb is the same for both signs.
pub(crate) fn rows<'a>(lines: impl Iterator<Item = AdjustedLine<'a>>) -> Vec<AdjustedLine<'a>> {
    let mut lines: Vec<_> = lines.collect();
    lines.dedup_by(|next, first| {
        (next.line.value, next.line.bending) == (DesignValue::Fb, first.line.bending)
    });
    lines
}

/// The factors on any of the values, in the order of the standard's tables.
fn symbols(lines: &[AdjustedLine<'_>]) -> Vec<Symbol> {
    let used = |symbol: &Symbol| lines.iter().any(|line| line.factor(*symbol).is_some());
    let mut symbols: Vec<Symbol> = Symbol::ALL.iter().copied().filter(used).collect();
    symbols.sort_by_key(|&symbol| match symbol {
        Symbol::CV => Symbol::CL as u8,
        Symbol::Cvr => Symbol::Cr as u8,
        symbol => symbol as u8,
    });
    symbols
}

/// A row for each value and a column for each factor, as it would be drawn by hand.
pub(crate) fn matrix(page: &mut Document, lines: &[AdjustedLine<'_>], padded: bool, units: Units) {
    let symbols = symbols(lines);
    let factors = symbols.iter().map(|&each| format!(">{}", symbol(each)));
    let header = [units.customary(Dimension::Stress).symbol.to_owned(), ">Reference".to_owned()]
        .into_iter()
        .chain(factors);
    let mut table = Table::new(header.chain([">Adjusted".to_owned()]));
    let mut marked = false;
    let figure =
        |value| if padded { figures::factor(value) } else { figures::short_factor(value).to_string() };
    for each in lines {
        let mut row = vec![each.line.symbol.to_owned(), stress_if_given(each.line.reference, units)];
        for factor in symbols.iter().map(|&symbol| each.factor(symbol)) {
            marked |= factor.is_some_and(|factor| factor.overridden);
            let shown = |factor: Factor| {
                format!("{}{}", figure(factor.value), if factor.overridden { "*" } else { "" })
            };
            row.push(factor.map_or("-".to_owned(), shown));
        }
        row.push(stress_if_given(each.adjusted(), units));
        table.rows.push(row);
    }
    page.table(table);
    if marked {
        page.text("A factor marked * is an override: the user's value, not the standard's.");
    }
}

/// An adjusted value as its reference value times the factors that are not 1.
pub(crate) fn product(adjusted: &Adjusted, value: DesignValue, units: Units) -> Equation {
    let factors: Vec<_> = adjusted.factors(value).filter(|factor| factor.value != Decimal::ONE).collect();
    let symbols: String = factors.iter().map(|factor| format!("·{}", symbol(factor.symbol))).collect();
    let numbers: String =
        factors.iter().map(|factor| format!(" × {}", figures::factor(factor.value))).collect();
    let name = adjusted.reference().symbol(value, adjusted.reference().bending);
    let result = units.show(float(adjusted.value(value)), Dimension::Stress);
    let mut sides = vec![format!("{name}'"), format!("{name}{symbols}")];
    sides.extend((!factors.is_empty()).then(|| stress(adjusted.reference().value(value), units) + &numbers));
    Equation([sides, vec![result]].concat())
}

/// Each factor with its section, its reason and its calculation.
pub(crate) fn factors(page: &mut Document, lines: &[AdjustedLine<'_>], units: Units) {
    for each in symbols(lines) {
        let (mut alike, mut steps) = (Vec::<(Factor, Vec<&str>)>::new(), Vec::<Step>::new());
        for entry in lines {
            let Some(factor) = entry.factor(each) else { continue };
            match alike.iter_mut().find(|(other, _)| *other == factor) {
                Some((_, values)) => values.push(entry.line.symbol),
                None => {
                    alike.push((factor, vec![entry.line.symbol]));
                    let own = if factor.overridden {
                        Vec::new()
                    } else {
                        entry.source.steps(entry.line.value, each)
                    };
                    steps.extend(own.into_iter().filter(|step| !steps.contains(step)).collect::<Vec<_>>());
                }
            }
        }
        let case = |(factor, values): &(Factor, Vec<&str>)| match alike.len() {
            1 => figures::factor(factor.value),
            _ => format!("{} on {}", figures::factor(factor.value), join(values, "and")),
        };
        let mut reasons: Vec<(&str, Vec<String>)> = Vec::new();
        for entry in &alike {
            match reasons.iter_mut().find(|(reason, _)| *reason == entry.0.reason) {
                Some((_, cases)) => cases.push(case(entry)),
                None => reasons.push((entry.0.reason, vec![case(entry)])),
            }
        }
        let cases = reasons.iter().map(|(reason, cases)| format!("{} ({reason})", cases.join(", ")));
        let cases = cases.collect::<Vec<_>>().join("; ");
        let caption =
            format!("{}, {}, NDS {}: {cases}", symbol(each), each.title().to_lowercase(), alike[0].0.clause);
        page.working(caption, &steps, units);
    }
}
