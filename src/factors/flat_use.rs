//! Cfu, NDS 4.3.7 and Table 4D.

use rust_decimal::Decimal;

use super::factor::{Factor, Symbol};
use crate::base::number::dec;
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
    let of = |found| of_row(found, reference.member.size, value);
    let (cfu, reason) = match reference.rows() {
        [found] => of(found),
        mix => mix.iter().map(of).min_by_key(|(cfu, _)| *cfu).unwrap_or(of(reference.row_of(value))),
    };
    Factor::new(Symbol::Cfu, cfu, reason)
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
