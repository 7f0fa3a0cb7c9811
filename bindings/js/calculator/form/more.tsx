/** The inputs that a form does not lay out. None that is set is ever out of sight. */

import type { Results } from "latewood";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { KEYS, label } from "../inputs/keys.js";
import { useForm } from "./context.js";
import { Remove, TextBox } from "./controls.js";
import { controlFor, Fields } from "./field.js";

/** Names from a file or a link that have no field. The engine reads each, or says why it cannot. */
function AsWritten(): VNode | null {
  const form = useForm();
  const names = Object.keys(form.inputs).filter((name) => !KEYS.has(name));
  if (!names.length) return null;
  return (
    <fieldset class="rows">
      <legend>As written in the file</legend>
      {names.map((name) => (
        <div key={name} class="span row">
          <label for={`key-${name}`}>{name}</label>
          <TextBox {...controlFor(form, name)} aria-describedby={undefined} />
          <Remove what={name} next="#more" remove={() => form.change({ [name]: "" })} />
        </div>
      ))}
    </fieldset>
  );
}

interface MoreProps {
  shown: readonly string[];
  commands: readonly (keyof Results)[];
  /** Keys that do not suit the form, and so appear only if they are set. */
  unsuited?: readonly string[];
}

export function More({ shown, commands, unsuited = [] }: MoreProps): VNode {
  const { inputs } = useForm();
  const [search, setSearch] = useState("");
  const [wasSet] = useState(() => new Set<string>());
  const rest = [...KEYS.values()].filter((key) => !shown.includes(key.name));
  const set = rest.filter((key) => key.name in inputs);
  // A field must not vanish while it is being retyped.
  for (const key of set) wasSet.add(key.name);
  const offered = rest.filter(
    ({ name, commands: users }) =>
      wasSet.has(name) ||
      (![...unsuited, "explain"].includes(name) && users.some((command) => commands.includes(command))),
  );
  const found = offered.filter((key) =>
    `${label(key.name)} ${key.name} ${key.help}`.toLowerCase().includes(search.toLowerCase()),
  );
  return (
    <>
      <AsWritten />
      <details class="more" onToggle={() => setSearch("")}>
        <summary id="more">
          More inputs
          {set.length > 0 && <span class="set">Set: {set.map((key) => label(key.name)).join("; ")}</span>}
        </summary>
        <TextBox aria-label="Find an input" placeholder="Find an input" value={search} set={setSearch} />
        {[...new Set(found.map((key) => key.group))].map((group) => (
          <fieldset key={group}>
            <legend>{group}</legend>
            <Fields helped names={found.filter((key) => key.group === group).map((key) => key.name)} />
          </fieldset>
        ))}
        {found.length === 0 && <p>No other input matches.</p>}
      </details>
    </>
  );
}
