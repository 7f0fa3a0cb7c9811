/** A job: members and what they share. It is never changed in place. */

import { changed, type Inputs } from "../inputs/keys.js";
import type { Kind } from "../inputs/kinds.js";
import { COMMON_SPECIES, type Catalog } from "../inputs/lumber.js";

export interface Member {
  readonly inputs: Inputs;
  /** The user's own columns, from a spreadsheet. They are printed, and never read as input. */
  readonly columns: Inputs;
}

export interface Job {
  /** `project`, `engineer` and `date`. */
  readonly title: Inputs;
  /** For every member that does not give its own, as a schedule's `[defaults]`. */
  readonly defaults: Inputs;
  /** The user's own design values: the TOML of each file, by its name. */
  readonly tables: Inputs;
  readonly members: readonly Member[];
}

export const EMPTY: Job = { title: {}, defaults: {}, tables: {}, members: [] };

export function nameOf(job: Job): string {
  return job.title.project ?? "Untitled job";
}

export function markOf(member: Member, index: number): string {
  return member.inputs.id ?? `Member ${index + 1}`;
}

function nextMark(job: Job, prefix: string): string {
  const taken = new Set(job.members.map((member) => member.inputs.id));
  let number = 1;
  while (taken.has(prefix + number)) number++;
  return prefix + number;
}

/** The kind's example, in the species that the job has been using. */
export function newMember(job: Job, kind: Kind, catalog: Catalog): Member {
  const used = job.members.map((member) => member.inputs.species ?? "").reverse();
  const species = used.find((name) => COMMON_SPECIES.includes(name)) ?? "Douglas Fir-Larch";
  const start = { id: nextMark(job, kind.mark), preset: kind.preset, species, grade: "No.2" };
  const example = changed(start, kind.example);
  return { inputs: changed(example, catalog.following({ ...job.defaults, ...example })), columns: {} };
}

export function copyOf(job: Job, member: Member): Member {
  const id = nextMark(job, (member.inputs.id ?? "M").replace(/\d+$/, ""));
  return { ...member, inputs: { ...member.inputs, id } };
}

/** Replaces `count` members from `index` on. */
export function spliced(job: Job, index: number, count: number, ...members: Member[]): Job {
  return { ...job, members: job.members.toSpliced(index, count, ...members) };
}
