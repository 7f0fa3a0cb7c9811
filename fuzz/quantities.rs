//! Numbers, quantities, loads and factors.
#![no_main]

use latewood::grading::DurationFactor;
use latewood::{DeflectionLimit, FireRetardant, Ke, Length, Load, Moment, Override, Request, Temperature};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(length) = text.parse::<Length>() {
        assert!(length.to_inches().is_finite());
    }
    let _ = (text.parse::<Moment>(), text.parse::<Temperature>(), text.parse::<Load>(), text.parse::<Ke>());
    let _ = (
        text.parse::<Override>(),
        text.parse::<FireRetardant>(),
        text.parse::<DeflectionLimit>(),
        DurationFactor::parse(text),
    );
    for key in ["dead", "dead_psf", "override", "plies", "span", "roof_slope", "fire_rating"] {
        let _ = Request::new().set(key, text);
    }
});
