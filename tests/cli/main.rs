//! The command line, run as a user runs it.
#![cfg(feature = "cli")]

mod added_keys;
mod bindings;
mod commands;
mod design;
mod files;
mod formats;
mod grade;
mod help;
mod ingrade;
mod layouts;
mod manual;
mod materials;
mod products;
mod promises;
mod schedules;
mod sheet;
mod specimens;
mod support;
mod workbooks;
