//! From the names on a drawing to one product's row.

use std::collections::HashSet;

use super::row::{Make, ProductEntry};
use crate::base::error::{Error, Result, error, quoted};
use crate::base::names::{is_slip, join, normalize, slip_for};
use crate::member::grade::Grade;
use crate::member::product::Product;
use crate::member::species::Species;
use crate::reference::embedded;
use crate::reference::materials::Materials;

/// A row, and whether it is the user's own.
#[derive(Clone, Copy)]
pub(crate) struct Listed<'a> {
    pub entry: &'a ProductEntry,
    pub own: bool,
}

impl ProductEntry {
    /// The species of a glulam's laminations, where the sawn tables know them by that name.
    fn species(&self) -> Option<Species> {
        self.wood.parse().ok()
    }

    fn is_of(&self, wood: &Species) -> bool {
        self.species().is_some_and(|own| own == *wood || own.parts().first() == Some(wood))
    }

    /// For an unbalanced glulam, the balanced combinations of the same wood and Fbx+.
    pub fn balanced_layups(&self) -> impl Iterator<Item = Grade> {
        let is_balanced = |entry: &Self| !matches!(entry.row.make, Make::Glulam(layup) if layup.fb_negative != entry.row.edgewise.fb);
        let is_alike = move |other: &&Self| {
            !is_balanced(self)
                && is_balanced(other)
                && !self.wood.is_empty()
                && other.wood == self.wood
                && other.row.edgewise.fb == self.row.edgewise.fb
        };
        embedded::products().iter().filter(is_alike).filter_map(|entry| entry.grade.parse().ok())
    }

    /// To its own name, or to its symbol: `24F-V4` of `24F-V4 DF/DF`.
    fn answers_to(&self, grade: &Grade) -> bool {
        self.is_named(grade) || self.adds_wood(&self.grade, grade.name())
    }

    /// A row of the user's own may leave its wood out of its name.
    fn is_named(&self, grade: &Grade) -> bool {
        self.grade == grade.name() || self.adds_wood(grade.name(), &self.grade)
    }

    /// Whether `name` is `symbol` and then this row's wood.
    fn adds_wood(&self, name: &str, symbol: &str) -> bool {
        name.strip_prefix(symbol).and_then(|rest| rest.strip_prefix(' ')) == Some(&self.wood)
    }
}

/// The composite product whose brand, such as Microllam, a word is or nearly is.
pub(crate) fn product_of_brand(word: &str) -> Option<Product> {
    let (word, brand) = (normalize(word), |entry: &ProductEntry| {
        normalize(entry.grade.split([' ', '-']).next().unwrap_or(""))
    });
    let mut composites = embedded::products().iter().filter(|entry| entry.row.product != Product::Glulam);
    composites
        .find(|entry| brand(entry) == word || is_slip(&word, &brand(entry)))
        .map(|entry| entry.row.product)
}

impl Materials {
    /// Every product's row: the user's own, the latest first, and then the embedded ones.
    pub(crate) fn products(&self) -> impl Iterator<Item = Listed<'_>> {
        let own = self.own_products().iter().rev().map(|entry| Listed { entry, own: true });
        own.chain(embedded::products().iter().map(|entry| Listed { entry, own: false }))
    }

    /// A product's rows, less those that a later one of the user's own replaces.
    pub(crate) fn rows_of(&self, product: Product) -> Vec<Listed<'_>> {
        let mut seen = HashSet::new();
        self.products()
            .filter(|listed| listed.entry.row.product == product && seen.insert(&listed.entry.grade))
            .collect()
    }

    /// The species and the grade that name a row exactly.
    pub(crate) fn names_of(&self, Listed { entry, own }: Listed<'_>) -> Result<(Species, Grade)> {
        let grade = if own { self.grade(&entry.grade)? } else { entry.grade.parse()? };
        Ok((Species::of_product(entry.row.product), grade))
    }

    /// Whether these names are those of an engineered product, as `Glulam`, or `DF 24F-V4`.
    pub(crate) fn is_product(&self, species: Option<&Species>, grade: Option<&Grade>) -> bool {
        let is_own = |grade: &Grade| {
            self.own_products().iter().any(|entry| entry.grade == grade.name())
                && (species.is_none() || self.own_rows(species, Some(grade)).is_empty())
        };
        species.is_some_and(|species| species.product().is_some())
            || grade.is_some_and(|grade| grade.is_of_product() || is_own(grade))
    }

    /// The product that has a grade of this name.
    pub(crate) fn product_of(&self, grade: &Grade) -> Option<Product> {
        self.products().find(|listed| listed.entry.answers_to(grade)).map(|listed| listed.entry.row.product)
    }

    pub(crate) fn has_grade(&self, product: Product, grade: &Grade) -> bool {
        self.products().any(|listed| listed.entry.row.product == product && listed.entry.answers_to(grade))
    }

    /// The row of a grade. `wood` picks among the glulam combinations that share a symbol.
    pub(crate) fn product(
        &self,
        product: Option<Product>,
        wood: Option<&Species>,
        grade: &Grade,
    ) -> Result<Listed<'_>> {
        let mut rows: Vec<_> = self.products().filter(|listed| listed.entry.answers_to(grade)).collect();
        let Some(first) = rows.first().map(|listed| listed.entry.row.product) else {
            return Err(self.unknown_product(product.unwrap_or(Product::Glulam), Some(grade.name())));
        };
        rows.retain(|listed| product.is_none_or(|product| listed.entry.row.product == product));
        let Some(&exact) = rows.first() else {
            let (first, stated) = (first.name(), product.map_or("", Product::name));
            return Err(error!(Conflict, "{grade} is {first}, not {stated}. Correct one").at("species"));
        };
        if rows.iter().any(|other| other.entry.row.product != exact.entry.row.product) {
            return Err(error!(
                Ambiguous,
                "{grade} is a grade of several products. Specify one, such as LVL"
            )
            .at("species"));
        }
        let names = || join(rows.iter().map(|listed| &listed.entry.grade), "or");
        let is_exact = exact.entry.is_named(grade);
        let Some(wood) = wood else {
            let fault =
                || error!(Ambiguous, "{grade} is made in several species. Specify {}", names()).at("grade");
            return if is_exact { Ok(exact) } else { Err(fault()) };
        };
        let takes_any = match exact.entry.row.make {
            Make::Glulam(_) if exact.own => exact.entry.wood.is_empty(),
            Make::Glulam(_) => {
                exact.entry.wood.is_empty() && embedded::products().iter().any(|entry| entry.is_of(wood))
            }
            Make::Composite(_) => product.is_some(),
        };
        let of_wood = rows.iter().find(|listed| listed.entry.is_of(wood) && (listed.own || !exact.own));
        of_wood.copied().or((is_exact && takes_any).then_some(exact)).ok_or_else(|| {
            let is_laminated = embedded::products().iter().any(|entry| entry.is_of(wood));
            let hardwood = if first == Product::Glulam && !is_laminated {
                ". Hardwood glulam is not covered"
            } else {
                ""
            };
            error!(
                Conflict,
                "{grade} is not tabulated for {wood}. Specify {} {}{hardwood}",
                first.name(),
                names()
            )
            .at("species")
        })
    }

    /// The error for a product with no grade, or with one that no table has.
    pub(crate) fn unknown_product(&self, product: Product, grade: Option<&str>) -> Error {
        let names: Vec<&str> = self.rows_of(product).into_iter().map(|listed| &*listed.entry.grade).collect();
        let slip = grade.and_then(|grade| slip_for(grade, names.iter().map(|name| (*name, *name))));
        let hint = slip.map_or(String::new(), |name| format!(" Did you mean {name}?"));
        let choices = match product {
            Product::Glulam => {
                "Specify a combination such as 24F-V4 DF/DF or Combination 2, or a stress class such as \
                 24F-1.8E; `latewood list grades Glulam` shows them all"
                    .to_owned()
            }
            _ => format!("Each maker has its own values. Specify {}", join(names, "or")),
        };
        let rest =
            format!("{hint} {choices}. For any other product, put its values in a file for --materials");
        match grade {
            Some(grade) => {
                error!(UnknownGrade, "{} is not a known {} grade.{rest}", quoted(grade), product.name())
            }
            None => error!(MissingInput, "required for {}.{rest}", product.name()),
        }
        .at("grade")
    }
}
