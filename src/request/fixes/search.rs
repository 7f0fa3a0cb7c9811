//! The changes to try. Of each kind, the smallest that passes is a fix.

use super::change::{Change, Failure};
use crate::base::number::exceeds;
use crate::base::units::{Length, Units};
use crate::checks::limit_state::LimitState;
use crate::member::grade::Grade;
use crate::member::size::Size;

const MOST_FIXES: usize = 4;
const MOST_PLIES: u32 = 4;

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
        // Another ply takes the most wood, so it leads only where no larger size will do.
        let (section, last) = if size.is_some() { (size, plies) } else { (plies, None) };
        let (spacing, grade) = (first(self.closer_spacings()), first(self.better_grades()));
        let all = [brace, first(self.longer_bearings()), section, spacing, grade, last];
        all.into_iter().flatten().take(MOST_FIXES).collect()
    }

    /// Stock sizes, lightest first. A 2x stays a 2x, and a post or timber may grow both ways.
    fn larger_sizes(&self) -> Vec<Change> {
        let (request, own) = (self.request, self.checked.member().size);
        // These inputs belong to one size.
        if request.breadth.or(request.depth).is_some() || request.net_area.is_some() {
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
        let mut sizes: Vec<_> = Size::all().filter(is_larger).filter(is_stock).collect();
        let area = |size: &Size| size.dressed().0 * size.dressed().1;
        sizes.sort_by(|a, b| area(a).total_cmp(&area(b)));
        sizes.into_iter().map(Change::Size).collect()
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

    /// Half an inch at a time, from the length that the ratio suggests, since Cb falls as the bearing grows.
    fn longer_bearings(&self) -> Vec<Change> {
        let bearing = self.checked.get(LimitState::Bearing).filter(|check| !check.passes());
        let Some((check, own)) =
            bearing.and_then(|check| Some((check, check.adjusted().conditions.bearing_length?)))
        else {
            return Vec::new();
        };
        let step = if self.request.units() == Units::Si { 10.0 / 25.4 } else { 0.5 };
        let least = (own.to_inches() * check.utilization() / step).ceil();
        let lengths = (0..6).map(|more| (least + f64::from(more)) * step);
        lengths
            .filter(|&inches| inches <= 12.0)
            .map(|inches| Change::BearingLength(Length::inches(inches)))
            .collect()
    }
}
