//! A demand against its capacity.

use crate::base::trace::{Term, Trace, ratio};
use crate::base::units::Dimension;
use crate::reference::row::DesignValue;

/// The rule that a check follows, and the design values that it takes.
#[derive(Debug)]
pub(crate) struct Provision {
    pub clause: &'static str,
    pub values: &'static [DesignValue],
}

/// Why there is no ratio.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Instability {
    SlenderBeam,
    SlenderColumn,
    StrongAxis,
    Lateral,
    /// A fire leaves no section.
    Consumed,
}

impl Instability {
    /// The two conditions on the interaction equations of 3.9.2 and 15.4.
    pub(super) fn of_beam_column(fc: Term, fce1: Term, lateral: Term, trace: &mut Trace) -> Result<(), Self> {
        if fc.value >= fce1.value {
            trace.given(fce1);
            Err(Self::StrongAxis)
        } else if lateral.value >= 1.0 {
            Err(Self::Lateral)
        } else {
            Ok(())
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Utilization {
    pub demand: f64,
    pub capacity: f64,
    /// Infinite where the member is unstable.
    pub ratio: f64,
    pub dimension: Dimension,
    pub provision: &'static Provision,
    pub instability: Option<Instability>,
}

impl Provision {
    /// `formula` names the two terms.
    pub(super) fn compare(
        &'static self,
        demand: Term,
        capacity: Term,
        formula: &'static str,
        trace: &mut Trace,
    ) -> Utilization {
        let used = if demand.value == 0.0 { 0.0 } else { demand / capacity };
        if used.is_finite() {
            trace.step(ratio("ratio", used), formula, [demand, capacity]);
        }
        let (dimension, demand, capacity) = (demand.dimension, demand.value, capacity.value);
        Utilization { demand, capacity, ratio: used, dimension, provision: self, instability: None }
    }

    /// The left side of an interaction equation, against 1.
    pub(super) fn interaction(&'static self, sum: Result<f64, Instability>) -> Utilization {
        let (ratio, instability) = (sum.unwrap_or(f64::INFINITY), sum.err());
        Utilization {
            demand: ratio,
            capacity: 1.0,
            ratio,
            dimension: Dimension::Number,
            provision: self,
            instability,
        }
    }
}

impl Utilization {
    pub fn consumed() -> Self {
        const CHAR: &Provision = &Provision { clause: "16.2.1", values: &[] };
        CHAR.interaction(Err(Instability::Consumed))
    }

    /// Gives the cause of a capacity of zero.
    pub(super) fn or_unstable(self, cause: Instability) -> Self {
        Self { instability: self.ratio.is_infinite().then_some(cause), ..self }
    }

    pub(super) fn worse(self, other: Self) -> Self {
        if other.ratio > self.ratio { other } else { self }
    }
}
