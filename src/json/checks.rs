//! Checks, sizes and spans.

use serde::{Serialize, Serializer};

use super::member::{self, MemberJson};
use crate::base::number::{Number, Pairs};
use crate::base::trace::Step;
use crate::base::units::{Length, Units};
use crate::checks::limit_state::LimitState;
use crate::conditions::fire::{Charred, FireExposure};
use crate::design::analysis::run::Analysis;
use crate::design::analysis::strength::Highest;
use crate::design::bracing::Edge;
use crate::design::checked::{Check, Checked};
use crate::design::reactions::{Reaction, Share};
use crate::design::sizing::select::Sizing;
use crate::design::span::Span;

fn inches(length: Length) -> Number {
    Number(length.to_inches())
}

#[derive(Serialize)]
struct VerdictJson {
    pass: bool,
    ratio: Number,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<&'static str>,
    combination: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pattern: Option<String>,
}

fn verdict(check: Check<'_>) -> VerdictJson {
    VerdictJson {
        pass: check.passes(),
        ratio: Number(check.utilization()),
        reason: check.reason(),
        combination: check.combination(),
        pattern: check.pattern(),
    }
}

#[derive(Serialize)]
struct CheckJson {
    name: LimitState,
    clause: &'static str,
    demand: Number,
    capacity: Number,
    unit: &'static str,
    #[serde(flatten)]
    verdict: VerdictJson,
    #[serde(skip_serializing_if = "Option::is_none")]
    position_in: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    compression_edge: Option<Edge>,
    #[serde(skip_serializing_if = "Option::is_none")]
    working: Option<Vec<Step>>,
}

#[derive(Serialize)]
struct FireJson {
    rating_h: Number,
    exposed_sides: u8,
    char_depth_in: Number,
    effective_char_depth_in: Number,
    breadth_in: Number,
    depth_in: Number,
}

fn fire(charred: Charred) -> FireJson {
    FireJson {
        rating_h: Number(charred.rating.hours),
        exposed_sides: if charred.exposure == FireExposure::ThreeSides { 3 } else { 4 },
        char_depth_in: Number(charred.char_depth),
        effective_char_depth_in: Number(charred.effective_char_depth),
        breadth_in: Number(charred.breadth),
        depth_in: Number(charred.depth),
    }
}

#[derive(Serialize)]
struct ChecksJson {
    checks: Vec<CheckJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    fire: Option<FireJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    bearing_length_needed_in: Option<Number>,
}

fn checks(checked: &Checked, explain: bool) -> ChecksJson {
    let entry = |check: Check<'_>| CheckJson {
        name: check.limit_state(),
        clause: check.clause(),
        demand: Number(check.demand()),
        capacity: Number(check.capacity()),
        unit: Units::Us.coherent(check.dimension()).symbol,
        verdict: verdict(check),
        position_in: check.place().and_then(|place| place.position).map(Number),
        compression_edge: check.edge(),
        working: explain.then(|| check.working()),
    };
    ChecksJson {
        checks: checked.checks().map(entry).collect(),
        fire: checked.charred().map(fire),
        bearing_length_needed_in: checked.bearing_length_needed().map(inches),
    }
}

#[derive(Serialize)]
struct ReactionJson<'a, ByLoad> {
    support: &'static str,
    position_in: Option<Number>,
    by_load_lb: ByLoad,
    by_load_least_lb: ByLoad,
    by_load_greatest_lb: ByLoad,
    #[serde(skip_serializing_if = "Option::is_none")]
    by_load_moment_lb_in: Option<ByLoad>,
    #[serde(skip_serializing_if = "Option::is_none")]
    by_load_horizontal_lb: Option<ByLoad>,
    greatest_lb: Number,
    greatest_combination: &'a str,
    least_lb: Number,
    least_combination: &'a str,
    uplift: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    bearing_length_needed_in: Option<Number>,
}

impl Serialize for Reaction {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let by_load = |of: fn(&Share) -> Option<f64>| {
            Pairs(move || self.by_load.iter().filter_map(move |share| Some((share.load, Number(of(share)?)))))
        };
        ReactionJson {
            support: self.support,
            position_in: self.position().map(inches),
            by_load_lb: by_load(|share| Some(share.force)),
            by_load_least_lb: by_load(|share| Some(share.min)),
            by_load_greatest_lb: by_load(|share| Some(share.max)),
            by_load_moment_lb_in: self.is_fixed().then(|| by_load(|share| share.moment)),
            by_load_horizontal_lb: self
                .by_load
                .iter()
                .any(|share| share.horizontal.is_some())
                .then(|| by_load(|share| share.horizontal)),
            greatest_lb: Number(self.greatest.force),
            greatest_combination: &self.greatest.case,
            least_lb: Number(self.least.force),
            least_combination: &self.least.case,
            uplift: self.has_uplift(),
            bearing_length_needed_in: self.bearing_length_needed().map(inches),
        }
        .serialize(serializer)
    }
}

#[derive(Serialize)]
struct CombinationJson {
    combination: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pattern: Option<String>,
    governs: LimitState,
    ratio: Number,
}

#[derive(Serialize)]
struct AnalysisJson {
    combinations: Vec<CombinationJson>,
    reactions: Vec<Reaction>,
    #[serde(skip_serializing_if = "Option::is_none")]
    self_weight_lb_per_in: Option<Number>,
    values_combination: Option<String>,
}

fn analysis(checked: &Checked, analysis: &Analysis) -> AnalysisJson {
    let entry = |highest: &Highest| CombinationJson {
        combination: highest.case.combination.to_string(),
        pattern: highest.case.pattern(analysis.geometry()),
        governs: highest.state,
        ratio: Number(highest.ratio),
    };
    AnalysisJson {
        combinations: analysis.combinations.iter().map(entry).collect(),
        reactions: checked.reactions(),
        self_weight_lb_per_in: analysis.model.layout.self_weight.map(Number),
        values_combination: checked.shown().combination(),
    }
}

#[derive(Serialize)]
struct CheckedJson<Values> {
    #[serde(flatten)]
    verdict: VerdictJson,
    governs: LimitState,
    #[serde(flatten)]
    checks: ChecksJson,
    #[serde(flatten)]
    analysis: Option<AnalysisJson>,
    #[serde(flatten)]
    values: Values,
}

pub(super) fn checked(checked: &Checked, explain: bool) -> impl Serialize {
    CheckedJson {
        verdict: verdict(checked.governing()),
        governs: checked.governs(),
        checks: checks(checked, explain),
        analysis: checked.analysis().map(|found| analysis(checked, found)),
        values: member::adjusted(checked.adjusted(), explain),
    }
}

#[derive(Serialize)]
struct OptionJson<'a> {
    member: MemberJson<'a>,
    #[serde(flatten)]
    verdict: VerdictJson,
    governs: LimitState,
    self_weight_lb_per_in: Number,
    #[serde(flatten)]
    checks: Option<ChecksJson>,
}

#[derive(Serialize)]
pub(super) struct SizingJson<'a> {
    pass: bool,
    options: Vec<OptionJson<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    closest: Option<OptionJson<'a>>,
}

pub(super) fn sizing<'a>(sizing: &'a Sizing, explain: bool) -> SizingJson<'a> {
    let option = |checked: &'a Checked| OptionJson {
        member: member::member(checked.adjusted().reference()),
        verdict: verdict(checked.governing()),
        governs: checked.governs(),
        self_weight_lb_per_in: Number(checked.weight()),
        checks: explain.then(|| checks(checked, true)),
    };
    let closest = (!sizing.passes()).then(|| option(sizing.best()));
    SizingJson { pass: sizing.passes(), options: sizing.options().map(option).collect(), closest }
}

#[derive(Serialize)]
pub(super) struct SpanJson<'a> {
    member: MemberJson<'a>,
    spacing_in: Option<Number>,
    span_in: Number,
    pass: bool,
    governs: LimitState,
    combination: Option<String>,
    #[serde(flatten)]
    checks: ChecksJson,
}

pub(super) fn span(span: &Span, explain: bool) -> SpanJson<'_> {
    SpanJson {
        member: member::member(span.checked().adjusted().reference()),
        spacing_in: span.spacing.map(inches),
        span_in: inches(span.length()),
        pass: span.passes(),
        governs: span.governs(),
        combination: span.checked().get(span.governs()).and_then(|check| check.combination()),
        checks: checks(span.checked(), explain),
    }
}
