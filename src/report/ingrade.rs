//! The pages for `ingrade`.

use super::document::{Block, Document, Table};
use super::grading::{figure, stress};
use crate::Grade;
use crate::grading::ingrade::{
    DataCheck, DesignValues, GradeCheck, GradeValues, Histogram, Run, SpecimenResults, Statistics,
};
use crate::units::{Dimension, Units};

fn unit(units: Units) -> &'static str {
    units.customary(Dimension::Stress).symbol
}

pub(super) fn specimens(page: &mut Document, all: &SpecimenResults, _: Units) {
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

pub(super) fn statistics(page: &mut Document, sample: &Statistics, _: Units) {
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

pub(super) fn data_check(page: &mut Document, check: &DataCheck, units: Units) {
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

pub(super) fn design_values(page: &mut Document, values: &DesignValues, units: Units) {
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

pub(super) fn run(page: &mut Document, run: &Run, units: Units) {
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
    page.table(table);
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
