//! The pages for `grade`.

use std::io::{self, Write};

use serde::Serialize;

use crate::base::number::Figure;
use crate::base::units::{Dimension, Units};
use crate::grading::ingrade::{DataCheck, DesignValues, Run, SpecimenResults, Statistics};
use crate::grading::{Allowables, DurationFactor, LargestDefects, MachineValues, Shrinkage, StrengthRatios};
use crate::report::document::{Block, Document, Table};
use crate::report::options::{Format, Report};
use crate::report::pages::check::capital;
use crate::report::pages::figures::{figure, stress};
use crate::report::pages::ingrade;

macro_rules! graded {
    ($($type:ident => $page:path,)*) => {
        /// Any result of the `grading` module. A reference to one converts to it.
        #[derive(Clone, Copy, Debug, Serialize)]
        #[serde(untagged)]
        #[non_exhaustive]
        pub enum Graded<'a> {
            $(#[doc = concat!("A [`", stringify!($type), "`].")] $type(&'a $type),)*
        }

        $(impl<'a> From<&'a $type> for Graded<'a> {
            fn from(result: &'a $type) -> Self {
                Self::$type(result)
            }
        })*

        impl Graded<'_> {
            fn page(self, units: Units) -> Document {
                let mut page = Document::default();
                match self {
                    $(Self::$type(result) => {
                        $page(&mut page, result, units);
                        page.notes(&result.notes);
                    })*
                }
                page
            }
        }
    };
}

graded! {
    StrengthRatios => ratios,
    LargestDefects => largest,
    Allowables => allowables,
    MachineValues => machine,
    Shrinkage => shrinkage,
    DurationFactor => duration,
    SpecimenResults => ingrade::specimens,
    Statistics => ingrade::statistics,
    DataCheck => ingrade::data_check,
    DesignValues => ingrade::design_values,
    Run => ingrade::run,
}

impl Report {
    /// Writes a result of the `grading` module. As CSV, it is its first table.
    ///
    /// # Errors
    /// If `out` cannot be written.
    pub fn write_graded<'a>(
        &self,
        result: impl Into<Graded<'a>>,
        units: Units,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        match (self.format, result.into()) {
            (Format::Jsonl, Graded::SpecimenResults(all)) => {
                all.results.iter().try_for_each(|result| self.json(result, out))
            }
            (Format::Json | Format::Jsonl, result) => self.json(&result, out),
            (format, result) => {
                self.page(&result.page(if format == Format::Csv { Units::Us } else { units }), out)
            }
        }
    }
}

/// A table of names and values, without those that have none.
fn pairs<'a>(page: &mut Document, header: [&str; 2], rows: impl IntoIterator<Item = (&'a str, Option<f64>)>) {
    let mut table = Table::new(header);
    table.rows =
        rows.into_iter().filter_map(|(name, value)| Some(vec![name.to_owned(), figure(value?)])).collect();
    page.table(table);
}

fn piece(page: &mut Document, title: &str, ratios: &StrengthRatios, units: Units) {
    page.push(Block::Title(title.to_owned()));
    let inches = units.customary(Dimension::Length);
    page.text(format!(
        "{}, {} × {}; ASTM D245",
        ratios.size_class,
        Figure(inches.count(ratios.breadth_in)),
        inches.show(ratios.depth_in)
    ));
}

fn defects(page: &mut Document, ratios: &StrengthRatios) {
    let mut table = Table::new(["Defect", ">Bending (%)", ">Compression (%)"]);
    for defect in &ratios.defects {
        table.row([capital(&defect.name), figure(defect.bending), figure(defect.compression)]);
    }
    page.table(table);
    page.text(match ratios.reaches {
        Some(grade) => format!("In bending it reaches the ratio of {grade} in the National Grading Rule."),
        None => "In bending it reaches no grade of the National Grading Rule.".to_owned(),
    });
}

fn ratios(page: &mut Document, ratios: &StrengthRatios, units: Units) {
    piece(page, "Strength ratios", ratios, units);
    let dense = |percent: f64| Some(percent).filter(|&percent| percent != 100.0);
    let rows = [
        ("Bending", Some(ratios.bending)),
        ("Tension", Some(ratios.tension)),
        ("Compression", ratios.compression),
        ("Shear", Some(ratios.shear)),
        ("Perpendicular", Some(ratios.perpendicular)),
        ("Quality factor for E", Some(ratios.quality_factor)),
        ("Density, on each stress but shear", dense(ratios.density_strength)),
        ("Density, on E", dense(ratios.density_e)),
    ];
    pairs(page, ["Property", ">Percent"], rows);
    defects(page, ratios);
}

fn lengths<'a>(
    page: &mut Document,
    heading: &str,
    rows: impl IntoIterator<Item = (&'a str, Option<f64>)>,
    units: Units,
) {
    let unit = units.customary(Dimension::Length);
    pairs(
        page,
        [heading, &format!(">Size ({})", unit.symbol)],
        rows.into_iter().map(|(name, inches)| (name, inches.map(|inches| unit.count(inches)))),
    );
}

fn largest(page: &mut Document, largest: &LargestDefects, units: Units) {
    page.push(Block::Title(format!("Largest defects at {} percent in bending", largest.bending)));
    page.text(format!("{}; ASTM D245", largest.size_class));
    let rows = [
        ("On the narrow face", Some(largest.narrow_knot_in)),
        ("On the centerline", Some(largest.centerline_knot_in)),
        ("At the edge", Some(largest.edge_knot_in)),
        ("All in any 6 in", largest.knot_sum_in),
    ];
    lengths(page, "Knot", rows, units);
    page.text(format!("Slope of grain: 1 in {}.", largest.slope));
}

fn allowables(page: &mut Document, allowables: &Allowables, units: Units) {
    piece(page, "Allowable properties", &allowables.ratios, units);
    let unit = units.customary(Dimension::Stress).symbol;
    let mut table = Table::new([
        unit,
        ">Clear",
        ">Ratio",
        ">Density",
        ">Seasoning",
        ">Depth",
        ">Divisor",
        ">Unrounded",
        ">Allowable",
    ]);
    for each in &allowables.values {
        let factors = [each.ratio, each.density, each.seasoning, each.depth, each.divisor].map(figure);
        let results = [each.unrounded, each.allowable.into()].map(|psi| stress(psi, units));
        table.row(
            [each.value.symbol().to_owned(), stress(each.clear, units)]
                .into_iter()
                .chain(factors)
                .chain(results),
        );
    }
    page.table(table);
    defects(page, &allowables.ratios);
}

fn machine(page: &mut Document, values: &MachineValues, units: Units) {
    page.push(Block::Title(format!("Values for {} grading", values.grading.name().to_uppercase())));
    let unit = units.customary(Dimension::Stress);
    let rows = [("Fb", values.fb), ("Fc", values.fc), ("Minimum E", values.minimum_e), ("Emin", values.emin)];
    pairs(
        page,
        ["Value", &format!(">{}", unit.symbol)],
        rows.map(|(name, psi)| (name, psi.map(|psi| unit.count(psi)))),
    );
}

fn shrinkage(page: &mut Document, size: &Shrinkage, units: Units) {
    lengths(page, "Side", [("Thickness", size.thickness_in), ("Width", size.width_in)], units);
}

fn duration(page: &mut Document, factor: &DurationFactor, _: Units) {
    pairs(
        page,
        ["Against ten years", ">Factor"],
        [("On strength", Some(factor.strength_factor)), ("On load", Some(factor.load_adjustment))],
    );
}
