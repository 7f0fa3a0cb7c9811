//! A member, with its reference and adjusted values.

use std::borrow::Cow;

use serde::{Serialize, Serializer};

use crate::adjust::adjusted::Adjusted;
use crate::adjust::lines::AdjustedLine;
use crate::base::number::{Number, Pairs};
use crate::base::trace::Step;
use crate::conditions::service::Method;
use crate::factors::factor::{Factor, Symbol};
use crate::member::grade::Grade;
use crate::member::section::{Fastening, Section};
use crate::member::size::Size;
use crate::member::species::Species;
use crate::member::stamp::{Edition, RULES_EDITION};
use crate::reference::lines::Line;
use crate::reference::row::Status;
use crate::reference::values::Reference;

#[derive(Serialize)]
pub(super) struct MemberJson<'a> {
    species: &'a Species,
    grade: &'a Grade,
    size: Size,
    plies: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    fastening: Option<Fastening>,
    breadth_in: Number,
    depth_in: Number,
    edition: Edition,
    rules_edition: &'static str,
    table: Cow<'a, str>,
    source: Cow<'a, str>,
    status: Status,
    specific_gravity: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    maker: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    report: Option<&'a str>,
}

pub(super) fn member(reference: &Reference) -> MemberJson<'_> {
    let (member, section) = (&reference.member, &reference.section);
    MemberJson {
        species: &member.species,
        grade: &member.grade,
        size: member.size,
        plies: member.plies,
        fastening: (member.plies > 1).then_some(member.fastening),
        breadth_in: Number(section.b),
        depth_in: Number(section.d),
        edition: member.edition,
        rules_edition: RULES_EDITION,
        table: reference.table(),
        source: reference.source(),
        status: reference.status(),
        specific_gravity: reference.specific_gravity().map(Number::from),
        maker: reference.maker(),
        report: reference.report(),
    }
}

fn serialize_member<S: Serializer>(reference: &Reference, serializer: S) -> Result<S::Ok, S::Error> {
    member(reference).serialize(serializer)
}

#[derive(Serialize)]
struct ValuesJson<'a, Values> {
    #[serde(serialize_with = "serialize_member")]
    member: &'a Reference,
    section: &'a Section,
    #[serde(skip_serializing_if = "Option::is_none")]
    method: Option<Method>,
    values: Values,
}

#[derive(Serialize)]
struct ReferenceJson {
    reference: Option<Number>,
}

pub(super) fn reference(reference: &Reference) -> impl Serialize {
    let entry = |line: Line| (line.name, ReferenceJson { reference: line.reference.map(Number::from) });
    let values = Pairs(move || reference.lines().map(entry));
    ValuesJson { member: reference, section: &reference.section, method: None, values }
}

#[derive(Serialize)]
struct AdjustedJson<Factors, Explained> {
    reference: Option<Number>,
    adjusted: Option<Number>,
    factors: Factors,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    overridden: Vec<Symbol>,
    #[serde(skip_serializing_if = "Option::is_none")]
    explain: Option<Explained>,
}

#[derive(Serialize)]
struct ExplainedJson {
    #[serde(flatten)]
    factor: Factor,
    working: Vec<Step>,
}

/// One value. Its factors are not found until they are serialized, since Python may read only the result.
struct LineJson<'a> {
    entry: AdjustedLine<'a>,
    explain: bool,
}

impl Serialize for LineJson<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { entry, explain } = self;
        let explained = |factor: Factor| {
            let working = if factor.overridden {
                Vec::new()
            } else {
                entry.source.steps(entry.line.value, factor.symbol)
            };
            (factor.symbol, ExplainedJson { factor, working })
        };
        let overridden = match entry.source.conditions.overrides.is_empty() {
            true => Vec::new(),
            false => entry.factors().filter(|factor| factor.overridden).map(|factor| factor.symbol).collect(),
        };
        AdjustedJson {
            reference: entry.line.reference.map(Number::from),
            adjusted: entry.adjusted().map(Number::from),
            factors: Pairs(|| entry.factors().map(|factor| (factor.symbol, Number::from(factor.value)))),
            overridden,
            explain: explain.then_some(Pairs(|| entry.factors().map(explained))),
        }
        .serialize(serializer)
    }
}

pub(super) fn adjusted(adjusted: &Adjusted, explain: bool) -> impl Serialize {
    ValuesJson {
        member: &adjusted.reference,
        section: &adjusted.reference.section,
        method: Some(adjusted.conditions.method),
        values: Pairs(move || {
            adjusted.lines().map(move |entry| (entry.line.name, LineJson { entry, explain }))
        }),
    }
}
