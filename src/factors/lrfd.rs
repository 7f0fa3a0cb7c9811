//! KF, φ and λ: NDS 2.3.5 to 2.3.7 and Appendix N.

use super::factor::{Factor, Symbol};
use super::load_duration::LoadDuration;
use crate::base::number::{dec, six_places};
use crate::reference::row::DesignValue::{self, E, Emin, Fb, Fc, FcPerp, Ft, Fv};

/// The format conversion factor KF. E has none.
pub fn format_conversion(value: DesignValue) -> Option<Factor> {
    let kf = match value {
        Fb => dec!(2.54),
        Ft => dec!(2.70),
        Fv => dec!(2.88),
        Fc => dec!(2.40),
        FcPerp => dec!(1.67),
        Emin => dec!(1.76),
        E => return None,
    };
    Some(Factor::new(Symbol::KF, kf, "from ASD to LRFD reference values"))
}

/// The resistance factor φ. E has none.
pub fn resistance(value: DesignValue) -> Option<Factor> {
    let phi = match value {
        Fb | Emin => dec!(0.85),
        Ft => dec!(0.80),
        Fv => dec!(0.75),
        Fc | FcPerp => dec!(0.90),
        E => return None,
    };
    Some(Factor::new(Symbol::Phi, phi, "by kind of stress"))
}

/// The time effect factor λ of the combination that a load of this duration leads. `treated` wood is
/// capped at 1.0. Storage live load has 0.7: see [`Conditions::time_effect`](crate::Conditions::time_effect).
pub fn time_effect(duration: LoadDuration, treated: bool) -> Factor {
    let (value, reason) = match duration {
        LoadDuration::Permanent => (dec!(0.6), "dead load alone"),
        LoadDuration::TenYears => (dec!(0.8), "occupancy live load"),
        LoadDuration::TwoMonths | LoadDuration::SevenDays => {
            (dec!(0.8), "snow, roof live or construction load")
        }
        LoadDuration::TenMinutes => (dec!(1.0), "wind or seismic load"),
        LoadDuration::Impact => return capped(Factor::new(Symbol::Lambda, dec!(1.25), "impact"), treated),
    };
    Factor::new(Symbol::Lambda, value, reason)
}

pub(crate) fn stated_time_effect(lambda: f64, treated: bool) -> Factor {
    capped(Factor::new(Symbol::Lambda, six_places(lambda), "that of the load combination"), treated)
}

fn capped(lambda: Factor, treated: bool) -> Factor {
    if treated && lambda.value > dec!(1.0) {
        Factor::one(Symbol::Lambda, "capped for treated wood")
    } else {
        lambda
    }
}
