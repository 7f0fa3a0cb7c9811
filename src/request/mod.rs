//! Inputs by key: the one vocabulary of flags, columns, TOML, JSON and the bindings.

mod build;
mod callout;
mod command;
mod declare;
mod defaults;
mod demand;
mod design;
pub(crate) mod entries;
pub(crate) mod field;
pub(crate) mod fixes;
pub(crate) mod key;
pub(crate) mod keys;
pub(crate) mod outcome;
pub(crate) mod preset;
pub(crate) mod row;
mod run;
mod set;
mod size_value;
mod unused;
pub(crate) mod value;

pub use command::Command;
