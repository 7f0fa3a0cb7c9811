//! The lightest size that works.

use super::checked::Checked;
use super::demand::Demand;
use crate::base::error::{Error, ErrorCode, Result, error};
use crate::base::names::join;
use crate::base::notes::Notes;
use crate::base::number::exceeds;
use crate::base::setters::setters;
use crate::base::units::Length;
use crate::conditions::service::Conditions;
use crate::loads::forces::Forces;
use crate::loads::inputs::Loads;
use crate::member::size::Size;
use crate::reference::member::Member;

/// The sizes to try.
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
pub struct Candidates {
    sizes: Vec<(Size, u32)>,
    max_depth: Option<Length>,
    /// Stock sizes that are tried only where `max_depth` allows them.
    deeper: Vec<(Size, u32)>,
}

impl Candidates {
    /// No size yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// 2x4 to 2x12 in one to four plies, 4x4 to 4x12, 6x6 to 6x12 and 8x8 to 8x12. With a
    /// [`max_depth`](Self::max_depth), the same thicknesses are tried up to that depth.
    pub fn stock() -> Self {
        Self::stock_of(None)
    }

    /// The stock sizes, in so many plies if that is given.
    pub(crate) fn stock_of(plies: Option<u32>) -> Self {
        let built_up = |size: Size| {
            let counts = match (plies, size.thickness()) {
                (None, 2) => 1..5,
                (None | Some(1), _) => 1..2,
                (Some(plies), 2) => plies..plies + 1,
                _ => 0..0,
            };
            counts.map(move |plies| (size, plies))
        };
        let deeper = Size::all().filter(|size| {
            [2, 4, 6, 8].contains(&size.thickness()) && size.width() > 12 && size.width().is_multiple_of(2)
        });
        Self {
            sizes: stock_sizes().flat_map(built_up).collect(),
            max_depth: None,
            deeper: deeper.flat_map(built_up).collect(),
        }
    }

    /// Adds a size, of so many plies.
    pub fn with(mut self, size: Size, plies: u32) -> Self {
        self.sizes.extend(Some((size, plies)).filter(|each| !self.sizes.contains(each)));
        self
    }

    setters! {
        /// Leaves out sizes whose actual depth is more.
        max_depth: Length,
    }
}

pub(crate) fn stock_sizes() -> impl Iterator<Item = Size> {
    [2, 4, 6, 8].into_iter().flat_map(|thickness| {
        [4, 6, 8, 10, 12].into_iter().filter_map(move |width| Size::new(thickness, width).ok())
    })
}

/// The candidates that were checked.
#[derive(Clone, Debug)]
pub struct Sizing {
    /// Lightest first.
    checked: Vec<Checked>,
    best: usize,
    skipped: Vec<(String, Error)>,
}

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
    /// is not tabulated, or that the bracing or a notch rules out, is skipped and named in the notes.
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
        let deepest = candidates.max_depth.map_or(Ok(f64::MAX), |depth| depth.positive("max_depth"))?;
        let mut sizes = candidates.sizes.clone();
        if candidates.max_depth.is_some() && !conditions.flat {
            sizes.extend(candidates.deeper.iter().filter(|each| !candidates.sizes.contains(each)));
        }
        let stack = |&(size, plies): &(Size, u32)| size.dressed().0 * f64::from(plies);
        sizes
            .retain(|each| !exceeds(if conditions.flat { stack(each) } else { each.0.dressed().1 }, deepest));
        let area = |each: &(Size, u32)| stack(each) * each.0.dressed().1;
        sizes.sort_by(|a, b| area(a).total_cmp(&area(b)).then(a.1.cmp(&b.1)));
        let (mut checked, mut skipped) = (Vec::with_capacity(sizes.len()), Vec::new());
        for (size, plies) in sizes {
            let member = Self { size, plies, actual: (None, None), ..self.clone() };
            match member.check(conditions, demand) {
                Ok(each) => checked.push(each),
                Err(error) if rules_out_one_size(&error) => skipped.push((member.built_up_size(), error)),
                Err(error) => return Err(error),
            }
        }
        // A species' timbers may be of another gravity than its dimension lumber.
        checked.sort_by(|a, b| a.weight().total_cmp(&b.weight()));
        let ratio = |index: &usize| checked[*index].governing().utilization();
        let closest = (0..checked.len()).min_by(|a, b| ratio(a).total_cmp(&ratio(b)));
        match (checked.iter().position(Checked::passes).or(closest), skipped.first()) {
            (Some(best), _) => Ok(Sizing { checked, best, skipped }),
            (None, Some((_, error))) => Err(error.clone()),
            (None, None) if candidates.sizes.is_empty() => {
                Err(error!(MissingInput, "the list is empty. Specify a size").at("candidates"))
            }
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

    /// The sizes that were checked, a run of depths at a time: `2x4 to 2x12, (2) 2x4 to 2x12`.
    fn describe_tried(&self) -> String {
        let mut members: Vec<_> = self.tried().map(Checked::member).collect();
        members.sort_by_key(|member| (member.size.thickness(), member.plies, member.size));
        let follows = |a: &&Member, b: &&Member| {
            (a.size.thickness(), a.plies) == (b.size.thickness(), b.plies)
                && b.size.width() <= a.size.width() + 2
        };
        let runs = members.chunk_by(follows).map(|run| match run {
            [first, .., last] => format!("{} to {}", first.built_up_size(), last.size),
            _ => run[0].built_up_size(),
        });
        join(runs, "and")
    }

    /// Adds the notes that the best size does not have, each after the sizes that do. Each size lifts by
    /// its own amount, and the lightest by the most, so amounts are left out.
    fn note_other_options(&self, notes: &mut Notes) {
        let others: Vec<_> = self
            .options()
            .skip(1)
            .map(|each| (each.member().built_up_size(), each.notes_without_amounts()))
            .collect();
        let mut all = Notes::default();
        others.iter().for_each(|(_, notes)| all.merge(notes.clone()));
        notes.advice.extend(all.advice.iter().cloned());
        for (kind, (known, all)) in notes.lists_mut().into_iter().zip(all.lists()).enumerate() {
            let theirs = all.iter().filter(|note| !known.contains(note)).map(|note| {
                let holders = others.iter().filter(|(_, notes)| notes.lists()[kind].contains(note));
                format!("For {}: {note}", join(holders.map(|(size, _)| size), "and")).into()
            });
            known.extend(theirs.collect::<Vec<_>>());
        }
    }

    /// The notes of every option, or of the closest size; and which sizes were skipped.
    pub fn notes(&self) -> Notes {
        let mut notes = self.best().notes();
        self.note_other_options(&mut notes);
        if !self.passes() {
            notes.warn((
                format!("The sizes tried were {}.", self.describe_tried()),
                "For others, specify max_depth, plies or candidates.",
            ));
        }
        let mut skipped: Vec<_> = self.skipped.iter().collect();
        skipped.sort_by_key(|(_, error)| error.key());
        for alike in skipped.chunk_by(|a, b| a.1.key() == b.1.key()) {
            let (sizes, (first, error)) = (join(alike.iter().map(|each| &each.0), "and"), alike[0]);
            notes.assume((format!("Not tried: {sizes}."), format!("For {first}, {error}.")));
        }
        notes
    }
}
