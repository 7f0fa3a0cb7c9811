//! The columns of each command's results. Units are lb, in and psi, and stand in the names.
//!
//! Programs read these by position, so a released column never moves and a new one goes last.

use crate::checks::limit_state::LimitState::{self, *};
use crate::factors::factor::Symbol::{self, *};
use crate::member::section::Section;
use crate::member::stamp::RULES_EDITION;
use crate::reference::row::DesignValue::{self, E, Emin, Fb, Fc, FcPerp, Ft, Fv};
use crate::report::formats::cell::Cell;
use crate::report::schedule::row::Row;
use crate::request::Command;

/// The factors whose columns stand before the notes. Any other symbol's columns go last.
const RELEASED_FACTORS: &[(DesignValue, &[Symbol])] = &[
    (Fb, &[CD, CM, Ct, CL, CF, Cfu, Ci, Cr, Cfrt, KF, Phi, Lambda]),
    (Ft, &[CD, CM, Ct, CF, Ci, Cfrt, KF, Phi, Lambda]),
    (Fv, &[CD, CM, Ct, Ci, Cfrt, KF, Phi, Lambda]),
    (FcPerp, &[CM, Ct, Ci, Cb, Cfrt, KF, Phi]),
    (Fc, &[CD, CM, Ct, CF, Ci, CP, Cfrt, KF, Phi, Lambda]),
    (E, &[CM, Ct, Cfu, Ci, Cfrt]),
    (Emin, &[CM, Ct, Cfu, Ci, CT, Cfrt, KF, Phi]),
];

/// The factors of glulam and composite lumber, whose columns stand after the notes.
const PRODUCT_FACTORS: &[(DesignValue, &[Symbol])] = &[(Fb, &[CV]), (Ft, &[CV]), (Fv, &[Cvr])];

/// The values that only they have, each with the factors that may differ from those of its kind.
const PRODUCT_VALUES: &[(&str, &[Symbol])] =
    &[("fb_negative", &[CL, CV]), ("fb_weak", &[CL, CV, Cfu]), ("fc_perp_top", &[]), ("emin_strong", &[])];

/// The limit states whose ratios stand before the notes. Any other's goes last.
const RELEASED_LIMIT_STATES: &[LimitState] =
    &[Bending, BendingWeak, Shear, Bearing, Compression, Tension, Combined, DeflectionLive, DeflectionTotal];

type Reader = dyn for<'a> Fn(&'a Row<'a>) -> Option<Cell<'a>> + Send + Sync;

/// A heading, and the way to get its cell from a row.
pub(crate) struct Column {
    pub name: String,
    read: Box<Reader>,
}

impl Column {
    pub fn new(
        name: impl Into<String>,
        read: impl for<'a> Fn(&'a Row<'a>) -> Option<Cell<'a>> + Send + Sync + 'static,
    ) -> Self {
        Self { name: name.into(), read: Box::new(read) }
    }

    pub fn cell<'a>(&self, row: &'a Row<'a>) -> Cell<'a> {
        (self.read)(row).unwrap_or(Cell::Empty)
    }
}

/// The columns before the user's own.
pub(crate) fn labels(numbered: bool) -> Vec<Column> {
    let id = Column::new("id", |row| row.outcome.id().map(Cell::from));
    let number = Column::new("row", |row| Some(Cell::Exact(row.outcome.row()?.into())));
    [id].into_iter().chain(numbered.then_some(number)).collect()
}

/// The columns after the user's own.
pub(crate) fn results(command: Command) -> Vec<Column> {
    let answer = match command {
        Command::Lookup => vec![reference_values(), properties()],
        Command::Adjust => vec![adjusted_values(), reference_values(), factors(RELEASED_FACTORS)],
        Command::Check => vec![verdict(), checks()],
        Command::Size => vec![verdict(), vec![options()], checks()],
        Command::Span => vec![span(), checks()],
    };
    let added = match command {
        Command::Lookup => product_references(),
        Command::Adjust => {
            let listed = [RELEASED_FACTORS, PRODUCT_FACTORS].concat();
            let parts =
                [factors(PRODUCT_FACTORS), product_references(), product_values(), factors_beyond(&listed)];
            parts.into_iter().flatten().collect()
        }
        Command::Check | Command::Size | Command::Span => ratios_beyond(RELEASED_LIMIT_STATES),
    };
    [member()].into_iter().chain(answer).chain([notes(), added]).flatten().collect()
}

fn member() -> Vec<Column> {
    vec![
        Column::new("species", |row| Some(row.reference?.member().species.name().into())),
        Column::new("grade", |row| Some(row.reference?.member().grade.name().into())),
        Column::new("size", |row| Some(row.reference?.member().size.to_string().into())),
        Column::new("plies", |row| Some(Cell::Exact(row.reference?.member().plies.into()))),
        of_section("breadth_in", |section| section.b),
        of_section("depth_in", |section| section.d),
        Column::new("edition", |row| Some(row.reference?.member().edition.name().into())),
        Column::new("table", |row| Some(Cell::Text(row.reference?.table()))),
    ]
}

fn of_section(name: &str, property: fn(&Section) -> f64) -> Column {
    Column::new(name, move |row| Some(Cell::Number(property(row.reference?.section()))))
}

fn properties() -> Vec<Column> {
    vec![
        Column::new("specific_gravity", |row| row.reference?.specific_gravity().map(Cell::Exact)),
        of_section("area_in2", |section| section.area().to_square_inches()),
        of_section("section_modulus_in3", Section::section_modulus),
        of_section("moment_of_inertia_in4", Section::moment_of_inertia),
        of_section("section_modulus_weak_in3", Section::section_modulus_weak),
        of_section("moment_of_inertia_weak_in4", Section::moment_of_inertia_weak),
    ]
}

fn reference_values() -> Vec<Column> {
    let column = |&value| {
        Column::new(format!("{value}_reference_psi"), move |row| {
            Some(Cell::Exact(row.reference.filter(|reference| reference.is_given(value))?.value(value)))
        })
    };
    DesignValue::ALL.iter().map(column).collect()
}

fn adjusted_values() -> Vec<Column> {
    let column = |&value| {
        Column::new(format!("{value}_adjusted_psi"), move |row| {
            Some(Cell::Exact(
                row.adjusted.filter(|adjusted| adjusted.reference().is_given(value))?.value(value),
            ))
        })
    };
    DesignValue::ALL.iter().map(column).collect()
}

fn product_references() -> Vec<Column> {
    let column = |&(name, _): &(&'static str, _)| {
        Column::new(format!("{name}_reference_psi"), move |row| row.reference?.named(name).map(Cell::Exact))
    };
    PRODUCT_VALUES.iter().map(column).collect()
}

fn product_values() -> Vec<Column> {
    let columns = |&(name, symbols): &(&'static str, &'static [Symbol])| {
        let adjusted = Column::new(format!("{name}_adjusted_psi"), move |row| {
            row.adjusted?.line(name)?.adjusted().map(Cell::Exact)
        });
        let factor = move |&symbol| {
            Column::new(format!("{name}_{symbol}"), move |row| {
                Some(Cell::Exact(row.adjusted?.line(name)?.factor(symbol)?.value()))
            })
        };
        [adjusted].into_iter().chain(symbols.iter().map(factor))
    };
    PRODUCT_VALUES.iter().flat_map(columns).collect()
}

fn factor(value: DesignValue, symbol: Symbol) -> Column {
    // Spreadsheets and databases ignore case, which is all that tells Ct from CT.
    let name = if symbol == CT { format!("{value}_CT_truss") } else { format!("{value}_{symbol}") };
    Column::new(name, move |row| Some(Cell::Exact(row.adjusted?.factor(value, symbol)?.value())))
}

fn factors(listed: &[(DesignValue, &[Symbol])]) -> Vec<Column> {
    listed
        .iter()
        .flat_map(|&(value, symbols)| symbols.iter().map(move |&symbol| factor(value, symbol)))
        .collect()
}

/// Each symbol that is not listed, on every value. Symbol by symbol, so that the next one moves nothing.
fn factors_beyond(listed: &[(DesignValue, &[Symbol])]) -> Vec<Column> {
    let added =
        Symbol::ALL.iter().filter(|symbol| listed.iter().all(|(_, symbols)| !symbols.contains(symbol)));
    // K is for fire, which `adjust` does not take.
    added
        .filter(|&&symbol| symbol != K)
        .flat_map(|&symbol| DesignValue::ALL.iter().map(move |&value| factor(value, symbol)))
        .collect()
}

fn verdict() -> Vec<Column> {
    vec![
        Column::new("pass", |row| Some(Cell::Flag(row.checked?.governing().passes()))),
        Column::new("ratio", |row| row.checked?.governing().ratio().map(Cell::Number)),
        Column::new("governs", |row| Some(row.checked?.governing().limit_state().name().into())),
        Column::new("combination", |row| row.checked?.governing().combination().map(Cell::from)),
    ]
}

fn options() -> Column {
    Column::new("options", |row| {
        let sizing = row.sizing?;
        let sizes: Vec<_> = sizing.shortlist().iter().map(|option| sizing.name(option.member())).collect();
        Some(sizes.join(", ").into())
    })
}

fn span() -> Vec<Column> {
    vec![
        Column::new("spacing_in", |row| Some(Cell::Number(row.span?.spacing?.to_inches()))),
        Column::new("span_in", |row| Some(Cell::Number(row.span?.length().to_inches()))),
        Column::new("governs", |row| Some(row.span?.governs().name().into())),
    ]
}

fn ratio(state: LimitState) -> Column {
    Column::new(format!("{state}_ratio"), move |row| {
        Some(row.checked?.get(state)?.ratio().map_or("fails".into(), Cell::Number))
    })
}

fn ratios_beyond(listed: &[LimitState]) -> Vec<Column> {
    LimitState::ALL.iter().filter(|state| !listed.contains(state)).copied().map(ratio).collect()
}

fn checks() -> Vec<Column> {
    let rest = [
        Column::new("bearing_length_needed_in", |row| {
            Some(Cell::Number(row.checked?.bearing_length_needed()?.to_inches()))
        }),
        Column::new("reason", |row| row.checked?.governing().reason().map(Cell::from)),
        Column::new("not_checked", |row| Some(Cell::Sentences(&row.notes.not_checked))),
    ];
    RELEASED_LIMIT_STATES.iter().copied().map(ratio).chain(rest).collect()
}

fn notes() -> Vec<Column> {
    vec![
        Column::new("warnings", |row| Some(Cell::Sentences(&row.notes.warnings))),
        Column::new("assumptions", |row| Some(Cell::Sentences(&row.notes.assumptions))),
        Column::new("error", |row| Some(row.outcome.answer().err()?.to_string().into())),
        Column::new("rules_edition", |row| row.outcome.answer().is_ok().then(|| RULES_EDITION.into())),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names(columns: Vec<Column>) -> Vec<String> {
        columns.into_iter().map(|column| column.name).collect()
    }

    #[test]
    fn a_limit_state_that_is_not_listed_gets_a_column() {
        let added = names(ratios_beyond(&RELEASED_LIMIT_STATES[..7]));
        assert_eq!(added[..2], ["deflection_live_ratio", "deflection_total_ratio"]);
    }

    #[test]
    fn a_symbol_that_is_not_listed_gets_a_column_on_every_value() {
        let added = names(factors_beyond(&RELEASED_FACTORS[..1])).join(",");
        assert!(added.starts_with("fb_CP,ft_CP,fv_CP,fc_perp_CP,fc_CP,e_CP,emin_CP,fb_CT_truss,"), "{added}");
    }
}
