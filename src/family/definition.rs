//! What a family of material is, and what its factors are found from.

use super::fire::{FIRE, member_strength};
use crate::base::error::{Result, error};
use crate::base::notes::Notes;
use crate::base::number::Figure;
use crate::base::trace::Trace;
use crate::conditions::service::Conditions;
use crate::factors::column_stability::ColumnMaterial;
use crate::factors::factor::{Factor, Symbol};
use crate::factors::load_duration::LoadDuration;
use crate::factors::temperature::TemperatureRange;
use crate::member::section::Section;
use crate::reference::per_value::PerValue;
use crate::reference::product::row::{Composite, TensionBasis};
use crate::reference::row::DesignValue;
use crate::reference::values::{Bending, Reference};

#[derive(Debug)]
pub(crate) struct Family {
    pub name: &'static str,
    /// The number of its table of applicability in the NDS.
    pub table: &'static str,
    /// That table. There is no other list of the family's factors.
    pub applies: PerValue<&'static [Symbol]>,
    pub column: ColumnMaterial,
    pub dry: DryService,
    pub notches: Notches,
    /// A factor of the table, or none where these inputs leave it out. CL and CP are the same for every
    /// family, and are not asked for.
    pub factor: fn(Symbol, DesignValue, &Inputs<'_>, &mut Trace) -> Option<Factor>,
    /// Refuses conditions that the family's rules do not cover.
    pub validate: fn(&Inputs<'_>) -> Result<()>,
    /// Adds the assumptions and warnings that are the family's own.
    pub note: fn(&Inputs<'_>, &mut Notes),
    /// Says what `adjust` assumes of a value that a check would settle or refuse.
    pub note_unsettled: fn(&Inputs<'_>, &mut Notes),
    /// Refuses a check that takes a value which these inputs leave unsettled.
    pub require: fn(&Inputs<'_>, DesignValue) -> Result<()>,
    /// Adds the family's own notes on a check.
    pub note_check: fn(&Inputs<'_>, &Outline, &mut Notes),
}

#[derive(Debug)]
pub(crate) struct DryService {
    /// Whether a moisture content in percent is past it.
    pub is_wet: fn(f64) -> bool,
    pub assumption: &'static str,
    pub clause: &'static str,
}

/// The notches that a family allows.
#[derive(Debug)]
pub(crate) struct Notches {
    pub clause: &'static str,
    pub share_of_depth: f64,
    /// In inches.
    pub at_most: f64,
    /// If not, a notch may be only in the tension face, at the very end.
    pub on_any_face_or_place: bool,
}

impl Notches {
    /// The deepest end notch in a member `d` inches deep.
    pub fn deepest(&self, d: f64) -> f64 {
        (self.share_of_depth * d).min(self.at_most)
    }
}

/// As much of a check as a family's notes depend on.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Outline {
    pub bends: bool,
    pub compressed: bool,
    /// In compression, with no eccentricity given.
    pub centric_compression: bool,
    pub deflects: bool,
}

/// A member, in conditions that have been validated.
#[derive(Clone, Copy)]
pub(crate) struct Inputs<'a> {
    pub family: &'static Family,
    pub reference: &'a Reference,
    pub conditions: &'a Conditions,
    pub service: Service,
}

/// What the conditions come to, once read.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Service {
    pub wet: bool,
    pub flat: bool,
    pub temperature: TemperatureRange,
}

impl Inputs<'_> {
    /// The same member, bent about its weak axis.
    pub fn flatwise(&self) -> Self {
        Self { service: Service { flat: true, ..self.service }, ..*self }
    }

    pub fn is_in_fire(&self) -> bool {
        self.conditions.charred.is_some()
    }

    /// The factors that apply to a value.
    pub fn row(&self, value: DesignValue) -> &'static [Symbol] {
        if self.is_in_fire() { FIRE[value] } else { self.family.applies[value] }
    }

    /// The section that buckles: the whole one, or what a fire leaves.
    pub fn remaining_section(&self) -> &Section {
        self.conditions.charred.as_ref().unwrap_or(&self.reference.section)
    }

    /// The user's value for a factor of the table, or else the family's.
    #[inline]
    pub fn factor(&self, value: DesignValue, symbol: Symbol, trace: &mut Trace) -> Option<Factor> {
        match self.conditions.stated(value, symbol) {
            None => self.standard_factor(value, symbol, trace),
            Some(stated) => Some(stated.citing(self.standard_factor(value, symbol, trace)?.clause)),
        }
    }

    #[inline]
    fn standard_factor(&self, value: DesignValue, symbol: Symbol, trace: &mut Trace) -> Option<Factor> {
        match symbol {
            Symbol::CL | Symbol::CP => None,
            Symbol::K => member_strength(value),
            _ if self.is_in_fire() && !self.family.applies[value].contains(&symbol) => None,
            _ => (self.family.factor)(symbol, value, self, trace),
        }
    }

    pub fn bending(&self) -> Bending {
        match (self.service.flat, self.conditions.negative_moment) {
            (true, _) => Bending::Flatwise,
            (_, true) if self.reference.is_glulam() => Bending::Negative,
            _ => Bending::Positive,
        }
    }

    pub fn is_impact(&self) -> bool {
        self.conditions.duration == Some(LoadDuration::Impact) || self.conditions.time_effect > Some(1.0)
    }

    /// Whether Fb' varies along the member, with the sign of the moment and the length in CV.
    pub fn fb_varies(&self) -> bool {
        self.reference.is_glulam() && !self.service.flat
    }

    /// Whether any value depends on the length in CV.
    pub fn takes_length(&self) -> bool {
        let by_length = |product: &Composite| matches!(product.ft_basis, TensionBasis::Length(_));
        self.fb_varies() || self.composite().is_some_and(by_length)
    }

    /// Whether E leaves out shear deflection, which must then be added.
    pub fn has_true_e(&self) -> bool {
        self.composite().is_some_and(|product| product.true_e)
    }

    pub(super) fn composite(&self) -> Option<&Composite> {
        self.reference.product()?.composite()
    }

    pub fn notches(&self) -> &'static Notches {
        &self.family.notches
    }

    /// Refuses a check that takes this value, if the table has no figure for it or a factor lacks an input.
    pub fn require(&self, value: DesignValue) -> Result<()> {
        let (reference, bending) = (self.reference, self.bending());
        if reference.figure(value, bending).is_none() {
            let suffix = match (bending, value) {
                (Bending::Flatwise, DesignValue::Fb | DesignValue::Fv | DesignValue::FcPerp) => "_weak",
                (Bending::Negative, DesignValue::Fb) if reference.is_glulam() => "_negative",
                _ => "",
            };
            let (grade, symbol) = (&reference.member.grade, reference.symbol(value, bending));
            let axis = if suffix == "_weak" { "flatwise " } else { "" };
            let fix = format!("Specify the maker's figure as {value}{suffix} in a file for --materials");
            return Err(error!(NotTabulated, "{grade} has no {axis}{symbol}, which this check needs. {fix}")
                .at("grade"));
        }
        (self.family.require)(self, value)
    }

    pub fn note_check(&self, outline: &Outline, notes: &mut Notes) {
        (self.family.note_check)(self, outline, notes);
    }

    /// `sag` is the greatest under dead load, in inches.
    pub fn note_camber(&self, sag: f64, notes: &mut Notes) {
        if self.fb_varies() && sag > 0.0 {
            let camber = Figure(1.5 * sag);
            notes.assume(format!("The usual camber is 1.5 times the dead-load deflection: {camber:.2} in."));
        }
    }
}
