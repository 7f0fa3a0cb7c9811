//! The size factors that are printed with each table. A mix is compared after them.

use rust_decimal::Decimal;

use super::row::{DesignValue, Rules, StandardGrade};
use super::species_row::SpeciesRow;
use crate::base::number::{dec, exceeds, float, scaled, six_places};
use crate::base::trace::{Trace, inches, ratio};
use crate::member::size::Size;

include!(concat!(env!("OUT_DIR"), "/size_factors.rs"));

impl SpeciesRow {
    /// CF and its reason, for a piece whose depth in bending is `d` inches.
    pub(crate) fn size_factor(
        &self,
        size: Size,
        d: f64,
        value: DesignValue,
        trace: &mut Trace,
    ) -> (Decimal, &'static str) {
        use DesignValue::{Fb, Fc, Ft};
        match (self.row.rules, value) {
            (Rules::Dimension, Fb | Ft | Fc) => {
                let group = match self.row.like {
                    StandardGrade::Stud => &STUD,
                    StandardGrade::Construction => &CONSTRUCTION,
                    StandardGrade::Utility => &UTILITY,
                    _ => &STRUCTURAL,
                };
                let column = match value {
                    Fb => usize::from(size.thickness() == 4),
                    Ft => 2,
                    _ => 3,
                };
                (
                    scaled(group[size.width() as usize][column].into(), 2),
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
            (Rules::Timber | Rules::WetTimber | Rules::DenseStructural, Fb) if exceeds(d, 12.0) => {
                let cf = six_places((12.0 / d).powf(1.0 / 9.0));
                trace.step(
                    ratio("CF", float(cf)),
                    "({12 in}/{d})^(1/9)",
                    [inches("12 in", 12.0), inches("d", d)],
                );
                (cf, "(12/d)^(1/9), as the depth is over 12 in")
            }
            (Rules::Timber | Rules::WetTimber | Rules::DenseStructural, Fb) => {
                (Decimal::ONE, "the depth is not over 12 in")
            }
            (Rules::Msr | Rules::Mel, _) => (Decimal::ONE, "machine grades take no size factor"),
            (Rules::OneSize, _) => (Decimal::ONE, "the values are for this size alone"),
            _ => (Decimal::ONE, "the table has no size factor for this value"),
        }
    }
}
