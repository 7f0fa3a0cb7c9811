//! The values that one size takes from a product's row, by the notes to its table.

use rust_decimal::Decimal;

use super::names::Listed;
use super::row::{AxisValues, Composite, Layup, Make, ProductEntry, as_printed, glulam_emin};
use crate::base::error::{Result, error};
use crate::base::names::join;
use crate::base::number::{Figure, dec, exceeds, six_places};
use crate::member::product::Product;
use crate::member::section::Section;
use crate::member::stamp::Edition;
use crate::reference::member::Member;
use crate::reference::per_value::PerValue;

/// The widest lamination that is one piece, in inches.
pub(crate) const WIDEST_LAMINATION: f64 = 10.75;

/// A value is None where the table has no figure.
#[derive(Clone, Debug)]
pub(crate) struct SizedProduct {
    pub entry: ProductEntry,
    pub own: bool,
    pub edgewise: PerValue<Option<Decimal>>,
    pub flatwise: PerValue<Option<Decimal>>,
    /// Edgewise, with the top in tension.
    pub fb_negative: Option<Decimal>,
    /// Emin for buckling in the plane of the depth.
    pub emin_strong: Decimal,
    /// What the size changed, for the result to say.
    pub footnotes: Vec<String>,
}

fn scale(value: &mut Option<Decimal>, factor: Decimal) {
    *value = value.map(|value| (value * factor).normalize());
}

impl SizedProduct {
    fn new(Listed { entry, own }: Listed<'_>, section: &Section) -> Result<Self> {
        let row = &entry.row;
        if let Some(most) = row.max_breadth.filter(|&most| exceeds(section.b, most)) {
            let (grade, b) = (&entry.grade, Figure(section.b));
            let fault = error!(
                NotTabulated,
                "{grade} is at most {most} in wide, not {b} in. Use a narrower size or another grade"
            );
            return Err(fault.at("size"));
        }
        let about = |axis: AxisValues| PerValue {
            fb: axis.fb.map(Decimal::from),
            ft: row.ft.map(Decimal::from),
            fv: axis.fv.map(Decimal::from),
            fc_perp: axis.fc_perp.map(Decimal::from),
            fc: row.fc.map(Decimal::from),
            e: Some(axis.e.into()),
            emin: Some(row.emin.into()),
        };
        let mut found = Self {
            entry: entry.clone(),
            own,
            edgewise: about(row.edgewise),
            flatwise: about(row.flatwise),
            fb_negative: None,
            emin_strong: row.emin.into(),
            footnotes: Vec::new(),
        };
        match &row.make {
            Make::Glulam(layup) => found.laminate(layup, section)?,
            Make::Composite(composite) => found.size_composite(composite, section),
        }
        Ok(found)
    }

    pub fn layup(&self) -> Option<&Layup> {
        if let Make::Glulam(layup) = &self.entry.row.make { Some(layup) } else { None }
    }

    pub fn composite(&self) -> Option<&Composite> {
        if let Make::Composite(composite) = &self.entry.row.make { Some(composite) } else { None }
    }

    /// The notes to Tables 5A and 5B.
    fn laminate(&mut self, layup: &Layup, section: &Section) -> Result<()> {
        let laminations = (section.d / layup.lamination() + 1e-9) as u32;
        (self.fb_negative, self.emin_strong) =
            (layup.fb_negative.map(Decimal::from), layup.emin_strong.into());
        match (layup.few_laminations, laminations) {
            (_, 4..) => {}
            (Some(few), 2..) => {
                let (fby, fvy) =
                    if laminations == 2 { (few.fb_weak_2, dec!(0.84)) } else { (few.fb_weak_3, dec!(0.95)) };
                (self.edgewise.fc, self.flatwise.fc) = (Some(few.fc.into()), Some(few.fc.into()));
                self.flatwise.fb = Some(fby.into());
                scale(&mut self.flatwise.fv, fvy);
                self.footnotes.push(format!(
                    "Fc and Fby are those of {laminations} laminations, and Fvy is multiplied by {fvy}."
                ));
            }
            (few, _) => {
                let (least, fix) = match few {
                    None => (4, "Use a deeper size, or a combination of Table 5B such as Combination 2"),
                    Some(_) => (2, "Use a deeper size"),
                };
                let (grade, depth) = (&self.entry.grade, f64::from(least) * layup.lamination());
                let fault =
                    error!(NotTabulated, "{grade} needs {least} laminations, or {depth} in of depth. {fix}");
                return Err(fault.at("size"));
            }
        }
        if layup.few_laminations.is_some() && exceeds(section.d, 15.0) {
            scale(&mut self.edgewise.fb, dec!(0.88));
            scale(&mut self.fb_negative, dec!(0.88));
            self.footnotes.push("Fbx is multiplied by 0.88, because the depth is over 15 in.".to_owned());
        }
        if let Some(e) = layup.e_over_15_laminations.filter(|_| laminations > 15) {
            (self.edgewise.e, self.emin_strong) = (Some(e.into()), as_printed(glulam_emin(e)).into());
            self.footnotes.push("Ex and Ex,min are the lower ones for more than 15 laminations.".to_owned());
        }
        if exceeds(section.b, WIDEST_LAMINATION) {
            let factor = if [5, 7, 9].contains(&laminations) { dec!(0.4) } else { dec!(0.5) };
            scale(&mut self.flatwise.fv, factor);
            self.footnotes.push(format!(
                "Over 10.75 in wide, each lamination is taken as pieces with unglued edges, so Fvy is multiplied by {factor}."
            ));
        }
        Ok(())
    }

    fn size_composite(&mut self, composite: &Composite, section: &Section) {
        if let Some(thin) = composite.thin.filter(|thin| exceeds(thin.under, section.b)) {
            scale(&mut self.edgewise.fb, six_places(thin.fb_factor));
            scale(&mut self.flatwise.fb, six_places(thin.fb_factor));
            self.footnotes.push(format!(
                "Fb is multiplied by {}, because a ply is under {} in thick.",
                thin.fb_factor, thin.under
            ));
        }
        if let Some(deep) = composite.deep.filter(|deep| exceeds(section.d, deep.over)) {
            self.edgewise.fv = Some(deep.fv.into());
            self.footnotes
                .push(format!("Fv is {} psi, because the depth is over {} in.", deep.fv, deep.over));
        }
        self.fb_negative = self.edgewise.fb;
    }
}

impl Member {
    /// Whether it is glulam or composite lumber.
    pub(crate) fn is_product(&self) -> bool {
        self.materials.is_product(Some(&self.species), Some(&self.grade))
    }

    pub(crate) fn is_glulam(&self) -> bool {
        self.is_product() && self.listed().is_ok_and(|listed| listed.entry.row.product == Product::Glulam)
    }

    /// The row of its product. None for sawn lumber.
    pub(crate) fn listed_product(&self) -> Result<Option<Listed<'_>>> {
        self.is_product().then(|| self.listed()).transpose()
    }

    fn listed(&self) -> Result<Listed<'_>> {
        let product = self.species.product();
        self.materials.product(product, product.is_none().then_some(&self.species), &self.grade)
    }

    /// The values of glulam or composite lumber, and the member under the names that its table has.
    pub(in crate::reference) fn look_up_product(&self, section: &Section) -> Result<(Self, SizedProduct)> {
        let (listed, size) = (self.listed()?, self.size);
        let (row, grade) = (&listed.entry.row, &listed.entry.grade);
        // Composite lumber is not made in whole even inches, so a 2x10 or a 4x12 of it is a nominal size.
        let looks_nominal = row.product != Product::Glulam
            && [2.0, 4.0, 6.0, 8.0].contains(&section.b)
            && !listed.entry.has_width(section.b);
        if !size.is_actual() || looks_nominal {
            let name = row.product.name();
            let fault = error!(
                InvalidSize,
                "{size} is a nominal size, and {name} goes by actual size. Specify one such as 3.5x14 or (2) 1.75x11.875"
            );
            return Err(fault.at("size"));
        } else if let Some((count, width)) = listed.entry.plies_in(section.b) {
            // As one piece it would be several times as stiff against buckling.
            let plies = format!("({}) {width}x{}", count * self.plies, section.d);
            let fault = error!(
                Ambiguous,
                "{grade} comes in plies {width} in wide. Write {plies}, with fastening glued if it is one solid piece"
            );
            return Err(fault.at("size"));
        } else if row.editions & (1 << self.edition as u8) == 0 {
            let editions =
                join(Edition::ALL.iter().filter(|&&edition| row.editions & (1 << edition as u8) != 0), "or");
            let fault =
                error!(NotTabulated, "{grade} is not in the {} tables. Specify {editions}", self.edition);
            return Err(fault.at("edition"));
        }
        let (species, grade) = self.materials.names_of(listed)?;
        Ok((Self { species, grade, ..self.clone() }, SizedProduct::new(listed, section)?))
    }
}
