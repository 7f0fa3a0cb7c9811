/** The menus of species, grades and sizes: only what is tabulated, with the common choices first. */

import { InputError, listing, type Listings, type Materials } from "latewood";
import type { Inputs } from "./keys.js";

/** Choices under a heading. */
export type Menu = readonly (readonly [heading: string, choices: readonly string[]])[];

export const COMMON_SPECIES = [
  "Douglas Fir-Larch",
  "Southern Pine",
  "Spruce-Pine-Fir",
  "Hem-Fir",
  "Spruce-Pine-Fir (South)",
];
export const PRODUCTS = ["LVL", "Glulam", "PSL", "LSL"];
const COMMON_GRADES = [
  "Select Structural",
  "No.1 & Btr",
  "No.1",
  "No.2",
  "No.1/No.2",
  "No.3",
  "Stud",
  "24F-V4 DF/DF",
  "24F-V8 DF/DF",
  "24F-V3 SP/SP",
  "24F-1.8E",
  "Combination 2",
];
const COMMON_SIZE = /^[23468]x(4|6|8|10|12)$/;
/** The grade to fall back on, of those that a species has. */
const USUAL_GRADES = ["No.2", "No.1/No.2", "24F-V4 DF/DF", "Microllam 2.0E", "Parallam 2.0E"];

const DRESSED = new Map(listing("sizes").map((entry) => [entry.size, [entry.breadth_in, entry.depth_in]]));

function split(all: readonly string[], isCommon: (name: string) => boolean, noun: string): Menu {
  const common = all.filter(isCommon);
  if (!common.length) return [["", all]];
  return [
    ["Common", common],
    [`Other ${noun}`, all.filter((name) => !isCommon(name))],
  ];
}

/** The actual breadth and depth of a size on a menu. Only for finding a size near another. */
function sidesOf(size: string, species = ""): number[] {
  const dressed = PRODUCTS.includes(species) ? undefined : DRESSED.get(size);
  return dressed ?? size.split("x").map(parseFloat);
}

/** `1.75x11.875` as a lumberyard has it: `1-3/4x11-7/8`. */
export function inFractions(size: string): string {
  return size.replace(/\.\d+/g, (decimal) => {
    const under = [2, 4, 8, 16].find((parts) => Number.isInteger(Number(decimal) * parts));
    return under ? `-${Number(decimal) * under}/${under}` : decimal;
  });
}

export class Catalog {
  readonly #materials?: Materials;
  readonly #species: Listings["species"][];
  readonly #grades = new Map<string, Listings["grades"][]>();
  readonly #newest: string;

  constructor(materials?: Materials) {
    this.#materials = materials;
    this.#species = listing("species", "", { materials });
    this.#newest = listing("tables")[0]?.editions[0] ?? "";
  }

  #gradesOf({ species = "", edition = this.#newest }: Inputs): Listings["grades"][] {
    if (!this.#grades.has(species)) {
      try {
        this.#grades.set(species, listing("grades", species, { materials: this.#materials }));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
    return this.#grades.get(species)?.filter((entry) => entry.editions.includes(edition)) ?? [];
  }

  #sizesOf(inputs: Inputs): string[] {
    const entries = this.#gradesOf(inputs).filter(({ grade }) => !inputs.grade || grade === inputs.grade);
    const sizes = [...new Set(entries.flatMap((entry) => entry.sizes))];
    return sizes.sort((a, b) => parseFloat(a) - parseFloat(b) || 0);
  }

  species({ edition = this.#newest }: Inputs): Menu {
    const all = this.#species
      .filter((entry) => entry.editions.includes(edition))
      .map((entry) => entry.species);
    return [
      ["Common", COMMON_SPECIES.filter((name) => all.includes(name))],
      ["Engineered", PRODUCTS.filter((name) => all.includes(name))],
      ["Other species", all.filter((name) => ![...COMMON_SPECIES, ...PRODUCTS].includes(name))],
    ];
  }

  sawn(inputs: Inputs): Menu {
    return this.species(inputs).filter(([heading]) => heading !== "Engineered");
  }

  grades(inputs: Inputs): Menu {
    const all = [...new Set(this.#gradesOf(inputs).map((entry) => entry.grade))];
    return split(all, (grade) => COMMON_GRADES.includes(grade), "grades");
  }

  sizes(inputs: Inputs): Menu {
    const all = this.#sizesOf(inputs);
    return split(all, (size) => !PRODUCTS.includes(inputs.species ?? "") && COMMON_SIZE.test(size), "sizes");
  }

  /** After a pick from a menu, what else to set so that the piece exists, and is near the size that it was. */
  following(inputs: Inputs, before = inputs): Inputs {
    const grades = this.#gradesOf(inputs).map((entry) => entry.grade);
    const grade = [inputs.grade ?? "", ...USUAL_GRADES].find((name) => grades.includes(name)) ?? grades[0];
    if (!grade) return {};
    const isProduct = PRODUCTS.includes(inputs.species ?? "");
    const changes: Record<string, string> =
      (inputs.grade || isProduct) && inputs.grade !== grade ? { grade } : {};
    const sizes = this.sizes({ ...inputs, ...changes }).map(([, choices]) => choices);
    const wasProduct = PRODUCTS.includes(before.species ?? "");
    if (!inputs.size || (isProduct === wasProduct && sizes.flat().includes(inputs.size))) return changes;
    // A glulam is one piece, as wide as all of the plies.
    const joined = inputs.species === "Glulam" && inputs.plies ? Number(inputs.plies) : 0;
    const [breadth = NaN, depth = NaN] = sidesOf(inputs.size, before.species);
    const distance = (size: string): number => {
      const [b = 0, d = 0] = sidesOf(size, inputs.species);
      return Math.abs(b - breadth * (joined || 1)) + 2 * Math.abs(d - depth);
    };
    const size = sizes[0]?.toSorted((a, b) => distance(a) - distance(b))[0] ?? inputs.size;
    return { ...changes, size, ...(joined && { plies: "" }) };
  }
}
