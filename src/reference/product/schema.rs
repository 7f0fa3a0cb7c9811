//! A row of `products` in a TOML table, and the checks that it must pass.

use serde::Deserialize;

use super::row::{
    AxisValues, Composite, Deep, DepthEffect, FewLaminations, Layup, LengthEffect, Make, ProductEntry,
    ProductRow, TensionBasis, Thin, as_printed, glulam_emin,
};
use crate::base::error::{Result, error, quoted};
use crate::base::names::normalize;
use crate::member::product::Product;
use crate::reference::row::DesignValue::{self, E, Emin, Fb, Fc, FcPerp, Ft, Fv};
use crate::reference::row::{Psi, Status, check_name, gravity};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct WrittenProduct {
    species: String,
    pub grade: String,
    fb: Psi,
    fv: Option<Psi>,
    fc_perp: Option<Psi>,
    e: Psi,
    ft: Option<Psi>,
    fc: Option<Psi>,
    emin: Option<Psi>,
    fb_weak: Option<Psi>,
    fv_weak: Option<Psi>,
    fc_perp_weak: Option<Psi>,
    e_weak: Option<Psi>,
    g: Option<f64>,
    max_breadth: Option<f64>,
    widths: Option<Vec<f64>>,
    depths: Option<Vec<f64>>,
    maker: Option<String>,
    report: Option<String>,
    pub status: Option<String>,
    unconfirmed: Option<String>,
    note: Option<String>,
    warning: Option<String>,
    // Glulam
    wood: Option<String>,
    fb_negative: Option<Psi>,
    fc_perp_top: Option<Psi>,
    emin_strong: Option<Psi>,
    g_side: Option<f64>,
    g_for_weight: Option<f64>,
    e_over_15_laminations: Option<Psi>,
    few_laminations: Option<FewLaminations>,
    // Composite lumber
    true_e: Option<bool>,
    depth_exponent: Option<f64>,
    shallow_exponent: Option<f64>,
    reference_depth: Option<f64>,
    cv_max: Option<f64>,
    flatwise: Option<DepthEffect>,
    ft_basis: Option<WrittenBasis>,
    ft_length: Option<LengthEffect>,
    density_pcf: Option<f64>,
    thin: Option<Thin>,
    deep: Option<Deep>,
    minimum_eccentricity: Option<bool>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
enum WrittenBasis {
    Reduced,
    Unknown,
}

fn value(key: &str, kind: DesignValue, given: Option<Psi>) -> Result<Option<u32>> {
    given.map(|Psi(psi)| kind.plausible(key, psi)).transpose()
}

fn number(key: &str, given: Option<f64>, low: f64, high: f64) -> Result<Option<f64>> {
    match given.filter(|number| !(low..=high).contains(number)) {
        Some(number) => {
            Err(error!(InvalidTable, "{key} = {number} is not plausible. Specify from {low} to {high}"))
        }
        None => Ok(given),
    }
}

/// `given` pairs each key of another family with whether the row has it.
fn refuse_keys(given: &[(&str, bool)], family: &str) -> Result<()> {
    match given.iter().find(|(_, given)| *given) {
        Some((key, _)) => Err(error!(InvalidTable, "{key} is only for {family}. Remove {key}")),
        None => Ok(()),
    }
}

impl WrittenProduct {
    /// `g` is the one at the top of the file.
    pub fn entry(&self, editions: u8, status: Status, g: Option<f64>) -> Result<ProductEntry> {
        check_name(&self.grade, false)?;
        let product = Product::named(&normalize(&self.species)).ok_or_else(|| {
            error!(
                InvalidTable,
                "species {} is not a product. Use Glulam, LVL, PSL or LSL",
                quoted(&self.species)
            )
        })?;
        let g = self.g.or(g).map(gravity).transpose()?;
        let edgewise = AxisValues {
            fb: value("fb", Fb, Some(self.fb))?,
            fv: value("fv", Fv, self.fv)?,
            fc_perp: value("fc_perp", FcPerp, self.fc_perp)?,
            e: E.plausible("e", self.e.0)?,
        };
        let is_uniform = self.few_laminations.is_some();
        let flatwise = AxisValues {
            fb: value("fb_weak", Fb, self.fb_weak)?,
            fv: value("fv_weak", Fv, self.fv_weak)?,
            fc_perp: value("fc_perp_weak", FcPerp, self.fc_perp_weak)?
                .or(edgewise.fc_perp.filter(|_| is_uniform)),
            e: value("e_weak", E, self.e_weak)?.unwrap_or(edgewise.e),
        };
        let (make, emin) = match product {
            Product::Glulam => {
                (Make::Glulam(self.layup(g, status)?), glulam_emin_of("emin", self.emin, flatwise.e, status)?)
            }
            _ => (Make::Composite(self.composite()?), composite_emin(self.emin, flatwise.e.min(edgewise.e))?),
        };
        let row = ProductRow {
            product,
            edgewise,
            flatwise,
            ft: value("ft", Ft, self.ft)?,
            fc: value("fc", Fc, self.fc)?,
            emin,
            derived_emin: self.emin.is_none(),
            g: g.into_iter().chain(self.g_side.map(gravity).transpose()?).min(),
            max_breadth: number("max_breadth", self.max_breadth, 0.5, 120.0)?,
            make,
            editions,
            status,
            table: 0,
        };
        let text = |text: &Option<String>| text.clone().unwrap_or_default().into();
        Ok(ProductEntry {
            row,
            grade: self.grade.trim().to_owned().into(),
            wood: text(&self.wood),
            maker: text(&self.maker),
            report: text(&self.report),
            unconfirmed: text(&self.unconfirmed),
            note: text(&self.note),
            warning: text(&self.warning),
            widths: sides("widths", self.widths.as_deref())?.into(),
            depths: sides("depths", self.depths.as_deref())?.into(),
        })
    }

    fn layup(&self, g: Option<u16>, status: Status) -> Result<Layup> {
        let of_composite = [
            ("true_e", self.true_e.is_some()),
            ("depth_exponent", self.depth_exponent.is_some()),
            ("shallow_exponent", self.shallow_exponent.is_some()),
            ("reference_depth", self.reference_depth.is_some()),
            ("cv_max", self.cv_max.is_some()),
            ("flatwise", self.flatwise.is_some()),
            ("ft_basis", self.ft_basis.is_some()),
            ("ft_length", self.ft_length.is_some()),
            ("density_pcf", self.density_pcf.is_some()),
            ("thin", self.thin.is_some()),
            ("deep", self.deep.is_some()),
            ("minimum_eccentricity", self.minimum_eccentricity.is_some()),
        ];
        refuse_keys(&of_composite, "LVL, PSL and LSL")?;
        let few = self.few_laminations;
        if let Some(few) = few {
            Fc.plausible("fc", few.fc)?;
            Fb.plausible("fb_weak_3", few.fb_weak_3)?;
            Fb.plausible("fb_weak_2", few.fb_weak_2)?;
        } else if self.e_weak.is_none() {
            return Err(error!(
                InvalidTable,
                "e_weak is required, because glulam buckles laterally by its Ey"
            ));
        }
        let uniform = |same| few.and(same);
        let g = self.g_for_weight.map(gravity).transpose()?.or(g);
        Ok(Layup {
            southern_pine: matches!(self.wood.as_deref().map(normalize).as_deref(), Some("sp" | "sp/sp")),
            fb_negative: value("fb_negative", Fb, self.fb_negative.or(uniform(Some(self.fb))))?,
            fc_perp_top: value("fc_perp_top", FcPerp, self.fc_perp_top.or(uniform(self.fc_perp)))?,
            emin_strong: glulam_emin_of("emin_strong", self.emin_strong, self.e.0, status)?,
            g_for_weight: g
                .ok_or_else(|| error!(InvalidTable, "g is required for self-weight, as in g = 0.50"))?,
            e_over_15_laminations: value("e_over_15_laminations", E, self.e_over_15_laminations)?,
            few_laminations: few,
        })
    }

    fn composite(&self) -> Result<Composite> {
        let of_glulam = [
            ("wood", self.wood.is_some()),
            ("fb_negative", self.fb_negative.is_some()),
            ("fc_perp_top", self.fc_perp_top.is_some()),
            ("emin_strong", self.emin_strong.is_some()),
            ("g_for_weight", self.g_for_weight.is_some()),
            ("e_over_15_laminations", self.e_over_15_laminations.is_some()),
            ("few_laminations", self.few_laminations.is_some()),
        ];
        refuse_keys(&of_glulam, "glulam")?;
        let of_exponent = [
            ("shallow_exponent", self.shallow_exponent),
            ("reference_depth", self.reference_depth),
            ("cv_max", self.cv_max),
        ];
        let alone = of_exponent.map(|(key, given)| (key, given.is_some() && self.depth_exponent.is_none()));
        refuse_keys(&alone, "a row with a depth_exponent")?;
        let depth = self.reference_depth.unwrap_or(12.0);
        let edgewise_cv =
            self.depth_exponent.map(|exponent| DepthEffect { depth, exponent, cv_max: self.cv_max });
        for (keys, effect) in [
            (["reference_depth", "depth_exponent"], edgewise_cv),
            (["flatwise.depth", "flatwise.exponent"], self.flatwise),
        ] {
            number(keys[0], effect.map(|effect| effect.depth), 1.0, 24.0)?;
            number(keys[1], effect.map(|effect| effect.exponent), 0.0, 0.4)?;
            number("cv_max", effect.and_then(|effect| effect.cv_max), 1.0, 1.5)?;
        }
        number("ft_length.feet", self.ft_length.map(|effect| effect.feet), 1.0, 20.0)?;
        number("ft_length.exponent", self.ft_length.map(|effect| effect.exponent), 0.0, 0.4)?;
        number("thin.under", self.thin.map(|thin| thin.under), 0.5, 12.0)?;
        number("thin.fb_factor", self.thin.map(|thin| thin.fb_factor), 0.5, 1.0)?;
        number("deep.over", self.deep.map(|deep| deep.over), 0.5, 120.0)?;
        value("deep.fv", Fv, self.deep.map(|deep| Psi(deep.fv)))?;
        Ok(Composite {
            edgewise_cv,
            shallow_exponent: number("shallow_exponent", self.shallow_exponent, 0.0, 0.4)?,
            flatwise_cv: self.flatwise,
            ft_basis: match (self.ft_basis, self.ft_length) {
                (None, None) => TensionBasis::AsGiven,
                (None, Some(effect)) => TensionBasis::Length(effect),
                (Some(WrittenBasis::Reduced), None) => TensionBasis::Reduced,
                (Some(WrittenBasis::Unknown), None) => TensionBasis::Unknown,
                (Some(_), Some(_)) => {
                    return Err(error!(InvalidTable, "ft_basis and ft_length conflict. Remove one"));
                }
            },
            true_e: self.true_e.unwrap_or(true),
            density_pcf: number("density_pcf", self.density_pcf, 20.0, 80.0)?,
            thin: self.thin,
            deep: self.deep,
            minimum_eccentricity: self.minimum_eccentricity == Some(true),
        })
    }
}

fn glulam_emin_of(key: &str, given: Option<Psi>, e: u32, status: Status) -> Result<u32> {
    let expected = as_printed(glulam_emin(e));
    match value(key, Emin, given)? {
        None => Ok(expected),
        // Where sources conflict, the row has the lower figure.
        Some(emin) if emin < expected && status == Status::Conflict => Ok(emin),
        Some(emin) if (f64::from(emin) - glulam_emin(e)).abs() <= 5000.0 => Ok(emin),
        Some(emin) => Err(error!(
            InvalidTable,
            "{key} = {emin} does not follow from an E of {e}, which gives {expected}. Correct one, or remove {key}"
        )),
    }
}

/// NDS Appendix D with a COV of 0.10. A derived Emin takes no increase from apparent to true E.
fn composite_emin(given: Option<Psi>, e: u32) -> Result<u32> {
    let most = glulam_emin(e);
    match value("emin", Emin, given)? {
        None => Ok((most / 1.05) as u32),
        Some(emin) if (most / 2.0..=most + 5000.0).contains(&emin.into()) => Ok(emin),
        Some(emin) => Err(error!(
            InvalidTable,
            "emin = {emin} is not about half of e = {e}. Correct one, or remove emin"
        )),
    }
}

fn sides(key: &str, given: Option<&[f64]>) -> Result<Vec<f64>> {
    let mut sides = given.unwrap_or_default().to_vec();
    if sides.len() > 40 {
        return Err(error!(InvalidTable, "{key} has over 40 sizes. Remove some"));
    }
    sides.iter().try_for_each(|&side| number(key, Some(side), 0.5, 120.0).map(drop))?;
    sides.sort_by(f64::total_cmp);
    sides.dedup();
    Ok(sides)
}
