//! The column curve, with the member's place on it.

use crate::adjust::curve::ColumnPlot;
use crate::base::number::Figure;
use crate::report::drawings::picture::{Picture, Plot};

pub(crate) fn curve(curve: &ColumnPlot, under: Option<String>) -> Picture {
    let ColumnPlot { axis, slenderness, cp, .. } = *curve;
    let title = under.map_or("Column curve".to_owned(), |combination| format!("Under {combination}"));
    let shown = slenderness.min(3.0 * curve.limit);
    let result = if cp > 0.0 { format!("CP {cp:.3}") } else { format!("over the limit of {}", curve.limit) };
    let across = format!("le/d {:.1}, {result}, {axis} axis", Figure(slenderness));
    let mut plot =
        Plot::new(&title, (250.0, 100.0), (shown.max(curve.limit), across), (1.0, "CP".to_owned()));
    plot.line("thick", curve.points.iter().copied());
    plot.line("dashed", [(curve.limit, 0.0), (curve.limit, 1.0)]);
    plot.line("dashed", [(shown, 0.0), (shown, cp), (0.0, cp)]);
    plot.picture.dot("solid", plot.at((shown, cp)), 3.5);
    plot.picture
}
