//! Whether the row of Table 3.3.3 that the user names is the member's. Another row could give far too
//! short an le.

use crate::base::error::{Error, Result, error};
use crate::base::number::exceeds;
use crate::conditions::bracing::Restraint;
use crate::factors::beam_stability::LoadCase::{self, *};
use crate::loads::geometry::Segment;
use crate::loads::inputs::Support;
use crate::loads::layout::Layout;
use crate::statics::beam::StationLoad;
use crate::statics::response::Peaks;

/// The share of the moment that loads of the other kind may cause.
const OTHER_LOADS: f64 = 0.2;
/// How far a load or a brace may be from its place, as a share of the span.
const NEAR: f64 = 0.02;

fn conflict(case: LoadCase, cause: &str) -> Error {
    error!(Conflict, "{case} {cause}. Remove load_case to use the row for any loading")
        .at("load_case")
        .citing("3.3.3")
}

pub(crate) fn refuse_other_support(case: Option<LoadCase>, support: Support) -> Result<()> {
    let Some(case) = case.filter(|&case| case != Other) else { return Ok(()) };
    let fits = case.is_cantilever() == (support == Support::Cantilever);
    if fits { Ok(()) } else { Err(conflict(case, "is not for this support")) }
}

/// The row to use. A point-load row that does not fit is an error. A uniform row gives way to `other`.
pub(super) fn row(layout: &Layout, restraint: Restraint) -> Result<Option<LoadCase>> {
    let span = layout.geometry.segments.iter().find(|segment| !segment.is_overhang());
    let Some((case, span)) = restraint.load_case.zip(span) else { return Ok(restraint.load_case) };
    let loading = Loading { layout, span };
    let most_points = || loading.by_type().map(|loads| loading.points(loads).count()).max().unwrap_or(0);
    let bays = match case {
        _ if layout.geometry.is_continuous() => return Ok(Some(Other)),
        CantileverTip if loading.by_type().flatten().any(|load| load.couple != 0.0) => {
            return Ok(Some(Other));
        }
        // No force on a cantilever buckles it sooner than one at its tip.
        Other | EndMoments | CantileverTip => return Ok(Some(case)),
        CantileverUniform if most_points() > 0 => return Err(conflict(case, "is not for a point load")),
        Uniform | CantileverUniform => return Ok(Some(if loading.is_uniform() { case } else { Other })),
        CenterPoint | CenterPointBraced => 2,
        ThirdPoints => 3,
        QuarterPoints => 4,
        FifthPoints => 5,
        SixthPoints => 6,
        SeventhPoints => 7,
        EvenlySpaced => (most_points() + 1).max(8),
    };
    let is_braced = restraint
        .unbraced_length
        .is_some_and(|lu| !exceeds(lu.to_inches() / span.length, 1.0 / bays as f64 + NEAR));
    let from_points = loading.moment(|load, _| StationLoad { force: load.force, ..StationLoad::default() });
    let from_others = loading.moment(|load, _| StationLoad { force: 0.0, ..load });
    let cause = if most_points() == 0 {
        "is not for a member with no point load in its span".to_owned()
    } else if !loading.by_type().all(|loads| loading.divides(loads, bays)) {
        let places = if bays == 2 { "midspan".to_owned() } else { format!("each 1/{bays} of the span") };
        format!("is for equal point loads at {places}, and nowhere else")
    } else if exceeds(from_others, OTHER_LOADS * (from_points + from_others)) {
        "is for point loads, but line loads cause over a fifth of the moment".to_owned()
    } else if case != CenterPoint && !is_braced {
        format!("is for a brace at each load, so unbraced_length is at most 1/{bays} of the span")
    } else {
        return Ok(Some(case));
    };
    Err(conflict(case, &cause))
}

struct Loading<'a> {
    layout: &'a Layout,
    span: &'a Segment,
}

impl Loading<'_> {
    fn by_type(&self) -> impl Iterator<Item = &[StationLoad]> {
        self.layout.applied.iter().filter_map(|applied| Some(applied.transverse.as_ref()?.loads.as_slice()))
    }

    /// Each force that is not on a support, after its place as a share of the span.
    fn points(&self, loads: &[StationLoad]) -> impl Iterator<Item = (f64, f64)> {
        let beam = &self.layout.geometry.beam;
        let free =
            loads.iter().enumerate().filter(|(at, load)| !beam.supports.contains(at) && load.force != 0.0);
        free.map(|(at, load)| ((beam.stations[at] - self.span.start) / self.span.length, load.force))
    }

    /// Whether the forces are equal, and divide the span into so many equal bays.
    fn divides(&self, loads: &[StationLoad], bays: usize) -> bool {
        let (mut forces, count) = (vec![0.0; bays - 1], bays as f64);
        for (share, force) in self.points(loads) {
            let nearest = (share * count).round().clamp(1.0, count - 1.0);
            if exceeds((share - nearest / count).abs(), NEAR) {
                return false;
            }
            forces[nearest as usize - 1] += force;
        }
        forces.iter().all(|force| !exceeds((force - forces[0]).abs(), NEAR * forces[0].abs()))
    }

    fn is_uniform(&self) -> bool {
        let uniform = self.moment(|_, w| StationLoad { start: w, end: w, ..StationLoad::default() });
        let rest = self.moment(|load, w| StationLoad { start: load.start - w, end: load.end - w, ..load });
        !exceeds(rest, OTHER_LOADS * (uniform + rest))
    }

    /// The sum over the load types of the largest moment from what `keep` leaves of each load. It is also
    /// given the line load that the whole span carries.
    fn moment(&self, keep: impl Fn(StationLoad, f64) -> StationLoad) -> f64 {
        let beam = &self.layout.geometry.beam;
        let largest = |loads: &[StationLoad]| {
            let heights = || loads[self.span.pieces.clone()].iter().flat_map(|load| [load.start, load.end]);
            let common =
                heights().fold(f64::MAX, f64::min).max(0.0) + heights().fold(f64::MIN, f64::max).min(0.0);
            let (kept, mut peaks) =
                (loads.iter().map(|&load| keep(load, common)).collect::<Vec<_>>(), Peaks::default());
            for (index, piece) in beam.solve(&kept).pieces.iter().enumerate() {
                peaks.scan(&piece.moment, 0.0, beam.piece_length(index), 0.0);
            }
            peaks.largest().value.abs()
        };
        self.by_type().map(largest).sum()
    }
}
