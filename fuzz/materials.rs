//! The user's own tables, and every lookup that they allow.
#![no_main]

use latewood::{Conditions, Grade, Materials, Member, Size, Species};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Ok(materials) = Materials::new().with_file("file", data) else { return };
    let species = materials.species("Old Fir").unwrap_or(Species::SPRUCE_PINE_FIR);
    for size in Size::all().filter(|size| size.width() == 10) {
        let member = Member::new(species.clone(), materials.grade("1200f").unwrap_or(Grade::NO_2), size)
            .materials(&materials);
        let _ = member.adjust(&Conditions::new().wet(true).flat(true)).map(|adjusted| adjusted.notes());
    }
});
