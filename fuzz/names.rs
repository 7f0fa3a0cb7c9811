//! Species, grades, sizes and keys.
#![no_main]

use latewood::{Grade, Request, Size, Species};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(species) = text.parse::<Species>() {
        assert_eq!(species.name().parse(), Ok(species.clone()));
    }
    if let Ok(size) = text.parse::<Size>() {
        assert_eq!(size.to_string().parse(), Ok(size));
    }
    let _ = (
        text.parse::<Grade>(),
        Request::new().set(text, "1").is_ok(),
        Request::new().set("candidates", text).is_ok(),
    );
});
