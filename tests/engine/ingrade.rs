//! The in-grade procedure on cells of identical specimens, so that each step can be followed by hand.

use latewood::grading::Label;
use latewood::grading::ingrade::{Loading, Meter, Property, Run, Specimen, Statistics, Study};
use latewood::{Grade, Length, Materials, Member, Size, Stress, Temperature};

use crate::support::{close, says};

const SS: Grade = Grade::SELECT_STRUCTURAL;

/// At standard conditions, on a span of 144 in.
fn cell(grade: Grade, width: u32, mor: f64, count: usize) -> Vec<Specimen> {
    let specimen =
        Specimen::new("A").grade(grade).size(Size::new(2, width).unwrap()).span(Length::inches(144.0));
    let specimen = specimen.moisture_content(15.0).temperature(Temperature::fahrenheit(73.0));
    vec![specimen.with(Property::Mor, Stress::psi(mor)).with(Property::Moe, Stress::psi(1.4e6)); count]
}

fn run(cells: &[Vec<Specimen>]) -> Run {
    Study::new().run(&cells.concat()).unwrap()
}

/// The first cell's mean MOR and MOE, and the characteristic MOR, with `change` made to each specimen.
fn changed(study: Study, change: fn(Specimen) -> Specimen) -> [f64; 3] {
    let run =
        study.run(&cell(Grade::NO_2, 8, 4415.0, 30).into_iter().map(change).collect::<Vec<_>>()).unwrap();
    let mean = |sample: &Option<Statistics>| sample.as_ref().unwrap().mean;
    [mean(&run.cells[0].mor), mean(&run.cells[0].moe), mean(&run.tested[0].1.mor)]
}

#[test]
fn each_step_to_standard_conditions() {
    // D.1: (1 + 17.28 × (7.25/144)²)/(1 + 17.28/289).
    let moe = 1.4e6 * 0.984_912;
    type Change = fn(Specimen) -> Specimen;
    let steps: [(Study, Change, [f64; 3]); 9] = [
        (Study::new(), |each| each, [4415.0, moe, 4415.0]),
        // With K at 1.2; and D.9, (123.25/144)^0.14.
        (
            Study::new().loading(Loading::CenterPoint),
            |each| each.span(Length::inches(123.25)),
            [4415.0, 1_408_776.0, 4319.87],
        ),
        // D.2: 50 passes, and 50.1 is 51.
        (Study::new(), |each| each.strength_ratio(50.0), [4415.0, moe, 4415.0]),
        (Study::new(), |each| each.strength_ratio(50.1), [3895.59, moe * 45.0 / 51.0, 3895.59]),
        (Study::new(), |each| each.failure_code(51).failure_extent(8), [3748.58, moe * 45.0 / 53.0, 3748.58]),
        // D.3 and D.5: at 0 °F and 3/11 of the way to green, 15.516 and 11.135 percent.
        (
            Study::new().thermometer_correction(-5.0),
            |each| each.temperature(Temperature::fahrenheit(5.0)),
            [3822.0, moe / 1.111_352, 3822.0],
        ),
        // D.6: 4,415 + 2,000/20 × 5, and 1.5015/1.383.
        (Study::new(), |each| each.moisture_content(20.0), [4915.0, moe * 1.085_683, 4915.0]),
        // D.8: 7.25 in shrinks by 97.194/98.269, which counts to the power 0.29.
        (
            Study::new(),
            |each| each.moisture_content(20.0).width(Length::inches(7.25)),
            [4915.0, moe * 1.085_683, 4899.35],
        ),
        // D.4: at 0 °C, ((13.053 + 0.567)/0.881 − 1)/0.964 is 15. Then D.5 at 32 °F: 3.880 and 3.125 percent.
        (
            Study::new().meter(Meter::new(0.964, 1.0).unwrap()),
            |each| each.moisture_content(13.053_26).temperature(Temperature::celsius(0.0)),
            [4250.06, moe / 1.031_254, 4250.06],
        ),
    ];
    for (study, change, expected) in steps {
        changed(study, change)
            .into_iter()
            .zip(expected)
            .for_each(|(found, expected)| close(found, expected, 2e-5));
    }
}

#[test]
fn meters() {
    let spruces = "Sitka spruce + Western white spruce + Eastern white spruce + Black spruce + Red spruce";
    // The report averages these to a = 0.7852 and b = 0.0386. At 20 °C the bracket is 15.0674/0.98510.
    let (meter, warm) = (Meter::for_species(spruces).unwrap(), Temperature::celsius(20.0));
    close(meter.moisture_content(15.0, warm), (15.2953 - 0.0386) / 0.7852, 1e-5);
    close(meter.four_pin(true).moisture_content(20.0, warm), meter.moisture_content(18.452, warm), 1e-12);
    assert!(Meter::for_species("Southern Pine").is_err());
}

#[test]
fn tolerance_ranks() {
    let of = |n: usize| Statistics::of((1..=n).map(|value| Some(value as f64)), 5.0).unwrap();
    // ASTM D2915, Table 2.
    for (rank, first_75, first_95) in [(1, 28, 59), (2, 53, 93), (3, 78, 124), (4, 102, 153)] {
        let below = Some(rank - 1).filter(|&rank| rank > 0);
        assert_eq!([of(first_75 - 1).tolerance_rank_75, of(first_75).tolerance_rank_75], [below, Some(rank)]);
        assert_eq!([of(first_95 - 1).tolerance_rank_95, of(first_95).tolerance_rank_95], [below, Some(rank)]);
    }
    assert_eq!((of(381).rank, of(18).estimate, of(19).estimate), (19.1, None, Some(1.0)));
    // The normal approximation: 10,000 − 0.6745 × 97.47 + 1/2.
    assert_eq!(of(200_000).tolerance_rank_75, Some(9934));
}

#[test]
fn two_grades_in_one_size_give_every_grade_in_that_size() {
    let run = run(&[cell(SS, 8, 2877.0, 28), cell(Grade::NO_2, 8, 1682.0, 28)]);
    // The report's Figure 18. The three light framing grades are not made this wide.
    assert_eq!(
        run.grades.iter().map(|(_, values)| values.fb.unwrap()).collect::<Vec<_>>(),
        [1100, 750, 650, 375, 525]
    );
    let table = run.to_toml(&Label::new("Lab", 0.4), Stress::psi(135.0), Stress::psi(400.0)).unwrap();
    let materials = Materials::new().with_toml("lab", &table).unwrap();
    let lookup = |width| {
        Member::new(materials.species("Lab").unwrap(), Grade::NO_1, Size::new(2, width).unwrap())
            .materials(&materials)
            .lookup()
    };
    assert!(says(&lookup(8).unwrap().notes().warnings, "2x8 alone") && lookup(10).is_err());
}

#[test]
fn what_each_matrix_supports() {
    let no_2 = |widths: &[u32], count| {
        widths.iter().flat_map(|&width| cell(Grade::NO_2, width, 3000.0, count)).collect::<Vec<_>>()
    };
    let ss = [4, 8, 10].map(|width| cell(SS, width, 5000.0, 28)).concat();
    for (cells, grades) in [
        (vec![ss.clone(), no_2(&[4, 8, 10], 28)], 8),
        (vec![ss.clone(), no_2(&[4, 8, 10], 27)], 1),
        (vec![no_2(&[4, 8, 12], 28)], 1),
        (vec![no_2(&[4, 6, 12], 28)], 0),
        (vec![no_2(&[8], 400)], 0),
    ] {
        let run = run(&cells);
        assert_eq!((run.grades.len(), run.only_sizes), (grades, None));
    }
    // A tested No.1 of 2,000 psi is under the model's, and gives 2,000 × 0.8196/2.1.
    assert_eq!(run(&[ss, no_2(&[4, 8, 10], 28), cell(Grade::NO_1, 8, 2000.0, 28)]).grades[1].1.fb, Some(775));
}

#[test]
fn a_weak_cell_lowers_its_grade_and_missing_values_stay_missing() {
    // The 28 weak ones are under 5 percent of the grade, so only the data check sees them: 2,000/(7.25/3.5)^0.29.
    let untested = Specimen::new("B").grade(SS).size(Size::new(2, 8).unwrap());
    let run = run(&[cell(SS, 8, 5000.0, 900), cell(SS, 4, 2000.0, 28), vec![untested]]);
    let check = run.tested[0].1.data_check.as_ref().unwrap();
    assert_eq!((check.initial, check.after_12_6), (5000.0, 1619.0));
    assert_eq!((run.cells[1].specimens, run.cells[1].mor.as_ref().unwrap().n), (901, 900));
    assert!(says(&run.notes.warnings, "In 1 specimen (B), MOR is missing"));
}
