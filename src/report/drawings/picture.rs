//! Line drawings in black and gray, for the template to write as SVG.

use std::fmt::Write;

use crate::base::number::Figure;

pub(crate) type Point = (f64, f64);

/// A picture as wide as the page. The member runs from `LEFT` to `RIGHT`, with captions to its left.
pub(super) const WIDTH: f64 = 720.0;
pub(super) const LEFT: f64 = 170.0;
pub(super) const RIGHT: f64 = 690.0;

/// Where a position on the member is drawn.
pub(super) fn along(x: f64, length: f64) -> f64 {
    LEFT + (RIGHT - LEFT) * x / length
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Debug)]
pub(crate) struct Label {
    pub x: i32,
    pub y: i32,
    pub class: &'static str,
    pub text: String,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Picture {
    pub title: String,
    pub width: u32,
    pub height: u32,
    /// Each with its class in the style sheet.
    pub paths: Vec<(&'static str, String)>,
    pub labels: Vec<Label>,
}

/// No less than the width of a label, in any common sans-serif face.
pub(crate) fn text_width(text: &str) -> f64 {
    text.chars().count() as f64 * 6.0
}

impl Picture {
    pub fn new(title: &str, (width, height): Point) -> Self {
        Self { title: title.to_owned(), width: width as u32, height: height as u32, ..Self::default() }
    }

    fn path(&mut self, class: &'static str) -> &mut String {
        if self.paths.last().is_none_or(|last| last.0 != class) {
            self.paths.push((class, String::new()));
        }
        let last = self.paths.len() - 1;
        &mut self.paths[last].1
    }

    pub fn line(&mut self, class: &'static str, points: impl IntoIterator<Item = Point>) {
        let path = self.path(class);
        for (index, (x, y)) in points.into_iter().enumerate() {
            let _ = write!(path, "{}{x:.1} {y:.1}", if index == 0 { 'M' } else { 'L' });
        }
    }

    pub fn dot(&mut self, class: &'static str, (x, y): Point, r: f64) {
        let _ =
            write!(self.path(class), "M{:.1} {y:.1}a{r} {r} 0 1 0 {} 0a{r} {r} 0 1 0 -{1} 0", x - r, 2.0 * r);
    }

    pub fn arrow(&mut self, class: &'static str, from: Point, to: Point) {
        let length = (from.0 - to.0).hypot(from.1 - to.1).max(4.0);
        let (dx, dy) = (4.0 * (from.0 - to.0) / length, 4.0 * (from.1 - to.1) / length);
        self.line(class, [from, to]);
        self.line(
            class,
            [(to.0 + dx - dy * 0.6, to.1 + dy + dx * 0.6), to, (to.0 + dx + dy * 0.6, to.1 + dy - dx * 0.6)],
        );
    }

    pub fn label(&mut self, (x, y): Point, anchor: Anchor, text: &str) {
        let class = ["start", "middle", "end"][anchor as usize];
        self.labels.push(Label { x: x.round() as i32, y: y.round() as i32, class, text: text.to_owned() });
    }

    /// Centers a label on `x`, or as near as keeps it right of `left` and inside the picture.
    pub fn label_near(&mut self, (x, y): Point, left: f64, text: &str) {
        let half = text_width(text) / 2.0;
        self.label((x.max(left + half).min(f64::from(self.width) - half), y), Anchor::Middle, text);
    }

    /// Centers a label on the first of these places where it meets no other, and says whether there was one.
    pub fn label_if_clear(&mut self, places: impl IntoIterator<Item = Point>, text: &str) -> bool {
        let half = text_width(text) / 2.0;
        let is_clear = |&(x, y): &Point| {
            self.labels.iter().filter(|other| other.class == "middle").all(|other| {
                (f64::from(other.y) - y).abs() > 10.0
                    || (f64::from(other.x) - x).abs() > half + text_width(&other.text) / 2.0
            })
        };
        let inside = |(x, y): Point| (x.max(LEFT - 20.0 + half).min(WIDTH - half), y);
        let Some(place) = places.into_iter().map(inside).find(is_clear) else { return false };
        self.label(place, Anchor::Middle, text);
        self.height = self.height.max(place.1 as u32 + 3);
        true
    }

    pub fn foot_of_captions(&self) -> f64 {
        self.labels.iter().filter(|label| label.x == 0).map(|label| f64::from(label.y)).fold(0.0, f64::max)
    }

    /// Text to the left of the member. The picture grows to hold it.
    pub fn captions(&mut self, captions: &[String]) {
        let options = textwrap::Options::new(28).word_separator(textwrap::WordSeparator::AsciiSpace);
        for (index, line) in captions.iter().flat_map(|text| textwrap::wrap(text, &options)).enumerate() {
            let y = 12.0 + 11.0 * index as f64;
            self.label((0.0, y), Anchor::Start, &line);
            self.height = self.height.max(y as u32 + 4);
        }
    }
}

/// A picture with two axes that start at zero.
pub(crate) struct Plot {
    pub picture: Picture,
    highest: Point,
}

impl Plot {
    const LEFT: f64 = 44.0;
    const TOP: f64 = 18.0;

    /// Each axis is its highest value and its name.
    pub fn new(title: &str, size: Point, (x, across): (f64, String), (y, up): (f64, String)) -> Self {
        let step = |highest: f64, most: f64| {
            let power = 10_f64.powf((highest / most).log10().floor());
            [1.0, 2.0, 5.0, 10.0]
                .map(|each| each * power)
                .into_iter()
                .find(|step| highest / step <= most + 1e-9)
                .unwrap_or(highest)
        };
        let steps = (step(x, (size.0 / 55.0).floor()), step(y, 5.0));
        let counts = ((x / steps.0 - 1e-9).ceil(), (y / steps.1 - 1e-9).ceil());
        let mut plot =
            Self { picture: Picture::new(title, size), highest: (counts.0 * steps.0, counts.1 * steps.1) };
        for tick in (0..=counts.0 as u32).map(|tick| f64::from(tick) * steps.0) {
            plot.line("grid", [(tick, 0.0), (tick, plot.highest.1)]);
            plot.picture.label(
                (plot.at((tick, 0.0)).0, size.1 - 17.0),
                Anchor::Middle,
                &Figure(tick).to_string(),
            );
        }
        for tick in (0..=counts.1 as u32).map(|tick| f64::from(tick) * steps.1) {
            plot.line("grid", [(0.0, tick), (plot.highest.0, tick)]);
            plot.picture.label(
                (Self::LEFT - 4.0, plot.at((0.0, tick)).1 + 3.0),
                Anchor::End,
                &Figure(tick).to_string(),
            );
        }
        plot.line("thin", [(0.0, plot.highest.1), (0.0, 0.0), (plot.highest.0, 0.0)]);
        plot.picture.label((0.0, 9.0), Anchor::Start, &up);
        plot.picture.label((size.0 - 18.0, 9.0), Anchor::End, title);
        plot.picture.label(((size.0 + Self::LEFT - 18.0) / 2.0, size.1 - 4.0), Anchor::Middle, &across);
        plot
    }

    pub fn at(&self, (x, y): Point) -> Point {
        let (width, height) = (
            f64::from(self.picture.width) - Self::LEFT - 18.0,
            f64::from(self.picture.height) - Self::TOP - 29.0,
        );
        (Self::LEFT + width * x / self.highest.0, Self::TOP + height * (1.0 - y / self.highest.1))
    }

    pub fn line(&mut self, class: &'static str, points: impl IntoIterator<Item = Point>) {
        let points: Vec<_> = points.into_iter().map(|point| self.at(point)).collect();
        self.picture.line(class, points);
    }
}
