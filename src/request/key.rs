//! What a key is, and the macro that makes [`Request`](super::keys::Request) from the list of them.

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::Command;
use super::field::Field;
use super::keys::KEYS;
use super::value::{Kind, Value};
use crate::base::error::{Result, error};

/// The definition of an input. Flags, columns, the JSON Schema and the bindings all come from these.
#[derive(Debug)]
pub struct Key {
    pub(super) name: &'static str,
    pub(super) index: u8,
    pub(super) help: &'static str,
    pub(super) kind: Kind,
    pub(super) group: &'static str,
    pub(super) commands: &'static [Command],
    pub(super) aliases: &'static [&'static str],
}

impl Key {
    /// Every key, in the order of the manual.
    pub fn all() -> &'static [Self] {
        KEYS
    }

    /// Its name. A flag has dashes for the underscores.
    pub fn name(&self) -> &'static str {
        self.name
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
        // What a command finds is no input to it.
        let found: &[&str] = match command {
            Command::Size => &["size", "breadth", "depth"],
            Command::Span => &["span"],
            _ => &[],
        };
        // Stored goods lower λ, with or without loads.
        let also = (command, self.name) == (Command::Adjust, "live_kind");
        also || (self.commands.contains(&command) && !found.contains(&self.name))
    }

    /// Its name, then the other names that a spreadsheet's column may have.
    pub fn spellings(&self) -> impl Iterator<Item = &'static str> {
        std::iter::once(self.name).chain(self.aliases.iter().copied())
    }

    pub(crate) fn bit(&self) -> u128 {
        1 << self.index
    }

    pub(crate) fn among(mut bits: u128) -> impl Iterator<Item = &'static Self> {
        std::iter::from_fn(move || {
            let key = KEYS.get(bits.trailing_zeros() as usize)?;
            bits &= bits - 1;
            Some(key)
        })
    }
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

pub(super) fn put<T: Value>(slot: &mut Option<T>, text: &str, field: Field) -> Result<()> {
    let value = T::read(text, field)?;
    match slot {
        None => *slot = Some(value),
        Some(first) => {
            if !first.merge(value) {
                return Err(error!(Conflict, "it is given twice, with different values. Give it once"));
            }
        }
    }
    Ok(())
}

macro_rules! keys {
    ($($group:literal for $commands:ident {
        $(#[doc = $help:literal] $name:ident: $type:ty $(= $aliases:expr)?,)*
    })*) => {
        /// The inputs for one member, set by key from text: the way in for flags, files and forms.
        ///
        /// ```
        /// use latewood::{Command, Materials, Request};
        ///
        /// let mut request = Request::new();
        /// request.set("species", "SYP")?.set("grade", "#2")?.set("size", "2x10")?;
        /// request.set("duration", "snow")?.set("unbraced_length_ft", "0")?;
        /// let outcome = request.run(Command::Adjust, &Materials::new());
        /// assert_eq!(serde_json::to_value(&outcome).unwrap()["values"]["fb"]["adjusted"], 920);
        /// # Ok::<(), latewood::Error>(())
        /// ```
        #[derive(Clone, Debug, Default)]
        pub struct Request {
            /// A bit for each key that is set.
            pub(super) given: u128,
            /// A bit for each default that it did not take, and that may be missed.
            pub(super) set_aside: u128,
            $($(pub(crate) $name: Option<$type>,)*)*
        }

        #[allow(non_camel_case_types)]
        #[derive(Clone, Copy)]
        enum Index { $($($name,)*)* }

        const INDICES: &[Index] = &[$($(Index::$name,)*)*];

        pub(super) static KEYS: &[Key] = &[$($(Key {
            name: keys!(@name $name),
            index: Index::$name as u8,
            help: $help,
            kind: <$type as Value>::KIND,
            group: $group,
            commands: $commands,
            aliases: keys!(@aliases $($aliases)?),
        },)*)*];

        impl Key {
            /// The key with exactly this name.
            pub fn named(name: &str) -> Option<&'static Self> {
                let index = match name {
                    $($(keys!(@name $name) => Index::$name,)*)*
                    _ => return None,
                };
                Some(&KEYS[index as usize])
            }
        }

        impl Request {
            pub(crate) fn set_field(&mut self, field: Field, text: &str) -> Result<()> {
                let text = text.trim();
                if text.is_empty() {
                    return Ok(());
                }
                let set = match INDICES[usize::from(field.key.index)] {
                    $($(Index::$name => put(&mut self.$name, text, field),)*)*
                };
                set.map_err(|error| error.at(field.key.name))?;
                self.given |= field.key.bit();
                Ok(())
            }

            pub(super) fn copy(&mut self, from: &Self, bits: u128) {
                for key in Key::among(bits) {
                    match INDICES[usize::from(key.index)] {
                        $($(Index::$name => self.$name.clone_from(&from.$name),)*)*
                    }
                }
                self.given |= bits;
            }

            /// The value of a key as it was understood, in `units`.
            pub fn show(&self, key: &Key, units: Units) -> Option<String> {
                match INDICES[usize::from(key.index)] {
                    $($(Index::$name => self.$name.as_ref().map(|value| value.show(units)),)*)*
                }
            }
        }
    };
    (@name overrides) => { "override" };
    (@name $name:ident) => { stringify!($name) };
    (@aliases) => { &[] };
    (@aliases $aliases:expr) => { &$aliases };
}
pub(super) use keys;
