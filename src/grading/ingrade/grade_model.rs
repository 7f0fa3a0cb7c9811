//! From characteristic values to design values for every grade (steps D.12 and D.13).

use serde::Serialize;

use super::data_check::{MOR_RANGE, anchors, by_grade, size_effect};
use super::loading::Loading;
use crate::base::error::Result;
use crate::base::notes::Notes;
use crate::base::units::Stress;
use crate::grading::rounding::{nearest, round_stress};
use crate::member::grade::Grade;

/// Each grade, with the width and length that its values are given for.
pub(super) const GRADES: [(Grade, f64, f64); 8] = [
    (Grade::SELECT_STRUCTURAL, 11.25, 240.0),
    (Grade::NO_1, 11.25, 240.0),
    (Grade::NO_2, 11.25, 240.0),
    (Grade::NO_3, 11.25, 240.0),
    (Grade::STUD, 5.5, 120.0),
    (Grade::CONSTRUCTION, 3.5, 144.0),
    (Grade::STANDARD, 3.5, 144.0),
    (Grade::UTILITY, 3.5, 144.0),
];

/// Each model gives [`GRADES`] from Select Structural and No.2.
type Model = fn(f64, f64) -> [f64; 8];

fn bending_model(ss: f64, no_2: f64) -> [f64; 8] {
    let [no_3, construction, standard, utility] = [26.0, 34.0, 19.0, 9.0].map(|ratio| ratio / 45.0 * no_2);
    [ss, 0.85 * (ss + no_2) / 2.0, no_2, no_3, no_3, construction, standard, utility]
}

fn compression_model(ss: f64, no_2: f64) -> [f64; 8] {
    let (above, no_3) = (|parts: f64| no_2 + parts / 17.0 * (ss - no_2), 30.0 / 52.0 * no_2);
    [ss, 0.95 * above(10.0), no_2, no_3, no_3, above(4.0), 46.0 / 52.0 * no_2, no_3]
}

fn stiffness_model(ss: f64, no_2: f64) -> [f64; 8] {
    let [no_3, construction, standard, utility] =
        [17.0, 25.0, 10.0, 0.0].map(|parts| (0.8 + 0.2 * parts / 36.0) * no_2);
    [ss, (ss + no_2) / 2.0, no_2, no_3, no_3, construction, standard, utility]
}

fn compression(mor: f64) -> f64 {
    let r = mor / 1000.0;
    mor * if mor > 7200.0 { 0.39 } else { 1.55 - 0.32 * r + 0.022 * r * r }
}

/// The model needs both of its grades. A grade that was tested gets no more than its own tests give.
fn spread(tested: &[(Grade, f64)], convert: impl Fn(f64) -> f64, model: Model) -> [Option<f64>; 8] {
    let own =
        GRADES.map(|(grade, ..)| tested.iter().find(|each| each.0 == grade).map(|each| convert(each.1)));
    let Some(modelled) = own[0].zip(own[2]).map(|(ss, no_2)| model(ss, no_2)) else { return own };
    std::array::from_fn(|index| Some(own[index].map_or(modelled[index], |own| own.min(modelled[index]))))
}

/// The design values of one grade, in psi.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct GradeValues {
    /// In bending.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fb: Option<u32>,
    /// In tension.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ft: Option<u32>,
    /// In compression.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fc: Option<u32>,
    /// At a span of 21 depths, under uniform load.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub e: Option<u32>,
    /// MOR, UTS and UCS at the characteristic size.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub characteristic: Option<[f64; 3]>,
    /// Fb, Ft and Fc before rounding.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unrounded: Option<[f64; 3]>,
    /// E before rounding.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unrounded_e: Option<f64>,
}

/// Design values by grade. The size factors of Table 4A apply to them.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct DesignValues {
    /// Each grade that has any.
    #[serde(serialize_with = "by_grade")]
    pub grades: Vec<(Grade, GradeValues)>,
    /// Assumptions and warnings.
    #[serde(flatten)]
    pub notes: Notes,
}

impl DesignValues {
    /// Fb, Ft and Fc from the final characteristic MOR. One grade alone gives only its own.
    ///
    /// # Errors
    /// If there is no value, or one is not plausible.
    pub fn from_mor(select_structural: Option<Stress>, no_2: Option<Stress>) -> Result<Self> {
        Ok(Self::new(&anchors([select_structural, no_2], MOR_RANGE)?, &[], Loading::default()))
    }

    /// E from the mean MOE, as measured under `loading` at a span of 17 depths.
    ///
    /// # Errors
    /// If there is no value, or one is not plausible.
    pub fn from_moe(
        select_structural: Option<Stress>,
        no_2: Option<Stress>,
        loading: Loading,
    ) -> Result<Self> {
        let mut values = Self::new(&[], &anchors([select_structural, no_2], (2e5, 4e6))?, loading);
        values.notes.assume(format!("MOE was measured at a span of 17 depths, under {loading} loading."));
        Ok(values)
    }

    pub(super) fn new(mor: &[(Grade, f64)], moe: &[(Grade, f64)], loading: Loading) -> Self {
        let (bending, crushing) =
            (spread(mor, |mor| mor, bending_model), spread(mor, compression, compression_model));
        let stiffness = spread(
            moe,
            |moe| moe * loading.shear_share(17.0) / Loading::Uniform.shear_share(21.0),
            stiffness_model,
        );
        let values = |(index, (grade, width, length)): (usize, (Grade, f64, f64))| {
            let characteristic = bending[index].zip(crushing[index]).map(|(mor, ucs)| [mor, 0.45 * mor, ucs]);
            let (sized, narrowed) = (size_effect(width, length) / 2.1, (7.25 / width).powf(0.13) / 1.9);
            let unrounded = characteristic.map(|[mor, uts, ucs]| [mor * sized, uts * sized, ucs * narrowed]);
            let [fb, ft, fc] = [0, 1, 2].map(|each| unrounded.map(|values| round_stress(values[each])));
            let (unrounded_e, e) = (stiffness[index], stiffness[index].map(|e| nearest(e, 100_000)));
            fb.or(e).map(|_| (grade, GradeValues { fb, ft, fc, e, characteristic, unrounded, unrounded_e }))
        };
        let mut notes = Notes::default();
        notes.assume_if(
            !mor.is_empty(),
            "The divisors are those for softwoods. Ft and Fc are estimated from bending.",
        );
        notes.warn_if(
            [bending, stiffness].iter().any(|values| values[0].is_some() && values[0] < values[2]),
            "Select Structural is below No.2. Check the data.",
        );
        Self { grades: GRADES.into_iter().enumerate().filter_map(values).collect(), notes }
    }

    /// The values of one grade.
    pub fn get(&self, grade: &Grade) -> Option<&GradeValues> {
        self.grades.iter().find(|each| each.0 == *grade).map(|each| &each.1)
    }
}
