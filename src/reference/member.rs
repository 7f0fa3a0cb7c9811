//! A member: the piece of lumber, and how it is built up.

use std::fmt;

use super::materials::Materials;
use crate::base::setters::setters;
use crate::base::units::Length;
use crate::member::grade::Grade;
use crate::member::section::Fastening;
use crate::member::size::Size;
use crate::member::species::Species;
use crate::member::stamp::{Agency, Edition, Surfaced};

/// A piece of sawn lumber, glulam or composite lumber, or several built up side by side.
///
/// ```
/// use latewood::{Fastening, Grade, Member, Size, Species};
///
/// let header = Member::new(Species::HEM_FIR, Grade::NO_2, Size::new(2, 10)?)
///     .plies(3)
///     .fastening(Fastening::Bolted);
/// assert_eq!(header.to_string(), "Hem-Fir No.2 (3) 2x10");
/// # Ok::<(), latewood::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Member {
    pub(crate) species: Species,
    pub(crate) grade: Grade,
    pub(crate) size: Size,
    pub(crate) plies: u32,
    pub(crate) fastening: Fastening,
    pub(crate) composite: Option<bool>,
    pub(crate) edition: Edition,
    /// Breadth and depth, where they are not the dressed ones.
    pub(crate) actual: (Option<Length>, Option<Length>),
    pub(crate) agency: Option<Agency>,
    pub(crate) specific_gravity: Option<f64>,
    pub(crate) surfaced: Option<Surfaced>,
    pub(crate) materials: Materials,
}

impl Member {
    /// One dressed piece, with its values from the current edition of the embedded tables.
    pub fn new(species: Species, grade: Grade, size: Size) -> Self {
        Self {
            species,
            grade,
            size,
            plies: 1,
            fastening: Fastening::default(),
            composite: None,
            edition: Edition::default(),
            actual: (None, None),
            agency: None,
            specific_gravity: None,
            surfaced: None,
            materials: Materials::new(),
        }
    }

    setters! {
        /// The number of pieces side by side, from 1 to 50.
        plies: u32,
        /// How the plies are joined. The default is nailed.
        fastening: Fastening,
        /// Whether, in the engineer's judgment, the plies buckle laterally as one. The default is
        /// false unless they are glued.
        composite: bool,
        /// The edition of the tables. The default is 2024.
        edition: Edition,
        /// The actual breadth of one ply, for a rough-sawn piece: at most 1/2 in over nominal.
        breadth: Length => actual.0,
        /// The actual depth, for a rough-sawn piece: at most 1/2 in over nominal.
        depth: Length => actual.1,
        /// The agency on the grade stamp, where rows differ by it.
        agency: Agency,
        /// The specific gravity on the grade stamp, where rows differ by it.
        specific_gravity: f64,
        /// Surfaced dry or green, as the grade stamp says, where rows differ by it.
        surfaced: Surfaced,
    }

    /// Looks in the user's own tables before the embedded ones.
    pub fn materials(mut self, materials: &Materials) -> Self {
        self.materials = materials.clone();
        self
    }

    /// The species.
    pub fn species(&self) -> &Species {
        &self.species
    }

    /// The grade.
    pub fn grade(&self) -> &Grade {
        &self.grade
    }

    /// The size of one ply.
    pub fn size(&self) -> Size {
        self.size
    }

    pub(crate) fn buckles_as_one(&self) -> bool {
        self.composite.unwrap_or(self.fastening == Fastening::Glued)
    }

    /// `2x10`, or `(3) 2x10`.
    pub(crate) fn built_up_size(&self) -> String {
        match self.plies {
            1 => self.size.to_string(),
            plies => format!("({plies}) {}", self.size),
        }
    }
}

impl fmt::Display for Member {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} {}", self.species, self.grade, self.built_up_size())
    }
}
