//! Design values from full-size specimens: ASTM D1990, as Evans, Kretschmann, Herian and Green work it in
//! *Procedures for Developing Allowable Properties for a Single Species Under ASTM D1990* (Forest Products
//! Laboratory). Steps D.1 to D.14 are that report's. [`Study`] runs them all.
//!
//! ```
//! use latewood::grading::ingrade::DesignValues;
//! use latewood::{Grade, Stress};
//!
//! let values = DesignValues::from_mor(Some(Stress::psi(2877.0)), Some(Stress::psi(1682.0)))?;
//! assert_eq!(values.get(&Grade::NO_2).unwrap().fb, Some(650)); // the report's Figure 18
//! # Ok::<(), latewood::Error>(())
//! ```

mod data_check;
mod failure;
mod findings;
mod grade_model;
mod loading;
mod matrix;
mod meter;
mod moisture;
mod run;
mod specimen;
mod statistics;
mod study;
mod temperature;

pub use data_check::{Cell, CellCheck, DataCheck, GradeCheck};
pub use failure::strength_ratios;
pub use findings::{CellSummary, GradeSummary, Histogram, Run};
pub use grade_model::{DesignValues, GradeValues};
pub use loading::Loading;
pub use meter::Meter;
pub use moisture::{MoistureAdjustment, MoistureModel};
pub use specimen::{Outliers, Property, Specimen, SpecimenResult, SpecimenResults};
pub use statistics::Statistics;
pub use study::Study;
pub use temperature::{TemperatureAdjustment, TemperatureModel};
