//! Callouts of glulam and composite lumber, whose sizes are actual and whose grade names the product.

use super::phrases;
use super::reading::{Fact, Named, Reading};
use crate::base::error::Result;
use crate::member::grade::Grade;
use crate::member::product::Product;
use crate::member::size_text::Sides;
use crate::member::species::Species;
use crate::member::tokens::{Token, Tokens};
use crate::reference::materials::Materials;
use crate::reference::product::names::product_of_brand;

/// The product that a fact names, or whose grade it names.
fn product_of(fact: &Fact, materials: &Materials) -> Option<Product> {
    match fact {
        Fact::Product(product) => Some(*product),
        Fact::Grade(grade) => materials.product_of(grade),
        _ => None,
    }
}

/// The product that any words of a text name or suggest, whether or not the whole text can be read.
pub(super) fn mentioned(text: &str, materials: &Materials) -> Option<Product> {
    let tokens = Tokens::of(text)?;
    let phrases = phrases::all(&tokens, Sides::Actual, materials);
    let mut facts = phrases.iter().flat_map(|phrase| &phrase.reading).flat_map(|reading| &reading.facts);
    // The symbol of any glulam starts with Fb in hundreds of psi.
    let is_symbol = |pair: &[Token<'_>]| {
        pair[0].whole().is_some_and(|fb| (16..=30).contains(&fb)) && pair[1].is(&["f", "fv", "fe"])
    };
    facts
        .find_map(|fact| product_of(fact, materials))
        .or_else(|| tokens.all.windows(2).any(is_symbol).then_some(Product::Glulam))
        .or_else(|| tokens.all.iter().find_map(|token| product_of_brand(token.text)))
}

impl Named {
    /// The names alone. Each comes from the first layer that has it, and no layer's wood or product
    /// contradicts a layer above it.
    pub(super) fn of_layers<'a>(layers: impl Iterator<Item = &'a Reading>, materials: &Materials) -> Self {
        let mut named = Self::default();
        for reading in layers {
            let (has_species, is_product) = (named.species.is_some(), named.is_product(materials));
            let grade = named.grade.clone();
            let has_grade = |product| grade.as_ref().is_none_or(|grade| materials.has_grade(product, grade));
            for fact in &reading.facts {
                match fact {
                    Fact::Species(species) if !is_product => _ = named.species.get_or_insert(species.clone()),
                    Fact::Product(product) if !has_species && (!is_product || has_grade(*product)) => {
                        named.product.get_or_insert(*product);
                    }
                    Fact::Grade(grade) => _ = named.grade.get_or_insert(grade.clone()),
                    _ => {}
                }
            }
        }
        named
    }

    pub(in crate::request) fn is_product(&self, materials: &Materials) -> bool {
        self.product.is_some() || materials.is_product(self.species.as_ref(), self.grade.as_ref())
    }

    /// Gives a product the names that its table has: `DF 24F-V4` is `Glulam 24F-V4 DF/DF`.
    pub(super) fn settle_product(&mut self, materials: &Materials) -> Result<()> {
        if self.is_product(materials) {
            let (species, grade) = self.product_names(materials)?;
            (self.product, self.species, self.grade) = (species.product(), Some(species), grade);
        }
        Ok(())
    }

    fn product_names(&self, materials: &Materials) -> Result<(Species, Option<Grade>)> {
        let Some(grade) = &self.grade else {
            return Ok((Species::of_product(self.product.unwrap_or(Product::Glulam)), None));
        };
        let (species, grade) =
            materials.names_of(materials.product(self.product, self.species.as_ref(), grade)?)?;
        Ok((species, Some(grade)))
    }
}

/// Of several readings, those that name different rows: `24F-V4 DF` is a grade, or a symbol and its wood.
pub(super) fn distinct(readings: Vec<Reading>, materials: &Materials) -> Vec<Reading> {
    let settled = |reading: &Reading| {
        let named = Named::of_layers([reading].into_iter(), materials);
        let (species, grade) = named.product_names(materials).ok()?;
        let others = reading.facts.iter().filter(|fact| !fact.is_name()).cloned();
        let names = [Fact::Product(species.product()?), Fact::Grade(grade?)];
        Some(Reading { facts: others.chain(names).collect(), notes: reading.notes.clone() })
    };
    let mut all: Vec<Reading> = Vec::new();
    for reading in readings.iter().filter(|_| readings.len() > 1).filter_map(settled) {
        if !all.iter().any(|known| known.agrees_with(&reading)) {
            all.push(reading);
        }
    }
    if all.is_empty() { readings } else { all }
}
