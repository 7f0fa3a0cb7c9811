//! What a family of material is, and what its factors are found from.

use crate::base::error::Result;
use crate::base::notes::Notes;
use crate::base::trace::Trace;
use crate::conditions::service::Conditions;
use crate::factors::column_stability::ColumnMaterial;
use crate::factors::factor::{Factor, Symbol};
use crate::factors::temperature::TemperatureRange;
use crate::reference::per_value::PerValue;
use crate::reference::row::DesignValue;
use crate::reference::values::Reference;

#[derive(Debug)]
pub(crate) struct Family {
    /// The number of its table of applicability in the NDS.
    pub table: &'static str,
    /// That table. There is no other list of the family's factors.
    pub applies: PerValue<&'static [Symbol]>,
    pub column: ColumnMaterial,
    /// A factor of the table, or none where these inputs leave it out. CL and CP are the same for every
    /// family, and are not asked for.
    pub factor: fn(Symbol, DesignValue, &Inputs<'_>, &mut Trace) -> Option<Factor>,
    /// Refuses conditions that the family's rules do not cover.
    pub validate: fn(&Inputs<'_>) -> Result<()>,
    /// Adds the assumptions and warnings that are the family's own.
    pub note: fn(&Inputs<'_>, &mut Notes),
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

    /// The user's value for a factor of the table, or else the family's.
    pub fn factor(&self, value: DesignValue, symbol: Symbol, trace: &mut Trace) -> Option<Factor> {
        let standard = (self.family.factor)(symbol, value, self, trace)?;
        Some(self.conditions.stated(value, symbol).unwrap_or(standard))
    }
}
