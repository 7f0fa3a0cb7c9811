/** A text box and a menu, which know nothing of keys. */

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Menu } from "../inputs/lumber.js";
import { lacksUnit, takesUnit, withoutUnit, withUnit } from "../inputs/units.js";
import { focusSoon } from "./context.js";

export interface Control {
  id?: string;
  "aria-label"?: string;
  "aria-describedby"?: string;
  "aria-invalid"?: boolean;
  title?: string;
  value: string;
  set: (text: string) => void;
}

/** A bare number takes the unit that is shown beside it. Text with its own unit is kept as typed. */
export function TextBox(props: Control & { unit?: string; placeholder?: string }): VNode {
  const { value, set, unit = "", placeholder = "", ...attributes } = props;
  const [draft, setDraft] = useState<string>();
  const isTyping = draft !== undefined && withUnit(draft, unit) === value;
  const text = isTyping ? draft : withoutUnit(value, unit);
  const faint = withoutUnit(placeholder, unit);
  const showsUnit = unit && takesUnit(text || faint) && !lacksUnit(value);
  return (
    <span class="box">
      <input
        {...attributes}
        type="text"
        value={text}
        placeholder={faint}
        autocapitalize="off"
        autocomplete="off"
        spellcheck={false}
        aria-description={showsUnit ? unit : undefined}
        onInput={({ currentTarget }) => {
          setDraft(currentTarget.value);
          set(withUnit(currentTarget.value, unit));
        }}
        onBlur={() => setDraft(undefined)}
      />
      {showsUnit && (
        <span class="unit" aria-hidden="true">
          {unit}
        </span>
      )}
    </span>
  );
}

const TYPE_IT = "\u0000";

interface PickProps extends Control {
  menu: Menu;
  /** The words for no choice, if that is allowed. */
  blank?: string;
  show?: (choice: string) => string;
  /** Takes text that is not on the menu. */
  type?: (text: string) => void;
}

/** A value that is not on the menu is shown as it was written, never as another. */
export function Pick({ menu, blank, show = String, type, ...control }: PickProps): VNode {
  const { value, set, ...attributes } = control;
  const [isTyping, setTyping] = useState(false);
  const options = (choices: readonly string[]): VNode[] =>
    choices.map((choice) => (
      <option key={choice} value={choice}>
        {show(choice)}
      </option>
    ));
  const isListed = menu.some(([, choices]) => choices.includes(value));
  return (
    <>
      <select
        {...attributes}
        value={isTyping ? TYPE_IT : value}
        onChange={({ currentTarget }) => {
          setTyping(currentTarget.value === TYPE_IT);
          if (currentTarget.value !== TYPE_IT) set(currentTarget.value);
        }}
      >
        {(blank !== undefined || !value) && <option value="">{blank ?? "Choose"}</option>}
        {value && !isListed && !isTyping && <option value={value}>{value}</option>}
        {menu
          .filter(([, choices]) => choices.length)
          .map(([heading, choices]) =>
            heading ? (
              <optgroup key={heading} label={heading}>
                {options(choices)}
              </optgroup>
            ) : (
              options(choices)
            ),
          )}
        {type && <option value={TYPE_IT}>Type another…</option>}
      </select>
      {type && isTyping && (
        <TextBox id={`${control.id}-typed`} aria-label="Typed value" value={value} set={type} />
      )}
    </>
  );
}

/** Removes a row, and leaves the focus on what `next` selects. */
export function Remove({ what, next, remove }: { what: string; next: string; remove: () => void }): VNode {
  return (
    <button
      type="button"
      class="remove"
      aria-label={`Remove ${what}`}
      title={`Remove ${what}`}
      onClick={() => {
        remove();
        focusSoon(next);
      }}
    >
      ×
    </button>
  );
}
