//! What a preset set, and the fixes for a failure.

use serde::{Serialize, Serializer};

use crate::base::number::{Number, Pairs};
use crate::request::fixes::fix::Fix;
use crate::request::key::Id;
use crate::request::outcome::Outcome;
use crate::request::preset::table::Preset;

#[derive(Serialize)]
struct FixJson<Change> {
    change: Change,
    ratio: Number,
    description: String,
}

impl Serialize for Fix {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        FixJson {
            change: Pairs(|| self.change()),
            ratio: Number(self.ratio()),
            description: self.to_string(),
        }
        .serialize(serializer)
    }
}

/// Fixes, which are not searched for until they are serialized.
struct LazyFixes<'a>(&'a Outcome);

impl Serialize for LazyFixes<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.fixes().serialize(serializer)
    }
}

#[derive(Serialize)]
struct PresetJson<Inputs> {
    name: Preset,
    inputs: Inputs,
}

#[derive(Serialize)]
struct AdviceJson<'a, Inputs> {
    #[serde(skip_serializing_if = "Option::is_none")]
    preset: Option<PresetJson<Inputs>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    hint: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    fixes: Option<LazyFixes<'a>>,
}

pub(super) fn preset_and_fixes(outcome: &Outcome) -> impl Serialize {
    let inputs = move || {
        outcome
            .request
            .preset_settings(outcome.command)
            .map(|setting| (setting.id.key().name(), setting.text))
    };
    let preset = outcome.request.preset.filter(|_| Id::preset.key().is_used_by(outcome.command));
    let failure = Some(outcome).filter(|outcome| outcome.shows_fixes());
    AdviceJson {
        preset: preset.map(|name| PresetJson { name, inputs: Pairs(inputs) }),
        hint: failure.and_then(Outcome::hint),
        fixes: failure.map(LazyFixes),
    }
}
