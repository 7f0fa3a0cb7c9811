//! What a check needs besides forces or loads: notches, eccentricity, the plate beneath, and fire.

use crate::base::error::Result;
use crate::base::names::choices;
use crate::base::number::within;
use crate::base::units::Length;
use crate::conditions::column::PerAxis;
use crate::conditions::fire::{FireExposure, FireRating};
use crate::member::species::Species;

choices! {
    /// The face that an end notch is cut in.
    #[derive(Default)]
    NotchFace {
        /// The face that bears, which gravity load puts in tension.
        #[default]
        Bottom = "bottom",
        /// The other face.
        Top = "top",
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Details {
    pub notch_depth: Option<Length>,
    pub notch_face: NotchFace,
    pub notch_length: Option<Length>,
    pub eccentricity: PerAxis<Option<Length>>,
    pub plate_species: Option<Species>,
    pub plate_end_distance: Option<Length>,
    pub fire_rating: FireRating,
    pub fire_exposure: FireExposure,
}

impl Details {
    /// By its size, in inches.
    pub fn eccentricity(&self) -> Result<PerAxis<f64>> {
        let size = |key, e: Option<Length>| {
            e.map_or(Ok(0.0), |e| within(key, e.to_inches().abs(), 0.0, 120.0, " in"))
        };
        Ok(PerAxis {
            strong: size("eccentricity_strong", self.eccentricity.strong)?,
            weak: size("eccentricity_weak", self.eccentricity.weak)?,
        })
    }

    pub fn is_notched(&self) -> bool {
        self.notch_depth > Some(Length::ZERO)
    }
}

/// The builder methods that [`Forces`](crate::Forces) and [`Loads`](crate::Loads) share.
macro_rules! detail_setters {
    () => {
        $crate::base::setters::setters! {
            /// The depth of a notch at each end support: in sawn lumber, at most a quarter of the member's.
            notch_depth: Length => details.notch_depth,
            /// The face that the notch is cut in. The default is the bottom.
            notch_face: $crate::loads::details::NotchFace => details.notch_face,
            /// How far the notch runs past the inner edge of the support: at most a third of the span.
            notch_length: Length => details.notch_length,
            /// The offset of the axial force along the depth, which bends the member edgewise (15.4).
            eccentricity_strong: Length => details.eccentricity.strong,
            /// The offset of the axial force across the breadth, which bends the member flatwise.
            eccentricity_weak: Length => details.eccentricity.weak,
            /// The species of the plate that the member bears on. The plate is checked as No.2 dimension lumber.
            plate_species: $crate::member::species::Species => details.plate_species,
            /// The distance from the plate's end to the near face of the member, for its Cb. The default is 0.
            plate_end_distance: Length => details.plate_end_distance,
            /// How long the member must resist fire, by chapter 16. These checks add to the others.
            fire_rating: $crate::conditions::fire::FireRating => details.fire_rating,
            /// The faces that the fire reaches. The default is all four.
            fire_exposure: $crate::conditions::fire::FireExposure => details.fire_exposure,
        }
    };
}
pub(super) use detail_setters;
