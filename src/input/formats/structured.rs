//! Schedules in TOML and JSON: defaults, and a list of members.

use std::collections::VecDeque;
use std::fmt;

use serde::Deserialize;
use serde::de::{self, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::record::{Raw, Record};
use crate::base::error::{Error, Result, error, quoted};
use crate::reference::schema::{at_line, check_version};
use crate::request::entries::Given;
use crate::request::keys::Request;

pub(crate) struct Listed {
    pub defaults: Request,
    pub members: VecDeque<Record>,
}

fn listed(defaults: Option<Given>, members: impl Iterator<Item = Raw>) -> Result<Listed> {
    let mut request = Request::new();
    if let Some(defaults) = defaults {
        request.set_all(&defaults, |_, _| false).map_err(|error| error.within("defaults"))?;
    }
    Ok(Listed {
        defaults: request,
        members: members.zip(1..).map(|(raw, number)| Record { number, raw }).collect(),
    })
}

fn stray(key: &str) -> Error {
    let key = quoted(key);
    error!(
        UnknownKey,
        "{key} cannot stand at the top, which has version, defaults and member. Move it into one of them"
    )
}

pub(crate) fn from_toml(text: &str) -> Result<Listed> {
    let mut file: toml::Table =
        toml::from_str(text).map_err(|fault| error!(InvalidFile, "{}", at_line(text, &fault)))?;
    check_version(file.remove("version").as_ref())?;
    let given = |value: toml::Value| {
        Given::deserialize(value).map_err(|fault| error!(InvalidValue, "{}", fault.message()))
    };
    let (defaults, members) = (file.remove("defaults").map(given).transpose()?, file.remove("member"));
    if let Some(key) = file.keys().next() {
        return Err(stray(key));
    }
    let members = match members {
        Some(toml::Value::Array(members)) => members,
        one => one.into_iter().collect(),
    };
    listed(defaults, members.into_iter().map(|member| given(member).map_or_else(Raw::Bad, Raw::Given)))
}

/// The top of a JSON file, with each value still as text, so that a bad member costs no other.
enum Top<'a> {
    Members(Vec<&'a RawValue>),
    Entries(Vec<(String, &'a RawValue)>),
}

struct TopVisitor;

impl<'de> Visitor<'de> for TopVisitor {
    type Value = Top<'de>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an array of members, or an object with defaults and member")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<Top<'de>, A::Error> {
        Vec::deserialize(de::value::SeqAccessDeserializer::new(items)).map(Top::Members)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Top<'de>, A::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).collect::<Result<_, _>>().map(Top::Entries)
    }
}

fn malformed(fault: serde_json::Error) -> Error {
    error!(InvalidFile, "the file is not valid JSON: {fault}. Correct the text there")
}

/// One member's JSON.
pub(crate) fn member(text: &str) -> Result<Given> {
    serde_json::from_str(text).map_err(malformed)
}

/// Whether a key at the top of an object makes it a whole schedule, and not one member.
pub(crate) fn is_section(key: &str) -> bool {
    ["version", "defaults", "member", "members", "$schema"].contains(&key)
}

pub(crate) fn from_json(text: &str) -> Result<Listed> {
    let mut reader = serde_json::Deserializer::from_str(text);
    let top =
        reader.deserialize_any(TopVisitor).and_then(|top| reader.end().map(|()| top)).map_err(malformed)?;
    let line = |member: &RawValue| Raw::Line(member.get().to_owned());
    let entries = match top {
        Top::Members(members) => return listed(None, members.into_iter().map(line)),
        Top::Entries(entries) if entries.iter().any(|(key, _)| is_section(key)) => entries,
        Top::Entries(_) => return listed(None, [Raw::Line(text.to_owned())].into_iter()),
    };
    let only = |names: &[&str]| {
        let mut found =
            entries.iter().filter(|(key, _)| names.contains(&key.as_str())).map(|(_, value)| value.get());
        match (found.next(), found.next()) {
            (first, None) => Ok(first),
            _ => Err(error!(Ambiguous, "{} is given twice. Remove one", names[0])),
        }
    };
    let version = only(&["version"])?.map(|text| {
        text.trim_end_matches(".0").parse().map_or(toml::Value::Boolean(false), toml::Value::Integer)
    });
    check_version(version.as_ref())?;
    if let Some((key, _)) = entries.iter().find(|(key, _)| !is_section(key)) {
        return Err(stray(key));
    }
    let members: Vec<&RawValue> = serde_json::from_str(only(&["member", "members"])?.unwrap_or("[]"))
        .map_err(|_| error!(InvalidFile, "member is not an array. Put the members in [ ]"))?;
    listed(only(&["defaults"])?.map(member).transpose()?, members.into_iter().map(line))
}
