//! CT, NDS 4.4.2.

use super::factor::{Factor, Symbol};
use crate::base::error::{Result, error};
use crate::base::names::choices;
use crate::base::number::{float, six_places};
use crate::base::trace::{Trace, inches, psi, ratio};
use crate::base::units::EffectiveLength;
use crate::reference::row::{DesignValue, Rules};
use crate::reference::values::Reference;

choices! {
    /// The state of a truss's compression chord when its sheathing was nailed on.
    TrussChord {
        /// At no more than 19 percent moisture content.
        Seasoned = "seasoned",
        /// Unseasoned or partly seasoned.
        Unseasoned = "unseasoned",
    }
}

/// The buckling stiffness factor CT, on Emin, for a dry, sheathed truss chord in compression.
/// `le` is that of the strong axis; over 96 in it counts as 96.
///
/// # Errors
/// If the member is not a single 2x4 or smaller, or `le` is negative.
pub fn buckling_stiffness(reference: &Reference, chord: TrussChord, le: EffectiveLength) -> Result<Factor> {
    let le = le.length().checked("column_length")?;
    refuse_other_sizes(reference)?;
    Ok(calculate(reference, chord, le, &mut Trace::off()))
}

pub(crate) fn refuse_other_sizes(reference: &Reference) -> Result<()> {
    let member = &reference.member;
    if member.size.is_actual() || member.size.thickness() > 2 || member.size.width() > 4 || member.plies > 1 {
        let size = member.built_up_size();
        return Err(error!(
            NotApplicable,
            "CT is for a single 2x4 or smaller, not a {size}. Remove truss_chord"
        )
        .at("truss_chord")
        .citing("4.4.2"));
    }
    Ok(())
}

pub(crate) fn calculate(reference: &Reference, chord: TrussChord, le: f64, trace: &mut Trace) -> Factor {
    let (km, reason) = match chord {
        TrussChord::Seasoned => (2300.0, "a sheathed truss chord, seasoned when it was sheathed"),
        TrussChord::Unseasoned => (1200.0, "a sheathed truss chord, unseasoned when it was sheathed"),
    };
    let kt = match reference.row_of(DesignValue::E).map(|found| found.row.rules) {
        Some(Rules::Msr) => 0.82,
        Some(Rules::Mel) => 0.75,
        _ => 0.59,
    };
    let (le, e) = (le.min(96.0), float(reference.value(DesignValue::E)));
    let ct = 1.0 + km * le / (kt * e);
    // KM is a stress for each inch of le, so it is shown as the stress over one inch.
    let terms = [psi("KM", km), inches("le", le), inches("1 in", 1.0), ratio("KT", kt), psi("E", e)];
    trace.step(ratio("CT", ct), "1 + {KM}·({le}/{1 in})/({KT}·{E})", terms);
    Factor::new(Symbol::CT, six_places(ct), reason)
}
