/** Runs a job's members as the command line runs a schedule's. */

import { InputError, many, Materials, type Fault, type Refused, type Results } from "latewood";
import { KEYS, type Inputs } from "../inputs/keys.js";
import { Catalog } from "../inputs/lumber.js";
import type { Job, Member } from "./job.js";

export type Outcome<C extends keyof Results> = Results[C] | Refused;

const libraries = new Map<string, { materials?: Materials; catalog: Catalog }>();

/** Throws an InputError for a table that cannot be read. */
export function library(tables: Inputs): { materials?: Materials; catalog: Catalog } {
  const entries = Object.entries(tables);
  const text = JSON.stringify(entries);
  let found = libraries.get(text);
  if (!found) {
    const materials = entries.length ? new Materials(entries) : undefined;
    libraries.set(text, (found = { materials, catalog: new Catalog(materials) }));
  }
  return found;
}

/** Whether the engine warns of a column that it does not read, as of `Exterior` or `Pitch`. */
function mayBear([heading, text]: [string, string]): boolean {
  const plain = { species: "DF-L", grade: "No.2", size: "2x10" };
  const [result] = many("lookup", [{ ...plain, [heading]: text }], { warn: () => {} });
  return !!result && !result.error && result.warnings.some((warning) => warning.includes(heading));
}

/** Names are keys, as in the saved file. A column that may bear on the answer is a heading, so that it warns. */
export function run<C extends keyof Results>(
  command: C,
  job: Job,
  { inputs, columns }: Member,
  firstRow = 1,
): Outcome<C> {
  const areKeys = Object.keys(inputs).every((name) => KEYS.has(name));
  const keep = Object.entries(columns)
    .filter((cell) => !areKeys || !mayBear(cell))
    .map(([name]) => name);
  const options = {
    defaults: job.defaults,
    materials: library(job.tables).materials,
    keep,
    exact: keep.length === Object.keys(columns).length,
    warn: () => {},
    firstRow,
  };
  return many(command, [{ ...columns, ...inputs }], options)[0] as Outcome<C>;
}

const checks = new WeakMap<Member, { defaults: Inputs; tables: Inputs; outcome: Outcome<"check"> }>();

/** A member is checked again only when it changes, or what it shares does. */
export function checked(job: Job, member: Member): Outcome<"check"> {
  const known = checks.get(member);
  if (known?.defaults === job.defaults && known.tables === job.tables) return known.outcome;
  const outcome = run("check", job, member);
  checks.set(member, { defaults: job.defaults, tables: job.tables, outcome });
  return outcome;
}

/** Every member, numbered by its place in the job. */
export function checkedAll(job: Job): Outcome<"check">[] {
  return job.members.map((member, index) => run("check", job, member, index + 1));
}

/** The result of one command, or its error in the same place as a schedule's. */
export function attempt<T>(work: () => T): T | Refused {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { error: { code: error.code, message: error.message, key: error.key } };
  }
}

/** An error's message, without the place in a file or the advice that is only for one. */
export function reasonOf(fault: Fault): string {
  return fault.message
    .replace(/^member \d+(?:, column [A-Z]+)?:? /, "")
    .replace(/,? or put the unit in the name.*/, "")
    .replace(/ `latewood [^`]*` lists.*/, "");
}
