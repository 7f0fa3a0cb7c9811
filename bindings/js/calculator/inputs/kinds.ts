/** The kinds of member: the inputs that each shows, and the example that a new one starts from. */

import { FORCES, LOADS, type Inputs } from "./keys.js";
import type { ShapeName } from "./loads.js";
import { PRODUCTS } from "./lumber.js";

export interface Kind {
  /** The engine's preset, or empty. */
  preset: string;
  title: string;
  about: string;
  /** The start of a new member's mark. */
  mark: string;
  /** What `span` is called, and whether there may be several. */
  span?: "Span" | "Height";
  overhangs?: boolean;
  layout: string[];
  /** The shape of a new load. A kind with none takes forces. */
  load?: ShapeName;
  conditions: string[];
  /** Those to offer in place of its own lumber. */
  products?: Inputs[];
  example: Inputs;
  /** An SVG path in a box of 96 by 48. */
  drawing: string;
}

export const OVERHANGS = ["overhang_left", "overhang_right"];
const DEFLECTION = ["deflection_live", "deflection_total"];
const SERVICE = ["wet", "treated", "incised"];
const FOLLOWERS: Record<string, string[]> = { fire_rating: ["fire_exposure"] };
const SUPPORTS = "M14 30l-5 9h10zM82 30l-5 9h10z";

const JOIST = {
  span: "Span" as const,
  overhangs: true,
  layout: ["spacing"],
  load: "area" as const,
  conditions: [...DEFLECTION, "bearing_length", "repetitive", ...SERVICE],
};

const BEAM = {
  span: "Span" as const,
  overhangs: true,
  layout: ["tributary"],
  load: "line" as const,
  products: [
    { species: "LVL", grade: "Microllam 2.0E" },
    { species: "Glulam", grade: "24F-V4 DF/DF" },
    { species: "PSL", grade: "Parallam 2.2E" },
  ],
  conditions: ["unbraced_length", "bearing_length", ...DEFLECTION, ...SERVICE],
};

const OTHER: Kind = {
  preset: "",
  title: "Other member",
  about: "Any span and loads, with no preset",
  mark: "M",
  ...BEAM,
  layout: ["spacing", "tributary", "support"],
  conditions: ["unbraced_length", "column_length", "bearing_length", ...DEFLECTION, "repetitive", ...SERVICE],
  example: { size: "4x10", span: "4ft", support: "cantilever", dead: "60plf", live: "200lb@4ft" },
  drawing: "M14 12v30M14 24h68v6H14zM80 6v16m-3-5l3 5 3-5",
};

const FROM_FORCES: Kind = {
  preset: "",
  title: "From forces",
  about: "Moment, shear and axial force from your own analysis",
  mark: "M",
  layout: [],
  conditions: ["unbraced_length", "column_length", "bearing_length", "repetitive", ...SERVICE],
  example: {
    size: "4x10",
    moment: "3000lb-ft",
    shear: "1500lb",
    duration: "ten-years",
    unbraced_length: "8ft",
  },
  drawing: "M28 19h40v10H28zM4 24h18m-5-3l5 3-5 3M74 12a15 15 0 0 1 0 24m6 0h-6l2-6",
};

export const KINDS: readonly Kind[] = [
  {
    preset: "floor-joist",
    title: "Floor joist",
    about: "Sheathed on top",
    mark: "J",
    ...JOIST,
    example: { size: "2x10", span: "14ft", spacing: "16in", dead: "10psf", live: "40psf" },
    drawing: `M8 24h80v6H8zM4 20h88${SUPPORTS}`,
  },
  {
    preset: "deck-joist",
    title: "Deck joist",
    about: "Treated, in wet service",
    mark: "DJ",
    ...JOIST,
    example: { size: "2x10", span: "11ft", spacing: "16in", dead: "10psf", live: "40psf" },
    drawing: "M8 24h80v6H8zM8 20h12m5 0h12m5 0h12m5 0h12m5 0h12M14 30l-5 9h10zM68 30l-5 9h10z",
  },
  {
    preset: "rafter",
    title: "Rafter",
    about: "Sloped, on a ridge beam or wall",
    mark: "R",
    ...JOIST,
    layout: ["spacing", "roof_slope"],
    conditions: ["bearing_length", "notch_depth", ...DEFLECTION, "repetitive"],
    example: {
      size: "2x10",
      span: "12ft",
      spacing: "24in",
      roof_slope: "6:12",
      dead: "15psf",
      snow: "25psf",
    },
    drawing: "M6 34L86 4v6L6 40zM20 35l-5 9h10zM80 12l-5 9h10z",
  },
  {
    preset: "beam",
    title: "Beam",
    about: "One span or continuous",
    mark: "B",
    ...BEAM,
    conditions: [...BEAM.conditions, "fire_rating"],
    example: { size: "6x12", grade: "No.1", span: "11ft", dead: "140plf", live: "500plf" },
    drawing: `M8 19h80v11H8z${SUPPORTS}M48 30l-5 9h10z`,
  },
  {
    preset: "header",
    title: "Header",
    about: "Over a door or window",
    mark: "H",
    ...BEAM,
    overhangs: false,
    example: { size: "2x10", plies: "2", span: "6ft", dead: "150plf", snow: "300plf", bearing_length: "3in" },
    drawing: "M22 8h52v11H22zM22 19h5v26h-5zM69 19h5v26h-5zM17 3h5v42h-5zM74 3h5v42h-5z",
  },
  {
    preset: "stud",
    title: "Stud",
    about: "Sheathed wall, with wind",
    mark: "S",
    span: "Height",
    layout: ["spacing"],
    load: "wall",
    conditions: [
      "deflection_live",
      "wind_deflection",
      "eccentricity_strong",
      "plate_species",
      "sheathed_stud",
      "repetitive",
    ],
    example: {
      size: "2x6",
      span: "9ft",
      spacing: "16in",
      dead: "450plf axial",
      snow: "400plf axial",
      wind: "22psf",
    },
    drawing: "M20 3h56v4H20zM20 41h56v4H20zM26 7h4v34h-4zM46 7h4v34h-4zM66 7h4v34h-4z",
  },
  {
    preset: "post",
    title: "Post",
    about: "Unbraced over its height",
    mark: "P",
    span: "Height",
    layout: [],
    load: "axial",
    conditions: ["eccentricity_strong", "eccentricity_weak", "plate_species", "fire_rating", ...SERVICE],
    products: [
      { species: "Glulam", grade: "Combination 2" },
      { species: "PSL", grade: "Parallam 1.8E" },
    ],
    example: { size: "6x6", grade: "No.1", span: "9ft", dead: "1800lb axial", live: "5500lb axial" },
    drawing: "M43 15h10v30H43zM32 45h32M48 1v11m-3-5l3 5 3-5",
  },
  OTHER,
  FROM_FORCES,
];

export function kindOf(inputs: Inputs, defaults: Inputs): Kind {
  const hasAny = (given: Inputs, names: string[]): boolean => names.some((name) => name in given);
  const preset = (inputs.preset ?? defaults.preset)?.toLowerCase().replace(/[ _]/g, "-");
  if (!hasAny(inputs, LOADS) && hasAny({ ...defaults, ...inputs }, FORCES)) return FROM_FORCES;
  return KINDS.find((kind) => kind.preset === preset) ?? OTHER;
}

/** A kind's conditions, without those that its lumber cannot have, and with those that another calls for. */
export function conditionsOf(kind: Kind, inputs: Inputs): string[] {
  const unsuited = PRODUCTS.includes(inputs.species ?? "") ? ["incised", "sheathed_stud"] : [];
  return kind.conditions
    .filter((name) => name in inputs || !unsuited.includes(name))
    .flatMap((name) => (name in inputs ? [name, ...(FOLLOWERS[name] ?? [])] : name));
}
