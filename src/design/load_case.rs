//! Whether the row of Table 3.3.3 that the user names is the member's. Another row could give far too
//! short an le.

use super::beam::Beam;
use super::combination::Combination;
use super::load::{Form, LoadType};
use super::loads::{Loads, Support};
use super::statics::Station;
use crate::Length;
use crate::LoadCase::{self, *};
use crate::error::{Error, Result, error};
use crate::number::over;

/// So much of a combination's load may stand elsewhere than the row has it.
const STRAY: f64 = 0.1;
/// How far a load or a brace may be from its place, as a share of the span.
const NEAR: f64 = 0.02;

fn conflict(case: LoadCase, what: &str) -> Error {
    error!(Conflict, "{case} is not for {what}. Change it, or leave it out").at("load_case").citing("3.3.3")
}

#[inline]
pub(super) fn refuse_other_support(case: Option<LoadCase>, support: Support) -> Result<()> {
    let Some(case) = case.filter(|&case| case != Other) else { return Ok(()) };
    let fits = matches!(case, CantileverUniform | CantileverTip) == (support == Support::Cantilever);
    if fits { Ok(()) } else { Err(conflict(case, "this support")) }
}

/// Refuses a row that no combination of these loads could fit.
pub(super) fn refuse_other_loads(case: Option<LoadCase>, loads: &Loads) -> Result<()> {
    refuse_other_support(case, loads.support)?;
    let has_point = || loads.items.iter().any(|(_, load)| matches!(load.form, Form::Point(_)));
    match case {
        Some(CantileverUniform) if has_point() => Err(conflict(CantileverUniform, "a point load")),
        None | Some(Other | Uniform | EndMoments | CantileverUniform | CantileverTip) => Ok(()),
        Some(case) if !has_point() => Err(conflict(case, "a member with no point load")),
        Some(_) => Ok(()),
    }
}

impl Beam {
    /// Whether the loads of one combination, in `stations`, and the braces of an edge stand as the row has
    /// them. Own weight is left out, as the standard's examples leave it.
    pub(super) fn fits(
        &self,
        case: LoadCase,
        lu: Length,
        combination: &Combination,
        stations: &[Station],
    ) -> bool {
        let [left, span, _] = self.lengths;
        let bays = match case {
            // No other loading of their members buckles sooner.
            Other | EvenlySpaced | EndMoments | CantileverTip => return true,
            Uniform | CantileverUniform => 1,
            CenterPoint | CenterPointBraced => 2,
            ThirdPoints => 3,
            QuarterPoints => 4,
            FifthPoints => 5,
            SixthPoints => 6,
            SeventhPoints => 7,
        };
        let bay = span / f64::from(bays);
        let apart = (lu.to_inches() - bay) / span;
        let braced = match case {
            Uniform | CantileverUniform => true,
            CenterPoint => !over(-apart, NEAR),
            _ => !over(apart.abs(), NEAR),
        };
        let dead = combination.terms().find(|term| term.load == LoadType::Dead);
        let own = self
            .own_weight
            .filter(|_| !self.vertical)
            .zip(dead)
            .map_or(0.0, |(own, dead)| own * dead.factor());
        let lines = || stations.windows(2).map(|pair| (pair[0].x, pair[1].x - pair[0].x, pair[0].w - own));
        let points =
            || stations.iter().enumerate().filter(|(at, _)| !self.supports.contains(at)).map(|(_, at)| at);
        let all =
            lines().map(|(_, length, w)| w.abs() * length).chain(points().map(|at| at.p.abs())).sum::<f64>();
        let placed = if bays == 1 {
            let on_span = lines().skip(self.supports[0]).take_while(|(x, ..)| over(left + span, *x));
            span * common(on_span.map(|(.., w)| w))
        } else {
            let at = |x: f64| points().filter(|at| !over((at.x - x).abs(), NEAR * span)).map(|at| at.p).sum();
            f64::from(bays - 1) * common((1..bays).map(|index| at(left + bay * f64::from(index))))
        };
        // Taking own weight off leaves the noise of rounding.
        braced && !over(all - placed, STRAY * all + 1e-9)
    }
}

/// The size of the load that all of these have in one direction.
fn common(loads: impl Iterator<Item = f64>) -> f64 {
    let (least, most) =
        loads.fold((f64::MAX, f64::MIN), |(least, most), load| (least.min(load), most.max(load)));
    least.max(-most).max(0.0)
}
