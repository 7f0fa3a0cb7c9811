/** Reads a TOML, JSON, JSON Lines or CSV file. */

import { parse as parseJson } from "lossless-json";
import { parse as parseToml } from "smol-toml";
import { fromCsv } from "./csv.js";
import { EXTRA, PREAMBLE } from "./save.js";
import { FileError, NOTHING, type Entries, type Schedule } from "./schedule.js";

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
