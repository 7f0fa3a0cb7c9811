//! One of something for each design value.

use std::ops::{Index, IndexMut};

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

impl<T> IndexMut<DesignValue> for PerValue<T> {
    fn index_mut(&mut self, value: DesignValue) -> &mut T {
        match value {
            DesignValue::Fb => &mut self.fb,
            DesignValue::Ft => &mut self.ft,
            DesignValue::Fv => &mut self.fv,
            DesignValue::FcPerp => &mut self.fc_perp,
            DesignValue::Fc => &mut self.fc,
            DesignValue::E => &mut self.e,
            DesignValue::Emin => &mut self.emin,
        }
    }
}
