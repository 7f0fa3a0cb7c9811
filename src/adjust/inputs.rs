//! Validating a member's conditions against its family.

use crate::base::error::{Result, error};
use crate::base::names::join;
use crate::base::number::within;
use crate::base::trace::Trace;
use crate::conditions::overrides::Override;
use crate::conditions::service::Conditions;
use crate::factors::factor::Symbol;
use crate::family;
use crate::family::definition::{Inputs, Service};
use crate::reference::row::{DesignValue, Use};
use crate::reference::values::Reference;

impl<'a> Inputs<'a> {
    /// The reference must have been looked up for wet service if that is what the conditions say.
    pub fn new(reference: &'a Reference, conditions: &'a Conditions) -> Result<Self> {
        let service =
            Service { temperature: conditions.validate()?, wet: conditions.is_wet(), flat: conditions.flat };
        let inputs = Self { family: family::of(reference), reference, conditions, service };
        for (index, stated) in conditions.overrides.iter().enumerate() {
            inputs
                .validate_override(*stated, &conditions.overrides[..index])
                .map_err(|error| error.at("override"))?;
        }
        if service.flat {
            reference.refuse(Use::Flat, "flat")?;
        }
        if service.wet {
            reference.refuse(Use::Wet, if conditions.wet.is_some() { "wet" } else { "moisture_content" })?;
        }
        Ok(inputs)
    }

    fn validate_override(&self, stated: Override, earlier: &[Override]) -> Result<()> {
        let Override { symbol, on, value } = stated;
        let is_stability = matches!(symbol, Symbol::CL | Symbol::CP);
        within("override", value, 0.01, if is_stability { 1.0 } else { 5.0 }, "")
            .map_err(|error| error.within(stated))?;
        let takes = |&value: &DesignValue| {
            self.family.applies[value].contains(&symbol)
                && (is_stability || self.factor(value, symbol, &mut Trace::off()).is_some())
        };
        let takers: Vec<_> = DesignValue::ALL.iter().copied().filter(takes).collect();
        let rival =
            earlier.iter().find(|other| (other.symbol, other.on) == (symbol, on) && **other != stated);
        if symbol == Symbol::Cfrt {
            Err(error!(NotApplicable, "specify Cfrt as fire_retardant"))
        } else if takers.is_empty() {
            let method = self.conditions.method.name().to_uppercase();
            Err(error!(
                NotApplicable,
                "{symbol} is not part of {method}. Remove the override, or change method"
            ))
        } else if let Some(on) = on.filter(|on| !takers.contains(on)) {
            let (on, takers) = (on.symbol(), join(takers.iter().map(|value| value.symbol()), "or"));
            Err(error!(NotApplicable, "{symbol} does not apply to {on}. Apply the override to {takers}")
                .citing(self.family.table))
        } else {
            rival.map_or(Ok(()), |other| {
                Err(error!(Conflict, "{other} and {stated} disagree. Specify only one"))
            })
        }
    }
}
