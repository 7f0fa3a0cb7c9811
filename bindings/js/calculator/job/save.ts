/** A job as a TOML schedule. What a schedule has no place for goes in comments that start with `#:`. */

import { stringify } from "smol-toml";
import { KEYS, type Inputs } from "../inputs/keys.js";
import { nameOf, type Job } from "./job.js";

export const EXTRA = "#: ";
export const PREAMBLE = [
  "# A latewood job. To run it: latewood check --file THIS_FILE",
  "# It has tables of its own: add --materials with each one's file.",
] as const;

const ORDER = [...KEYS.keys()];

function lines(inputs: Inputs, prefix = ""): string[] {
  const entries = Object.entries(inputs).sort(([a], [b]) => ORDER.indexOf(a) - ORDER.indexOf(b));
  return entries.map((entry) => prefix + stringify(Object.fromEntries([entry])).trim());
}

export function toToml(job: Job): string {
  const [how, tables] = PREAMBLE;
  const sections = [
    [how, ...(Object.keys(job.tables).length ? [tables] : []), "version = 1"],
    [...lines(job.title, `${EXTRA}title.`), ...lines(job.tables, `${EXTRA}tables.`)],
    Object.keys(job.defaults).length ? ["[defaults]", ...lines(job.defaults)] : [],
    ...job.members.map(({ inputs, columns }) => [
      "[[member]]",
      ...lines(inputs),
      ...lines(columns, `${EXTRA}columns.`),
    ]),
  ];
  const written = sections.filter((section) => section.length).map((section) => section.join("\n"));
  return `${written.join("\n\n").toWellFormed()}\n`;
}

export function download(job: Job): string {
  const link = document.createElement("a");
  link.download = `${nameOf(job)
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .slice(0, 80)}.toml`
    .replace(/^-|-(?=\.)/g, "")
    .replace(/^\./, "job.");
  link.href = URL.createObjectURL(new Blob([toToml(job)], { type: "application/toml" }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return link.download;
}
