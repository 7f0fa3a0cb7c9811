//! Statics against closed forms (AWC Design Aid 6) and against numerical integration.

use latewood::LimitState::{Bearing, Bending, BendingWeak, DeflectionLive, DeflectionTotal, Shear};
use latewood::LoadType;
use proptest::prelude::*;

use super::{BEAM, EI, S, capacity, check, demand, held};
use crate::support::{close, seeded};

fn shear(checked: &latewood::Checked) -> f64 {
    demand(checked, Shear) * 32.375 / 1.5
}

#[test]
fn closed_forms() {
    let (w, p, l) = (10.0, 1000.0, 120.0_f64);
    // The moment, the shear, and the deflection times EI with the length that it is judged on.
    for (inputs, m, v, y, length) in [
        ("dead=120plf", w * l * l / 8.0, w * l / 2.0, 5.0 * w * l.powi(4) / 384.0, l),
        ("dead=1kip@5ft", p * l / 4.0, p / 2.0, p * l.powi(3) / 48.0, l),
        (
            "dead=1kip@3ft",
            p * 36.0 * 84.0 / l,
            p * 0.7,
            p * 36.0 * (l * l - 1296.0).powf(1.5) / (9.0 * 3_f64.sqrt() * l),
            l,
        ),
        ("dead=1kip@40in + 1kip@80in", p * 40.0, p, 23.0 * p * l.powi(3) / 648.0, l),
        ("dead=120plf; support=cantilever", w * l * l / 2.0, w * l, w * l.powi(4) / 8.0, 2.0 * l),
        ("dead=1kip@10ft; support=cantilever", p * l, p, p * l.powi(3) / 3.0, 2.0 * l),
        ("dead=1kip@13ft; overhang_right=3ft", p * 36.0, p, p * 1296.0 * (l + 36.0) / 3.0, 72.0),
        ("dead=1kip@0; overhang_left=3ft", p * 36.0, p, p * 1296.0 * (l + 36.0) / 3.0, 72.0),
    ] {
        let checked = held(&format!("span=10ft; {inputs}"));
        close(demand(&checked, Bending) * S, m, 1e-12);
        close(shear(&checked), v, 1e-12);
        close(demand(&checked, DeflectionTotal) * EI, y, 1e-12);
        close(capacity(&checked, DeflectionTotal), length / 240.0, 1e-12);
    }
    // However light the load, it is the span that is judged.
    close(capacity(&held("span=10ft; dead=1e-9plf"), DeflectionTotal), 0.5, 1e-12);
    // Half the span loaded: R = 3wl/8, and M = R²/2w.
    close(demand(&held("span=10ft; dead=120plf@0..5ft"), Bending) * S, 450.0 * 450.0 / 20.0, 1e-12);
}

#[test]
fn a_load_on_a_support_bears_but_does_not_shear() {
    let checked = held("span=10ft; dead=120plf + 5kip@0 + 1kip@3.048m; bearing_length=4in");
    close(shear(&checked), 600.0, 1e-12);
    close(demand(&checked, Bearing), 5600.0 / 14.0, 1e-12);
}

#[test]
fn shear_near_supports() {
    close(shear(&held("span=10ft; dead=120plf; shear_at_d")), 10.0 * (60.0 - 9.25), 1e-12);
    for (x, share) in [(4.625, 0.5), (9.25, 1.0), (12.0, 1.0)] {
        close(
            shear(&held(&format!("span=10ft; dead=1kip@{x}in; shear_at_d"))),
            1000.0 * share * (120.0 - x) / 120.0,
            1e-12,
        );
    }
    close(shear(&held("span=10ft; dead=-120plf; shear_at_d")), 600.0, 1e-12);
    close(shear(&held("span=10ft; dead=-1kip@6in + 2kip@5ft; shear_at_d")), 50.0 + 1000.0, 1e-12);
    // A notch takes the full reaction: (2/3) × 162 × 3.5 × 7.25 × (7.25/9.25)² = 1,683.5 lb.
    let notched = held("span=10ft; dead=120plf; shear_at_d; notch_depth=2in");
    close(demand(&notched, Shear), 600.0, 1e-12);
    close(capacity(&notched, Shear), 1683.53, 1e-5);
    // At a birdsmouth, the shear beside the support is 1,200 − 10 × (120² − 36²)/240.
    close(demand(&held("span=10ft; overhang_right=3ft; dead=120plf; notch_depth=2in"), Shear), 654.0, 1e-12);
}

#[test]
fn bearing_area_goes_by_each_overhang() {
    // The bearing is 1.5 in long, so its edge is 3 in from the end when the overhang is 3.75 in.
    for (overhang, cb) in [(3.74, 1.0), (3.75, 1.25), (12.0, 1.25)] {
        let checked =
            held(&format!("span=10ft; overhang_right={overhang}in; dead=1kip@9ft; bearing_length=1.5in"));
        close(capacity(&checked, Bearing), 625.0 * cb, 1e-12);
    }
    let needed = held("span=10ft; dead=120plf; live=1kip@9ft").bearing_length_needed().unwrap();
    close(needed.to_inches(), 1500.0 / (3.5 * 625.0), 1e-12);
}

#[test]
fn own_weight() {
    // 62.4 × 0.5/1.0855 × 1.19 = 34.204 pcf dry, and 62.4 × 0.5/1.135 × 1.3 = 35.736 wet.
    for (inputs, pcf, support, share) in
        [("", 34.2036, 0, 0.5), ("wet", 35.7357, 0, 0.5), ("vertical; wind=1plf", 34.2036, 2, 1.0)]
    {
        let reactions = check(BEAM, &format!("span=10ft; dead=0; {inputs}")).reactions();
        close(reactions[support].force(LoadType::Dead).to_pounds(), pcf * 32.375 / 14.4 * share, 1e-5);
    }
}

#[test]
fn a_plank_laid_flat() {
    let checked = check("DFL No.2 2x6", "flat; span=2ft; dead=120plf; self_weight=false; bearing_length=1in");
    close(demand(&checked, BendingWeak), 720.0 / 2.0625, 1e-12);
    close(capacity(&checked, BendingWeak), 900.0 * 0.9 * 1.3 * 1.15, 1e-12);
    close(demand(&checked, DeflectionTotal), 50.0 * 24_f64.powi(4) / (384.0 * 1.6e6 * 1.546875), 1e-12);
    close(demand(&checked, Bearing), 120.0 / 5.5, 1e-12);
}

#[test]
fn live_load_and_snow_are_patterned() {
    let beam = "span=10ft; overhang_right=4ft";
    let live = held(&format!("{beam}; live=120plf"));
    close(demand(&live, Bending) * S, 18_000.0, 1e-12);
    assert_eq!(live.get(Bending).unwrap().pattern().unwrap(), "no L on the right overhang");
    // The overhang alone lifts the left end by wa²/2l = 96 lb.
    let left = &live.reactions()[0];
    assert_eq!(
        (left.range(LoadType::Live).map(|force| force.to_pounds()), left.has_uplift()),
        ([-96.0, 600.0], true)
    );
    // With the overhang alone loaded, the tip drops by wa³(4l + 3a)/24.
    close(demand(&live, DeflectionLive) * EI, 10.0 * 48_f64.powi(3) * 624.0 / 24.0, 1e-12);
    // Half the snow stays on the overhang: R = 600 − 48.
    close(demand(&held(&format!("{beam}; snow=120plf")), Bending) * S, 552.0 * 552.0 / 20.0, 1e-12);
}

/// Sums slices of a twentieth of an inch: the moment, the shear, and the deflection over its limit.
fn integrate([left, span, right]: [u32; 3], lines: &[(f64, u32, u32)], points: &[(f64, u32)]) -> [f64; 3] {
    const H: f64 = 0.05;
    let [a, b, end] = [left, left + span, left + span + right].map(|inches| inches as usize * 20);
    let (mut w, mut p) = (vec![0.0; end + 1], vec![0.0; end + 1]);
    for &(load, from, to) in lines {
        w[from as usize * 20..to as usize * 20].iter_mut().for_each(|slice| *slice += load * H);
    }
    points.iter().for_each(|&(force, at)| p[at as usize * 20] += force);
    let arm = |i: usize| i as f64 - a as f64;
    let far = (0..=end).map(|i| p[i] * arm(i) + w[i] * (arm(i) + 0.5)).sum::<f64>() / (b - a) as f64;
    p[a] -= p.iter().chain(&w).sum::<f64>() - far;
    p[b] -= far;
    let (mut v, mut m, mut slope, mut y, mut peaks) = (0.0_f64, 0.0_f64, 0.0, vec![0.0], [0.0_f64; 3]);
    for i in 0..end {
        v -= p[i];
        let (next_m, next_v) = (m + (v - w[i] / 2.0) * H, v - w[i]);
        let next_slope = slope - (m + next_m) / 2.0 * H;
        y.push(y[i] + (slope + next_slope) / 2.0 * H);
        (peaks[0], peaks[1]) = (peaks[0].max(next_m.abs()), peaks[1].max(v.abs()).max(next_v.abs()));
        (v, m, slope) = (next_v, next_m, next_slope);
    }
    let net_line = |i: usize| w[i] >= 0.0;
    let at = |x: u32| points.iter().filter(|point| point.1 == x).map(|point| point.0).sum::<f64>();
    let gravity = (0..end).all(net_line) && points.iter().all(|point| at(point.1) >= 0.0);
    for i in 0..=end {
        let down = (y[i] - y[a] - (y[b] - y[a]) * arm(i) / (b - a) as f64) / EI;
        let used = match (i < a, i > b) {
            (false, false) => down.abs() / (f64::from(span) / 240.0),
            (on_left, _) => {
                let allowed = (f64::from(if on_left { left } else { right }) / 120.0).max(0.2);
                (if gravity { down } else { down.abs() }) / allowed
            }
        };
        peaks[2] = peaks[2].max(used);
    }
    peaks
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn random_beams_agree_with_numerical_integration(
        lengths in (prop_oneof![Just(0), 6..48_u32], 48..240_u32, prop_oneof![Just(0), 6..48_u32]),
        lines in prop::collection::vec((-20.0..30.0, 0..1000_u32, 0..1000_u32), 1..4),
        points in prop::collection::vec((-900.0..1500.0, 0..1000_u32), 0..4),
    ) {
        let (left, span, right) = lengths;
        let total = left + span + right;
        let lines: Vec<_> = lines.iter().map(|&(w, a, b)| (w, a % total, a % total + 1 + b % (total - a % total))).collect();
        let points: Vec<_> = points.iter().map(|&(p, at)| (p, at % (total + 1))).collect();
        let loads = lines.iter().map(|(w, from, to)| format!("dead={w}lb/in@{from}in..{to}in;"));
        let loads: String = loads.chain(points.iter().map(|(p, at)| format!("dead={p}lb@{at}in;"))).collect();
        let checked = held(&format!("{loads} span={span}in; overhang_left={left}in; overhang_right={right}in"));
        let [m, v, y] = integrate([left, span, right], &lines, &points);
        close(demand(&checked, Bending) * S, m, 1e-3);
        close(shear(&checked), v, 1e-6);
        close(super::ratio(&checked, DeflectionTotal), y, 2e-3);
    }
}
