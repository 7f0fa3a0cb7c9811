//! Checking each candidate, and the result.

use super::candidates::Candidates;
use crate::base::error::{Error, ErrorCode, Result, error};
use crate::conditions::service::Conditions;
use crate::design::checked::Checked;
use crate::design::demand::Demand;
use crate::loads::forces::Forces;
use crate::loads::inputs::Loads;
use crate::reference::member::Member;

/// The candidates that were checked.
#[derive(Clone, Debug)]
pub struct Sizing {
    /// Lightest first.
    checked: Vec<Checked>,
    best: usize,
    pub(super) skipped: Vec<(Member, Error)>,
    /// Whether they are of more than one species or grade.
    is_mixed: bool,
    /// The products that were tried in their stock sizes.
    pub(super) stocked: Vec<Member>,
}

/// So many options are listed in full.
#[cfg(feature = "report")]
const FEW: usize = 12;

/// Whether an error is a matter of one candidate's size, and not of the input.
pub(crate) fn rules_out_one_size(error: &Error) -> bool {
    matches!(
        (error.code(), error.key()),
        (ErrorCode::NotTabulated | ErrorCode::InsufficientBracing, _)
            | (
                ErrorCode::OutOfRange | ErrorCode::NotApplicable,
                Some("notch_depth" | "notch_face" | "truss_chord" | "sheathed_stud" | "fire_rating")
            )
    )
}

/// Whether it is a matter of one candidate's family, as wet service is for LVL.
fn rules_out_one_product(error: &Error) -> bool {
    error.code() == ErrorCode::NotApplicable
        && matches!(error.key(), Some("wet" | "moisture_content" | "treated" | "fire_retardant" | "override"))
}

impl Member {
    /// Checks this member in each of the candidate sizes, dressed, in place of its own size and plies.
    ///
    /// ```
    /// use latewood::{Candidates, Conditions, Grade, Length, LineLoad, Loads, Member, Size, Species};
    ///
    /// let header = Member::new(Species::SOUTHERN_PINE, Grade::NO_1, Size::new(2, 4)?);
    /// let loads = Loads::new().span(Length::feet(10.0)).dead(LineLoad::plf(240.0)).snow(LineLoad::plf(400.0));
    /// let sizing = header.select_size(&Conditions::new(), &loads, &Candidates::stock())?;
    /// assert!(sizing.options().all(|option| option.passes()));
    /// # Ok::<(), latewood::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`check`](Self::check); if a net area is given; and if no candidate can be checked. A size that
    /// is not tabulated, or that the bracing, a notch or wet service rules out, is skipped and named in the notes.
    #[doc(alias = "size")]
    pub fn select_size<'a>(
        &self,
        conditions: &Conditions,
        demand: impl Into<Demand<'a>>,
        candidates: &Candidates,
    ) -> Result<Sizing> {
        let demand = demand.into();
        if let Demand::Forces(Forces { net_area: Some(_), .. })
        | Demand::Loads(Loads { net_area: Some(_), .. }) = demand
        {
            return Err(error!(
                NotApplicable,
                "applies to one size only. Remove net_area, then check the size that you pick"
            )
            .at("net_area"));
        }
        let members = candidates.members(self, conditions.flat)?;
        let is_mixed = members.windows(2).any(|pair| !pair[0].has_names_of(&pair[1]));
        let (mut checked, mut skipped) = (Vec::new(), Vec::new());
        // Glulam is stocked in hundreds of sizes, so each width stops at the first depth that passes.
        let mut settled: Vec<Self> = Vec::new();
        for member in members {
            if settled.iter().any(|shallower| shallower.differs_only_in_depth(&member))
                && !candidates.names(member.size)
            {
                continue;
            }
            match member.check(conditions, demand) {
                Ok(each) => {
                    settled
                        .extend((each.passes() && each.adjusted().reference().is_glulam()).then_some(member));
                    checked.push(each);
                }
                Err(error)
                    if rules_out_one_size(&error)
                        || (member.is_product() && rules_out_one_product(&error)) =>
                {
                    skipped.push((member, error));
                }
                Err(error) => return Err(error),
            }
        }
        // Products differ in density, and a species' timbers may be of another gravity than its dimension lumber.
        checked.sort_by_cached_key(|each| each.weight().to_bits());
        let ratio = |index: &usize| checked[*index].governing().utilization();
        let closest = (0..checked.len()).min_by(|a, b| ratio(a).total_cmp(&ratio(b)));
        let of_stock = candidates.all.iter().filter(|each| each.size.is_none());
        let stocked = of_stock.map(|each| each.named(self)).filter(Member::is_product).collect();
        match (checked.iter().position(Checked::passes).or(closest), skipped.first()) {
            (Some(best), _) => Ok(Sizing { checked, best, skipped, is_mixed, stocked }),
            (None, Some((_, error))) => Err(error.clone()),
            (None, None) => {
                Err(error!(OutOfRange, "every candidate is deeper. Allow more depth").at("max_depth"))
            }
        }
    }
}

impl Sizing {
    /// Whether any size passes.
    pub fn passes(&self) -> bool {
        self.best().passes()
    }

    /// The sizes that pass, lightest first. Of equal weights, the one with fewer plies comes first.
    pub fn options(&self) -> impl Iterator<Item = &Checked> {
        self.checked.iter().filter(|each| each.passes())
    }

    /// The lightest size that passes. If none does, it is the one that comes closest.
    pub fn best(&self) -> &Checked {
        &self.checked[self.best]
    }

    /// Every size that was checked.
    pub(crate) fn tried(&self) -> impl Iterator<Item = &Checked> {
        self.checked.iter()
    }

    /// The options for a reader. Of a product's many stock sizes, those are the shallowest in each width and
    /// count of plies.
    #[cfg(feature = "report")]
    pub(crate) fn shortlist(&self) -> Vec<&Checked> {
        let is_long = !self.stocked.is_empty() && self.options().count() > FEW;
        let mut listed: Vec<&Checked> = Vec::new();
        for option in self.options() {
            let is_deeper = |known: &&Checked| known.member().differs_only_in_depth(option.member());
            if !(is_long && listed.iter().any(is_deeper)) {
                listed.push(option);
            }
        }
        listed
    }

    /// What tells a candidate from the others: its size, after its names if those differ too.
    pub(crate) fn name(&self, member: &Member) -> String {
        if self.is_mixed { member.to_string() } else { member.built_up_size() }
    }
}

impl Member {
    pub(super) fn has_names_of(&self, other: &Self) -> bool {
        self.species == other.species && self.grade == other.grade
    }

    pub(super) fn differs_only_in_depth(&self, other: &Self) -> bool {
        self.has_names_of(other)
            && self.plies == other.plies
            && self.size.dressed().0 == other.size.dressed().0
    }
}
