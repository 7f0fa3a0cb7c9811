//! Whether the width in a product's callout is that of one ply or of all.

use super::reading::{Named, Text};
use crate::base::error::{Result, error};
use crate::member::product::Product;
use crate::member::size::Size;
use crate::reference::materials::Materials;
use crate::reference::product::stock::is_about;
use crate::request::key::Id;
use crate::request::keys::Request;

/// The widths that the plies of composite lumber have, in inches.
const PLY_WIDTHS: [f64; 3] = [1.5, 1.75, 3.5];

impl Request {
    /// `plies` is the count from the key.
    pub(in crate::request) fn settle_plies(
        &mut self,
        plies: Option<u32>,
        materials: &Materials,
    ) -> Result<()> {
        match self.named.plies.or(plies) {
            None => self.named.split_into_plies(materials),
            Some(count) => self.refuse_total_width(count),
        }
    }

    /// `3.5x14 2-ply` is most often 3.5 in wide in all. Only `(2) 3.5x14` is plainly twice that.
    fn refuse_total_width(&self, count: u32) -> Result<()> {
        let is_composite = self.named.product.is_some_and(|product| product != Product::Glulam);
        let Some(size) = self.named.size.filter(|_| is_composite && count > 1) else { return Ok(()) };
        let ((b, d), prefix) = (size.dressed(), format!("({count})"));
        let is_plain = |text: Text| {
            let after = text.text.split_once(&prefix).map_or("", |(_, after)| after);
            after.trim_start_matches([' ', '-']).starts_with(|c: char| c.is_ascii_digit())
        };
        let width = PLY_WIDTHS.into_iter().find(|&width| is_about(width, b / f64::from(count)));
        let Some(width) = width.filter(|_| !self.texts().any(is_plain)) else { return Ok(()) };
        let ply = Size::of_inches(width, d)?;
        let fault = error!(
            Ambiguous,
            "{size} in {count} plies could be the size of all or of each. Write {prefix} {ply} or {prefix} {size}"
        );
        Err(fault.at(Id::size.key().name()))
    }
}

impl Named {
    /// Drawings give the total width of a product that comes in plies. The plies are the weaker reading.
    fn split_into_plies(&mut self, materials: &Materials) -> Result<()> {
        let (Some(product), Some(grade), Some(size)) = (self.product, &self.grade, self.size) else {
            return Ok(());
        };
        let (b, d) = size.dressed();
        if let Some((count, width)) = materials.product(Some(product), None, grade)?.entry.plies_in(b) {
            let ply = Size::of_inches(width, d)?;
            (self.size, self.plies) = (Some(ply), Some(count));
            self.warnings.push(format!(
                "{grade} comes in plies {width} in wide, so {size} is taken as ({count}) {ply}."
            ));
        }
        Ok(())
    }
}
