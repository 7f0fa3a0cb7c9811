/** A spreadsheet's row as a member. The caller confirms that the answer is the same. */

import { keyNames } from "latewood";
import { without, type Inputs } from "../inputs/keys.js";
import type { Member } from "./job.js";

const NOTHING = /^(?:[-–—]+|n\/?a)$/i;
const TICK = /^[✓✔√☑☒✅]\ufe0f?$/u;

/** Throws an InputError for a heading that the command line would refuse. */
export function keysByHeading(headings: string[]): Map<string, string | null> {
  return new Map(keyNames(headings).map((name, index) => [headings[index] as string, name]));
}

export function byHeading(cells: Inputs, names: Map<string, string | null>): Member {
  const inputs: Record<string, string> = {};
  const own: [string, string][] = [];
  for (const [heading, text] of Object.entries(cells)) {
    const name = names.get(heading);
    if (!name || name in inputs) own.push([heading, text]);
    else if (name === "id") inputs.id = text;
    else if (!NOTHING.test(text)) inputs[name] = TICK.test(text) ? "yes" : text.replace(/^☐$/, "no");
  }
  return { inputs, columns: Object.fromEntries(own) };
}

/** The member with each cell that may name its lumber read as a callout. */
export function asCallouts({ inputs, columns }: Member): Member[] {
  const free = ["species", "grade", "size"].find((name) => !(name in inputs));
  if (!free) return [];
  const read = (text: string, rest: Inputs): Member => ({
    inputs: { ...inputs, [free]: text },
    columns: rest,
  });
  const own = Object.entries(columns).map(([heading, text]) => read(text, without(columns, heading)));
  return inputs.id ? [...own, read(inputs.id, columns)] : own;
}
