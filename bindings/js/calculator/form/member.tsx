/** A member's form: the inputs of its kind, and the rest under one fold. */

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { FORCES, LOADS, type Inputs } from "../inputs/keys.js";
import { conditionsOf, kindOf, OVERHANGS } from "../inputs/kinds.js";
import { useForm } from "./context.js";
import { Remove, TextBox } from "./controls.js";
import { controlFor, Field, Fields, Labeled } from "./field.js";
import { Loads } from "./loads.js";
import { Lumber, LUMBER } from "./lumber.js";
import { More } from "./more.js";
import { Spans } from "./spans.js";

const DURATION = ["duration", "time_effect"];

export function MemberForm({ columns, drop }: { columns: Inputs; drop: (column: string) => void }): VNode {
  const form = useForm();
  const current = kindOf(form.inputs, form.implied);
  // The layout stays put while the last force is retyped.
  const [first] = useState(current);
  const kind = first.load && current.load ? current : first;
  const demand = kind.load ? LOADS : [...FORCES, "duration"];
  const conditions = conditionsOf(kind, { ...form.implied, ...form.inputs });
  const ends = kind.overhangs ? OVERHANGS : [];
  const laidOut = [
    "id",
    "preset",
    ...LUMBER,
    ...(kind.span ? ["span"] : []),
    ...ends,
    ...kind.layout,
    ...demand,
  ];
  return (
    <form aria-label="Inputs" onSubmit={(event) => event.preventDefault()}>
      <fieldset>
        <legend>Member</legend>
        <div class="grid">
          <Labeled name="id">
            <TextBox {...controlFor(form, "id")} />
          </Labeled>
          <Field name="preset" />
        </div>
        <Lumber />
      </fieldset>
      {kind.span && (
        <fieldset>
          <legend>Layout</legend>
          <Spans noun={kind.span} />
          <Fields names={ends} />
          <Fields names={kind.layout} />
        </fieldset>
      )}
      <fieldset>
        <legend>{kind.load ? "Loads" : "Forces, already combined"}</legend>
        {kind.load ? <Loads shape={kind.load} /> : <Fields names={demand} />}
      </fieldset>
      <fieldset>
        <legend>Conditions</legend>
        <Fields names={conditions} />
      </fieldset>
      <More
        shown={[...laidOut, ...conditions]}
        commands={["check", "size"]}
        unsuited={kind.load ? [...FORCES, ...DURATION] : LOADS}
      />
      {Object.keys(columns).length > 0 && (
        <fieldset class="rows">
          <legend>Your own columns, not read as input</legend>
          {Object.entries(columns).map(([name, text]) => (
            <div key={name} class="named row">
              {name}: {text} <Remove what={name} next="#undo" remove={() => drop(name)} />
            </div>
          ))}
        </fieldset>
      )}
    </form>
  );
}
