//! The macro that makes [`Request`](crate::Request) and the table of keys from one list.

/// Each line is `name: Type = [column aliases] => [tags],` under its help. Both lists are optional.
macro_rules! keys {
    ($($group:literal for $commands:ident {
        $(#[doc = $help:literal] $name:ident: $type:ty $(= [$($alias:literal),*])? $(=> [$($tag:expr),*])?,)*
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
            /// The keys that are set, each with its layer: 0 for its own, and more for each set of defaults.
            pub(super) given: BTreeMap<Id, usize>,
            /// The defaults for keys of its own that may be callouts, and so may say more than it does.
            pub(super) overridden: Vec<Text>,
            pub(super) named: Named,
            /// The defaults that it did not take, and that may be missed.
            pub(super) set_aside: BTreeSet<Id>,
            $($(pub(crate) $name: Option<$type>,)*)*
        }

        #[allow(non_camel_case_types)]
        enum Place { $($($name,)*)* }

        #[allow(non_upper_case_globals, reason = "an id is spelled as its key")]
        impl Id {
            $($(pub(crate) const $name: Self = Self(Place::$name as usize);)*)*

            pub(crate) fn key(self) -> &'static Key {
                &KEYS[self.0]
            }
        }

        static KEYS: &[Key] = &[$($(Key {
            id: Id::$name,
            name: keys!(@name $name),
            help: $help,
            kind: <$type as Value>::KIND,
            group: $group,
            commands: $commands,
            aliases: &[$($($alias),*)?],
            tags: &[$($($tag),*)?],
        },)*)*];

        impl Key {
            /// Every key, in the order of the manual.
            pub fn all() -> &'static [Self] {
                KEYS
            }

            /// The key with exactly this name.
            pub fn named(name: &str) -> Option<&'static Self> {
                match name {
                    $($(keys!(@name $name) => Some(Id::$name.key()),)*)*
                    _ => None,
                }
            }
        }

        impl Request {
            pub(super) fn put(&mut self, id: Id, text: &str, source: Source) -> Result<()> {
                match id {
                    $($(Id::$name => <$type>::read(text, source)?.put(&mut self.$name),)*)*
                    _ => unreachable!("every id is of a key"),
                }
            }

            pub(super) fn copy(&mut self, id: Id, from: &Self) {
                match id {
                    $($(Id::$name => self.$name.clone_from(&from.$name),)*)*
                    _ => unreachable!("every id is of a key"),
                }
            }

            /// The value of a key as it was understood, in `units`.
            pub fn show(&self, key: &Key, units: Units) -> Option<String> {
                match key.id {
                    $($(Id::$name => self.$name.as_ref().map(|value| value.show(units)),)*)*
                    _ => unreachable!("every id is of a key"),
                }
            }
        }
    };
    (@name overrides) => { "override" };
    (@name $name:ident) => { stringify!($name) };
}
pub(super) use keys;
