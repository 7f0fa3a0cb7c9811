//! Every input, defined once: its name, type, help text and the other names that a column may have.

use super::Command;
use super::field::Field;
use super::value::{BuiltUp, Kind, Percent, Treatment, Value};
use crate::error::{Result, error};
use crate::{
    Agency, Bracing, Edition, Fastening, Ke, Length, LoadCase, LoadDuration, Method, Override, Surfaced,
    Temperature, TrussChord, Units,
};

/// The definition of an input. Flags, columns, the JSON Schema and the bindings all come from these.
#[derive(Debug)]
pub struct Key {
    name: &'static str,
    index: u8,
    help: &'static str,
    kind: Kind,
    group: &'static str,
    commands: &'static [Command],
    aliases: &'static [&'static str],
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
        self.commands.contains(&command)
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

fn put<T: Value>(slot: &mut Option<T>, text: &str, field: Field) -> Result<()> {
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
            $($(pub(crate) $name: Option<$type>,)*)*
        }

        #[allow(non_camel_case_types)]
        #[derive(Clone, Copy)]
        enum Index { $($($name,)*)* }

        const INDICES: &[Index] = &[$($(Index::$name,)*)*];

        static KEYS: &[Key] = &[$($(Key {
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

const ALL: &[Command] = Command::ALL;
const ADJUSTED: &[Command] = &[Command::Adjust];

keys! {
    "Member" for ALL {
        /// Your label for the member
        id: String = ["mark", "label", "tag", "member id", "member mark", "piece mark", "name", "member"],
        /// A species or its trade spelling, such as SYP or DF-L; a mix is SPF + Hem-Fir
        species: String = ["wood species", "species group"],
        /// A visual or machine grade, such as No.2, SS or 2400f-2.0E
        grade: String = ["lumber grade"],
        /// Nominal size, thickness first: 2x10, or (3) 2x10 for three plies
        size: BuiltUp = ["nominal size", "nominal", "member size", "section"],
        /// Number of pieces side by side (default 1)
        plies: u32 = ["ply", "plys", "no of plies", "number of plies"],
        /// How the plies are joined (default nailed)
        fastening: Fastening,
        /// The plies buckle sideways as one, in your judgement (default no, unless glued)
        composite: bool,
        /// Edition of the tables (default 2024)
        edition: Edition = ["nds edition"],
        /// Actual breadth of one ply, for a rough-sawn piece
        breadth: Length = ["b", "actual breadth"],
        /// Actual depth, for a rough-sawn piece
        depth: Length = ["actual depth"],
        /// Agency on the grade stamp, where rows differ by it
        agency: Agency = ["grading agency"],
        /// Specific gravity on the grade stamp, where rows differ by it
        specific_gravity: f64 = ["sg"],
        /// Surfacing on the grade stamp, where rows differ by it
        surfaced: Surfaced,
    }
    "Conditions" for ADJUSTED {
        /// Design method (default asd)
        method: Method = ["design method"],
        /// Duration of the shortest load, or its name: dead, live, snow, roof-live, wind (default ten-years)
        duration: LoadDuration = ["load duration"],
        /// λ for LRFD, in place of the one that the duration gives
        time_effect: f64 = ["lambda", "λ", "time effect factor"],
        /// Moisture content in service is over 19 percent
        wet: bool = ["wet service", "wet use"],
        /// Moisture content in service, in percent
        moisture_content: Percent = ["mc"],
        /// Sustained temperature, at most 150F (default up to 100F)
        temperature: Temperature = ["service temperature"],
        /// Incised to take preservative
        incised: bool = ["incising"],
        /// Treated with waterborne preservative
        treated: bool = ["pressure treated", "preservative treated"],
        /// One of three or more members that share load, at most 24 in apart
        repetitive: bool = ["repetitive member", "repetitive use"],
        /// Distance between members, on centre
        spacing: Length = ["oc", "o/c", "on center", "spacing oc"],
        /// Loaded on the wide face
        flat: bool = ["flat use", "flatwise"],
        /// The treater's reduction: 0.85, or one for each value as Fb=0.88, Ft=0.8 and so on
        fire_retardant: Treatment = ["frt", "cfrt"],
        /// Your own value for a factor, as Cr=1.25 or Fb.Ci=0.8; several are allowed
        overrides: Vec<Override> = ["overrides"],
    }
    "Stability and bearing" for ADJUSTED {
        /// Length between braces of the compression edge; 0 is held throughout
        unbraced_length: Length = ["lu"],
        /// Row of Table 3.3.3, which turns the unbraced length into le (default other)
        load_case: LoadCase,
        /// The beam's le, in place of the unbraced length and load case
        effective_length: Length,
        /// Bracing, for the depth-to-breadth rule; a stated length wins over it
        bracing: Bracing,
        /// With axial compression, the unbraced edge is in tension under every combination
        free_edge_in_tension: bool,
        /// Unbraced length as a column, about both axes; 0 is held throughout
        column_length: Length,
        /// Unbraced length for buckling about the strong axis
        column_length_strong: Length,
        /// Unbraced length for buckling about the weak axis
        column_length_weak: Length,
        /// Buckling length coefficient, or fixed-fixed, fixed-pinned, fixed-sway, fixed-free, pinned-pinned, pinned-sway
        ke: Ke,
        /// The same, about the strong axis alone
        ke_strong: Ke,
        /// The same, about the weak axis alone
        ke_weak: Ke,
        /// A state during construction, when le/d may reach 75
        during_construction: bool,
        /// A sheathed truss compression chord, 2x4 or smaller, and its state when sheathed
        truss_chord: TrussChord,
        /// Length of bearing along the grain
        bearing_length: Length,
        /// Distance from the end of the member to the near edge of the bearing (default 0)
        bearing_end_distance: Length,
    }
    "Display" for ALL {
        /// Units of text, Markdown and HTML; JSON and CSV are always lb, in and psi (default us)
        units: Units,
        /// Add each factor's clause, reason and working
        explain: bool,
    }
}
