//! The limit states of strength, one force at a time (NDS 3.3 to 3.10).

use super::strength::{Shape, Strength};
use crate::base::names::choices;
use crate::base::trace::{Term, Working, inches, pounds, psi, ratio};
use crate::base::units::Dimension;

choices! {
    /// What a check is of.
    LimitState {
        /// Edgewise bending.
        Bending = "bending",
        /// Flatwise bending.
        BendingWeak = "bending_weak",
        /// Shear, with any end notch.
        Shear = "shear",
        /// Compression across the grain at a support.
        Bearing = "bearing",
        /// Compression along the grain.
        Compression = "compression",
        /// Tension along the grain.
        Tension = "tension",
        /// Bending with an axial force, or about both axes.
        Combined = "combined",
        /// Deflection under transient loads.
        DeflectionLive = "deflection_live",
        /// Deflection with dead load too.
        DeflectionTotal = "deflection_total",
    }
}

impl LimitState {
    pub(crate) const COUNT: usize = Self::ALL.len();

    /// Its name in words, such as `live deflection`.
    pub const fn title(self) -> &'static str {
        match self {
            Self::BendingWeak => "flatwise bending",
            Self::Combined => "combined stress",
            Self::DeflectionLive => "live deflection",
            Self::DeflectionTotal => "total deflection",
            _ => self.name(),
        }
    }
}

/// Forces by their size, in lb and lb-in.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Actions {
    pub moment: f64,
    pub moment_weak: f64,
    pub shear: f64,
    /// The whole reaction at an end that may be notched.
    pub end_shear: f64,
    pub reaction: f64,
    pub compression: f64,
    pub tension: f64,
    /// The moment is over a notch.
    pub at_notch: bool,
}

/// A demand against its capacity.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Usage {
    pub demand: f64,
    pub capacity: f64,
    /// Infinite where there is a `reason`.
    pub ratio: f64,
    pub dimension: Dimension,
    pub clause: &'static str,
    pub reason: Option<&'static str>,
}

impl Usage {
    /// `formula` names the two terms.
    #[inline(always)]
    pub(super) fn of(
        demand: Term,
        capacity: Term,
        formula: &'static str,
        clause: &'static str,
        working: &mut Working,
    ) -> Self {
        let used = if demand.1 == 0.0 { 0.0 } else { demand.1 / capacity.1 };
        if used.is_finite() {
            working.step(ratio("ratio", used), formula, [demand, capacity]);
        }
        Self {
            demand: demand.1,
            capacity: capacity.1,
            ratio: used,
            dimension: demand.2,
            clause,
            reason: None,
        }
    }

    /// Gives the reason for a ratio that is infinite.
    #[inline(always)]
    fn or_fails(self, reason: &'static str) -> Self {
        Self { reason: self.ratio.is_infinite().then_some(reason), ..self }
    }

    #[inline(always)]
    fn worse(self, other: Self) -> Self {
        if other.ratio > self.ratio { other } else { self }
    }
}

pub(super) const SLENDER_BEAM: &str =
    "too slender as a beam: RB is over 50 (NDS 3.3.3.7). Brace the compression edge";
pub(super) const SLENDER_EDGE: [&str; 2] = [
    "too slender as a beam: RB is over 50 (NDS 3.3.3.7). Brace the top edge",
    "too slender as a beam: RB is over 50 (NDS 3.3.3.7). Brace the bottom edge",
];
pub(super) const SLENDER_COLUMN: &str =
    "too slender as a column: le/d is over its limit (NDS 3.7.1.4). Brace it";

/// A section with forces on it.
pub(super) struct Stressed<'a> {
    pub shape: &'a Shape,
    pub strength: &'a Strength,
    pub actions: &'a Actions,
}

impl Stressed<'_> {
    /// Whether the forces bring a limit state into play.
    #[inline(always)]
    pub fn meets(&self, state: LimitState) -> bool {
        let Actions { moment, moment_weak, shear, end_shear, compression, tension, .. } = *self.actions;
        match state {
            LimitState::Bending => moment > 0.0,
            LimitState::BendingWeak => moment_weak > 0.0,
            LimitState::Shear => shear > 0.0 || (end_shear > 0.0 && self.shape.notch.is_some()),
            LimitState::Compression => compression > 0.0,
            LimitState::Tension => tension > 0.0,
            LimitState::Combined => {
                [moment, moment_weak, compression + tension].iter().filter(|&&force| force > 0.0).count() > 1
            }
            // These take no load duration, and are checked apart.
            LimitState::Bearing | LimitState::DeflectionLive | LimitState::DeflectionTotal => false,
        }
    }

    #[inline(always)]
    pub fn usage(&self, state: LimitState, working: &mut Working) -> Option<Usage> {
        let strength = self.strength;
        Some(match state {
            LimitState::Bending => {
                Usage::of(self.fb1(working), psi("Fb1'", strength.fb), "{fb1}/{Fb1'}", "3.3", working)
                    .or_fails(SLENDER_BEAM)
            }
            LimitState::BendingWeak => {
                Usage::of(self.fb2(working), psi("Fb2'", strength.fb_weak), "{fb2}/{Fb2'}", "3.3", working)
                    .or_fails(SLENDER_BEAM)
            }
            LimitState::Shear => self.shear(working),
            LimitState::Bearing => {
                let (r, b, lb) = (self.actions.reaction, self.shape.b, self.shape.bearing_length?);
                let stress = working.step(
                    psi("fc⊥", r / (b * lb)),
                    "{R}/({b}·{lb})",
                    [pounds("R", r), inches("b", b), inches("lb", lb)],
                );
                Usage::of(stress, psi("Fc⊥'", strength.fc_perp), "{fc⊥}/{Fc⊥'}", "3.10.2", working)
            }
            LimitState::Compression => self.compression(working),
            LimitState::Tension => {
                Usage::of(self.ft(working), psi("Ft'", strength.ft), "{ft}/{Ft'}", "3.8", working)
            }
            LimitState::Combined => self.combined(working),
            LimitState::DeflectionLive | LimitState::DeflectionTotal => return None,
        })
    }

    #[inline(always)]
    pub fn fb1(&self, working: &mut Working) -> Term {
        flexure("fb1", self.actions.moment, self.modulus(self.shape.section.section_modulus()), working)
    }

    #[inline(always)]
    pub fn fb2(&self, working: &mut Working) -> Term {
        flexure(
            "fb2",
            self.actions.moment_weak,
            self.modulus(self.shape.section.section_modulus_weak()),
            working,
        )
    }

    fn modulus(&self, gross: f64) -> f64 {
        match self.shape.notch.filter(|_| self.actions.at_notch) {
            Some(notch) => self.shape.b * (self.shape.d - notch).powi(2) / 6.0,
            None => gross,
        }
    }

    #[inline(always)]
    pub fn fc(&self, working: &mut Working) -> Term {
        let net = self.shape.net_area.filter(|_| self.actions.at_notch);
        axial("fc", self.actions.compression, net.unwrap_or(self.shape.b * self.shape.d), working)
    }

    #[inline(always)]
    pub fn ft(&self, working: &mut Working) -> Term {
        axial("ft", self.actions.tension, self.shape.net_area.unwrap_or(self.shape.b * self.shape.d), working)
    }

    #[inline]
    fn shear(&self, working: &mut Working) -> Usage {
        let (Shape { b, d, notch, .. }, v, fv) =
            (*self.shape, self.actions.shear, psi("Fv'", self.strength.fv));
        let (b_term, d_term) = (inches("b", b), inches("d", d));
        let stress =
            working.step(psi("fv", 1.5 * v / (b * d)), "3·{V}/(2·{b}·{d})", [pounds("V", v), b_term, d_term]);
        let plain = Usage::of(stress, fv, "{fv}/{Fv'}", "3.4", working);
        let Some(notch) = notch else { return plain };
        let dn = d - notch;
        let capacity = pounds("Vr'", 2.0 / 3.0 * fv.1 * b * dn * (dn / d) * (dn / d));
        working.step(capacity, "(2/3)·{Fv'}·{b}·{dn}·({dn}/{d})²", [fv, b_term, inches("dn", dn), d_term]);
        plain.worse(Usage::of(pounds("R", self.actions.end_shear), capacity, "{R}/{Vr'}", "3.4.3.2", working))
    }

    /// On the gross area with CP, and on the net area without it.
    #[inline]
    fn compression(&self, working: &mut Working) -> Usage {
        let gross = Usage::of(self.fc(working), psi("Fc'", self.strength.fc), "{fc}/{Fc'}", "3.7", working)
            .or_fails(SLENDER_COLUMN);
        let Some(area) = self.shape.net_area else { return gross };
        let net = axial("fc,net", self.actions.compression, area, working);
        gross.worse(Usage::of(net, psi("Fc*", self.strength.fc_star), "{fc,net}/{Fc*}", "3.6.3", working))
    }
}

#[inline(always)]
fn flexure(symbol: &'static str, moment: f64, modulus: f64, working: &mut Working) -> Term {
    let terms = [("M", moment, Dimension::Moment), ("S", modulus, Dimension::SectionModulus)];
    if moment == 0.0 {
        psi(symbol, 0.0)
    } else {
        working.step(psi(symbol, moment / modulus), "{M}/{S}", terms)
    }
}

#[inline(always)]
fn axial(symbol: &'static str, force: f64, area: f64, working: &mut Working) -> Term {
    let terms = [pounds("P", force), ("A", area, Dimension::Area)];
    if force == 0.0 { psi(symbol, 0.0) } else { working.step(psi(symbol, force / area), "{P}/{A}", terms) }
}
