//! The whole in-grade procedure, from the text of a spreadsheet to design values.

#[path = "../examples/specimens.rs"]
mod specimens;

use criterion::{Criterion, SamplingMode, criterion_group, criterion_main};
use latewood::grading::ingrade::Study;
use latewood::input::{Options, TestData};

fn ingrade(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("ingrade");
    group.sample_size(10).sampling_mode(SamplingMode::Flat);
    for count in [70_002, 700_002] {
        let text = specimens::synthetic(count / 6);
        group.bench_function(count.to_string(), |bencher| {
            bencher.iter(|| {
                let specimens = TestData::new("specimens", &Options::new()).bending(text.as_bytes()).unwrap();
                assert_eq!(Study::new().run(&specimens).unwrap().grades.len(), 8);
            })
        });
    }
    group.finish();
}

criterion_group!(benches, ingrade);
criterion_main!(benches);
