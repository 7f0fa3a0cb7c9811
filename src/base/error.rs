//! The one error type.

use std::fmt;

use serde::ser::{Serialize, SerializeMap, Serializer};

/// The result of anything in this crate that can refuse its input.
pub type Result<T, E = Error> = std::result::Result<T, E>;

macro_rules! codes {
    ($($(#[$doc:meta])* $variant:ident = $name:literal,)*) => {
        /// The kind of an [`Error`]. Codes are stable; messages may be reworded.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum ErrorCode { $($(#[$doc])* $variant,)* }

        impl ErrorCode {
            /// The code as JSON spells it, such as `unknown-grade`.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }
        }
    };
}

codes! {
    /// No species has this name.
    UnknownSpecies = "unknown-species",
    /// No grade has this name.
    UnknownGrade = "unknown-grade",
    /// Not a standard nominal size.
    InvalidSize = "invalid-size",
    /// The names are known, but no row holds for this combination of them.
    NotTabulated = "not-tabulated",
    /// No input has this name.
    UnknownKey = "unknown-key",
    /// An input that is needed was not given.
    MissingInput = "missing-input",
    /// The text is not a value of the kind that its key takes.
    InvalidValue = "invalid-value",
    /// A quantity was given as a bare number.
    MissingUnit = "missing-unit",
    /// The unit is unknown, or measures something else.
    WrongUnit = "wrong-unit",
    /// The value is outside what the standard or this program covers.
    OutOfRange = "out-of-range",
    /// The member is past a slenderness limit.
    TooSlender = "too-slender",
    /// The bracing does not meet the depth-to-breadth rule.
    InsufficientBracing = "insufficient-bracing",
    /// Two inputs contradict each other.
    Conflict = "conflict",
    /// The input does not apply to this member or method.
    NotApplicable = "not-applicable",
    /// A table of design values breaks the format or its checks.
    InvalidTable = "invalid-table",
    /// A cell or column could be read in two ways.
    Ambiguous = "ambiguous",
    /// A file is not in the format that it should be in.
    InvalidFile = "invalid-file",
    /// A file could not be read or written.
    Io = "io",
    /// A file is past one of the stated limits on size.
    TooLarge = "too-large",
}

impl fmt::Display for ErrorCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// Why an input was refused. It displays as the input's name, the cause and the fix.
///
/// ```
/// use latewood::{ErrorCode, Species};
///
/// let error = "Hem-Fur".parse::<Species>().unwrap_err();
/// assert_eq!(error.code(), ErrorCode::UnknownSpecies);
/// assert!(error.to_string().contains("Hem-Fir"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Inner>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Inner {
    code: ErrorCode,
    message: String,
    place: Option<String>,
    key: Option<&'static str>,
    clause: Option<&'static str>,
}

impl Error {
    /// Makes an error. A front end uses this to refuse its own input in the same shape.
    #[cold]
    pub fn new(code: ErrorCode, message: impl Into<String>) -> Self {
        let message = message.into();
        Self(Box::new(Inner { code, message, place: None, key: None, clause: None }))
    }

    /// Names the input at fault, unless a more exact one is already named.
    pub(crate) fn at(mut self, key: &'static str) -> Self {
        self.0.key.get_or_insert(key);
        self
    }

    pub(crate) fn instead_at(mut self, key: &'static str) -> Self {
        self.0.key = Some(key);
        self
    }

    pub(crate) fn citing(mut self, clause: &'static str) -> Self {
        self.0.clause = Some(clause);
        self
    }

    /// Says where the input stands, such as a file's name or a cell. Outer places come first.
    pub fn within(mut self, place: impl fmt::Display) -> Self {
        self.0.place = Some(match self.0.place.take() {
            Some(inner) => format!("{place}: {inner}"),
            None => place.to_string(),
        });
        self
    }

    /// The stable code.
    pub fn code(&self) -> ErrorCode {
        self.0.code
    }

    /// The input at fault, such as `unbraced_length`, where there is one.
    pub fn key(&self) -> Option<&'static str> {
        self.0.key
    }

    /// The section of the NDS whose limit was passed, where there is one.
    pub fn clause(&self) -> Option<&'static str> {
        self.0.clause
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for prefix in [self.0.place.as_deref(), self.0.key].into_iter().flatten() {
            write!(f, "{prefix}: ")?;
        }
        f.write_str(&self.0.message)?;
        self.0.clause.map_or(Ok(()), |clause| write!(f, " (NDS {clause})"))
    }
}

impl std::error::Error for Error {}

impl Serialize for Error {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("code", self.code().name())?;
        map.serialize_entry("message", &self.to_string())?;
        for (name, value) in [("key", self.key()), ("clause", self.clause())] {
            if let Some(value) = value {
                map.serialize_entry(name, value)?;
            }
        }
        map.end()
    }
}

/// `error!(Code, "format {args}")` makes an [`Error`].
macro_rules! error {
    ($code:ident, $($message:tt)+) => {
        $crate::base::error::Error::new($crate::base::error::ErrorCode::$code, format!($($message)+))
    };
}
pub(crate) use error;

/// A user's text as a message quotes it: cut short, and with no character that a terminal obeys.
pub(crate) fn quoted(text: &str) -> String {
    const LONGEST: usize = 60;
    let mut shown: String =
        text.chars().take(LONGEST).map(|c| if c.is_control() { '\u{fffd}' } else { c }).collect();
    if text.chars().nth(LONGEST).is_some() {
        shown.push('…');
    }
    format!("\"{shown}\"")
}
