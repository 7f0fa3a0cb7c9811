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
const PRODUCTS = ["LVL", "Glulam", "PSL", "LSL"];
const COMMON_GRADES = ["Select Structural", "No.1 & Btr", "No.1", "No.2", "No.1/No.2", "No.3", "Stud"];
const COMMON_SIZE = /^[23468]x(4|6|8|10|12)$/;
/** The grade to fall back on, of those that a species has. */
const USUAL_GRADES = ["No.2", "No.1/No.2", "24F-V4 DF/DF", "Microllam 2.0E", "Parallam 2.0E"];

function split(all: readonly string[], isCommon: (name: string) => boolean, noun: string): Menu {
  const common = all.filter(isCommon);
  if (!common.length) return [["", all]];
  return [
    ["Common", common],
    [`Other ${noun}`, all.filter((name) => !isCommon(name))],
  ];
}

/** The last dimension of a size, as 11.875 of `1-3/4x11-7/8`. */
function depthOf(size: string): number {
  const [, whole, over = 0, under = 1] = /x\s*([\d.]+)(?:[ -](\d+)\/(\d+))?$/.exec(size) ?? [];
  return Number(whole ?? 0) + Number(over) / Number(under);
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
    return split(this.#sizesOf(inputs), (size) => COMMON_SIZE.test(size), "sizes");
  }

  /** After a pick from a menu, the grade and size to set so that the piece exists. */
  following(inputs: Inputs): Inputs {
    const grades = this.#gradesOf(inputs).map((entry) => entry.grade);
    const grade = [inputs.grade ?? "", ...USUAL_GRADES].find((name) => grades.includes(name)) ?? grades[0];
    if (!grade) return {};
    const changes: Record<string, string> = inputs.grade && inputs.grade !== grade ? { grade } : {};
    const sizes = this.#sizesOf({ ...inputs, ...changes });
    if (inputs.size && !sizes.includes(inputs.size)) {
      const distance = (size: string): number => Math.abs(depthOf(size) - depthOf(inputs.size ?? ""));
      const common = sizes.filter((size) => COMMON_SIZE.test(size));
      changes.size =
        (common.length ? common : sizes).sort((a, b) => distance(a) - distance(b))[0] ?? inputs.size;
    }
    return changes;
  }
}
