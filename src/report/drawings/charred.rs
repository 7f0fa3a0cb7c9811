//! The section that a fire leaves, inside the whole one.

use crate::base::number::Figure;
use crate::base::units::{Dimension, Units};
use crate::conditions::fire::{Charred, FireExposure};
use crate::member::section::Section;
use crate::report::drawings::picture::{Anchor, Picture, Point};

const SIDE: f64 = 76.0;

fn rectangle(picture: &mut Picture, class: &'static str, (x, y): Point, (b, d): Point) {
    picture.line(class, [(x, y), (x + b, y), (x + b, y + d), (x, y + d), (x, y)]);
}

pub(crate) fn section(charred: &Charred, whole: &Section, flat: bool, units: Units) -> Picture {
    let upright = |b: f64, d: f64| if flat { (d, b) } else { (b, d) };
    let (before, after) = (upright(whole.stack(), whole.d), upright(charred.breadth, charred.depth));
    let (scale, spares_top) = (SIDE / before.0.max(before.1), charred.exposure == FireExposure::ThreeSides);
    let (mut picture, corner) =
        (Picture::new("The charred section", (scale * before.0 + 140.0, SIDE + 14.0)), (8.0, 8.0));
    rectangle(&mut picture, "char", corner, (scale * before.0, scale * before.1));
    let (unit, remains) = (units.customary(Dimension::Length), after.0 * after.1 > 0.0);
    if remains {
        let inset = scale * charred.effective_char_depth;
        let inner = (corner.0 + inset, corner.1 + if spares_top { 0.0 } else { inset });
        rectangle(&mut picture, "open", inner, (scale * after.0, scale * after.1));
    }
    if spares_top {
        rectangle(&mut picture, "fill", (1.0, corner.1 - 5.0), (scale * before.0 + 14.0, 5.0));
    }
    let size = |(b, d): Point| format!("{} × {}", Figure(unit.count(b)), unit.show(d));
    let lines = [
        format!("{} of fire on {} sides", charred.rating, charred.exposure),
        format!("Before: {}", size(before)),
        format!("Char: {}", unit.show(charred.char_depth)),
        format!("Effective char: {}", unit.show(charred.effective_char_depth)),
        format!("After: {}", if remains { size(after) } else { "nothing".to_owned() }),
    ];
    for (index, line) in lines.iter().enumerate() {
        picture.label((scale * before.0 + 24.0, 18.0 + 12.0 * index as f64), Anchor::Start, line);
    }
    picture
}
