//! One row of a table of glulam or composite lumber. Values are in psi, and sizes in actual inches.

use std::borrow::Cow;

use crate::member::product::Product;
use crate::reference::row::Status;

/// A row, with its name and all else that is text or a list.
#[derive(Clone, Debug)]
pub(crate) struct ProductEntry {
    pub row: ProductRow,
    pub grade: Cow<'static, str>,
    /// The species of a glulam's laminations as the table abbreviates them, outer first.
    pub wood: Cow<'static, str>,
    pub maker: Cow<'static, str>,
    pub report: Cow<'static, str>,
    /// The figures that rest on one source, in a row whose others rest on two.
    pub unconfirmed: Cow<'static, str>,
    pub note: Cow<'static, str>,
    pub warning: Cow<'static, str>,
    pub widths: Cow<'static, [f64]>,
    pub depths: Cow<'static, [f64]>,
}

impl ProductEntry {
    /// The maker and the report, such as `Weyerhaeuser, ESR-1387`. Empty where the row has neither.
    pub fn maker_and_report(&self) -> String {
        let parts = [&*self.maker, &self.report];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
    }
}

/// A figure that is None was not given.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ProductRow {
    pub product: Product,
    pub edgewise: AxisValues,
    pub flatwise: AxisValues,
    pub ft: Option<u32>,
    pub fc: Option<u32>,
    /// For lateral and weak-axis buckling.
    pub emin: u32,
    pub derived_emin: bool,
    /// Specific gravity in thousandths, the lowest of any face.
    pub g: Option<u16>,
    pub max_breadth: Option<f64>,
    pub make: Make,
    /// A bit for each `Edition`.
    pub editions: u8,
    pub status: Status,
    /// Its table, among the embedded ones or the user's own.
    pub table: u16,
}

/// The values that differ by the axis of bending.
#[derive(Clone, Copy, Debug)]
pub(crate) struct AxisValues {
    pub fb: Option<u32>,
    pub fv: Option<u32>,
    pub fc_perp: Option<u32>,
    pub e: u32,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Make {
    Glulam(Layup),
    Composite(Composite),
}

/// What only glulam has.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Layup {
    pub southern_pine: bool,
    pub fb_negative: Option<u32>,
    pub fc_perp_top: Option<u32>,
    pub emin_strong: u32,
    /// In thousandths.
    pub g_for_weight: u16,
    pub e_over_15_laminations: Option<u32>,
    /// Only Table 5B has these.
    pub few_laminations: Option<FewLaminations>,
}

#[derive(Clone, Copy, Debug, serde::Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct FewLaminations {
    /// For two or three.
    pub fc: u32,
    pub fb_weak_3: u32,
    pub fb_weak_2: u32,
}

impl Layup {
    /// The thickness of one lamination.
    pub fn lamination(&self) -> f64 {
        if self.southern_pine { 1.375 } else { 1.5 }
    }
}

/// Emin from an apparent E of glulam, before rounding (NDS Appendix D).
pub(crate) fn glulam_emin(e: u32) -> f64 {
    f64::from(e) * (1.0 - 1.645 * 0.10) * 1.05 / 1.66
}

/// To the nearest 10,000 psi, as the tables print Emin.
pub(crate) fn as_printed(emin: f64) -> u32 {
    (emin / 1e4).round() as u32 * 10_000
}

/// What only structural composite lumber has.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Composite {
    pub edgewise_cv: Option<DepthEffect>,
    /// In place of the edgewise exponent, under the reference depth.
    pub shallow_exponent: Option<f64>,
    pub flatwise_cv: Option<DepthEffect>,
    pub ft_basis: TensionBasis,
    /// Whether E leaves out shear deflection.
    pub true_e: bool,
    pub density_pcf: Option<f64>,
    pub thin: Option<Thin>,
    pub deep: Option<Deep>,
    pub minimum_eccentricity: bool,
}

/// CV = (depth/d)^exponent.
#[derive(Clone, Copy, Debug, serde::Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct DepthEffect {
    pub depth: f64,
    pub exponent: f64,
    pub cv_max: Option<f64>,
}

/// The length that a tabulated Ft is for.
#[derive(Clone, Copy, Debug)]
pub(crate) enum TensionBasis {
    /// The maker has already reduced it for long members.
    Reduced,
    Length(LengthEffect),
    Unknown,
    /// The user's own, with nothing said of length.
    AsGiven,
}

/// CV = (feet/L)^exponent.
#[derive(Clone, Copy, Debug, serde::Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct LengthEffect {
    pub feet: f64,
    pub exponent: f64,
}

/// A factor on Fb for a piece under some thickness.
#[derive(Clone, Copy, Debug, serde::Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Thin {
    pub under: f64,
    pub fb_factor: f64,
}

/// The edgewise Fv of a piece over some depth.
#[derive(Clone, Copy, Debug, serde::Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Deep {
    pub over: f64,
    pub fv: u32,
}
