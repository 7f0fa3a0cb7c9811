//! The lengths over which a column buckles.

use super::service::Conditions;
use crate::base::error::{Result, error};
use crate::base::trace::{Trace, inches, ratio};
use crate::base::units::Length;
use crate::factors::column_stability::Ke;

/// Something about each axis. Edgewise bending is about the strong one.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct PerAxis<T> {
    pub strong: T,
    pub weak: T,
}

impl Conditions {
    pub(crate) fn is_column(&self) -> bool {
        self.column_length.or(self.column_length_strong).or(self.column_length_weak).is_some()
    }

    pub(crate) fn column_lengths(&self) -> PerAxis<Option<f64>> {
        let length = |axis: Option<Length>| axis.or(self.column_length).map(Length::to_inches);
        PerAxis { strong: length(self.column_length_strong), weak: length(self.column_length_weak) }
    }

    pub(crate) fn buckling_coefficients(&self) -> PerAxis<f64> {
        let ke = |axis: Option<Ke>| axis.or(self.ke).map_or(1.0, Ke::value);
        PerAxis { strong: ke(self.ke_strong), weak: ke(self.ke_weak) }
    }

    /// Under transverse loads, which bend a member laid flat about its weak axis.
    pub(crate) fn ke_in_plane_of_bending(&self) -> f64 {
        let ke = self.buckling_coefficients();
        if self.flat { ke.weak } else { ke.strong }
    }

    /// Whether each axis has a length to buckle over.
    pub(crate) fn unbraced_axes(&self) -> PerAxis<bool> {
        let PerAxis { strong, weak } = self.column_lengths();
        PerAxis { strong: strong > Some(0.0), weak: weak > Some(0.0) }
    }

    /// le = Ke·l about each axis (NDS 3.7.1.2), where the member is given as a column.
    pub(crate) fn column_effective_lengths(&self, trace: &mut Trace) -> Result<Option<PerAxis<f64>>> {
        let missing = |key| {
            Err(error!(
                MissingInput,
                "required, because the other axis has a length. Specify 0 if this axis is continuously braced"
            )
            .at(key))
        };
        let mut le = |symbol, ke: f64, l: f64| match l {
            0.0 => 0.0,
            _ => trace.step(inches(symbol, ke * l), "{Ke}·{l}", [ratio("Ke", ke), inches("l", l)]).value,
        };
        let (lengths, ke) = (self.column_lengths(), self.buckling_coefficients());
        match (lengths.strong, lengths.weak) {
            (Some(strong), Some(weak)) => {
                Ok(Some(PerAxis { strong: le("le1", ke.strong, strong), weak: le("le2", ke.weak, weak) }))
            }
            (Some(_), None) => missing("column_length_weak"),
            (None, Some(_)) => missing("column_length_strong"),
            (None, None) => Ok(None),
        }
    }
}
