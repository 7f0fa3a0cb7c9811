"""The inputs for one member. Generated from the library's keys by its tests."""

from collections.abc import Mapping, Sequence
from typing import Literal, TypedDict


class Keywords(TypedDict, total=False):
    id: str | float | None
    plies: float | None
    fastening: str | None
    composite: bool | None
    edition: str | float | None
    breadth: str | Literal[0] | None
    breadth_ft: float | None
    breadth_in: float | None
    breadth_m: float | None
    breadth_mm: float | None
    breadth_cm: float | None
    depth: str | Literal[0] | None
    depth_ft: float | None
    depth_in: float | None
    depth_m: float | None
    depth_mm: float | None
    depth_cm: float | None
    agency: str | None
    specific_gravity: float | None
    surfaced: str | None
    preset: str | None
    method: str | None
    duration: str | None
    time_effect: float | None
    wet: bool | None
    moisture_content: float | None
    temperature: str | Literal[0] | None
    temperature_f: float | None
    temperature_c: float | None
    incised: bool | None
    treated: bool | None
    repetitive: bool | None
    spacing: str | Literal[0] | None
    spacing_ft: float | None
    spacing_in: float | None
    spacing_m: float | None
    spacing_mm: float | None
    spacing_cm: float | None
    flat: bool | None
    fire_retardant: str | float | Mapping[str, float] | None
    override: str | Sequence[str] | Mapping[str, float] | None
    unbraced_length: str | Literal[0] | None
    unbraced_length_ft: float | None
    unbraced_length_in: float | None
    unbraced_length_m: float | None
    unbraced_length_mm: float | None
    unbraced_length_cm: float | None
    load_case: str | None
    effective_length: str | Literal[0] | None
    effective_length_ft: float | None
    effective_length_in: float | None
    effective_length_m: float | None
    effective_length_mm: float | None
    effective_length_cm: float | None
    bracing: str | None
    free_edge_in_tension: bool | None
    column_length: str | Literal[0] | None
    column_length_ft: float | None
    column_length_in: float | None
    column_length_m: float | None
    column_length_mm: float | None
    column_length_cm: float | None
    column_length_strong: str | Literal[0] | None
    column_length_strong_ft: float | None
    column_length_strong_in: float | None
    column_length_strong_m: float | None
    column_length_strong_mm: float | None
    column_length_strong_cm: float | None
    column_length_weak: str | Literal[0] | None
    column_length_weak_ft: float | None
    column_length_weak_in: float | None
    column_length_weak_m: float | None
    column_length_weak_mm: float | None
    column_length_weak_cm: float | None
    ke: str | float | None
    ke_strong: str | float | None
    ke_weak: str | float | None
    during_construction: bool | None
    truss_chord: str | None
    bearing_length: str | Literal[0] | None
    bearing_length_ft: float | None
    bearing_length_in: float | None
    bearing_length_m: float | None
    bearing_length_mm: float | None
    bearing_length_cm: float | None
    bearing_end_distance: str | Literal[0] | None
    bearing_end_distance_ft: float | None
    bearing_end_distance_in: float | None
    bearing_end_distance_m: float | None
    bearing_end_distance_mm: float | None
    bearing_end_distance_cm: float | None
    moment: str | Literal[0] | None
    moment_lb_ft: float | None
    moment_lb_in: float | None
    moment_kip_ft: float | None
    moment_kip_in: float | None
    moment_kn_m: float | None
    moment_n_m: float | None
    moment_n_mm: float | None
    moment_weak: str | Literal[0] | None
    moment_weak_lb_ft: float | None
    moment_weak_lb_in: float | None
    moment_weak_kip_ft: float | None
    moment_weak_kip_in: float | None
    moment_weak_kn_m: float | None
    moment_weak_n_m: float | None
    moment_weak_n_mm: float | None
    shear: str | Literal[0] | None
    shear_lb: float | None
    shear_kip: float | None
    shear_kn: float | None
    shear_n: float | None
    compression: str | Literal[0] | None
    compression_lb: float | None
    compression_kip: float | None
    compression_kn: float | None
    compression_n: float | None
    tension: str | Literal[0] | None
    tension_lb: float | None
    tension_kip: float | None
    tension_kn: float | None
    tension_n: float | None
    reaction: str | Literal[0] | None
    reaction_lb: float | None
    reaction_kip: float | None
    reaction_kn: float | None
    reaction_n: float | None
    dead: str | Sequence[str] | None
    dead_psf: float | None
    dead_ksf: float | None
    dead_kpa: float | None
    dead_pa: float | None
    dead_plf: float | None
    dead_klf: float | None
    dead_pli: float | None
    dead_kn_m: float | None
    dead_n_m: float | None
    dead_lb: float | None
    dead_kip: float | None
    dead_kn: float | None
    dead_n: float | None
    live: str | Sequence[str] | None
    live_psf: float | None
    live_ksf: float | None
    live_kpa: float | None
    live_pa: float | None
    live_plf: float | None
    live_klf: float | None
    live_pli: float | None
    live_kn_m: float | None
    live_n_m: float | None
    live_lb: float | None
    live_kip: float | None
    live_kn: float | None
    live_n: float | None
    roof_live: str | Sequence[str] | None
    roof_live_psf: float | None
    roof_live_ksf: float | None
    roof_live_kpa: float | None
    roof_live_pa: float | None
    roof_live_plf: float | None
    roof_live_klf: float | None
    roof_live_pli: float | None
    roof_live_kn_m: float | None
    roof_live_n_m: float | None
    roof_live_lb: float | None
    roof_live_kip: float | None
    roof_live_kn: float | None
    roof_live_n: float | None
    snow: str | Sequence[str] | None
    snow_psf: float | None
    snow_ksf: float | None
    snow_kpa: float | None
    snow_pa: float | None
    snow_plf: float | None
    snow_klf: float | None
    snow_pli: float | None
    snow_kn_m: float | None
    snow_n_m: float | None
    snow_lb: float | None
    snow_kip: float | None
    snow_kn: float | None
    snow_n: float | None
    wind: str | Sequence[str] | None
    wind_psf: float | None
    wind_ksf: float | None
    wind_kpa: float | None
    wind_pa: float | None
    wind_plf: float | None
    wind_klf: float | None
    wind_pli: float | None
    wind_kn_m: float | None
    wind_n_m: float | None
    wind_lb: float | None
    wind_kip: float | None
    wind_kn: float | None
    wind_n: float | None
    wind_uplift: str | Sequence[str] | None
    wind_uplift_psf: float | None
    wind_uplift_ksf: float | None
    wind_uplift_kpa: float | None
    wind_uplift_pa: float | None
    wind_uplift_plf: float | None
    wind_uplift_klf: float | None
    wind_uplift_pli: float | None
    wind_uplift_kn_m: float | None
    wind_uplift_n_m: float | None
    wind_uplift_lb: float | None
    wind_uplift_kip: float | None
    wind_uplift_kn: float | None
    wind_uplift_n: float | None
    seismic: str | Sequence[str] | None
    seismic_psf: float | None
    seismic_ksf: float | None
    seismic_kpa: float | None
    seismic_pa: float | None
    seismic_plf: float | None
    seismic_klf: float | None
    seismic_pli: float | None
    seismic_kn_m: float | None
    seismic_n_m: float | None
    seismic_lb: float | None
    seismic_kip: float | None
    seismic_kn: float | None
    seismic_n: float | None
    tributary: str | Literal[0] | None
    tributary_ft: float | None
    tributary_in: float | None
    tributary_m: float | None
    tributary_mm: float | None
    tributary_cm: float | None
    live_kind: str | None
    asce7: str | None
    self_weight: bool | None
    span: str | Literal[0] | None
    span_ft: float | None
    span_in: float | None
    span_m: float | None
    span_mm: float | None
    span_cm: float | None
    overhang_left: str | Literal[0] | None
    overhang_left_ft: float | None
    overhang_left_in: float | None
    overhang_left_m: float | None
    overhang_left_mm: float | None
    overhang_left_cm: float | None
    overhang_right: str | Literal[0] | None
    overhang_right_ft: float | None
    overhang_right_in: float | None
    overhang_right_m: float | None
    overhang_right_mm: float | None
    overhang_right_cm: float | None
    support: str | None
    vertical: bool | None
    unbraced_length_bottom: str | Literal[0] | None
    unbraced_length_bottom_ft: float | None
    unbraced_length_bottom_in: float | None
    unbraced_length_bottom_m: float | None
    unbraced_length_bottom_mm: float | None
    unbraced_length_bottom_cm: float | None
    deflection_live: str | float | None
    deflection_total: str | float | None
    creep: float | None
    shear_at_d: bool | None
    notch_depth: str | Literal[0] | None
    notch_depth_ft: float | None
    notch_depth_in: float | None
    notch_depth_m: float | None
    notch_depth_mm: float | None
    notch_depth_cm: float | None
    net_area: str | Literal[0] | None
    net_area_in2: float | None
    net_area_mm2: float | None
    net_area_cm2: float | None
    roof_slope: str | None
    notch_face: str | None
    notch_length: str | Literal[0] | None
    notch_length_ft: float | None
    notch_length_in: float | None
    notch_length_m: float | None
    notch_length_mm: float | None
    notch_length_cm: float | None
    eccentricity_strong: str | Literal[0] | None
    eccentricity_strong_ft: float | None
    eccentricity_strong_in: float | None
    eccentricity_strong_m: float | None
    eccentricity_strong_mm: float | None
    eccentricity_strong_cm: float | None
    eccentricity_weak: str | Literal[0] | None
    eccentricity_weak_ft: float | None
    eccentricity_weak_in: float | None
    eccentricity_weak_m: float | None
    eccentricity_weak_mm: float | None
    eccentricity_weak_cm: float | None
    plate_species: str | None
    plate_end_distance: str | Literal[0] | None
    plate_end_distance_ft: float | None
    plate_end_distance_in: float | None
    plate_end_distance_m: float | None
    plate_end_distance_mm: float | None
    plate_end_distance_cm: float | None
    sheathed_stud: bool | None
    wind_deflection: float | None
    fire_rating: str | None
    fire_exposure: str | float | None
    candidates: str | Sequence[str] | None
    max_depth: str | Literal[0] | None
    max_depth_ft: float | None
    max_depth_in: float | None
    max_depth_m: float | None
    max_depth_mm: float | None
    max_depth_cm: float | None
    units: str | None
    explain: bool | None


class Request(Keywords, total=False):
    species: str | None
    grade: str | float | None
    size: str | None
