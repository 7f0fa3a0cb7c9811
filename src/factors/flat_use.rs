//! Cfu, NDS 4.3.7, Table 4D and 5.3.7.

use rust_decimal::Decimal;

use super::factor::{Factor, Symbol};
use crate::base::number::{dec, exceeds, six_places};
use crate::base::trace::{Trace, inches, ratio};
use crate::member::section::Section;
use crate::member::size::{Size, SizeClass};
use crate::reference::row::DesignValue::{self, E, Emin, Fb};
use crate::reference::row::{Sizes, StandardGrade};
use crate::reference::species_row::SpeciesRow;
use crate::reference::values::Reference;

/// The flat use factor Cfu on one value, where `flat` is load on the wide face. It is on top of CF.
pub fn flat_use(reference: &Reference, value: DesignValue, flat: bool) -> Factor {
    if !flat {
        return Factor::one(Symbol::Cfu, "loaded on edge");
    }
    let of_rows = reference.rows().iter().map(|found| of_row(found, reference.member.size, value));
    match of_rows.min_by_key(|(cfu, _)| *cfu) {
        Some((cfu, reason)) => Factor::new(Symbol::Cfu, cfu, reason),
        None if reference.is_glulam() && value == Fb => glulam(&reference.section, &mut Trace::off()),
        None => Factor::one(Symbol::Cfu, "this value of this product takes no flat use factor"),
    }
}

/// On Fby.
pub(crate) fn glulam(section: &Section, trace: &mut Trace) -> Factor {
    let (b, standard) = (inches("b", section.flat_depth()), inches("12 in", 12.0));
    if !exceeds(12.0, b.value) {
        return Factor::one(Symbol::Cfu, "the width is at least 12 in").citing("5.3.7");
    }
    let cfu = trace.step(ratio("Cfu", (standard / b).powf(1.0 / 9.0)), "({12 in}/{b})^(1/9)", [standard, b]);
    Factor::new(
        Symbol::Cfu,
        six_places(cfu.value),
        "loaded parallel to the wide faces of laminations under 12 in wide",
    )
    .citing("5.3.7")
}

/// Whether the member is graded as a Beam and Stringer, so that Cfu applies to E and Emin too.
pub(crate) fn is_beam_and_stringer(reference: &Reference) -> bool {
    reference.rows().iter().any(|found| graded_on_edge(found, reference.member.size))
}

fn graded_on_edge(found: &SpeciesRow, size: Size) -> bool {
    size.class() == SizeClass::BeamsAndStringers && found.row.sizes != Sizes::Timbers
}

fn of_row(found: &SpeciesRow, size: Size, value: DesignValue) -> (Decimal, &'static str) {
    if graded_on_edge(found, size) {
        let cfu = match (found.row.like, value) {
            (StandardGrade::No2, _) | (StandardGrade::SelectStructural, E | Emin) => dec!(1.0),
            (StandardGrade::SelectStructural, Fb) => dec!(0.86),
            // No.1, which is the lowest and so also serves a grade that the table does not name.
            (_, Fb) => dec!(0.74),
            (_, E | Emin) => dec!(0.90),
            _ => dec!(1.0),
        };
        return (cfu, "a Beam and Stringer loaded on its wide face, by grade");
    }
    let cfu = match (size.thickness(), size.width()) {
        _ if value != Fb => return (dec!(1.0), "flat use changes Fb alone"),
        (5.., _) => return (dec!(1.0), "this timber is graded for load on any face"),
        (4, ..=4) | (_, ..=3) => dec!(1.0),
        (4, ..=8) => dec!(1.05),
        (4, _) | (_, ..=5) => dec!(1.1),
        (_, ..=8) => dec!(1.15),
        _ => dec!(1.2),
    };
    (cfu, "loaded on the wide face, by nominal size")
}
