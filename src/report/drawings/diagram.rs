//! The diagrams of shear, moment and deflection.

use crate::base::units::{Dimension, Units};
use crate::design::diagrams::Diagram;
use crate::report::drawings::picture::{Picture, Point, WIDTH, along};
use crate::statics::response::Peak;

const TALL: f64 = 34.0;
/// Room for a line of labels.
const MARGIN: f64 = 14.0;

struct Scale {
    length: f64,
    /// -1 for deflection, which is drawn the way that the member moves.
    way: f64,
    high: f64,
    low: f64,
}

impl Scale {
    fn of(diagram: &Diagram, length: f64) -> Self {
        let way = if diagram.dimension == Dimension::Length { -1.0 } else { 1.0 };
        let points = || diagram.envelope.iter().flatten().chain(&diagram.governing.points);
        let heights = || points().map(|point| way * point.1);
        Self { length, way, high: heights().fold(0.0, f64::max), low: heights().fold(0.0, f64::min) }
    }

    fn at(&self, (x, value): Point) -> Point {
        let share = (self.high - self.way * value) / (self.high - self.low).max(f64::MIN_POSITIVE);
        (along(x, self.length), MARGIN + TALL * share)
    }
}

fn amount(diagram: &Diagram, value: f64, units: Units) -> String {
    let unit = units.customary(diagram.dimension);
    let rises = diagram.dimension == Dimension::Length && value < 0.0;
    if rises { unit.show(-value) + " up" } else { unit.show(value) }
}

fn captions(diagram: &Diagram, units: Units) -> Vec<String> {
    let (title, case) = (diagram.title, &diagram.governing.case);
    match diagram.governing_peak() {
        _ if diagram.envelope.is_empty() => vec![title.to_owned(), case.clone()],
        None => vec![format!("{title} envelope"), format!("Governs: {case}")],
        Some(peak) => vec![
            format!("{title} envelope"),
            format!(
                "Governs (dashed): {case}, {}",
                amount(diagram, peak.value, units).replace(' ', "\u{a0}")
            ),
        ],
    }
}

/// The largest first. The extreme of each sign has its position, and the others are named where there is room.
fn label_peaks(picture: &mut Picture, diagram: &Diagram, scale: &Scale, units: Units) {
    let mut peaks = diagram.peaks.clone();
    peaks.sort_by(|a, b| b.value.abs().total_cmp(&a.value.abs()));
    for (index, &Peak { value, x }) in peaks.iter().enumerate() {
        let mut text = amount(diagram, value, units);
        if peaks[..index].iter().all(|other| other.value * value < 0.0) {
            text += &format!(" at {}", units.show(x, Dimension::Length));
        } else if value.abs() < 0.1 * peaks[0].value.abs() {
            continue;
        }
        let point = scale.at((x, value));
        let y = if scale.way * value > 0.0 { MARGIN - 5.0 } else { TALL + 2.0 * MARGIN - 2.0 };
        if picture.label_if_clear([(point.0, y)], &text) {
            picture.dot("solid", point, 2.0);
        }
    }
}

pub(crate) fn diagram(diagram: &Diagram, length: f64, units: Units) -> Picture {
    let scale = Scale::of(diagram, length);
    let mut picture = Picture::new(&format!("{} diagram", diagram.title), (WIDTH, TALL + 2.0 * MARGIN + 4.0));
    picture.captions(&captions(diagram, units));
    for bound in &diagram.envelope {
        let closed = [(0.0, 0.0)].into_iter().chain(bound.iter().copied()).chain([(length, 0.0)]);
        picture.line("fill", closed.map(|point| scale.at(point)));
    }
    let governing = diagram.governing.points.iter().map(|&point| scale.at(point));
    if diagram.envelope.is_empty() {
        picture.line("thick", governing);
    } else if diagram.governing_peak().is_some() {
        picture.line("dashed", governing);
    }
    picture.line("thin", [(0.0, 0.0), (length, 0.0)].map(|point| scale.at(point)));
    label_peaks(&mut picture, diagram, &scale, units);
    picture
}
