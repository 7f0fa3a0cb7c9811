//! Apparent MOE under another loading (step D.1, after ASTM D2915).

use crate::base::names::choices;

choices! {
    /// How a bending test loads its specimen, and where deflection is measured (the report's Table 1).
    #[derive(Default)]
    Loading {
        /// At the third points, measured under the loads.
        #[default]
        ThirdPoints = "third-points" | "load-points",
        /// At the third points, measured at midspan.
        ThirdPointsMidspan = "third-points-midspan" | "midspan",
        /// At midspan.
        CenterPoint = "center-point",
        /// At the outer quarter points, measured under the loads.
        QuarterPoints = "quarter-points",
        /// At the outer quarter points, measured at midspan.
        QuarterPointsMidspan = "quarter-points-midspan",
        /// Uniformly.
        Uniform = "uniform",
    }
}

impl Loading {
    /// The shear-free E over the apparent one, with E/G at 16.
    pub(super) fn shear_share(self, span_to_depth: f64) -> f64 {
        1.0 + [1.080, 0.939, 1.200, 1.200, 0.873, 0.960][self as usize] * 16.0
            / (span_to_depth * span_to_depth)
    }
}
