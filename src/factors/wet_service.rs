//! CM, NDS 4.3.3, 5.3.3 and the notes to each table.

use rust_decimal::Decimal;

use super::factor::{Factor, Symbol};
use crate::base::error::{Error, Result, error};
use crate::base::number::dec;
use crate::base::trace::Trace;
use crate::member::size::Size;
use crate::reference::row::DesignValue::{self, E, Emin, Fb, Fc, FcPerp, Ft, Fv};
use crate::reference::row::Rules;
use crate::reference::species_row::SpeciesRow;
use crate::reference::values::Reference;

/// The wet service factor CM on one value. `wet` is a moisture content over 19 percent, or from 16
/// percent for glulam.
///
/// # Errors
/// For the dry row of a Dense Structural grade: wet, those take the surfaced-green row and no factor. For
/// wet composite lumber, which is for dry service only.
pub fn wet_service(reference: &Reference, value: DesignValue, wet: bool) -> Result<Factor> {
    if wet && reference.has_a_wet_row() {
        let message =
            "wet Dense Structural takes its surfaced-green row, not a factor. Specify surfaced green";
        return Err(error!(NotApplicable, "{message}").at("surfaced").citing("4.3.3"));
    }
    if reference.is_glulam() {
        return Ok(glulam(value, wet));
    } else if wet && reference.product().is_some() {
        return Err(dry_service_only(reference).at("wet"));
    }
    Ok(with_size_factor(reference, value, wet, None))
}

pub(crate) fn dry_service_only(reference: &Reference) -> Error {
    let species = &reference.member.species;
    error!(NotApplicable, "{species} is for dry service only, under 16% moisture. Use glulam or sawn lumber")
        .citing("8.1.4")
}

pub(crate) fn glulam(value: DesignValue, wet: bool) -> Factor {
    let cm = match value {
        _ if !wet => return Factor::one(Symbol::CM, "dry service").citing("5.3.3"),
        Fb | Ft => dec!(0.8),
        Fv => dec!(0.875),
        FcPerp => dec!(0.53),
        Fc => dec!(0.73),
        E | Emin => dec!(0.833),
    };
    Factor::new(Symbol::CM, cm, "wet service").citing("5.3.3")
}

/// `stated` is a CF that the user gave, which the exemptions then go by.
pub(crate) fn with_size_factor(
    reference: &Reference,
    value: DesignValue,
    wet: bool,
    stated: Option<Decimal>,
) -> Factor {
    if !wet {
        return Factor::one(Symbol::CM, "dry service");
    }
    let (size, d) = (reference.member.size, reference.section.d);
    let of = |found: &SpeciesRow| {
        of_row(found, size, value, || {
            stated.unwrap_or(found.size_factor(size, d, value, &mut Trace::off()).0)
        })
    };
    // The lowest in a mix, so an exemption holds only if every species qualifies.
    let (cm, reason) =
        reference.rows().iter().map(of).min_by_key(|(cm, _)| *cm).unwrap_or((Decimal::ONE, "wet service"));
    Factor::new(Symbol::CM, cm, reason)
}

fn of_row(
    found: &SpeciesRow,
    size: Size,
    value: DesignValue,
    cf: impl Fn() -> Decimal,
) -> (Decimal, &'static str) {
    const WET: &str = "wet service";
    let sized = || found.value(value) * cf();
    match (found.row.rules, value) {
        (Rules::DenseStructural, _) => (dec!(1.0), "the surfaced-green row is for wet service"),
        (Rules::WetTimber, _) => (dec!(1.0), "these timbers are tabulated for wet service"),
        (_, FcPerp) => (dec!(0.67), WET),
        (_, Fc) if size.is_timber() => (dec!(0.91), WET),
        _ if size.is_timber() => (dec!(1.0), "wet service does not lower this value in a timber"),
        (_, Fb) if sized() <= dec!(1150) => (dec!(1.0), "wet, but exempt as Fb·CF is at most 1,150 psi"),
        (_, Fb) => (dec!(0.85), WET),
        (Rules::SouthernPine, Fc) if found.value(Fc) <= dec!(750) => {
            (dec!(1.0), "wet, but exempt as Fc is at most 750 psi")
        }
        (Rules::SouthernPine, Fc) => (dec!(0.8), WET),
        (_, Fc) if sized() <= dec!(750) => (dec!(1.0), "wet, but exempt as Fc·CF is at most 750 psi"),
        (_, Fc) => (dec!(0.8), WET),
        (_, Ft) => (dec!(1.0), "wet service does not lower Ft"),
        (_, Fv) => (dec!(0.97), WET),
        (_, E | Emin) => (dec!(0.9), WET),
    }
}
