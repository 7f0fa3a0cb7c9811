//! The actual cross-section and its properties.

use serde::ser::{Serialize, Serializer};

use super::size::Size;
use crate::base::error::{Result, error};
use crate::base::names::choices;
use crate::base::number::{Number, within};
use crate::base::units::{Area, Length};

choices! {
    /// How the plies of a built-up member are joined.
    #[derive(Default)]
    Fastening {
        /// Nailed, as NDS 15.3.3 details.
        #[default]
        Nailed = "nailed",
        /// Bolted, as NDS 15.3.4 details.
        Bolted = "bolted",
        /// Glued, so that the plies are one solid piece.
        Glued = "glued",
    }
}

/// The actual cross-section of a member. Its properties are those of all the plies together.
///
/// Edgewise is about the strong axis of a ply, and flatwise about its weak axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Section {
    /// Of one ply, in inches.
    pub(crate) b: f64,
    pub(crate) d: f64,
    pub(crate) plies: u32,
    pub(crate) fastening: Fastening,
}

impl Size {
    /// The actual size of one ply of glulam or composite lumber. The depth is in the plane of edgewise bending.
    ///
    /// ```
    /// use latewood::{Conditions, Length, Member, Size, Species};
    ///
    /// let size = Size::actual(Length::inches(5.125), Length::inches(12.0))?;
    /// let ridge = Member::new(Species::GLULAM, "24F-V4 DF/DF".parse()?, size);
    /// let adjusted = ridge.adjust(&Conditions::new().volume_length(Length::feet(20.0)))?;
    /// assert_eq!((adjusted.fb(), adjusted.fb_negative()), (2400.into(), Some(1850.into())));
    /// # Ok::<(), latewood::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a side is not from 0.5 to 120 in.
    pub fn actual(breadth: Length, depth: Length) -> Result<Self> {
        Self::of_inches(breadth.to_inches(), depth.to_inches())
    }
}

impl Section {
    #[inline]
    pub(crate) fn new(
        size: Size,
        (breadth, depth): (Option<Length>, Option<Length>),
        plies: u32,
        fastening: Fastening,
    ) -> Result<Self> {
        let (b, d) = size.dressed();
        // Much over nominal is another size, with other factors and perhaps another table.
        let actual = |key, given: Option<Length>, dressed: f64, nominal| match given.map(Length::to_inches) {
            None => Ok(dressed),
            Some(side) if !size.is_actual() => within(key, side, 0.25, f64::from(nominal) + 0.5, " in"),
            Some(side) if (side - dressed).abs() < 1e-3 => Ok(dressed),
            Some(_) => {
                Err(error!(Conflict, "disagrees with the size, {size}, which is actual. Remove one").at(key))
            }
        };
        within("plies", plies.into(), 1.0, 50.0, "")?;
        Ok(Self {
            b: actual("breadth", breadth, b, size.thickness())?,
            d: actual("depth", depth, d, size.width())?,
            plies,
            fastening,
        })
    }

    pub(crate) fn dressed(size: Size) -> Self {
        let (b, d) = size.dressed();
        Self { b, d, plies: 1, fastening: Fastening::default() }
    }

    /// The breadth of one ply.
    pub fn breadth(&self) -> Length {
        Length::inches(self.b)
    }

    /// The depth, on edge.
    pub fn depth(&self) -> Length {
        Length::inches(self.d)
    }

    /// The number of plies.
    pub fn plies(&self) -> u32 {
        self.plies
    }

    /// The breadth of all the plies together, in inches.
    #[inline]
    pub(crate) fn stack(&self) -> f64 {
        self.b * f64::from(self.plies)
    }

    /// Whether it is built up of plies that can slide on each other.
    pub(crate) fn has_loose_plies(&self) -> bool {
        self.plies > 1 && self.fastening != Fastening::Glued
    }

    /// The depth that bends as one when the member lies flat: unglued plies slide on each other.
    #[inline]
    pub(crate) fn flat_depth(&self) -> f64 {
        if self.fastening == Fastening::Glued { self.stack() } else { self.b }
    }

    /// The gross area A.
    #[inline]
    pub fn area(&self) -> Area {
        Area::square_inches(self.stack() * self.d)
    }

    /// The edgewise section modulus S, in in³.
    #[inline]
    pub fn section_modulus(&self) -> f64 {
        self.stack() * self.d * self.d / 6.0
    }

    /// The edgewise moment of inertia I, in in⁴.
    #[inline]
    pub fn moment_of_inertia(&self) -> f64 {
        self.stack() * self.d * self.d * self.d / 12.0
    }

    /// The flatwise section modulus, in in³. For unglued plies it is the sum of the single plies'.
    #[inline]
    pub fn section_modulus_weak(&self) -> f64 {
        self.stack() * self.d * self.flat_depth() / 6.0
    }

    /// The flatwise moment of inertia, in in⁴. For unglued plies it is the sum of the single plies'.
    #[inline]
    pub fn moment_of_inertia_weak(&self) -> f64 {
        self.stack() * self.d * self.flat_depth() * self.flat_depth() / 12.0
    }

    /// The names that JSON and CSV give the [`properties`](Self::properties).
    pub(crate) const NAMES: [&str; 5] = [
        "area_in2",
        "section_modulus_in3",
        "moment_of_inertia_in4",
        "section_modulus_weak_in3",
        "moment_of_inertia_weak_in4",
    ];

    pub(crate) fn properties(&self) -> [f64; 5] {
        let area = self.area().to_square_inches();
        [
            area,
            self.section_modulus(),
            self.moment_of_inertia(),
            self.section_modulus_weak(),
            self.moment_of_inertia_weak(),
        ]
    }
}

impl Serialize for Section {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(Self::NAMES.into_iter().zip(self.properties().map(Number)))
    }
}
