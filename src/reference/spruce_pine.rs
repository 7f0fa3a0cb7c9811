//! Spruce Pine, which Tables 4B and 4D give as a conversion of Mixed Southern Pine.

use super::row::DesignValue::{self, E, Emin, Fb, Fc, FcPerp, Ft, Fv};

#[cfg(feature = "report")]
pub(crate) const ROUNDING: &str = "Fb, Ft and Fc are rounded down to 50 psi, or to 25 psi under 1,000; Fv and Fc⊥ down to 5 psi; \
    E to the nearest 100,000 psi; and Emin to the nearest 10,000 psi.";

fn percent(value: DesignValue) -> u32 {
    match value {
        Fb | Ft | Fc => 78,
        Fv => 98,
        FcPerp => 73,
        E | Emin => 82,
    }
}

#[cfg(feature = "report")]
pub(crate) fn factor(value: DesignValue) -> rust_decimal::Decimal {
    rust_decimal::Decimal::new(percent(value).into(), 2)
}

pub(super) fn convert(mixed_southern_pine: [u32; 7]) -> [u32; 7] {
    std::array::from_fn(|index| {
        let value = DesignValue::ALL[index];
        // In hundredths of a psi, so that the product is exact.
        let product = mixed_southern_pine[index] * percent(value);
        let down = |step: u32| product / (step * 100) * step;
        let nearest = |step: u32| (product + step * 50) / (step * 100) * step;
        match value {
            Fb | Ft | Fc => down(if product >= 1000 * 100 { 50 } else { 25 }),
            Fv | FcPerp => down(5),
            E => nearest(100_000),
            Emin => nearest(10_000),
        }
    })
}
