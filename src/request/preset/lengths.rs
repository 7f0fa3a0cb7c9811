//! The lengths that a preset takes from the span in `adjust`, which otherwise takes a member as braced.

use super::table::Preset;
use crate::conditions::service::Conditions;
use crate::factors::beam_stability::LoadCase;
use crate::request::keys::Request;
use crate::request::value::Lengths;

impl Request {
    /// Whether the preset has no brace on the compression edge, which for a cantilever is the bottom.
    pub(super) fn leaves_beam_unbraced(&self) -> bool {
        let is_cantilever = self.load_case.is_some_and(LoadCase::is_cantilever);
        self.preset.is_some_and(|preset| preset.is_unbraced() || (is_cantilever && preset != Preset::Stud))
    }

    fn lacks_unbraced_length(&self, conditions: &Conditions) -> bool {
        self.leaves_beam_unbraced() && !conditions.restraint().is_stated()
    }

    /// A beam, stud or post buckles over its span.
    pub(in crate::request) fn unbraced_as_preset(&self, mut conditions: Conditions) -> Conditions {
        let Some((preset, span)) = self.preset.zip(self.span.as_ref().map(Lengths::longest)) else {
            return conditions;
        };
        if self.lacks_unbraced_length(&conditions) {
            conditions.unbraced_length = Some(span);
        }
        if preset.is_column() {
            conditions.column_length.get_or_insert(span);
        }
        conditions
    }

    /// Whether the preset takes a length from the span, for want of one that is given.
    pub(in crate::request) fn needs_span_to_adjust(&self) -> bool {
        let Some(preset) = self.preset else { return false };
        let conditions = self.conditions();
        if preset.is_column() {
            let lengths = conditions.column_lengths();
            lengths.strong.is_none() || lengths.weak.is_none()
        } else {
            self.lacks_unbraced_length(&conditions)
        }
    }
}
