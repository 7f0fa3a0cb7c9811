/** The field for one key: its label, control, help and error. */

import type { Key } from "latewood";
import type { ComponentChildren, VNode } from "preact";
import { flag, HINTS, KEYS, label, statedDefault, words } from "../inputs/keys.js";
import { unitOf } from "../inputs/units.js";
import { reasonOf } from "../job/run.js";
import { useForm, type Form } from "./context.js";
import { Pick, TextBox, type Control } from "./controls.js";
import { Prose } from "./prose.js";

export function controlFor({ inputs, change, fault }: Form, name: string): Control {
  return {
    id: `key-${name}`,
    title: KEYS.get(name)?.help,
    "aria-invalid": fault?.key === name,
    "aria-describedby": `error-${name}`,
    value: inputs[name] ?? "",
    set: (text) => change({ [name]: text }),
  };
}

export function FieldError({ name }: { name: string }): VNode {
  const { fault } = useForm();
  const reason = fault?.key === name ? reasonOf(fault).replace(`${name}: `, "") : "";
  return (
    <p id={`error-${name}`} class="error">
      <Prose text={reason.charAt(0).toUpperCase() + reason.slice(1)} />
    </p>
  );
}

export function Labeled(props: {
  name: string;
  hint?: string;
  wide?: boolean;
  children: ComponentChildren;
}): VNode {
  return (
    <div class={props.wide ? "field wide" : "field"}>
      <label for={`key-${props.name}`}>{label(props.name)}</label>
      {props.children}
      {props.hint && <small>{props.hint}</small>}
      <FieldError name={props.name} />
    </div>
  );
}

/** It shows what is in effect, and stores a value only where that differs from what is implied. */
function Checkbox({ of: key, hint }: { of: Key; hint?: string }): VNode {
  const form = useForm();
  const { value, set, ...attributes } = controlFor(form, key.name);
  const isOn = (text?: string): boolean => flag(text ?? statedDefault(key) ?? "") ?? false;
  const toggle = (on: boolean): void => {
    const implied = form.impliedWithout?.(key.name) ?? form.implied[key.name];
    set(on === isOn(implied) ? "" : on ? "yes" : "no");
  };
  return (
    <div class="field check">
      <label>
        <input
          {...attributes}
          type="checkbox"
          checked={isOn(value || form.implied[key.name])}
          onChange={({ currentTarget }) => toggle(currentTarget.checked)}
        />
        {label(key.name)}
      </label>
      {hint && <small>{hint}</small>}
      <FieldError name={key.name} />
    </div>
  );
}

const CHOICES: Record<string, string> = {
  permanent: "Permanent (dead)",
  "ten-years": "Ten years (live)",
  "two-months": "Two months (snow)",
  "seven-days": "Seven days (roof live)",
  "ten-minutes": "Ten minutes (wind, seismic)",
};

function choiceInWords(choice: string): string {
  if (/^(asd|lrfd|us|si)$/.test(choice)) return choice.toUpperCase();
  return /^[a-z]/.test(choice) ? words(choice.replaceAll("-", " ")) : choice;
}

export function Field({ name, helped }: { name: string; helped?: boolean }): VNode | null {
  const form = useForm();
  const key = KEYS.get(name);
  if (!key) return null;
  const control = controlFor(form, name);
  const hint = helped ? key.help : HINTS.get(name);
  const implied = form.implied[name] ?? statedDefault(key);
  const isPlain = (text?: string): boolean => !text || flag(text) !== undefined;
  if (key.kind === "flag" && isPlain(control.value) && isPlain(form.implied[name])) {
    return <Checkbox of={key} hint={hint} />;
  }
  return (
    <Labeled name={name} hint={hint}>
      {key.choices.length ? (
        <Pick
          {...control}
          menu={[["", key.choices]]}
          blank={
            implied ? `${choiceInWords(implied)} (default)` : name === "preset" ? "Other" : "Not specified"
          }
          show={(choice) => CHOICES[choice] ?? choiceInWords(choice)}
        />
      ) : name === "plate_species" ? (
        <Pick
          {...control}
          menu={form.catalog.sawn(form.inputs)}
          blank={implied === "same" ? "Same as the member" : (implied ?? "Not checked")}
        />
      ) : (
        <TextBox {...control} unit={unitOf(key, form.system)} placeholder={implied} />
      )}
    </Labeled>
  );
}

/** Boxes to fill, then boxes to tick, so that each lines up with its own kind. */
export function Fields({ names, helped }: { names: readonly string[]; helped?: boolean }): VNode {
  const isFlag = (name: string): boolean => KEYS.get(name)?.kind === "flag";
  const grid = (some: string[]): VNode | false =>
    some.length > 0 && (
      <div class="grid">
        {some.map((name) => (
          <Field key={name} name={name} helped={helped} />
        ))}
      </div>
    );
  return (
    <>
      {grid(names.filter((name) => !isFlag(name)))}
      {grid(names.filter(isFlag))}
    </>
  );
}
