//! The forces of a check as a reviewer would calculate them, where the loads are simple enough. The values
//! are still those of the statics.

use super::deflection::Stiffness;
use super::model::Model;
use crate::base::trace::{Term, Trace, inches, pound_inches, pounds};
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
    /// The line load of a combination, if it is the same all along a member of one segment.
    fn uniform(&self, combination: Combination) -> Option<f64> {
        let loads = self.layout.station_loads(&combination.into());
        let (last, rest) = loads.split_last().filter(|_| self.layout.geometry.segments.len() == 1)?;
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
        if let (Calculation::Section(section), Compression | Tension | Combined) =
            (&record.calculation, record.state)
        {
            self.show_axial(&combination, &section.forces, trace);
        }
        let w = if matches!(record.state, Compression | Tension) {
            None
        } else {
            self.show_line_load(&combination, trace)
        };
        let (l, fixed) = (inches("L", self.layout.geometry.length()), self.layout.geometry.is_cantilever());
        let (reaction, moment, deflection) = match fixed {
            true => ("{w}·{L}", "{w}·{L}²/2", "{w}·{L}⁴/(8·{E'}·{I})"),
            false => ("{w}·{L}/2", "{w}·{L}²/8", "5·{w}·{L}⁴/(384·{E'}·{I})"),
        };
        match (&record.calculation, w) {
            (Calculation::Section(section), Some(w)) if record.state.is_of_bending() => {
                trace.step(
                    pound_inches("M", section.forces.moment + section.forces.moment_weak),
                    moment,
                    [w, l],
                );
            }
            (Calculation::Section(section), Some(w)) if record.state == Shear && !self.loads.shear_at_d => {
                trace.step(pounds("V", section.forces.shear), reaction, [w, l]);
            }
            (Calculation::Bearing(bearing), Some(w)) => {
                trace.step(pounds("R", bearing.reaction), reaction, [w, l]);
            }
            (Calculation::Deflection(moved), Some(w)) => {
                let Stiffness { e, i } = Stiffness::of(&record.values);
                trace.step(inches("Δ", moved.amount), deflection, [w, l, e, i]);
            }
            (Calculation::Deflection(moved), None) => {
                trace.given(inches("Δ", moved.amount));
            }
            _ => {}
        }
    }

    fn show_axial(&self, combination: &Combination, forces: &SectionForces, trace: &mut Trace) {
        let sign = if forces.tension > 0.0 { -1.0 } else { 1.0 };
        let part = |term: &FactoredLoad| {
            let force =
                self.layout.get(term.load).map(|applied| applied.axial).filter(|&force| force != 0.0)?;
            Some((self.layout.axial_factor(combination, term), pounds(symbols(term.load).0, sign * force)))
        };
        let parts: Vec<_> = combination.terms().iter().filter_map(part).collect();
        if forces.compression + forces.tension > 0.0 {
            trace.sum(pounds("P", forces.compression + forces.tension), &parts);
        }
    }

    /// Gives the size of w, where every load is uniform.
    fn show_line_load(&self, combination: &Combination, trace: &mut Trace) -> Option<Term> {
        let line = |symbol, w| Term::new(symbol, w, Dimension::LineLoad);
        let part = |term: &FactoredLoad| {
            Some((
                self.layout.transverse_factor(combination, term),
                line(symbols(term.load).1, self.line_load(term.load)?),
            ))
        };
        let transverse = combination.terms().iter().filter(|term| self.layout.is_transverse(term.load));
        let (w, parts) = (self.uniform(*combination)?, transverse.map(part).collect::<Option<Vec<_>>>()?);
        trace.sum(line("w", w), &parts);
        Some(line("w", w.abs()))
    }
}
