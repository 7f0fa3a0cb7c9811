//! The pages for `size` and `span`.

use crate::base::number::Figure;
use crate::base::units::{Dimension, Units};
use crate::checks::limit_state::LimitState;
use crate::design::checked::Checked;
use crate::design::sizing::select::Sizing;
use crate::design::span::Span;
use crate::report::document::{Block, Document, Table};
use crate::report::pages::check::{capital, combination, ratio};

pub(crate) fn size_verdict(sizing: &Sizing) -> Block {
    let (best, check) = (sizing.name(sizing.best().member()), sizing.best().governing());
    let how = check.reason().map_or(
        format!("ratio {}, {} governs", ratio(check.utilization()), check.limit_state().title()),
        str::to_owned,
    );
    let lead =
        if sizing.passes() { "PASS  the lightest size is" } else { "FAIL  no size passes. The closest is" };
    Block::Verdict(sizing.passes(), format!("{lead} {best}: {how}"))
}

pub(crate) fn options(page: &mut Document, sizing: &Sizing, units: Units) {
    let unit = units.customary(Dimension::LineLoad);
    let columns = ["Size", &format!(">Weight ({})", unit.symbol), ">Ratio", "Governs", "Combination"];
    let mut table = Table::new(&columns[..if sizing.best().analysis().is_some() { 5 } else { 4 }]);
    let listed = sizing.shortlist();
    for option in &listed {
        let (check, weight) = (option.governing(), Figure(unit.count(option.weight())).to_string());
        let size = sizing.name(option.member());
        table.row(
            &[&size, &weight, &ratio(check.utilization()), check.limit_state().title(), &combination(&check)]
                [..table.header.len()],
        );
    }
    table.bars = listed.iter().map(|option| option.ratio()).collect();
    if sizing.passes() {
        page.table(table);
    }
    if listed.len() < sizing.options().count() {
        page.text("Each is the shallowest that passes in its width and number of plies.");
    }
}

/// To the nearest inch, as `14-0`; or in meters, rounded down to the centimeter.
pub(crate) fn length(span: &Span, units: Units) -> String {
    let inches = span.length().to_inches();
    match units {
        Units::Si => format!("{:.2}", (inches * 2.54).floor() / 100.0),
        _ => format!("{}-{}", inches.round() as u32 / 12, inches.round() as u32 % 12),
    }
}

pub(crate) fn spacing(span: &Span, units: Units) -> String {
    span.spacing.map_or("-".to_owned(), |spacing| units.show(spacing.to_inches(), Dimension::Length))
}

pub(crate) fn span_verdict(span: &Span, units: Units) -> Block {
    let exact = units.customary(Dimension::Length).show(span.length().to_inches());
    let apart = span.spacing.map_or(String::new(), |_| format!(" at {} apart", spacing(span, units)));
    let (shown, unit, limit) =
        (length(span, units), if units == Units::Si { " m" } else { "" }, span.governs().title());
    Block::Verdict(
        span.passes(),
        match span.passes() {
            true => format!("Longest span {shown}{unit} ({exact}){apart}: {limit} governs"),
            false => format!("FAIL  no span passes: {limit} governs"),
        },
    )
}

fn letter(state: LimitState) -> char {
    match state {
        LimitState::Bending | LimitState::BendingWeak => 'b',
        LimitState::Shear => 'v',
        LimitState::Bearing => 'p',
        LimitState::DeflectionLive => 'd',
        LimitState::DeflectionTotal => 't',
        _ => 'a',
    }
}

fn distinct<T: PartialEq>(items: impl Iterator<Item = T>) -> Vec<T> {
    items.fold(Vec::new(), |mut all, item| {
        all.extend(Some(item).filter(|item| !all.contains(item)));
        all
    })
}

fn cell(span: Option<&Span>, units: Units) -> String {
    span.map_or("-".to_owned(), |span| {
        let mark = if span.is_longer_than_stock() { "*" } else { "" };
        format!("{mark}{} {}", length(span, units), letter(span.governs()))
    })
}

/// A row for each spacing and grade, and a column for each size.
fn by_grade(spans: &[Span], units: Units) -> Table {
    let member = |span: &Span| Checked::member(span.checked()).clone();
    let mut sizes = distinct(spans.iter().map(|span| (member(span).size, member(span).built_up_size())));
    sizes.sort();
    let mut table = Table::new(
        ["Spacing", "Grade"]
            .map(String::from)
            .into_iter()
            .chain(sizes.iter().map(|size| format!(">{}", size.1))),
    );
    for apart in distinct(spans.iter().map(|span| spacing(span, units))) {
        for grade in distinct(spans.iter().map(|span| member(span).grade)) {
            let cells = sizes.iter().map(|(size, _)| {
                let here = |span: &&Span| {
                    (member(span).size, &member(span).grade, &spacing(span, units)) == (*size, &grade, &apart)
                };
                cell(spans.iter().find(here), units)
            });
            table.row([apart.clone(), grade.to_string()].into_iter().chain(cells));
        }
    }
    table
}

/// A product has one grade and many sizes: a row for each size, and a column for each spacing.
fn by_size(spans: &[Span], units: Units) -> Table {
    let spacings = distinct(spans.iter().map(|span| span.spacing.map(|_| spacing(span, units))));
    let headings = spacings.iter().map(|apart| format!(">{}", apart.as_deref().unwrap_or("Span")));
    let mut table = Table::new(["Size".to_owned()].into_iter().chain(headings));
    for row in spans.chunk_by(|a, b| a.checked().member().size == b.checked().member().size) {
        let cells = row.iter().map(|span| cell(Some(span), units));
        table.row([row[0].checked().member().built_up_size()].into_iter().chain(cells));
    }
    table
}

pub(crate) fn span_table(page: &mut Document, spans: &[Span], units: Units) {
    let is_product = spans.iter().any(|span| span.checked().member().is_product());
    let table = if is_product { by_size(spans, units) } else { by_grade(spans, units) };
    let gaps = table.rows.iter().flat_map(|row| &row[2..]).any(|cell| cell == "-");
    page.table(table);
    if gaps {
        page.text("A dash is a size that was left out: the assumptions say why.");
    }
    let limits = distinct(spans.iter().map(Span::governs))
        .into_iter()
        .map(|state| format!("{} {}", letter(state), state.title()));
    let long =
        if spans.iter().any(Span::is_longer_than_stock) { " A span marked * is over 26 ft." } else { "" };
    let unit = if units == Units::Si { "meters" } else { "feet and inches" };
    page.text(format!("{}. Limited by: {}.{long}", capital(unit), limits.collect::<Vec<_>>().join(", ")));
}
