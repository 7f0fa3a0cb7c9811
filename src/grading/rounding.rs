//! Design values as they are published.

/// A stress to the nearest 50 psi from 1,000 up, and to the nearest 25 below.
pub(super) fn round_stress(psi: f64) -> u32 {
    nearest(psi, if psi >= 1000.0 { 50 } else { 25 })
}

pub(super) fn nearest(psi: f64, step: u32) -> u32 {
    ((psi / f64::from(step)).round() as u32).saturating_mul(step)
}
