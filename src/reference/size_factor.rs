//! The size factors that are printed with each table. A mix is compared after them.

use rust_decimal::Decimal;

use super::Found;
use super::row::{DesignValue, Like, Rules};
use crate::base::number::{dec, over, scaled, six_places};
use crate::member::size::Size;

include!(concat!(env!("OUT_DIR"), "/size_factors.rs"));

/// Each size factor that a table may hold, by its hundredths.
static HUNDREDTHS: [Decimal; 151] = {
    let (mut all, mut index) = ([Decimal::ZERO; 151], 0);
    while index < all.len() {
        all[index] = scaled(index as u64, 2);
        index += 1;
    }
    all
};

impl Found {
    /// CF and its reason, for a piece whose depth in bending is `d` inches.
    #[inline(always)]
    pub(crate) fn size_factor(&self, size: Size, d: f64, value: DesignValue) -> (Decimal, &'static str) {
        use DesignValue::{Fb, Fc, Ft};
        match (self.row.rules, value) {
            (Rules::Dimension, Fb | Ft | Fc) => {
                let group = match self.row.like {
                    Like::Stud => &STUD,
                    Like::Construction => &CONSTRUCTION,
                    Like::Utility => &UTILITY,
                    _ => &STRUCTURAL,
                };
                let column = match value {
                    Fb => usize::from(size.thickness() == 4),
                    Ft => 2,
                    _ => 3,
                };
                (
                    HUNDREDTHS[usize::from(group[size.width() as usize][column])],
                    "Table 4A, by grade and nominal size",
                )
            }
            (Rules::SouthernPine, Fb | Ft | Fc) => {
                match (value == Fb && size.thickness() == 4 && size.width() >= 8, size.width() > 12) {
                    (true, true) => (dec!(0.99), "Table 4B: 1.1 for 4 in thick, and 0.9 for over 12 in wide"),
                    (true, false) => (dec!(1.1), "Table 4B: 4 in thick and 8 in or wider"),
                    (false, true) => (dec!(0.9), "Table 4B: over 12 in wide, on the 12 in values"),
                    (false, false) => (Decimal::ONE, "Table 4B is already by width"),
                }
            }
            _ if value == Fb && self.takes_depth_factor(d) => {
                (six_places(depth_factor(d)), "(12/d)^(1/9), as the depth is over 12 in")
            }
            (Rules::Timber | Rules::WetTimber | Rules::DenseStructural, Fb) => {
                (Decimal::ONE, "the depth is not over 12 in")
            }
            (Rules::Msr | Rules::Mel, _) => (Decimal::ONE, "machine grades take no size factor"),
            (Rules::OneSize, _) => (Decimal::ONE, "the values are for this size alone"),
            _ => (Decimal::ONE, "the table has no size factor for this value"),
        }
    }

    #[inline(always)]
    pub(crate) fn takes_depth_factor(&self, d: f64) -> bool {
        matches!(self.row.rules, Rules::Timber | Rules::WetTimber | Rules::DenseStructural) && over(d, 12.0)
    }
}

fn depth_factor(d: f64) -> f64 {
    (12.0 / d).powf(1.0 / 9.0)
}
