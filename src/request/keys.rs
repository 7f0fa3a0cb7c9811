//! Every input, defined once: its name, type and help, the other names that a column may have, and its tags.
//!
//! To add a key, write its line here with the tag `Added`, and hand it to the engine in `build.rs` or `demand.rs`.

use std::collections::{BTreeMap, BTreeSet};

use super::callout::reading::{Named, Text};
use super::command::Command;
use super::declare::keys;
use super::key::Tag::{self, *};
use super::key::{Id, Key};
use super::preset::table::Preset;
use super::size_value::{CandidateText, SizeText};
use super::value::{Lengths, Percent, Source, Treatment, Value};
use crate::base::error::Result;
use crate::base::units::{Area, Force, Length, Moment, Temperature, Units};
use crate::conditions::fire::{FireExposure, FireRating};
use crate::conditions::overrides::Override;
use crate::conditions::service::Method;
use crate::design::roles::Role;
use crate::factors::beam_stability::{Bracing, LoadCase};
use crate::factors::buckling_stiffness::TrussChord;
use crate::factors::column_stability::Ke;
use crate::factors::load_duration::LoadDuration;
use crate::loads::details::NotchFace;
use crate::loads::inputs::{Asce7, LiveKind, Support};
use crate::loads::limit::DeflectionLimit;
use crate::loads::load::Load;
use crate::loads::slope::RoofSlope;
use crate::member::section::Fastening;
use crate::member::stamp::{Agency, Edition, Surfaced};

const ALL: &[Command] = Command::ALL;
const ADJUSTED: &[Command] = &[Command::Adjust, Command::Check, Command::Size, Command::Span];
const DESIGNED: &[Command] = &[Command::Check, Command::Size, Command::Span];
const CHECKED: &[Command] = &[Command::Check, Command::Size];
const SIZED: &[Command] = &[Command::Size];

const ON_CENTER: Tag =
    Suffixes(&["oc", "oncenter", "oncenters", "oncentre", "onctr", "centers", "ctrs", "cc"]);
const CONTINUOUS: Tag = Words(&["continuous", "cont.", "continuously braced", "fully braced"], "0");

keys! {
    "Member" for ALL {
        /// Your label for the member
        id: String = ["mark", "label", "tag", "member id", "member mark", "piece mark", "name", "member"],
        /// A species, such as SYP, DF-L or SPF + Hem-Fir; Glulam, LVL, PSL or LSL; or a whole callout, such as (2) 2x10 DF#2
        species: String = ["wood species", "species group"],
        /// A grade, combination or product, such as No.2, SS, 2400f-2.0E, 24F-V4 DF or Microllam 2.0E
        grade: String = ["lumber grade"],
        /// Nominal size, thickness first: 2x10, or (3) 2x10 for three plies; actual for glulam and composite lumber: 5.125x18
        size: SizeText = ["nominal size", "nominal", "member size", "section"] => [FoundBy(Command::Size)],
        /// Number of pieces side by side (default 1)
        plies: u32 = ["ply", "plys", "no of plies", "number of plies"],
        /// How the plies are joined (default nailed)
        fastening: Fastening => [Plays(Role::Plies)],
        /// The plies buckle laterally as one, in your judgment (default no, unless glued)
        composite: bool => [Plays(Role::BucklingBreadth)],
        /// Edition of the tables (default 2024)
        edition: Edition = ["nds edition"],
        /// Actual breadth of one ply, for a rough-sawn piece
        breadth: Length = ["b", "actual breadth"] => [FoundBy(Command::Size)],
        /// Actual depth, for a rough-sawn piece
        depth: Length = ["actual depth"] => [FoundBy(Command::Size)],
        /// Agency on the grade stamp, where rows differ by it
        agency: Agency = ["grading agency"],
        /// Specific gravity on the grade stamp, where rows differ by it
        specific_gravity: f64 = ["sg"],
        /// Surfacing on the grade stamp, where rows differ by it
        surfaced: Surfaced,
    }
    "Conditions" for ADJUSTED {
        /// The kind of member, which stands for its usual bracing, service and deflection limits
        preset: Preset => [Added],
        /// Design method (default asd)
        method: Method = ["design method"] => [Hint("LRFD")],
        /// Duration of the shortest load, or its name: dead, live, snow, roof-live, wind (default ten-years)
        duration: LoadDuration = ["load duration"] => [Plays(Role::Duration)],
        /// λ for LRFD, in place of the one that the duration gives
        time_effect: f64 = ["lambda", "λ", "time effect factor"] => [Rival(Id::duration)],
        /// Moisture content in service is over 19 percent, or from 16 percent for glulam
        wet: bool = ["wet service", "wet use"]
            => [Hint("wet"), Words(&["wet"], "yes"), Words(&["dry"], "no")],
        /// Moisture content in service, in percent
        moisture_content: Percent = ["mc"] => [Rival(Id::wet), Settles(Id::wet)],
        /// Sustained temperature, at most 150F (default up to 100F)
        temperature: Temperature = ["service temperature"],
        /// Incised to take preservative
        incised: bool = ["incising"] => [Hint("incised")],
        /// Treated with waterborne preservative
        treated: bool = ["pressure treated", "preservative treated"],
        /// One of three or more members that share load, at most 24 in apart
        repetitive: bool = ["repetitive member", "repetitive use"],
        /// Distance between members, on center
        spacing: Length = ["oc", "o/c", "on center", "spacing oc"] => [Plays(Role::Spacing), Prefix('@'), ON_CENTER],
        /// Loaded on the wide face
        flat: bool = ["flat use", "flatwise"] => [Plays(Role::Bending), Hint("flat")],
        /// The treater's reduction: 0.85, or one for each value as Fb=0.88, Ft=0.8 and so on
        fire_retardant: Treatment = ["frt", "cfrt"],
        /// Your own value for a factor, as Cr=1.25 or Fb.Ci=0.8; several are allowed
        overrides: Vec<Override> = ["overrides"],
    }
    "Stability and bearing" for ADJUSTED {
        /// Length between braces of the compression edge; 0 or continuous if continuously braced
        unbraced_length: Length = ["lu"] => [Plays(Role::TopEdge), CONTINUOUS],
        /// Row of Table 3.3.3, which turns the unbraced length into le (default other)
        load_case: LoadCase => [Plays(Role::EffectiveLength), HiddenBy(Id::effective_length)],
        /// The beam's le, in place of the unbraced length and load case
        effective_length: Length => [Plays(Role::TopEdge), Rival(Id::unbraced_length)],
        /// Bracing, for the depth-to-breadth rule; a stated length overrides it
        bracing: Bracing => [Plays(Role::BracingRule)],
        /// With axial compression, the unbraced edge is in tension under every combination
        free_edge_in_tension: bool => [Plays(Role::BracingWithCompression)],
        /// Unbraced length as a column, about both axes; 0 or continuous if continuously braced
        column_length: Length => [Plays(Role::Column), CONTINUOUS],
        /// Unbraced length for buckling about the strong axis
        column_length_strong: Length => [Plays(Role::Column), HiddenBy(Id::column_length), CONTINUOUS],
        /// Unbraced length for buckling about the weak axis
        column_length_weak: Length => [Plays(Role::Column), HiddenBy(Id::column_length), CONTINUOUS],
        /// Buckling length coefficient, or fixed-fixed, fixed-pinned, fixed-sway, fixed-free, pinned-pinned, pinned-sway
        ke: Ke => [Plays(Role::EitherAxis)],
        /// The same, about the strong axis alone
        ke_strong: Ke => [Plays(Role::StrongAxis), HiddenBy(Id::ke)],
        /// The same, about the weak axis alone
        ke_weak: Ke => [Plays(Role::WeakAxis), HiddenBy(Id::ke)],
        /// A state during construction, when le/d may reach 75
        during_construction: bool => [Plays(Role::EitherAxis)],
        /// A sheathed truss compression chord, 2x4 or smaller, and its state when sheathed
        truss_chord: TrussChord => [Plays(Role::Column)],
        /// Length of bearing, parallel to grain; or one for each support from the left, as 3in + 5.5in + 3in
        bearing_length: Lengths => [Plays(Role::Bearing)],
        /// Distance from the end of the member to the near edge of the bearing (default 0)
        bearing_end_distance: Length => [Plays(Role::BearingPlace)],
    }
    "Forces" for CHECKED {
        /// Edgewise moment, already combined
        moment: Moment = ["bending moment", "moment strong"] => [IsForce],
        /// Flatwise moment
        moment_weak: Moment => [IsForce],
        /// Shear
        shear: Force = ["shear force"] => [IsForce],
        /// Axial compression, not negative
        compression: Force = ["axial compression"] => [IsForce],
        /// Axial tension, not negative
        tension: Force = ["axial tension"] => [IsForce],
        /// Reaction that bears perpendicular to grain, not negative
        reaction: Force => [IsForce],
    }
    "Loads" for DESIGNED {
        /// Dead load: 10psf, 120plf, 12psf x 6ft, 80plf@2ft..6ft, 0..200plf, 2kip@4ft, 1.2kip-ft@8ft, 6800lb axial, 683plf axial or 1420lb tension; join several with +
        dead: Vec<Load> = ["dead load", "dl"] => [IsLoad],
        /// Floor live load
        live: Vec<Load> = ["live load", "ll", "floor live"] => [IsLoad],
        /// Roof live load
        roof_live: Vec<Load> = ["roof live load"] => [IsLoad],
        /// Snow load
        snow: Vec<Load> = ["snow load"] => [IsLoad],
        /// Wind load, at strength level
        wind: Vec<Load> = ["wind load"] => [IsLoad],
        /// A second wind case, given as a positive amount and acting upward
        wind_uplift: Vec<Load> => [IsLoad],
        /// Seismic load, at strength level; applied in both directions
        seismic: Vec<Load> = ["seismic load", "earthquake"] => [IsLoad],
        /// Width that an area load acts on, in place of spacing
        tributary: Length = ["tributary width", "trib", "trib width"]
            => [Plays(Role::Width), Rival(Id::spacing)],
        /// What the live load comes from (default occupancy)
        live_kind: LiveKind => [Plays(Role::LiveKind), AlsoFor(Command::Adjust)],
        /// Edition of the load combinations (default 7-16)
        asce7: Asce7 => [Plays(Role::Snow)],
        /// Add the member's self-weight to the dead load on a span (default yes, but no for span)
        self_weight: bool = ["own weight"] => [Plays(Role::Span)],
    }
    "Span and limits" for DESIGNED {
        /// Length between the centers of the supports, or of a cantilever; 12ft + 14ft is a continuous beam; positions count from the member's left end
        span: Lengths = ["span length"] => [Plays(Role::Length), FoundBy(Command::Span), AlsoFor(Command::Adjust)],
        /// Length past the left support
        overhang_left: Length = ["left overhang"] => [Settles(Id::support)],
        /// Length past the right support
        overhang_right: Length = ["right overhang"] => [Settles(Id::support)],
        /// A cantilever is fixed at the left (default simple)
        support: Support => [Plays(Role::Length), Hint("cantilever")],
        /// A stud or post: self-weight is axial, and transverse wind is applied in both directions
        vertical: bool => [Plays(Role::Span)],
        /// Length between braces of the bottom edge, where that is in compression (default each span or overhang)
        unbraced_length_bottom: Length = ["lu bottom"] => [Plays(Role::BottomEdge), CONTINUOUS],
        /// Limit on deflection under transient loads: L/360, 0.25in, both, or none (default L/360)
        deflection_live: DeflectionLimit = ["live deflection limit"] => [Plays(Role::LiveDeflection)],
        /// Limit on total deflection, or none (default L/240, but none for span)
        deflection_total: DeflectionLimit = ["total deflection limit"] => [Plays(Role::TotalDeflection)],
        /// Multiplies the dead-load part of total deflection (default 1)
        creep: f64 = ["kcr"] => [Plays(Role::Creep)],
        /// Neglect load within a distance d of each support, for shear
        shear_at_d: bool => [Plays(Role::Shear)],
        /// Depth of a notch at each end support, at most d/4 in sawn lumber
        notch_depth: Length => [Plays(Role::Notch), AlsoFor(Command::Adjust)],
        /// Net area at holes, for axial force
        net_area: Area => [Plays(Role::NetArea)],
    }
    "Slopes, studs and fire" for DESIGNED {
        /// Slope of the member itself, as 6:12 or 26.6deg; spans, positions and unbraced lengths are then horizontal
        roof_slope: RoofSlope => [Added],
        /// Face that the notch is cut in (default bottom)
        notch_face: NotchFace => [Added, Plays(Role::NotchFace)],
        /// How far the notch runs past the inner edge of the support, at most a third of the span
        notch_length: Length => [Added, Plays(Role::NotchLength)],
        /// Offset of the axial load along the depth, which bends the member edgewise (default 0)
        eccentricity_strong: Length => [Added, Plays(Role::Eccentricity)],
        /// Offset of the axial load across the breadth, which bends the member flatwise (default 0)
        eccentricity_weak: Length => [Added, Plays(Role::Eccentricity)],
        /// Species of the plate that the member bears on, to check its crushing; same is the member's own
        plate_species: String => [Added, Plays(Role::Plate)],
        /// Distance from the end of the plate to the near face of the member (default 0)
        plate_end_distance: Length => [Added, Plays(Role::Plate)],
        /// A stud at most 16 in on center, sheathed for the wind factor of SDPWS 3.1.1.1
        sheathed_stud: bool => [Added, Plays(Role::StudInWind)],
        /// Factor on wind load for deflection; the IBC allows 0.42 for cladding loads (default 0.6)
        wind_deflection: f64 => [Added, Plays(Role::WindDeflection)],
        /// Fire resistance required of the exposed member, as 1h or 90min, up to 2h
        fire_rating: FireRating => [Added],
        /// Sides that the fire reaches; 3 spares the top (default 4)
        fire_exposure: FireExposure => [Added, Plays(Role::Fire)],
    }
    "Sizes to try" for SIZED {
        /// Sizes or callouts, as 2x10, (2) 2x10, 6x12 DF#1, Microllam 2.0E (default the stock sizes)
        candidates: Vec<CandidateText>,
        /// Maximum actual depth; over 12in, deeper stock sizes are tried too
        max_depth: Length = ["maximum depth"],
    }
    "Display" for ALL {
        /// Units of text, Markdown and HTML; JSON and CSV are always lb, in and psi (default us)
        units: Units,
        /// Add each factor's section, reason and calculation
        explain: bool,
    }
}

#[cfg(test)]
mod tests {
    use super::Key;

    #[test]
    fn a_key_that_the_first_release_lacked_is_tagged_as_added() {
        assert_eq!(Key::all().iter().filter(|key| key.is_released()).count(), 74);
    }
}
