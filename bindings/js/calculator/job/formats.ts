/** The members of a TOML, JSON, JSON Lines or CSV file, with their names and values as they were written. */

import { keyNames } from "latewood";
import { parse as parseJson } from "lossless-json";
import Papa from "papaparse";
import { parse as parseToml } from "smol-toml";
import { attempt } from "./run.js";
import { EXTRA, PREAMBLE } from "./save.js";

export type Entries = Record<string, unknown>;

export interface Schedule {
  title: Entries;
  tables: Entries;
  defaults: Entries;
  members: { entries: Entries; columns: Entries }[];
  /** Whether the names are a spreadsheet's headings, which are read more freely than keys. */
  hasHeadings: boolean;
  notices: string[];
}

/** A file that cannot be opened whole. */
export class FileError extends Error {}

const NOTHING: Schedule = {
  title: {},
  tables: {},
  defaults: {},
  members: [],
  hasHeadings: false,
  notices: [],
};
const TOML_STRING = /"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|#.*/g;

function entriesOf(value: unknown, name: string): Entries {
  if (Object.prototype.toString.call(value) === "[object Object]") return value as Entries;
  throw new FileError(`${name} is not a table of keys. Write it as one, such as species = "SPF"`);
}

function parsed<T>(format: string, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    const line = error instanceof Error && "line" in error ? ` on line ${error.line}` : "";
    const cause = String(error instanceof Error ? error.message : error).split("\n")[0];
    throw new FileError(`the file is not valid ${format}${line}: ${cause}. Correct it there`);
  }
}

/** `written` is what the command line reads, and `whole` also has the job's extras. */
function fromSections(written: Entries, whole = written): Schedule {
  const { version = 1, defaults = {}, member = [], ...rest } = written;
  if (version !== 1) throw new FileError("the file's version is not 1. Open it with a newer latewood");
  const [stray] = Object.keys(rest);
  if (stray !== undefined) {
    throw new FileError(`"${stray}" cannot be at the top of the file. Move it into defaults or a member`);
  }
  const extras = [whole.member ?? []].flat() as Entries[];
  const members = [member].flat().map((value, index) => {
    const entries = entriesOf(value, `member ${index + 1}`);
    return {
      entries,
      columns: "columns" in entries ? {} : entriesOf(extras[index]?.columns ?? {}, "columns"),
    };
  });
  const [title, tables] = [entriesOf(whole.title ?? {}, "title"), entriesOf(whole.tables ?? {}, "tables")];
  return { ...NOTHING, title, tables, defaults: entriesOf(defaults, "defaults"), members };
}

function fromToml(text: string): Schedule {
  const isExtra = (token: string): boolean => /^#: (title|tables|columns)\./.test(token);
  const uncommented = text.replace(TOML_STRING, (token) =>
    isExtra(token) ? token.slice(EXTRA.length) : token,
  );
  const [written, whole] = [text, uncommented].map((each) => parsed("TOML", () => parseToml(each)));
  const isComment = (token: string): boolean =>
    token.startsWith("#") && !isExtra(token) && !PREAMBLE.some((line) => line === token.trim());
  const notices = text.match(TOML_STRING)?.some(isComment)
    ? ["The file's comments are not part of the job, and will not be in a file that you save."]
    : [];
  return { ...fromSections(written as Entries, whole), notices };
}

/** Unlike JSON.parse, this refuses a key that is given twice. */
function json(text: string): unknown {
  return parsed("JSON", () => parseJson(text, null, Number));
}

function fromJson(text: string): Schedule {
  const lines = text.split("\n").filter((line) => line.trim());
  const isLines = lines.length > 1 && lines.every((line) => /^\s*\{.*\}\s*$/.test(line));
  const top = isLines ? lines.map(json) : json(text);
  if (Array.isArray(top)) return fromSections({ member: top });
  const entries = Object.entries(entriesOf(top, "the file")).filter(([name]) => name !== "$schema");
  const names = entries.map(([name]) => name);
  if (!names.some((name) => ["version", "defaults", "member", "members"].includes(name))) {
    return fromSections({ member: top });
  }
  const renamed = (name: string): string =>
    name === "members" && !names.includes("member") ? "member" : name;
  return fromSections(Object.fromEntries(entries.map(([name, value]) => [renamed(name), value])));
}

function isKey(heading: string): boolean {
  const names = attempt(() => keyNames([heading]));
  return Array.isArray(names) && names[0] !== null;
}

/** Commas only. Between semicolons 1.200 may be 1200, which the command line settles from the whole file. */
function fromCsv(text: string): Schedule {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: "," });
  const rows = data
    .map((cells, index) => ({ number: index + 1, cells: cells.map((cell) => cell.trim()) }))
    .filter(({ cells }) => cells.some(Boolean));
  const count = (cells: string[]): number => cells.slice(0, 100).filter(isKey).length;
  // A line of criteria above the header may name a key or two.
  const counts = rows.slice(0, 20).map(({ cells }) => count(cells));
  const top = counts.indexOf(Math.max(...counts, 2));
  const header = rows[top];
  if (!header) {
    throw new FileError(
      "no row has headings such as Mark, Size and Span with commas between them. Save it as CSV with commas",
    );
  }
  const [fault] = errors;
  if (fault)
    throw new FileError(`row ${(fault.row ?? 0) + 1}: ${fault.message}. Correct its quotation marks`);
  const headings = header.cells;
  const twice = headings.find((name, index) => name && headings.indexOf(name) < index);
  if (twice) throw new FileError(`two columns are headed "${twice}". Remove or rename one`);
  const members = rows.slice(top + 1).map(({ number, cells }) => {
    if (cells.length > headings.length || cells.some((cell, index) => cell && !headings[index])) {
      throw new FileError(
        `row ${number} has a cell with no heading. Name its column, or quote a cell that has a comma`,
      );
    }
    const named = headings.map((name, index) => [name, cells[index] ?? ""]).filter(([name]) => name);
    return { entries: Object.fromEntries(named), columns: {} };
  });
  const notices = rows
    .slice(0, top)
    .map(
      ({ number, cells }) =>
        `Row ${number} is above the headings, and was not read: ${cells.filter(Boolean).join(", ")}`,
    );
  return { ...NOTHING, members, notices, hasHeadings: true };
}

function decode(bytes: Uint8Array): string {
  const mark = [bytes[0], bytes[1]].map((byte) => byte?.toString(16)).join("");
  if (mark === "504b" || mark === "d0cf") {
    throw new FileError("a workbook opens only on the command line. Save the sheet as CSV, and open that");
  }
  try {
    return new TextDecoder({ fffe: "utf-16le", feff: "utf-16be" }[mark] ?? "utf-8", { fatal: true }).decode(
      bytes,
    );
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export function readSchedule(name: string, bytes: Uint8Array): Schedule {
  const text = decode(bytes).replace(/\r\n?/g, "\n");
  if (/\.toml$/i.test(name) || /^\s*(\[\[member\]\]|\[defaults\])/m.test(text)) return fromToml(text);
  return /^\s*[[{]/.test(text) && !/\.csv$/i.test(name) ? fromJson(text) : fromCsv(text);
}
