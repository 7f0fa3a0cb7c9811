//! Checks, sizes and spans. The beam in most workings is a Douglas Fir-Larch No.2 4x10: b 3.5, d 9.25,
//! A 32.375, S 49.911, I 230.84; Fb 900 × CF 1.2 = 1,080, Ft 575 × 1.1, Fv 180, Fc⊥ 625, Fc 1,350,
//! E 1,600,000 and Emin 580,000.

mod bracing;
mod candidates;
mod combinations;
mod continuous;
mod details;
mod fire;
mod forces;
mod governing;
mod invariants;
mod load_case;
mod load_notes;
mod misreadings;
mod notation;
pub mod notes;
mod products;
mod refusals;
mod results;
mod sizing;
mod sloped;
mod solver;
mod statics;
mod steps;
mod studs;
mod supports;

use latewood::{Answer, Checked, Command, LimitState};

use crate::support::{refused, run};

pub const BEAM: &str = "DFL No.2 4x10";
pub const S: f64 = 3.5 * 9.25 * 9.25 / 6.0;
pub const EI: f64 = 1.6e6 * S * 9.25 / 2.0;

#[track_caller]
pub fn check(member: &str, inputs: &str) -> Checked {
    match run(Command::Check, member, inputs).answer() {
        Ok(Answer::Check(checked)) => checked.clone(),
        other => panic!("{member}; {inputs}: {other:?}"),
    }
}

/// The usual beam, weightless and held on both edges.
#[track_caller]
pub fn held(inputs: &str) -> Checked {
    check(BEAM, &format!("unbraced_length=0; unbraced_length_bottom=0; self_weight=false; {inputs}"))
}

#[track_caller]
pub fn demand(checked: &Checked, state: LimitState) -> f64 {
    checked.get(state).expect("it is checked").demand()
}

#[track_caller]
pub fn capacity(checked: &Checked, state: LimitState) -> f64 {
    checked.get(state).expect("it is checked").capacity()
}

#[track_caller]
pub fn ratio(checked: &Checked, state: LimitState) -> f64 {
    checked.get(state).expect("it is checked").ratio().expect("it has a ratio")
}

/// The code and the key of the error that a check is refused with.
#[track_caller]
pub fn refusal(member: &str, inputs: &str) -> String {
    let error = refused(Command::Check, member, inputs);
    format!("{} {}", error.code(), error.key().unwrap_or_default())
}

#[track_caller]
pub fn greatest_reactions(checked: &Checked) -> Vec<f64> {
    checked.reactions().iter().map(|reaction| reaction.greatest().to_pounds()).collect()
}
