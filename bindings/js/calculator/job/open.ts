/** A schedule as a job. Each member is run as it was written and as the form has it, and the two must agree. */

import { InputError, many, type Request } from "latewood";
import type { Inputs } from "../inputs/keys.js";
import { readSchedule } from "./formats.js";
import { asCallouts, byHeading, keysByHeading } from "./headings.js";
import { markOf, type Job, type Member } from "./job.js";
import { checked, library, reasonOf, run, type Outcome } from "./run.js";
import { checkCount, FileError, type Entries, type Schedule } from "./schedule.js";
import { asText, byKey, inFull } from "./tidy.js";

const MOST_BYTES = 2_000_000;

export interface Opened {
  job: Job;
  /** Whatever the user would otherwise not learn. */
  notices: string[];
}

/** What must not change: everything but the notes and the place in the file. */
function answer(outcome: Outcome<"check">): string {
  if (outcome.error) return JSON.stringify([outcome.id, outcome.error.code, outcome.error.key]);
  const { id, member, checks, values, reactions } = outcome;
  return JSON.stringify({ id, member, checks, values, reactions });
}

/** The tidiest reading of a member that gives the answer that it had. */
function settle(job: Job, readings: Member[], original: Outcome<"check">): Member | undefined {
  // A saved file has the inputs alone.
  const agrees = (member: Member): boolean =>
    answer(run("check", job, { ...member, columns: {} })) === answer(original);
  const written = readings.find(agrees);
  if (!written) return undefined;
  const inputs = byKey(written.inputs);
  const forms = [...(original.error ? [] : inFull(inputs, original.member)), inputs];
  return forms.map((form) => ({ ...written, inputs: form })).find(agrees) ?? written;
}

/** The member with any callout spread over its keys, so that one of them can be changed alone. */
export function tidied(job: Job, member: Member): Member {
  return settle(job, [member], checked(job, member)) ?? member;
}

/** A row that was refused stays refused, with all of its cells in sight. */
function stillRefused(job: Job, { inputs, columns }: Member): Member | undefined {
  const member = { inputs: { ...columns, ...byKey(inputs) }, columns: {} };
  return run("check", job, member).error && member;
}

function ownText(entries: Entries): Inputs {
  return Object.fromEntries(Object.entries(entries).map(([name, value]) => [name, String(value)]));
}

export function fromSchedule(schedule: Schedule): Opened {
  checkCount(schedule.members);
  const job: Job = {
    title: ownText(schedule.title),
    tables: ownText(schedule.tables),
    defaults: byKey(asText(schedule.defaults)),
    members: [],
  };
  const rows = schedule.members.map(({ entries }) => entries as Request);
  const originals = many("check", rows, {
    defaults: schedule.defaults as Request,
    materials: library(job.tables).materials,
    exact: !schedule.hasHeadings,
    // The notices below name the user's own columns.
    warn: () => {},
  });
  const names = keysByHeading(schedule.hasHeadings ? Object.keys(rows[0] ?? {}) : []);
  const notices = [...schedule.notices];
  const members = originals.map((original, index) => {
    const { entries, columns } = schedule.members[index] as Schedule["members"][number];
    const written = schedule.hasHeadings
      ? byHeading(asText(entries), names)
      : { inputs: asText(entries), columns: ownText(columns) };
    const mark = markOf(written, index);
    const settled = settle(job, [written, ...asCallouts(written)], original);
    if (!settled) {
      const refused = original.error && stillRefused(job, written);
      const cause = original.error
        ? reasonOf(original.error)
        : "its answer would not be the same here. Run the file on the command line";
      if (!refused) throw new FileError(`${mark}: ${cause}`);
      notices.push(`${mark}: ${cause}`);
      return refused;
    }
    return settled;
  });
  const own = [...new Set(members.flatMap(({ columns }) => Object.keys(columns)))];
  if (own.length) notices.unshift(`Kept with each member, and not read as input: ${own.join(", ")}.`);
  return { job: { ...job, members }, notices };
}

export async function readFile(file: File): Promise<Uint8Array> {
  if (file.size > MOST_BYTES) throw new FileError("it is over 2 MB. Run it on the command line");
  return new Uint8Array(await file.arrayBuffer());
}

/** Throws a FileError, and changes nothing, if any of the file would be lost. */
export async function openFile(file: File): Promise<Opened> {
  const schedule = readSchedule(file.name, await readFile(file));
  const title = { project: file.name.replace(/\.\w+$/, ""), ...schedule.title };
  if (!schedule.members.length) throw new FileError("it has no members. Choose a schedule or a saved job");
  try {
    return fromSchedule({ ...schedule, title });
  } catch (error) {
    throw error instanceof InputError ? new FileError(error.message) : error;
  }
}
