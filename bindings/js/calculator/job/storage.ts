/** What survives a reload. Each job has its own entry, so a new or opened one never replaces another. */

import type { Inputs } from "../inputs/keys.js";
import type { Job } from "./job.js";

const PREFIX = "latewood.";
const JOB = `${PREFIX}job.`;

export interface Stored {
  id: string;
  job: Job;
  /** When it was last changed, in milliseconds. */
  time: number;
}

type Area = "localStorage" | "sessionStorage";

/** A browser may refuse storage altogether, or hold an entry that is not ours. */
function read(area: Area, name: string): unknown {
  try {
    return JSON.parse(window[area].getItem(name) ?? "null");
  } catch {
    return null;
  }
}

/** False if the browser refused. */
function write(area: Area, name: string, value: unknown): boolean {
  try {
    if (value === null) window[area].removeItem(name);
    else window[area].setItem(name, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

function isInputs(value: unknown): value is Inputs {
  return (
    !!value && typeof value === "object" && Object.values(value).every((text) => typeof text === "string")
  );
}

export function loadJob(id: string): Stored | undefined {
  const stored = read("localStorage", JOB + id) as Stored | null;
  const job = stored?.job;
  const isJob =
    job &&
    [job.title, job.defaults, job.tables].every(isInputs) &&
    Array.isArray(job.members) &&
    job.members.every((member) => isInputs(member?.inputs) && isInputs(member.columns));
  return isJob ? { id, job, time: Number(stored.time) } : undefined;
}

/** The most recent first. */
export function loadJobs(): Stored[] {
  try {
    const ids = Object.keys(localStorage).filter((name) => name.startsWith(JOB));
    return ids.flatMap((name) => loadJob(name.slice(JOB.length)) ?? []).sort((a, b) => b.time - a.time);
  } catch {
    return [];
  }
}

/** A job with nothing in it is removed. */
export function storeJob(id: string, job: Job): boolean {
  const isEmpty = Object.values(job).every((part) => Object.keys(part).length === 0);
  return write("localStorage", JOB + id, isEmpty ? null : { job, time: Date.now() });
}

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

/** Calls back when another tab changes this job. Returns the way to stop. */
export function watchJob(id: string, update: (job?: Job) => void): () => void {
  const listener = ({ key }: StorageEvent): void => void (key === JOB + id && update(loadJob(id)?.job));
  addEventListener("storage", listener);
  return () => removeEventListener("storage", listener);
}

/** This tab's own, or else the last of any tab. */
export function recall(name: string): Inputs | undefined {
  return [read("sessionStorage", PREFIX + name), read("localStorage", PREFIX + name)].find(isInputs);
}

export function remember(name: string, inputs: Inputs): void {
  write("sessionStorage", PREFIX + name, inputs);
  write("localStorage", PREFIX + name, inputs);
}
