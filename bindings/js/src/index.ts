/**
 * Design values, adjustment factors and member checks for lumber, glulam and composite lumber, by the NDS.
 * It is an aid to an engineer's judgment, and is not endorsed by the American Wood Council.
 */

import { Engine, key_names, keys as allKeys } from "./engine.js";
import type { Request } from "./request.js";
import type { Fault, Key, Listings, Refused, Results } from "./results.js";

export type * from "./request.js";
export type * from "./results.js";

/** Bad input. `code` is stable; `key` is the input at fault, and `clause` the limit that it passes. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly code: string;
  readonly key?: string;
  readonly clause?: string;

  constructor(fault: Fault) {
    super(fault.message);
    this.code = fault.code;
    this.key = fault.key;
    this.clause = fault.clause;
  }
}

function call<T>(work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    throw typeof thrown === "string" ? new InputError(JSON.parse(thrown)) : thrown;
  }
}

const MOST_DEPTH = 6;

/** JSON would turn NaN into null and drop a function, and either would then pass for a default. */
function encode(value: unknown, depth = 0): unknown {
  if (value === undefined || value === null) return null;
  if (typeof value === "boolean" || Number.isFinite(value)) return value;
  if (depth < MOST_DEPTH && Array.isArray(value)) return value.map((item) => encode(item, depth + 1));
  if (depth < MOST_DEPTH && Object.prototype.toString.call(value) === "[object Object]") {
    return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, encode(item, depth + 1)]));
  }
  return typeof value === "object" ? "[object]" : String(value).replace(/\p{Surrogate}/gu, "\ufffd");
}

const engines = new WeakMap<Materials, Engine>();
let embedded: Engine | undefined;
let inputNames: string[] | undefined;

/** The user's own design values, laid over the embedded ones. Each table is its name and its TOML. */
export class Materials {
  readonly tables: readonly string[];

  constructor(tables: readonly (readonly [name: string, toml: string])[]) {
    engines.set(
      this,
      call(() => new Engine(JSON.stringify(encode(tables)))),
    );
    this.tables = tables.map(([name]) => name);
  }
}

export interface Options {
  materials?: Materials;
}

function engine({ materials }: Options): Engine {
  const found = materials ? engines.get(materials) : (embedded ??= new Engine("[]"));
  if (!found)
    throw new InputError({ code: "invalid-value", message: "materials: give a Materials, made with new" });
  return found;
}

/** What each result came from, so that its sheet can be drawn. */
const origins = new WeakMap<object, { engine: Engine; job: string }>();

type Answer<C extends keyof Results> = [result: Results[C] | Refused, notices: string[]];

function run<C extends keyof Results>(command: C, options: Options, ...job: unknown[]): Answer<C> {
  const origin = { engine: engine(options), job: JSON.stringify(encode([command, ...job])) };
  const answer: Answer<C> = JSON.parse(call(() => origin.engine.run(origin.job)));
  origins.set(answer[0], origin);
  return answer;
}

/** An input among the options would be dropped, and the member checked without it. */
function refuseInputs(options: Options, alsoRefused: string[], fix: string): void {
  const names = Object.keys(options).filter((name) => name !== "materials");
  if (!names.length) return;
  inputNames ??= keys().flatMap((key) => [key.name, ...key.names_with_units]);
  const stray = names.find((name) => inputNames?.includes(name) || alsoRefused.includes(name));
  if (stray) throw new InputError({ code: "unknown-key", message: `${stray}: not an option. ${fix}` });
}

function one<C extends keyof Results>(command: C): (request: Request, options?: Options) => Results[C] {
  return (request, options = {}) => {
    refuseInputs(options, ["defaults"], "Put each input in the request");
    const [result] = run(command, options, { Keys: request }, [], null);
    if ("error" in result && result.error) throw new InputError(result.error);
    return result as Results[C];
  };
}

/** Reference design values and section properties. */
export const lookup = one("lookup");
/** All seven adjusted design values and every factor. */
export const adjust = one("adjust");
/** The demand, capacity and ratio of each limit state, from forces or loads. */
export const check = one("check");
/** The sizes that pass, lightest first. */
export const size = one("size");
/** The longest span; an array of them where the grade, size or spacing is left out. */
export const span = one("span");

/** Rows that each have headings of their own must not fill the console. */
const MOST_NOTICES = 10;

export interface ScheduleOptions extends Options {
  /** Inputs for every row that does not give its own. */
  defaults?: Request;
  /** Columns of your own, whatever their headings look like. */
  keep?: readonly string[];
  /** Reads names as TOML and JSON files do: one that is neither a key nor kept is an error. */
  exact?: boolean;
  /** The `row` of the first result. The default is 1. */
  firstRow?: number;
  /** Is told once of the columns that are neither read nor kept. The default is `console.warn`. */
  warn?: (notice: string) => void;
}

/**
 * Runs a command for each row. Names are read as a spreadsheet's headings are: `Mark`, `Span (ft)`, a callout
 * under `Lumber`. A column that is not an input passes through to `columns`, unless it may be a misspelled
 * one. A bad row's result holds its `error`.
 */
export function many<C extends keyof Results>(
  command: C,
  rows: Iterable<Request | object>,
  options: ScheduleOptions = {},
): (Results[C] | Refused)[] {
  refuseInputs(options, [], "Put an input for every row in defaults");
  const kept = ([name]: [string, unknown]): boolean => options.keep?.includes(name) ?? false;
  const { firstRow = 1, warn = (notice) => console.warn(`latewood: ${notice}`) } = options;
  const told = new Set<string>();
  return Array.from(rows, (row, index) => {
    const own = Object.entries(row ?? {}).filter(kept);
    const inputs = own.length ? Object.fromEntries(Object.entries(row).filter((entry) => !kept(entry))) : row;
    const cells = own
      .filter(([, value]) => value !== null && value !== undefined)
      .map(([name, value]) => [name, String(value)]);
    const named = options.exact ? { Keys: inputs } : { Headings: inputs };
    const [result, notices] = run(command, options, named, cells, [firstRow + index, options.defaults ?? {}]);
    for (const notice of notices) {
      if (!told.has(notice) && told.size < MOST_NOTICES) warn(notice);
      told.add(notice);
    }
    return result;
  });
}

/** The calculation sheet of results, as HTML. Of several, a summary comes first. */
export function sheet(
  results: readonly object[],
  title: { project?: string; engineer?: string; date?: string } = {},
): string {
  const found = results.map((result) => origins.get(result));
  const shared = found[0]?.engine;
  if (!shared || found.some((origin) => origin?.engine !== shared)) {
    throw new InputError({
      code: "invalid-value",
      message: "give results as they were returned, all with the same materials",
    });
  }
  const jobs = `[${found.map((origin) => origin?.job).join()}]`;
  return call(() =>
    shared.sheet(jobs, String(title.project ?? ""), String(title.engineer ?? ""), String(title.date ?? "")),
  );
}

/** What the tables hold: species, sizes, tables, or the grades of a species. */
export function listing<L extends keyof Listings>(
  what: L,
  species = "",
  options: Options = {},
): Listings[L][] {
  return JSON.parse(call(() => engine(options).listing(String(what), String(species))));
}

/** Every input, with its help and its kind. */
export function keys(): Key[] {
  return JSON.parse(allKeys());
}

/** The key that each heading is read as: `span_ft` for `Span (ft)`, and null for a column of your own. */
export function keyNames(headings: readonly string[]): (string | null)[] {
  return JSON.parse(call(() => key_names(JSON.stringify(encode(headings)))));
}
