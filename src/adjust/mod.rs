//! Adjusted design values.

pub(crate) mod applicability;
mod beam;
pub(crate) mod column;
pub(crate) mod curve;
pub(crate) mod engine;
mod json;
mod notes;

use crate::conditions::overrides::Override;
use crate::conditions::service::Conditions;
use engine::{Engine, Service, Values};
use rust_decimal::Decimal;

use crate::base::error::Result;
use crate::base::notes::Notes;
use crate::base::trace::{Step, Working};
use crate::factors::{Factor, Symbol};
use crate::reference::Reference;
use crate::reference::member::Member;
use crate::reference::row::DesignValue;

impl Member {
    /// Looks the member up and applies every adjustment factor. Nothing is allocated, unless the
    /// member is a mix of species or the conditions have overrides.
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
        let engine = Engine::new(&reference, conditions)?;
        let (service, values) = (engine.service, engine.values()?);
        if let Some(refusal) = values.lateral.refusal() {
            return Err(refusal.at(if conditions.effective_length.is_some() {
                "effective_length"
            } else {
                "unbraced_length"
            }));
        }
        match values.column.refusal(conditions) {
            Some(refusal) => Err(refusal),
            None => Ok(Adjusted { reference, conditions: conditions.clone(), service, values }),
        }
    }

    /// The reference values that hold in these conditions.
    #[inline(always)]
    pub(crate) fn in_service(&self, conditions: &Conditions) -> Result<Reference> {
        Reference::look_up(self, conditions.is_wet())
    }
}

/// The seven adjusted design values of a member, with every factor and the working behind it.
///
/// Values are exact decimals, in psi: each is its reference value times its [`factors`](Self::factors).
#[derive(Clone, Debug)]
pub struct Adjusted {
    pub(crate) reference: Reference,
    pub(crate) conditions: Conditions,
    pub(crate) service: Service,
    pub(crate) values: Values,
}

macro_rules! shorthands {
    ($($(#[$doc:meta])* $name:ident = $value:ident,)*) => {$(
        $(#[$doc])*
        #[inline]
        pub fn $name(&self) -> Decimal {
            self.value(DesignValue::$value)
        }
    )*};
}

impl Adjusted {
    /// Does not refuse a member that is too slender, whose factor is then zero.
    #[inline]
    pub(crate) fn new(reference: Reference, conditions: Conditions) -> Result<Self> {
        let engine = Engine::new(&reference, &conditions)?;
        let (service, values) = (engine.service, engine.values()?);
        Ok(Self { reference, conditions, service, values })
    }

    #[inline]
    pub(crate) fn engine(&self) -> Engine<'_> {
        Engine { reference: &self.reference, conditions: &self.conditions, service: self.service }
    }

    /// The same member in the same conditions, bent about its weak axis.
    pub(crate) fn flatwise(&self) -> Option<Self> {
        let holds =
            |stated: &Override| stated.symbol != Symbol::CL || self.engine().flatwise().can_buckle_sideways();
        let overrides = self.conditions.overrides.iter().filter(holds).collect();
        let conditions = Conditions { flat: true, truss_chord: None, overrides, ..self.conditions.clone() };
        Self::new(self.reference.clone(), conditions).ok()
    }

    /// The reference values that were adjusted.
    pub fn reference(&self) -> &Reference {
        &self.reference
    }

    /// An adjusted value, in psi.
    #[inline]
    pub fn value(&self, value: DesignValue) -> Decimal {
        self.values.adjusted[value as usize]
    }

    shorthands! {
        /// Fb', in bending.
        fb = Fb,
        /// Ft', in tension.
        ft = Ft,
        /// Fv', in shear.
        fv = Fv,
        /// Fc⊥', in compression across the grain.
        fc_perp = FcPerp,
        /// Fc', in compression along the grain.
        fc = Fc,
        /// E', for deflection.
        e = E,
        /// Emin', for stability.
        emin = Emin,
    }

    /// One factor on one value, if it applies there.
    #[inline]
    pub fn factor(&self, value: DesignValue, symbol: Symbol) -> Option<Factor> {
        self.engine().factor(value, symbol, Some(&self.values))
    }

    /// Exactly the factors that apply to a value, in the order of Table 4.3.1.
    pub fn factors(&self, value: DesignValue) -> impl Iterator<Item = Factor> {
        Symbol::ALL.iter().filter_map(move |&symbol| self.factor(value, symbol))
    }

    /// The steps behind a factor, such as le, RB and FbE for CL. A tabulated factor has none.
    pub fn working(&self, symbol: Symbol) -> Vec<Step> {
        Working::of(|working| self.engine().show_working(symbol, &self.values, working))
    }

    /// What was assumed, and what to beware of. Show these wherever the values are shown.
    pub fn notes(&self) -> Notes {
        let (engine, mut notes) = (self.engine(), self.reference.notes());
        engine.note_duration(&mut notes);
        engine.note_service(&mut notes);
        engine.note_beam(&mut notes);
        engine.note_column(&mut notes);
        let conditions = &self.conditions;
        notes.warn_if(
            conditions.is_column() && engine.bracing_short_for_compression(),
            "With axial compression as well, this bracing does not meet 4.4.1. Give unbraced_length.",
        );
        notes.assume_if(
            conditions.bearing_length.is_some() && conditions.bearing_end_distance.is_none(),
            "The bearing is at the end of the member, so Cb is 1.",
        );
        notes
    }
}
