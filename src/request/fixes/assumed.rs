//! The defaults that may decide a failure.

use super::change::{Change, Failure};
use crate::base::names::join;
use crate::base::number::exceeds;
use crate::checks::limit_state::LimitState::{self, DeflectionLive, DeflectionTotal, PlateBearing, Shear};
use crate::design::checked::Checked;
use crate::design::roles::Role;
use crate::request::command::Command;
use crate::request::key::Id;

/// Something that was taken for granted, and the input that says otherwise.
pub(super) struct Assumed {
    statement: &'static str,
    pub otherwise: Change,
}

/// Assumptions that together govern a failure, and the check without them.
struct Decisive {
    statement: String,
    inputs: String,
    checked: Checked,
}

impl Failure<'_> {
    /// Each lack of bracing that the user did not state.
    pub(super) fn missing_braces(&self) -> Vec<Assumed> {
        let request = self.request;
        let top = request.conditions().restraint().is_stated();
        let bottom = request.unbraced_length_bottom.is_some() || request.bracing.is_some();
        let weak = request.column_length_weak.or(request.column_length).is_some();
        let edge = match self.checked.analysis() {
            Some(_) => ("the top edge is unbraced", "Brace the top edge"),
            None => ("the compression edge is unbraced", "Brace the compression edge"),
        };
        let all = [
            (top, Role::TopEdge, Id::unbraced_length, edge),
            (
                bottom,
                Role::BottomEdge,
                Id::unbraced_length_bottom,
                ("the bottom edge is unbraced", "Brace the bottom edge"),
            ),
            (
                weak,
                Role::WeakAxis,
                Id::column_length_weak,
                ("the weak axis is unbraced", "Brace the weak axis"),
            ),
        ];
        all.into_iter()
            .filter(|&(stated, role, ..)| !stated && self.checked.uses(role))
            .map(|(_, _, id, (statement, words))| Assumed {
                statement,
                otherwise: Change::Key(id, "0", words),
            })
            .collect()
    }

    fn other_defaults(&self) -> Vec<Assumed> {
        let (request, member) = (self.request, self.checked.member());
        let by_preset = |id: Id| request.preset_settings(Command::Check).any(|setting| setting.id == id);
        let is_close = request.spacing.is_some_and(|spacing| !exceeds(spacing.to_inches(), 24.0));
        let failed =
            || self.checked.checks().filter(|check| !check.passes()).map(|check| check.limit_state());
        let fails = |state| failed().any(|each| each == state);
        let all = [
            (
                request.repetitive.is_none() && is_close,
                "the members do not share load",
                Id::repetitive,
                "yes",
            ),
            (by_preset(Id::incised), "the lumber is incised", Id::incised, "no"),
            (member.plies > 1 && request.composite.is_none(), "each ply buckles alone", Id::composite, "yes"),
            (
                fails(Shear) && request.shear_at_d.is_none(),
                "load near the supports adds to shear",
                Id::shear_at_d,
                "yes",
            ),
            (
                fails(PlateBearing) && request.plate_end_distance.is_none(),
                "the member is at the end of the plate",
                Id::plate_end_distance,
                "3in",
            ),
            (
                failed().any(LimitState::is_fire) && request.fire_exposure.is_none(),
                "the fire reaches all four sides",
                Id::fire_exposure,
                "3",
            ),
        ];
        all.into_iter()
            .filter(|(applies, ..)| *applies)
            .map(|(_, statement, id, text)| Assumed { statement, otherwise: Change::Key(id, text, "") })
            .collect()
    }

    /// The fewest assumptions without which the member passes. Failing that, the bracing if it governs.
    fn decisive(&self) -> Option<Decisive> {
        let (braces, others) = (self.missing_braces(), self.other_defaults());
        let all: Vec<&Assumed> = braces.iter().chain(&others).collect();
        let run = |chosen: &[&Assumed]| {
            self.with(&chosen.iter().map(|each| each.otherwise.clone()).collect::<Vec<_>>())
        };
        let passes = |chosen: &[&Assumed]| run(chosen).is_some_and(|checked| checked.passes());
        let mut chosen = if passes(&all) { all } else { braces.iter().collect() };
        let best = run(&chosen)?.governing().utilization();
        // Drop each that the result does not depend on, the least usual first.
        for index in (0..chosen.len()).rev() {
            let mut fewer = chosen.clone();
            fewer.remove(index);
            if run(&fewer).is_some_and(|checked| !exceeds(checked.governing().utilization(), best.max(1.0))) {
                chosen = fewer;
            }
        }
        let inputs = chosen.iter().flat_map(|each| self.inputs(&each.otherwise));
        (!chosen.is_empty()).then_some(Decisive {
            statement: join(chosen.iter().map(|each| each.statement), "and"),
            inputs: join(inputs.map(|(id, text)| format!("{} {text}", id.key().name())), "and"),
            checked: run(&chosen)?,
        })
    }

    /// The keys of the deflection limits that were assumed, where nothing else fails.
    fn assumed_limits(&self) -> Option<Vec<&'static str>> {
        let failed = self.checked.checks().filter(|check| !check.passes());
        let key = |state| match state {
            DeflectionLive => Some(Id::deflection_live.key()),
            DeflectionTotal => Some(Id::deflection_total.key()),
            _ => None,
        };
        let is_default = |key: &_| self.request.show(key, self.request.units()).is_none();
        failed.map(|check| Some(key(check.limit_state()).filter(|key| is_default(key))?.name())).collect()
    }

    /// A sentence on the default that decides the failure, if one does.
    pub(super) fn hint(&self) -> Option<String> {
        if let Some(keys) = self.assumed_limits() {
            let keys = join(keys, "and");
            return Some(format!(
                "Assumed: a floor's deflection limits. For another use, specify {keys}, or a preset."
            ));
        }
        let Decisive { statement, inputs, checked } = self.decisive()?;
        let result = match checked.ratio() {
            Some(ratio) if checked.passes() => format!("it passes at {ratio:.3}"),
            Some(ratio) => format!("it still fails, at {:.3}", ratio.max(1.001)),
            None => "it still fails".to_owned(),
        };
        Some(format!("Assumed: {statement}. With {inputs}, {result}."))
    }
}
