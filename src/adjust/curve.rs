//! The column curve, as points to be drawn.

use super::adjusted::Adjusted;
use crate::base::number::float;
use crate::base::trace::Trace;
use crate::factors::column_stability::{Buckling, ColumnCurve, STRONG};

/// CP against le/d, for this member's Fc* and Emin'.
pub(crate) struct ColumnPlot {
    pub points: Vec<(f64, f64)>,
    pub limit: f64,
    /// The axis that governs, with its le/d and CP. That of a built-up column lies off the curve.
    pub axis: &'static str,
    pub slenderness: f64,
    pub cp: f64,
}

impl Adjusted {
    pub(crate) fn column_plot(&self) -> Option<ColumnPlot> {
        let (column, during_construction) = (self.values.column, self.conditions.during_construction);
        let rank = |axis: &Buckling| (axis.too_slender(during_construction), -axis.cp);
        let (axis, Buckling { slenderness, fce, .. }) = if rank(&column.weak) > rank(&column.strong) {
            ("weak", column.weak)
        } else {
            ("strong", column.strong)
        };
        let (fc_star, emin) = (float(self.values.starred.fc), fce * slenderness * slenderness / 0.822);
        let curve = ColumnCurve { fc_star, emin, material: self.inputs().family.column };
        let limit = Buckling::limit(during_construction);
        let steps = (0..=50).map(|step| limit * f64::from(step) / 50.0);
        let points = steps.map(|le_d| (le_d, curve.buckling(&STRONG, le_d, 1.0, &mut Trace::off()).cp));
        let cp = float(column.factor.value);
        (slenderness > 0.0).then(|| ColumnPlot { points: points.collect(), limit, axis, slenderness, cp })
    }
}
