//! What CL and CP share.

/// (1+a)/2c − √(((1+a)/2c)² − a/c).
///
/// As printed it subtracts two large numbers when `a` is large. This equal form does not.
pub(super) fn stability_root(a: f64, c: f64) -> f64 {
    // The root for a is a times the root for 1/a, which keeps every term at most 1.
    let (small, twice) = if a > 1.0 { (1.0 / a, 2.0) } else { (a, 2.0 * a) };
    twice / (1.0 + small + ((1.0 - small) * (1.0 - small) + 4.0 * small * (1.0 - c)).sqrt())
}

/// Whether an effective length is zero, or so near it that its buckling stress could overflow.
pub(crate) fn is_braced(le: f64) -> bool {
    le < 1e-100
}
