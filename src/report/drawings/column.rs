//! The column curve, with the member's place on it.

use crate::adjust::curve::ColumnPlot;
use crate::base::number::Figure;
use crate::report::drawings::picture::{Anchor, Picture, Plot};

pub(crate) fn curve(curve: &ColumnPlot, under: Option<String>) -> Picture {
    let ColumnPlot { axis, slenderness, cp, .. } = *curve;
    let title = under.map_or("Column curve".to_owned(), |combination| format!("Under {combination}"));
    let shown = slenderness.min(3.0 * curve.limit);
    let mut plot = Plot::new(
        &title,
        (230.0, 100.0),
        (shown.max(curve.limit), format!("le/d, {axis} axis")),
        (1.0, "CP".to_owned()),
    );
    plot.line("thick", curve.points.iter().copied());
    plot.line("dashed", [(curve.limit, 0.0), (curve.limit, 1.0)]);
    plot.line("dashed", [(shown, 0.0), (shown, cp), (0.0, cp)]);
    let (x, y) = plot.at((shown, cp));
    plot.picture.dot("solid", (x, y), 3.5);
    let result =
        if cp > 0.0 { format!("CP {:.3}", Figure(cp)) } else { format!("over the limit of {}", curve.limit) };
    let text = format!("le/d {:.1}, {result}", Figure(slenderness));
    // The curve falls from the top left, so the far side of the plot is clear of it.
    plot.picture.label((plot.at((shown.max(curve.limit), 1.0)).0 - 6.0, 29.0), Anchor::End, &text);
    plot.picture
}
