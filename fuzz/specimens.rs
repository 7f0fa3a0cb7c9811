//! Fixed columns and sheets of specimens, through each program.
#![no_main]

use latewood::grading::ingrade::{
    DataCheck, MoistureAdjustment, Property, Statistics, Study, TemperatureAdjustment, strength_ratios,
};
use latewood::input::{Options, TestData};
use latewood::report::{Format, Report};
use latewood::{Stress, Units};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let (mut file, property) = (TestData::new("file", &Options::new()), Property::ALL[data.len() % 4]);
    let _ = file.failure_codes(data).map(|specimens| strength_ratios(&specimens));
    let _ = file
        .temperatures(data, Some(property))
        .and_then(|(_, specimens)| TemperatureAdjustment::new(property).apply(&specimens));
    let _ = file
        .moisture_contents(data, Some(property), None)
        .and_then(|(_, specimens)| MoistureAdjustment::new(property).apply(&specimens));
    let _ = file.values(data, None).and_then(|values| Statistics::of(values, 5.0));
    let _ = file.cells(data).and_then(|cells| DataCheck::new(Some(Stress::psi(3000.0)), None, &cells));
    // Repeated, so that a short file still fills its cells.
    let repeated = |specimens: Vec<_>| std::iter::repeat_n(specimens, 14).flatten().collect::<Vec<_>>();
    if let Ok(run) = file.bending(data).and_then(|specimens| Study::new().run(&repeated(specimens))) {
        Report::new(Format::Html).write_graded(&run, Units::Us, &mut std::io::sink()).unwrap();
    }
});
