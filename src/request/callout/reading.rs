//! What a callout says.

use crate::design::sizing::candidates::Candidate;
use crate::member::grade::Grade;
use crate::member::product::Product;
use crate::member::size::Size;
use crate::member::species::Species;
use crate::request::key::Id;

/// One thing that a callout says.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Fact {
    Species(Species),
    /// It may stand beside the species of its wood: `DF GLB`.
    Product(Product),
    Grade(Grade),
    Size(Size),
    Plies(u32),
    /// The value of another key, as text: `PT` says that `treated` is yes.
    Key(Id, String),
}

/// All that a callout says, with at most one fact for each key.
#[derive(Clone, Debug, Default)]
pub(crate) struct Reading {
    pub facts: Vec<Fact>,
    /// Assumptions, for the result.
    pub notes: Vec<String>,
}

/// A text given for `species`, `grade` or `size`. Its layer is 0 on the member, and more in its defaults.
#[derive(Clone, Debug)]
pub(crate) struct Text {
    pub layer: usize,
    pub id: Id,
    pub text: String,
}

/// What a request's callouts name, once they are read.
#[derive(Clone, Debug, Default)]
pub(crate) struct Named {
    pub species: Option<Species>,
    /// As it was written. Once the callouts are read, `species` is the product.
    pub product: Option<Product>,
    pub grade: Option<Grade>,
    pub size: Option<Size>,
    /// The count that was written with the size.
    pub plies: Option<u32>,
    pub candidates: Vec<Candidate>,
    /// Whether a callout said `PT`.
    pub treated: bool,
    /// Whether a callout's spacing had no unit, and was taken as inches.
    pub bare_spacing: bool,
    pub notes: Vec<String>,
    pub warnings: Vec<String>,
}

impl Named {
    /// The species of the member, or of each candidate.
    pub fn every_species(&self) -> impl Iterator<Item = &Species> {
        let own = self.species.as_ref();
        let of_candidates =
            self.candidates.iter().filter_map(move |each| each.names.as_ref().map(|names| &names.0).or(own));
        of_candidates.chain(own.filter(|_| self.candidates.is_empty()))
    }

    /// None where the candidates are of several.
    pub fn only_species(&self) -> Option<&Species> {
        self.every_species().next().filter(|&first| self.every_species().all(|each| each == first))
    }
}

impl Fact {
    pub fn id(&self) -> Id {
        match self {
            Self::Species(_) | Self::Product(_) => Id::species,
            Self::Grade(_) => Id::grade,
            Self::Size(_) => Id::size,
            Self::Plies(_) => Id::plies,
            Self::Key(id, _) => *id,
        }
    }

    pub fn is_name(&self) -> bool {
        matches!(self.id(), Id::species | Id::grade)
    }

    /// Whether both speak of the same thing.
    pub fn rivals(&self, other: &Self) -> bool {
        self.id() == other.id() && std::mem::discriminant(self) == std::mem::discriminant(other)
    }

    pub fn value(&self) -> String {
        match self {
            Self::Species(species) => species.to_string(),
            Self::Product(product) => product.name().to_owned(),
            Self::Grade(grade) => grade.to_string(),
            Self::Size(size) => size.to_string(),
            Self::Plies(plies) => plies.to_string(),
            Self::Key(_, text) => text.clone(),
        }
    }
}

impl Reading {
    pub fn of(fact: Fact) -> Self {
        Self { facts: vec![fact], notes: Vec::new() }
    }

    pub fn get(&self, id: Id) -> Option<&Fact> {
        self.facts.iter().find(|fact| fact.id() == id)
    }

    pub fn rival_of(&self, fact: &Fact) -> Option<&Fact> {
        self.facts.iter().find(|known| known.rivals(fact))
    }

    /// Both together, unless they speak of the same thing.
    pub fn and(&self, other: &Self) -> Option<Self> {
        other.facts.iter().all(|fact| self.rival_of(fact).is_none()).then(|| Self {
            facts: [&self.facts[..], &other.facts].concat(),
            notes: [&self.notes[..], &other.notes].concat(),
        })
    }

    pub fn agrees_with(&self, other: &Self) -> bool {
        self.facts.len() == other.facts.len() && self.facts.iter().all(|fact| other.facts.contains(fact))
    }
}
