//! The pages for `ingrade`.

use crate::base::units::{Dimension, Units};
use crate::grading::ingrade::{
    DataCheck, DesignValues, GradeCheck, GradeValues, Histogram, Run, SpecimenResults, Statistics,
};
use crate::member::grade::Grade;
use crate::report::document::{Block, Document, Table};
use crate::report::drawings::picture::{Anchor, Picture, Plot};
use crate::report::pages::figures::{figure, stress};

fn unit(units: Units) -> &'static str {
    units.customary(Dimension::Stress).symbol
}

pub(crate) fn specimens(page: &mut Document, all: &SpecimenResults, _: Units) {
    let mut table = Table::new(["Id", &format!(">{}", all.title), "Note"]);
    for each in &all.results {
        let note = each
            .error
            .as_ref()
            .map_or(each.note.unwrap_or_default().to_owned(), |error| format!("ERROR {error}"));
        table.row([
            each.id.clone(),
            each.result.map_or(String::new(), |result| format!("{result:.3}")),
            note,
        ]);
    }
    page.table(table);
}

pub(crate) fn statistics(page: &mut Document, sample: &Statistics, _: Units) {
    page.push(Block::Title(format!("Percentile {} of {} values", sample.percentile, sample.n)));
    let mut table = Table::new(["Statistic", ">Value", ">Rank"]);
    let mut row = |name: &str, value: Option<f64>, rank: Option<f64>| {
        table.row([name.to_owned(), figure(value), rank.map_or("-".to_owned(), |rank| format!("{rank:.2}"))]);
    };
    row("Estimate", sample.estimate, Some(sample.rank));
    for (percent, limit, rank, interval, ranks) in [
        (
            75,
            sample.tolerance_limit_75,
            sample.tolerance_rank_75,
            sample.confidence_interval_75,
            sample.confidence_ranks_75,
        ),
        (
            95,
            sample.tolerance_limit_95,
            sample.tolerance_rank_95,
            sample.confidence_interval_95,
            sample.confidence_ranks_95,
        ),
    ] {
        row(&format!("{percent}% tolerance limit"), limit, rank.map(|rank| rank as f64));
        row(&format!("{percent}% confidence, lower"), Some(interval[0]), Some(ranks[0]));
        row(&format!("{percent}% confidence, upper"), Some(interval[1]), Some(ranks[1]));
    }
    row("Mean", Some(sample.mean), None);
    row("Median", Some(sample.median), None);
    row("Standard deviation", sample.standard_deviation, None);
    page.table(table);
}

fn checks<'a>(page: &mut Document, grades: impl Iterator<Item = (&'a Grade, &'a GradeCheck)>, units: Units) {
    let mut table = Table::new([
        &format!("MOR ({})", unit(units)),
        ">Initial",
        ">Limit of 9.3",
        ">After 9.3",
        ">Limit of 12.6",
        ">After 12.6",
    ]);
    for (grade, check) in grades {
        let mut row = |name: String, [initial, middle, last]: [f64; 3], [first, second]: [Option<f64>; 2]| {
            table.row([name].into_iter().chain(
                [Some(initial), first, Some(middle), second, Some(last)].map(|psi| stress(psi, units)),
            ));
        };
        row(
            format!("{grade}, characteristic"),
            [check.initial, check.after_9_3, check.after_12_6],
            [None; 2],
        );
        for cell in &check.cells {
            row(
                format!("{grade} {}", cell.size),
                cell.modelled,
                [Some(cell.limit_9_3), Some(cell.limit_12_6)],
            );
        }
    }
    page.table(table);
}

pub(crate) fn data_check(page: &mut Document, check: &DataCheck, units: Units) {
    page.push(Block::Title("Data checks of ASTM D1990".to_owned()));
    checks(page, check.grades.iter().map(|(grade, check)| (grade, check)), units);
}

/// A column for each of `names` that any grade has a value for.
fn by_grade<const N: usize>(
    grades: &[(Grade, GradeValues)],
    names: [&str; N],
    of: fn(&GradeValues) -> [Option<f64>; N],
    units: Units,
) -> Table {
    let columns: Vec<_> =
        (0..N).filter(|&index| grades.iter().any(|(_, values)| of(values)[index].is_some())).collect();
    let header = columns.iter().map(|&index| format!(">{} ({})", names[index], unit(units)));
    let mut table = Table::new(["Grade".to_owned()].into_iter().chain(header));
    for (grade, values) in grades {
        table.row(
            [grade.to_string()]
                .into_iter()
                .chain(columns.iter().map(|&index| stress(of(values)[index], units))),
        );
    }
    table
}

fn rounded(grades: &[(Grade, GradeValues)], units: Units) -> Table {
    by_grade(
        grades,
        ["Fb", "Ft", "Fc", "E"],
        |each| [each.fb, each.ft, each.fc, each.e].map(|psi| psi.map(f64::from)),
        units,
    )
}

fn unrounded(grades: &[(Grade, GradeValues)], units: Units) -> Table {
    let all = |each: &GradeValues| {
        let [[mor, uts, ucs], [fb, ft, fc]] = [each.characteristic, each.unrounded]
            .map(|three| three.map_or([None; 3], |three| three.map(Some)));
        [mor, uts, ucs, fb, ft, fc, each.unrounded_e]
    };
    by_grade(grades, ["MOR", "UTS", "UCS", "Fb", "Ft", "Fc", "E"], all, units)
}

pub(crate) fn design_values(page: &mut Document, values: &DesignValues, units: Units) {
    page.push(Block::Title("Design values by ASTM D1990".to_owned()));
    page.table(rounded(&values.grades, units));
    page.heading("Before rounding");
    page.table(unrounded(&values.grades, units));
}

fn summaries<'a>(
    name: &str,
    samples: impl Iterator<Item = (String, Option<&'a Statistics>)>,
    units: Units,
) -> Table {
    let mut table = Table::new([
        &format!("{name} ({})", unit(units)),
        ">n",
        ">Mean",
        ">Median",
        ">SD",
        ">5th",
        ">75% limit",
        ">75% low",
        ">75% high",
    ]);
    for (name, each) in samples.filter_map(|(name, sample)| Some((name, sample?))) {
        let [low, high] = each.confidence_interval_75.map(Some);
        let values = [
            Some(each.mean),
            Some(each.median),
            each.standard_deviation,
            each.estimate,
            each.tolerance_limit_75,
            low,
            high,
        ];
        table.row([name, each.n.to_string()].into_iter().chain(values.map(|psi| stress(psi, units))));
    }
    table
}

fn bars(histogram: &Histogram) -> String {
    let tallest = histogram.counts.iter().copied().max().unwrap_or(1);
    histogram
        .counts
        .iter()
        .map(|count| ['·', '▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'][(count * 8).div_ceil(tallest)])
        .collect()
}

/// Each cell's histograms, on one scale for each property; then MOR against MOE.
fn pictures(run: &Run, units: Units) -> Vec<Picture> {
    const MOST_POINTS: usize = 1500;
    let (unit, mut pictures) = (units.customary(Dimension::Stress), Vec::new());
    // Moduli are in thousands, or their labels would run together.
    let scales = [("MOR", 1.0, unit.symbol), ("MOE", 1000.0, if units == Units::Si { "GPa" } else { "ksi" })];
    let shown = |index: usize, psi: f64| unit.count(psi) / scales[index].1;
    let highest = [0, 1].map(|index| {
        let ends = run
            .cells
            .iter()
            .map(|cell| &cell.histograms[index])
            .map(|each| each.from + each.width * each.counts.len() as f64);
        shown(index, ends.fold(1000.0, f64::max))
    });
    let axis = |index: usize| (highest[index], format!("{} ({})", scales[index].0, scales[index].2));
    for index in [0, 1] {
        for (cell, each) in run.cells.iter().map(|cell| (cell, &cell.histograms[index])) {
            let tallest = each.counts.iter().copied().max().unwrap_or(0).max(4) as f64;
            let mut plot = Plot::new(
                &format!("{} {}", cell.grade, cell.size),
                (236.0, 130.0),
                axis(index),
                (tallest, "Count".to_owned()),
            );
            for (class, &count) in each.counts.iter().enumerate().filter(|(_, count)| **count > 0) {
                let [from, to] =
                    [class, class + 1].map(|edge| shown(index, each.from + each.width * edge as f64));
                plot.line("fill", [(from, 0.0), (from, count as f64), (to, count as f64), (to, 0.0)]);
            }
            pictures.push(plot.picture);
        }
    }
    let step = run.points.len().div_ceil(MOST_POINTS).max(1);
    let title = if step > 1 {
        format!("MOR against MOE, one specimen in {step}")
    } else {
        "MOR against MOE".to_owned()
    };
    let mut plot = Plot::new(&title, (720.0, 280.0), axis(1), axis(0));
    for &(moe, mor, cell) in run.points.iter().step_by(step) {
        let at = plot.at((shown(1, moe), shown(0, mor)));
        plot.picture.dot(
            if run.cells[cell].grade == Grade::SELECT_STRUCTURAL { "solid" } else { "open" },
            at,
            1.8,
        );
    }
    for (class, name, y) in [("solid", "Select Structural", 32.0), ("open", "Other grades", 46.0)] {
        plot.picture.dot(class, (72.0, y - 3.0), 2.5);
        plot.picture.label((80.0, y), Anchor::Start, name);
    }
    pictures.push(plot.picture);
    pictures
}

pub(crate) fn run(page: &mut Document, run: &Run, units: Units) {
    page.push(Block::Title("Design values by ASTM D1990".to_owned()));
    page.text(format!(
        "{} specimens in {} cells",
        figure(run.cells.iter().map(|cell| cell.specimens as f64).sum::<f64>()),
        run.cells.len()
    ));
    match run.grades.is_empty() {
        true => page.push(Block::Verdict(false, "The samples support no design value.".to_owned())),
        false => page.table(rounded(&run.grades, units)),
    }
    let steps = |page: &mut Document, heading, range: std::ops::Range<usize>| {
        page.heading(heading);
        page.push(Block::List(run.steps.get(range).unwrap_or_default().to_vec()));
    };
    let cells = || run.cells.iter().map(|cell| (format!("{} {}", cell.grade, cell.size), cell));
    steps(page, "To standard conditions", 0..6);
    let mut table =
        Table::new(["Cell", ">Specimens", ">Span", ">Grade's ratio", ">Quality index", ">Factor"]);
    for (name, cell) in cells() {
        let span = cell.span_in.map_or("-".to_owned(), |span| units.customary(Dimension::Length).show(span));
        table.row([
            name,
            cell.specimens.to_string(),
            span,
            figure(cell.assumed_gqi),
            figure(cell.gqi),
            figure(cell.gqi_factor),
        ]);
    }
    page.table(table);
    steps(page, "Each cell", 6..7);
    page.table(summaries("MOR", cells().map(|(name, cell)| (name, cell.mor.as_ref())), units));
    page.table(summaries("MOE", cells().map(|(name, cell)| (name, cell.moe.as_ref())), units));
    let mut table = Table::new([&format!("Histogram ({})", unit(units)), ">From", ">Class", "Counts"]);
    for (index, property) in ["MOR", "MOE"].into_iter().enumerate() {
        for (name, histogram) in cells().map(|(name, cell)| (name, &cell.histograms[index])) {
            table.row([
                format!("{property}, {name}"),
                stress(histogram.from, units),
                stress(histogram.width, units),
                bars(histogram),
            ]);
        }
    }
    page.push(Block::Pictures(pictures(run, units), Some(table)));
    steps(page, "At the characteristic size", 7..10);
    page.table(summaries(
        "MOR",
        run.tested.iter().map(|(grade, each)| (grade.to_string(), each.mor.as_ref())),
        units,
    ));
    page.table(summaries(
        "MOE",
        run.tested.iter().map(|(grade, each)| (grade.to_string(), each.moe.as_ref())),
        units,
    ));
    steps(page, "Data checks", 10..11);
    checks(
        page,
        run.tested.iter().filter_map(|(grade, each)| Some((grade, each.data_check.as_ref()?))),
        units,
    );
    steps(page, "To design values", 11..14);
    page.table(unrounded(&run.grades, units));
}
