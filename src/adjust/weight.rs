//! The weight of a member.

use crate::family::definition::Inputs;
use crate::reference::product::row::Make;

/// For composite lumber whose maker's figure was not seen.
const ASSUMED_PCF: f64 = 45.0;

impl Inputs<'_> {
    /// In lb/in.
    pub fn self_weight(&self) -> f64 {
        let pcf = match self.reference.product().map(|sized| &sized.entry.row.make) {
            Some(Make::Composite(product)) => product.density_pcf.unwrap_or(ASSUMED_PCF),
            Some(Make::Glulam(layup)) => self.density(layup.g_for_weight),
            None => self.density(self.reference.rows().iter().map(|found| found.heaviest).max().unwrap_or(0)),
        };
        pcf / 1728.0 * self.reference.section.area().to_square_inches()
    }

    /// In pcf, at the moisture content that its service allows (Supplement 3.1.3).
    fn density(&self, g_in_thousandths: u16) -> f64 {
        let g = f64::from(g_in_thousandths) / 1000.0;
        let m = if self.service.wet { 30.0 } else { 19.0 };
        62.4 * g / (1.0 + 0.009 * g * m) * (1.0 + m / 100.0)
    }
}
