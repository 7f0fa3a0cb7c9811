//! The sizes to try, and the members that they stand for.

use std::collections::HashSet;

use crate::base::error::{Result, error};
use crate::base::number::exceeds;
use crate::base::setters::setters;
use crate::base::units::Length;
use crate::member::grade::Grade;
use crate::member::size::Size;
use crate::member::species::Species;
use crate::reference::member::Member;

/// The sizes to try. They are of the member's own species and grade, unless they name others.
///
/// ```
/// use latewood::{Candidates, Conditions, Grade, Length, LineLoad, Loads, Member, Size, Species};
///
/// let timber = Member::new(Species::DOUGLAS_FIR_LARCH, Grade::NO_1, Size::new(6, 12)?);
/// let candidates = Candidates::new().with(timber.size(), 1).with_stock_of(Species::LVL, "Microllam 2.0E".parse()?);
/// let loads = Loads::new().span(Length::feet(16.0)).dead(LineLoad::plf(180.0)).live(LineLoad::plf(480.0));
/// let sizing = timber.select_size(&Conditions::new().unbraced_length(Length::ZERO), &loads, &candidates)?;
/// assert_eq!(sizing.best().member().species(), &Species::LVL);
/// # Ok::<(), latewood::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
pub struct Candidates {
    pub(crate) all: Vec<Candidate>,
    pub(crate) max_depth: Option<Length>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Candidate {
    /// None for the member's own.
    pub names: Option<(Species, Grade)>,
    /// None for every stock size.
    pub size: Option<Size>,
    /// None for one ply of a given size, and for the usual counts of a stock size.
    pub plies: Option<u32>,
}

impl Candidates {
    /// No size yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// For sawn lumber, 2x4 to 2x12 in one to four plies, 4x4 to 4x12, 6x6 to 6x12 and 8x8 to 8x12. With a
    /// [`max_depth`](Self::max_depth), the same thicknesses are tried up to that depth.
    ///
    /// For glulam and composite lumber, the product's stock sizes; those under 2 in wide in one to four plies.
    /// Each width of glulam is tried only as far as the first depth that passes.
    pub fn stock() -> Self {
        Self::new().and(Candidate::default())
    }

    /// Adds a size, of so many plies.
    pub fn with(self, size: Size, plies: u32) -> Self {
        self.and(Candidate { names: None, size: Some(size), plies: Some(plies) })
    }

    /// Adds a size of another species or product.
    pub fn with_size_of(self, species: Species, grade: Grade, size: Size, plies: u32) -> Self {
        self.and(Candidate { names: Some((species, grade)), size: Some(size), plies: Some(plies) })
    }

    /// Adds the [`stock`](Self::stock) sizes of another species or product.
    pub fn with_stock_of(self, species: Species, grade: Grade) -> Self {
        self.and(Candidate { names: Some((species, grade)), ..Candidate::default() })
    }

    fn and(mut self, candidate: Candidate) -> Self {
        self.all.extend(Some(candidate).filter(|each| !self.all.contains(each)));
        self
    }

    setters! {
        /// Leaves out sizes whose actual depth is more.
        max_depth: Length,
    }

    /// Whether a size was given, and is not only one of the stock.
    pub(super) fn names(&self, size: Size) -> bool {
        self.all.iter().any(|each| each.size == Some(size))
    }

    /// Each one as a member that is otherwise like `own`, the least area first.
    pub(super) fn members(&self, own: &Member, flat: bool) -> Result<Vec<Member>> {
        let deepest = self.max_depth.map_or(Ok(f64::MAX), |depth| depth.positive("max_depth"))?;
        let (mut members, mut seen) = (Vec::new(), HashSet::new());
        for candidate in &self.all {
            let named = candidate.named(own);
            let sizes = match candidate.size {
                Some(size) => vec![(size, candidate.plies.unwrap_or(1))],
                None => stock(&named, candidate.plies, self.max_depth.is_some() && !flat)?,
            };
            let is_new = |&(size, plies): &(Size, u32)| {
                seen.insert((named.species.clone(), named.grade.clone(), size, plies))
            };
            members.extend(sizes.into_iter().filter(is_new).map(|(size, plies)| Member {
                size,
                plies,
                ..named.clone()
            }));
        }
        if members.is_empty() {
            return Err(error!(MissingInput, "the list is empty. Specify a size").at("candidates"));
        }
        let stack = |member: &Member| member.size.dressed().0 * f64::from(member.plies);
        members
            .retain(|member| !exceeds(if flat { stack(member) } else { member.size.dressed().1 }, deepest));
        let area = |member: &Member| stack(member) * member.size.dressed().1;
        members.sort_by(|a, b| area(a).total_cmp(&area(b)).then(a.plies.cmp(&b.plies)));
        Ok(members)
    }
}

impl Candidate {
    /// `own` under this candidate's names, and dressed.
    pub(super) fn named(&self, own: &Member) -> Member {
        let (species, grade) = self.names.clone().unwrap_or_else(|| (own.species.clone(), own.grade.clone()));
        Member { species, grade, actual: (None, None), ..own.clone() }
    }
}

/// The stock sizes, each with its plies. `deeper` adds sawn lumber over 12 in.
fn stock(member: &Member, plies: Option<u32>, deeper: bool) -> Result<Vec<(Size, u32)>> {
    let sizes = match member.listed_product()? {
        Some(listed) => listed.entry.stock(),
        None => sawn_stock(if deeper { 24 } else { 12 }).collect(),
    };
    let built_up = |size: Size| {
        let counts = match (plies, size.dressed().0 < 2.0) {
            (None, true) => 1..5,
            (None, false) => 1..2,
            (Some(plies), is_thin) if is_thin || plies == 1 || size.is_actual() => plies..plies + 1,
            _ => 0..0,
        };
        counts.map(move |plies| (size, plies))
    };
    Ok(sizes.into_iter().flat_map(built_up).collect())
}

pub(crate) fn sawn_stock(widest: u32) -> impl Iterator<Item = Size> {
    let widths =
        move |thickness| (4..=widest).step_by(2).filter_map(move |width| Size::new(thickness, width).ok());
    [2, 4, 6, 8].into_iter().flat_map(widths)
}
