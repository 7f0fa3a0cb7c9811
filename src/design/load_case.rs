//! Whether the row of Table 3.3.3 that the user names is the member's. Another row could give far too
//! short an le.

use super::beam::Beam;
use super::combination::Combination;
use super::statics::{Station, solve};
use crate::base::error::{Error, Result, error};
use crate::base::number::over;
use crate::factors::beam_stability::LoadCase::{self, *};
use crate::loads::inputs::Support;
use crate::loads::load::LoadType;

/// The share of the moment that loads of the other kind may cause.
const OTHER_LOADS: f64 = 0.2;
/// How far a load or a brace may be from its place, as a share of the span.
const NEAR: f64 = 0.02;

/// The point load and the line load to keep at a station, among all of one type.
type Keep<'a> = &'a dyn Fn(&Station, &[Station]) -> (f64, f64);

fn conflict(case: LoadCase, cause: &str) -> Error {
    error!(Conflict, "{case} {cause}. Remove load_case to use the row for any loading")
        .at("load_case")
        .citing("3.3.3")
}

pub(super) fn refuse_other_support(case: Option<LoadCase>, support: Support) -> Result<()> {
    let Some(case) = case.filter(|&case| case != Other) else { return Ok(()) };
    let fits = matches!(case, CantileverUniform | CantileverTip) == (support == Support::Cantilever);
    if fits { Ok(()) } else { Err(conflict(case, "is not for this support")) }
}

impl Beam {
    /// The row to use. A point-load row that does not fit is an error. A uniform row gives way to `other`.
    pub(super) fn row(&self, case: LoadCase, lu: Option<f64>) -> Result<LoadCase> {
        let [left, span, _] = self.lengths;
        let mut by_type = vec![Vec::new(); LoadType::COUNT];
        for (&load, stations) in LoadType::ALL.iter().zip(&mut by_type) {
            self.load(&Combination::only(load), stations);
        }
        let points = |stations: &Vec<Station>| -> Vec<(f64, f64)> {
            let free =
                stations.iter().enumerate().filter(|(at, here)| !self.supports.contains(at) && here.p != 0.0);
            free.map(|(_, here)| ((here.x - left) / span, here.p)).collect()
        };
        let moment = |keep: Keep<'_>| -> f64 {
            let of = |stations: &Vec<Station>| {
                let mut kept = stations.clone();
                kept.iter_mut().for_each(|here| (here.p, here.w) = keep(here, stations));
                let solution = solve(&mut kept, self.supports);
                solution.sagging.value.max(-solution.hogging.value)
            };
            by_type.iter().map(of).sum()
        };
        let most = by_type.iter().map(|stations| points(stations).len()).max().unwrap_or(0);
        let bays = match case {
            _ if self.is_post() => return Ok(case),
            // No loading of a cantilever buckles it sooner than one at its tip.
            Other | EndMoments | CantileverTip => return Ok(case),
            CantileverUniform if most > 0 => return Err(conflict(case, "is not for a point load")),
            Uniform | CantileverUniform => {
                // What every part of the span carries.
                let even = |stations: &[Station]| {
                    let (first, last) =
                        if self.is_cantilever() { (0, stations.len() - 1) } else { self.supports.into() };
                    let loads = || stations[first..last].iter().map(|here| here.w);
                    loads().fold(f64::MAX, f64::min).max(0.0) + loads().fold(f64::MIN, f64::max).min(0.0)
                };
                let uniform = moment(&|_, all| (0.0, even(all)));
                let rest = moment(&|here, all| (here.p, here.w - even(all)));
                return Ok(if over(rest, OTHER_LOADS * (uniform + rest)) { Other } else { case });
            }
            CenterPoint | CenterPointBraced => 2,
            ThirdPoints => 3,
            QuarterPoints => 4,
            FifthPoints => 5,
            SixthPoints => 6,
            SeventhPoints => 7,
            EvenlySpaced => (most + 1).max(8),
        };
        let placed = |points: Vec<(f64, f64)>| {
            let mut at_each = vec![0.0; bays - 1];
            for &(share, force) in &points {
                let nearest = (share * bays as f64).round().clamp(1.0, bays as f64 - 1.0);
                if over((share - nearest / bays as f64).abs(), NEAR) {
                    return false;
                }
                at_each[nearest as usize - 1] += force;
            }
            at_each.iter().all(|force| !over((force - at_each[0]).abs(), NEAR * at_each[0].abs()))
        };
        let (from_points, from_lines) = (moment(&|here, _| (here.p, 0.0)), moment(&|here, _| (0.0, here.w)));
        if most == 0 {
            Err(conflict(case, "is not for a member with no point load in its span"))
        } else if !by_type.iter().map(points).all(placed) {
            let places = if bays == 2 { "midspan".to_owned() } else { format!("each 1/{bays} of the span") };
            Err(conflict(case, &format!("is for equal point loads at {places}, and nowhere else")))
        } else if over(from_lines, OTHER_LOADS * (from_points + from_lines)) {
            Err(conflict(case, "is for point loads, but line loads cause over a fifth of the moment"))
        } else if case != CenterPoint && lu.is_none_or(|lu| over(lu / span, 1.0 / bays as f64 + NEAR)) {
            Err(conflict(
                case,
                &format!("is for a brace at each load, so unbraced_length is at most 1/{bays} of the span"),
            ))
        } else {
            Ok(case)
        }
    }
}
