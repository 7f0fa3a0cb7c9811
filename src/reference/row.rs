//! One row of a table of reference design values, and the checks that every row must pass.

use crate::base::error::{Result, error, quoted};
use crate::base::names::{choices, normalize};
use crate::member::size::{Size, SizeClass};
use crate::member::stamp::Surfaced;

choices! {
    /// One of the seven design values.
    DesignValue {
        /// Bending.
        Fb = "fb",
        /// Tension parallel to grain.
        Ft = "ft",
        /// Shear parallel to grain.
        Fv = "fv",
        /// Compression perpendicular to grain.
        FcPerp = "fc_perp" | "Fc⊥" | "Fcp",
        /// Compression parallel to grain.
        Fc = "fc",
        /// Modulus of elasticity.
        E = "e",
        /// Modulus of elasticity for stability.
        Emin = "emin",
    }
}

impl DesignValue {
    /// The symbol as the standard prints it, such as `Fc⊥`.
    pub const fn symbol(self) -> &'static str {
        ["Fb", "Ft", "Fv", "Fc⊥", "Fc", "E", "Emin"][self as usize]
    }

    /// The range is wide enough for any wood, and narrow enough to catch a slipped digit or another unit.
    pub(crate) fn plausible(self, key: &str, psi: u32) -> Result<u32> {
        let (low, high) = match self {
            Self::Fb | Self::Ft | Self::Fc => (25, 6000),
            Self::Fv => (25, 600),
            Self::FcPerp => (50, 3000),
            Self::E => (200_000, 4_000_000),
            Self::Emin => (70_000, 2_100_000),
        };
        if !(low..=high).contains(&psi) {
            return Err(error!(
                InvalidTable,
                "{key} = {psi} is not plausible. Specify psi, from {low} to {high}"
            ));
        }
        Ok(psi)
    }
}

/// A whole number of psi, which TOML may write as `1_600_000` or `1.6e6`.
#[derive(Clone, Copy, Default, serde::Deserialize)]
#[serde(try_from = "f64")]
pub(crate) struct Psi(pub u32);

impl TryFrom<f64> for Psi {
    type Error = String;

    fn try_from(psi: f64) -> Result<Self, String> {
        let whole = f64::from(psi as u32) == psi;
        whole
            .then_some(Self(psi as u32))
            .ok_or_else(|| format!("{psi} is not a design value. Specify a whole number of psi"))
    }
}

choices! {
    /// The family of size and wet-service rules that a row follows.
    Rules {
        /// Tables 4A and 4F: one row for all widths, with size factors by grade.
        Dimension = "4A" | "4F",
        /// Table 4B: a row for each width.
        SouthernPine = "4B",
        /// The Dense Structural grades of Table 4B, with a row each for dry and green.
        DenseStructural = "4B-dense-structural",
        /// Machine stress rated lumber, Table 4C.
        Msr = "MSR",
        /// Machine evaluated lumber, Table 4C.
        Mel = "MEL",
        /// Timbers, Table 4D.
        Timber = "4D",
        /// Timbers of Table 4D that are tabulated for wet service.
        WetTimber = "4D-wet",
        /// Values that hold for one size alone, and take no size factor.
        OneSize = "one-size",
    }
}

impl Rules {
    pub(crate) fn is_machine(self) -> bool {
        matches!(self, Self::Msr | Self::Mel)
    }

    /// Emin from E, before rounding (NDS Appendix D).
    pub(crate) fn emin(self, e: f64) -> f64 {
        e * self.fifth_percentile() * 1.03 / 1.66
    }

    /// 1 − 1.645·COV, with the coefficient of variation of E.
    pub(crate) fn fifth_percentile(self) -> f64 {
        let cov = match self {
            Self::Msr => 0.11,
            Self::Mel => 0.15,
            _ => 0.25,
        };
        1.0 - 1.645 * cov
    }
}

choices! {
    /// How far a row can be trusted.
    Status {
        /// Two or more transcriptions agree.
        Checked = "checked",
        /// It rests on one transcription.
        SingleSource = "single-source",
        /// It has been lowered or revised since.
        Superseded = "superseded",
        /// Two sources differ, and the row has the lower figure.
        Conflict = "conflict",
    }
}

choices! {
    /// A use that a table of the user's own may rule out.
    Use {
        /// Load on the wide face.
        Flat = "flat",
        /// Wet service.
        Wet = "wet",
        /// An overhang or a cantilever.
        Overhangs = "overhangs",
    }
}

/// What holds for every row of a table of the user's own.
#[derive(Clone, Debug, Default)]
pub(crate) struct Terms {
    /// For every result to repeat.
    pub warnings: Vec<String>,
    pub not_for: Vec<Use>,
    /// The breadth and depth of the piece that was graded, in inches.
    pub actual: [Option<f64>; 2],
}

/// The standard grade whose size and flat-use factors a row takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StandardGrade {
    SelectStructural,
    No1,
    No2,
    No3,
    Stud,
    Construction,
    Utility,
    Unknown,
}

impl StandardGrade {
    pub fn of(grade: &str) -> Self {
        match normalize(grade).replace("nondense", "").replace("dense", "").as_str() {
            "selectstructural" => Self::SelectStructural,
            "no1" | "no1andbtr" | "no1/no2" => Self::No1,
            "no2" => Self::No2,
            "no3" | "no3andstud" => Self::No3,
            "stud" => Self::Stud,
            "construction" | "standard" => Self::Construction,
            "utility" => Self::Utility,
            _ => Self::Unknown,
        }
    }
}

/// The sizes that a row holds for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sizes {
    /// Dimension lumber from one nominal width to another.
    Widths(u32, u32),
    One(u32, u32),
    BeamsAndStringers,
    PostsAndTimbers,
    Timbers,
    /// Any machine-graded piece of a species, from one E to another.
    Stiffness(u32, u32),
}

impl Sizes {
    pub fn read(text: &str, rules: Rules) -> Result<Self> {
        let key = normalize(text);
        let lower = text.to_lowercase();
        let numbers: Vec<u32> =
            lower.split(|c: char| !c.is_ascii_digit()).filter_map(|n| n.parse().ok()).collect();
        let words = key.trim_start_matches(|c: char| c.is_ascii_digit());
        let sizes = match (words, numbers.as_slice()) {
            ("beamsandstringers", []) => Self::BeamsAndStringers,
            ("postsandtimbers", []) => Self::PostsAndTimbers,
            ("x5andlarger", [5, 5]) => Self::Timbers,
            ("andwider", &[from]) => Self::Widths(from, 16),
            // Table 4B's widest row serves everything wider.
            ("wide", [12]) if rules == Rules::SouthernPine => Self::Widths(12, 16),
            ("wide", &[width]) => Self::Widths(width, width),
            ("wide", &[from, to]) => Self::Widths(from, to),
            _ => text.parse().map(Self::only).map_err(|_| {
                error!(
                    InvalidTable,
                    "{} is not a range of sizes. Write it like \"2 & wider\", \"2-4 wide\", \"8 wide\", \"2x4\", \
                     \"Beams and Stringers\", \"Posts and Timbers\" or \"5x5 and larger\"",
                    quoted(text)
                )
            })?,
        };
        Ok(sizes)
    }

    pub fn only(size: Size) -> Self {
        Self::One(size.thickness(), size.width())
    }
}

/// A row, with no pointer in it so that the embedded ones need no work at start-up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Row {
    /// In the order of [`DesignValue`]. Zero where Table 4C gives the value in its other half.
    pub psi: [u32; 7],
    /// Specific gravity in thousandths; zero where the row has none.
    pub g: u16,
    pub sizes: Sizes,
    pub rules: Rules,
    pub like: StandardGrade,
    /// A bit for each `Edition`.
    pub editions: u8,
    /// A bit for each `Agency`; none for a row that holds under any.
    pub agencies: u8,
    pub surfaced: Option<Surfaced>,
    pub status: Status,
    /// Emin was left out, and comes from E.
    pub derived_emin: bool,
    /// Its table, among the embedded ones or the user's own.
    pub table: u16,
}

impl Row {
    pub fn fits(&self, size: Size) -> bool {
        let fits = match self.sizes {
            Sizes::Widths(from, to) => !size.is_timber() && (from..=to).contains(&size.width()),
            Sizes::One(thickness, width) => (thickness, width) == (size.thickness(), size.width()),
            Sizes::BeamsAndStringers => size.class() == SizeClass::BeamsAndStringers,
            Sizes::PostsAndTimbers => size.class() == SizeClass::PostsAndTimbers,
            Sizes::Timbers => size.is_timber(),
            Sizes::Stiffness(..) => true,
        };
        fits && (size.thickness() == 2 || !self.rules.is_machine())
    }

    /// Checks the `values` that the row gives, and fills in Emin where it was left out.
    pub fn validate(&mut self, values: &[DesignValue]) -> Result<()> {
        use DesignValue::{E, Emin};
        let emin = self.rules.emin(self.psi[E as usize].into());
        if self.derived_emin {
            self.psi[Emin as usize] = (emin / 1e4).round() as u32 * 10_000;
        }
        for &value in values {
            value.plausible(value.name(), self.psi[value as usize])?;
        }
        if (f64::from(self.psi[Emin as usize]) - emin).abs() > 5000.0 {
            let (given, rules, expected) = (self.psi[Emin as usize], self.rules, (emin / 1e4).round() * 1e4);
            return Err(error!(
                InvalidTable,
                "emin = {given} does not follow from e under the {rules} rules, which give {expected}. Correct \
                 one of them, or remove emin"
            ));
        }
        self.validate_sizes()
    }

    fn validate_sizes(&self) -> Result<()> {
        let rules = self.rules;
        let sizes = || Size::all().filter(|&size| self.fits(size));
        let timber_rules = matches!(rules, Rules::Timber | Rules::WetTimber);
        let widest = match self.like {
            StandardGrade::Construction | StandardGrade::Utility if rules == Rules::Dimension => 4,
            _ => 24,
        };
        let fault = match rules {
            _ if sizes().next().is_none() => "the row's size names no standard size that these rules cover",
            Rules::OneSize if !matches!(self.sizes, Sizes::One(..)) => {
                "the row's size must be one size, such as \"2x4\""
            }
            Rules::OneSize => return Ok(()),
            _ if sizes().any(|size| size.is_timber() != timber_rules) => {
                "the row's size is of the wrong class: 4D and 4D-wet are for timbers, the others for lumber 2 to 4 in thick"
            }
            Rules::Dimension if self.like == StandardGrade::Unknown => {
                "the row's size factors go by grade. Specify the standard grade that it follows, as in like = \"No.2\""
            }
            Rules::DenseStructural if self.surfaced.is_none() => {
                "the row needs surfaced = \"dry\" or \"green\""
            }
            _ if sizes().any(|size| size.width() > widest) => {
                "this grade has size factors only up to 4 in wide"
            }
            _ => return Ok(()),
        };
        Err(error!(InvalidTable, "under the {rules} rules, {fault}"))
    }
}

/// Specific gravity in thousandths.
pub(crate) fn gravity(g: f64) -> Result<u16> {
    if (0.2..=1.2).contains(&g) {
        return Ok((g * 1000.0).round() as u16);
    }
    Err(error!(OutOfRange, "a specific gravity of {g} is not plausible. Specify from 0.2 to 1.2"))
}

/// Refuses a name that could not be asked for.
pub(crate) fn check_name(name: &str, of_species: bool) -> Result<()> {
    if normalize(name).is_empty() || (of_species && name.contains('+')) {
        return Err(error!(InvalidTable, "a name must have letters or digits, and a species no +"));
    }
    Ok(())
}

/// The grades that a combined row stands for.
pub(crate) fn parts_of(grade: &str) -> &'static [&'static str] {
    match grade {
        "No.1/No.2" => &["No.1", "No.2"],
        "No.3 and Stud" => &["No.3", "Stud"],
        _ => &[],
    }
}
