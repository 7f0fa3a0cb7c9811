/** Loads as rows of a form, to and from the notation of a schedule. */

import { LOADS, type Inputs } from "./keys.js";
import type { Measure } from "./units.js";

export interface Shape {
  label: string;
  /** The notation, with each part in braces. */
  notation: string;
  /** The measure of `amount` and `end`. Every other part is a length. */
  measure?: Measure;
}

export const SHAPES = {
  area: { label: "Area", notation: "{amount}", measure: "areaLoad" },
  strip: { label: "Area × width", notation: "{amount} x {width}", measure: "areaLoad" },
  line: { label: "Line", notation: "{amount}", measure: "lineLoad" },
  partial: { label: "Partial line", notation: "{amount}@{from}..{to}", measure: "lineLoad" },
  varying: { label: "Varying line", notation: "{amount}..{end}@{from}..{to}", measure: "lineLoad" },
  point: { label: "Point", notation: "{amount}@{at}", measure: "force" },
  moment: { label: "Moment, clockwise", notation: "{amount}@{at}", measure: "moment" },
  axial: { label: "Axial", notation: "{amount} axial", measure: "force" },
  wall: { label: "Axial, along wall", notation: "{amount} axial", measure: "lineLoad" },
  floor: { label: "Axial, area × width", notation: "{amount} x {width} axial", measure: "areaLoad" },
  tension: { label: "Tension", notation: "{amount} tension", measure: "force" },
  text: { label: "As written", notation: "{amount}" },
} satisfies Record<string, Shape>;

export type ShapeName = keyof typeof SHAPES;

export interface LoadRow {
  /** The key, such as `dead`. */
  type: string;
  shape: ShapeName;
  parts: Inputs;
}

const PART = /\{(\w+)\}/g;
const PLUS = /(?<=\S\s*)(?<!\de)\+(?=\s*\S)/i;
const NUMBER = String.raw`-?\d[\d,]*(?:\.\d+)?\s*`;
const LENGTH = String.raw`\d(?:[\d\s'"/-]|\.\d)*(?:ft|in|mm|cm|m)?`;
const SYMBOLS: Partial<Record<Measure, string>> = {
  areaLoad: "psf|ksf|kPa|Pa",
  lineLoad: "plf|klf|kN/m",
  force: "lbs?|kips?|k|kN",
  moment: "lb-ft|lb-in|kip-ft|kip-in|kN-m",
};

export function partsOf(shape: ShapeName): string[] {
  return Array.from(SHAPES[shape].notation.matchAll(PART), ([, name]) => name as string);
}

export function measureOf(name: ShapeName, part: string): Measure | undefined {
  const shape: Shape = SHAPES[name];
  return part === "amount" || part === "end" ? shape.measure : "long";
}

function pattern(shape: ShapeName): RegExp {
  const notation = SHAPES[shape].notation.replace(/\.\.|@/g, String.raw`\s*$&\s*`).replaceAll(".", "\\.");
  const source = notation.replace(PART, (_, part: string) => {
    const symbols = SYMBOLS[measureOf(shape, part) ?? "long"];
    return `(?<${part}>${symbols ? `${NUMBER}(?:${symbols})` : LENGTH})`;
  });
  return new RegExp(`^${source}$`, "i");
}

const PATTERNS = (Object.keys(SHAPES) as ShapeName[])
  .filter((shape) => shape !== "text")
  .map((shape) => [shape, pattern(shape)] as const);

function readRow(type: string, text: string): LoadRow {
  for (const [shape, expected] of PATTERNS) {
    const parts = expected.exec(text)?.groups;
    if (parts) return { type, shape, parts: { ...parts } };
  }
  return { type, shape: "text", parts: { amount: text } };
}

/** A load in a notation that has no shape here stays as it was written. */
export function readRows(inputs: Inputs): LoadRow[] {
  return LOADS.flatMap((type) => {
    const items = inputs[type]?.split(PLUS) ?? [];
    return items.map((text) => readRow(type, text.trim()));
  });
}

/** Empty for a row with nothing in it. A row that is half filled is written so, for the engine to refuse. */
export function writeRow({ shape, parts }: LoadRow): string {
  if (partsOf(shape).every((part) => !parts[part])) return "";
  // Each term of a sum takes the width or the place. A sum anywhere else would end the load early.
  const amounts = partsOf(shape).includes("end") ? [parts.amount] : (parts.amount ?? "").split(PLUS);
  const write = (amount = ""): string =>
    SHAPES[shape].notation.replace(PART, (_, part: string) => {
      const text = part === "amount" ? amount.trim() : parts[part];
      return text && !PLUS.test(text) ? text : "?";
    });
  return amounts.map((amount) => write(amount)).join(" + ");
}

/** The text of every type of load, empty where it has none. */
export function writeRows(rows: readonly LoadRow[]): Inputs {
  const text = (type: string): string[] => rows.filter((row) => row.type === type).map(writeRow);
  return Object.fromEntries(LOADS.map((type) => [type, text(type).filter(Boolean).join(" + ")]));
}

/** Parts that the new shape measures differently keep their number, and take the unit now shown. */
export function reshaped(row: LoadRow, shape: ShapeName, relabel: (text: string) => string): LoadRow {
  if (shape === "text") return { ...row, shape, parts: { amount: writeRow(row) } };
  const amount = row.shape === "text" ? "" : relabel(row.parts.amount ?? "");
  return { ...row, shape, parts: { ...row.parts, amount } };
}
