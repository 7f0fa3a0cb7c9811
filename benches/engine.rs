//! The engine over varied members. `docs/speed.md` has the method.

use std::hint::black_box;

use criterion::{Criterion, criterion_group, criterion_main};
use latewood::{
    Command, Conditions, Force, Forces, Grade, Length, LineLoad, LoadDuration, Loads, Materials, Member,
    Moment, Request, Size, Species,
};

/// 360 members, each with its own conditions, so that no branch is always taken.
fn varied() -> Vec<(Species, Grade, Size, Conditions)> {
    let mut all = Vec::new();
    for species in
        [Species::SOUTHERN_PINE, Species::DOUGLAS_FIR_LARCH, Species::HEM_FIR, Species::SPRUCE_PINE_FIR]
    {
        for grade in [Grade::SELECT_STRUCTURAL, Grade::NO_1, Grade::NO_2] {
            for (thickness, width) in
                [(2, 4), (2, 6), (2, 8), (2, 10), (2, 12), (4, 4), (4, 8), (4, 12), (6, 6), (6, 12)]
            {
                for duration in [LoadDuration::LIVE, LoadDuration::SNOW, LoadDuration::WIND] {
                    let n = all.len();
                    let conditions = Conditions::new()
                        .duration(duration)
                        .wet(n % 5 == 0)
                        .repetitive(n % 2 == 0)
                        .unbraced_length(Length::inches(24.0 + (n % 61) as f64))
                        .column_length(Length::inches(24.0 + (n % 47) as f64));
                    all.push((
                        species.clone(),
                        grade.clone(),
                        Size::new(thickness, width).unwrap(),
                        conditions,
                    ));
                }
            }
        }
    }
    all
}

fn engine(criterion: &mut Criterion) {
    let all = varied();
    let mut members = all.iter().cycle();
    let mut next = || {
        let (species, grade, size, conditions) = black_box(members.next().unwrap());
        (Member::new(species.clone(), grade.clone(), *size), conditions)
    };
    criterion.bench_function("adjust", |bencher| {
        bencher.iter(|| {
            let (member, conditions) = next();
            assert!(black_box(&member.adjust(conditions)).is_ok());
        })
    });
    let forces = Forces::new()
        .moment(Moment::pound_feet(300.0))
        .shear(Force::pounds(250.0))
        .compression(Force::pounds(900.0));
    criterion.bench_function("check from forces", |bencher| {
        bencher.iter(|| {
            let (member, conditions) = next();
            assert!(black_box(&member.check(conditions, black_box(&forces))).is_ok());
        })
    });
    let beams: Vec<_> = (0..97)
        .map(|n| {
            let (span, load) = (Length::inches(96.0 + f64::from(n)), LineLoad::plf(40.0 + f64::from(n)));
            let braced =
                Conditions::new().unbraced_length(Length::inches(24.0)).bearing_length(Length::inches(3.5));
            (
                braced,
                Loads::new().span(span).dead(LineLoad::plf(20.0)).live(load).snow(load).wind_uplift(load),
            )
        })
        .collect();
    let mut beams = beams.iter().cycle();
    criterion.bench_function("beam under all combinations", |bencher| {
        bencher.iter(|| {
            let (conditions, loads) = black_box(beams.next().unwrap());
            assert!(black_box(&next().0.check(conditions, loads)).is_ok());
        })
    });
}

/// Live load is patterned. `benches/compare.py` gives PyCBA the beam of three.
fn continuous(criterion: &mut Criterion) {
    let girder = Member::new(Species::DOUGLAS_FIR_LARCH, Grade::NO_2, Size::new(4, 12).unwrap());
    let conditions = Conditions::new().unbraced_length(Length::ZERO).bearing_length(Length::inches(3.5));
    for count in [3, 5, 10, 20] {
        let spans = [8.0, 10.0].into_iter().cycle().take(count).map(Length::feet);
        let loads = Loads::new().spans(spans).dead(LineLoad::plf(72.0)).live(LineLoad::plf(240.0));
        criterion.bench_function(&format!("{count} spans"), |bencher| {
            bencher.iter(|| assert!(black_box(&girder.check(&conditions, black_box(&loads))).is_ok()))
        });
    }
}

/// What the calculator runs at each keystroke, from text.
fn searches(criterion: &mut Criterion) {
    let request = |inputs: &[(&str, &str)]| {
        let mut request = Request::new();
        for (key, text) in [("span", "16ft"), ("dead", "180plf"), ("live", "480plf")].iter().chain(inputs) {
            request.set(key, text).unwrap();
        }
        request
    };
    let every_family = "DF No.1, 24F-V4 DF, Microllam 2.0E, Parallam 2.0E, TimberStrand 1.55E";
    let sizing = request(&[("candidates", every_family), ("unbraced_length", "0")]);
    criterion.bench_function("size", |bencher| {
        bencher.iter(|| {
            assert!(black_box(sizing.clone().run(Command::Size, &Materials::new())).answer().is_ok())
        })
    });
    let failing = request(&[("species", "6x12 DF#1")]);
    criterion.bench_function("fixes", |bencher| {
        bencher.iter(|| black_box(failing.clone().run(Command::Check, &Materials::new()).fixes()))
    });
}

criterion_group!(benches, engine, continuous, searches);
criterion_main!(benches);
