/** Restates inputs as the form would have written them. The caller confirms that the answer is the same. */

import type { Member } from "latewood";
import { flag, KEYS, type Inputs } from "../inputs/keys.js";
import { takesUnit, withUnit } from "../inputs/units.js";

const SYMBOLS = new Map(
  Object.entries({ kpa: "kPa", pa: "Pa", kn: "kN", n: "N", f: "°F", c: "°C", in2: "in²", mm2: "mm²" }),
);

/** Each name that carries a unit, with its key and the unit's symbol. */
const NAMED_UNITS = new Map(
  [...KEYS.values()].flatMap((key) =>
    key.names_with_units.map((name) => {
      const parts = name.slice(key.name.length + 1).split("_");
      const symbol = parts.map((part) => SYMBOLS.get(part) ?? part).join(key.kind === "loads" ? "/" : "-");
      return [name, { key: key.name, symbol }] as const;
    }),
  ),
);

/** A value of TOML or JSON as one cell would hold it. */
export function textOf(value: unknown, separator = ", "): string {
  if (value === null || value === undefined) return "";
  if (Array.isArray(value)) return value.map((item) => textOf(item)).join(separator);
  if (typeof value !== "object" || value instanceof Date) return String(value).trim();
  return Object.entries(value)
    .map(([name, item]) => `${name}=${textOf(item)}`)
    .join(", ");
}

function plain(name: string): string {
  return name.trim().toLowerCase().replace(/[ -]/g, "_");
}

export function asText(entries: Record<string, unknown>): Inputs {
  const written = Object.entries(entries).map(([name, value]) => {
    const key = KEYS.get(NAMED_UNITS.get(plain(name))?.key ?? plain(name));
    return [name, textOf(value, key?.kind === "loads" ? " + " : ", ")];
  });
  return Object.fromEntries(written.filter(([, text]) => text));
}

function restated(name: string, text: string): [name: string, text: string] {
  const named = NAMED_UNITS.get(plain(name));
  if (named && takesUnit(text)) return [named.key, withUnit(text, named.symbol)];
  if (named && /^[^+]*[a-z'"]$/i.test(text)) return [named.key, text];
  const key = KEYS.get(plain(name));
  if (key?.kind === "flag" && flag(text) !== undefined) return [key.name, flag(text) ? "yes" : "no"];
  const choice = key?.choices.find((word) => plain(word) === plain(text));
  return [key?.name ?? name, choice ?? text];
}

/** `span_ft = 14` becomes `span = "14ft"`. Two names for one key both stay as they are. */
export function byKey(inputs: Inputs): Inputs {
  const entries = Object.entries(inputs);
  const all = entries.map(([name, text]) => restated(name, text));
  const isAlone = (name: string): boolean => all.filter(([other]) => other === name).length === 1;
  return Object.fromEntries(
    all.map((entry, index) => (isAlone(entry[0]) ? entry : (entries[index] ?? entry))),
  );
}

/** Ways to name the lumber as the menus do: in the keys that were given, or in all of them for a callout. */
export function inFull(inputs: Inputs, { species, grade, size, plies }: Member): Inputs[] {
  const names = Object.entries({ species, grade, size });
  const count: Inputs = plies > 1 ? { plies: String(plies) } : {};
  const given = Object.fromEntries(names.filter(([name]) => name in inputs));
  const callout = [inputs.species, inputs.grade, inputs.size].join(" ");
  const spacing = /@\s*([\d.]+)\s*(mm)?/.exec(callout);
  const more: Inputs = {
    ...(spacing && { spacing: spacing[1] + (spacing[2] ?? "in") }),
    ...(/\bP\.?T\b/i.test(callout) && { treated: "yes" }),
  };
  return [
    { ...more, ...inputs, ...given, ...("size" in given ? count : {}) },
    { ...more, ...inputs, species, grade, size, ...count },
  ];
}
