//! Reference design values and adjustment factors for sawn lumber under the US wood design standard,
//! the NDS. It is an aid to an engineer's judgment, and is not endorsed by the American Wood Council.
//!
//! ```
//! use latewood::{Conditions, Grade, LoadDuration, Member, Size, Species};
//!
//! let joist = Member::new(Species::SOUTHERN_PINE, Grade::NO_2, Size::new(2, 10)?);
//! let conditions = Conditions::new().duration(LoadDuration::SNOW).repetitive(true);
//! let adjusted = joist.adjust(&conditions)?;
//! assert_eq!(adjusted.fb(), 1058.into()); // 800 × 1.15 × 1.15, exactly
//! # Ok::<(), latewood::Error>(())
//! ```
//!
//! | To | Use |
//! | --- | --- |
//! | Look up reference values | [`Member::lookup`] |
//! | Apply every factor | [`Member::adjust`], with [`Conditions`] |
//! | See where a number came from | [`Adjusted::factors`], [`Adjusted::working`], [`Adjusted::notes`] |
//! | Check a member | [`Member::check`], with [`Forces`] or [`Loads`] |
//! | Find the lightest size, or the longest span | [`Member::select_size`], [`Member::longest_span`] |
//! | Get one factor alone | [`factors`] |
//! | See what the tables hold | [`listing`] |
//! | Use your own design values | [`OwnValues`], or a whole table in [`Materials`] |
//! | Take inputs as text, by key | [`Request`] |
//! | Take rows under a spreadsheet's headings | [`input::Batch`] |
//! | Derive values from defects or test specimens | `grading`, with the feature of that name |
//! | Run a schedule from a file | `input::Schedule`, with the `files` feature |
//!
//! Input outside the standard is an [`Error`] with a stable code. Nothing is clamped, and nothing panics.

#![warn(missing_docs)]
// Some of the engine serves only the reports and the readers.
#![cfg_attr(not(feature = "cli"), allow(dead_code))]

mod base;
mod member;
mod reference;

pub mod factors;

mod adjust;
mod checks;
mod conditions;
mod design;
mod family;
#[cfg(feature = "grading")]
pub mod grading;
mod json;
mod loads;
mod request;
mod statics;

pub mod input;
#[cfg(feature = "report")]
pub mod report;

pub use adjust::adjusted::Adjusted;
pub use base::error::{Error, ErrorCode, Result};
pub use base::notes::Notes;
pub use base::trace::Step;
pub use base::units::{
    Area, AreaLoad, Dimension, EffectiveLength, Force, Length, LineLoad, Moment, Stress, Temperature, Units,
};
pub use checks::limit_state::LimitState;
pub use conditions::fire::{FireExposure, FireRating};
pub use conditions::fire_retardant::FireRetardant;
pub use conditions::overrides::Override;
pub use conditions::service::{Conditions, Method};
pub use design::checked::{Check, Checked};
pub use design::demand::Demand;
pub use design::reactions::Reaction;
pub use design::sizing::candidates::Candidates;
pub use design::sizing::select::Sizing;
pub use design::span::Span;
pub use factors::beam_stability::{Bracing, LoadCase};
pub use factors::buckling_stiffness::TrussChord;
pub use factors::column_stability::Ke;
pub use factors::factor::{Factor, Symbol};
pub use factors::load_duration::LoadDuration;
pub use loads::details::NotchFace;
pub use loads::forces::Forces;
pub use loads::inputs::{Asce7, LiveKind, Loads, Support};
pub use loads::limit::DeflectionLimit;
pub use loads::load::{Load, LoadType};
pub use loads::slope::RoofSlope;
pub use member::grade::Grade;
pub use member::section::{Fastening, Section};
pub use member::size::{Size, SizeClass};
pub use member::species::Species;
pub use member::stamp::{Agency, Edition, Surfaced};
pub use reference::listing;
pub use reference::materials::Materials;
pub use reference::member::Member;
pub use reference::own_values::OwnValues;
pub use reference::row::{DesignValue, Rules, Status};
pub use reference::values::Reference;
pub use request::Command;
pub use request::fixes::fix::Fix;
pub use request::key::Key;
pub use request::keys::Request;
pub use request::outcome::{Answer, Outcome};
pub use request::preset::table::Preset;
pub use request::row::Row;
pub use request::value::Kind;
pub use rust_decimal::Decimal;

#[cfg(all(doctest, feature = "cli"))]
#[doc = include_str!("../README.md")]
struct Readme;

#[cfg(doctest)]
#[doc = include_str!("../docs/embedding.md")]
struct Embedding;
