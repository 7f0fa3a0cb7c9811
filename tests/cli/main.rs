//! The command line, run as a user runs it.
#![cfg(feature = "cli")]

mod commands;
mod manual;
mod support;
