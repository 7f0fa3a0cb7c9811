//! Every input, defined once: its name, type, help text and the other names that a column may have.

use super::Command;
use super::field::Field;
use super::key::{Key, keys, put};
use super::value::{BuiltUp, Percent, Treatment, Value};
use crate::base::error::Result;
use crate::base::units::{Area, Force, Length, Moment, Temperature, Units};
use crate::conditions::overrides::Override;
use crate::conditions::service::Method;
use crate::factors::beam_stability::{Bracing, LoadCase};
use crate::factors::buckling_stiffness::TrussChord;
use crate::factors::column_stability::Ke;
use crate::factors::load_duration::LoadDuration;
use crate::loads::inputs::{Asce7, DeflectionLimit, LiveKind, Support};
use crate::loads::load::Load;
use crate::member::section::Fastening;
use crate::member::stamp::{Agency, Edition, Surfaced};

const ALL: &[Command] = Command::ALL;
const ADJUSTED: &[Command] = &[Command::Adjust, Command::Check, Command::Size, Command::Span];
const DESIGNED: &[Command] = &[Command::Check, Command::Size, Command::Span];
const CHECKED: &[Command] = &[Command::Check, Command::Size];
const SIZED: &[Command] = &[Command::Size];

keys! {
    "Member" for ALL {
        /// Your label for the member
        id: String = ["mark", "label", "tag", "member id", "member mark", "piece mark", "name", "member"],
        /// A species or its trade spelling, such as SYP or DF-L; a mix is SPF + Hem-Fir
        species: String = ["wood species", "species group"],
        /// A visual or machine grade, such as No.2, SS or 2400f-2.0E
        grade: String = ["lumber grade"],
        /// Nominal size, thickness first: 2x10, or (3) 2x10 for three plies
        size: BuiltUp = ["nominal size", "nominal", "member size", "section"],
        /// Number of pieces side by side (default 1)
        plies: u32 = ["ply", "plys", "no of plies", "number of plies"],
        /// How the plies are joined (default nailed)
        fastening: Fastening,
        /// The plies buckle sideways as one, in your judgement (default no, unless glued)
        composite: bool,
        /// Edition of the tables (default 2024)
        edition: Edition = ["nds edition"],
        /// Actual breadth of one ply, for a rough-sawn piece
        breadth: Length = ["b", "actual breadth"],
        /// Actual depth, for a rough-sawn piece
        depth: Length = ["actual depth"],
        /// Agency on the grade stamp, where rows differ by it
        agency: Agency = ["grading agency"],
        /// Specific gravity on the grade stamp, where rows differ by it
        specific_gravity: f64 = ["sg"],
        /// Surfacing on the grade stamp, where rows differ by it
        surfaced: Surfaced,
    }
    "Conditions" for ADJUSTED {
        /// Design method (default asd)
        method: Method = ["design method"],
        /// Duration of the shortest load, or its name: dead, live, snow, roof-live, wind (default ten-years)
        duration: LoadDuration = ["load duration"],
        /// λ for LRFD, in place of the one that the duration gives
        time_effect: f64 = ["lambda", "λ", "time effect factor"],
        /// Moisture content in service is over 19 percent
        wet: bool = ["wet service", "wet use"],
        /// Moisture content in service, in percent
        moisture_content: Percent = ["mc"],
        /// Sustained temperature, at most 150F (default up to 100F)
        temperature: Temperature = ["service temperature"],
        /// Incised to take preservative
        incised: bool = ["incising"],
        /// Treated with waterborne preservative
        treated: bool = ["pressure treated", "preservative treated"],
        /// One of three or more members that share load, at most 24 in apart
        repetitive: bool = ["repetitive member", "repetitive use"],
        /// Distance between members, on center
        spacing: Length = ["oc", "o/c", "on center", "spacing oc"],
        /// Loaded on the wide face
        flat: bool = ["flat use", "flatwise"],
        /// The treater's reduction: 0.85, or one for each value as Fb=0.88, Ft=0.8 and so on
        fire_retardant: Treatment = ["frt", "cfrt"],
        /// Your own value for a factor, as Cr=1.25 or Fb.Ci=0.8; several are allowed
        overrides: Vec<Override> = ["overrides"],
    }
    "Stability and bearing" for ADJUSTED {
        /// Length between braces of the compression edge; 0 is held throughout
        unbraced_length: Length = ["lu"],
        /// Row of Table 3.3.3, which turns the unbraced length into le (default other)
        load_case: LoadCase,
        /// The beam's le, in place of the unbraced length and load case
        effective_length: Length,
        /// Bracing, for the depth-to-breadth rule; a stated length wins over it
        bracing: Bracing,
        /// With axial compression, the unbraced edge is in tension under every combination
        free_edge_in_tension: bool,
        /// Unbraced length as a column, about both axes; 0 is held throughout
        column_length: Length,
        /// Unbraced length for buckling about the strong axis
        column_length_strong: Length,
        /// Unbraced length for buckling about the weak axis
        column_length_weak: Length,
        /// Buckling length coefficient, or fixed-fixed, fixed-pinned, fixed-sway, fixed-free, pinned-pinned, pinned-sway
        ke: Ke,
        /// The same, about the strong axis alone
        ke_strong: Ke,
        /// The same, about the weak axis alone
        ke_weak: Ke,
        /// A state during construction, when le/d may reach 75
        during_construction: bool,
        /// A sheathed truss compression chord, 2x4 or smaller, and its state when sheathed
        truss_chord: TrussChord,
        /// Length of bearing along the grain
        bearing_length: Length,
        /// Distance from the end of the member to the near edge of the bearing (default 0)
        bearing_end_distance: Length,
    }
    "Forces" for CHECKED {
        /// Edgewise moment, already combined
        moment: Moment = ["bending moment", "moment strong"],
        /// Flatwise moment
        moment_weak: Moment,
        /// Shear
        shear: Force = ["shear force"],
        /// Axial compression, not negative
        compression: Force = ["axial compression"],
        /// Axial tension, not negative
        tension: Force = ["axial tension"],
        /// Reaction that bears across the grain, not negative
        reaction: Force,
    }
    "Loads" for DESIGNED {
        /// Dead load: 10psf, 120plf, 80plf@2ft..6ft, 2kip@4ft, 6800lb axial or 1420lb tension; join several with +
        dead: Vec<Load> = ["dead load", "dl"],
        /// Floor live load
        live: Vec<Load> = ["live load", "ll", "floor live"],
        /// Roof live load
        roof_live: Vec<Load> = ["roof live load"],
        /// Snow load
        snow: Vec<Load> = ["snow load"],
        /// Wind load, at strength level
        wind: Vec<Load> = ["wind load"],
        /// A second wind case, given as a positive amount and acting upward
        wind_uplift: Vec<Load>,
        /// Seismic load, at strength level; tried in both directions
        seismic: Vec<Load> = ["seismic load", "earthquake"],
        /// Width that an area load acts on, in place of spacing
        tributary: Length = ["tributary width", "trib", "trib width"],
        /// What the live load comes from (default occupancy)
        live_kind: LiveKind,
        /// Edition of the load combinations (default 7-16)
        asce7: Asce7,
        /// Add the member's own weight to the dead load on a span (default yes, but no for span)
        self_weight: bool = ["own weight"],
    }
    "Span and limits" for DESIGNED {
        /// Length between the centers of the supports, or of a cantilever; positions count from the member's left end
        span: Length = ["span length"],
        /// Length past the left support
        overhang_left: Length = ["left overhang"],
        /// Length past the right support
        overhang_right: Length = ["right overhang"],
        /// A cantilever is fixed at the left (default simple)
        support: Support,
        /// A stud or post: own weight is axial, and wind across it is tried both ways
        vertical: bool,
        /// Length between braces of the bottom edge, under loads (default each span or overhang)
        unbraced_length_bottom: Length = ["lu bottom"],
        /// Limit on deflection under transient loads, or none (default L/360)
        deflection_live: DeflectionLimit = ["live deflection limit"],
        /// Limit on total deflection, or none (default L/240, but none for span)
        deflection_total: DeflectionLimit = ["total deflection limit"],
        /// Multiplies the dead-load part of total deflection (default 1)
        creep: f64 = ["kcr"],
        /// Leave load within a depth of each support out of the shear
        shear_at_d: bool,
        /// Depth of a notch in the bottom face at both supports, at most d/4
        notch_depth: Length,
        /// Area that holes leave, for axial force
        net_area: Area,
    }
    "Sizes to try" for SIZED {
        /// Sizes, as 2x10, (2) 2x10, 4x10 (default 2x4 to 2x12 in one to four plies, and 4x, 6x and 8x up to 12)
        candidates: Vec<BuiltUp>,
        /// Greatest actual depth; over 12in, deeper stock sizes are tried too
        max_depth: Length = ["maximum depth"],
    }
    "Display" for ALL {
        /// Units of text, Markdown and HTML; JSON and CSV are always lb, in and psi (default us)
        units: Units,
        /// Add each factor's clause, reason and working
        explain: bool,
    }
}
