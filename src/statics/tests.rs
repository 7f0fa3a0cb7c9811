//! Closed forms of AWC Design Aid 6 and the AISC beam diagrams, with EI and each load at 1.

use super::beam::{Beam, StationLoad};
use super::polynomial::Polynomial;
use super::response::{Effect, Peaks, Response};

const NONE: StationLoad = StationLoad { force: 0.0, couple: 0.0, start: 0.0, end: 0.0 };
const UNIFORM: StationLoad = StationLoad { start: 1.0, end: 1.0, ..NONE };
const FORCE: StationLoad = StationLoad { force: 1.0, ..NONE };
const COUPLE: StationLoad = StationLoad { couple: 1.0, ..NONE };

struct Solved(Beam, Response);

fn solve(stations: &[f64], supports: &[usize], loads: &[StationLoad], shear_flexibility: f64) -> Solved {
    let beam = Beam { stations: stations.to_vec(), supports: supports.to_vec(), shear_flexibility };
    let response = beam.solve(loads);
    Solved(beam, response)
}

impl Solved {
    fn peaks(&self, effect: Effect) -> Peaks {
        let mut peaks = Peaks::default();
        for (index, piece) in self.1.pieces.iter().enumerate() {
            peaks.scan(piece.curve(effect), self.0.stations[index], self.0.piece_length(index), 1e-12);
        }
        peaks
    }

    #[track_caller]
    fn has(&self, reactions: &[f64], [max, min]: [f64; 2]) -> &Self {
        assert_eq!(self.1.reactions.len(), reactions.len());
        self.1.reactions.iter().zip(reactions).for_each(|(&actual, &expected)| close(actual, expected));
        close(self.peaks(Effect::Moment).max.value, max);
        close(self.peaks(Effect::Moment).min.value, min);
        self
    }

    #[track_caller]
    fn deflects(&self, expected: f64) {
        close(self.peaks(Effect::Deflection).largest().value, expected);
    }
}

#[track_caller]
fn close(actual: f64, expected: f64) {
    assert!((actual - expected).abs() <= 1e-9 * expected.abs().max(1.0), "{actual} is not {expected}");
}

#[test]
fn a_simple_span() {
    solve(&[0.0, 10.0], &[0, 1], &[UNIFORM, NONE], 0.0).has(&[5.0, 5.0], [12.5, 0.0]).deflects(5e4 / 384.0);
    // Δ = P·a·b·(a + 2b)·√(3a(a + 2b))/27L, with a = 7 and b = 3.
    let point = solve(&[0.0, 7.0, 10.0], &[0, 2], &[NONE, FORCE, NONE], 0.0);
    point.has(&[0.3, 0.7], [2.1, 0.0]).deflects(21.0 * 13.0 * 273_f64.sqrt() / 270.0);
    close(point.peaks(Effect::Deflection).max.x, (7.0 * 13.0 / 3_f64).sqrt());
    close(point.peaks(Effect::Shear).largest().value, -0.7);
}

#[test]
fn a_load_that_rises_to_one_end() {
    let solved = solve(&[0.0, 6.0], &[0, 1], &[StationLoad { end: 1.0, ..NONE }, NONE], 0.0);
    let x = 6.0 * (1.0 - (8.0 / 15_f64).sqrt()).sqrt();
    let deflection = x * (3.0 * x.powi(4) - 360.0 * x * x + 7.0 * 1296.0) / 2160.0;
    solved.has(&[1.0, 2.0], [4.0 / 3_f64.sqrt(), 0.0]).deflects(deflection);
}

#[test]
fn couples() {
    solve(&[0.0, 3.0, 10.0], &[0, 2], &[NONE, COUPLE, NONE], 0.0).has(&[-0.1, 0.1], [0.7, -0.3]);
    let most = 100.0 / (9.0 * 3_f64.sqrt());
    solve(&[0.0, 10.0], &[0, 1], &[COUPLE, NONE], 0.0).has(&[-0.1, 0.1], [1.0, 0.0]).deflects(most);
    solve(&[0.0, 10.0], &[0, 1], &[NONE, COUPLE], 0.0).has(&[-0.1, 0.1], [0.0, -1.0]).deflects(-most);
    // Two equal spans share a couple on the support between them.
    solve(&[0.0, 5.0, 10.0], &[0, 1, 2], &[NONE, COUPLE, NONE], 0.0).has(&[-0.1, 0.0, 0.1], [0.5, -0.5]);
}

#[test]
fn a_cantilever() {
    solve(&[0.0, 4.0], &[0], &[UNIFORM, NONE], 0.0).has(&[4.0], [0.0, -8.0]).deflects(32.0);
    solve(&[0.0, 3.0], &[0], &[NONE, FORCE], 0.0).has(&[1.0], [0.0, -3.0]).deflects(9.0);
}

#[test]
fn a_load_at_the_tip_of_either_overhang() {
    // Δ = P·a²·(L + a)/3.
    solve(&[0.0, 10.0, 12.0], &[0, 1], &[NONE, NONE, FORCE], 0.0)
        .has(&[-0.2, 1.2], [0.0, -2.0])
        .deflects(16.0);
    solve(&[0.0, 2.0, 12.0], &[1, 2], &[FORCE, NONE, NONE], 0.0)
        .has(&[1.2, -0.2], [0.0, -2.0])
        .deflects(16.0);
}

#[test]
fn continuous_spans() {
    let (two, three) = ([0.0, 8.0, 16.0], [0.0, 10.0, 20.0, 30.0]);
    solve(&two, &[0, 1, 2], &[UNIFORM, UNIFORM, NONE], 0.0).has(&[3.0, 10.0, 3.0], [4.5, -8.0]);
    solve(&two, &[0, 1, 2], &[UNIFORM, NONE, NONE], 0.0).has(&[3.5, 5.0, -0.5], [6.125, -4.0]);
    solve(&three, &[0, 1, 2, 3], &[UNIFORM; 4], 0.0).has(&[4.0, 11.0, 11.0, 4.0], [8.0, -10.0]);
    // Unequal spans: M = (L1³ + L2³)/8(L1 + L2) = 3.5.
    let unequal = solve(&[0.0, 4.0, 10.0], &[0, 1, 2], &[UNIFORM; 3], 0.0);
    let far = 3.0 - 3.5 / 6.0;
    unequal.has(&[1.125, 8.875 - far, far], [far * far / 2.0, -3.5]);
}

#[test]
fn shear_strain_adds_to_deflection_alone() {
    solve(&[0.0, 10.0], &[0, 1], &[UNIFORM, NONE], 2.0).deflects(5e4 / 384.0 + 2.0 * 12.5);
    solve(&[0.0, 3.0], &[0], &[NONE, FORCE], 2.0).deflects(9.0 + 2.0 * 3.0);
    // By virtual work, the tip of an overhang gains P·a·(1 + a/L).
    solve(&[0.0, 2.0, 12.0], &[1, 2], &[FORCE, NONE, NONE], 2.0).deflects(16.0 + 2.0 * 2.4);
    solve(&[0.0, 5.0, 10.0], &[0, 1, 2], &[NONE, COUPLE, NONE], 2.0).has(&[-0.1, 0.0, 0.1], [0.5, -0.5]);
}

#[test]
fn roots_come_in_order() {
    // (t − 1)(t − 2)(t − 3)(t − 4), from its fourth derivative.
    let quartic = Polynomial::line(-60.0, 24.0).integral(70.0).integral(-50.0).integral(24.0);
    let mut roots = Vec::new();
    quartic.each_root(3.5, &mut |t| roots.push(t));
    assert_eq!(roots.len(), 3);
    roots.into_iter().zip([1.0, 2.0, 3.0]).for_each(|(root, expected)| close(root, expected));
}

#[test]
fn a_root_is_kept_within_its_bracket() {
    // The slope is ((t − 0.5)² + 0.001)·(1.5 − t), so a Newton step from 0.5 lands past the next root.
    let quartic = Polynomial::line(5.0, -6.0).integral(-1.751).integral(0.3765).integral(-0.073_17);
    let mut roots = Vec::new();
    quartic.each_root(1.0, &mut |t| roots.push(t));
    assert_eq!(roots.len(), 1);
    close(roots[0], 0.9);
}
