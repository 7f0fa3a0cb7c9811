//! The pictures of a member: its loads, its diagrams and its column curve.

use crate::adjust::curve::ColumnPlot;
use crate::base::number::Figure;
use crate::base::units::{Dimension, Units};
use crate::design::analysis::run::Analysis;
use crate::design::checked::Checked;
use crate::design::diagrams::Diagram;
use crate::loads::geometry::Segment;
use crate::loads::layout::Applied;
use crate::loads::load::{Form, Load, LoadType};
use crate::report::drawings::picture::{Anchor, Picture, Plot, text_width};

const WIDTH: f64 = 720.0;
/// The member runs between these, with captions to its left.
const LEFT: f64 = 170.0;
const RIGHT: f64 = 690.0;
const LANE: f64 = 24.0;
const MOST_LANES: usize = 10;

fn across(x: f64, length: f64) -> f64 {
    LEFT + (RIGHT - LEFT) * x / length
}

/// A load across the member, where it is drawn.
struct Placed {
    from: f64,
    to: f64,
    up: bool,
    label: String,
    lane: usize,
}

/// Puts each load in the lowest lane that has room for it and its label. Gives those left out too.
fn place(analysis: &Analysis, units: Units) -> (Vec<Placed>, usize) {
    let (length, mut placed, mut taken) =
        (analysis.geometry().length(), Vec::new(), Vec::<(usize, f64, f64)>::new());
    let mut left_out = 0;
    for &(load_type, load) in analysis.model.loads.items.iter().filter(|(_, load)| load.amount != 0.0) {
        let ((from, to), plain) = match load.form {
            Form::Area(extent) => (extent.unwrap_or((0.0, length)), Form::Area(None)),
            Form::Line(extent) => (extent.unwrap_or((0.0, length)), Form::Line(None)),
            Form::Point(at) => ((at, at), load.form),
            _ => continue,
        };
        let label = format!("{} {}", load_type.symbol(), Load { form: plain, ..load }.show(units));
        let (from, to, half) = (across(from, length), across(to, length), text_width(&label) / 2.0);
        let middle = ((from + to) / 2.0).max(LEFT - 20.0 + half).min(WIDTH - half);
        let (start, end) = (from.min(middle - half), to.max(middle + half));
        let free =
            |lane: &usize| taken.iter().all(|other| other.0 != *lane || other.2 <= start || other.1 >= end);
        let Some(lane) = (0..MOST_LANES).find(free) else {
            left_out += 1;
            continue;
        };
        taken.push((lane, start, end));
        placed.push(Placed {
            from,
            to,
            up: (load.amount < 0.0) != (load_type == LoadType::WindUplift),
            label,
            lane,
        });
    }
    (placed, left_out)
}

fn beam(analysis: &Analysis, units: Units) -> Picture {
    let (layout, geometry) = (&analysis.model.layout, analysis.geometry());
    let (placed, left_out) = place(analysis, units);
    let mut captions = vec![if layout.vertical { "Loads, drawn on its side" } else { "Loads" }.to_owned()];
    captions.extend(layout.self_weight.map(|_| "with self-weight".to_owned()));
    captions.extend((left_out > 0).then(|| format!("and {left_out} more: see inputs")));
    for &Applied { load, axial, .. } in layout.applied.iter().filter(|applied| applied.axial != 0.0) {
        let (force, way) =
            (units.show(axial.abs(), Dimension::Force), if axial > 0.0 { "axial" } else { "tension" });
        captions.push(format!("{} {force} {way}", load.symbol()));
    }
    let lanes = placed.iter().map(|load| load.lane + 1).max().unwrap_or(0);
    let top = (LANE * lanes as f64 + 3.0).max(12.0 * captions.len() as f64 - 20.0).max(12.0);
    let mut picture = Picture::new("The member, its supports and its loads", (WIDTH, top + 46.0));
    for (line, caption) in captions.iter().enumerate() {
        picture.label((0.0, 10.0 + 12.0 * line as f64), Anchor::Start, caption);
    }
    for Placed { from, to, up, label, lane } in placed {
        let foot = top - 1.0 - LANE * lane as f64;
        let (tail, head) = if up { (foot, foot - 9.0) } else { (foot - 9.0, foot) };
        let gaps = ((to - from) / 26.0).ceil();
        for gap in 0..=gaps as u32 {
            let x = from + (to - from) * f64::from(gap) / gaps.max(1.0);
            picture.arrow(if from == to { "thick" } else { "thin" }, (x, tail), (x, head));
        }
        picture.line("thin", [(from, tail), (to, tail)]);
        picture.label_near(((from + to) / 2.0, foot - 12.0), LEFT - 20.0, &label);
    }
    let under = top + 6.0;
    picture.line("fill", [(LEFT, top), (RIGHT, top), (RIGHT, under), (LEFT, under), (LEFT, top)]);
    if layout.has_axial_load() {
        let ends = [(WIDTH - 6.0, top + 3.0), (RIGHT + 2.0, top + 3.0)];
        let pressed = usize::from(layout.is_ever_compressed());
        picture.arrow("thick", ends[1 - pressed], ends[pressed]);
    }
    if geometry.is_cantilever() {
        picture.line(
            "solid",
            [(LEFT, top - 8.0), (LEFT, under + 8.0), (LEFT - 5.0, under + 8.0), (LEFT - 5.0, top - 8.0)],
        );
    } else {
        for x in geometry.support_positions().map(|x| across(x, geometry.length())) {
            picture.line("open", [(x, under), (x + 6.0, under + 10.0), (x - 6.0, under + 10.0), (x, under)]);
        }
    }
    let y = under + 22.0;
    for segment @ &Segment { start, length, .. } in &geometry.segments {
        let (from, to) = (across(start, geometry.length()), across(start + length, geometry.length()));
        picture.line(
            "thin",
            [(from, y - 3.0), (from, y + 3.0), (from, y), (to, y), (to, y - 3.0), (to, y + 3.0)],
        );
        // The span's label is above the line, so that a short overhang's cannot meet it.
        let height = if !segment.is_overhang() && to - from > 70.0 { y - 3.0 } else { y + 13.0 };
        picture.label_near(((from + to) / 2.0, height), 0.0, &units.show(length, Dimension::Length));
    }
    picture
}

fn diagram(diagram: &Diagram, length: f64, units: Units) -> Picture {
    const TALL: f64 = 40.0;
    let (unit, mut captions) = (units.customary(diagram.dimension), vec![diagram.title.to_owned()]);
    for (curve, lead) in diagram.curves.iter().zip(["", "Dashed: "]) {
        let text = format!("{lead}{}", curve.case);
        captions.extend(textwrap::wrap(&text, 27).into_iter().map(String::from));
    }
    // Deflection is drawn the way that the member moves.
    let way = if diagram.dimension == Dimension::Length { -1.0 } else { 1.0 };
    let heights = || diagram.curves.iter().flat_map(|curve| &curve.points).map(|point| way * point.1);
    let (high, low) = (heights().fold(0.0, f64::max), heights().fold(0.0, f64::min));
    let at = |(x, value): (f64, f64)| {
        (across(x, length), 14.0 + TALL * (high - way * value) / (high - low).max(f64::MIN_POSITIVE))
    };
    let mut picture = Picture::new(
        &format!("{} diagram", diagram.title),
        (WIDTH, (TALL + 29.0).max(12.0 * captions.len() as f64 + 8.0)),
    );
    for (line, caption) in captions.iter().enumerate() {
        picture.label((0.0, 14.0 + 12.0 * line as f64), Anchor::Start, caption);
    }
    for (curve, class) in diagram.curves.iter().zip([if way < 0.0 { "thick" } else { "fill" }, "dashed"]) {
        let closed = [(0.0, 0.0)].into_iter().chain(curve.points.iter().copied()).chain([(length, 0.0)]);
        if way < 0.0 {
            picture.line(class, curve.points.iter().copied().map(at))
        } else {
            picture.line(class, closed.map(at))
        }
    }
    picture.line("thin", [(0.0, 0.0), (length, 0.0)].map(at));
    for peak in diagram.curves.iter().flat_map(|curve| &curve.peaks) {
        let (x, y) = at((peak.x, peak.value));
        let (size, up) = if way < 0.0 && peak.value < 0.0 { (-peak.value, " up") } else { (peak.value, "") };
        let text = format!("{}{up} at {}", unit.show(size), units.show(peak.x, Dimension::Length));
        picture.dot("solid", (x, y), 2.0);
        picture.label_near((x, if way * peak.value > 0.0 { 9.0 } else { TALL + 26.0 }), LEFT, &text);
    }
    picture
}

/// None for a member with no span.
pub(crate) fn of_span(checked: &Checked, units: Units) -> Vec<Picture> {
    let Some(analysis) = checked.analysis().filter(|analysis| !analysis.geometry().is_post()) else {
        return Vec::new();
    };
    let diagrams = checked.diagrams();
    [beam(analysis, units)]
        .into_iter()
        .chain(diagrams.iter().map(|each| diagram(each, analysis.geometry().length(), units)))
        .collect()
}

pub(crate) fn column(curve: &ColumnPlot, under: Option<String>) -> Picture {
    let ColumnPlot { axis, slenderness, cp, .. } = *curve;
    let title =
        under.map_or("Column curve".to_owned(), |combination| format!("Column curve under {combination}"));
    let shown = slenderness.min(3.0 * curve.limit);
    let mut plot = Plot::new(
        &title,
        (WIDTH, 130.0),
        (shown.max(curve.limit), "le/d".to_owned()),
        (1.0, "CP".to_owned()),
    );
    plot.line("thick", curve.points.iter().copied());
    plot.line("dashed", [(curve.limit, 0.0), (curve.limit, 1.0)]);
    plot.line("dashed", [(shown, 0.0), (shown, cp), (0.0, cp)]);
    let (x, y) = plot.at((shown, cp));
    plot.picture.dot("solid", (x, y), 3.5);
    let result =
        if cp > 0.0 { format!("CP {:.3}", Figure(cp)) } else { format!("over the limit of {}", curve.limit) };
    let text = format!("This member, {axis} axis: le/d {:.1}, {result}", Figure(slenderness));
    // The curve falls from the top left, so the far side of the plot is clear of it.
    plot.picture.label((plot.at((shown.max(curve.limit), 1.0)).0 - 6.0, 29.0), Anchor::End, &text);
    plot.picture
}
