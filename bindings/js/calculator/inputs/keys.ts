/** The engine's inputs, and what the form calls them. A key with no entry here is shown by its name. */

import { keys, type Key } from "latewood";

/** Text by key, as a schedule has it. */
export type Inputs = Readonly<Record<string, string>>;

/** Keys to set. Empty text removes one. */
export type Change = (changes: Inputs) => void;

export const KEYS: ReadonlyMap<string, Key> = new Map(keys().map((key) => [key.name, key]));
export const LOADS = [...KEYS.values()].filter((key) => key.kind === "loads").map((key) => key.name);
export const FORCES = [...KEYS.values()].filter((key) => key.group === "Forces").map((key) => key.name);

const LABELS = new Map(
  Object.entries({
    id: "Mark",
    preset: "Kind of member",
    species: "Species or product",
    composite: "Plies buckle as one",
    edition: "NDS Supplement",
    breadth: "Actual breadth",
    depth: "Actual depth",
    method: "Design method",
    duration: "Load duration",
    time_effect: "Time effect factor λ",
    wet: "Wet service",
    treated: "Preservative treated",
    repetitive: "Repetitive member",
    flat: "Flat use",
    override: "Factor overrides",
    unbraced_length: "Unbraced length",
    unbraced_length_bottom: "Unbraced length, bottom edge",
    column_length_strong: "Column length, strong axis",
    column_length_weak: "Column length, weak axis",
    ke: "Ke",
    ke_strong: "Ke, strong axis",
    ke_weak: "Ke, weak axis",
    moment_weak: "Moment, weak axis",
    tributary: "Tributary width",
    live_kind: "Source of live load",
    asce7: "ASCE 7",
    self_weight: "Add self-weight",
    overhang_left: "Left overhang",
    overhang_right: "Right overhang",
    deflection_live: "Live deflection limit",
    deflection_total: "Total deflection limit",
    wind_deflection: "Wind factor for deflection",
    creep: "Creep factor",
    shear_at_d: "Shear at d from support",
    eccentricity_strong: "Eccentricity, strong axis",
    eccentricity_weak: "Eccentricity, weak axis",
    fire_exposure: "Sides exposed to fire",
    candidates: "Sizes to try",
    max_depth: "Maximum depth",
  }),
);

/** Shown under a field outside the fold, where the whole help would crowd the form. */
export const HINTS = new Map(
  Object.entries({
    unbraced_length: "0 if continuously braced",
    unbraced_length_bottom: "0 if continuously braced",
    column_length: "0 if continuously braced",
    roof_slope: "As 6:12. Lengths are horizontal",
    fire_rating: "As 1h or 90min",
  }),
);

/** A machine name in words: `roof_live` is "Roof live". */
export function words(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");
}

export function label(name: string): string {
  return LABELS.get(name) ?? words(name);
}

/** The default that a key's help states, if it is short enough to stand in a field. */
export function statedDefault(key: Key): string | undefined {
  return /\(default ([^,;)]{1,22})[,;)]/.exec(key.help)?.[1];
}

/** Undefined for text that is not plainly yes or no, which only the engine may judge. */
export function flag(text: string): boolean | undefined {
  if (/^(y|yes|true|1|x)$/i.test(text)) return true;
  return /^(n|no|false|0)$/i.test(text) ? false : undefined;
}

export function changed(inputs: Inputs, changes: Inputs): Inputs {
  return Object.fromEntries(Object.entries({ ...inputs, ...changes }).filter(([, text]) => text !== ""));
}

export function without(inputs: Inputs, ...names: string[]): Inputs {
  return Object.fromEntries(Object.entries(inputs).filter(([name]) => !names.includes(name)));
}
