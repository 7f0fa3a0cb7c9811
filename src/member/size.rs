//! Nominal sizes with the dressed sizes that they stand for, and actual sizes.

use std::fmt;

use crate::base::error::{Error, Result, error};
use crate::base::names::choices;

const DIMENSION_WIDTHS: [u32; 10] = [2, 3, 4, 5, 6, 8, 10, 12, 14, 16];

choices! {
    /// The class of a size, which decides the table that its values come from.
    SizeClass {
        /// 2 to 4 in thick.
        Dimension = "Dimension lumber",
        /// 5 in and thicker, and more than 2 in wider than thick.
        BeamsAndStringers = "Beams and Stringers",
        /// 5 in and thicker, and at most 2 in wider than thick.
        PostsAndTimbers = "Posts and Timbers",
        /// The actual size of glulam or composite lumber.
        Actual = "Actual size",
    }
}

/// A standard nominal size of sawn lumber, thickness first, or the [`actual`](Self::actual) size of glulam or
/// composite lumber. Text parses as a nominal size.
///
/// ```
/// let size: latewood::Size = "2 X 10".parse()?;
/// assert_eq!(size, latewood::Size::new(2, 10)?);
/// # Ok::<(), latewood::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Size(Repr);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Repr {
    Nominal {
        thickness: u8,
        width: u8,
    },
    /// In steps, so that sizes compare exactly.
    Actual {
        b: u32,
        d: u32,
    },
}

const STEPS_PER_INCH: u32 = 100_000;

impl Size {
    /// The size that is `thickness` by `width` nominal inches.
    ///
    /// # Errors
    /// If it is neither dimension lumber in a standard width nor a timber from 5x5 to 24x24.
    #[inline]
    pub fn new(thickness: u32, width: u32) -> Result<Self> {
        Self::standard(thickness, width).ok_or_else(|| Self::refuse(thickness, width))
    }

    #[inline]
    pub(super) fn standard(thickness: u32, width: u32) -> Option<Self> {
        let size =
            Self(Repr::Nominal { thickness: thickness.try_into().ok()?, width: width.try_into().ok()? });
        let made = match thickness {
            2..=4 => DIMENSION_WIDTHS.contains(&width),
            _ => thickness >= 5 && width <= 24,
        };
        (made && thickness <= width).then_some(size)
    }

    #[cold]
    fn refuse(thickness: u32, width: u32) -> Error {
        let fix = if Self::standard(width, thickness).is_some() {
            format!("Thickness comes first: write {width}x{thickness}, with flat for a piece laid flat")
        } else if thickness > 24 {
            "A size is nominal, in inches, such as 2x10; millimeters go in breadth and depth".to_owned()
        } else {
            // A larger piece than the one stated is never offered.
            let narrower = Self::standard(thickness, width.saturating_sub(1));
            let nearest = narrower.map_or(String::new(), |size| format!("The nearest is {size}. "));
            format!(
                "{nearest}Lumber 2 to 4 in thick is 2, 3, 4, 5, 6, 8, 10, 12, 14 or 16 in \
                 wide, and timbers run from 5x5 to 24x24"
            )
        };
        error!(InvalidSize, "{thickness}x{width} is not a standard size. {fix}").at("size")
    }

    pub(crate) fn of_inches(b: f64, d: f64) -> Result<Self> {
        if ![b, d].iter().all(|side| (0.5..=120.0).contains(side)) {
            let fix = "Each side is from 0.5 to 120 in; write millimeters as 130x457mm";
            return Err(error!(InvalidSize, "{b} by {d} in is not a possible size. {fix}").at("size"));
        }
        let steps = |side: f64| (side * f64::from(STEPS_PER_INCH)).round() as u32;
        Ok(Self(Repr::Actual { b: steps(b), d: steps(d) }))
    }

    /// Every standard size of sawn lumber, thinnest first.
    pub fn all() -> impl Iterator<Item = Self> {
        (2..=24).flat_map(|thickness| (2..=24).filter_map(move |width| Self::standard(thickness, width)))
    }

    /// Nominal thickness, in inches. For an actual size it is the breadth, rounded up.
    #[inline]
    pub fn thickness(self) -> u32 {
        match self.0 {
            Repr::Nominal { thickness, .. } => thickness.into(),
            Repr::Actual { b, .. } => b.div_ceil(STEPS_PER_INCH),
        }
    }

    /// Nominal width, in inches. For an actual size it is the depth, rounded up.
    #[inline]
    pub fn width(self) -> u32 {
        match self.0 {
            Repr::Nominal { width, .. } => width.into(),
            Repr::Actual { d, .. } => d.div_ceil(STEPS_PER_INCH),
        }
    }

    /// Dimension lumber, one of the two classes of timber, or an actual size.
    #[inline]
    pub fn class(self) -> SizeClass {
        match self.0 {
            Repr::Actual { .. } => SizeClass::Actual,
            Repr::Nominal { thickness: ..5, .. } => SizeClass::Dimension,
            Repr::Nominal { thickness, width } if width - thickness <= 2 => SizeClass::PostsAndTimbers,
            Repr::Nominal { .. } => SizeClass::BeamsAndStringers,
        }
    }

    #[inline]
    pub(crate) fn is_timber(self) -> bool {
        matches!(self.0, Repr::Nominal { thickness: 5.., .. })
    }

    pub(crate) fn is_actual(self) -> bool {
        matches!(self.0, Repr::Actual { .. })
    }

    /// Dressed breadth and depth in inches (Supplement Table 1A), or those of an actual size.
    #[inline]
    pub(crate) fn dressed(self) -> (f64, f64) {
        match self.0 {
            Repr::Nominal { thickness, width } => {
                let off_width = if width >= 8 && !self.is_timber() { 0.75 } else { 0.5 };
                (f64::from(thickness) - 0.5, f64::from(width) - off_width)
            }
            Repr::Actual { b, d } => {
                let inches = |steps| f64::from(steps) / f64::from(STEPS_PER_INCH);
                (inches(b), inches(d))
            }
        }
    }

    /// The least standard breadth and depth in inches. A timber is dressed green, and Supplement Table 1A
    /// gives it a smaller size dry.
    pub(crate) fn dressed_dry(self) -> (f64, f64) {
        let dry = |nominal: u32| {
            f64::from(nominal)
                - match nominal {
                    ..=6 => 0.5,
                    7..=15 => 0.75,
                    16.. => 1.0,
                }
        };
        if self.is_timber() { (dry(self.thickness()), dry(self.width())) } else { self.dressed() }
    }
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.0, self.dressed()) {
            (Repr::Nominal { thickness, width }, _) => write!(f, "{thickness}x{width}"),
            (Repr::Actual { .. }, (b, d)) => write!(f, "{b}x{d}"),
        }
    }
}

impl serde::Serialize for Size {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
