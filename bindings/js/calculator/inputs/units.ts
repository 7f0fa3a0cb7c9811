/** A field shows its unit beside a bare number. What is stored always has the unit written in. */

import type { Key } from "latewood";

export type System = "us" | "si";

const UNITS = {
  long: { us: "ft", si: "m" },
  length: { us: "in", si: "mm" },
  area: { us: "in²", si: "mm²" },
  force: { us: "lb", si: "kN" },
  moment: { us: "lb-ft", si: "kN-m" },
  temperature: { us: "°F", si: "°C" },
  areaLoad: { us: "psf", si: "kPa" },
  lineLoad: { us: "plf", si: "kN/m" },
};

export type Measure = keyof typeof UNITS;

const LONG = /^(span|overhang_|unbraced_|effective_length|column_length|tributary)/;

/** A decimal, or a number with a fraction, as 3 1/2. */
const BARE = /^-?(?:[\d.,]+|(?:\d+[ -])?\d+\/\d+)$/;

export function systemOf(units: string | undefined): System {
  return /^(si|metric)$/i.test(units ?? "") ? "si" : "us";
}

export function unit(measure: Measure, system: System): string {
  return UNITS[measure][system];
}

/** Empty for a key that is not a quantity. */
export function unitOf(key: Key, system: System): string {
  if (key.kind === "loads") return unit("areaLoad", system);
  const measure = LONG.test(key.name) ? "long" : key.name === "bearing_length" ? "length" : key.kind;
  return measure in UNITS ? unit(measure as Measure, system) : "";
}

function eachPart(text: string, change: (part: string) => string): string {
  return text
    .split("+")
    .map((part) => change(part.trim()))
    .join(" + ");
}

/** Whether the unit beside a field applies to what is in it. */
export function takesUnit(text: string): boolean {
  return text.split("+").every((part) => part.trim() === "" || BARE.test(part.trim()));
}

export function withUnit(text: string, symbol: string): string {
  return symbol && takesUnit(text) ? eachPart(text, (part) => part && part + symbol) : text.trim();
}

/** The reverse of `withUnit`. */
export function withoutUnit(text: string, symbol: string): string {
  const hasUnit = text.split("+").every((part) => part.trim().endsWith(symbol));
  if (!symbol || !hasUnit) return text;
  const bare = eachPart(text, (part) => part.slice(0, -symbol.length).trim());
  return bare && takesUnit(bare) ? bare : text;
}

/** Whether stored text has a number with no unit, which a field must not show as if it had one. */
export function lacksUnit(stored: string): boolean {
  return takesUnit(stored) && /[1-9]/.test(stored);
}
