//! Callouts, under each key that takes one.
#![no_main]

use latewood::{Answer, Command, Materials, Request};

fn member(key: &str, text: &str) -> Option<String> {
    let mut request = Request::new();
    request.set(key, text).ok()?;
    let outcome = request.run(Command::Lookup, &Materials::new());
    let _ = outcome.notes();
    match outcome.answer() {
        Ok(Answer::Lookup(reference)) => Some(reference.member().to_string()),
        _ => None,
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let read = member("species", text);
    assert_eq!(member("grade", text), read);
    assert_eq!(member("size", text), read);
    // What a result calls a member is itself a callout for it.
    if let Some(name) = read.filter(|name| name.len() < 100) {
        assert_eq!(member("species", &name).as_ref(), Some(&name));
    }
});
