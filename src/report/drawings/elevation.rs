//! The member, with its supports and its loads.

use crate::base::units::{Dimension, Units};
use crate::design::analysis::run::Analysis;
use crate::loads::geometry::{Geometry, Segment};
use crate::loads::layout::{Applied, Layout};
use crate::report::drawings::loads::Lanes;
use crate::report::drawings::picture::{LEFT, Picture, RIGHT, WIDTH, along};

const DEPTH: f64 = 6.0;

fn captions(layout: &Layout, left_out: usize, units: Units) -> Vec<String> {
    let mut captions = vec![if layout.vertical { "Loads, drawn on its side" } else { "Loads" }.to_owned()];
    captions.extend((left_out > 0).then(|| format!("and {left_out} more: see inputs")));
    let axial = layout.applied.iter().filter(|applied| applied.axial != 0.0);
    let axial = axial.map(|&Applied { load, axial, .. }| {
        let way = if axial > 0.0 { "" } else { " tension" };
        format!("{} {}{way}", load.symbol(), units.show(axial.abs(), Dimension::Force)).replace(' ', "\u{a0}")
    });
    let axial: Vec<_> = axial.collect();
    captions.extend((!axial.is_empty()).then(|| format!("Axial: {}", axial.join("; "))));
    captions
}

fn supports(picture: &mut Picture, geometry: &Geometry, under: f64) {
    if geometry.is_cantilever() {
        let (top, bottom) = (under - DEPTH - 8.0, under + 8.0);
        picture.line("solid", [(LEFT, top), (LEFT, bottom), (LEFT - 5.0, bottom), (LEFT - 5.0, top)]);
        return;
    }
    for x in geometry.support_positions().map(|x| along(x, geometry.length())) {
        picture.line("open", [(x, under), (x + 6.0, under + 10.0), (x - 6.0, under + 10.0), (x, under)]);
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
        // A short segment's label would meet the supports above the line.
        let heights = [y - 3.0, y + 12.0].into_iter().skip(usize::from(to - from < 60.0));
        picture.label_if_clear(heights.map(|y| (from.midpoint(to), y)), &text);
    }
}

pub(crate) fn member(analysis: &Analysis, units: Units) -> Picture {
    let (layout, geometry, lanes) = (&analysis.model.layout, analysis.geometry(), Lanes::of(analysis, units));
    let top = (lanes.height() + 3.0).max(12.0);
    let under = top + DEPTH;
    let mut picture = Picture::new("The member, its supports and its loads", (WIDTH, under + 27.0));
    picture.captions(&captions(layout, lanes.left_out, units));
    lanes.draw(&mut picture, top - 1.0);
    picture.line("fill", [(LEFT, top), (RIGHT, top), (RIGHT, under), (LEFT, under), (LEFT, top)]);
    if layout.has_axial_load() {
        let ends = [(WIDTH - 6.0, top + 3.0), (RIGHT + 2.0, top + 3.0)];
        let pressed = usize::from(layout.is_ever_compressed());
        picture.arrow("thick", ends[1 - pressed], ends[pressed]);
    }
    supports(&mut picture, geometry, under);
    dimensions(&mut picture, geometry, under + 19.0, units);
    picture
}
