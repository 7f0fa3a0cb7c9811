//! A beam, and its solution by the three-moment equations.

use std::ops::Range;

use super::polynomial::Polynomial;
use super::response::{Piece, Response};

/// What acts at a station, and from there to the next.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct StationLoad {
    pub force: f64,
    pub couple: f64,
    /// The line load just after this station, and just before the next.
    pub start: f64,
    pub end: f64,
}

/// A beam on pins. On one support alone, at its left end, it is a cantilever.
#[derive(Clone, Debug, Default)]
pub(crate) struct Beam {
    /// The ends, the supports, and each place where a load changes, in order.
    pub stations: Vec<f64>,
    /// Places in `stations`, in order.
    pub supports: Vec<usize>,
    /// EI/GA, where shear strain adds to deflection. It does not redistribute moments.
    pub shear_flexibility: f64,
}

/// At a section, just before any load there. Rotation and deflection are times EI.
#[derive(Clone, Copy, Default)]
struct State {
    shear: f64,
    moment: f64,
    rotation: f64,
    deflection: f64,
}

/// The end rotations of a span on its own, in bending alone.
struct FreeSpan {
    length: f64,
    left: f64,
    right: f64,
}

impl Beam {
    /// `loads` has an entry for each station.
    pub fn solve(&self, loads: &[StationLoad]) -> Response {
        self.respond(loads, &self.support_moments(loads))
    }

    pub fn piece_length(&self, piece: usize) -> f64 {
        self.stations[piece + 1] - self.stations[piece]
    }

    fn length(&self, pieces: &Range<usize>) -> f64 {
        self.stations[pieces.end] - self.stations[pieces.start]
    }

    fn spans(&self) -> impl Iterator<Item = Range<usize>> {
        self.supports.windows(2).map(|ends| ends[0]..ends[1])
    }

    /// Either may have no length.
    fn overhangs(&self) -> (Range<usize>, Range<usize>) {
        (0..self.supports[0], self.supports[self.supports.len() - 1]..self.stations.len() - 1)
    }

    /// Integrates from `state` to the end of `pieces`, and adds each piece to `found`.
    fn integrate(
        &self,
        loads: &[StationLoad],
        pieces: Range<usize>,
        mut state: State,
        found: &mut Vec<Piece>,
    ) -> State {
        for index in pieces {
            let (load, length) = (loads[index], self.piece_length(index));
            let w = Polynomial::line(load.start, (load.end - load.start) / length);
            let shear = w.negated().integral(state.shear - load.force);
            let moment = shear.integral(state.moment + load.couple);
            let rotation = moment.negated().integral(state.rotation);
            let deflection = rotation.plus(self.shear_flexibility, &shear).integral(state.deflection);
            found.push(Piece { shear, moment, deflection });
            state = State {
                shear: shear.at(length),
                moment: moment.at(length),
                rotation: rotation.at(length),
                deflection: deflection.at(length),
            };
        }
        state
    }

    /// The shear and moment at the end of `pieces` from their own loads, by statics.
    fn resultant(&self, loads: &[StationLoad], pieces: Range<usize>) -> State {
        pieces.fold(State::default(), |state, index| {
            let (StationLoad { force, couple, start, end }, length) =
                (loads[index], self.piece_length(index));
            let shear = state.shear - force;
            let moment = state.moment + couple + shear * length - (2.0 * start + end) * length * length / 6.0;
            State { shear: shear - (start + end) * length / 2.0, moment, ..state }
        })
    }

    /// The state at the last support that leaves the right end free of shear and moment.
    fn before_right_overhang(&self, loads: &[StationLoad]) -> State {
        let ((_, right), tip) = (self.overhangs(), loads[self.stations.len() - 1]);
        let own = self.resultant(loads, right.clone());
        let shear = tip.force - own.shear;
        State { shear, moment: -own.moment - tip.couple - shear * self.length(&right), ..State::default() }
    }

    fn free_span(&self, loads: &[StationLoad], span: Range<usize>) -> FreeSpan {
        let length = self.length(&span);
        let start = State { shear: -self.resultant(loads, span.clone()).moment / length, ..State::default() };
        let end = self.integrate(loads, span.clone(), start, &mut Vec::new());
        let couples: f64 = loads[span].iter().map(|load| load.couple).sum();
        let left = -(end.deflection + self.shear_flexibility * couples) / length;
        FreeSpan { length, left, right: left + end.rotation }
    }

    /// The moment at each support. The outer two follow from the overhangs, and at each other one
    ///
    /// `Ma·L1 + 2·Mb·(L1 + L2) + Mc·L2 = 6·(θ1 − θ2)`
    ///
    /// where θ1 and θ2 are the rotations there of the spans on either side, each on its own.
    pub fn support_moments(&self, loads: &[StationLoad]) -> Vec<f64> {
        let last = self.supports.len() - 1;
        let mut moments = vec![0.0; last + 1];
        moments[0] = self.resultant(loads, self.overhangs().0).moment;
        moments[last] = self.before_right_overhang(loads).moment;
        if last < 2 {
            return moments;
        }
        let spans: Vec<_> = self.spans().map(|span| self.free_span(loads, span)).collect();
        // The equations are tridiagonal. Going right, each becomes Mb = moments[b] − carry[b]·Mc.
        let mut carry = vec![0.0; last];
        for b in 1..last {
            let (one, two) = (&spans[b - 1], &spans[b]);
            let pivot = 2.0 * (one.length + two.length) - one.length * carry[b - 1];
            moments[b] = (6.0 * (one.right - two.left) - one.length * moments[b - 1]) / pivot;
            carry[b] = two.length / pivot;
        }
        for b in (1..last).rev() {
            moments[b] -= carry[b] * moments[b + 1];
        }
        moments
    }

    /// The response, given the moment at each support.
    pub fn respond(&self, loads: &[StationLoad], moments: &[f64]) -> Response {
        let ((left, right), mut pieces) = (self.overhangs(), Vec::with_capacity(self.stations.len()));
        let mut reactions = Vec::with_capacity(self.supports.len());
        let mut before = self.integrate(loads, left.clone(), State::default(), &mut pieces);
        for (span, ends) in self.spans().zip(moments.windows(2)) {
            let (length, own) = (self.length(&span), self.resultant(loads, span.clone()));
            let start = State {
                shear: (ends[1] - ends[0] - own.moment) / length,
                moment: ends[0],
                ..State::default()
            };
            let end = self.integrate(loads, span.clone(), start, &mut pieces);
            // Turning the span about its left support brings its right end back onto the next.
            let (turn, pivot) = (-end.deflection / length, self.stations[span.start]);
            if span.start == left.end {
                self.displace(&mut pieces, left.clone(), pivot, -before.deflection, turn - before.rotation);
            }
            self.displace(&mut pieces, span, pivot, 0.0, turn);
            reactions.push(start.shear - before.shear);
            before = State { rotation: end.rotation + turn, ..end };
        }
        let start = State { rotation: before.rotation, ..self.before_right_overhang(loads) };
        self.integrate(loads, right, start, &mut pieces);
        reactions.push(start.shear - before.shear);
        Response { pieces, reactions }
    }

    /// Moves a part of the beam as a rigid body: down by `drop` at `pivot`, and turned about it.
    fn displace(&self, pieces: &mut [Piece], part: Range<usize>, pivot: f64, drop: f64, turn: f64) {
        for index in part {
            let moved = Polynomial::line(drop + turn * (self.stations[index] - pivot), turn);
            pieces[index].deflection = pieces[index].deflection.plus(1.0, &moved);
        }
    }
}
