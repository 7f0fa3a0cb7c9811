//! One of something for each design value.

use std::ops::Index;

use super::row::DesignValue;

#[derive(Clone, Copy, Debug)]
pub(crate) struct PerValue<T> {
    pub fb: T,
    pub ft: T,
    pub fv: T,
    pub fc_perp: T,
    pub fc: T,
    pub e: T,
    pub emin: T,
}

impl<T> PerValue<T> {
    pub fn from_fn(mut of: impl FnMut(DesignValue) -> T) -> Self {
        use DesignValue::{E, Emin, Fb, Fc, FcPerp, Ft, Fv};
        Self { fb: of(Fb), ft: of(Ft), fv: of(Fv), fc_perp: of(FcPerp), fc: of(Fc), e: of(E), emin: of(Emin) }
    }
}

impl<T> Index<DesignValue> for PerValue<T> {
    type Output = T;

    fn index(&self, value: DesignValue) -> &T {
        match value {
            DesignValue::Fb => &self.fb,
            DesignValue::Ft => &self.ft,
            DesignValue::Fv => &self.fv,
            DesignValue::FcPerp => &self.fc_perp,
            DesignValue::Fc => &self.fc,
            DesignValue::E => &self.e,
            DesignValue::Emin => &self.emin,
        }
    }
}
