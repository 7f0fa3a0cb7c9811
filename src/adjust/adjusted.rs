//! The result of an adjustment.

use std::borrow::Cow;
use std::sync::Arc;

use rust_decimal::Decimal;

use super::product::follows_stability;
use super::values::Values;
use crate::base::error::Result;
use crate::base::notes::Notes;
use crate::base::trace::{Step, Trace};
use crate::conditions::service::Conditions;
use crate::factors::factor::{Factor, Symbol};
use crate::family::definition::{Family, Inputs, Service};
use crate::reference::member::Member;
use crate::reference::row::{DesignValue, Use};
use crate::reference::values::{Bending, Reference};

impl Member {
    /// Looks the member up and applies every adjustment factor.
    ///
    /// ```
    /// use latewood::{Conditions, Grade, LoadDuration, Member, Size, Species};
    ///
    /// let joist = Member::new(Species::SOUTHERN_PINE, Grade::NO_2, Size::new(2, 10)?);
    /// let adjusted = joist.adjust(&Conditions::new().duration(LoadDuration::SNOW).repetitive(true))?;
    /// assert_eq!(adjusted.fb(), 1058.into());
    /// # Ok::<(), latewood::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`lookup`](Self::lookup); and if a condition is outside the standard, two of them contradict
    /// each other, the member is too slender, or its bracing falls short.
    pub fn adjust(&self, conditions: &Conditions) -> Result<Adjusted> {
        let reference = self.in_service(conditions)?;
        let inputs = Inputs::new(&reference, conditions)?;
        let (family, service, bending, values) =
            (inputs.family, inputs.service, inputs.bending(), Values::new(&inputs)?);
        let key = if conditions.effective_length.is_some() { "effective_length" } else { "unbraced_length" };
        let beam = values.beam.refusal().map(|refusal| refusal.at(key));
        match beam.or_else(|| values.column.refusal(conditions)) {
            Some(refusal) => Err(refusal),
            None => Ok(Adjusted {
                family,
                reference: reference.bent(bending),
                conditions: conditions.clone(),
                service,
                values,
            }),
        }
    }

    /// The reference values that hold in these conditions.
    pub(crate) fn in_service(&self, conditions: &Conditions) -> Result<Reference> {
        Reference::look_up(self, conditions.is_wet())
    }
}

/// The seven adjusted design values of a member, with every factor and the calculation behind it.
///
/// Values are exact decimals, in psi: each is its reference value times its [`factors`](Self::factors).
#[derive(Clone, Debug)]
pub struct Adjusted {
    family: &'static Family,
    pub(crate) reference: Reference,
    pub(crate) conditions: Conditions,
    service: Service,
    pub(crate) values: Values,
}

pub(crate) struct Faces {
    /// With CV and no CL.
    pub tension: Decimal,
    /// With CL and no CV under 1.
    pub compression: Decimal,
}

macro_rules! shorthands {
    ($($(#[$doc:meta])* $name:ident = $value:ident,)*) => {$(
        $(#[$doc])*
        pub fn $name(&self) -> Decimal {
            self.value(DesignValue::$value)
        }
    )*};
}

impl Adjusted {
    /// Does not refuse a member that is too slender, whose factor is then zero.
    /// `conditions` stand in for those of `inputs`, and come to the same service.
    pub(crate) fn new(inputs: Inputs<'_>, conditions: Conditions) -> Result<Arc<Self>> {
        let inputs @ Inputs { family, service, .. } = Inputs { conditions: &conditions, ..inputs };
        let (values, reference) = (Values::new(&inputs)?, inputs.reference.clone().bent(inputs.bending()));
        Ok(Arc::new(Self { family, reference, conditions, service, values }))
    }

    pub(crate) fn inputs(&self) -> Inputs<'_> {
        Inputs {
            family: self.family,
            reference: &self.reference,
            conditions: &self.conditions,
            service: self.service,
        }
    }

    /// The same member in the same conditions, bent about its weak axis.
    pub(crate) fn flatwise(&self) -> Result<Arc<Self>> {
        let flat = self.inputs().flatwise();
        let mut conditions = Conditions { flat: true, truss_chord: None, ..self.conditions.clone() };
        // A CL that the user states is for edgewise bending, unless the piece can buckle flat too.
        conditions.overrides.retain(|stated| stated.symbol != Symbol::CL || flat.can_buckle_laterally());
        Self::new(flat, conditions)
    }

    /// The same member in the same conditions, bent another way. None where the conditions do not allow it.
    pub(super) fn in_bending(&self, bending: Bending) -> Option<Cow<'_, Self>> {
        let bent = if bending == self.reference.bending || self.reference.product().is_none() {
            return Some(Cow::Borrowed(self));
        } else if bending == Bending::Flatwise {
            self.reference.refuse(Use::Flat, "flat").and_then(|()| self.flatwise())
        } else {
            let negative_moment = bending == Bending::Negative;
            Self::new(self.inputs(), Conditions { negative_moment, ..self.conditions.clone() })
        };
        Some(Cow::Owned(Arc::unwrap_or_clone(bent.ok()?)))
    }

    /// The Fb' of each face under tension (NDS 3.9.1).
    pub(crate) fn fb_by_face(&self) -> Faces {
        let inputs = self.inputs();
        let fb = inputs.with_flat_use(DesignValue::Fb, self.values.starred.fb);
        let cv = inputs.volume_factor().filter(|cv| follows_stability(DesignValue::Fb, cv));
        Faces { tension: cv.map_or(fb, |cv| cv.apply(fb)), compression: self.values.beam.factor.apply(fb) }
    }

    /// The reference values that were adjusted.
    pub fn reference(&self) -> &Reference {
        &self.reference
    }

    /// An adjusted value, in psi. It is zero where its reference value is not [given](Reference::is_given).
    pub fn value(&self, value: DesignValue) -> Decimal {
        self.values.adjusted[value]
    }

    shorthands! {
        /// Fb', in bending.
        fb = Fb,
        /// Ft', in tension.
        ft = Ft,
        /// Fv', in shear.
        fv = Fv,
        /// Fc⊥', in compression perpendicular to grain.
        fc_perp = FcPerp,
        /// Fc', in compression parallel to grain.
        fc = Fc,
        /// E', for deflection.
        e = E,
        /// Emin', for stability.
        emin = Emin,
    }

    /// One factor on one value, if it applies there.
    pub fn factor(&self, value: DesignValue, symbol: Symbol) -> Option<Factor> {
        self.inputs()
            .row(value)
            .contains(&symbol)
            .then(|| self.values.factor(&self.inputs(), value, symbol))?
    }

    /// Exactly the factors that apply to a value, in the order of the standard's table.
    pub fn factors(&self, value: DesignValue) -> impl Iterator<Item = Factor> {
        self.inputs()
            .row(value)
            .iter()
            .filter_map(move |&symbol| self.values.factor(&self.inputs(), value, symbol))
    }

    /// The steps behind a factor, such as le, RB and FbE for CL. A tabulated factor has none.
    pub fn working(&self, symbol: Symbol) -> Vec<Step> {
        let first = DesignValue::ALL.iter().find(|&&value| self.inputs().row(value).contains(&symbol));
        first.map_or(Vec::new(), |&value| self.steps(value, symbol))
    }

    /// The steps behind a factor on one value.
    pub(crate) fn steps(&self, value: DesignValue, symbol: Symbol) -> Vec<Step> {
        Trace::record(|trace| self.values.explain(&self.inputs(), value, symbol, trace))
    }

    /// What was assumed, and what to beware of. Show these wherever the values are shown.
    pub fn notes(&self) -> Notes {
        let (inputs, mut notes) = (self.inputs(), self.reference.notes());
        inputs.note_duration(&mut notes);
        inputs.note_service(&mut notes);
        (self.family.note_unsettled)(&inputs, &mut notes);
        inputs.note_beam(&mut notes);
        inputs.note_column(&mut notes);
        let conditions = &self.conditions;
        notes.warn_if(
            conditions.is_column() && inputs.bracing_short_for_compression(),
            ("With axial compression as well, this bracing does not meet 4.4.1.", "Specify unbraced_length."),
        );
        notes.assume_if(
            conditions.bearing_length.is_some() && conditions.bearing_end_distance.is_none(),
            "The bearing is at the end of the member, so Cb is 1.",
        );
        notes
    }
}
