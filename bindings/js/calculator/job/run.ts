/** Runs a job's members as the command line runs a schedule's. */

import { InputError, many, Materials, type Fault, type Refused, type Results } from "latewood";
import type { Inputs } from "../inputs/keys.js";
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

export function run<C extends keyof Results>(command: C, job: Job, { inputs, columns }: Member): Outcome<C> {
  const options = {
    defaults: job.defaults,
    materials: library(job.tables).materials,
    keep: Object.keys(columns),
    exact: true,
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
  const rows = job.members.map(({ inputs, columns }) => ({ ...columns, ...inputs }));
  const keep = [...new Set(job.members.flatMap(({ columns }) => Object.keys(columns)))];
  return many("check", rows, {
    defaults: job.defaults,
    materials: library(job.tables).materials,
    keep,
    exact: true,
  });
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
    .replace(/^member \d+: /, "")
    .replace(/,? or put the unit in the name.*/, "")
    .replace(/ `latewood [^`]*` lists.*/, "");
}
