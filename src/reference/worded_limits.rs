//! The limits of a table that `grade clear` wrote in release 0.1.0, which has them only as warnings.
//! The sentences here are those of existing files, so they are never reworded.

use super::row::{Sizes, Use};
use super::schema::Table;
use crate::member::size::Size;

/// Every such table has this warning.
const ON_EDGE: &str = "Its values are for load on the narrow face. They are not for a piece laid flat.";
const SEASONED: &str = "The values hold only where the wood stays at or under ";
const SINGLE_SPAN: &str = "The ratio in bending holds on a single simple span only, with no overhang.";
const MEASURED: &str = "The piece measured ";
const GIVE_SIZE: &str = " in. Give those as breadth and depth, or the dressed size is checked.";

/// Gives the table the terms that its warnings state.
pub(super) fn enforce(table: &mut Table) {
    let terms = &mut table.terms;
    if !terms.warnings.iter().any(|warning| warning == ON_EDGE) {
        return;
    }
    for (sentence, used) in [(ON_EDGE, Use::Flat), (SEASONED, Use::Wet), (SINGLE_SPAN, Use::Overhangs)] {
        if terms.warnings.iter().any(|warning| warning.starts_with(sentence)) {
            terms.not_for.push(used);
        }
    }
    keep_measured_size(table);
}

/// Only a side under the dressed size is taken, so that no member gains strength by this.
fn keep_measured_size(table: &mut Table) {
    let Some((dressed_b, dressed_d)) = only_size(table).map(Size::dressed) else { return };
    let terms = &mut table.terms;
    for warning in &mut terms.warnings {
        let Some((b, d)) = measured(warning) else { continue };
        let under = |side: f64, dressed: f64| (0.25..dressed).contains(&side).then_some(side);
        let actual = [under(b, dressed_b), under(d, dressed_d)];
        if terms.actual == [None; 2] && actual != [None; 2] {
            terms.actual = actual;
            *warning = format!(
                "{MEASURED}{b} by {d} in. Unless breadth or depth is specified, each is the lesser of the \
                 measured and dressed sizes."
            );
        }
    }
}

fn only_size(table: &Table) -> Option<Size> {
    let sizes = table.entries.first()?.row.sizes;
    let Sizes::One(thickness, width) = sizes else { return None };
    let alike = table.entries.iter().all(|entry| entry.row.sizes == sizes);
    Size::new(thickness, width).ok().filter(|_| alike)
}

fn measured(warning: &str) -> Option<(f64, f64)> {
    let (b, d) = warning.strip_prefix(MEASURED)?.strip_suffix(GIVE_SIZE)?.split_once(" by ")?;
    b.parse().ok().zip(d.parse().ok())
}
