//! Glulam and structural composite lumber.

mod callouts;
mod checks;
mod composite;
mod factors;
mod glulam;
#[cfg(feature = "materials")]
mod materials;
pub mod properties;
mod sizing;

use latewood::{Command, ErrorCode};
use serde_json::Value;

use crate::published::reproduce;
use crate::support::{refused, run};

/// Fbx+ 2,400, Fbx− 1,850, Fby 1,450, Ft 1,100, Fvx 265, Fvy 230, Fc⊥x 650, Fc⊥y 560, Fc 1,650; Ex 1,800,000,
/// Ey 1,600,000, Ex,min 950,000 and Ey,min 850,000.
fn v4(size: &str) -> String {
    format!("Glulam|24F-V4 DF/DF|{size}")
}

/// Fb 2,600, flatwise 2,690, Ft 1,555, Fv 285, Fc⊥ 750, Fc 2,510, E 2,000,000 and Emin 1,016,535; CV = (12/d)^0.136.
fn microllam(size: &str) -> String {
    format!("LVL|Microllam 2.0E|{size}")
}

#[track_caller]
fn json(command: Command, member: &str, inputs: &str) -> Value {
    let json = serde_json::to_value(run(command, member, inputs)).unwrap();
    assert!(json.get("error").is_none(), "{member}; {inputs}: {json}");
    json
}

#[track_caller]
fn refuses(command: Command, member: &str, inputs: &str, code: ErrorCode, key: &str) {
    let error = refused(command, member, inputs);
    assert_eq!((error.code(), error.key()), (code, Some(key)), "{member}; {inputs}: {error}");
}

#[test]
fn published_adjusted_values() {
    assert_eq!(reproduce(Command::Adjust, include_str!("adjusted.toml")), 20);
}

#[test]
fn published_checks() {
    assert_eq!(reproduce(Command::Check, include_str!("checked.toml")), 9);
}
