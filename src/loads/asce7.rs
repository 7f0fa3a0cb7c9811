//! The load combinations of ASCE 7, sections 2.3 and 2.4, for the loads that are covered.

use super::inputs::Asce7;
use super::load::LoadType::{
    self, Dead as D, Live as L, RoofLive as Lr, Seismic as E, Snow as S, Wind, WindUplift,
};
use crate::conditions::service::Method;

/// A load with its factor, or several that are each taken in turn.
pub(super) type Choice = &'static [(f64, LoadType)];

pub(super) struct Rule {
    /// Its number in the standard.
    pub number: &'static str,
    /// λ, by NDS Table N3.
    pub time_effect: Option<f64>,
    pub terms: &'static [Choice],
}

const fn asd(number: &'static str, terms: &'static [Choice]) -> Rule {
    Rule { number, time_effect: None, terms }
}

const fn lrfd(number: &'static str, time_effect: f64, terms: &'static [Choice]) -> Rule {
    Rule { number, time_effect: Some(time_effect), terms }
}

/// Wind is either of two cases.
const fn w(factor: f64) -> [(f64, LoadType); 2] {
    [(factor, Wind), (factor, WindUplift)]
}

#[rustfmt::skip]
const ASD_2016: &[Rule] = &[
    asd("1",  &[&[(1.0, D)]]),
    asd("2",  &[&[(1.0, D)], &[(1.0, L)]]),
    asd("3",  &[&[(1.0, D)], &[(1.0, Lr), (1.0, S)]]),
    asd("4",  &[&[(1.0, D)], &[(0.75, L)], &[(0.75, Lr), (0.75, S)]]),
    asd("5",  &[&[(1.0, D)], &w(0.6)]),
    asd("7",  &[&[(0.6, D)], &w(0.6)]),
    asd("6",  &[&[(1.0, D)], &[(0.75, L)], &w(0.45), &[(0.75, Lr), (0.75, S)]]),
    asd("8",  &[&[(1.0, D)], &[(0.7, E)]]),
    asd("10", &[&[(0.6, D)], &[(0.7, E)]]),
    asd("9",  &[&[(1.0, D)], &[(0.525, E)], &[(0.75, L)], &[(0.75, S)]]),
];

/// Snow is at strength level.
#[rustfmt::skip]
const ASD_2022: &[Rule] = &[
    asd("1a", &[&[(1.0, D)]]),
    asd("2a", &[&[(1.0, D)], &[(1.0, L)]]),
    asd("3a", &[&[(1.0, D)], &[(1.0, Lr), (0.7, S)]]),
    asd("4a", &[&[(1.0, D)], &[(0.75, L)], &[(0.75, Lr), (0.525, S)]]),
    asd("5a", &[&[(1.0, D)], &w(0.6)]),
    asd("7a", &[&[(0.6, D)], &w(0.6)]),
    asd("6a", &[&[(1.0, D)], &[(0.75, L)], &w(0.45), &[(0.75, Lr), (0.525, S)]]),
    asd("8",  &[&[(1.0, D)], &[(0.7, E)]]),
    asd("10", &[&[(0.6, D)], &[(0.7, E)]]),
    asd("9",  &[&[(1.0, D)], &[(0.525, E)], &[(0.75, L)], &[(0.1, S)]]),
];

#[rustfmt::skip]
const LRFD_2016: &[Rule] = &[
    lrfd("1", 0.6, &[&[(1.4, D)]]),
    lrfd("2", 0.8, &[&[(1.2, D)], &[(1.6, L)], &[(0.5, Lr), (0.5, S)]]),
    lrfd("3", 0.8, &[&[(1.2, D)], &[(1.6, Lr), (1.6, S)], &[(1.0, L)]]),
    lrfd("3", 0.8, &[&[(1.2, D)], &[(1.6, Lr), (1.6, S)], &w(0.5)]),
    lrfd("4", 1.0, &[&[(1.2, D)], &w(1.0), &[(1.0, L)], &[(0.5, Lr), (0.5, S)]]),
    lrfd("5", 1.0, &[&[(0.9, D)], &w(1.0)]),
    lrfd("6", 1.0, &[&[(1.2, D)], &[(1.0, E)], &[(1.0, L)], &[(0.2, S)]]),
    lrfd("7", 1.0, &[&[(0.9, D)], &[(1.0, E)]]),
];

#[rustfmt::skip]
const LRFD_2022: &[Rule] = &[
    lrfd("1a", 0.6, &[&[(1.4, D)]]),
    lrfd("2a", 0.8, &[&[(1.2, D)], &[(1.6, L)], &[(0.5, Lr), (0.3, S)]]),
    lrfd("3a", 0.8, &[&[(1.2, D)], &[(1.6, Lr), (1.0, S)], &[(1.0, L)]]),
    lrfd("3a", 0.8, &[&[(1.2, D)], &[(1.6, Lr), (1.0, S)], &w(0.5)]),
    lrfd("4a", 1.0, &[&[(1.2, D)], &w(1.0), &[(1.0, L)], &[(0.5, Lr), (0.3, S)]]),
    lrfd("5a", 1.0, &[&[(0.9, D)], &w(1.0)]),
    lrfd("6",  1.0, &[&[(1.2, D)], &[(1.0, E)], &[(1.0, L)], &[(0.15, S)]]),
    lrfd("7",  1.0, &[&[(0.9, D)], &[(1.0, E)]]),
];

/// The transient service loads for deflection, which ASCE 7 does not number.
#[rustfmt::skip]
const SERVICE_2016: &[Rule] = &[
    asd("", &[&[(1.0, L)]]),
    asd("", &[&[(1.0, Lr), (1.0, S)]]),
    asd("", &[&[(0.75, L)], &[(0.75, Lr), (0.75, S)]]),
    asd("", &[&w(0.6)]),
];

#[rustfmt::skip]
const SERVICE_2022: &[Rule] = &[
    asd("", &[&[(1.0, L)]]),
    asd("", &[&[(1.0, Lr), (0.7, S)]]),
    asd("", &[&[(0.75, L)], &[(0.75, Lr), (0.525, S)]]),
    asd("", &[&w(0.6)]),
];

pub(super) fn strength(edition: Asce7, method: Method) -> &'static [Rule] {
    match (edition, method) {
        (Asce7::Edition2016, Method::Asd) => ASD_2016,
        (Asce7::Edition2016, Method::Lrfd) => LRFD_2016,
        (Asce7::Edition2022, Method::Asd) => ASD_2022,
        (Asce7::Edition2022, Method::Lrfd) => LRFD_2022,
    }
}

pub(super) fn service(edition: Asce7) -> &'static [Rule] {
    match edition {
        Asce7::Edition2016 => SERVICE_2016,
        Asce7::Edition2022 => SERVICE_2022,
    }
}
