//! How a compression edge is braced.

use super::service::Conditions;
use crate::base::units::{EffectiveLength, Length};
use crate::factors::beam_stability::{Bracing, LoadCase};

/// The inputs that set CL.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Restraint {
    pub unbraced_length: Option<Length>,
    pub load_case: Option<LoadCase>,
    pub effective_length: Option<EffectiveLength>,
    pub bracing: Option<Bracing>,
}

impl Restraint {
    pub fn has_length(&self) -> bool {
        self.unbraced_length.is_some() || self.effective_length.is_some()
    }

    pub fn is_stated(&self) -> bool {
        self.has_length() || self.bracing.is_some()
    }

    /// Whether the depth-to-breadth rule stands in for a length.
    pub fn is_by_rule(&self) -> bool {
        self.bracing.is_some() && !self.has_length()
    }
}

impl Conditions {
    pub(crate) fn restraint(&self) -> Restraint {
        let Self { unbraced_length, load_case, effective_length, bracing, .. } = *self;
        Restraint { unbraced_length, load_case, effective_length, bracing }
    }

    pub(crate) fn set_restraint(&mut self, restraint: Restraint) {
        Restraint {
            unbraced_length: self.unbraced_length,
            load_case: self.load_case,
            effective_length: self.effective_length,
            bracing: self.bracing,
        } = restraint;
    }

    pub(crate) fn with_restraint(mut self, restraint: Restraint) -> Self {
        self.set_restraint(restraint);
        self
    }
}
