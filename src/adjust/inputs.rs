//! Validating a member's conditions against its family.

use crate::base::error::{Result, error};
use crate::base::names::join;
use crate::base::number::{Figure, within};
use crate::base::trace::Trace;
use crate::conditions::overrides::Override;
use crate::conditions::service::Conditions;
use crate::factors::factor::Symbol;
use crate::family;
use crate::family::definition::{DryService, Inputs, Service};
use crate::reference::row::{DesignValue, Use};
use crate::reference::values::Reference;

impl<'a> Inputs<'a> {
    /// The reference must have been looked up for wet service if that is what the conditions say.
    pub fn new(reference: &'a Reference, conditions: &'a Conditions) -> Result<Self> {
        let (family, temperature) = (family::of(reference), conditions.validate()?);
        let service = Service { temperature, wet: is_wet(conditions, &family.dry)?, flat: conditions.flat };
        let inputs = Self { family, reference, conditions, service };
        if let Some(length) = conditions.volume_length.filter(|_| inputs.takes_length()) {
            length.positive("span")?;
        }
        for (index, stated) in conditions.overrides.iter().enumerate() {
            inputs
                .validate_override(*stated, &conditions.overrides[..index])
                .map_err(|error| error.at("override"))?;
        }
        if service.flat {
            reference.refuse(Use::Flat, "flat")?;
        }
        if service.wet {
            reference.refuse(Use::Wet, conditions.moisture_key())?;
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
                && (is_stability
                    || [*self, self.flatwise()]
                        .iter()
                        .any(|bent| bent.factor(value, symbol, &mut Trace::off()).is_some()))
        };
        let takers: Vec<_> = DesignValue::ALL.iter().copied().filter(takes).collect();
        let rival =
            earlier.iter().find(|other| (other.symbol, other.on) == (symbol, on) && **other != stated);
        if symbol == Symbol::Cfrt {
            Err(error!(NotApplicable, "specify Cfrt as fire_retardant"))
        } else if DesignValue::ALL.iter().all(|&value| !self.family.applies[value].contains(&symbol)) {
            let fault =
                error!(NotApplicable, "{symbol} does not apply to {}. Remove the override", self.family.name);
            Err(fault.citing(self.family.table))
        } else if symbol == Symbol::CV && takers.is_empty() {
            Err(error!(NotApplicable, "CV does not apply to glulam laid flat. Remove the override"))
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

fn is_wet(conditions: &Conditions, dry: &DryService) -> Result<bool> {
    let Some(percent) = conditions.moisture_content else { return Ok(conditions.wet == Some(true)) };
    match (conditions.wet, (dry.is_wet)(percent)) {
        (Some(wet), by_percent) if wet != by_percent => {
            let (shown, state) = (Figure(percent), if wet { "dry" } else { "wet" });
            let fault = error!(
                Conflict,
                "{shown}% is {state} service, but wet is {wet}. Specify only one of the two"
            );
            Err(fault.at("moisture_content").citing(dry.clause))
        }
        (_, by_percent) => Ok(by_percent),
    }
}
