//! The longest span, on the terms of the published span tables.

use super::checked::Checked;
use crate::base::error::{Result, error};
use crate::base::notes::Notes;
use crate::base::number::exceeds;
use crate::base::units::Length;
use crate::checks::limit_state::LimitState;
use crate::conditions::service::Conditions;
use crate::loads::inputs::Loads;
use crate::loads::limit::DeflectionLimit;
use crate::reference::member::Member;

/// The range that is searched, and how closely, in inches.
const SHORTEST: f64 = 1.0;
const LONGEST: f64 = 12_000.0;
const CLOSE: f64 = 1e-6;

/// The longest span of a member, and what limits it.
#[derive(Clone, Debug)]
pub struct Span {
    length: Length,
    governs: LimitState,
    /// Why a longer span has no ratio, where it has none.
    beyond: Option<&'static str>,
    pub(crate) spacing: Option<Length>,
    checked: Checked,
    braced: bool,
    /// Why each member that its table lacks was left out.
    pub(crate) dropped: Vec<(String, String)>,
}

impl Member {
    /// The longest span that passes [`check`](Self::check) under uniform and axial loads.
    ///
    /// What is not given is as in the published tables: the top edge is braced, members at most 24 in
    /// apart are repetitive, self-weight is counted in the dead load, and total deflection has no limit.
    ///
    /// ```
    /// use latewood::{AreaLoad, Conditions, Grade, Length, Loads, Member, Size, Species};
    ///
    /// let joist = Member::new(Species::SOUTHERN_PINE, Grade::NO_2, Size::new(2, 10)?);
    /// let floor = Loads::new().dead(AreaLoad::psf(10.0)).live(AreaLoad::psf(40.0));
    /// let span = joist.longest_span(&Conditions::new().spacing(Length::inches(16.0)), &floor)?;
    /// assert_eq!(span.length().to_inches().round(), 168.0); // 14-0, as IRC Table R502.3.1(2) has it
    /// # Ok::<(), latewood::Error>(())
    /// ```
    ///
    /// # Errors
    /// As `check`; and if there is a span, an overhang, or a load at a position.
    #[doc(alias = "span")]
    pub fn longest_span(&self, conditions: &Conditions, loads: &Loads) -> Result<Span> {
        refuse_positions(loads)?;
        let (mut conditions, mut loads) = (conditions.clone(), loads.clone());
        let spacing = loads.width(conditions.spacing)?;
        let shares = spacing.is_some_and(|spacing| !exceeds(spacing, 24.0))
            && !self.size.is_timber()
            && !self.is_glulam();
        conditions.repetitive.get_or_insert(shares);
        let braced = !conditions.restraint().is_stated() && !conditions.unbraced_over_span;
        if braced {
            conditions.unbraced_length = Some(Length::ZERO);
        }
        loads.self_weight.get_or_insert(false);
        loads.deflection_total.get_or_insert(DeflectionLimit::NONE);
        let mut check = |span: f64| {
            loads.spans = vec![Length::inches(span)];
            self.check(&conditions, &loads)
        };
        let Limit { length, governs, beyond } = search(&mut check)?;
        let checked = check(length.max(SHORTEST))?;
        Ok(Span {
            length: Length::inches(length),
            governs,
            beyond,
            spacing: spacing.map(Length::inches),
            checked,
            braced,
            dropped: Vec::new(),
        })
    }
}

fn refuse_positions(loads: &Loads) -> Result<()> {
    let given = [
        ("span", loads.spans.first().copied()),
        ("overhang_left", loads.overhang_left),
        ("overhang_right", loads.overhang_right),
    ];
    if let Some((key, _)) =
        given.into_iter().find(|(_, length)| length.is_some_and(|length| length != Length::ZERO))
    {
        return Err(error!(
            NotApplicable,
            "the longest span is found for one span alone. Remove this input, or use check"
        )
        .at(key));
    }
    match loads.items.iter().find(|(_, load)| load.extent().is_some() && !load.at_midspan) {
        Some((load, _)) => {
            Err(error!(NotApplicable, "a load at a position needs a known span. Use check").at(load.name()))
        }
        None => Ok(()),
    }
}

/// The longest span that passes, to a thousandth of an inch, and what fails just beyond it.
struct Limit {
    length: f64,
    governs: LimitState,
    beyond: Option<&'static str>,
}

fn search(check: &mut impl FnMut(f64) -> Result<Checked>) -> Result<Limit> {
    let (mut passes, mut fails, mut governs, mut span) = (0.0, LONGEST, None, 144.0);
    for trial in 0.. {
        let checked = check(span)?;
        if checked.passes() {
            passes = span;
        } else {
            (fails, governs) = (span, Some((checked.governs(), checked.governing().reason())));
        }
        if fails - passes <= CLOSE || fails <= SHORTEST {
            break;
        }
        // On a braced span each ratio goes as a power of the length, so this lands at once. If not, halve.
        let root = |state, ratio: f64| match state {
            LimitState::Shear | LimitState::FireShear | LimitState::Bearing | LimitState::PlateBearing => {
                ratio
            }
            LimitState::DeflectionLive | LimitState::DeflectionTotal => ratio.cbrt(),
            _ => ratio.sqrt(),
        };
        let limit = span
            / checked.checks().map(|each| root(each.limit_state(), each.utilization())).fold(0.0, f64::max);
        let guess = limit + if passes + CLOSE > limit { 0.4 * CLOSE } else { -0.4 * CLOSE };
        span = if trial < 3 && guess > passes && guess < fails { guess } else { (passes + fails) / 2.0 }
            .max(SHORTEST);
    }
    let (governs, beyond) = governs.ok_or_else(|| {
        error!(OutOfRange, "these loads limit no span under 1,000 ft. Specify a transverse load")
    })?;
    Ok(Limit { length: (passes * 1000.0).floor() / 1000.0, governs, beyond })
}

impl Span {
    /// The span. It is zero where none passes.
    pub fn length(&self) -> Length {
        self.length
    }

    /// Whether any span passes.
    pub fn passes(&self) -> bool {
        self.length > Length::ZERO
    }

    /// What fails on a longer span.
    pub fn governs(&self) -> LimitState {
        self.governs
    }

    /// The member's checks at this span.
    pub fn checked(&self) -> &Checked {
        &self.checked
    }

    fn along_slope(&self) -> f64 {
        self.length.to_inches()
            / self.checked.analysis().map_or(1.0, |analysis| analysis.model.layout.slope.cos())
    }

    pub(crate) fn is_longer_than_stock(&self) -> bool {
        self.along_slope().round() > 312.0 && !self.checked.member().size.is_actual()
    }

    /// What was assumed, what to beware of, and what was not checked.
    pub fn notes(&self) -> Notes {
        self.notes_with(self.checked.notes())
    }

    /// A table of a product's many sizes leaves out the camber of each.
    pub(crate) fn notes_in_table(&self) -> Notes {
        match self.checked.member().is_product() {
            true => self.notes_with(self.checked.notes_without_amounts()),
            false => self.notes(),
        }
    }

    fn notes_with(&self, of_check: Notes) -> Notes {
        let mut notes = Notes::default();
        notes.assume(
            "As in the published tables, a span is on the horizontal, and is shown to the nearest inch.",
        );
        notes.assume_if(self.braced, "As in the published tables, the top edge is continuously braced.");
        notes.warn_if(
            self.is_longer_than_stock(),
            "A span over 26 ft needs lumber longer than is commonly stocked.",
        );
        if let Some(reason) = self.beyond {
            notes.assume(format!("A longer span fails whatever its ratio: {reason}."));
        }
        notes.warn_if(!self.passes(), "No span passes, however short.");
        self.dropped.iter().for_each(|why| notes.assume(why.clone()));
        notes.merge(of_check);
        notes
    }
}
