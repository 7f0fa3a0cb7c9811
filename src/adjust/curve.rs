//! The column curve, as points to be drawn.

use super::Adjusted;
use crate::base::number::float;
use crate::base::trace::Working;
use crate::factors::column_stability::{Axis, ColumnMaterial};

/// CP against le/d, for this member's Fc* and Emin'.
pub(crate) struct ColumnCurve {
    pub points: Vec<(f64, f64)>,
    pub limit: f64,
    /// The axis that governs, with its le/d and CP. That of a built-up column lies off the curve.
    pub member: (&'static str, f64, f64),
}

impl Adjusted {
    pub(crate) fn column_curve(&self) -> Option<ColumnCurve> {
        let (column, limit) = (self.values.column, Axis::limit(self.conditions.during_construction));
        let rank = |axis: &Axis| (axis.too_slender(self.conditions.during_construction), -axis.cp);
        let (name, axis) = if rank(&column.weak) > rank(&column.strong) {
            ("weak", column.weak)
        } else {
            ("strong", column.strong)
        };
        let stresses = (float(self.values.fc_star), axis.fce * axis.slenderness * axis.slenderness / 0.822);
        let at = |step: u32| {
            let slenderness = limit * f64::from(step) / 50.0;
            (
                slenderness,
                Axis::worked(
                    Axis::STRONG,
                    (slenderness, 1.0),
                    stresses,
                    ColumnMaterial::Sawn,
                    &mut Working::off(),
                )
                .cp,
            )
        };
        (axis.slenderness > 0.0).then(|| ColumnCurve {
            points: (0..=50).map(at).collect(),
            limit,
            member: (name, axis.slenderness, float(column.factor.value)),
        })
    }
}
