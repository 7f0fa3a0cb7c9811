/** One member in the query of an address: its keys, the title block, and `defaults.` before what it shares. */

import { changed, FORCES, KEYS, LOADS, without, type Inputs } from "../inputs/keys.js";
import { EMPTY, type Job, type Member } from "./job.js";
import { fromSchedule } from "./open.js";
import { byKey } from "./tidy.js";

const TITLE_BLOCK = ["project", "engineer", "date"];
const SHARED = "defaults.";

export function linkTo(job: Job, member: Member): string {
  const shared = Object.entries(job.defaults).map(([name, text]) => [SHARED + name, text]);
  const query = new URLSearchParams([...Object.entries(member.inputs), ...shared]);
  return `${location.origin}${location.pathname}?${query}`;
}

/** A job of one member; or, with no load or force to check, the inputs for adjusted values. */
export function readLink(search: string): { job: Job } | { values: Inputs } | undefined {
  const query = new URLSearchParams(search);
  const all = [...new Set(query.keys())].map((name) => [name, query.getAll(name).join(" + ")] as const);
  const shared = all.filter(([name]) => name.startsWith(SHARED));
  const entries = changed(
    {},
    without(Object.fromEntries(all), ...TITLE_BLOCK, ...shared.map(([name]) => name)),
  );
  const inputs = byKey(entries);
  if (!Object.keys(inputs).some((name) => KEYS.has(name))) return undefined;
  const isDemand = (name: string): boolean => [...LOADS, ...FORCES].some((key) => name.startsWith(key));
  if (!shared.length && !Object.keys(inputs).some(isDemand)) return { values: inputs };
  const { job } = fromSchedule({
    ...EMPTY,
    title: Object.fromEntries(all.filter(([name, text]) => text && TITLE_BLOCK.includes(name))),
    defaults: Object.fromEntries(shared.map(([name, text]) => [name.slice(SHARED.length), text])),
    members: [{ entries, columns: {} }],
    hasHeadings: false,
    notices: [],
  });
  return { job };
}
