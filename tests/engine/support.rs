//! Short ways to state a member: `adjust("DFL No.2 2x10", "wet=true; duration=snow")`.

use latewood::{
    Adjusted, Answer, Command, Decimal, DesignValue, Error, Materials, Outcome, Reference, Request, Symbol,
};
use proptest::test_runner::{Config, RngSeed};

/// `member` is species, grade and size, parted by `|` where a name has spaces.
pub fn request(member: &str, inputs: &str) -> Result<Request, Error> {
    let mut request = Request::new();
    let parts = member.split(if member.contains('|') { '|' } else { ' ' });
    for (key, text) in ["species", "grade", "size"].into_iter().zip(parts) {
        request.set(key, text)?;
    }
    for input in inputs.split(';').filter(|input| !input.trim().is_empty()) {
        let (key, text) = input.split_once('=').unwrap_or((input, "true"));
        request.set(key.trim(), text)?;
    }
    Ok(request)
}

#[track_caller]
pub fn run(command: Command, member: &str, inputs: &str) -> Outcome {
    request(member, inputs).unwrap().run(command, &Materials::new())
}

#[track_caller]
pub fn lookup(member: &str, inputs: &str) -> Reference {
    match run(Command::Lookup, member, inputs).answer() {
        Ok(Answer::Lookup(reference)) => reference.clone(),
        other => panic!("{member}; {inputs}: {other:?}"),
    }
}

#[track_caller]
pub fn adjust(member: &str, inputs: &str) -> Adjusted {
    match run(Command::Adjust, member, inputs).answer() {
        Ok(Answer::Adjust(adjusted)) => adjusted.clone(),
        other => panic!("{member}; {inputs}: {other:?}"),
    }
}

#[track_caller]
pub fn refused(command: Command, member: &str, inputs: &str) -> Error {
    match request(member, inputs) {
        Err(error) => error,
        Ok(request) => match request.run(command, &Materials::new()).answer() {
            Err(error) => error.clone(),
            Ok(_) => panic!("{member}; {inputs}: was accepted"),
        },
    }
}

pub fn float(value: Decimal) -> f64 {
    value.to_string().parse().unwrap()
}

pub fn psi(reference: &Reference) -> Vec<f64> {
    DesignValue::ALL.iter().map(|&value| float(reference.value(value))).collect()
}

#[track_caller]
pub fn factor(member: &str, inputs: &str, value: DesignValue, symbol: Symbol) -> f64 {
    float(adjust(member, inputs).factor(value, symbol).expect("the factor applies").value())
}

/// A factor on each of the seven values; 0 where it does not apply.
#[track_caller]
pub fn across(member: &str, inputs: &str, symbol: Symbol) -> Vec<f64> {
    let adjusted = adjust(member, inputs);
    let on = |&value| adjusted.factor(value, symbol).map_or(0.0, |factor| float(factor.value()));
    DesignValue::ALL.iter().map(on).collect()
}

/// The result of the first step of a factor's working that has this symbol.
#[track_caller]
pub fn step(adjusted: &Adjusted, factor: Symbol, symbol: &str) -> f64 {
    adjusted.working(factor).iter().find(|step| step.symbol() == symbol).expect("the step is shown").value()
}

#[track_caller]
pub fn close(actual: f64, expected: f64, tolerance: f64) {
    assert!((actual - expected).abs() <= tolerance * expected.abs().max(1e-9), "{actual} is not {expected}");
}

pub fn says(notes: &[std::borrow::Cow<'_, str>], words: &str) -> bool {
    notes.iter().any(|note| note.contains(words))
}

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2018), failure_persistence: None, ..Config::default() }
}
