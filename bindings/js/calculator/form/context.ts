/** What every field of a form needs to know. */

import type { Fault } from "latewood";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Change, Inputs } from "../inputs/keys.js";
import type { Catalog } from "../inputs/lumber.js";
import type { System } from "../inputs/units.js";

export interface Form {
  inputs: Inputs;
  /** What a key is when it is left empty: the job's default, or the preset's. */
  implied: Inputs;
  /** What a key would be if it were removed. */
  impliedWithout?: (name: string) => string | undefined;
  change: Change;
  fault?: Fault;
  system: System;
  catalog: Catalog;
}

export const FormContext = createContext<Form | undefined>(undefined);

export function useForm(): Form {
  return useContext(FormContext) as Form;
}

/** Moves to a key's field, opening the fold if it is in there. */
export function reveal(name: string): void {
  const field = document.getElementById(`key-${name}`);
  field?.closest("details")?.setAttribute("open", "");
  field?.focus();
  field?.scrollIntoView({ block: "center" });
}

/** Moves the focus once the change in hand has been drawn. */
export function focusSoon(selector: string): void {
  const target = (): void => {
    const element = document.querySelector<HTMLElement>(selector);
    element?.focus();
    // Typing replaces the text, as it does after Tab.
    if (element instanceof HTMLInputElement) element.select();
  };
  // Preact draws in a microtask that a change of state has already queued.
  queueMicrotask(() => queueMicrotask(target));
}
