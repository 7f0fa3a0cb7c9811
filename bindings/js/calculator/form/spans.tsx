import type { VNode } from "preact";
import { unit } from "../inputs/units.js";
import { focusSoon, useForm } from "./context.js";
import { Remove, TextBox } from "./controls.js";
import { controlFor, FieldError } from "./field.js";

/** A row for each span of a continuous beam. A height is one length. */
export function Spans({ noun }: { noun: "Span" | "Height" }): VNode {
  const form = useForm();
  const control = controlFor(form, "span");
  const spans = control.value.split("+").map((span) => span.trim());
  const set = (next: string[]): void => control.set(next.join(" + "));
  const idOf = (index: number): string => (index ? `key-span-${index + 1}` : "key-span");
  const add = (): void => {
    set([...spans, spans.at(-1) ?? ""]);
    focusSoon(`#${idOf(spans.length)}`);
  };
  return (
    <div class="rows">
      {spans.map((span, index) => (
        <div key={index} class="span row">
          <label for={idOf(index)}>{spans.length > 1 ? `${noun} ${index + 1}` : noun}</label>
          <TextBox
            {...control}
            id={idOf(index)}
            value={span}
            unit={unit("long", form.system)}
            placeholder={form.implied.span}
            set={(text) => set(spans.with(index, text))}
          />
          {spans.length > 1 && (
            <Remove
              what={`span ${index + 1}`}
              next="#key-span"
              remove={() => set(spans.toSpliced(index, 1))}
            />
          )}
        </div>
      ))}
      <FieldError name="span" />
      {noun === "Span" && (
        <button type="button" class="add" onClick={add}>
          + Add span
        </button>
      )}
      {spans.length > 1 && (
        <small>
          One continuous piece, with no splice, from the left. Give one bearing length, or one for each
          support: 3 + 5.5 + 3.
        </small>
      )}
    </div>
  );
}
