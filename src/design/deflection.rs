//! Deflection under service loads (NDS 3.5).

use super::beam::Beam;
use super::combination::Combination;
use super::limit_state::Usage;
use super::statics::{Peak, Station, deflect, solve};
use crate::adjust::engine::Engine;
use crate::base::number::float;
use crate::base::trace::{Term, Working, inches, psi, ratio};
use crate::base::units::Dimension;
use crate::reference::row::DesignValue::E;

/// E' and I, about the axis that the loads bend.
pub(super) fn stiffness(engine: Engine<'_>) -> [Term; 2] {
    let section = &engine.reference.section;
    let i = if engine.service.flat { section.moment_of_inertia_weak() } else { section.moment_of_inertia() };
    [psi("E'", float(engine.laid(E, engine.base(E)))), ("I", i, Dimension::Inertia)]
}

/// An overhang is allowed this much however short it is, in inches.
const LEAST_AT_A_TIP: f64 = 0.2;

/// The worst of the span and the overhangs against L/`n`, with where it is; and how far an overhang rises
/// under gravity load. `uniform` is w and L, where the load is that simple.
#[inline]
pub(super) fn usage(
    beam: &Beam,
    combination: &Combination,
    ([e, i], n): ([Term; 2], f64),
    uniform: Option<[Term; 2]>,
    stations: &mut Vec<Station>,
    working: &mut Working,
) -> (Usage, f64, f64) {
    beam.load(combination, stations);
    solve(stations, beam.supports);
    let gravity = combination.terms().all(|term| term.load.is_weight())
        && !beam.vertical
        && stations.iter().all(|here| here.p >= 0.0 && here.w >= 0.0);
    let (both, mut rise) = (deflect(stations, beam.supports), 0.0_f64);
    let peaks: [Peak; 3] = std::array::from_fn(|part| match both[part] {
        [down, up] if gravity && part != 1 => {
            rise = rise.max(-up.value / (e.1 * i.1));
            down
        }
        [down, up] => {
            if -up.value > down.value {
                up
            } else {
                down
            }
        }
    });
    let [left, span, right] = beam.lengths;
    let lengths = if beam.is_cantilever() { [0.0, 0.0, span] } else { [left, span, right] };
    // An overhang or a cantilever counts its length twice.
    let counted = |part: usize| lengths[part] * if part == 1 { 1.0 } else { 2.0 };
    let floor = |part: usize| if part != 1 && !beam.is_cantilever() { LEAST_AT_A_TIP } else { 0.0 };
    let allowed = |part: usize| (counted(part) / n).max(floor(part));
    let used = |part: usize| if lengths[part] > 0.0 { peaks[part].value.abs() / allowed(part) } else { -1.0 };
    let part = [1, 0, 2]
        .into_iter()
        .reduce(|worst, part| if used(part) > used(worst) { part } else { worst })
        .unwrap_or(1);
    let moved = inches("Δ", peaks[part].value.abs() / (e.1 * i.1));
    match uniform {
        Some([w, l]) if part == 1 => working.step(moved, "5·{w}·{L}⁴/(384·{E'}·{I})", [w, l, e, i]),
        Some([w, l]) => working.step(moved, "{w}·{L}⁴/(8·{E'}·{I})", [w, l, e, i]),
        None => working.given(moved),
    };
    let formula = match part {
        1 => "{L}/{=n}",
        _ if allowed(part) > counted(part) / n => "",
        _ => "2·{L}/{=n}",
    };
    let limit =
        working.step(inches("Δmax", allowed(part)), formula, [inches("L", lengths[part]), ratio("=n", n)]);
    (Usage::of(moved, limit, "{Δ}/{Δmax}", "3.5", working), peaks[part].x, rise)
}
