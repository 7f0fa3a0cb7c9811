//! The changes to try. Of each kind, the smallest that passes is a fix.

use super::change::{Change, Failure};
use crate::base::number::exceeds;
use crate::base::units::{Length, Units};
use crate::checks::limit_state::LimitState;
use crate::design::checked::Checked;
use crate::member::grade::Grade;
use crate::member::size::Size;

const MOST_FIXES: usize = 4;
const MOST_PLIES: u32 = 4;
/// In inches.
const LONGEST_BEARING: f64 = 12.0;

impl Failure<'_> {
    /// The changes that pass, the least drastic first, each with its ratio.
    pub(super) fn fixes(&self) -> Vec<(Change, f64)> {
        let first = |changes: Vec<Change>| {
            changes.into_iter().find_map(|change| {
                let checked = self.with(std::slice::from_ref(&change)).filter(|checked| checked.passes())?;
                Some((change, checked.ratio()?))
            })
        };
        let brace = first(self.missing_braces().into_iter().map(|each| each.otherwise).collect());
        let (size, plies) = (first(self.larger_sizes()), first(self.more_plies()));
        let wants_solid = self.checked.member().plies > 1 || (size.is_none() && plies.is_none());
        let solid = if wants_solid { first(self.solid_sizes()) } else { None };
        // More plies or a timber take the most wood, so they lead only where no larger size will do.
        let mut sections = [size, plies, solid].into_iter().flatten();
        let (spacing, grade) = (first(self.closer_spacings()), first(self.better_grades()));
        let bearing = first(self.longer_bearings().into_iter().collect());
        let all = [brace, bearing, sections.next(), spacing, grade, sections.next(), sections.next()];
        all.into_iter().flatten().take(MOST_FIXES).collect()
    }

    /// Whether an input belongs to one size.
    fn is_tied_to_size(&self) -> bool {
        self.request.breadth.or(self.request.depth).is_some() || self.request.net_area.is_some()
    }

    /// Stock sizes, lightest first. A 2x stays a 2x, and a post or timber may grow both ways.
    fn larger_sizes(&self) -> Vec<Change> {
        let own = self.checked.member().size;
        if self.is_tied_to_size() {
            return Vec::new();
        }
        if let Some(sized) = self.checked.adjusted().reference().product() {
            return sized.entry.larger_than(own).into_iter().map(Change::Size).collect();
        }
        let (thickest, widest) = match own.thickness() {
            ..=3 => (own.thickness(), 12),
            thickness => (thickness + 4, own.width().max(12) + 4),
        };
        let is_larger = |size: &Size| {
            (own.thickness()..=thickest).contains(&size.thickness())
                && (own.width()..=widest).contains(&size.width())
                && *size != own
        };
        let is_stock = |size: &Size| {
            size.width().is_multiple_of(2)
                && (size.thickness() == own.thickness() || size.thickness().is_multiple_of(2))
        };
        by_area(Size::all().filter(is_larger).filter(is_stock)).map(Change::Size).collect()
    }

    /// A 4x, 6x or 8x in place of sawn 2x lumber, no shallower and at most 12 in deep unless it is now.
    fn solid_sizes(&self) -> Vec<Change> {
        let own = self.checked.member().size;
        let is_open = own.thickness() == 2 && !own.is_actual() && !self.is_tied_to_size();
        let suits = |size: &Size| {
            [4, 6, 8].contains(&size.thickness())
                && size.width().is_multiple_of(2)
                && (own.width()..=own.width().max(12)).contains(&size.width())
        };
        by_area(Size::all().filter(|size| is_open && suits(size))).map(Change::Solid).collect()
    }

    fn more_plies(&self) -> Vec<Change> {
        let member = self.checked.member();
        let is_laminated = member.size.thickness() == 2 && self.request.net_area.is_none();
        (member.plies + 1..=MOST_PLIES).filter(|_| is_laminated).map(Change::Plies).collect()
    }

    /// Members over 4 ft apart are beams, which are not moved to the spacing of joists.
    fn closer_spacings(&self) -> Vec<Change> {
        let own = self.request.spacing.map(Length::to_inches).filter(|&own| !exceeds(own, 48.0));
        let usual = match self.request.units() {
            Units::Si => [600.0, 400.0, 300.0].map(|mm| mm / 25.4).to_vec(),
            _ if self.request.vertical == Some(true) => vec![24.0, 16.0, 12.0],
            _ => vec![24.0, 19.2, 16.0, 12.0],
        };
        let closer = usual.into_iter().filter(|&inches| own.is_some_and(|own| exceeds(own, inches)));
        closer.map(|inches| Change::Spacing(Length::inches(inches))).collect()
    }

    /// The visual grades that a yard stocks, above the member's own; or the balanced layups of its glulam.
    fn better_grades(&self) -> Vec<Change> {
        if let Some(sized) = self.checked.adjusted().reference().product() {
            return sized.entry.balanced_layups().map(Change::Grade).collect();
        }
        let usual = [Grade::NO_2, Grade::NO_1, Grade::NO_1_AND_BETTER, Grade::SELECT_STRUCTURAL];
        let skipped = match self.checked.member().grade.name() {
            "Utility" | "Standard" | "Construction" | "Stud" | "No.3" | "No.3 and Stud"
            | "No.2 Non-Dense" => 0,
            "No.2" | "No.2 Dense" | "No.1 Non-Dense" => 1,
            "No.1" => 2,
            "No.1/No.2" | "No.1 & Btr" | "No.1 Dense" => 3,
            _ => usual.len(),
        };
        usual.into_iter().skip(skipped).map(Change::Grade).collect()
    }

    /// Lengthens the worst bearing by its ratio, to the half inch, until none fails: Cb falls as a bearing grows.
    fn longer_bearings(&self) -> Option<Change> {
        let step = if self.request.units() == Units::Si { 10.0 / 25.4 } else { 0.5 };
        let mut lengths = self.request.bearing_length.as_ref()?.0.clone();
        let (mut change, mut worst) = (None, failed_bearing(self.checked));
        while let Some((support, ratio)) = worst {
            let index = if lengths.len() > 1 { support? } else { 0 };
            let inches = (lengths.get(index)?.to_inches() * ratio / step).ceil() * step;
            lengths[index] = Length::inches(Some(inches).filter(|&inches| inches <= LONGEST_BEARING)?);
            let longer = change.insert(Change::BearingLengths(lengths.clone()));
            worst = failed_bearing(&self.with(std::slice::from_ref(longer))?);
        }
        change
    }
}

fn by_area(sizes: impl Iterator<Item = Size>) -> impl Iterator<Item = Size> {
    let (mut sizes, area) = (sizes.collect::<Vec<_>>(), |size: &Size| size.dressed().0 * size.dressed().1);
    sizes.sort_by(|a, b| area(a).total_cmp(&area(b)));
    sizes.into_iter()
}

/// The ratio of a bearing that fails, on the member or on its plate, after its support if it has one.
fn failed_bearing(checked: &Checked) -> Option<(Option<usize>, f64)> {
    let checks = [LimitState::Bearing, LimitState::PlateBearing].map(|state| checked.get(state));
    let check = checks.into_iter().flatten().find(|check| !check.passes())?;
    let support = checked.analysis().zip(check.place().and_then(|place| place.position));
    let support = support.and_then(|(analysis, x)| {
        analysis.geometry().support_positions().position(|at| (at - x).abs() < 1e-6)
    });
    Some((support, check.utilization()))
}
