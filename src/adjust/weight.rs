//! The weight of a member.

use crate::family::definition::Inputs;

impl Inputs<'_> {
    /// In lb/in, at the moisture content that its service allows (Supplement 3.1.3).
    pub fn self_weight(&self) -> f64 {
        let g =
            f64::from(self.reference.rows().iter().map(|found| found.heaviest).max().unwrap_or(0)) / 1000.0;
        let m = if self.service.wet { 30.0 } else { 19.0 };
        let pcf = 62.4 * g / (1.0 + 0.009 * g * m) * (1.0 + m / 100.0);
        pcf / 1728.0 * self.reference.section.area().to_square_inches()
    }
}
