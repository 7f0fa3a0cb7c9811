//! The engineered products that stand where a species does.

/// Glulam, or one of the kinds of structural composite lumber.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Product {
    Glulam,
    Lvl,
    Psl,
    Lsl,
}

impl Product {
    pub const ALL: [Self; 4] = [Self::Glulam, Self::Lvl, Self::Psl, Self::Lsl];

    pub fn name(self) -> &'static str {
        match self {
            Self::Glulam => "Glulam",
            Self::Lvl => "LVL",
            Self::Psl => "PSL",
            Self::Lsl => "LSL",
        }
    }

    /// The trade spellings that a listing shows.
    pub fn aliases(self) -> &'static [&'static str] {
        match self {
            Self::Glulam => &["GLB", "GL", "Glued Laminated Timber"],
            Self::Lvl => &["Laminated Veneer Lumber"],
            Self::Psl => &["Parallel Strand Lumber"],
            Self::Lsl => &["Laminated Strand Lumber"],
        }
    }

    /// From a normalized name.
    pub fn named(key: &str) -> Option<Self> {
        Some(match key {
            "glulam" | "glb" | "gl" | "glc" | "glt" | "glulambeam" | "gluelam" => Self::Glulam,
            "gluedlaminatedtimber" | "gluedlaminated" | "gluelaminated" => Self::Glulam,
            "lvl" | "laminatedveneerlumber" => Self::Lvl,
            "psl" | "parallelstrandlumber" => Self::Psl,
            "lsl" | "laminatedstrandlumber" => Self::Lsl,
            _ => return None,
        })
    }
}
