//! The adjustment factors, each a pure function of physical conditions.
//!
//! [`Member::adjust`](crate::Member::adjust) calls them all and applies each to the values that it
//! belongs to. Call one here to get a single factor with its section and its reason.
//!
//! ```
//! use latewood::{Length, factors};
//!
//! let cb = factors::bearing_area(Length::inches(1.5), Length::inches(12.0))?;
//! assert_eq!(cb.value().to_string(), "1.25");
//! assert_eq!(cb.clause(), "3.10.4");
//! # Ok::<(), latewood::Error>(())
//! ```

pub(crate) mod beam_stability;
pub(crate) mod bearing_area;
pub(crate) mod buckling_stiffness;
pub(crate) mod column_stability;
pub(crate) mod factor;
pub(crate) mod fire_retardant;
pub(crate) mod flat_use;
pub(crate) mod incising;
pub(crate) mod load_duration;
pub(crate) mod lrfd;
pub(crate) mod repetitive_member;
pub(crate) mod shear_reduction;
pub(crate) mod size;
pub(crate) mod stability;
pub(crate) mod temperature;
pub(crate) mod volume;
pub(crate) mod wet_service;

pub use beam_stability::{beam_stability, depth_to_breadth, effective_length};
pub use bearing_area::bearing_area;
pub use buckling_stiffness::buckling_stiffness;
pub use column_stability::{ColumnMaterial, column_stability};
pub use factor::{Factor, Symbol};
pub use flat_use::flat_use;
pub use incising::incising;
pub use load_duration::load_duration;
pub use lrfd::{format_conversion, resistance, time_effect};
pub use repetitive_member::repetitive_member;
pub use shear_reduction::shear_reduction;
pub use size::size;
pub use temperature::temperature;
pub use volume::volume;
pub use wet_service::wet_service;
