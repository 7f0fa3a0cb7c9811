//! What a beam does under one loading. Any number of these add up.

use super::polynomial::Polynomial;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effect {
    Shear,
    Moment,
    /// Times EI.
    Deflection,
}

/// From one station to the next, as functions of the distance from the first.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Piece {
    pub shear: Polynomial,
    pub moment: Polynomial,
    pub deflection: Polynomial,
}

impl Piece {
    pub fn curve(&self, effect: Effect) -> &Polynomial {
        match effect {
            Effect::Shear => &self.shear,
            Effect::Moment => &self.moment,
            Effect::Deflection => &self.deflection,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Response {
    pub pieces: Vec<Piece>,
    /// Upward, at each support.
    pub reactions: Vec<f64>,
}

/// A value, and where it is.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Peak {
    pub value: f64,
    pub x: f64,
}

/// The most positive and the most negative value of a curve. Either is zero where it has none.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Peaks {
    pub max: Peak,
    pub min: Peak,
}

impl Peaks {
    /// Takes in a piece of the curve that starts at `x`. Values within `noise` of each other are equal,
    /// and the first of equals is kept.
    pub fn scan(&mut self, curve: &Polynomial, x: f64, length: f64, noise: f64) {
        let mut keep = |t: f64| match curve.at(t) {
            value if value > self.max.value + noise => self.max = Peak { value, x: x + t },
            value if value < self.min.value - noise => self.min = Peak { value, x: x + t },
            _ => {}
        };
        keep(0.0);
        curve.derivative().each_root(length, &mut keep);
        keep(length);
    }

    /// The one that is farther from zero.
    pub fn largest(&self) -> Peak {
        if -self.min.value > self.max.value { self.min } else { self.max }
    }
}
