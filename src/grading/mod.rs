//! Design values for lumber that has no stamp: from its defects (ASTM D245), from a grading machine, or
//! from broken specimens ([`ingrade`], ASTM D1990).
//!
//! ```
//! use latewood::grading::{ClearWood, Piece};
//! use latewood::{DesignValue, Length, Size, Stress};
//!
//! let timber = Piece::new(Size::new(8, 16)?).centerline_knot(Length::inches(4.25)).slope(14.0);
//! let ratios = timber.strength_ratios()?;
//! assert_eq!(ratios.bending, 70.0);
//! let values = ClearWood::new().bending(Stress::psi(7000.0)).allowables(&ratios)?;
//! assert_eq!(values.get(DesignValue::Fb), Some(1850)); // 7,000 × 0.70 × (2/15.5)^(1/9)/2.1
//! # Ok::<(), latewood::Error>(())
//! ```
//!
//! Results hold psi, inches and percent, and serialize as the command line's JSON.

mod clear;
mod formulas;
pub mod ingrade;
mod knots;
mod piece;
mod rounding;
mod table;

pub use clear::{Allowable, Allowables, ClearWood, Seasoning, Wood};
pub use formulas::{DurationFactor, Grading, MachineValues, Shrinkage, ShrinkageGroup};
pub use piece::{Defect, Density, LargestDefects, Piece, StrengthRatios};
pub use table::Label;
