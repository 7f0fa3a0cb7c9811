//! A check from loads: every combination, each with its own strength.

use super::beam::{Beam, relief_depth};
use super::bracing::{self, Assumed, Restraint};
use super::combination::{self, Combination};
use super::limit_state::{Actions, LimitState, SLENDER_BEAM, SLENDER_EDGE, Stressed, Usage};
use super::statics::{Peak, Solution, Station, solve};
use super::strength::{Shape, Strength};
use super::{Basis, Checked, Usages, deflection, load_case, worst};
use crate::adjust::Adjusted;
use crate::adjust::engine::{Engine, Service};
use crate::base::error::{Result, error};
use crate::base::number::within;
use crate::base::trace::Working;
use crate::base::units::Length;
use crate::conditions::service::Conditions;
use crate::factors::beam_stability::LoadCase;
use crate::loads::inputs::Loads;
use crate::loads::load::LoadType;
use crate::reference::Reference;
use crate::reference::member::Member;
use crate::reference::row::Use;

/// What a limit state was worst under.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Case {
    pub combination: Combination,
    /// The bottom edge is in compression.
    pub hogging: bool,
    /// The left overhang, the span or the right overhang.
    pub part: usize,
    pub actions: Actions,
    /// From the left end, where the limit state has one place.
    pub position: Option<f64>,
}

impl Case {
    fn of(combination: Combination, position: Option<f64>) -> Self {
        Self { combination, hogging: false, part: 1, actions: Actions::default(), position }
    }
}

/// The greatest or least value of a reaction, and what gives it.
pub(super) type Extreme = Option<(f64, Combination)>;

#[derive(Clone, Debug)]
pub(crate) struct Analysis {
    pub loads: Loads,
    pub beam: Beam,
    /// What area loads act on.
    pub width: Option<f64>,
    /// With the top edge's bracing, and no duration.
    pub(super) conditions: Conditions,
    service: Service,
    /// On each part.
    pub(super) bottom: [Restraint; 3],
    /// The uniform row of Table 3.3.3 that was stated, and that the loads do not fit.
    pub(super) misfit: Option<LoadCase>,
    /// The most that an overhang rises under gravity load.
    pub(super) rise: f64,
    pub(super) shape: Shape,
    pub(super) assumed: Assumed,
    pub(super) bottom_assumed: bool,
    /// Whether the top, and the bottom, is ever in compression from bending.
    pub(super) bent: [bool; 2],
    pub cases: [Option<Case>; LimitState::COUNT],
    /// Each combination at its worst pattern, with the check that is highest under it.
    pub combinations: Vec<(Combination, LimitState, f64)>,
    /// The greatest and least, at the left support, the right one, and along the member.
    pub(super) extremes: [[Extreme; 2]; 3],
}

impl Loads {
    /// The width that area loads act on.
    pub(super) fn width(&self, conditions: &Conditions) -> Result<Option<f64>> {
        let tributary = self.tributary.map(|width| width.positive("tributary")).transpose()?;
        match (conditions.spacing.map(Length::to_inches), tributary) {
            (Some(spacing), Some(tributary)) if (spacing - tributary).abs() > 1e-9 => {
                Err(error!(Conflict, "spacing gives another width for area loads. Give one of the two")
                    .at("tributary"))
            }
            (spacing, tributary) => Ok(spacing.or(tributary)),
        }
    }

    fn validate(&self, conditions: &Conditions) -> Result<()> {
        if conditions.duration.is_some() || conditions.time_effect.is_some() {
            let fault = error!(
                Conflict,
                "under loads, each combination has its own. Leave it out, and give each load under its type"
            );
            return Err(fault.at(if conditions.duration.is_some() { "duration" } else { "time_effect" }));
        }
        for (key, n) in ["deflection_live", "deflection_total"].into_iter().zip(self.deflection_limits()) {
            within(key, n.unwrap_or(360.0), 30.0, 10_000.0, " as the n of L/n")?;
        }
        within("creep", self.creep.unwrap_or(1.0), 0.0, 5.0, "")?;
        self.unbraced_length_bottom.unwrap_or(Length::ZERO).checked("unbraced_length_bottom")?;
        load_case::refuse_other_support(conditions.load_case, self.support)
    }

    pub(super) fn check(&self, member: &Member, conditions: &Conditions) -> Result<Checked> {
        let reference = member.in_service(conditions)?;
        let mut analysis = Box::new(Analysis::new(self, &reference, conditions)?);
        let (mut usages, mut stations) = ([None; LimitState::COUNT], Vec::new());
        analysis.run_strength(&reference, &mut usages, &mut stations)?;
        analysis.run_bearing(&reference, &mut usages)?;
        analysis.run_deflection(&reference, &mut usages, &mut stations)?;
        let nothing = || {
            error!(
                MissingInput,
                "the loads go straight into a support, so only bearing can be checked. Give it"
            )
        };
        let governing = worst(&usages).ok_or_else(|| nothing().at("bearing_length"))?;
        let shown = analysis.cases[analysis.shown(&usages) as usize];
        let adjusted = Adjusted::new(
            reference,
            shown.map_or(analysis.conditions.clone(), |case| analysis.conditions_in(&case)),
        )?;
        Ok(Checked { adjusted, usages, governing, basis: Basis::Loads(analysis) })
    }
}

impl Analysis {
    fn new(loads: &Loads, reference: &Reference, given: &Conditions) -> Result<Self> {
        loads.validate(given)?;
        let engine = Engine::new(reference, given)?;
        let width = loads.width(given)?;
        let beam = Beam::new(loads, engine, width)?;
        let shape = Shape::new(engine, loads.notch_depth, loads.net_area)?;
        if shape.notch.is_some() && (beam.is_post() || beam.is_cantilever()) {
            let fault = error!(
                NotApplicable,
                "only a notch at a simply supported end is covered, and there is no such end. Leave it out"
            );
            return Err(fault.at("notch_depth").citing("3.4.3.2"));
        }
        if beam.has_overhangs() || beam.is_cantilever() {
            reference.refuse(Use::Overhangs, if beam.is_cantilever() { "support" } else { "span" })?;
        }
        let mut conditions = Conditions { bearing_end_distance: None, ..given.clone() };
        // Three plies share load among themselves, however wide a floor they carry.
        if reference.member.plies < 3 {
            conditions.spacing = conditions.spacing.or(loads.tributary);
        }
        let stated = conditions.load_case;
        let lu = conditions.unbraced_length.map(Length::to_inches);
        conditions.load_case = stated.map(|case| beam.row(case, lu)).transpose()?;
        let misfit = stated.filter(|_| stated != conditions.load_case);
        let length = loads.span.map(Length::to_inches);
        let bends = LoadType::ALL.iter().any(|&load| beam.acts_across(load));
        let lengths = (length, length.filter(|_| !beam.has_overhangs()));
        let (forces, planes) =
            ((bends, beam.is_ever_compressed()), [bends && !given.flat, bends && given.flat]);
        let assumed = bracing::complete(&mut conditions, forces, planes, lengths, loads.support)?;
        let top = Conditions { load_case: conditions.load_case, ..given.clone() };
        let top = Engine { conditions: &top, ..engine };
        let bottom = beam
            .parts()
            .map(|part| Restraint::bottom(top, loads.unbraced_length_bottom, part, beam.has_overhangs()));
        let (bottom_assumed, bottom) =
            (bottom[if beam.is_cantilever() { 2 } else { 1 }].1, bottom.map(|edge| edge.0));
        let (cases, combinations, extremes) = ([None; LimitState::COUNT], Vec::new(), [[None; 2]; 3]);
        let (loads, bent) = (loads.clone(), [false; 2]);
        Ok(Self {
            loads,
            beam,
            width,
            conditions,
            service: engine.service,
            bottom,
            misfit,
            rise: 0.0,
            shape,
            assumed,
            bottom_assumed,
            bent,
            cases,
            combinations,
            extremes,
        })
    }

    /// The conditions that a case is checked in.
    pub(super) fn conditions_in(&self, case: &Case) -> Conditions {
        let mut conditions = self.conditions.clone();
        conditions.time_effect = case.combination.time_effect();
        conditions.duration = conditions.time_effect.is_none().then(|| case.combination.duration());
        if case.hogging {
            self.bottom[case.part].apply(&mut conditions);
        } else if self.assumed.beam && self.beam.has_overhangs() {
            conditions.unbraced_length = Some(Length::inches(self.beam.parts()[case.part]));
        }
        if case.part != 1 && self.beam.has_overhangs() {
            // The rows for a span say nothing of its overhangs.
            conditions.load_case = None;
        }
        let bearing = if case.actions.reaction > 0.0 {
            Some(case)
        } else {
            self.cases[LimitState::Bearing as usize].as_ref()
        };
        if let Some((x, length)) = bearing.and_then(|case| case.position).zip(self.shape.bearing_length) {
            // The bearing is centered on its support.
            conditions.bearing_end_distance =
                Some(Length::inches((x.min(self.beam.length() - x) - length / 2.0).max(0.0)));
        }
        conditions
    }

    /// `conditions` are the member's own or a case's, so they are known to be valid.
    pub(super) fn engine<'a>(&self, reference: &'a Reference, conditions: &'a Conditions) -> Engine<'a> {
        Engine { reference, conditions, service: self.service }
    }

    pub(super) fn bottom_by_rule(&self) -> bool {
        self.bottom.iter().any(Restraint::is_by_rule)
    }

    fn strength_in(&self, reference: &Reference, case: &Case) -> Result<Strength> {
        let conditions = self.conditions_in(case);
        let engine = self.engine(reference, &conditions);
        Strength::new(engine, &engine.values()?, false)
    }

    /// The forces under one combination, with no moment or reaction yet.
    #[inline]
    fn solve(&mut self, variant: &Combination, d: f64, stations: &mut Vec<Station>) -> (Actions, Solution) {
        let beam = &self.beam;
        let axial = beam.load(variant, stations);
        let solution = if beam.is_post() { Solution::default() } else { solve(stations, beam.supports) };
        let [left, right] = solution.reactions;
        for ([greatest, least], value) in self.extremes.iter_mut().zip([left, right, axial]) {
            if greatest.is_none_or(|(known, _)| value > known) {
                *greatest = Some((value, *variant));
            }
            if least.is_none_or(|(known, _)| value < known) {
                *least = Some((value, *variant));
            }
        }
        let at_end =
            |overhang: f64, reaction: f64, beside| if overhang == 0.0 { reaction.abs() } else { beside };
        let relieved = self.loads.shear_at_d && !beam.is_post();
        let actions = Actions {
            shear: if relieved {
                beam.relieved_shear(stations, solution.reactions, d)
            } else {
                solution.shear.value.abs()
            },
            end_shear: at_end(beam.lengths[0], left, solution.beside[0]).max(at_end(
                beam.lengths[2],
                right,
                solution.beside[1],
            )),
            compression: axial.max(0.0),
            tension: (-axial).max(0.0),
            ..Actions::default()
        };
        (actions, solution)
    }

    fn run_strength(
        &mut self,
        reference: &Reference,
        usages: &mut Usages,
        stations: &mut Vec<Station>,
    ) -> Result<()> {
        let d = relief_depth(self.engine(reference, &self.conditions));
        let (mut strengths, mut variants) = ([[None::<Strength>; 6]; 6], Vec::new());
        for combination in combination::for_strength(self.conditions.method, &self.loads, &self.beam) {
            variants.clear();
            combination.variants(&self.beam, |variant| variants.push(*variant));
            let mut highest: Option<(Combination, LimitState, f64)> = None;
            for variant in &variants {
                let (forces, solution) = self.solve(variant, d, stations);
                let mut sections = Vec::new();
                for (part, peaks) in solution.by_part.into_iter().enumerate() {
                    sections.extend(peaks.map(|peak| (part, peak, false)));
                    // A birdsmouth is checked with the unbraced length on either side.
                    for (side, _) in
                        [0, 1].into_iter().zip([part < 2, part > 0]).filter(|(_, beside)| *beside)
                    {
                        if self.shape.notch.is_some() && self.beam.lengths[2 * side] > 0.0 {
                            let here = stations[self.beam.supports[side]];
                            sections.push((part, Peak { value: here.m, x: here.x }, true));
                        }
                    }
                }
                sections.retain(|(_, peak, _)| peak.value != 0.0);
                // With no moment at all, the other forces are checked as if the top were compressed.
                sections.extend(sections.is_empty().then_some((1, Peak::default(), false)));
                for (part, peak, at_notch) in sections {
                    let edge = usize::from(peak.value < 0.0);
                    let actions = Actions { at_notch, ..forces };
                    let mut case = Case { hogging: edge == 1, part, actions, ..Case::of(*variant, None) };
                    *(if self.conditions.flat {
                        &mut case.actions.moment_weak
                    } else {
                        &mut case.actions.moment
                    }) = peak.value.abs();
                    self.bent[edge] |= peak.value != 0.0;
                    let known = &mut strengths[variant.slot()][3 * edge + part];
                    let strength = match known {
                        Some(strength) => strength,
                        None => known.insert(self.strength_in(reference, &case)?),
                    };
                    if self.conditions.bracing.is_some() && forces.compression > 0.0 && peak.value != 0.0 {
                        bracing::refuse_short_bracing(self.engine(reference, &self.conditions_in(&case)))?;
                    }
                    let (shape, actions) = (self.shape, case.actions);
                    let stressed = Stressed { shape: &shape, strength, actions: &actions };
                    // A check whose demand the relief has taken away keeps its row.
                    let relieved = self.loads.shear_at_d && solution.shear.value != 0.0;
                    for &state in LimitState::ALL
                        .iter()
                        .filter(|&&state| stressed.meets(state) || (relieved && state == LimitState::Shear))
                    {
                        let Some(mut usage) = stressed.usage(state, &mut Working::off()) else { continue };
                        if usage.reason == Some(SLENDER_BEAM) {
                            usage.reason = Some(SLENDER_EDGE[edge]);
                        }
                        if highest.is_none_or(|(.., ratio)| usage.ratio > ratio) {
                            highest = Some((*variant, state, usage.ratio));
                        }
                        let bending = matches!(
                            state,
                            LimitState::Bending | LimitState::BendingWeak | LimitState::Combined
                        );
                        self.keep_worse(
                            usages,
                            state,
                            usage,
                            Case { position: bending.then_some(peak.x), ..case },
                        );
                    }
                }
            }
            self.combinations.extend(highest);
        }
        Ok(())
    }

    #[inline]
    fn keep_worse(&mut self, usages: &mut Usages, state: LimitState, usage: Usage, case: Case) {
        if usages[state as usize].is_none_or(|known| usage.ratio > known.ratio) {
            (usages[state as usize], self.cases[state as usize]) = (Some(usage), Some(case));
        }
    }

    /// Fc⊥ takes no load duration, so the greatest reaction at each support is the worst.
    fn run_bearing(&mut self, reference: &Reference, usages: &mut Usages) -> Result<()> {
        let [left, span, _] = self.beam.lengths;
        for (x, [greatest, _]) in [left, left + span].into_iter().zip(self.extremes) {
            let bears = self.shape.bearing_length.is_some() && !self.beam.vertical;
            let Some((reaction, combination)) = greatest.filter(|greatest| bears && greatest.0 > 0.0) else {
                continue;
            };
            let case = Case {
                actions: Actions { reaction, ..Actions::default() },
                ..Case::of(combination, Some(x))
            };
            let stressed = Stressed {
                shape: &self.shape,
                strength: &self.strength_in(reference, &case)?,
                actions: &case.actions,
            };
            if let Some(usage) = stressed.usage(LimitState::Bearing, &mut Working::off()) {
                self.keep_worse(usages, LimitState::Bearing, usage, case);
            }
        }
        Ok(())
    }

    fn run_deflection(
        &mut self,
        reference: &Reference,
        usages: &mut Usages,
        stations: &mut Vec<Station>,
    ) -> Result<()> {
        let stiffness = deflection::stiffness(self.engine(reference, &self.conditions));
        let limits = [LimitState::DeflectionLive, LimitState::DeflectionTotal]
            .into_iter()
            .zip(self.loads.deflection_limits());
        for ((state, n), combinations) in limits.zip(combination::for_deflection(&self.loads, &self.beam)) {
            let Some(n) = n.filter(|_| !self.beam.is_post()) else { continue };
            let (beam, case, known, highest) =
                (&self.beam, &mut self.cases[state as usize], &mut usages[state as usize], &mut self.rise);
            for combination in combinations {
                combination.variants(beam, |variant| {
                    let (usage, x, rise) =
                        deflection::usage(beam, variant, (stiffness, n), None, stations, &mut Working::off());
                    *highest = highest.max(rise);
                    if usage.ratio > known.map_or(0.0, |known| known.ratio) {
                        *case = Some(Case::of(*variant, Some(x)));
                        *known = Some(usage);
                    }
                });
            }
        }
        Ok(())
    }

    /// The limit state whose design values the result shows.
    pub(super) fn shown(&self, usages: &Usages) -> LimitState {
        let mut by_duration = *usages;
        for state in [LimitState::Bearing, LimitState::DeflectionLive, LimitState::DeflectionTotal] {
            by_duration[state as usize] = None;
        }
        worst(&by_duration).map_or(LimitState::Bearing, |(state, _)| state)
    }

    pub(super) fn adjusted(&self, reference: &Reference, state: LimitState) -> Option<Adjusted> {
        Adjusted::new(reference.clone(), self.conditions_in(self.cases[state as usize].as_ref()?)).ok()
    }

    pub(super) fn show_working(
        &self,
        reference: &Reference,
        state: LimitState,
        working: &mut Working,
    ) -> Option<()> {
        let case = self.cases[state as usize].as_ref()?;
        let uniform = self.show_forces(state, case, working);
        let limit = match state {
            LimitState::DeflectionLive => self.loads.deflection_limits()[0]?,
            LimitState::DeflectionTotal => self.loads.deflection_limits()[1]?,
            _ => {
                let strength = &self.strength_in(reference, case).ok()?;
                return Stressed { shape: &self.shape, strength, actions: &case.actions }
                    .usage(state, working)
                    .map(drop);
            }
        };
        let stiffness = deflection::stiffness(self.engine(reference, &self.conditions));
        deflection::usage(
            &self.beam,
            &case.combination,
            (stiffness, limit),
            uniform,
            &mut Vec::new(),
            working,
        );
        Some(())
    }
}
