/** The command line's JSON. Quantities are lb, in and psi. */

export interface Fault {
  code: string;
  message: string;
  /** The input at fault. */
  key?: string;
  /** The clause of the NDS whose limit was passed. */
  clause?: string;
}

interface Origin {
  id?: string;
  row?: number;
  /** The heading of the cell at fault. */
  column?: string;
  columns?: Record<string, string>;
}

/** A bad row of a schedule. */
export interface Refused extends Origin {
  error: Fault;
}

interface Outcome extends Origin {
  error?: undefined;
  /** The preset, and the inputs that it supplied. */
  preset?: { name: string; inputs: Record<string, string> };
  assumptions: string[];
  warnings: string[];
}

export interface Member {
  species: string;
  grade: string;
  size: string;
  plies: number;
  fastening?: string;
  breadth_in: number;
  depth_in: number;
  /** Of the Supplement's tables. */
  edition: string;
  /** Of the NDS, whose rules are applied. */
  rules_edition: string;
  table: string;
  source: string;
  status: string;
  specific_gravity: number | null;
  /** Of composite lumber, with its evaluation report. */
  maker?: string;
  report?: string;
}

export interface Section {
  area_in2: number;
  section_modulus_in3: number;
  moment_of_inertia_in4: number;
  section_modulus_weak_in3: number;
  moment_of_inertia_weak_in4: number;
}

export type DesignValue = "fb" | "ft" | "fv" | "fc_perp" | "fc" | "e" | "emin";
/** Glulam has all four of the others, and composite lumber has `fb_weak`. */
export type Values<T> = Record<DesignValue, T> &
  Partial<Record<"fb_negative" | "fb_weak" | "fc_perp_top" | "emin_strong", T>>;
export type Factor =
  | "CD"
  | "CM"
  | "Ct"
  | "CL"
  | "CV"
  | "Cvr"
  | "CF"
  | "Cfu"
  | "Ci"
  | "Cr"
  | "CP"
  | "CT"
  | "Cb"
  | "Cfrt"
  | "KF"
  | "phi"
  | "lambda";

export interface Step {
  symbol: string;
  formula: string;
  terms: Record<string, number | null>;
  value: number | null;
  unit: string;
}

export interface Explained {
  symbol: Factor;
  value: number;
  clause: string;
  reason: string;
  overridden: boolean;
  working: Step[];
}

/** `reference` and `adjusted` are null only where a product of your own leaves the figure out. */
export interface Value {
  reference: number;
  adjusted: number;
  /** Exactly those that apply. Their product times `reference` is `adjusted`. */
  factors: Partial<Record<Factor, number>>;
  overridden?: Factor[];
  explain?: Partial<Record<Factor, Explained>>;
}

export interface Reference extends Outcome {
  member: Member;
  section: Section;
  values: Values<{ reference: number }>;
}

export interface Adjusted extends Reference {
  method: string;
  values: Values<Value>;
}

interface Verdict {
  pass: boolean;
  /** Null where the member has buckled or is too slender, as `reason` then says. */
  ratio: number | null;
  reason?: string;
  combination: string | null;
  pattern?: string;
}

export interface Check extends Verdict {
  name: string;
  clause: string;
  demand: number | null;
  capacity: number;
  unit: string;
  position_in?: number;
  compression_edge?: "top" | "bottom";
  working?: Step[];
}

export interface Reaction {
  support: string;
  /** From the member's left end; null for the axial reaction. */
  position_in: number | null;
  by_load_lb: Record<string, number>;
  by_load_least_lb: Record<string, number>;
  by_load_greatest_lb: Record<string, number>;
  /** Of wind on a sloped member. */
  by_load_horizontal_lb?: Record<string, number>;
  by_load_moment_lb_in?: Record<string, number>;
  greatest_lb: number;
  greatest_combination: string;
  least_lb: number;
  least_combination: string;
  uplift: boolean;
  bearing_length_needed_in?: number;
}

/** One change that was run, and passes. */
export interface Fix {
  /** Inputs that replace the member's own. */
  change: Record<string, string>;
  ratio: number;
  description: string;
}

/** The section that is left after a fire. */
export interface Fire {
  rating_h: number;
  exposed_sides: number;
  char_depth_in: number;
  effective_char_depth_in: number;
  breadth_in: number;
  depth_in: number;
}

export interface Checked extends Adjusted, Verdict {
  governs: string;
  checks: Check[];
  bearing_length_needed_in?: number;
  combinations?: { combination: string; pattern?: string; governs: string; ratio: number | null }[];
  reactions?: Reaction[];
  self_weight_lb_per_in?: number;
  values_combination?: string | null;
  fire?: Fire;
  /** For a failure: of one member, or of any with `explain`. The least drastic is first. */
  fixes?: Fix[];
  /** The assumed default that decides a failure. */
  hint?: string;
  not_checked: string[];
}

export interface Option extends Verdict {
  member: Member;
  governs: string;
  self_weight_lb_per_in: number;
  checks?: Check[];
  fire?: Fire;
  bearing_length_needed_in?: number;
}

export interface Sizing extends Outcome {
  pass: boolean;
  /** Lightest first. */
  options: Option[];
  closest?: Option;
  not_checked: string[];
}

export interface Span extends Outcome {
  member: Member;
  spacing_in: number | null;
  span_in: number;
  pass: boolean;
  governs: string;
  combination: string | null;
  checks: Check[];
  fire?: Fire;
  bearing_length_needed_in?: number;
  not_checked: string[];
}

/** What each command gives. A span is a table where the grade, size or spacing is left out. */
export interface Results {
  lookup: Reference;
  adjust: Adjusted;
  check: Checked;
  size: Sizing;
  span: Span | Span[];
}

export interface Listings {
  species: {
    species: string;
    family: "sawn" | "glulam" | "composite";
    aliases: string[];
    tables: string[];
    editions: string[];
  };
  grades: {
    grade: string;
    sizes: string[];
    table: string;
    editions: string[];
    status: string;
    maker?: string;
    report?: string;
  };
  sizes: Section & { size: string; class: string; breadth_in: number; depth_in: number };
  tables: { table: string; title: string; source: string; editions: string[] };
}

export interface Key {
  name: string;
  help: string;
  group: string;
  kind: string;
  choices: string[];
  names_with_units: string[];
  commands: (keyof Results)[];
}
