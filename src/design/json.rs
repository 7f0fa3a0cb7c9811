//! Checks, sizes and spans as JSON.

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::reactions::{Reaction, Share};
use super::sizing::Sizing;
use super::span::Span;
use super::{Check, Checked};
use crate::base::fields::{Fields, Object, serialize_with_notes};
use crate::base::number::{Number, Pairs};
use crate::base::units::{Length, Units};

fn inches(length: Length) -> Number {
    Number(length.to_inches())
}

fn entry_if<M: SerializeMap>(map: &mut M, key: &str, value: Option<impl Serialize>) -> Result<(), M::Error> {
    value.map_or(Ok(()), |value| map.serialize_entry(key, &value))
}

impl Check<'_> {
    fn verdict<M: SerializeMap>(&self, map: &mut M) -> Result<(), M::Error> {
        map.serialize_entry("pass", &self.passes())?;
        map.serialize_entry("ratio", &Number(self.usage.ratio))?;
        entry_if(map, "reason", self.reason())?;
        map.serialize_entry("combination", &self.combination())?;
        entry_if(map, "pattern", self.pattern())
    }
}

impl Fields for Check<'_> {
    fn fields<M: SerializeMap>(&self, map: &mut M, explain: bool) -> Result<(), M::Error> {
        map.serialize_entry("name", &self.state)?;
        map.serialize_entry("clause", self.clause())?;
        map.serialize_entry("demand", &Number(self.demand()))?;
        map.serialize_entry("capacity", &Number(self.capacity()))?;
        map.serialize_entry("unit", Units::Us.coherent(self.dimension()).symbol)?;
        self.verdict(map)?;
        let case = self.checked.analysis().and_then(|analysis| analysis.cases[self.state as usize]);
        entry_if(map, "position_in", case.and_then(|case| case.position).map(Number))?;
        entry_if(map, "compression_edge", self.edge())?;
        entry_if(map, "working", explain.then(|| self.working()))
    }
}

impl Serialize for Reaction {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        let by_load = |of: fn(&Share) -> Option<f64>| {
            Pairs(move || self.by_load.iter().filter_map(move |share| Some((share.load, Number(of(share)?)))))
        };
        map.serialize_entry("support", self.support)?;
        map.serialize_entry("by_load_lb", &by_load(|share| Some(share.force)))?;
        map.serialize_entry("by_load_least_lb", &by_load(|share| Some(share.range[0])))?;
        map.serialize_entry("by_load_greatest_lb", &by_load(|share| Some(share.range[1])))?;
        entry_if(
            &mut map,
            "by_load_moment_lb_in",
            (self.support == "fixed").then(|| by_load(|share| share.moment)),
        )?;
        map.serialize_entry("greatest_lb", &Number(self.greatest.0))?;
        map.serialize_entry("greatest_combination", &self.greatest.1.in_full())?;
        map.serialize_entry("least_lb", &Number(self.least.0))?;
        map.serialize_entry("least_combination", &self.least.1.in_full())?;
        map.serialize_entry("uplift", &self.has_uplift())?;
        entry_if(&mut map, "bearing_length_needed_in", self.bearing_length_needed().map(inches))?;
        map.end()
    }
}

impl Checked {
    /// The combination that the design values shown are for.
    pub(crate) fn values_combination(&self) -> Option<String> {
        self.get(self.analysis()?.shown(&self.usages))?.combination()
    }

    /// In lb/in.
    pub(crate) fn weight(&self) -> f64 {
        super::beam::own_weight(self.adjusted.engine())
    }

    fn verdict<M: SerializeMap>(&self, map: &mut M) -> Result<(), M::Error> {
        self.governing().verdict(map)?;
        map.serialize_entry("governs", &self.governing.0)
    }

    fn list<M: SerializeMap>(&self, map: &mut M, explain: bool) -> Result<(), M::Error> {
        let checks: Vec<_> = self.checks().collect();
        map.serialize_entry(
            "checks",
            &checks.iter().map(|check| Object(check, explain)).collect::<Vec<_>>(),
        )?;
        entry_if(map, "bearing_length_needed_in", self.bearing_length_needed().map(inches))
    }
}

#[derive(serde::Serialize)]
struct Combined {
    combination: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pattern: Option<String>,
    governs: super::LimitState,
    ratio: Number,
}

impl Fields for Checked {
    fn fields<M: SerializeMap>(&self, map: &mut M, explain: bool) -> Result<(), M::Error> {
        self.verdict(map)?;
        self.list(map, explain)?;
        if let Some(analysis) = self.analysis() {
            let combined = analysis.combinations.iter().map(|&(each, governs, ratio)| Combined {
                combination: each.to_string(),
                pattern: each.pattern(),
                governs,
                ratio: Number(ratio),
            });
            map.serialize_entry("combinations", &combined.collect::<Vec<_>>())?;
            map.serialize_entry("reactions", &self.reactions())?;
            entry_if(map, "self_weight_lb_per_in", analysis.beam.own_weight.map(Number))?;
            map.serialize_entry("values_combination", &self.values_combination())?;
        }
        self.adjusted.fields(map, explain)
    }
}

/// A size among others.
struct Candidate<'a>(&'a Checked);

impl Fields for Candidate<'_> {
    fn fields<M: SerializeMap>(&self, map: &mut M, explain: bool) -> Result<(), M::Error> {
        map.serialize_entry("member", &self.0.adjusted.reference.identity())?;
        self.0.verdict(map)?;
        map.serialize_entry("self_weight_lb_per_in", &Number(self.0.weight()))?;
        if explain { self.0.list(map, true) } else { Ok(()) }
    }
}

impl Fields for Sizing {
    fn fields<M: SerializeMap>(&self, map: &mut M, explain: bool) -> Result<(), M::Error> {
        let options: Vec<_> = self.options().map(Candidate).collect();
        map.serialize_entry("pass", &self.passes())?;
        map.serialize_entry(
            "options",
            &options.iter().map(|each| Object(each, explain)).collect::<Vec<_>>(),
        )?;
        entry_if(map, "closest", Some(Object(&Candidate(self.best()), explain)).filter(|_| !self.passes()))
    }
}

impl Fields for Span {
    fn fields<M: SerializeMap>(&self, map: &mut M, explain: bool) -> Result<(), M::Error> {
        let checked = self.checked();
        map.serialize_entry("member", &checked.adjusted.reference.identity())?;
        map.serialize_entry("spacing_in", &self.spacing.map(inches))?;
        map.serialize_entry("span_in", &inches(self.length()))?;
        map.serialize_entry("pass", &self.passes())?;
        map.serialize_entry("governs", &self.governs())?;
        map.serialize_entry(
            "combination",
            &checked.get(self.governs()).and_then(|check| check.combination()),
        )?;
        checked.list(map, explain)
    }
}

serialize_with_notes!(Checked, checks: true);
serialize_with_notes!(Sizing, checks: true);
serialize_with_notes!(Span, checks: true);
