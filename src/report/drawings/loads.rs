//! The transverse loads, drawn in lanes above the member.

use crate::base::units::Units;
use crate::design::analysis::run::Analysis;
use crate::loads::load::{Form, Load, LoadType, Taper};
use crate::report::drawings::picture::{LEFT, Picture, WIDTH, along, text_width};

const MOST_LANES: usize = 10;
/// Room for a line of labels.
const LABEL: f64 = 14.0;

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Force,
    Spread(Taper),
    Couple,
}

/// One symbol, for the loads that have the same place and direction.
struct Mark {
    shape: Shape,
    from: f64,
    to: f64,
    /// Upward, or counterclockwise.
    is_reversed: bool,
    /// How far an arrow moves to the right as it falls, where it is normal to a sloped member.
    lean: f64,
    labels: Vec<String>,
}

impl Mark {
    fn of(analysis: &Analysis, load_type: LoadType, load: Load, units: Units) -> Option<Self> {
        let (length, slope) = (analysis.geometry().length(), analysis.model.layout.slope);
        let (shape, unplaced) = match load.form {
            Form::Area(_) => (Shape::Spread(load.taper), Form::Area(None)),
            Form::Line(_) => (Shape::Spread(load.taper), Form::Line(None)),
            Form::Point(_) => (Shape::Force, load.form),
            Form::Couple(_) => (Shape::Couple, load.form),
            Form::Axial | Form::Compression | Form::Tension => return None,
        };
        let basis = match shape {
            _ if slope.is_level() => "",
            Shape::Force | Shape::Spread(_) if load_type.is_wind() => " normal",
            Shape::Spread(_) if load_type == LoadType::Dead => " on slope",
            Shape::Spread(_) => " on plan",
            Shape::Force | Shape::Couple => "",
        };
        let ((from, to), amount) =
            (load.extent().unwrap_or((0.0, length)), Load { form: unplaced, ..load }.show(units));
        Some(Self {
            shape,
            from: along(from, length),
            to: along(to, length),
            is_reversed: (load.amount < 0.0) != (load_type == LoadType::WindUplift && shape != Shape::Couple),
            lean: if load_type.is_wind() { slope.sin() } else { 0.0 },
            labels: vec![format!("{} {amount}{basis}", load_type.symbol())],
        })
    }

    fn label(&self) -> String {
        self.labels.join("; ")
    }

    fn can_share(&self, other: &Self) -> bool {
        let symbol = |mark: &Self| (mark.shape, mark.from, mark.to, mark.is_reversed, mark.lean);
        symbol(self) == symbol(other) && text_width(&(self.label() + &other.label())) < WIDTH - LEFT - 40.0
    }

    fn height(&self) -> f64 {
        if self.shape == Shape::Spread(Taper::UNIFORM) { 9.0 } else { 16.0 }
    }

    /// From left to right, with its label.
    fn reach(&self) -> (f64, f64) {
        let half = text_width(&self.label()) / 2.0 + 4.0;
        let middle = self.from.midpoint(self.to).max(LEFT - 24.0 + half).min(WIDTH + 4.0 - half);
        (self.from.min(middle - half), self.to.max(middle + half))
    }

    /// An arrow that stands on `foot`, with a share of the full height. Gives its upper end.
    fn arrow(&self, picture: &mut Picture, class: &'static str, foot: (f64, f64), share: f64) -> (f64, f64) {
        let height = self.height() * share.abs();
        let top = (foot.0 - self.lean * height, foot.1 - height);
        let (tail, head) = if self.is_reversed == (share < 0.0) { (top, foot) } else { (foot, top) };
        if height >= 5.0 {
            picture.arrow(class, tail, head);
        }
        top
    }

    fn spread(&self, picture: &mut Picture, taper: Taper, foot: f64) {
        let gaps = ((self.to - self.from) / 26.0).ceil().max(1.0);
        let mut places: Vec<_> = (0..=gaps as u32).map(|gap| f64::from(gap) / gaps).collect();
        places.extend((taper.start * taper.end < 0.0).then(|| taper.start / (taper.start - taper.end)));
        places.sort_by(f64::total_cmp);
        let x = |place: f64| self.from + (self.to - self.from) * place;
        let tops: Vec<_> = places
            .into_iter()
            .map(|place| self.arrow(picture, "thin", (x(place), foot), taper.at(place)))
            .collect();
        if taper != Taper::UNIFORM || self.is_reversed {
            picture.line("thin", [(self.from, foot), (self.to, foot)]);
        }
        if taper != Taper::UNIFORM || !self.is_reversed {
            picture.line("thin", tops);
        }
    }

    /// Three quarters of a circle, open at the bottom.
    fn couple(&self, picture: &mut Picture, foot: f64) {
        let (radius, way) = (self.height() / 2.0, if self.is_reversed { -1.0 } else { 1.0 });
        let at = |degrees: i32| {
            let (sin, cos) = f64::from(degrees).to_radians().sin_cos();
            (self.from + way * radius * sin, foot - radius - radius * cos)
        };
        picture.line("thick", (-135..=105).step_by(15).map(at));
        picture.arrow("thick", at(105), at(140));
    }

    fn draw(&self, picture: &mut Picture, foot: f64) {
        match self.shape {
            Shape::Force => drop(self.arrow(picture, "thick", (self.from, foot), 1.0)),
            Shape::Spread(taper) => self.spread(picture, taper, foot),
            Shape::Couple => self.couple(picture, foot),
        }
        picture.label_near(
            (self.from.midpoint(self.to), foot - self.height() - 3.0),
            LEFT - 20.0,
            &self.label(),
        );
    }
}

fn height(lane: &[Mark]) -> f64 {
    LABEL + lane.iter().map(Mark::height).fold(0.0, f64::max)
}

/// Each load in the lowest lane that has room for it and its label.
#[derive(Default)]
pub(super) struct Lanes {
    lanes: Vec<Vec<Mark>>,
    pub left_out: usize,
}

impl Lanes {
    pub fn of(analysis: &Analysis, units: Units) -> Self {
        let (mut all, mut marks) = (Self::default(), Vec::<Mark>::new());
        let loads = analysis.model.loads.items.iter().filter(|(_, load)| load.amount != 0.0);
        for mark in loads.filter_map(|&(load_type, load)| Mark::of(analysis, load_type, load, units)) {
            match marks.iter_mut().find(|other| other.can_share(&mark)) {
                Some(other) => other.labels.extend(mark.labels),
                None => marks.push(mark),
            }
        }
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
            None => self.left_out += mark.labels.len(),
        }
    }

    pub fn height(&self) -> f64 {
        self.lanes.iter().map(|lane| height(lane)).sum()
    }

    /// Draws them upward from `foot`.
    pub fn draw(&self, picture: &mut Picture, mut foot: f64) {
        for lane in &self.lanes {
            lane.iter().for_each(|mark| mark.draw(picture, foot));
            foot -= height(lane);
        }
    }
}
