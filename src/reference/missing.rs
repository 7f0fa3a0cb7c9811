//! Why no row was found, and where one does exist.

use super::listing::{describe_sizes, every_grade};
use super::lookup::Query;
use crate::base::error::{Error, error};
use crate::base::names::join;
use crate::member::size::Size;
use crate::member::species::Species;
use crate::member::stamp::{Agency, Edition, WITHDRAWN};

pub(super) fn explain(query: &Query<'_>, species: &Species) -> Error {
    let Query { grade, size, edition, .. } = *query;
    let plain = Query::unstamped(query.materials, grade, size, edition);
    let exists = |query: Query<'_>| query.find(species).is_some();
    let piece = format!("{species} {grade} {size}");
    if exists(plain) {
        return stamp(query, plain, &piece, exists);
    }

    let editions: Vec<_> =
        Edition::ALL.iter().filter(|&&edition| exists(Query { edition, ..plain })).collect();
    if !editions.is_empty() {
        let caution = if editions.contains(&&Edition::Nds2005) { WITHDRAWN } else { "" };
        let editions = join(editions, "or");
        return error!(
            NotTabulated,
            "{piece} is not in the {edition} tables, but is in edition {editions}{caution}"
        )
        .at("edition");
    }

    let (mut machine, mut others) = (false, Vec::new());
    for grade in every_grade(query.materials) {
        match (Query { grade: &grade, ..plain }).find(species) {
            Some(found) if found.row.rules.is_machine() => machine = true,
            Some(_) => others.push(grade.name().to_owned()),
            None => {}
        }
    }
    others.extend(machine.then(|| "the machine grades".to_owned()));
    let others = match others.as_slice() {
        [] => format!("The {edition} tables have no {size} of this species"),
        _ => format!("As a {size} this species comes in {}", join(others, "and")),
    };
    let in_any_edition =
        |&size: &Size| Edition::ALL.iter().any(|&edition| exists(Query { size, edition, ..plain }));
    match Size::all().filter(in_any_edition).collect::<Vec<_>>().as_slice() {
        [] => error!(NotTabulated, "{species} has no grade {grade}. {others}").at("grade"),
        sizes => {
            let sizes = describe_sizes(sizes);
            error!(NotTabulated, "{piece} is not tabulated. This grade exists for {sizes}. {others}")
                .at("size")
        }
    }
}

fn stamp(query: &Query<'_>, plain: Query<'_>, piece: &str, exists: impl Fn(Query<'_>) -> bool) -> Error {
    let by_agency = Query { agency: query.agency, ..plain };
    let (key, rows): (_, Vec<String>) = if !exists(by_agency) {
        let has = |agency: &&Agency| exists(Query { agency: Some(**agency), ..plain });
        ("agency", Agency::ALL.iter().filter(has).map(Agency::to_string).collect())
    } else if !exists(Query { g: query.g, ..by_agency }) {
        let has = |&g: &u16| exists(Query { g: Some(g), ..by_agency });
        ("specific_gravity", (200..=1200).filter(has).map(|g| (f64::from(g) / 1000.0).to_string()).collect())
    } else {
        let message = "has no row for this surfacing; wet service needs a surfaced-green row";
        return error!(NotTabulated, "{piece} {message}. Add the row, or choose another grade")
            .at("surfaced");
    };
    let fix = if rows.is_empty() {
        "Remove this input".into()
    } else {
        format!("Specify {}, or remove this input", join(rows, "or"))
    };
    error!(NotTabulated, "no row of {piece} has this {}. {fix}", key.replace('_', " ")).at(key)
}
