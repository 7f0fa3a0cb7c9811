//! The forces of a check as a reviewer would calculate them, where the loads are simple enough. The values
//! are still those of the statics.

use super::deflection::Stiffness;
use super::model::Model;
use crate::base::trace::{Term, Trace, inches, pound_inches, pounds, ratio};
use crate::base::units::Dimension;
use crate::checks::limit_state::LimitState::{Combined, Compression, Shear, Tension};
use crate::checks::section::SectionForces;
use crate::design::record::{Calculation, Record};
use crate::loads::combination::{Combination, FactoredLoad};
use crate::loads::load::LoadType;
use crate::statics::beam::StationLoad;

/// The symbols of a load type's axial force and line load.
fn symbols(load: LoadType) -> (&'static str, &'static str) {
    match load {
        LoadType::Dead => ("PD", "wD"),
        LoadType::Live => ("PL", "wL"),
        LoadType::RoofLive => ("PLr", "wLr"),
        LoadType::Snow => ("PS", "wS"),
        LoadType::Wind | LoadType::WindUplift => ("PW", "wW"),
        LoadType::Seismic => ("PE", "wE"),
    }
}

impl Model {
    /// The line load of a combination, if it is the same all along the member.
    fn uniform(&self, combination: Combination) -> Option<f64> {
        let loads = self.layout.station_loads(&combination.into());
        let (last, rest) = loads.split_last()?;
        let w = rest.first()?.start;
        let even = StationLoad { start: w, end: w, ..StationLoad::default() };
        (w != 0.0 && *last == StationLoad::default() && rest.iter().all(|load| *load == even)).then_some(w)
    }

    /// The line load of one type, if it is the same all along the member.
    pub fn line_load(&self, load: LoadType) -> Option<f64> {
        self.uniform(Combination::only(load))
    }

    pub fn show_forces(&self, record: &Record, trace: &mut Trace) {
        let Some(combination) = record.place.as_ref().map(|place| place.case.combination) else { return };
        if let Calculation::Section(section, Compression | Tension | Combined) = &record.calculation {
            self.show_axial(&combination, &section.forces, trace);
        }
        let is_elsewhere = match record.calculation {
            Calculation::Section(section, state) => {
                matches!(state, Compression | Tension) || section.forces.at_notch
            }
            _ => false,
        };
        let has_position = record.place.as_ref().is_some_and(|place| place.position.is_some());
        let has_formula = has_position && !is_elsewhere && self.layout.geometry.segments.len() == 1;
        let w = if has_formula { self.show_line_load(&combination, trace) } else { None };
        let (l, cos) = (inches("L", self.layout.geometry.length()), ratio("cos θ", self.layout.slope.cos()));
        let (reaction, normal, moment) = match self.layout.geometry.is_cantilever() {
            true => ("{w}·{L}", "{w}·{L}·{cos θ}", "{w}·{L}²/2"),
            false => ("{w}·{L}/2", "{w}·{L}·{cos θ}/2", "{w}·{L}²/8"),
        };
        let is_level = self.layout.slope.is_level();
        match (&record.calculation, w) {
            (Calculation::Section(section, state), Some(w)) if state.is_of_bending() => {
                trace.step(
                    pound_inches("M", section.forces.moment + section.forces.moment_weak),
                    moment,
                    [w, l],
                );
            }
            (Calculation::Section(section, Shear), Some(w))
                if !self.loads.shear_at_d || record.state.is_fire() =>
            {
                trace.step(
                    pounds("V", section.forces.shear),
                    if is_level { reaction } else { normal },
                    [w, l, cos],
                );
            }
            (Calculation::Bearing(bearing), Some(w))
                if is_level || !combination.has_transverse_wind(&self.layout) =>
            {
                trace.step(pounds("R", bearing.reaction), reaction, [w, l]);
            }
            (Calculation::Deflection(moved), Some(w)) => {
                self.show_deflection(record, &combination, inches("Δ", moved.amount), w, trace)
            }
            (Calculation::Deflection(moved), None) => {
                trace.given(inches("Δ", moved.amount));
            }
            _ => {}
        }
    }

    fn show_deflection(
        &self,
        record: &Record,
        combination: &Combination,
        total: Term,
        w: Term,
        trace: &mut Trace,
    ) {
        let (geometry, Stiffness { e, i }) = (&self.layout.geometry, Stiffness::of(&record.values));
        let (l, cos) = (inches("L", geometry.length()), ratio("(cos θ)", self.layout.slope.cos()));
        let (share, bending, k) = match geometry.is_cantilever() {
            true => (1.0 / 8.0, "{w}·{L}⁴/(8·{E'}·{I})", ratio("=k", 9.6)),
            false => (5.0 / 384.0, "5·{w}·{L}⁴/(384·{E'}·{I})", ratio("=k", 2.4)),
        };
        let (stud, has_shear) = (self.wall_stud(combination), geometry.beam.shear_flexibility > 0.0);
        let formula = match (stud, self.layout.slope.is_level(), has_shear) {
            (Some(_), ..) => "{Δb}/{Cr}",
            (_, true, true) => "{Δb} + {Δv}",
            (_, false, true) => "{Δb}/{(cos θ)}² + {Δv}",
            (_, false, false) => "{Δb}/{(cos θ)}²",
            (_, true, false) => {
                trace.step(total, bending, [w, l, e, i]);
                return;
            }
        };
        let from_bending =
            trace.step(inches("Δb", share * w * l.value.powi(4) / (e * i)), bending, [w, l, e, i]);
        let a = Term::new("A", self.shape.b * self.shape.d, Dimension::Area);
        let from_shear = inches("Δv", k * w * l * l / (e * a));
        if has_shear {
            trace.step(from_shear, "{=k}·{w}·{L}²/({E'}·{A})", [k, w, l, e, a]);
        }
        trace.step(total, formula, [from_bending, from_shear, cos, ratio("Cr", stud.unwrap_or(1.0))]);
    }

    fn show_axial(&self, combination: &Combination, forces: &SectionForces, trace: &mut Trace) {
        let sign = if forces.tension > 0.0 { -1.0 } else { 1.0 };
        let part = |term: FactoredLoad| {
            let force =
                self.layout.get(term.load).map(|applied| applied.axial).filter(|&force| force != 0.0)?;
            Some((self.layout.axial_factor(combination, term), pounds(symbols(term.load).0, sign * force)))
        };
        let parts: Vec<_> = combination.terms().filter_map(part).collect();
        if forces.compression + forces.tension > 0.0 {
            trace.sum(pounds("P", forces.compression + forces.tension), &parts);
        }
    }

    /// Gives the size of w, where every load is uniform.
    fn show_line_load(&self, combination: &Combination, trace: &mut Trace) -> Option<Term> {
        let line = |symbol, w| Term::new(symbol, w, Dimension::LineLoad);
        let part = |term: FactoredLoad| {
            Some((
                self.layout.transverse_factor(combination, term),
                line(symbols(term.load).1, self.line_load(term.load)?),
            ))
        };
        let transverse = combination.terms().filter(|term| self.layout.is_transverse(term.load));
        let (w, parts) = (self.uniform(*combination)?, transverse.map(part).collect::<Option<Vec<_>>>()?);
        trace.sum(line("w", w), &parts);
        Some(line("w", w.abs()))
    }
}
