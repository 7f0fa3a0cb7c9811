//! The sizes that a product is commonly made in.

use super::row::{Make, ProductEntry};
use crate::member::product::Product;
use crate::member::size::Size;

/// Every one of the widths in every one of the depths.
struct Grid {
    widths: &'static [f64],
    depths: &'static [f64],
}

include!(concat!(env!("OUT_DIR"), "/stock_sizes.rs"));

impl ProductEntry {
    /// Narrowest first, and then shallowest.
    pub fn stock(&self) -> Vec<Size> {
        let (usual, also) = match (self.row.make, self.row.product) {
            (Make::Glulam(layup), _) => {
                let beams = layup.few_laminations.is_none().then_some(&I_JOIST_COMPATIBLE[0]);
                (if layup.southern_pine { SOUTHERN_PINE } else { WESTERN }, beams)
            }
            (_, Product::Psl) => (PSL, None),
            (_, Product::Lsl) => (LSL, None),
            _ => (LVL, None),
        };
        let mut sizes = Vec::new();
        for grid in usual.iter().chain(also) {
            let widths = if self.widths.is_empty() { grid.widths } else { &self.widths };
            let depths = if self.depths.is_empty() { grid.depths } else { &self.depths };
            for &b in widths.iter().filter(|&&b| self.row.max_breadth.is_none_or(|most| b <= most)) {
                // A composite piece that is wider than deep is a deeper one laid flat.
                let is_made = |d: f64| d >= b || self.row.product == Product::Glulam;
                sizes.extend(
                    depths.iter().filter(|&&d| is_made(d)).filter_map(|&d| Size::of_inches(b, d).ok()),
                );
            }
        }
        sizes.sort();
        sizes.dedup();
        sizes
    }

    /// The stock sizes that contain this one: those of its width first, and then the lightest.
    pub fn larger_than(&self, own: Size) -> Vec<Size> {
        let (b, d) = own.dressed();
        let mut sizes = self.stock();
        sizes.retain(|size| *size != own && size.dressed().0 >= b && size.dressed().1 >= d);
        let area =
            |size: &Size| if size.dressed().0 == b { 0.0 } else { size.dressed().0 * size.dressed().1 };
        sizes.sort_by(|a, b| area(a).total_cmp(&area(b)));
        sizes
    }

    /// Whether the stock sizes are the row's own or the standard's, and not those of a like product.
    pub fn has_known_stock(&self) -> bool {
        self.row.product == Product::Glulam || !(self.widths.is_empty() || self.depths.is_empty())
    }

    /// The row's own widths, or else those that its family is made in.
    fn usual_widths(&self) -> impl Iterator<Item = f64> {
        let families =
            if self.row.product == Product::Glulam { [WESTERN, SOUTHERN_PINE] } else { [LVL, PSL] };
        let of_family = families.into_iter().flatten().flat_map(|grid| grid.widths);
        self.widths.iter().chain(of_family.filter(|_| self.widths.is_empty())).copied()
    }

    pub fn has_width(&self, b: f64) -> bool {
        self.usual_widths().any(|width| is_about(width, b))
    }

    /// The usual width that a whole number of inches would be the nominal size of: 5.125 or 5.5 for 6.
    pub fn widths_for_nominal(&self, b: f64) -> Vec<f64> {
        let mut widths: Vec<_> =
            self.usual_widths().filter(|&width| b.fract() == 0.0 && width < b && width > b - 1.5).collect();
        widths.sort_by(f64::total_cmp);
        widths.dedup();
        widths
    }

    /// The stock depths of composite lumber that an even number of inches would be the nominal size of.
    pub fn depths_for_nominal(&self, d: f64) -> Vec<f64> {
        if self.row.product == Product::Glulam || d % 2.0 != 0.0 {
            return Vec::new();
        }
        let of_family = [LVL, PSL, LSL].into_iter().flatten().flat_map(|grid| grid.depths);
        let mut depths: Vec<_> = self.depths.iter().chain(of_family).copied().collect();
        if depths.contains(&d) {
            return Vec::new();
        }
        depths.retain(|&depth| depth < d && depth > d - 1.0);
        depths.sort_by(f64::total_cmp);
        depths.dedup();
        depths
    }

    /// For a width that the row is not made in, the count and width of the plies that add up to it.
    pub fn plies_in(&self, b: f64) -> Option<(u32, f64)> {
        let widths = self.widths.iter().rev().filter(|_| !self.has_width(b));
        widths
            .map(|&width| ((b / width).round(), width))
            .find(|&(count, width)| is_about(width, b / count))
            .map(|(count, width)| (count as u32, width))
    }
}

/// Metric sizes are rounded, as 130 mm is from 130.2.
pub(crate) fn is_about(a: f64, b: f64) -> bool {
    (a - b).abs() < 0.03
}
