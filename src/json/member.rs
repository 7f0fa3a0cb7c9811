//! A member, with its reference and adjusted values.

use std::borrow::Cow;

use serde::Serialize;

use crate::adjust::adjusted::Adjusted;
use crate::base::number::{Number, Pairs};
use crate::base::trace::Step;
use crate::conditions::service::Method;
use crate::factors::factor::{Factor, Symbol};
use crate::member::grade::Grade;
use crate::member::section::{Fastening, Section};
use crate::member::size::Size;
use crate::member::species::Species;
use crate::member::stamp::{Edition, RULES_EDITION};
use crate::reference::row::{DesignValue, Status};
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
    }
}

#[derive(Serialize)]
struct ValuesJson<'a, Values> {
    member: MemberJson<'a>,
    section: &'a Section,
    #[serde(skip_serializing_if = "Option::is_none")]
    method: Option<Method>,
    values: Values,
}

#[derive(Serialize)]
struct ReferenceJson {
    reference: Number,
}

pub(super) fn reference(reference: &Reference) -> impl Serialize {
    let entry = |&value| (value, ReferenceJson { reference: reference.value(value).into() });
    let values = Pairs(move || DesignValue::ALL.iter().map(entry));
    ValuesJson { member: member(reference), section: &reference.section, method: None, values }
}

#[derive(Serialize)]
struct AdjustedJson<Factors, Explained> {
    reference: Number,
    adjusted: Number,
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

fn adjusted_value(adjusted: &Adjusted, value: DesignValue, explain: bool) -> impl Serialize {
    let explained = move |factor: Factor| {
        let working = if factor.overridden { Vec::new() } else { adjusted.steps(value, factor.symbol) };
        (factor.symbol, ExplainedJson { factor, working })
    };
    let stated = adjusted.factors(value).take_while(|_| !adjusted.conditions.overrides.is_empty());
    AdjustedJson {
        reference: adjusted.reference.value(value).into(),
        adjusted: adjusted.value(value).into(),
        factors: Pairs(move || {
            adjusted.factors(value).map(|factor| (factor.symbol, Number::from(factor.value)))
        }),
        overridden: stated.filter(|factor| factor.overridden).map(|factor| factor.symbol).collect(),
        explain: explain.then_some(Pairs(move || adjusted.factors(value).map(explained))),
    }
}

pub(super) fn adjusted(adjusted: &Adjusted, explain: bool) -> impl Serialize {
    let entry = move |&value| (value, adjusted_value(adjusted, value, explain));
    ValuesJson {
        member: member(&adjusted.reference),
        section: &adjusted.reference.section,
        method: Some(adjusted.conditions.method),
        values: Pairs(move || DesignValue::ALL.iter().map(entry)),
    }
}
