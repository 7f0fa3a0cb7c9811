//! The loads on a member, how it is supported, and the limits that it must meet.

use super::details::{Details, detail_setters};
use super::limit::DeflectionLimit;
use super::load::{Load, LoadType};
use super::slope::RoofSlope;
use crate::base::error::{Error, Result, error};
use crate::base::names::choices;
use crate::base::number::within;
use crate::base::setters::setters;
use crate::base::units::{Area, Length};

choices! {
    /// How a span is supported.
    #[derive(Default)]
    Support {
        /// Pinned at both ends of the span, with or without overhangs.
        #[default]
        Simple = "simple",
        /// Fixed at the left end, and free at the right.
        Cantilever = "cantilever",
    }
}

choices! {
    /// What a live load comes from.
    #[derive(Default)]
    LiveKind {
        /// People and furniture.
        #[default]
        Occupancy = "occupancy",
        /// Stored goods: λ is 0.7, and it creeps as dead load does.
        Storage = "storage",
    }
}

choices! {
    /// The edition of ASCE 7 whose load combinations are used.
    #[derive(Default)]
    Asce7 {
        /// 2016. It is the default, as it is safe for either kind of snow load.
        #[default]
        Edition2016 = "7-16" | "16" | "2016" | "asce 7-16",
        /// 2022, in which snow is given at strength level.
        Edition2022 = "7-22" | "22" | "2022" | "asce 7-22",
    }
}

/// Service loads by type, on one or more spans, a cantilever or a post. [`Member::check`](crate::Member::check) runs
/// every combination of them, so the conditions give no duration.
///
/// ```
/// use latewood::{Force, Length, LineLoad, Load, Loads};
///
/// let girder = Loads::new()
///     .span(Length::feet(12.0))
///     .overhang_right(Length::feet(3.0))
///     .dead(LineLoad::plf(120.0))
///     .live(LineLoad::plf(320.0))
///     .snow(Load::point(Force::kips(1.5), Length::feet(15.0)));
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
pub struct Loads {
    pub(crate) items: Vec<(LoadType, Load)>,
    pub(crate) spans: Vec<Length>,
    /// One for each support, or none.
    pub(crate) bearing_lengths: Vec<Length>,
    pub(crate) roof_slope: RoofSlope,
    pub(crate) overhang_left: Option<Length>,
    pub(crate) overhang_right: Option<Length>,
    pub(crate) support: Support,
    pub(crate) tributary: Option<Length>,
    pub(crate) unbraced_length_bottom: Option<Length>,
    pub(crate) vertical: bool,
    pub(crate) live_kind: Option<LiveKind>,
    pub(crate) asce7: Asce7,
    pub(crate) self_weight: Option<bool>,
    pub(crate) deflection_live: Option<DeflectionLimit>,
    pub(crate) deflection_total: Option<DeflectionLimit>,
    pub(crate) creep: Option<f64>,
    pub(crate) shear_at_d: bool,
    pub(crate) sheathed_stud: bool,
    pub(crate) wind_deflection: Option<f64>,
    pub(crate) details: Details,
    pub(crate) net_area: Option<Area>,
}

macro_rules! by_type {
    ($($name:ident = $type:ident,)*) => {$(
        #[doc = concat!("Adds a load of type [`LoadType::", stringify!($type), "`].")]
        pub fn $name(self, load: impl Into<Load>) -> Self {
            self.with(LoadType::$type, load)
        }
    )*};
}

impl Loads {
    /// No load yet. With no [`span`](Self::span) the member is a post, and takes axial loads alone.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a load. Those of one type act together.
    pub fn with(mut self, load_type: LoadType, load: impl Into<Load>) -> Self {
        self.items.push((load_type, load.into()));
        self
    }

    by_type! {
        dead = Dead, live = Live, roof_live = RoofLive, snow = Snow, wind = Wind, wind_uplift = WindUplift, seismic = Seismic,
    }

    /// The length between the supports, or of a cantilever.
    pub fn span(self, span: Length) -> Self {
        self.spans([span])
    }

    /// The spans of one continuous piece, from the left: up to 20.
    ///
    /// ```
    /// use latewood::{Conditions, Grade, Length, LineLoad, Loads, Member, Size, Species};
    ///
    /// let girder = Member::new(Species::DOUGLAS_FIR_LARCH, Grade::NO_2, Size::new(4, 12)?);
    /// let loads = Loads::new().spans([Length::feet(10.0); 2]).dead(LineLoad::plf(200.0)).self_weight(false);
    /// let reactions = girder.check(&Conditions::new(), &loads)?.reactions();
    /// assert_eq!(reactions[1].greatest().to_pounds().round(), 2500.0); // 10wL/8
    /// # Ok::<(), latewood::Error>(())
    /// ```
    pub fn spans(self, spans: impl IntoIterator<Item = Length>) -> Self {
        Self { spans: spans.into_iter().collect(), ..self }
    }

    /// A bearing length for each support, from the left, in place of the conditions' one for all.
    pub fn bearing_lengths(self, lengths: impl IntoIterator<Item = Length>) -> Self {
        Self { bearing_lengths: lengths.into_iter().collect(), ..self }
    }

    setters! {
        /// The slope of a rafter. Spans, positions and unbraced lengths are then horizontal.
        roof_slope: RoofSlope,
        /// The length past the left support.
        overhang_left: Length,
        /// The length past the right support.
        overhang_right: Length,
        /// Simple, or a cantilever.
        support: Support,
        /// The width that area loads act on, in place of the conditions' spacing.
        tributary: Length,
        /// The length between braces of the bottom edge. The default is each span or overhang: the conditions
        /// brace the top edge only.
        unbraced_length_bottom: Length,
        /// A stud or a post: self-weight is axial, and transverse wind is tried both ways.
        vertical: bool,
        /// What the live load comes from. The default is occupancy.
        live_kind: LiveKind,
        /// The edition of the load combinations.
        asce7: Asce7,
        /// Whether self-weight is added to the dead load on a span. By default it is.
        self_weight: bool,
        /// The limit under transient loads. The default is L/360.
        deflection_live: DeflectionLimit,
        /// The limit with dead load too. The default is L/240.
        deflection_total: DeflectionLimit,
        /// What multiplies the dead-load part of total deflection, from 0 to 5. The default is 1.
        creep: f64,
        /// Whether shear leaves out load within a depth of each support (3.4.3.1).
        shear_at_d: bool,
        /// Whether a stud is sheathed as SDPWS 3.1.1.1 requires, for its factor in combinations with wind.
        sheathed_stud: bool,
        /// The factor on wind load for deflection, from 0.42 to 1. The default is 0.6.
        wind_deflection: f64,
        /// The area that holes leave, for axial force.
        net_area: Area,
    }

    detail_setters!();

    pub(crate) fn live_limit(&self) -> DeflectionLimit {
        self.deflection_live.unwrap_or(DeflectionLimit::span_over(360.0))
    }

    pub(crate) fn total_limit(&self) -> DeflectionLimit {
        self.deflection_total.unwrap_or(DeflectionLimit::span_over(240.0))
    }

    /// The width that area loads act on.
    pub(crate) fn width(&self, spacing: Option<Length>) -> Result<Option<f64>> {
        let tributary = self.tributary.map(|width| width.positive("tributary")).transpose()?;
        match (spacing.map(Length::to_inches), tributary) {
            (Some(spacing), Some(tributary)) if (spacing - tributary).abs() > 1e-9 => Err(error!(
                Conflict,
                "spacing gives another width for area loads. Specify only one of the two"
            )
            .at("tributary")),
            (spacing, tributary) => Ok(spacing.or(tributary)),
        }
    }

    pub(crate) fn are_all_axial(&self) -> bool {
        self.items.iter().all(|(_, load)| load.is_axial())
    }

    pub(crate) fn validate(&self) -> Result<()> {
        self.live_limit().validate("deflection_live")?;
        self.total_limit().validate("deflection_total")?;
        self.roof_slope.validate()?;
        within("wind_deflection", self.wind_deflection.unwrap_or(0.6), 0.42, 1.0, "")?;
        within("creep", self.creep.unwrap_or(1.0), 0.0, 5.0, "")?;
        self.unbraced_length_bottom.unwrap_or(Length::ZERO).checked("unbraced_length_bottom").map(drop)
    }
}

pub(crate) fn nothing_to_carry() -> Error {
    error!(
        MissingInput,
        "there is no load at all. Specify loads such as dead and live, or forces such as moment and shear"
    )
}
