//! The member, with its supports and its loads.

use crate::base::units::{Dimension, Units};
use crate::conditions::column::PerAxis;
use crate::design::analysis::model::Model;
use crate::design::analysis::run::Analysis;
use crate::loads::geometry::{Geometry, Segment};
use crate::loads::layout::Applied;
use crate::loads::slope::RoofSlope;
use crate::report::drawings::loads::Lanes;
use crate::report::drawings::picture::{Anchor, LEFT, Picture, RIGHT, WIDTH, along};

const DEPTH: f64 = 6.0;
/// A steeper member is drawn flatter than it is.
const MOST_RISE: f64 = 44.0;

/// The member's lower edge, which rises to the right.
#[derive(Clone, Copy)]
struct Soffit {
    low: f64,
    rise: f64,
}

impl Soffit {
    fn at(self, x: f64) -> f64 {
        self.low - self.rise * (x - LEFT) / (RIGHT - LEFT)
    }
}

fn captions(model: &Model, left_out: usize, units: Units) -> Vec<String> {
    let layout = &model.layout;
    let mut captions = vec![if layout.vertical { "Loads, drawn on its side" } else { "Loads" }.to_owned()];
    captions.extend((left_out > 0).then(|| format!("and {left_out} more: see inputs")));
    captions
        .extend((!layout.slope.is_level()).then(|| "Slope not to scale; lengths are horizontal".to_owned()));
    let axial = layout.applied.iter().filter(|applied| applied.axial != 0.0);
    let axial = axial.map(|&Applied { load, axial, .. }| {
        let way = if axial > 0.0 { "" } else { " tension" };
        format!("{} {}{way}", load.symbol(), units.show(axial.abs(), Dimension::Force)).replace(' ', "\u{a0}")
    });
    let axial: Vec<_> = axial.collect();
    captions.extend((!axial.is_empty()).then(|| format!("Axial: {}", axial.join("; "))));
    let PerAxis { strong, weak } = model.loads.details.eccentricity;
    for (symbol, offset) in [("e1", strong), ("e2", weak)].into_iter().filter(|_| layout.has_axial_load()) {
        captions.extend(
            offset.map(|e| format!("Eccentricity {symbol} {}", units.show(e.to_inches(), Dimension::Length))),
        );
    }
    captions
}

/// A triangle at the true slope, under the captions.
fn slope(picture: &mut Picture, slope: RoofSlope) {
    let (run, rise) = (30.0 * slope.cos(), 30.0 * slope.sin());
    let (x, y) = (1.0, picture.foot_of_captions() + 8.0 + rise);
    picture.height = picture.height.max(y as u32 + 4);
    picture.line("thin", [(x, y), (x + run, y), (x + run, y - rise), (x, y)]);
    picture.label((x + run + 4.0, y), Anchor::Start, &slope.to_string());
}

fn supports(picture: &mut Picture, geometry: &Geometry, soffit: Soffit) {
    if geometry.is_cantilever() {
        let (top, bottom) = (soffit.low - DEPTH - 8.0, soffit.low + 8.0);
        picture.line("solid", [(LEFT, top), (LEFT, bottom), (LEFT - 5.0, bottom), (LEFT - 5.0, top)]);
        return;
    }
    let places: Vec<_> = geometry.support_positions().map(|x| along(x, geometry.length())).collect();
    for (index, &x) in places.iter().enumerate() {
        let y = soffit.at(x);
        picture.line("open", [(x, y), (x + 6.0, y + 10.0), (x - 6.0, y + 10.0), (x, y)]);
        if geometry.is_continuous() && places.get(index + 1).is_none_or(|next| next - x > 22.0) {
            picture.label((x + 7.0, y + 10.0), Anchor::Start, &(index + 1).to_string());
        }
    }
}

fn dimensions(picture: &mut Picture, geometry: &Geometry, y: f64, units: Units) {
    for &Segment { start, length, .. } in &geometry.segments {
        let (from, to) = (along(start, geometry.length()), along(start + length, geometry.length()));
        picture.line(
            "thin",
            [(from, y - 3.0), (from, y + 3.0), (from, y), (to, y), (to, y - 3.0), (to, y + 3.0)],
        );
        let text = units.show(length, Dimension::Length);
        // Above the line, a short segment's label would meet the supports.
        let heights = [y - 3.0, y + 12.0, y + 23.0].into_iter().skip(usize::from(to - from < 70.0));
        picture.label_if_clear(heights.map(|y| (from.midpoint(to), y)), &text);
    }
}

pub(crate) fn member(analysis: &Analysis, units: Units) -> Picture {
    let (layout, geometry, lanes) = (&analysis.model.layout, analysis.geometry(), Lanes::of(analysis, units));
    let (top, rise) =
        ((lanes.height() + 3.0).max(12.0), (layout.slope.tan() * (RIGHT - LEFT)).min(MOST_RISE));
    let soffit = Soffit { low: top + rise + DEPTH, rise };
    let mut picture = Picture::new("The member, its supports and its loads", (WIDTH, soffit.low + 27.0));
    picture.captions(&captions(&analysis.model, lanes.left_out, units));
    lanes.draw(&mut picture, top - 1.0);
    let low_end = [(LEFT, soffit.low), (LEFT, soffit.low - DEPTH)];
    picture.line("fill", [low_end[0], low_end[1], (RIGHT, top), (RIGHT, top + DEPTH), low_end[0]]);
    if layout.has_axial_load() {
        let ends = [(WIDTH - 6.0, top + DEPTH / 2.0), (RIGHT + 2.0, top + DEPTH / 2.0)];
        let pressed = usize::from(layout.is_ever_compressed());
        picture.arrow("thick", ends[1 - pressed], ends[pressed]);
    }
    if !layout.slope.is_level() {
        slope(&mut picture, layout.slope);
    }
    supports(&mut picture, geometry, soffit);
    dimensions(&mut picture, geometry, soffit.low + 19.0, units);
    picture
}
