//! From reference values and conditions to factors and adjusted values.

use rust_decimal::Decimal;

use super::applicability::{applies, in_table};
use super::column::{self, Column};
use crate::base::error::{Error, Result, error};
use crate::base::number::{Product, float, long_times, times};
use crate::base::trace::Working;
use crate::base::units::Length;
use crate::conditions::service::{Conditions, Method};
use crate::factors::beam_stability::Lateral;
use crate::factors::temperature::Heat;
use crate::factors::{
    self, Factor, Symbol, bearing_area, buckling_stiffness, lrfd, repetitive_member, wet_service,
};
use crate::reference::Reference;
use crate::reference::row::DesignValue::{self, E, Emin, Fb, Fc, FcPerp, Ft, Fv};
use crate::reference::row::Use;

/// A member in conditions that have been validated.
#[derive(Clone, Copy)]
pub(crate) struct Engine<'a> {
    pub reference: &'a Reference,
    pub conditions: &'a Conditions,
    pub service: Service,
}

/// What the conditions come to, once read.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Service {
    pub wet: bool,
    pub flat: bool,
    heat: Heat,
}

/// The adjusted values, and the steps to them that checks need again.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Values {
    pub adjusted: [Decimal; 7],
    /// Fb with every factor but Cfu and CL.
    pub fb_star: Decimal,
    /// Fc with every factor but CP.
    pub fc_star: Decimal,
    pub lateral: Lateral,
    pub column: Column,
    ct: Factor,
}

impl<'a> Engine<'a> {
    /// The reference must have been looked up for wet service if that is what the conditions say.
    #[inline]
    pub fn new(reference: &'a Reference, conditions: &'a Conditions) -> Result<Self> {
        let heat = conditions.validate()?;
        if !conditions.overrides.is_empty() {
            conditions.validate_overrides(reference)?;
        }
        if conditions.flat {
            reference.refuse(Use::Flat, "flat")?;
        }
        if conditions.is_wet() {
            reference.refuse(Use::Wet, if conditions.wet.is_some() { "wet" } else { "moisture_content" })?;
        }
        Ok(Self {
            reference,
            conditions,
            service: Service { wet: conditions.is_wet(), flat: conditions.flat, heat },
        })
    }

    /// Works out every value. A member that is too slender gets a factor of zero, not an error.
    #[inline]
    pub fn values(&self) -> Result<Values> {
        let off = &mut Working::off();
        let lengths = column::effective_lengths(self.conditions, off)?;
        let ct = self.buckling_stiffness(lengths, off)?;
        let [fb_star, ft, fv, fc_perp, fc_star, e, emin] = self.bases();
        let emin = times(emin, ct.value);
        let lateral = self.lateral(fb_star, emin, off)?;
        let column = self.column(lengths, fc_star, emin, off)?;
        let adjusted = [
            times(self.laid(Fb, fb_star), lateral.factor.value),
            ft,
            fv,
            fc_perp,
            times(fc_star, column.factor.value),
            self.laid(E, e),
            self.laid(Emin, emin),
        ];
        Ok(Values { adjusted, fb_star, fc_star, lateral, column, ct })
    }

    /// The value with every factor that does not depend on buckling or on which way the piece lies.
    pub fn base(&self, value: DesignValue) -> Decimal {
        self.bases()[value as usize]
    }

    #[inline(always)]
    fn bases(&self) -> [Decimal; 7] {
        let short = if self.conditions.overrides.is_empty() { self.short_bases() } else { None };
        short.unwrap_or_else(|| std::array::from_fn(|index| self.long_base(DesignValue::ALL[index])))
    }

    /// Goes down each column of Table 4.3.1, but for those that the conditions leave at 1. It is written out
    /// so that each place compiles to its own few instructions.
    #[inline(always)]
    fn short_bases(&self) -> Option<[Decimal; 7]> {
        let Self { reference, conditions, service } = *self;
        macro_rules! each {
            ($value:ident => $work:expr) => { each!($value => $work; Fb Ft Fv FcPerp Fc E Emin) };
            ($value:ident => $work:expr; $($each:ident)*) => { [$({ let $value = $each; $work }),*] };
        }
        let mut products = each!(value => Product::of(reference.value(value))?);
        macro_rules! apply {
            ($($symbol:ident if $in_play:expr,)*) => {$(
                if $in_play {
                    products = each!(value => match self.standard(value, Symbol::$symbol) {
                        Some(factor) => products[value as usize].times(factor.value)?,
                        None => products[value as usize],
                    });
                }
            )*};
        }
        let lrfd = conditions.method == Method::Lrfd;
        apply! {
            CD if !lrfd,
            CM if service.wet,
            Ct if service.heat != Heat::UpTo100,
            CF if true,
            Ci if conditions.incised,
            Cr if conditions.repetitive.is_some(),
            Cb if conditions.bearing_length.is_some(),
            Cfrt if conditions.fire_retardant.is_some(),
            KF if lrfd,
            Phi if lrfd,
            Lambda if lrfd,
        }
        Some(each!(value => products[value as usize].exact()?))
    }

    /// One of the same with overrides, or with more digits than 64 bits hold.
    #[cold]
    #[inline(never)]
    fn long_base(&self, value: DesignValue) -> Decimal {
        let factors = Symbol::ALL
            .iter()
            .filter(|&&symbol| symbol != Symbol::Cfu)
            .filter_map(|&symbol| self.factor(value, symbol, None));
        factors.fold(self.reference.value(value), |product, factor| long_times(product, factor.value))
    }

    /// `base` with the flat use factor, where the value has one.
    #[inline(always)]
    pub fn laid(&self, value: DesignValue, base: Decimal) -> Decimal {
        if !self.service.flat && self.conditions.overrides.is_empty() {
            return base;
        }
        self.factor(value, Symbol::Cfu, None).map_or(base, |cfu| times(base, cfu.value))
    }

    /// The same member, bent about its weak axis.
    #[inline]
    pub fn flatwise(&self) -> Self {
        Self { service: Service { flat: true, ..self.service }, ..*self }
    }

    /// A factor on a value, if it applies. CL, CP and CT come from `values`, and are absent without.
    #[inline(always)]
    pub fn factor(&self, value: DesignValue, symbol: Symbol, values: Option<&Values>) -> Option<Factor> {
        let buckling = |of: fn(&Values) -> Factor| values.filter(|_| in_table(symbol, value)).map(of);
        match symbol {
            Symbol::CL => buckling(|values| values.lateral.factor),
            Symbol::CP => buckling(|values| values.column.factor),
            Symbol::CT => buckling(|values| values.ct),
            _ => self
                .standard(value, symbol)
                .map(|standard| self.conditions.stated(value, symbol).unwrap_or(standard)),
        }
    }

    /// A factor that does not depend on buckling, as the standard has it.
    #[inline(always)]
    fn standard(&self, value: DesignValue, symbol: Symbol) -> Option<Factor> {
        let Self { reference, conditions, service } = *self;
        if !applies(symbol, value, reference, conditions) {
            return None;
        }
        let duration = conditions.duration.unwrap_or_default();
        Some(match symbol {
            Symbol::CL | Symbol::CP | Symbol::CT => return None,
            Symbol::CD => factors::load_duration(duration, conditions.is_treated()),
            Symbol::CM => {
                let cf = conditions.stated(value, Symbol::CF).map(|cf| cf.value);
                wet_service::with_size_factor(reference, value, service.wet, cf)
            }
            Symbol::Ct => service.heat.factor(value, service.wet),
            Symbol::CF => factors::size(reference, value, service.flat),
            Symbol::Cfu => factors::flat_use(reference, value, service.flat),
            Symbol::Ci => factors::incising(reference.member.size, value, conditions.incised),
            Symbol::Cr => repetitive_member::at_spacing(
                reference,
                conditions.repetitive == Some(true),
                conditions.spacing.map(Length::to_inches),
            ),
            Symbol::Cb => self.bearing_area(&mut Working::off()),
            Symbol::Cfrt => conditions.fire_retardant.as_ref()?.factor(value),
            Symbol::KF => factors::format_conversion(value)?,
            Symbol::Phi => factors::resistance(value)?,
            Symbol::Lambda => match conditions.time_effect {
                Some(lambda) => lrfd::stated_time_effect(lambda, conditions.is_treated()),
                None => factors::time_effect(duration, conditions.is_treated()),
            },
        })
    }

    #[inline(always)]
    fn bearing_area(&self, working: &mut Working) -> Factor {
        let end = self.conditions.bearing_end_distance.map_or(0.0, Length::to_inches);
        match self.conditions.bearing_length {
            Some(length) => bearing_area::worked(length.to_inches(), end, working),
            None => Factor::one(Symbol::Cb, "no bearing length was given"),
        }
    }

    #[inline]
    fn buckling_stiffness(&self, lengths: Option<[f64; 2]>, working: &mut Working) -> Result<Factor> {
        let refuse = |error: Error| Err(error.at("truss_chord").citing("4.4.2"));
        let standard = match (self.conditions.truss_chord, lengths) {
            (None, _) => Factor::one(Symbol::CT, "not a sheathed truss chord"),
            (Some(_), _) if self.service.wet || self.conditions.flat => {
                return refuse(error!(NotApplicable, "CT is for a dry chord on edge. Leave truss_chord out"));
            }
            (Some(_), None) => {
                return refuse(error!(
                    MissingInput,
                    "CT needs the chord's length. Give column_length_strong and column_length_weak"
                ));
            }
            (Some(chord), Some([strong, _])) => {
                buckling_stiffness::worked(self.reference, chord, strong, working)?
            }
        };
        Ok(self.conditions.stated(Emin, Symbol::CT).unwrap_or(standard))
    }

    /// Runs the formulas behind one factor again, to record their steps.
    pub fn show_working(&self, symbol: Symbol, values: &Values, working: &mut Working) -> Result<()> {
        let emin = times(self.base(Emin), values.ct.value);
        let lengths = |working: &mut Working| column::effective_lengths(self.conditions, working);
        match symbol {
            Symbol::CL => drop(self.lateral(values.fb_star, emin, working)?),
            Symbol::CP => drop(self.column(lengths(working)?, values.fc_star, emin, working)?),
            Symbol::CT => drop(self.buckling_stiffness(lengths(&mut Working::off())?, working)?),
            Symbol::Cb => drop(self.bearing_area(working)),
            Symbol::CF => factors::size::show_working(self.reference, self.service.flat, working),
            _ => {}
        }
        Ok(())
    }
}

impl Values {
    /// An adjusted value, in psi.
    #[inline]
    pub fn psi(&self, value: DesignValue) -> f64 {
        float(self.adjusted[value as usize])
    }
}
