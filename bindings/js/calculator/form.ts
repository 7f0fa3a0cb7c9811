/** The form, made from the engine's keys and tables. */

import { InputError, keys, listing, type Key, type Listings } from "latewood";
import { element, part, words } from "./dom.js";

type Control = HTMLInputElement | HTMLSelectElement;

const PIECE = ["species", "grade", "size"];
export const TITLE_BLOCK = ["project", "engineer", "date"];

const form = part<HTMLFormElement>("form");
const controls = new Map<string, Control>();

function field(
  { name, help, kind, choices }: Pick<Key, "name" | "help" | "kind" | "choices">,
  brief: boolean,
): HTMLElement {
  const offered = kind === "flag" ? ["yes", "no"] : choices;
  const attributes = {
    id: `key-${name}`,
    name,
    title: help,
    "aria-describedby": `error-${name} help-${name}`,
  };
  const control =
    offered.length > 0 || PIECE.includes(name)
      ? element("select", attributes, new Option("default", ""), ...offered.map((word) => new Option(word)))
      : element("input", { ...attributes, autocapitalize: "off", spellcheck: "false" });
  controls.set(name, control);
  const hint = element("small", { id: `help-${name}` }, help);
  hint.hidden = brief;
  const error = element("p", { id: `error-${name}`, class: "error" });
  return element(
    "div",
    { class: "field" },
    element("label", { for: control.id }, words(name)),
    control,
    error,
    hint,
  );
}

/** The keys that the page lays out come first, and every other is under its group. */
export function build(): void {
  const all = keys().filter((key) => key.name !== "explain");
  for (const set of form.querySelectorAll<HTMLElement>("[data-keys]")) {
    const names = set.dataset.keys?.split(" ") ?? [];
    set.append(
      ...names.flatMap((name) => all.filter((key) => key.name === name)).map((key) => field(key, true)),
    );
  }
  const title = TITLE_BLOCK.map((name) => ({
    name,
    help: "",
    kind: "text",
    choices: [],
    group: "Title block",
  }));
  const rest = [...all.filter((key) => !controls.has(key.name)), ...title];
  for (const group of new Set(rest.map((key) => key.group))) {
    const fields = rest.filter((key) => key.group === group).map((key) => field(key, false));
    form.append(
      element(
        "details",
        {},
        element("summary", {}, `More: ${group.toLowerCase()}`),
        element("div", {}, ...fields),
      ),
    );
  }
}

function reveal(control: Control): void {
  control.closest("details")?.setAttribute("open", "");
}

/** A value from a link is kept as it is written, so that the engine reads it or says why it cannot. */
export function set(name: string, value: string): boolean {
  const control = controls.get(name);
  if (!control) return false;
  if (
    control instanceof HTMLSelectElement &&
    ![...control.options].some((option) => option.value === value)
  ) {
    control.add(new Option(value));
  }
  control.value = value;
  if (value) reveal(control);
  return true;
}

export function values(): Record<string, string> {
  return Object.fromEntries(
    [...controls].map(([name, control]) => [name, control.value.trim()]).filter(([, value]) => value),
  );
}

/** Offers `names`. A choice that is not among them gives way to `instead`, or else is kept. */
function offer(name: string, names: string[], instead?: string): string {
  const select = controls.get(name) as HTMLSelectElement;
  const chosen = select.value;
  select.replaceChildren(...[...new Set(names)].map((each) => new Option(each)));
  const gone = !names.includes(chosen) && (instead !== undefined || !chosen);
  set(name, gone ? (names.find((each) => each === instead) ?? names[0] ?? "") : chosen);
  return select.value;
}

const known = new Map<string, Listings["grades"][]>();

function gradesOf(species: string): Listings["grades"][] {
  try {
    return known.get(species) ?? known.set(species, listing("grades", species)).get(species) ?? [];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** Offers only the species, grades and sizes that exist. `changed` says that the user has just picked one. */
export function offerPieces(changed: boolean): void {
  const edition = values().edition ?? listing("tables")[0]?.editions[0] ?? "";
  const current = ({ editions }: { editions: string[] }): boolean => editions.includes(edition);
  const instead = (name: string): string | undefined => (changed ? name : undefined);
  const species = offer(
    "species",
    listing("species")
      .filter(current)
      .map((entry) => entry.species),
  );
  const grades = gradesOf(species).filter(current);
  const grade = offer(
    "grade",
    grades.map((entry) => entry.grade),
    instead("No.2"),
  );
  const sizes = grades.filter((entry) => entry.grade === grade).flatMap((entry) => entry.sizes);
  offer(
    "size",
    listing("sizes")
      .map((entry) => entry.size)
      .filter((size) => sizes.includes(size)),
    instead("2x10"),
  );
}

/** Shows an error beside its field, and clears every other. */
export function mark(error?: InputError): void {
  for (const [name, control] of controls) {
    const own = error?.key === name;
    control.setAttribute("aria-invalid", String(own));
    part(`#error-${name}`).textContent = own
      ? error.message.replace(`${name}: `, "").replace(/, or put the unit in the name.*/, "")
      : "";
    if (own) reveal(control);
  }
}
