//! The strength ratios of knots and of slope of grain, in percent (ASTM D245, Tables 1 to 4).

/// Where a knot is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    Narrow,
    Centerline,
    Edge,
}

/// The ratio for a knot of size `k` on a face `h` wide, both in inches. None where the standard has none.
pub(super) fn knot(place: Place, k: f64, h: f64) -> Option<f64> {
    let ratio = |divisor: f64| {
        let left = (1.0 - (k - 1.0 / 24.0) / divisor).clamp(0.0, 1.0);
        100.0 * if place == Place::Edge { left * left } else { left }
    };
    let (first, under_45) = match h {
        ..6.0 => (h + 0.375, h),
        _ if place == Place::Narrow => {
            return Some(ratio((6.0 * (h + 0.5)).sqrt())).filter(|ratio| ratio.round() >= 45.0);
        }
        ..=12.0 => (h + 0.5, h),
        _ => ((12.0 * (h + 0.5)).sqrt(), (12.0 * h).sqrt()),
    };
    Some(ratio(if ratio(first) < 45.0 { under_45 } else { first }))
}

/// The largest knot, in eighths of an inch, whose ratio rounds to `target` or more.
pub(super) fn largest(place: Place, target: f64, h: f64) -> f64 {
    let sizes = (1..=(h * 8.0) as u32).map(|eighths| f64::from(eighths) / 8.0);
    sizes
        .take_while(|&k| knot(place, k, h).is_some_and(|ratio| ratio.round() >= target))
        .last()
        .unwrap_or(0.0)
}

/// The n of a slope of 1 in n, with its ratios in bending and in compression.
pub(super) const SLOPES: [[f64; 3]; 9] = [
    [6.0, 40.0, 56.0],
    [8.0, 53.0, 66.0],
    [10.0, 61.0, 74.0],
    [12.0, 69.0, 82.0],
    [14.0, 74.0, 87.0],
    [15.0, 76.0, 100.0],
    [16.0, 80.0, 100.0],
    [18.0, 85.0, 100.0],
    [20.0, 100.0, 100.0],
];
