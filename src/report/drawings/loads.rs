//! The transverse loads, drawn in lanes above the member.

use crate::base::units::Units;
use crate::design::analysis::run::Analysis;
use crate::loads::load::{Form, Load, LoadType};
use crate::report::drawings::picture::{LEFT, Picture, WIDTH, along, text_width};

const LANE: f64 = 23.0;
const MOST_LANES: usize = 10;
const ARROW: f64 = 9.0;

/// One symbol, for the loads that have the same place and direction.
struct Mark {
    from: f64,
    to: f64,
    up: bool,
    label: String,
}

impl Mark {
    fn of(load_type: LoadType, load: Load, length: f64, units: Units) -> Option<Self> {
        let ((from, to), plain) = match load.form {
            Form::Area(extent) => (extent.unwrap_or((0.0, length)), Form::Area(None)),
            Form::Line(extent) => (extent.unwrap_or((0.0, length)), Form::Line(None)),
            Form::Point(at) => ((at, at), load.form),
            _ => return None,
        };
        Some(Self {
            from: along(from, length),
            to: along(to, length),
            up: (load.amount < 0.0) != (load_type == LoadType::WindUplift),
            label: format!("{} {}", load_type.symbol(), Load { form: plain, ..load }.show(units)),
        })
    }

    fn can_share(&self, other: &Self) -> bool {
        (self.from, self.to, self.up) == (other.from, other.to, other.up)
            && text_width(&self.label) + text_width(&other.label) < WIDTH - LEFT - 40.0
    }

    /// From left to right, with its label.
    fn reach(&self) -> (f64, f64) {
        let half = text_width(&self.label) / 2.0;
        let middle = self.from.midpoint(self.to).max(LEFT - 20.0 + half).min(WIDTH - half);
        (self.from.min(middle - half), self.to.max(middle + half))
    }

    fn draw(&self, picture: &mut Picture, foot: f64) {
        let Self { from, to, .. } = *self;
        let (tail, head) = if self.up { (foot, foot - ARROW) } else { (foot - ARROW, foot) };
        let gaps = ((to - from) / 26.0).ceil();
        for gap in 0..=gaps as u32 {
            let x = from + (to - from) * f64::from(gap) / gaps.max(1.0);
            picture.arrow(if from == to { "thick" } else { "thin" }, (x, tail), (x, head));
        }
        picture.line("thin", [(from, tail), (to, tail)]);
        picture.label_near((from.midpoint(to), foot - 12.0), LEFT - 20.0, &self.label);
    }
}

/// Each load in the lowest lane that has room for it and its label.
#[derive(Default)]
pub(super) struct Lanes {
    lanes: Vec<Vec<Mark>>,
    pub left_out: usize,
}

impl Lanes {
    pub fn of(analysis: &Analysis, units: Units) -> Self {
        let (length, mut marks) = (analysis.geometry().length(), Vec::<Mark>::new());
        let loads = analysis.model.loads.items.iter().filter(|(_, load)| load.amount != 0.0);
        for mark in loads.filter_map(|&(load_type, load)| Mark::of(load_type, load, length, units)) {
            match marks.iter_mut().find(|other| other.can_share(&mark)) {
                Some(other) => other.label += &format!("; {}", mark.label),
                None => marks.push(mark),
            }
        }
        let mut all = Self::default();
        marks.into_iter().for_each(|mark| all.add(mark));
        all
    }

    fn add(&mut self, mark: Mark) {
        let (start, end) = mark.reach();
        let is_free =
            |lane: &Vec<Mark>| lane.iter().map(Mark::reach).all(|(from, to)| to <= start || from >= end);
        match self.lanes.iter().position(is_free) {
            Some(lane) => self.lanes[lane].push(mark),
            None if self.lanes.len() < MOST_LANES => self.lanes.push(vec![mark]),
            None => self.left_out += mark.label.split(';').count(),
        }
    }

    pub fn height(&self) -> f64 {
        LANE * self.lanes.len() as f64
    }

    /// Draws them upward from `foot`.
    pub fn draw(&self, picture: &mut Picture, foot: f64) {
        for (index, lane) in self.lanes.iter().enumerate() {
            lane.iter().for_each(|mark| mark.draw(picture, foot - LANE * index as f64));
        }
    }
}
