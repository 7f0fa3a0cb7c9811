//! The design values for each duration and each braced edge, found once.

use std::sync::Arc;

use crate::adjust::adjusted::Adjusted;
use crate::base::error::Result;
use crate::checks::stresses::Capacities;
use crate::conditions::bracing::Restraint;
use crate::conditions::service::Conditions;
use crate::factors::load_duration::LoadDuration;
use crate::family::definition::Inputs;
use crate::loads::combination::Combination;

/// All that the design values vary with, along one member.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Situation {
    duration: Option<LoadDuration>,
    time_effect: Option<f64>,
    restraint: Restraint,
}

impl Situation {
    pub fn new(combination: &Combination, restraint: Restraint) -> Self {
        let time_effect = combination.time_effect;
        Self { duration: time_effect.is_none().then(|| combination.duration()), time_effect, restraint }
    }
}

pub(super) struct Strength {
    situation: Situation,
    pub adjusted: Arc<Adjusted>,
    pub capacities: Capacities,
}

pub(super) struct Strengths<'a> {
    inputs: Inputs<'a>,
    known: Vec<Strength>,
}

impl<'a> Strengths<'a> {
    pub fn new(inputs: Inputs<'a>) -> Self {
        Self { inputs, known: Vec::with_capacity(8) }
    }

    pub fn get(&mut self, situation: Situation) -> Result<&Strength> {
        let index =
            self.known.iter().position(|known| known.situation == situation).unwrap_or(self.known.len());
        if index == self.known.len() {
            let Situation { duration, time_effect, restraint } = situation;
            let conditions = Conditions { duration, time_effect, ..self.inputs.conditions.clone() }
                .with_restraint(restraint);
            let adjusted = Arc::new(Adjusted::new(Inputs { conditions: &conditions, ..self.inputs })?);
            self.known.push(Strength {
                situation,
                capacities: Capacities::new(&adjusted, &adjusted),
                adjusted,
            });
        }
        Ok(&self.known[index])
    }
}
