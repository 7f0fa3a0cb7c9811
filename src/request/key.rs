//! What a key is, and what its tags say of it.

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::command::Command;
use super::value::Kind;
use crate::base::error::Result;
use crate::base::names::{normalize, strip_letters};
use crate::base::units::{Dimension, Unit};
use crate::design::roles::Role;

/// Names a key in code, as `Id::span`, so that a misspelled name does not compile.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Id(pub(super) usize);

/// One fact about a key, written on its line in `keys.rs`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Tag {
    /// A force from the user's own analysis. A row with forces hides default loads.
    IsForce,
    /// A list of loads. A row with loads hides default forces.
    IsLoad,
    /// It bears on a result only where the result uses this role. Otherwise it always does.
    Plays(Role),
    /// It says the same as another key. A row that gives either one hides the default for the other.
    Rival(Id),
    /// A row that gives the other key hides this default, which would override it or conflict with it.
    HiddenBy(Id),
    /// This command finds it, so it is no input there.
    FoundBy(Command),
    /// This command uses it, though not the rest of its group.
    AlsoFor(Command),
    /// This word, in a column that is not read, draws a warning to specify the key.
    Hint(&'static str),
    /// Where it is given, the hint for another key draws no warning.
    Settles(Id),
    /// Each of these words stands for this value.
    Words(&'static [&'static str], &'static str),
    /// One of these may follow the value, with any periods or spaces in it, and adds nothing to it.
    Suffixes(&'static [&'static str]),
    /// This mark may precede the value, and adds nothing to it.
    Prefix(char),
    /// It came after the first release. A column that only resembles it passes through, as it did then.
    Added,
}

/// The definition of an input. Flags, columns, the JSON Schema and the bindings all come from these.
#[derive(Debug)]
pub struct Key {
    pub(crate) id: Id,
    pub(super) name: &'static str,
    pub(super) help: &'static str,
    pub(super) kind: Kind,
    pub(super) group: &'static str,
    pub(super) commands: &'static [Command],
    pub(super) aliases: &'static [&'static str],
    pub(super) tags: &'static [Tag],
}

impl Key {
    /// Its name. A flag has dashes for the underscores.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// Its name for a reader who does not know the keys.
    pub(crate) fn in_words(&self) -> String {
        self.name.replace('_', " ")
    }

    /// What it means, in a line.
    pub fn help(&self) -> &'static str {
        self.help.trim()
    }

    /// The kind of value that it takes.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The heading that it is listed under.
    pub fn group(&self) -> &'static str {
        self.group
    }

    /// Whether it bears on a command. A result names any key that was given and does not.
    pub fn is_used_by(&self, command: Command) -> bool {
        self.is(Tag::AlsoFor(command))
            || (self.commands.contains(&command) && !self.is(Tag::FoundBy(command)))
    }

    /// Its name, then the other names that a spreadsheet's column may have.
    pub fn spellings(&self) -> impl Iterator<Item = &'static str> {
        std::iter::once(self.name).chain(self.aliases.iter().copied())
    }

    pub(super) fn takes(&self, unit: &Unit) -> bool {
        self.dimensions().contains(&unit.dimension)
    }

    fn dimensions(&self) -> &[Dimension] {
        match &self.kind {
            Kind::Quantity(dimension) => std::slice::from_ref(dimension),
            Kind::Loads => &[Dimension::AreaLoad, Dimension::LineLoad, Dimension::Force],
            _ => &[],
        }
    }

    pub(super) fn units(&self) -> impl Iterator<Item = &'static Unit> {
        self.dimensions().iter().copied().flat_map(Unit::all)
    }

    /// Its names that carry a unit, such as `span_ft`, under which it takes a bare number.
    pub fn names_with_units(&self) -> Vec<String> {
        self.units().map(|unit| format!("{}_{}", self.name(), unit.suffix())).collect()
    }

    pub(super) fn is(&self, tag: Tag) -> bool {
        self.tags.contains(&tag)
    }

    pub(crate) fn is_force(&self) -> bool {
        self.is(Tag::IsForce)
    }

    pub(crate) fn is_load(&self) -> bool {
        self.is(Tag::IsLoad)
    }

    /// Whether the first release had it. Only then is a column that resembles it an error.
    pub(crate) fn is_released(&self) -> bool {
        !self.is(Tag::Added)
    }

    pub(super) fn role(&self) -> Role {
        let played = self.tags.iter().find_map(|tag| match tag {
            Tag::Plays(role) => Some(*role),
            _ => None,
        });
        played.unwrap_or(Role::Always)
    }

    pub(super) fn hint(&self) -> Option<&'static str> {
        self.tags.iter().find_map(|tag| match tag {
            Tag::Hint(word) => Some(*word),
            _ => None,
        })
    }

    /// Whether a row that gives this key does not take the default for another.
    pub(super) fn hides(&self, default: &Self) -> bool {
        let opposes = |a: &Self, b: &Self| a.is(Tag::Rival(b.id)) || (a.is_force() && b.is_load());
        opposes(self, default) || opposes(default, self) || default.is(Tag::HiddenBy(self.id))
    }

    /// The text of a value, with this key's own words and suffixes resolved.
    pub(super) fn plain<'a>(&self, text: &'a str) -> &'a str {
        self.tags.iter().fold(text, |text, tag| match tag {
            Tag::Words(words, value) if is_among(text, words) => value,
            Tag::Suffixes(suffixes) => {
                suffixes.iter().find_map(|word| strip_letters(text, word)).unwrap_or(text)
            }
            Tag::Prefix(mark) => text.strip_prefix(*mark).map_or(text, str::trim_start),
            _ => text,
        })
    }
}

fn is_among(text: &str, words: &[&str]) -> bool {
    text.starts_with(char::is_alphabetic) && words.iter().any(|word| normalize(word) == normalize(text))
}

/// Serializes as what a form needs to offer it.
impl Serialize for Key {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (kind, choices) = match self.kind {
            Kind::Text => ("text", None),
            Kind::Flag => ("flag", None),
            Kind::Count | Kind::Number => ("number", None),
            Kind::NumberOrText => ("number or text", None),
            Kind::Quantity(dimension) => (dimension.name(), None),
            Kind::Choice(words) => ("choice", Some(words())),
            Kind::List => ("list", None),
            Kind::Loads => ("loads", None),
        };
        let mut map = serializer.serialize_map(None)?;
        for (name, text) in
            [("name", self.name), ("help", self.help()), ("group", self.group), ("kind", kind)]
        {
            map.serialize_entry(name, text)?;
        }
        map.serialize_entry(
            "choices",
            &choices.iter().flatten().map(|spellings| spellings[0]).collect::<Vec<_>>(),
        )?;
        map.serialize_entry("names_with_units", &self.names_with_units())?;
        map.serialize_entry(
            "commands",
            &Command::ALL.iter().filter(|&&command| self.is_used_by(command)).collect::<Vec<_>>(),
        )?;
        map.end()
    }
}
