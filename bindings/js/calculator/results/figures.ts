/** Results in words and in the user's units. The engine gives lb, in and psi. */

import type { Member } from "latewood";
import { words } from "../inputs/keys.js";
import { inFractions } from "../inputs/lumber.js";
import type { System } from "../inputs/units.js";

const NEWTONS = 4.4482216152605;
const MILLIMETERS = 25.4;

/** For each of the engine's units, the symbol to show and the factor to it. */
const SHOWN: Record<string, Record<System, [symbol: string, factor: number]>> = {
  psi: { us: ["psi", 1], si: ["MPa", NEWTONS / MILLIMETERS ** 2] },
  in: { us: ["in", 1], si: ["mm", MILLIMETERS] },
  lb: { us: ["lb", 1], si: ["kN", NEWTONS / 1000] },
  "lb-in": { us: ["lb-ft", 1 / 12], si: ["kN-m", (NEWTONS * MILLIMETERS) / 1e6] },
  "lb/in": { us: ["plf", 12], si: ["kN/m", NEWTONS / MILLIMETERS] },
};

const CHECKS = new Map(
  Object.entries({
    bending_weak: "Weak-axis bending",
    combined: "Combined stress",
    deflection_live: "Live deflection",
    deflection_total: "Total deflection",
    fire_combined: "Fire combined stress",
  }),
);

/** At least four significant figures, as on the sheet. */
export function figure(value: number): string {
  const rounded = Math.abs(value) >= 1000 ? Math.round(value) : value;
  const digits = Math.abs(value) >= 1000 ? 15 : 4;
  return (Math.abs(rounded) < 1e-9 ? 0 : rounded).toLocaleString("en-US", {
    maximumSignificantDigits: digits,
  });
}

export function symbolOf(unit: string, system: System): string {
  return SHOWN[unit]?.[system][0] ?? unit;
}

export function count(value: number | null, unit: string, system: System): string {
  return value === null ? "–" : figure(value * (SHOWN[unit]?.[system][1] ?? 1));
}

export function quantity(value: number | null, unit: string, system: System): string {
  return value === null ? "–" : `${count(value, unit, system)} ${symbolOf(unit, system)}`.trim();
}

/** To the nearest inch, as span tables are; or rounded down to the centimeter. */
export function distance(inches: number, system: System): string {
  if (system === "si") return `${(Math.floor((inches * MILLIMETERS) / 10 + 1e-6) / 100).toFixed(2)} m`;
  const whole = Math.round(inches);
  return `${Math.floor(whole / 12)}′-${whole % 12}″`;
}

/** A failure never reads as 1.000. */
export function ratioOf({ ratio, pass = true }: { ratio: number | null; pass?: boolean }): string {
  return ratio === null ? "–" : (pass ? ratio : Math.max(ratio, ratio > 1 ? 1.001 : 0)).toFixed(3);
}

export function checkName(name: string): string {
  return CHECKS.get(name) ?? words(name);
}

export function sizeOf({ size, plies }: Member): string {
  return (plies > 1 ? `(${plies}) ` : "") + inFractions(size);
}

export function calloutOf(member: Member): string {
  return `${sizeOf(member)} ${member.species} ${member.grade}`;
}
