/** The inputs for one member. Generated from the library's keys by its tests. */
export interface Request {
  /** Your label for the member */
  id?: string | number | null;
  /** A species, such as SYP, DF-L or SPF + Hem-Fir; Glulam, LVL, PSL or LSL; or a whole callout, such as (2) 2x10 DF#2 */
  species?: string | null;
  /** A grade, combination or product, such as No.2, SS, 2400f-2.0E, 24F-V4 DF or Microllam 2.0E */
  grade?: string | number | null;
  /** Nominal size, thickness first: 2x10, or (3) 2x10 for three plies; actual for glulam and composite lumber: 5.125x18 */
  size?: string | null;
  /** Number of pieces side by side (default 1) */
  plies?: number | null;
  /** How the plies are joined (default nailed) */
  fastening?: string | null;
  /** The plies buckle laterally as one, in your judgment (default no, unless glued) */
  composite?: boolean | null;
  /** Edition of the tables (default 2024) */
  edition?: string | number | null;
  /** Actual breadth of one ply, for a rough-sawn piece */
  breadth?: string | 0 | null;
  breadth_ft?: number | null;
  breadth_in?: number | null;
  breadth_m?: number | null;
  breadth_mm?: number | null;
  breadth_cm?: number | null;
  /** Actual depth, for a rough-sawn piece */
  depth?: string | 0 | null;
  depth_ft?: number | null;
  depth_in?: number | null;
  depth_m?: number | null;
  depth_mm?: number | null;
  depth_cm?: number | null;
  /** Agency on the grade stamp, where rows differ by it */
  agency?: string | null;
  /** Specific gravity on the grade stamp, where rows differ by it */
  specific_gravity?: number | null;
  /** Surfacing on the grade stamp, where rows differ by it */
  surfaced?: string | null;
  /** The kind of member, which stands for its usual bracing, service and deflection limits */
  preset?: string | null;
  /** Design method (default asd) */
  method?: string | null;
  /** Duration of the shortest load, or its name: dead, live, snow, roof-live, wind (default ten-years) */
  duration?: string | null;
  /** λ for LRFD, in place of the one that the duration gives */
  time_effect?: number | null;
  /** Moisture content in service is over 19 percent, or from 16 percent for glulam */
  wet?: boolean | null;
  /** Moisture content in service, in percent */
  moisture_content?: number | null;
  /** Sustained temperature, at most 150F (default up to 100F) */
  temperature?: string | 0 | null;
  temperature_f?: number | null;
  temperature_c?: number | null;
  /** Incised to take preservative */
  incised?: boolean | null;
  /** Treated with waterborne preservative */
  treated?: boolean | null;
  /** One of three or more members that share load, at most 24 in apart */
  repetitive?: boolean | null;
  /** Distance between members, on center */
  spacing?: string | 0 | null;
  spacing_ft?: number | null;
  spacing_in?: number | null;
  spacing_m?: number | null;
  spacing_mm?: number | null;
  spacing_cm?: number | null;
  /** Loaded on the wide face */
  flat?: boolean | null;
  /** The treater's reduction: 0.85, or one for each value as Fb=0.88, Ft=0.8 and so on */
  fire_retardant?: string | number | Record<string, number> | null;
  /** Your own value for a factor, as Cr=1.25 or Fb.Ci=0.8; several are allowed */
  override?: string | readonly string[] | Record<string, number> | null;
  /** Length between braces of the compression edge; 0 or continuous if continuously braced */
  unbraced_length?: string | 0 | null;
  unbraced_length_ft?: number | null;
  unbraced_length_in?: number | null;
  unbraced_length_m?: number | null;
  unbraced_length_mm?: number | null;
  unbraced_length_cm?: number | null;
  /** Row of Table 3.3.3, which turns the unbraced length into le (default other) */
  load_case?: string | null;
  /** The beam's le, in place of the unbraced length and load case */
  effective_length?: string | 0 | null;
  effective_length_ft?: number | null;
  effective_length_in?: number | null;
  effective_length_m?: number | null;
  effective_length_mm?: number | null;
  effective_length_cm?: number | null;
  /** Bracing, for the depth-to-breadth rule; a stated length overrides it */
  bracing?: string | null;
  /** With axial compression, the unbraced edge is in tension under every combination */
  free_edge_in_tension?: boolean | null;
  /** Unbraced length as a column, about both axes; 0 or continuous if continuously braced */
  column_length?: string | 0 | null;
  column_length_ft?: number | null;
  column_length_in?: number | null;
  column_length_m?: number | null;
  column_length_mm?: number | null;
  column_length_cm?: number | null;
  /** Unbraced length for buckling about the strong axis */
  column_length_strong?: string | 0 | null;
  column_length_strong_ft?: number | null;
  column_length_strong_in?: number | null;
  column_length_strong_m?: number | null;
  column_length_strong_mm?: number | null;
  column_length_strong_cm?: number | null;
  /** Unbraced length for buckling about the weak axis */
  column_length_weak?: string | 0 | null;
  column_length_weak_ft?: number | null;
  column_length_weak_in?: number | null;
  column_length_weak_m?: number | null;
  column_length_weak_mm?: number | null;
  column_length_weak_cm?: number | null;
  /** Buckling length coefficient, or fixed-fixed, fixed-pinned, fixed-sway, fixed-free, pinned-pinned, pinned-sway */
  ke?: string | number | null;
  /** The same, about the strong axis alone */
  ke_strong?: string | number | null;
  /** The same, about the weak axis alone */
  ke_weak?: string | number | null;
  /** A state during construction, when le/d may reach 75 */
  during_construction?: boolean | null;
  /** A sheathed truss compression chord, 2x4 or smaller, and its state when sheathed */
  truss_chord?: string | null;
  /** Length of bearing, parallel to grain; or one for each support from the left, as 3in + 5.5in + 3in */
  bearing_length?: string | 0 | null;
  bearing_length_ft?: number | null;
  bearing_length_in?: number | null;
  bearing_length_m?: number | null;
  bearing_length_mm?: number | null;
  bearing_length_cm?: number | null;
  /** Distance from the end of the member to the near edge of the bearing (default 0) */
  bearing_end_distance?: string | 0 | null;
  bearing_end_distance_ft?: number | null;
  bearing_end_distance_in?: number | null;
  bearing_end_distance_m?: number | null;
  bearing_end_distance_mm?: number | null;
  bearing_end_distance_cm?: number | null;
  /** Edgewise moment, already combined */
  moment?: string | 0 | null;
  moment_lb_ft?: number | null;
  moment_lb_in?: number | null;
  moment_kip_ft?: number | null;
  moment_kip_in?: number | null;
  moment_kn_m?: number | null;
  moment_n_m?: number | null;
  moment_n_mm?: number | null;
  /** Flatwise moment */
  moment_weak?: string | 0 | null;
  moment_weak_lb_ft?: number | null;
  moment_weak_lb_in?: number | null;
  moment_weak_kip_ft?: number | null;
  moment_weak_kip_in?: number | null;
  moment_weak_kn_m?: number | null;
  moment_weak_n_m?: number | null;
  moment_weak_n_mm?: number | null;
  /** Shear */
  shear?: string | 0 | null;
  shear_lb?: number | null;
  shear_kip?: number | null;
  shear_kn?: number | null;
  shear_n?: number | null;
  /** Axial compression, not negative */
  compression?: string | 0 | null;
  compression_lb?: number | null;
  compression_kip?: number | null;
  compression_kn?: number | null;
  compression_n?: number | null;
  /** Axial tension, not negative */
  tension?: string | 0 | null;
  tension_lb?: number | null;
  tension_kip?: number | null;
  tension_kn?: number | null;
  tension_n?: number | null;
  /** Reaction that bears perpendicular to grain, not negative */
  reaction?: string | 0 | null;
  reaction_lb?: number | null;
  reaction_kip?: number | null;
  reaction_kn?: number | null;
  reaction_n?: number | null;
  /** Dead load: 10psf, 120plf, 12psf x 6ft, 80plf@2ft..6ft, 0..200plf, 2kip@4ft, 1.2kip-ft@8ft, 6800lb axial, 683plf axial or 1420lb tension; join several with + */
  dead?: string | readonly string[] | null;
  dead_psf?: number | null;
  dead_ksf?: number | null;
  dead_kpa?: number | null;
  dead_pa?: number | null;
  dead_plf?: number | null;
  dead_klf?: number | null;
  dead_pli?: number | null;
  dead_kn_m?: number | null;
  dead_n_m?: number | null;
  dead_lb?: number | null;
  dead_kip?: number | null;
  dead_kn?: number | null;
  dead_n?: number | null;
  /** Floor live load */
  live?: string | readonly string[] | null;
  live_psf?: number | null;
  live_ksf?: number | null;
  live_kpa?: number | null;
  live_pa?: number | null;
  live_plf?: number | null;
  live_klf?: number | null;
  live_pli?: number | null;
  live_kn_m?: number | null;
  live_n_m?: number | null;
  live_lb?: number | null;
  live_kip?: number | null;
  live_kn?: number | null;
  live_n?: number | null;
  /** Roof live load */
  roof_live?: string | readonly string[] | null;
  roof_live_psf?: number | null;
  roof_live_ksf?: number | null;
  roof_live_kpa?: number | null;
  roof_live_pa?: number | null;
  roof_live_plf?: number | null;
  roof_live_klf?: number | null;
  roof_live_pli?: number | null;
  roof_live_kn_m?: number | null;
  roof_live_n_m?: number | null;
  roof_live_lb?: number | null;
  roof_live_kip?: number | null;
  roof_live_kn?: number | null;
  roof_live_n?: number | null;
  /** Snow load */
  snow?: string | readonly string[] | null;
  snow_psf?: number | null;
  snow_ksf?: number | null;
  snow_kpa?: number | null;
  snow_pa?: number | null;
  snow_plf?: number | null;
  snow_klf?: number | null;
  snow_pli?: number | null;
  snow_kn_m?: number | null;
  snow_n_m?: number | null;
  snow_lb?: number | null;
  snow_kip?: number | null;
  snow_kn?: number | null;
  snow_n?: number | null;
  /** Wind load, at strength level */
  wind?: string | readonly string[] | null;
  wind_psf?: number | null;
  wind_ksf?: number | null;
  wind_kpa?: number | null;
  wind_pa?: number | null;
  wind_plf?: number | null;
  wind_klf?: number | null;
  wind_pli?: number | null;
  wind_kn_m?: number | null;
  wind_n_m?: number | null;
  wind_lb?: number | null;
  wind_kip?: number | null;
  wind_kn?: number | null;
  wind_n?: number | null;
  /** A second wind case, given as a positive amount and acting upward */
  wind_uplift?: string | readonly string[] | null;
  wind_uplift_psf?: number | null;
  wind_uplift_ksf?: number | null;
  wind_uplift_kpa?: number | null;
  wind_uplift_pa?: number | null;
  wind_uplift_plf?: number | null;
  wind_uplift_klf?: number | null;
  wind_uplift_pli?: number | null;
  wind_uplift_kn_m?: number | null;
  wind_uplift_n_m?: number | null;
  wind_uplift_lb?: number | null;
  wind_uplift_kip?: number | null;
  wind_uplift_kn?: number | null;
  wind_uplift_n?: number | null;
  /** Seismic load, at strength level; applied in both directions */
  seismic?: string | readonly string[] | null;
  seismic_psf?: number | null;
  seismic_ksf?: number | null;
  seismic_kpa?: number | null;
  seismic_pa?: number | null;
  seismic_plf?: number | null;
  seismic_klf?: number | null;
  seismic_pli?: number | null;
  seismic_kn_m?: number | null;
  seismic_n_m?: number | null;
  seismic_lb?: number | null;
  seismic_kip?: number | null;
  seismic_kn?: number | null;
  seismic_n?: number | null;
  /** Width that an area load acts on, in place of spacing */
  tributary?: string | 0 | null;
  tributary_ft?: number | null;
  tributary_in?: number | null;
  tributary_m?: number | null;
  tributary_mm?: number | null;
  tributary_cm?: number | null;
  /** What the live load comes from (default occupancy) */
  live_kind?: string | null;
  /** Edition of the load combinations (default 7-16) */
  asce7?: string | null;
  /** Add the member's self-weight to the dead load on a span (default yes, but no for span) */
  self_weight?: boolean | null;
  /** Length between the centers of the supports, or of a cantilever; 12ft + 14ft is a continuous beam; positions count from the member's left end */
  span?: string | 0 | null;
  span_ft?: number | null;
  span_in?: number | null;
  span_m?: number | null;
  span_mm?: number | null;
  span_cm?: number | null;
  /** Length past the left support */
  overhang_left?: string | 0 | null;
  overhang_left_ft?: number | null;
  overhang_left_in?: number | null;
  overhang_left_m?: number | null;
  overhang_left_mm?: number | null;
  overhang_left_cm?: number | null;
  /** Length past the right support */
  overhang_right?: string | 0 | null;
  overhang_right_ft?: number | null;
  overhang_right_in?: number | null;
  overhang_right_m?: number | null;
  overhang_right_mm?: number | null;
  overhang_right_cm?: number | null;
  /** A cantilever is fixed at the left (default simple) */
  support?: string | null;
  /** A stud or post: self-weight is axial, and transverse wind is applied in both directions */
  vertical?: boolean | null;
  /** Length between braces of the bottom edge, where that is in compression (default each span or overhang) */
  unbraced_length_bottom?: string | 0 | null;
  unbraced_length_bottom_ft?: number | null;
  unbraced_length_bottom_in?: number | null;
  unbraced_length_bottom_m?: number | null;
  unbraced_length_bottom_mm?: number | null;
  unbraced_length_bottom_cm?: number | null;
  /** Limit on deflection under transient loads: L/360, 0.25in, both, or none (default L/360) */
  deflection_live?: string | number | null;
  /** Limit on total deflection, or none (default L/240, but none for span) */
  deflection_total?: string | number | null;
  /** Multiplies the dead-load part of total deflection (default 1) */
  creep?: number | null;
  /** Neglect load within a distance d of each support, for shear */
  shear_at_d?: boolean | null;
  /** Depth of a notch at each end support, at most d/4 in sawn lumber */
  notch_depth?: string | 0 | null;
  notch_depth_ft?: number | null;
  notch_depth_in?: number | null;
  notch_depth_m?: number | null;
  notch_depth_mm?: number | null;
  notch_depth_cm?: number | null;
  /** Net area at holes, for axial force */
  net_area?: string | 0 | null;
  net_area_in2?: number | null;
  net_area_mm2?: number | null;
  net_area_cm2?: number | null;
  /** Slope of the member itself, as 6:12 or 26.6deg; spans, positions and unbraced lengths are then horizontal */
  roof_slope?: string | null;
  /** Face that the notch is cut in (default bottom) */
  notch_face?: string | null;
  /** How far the notch runs past the inner edge of the support, at most a third of the span */
  notch_length?: string | 0 | null;
  notch_length_ft?: number | null;
  notch_length_in?: number | null;
  notch_length_m?: number | null;
  notch_length_mm?: number | null;
  notch_length_cm?: number | null;
  /** Offset of the axial load along the depth, which bends the member edgewise (default 0) */
  eccentricity_strong?: string | 0 | null;
  eccentricity_strong_ft?: number | null;
  eccentricity_strong_in?: number | null;
  eccentricity_strong_m?: number | null;
  eccentricity_strong_mm?: number | null;
  eccentricity_strong_cm?: number | null;
  /** Offset of the axial load across the breadth, which bends the member flatwise (default 0) */
  eccentricity_weak?: string | 0 | null;
  eccentricity_weak_ft?: number | null;
  eccentricity_weak_in?: number | null;
  eccentricity_weak_m?: number | null;
  eccentricity_weak_mm?: number | null;
  eccentricity_weak_cm?: number | null;
  /** Species of the plate that the member bears on, to check its crushing; same is the member's own */
  plate_species?: string | null;
  /** Distance from the end of the plate to the near face of the member (default 0) */
  plate_end_distance?: string | 0 | null;
  plate_end_distance_ft?: number | null;
  plate_end_distance_in?: number | null;
  plate_end_distance_m?: number | null;
  plate_end_distance_mm?: number | null;
  plate_end_distance_cm?: number | null;
  /** A stud at most 16 in on center, sheathed for the wind factor of SDPWS 3.1.1.1 */
  sheathed_stud?: boolean | null;
  /** Factor on wind load for deflection; the IBC allows 0.42 for cladding loads (default 0.6) */
  wind_deflection?: number | null;
  /** Fire resistance required of the exposed member, as 1h or 90min, up to 2h */
  fire_rating?: string | null;
  /** Sides that the fire reaches; 3 spares the top (default 4) */
  fire_exposure?: string | number | null;
  /** Sizes or callouts, as 2x10, (2) 2x10, 6x12 DF#1, Microllam 2.0E (default the stock sizes) */
  candidates?: string | readonly string[] | null;
  /** Maximum actual depth; over 12in, deeper stock sizes are tried too */
  max_depth?: string | 0 | null;
  max_depth_ft?: number | null;
  max_depth_in?: number | null;
  max_depth_m?: number | null;
  max_depth_mm?: number | null;
  max_depth_cm?: number | null;
  /** Units of text, Markdown and HTML; JSON and CSV are always lb, in and psi (default us) */
  units?: string | null;
  /** Add each factor's section, reason and calculation */
  explain?: boolean | null;
}
