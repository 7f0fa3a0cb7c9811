/** A member's form: the inputs of its kind, and the rest under one fold. */

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { FORCES, LOADS, type Inputs } from "../inputs/keys.js";
import { kindOf, KINDS } from "../inputs/kinds.js";
import { useForm } from "./context.js";
import { Pick, TextBox } from "./controls.js";
import { controlFor, Fields, Labeled } from "./field.js";
import { Loads } from "./loads.js";
import { Lumber, LUMBER } from "./lumber.js";
import { More } from "./more.js";
import { Spans } from "./spans.js";

const PRESETS = KINDS.filter((kind) => kind.preset);
const DURATION = ["duration", "time_effect"];

export function MemberForm({ columns }: { columns: Inputs }): VNode {
  const form = useForm();
  const current = kindOf(form.inputs, form.implied);
  // The layout stays put while the last force is retyped.
  const [first] = useState(current);
  const kind = first.load && current.load ? current : first;
  const demand = kind.load ? LOADS : [...FORCES, "duration"];
  const laidOut = ["id", "preset", ...LUMBER, ...(kind.span ? ["span"] : []), ...kind.layout, ...demand];
  return (
    <form aria-label="Inputs" onSubmit={(event) => event.preventDefault()}>
      <fieldset>
        <legend>Member</legend>
        <div class="grid">
          <Labeled name="id">
            <TextBox {...controlFor(form, "id")} />
          </Labeled>
          <Labeled name="preset">
            <Pick
              {...controlFor(form, "preset")}
              menu={[["", PRESETS.map(({ preset }) => preset)]]}
              show={(name) => PRESETS.find(({ preset }) => preset === name)?.title ?? name}
              blank={form.implied.preset ? `${form.implied.preset} (default)` : "Other"}
            />
          </Labeled>
        </div>
        <Lumber />
      </fieldset>
      {kind.span && (
        <fieldset>
          <legend>Layout</legend>
          <Spans noun={kind.span} />
          <Fields names={kind.layout} />
        </fieldset>
      )}
      <fieldset>
        <legend>{kind.load ? "Loads" : "Forces, already combined"}</legend>
        {kind.load ? <Loads shape={kind.load} /> : <Fields names={demand} />}
      </fieldset>
      <fieldset>
        <legend>Conditions</legend>
        <Fields names={kind.conditions} />
      </fieldset>
      <More
        shown={[...laidOut, ...kind.conditions]}
        commands={["check", "size"]}
        unsuited={kind.load ? [...FORCES, ...DURATION] : LOADS}
      />
      {Object.keys(columns).length > 0 && (
        <section>
          <h3>Your own columns, not read as input</h3>
          <ul>
            {Object.entries(columns).map(([name, text]) => (
              <li key={name}>
                {name}: {text}
              </li>
            ))}
          </ul>
        </section>
      )}
    </form>
  );
}
