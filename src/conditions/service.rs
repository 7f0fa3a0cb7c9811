//! The physical conditions that a member serves in.

use super::fire_retardant::FireRetardant;
use super::overrides::{self, Override};
use crate::base::error::{Result, error};
use crate::base::names::choices;
use crate::base::number::{Figure, exceeds, within};
use crate::base::setters::setters;
use crate::base::units::{EffectiveLength, Length, Temperature};
use crate::factors::beam_stability::{Bracing, LoadCase};
use crate::factors::buckling_stiffness::TrussChord;
use crate::factors::column_stability::Ke;
use crate::factors::factor::{Factor, Symbol};
use crate::factors::load_duration::LoadDuration;
use crate::factors::temperature::TemperatureRange;
use crate::member::section::Section;
use crate::reference::row::DesignValue;

choices! {
    /// The design method.
    #[derive(Default)]
    Method {
        /// Allowable stress design.
        #[default]
        Asd = "asd",
        /// Load and resistance factor design.
        Lrfd = "lrfd",
    }
}

/// The conditions that a member serves in. The factors follow from them.
///
/// With nothing set they are those of the tables: ASD, a ten-year load, dry, at most 100 °F, on edge
/// and held against buckling. A result's [`notes`](crate::Adjusted::notes) say what was assumed.
/// Values are checked where the conditions are used.
///
/// ```
/// use latewood::{Conditions, Length, LoadCase, LoadDuration};
///
/// let deck_beam = Conditions::new()
///     .duration(LoadDuration::LIVE)
///     .wet(true)
///     .unbraced_length(Length::feet(8.0))
///     .load_case(LoadCase::Uniform);
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
pub struct Conditions {
    pub(crate) method: Method,
    pub(crate) duration: Option<LoadDuration>,
    pub(crate) time_effect: Option<f64>,
    pub(crate) wet: Option<bool>,
    pub(crate) moisture_content: Option<f64>,
    pub(crate) temperature: Option<Temperature>,
    pub(crate) incised: bool,
    pub(crate) treated: bool,
    pub(crate) repetitive: Option<bool>,
    pub(crate) spacing: Option<Length>,
    pub(crate) flat: bool,
    pub(crate) fire_retardant: Option<FireRetardant>,
    pub(crate) unbraced_length: Option<Length>,
    /// With no bracing given, the longest span is unbraced as in a check, and not braced as in the span tables.
    pub(crate) unbraced_over_span: bool,
    pub(crate) load_case: Option<LoadCase>,
    pub(crate) effective_length: Option<EffectiveLength>,
    pub(crate) bracing: Option<Bracing>,
    pub(crate) free_edge_in_tension: bool,
    pub(crate) column_length: Option<Length>,
    pub(crate) column_length_strong: Option<Length>,
    pub(crate) column_length_weak: Option<Length>,
    pub(crate) ke: Option<Ke>,
    pub(crate) ke_strong: Option<Ke>,
    pub(crate) ke_weak: Option<Ke>,
    pub(crate) during_construction: bool,
    pub(crate) truss_chord: Option<TrussChord>,
    pub(crate) bearing_length: Option<Length>,
    pub(crate) bearing_end_distance: Option<Length>,
    pub(crate) volume_length: Option<Length>,
    /// The top is in tension, so glulam takes Fbx−.
    pub(crate) negative_moment: bool,
    pub(crate) notched: bool,
    /// A sheathed stud under wind, whose factor replaces Cr.
    pub(crate) wall_stud: bool,
    /// In fire: the section that is left.
    pub(crate) charred: Option<Section>,
    pub(crate) overrides: Vec<Override>,
}

impl Conditions {
    /// The conditions of the tables.
    pub fn new() -> Self {
        Self::default()
    }

    setters! {
        /// ASD or LRFD.
        method: Method,
        /// The duration of the shortest-lasting load present. It sets CD, or λ in LRFD.
        duration: LoadDuration,
        /// λ itself, from 0.6 to 1.25, in place of the one that the duration gives. LRFD only.
        time_effect: f64,
        /// Whether the moisture content in service is over 19 percent, or from 16 percent for glulam.
        wet: bool,
        /// The moisture content in service, in percent, in place of [`wet`](Self::wet).
        moisture_content: f64,
        /// The sustained temperature, at most 150 °F.
        temperature: Temperature,
        /// Whether the piece is incised to take preservative.
        incised: bool,
        /// Whether it is treated with waterborne preservative, which caps CD at 1.6 and λ at 1.0.
        treated: bool,
        /// Whether it is one of three or more members that an element ties together to share load.
        repetitive: bool,
        /// The distance between such members. Over 24 in they get no Cr. Area loads act on this width.
        spacing: Length,
        /// Whether it is loaded on its wide face.
        flat: bool,
        /// The treater's reduction for fire-retardant treatment. It implies [`treated`](Self::treated).
        fire_retardant: FireRetardant,
        /// The length lu between braces of the compression edge. Zero is continuously braced.
        unbraced_length: Length,
        /// The row of Table 3.3.3 that turns lu into le.
        load_case: LoadCase,
        /// The beam's le, in place of the unbraced length and the load case.
        effective_length: EffectiveLength,
        /// The bracing, for the depth-to-breadth rule. A stated length overrides it.
        bracing: Bracing,
        /// Whether the unbraced edge is in tension under every combination. With axial compression,
        /// one braced edge then serves a d/b up to 6, not 5.
        free_edge_in_tension: bool,
        /// The unbraced length as a column, about both axes. Zero is continuously braced.
        column_length: Length,
        /// The unbraced length for buckling about the strong axis, in the plane of the depth.
        column_length_strong: Length,
        /// The unbraced length for buckling about the weak axis, across the plies.
        column_length_weak: Length,
        /// The buckling length coefficient, about both axes. The default is 1.0.
        ke: Ke,
        /// The buckling length coefficient about the strong axis.
        ke_strong: Ke,
        /// The buckling length coefficient about the weak axis.
        ke_weak: Ke,
        /// Whether this is a state during construction, when le/d may reach 75.
        during_construction: bool,
        /// Says that the member is a sheathed truss chord in compression, which qualifies for CT.
        truss_chord: TrussChord,
        /// The length of bearing parallel to grain.
        bearing_length: Length,
        /// The distance from the end of the member to the near edge of the bearing. The default is 0.
        bearing_end_distance: Length,
        /// The length in CV, for `adjust`: between points of zero moment in glulam, where the default is 21 ft,
        /// and of the whole member for the Ft of composite lumber. A check takes it from the span.
        volume_length: Length,
        /// Whether the member is notched, which gives glulam Cvr in `adjust`. A check takes it from the notch.
        notched: bool,
    }

    /// Puts the user's own value in place of a factor. The result marks it.
    pub fn with_override(mut self, stated: Override) -> Self {
        self.overrides.push(stated);
        self
    }

    /// The user's own value for a factor, if there is one.
    #[inline]
    pub(crate) fn stated(&self, value: DesignValue, symbol: Symbol) -> Option<Factor> {
        if self.overrides.is_empty() { None } else { overrides::find(&self.overrides, value, symbol) }
    }

    /// Whether service is wet for sawn lumber, by either of the two ways to say so.
    pub(crate) fn is_wet(&self) -> bool {
        self.moisture_content.map_or(self.wet == Some(true), |percent| exceeds(percent, 19.0))
    }

    /// The input that says whether service is wet.
    pub(crate) fn moisture_key(&self) -> &'static str {
        if self.wet.is_some() { "wet" } else { "moisture_content" }
    }

    pub(crate) fn is_treated(&self) -> bool {
        self.treated || self.fire_retardant.is_some()
    }

    /// Refuses values that are out of range or that contradict each other.
    pub(crate) fn validate(&self) -> Result<TemperatureRange> {
        if let Some(percent) = self.moisture_content {
            validate_moisture(percent)?;
        }
        if let Some(lambda) = self.time_effect {
            if self.method != Method::Lrfd {
                return Err(error!(Conflict, "λ belongs to LRFD. Set method to lrfd, or specify duration")
                    .at("time_effect"));
            }
            within("time_effect", lambda, 0.6, 1.25, "").map_err(|error| error.citing("N.3.3"))?;
        }
        if self.effective_length.is_some() && (self.unbraced_length.is_some() || self.load_case.is_some()) {
            return Err(error!(
                Conflict,
                "replaces unbraced_length and load_case. Remove those, or remove effective_length"
            )
            .at("effective_length"));
        }
        let checked = |key, length: Option<Length>| length.map_or(Ok(0.0), |length| length.checked(key));
        checked("unbraced_length", self.unbraced_length)?;
        checked("effective_length", self.effective_length.map(EffectiveLength::length))?;
        checked("column_length", self.column_length)?;
        checked("column_length_strong", self.column_length_strong)?;
        checked("column_length_weak", self.column_length_weak)?;
        checked("bearing_end_distance", self.bearing_end_distance)?;
        let positive = |key, length: Option<Length>| length.map_or(Ok(0.0), |length| length.positive(key));
        positive("bearing_length", self.bearing_length)?;
        positive("spacing", self.spacing)?;
        let coefficient = |key, ke: Option<Ke>| ke.map_or(Ok(1.0), |ke| within(key, ke.0, 0.5, 10.0, ""));
        coefficient("ke", self.ke)?;
        coefficient("ke_strong", self.ke_strong)?;
        coefficient("ke_weak", self.ke_weak)?;
        if let Some(treatment) = &self.fire_retardant {
            treatment.validate()?;
        }
        self.temperature.map_or(Ok(TemperatureRange::UpTo100), TemperatureRange::of)
    }
}

fn validate_moisture(percent: f64) -> Result<()> {
    within("moisture_content", percent, 0.0, 300.0, "%")?;
    if percent > 0.0 && percent <= 2.0 {
        let (shown, meant) = (Figure(percent), Figure(percent * 100.0));
        return Err(error!(OutOfRange, "{shown} looks like a fraction. Specify percent, as {meant}")
            .at("moisture_content"));
    }
    Ok(())
}
