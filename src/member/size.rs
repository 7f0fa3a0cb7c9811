//! Nominal sizes, and the dressed sizes that they stand for.

use std::fmt;

use crate::base::error::{Error, Result, error};
use crate::base::names::choices;

const DIMENSION_WIDTHS: [u8; 10] = [2, 3, 4, 5, 6, 8, 10, 12, 14, 16];

choices! {
    /// The class of a size, which decides the table that its values come from.
    SizeClass {
        /// 2 to 4 in thick.
        Dimension = "Dimension lumber",
        /// 5 in and thicker, and more than 2 in wider than thick.
        BeamsAndStringers = "Beams and Stringers",
        /// 5 in and thicker, and at most 2 in wider than thick.
        PostsAndTimbers = "Posts and Timbers",
    }
}

/// A standard nominal size, thickness first. The actual size is a [`Section`](crate::Section).
///
/// ```
/// let size: latewood::Size = "2 X 10".parse()?;
/// assert_eq!(size, latewood::Size::new(2, 10)?);
/// # Ok::<(), latewood::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Size {
    thickness: u8,
    width: u8,
}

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
    fn standard(thickness: u32, width: u32) -> Option<Self> {
        let size = Self { thickness: thickness.try_into().ok()?, width: width.try_into().ok()? };
        let made = match thickness {
            2..=4 => DIMENSION_WIDTHS.contains(&size.width),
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

    /// Every standard size, thinnest first.
    pub fn all() -> impl Iterator<Item = Self> {
        (2..=24).flat_map(|thickness| (2..=24).filter_map(move |width| Self::standard(thickness, width)))
    }

    /// Nominal thickness, in inches.
    #[inline]
    pub fn thickness(self) -> u32 {
        self.thickness.into()
    }

    /// Nominal width, in inches.
    #[inline]
    pub fn width(self) -> u32 {
        self.width.into()
    }

    /// Dimension lumber, or one of the two classes of timber.
    #[inline]
    pub fn class(self) -> SizeClass {
        match self.width - self.thickness {
            _ if !self.is_timber() => SizeClass::Dimension,
            0..=2 => SizeClass::PostsAndTimbers,
            _ => SizeClass::BeamsAndStringers,
        }
    }

    #[inline]
    pub(crate) fn is_timber(self) -> bool {
        self.thickness >= 5
    }

    /// Dressed breadth and depth in inches (Supplement Table 1A).
    #[inline]
    pub(crate) fn dressed(self) -> (f64, f64) {
        let off_width = if self.width >= 8 && !self.is_timber() { 0.75 } else { 0.5 };
        (f64::from(self.thickness) - 0.5, f64::from(self.width) - off_width)
    }

    /// The least standard breadth and depth in inches. A timber is dressed green, and Supplement Table 1A
    /// gives it a smaller size dry.
    pub(crate) fn dressed_dry(self) -> (f64, f64) {
        let dry = |nominal: u8| {
            f64::from(nominal)
                - match nominal {
                    ..=6 => 0.5,
                    7..=15 => 0.75,
                    16.. => 1.0,
                }
        };
        if self.is_timber() { (dry(self.thickness), dry(self.width)) } else { self.dressed() }
    }
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}", self.thickness, self.width)
    }
}

impl serde::Serialize for Size {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
